"""The teaching panel, driven through its HTML."""

from dataclasses import replace

import pytest

from workbench import WorkbenchError, ui
from workbench.files.table import read_table
from workbench.teaching.lessons import lessons
from workbench.teaching.quiz import QuizMaker
from workbench.ui.teaching.worksheet import save_worksheet


@pytest.fixture
def user(drive, ws):
    return drive(ui.teach(ws))


def test_every_example_of_every_lesson_works(user, ws):
    for lesson in lessons(ws.taxonomy).values():
        user.choose("lesson", lesson.title.english)
        for example in lesson.examples:
            user.click(example)
            assert user.value("word") == example
            assert not user.texts("warning"), example
            assert "cannot tell" not in user.text, example


@pytest.mark.parametrize("text", ["", " ", "<b>$x$</b>", "ضضضض", "في", "َ", "ك" * 500, "ليس", "الكتب في"])
def test_odd_input_leaves_the_page_standing(user, ws, text):
    for lesson in lessons(ws.taxonomy).values():
        user.choose("lesson", lesson.title.english)
        if user.named("word"):
            user.type("word", text)
            assert user.value("word") == text
            assert "<b>$" not in user.view.frame["html"]


def test_roots_and_weak_verbs(user):
    user.type("word", "قوم")
    user.choose("pattern", "form X")
    user.choose("form", "verbal noun")
    assert "اِسْتِقَامَة" in user.texts("explanation")[0]
    user.choose("lesson", "Weak verbs")
    user.type("word", "رمى")
    user.choose("cell", "رَمَوْا")
    assert "have fused" in user.texts("explanation")[0]


def test_the_root_lesson_opens_on_a_real_verb_and_marks_a_theoretical_one(user):
    user.choose("pattern", "form XII")
    assert user.texts("theoretical")
    user.type("word", "شرب")
    assert (user.view.lemma, user.texts("theoretical")) == ("شَرِبَ", [])


def test_traits_follow_the_page_and_steer_it(user):
    panel, seen = user.view, []
    panel.observe(lambda change: seen.append(change.new), "lemma")
    user.type("word", "علم")
    assert (panel.lesson, panel.word, panel.code, seen) == ("roots", "علم", "V3ia-123", ["عَلِمَ"])
    assert panel.table.perfect[0] == "عَلِمَ"
    panel.lesson = "agreement"
    panel.word = "هذه الكتاب"
    assert (user.value("word"), panel.agreement.verdict, panel.lemma) == ("هذه الكتاب", "no", "")
    user.choose("lesson", "Quiz")
    assert (panel.lesson, panel.agreement, len(panel.questions), len(panel.table)) == ("quiz", None, 10, 10)
    with pytest.raises(WorkbenchError, match="roots, dual"):
        panel.lesson = "syntax"


def test_a_lesson_leads_to_the_quiz_on_its_topic(user):
    user.choose("lesson", "The dual")
    user.type("word", "قاض")
    assert "قَاضِيَانِ" in user.text
    user.click("Practise this")
    assert {question.topic for question in user.view.questions} == {"dual"}


def test_a_teachers_own_words_become_a_deck(user, ws):
    user.choose("lesson", "Quiz")
    user.choose("own", "my list")
    assert "one a line" in user.text
    user.type("text", "في")
    assert "None of these words" in user.texts("warning")[0]
    user.type("text", "قلم\nكِتَاب\nسيارة")
    assert {question.answer for question in user.view.questions} == {"أَقْلَام", "كُتُب"}
    assert any("سيارة" in note for note in user.texts("note"))
    user.click("Save for Anki")
    assert (ws.reports / "deck-1.apkg").is_file()
    user.choose("own", "a word list")
    user.upload("word-list", "week.csv", "singular,plural,gloss\nزَنْبَق,زَنَابِق,lily".encode())
    assert [(one.entry.gloss, one.answer) for one in user.view.questions] == [("lily", "زَنَابِق")]
    assert not ws.lexicon.own()[0]


def test_every_page_says_why_an_empty_lexicon_gives_nothing(drive, ws):
    ws.lexicon.remove(*(entry for entry in ws.lexicon if entry.pos in ("N", "A", "V")))
    user = drive(ui.teach(ws))
    for name, lesson in lessons(ws.taxonomy).items():
        user.choose("lesson", lesson.title.english)
        assert name == "glossary" or any("lexicon" in text for text in user.texts("message")), name


def test_clitics_show_two_objects_and_save_the_matrix(user, ws):
    user.choose("lesson", "Attached words")
    user.type("word", "أعطانيه")
    assert len(user.texts("segment")) == 3
    user.click("Save table")
    rows = {row["tag"]: row for row in read_table(ws.reports / "pronoun-matrix.csv").rows}
    assert rows["aP1s"]["2mp+3fs"] == "أَعْطَيْتُكُمُوهَا"


def test_humanness_changes_the_verdict(user):
    user.choose("lesson", "Agreement")
    user.type("word", "الكتب غادروا")
    assert "No mistake was found" not in user.texts("verdict")[0]
    assert "الكتب غادرت" in user.text
    user.choose("human", "people")
    assert "No mistake was found" in user.texts("verdict")[0]


def test_a_quiz_from_its_worksheet_to_its_score(user, ws):
    user.choose("lesson", "Quiz")
    user.choose("count", "5")
    user.click("Save as worksheet")
    answers = [row["answer"] for row in read_table(ws.reports / "worksheet-1.csv").rows]
    user.click("Check")
    assert "empty" in user.texts("error")[0]
    for answer in ["ضضضض", *answers[1:]]:
        user.type("answer", answer)
        user.enter("answer")
        assert user.texts("reason")
        user.click("Next")
    assert "4 of 5 right" in user.text
    assert answers[0] in user.text


def test_a_worksheet_hides_its_answers_keeps_text_inert_and_overwrites_nothing(ws):
    question, *_ = questions = QuizMaker(ws.lexicon).quiz("weak", 3, seed=1)
    questions[0] = replace(question, entry=replace(question.entry, gloss="<script>x</script>"))
    sheet, key, _ = (path.read_text(encoding="utf-8") for path in save_worksheet(questions, ws.reports))
    assert question.answer in key
    assert question.answer not in sheet
    assert "&lt;script&gt;" in sheet
    assert "<script>" not in sheet + key
    second = save_worksheet(questions, ws.reports, language="ar")[0]
    assert second.name == "worksheet-2.html"
    assert 'lang="ar" dir="rtl"><head>' in second.read_text(encoding="utf-8")
