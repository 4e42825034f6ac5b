"""The lexicon built from the open dictionaries."""

import shutil
from collections import Counter
from dataclasses import replace
from pathlib import PureWindowsPath

import pytest

import workbench as wb
from workbench.inflection.taxonomy import shipped_taxonomy
from workbench.lexicon.importers import buckwalter, build, stamp
from workbench.lexicon.importers.arramooz import read_only_uri
from workbench.lexicon.importers.evidence import Evidence
from workbench.lexicon.importers.lexemes import Lexeme, Lexemes
from workbench.lexicon.importers.nominals import NominalCoder
from workbench.lexicon.importers.records import NominalRecord, Related, VerbRecord
from workbench.lexicon.importers.verbs import VerbMerger
from workbench.lexicon.importers.verdicts import Verdicts
from workbench.lexicon.stock import core_entries

TAXONOMY = shipped_taxonomy()


def imported_from(*records, core=()):
    evidence = Evidence()
    evidence.written = evidence.stems = evidence.lemmas = {}
    lexemes = Lexemes(TAXONOMY.nouns, evidence)
    for record in records:
        lexemes.add_all([record])
    return list(NominalCoder(TAXONOMY.nouns, evidence, lexemes, core).entries()), lexemes.rejected


def coded(*records, core=()):
    entries, rejected = imported_from(*records, core=core)
    return [(entry.lemma, entry.code, entry.provenance) for entry in entries], rejected


def test_plurals_are_told_from_feminines_and_variants():
    related = [Related("kaAtibap", "writer"), Related("kutGaAb", "writers"), Related("kaAtibaAt", "writers", True)]
    writer = NominalRecord("kaAtib", "one", "N", "writer", related=related)
    load = NominalRecord("Hamol", "one", "N", "load", related=[Related("Himol", "load", has_dual=True)])
    assert coded(writer, load)[0] == [
        ("كَاتِب", "N300-g-aAt-FvvEvL-FuEEaaL-123", "one"),
        ("حَمْل", "N000-m", "one"),
        ("حِمْل", "N000-m", "one"),
    ]


def test_sources_merge_and_untidy_vowels_are_completed():
    tidy = NominalRecord("OaHomar", "one", "A", "red", related=[Related("HamoraAc", "red"), Related("Humor", "red")])
    untidy = NominalRecord("OHomar", "two", "A", related=[Related("Hmor", plural=True)])
    assert coded(tidy, untidy)[0] == [("أَحْمَر", "A400-g-dip-hue-FvEvLvB-FuEoL-234", "one+two")]


def test_a_vowelled_word_is_not_taken_for_its_twin_with_a_shadda():
    entries = coded(NominalRecord("HamGaAm", "one", "N", "bath"), NominalRecord("HamaAm", "one", "N", "pigeons"))[0]
    assert len({lemma for lemma, _, _ in entries}) == 2


def test_a_sense_without_a_broken_plural_keeps_its_gloss():
    senses = {"eye": [Related("Euyuwn", "eyes")], "self": [], "notable": [Related("OaEoyaAn", "notables")]}
    entries, _ = imported_from(*(NominalRecord("Eayon", "one", "N", g, related=forms) for g, forms in senses.items()))
    assert [entry.gloss for entry in entries] == ["eye; self", "self; notable"]


def test_the_plural_of_a_special_feminine_is_a_sound_plural():
    related = [Related("SugoraY", "smallest"), Related("SugorayaAt", "smallest", True)]
    entries, rejected = coded(NominalRecord("OaSogar", "one", "A", "smallest", related=related))
    assert (entries, rejected) == ([("أَصْغَر", "A000-g-dip-elat-aAt", "one")], [])


def test_a_plural_that_no_code_regenerates_goes_to_review():
    entries, rejected = coded(NominalRecord("qalam", "one", "N", related=[Related("dafaAtir", plural=True)]))
    assert entries == [("قَلَم", "N000-m", "one")]
    assert [(item.other, item.reason) for item in rejected] == [
        ("دَفَاتِر", "No class gives this plural from this singular.")
    ]


