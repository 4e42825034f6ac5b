"""Text as it is printed: habits of writers and printers that are right, and slips."""

import unicodedata

import pytest

from workbench.script.normalize import bare
from workbench.script.tokens import spans


def table(text):
    return [line.split(" ", 2) for line in unicodedata.normalize("NFC", text).strip().splitlines()]


@pytest.fixture(scope="module")
def analyzer(core_ws):
    return core_ws.analyzer()


EXACT = """
جداً جِدًّا
سياسياً سِيَاسِيًّا
حقٌ حَقٌّ
بـ بِ
وَلِـ وَلِ
فـ فَ
الـ اَلْ
وبالـ وَبِالْ
للـ لِلْ
هـ ه
د د
كجم كجم
بِسْم بِسْمِ
فبِسْم فَبِسْمِ
سَبْعِمِائَةٍ سَبْعِمِائَةٍ
لَيَذْهَبَنْ لَيَذْهَبَنْ
لَنَكْتُبًا لَنَكْتُبَنْ
وَلَيَكُوناً وَلَيَكُونَنْ
ٱلْإِنسَٰنُ الْإِنْسَانُ
كَٰتِبٌ كَاتِبٌ
ذَٰلِكَ ذَٰلِكَ
ٱلصَّلَوٰةَ الصَّلَاةَ
رَمَىٰهُ رَمَاهُ
ٱلْمَآءُ الْمَاءُ
بِمَآ بِمَا
حَدَٰٓئِقُ حَدَائِقُ
ٱلْأٓخَرُ الْآخَرُ
ءَاخَرَ آخَرَ
يَسْـَٔلُونَ يَسْأَلُونَ
شَيْـًٔا شَيْئًا
قَالُوا۟ قَالُوا
ٱلَّذِى اَلَّذِي
ٱلَّيْلِ اللَّيْلِ
رَجُلࣱ رَجُلٌ
يَوْمࣰا يَوْمًا
علی عَلَى
الذی اَلَّذِي
واﷲ وَاللَّٰهِ
لِﷲِ لِلَّٰهِ
ٱلْكِتَ\u200aٰبُ الْكِتَابُ
فَأْتُوا فَائْتُوا
لَأَنْتُمْ لَأَنْتُمْ
لَبِئْسَ لَبِئْسَ
لَسَوْفَ لَسَوْفَ
حَدَاىِٕقُ حَدَائِقُ
ساىٔلٌ سَائِلٌ
تَعَلَّمُونَ تَتَعَلَّمُونَ
رَمَوُا رَمَوْا
پاب بَابِ
فَاسْمَعُونِ فَاسْمَعُونِي
"""


@pytest.mark.parametrize(("word", "vocalized"), table(EXACT))
def test_the_first_reading_is_exact(analyzer, word, vocalized):
    assert [span.word for span in spans(f"«{word}» 12")] == [word]
    best = analyzer.analyze(word)[0]
    assert (best.vocalized, best.slips) == (vocalized, ())


SLIPS = """
ماءاً tanwin-alef ماء
خطأاً tanwin-alef خطأ
شئ hamza-seat شيء
قاريء hamza-seat قارئ
يأثر hamza-seat يؤثر
كبيييير repeat كبير
جدااا repeat جدا
األطفال ligature الأطفال
اإلسالم ligature الإسلام
لايكتب space لا يكتب
وماحدث space وما حدث
كتبو silent-alef كتبوا
هاذا long-a هذا
باَب late-vowel باب
بُيوُت late-vowel بيوت
"""


@pytest.mark.parametrize(("word", "slip", "meant"), table(SLIPS))
def test_a_slip_is_named_and_mended(analyzer, word, slip, meant):
    slipped = [reading for reading in analyzer.analyze(word) if reading.slips]
    assert (bare(slipped[0].vocalized), slipped[0].slips) == (meant, (slip,))
    assert not any(slip in reading.slips for reading in analyzer.analyze(word, slips=["hamza"]))


@pytest.mark.parametrize("word", ["بالـ", "لـ", "كـ"])
def test_a_tatweel_leaves_only_the_proclitic(analyzer, word):
    assert all(reading.code.endswith("-joined") for reading in analyzer.analyze(word))


def test_a_lone_letter_is_an_imperative_only_with_its_vowel(analyzer):
    assert [{reading.pos for reading in analyzer.analyze(word)} for word in ("ق", "قِ")] == [{"ABBR"}, {"V"}]


def test_no_short_word_is_a_clitic_with_an_abbreviation_or_with_another_clitic(analyzer):
    readings = [reading for word in ("أم", "لم", "بل", "أب", "فم") for reading in analyzer.analyze(word)]
    assert [reading for reading in readings if reading.pos == "ABBR" or "-joined" in reading.code] == []


def test_the_lam_of_emphasis_stands_before_few_particles(analyzer):
    assert analyzer.analyze("لَهَلْ") == analyzer.analyze("لَلَنْ") == []


def test_a_dropped_ta_is_rarer_than_the_perfect_that_it_looks_like(analyzer):
    assert [reading.tag[:2] for reading in analyzer.analyze("تَعَلَّمَ")][:2] == ["aP", "aI"]


def test_a_foreign_letter_gets_no_guess(analyzer):
    assert analyzer.analyze("زڤطل", guess=True) == analyzer.guess_entries("زڤطل") == []


def test_a_hamza_on_the_article_is_a_slip(analyzer):
    assert {(reading.lemma, reading.slips) for reading in analyzer.analyze("أَلْبَيْتُ")} == {("بَيْت", ("hamza",))}


def test_a_dagger_alef_is_a_long_vowel(analyzer):
    assert {reading.lemma for reading in analyzer.analyze("كَٰتِب")} == {"كَاتِب"}


def test_a_tanwin_is_no_energetic_without_the_oath(analyzer):
    assert analyzer.analyze("يكتباً") == []


@pytest.mark.parametrize("word", ["بَٰ" * 60, "ا" * 200, "اب" * 100, "ببتت" * 50])
def test_a_word_with_endless_spellings_is_given_up(analyzer, word):
    assert analyzer.analyze(word, slips=["hamza", "ligature"]) == []
