import sys

import pytest

import workbench as wb
from workbench.context.reader import SentenceReader
from workbench.script.normalize import bare, normalize

#: Model-written, one or two for each part of the grammar.
SENTENCES = """
كَتَبَ الطَّالِبُ الدَّرْسَ فِي الْبَيْتِ
بَابُ الْمَدْرَسَةِ كَبِيرٌ
وَصَلَ مُدِيرُ الْمَدْرَسَةِ الْجَدِيدُ
قَرَأَ الْوَلَدُ الْكُتُبَ الْجَدِيدَةَ
لَمْ يَكْتُبْ وَلَنْ يَكْتُبَ
يُرِيدُ أَنْ يَكْتُبَ رِسَالَةً
إِنَّ الْبَيْتَ كَبِيرٌ
كَانَتِ الْمَدِينَةُ صَغِيرَةً
فِي الْبَيْتِ ثَلَاثَةُ رِجَالٍ
بَعْدَ خَمْسَةَ عَشَرَ يَوْمًا
وَصَلَ الطَّالِبُ وَالْأُسْتَاذُ
خَرَجَ مِنَ الْبَيْتِ مَعَ هَٰذَا الرَّجُلِ
إِنْ تَكْتُبْ تَنْجَحْ يَا وَلَدُ
فِي الْيَوْمِ الْخَامِسَ عَشَرَ
لَا شَكَّ فِي ذَٰلِكَ
""".strip().splitlines()


@pytest.fixture(scope="module")
def without_model(core_ws):
    return SentenceReader(core_ws.analyzer, core_ws.lexicon, model=False)


@pytest.mark.parametrize("sentence", SENTENCES)
def test_sentences_are_vowelled_with_and_without_the_model(core_ws, without_model, sentence):
    assert core_ws.vocalize(bare(sentence)) == without_model.vocalize(bare(sentence)) == normalize(sentence)


def test_tokens_hold_the_analysers_readings_reordered(core_ws):
    text = "  «كتب» 12 زغطفظ\nفي المدارس"
    tokens = core_ws.read(text)
    assert [text[start:end] for _, start, end, _ in tokens] == ["كتب", "زغطفظ", "في", "المدارس"]
    for token in tokens:
        assert sorted(map(repr, token.analyses)) == sorted(map(repr, core_ws.analyzer().analyze(token.word)))
        assert list(token.probabilities[:1]) == sorted(token.probabilities)[-1:]
    assert [token.doubtful for token in tokens[1:]] == [True, False, False]


def test_a_reading_says_why(core_ws):
    _, director, school, new = core_ws.read("وصل مدير المدرسة الجديد")
    links = [[(r.name, bare(r.word)) for r in token.reasons if r.kind == "link"] for token in (director, school, new)]
    assert links == [[("subject", "وصل"), ("construct", "المدرسة")], [("complement", "مدير")], [("adjective", "مدير")]]
    assert "case of an adjective" in [reason.name for reason in new.reasons]
    assert all(reason.label.english and reason.label.arabic for reason in new.reasons)


def test_written_marks_decide_and_carry_to_the_neighbours(core_ws):
    assert core_ws.vocalize("كُتُب الطالب جديدة") == "كُتُبُ الطَّالِبِ جَدِيدَةٌ"


def test_a_committed_word_is_used_at_once(ws):
    assert ws.vocalize("في الزرابيل") == "فِي الزرابيل"
    ws.lexicon.add(wb.Entry("زَرْبُول", ws.encode_noun("زَرْبُول", "زَرَابِيل")[0]))
    assert ws.vocalize("في الزرابيل") == "فِي الزَّرَابِيلِ"


def test_a_choice_steers_its_sentence_and_outlasts_the_session(ws):
    first, _ = ws.read("كتب الطالب")
    ws.sentence_reader.choose(first, next(reading for reading in first.analyses if reading.tag == "qaN"))
    reopened = wb.Workspace.open(ws.path)
    assert reopened.vocalize("نعم!\nكتب  الطالب").endswith("كُتُبُ  الطَّالِبِ")
    assert [token.chosen for token in reopened.read("كتب الطالب\nكتب الولد")] == [True, False, False, False]
    with pytest.raises(wb.WorkbenchError, match="no reading of"):
        ws.sentence_reader.choose(first, ws.read("قلم")[0].analyses[0])
    ws.sentence_reader.choose(first, None)
    assert reopened.vocalize("كتب الطالب") == "كَتَبَ الطَّالِبُ"


def test_without_the_runtime_the_user_is_told(core_ws, monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "text2tashkeel", None)
    reader = SentenceReader(core_ws.analyzer, core_ws.lexicon)
    assert reader.vocalize("في البيت") == reader.vocalize("في البيت") == "فِي الْبَيْتِ"
    assert capsys.readouterr().err.count("frequencies and grammar work alone") == 1
    assert reader.notice.arabic


@pytest.mark.parametrize("text", ["", " \n\n", "No Arabic, 12.5 % ☺", "ً ّ ـــ", "\ud800 x"])
def test_a_text_without_arabic_words_comes_back(core_ws, text):
    assert (core_ws.read(text), core_ws.vocalize(text)) == ([], text)


def test_what_is_not_text_is_refused(core_ws):
    with pytest.raises(wb.WorkbenchError, match="not bytes"):
        core_ws.read(b"abc")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("جاء. ذهب؟! «نعم.» لا", ["جاء.", "ذهب؟!", "«نعم.»", "لا"]),
        ("جاء د. أحمد عام 1990 م. وذهب", ["جاء د. أحمد عام 1990 م. وذهب"]),
        ("ثمنه 3.5 في example.org.ثم\r\nسطر", ["ثمنه 3.5 في example.org.", "ثم", "سطر"]),
    ],
)
def test_sentence_ends(core_ws, text, expected):
    assert [passage.text for passage in core_ws.sentence_reader.passages(text)] == expected


def test_a_sentence_without_end_is_read_in_short_passages(core_ws, without_model):
    text = "في البيت " * 1000 + "ب" * 5000
    passages = list(without_model.passages(text))
    assert max(len(passage.units) for passage in passages) <= 150
    assert [passage.ends for passage in passages].count(True) == 1
    assert without_model.vocalize(text) == "فِي الْبَيْتِ " * 1000 + "ب" * 5000


@pytest.mark.parametrize(
    "sentence",
    ["تَطْوِيرُ نُظُمِ الْمَعْلُومَاتِ", "كَتَبْتُ رِسَالَةً إِلَى أَبِي", "أُحِبُّ اللُّغَةَ الْعَرَبِيَّةَ", "قُتِلَ فِي الْحَرْبِ"],
)
def test_homographs_are_told_apart(full_ws, sentence):
    assert full_ws.vocalize(bare(sentence)) == normalize(sentence)


def test_a_shared_plural_goes_to_the_singular_that_has_it_by_rule(full_ws):
    lemmas = [full_ws.read(f"هذه {plural}")[1].analyses[0].lemma for plural in ("أفكار", "طرق", "مدن")]
    assert lemmas == ["فِكْر", "طَرِيق", "مَدِينَة"]
