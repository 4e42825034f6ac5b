"""The lessons, the agreement checker, the quiz and the glossary."""

import re
from itertools import product

import pytest

import workbench as wb
from workbench.inflection.tags import describe_tag
from workbench.lexicon.entry import Entry
from workbench.script.normalize import bare, normalize
from workbench.study.teaching.agreement import check_agreement
from workbench.study.teaching.glossary import glossary, look_up
from workbench.study.teaching.lessons import class_comparison, interlock, narrowing, root_family
from workbench.study.teaching.quiz import QuizMaker, quiz_table


@pytest.fixture(scope="module")
def maker(core_ws):
    return QuizMaker(core_ws.lexicon)


def test_a_root_enters_a_pattern_a_letter_at_a_time(core_ws):
    found = interlock("قوم", "X", core_ws.taxonomy, "aI3msN")
    stages = ["".join(letter.text for letter in stage) for stage in found.stages]
    assert stages == ["يَسْتَفْعِلُ", "يَسْتَقْعِلُ", "يَسْتَقْوِلُ", "يَسْتَقْوِمُ"]
    assert [letter.slot for letter in found.stages[2]] == [None, None, None, 1, 2, None]
    assert found.explanation.form == "يَسْتَقِيمُ"


def test_root_family_marks_the_verbs_of_the_lexicon(core_ws):
    family = root_family("علم", core_ws.lexicon).set_index("pattern")
    assert {"3ia", "62", "68"} <= set(family.index[family.in_lexicon])
    assert not family.in_lexicon["72"]
    assert (family.verbal_noun["62"], family.gloss["62"]) == ("تَعْلِيم", "teach")


def test_prim_needs_fewer_classes_for_the_papers_examples(core_ws):
    table = class_comparison(core_ws.lexicon)
    assert len(table) == len(core_ws.taxonomy.table("traditional_patterns", ["lemma", "plural"]))
    assert table.traditional_class.nunique() > 4 * table.prim_class.nunique()
    for row in table.itertuples():
        for pattern, word in zip(row.traditional_class.split(" ← "), (row.singular, row.plural), strict=True):
            assert re.fullmatch(re.sub("[فعل]", ".", pattern), word), (pattern, word)


def test_each_vowel_narrows_the_readings(core_ws):
    table = narrowing("كُتِبَتْ", core_ws.analyzer())
    assert list(table.written) == ["كتبت", "كُتبت", "كُتِبت", "كُتِبَت", "كُتِبَتْ"]
    assert table.readings.is_monotonic_decreasing
    assert table.readings[0] > table.readings[1] > table.readings[3] == 1
    assert "كَتَبْتُ" in table.ruled_out[1]


@pytest.mark.parametrize(
    ("phrase", "verdict", "rule"),
    [
        ("الرجال شحيحة", "yes", "feminine singular with people"),
        ("المراقبون العاملة", "no", "feminine singular with a sound plural"),
        ("المعاول الصالحات", "no", "broken plural of things"),
        ("الحلقات الصالحات", "yes", "sound plural of things"),
        ("العلماء العاملون", "yes", "broken plural of people"),
        ("العلماء الكبار", "yes", "broken plural with people"),
        ("المعلمون الكبار", "yes", "broken plural with people"),
        ("العلماء العاملة", "yes", "feminine singular with people"),
        ("القضاة غادرت", "yes", "feminine singular with people"),
        ("القضاة غادرن", "yes", "broken plural of people"),
        ("المعلمون غادروا", "yes", "men"),
        ("المعلمون غادرن", "no", "men with a feminine plural"),
        ("النساء غادروا", "no", "women with a masculine plural"),
        ("الرجال غادرن", "depends", "masculine noun with a feminine plural"),
        ("المعاول الجديدة", "yes", "things"),
        ("النعاج السريعات", "yes", "exception"),
        ("النعاج غادروا", "no", "masculine plural with things"),
        ("كتبه جديدة", "yes", "things"),
        ("الكتب جديد", "no", "singular or dual"),
        ("الكتب الأكبر", "yes", "elative"),
        ("المعلمون العاملين", "no", "case"),
        ("الْكُتُبُ الْجَدِيدَةِ", "no", "case"),
        ("كُتُبٌ الجديدة", "no", "state"),
        ("غادرت القضاة", "yes", "verb before a broken plural"),
        ("غادروا المعلمون", "no", "verb first and not singular"),
    ],
)
def test_agreement(core_ws, phrase, verdict, rule):
    found = check_agreement(phrase, core_ws.lexicon, core_ws.analyzer())
    assert (found.verdict, [one.name for one in found.rules]) == (verdict, [rule])


def test_some_rule_decides_every_combination(core_ws):
    nouns = ["المعلمون", "المعلمات", "القضاة", "النساء", "الرجال", "النعاج"]
    after = "الكبير الكبيرة الكبيران الكبيرتان العاملون الكبيرات الكبار غادر غادرت غادرا غادرتا غادروا غادرن"
    phrases = [f"{noun} {word}" for noun, word in product(nouns, after.split())]
    phrases += [f"{verb} {noun}" for verb, noun in product(after.split()[7:], nouns)]
    used = {
        rule.name
        for phrase, human in product(phrases, (True, False))
        for rule in check_agreement(phrase, core_ws.lexicon, core_ws.analyzer(), human).rules
    }
    rules = {row["rule"] for row in core_ws.taxonomy.table("agreement_rules", ["rule"])}
    assert rules - used == {"case", "state", "elative"}


