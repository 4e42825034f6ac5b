"""The shipped entries: well formed, and right where Arabic is irregular."""

import re
import unicodedata
from collections import Counter, defaultdict

import pytest

from tools.shipped_files import alphabetical, file_of, shipped_rows
from workbench.exchange.export import selected, selection_for
from workbench.inflection.taxonomy import shipped_taxonomy
from workbench.lexicon.shipped import CORE, shipped_entries


def nfc(text):
    return unicodedata.normalize("NFC", text)


def paradigm_of(row):
    return shipped_taxonomy().inflect(row["lemma"], row["code"], row.get("stems", ""))


@pytest.fixture(scope="module")
def every_row():
    return shipped_rows()


@pytest.fixture(scope="module")
def rows(every_row):
    """The core's nouns, adjectives and names."""
    return [row for row in every_row if row.get(CORE) and re.match(r"[NA]\d|NPr", row["code"])]


@pytest.fixture(scope="module")
def forms(rows):
    """The forms of a lemma by tag, over all its entries."""
    by_lemma = defaultdict(list)
    for row in rows:
        by_lemma[row["lemma"]].append(row)

    def of(lemma):
        cells = defaultdict(set)
        for row in by_lemma[nfc(lemma)]:
            for form in paradigm_of(row):
                cells[form.tag].add(form.text)
        return dict(cells)

    return of


def test_every_entry_is_spelled_as_its_paradigm_spells_it(every_row):
    paradigms = map(paradigm_of, every_row)
    assert [(row["lemma"], row["code"]) for row in every_row] == [(it.lemma, it.code) for it in paradigms]


def test_the_quick_reader_finds_what_the_careful_one_does(every_row):
    texts = [(row["lemma"], row["gloss"], row.get("wb_example", "")) for row in every_row]
    assert [(entry.lemma, entry.gloss, entry.example) for entry in shipped_entries()] == texts


def test_the_files_are_sorted_and_named_by_part_of_speech(every_row):
    assert [row["lemma"] for row in every_row if row.file.name != file_of(row["code"])] == []
    assert every_row == sorted(every_row, key=lambda row: (row.file, alphabetical(row)))
    keys = Counter((row["lemma"], row["code"]) for row in every_row)
    assert [key for key, count in keys.items() if count > 1] == []


def test_every_live_entry_has_a_gloss_and_may_be_passed_on(full_ws):
    entries = full_ws.lexicon.entries()
    live = [entry for entry in entries if not entry.status]
    assert len(live) >= 37_000
    assert [entry.lemma for entry in live if not re.search("[A-Za-z]", entry.gloss)] == []
    assert [entry.lemma for entry in live if entry.pos in ("N", "A", "V") and entry.checked != "model"] == []
    assert [entry.lemma for entry in entries if not entry.frequency and not entry.is_term] == []
    free = selected(full_ws.lexicon, licence="MIT")
    assert len(free) == len(entries)
    assert selection_for(free, full_ws.taxonomy, "xlsx").licences[0] == "MIT"
    assert selection_for(entries, full_ws.taxonomy, "xlsx").licences
    suggested = selected(full_ws.lexicon, sources=["buckwalter"])
    assert "Tim Buckwalter" in " ".join(selection_for(suggested, full_ws.taxonomy, "delaf").credits)


def test_live_nouns_say_whether_they_are_human(every_row):
    nouns = [row for row in every_row if row.file.name == "nouns.csv" and not row["status"]]
    assert [row["lemma"] for row in nouns if not row["human"]] == []


def test_the_papers_examples_say_where_they_are_printed(rows):
    notes = [row["note"] for row in rows if row["provenance"] == "paper"]
    assert len(notes) == 166
    assert all(re.match("example|section|table", note) for note in notes)


def test_broken_plurals_are_many_and_varied(every_row):
    nouns = shipped_taxonomy().nouns
    codes = [nouns.parse(row["code"]) for row in every_row if re.match(r"[NA]\d", row["code"]) and not row["status"]]
    broken = [code for code in codes if code.plural and nouns.tables.plurals[code.plural].number == "q"]
    assert len(broken) >= 4000
    assert len({code.plural for code in broken}) >= 30


def test_the_encoder_finds_every_triple_of_the_core_from_its_pair(rows):
    nouns = shipped_taxonomy().nouns
    for row in (row for row in rows if row["provenance"] == "model"):
        if triple := nouns.parse(row["code"]).triple:
            plurals = nouns.plurals_of(row["lemma"], row["code"])
            found = [code for plural in plurals for code in nouns.encode(row["lemma"], plural)]
            assert triple in [nouns.parse(code).triple for code in found], row["lemma"]


