"""Reading codes and lemmas, finding codes, and extending the verb tables."""

from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import workbench as wb
from benchmarks.verb_agreement import TARGET, attested, compare
from workbench.errors import CodeError
from workbench.inflection.taxonomy import Taxonomy, shipped_taxonomy
from workbench.lexicon.rows import row_from_entry
from workbench.lexicon.shipped import core_entries
from workbench.resources import SHIPPED
from workbench.script.normalize import bare, normalize

VERBS = shipped_taxonomy().verbs
SEEDED = settings(derandomize=True, database=None, deadline=None, max_examples=200)


@pytest.fixture(scope="module")
def core():
    return [row_from_entry(entry) for entry in core_entries() if entry.pos == "V"]


def extended(folder, **tables):
    for name, text in tables.items():
        (folder / f"{name}.csv").write_text(text, encoding="utf-8")
    return Taxonomy([SHIPPED / "classes", folder])


@pytest.mark.parametrize(
    ("typed", "code", "lemma", "full"),
    [
        ("كتب", "$V3au-123", "كَتَبَ", "V3au-123"),
        ("ktb", "V3-FaEaLa-yaFoEuLu-123", "كَتَبَ", "V3au-123"),
        ("ضنّ", "V32-1nn", "ضَنَّ", "V3ai-122"),
        ("إستخدم", "V69-123", "اِسْتَخْدَمَ", "V69-123"),
        ("ItGhm", "V65G-w23", "اِتَّهَمَ", "V65G-w23"),
        ("اتصل", "V65-w23", "اِتَّصَلَ", "V65G-w23"),
        ("اكل", "V3au-123", "أَكَلَ", "V3au-h23"),
        ("حدد", "V62-123", "حَدَّدَ", "V62-122"),
        ("دعى", "V3au-12w", "دَعَا", "V3au-12w"),
        ("ارى", "V61-1hy", "أَرَى", "V61-1hy"),
        ("أرأى", "V61-1hy", "أَرْأَى", "V61-1hy"),
        ("احمرّ", "V3-IiFoEaLGa-yaFoEaLGu-123", "اِحْمَرَّ", "V66-123"),
        ("اقشعرّ", "V4-AiFoEaLaBGa-yaFoEaLiBGu-1234", "اِقْشَعَرَّ", "V44-1234"),
        ("قاتل", "V3-FaaEaLa-yuFaaEiLu-123", "قَاتَلَ", "V63-123"),
    ],
)
def test_lemma_and_code_as_people_type_them(typed, code, lemma, full):
    paradigm = wb.inflect(typed, code)
    assert (paradigm.lemma, paradigm.code) == (normalize(lemma), full)


@pytest.mark.parametrize(
    ("perfect", "imperfect", "first"),
    [
        ("كَتَبَ", "يَكْتُبُ", "V3au-123"),
        ("كتَب", "يكتُب", "V3au-123"),
        ("خافَ", "يَخافُ", "V3ia-1w3"),
        ("باع", "يبيع", "V3ai-1y3"),
        ("شَمَّ", "يَشَمُّ", "V3ia-122"),
        ("رضي", "يرضى", "V3ia-12y"),
        ("أَوْصَى", "يُوْصِي", "V61-w2y"),
        ("آمَنَ", "يُؤْمِنُ", "V61-h23"),
        ("آخَذَ", "يُؤَاخِذُ", "V63-h23"),
        ("انتقل", "ينتقل", "V65-123"),
        ("اِتَّخَذَ", "يَتَّخِذُ", "V65G-h23"),
        ("اِطَّيَّرَ", "يَطَّيَّرُ", "V68G-1y3"),
        ("اِمَّحَى", "يَمَّحِي", "V64G-12y"),
        ("اِزْدَوَجَ", "يَزْدَوِجُ", "V65-123"),
        ("عَوِرَ", "يَعْوَرُ", "V3ia-123"),
        ("أَرَى", "يُرِي", "V61-1hy"),
        ("يَئِسَ", "يَيْئَسُ", "V3ia-yh3"),
        ("لَيْسَ", "", "V3ia-1y3"),
    ],
)
def test_encode(perfect, imperfect, first):
    assert wb.encode_verb(perfect, imperfect)[0] == first


def test_encode_offers_what_the_two_forms_leave_open():
    assert wb.encode_verb("أَبَانَ", "يُبِينُ") == ["V61-1w3", "V61-1y3"]
    assert VERBS.identity("أبان", "V61-1w3") == VERBS.identity("أبان", "V61-1y3")
    assert VERBS.identity("مدّ", "V3au-122") != VERBS.identity("مدّ", "V3uu-122")
    assert wb.encode_verb("كَتَبَ", "يَضْرِبُ") == wb.encode_verb("كَتَبَ", "يُكَتِّبُ") == []


def test_fitting_respects_the_marks_that_are_typed():
    assert [str(choice.code) for choice in VERBS.fitting("كَتَبَ")] == ["V3au-123", "V3ai-123", "V3aa-123"]
    assert [choice.imperfect for choice in VERBS.fitting("كتّب")] == [normalize("يُكَتِّبُ")]
    assert str(VERBS.fitting("كتب")[-1].code) == "V62-123"


@pytest.mark.parametrize(
    ("lemma", "code", "message"),
    [
        ("قَالَ", "V3au-123", "root class 123 .* V3au-1w3"),
        ("كَتَبَ", "V62-123", "pattern class V62 .* V3au-123"),
        ("قول", "V3au-1w3", "is a root.* give قَالَ"),
        ("قَالَ", "V3au-1y3", "Try V3ai-1y3"),
        ("كَتَبَ", "V99-123", "V99.* is unknown"),
        ("دَحْرَجَ", "V41-123", "4 radicals"),
        ("مَدْرَسَة", "V3au-123", "fits no verb class"),
        ("كَتَبَ", "V3au", "not a verb code"),
    ],
)
def test_a_misfit_says_which_part_fails(lemma, code, message):
    with pytest.raises(CodeError, match=message):
        wb.inflect(lemma, code)