def test_an_entry_without_humanness_borrows_its_twins(ws):
    twin = Entry("زَعْطَل", "N400-g-aAt-FvEvLvB-FaEaaLiB-1234", human="yes", status="obsolete")
    ws.lexicon.add(Entry("زَعْطَل", "N400-g-FvEvLvB-FaEaaLiB-1234"), twin)
    found = check_agreement("الزعاطل غادروا", ws.lexicon, ws.analyzer())
    assert (found.noun.entry.human, found.human, found.verdict) == ("", "yes", "yes")


def test_unknown_humanness_gives_both_rules(ws):
    ws.lexicon.add(Entry("زَعْطَل", "N400-g-FvEvLvB-FaEaaLiB-1234"))
    found = check_agreement("الزعاطل الجديدات", ws.lexicon, ws.analyzer())
    assert (found.verdict, [rule.verdict for rule in found.rules]) == ("depends", ["yes", "no"])
    assert check_agreement("الزعاطل الجديدات", ws.lexicon, ws.analyzer(), human=False).verdict == "no"


def test_a_row_adds_an_exception(ws, core_ws):
    (ws.path / "classes" / "agreement_exceptions.csv").write_text("lemma\nمِعْوَل\n", encoding="utf-8")
    assert check_agreement("المعاول الصالحات", ws.lexicon, core_ws.analyzer()).verdict == "yes"


@pytest.mark.parametrize(
    ("phrase", "message"),
    [
        ("الكتب", "two Arabic words"),
        ("الكتب ضضضض", "no reading"),
        ("القلم الجديد", "no plural"),
        ("الكتب في", "no adjective"),
    ],
)
def test_agreement_refusals(core_ws, phrase, message):
    with pytest.raises(wb.WorkbenchError, match=message):
        check_agreement(phrase, core_ws.lexicon, core_ws.analyzer())


def test_a_quiz_has_one_right_choice_and_explains_it(maker):
    questions = maker.quiz("mixed", 60, seed=1)
    assert len({question.entry.lemma for question in questions}) == 60
    assert {question.entry.pos for question in questions} == {"N", "V"}
    for question in questions:
        assert [question.mark(choice).right for choice in question.choices] == [
            choice == question.answer for choice in question.choices
        ]
        assert len(set(question.choices)) == 4
        assert question.mark(question.explanation.form).right


def test_a_seed_repeats_a_quiz(maker):
    one, same, other = (quiz_table(maker.quiz("weak", 5, seed)) for seed in (1, 1, 2))
    assert one.equals(same)
    assert not one.equals(other)


def test_a_bare_answer_is_judged_only_if_it_tells_the_choices_apart(maker):
    verdicts = set()
    for question in maker.quiz("sound", 30, seed=3):
        twins = sum(bare(choice) == bare(question.answer) for choice in question.choices)
        verdict = question.mark(bare(question.answer)).right
        assert verdict is (True if twins == 1 else None)
        verdicts.add(verdict)
        wrong = next(choice for choice in question.choices if choice != question.answer)
        assert question.mark(wrong).comment.english.startswith("That is another form: ")
    assert verdicts == {True, None}


def test_every_listed_plural_of_a_word_is_right(maker, core_ws):
    several = [one for one in maker.quiz("plurals", 60, seed=2) if len(core_ws.lexicon.by_lemma(one.entry.lemma)) > 1]
    plurals = [
        (question, plural)
        for question in several
        for entry in core_ws.lexicon.by_lemma(question.entry.lemma)
        if entry.pos == "N" and (plural := core_ws.taxonomy.nouns.plural_of(*entry.key, entry.stems))
    ]
    assert any(plural != question.answer for question, plural in plurals)
    assert all(question.mark(plural).right for question, plural in plurals)


@pytest.mark.parametrize(("topic", "count"), [("nouns", 5), ("weak", 0), ("weak", 1000)])
def test_quiz_refusals(maker, topic, count):
    with pytest.raises(wb.WorkbenchError):
        maker.quiz(topic, count)


@pytest.mark.parametrize(
    ("text", "symbols"),
    [
        ("qiA", "qiA q i A"),
        ("bI2fdS", "bI2fdS b I 2 f d S"),
        ("V3au-1w3", "V3au-1w3 V V3au 1w3"),
        ("N3ap-f-aAt-FvEvL-FuEaL-123", "N3ap-f-aAt-FvEvL-FuEaL-123 N 3 ap f aAt FvEvL FuEaL 123"),
        ("FaEaaLiB", "FaEaaLiB"),
    ],
)
def test_a_tag_or_code_is_taken_apart(core_ws, text, symbols):
    assert [term.symbol for term in look_up(text, core_ws.taxonomy)] == symbols.split()


def test_every_code_and_tag_in_use_is_explained_in_both_languages(core_ws):
    taxonomy = core_ws.taxonomy
    entries = {entry.code: entry for entry in core_ws.lexicon}
    tags = {form.tag for entry in entries.values() if entry.pos != "V" for form in entry.paradigm(taxonomy)}
    verb = wb.inflect("علّم", "V62-123")
    labels = [*map(taxonomy.describe, entries), *map(describe_tag, tags - {""} | {form.tag for form in verb})]
    assert all(re.search("[a-z]", english) and re.search("[ء-ي]", arabic) for english, arabic in labels)
    table = glossary(taxonomy)
    assert (table.english != "").all()
    assert table.arabic.map(lambda text: bool(re.search("[ء-ي]", normalize(text)))).all()
    assert (table[table.kind.isin(["pos", "state", "case", "mood"])].note_arabic != "").all()
