"""Declensions as readable text: indefinite, definite and construct, each in the nominative, accusative and genitive."""

import unicodedata

import pytest

import workbench as wb
from workbench.inflection.taxonomy import Taxonomy, shipped_taxonomy
from workbench.lexicon.shipped import core_entries

TABLES = """
مَدْرَسَة FvEvLvB-FaEaaLiB-1234
  fs مَدْرَسَةٌ مَدْرَسَةً مَدْرَسَةٍ مَدْرَسَةُ مَدْرَسَةَ مَدْرَسَةِ مَدْرَسَةُ مَدْرَسَةَ مَدْرَسَةِ
  fd مَدْرَسَتَانِ مَدْرَسَتَيْنِ مَدْرَسَتَيْنِ مَدْرَسَتَانِ مَدْرَسَتَيْنِ مَدْرَسَتَيْنِ مَدْرَسَتَا مَدْرَسَتَيْ مَدْرَسَتَيْ
  q مَدَارِسُ مَدَارِسَ مَدَارِسَ مَدَارِسُ مَدَارِسَ مَدَارِسِ مَدَارِسُ مَدَارِسَ مَدَارِسِ
قَاضٍ N300-g-uwn-aAt-FvvEvL-FuEoLap-12A
  ms قَاضٍ قَاضِيًا قَاضٍ قَاضِي قَاضِيَ قَاضِي قَاضِي قَاضِيَ قَاضِي
  fs قَاضِيَةٌ قَاضِيَةً قَاضِيَةٍ قَاضِيَةُ قَاضِيَةَ قَاضِيَةِ قَاضِيَةُ قَاضِيَةَ قَاضِيَةِ
  mp قَاضُونَ قَاضِينَ قَاضِينَ قَاضُونَ قَاضِينَ قَاضِينَ قَاضُو قَاضِي قَاضِي
  fp قَاضِيَاتٌ قَاضِيَاتٍ قَاضِيَاتٍ قَاضِيَاتُ قَاضِيَاتِ قَاضِيَاتِ قَاضِيَاتُ قَاضِيَاتِ قَاضِيَاتِ
  q قُضَاةٌ قُضَاةً قُضَاةٍ قُضَاةُ قُضَاةَ قُضَاةِ قُضَاةُ قُضَاةَ قُضَاةِ
مَعْنًى FvEvLvB-FaEaaLiB-123y
  ms مَعْنًى مَعْنًى مَعْنًى مَعْنَى مَعْنَى مَعْنَى مَعْنَى مَعْنَى مَعْنَى
  md مَعْنَيَانِ مَعْنَيَيْنِ مَعْنَيَيْنِ مَعْنَيَانِ مَعْنَيَيْنِ مَعْنَيَيْنِ مَعْنَيَا مَعْنَيَيْ مَعْنَيَيْ
  q مَعَانٍ مَعَانِيَ مَعَانٍ مَعَانِي مَعَانِيَ مَعَانِي مَعَانِي مَعَانِيَ مَعَانِي
صَحْرَاء FvEvL-FaEaaLiB-123Y
  fs صَحْرَاءُ صَحْرَاءَ صَحْرَاءَ صَحْرَاءُ صَحْرَاءَ صَحْرَاءِ صَحْرَاءُ صَحْرَاءَ صَحْرَاءِ
  fd صَحْرَاوَانِ صَحْرَاوَيْنِ صَحْرَاوَيْنِ صَحْرَاوَانِ صَحْرَاوَيْنِ صَحْرَاوَيْنِ صَحْرَاوَا صَحْرَاوَيْ صَحْرَاوَيْ
  q صَحَارَى صَحَارَى صَحَارَى صَحَارَى صَحَارَى صَحَارَى صَحَارَى صَحَارَى صَحَارَى
أَب N200-m-five-FvE-OaFoEaaL-h2h
  ms أَبٌ أَبًا أَبٍ أَبُ أَبَ أَبِ أَبُو أَبَا أَبِي
  md أَبَوَانِ أَبَوَيْنِ أَبَوَيْنِ أَبَوَانِ أَبَوَيْنِ أَبَوَيْنِ أَبَوَا أَبَوَيْ أَبَوَيْ
  q آبَاءٌ آبَاءً آبَاءٍ آبَاءُ آبَاءَ آبَاءِ آبَاءُ آبَاءَ آبَاءِ
ذُو N000-m-five-uwn
  ms - - - - - - ذُو ذَا ذِي
  md - - - - - - ذَوَا ذَوَيْ ذَوَيْ
  mp - - - - - - ذَوُو ذَوِي ذَوِي
جُزْء FvEvL-OaFoEaaL-12h
  ms جُزْءٌ جُزْءًا جُزْءٍ جُزْءُ جُزْءَ جُزْءِ جُزْءُ جُزْءَ جُزْءِ
  md جُزْءَانِ جُزْأَيْنِ جُزْأَيْنِ جُزْءَانِ جُزْأَيْنِ جُزْأَيْنِ جُزْءَا جُزْأَيْ جُزْأَيْ
مُصْطَفَى N000-g-uwn-aAt
  fs مُصْطَفَاةٌ مُصْطَفَاةً مُصْطَفَاةٍ مُصْطَفَاةُ مُصْطَفَاةَ مُصْطَفَاةِ مُصْطَفَاةُ مُصْطَفَاةَ مُصْطَفَاةِ
  mp مُصْطَفَوْنَ مُصْطَفَيْنَ مُصْطَفَيْنَ مُصْطَفَوْنَ مُصْطَفَيْنَ مُصْطَفَيْنَ مُصْطَفَوْ مُصْطَفَيْ مُصْطَفَيْ
عَصًا FvEvL-FuEuuL-12y
  ms عَصًا عَصًا عَصًا عَصَا عَصَا عَصَا عَصَا عَصَا عَصَا
  md عَصَوَانِ عَصَوَيْنِ عَصَوَيْنِ عَصَوَانِ عَصَوَيْنِ عَصَوَيْنِ عَصَوَا عَصَوَيْ عَصَوَيْ
  q عُصِيٌّ عُصِيًّا عُصِيٍّ عُصِيُّ عُصِيَّ عُصِيِّ عُصِيُّ عُصِيَّ عُصِيِّ
يَد N200-f-FvE-OaFoEuL-12y
  q أَيْدٍ أَيْدِيًا أَيْدٍ أَيْدِي أَيْدِيَ أَيْدِي أَيْدِي أَيْدِيَ أَيْدِي
مُعَلِّمُونَ N0wn-m-pl
  mp مُعَلِّمُونَ مُعَلِّمِينَ مُعَلِّمِينَ مُعَلِّمُونَ مُعَلِّمِينَ مُعَلِّمِينَ مُعَلِّمُو مُعَلِّمِي مُعَلِّمِي
مِصْر NPr-f-dip
  fs مِصْرُ مِصْرَ مِصْرَ - - - مِصْرُ مِصْرَ مِصْرِ
"""