@pytest.mark.parametrize(
    ("root", "pattern", "lemma", "code"),
    [
        ("ق و ل", "فعَل يفعُل", "قَالَ", "V3au-1w3"),
        ("بين", "IV", "أَبَانَ", "V61-1y3"),
        ("سمو", "V62", "سَمَّى", "V62-12y"),
        ("وصل", "افتعل", "اِتَّصَلَ", "V65G-w23"),
        ("صدم", "VIII", "اِصْطَدَمَ", "V65-123"),
        ("رأى", "أفعل", "أَرَى", "V61-1hy"),
        ("نههل", "فعلل", "نَهَّلَ", "V62-123"),
        ("حرجم", "افعنلل", "اِحْرَنْجَمَ", "V43-1234"),
    ],
)
def test_from_root(root, pattern, lemma, code):
    assert VERBS.from_root(root, pattern) == (normalize(lemma), code)


@pytest.mark.parametrize(("root", "pattern"), [("قال", "II"), ("كتب", "I"), ("كتب", "Iq"), ("كتب", "65G")])
def test_from_root_refuses(root, pattern):
    with pytest.raises(CodeError):
        VERBS.from_root(root, pattern)


def test_core_verbs_are_canonical_and_found_again(core):
    assert sum(not row["status"] for row in core) >= 500
    for row in core:
        choice = VERBS.choice(bare(row["lemma"]), row["code"])
        assert (choice.perfect, str(choice.code)) == (row["lemma"], row["code"])
        assert row["code"] in VERBS.encode(choice.perfect, choice.imperfect)
        assert all(row[column] for column in ("gloss", "transitivity", "passive", "pronouns"))
        assert (row["transitivity"] == "intransitive") == (row["pronouns"] in "AEF")
    assert {VERBS.parse(row["code"]).pattern for row in core} == set(VERBS.tables.patterns)


def test_a_known_shape_gives_what_reading_the_lemma_gives(core):
    for row in core[::2] + core[1::2]:
        quick, read = VERBS.inflect(row["lemma"], row["code"]), VERBS.inflect(f" {row['lemma']}", row["code"])
        assert (quick.lemma, quick.template, quick.letters) == (read.lemma, read.template, read.letters)


def test_a_sample_agrees_with_mazini():
    assert compare(attested()[::97]).percent >= TARGET


def test_a_row_adds_a_pattern_class_or_an_irregular_verb(tmp_path):
    taxonomy = extended(
        tmp_path,
        verb_patterns="pattern,perfect,imperfect\n3iu,FaEiL,aFoEuL\n",
        verb_irregular="lemma,code,root,stems,vowel\nأَتَى,V3ai-h2y,أتي,Y,tiy\n",
    )
    assert taxonomy.verbs.encode("فَضِلَ", "يَفْضُلُ") == ["V3iu-123"]
    assert taxonomy.inflect("أَتَى", "V3ai-h2y").cell("Y2msJ") == ["تِ"]
    assert taxonomy.problems == []


def test_bad_rows_are_reported_and_stop_nothing(tmp_path):
    taxonomy = extended(
        tmp_path,
        verb_patterns="pattern,perfect,imperfect\n3xx,FaEa,aFoEuL\n",
        verb_stems="rule,change\nno arrow,aEvL\n",
        verb_affixes="tense,persons,suffix\nP,1s,ـتُ\n",
        verb_irregular="lemma,code,root,stems,vowel\nأَتَى,V9-h2y,أتي,Y,tiy\n",
    )
    assert taxonomy.inflect("قال", "V3au-1w3").cell("aP1p") == ["قُلْنَا"]
    assert [(problem.file.parent, problem.line) for problem in taxonomy.problems] == [(tmp_path.resolve(), 2)] * 4


CODES = st.lists(st.sampled_from([*"$V-1234hwynG 6", "V3au-", "V65", "V41-", "FaEaLa", "123"]), max_size=7).map("".join)


@SEEDED
@given(st.one_of(st.text(max_size=20), CODES))
def test_any_text_is_a_code_or_a_clear_error(text):
    with suppress(wb.WorkbenchError):
        code = VERBS.parse(text)
        assert VERBS.parse(str(code)) == code
        assert VERBS.describe(text).arabic


@SEEDED
@given(st.text("اأآءئوىيتنمسدةًَُِّْ", max_size=7))
def test_every_class_offered_for_any_word_conjugates_it(word):
    try:
        choices = VERBS.fitting(word)
    except wb.WorkbenchError:
        return
    for choice in choices:
        assert VERBS.choice(choice.perfect, str(choice.code)) == choice


@SEEDED
@given(st.text("ءويتندصكر", min_size=4, max_size=4), st.sampled_from(sorted(VERBS.tables.patterns)))
def test_any_root_that_takes_a_pattern_is_encoded_back(root, pattern):
    try:
        lemma, code = VERBS.from_root(root[: len(VERBS.tables.patterns[pattern].slots)], pattern)
    except CodeError:
        return
    paradigm = VERBS.inflect(lemma, code)
    assert code in VERBS.encode(lemma, paradigm.cell("aI3msN")[0])
    assert all(normalize(form.text) == form.text and not any(map(str.isascii, form.text)) for form in paradigm)


@pytest.mark.parametrize("root", ["مدّ", "م.د.د", "م، د، د"])
def test_a_verbs_root_is_typed_as_any_other_root_is(root):
    assert VERBS.from_root(root, "X") == VERBS.from_root("مدد", "X")
