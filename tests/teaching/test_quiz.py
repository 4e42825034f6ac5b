"""The quiz and its deck."""

import csv
import re
from dataclasses import replace

import pytest

import workbench as wb
from workbench.script.normalize import bare
from workbench.teaching import QuizMaker, quiz_table, save_deck
from workbench.teaching.quiz import TOPICS


@pytest.fixture(scope="module")
def maker(core_ws):
    return QuizMaker(core_ws.lexicon)


def wrong_choices(questions):
    return {choice for question in questions for choice in question.choices if choice != question.answer}


def asked(maker, ws, text, **options):
    words = ws.read(text)
    return [question for seed in range(8) for question in maker.quiz(count=12, seed=seed, words=words, **options)]


@pytest.mark.parametrize("level", ["beginner", "intermediate"])
def test_on_every_topic_one_choice_is_right_and_each_wrong_one_is_explained(maker, level):
    questions = maker.quiz("all", 60, seed=1, level=level)
    assert {question.topic for question in questions} == set(TOPICS) - {"mixed", "all"}
    for question in questions:
        assert len(set(question.choices)) == 4
        assert not question.entry.status
        assert not question.explanation or question.mark(question.explanation.form).right
        for choice in question.choices:
            right, comment = question.mark(choice)
            assert right == (choice == question.answer), (question.answer, choice)
            assert comment.english != "That is not it."


def test_a_question_is_wholly_arabic_in_arabic_and_has_no_code_in_english(maker):
    for question in maker.quiz("all", 60, seed=2, level="beginner"):
        steps = [move.reason for move in question.explanation.moves] if question.explanation else []
        for text in question.prompt, question.reason, *question.others.values(), *steps:
            assert not re.search("[A-Za-z]", text.arabic), text.english
            assert not re.search(r"PRIM|Fv|root c[ol]|\d[wyh]|[wyh]\d", text.english)


@pytest.mark.parametrize(
    ("topic", "word", "tag", "answer", "tempting"),
    [
        ("plurals", "كَلْب", "qiN", "كِلَاب", "كُلُوب"),
        ("plurals", "قَلَم", "qiN", "أَقْلَام", "قَلَمَات"),
        ("dual", "مُسْتَشْفًى", "mdiN", "مُسْتَشْفَيَانِ", "مُسْتَشْفَيَيْنِ"),
        ("dual", "سَيَّارَة", "fdiA", "سَيَّارَتَيْنِ", "سَيَّارَتِينَ"),
        ("sound-plurals", "مُعَلِّم", "mpiA", "مُعَلِّمِينَ", "مُعَلِّمَيْنِ"),
        ("sound-plurals", "سَيَّارَة", "fpiA", "سَيَّارَاتٍ", "سَيَّارَاتًا"),
        ("participles", "عَلَّمَ", "AP", "مُعَلِّم", "مُعَلَّم"),
        ("verbal-nouns", "عَلَّمَ", "VN", "تَعْلِيم", "تَعَلُّم"),
        ("roots", "مَكْتَبَة", "root", "ك ت ب", "م ك ت"),
        ("roots", "مَكْتَبَة", "pattern", "مَفْعَلَة", "مِفْعَلَة"),
        ("numbers", "كِتَاب", "count 5", "خَمْسَةُ كُتُبٍ", "خَمْسُ كُتُبٍ"),
        ("numbers", "سَيَّارَة", "count 13", "ثَلَاثَ عَشْرَةَ سَيَّارَةً", "ثَلَاثَةَ عَشَرَ سَيَّارَةً"),
        ("sound", "كَتَبَ", "aP2fs", "كَتَبْتِ", "كَتَبَتْ"),
    ],
)
def test_an_answer_stands_beside_the_mistake_that_a_learner_makes(maker, core_ws, topic, word, tag, answer, tempting):
    questions = [question for question in asked(maker, core_ws, word, topic=topic) if question.tag == tag]
    assert {question.answer for question in questions} == {answer}
    assert tempting in wrong_choices(questions)


def test_no_wrong_plural_is_one_that_grammar_allows(maker, core_ws):
    plurals = wrong_choices(asked(maker, core_ws, "تفصيل\nمفتاح\nنفس\nكتاب\nغرفة\nطالب\nمشروع"))
    assert len(plurals) > 15
    assert not plurals & {"تَفَاصِل", "مَفَاتِح", "أَنْفُس", "كُتْب", "غُرْفَات", "طَالِبُون", "مَشْرُوعَات"}