def nfc(text):
    return unicodedata.normalize("NFC", text)


def rows():
    for line in nfc(TABLES).strip().splitlines():
        if not line.startswith(" "):
            lemma, code = line.split()
        else:
            number, *forms = line.split()
            yield pytest.param(lemma, code, number, forms, id=f"{code}-{number}")


@pytest.mark.parametrize(("lemma", "code", "number", "forms"), list(rows()))
def test_declension(lemma, code, number, forms):
    paradigm = wb.inflect(lemma, code)
    assert [next(iter(paradigm.cell(number + state + case)), "-") for state in "iDa" for case in "NAG"] == forms


@pytest.mark.parametrize(
    ("lemma", "code", "tag", "form"),
    [
        ("أَكْبَر", "A000-g-elat", "fsiN", "كُبْرَى"),
        ("أَعْلَى", "A000-g-elat", "fsiN", "عُلْيَا"),
        ("آخَر", "A000-g-elat-aAt", "fpDN", "أُخْرَيَاتُ"),
        ("أَحْمَر", "A000-g-hue-aAt", "fpiN", "حَمْرَاوَاتٌ"),
        ("أَعْمَى", "A000-g-hue", "fsiN", "عَمْيَاءُ"),
        ("أَصَمّ", "A000-g-hue", "fsiG", "صَمَّاءَ"),
        ("عَطْشَان", "A000-g-aan", "fsiN", "عَطْشَى"),
        ("شَجَر", "N000-m-coll", "fpiN", "شَجَرَاتٌ"),
        ("صَفْقَة", "FvEvL-FaEaLaat-123", "fpiA", "صَفَقَاتٍ"),
        ("سَنَة", "N0ap-f-waw-aAt", "fpDN", "سَنَوَاتُ"),
        ("مُنْشَأَة", "N0ap-f-aAt", "fpDG", "مُنْشَآتِ"),
        ("مُسْتَشْفًى", "N000-m-aAt", "fpDG", "مُسْتَشْفَيَاتِ"),
        ("بِنَاء", "N000-m", "mdiN", "بِنَاءَانِ"),
        ("شَيْء", "N300-m-qdip-FvEvL-OaFoEaaL-1yh", "qiG", "أَشْيَاءَ"),
        ("qabow", "$N3ow-m-FvEvL-OaFoEiLap-12y", "qiN", "أَقْبِيَةٌ"),
        ("kaAotib", "$N300-g-FvvEvL-FaEaLap-123", "qiN", "كَتَبَةٌ"),
    ],
)
def test_one_cell(lemma, code, tag, form):
    assert wb.inflect(lemma, code).cell(tag)[0] == nfc(form)