def test_a_noun_in_ta_marbuta_with_its_own_sense_is_no_feminine():
    record = NominalRecord("sitaAr", "one", "N", "screen", related=[Related("sitaArap", "curtain")])
    assert [(lemma, code[:6]) for lemma, code, _ in coded(record)[0]] == [("سِتَار", "N000-m"), ("سِتَارَة", "N0ap-f")]


def test_homonyms_that_inflect_differently_are_different_entries():
    related = [Related("EalomaAc", "harelipped"), Related("Eulom", "harelipped", True)]
    harelipped = NominalRecord("OaEolam", "one", "A", "harelipped", related=related)
    knowing = NominalRecord("OaEolam", "one", "A", "more knowing", traits={"elative"})
    assert [(e.gloss, e.code) for e in imported_from(harelipped, knowing)[0]] == [
        ("harelipped", "A400-g-dip-hue-FvEvLvB-FuEoL-234"),
        ("more knowing", "A000-m-dip"),
    ]


def test_humanness_is_not_inferred_from_a_sound_plural():
    [entry], _ = imported_from(NominalRecord("mutabaAyin", "one", "", "differing", traits={"uwn", "feminine"}))
    assert (entry.pos, entry.human) == ("A", "")


def test_a_plural_listed_by_rule_needs_a_second_source():
    by_rule = NominalRecord("laAfit", "two", "A", related=[Related("lufGaAt", plural=True, doubtful=True)])
    assert [code for _, code, _ in coded(by_rule)[0]] == ["A000-m"]
    stated = NominalRecord("laAfit", "one", "A", related=[Related("lufGaAt", plural=True)])
    assert [code for _, code, _ in coded(stated, by_rule)[0]] == ["A300-m-FvvEvL-FuEEaaL-123"]


def test_a_plural_is_no_lemma_even_if_listed_with_its_singular_as_its_plural():
    right = NominalRecord("xabar", "one", "N", "report", related=[Related("OaxobaAr", plural=True)])
    turned = NominalRecord("OaxobaAr", "one", "N", "news", related=[Related("xabar", plural=True)])
    assert [lemma for lemma, _, _ in coded(right, turned)[0]] == ["خَبَر"]


def test_a_spelling_that_another_lemma_explains_attests_nothing():
    def codes(*lemmas):
        evidence = Evidence()
        evidence.written, evidence.stems, evidence.lemmas = {"AlmdrsAt": 500.0}, {}, {}
        lexemes = Lexemes(TAXONOMY.nouns, evidence)
        lexemes.add_all(NominalRecord(lemma, "one", "N", lemma) for lemma in lemmas)
        return {e.gloss: e.code for e in NominalCoder(TAXONOMY.nouns, evidence, lexemes, ()).entries()}

    assert codes("madorasap")["madorasap"] == "N0ap-f-aAt"
    assert codes("madorasap", "mudarGis")["madorasap"] == "N0ap-f"


def test_silence_is_no_evidence_of_transitivity():
    assert {verb.transitivity for verb in buckwalter.verbs()} == {"", "intransitive"}
    merger = VerbMerger(TAXONOMY, [])
    merger.add_all([VerbRecord("AinoHadara", "one", transitivity="transitive"), VerbRecord("tasarGaEa", "one")])
    assert [entry.transitivity for entry in merger.entries()] == ["intransitive", ""]


def test_a_database_on_a_windows_share_has_no_host_in_its_uri():
    assert read_only_uri(PureWindowsPath(r"\\server\share\a b.db")).startswith("file:////server/share/a%20b.db?")
    assert read_only_uri(PureWindowsPath(r"C:\data\a#.db")).startswith("file:///C:/data/a%23.db?")


