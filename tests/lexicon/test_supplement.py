"""The optional supplement, which is built from the open dictionaries."""

from dataclasses import replace
from pathlib import PureWindowsPath

import pytest

import workbench as wb
from workbench.cli.main import main
from workbench.inflection.taxonomy import shipped_taxonomy
from workbench.lexicon.shipped import core_entries
from workbench.lexicon.supplement import buckwalter, build, folder
from workbench.lexicon.supplement.arramooz import read_only_uri
from workbench.lexicon.supplement.evidence import Evidence
from workbench.lexicon.supplement.lexemes import Lexemes
from workbench.lexicon.supplement.nominals import NominalCoder
from workbench.lexicon.supplement.records import NominalRecord, Related, VerbRecord
from workbench.lexicon.supplement.verbs import VerbMerger

TAXONOMY = shipped_taxonomy()


def imported_from(*records):
    evidence = Evidence()
    evidence.written = evidence.stems = evidence.lemmas = {}
    lexemes = Lexemes(TAXONOMY.nouns, evidence)
    for record in records:
        lexemes.add_all([record])
    return list(NominalCoder(TAXONOMY.nouns, evidence, lexemes, ()).entries()), lexemes.rejected


def coded(*records):
    entries, rejected = imported_from(*records)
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


def imported_earlier(ws):
    """Files as the first release left them, with a live entry, a misspelling and a word that has since been read."""
    imported = ws.path / "lexicon" / "imported"
    imported.mkdir(exist_ok=True)
    rows = "بُرْقُوش,N000-m,unread,buckwalter", "تَنْفِيد,N000-m,misspelt,alkhalil", "كِتَاب,N000-m-aAt,theirs,buckwalter"
    for name in folder.ENTRY_FILES:
        lines = ["lemma,code,gloss,provenance", *(rows if name == "nouns.csv" else ())]
        (imported / name).write_text("\n".join(lines), encoding="utf-8")
    (imported / "sources.json").write_text('{"revision": 3}', encoding="utf-8")


@pytest.fixture
def stored(tmp_path, monkeypatch):
    """A workspace as both earlier releases set it up. The core stands in for the shipped entries, to save time."""
    monkeypatch.setattr("workbench.lexicon.stock.shipped_entries", core_entries)
    wb.Workspace.open(tmp_path / "stored")
    (tmp_path / "stored" / "workbench.toml").write_text("format = 1\nimport_dictionaries = true\n", encoding="utf-8")
    return wb.Workspace.open(tmp_path / "stored")


def test_a_stored_workspace_keeps_the_rare_words_of_its_imported_files(stored, without_extra):
    imported_earlier(stored)
    found = stored.lexicon.by_lemma("بُرْقُوش", "تَنْفِيد", "كِتَاب")
    assert [(entry.gloss, entry.status) for entry in found if not entry.checked] == [("unread", "obsolete")]
    assert stored.notices() == []
    stored.lexicon.reimport()
    assert stored.lexicon.by_lemma("بُرْقُوش")


def test_without_them_it_opens_and_says_once_how_to_get_them_back(stored, without_extra, capsys):
    assert main(["export", "-w", str(stored.path), "--format", "delas", "--output", str(stored.reports / "a.dic")]) == 0
    assert capsys.readouterr().err.count("prim-workbench[supplement]") == 1
    wb.Workspace.open(stored.path).say_notices()
    assert capsys.readouterr().err == ""
    assert stored.lexicon.by_lemma("كِتَاب")


def test_without_the_extra_the_commands_say_what_to_install(ws, without_extra, capsys):
    settings = (ws.path / "workbench.toml").read_bytes()
    assert main(["compile", "--reimport", "-w", str(ws.path)]) == 0
    assert main(["supplement", "-w", str(ws.path)]) == 2
    assert "prim-workbench[supplement]" in capsys.readouterr().err
    assert (ws.path / "workbench.toml").read_bytes() == settings


@pytest.mark.parametrize("content", [None, b"", b"lemma,code,gloss,provenancX"])
def test_a_damaged_supplement_is_built_again_and_corrections_stay(stored, monkeypatch, capsys, content):
    builds = []

    def build_again(imported, _taxonomy, *, anew):
        builds.append(anew)
        imported_earlier(stored)
        folder.mark_finished(imported)

    monkeypatch.setattr(build, "build_supplement", build_again)
    [rare] = stored.lexicon.by_lemma("بُرْقُوش")
    stored.lexicon.replace(rare, replace(rare, gloss="mine"))
    file = stored.lexicon.folder / "imported" / "verbs.csv"
    file.unlink() if content is None else file.write_bytes(content)
    assert len(stored.lexicon) == len(stored.lexicon.stock())
    assert capsys.readouterr().err.count("built again") == 1
    stored.lexicon.reimport()
    assert (builds, stored.lexicon.get(rare.key).gloss) == ([False, False, True], "mine")


def test_the_supplement_is_added_and_taken_out(tmp_path, full_ws):
    lexicon = wb.Workspace.open(tmp_path / "new").lexicon
    assert not lexicon.has_supplement
    lexicon.set_supplement()
    shipped = {entry.key for entry in full_ws.lexicon}
    added = [entry for entry in lexicon if entry.key not in shipped]
    assert len(added) > 20_000
    assert {(entry.status, entry.checked) for entry in added} == {("obsolete", "")}
    assert "GPL" in (lexicon.folder / "imported" / "LICENCES.md").read_text(encoding="utf-8")
    again = wb.Workspace.open(tmp_path / "new")
    assert again.lexicon.has_supplement
    assert again.review.pending() and all(item.reason for item in again.review.pending())
    lexicon.set_supplement(False)
    assert len(lexicon) == len(full_ws.lexicon)
