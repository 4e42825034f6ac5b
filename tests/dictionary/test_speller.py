import random

import pytest

import workbench as wb
from workbench.dictionary.keys import key_of
from workbench.dictionary.neighbours import neighbours
from workbench.dictionary.speller import Speller
from workbench.script.letters import LETTERS


@pytest.fixture(scope="module")
def speller(core_ws):
    return Speller(core_ws.analyzer())


@pytest.mark.parametrize(
    ("word", "kind", "correction"),
    [
        ("المدرصة", "unknown", "المدرسة"),
        ("الجامةع", "unknown", "الجامعة"),
        ("والحكمومة", "unknown", "والحكومة"),
        ("فيالبيت", "unknown", "في البيت"),
        ("الاقلام", "slip", "الأقلام"),
        ("لاتذهب", "slip", "لا تذهب"),
        ("مساءاً", "slip", "مَسَاءً"),
        ("مَدَارِسٌ", "ending", "مَدَارِسُ"),
        ("بِالْقَلَمُ", "ending", "بِالْقَلَمِ"),
        ("الْمِدْرَسَةُ", "vowel", "الْمَدْرَسَةُ"),
    ],
)
def test_a_wrong_word_and_its_corrections(speller, word, kind, correction):
    mistake = speller.check(word)
    assert (mistake.kind, mistake.verdict) == (kind, "wrong")
    assert correction in [found.text for found in mistake.corrections[:3]]


def test_a_word_with_an_absurd_reading_is_probably_wrong(ws):
    ws.lexicon.add(wb.Entry("زَقَبَ", "V3au-123", frequency=50), wb.Entry("زَقْبَة", "N0ap-f", frequency=90_000))
    mistake = Speller(ws.analyzer()).check("زقبه")
    assert (mistake.kind, mistake.verdict, mistake.corrections[0].text) == ("unlikely", "probably wrong", "زقبة")


@pytest.mark.parametrize("word", ["كتابه", "على", "إن", "أن", "مُعَلِم", "جداً", "بـ", "هـ", "ٱلْكِتَٰبُ", "حتی"])
def test_right_words_and_marks_left_out_are_no_mistakes(speller, word):
    assert speller.check(word) is None


def test_a_word_like_no_other_is_only_probably_wrong(speller):
    assert speller.check("زغطفظخغ").verdict == "probably wrong"


def test_the_mistakes_of_a_text_show_as_a_table(speller):
    mistakes = speller.mistakes("ذهب الولدُ إلى المدرصة <b> abc")
    assert [mistake.start for mistake in mistakes] == [15]
    assert mistakes.to_frame()["corrections"][0].startswith("المدرسة")
    assert "<b>المدرسة</b>" in mistakes._repr_html_()
    assert "No mistakes" in speller.mistakes("")._repr_html_()
    assert "<script>" not in speller.check("<script>")._repr_html_()


def test_a_misspelt_word_has_the_right_one_among_its_neighbours(core_ws):
    dictionary, chance = core_ws.analyzer().dictionary, random.Random(0)
    for word in ["والمدارس", "بكتابهم", "فسيكتبونها", "مدرستنا", "للكتاب", "قال"] * 100:
        place, letter = chance.randrange(len(word)), chance.choice(LETTERS)
        before, own, after = word[:place], word[place], word[place + 1 :]
        ways = after, letter + after, letter + own + after, after[:1] + own + after[1:]
        wrong = before + chance.choice(ways)
        assert wrong == word or key_of(word) in neighbours(key_of(wrong), dictionary.lookup, dictionary.layers), wrong
