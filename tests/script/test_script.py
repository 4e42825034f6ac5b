import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from workbench.errors import SpellingError
from workbench.script.folding import folded
from workbench.script.hamza import spellings, unseat
from workbench.script.letters import LETTERS, MARKS
from workbench.script.normalize import bare, normalize
from workbench.script.spelling import read_vocalized
from workbench.script.tokens import spans
from workbench.script.translit import to_arabic, to_latin


def nfc(text):
    return unicodedata.normalize("NFC", text)


def test_transliteration_puts_the_shadda_first_and_arabic_is_nfc():
    assert to_latin("مُعَلِّمٌ") == to_latin(nfc("مُعَلِّمٌ")) == "muEalGimN"
    assert to_arabic("muEalGimN") == nfc("مُعَلِّمٌ")


@pytest.mark.parametrize(
    ("written", "plain"),
    [
        ("کتاب", "كتاب"),
        ("ﻃﺎﻟﺐ", "طالب"),
        ("كتـــاب", "كتاب"),
        ("ٱسم", "اسم"),
        ("\u200fفی\u200e", "في"),
        ("ﻻ", "لا"),
        ("كََتب", "كَتب"),
        ("ك\ufe76تب", "كَتب"),
        ("ا\u0654ب", "أب"),
    ],
)
def test_normalize(written, plain):
    assert normalize(written) == plain


@pytest.mark.parametrize(
    ("typed", "full"),
    [
        ("مانِع", "maAniE"),
        ("ٱِسْم", "Aisom"),
        ("اسْتِقْبال", "AisotiqobaAl"),
        ("كَاْتِب", "kaAtib"),
        ("مَدرَسة", "madorasap"),
        ("سَلاَم", "salaAm"),
        ("إبْريق", "Iiboriyq"),
        ("سْتُودِيُو", "sotuwdiyuw"),
        ("kitaab", "kitaAb"),
        ("sabiyol", "sabiyl"),
    ],
)
def test_predictable_marks_are_restored(typed, full):
    assert read_vocalized(typed) == full


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("كتاب", "lacks vowels"),
        ("", "empty"),
        ("كِتَاب جَدِيد", "space"),
        ("كِتَابs", "latin"),
        ("كَُتُب", "mark"),
        ("ب" * 101, "limit"),
        (None, "must be text"),
    ],
)
def test_bad_words_are_explained(typed, cause):
    with pytest.raises(SpellingError, match=cause):
        read_vocalized(typed)


@given(st.text(LETTERS + MARKS * 3, max_size=12))
def test_reading_a_word_is_stable(word):
    try:
        once = read_vocalized(word)
    except SpellingError:
        return
    assert read_vocalized(to_arabic(once)) == once


SEATED = """
أَب إِبِل آخِر رَأْس بِئْر لُؤْلُؤ سُؤَال مَسْأَلَة فِئَة قِرَاءَة تَفَاؤُل
مُرُوءَة بِيئَة هَيْئَة مَآذِن قُرْآن جُزْء شَيْء سَمَاء قَارِئ مَبْدَأ تَبَوُّء
رُؤُوس مَسْؤُول شَيْئًا جُزْءًا سَمَاءً خَطَأً سَئِمَ يَيْئَسُ سَأَّال
"""


@pytest.mark.parametrize("word", SEATED.split())
def test_the_usual_seat_of_hamza(word):
    latin = to_latin(word)
    open_word = unseat(latin) + ("A" if latin.endswith("F") else "")
    assert spellings(open_word)[0] == latin


def test_accepted_seats_and_seats_before_a_pronoun():
    assert spellings("jaA'uwA") == ("jaAWuwA", "jaAcuwA")
    assert spellings("'a'ofaAq") == ("CfaAq",)
    assert [spellings(f"ru'asaA'{case}", before_pronoun=True)[0][-2] for case in "uai"] == ["W", "c", "e"]


def test_words_keep_their_marks_and_offsets_run_across_lines():
    lines = ["قَالَ: «كتـاب\u200fان»، 12 abc\n", "هٰذا\u200f."]
    found = list(spans(lines))
    assert [span.word for span in found] == ["قَالَ", "كتـاب\u200fان", "هٰذا"]
    assert all("".join(lines)[start:end] == word for word, start, end in found)


@pytest.mark.parametrize("simplified", [bare, folded])
def test_a_long_text_is_simplified_as_its_lines_are(simplified):
    lines = ["أُمَّةٌ إِلَى آخِرِ مُؤْمِنٍ", "هٰذَا x"] * 20
    assert simplified("\n".join(lines)) == "\n".join(map(simplified, lines))
