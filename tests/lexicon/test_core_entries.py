"""The shipped nouns, adjectives and names: well formed, and right where Arabic is irregular."""

import re
import unicodedata
from collections import Counter, defaultdict

import pytest

from workbench.files.table import read_table
from workbench.inflection.taxonomy import shipped_taxonomy
from workbench.resources import SHIPPED

CORE = SHIPPED / "lexicon" / "core"
FILES = ("paper", "nouns", "adjectives", "modern", "names")


def nfc(text):
    return unicodedata.normalize("NFC", text)


def paradigm_of(row):
    return shipped_taxonomy().inflect(row["lemma"], row["code"], row.get("stems", ""))


@pytest.fixture(scope="module")
def files():
    return {path.stem: read_table(path).rows for path in CORE.glob("*.csv")}


@pytest.fixture(scope="module")
def rows(files):
    return [row for name in FILES for row in files[name]]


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


def test_every_entry_inflects_and_is_spelled_as_its_paradigm_spells_it(rows):
    paradigms = map(paradigm_of, rows)
    assert [(row["lemma"], row["code"]) for row in rows] == [(it.lemma, it.code) for it in paradigms]


def test_no_key_stands_twice_in_the_core(files):
    keys = Counter((row["lemma"], row["code"]) for rows in files.values() for row in rows)
    assert [key for key, count in keys.items() if count > 1] == []


def test_every_entry_has_a_gloss_and_its_provenance(files):
    for name in FILES:
        assert {row["provenance"] for row in files[name]} == {"paper" if name == "paper" else "model"}
        assert [row["lemma"] for row in files[name] if not re.search("[A-Za-z]", row["gloss"])] == []


def test_nouns_with_a_plural_pattern_say_whether_they_are_human(files):
    nouns = [row for row in files["paper"] + files["nouns"] if row["code"][0] == "N" and "-Fv" in row["code"]]
    assert {row["human"] for row in nouns} == {"yes", "no"}
    assert {row["human"] for row in nouns if "-g-" in row["code"]} == {"yes"}


def test_the_papers_examples_say_where_they_are_printed(files):
    assert len(files["paper"]) == 166
    assert all(re.match("example|section|table", row["note"]) for row in files["paper"])


def test_broken_plurals_are_many_and_varied(files):
    nouns = shipped_taxonomy().nouns
    codes = [nouns.parse(row["code"]) for row in files["nouns"] + files["adjectives"]]
    broken = [code for code in codes if code.plural and nouns.tables.plurals[code.plural].number == "q"]
    assert len(broken) >= 1500
    assert len({code.plural for code in broken}) >= 30


def test_the_encoder_finds_every_triple_from_its_pair(files):
    nouns = shipped_taxonomy().nouns
    for row in files["nouns"] + files["adjectives"]:
        if triple := nouns.parse(row["code"]).triple:
            found = nouns.encode(row["lemma"], nouns.plural_of(row["lemma"], row["code"]))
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
def test_the_thirteen_classes_of_aracomlex_have_an_entry(files, lemma, numbers):
    rows = [row for name in FILES[:3] for row in files[name] if row["lemma"] == nfc(lemma)]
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