def test_verdicts_replace_what_the_sources_say(tmp_path):
    files = {
        "nominals": "lemma,code,gloss,wb_checked\nفِيلْم,N000-m,,model\nحَاسُوب,N000-m,computer,model",
        "verbs": "lemma,code,transitivity,wb_checked\nوَلِعَ,V3ia-w23,intransitive,model",
        "names": "lemma,code",
        "homographs": "lemma,code,share",
        "withdrawn": "lemma,pos,code,reason,see\nنِسَاء,N,,plural,\nوَلَعَ,V,V3aa-w23,vowels,وَلِعَ",
    }
    for name, text in files.items():
        (tmp_path / f"{name}.csv").write_text(text, encoding="utf-8")
    verdicts = Verdicts(tmp_path)
    assert verdicts.settled_nominals([]) == {"fiylm", "HaAsuwb", "nisaA'"}
    nouns = verdicts.credited_nominals({"fiylm": [Lexeme("fiylom", glosses=["film"], sources=["one"])]})
    assert [(e.gloss, e.provenance) for e in nouns] == [("film", "one"), ("computer", "model")]
    imported = [wb.Entry("وَلِعَ", "V3ia-w23", "love", transitivity="transitive"), wb.Entry("وَلَعَ", "V3aa-w23")]
    assert [(e.gloss, e.transitivity, e.checked) for e in verdicts.over_verbs(imported)] == [
        ("love", "intransitive", "model")
    ]


def test_every_live_entry_that_was_read_has_a_gloss_and_is_valid(full_ws):
    read = [entry for entry in full_ws.lexicon if entry.checked]
    assert [entry.lemma for entry in read if not entry.gloss and not entry.status] == []
    assert [e.key for e in read if TAXONOMY.inflect(e.lemma, e.code, e.stems).code != e.code] == []


def test_only_what_was_read_is_marked_so(full_ws):
    verdicts = Verdicts()
    read = {e.key for e in (*verdicts.nominals, *verdicts.verbs, *verdicts.names, *core_entries()) if e.checked}
    assert {entry.key for entry in full_ws.lexicon if entry.checked} == read


@pytest.mark.parametrize(
    "word", ["يَنْحَدِرُهُ", "الْمَدْرَسَاتُ", "الْمُؤْتَمَرُونَ", "الْفِيلْمُونَ", "الْمُجْتَمَعُونَ", "الْمُعَسْكَرَةُ", "النِّسَاءَانِ", "اللُّفَّاتُ"]
)
def test_false_forms_have_no_reading(full_ws, word):
    assert [reading for reading in full_ws.analyzer().analyze(word, slips=False) if not reading.entry.status] == []


def test_the_core_lends_its_gender_and_is_not_repeated():
    record = NominalRecord("OaroD", "one", "N", related=[Related(w, plural=True) for w in ("OaraADiy", "OuruwD")])
    core = [wb.Entry("أَرْض", "N300-f-FvEvL-FaEaaLiB-h23y")]
    assert coded(record, core=core)[0] == [("أَرْض", "N300-f-FvEvL-FuEuuL-h23", "one")]


def test_the_core_lends_its_special_feminine():
    record = NominalRecord("Oakobar", "one", "A", traits={"elative", "uwn"})
    assert coded(record, core=[wb.Entry("أَكْبَر", "A000-g-dip-elat")])[0] == [("أَكْبَر", "A000-g-dip-elat-uwn", "one")]
    first = wb.Entry("أَوَّل", "A000-g-dip-elat-uwn", stems="feminine=أُولَى")
    assert coded(NominalRecord("OawGal", "one", "A", traits={"elative", "uwn"}), core=[first])[0] == []


def test_a_sound_plural_beside_the_core_does_not_repeat_its_broken_one():
    record = NominalRecord("dawolap", "one", "N", traits={"aAt"}, related=[Related("duwal", plural=True)])
    assert coded(record, core=[wb.Entry("دَوْلَة", "N3ap-f-FvEvL-FuEaL-1w3")])[0] == [("دَوْلَة", "N0ap-f-aAt", "one")]


def test_verbs_merge_on_their_forms():
    merger = VerbMerger(TAXONOMY, [])
    merger.read_roots([("بين", "أفعل")])
    merger.add_all([VerbRecord("OabaAna", "one", ("yubiynu",), transitivity="intransitive")])
    merger.add_all([VerbRecord("OabaAna", "two", transitivity="transitive"), VerbRecord("kataba", "two", ("yuktibu",))])
    assert [(e.code, e.transitivity, e.provenance) for e in merger.entries()] == [
        ("V61-1y3", "transitive", "one+two+mazini")
    ]
    assert [item.lemma for item in merger.rejected] == ["كَتَبَ"]