@pytest.mark.parametrize(
    ("lemma", "numbers"),
    [
        ("مُعَلِّم", "ms fs md fd mp fp"),
        ("طَالِب", "ms fs md fd fp q"),
        ("تَحْضِيرِيّ", "ms fs md fd"),
        ("بَقَرَة", "fs fd fp"),
        ("تَنَازُل", "ms fp"),
        ("ضَحِيَّة", "fs fd q"),
        ("مَحْض", "ms fs"),
        ("اِمْتِحَان", "ms md fp"),
        ("طَيَّار", "ms md mp"),
        ("كِتَاب", "ms md q"),
        ("دِيمُقْرَاطِيّ", "ms mp"),
        ("خُرُوج", "ms"),
        ("مَبَاحِث", "q"),
    ],
)
def test_the_thirteen_classes_of_aracomlex_have_an_entry(rows, lemma, numbers):
    rows = [row for row in rows if row["lemma"] == nfc(lemma) and row.file.name != "names.csv"]
    assert {form.tag[:-2] for row in rows for form in paradigm_of(row)} == set(numbers.split())


@pytest.mark.parametrize(
    ("lemma", "tag", "texts"),
    [
        ("شَيْء", "qiN", "أَشْيَاءُ"),
        ("اِمْرَأَة", "qiN", "نِسَاءٌ نِسْوَةٌ"),
        ("أُمّ", "fpiN", "أُمَّهَاتٌ"),
        ("أَب", "msaN", "أَبُو"),
        ("أَخ", "mdiN", "أَخَوَانِ"),
        ("ذُو", "mpaG", "ذَوِي"),
        ("اِبْن", "qaN", "بَنُو أَبْنَاءُ أَبْنَاؤُ"),
        ("سَنَة", "fpiN", "سَنَوَاتٌ"),
        ("صَفْقَة", "fpiN", "صَفَقَاتٌ"),
        ("فَتَاة", "fpiN", "فَتَيَاتٌ"),
        ("سَمَاء", "fpiN", "سَمَاوَاتٌ"),
        ("أَوَّل", "fsDN", "أُولَى"),
        ("آخَر", "fsDN", "أُخْرَى"),
        ("آخِر", "fsDN", "آخِرَةُ"),
        ("أَعْلَى", "fsDN", "عُلْيَا"),
        ("أَقْصَى", "fsDN", "قُصْوَى"),
        ("أَبْيَض", "fsiN", "بَيْضَاءُ"),
        ("أَعْمَى", "fsiN", "عَمْيَاءُ"),
        ("عَطْشَان", "fsiN", "عَطْشَى"),
        ("أَرْنَب", "msiN", "أَرْنَبٌ"),
        ("مُسْتَشْفَى", "msiN", "مُسْتَشْفًى"),
        ("شَمْس", "fsiN", "شَمْسٌ"),
        ("خَلِيفَة", "msiN", "خَلِيفَةٌ"),
        ("تُفَّاح", "fsiN", "تُفَّاحَةٌ"),
        ("عِشْرُون", "mpiG", "عِشْرِينَ"),
        ("مِصْر", "fsiG", "مِصْرَ"),
        ("مُحَمَّد", "msiN", "مُحَمَّدٌ"),
        ("عِرَاق", "msDG", "عِرَاقِ"),
    ],
)
def test_irregular_words_have_their_forms(forms, lemma, tag, texts):
    assert forms(lemma)[tag] == set(nfc(texts).split())


@pytest.mark.parametrize(
    "word", ["يَنْحَدِرُهُ", "الْمَدْرَسَاتُ", "الْمُؤْتَمَرُونَ", "الْفِيلْمُونَ", "الْمُجْتَمَعُونَ", "الْمُعَسْكَرَةُ", "النِّسَاءَانِ", "اللُّفَّاتُ"]
)
def test_false_forms_have_no_reading(full_ws, word):
    assert [reading for reading in full_ws.analyzer().analyze(word, slips=False) if not reading.entry.status] == []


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


def test_a_diptote_plural_has_no_tanwin(full_ws):
    analyze = full_ws.analyzer().analyze
    assert [a.tag for a in analyze("أُخَرَ", slips=False) if a.lemma == "أُخْرَى" and a.tag == "qiG"] == ["qiG"]
    assert "أُخْرَى" not in {a.lemma for a in analyze("أُخَرٍ", obsolete=True)}