def test_weak_verbs_are_those_whose_weak_letter_changes(maker, core_ws):
    words = core_ws.read("قَالَ\nوَصَلَ\nرَمَى\nحَاوَلَ\nتَوَقَّعَ\nأَكَلَ\nمَدَّ")
    lemmas = {topic: {one.entry.lemma for one in maker.quiz(topic, 20, words=words)} for topic in ("weak", "doubled")}
    assert lemmas == {"weak": {"قَالَ", "وَصَلَ", "رَمَى"}, "doubled": {"أَكَلَ", "مَدَّ"}}


def test_a_mood_is_asked_by_its_particle_since_the_feminine_plural_has_none(maker, core_ws):
    prompts = {one.tag: one.prompt.arabic for one in asked(maker, core_ws, "كَتَبَ", level="advanced")}
    assert prompts["aI3fpJ"] == "المضارع بعد «لم» مع هنّ"


def test_an_entry_that_the_lexicon_lacks_is_asked_and_cited_as_dictionaries_do(maker):
    (question,) = maker.quiz(words=[wb.Entry("زَاقِي", "N300-m-FvvEvL-FuEoLap-12A", "crier")])
    assert quiz_table([question]).loc[0, ["word", "answer"]].tolist() == ["زَاقٍ", "زُقَاة"]


def test_wrong_choices_look_like_words(maker, core_ws):
    wrong = wrong_choices(asked(maker, core_ws, "زَادَ\nاِلْتَقَى\nقَضِيَّة\nضَاحِيَة"))
    assert len(wrong) > 30
    assert not [word for word in wrong if re.search("[ /]|ُي$|[آء]|أ$", word.replace("َاء", ""))]


def test_a_weak_verb_is_offered_with_a_learners_mistakes(maker, core_ws):
    wrong = wrong_choices(asked(maker, core_ws, "قَالَ", level="beginner"))
    assert all(any(word.startswith(stem) for word in wrong) for stem in ("قَوَل", "قَالْ"))


def test_levels_differ_in_words_and_forms(maker, core_ws):
    easy, hard = (maker.quiz("sound", 60, seed=1, level=level) for level in ("beginner", "advanced"))
    assert all(re.fullmatch("a(P.*[sp]|I.*[sp]N)", question.tag) for question in easy)
    assert {question.tag[0] for question in hard} == {"a", "b", "Y"}
    assert all(one.entry.transitivity != "intransitive" for one in hard if one.tag[0] == "b")
    everyday = " ".join(row["words"] for row in core_ws.taxonomy.table("beginner_words", ["theme"])).split()
    assert {question.entry.lemma for question in maker.quiz("all", 50, level="beginner")} < set(everyday)


def test_the_lexicon_has_every_word_for_beginners(full_ws):
    everyday = " ".join(row["words"] for row in full_ws.taxonomy.table("beginner_words", ["theme"])).split()
    assert set(everyday) == {entry.lemma for entry in full_ws.lexicon.by_lemma(*everyday) if not entry.status}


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


def reasons(ws, topic, lemma):
    return [question.reason for question in ws.quiz(topic, seed=1, words=ws.lexicon.by_lemma(lemma)[:1])]


def test_a_reason_gives_the_answer_and_only_the_rules_that_are_at_work(full_ws):
    [question] = full_ws.quiz("weak", 1, seed=1, words="قَالَ")
    assert question.answer in question.reason
    assert question.answer in question.reason.arabic
    assert ["change its shape" in reasons(full_ws, "participles", verb)[0] for verb in ("بَاعَ", "وَجَدَ")] == [True, False]
    middle = ["middle letter" in reasons(full_ws, "sound-plurals", noun)[0] for noun in ("صَفْحَة", "سَيَّارَة")]
    assert middle == [True, False]


def test_a_verb_whose_like_radicals_never_merge_is_not_asked_as_doubled(full_ws):
    questions = full_ws.quiz("doubled", seed=1, words="دَقَّقَ\nاِسْتَعَدَّ")
    assert {question.entry.lemma for question in questions} == {"اِسْتَعَدَّ"}