def test_unlikely_readings_of_a_sources_verb_are_passed_over():
    merger = VerbMerger(TAXONOMY, [])
    merger.add_all([VerbRecord("Oajowada", "one"), VerbRecord("HawaY", "one", ("yaHowiy", "yaHowaY"))])
    assert [entry.code for entry in merger.entries()] == ["V61-123", "V3ai-1wy"]
    assert wb.encode_verb("اِسْتَنْوَقَ", "يَسْتَنْوِقُ")[0] == "V69-123"


def test_every_verb_class_in_use_has_a_model_in_the_core(full_ws):
    verbs = [entry for entry in full_ws.lexicon if entry.pos == "V"]
    assert {entry.code for entry in verbs} == {entry.code for entry in verbs if entry.provenance == "model"}


def test_the_size_of_the_lexicon(full_ws):
    entries = full_ws.lexicon.entries()
    plurals, nouns = full_ws.taxonomy.nouns.tables.plurals, full_ws.taxonomy.nouns
    patterns = Counter(
        nouns.parse(entry.code).plural for entry in entries if entry.pos in ("N", "A") and not entry.status
    )
    assert sum(count for name, count in patterns.items() if name and plurals[name].number == "q") >= 4000
    assert sum(entry.pos == "V" for entry in entries) >= 15_400
    assert len(entries) >= 50_000
    assert all(entry.provenance and entry.frequency for entry in entries)
    assert full_ws.analyzer().sizes()["entries"] == len(entries)
    assert all(item.reason for item in full_ws.review.pending()) and full_ws.review.pending()
    assert "GPL" in (full_ws.lexicon.folder / "imported" / "LICENCES.md").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("word", "vocalized"),
    [
        ("والمفاوضات", "وَالْمُفَاوَضَاتِ"),
        ("سيتدحرجون", "سَيَتَدَحْرَجُونَ"),
        ("بالخناجر", "بِالْخَنَاجِرِ"),
        ("من", "مِنْ"),
        ("وهو", "وَهُوَ"),
        ("لكم", "لَكُمْ"),
        ("لي", "لِي"),
        ("مثل", "مِثْلِ"),
        ("يوجد", "يُوجَدُ"),
        ("غريب", "غَرِيبِ"),
        ("العشرين", "الْعِشْرِينَ"),
        ("الاثنين", "الِاثْنَيْنِ"),
        ("عبدالرزاق", "عَبْدُالرَّزَّاق"),
    ],
)
def test_the_commonest_reading_is_first(full_ws, word, vocalized):
    assert full_ws.analyzer().analyze(word)[0].vocalized == vocalized


def test_a_common_word_outranks_the_name_that_is_spelled_like_it(full_ws):
    assert {full_ws.analyzer().analyze(word)[0].pos for word in ("وزير", "تنظيم", "أكبر", "دائما")} == {"N", "A"}


def test_adverbs_and_oblique_numerals_are_no_lemmas(full_ws):
    assert full_ws.lexicon.by_lemma("شُكْرَا", "دَائِمَا", "عِشْرِين", "اِثْنَتَيْن") == []


def test_corrections_and_removals_survive_a_new_import(full_ws, tmp_path, monkeypatch):
    imported = [entry for entry in full_ws.lexicon if entry.provenance.startswith("buckwalter")]
    ws = wb.Workspace.open(tmp_path / "mine")
    imports = []

    def import_again(folder, *_):
        shutil.copytree(full_ws.lexicon.folder / "imported", folder, dirs_exist_ok=True)
        imports.append(stamp.is_current(folder))

    monkeypatch.setattr(build, "import_dictionaries", import_again)
    corrected = ws.lexicon.replace(imported[0], replace(imported[0], gloss="mine"))
    ws.lexicon.remove(imported[1])
    ws.lexicon.reimport()
    assert imports == [True, True]
    assert (ws.lexicon.get(corrected.key).gloss, ws.lexicon.get(imported[1].key)) == ("mine", None)


def test_an_import_does_not_give_tanwin_to_a_diptote_plural_of_the_core(full_ws):
    analyze = full_ws.analyzer().analyze
    assert [a.tag for a in analyze("أُخَرَ", slips=False) if a.lemma == "أُخْرَى" and a.tag == "qiG"] == ["qiG"]
    assert "أُخْرَى" not in {a.lemma for a in analyze("أُخَرٍ", obsolete=True)}
