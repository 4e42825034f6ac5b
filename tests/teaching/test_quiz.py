"""The quiz and its deck."""

import csv
import re
from dataclasses import replace

import pytest

import workbench as wb
from workbench.script.normalize import bare
from workbench.teaching import QuizMaker, quiz_table, save_deck
from workbench.teaching.quiz import LEVELS


@pytest.fixture(scope="module")
def maker(core_ws):
    return QuizMaker(core_ws.lexicon)


def wrong_choices(questions):
    return {choice for question in questions for choice in question.choices if choice != question.answer}


def asked(maker, ws, text, **options):
    words = ws.read(text)
    return [question for seed in range(8) for question in maker.quiz(count=12, seed=seed, words=words, **options)]


@pytest.mark.parametrize("level", LEVELS)
def test_one_choice_is_right_and_no_other_is_a_form_of_the_word(maker, core_ws, level):
    questions, analyze = maker.quiz("mixed", 100, seed=1, level=level), core_ws.analyzer().analyze
    assert {question.entry.pos for question in questions} >= {"N", "V"}
    for question in questions:
        assert len(set(question.choices)) == 4
        assert not question.entry.status
        assert question.mark(question.explanation.form).right
        for choice in question.choices:
            readings = analyze(choice, obsolete=True, slips=False)
            is_form = any(reading.lemma == question.entry.lemma for reading in readings)
            assert question.mark(choice).right == is_form == (choice == question.answer), (question.answer, choice)


def test_no_wrong_choice_is_a_variant_that_a_dictionary_may_give(maker, core_ws):
    verbs = wrong_choices(asked(maker, core_ws, "دَرَسَ\nسَبَقَ\nأَمَلَ"))
    assert len(verbs) > 50
    assert not [word for word in verbs if re.match("[أتي]َ(دْرِس|سْبُق)|دَر[ُِ]س|أَم[ُِ]ل", word)]
    plurals = wrong_choices(asked(maker, core_ws, "مركز\nتفصيل\nسمسار\nنفس\nكتاب\nشقيق"))
    assert len(plurals) > 15
    assert not plurals & {"مَرَاكِيز", "تَفَاصِل", "سَمَاسِير", "سَمَاسِرِة", "أَنْفُس", "كُتْب", "شَقَاقِيق"}


def test_wrong_choices_look_like_words(maker, core_ws):
    wrong = wrong_choices(asked(maker, core_ws, "زَادَ\nاِلْتَقَى\nقَضِيَّة\nضَاحِيَة"))
    assert len(wrong) > 30
    assert not [word for word in wrong if re.search("[ /]|ُي$|[آء]|أ$", word.replace("َاء", ""))]


def test_a_weak_verb_is_offered_with_a_learners_mistakes(maker, core_ws):
    wrong = wrong_choices(asked(maker, core_ws, "قَالَ", level="beginner"))
    assert all(any(word.startswith(stem) for word in wrong) for stem in ("قَوَل", "قَالْ"))


def test_levels_differ_in_words_and_forms(full_ws):
    maker = QuizMaker(full_ws.lexicon)
    easy, hard = (maker.quiz("sound", 60, seed=1, level=level) for level in ("beginner", "advanced"))
    assert all(re.fullmatch("a(P.*[sp]|I.*[sp]N)", question.tag) for question in easy)
    assert {question.tag[0] for question in hard} == {"a", "b", "Y"}
    assert all(one.entry.transitivity != "intransitive" for one in hard if one.tag[0] == "b")
    assert min(one.entry.frequency for one in easy) >= max(one.entry.frequency for one in hard)


def test_a_text_is_asked_by_its_words_as_they_are_read(maker, core_ws):
    words = core_ws.read("دَخَلَ الولد بالكتب في السيارة.")
    questions = maker.quiz(count=8, seed=1, words=words)
    assert {question.entry.lemma for question in questions} == {"دَخَلَ", "وَلَد", "كِتَاب"}
    assert len({question.answer for question in questions}) == len(questions) > 3
    assert maker.left_out(words) == ["السيارة"]
    assert maker.quiz("sound", 1, words=core_ws.read("كتب"))[0].entry.lemma == "كَتَبَ"


def test_a_rare_entry_is_not_asked(ws):
    ws.lexicon.add(wb.Entry("زَعْطَل", "N400-m-FvEvLvB-FaEaaLiB-1234", gloss="made up", status="obsolete"))
    with pytest.raises(wb.WorkbenchError, match="in use, glossed and checked"):
        QuizMaker(ws.lexicon).quiz(words=ws.read("زعطل"))


def test_a_seed_repeats_a_quiz(maker):
    one, same, other = (quiz_table(maker.quiz("weak", 5, seed)) for seed in (1, 1, 2))
    assert one.equals(same)
    assert not one.equals(other)


def test_a_bare_answer_is_judged_only_if_it_tells_the_choices_apart(maker):
    verdicts = set()
    for question in maker.quiz("mixed", 30, seed=3):
        twins = sum(bare(choice) == bare(question.answer) for choice in question.choices)
        verdict = question.mark(bare(question.answer)).right
        assert verdict is (True if twins == 1 else None)
        verdicts.add(verdict)
    assert verdicts == {True, None}


def test_another_form_is_named(maker, core_ws):
    (question,) = maker.quiz("sound", 1, seed=1, words=core_ws.read("كَتَبَ"))
    assert question.mark("كَتَبَ").comment.english == "That is another form: perfect, he."


def test_every_listed_plural_of_a_word_is_right(maker, core_ws):
    (question,) = maker.quiz(words=core_ws.read("شَهْر"))
    assert all(question.mark(plural).right for plural in ("أَشْهُر", "شُهُور"))


@pytest.mark.parametrize(
    "options", [{"topic": "nouns"}, {"count": 0}, {"count": 1000}, {"level": "A1"}, {"words": "كتاب"}, {"words": []}]
)
def test_refusals(maker, options):
    with pytest.raises(wb.WorkbenchError):
        maker.quiz(**options)


def test_a_deck_has_a_note_a_question_with_inert_text_and_a_lasting_identity(maker, tmp_path):
    questions = maker.quiz("mixed", 6, seed=1)
    questions[0] = replace(questions[0], entry=replace(questions[0].entry, gloss='<b>"x"\t#\n'))
    paths = save_deck(questions, tmp_path), save_deck(questions[::-1], tmp_path)
    texts = [path.read_text(encoding="utf-8").splitlines(keepends=True) for path in paths]
    assert texts[0][:2] == ["#separator:tab\n", "#html:true\n"]
    notes, again = (list(csv.reader(lines[6:], delimiter="\t")) for lines in texts)
    assert notes == again[::-1]
    assert "&lt;b&gt;" in notes[0][0]
    for (front, back, _, _), question in zip(notes, questions, strict=True):
        assert question.entry.lemma in front
        assert question.answer in back