def test_a_suppletive_plural_is_listed():
    assert wb.inflect("اِمْرَأَة", "N0ap-f-listed", "plural=نِسَاء").cell("qiA") == ["نِسَاءً"]


def test_variants_before_a_pronoun():
    forms = wb.inflect("رَئِيس", "FvEvvL-FuEaLaac-1h3")
    assert [(form.text, form.variant) for form in forms if form.tag[:2] == "qa"] == [
        ("رُؤَسَاءُ", "nopro"),
        ("رُؤَسَاؤُ", "pro"),
        ("رُؤَسَاءَ", ""),
        ("رُؤَسَاءِ", "nopro"),
        ("رُؤَسَائِ", "pro"),
    ]
    assert wb.inflect("نَشَاط", "FvEvvL-OaFoEiLap-123").cell("qaG", before_pronoun=True) == ["أَنْشِطَتِ"]


@pytest.mark.parametrize(("code", "cells"), [("N300-m-FvvEvL-FuEEaaL-123", 27), ("N300-g-FvvEvL-FuEEaaL-123", 45)])
def test_number_of_cells(code, cells):
    assert wb.inflect("كَاتِب", code).to_frame()["tag"].nunique() == cells


@pytest.mark.parametrize(
    ("lemma", "code", "numbers"),
    [
        ("مُعَلِّم", "N000-g-uwn-aAt", "ms fs md fd mp fp"),
        ("طَالِب", "N000-g-aAt", "ms fs md fd fp"),
        ("تَحْضِيرِيّ", "A000-g", "ms fs md fd"),
        ("بَقَرَة", "N0ap-f-aAt", "fs fd fp"),
        ("تَنَازُل", "N000-m-nodu-aAt", "ms fp"),
        ("ضَحِيَّة", "N0ap-f", "fs fd"),
        ("مَحْض", "A000-g-nodu", "ms fs"),
        ("اِمْتِحَان", "N000-m-aAt", "ms md fp"),
        ("طَيَّار", "N000-m-uwn", "ms md mp"),
        ("كِتَاب", "N000-m", "ms md"),
        ("دِيمُقْرَاطِيّ", "N000-m-nodu-uwn", "ms mp"),
        ("خُرُوج", "N000-m-nodu", "ms"),
        ("مَبَاحِث", "N000-m-dip-pl", "q"),
    ],
)
def test_the_thirteen_gender_and_number_classes(lemma, code, numbers):
    assert {form.tag[:-2] for form in wb.inflect(lemma, code)} == set(numbers.split())


def test_sharing_work_between_lemmas_changes_no_form():
    """Listing a stem turns the sharing off, so a variant equal to the lemma gives an independent paradigm."""
    plain = Taxonomy(shipped_taxonomy().folders)
    for entry in [entry for entry in core_entries() if entry.pos in ("N", "A", "NPr") and not entry.stems][::3]:
        forms = wb.inflect(entry.lemma, entry.code).forms
        assert forms == plain.inflect(entry.lemma, entry.code, f"variant={entry.lemma}").forms
        assert all(form.text == nfc(form.text) for form in forms)


def test_a_paradigm_shows_as_a_table():
    paradigm = wb.inflect("كِتَاب", "FvEvvL-FuEuL-123")
    assert "genitive: كُتُبٍ | كُتُبِ | كُتُبِ" in repr(paradigm)
    assert paradigm._repr_html_().count("<table") == 3


def test_a_noun_with_only_a_dual():
    two = wb.inflect("اِثْنَانِ", "N000-g-du")
    assert {form.tag[:2] for form in two} == {"md", "fd"}
    assert two.cell("mdiG") + two.cell("fdaN") == ["اِثْنَيْنِ", "اِثْنَتَا"]
    with pytest.raises(wb.WorkbenchError, match="ـَان"):
        wb.inflect("قَلَم", "N000-m-du")


@pytest.mark.parametrize("word", ["هَاتُوا", "تَعَالَوْا", "تَاللَّٰهِ"])
def test_silent_letters_get_no_marks(word):
    assert wb.inflect(word, "PART").lemma == word


def test_a_last_hamza_may_stay_on_the_line_before_a_pronoun_if_nothing_joins_it():
    assert wb.inflect("جُزْء", "N000-m").cell("msaA", before_pronoun=True) == ["جُزْأَ", "جُزْءَ"]
    assert wb.inflect("عِبْء", "N000-m").cell("msaA", before_pronoun=True) == ["عِبْأَ"]
