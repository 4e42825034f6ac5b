"""One form from named features, and its explanation."""

import pytest

import workbench as wb
from workbench.inflection.generate import explain, generate
from workbench.inflection.taxonomy import shipped_taxonomy
from workbench.script.normalize import normalize

SCHOOL = "مَدْرَسَة", "FvEvLvB-FaEaaLiB-1234"


@pytest.mark.parametrize(
    ("entry", "features", "form"),
    [
        (("نام", "V3ia-1w3"), {"person": 1}, "نِمْتُ"),
        (("زار", "V3au-1w3"), {"person": 1, "number": "dual", "gender": "feminine"}, "زُرْنَا"),
        (("زار", "V3au-1w3"), {"number": "plural", "gender": "f"}, "زُرْنَ"),
        (("رمى", "V3ai-12y"), {"mood": "jussive", "voice": "passive"}, "يُرْمَ"),
        (("رمى", "V3ai-12y"), {"tense": "imperative", "voice": "active"}, "اِرْمِ"),
        (("رمى", "V3ai-12y"), {"tense": "مضارع", "number": "جمع"}, "يَرْمُونَ"),
        (("أقام", "V61-1w3"), {"tag": "VN"}, "إِقَامَة"),
        (SCHOOL, {}, "مَدْرَسَةٌ"),
        (SCHOOL, {"number": "plural", "case": "genitive"}, "مَدَارِسَ"),
        (SCHOOL, {"number": "dual", "state": "construct", "case": "Accusative"}, "مَدْرَسَتَيْ"),
        (("مُعَلِّم", "N000-g-uwn-aAt"), {"number": "plural", "gender": "feminine"}, "مُعَلِّمَاتٌ"),
    ],
)
def test_generate_and_explain_agree(entry, features, form):
    assert generate(*entry, **features) == explain(*entry, **features).form == normalize(form)


@pytest.mark.parametrize(
    ("entry", "features", "message"),
    [
        (("ليس", "V3ia-1y3"), {"tense": "imperfect"}, "drop its tense"),
        (("كتب", "V3au-123"), {"tense": "perfect", "mood": "jussive"}, "never go together"),
        (("كتب", "V3au-123"), {"mood": "optative"}, "indicative, subjunctive"),
        (("كتب", "V3au-123"), {"aspect": "perfect"}, "“aspect” is unknown"),
        (("كتب", "V3au-123"), {"tag": "VN"}, "has no form VN"),
        (("كتب", "V3au-123"), {"tag": "aP1s", "person": 1}, "not both"),
        (SCHOOL, {"person": 1}, "drop its person"),
    ],
)
def test_impossible_features_are_named(entry, features, message):
    with pytest.raises(wb.WorkbenchError, match=message):
        generate(*entry, **features)


def test_a_hollow_verb_is_explained_stem_first():
    steps = explain("كان", "V3au-1w3", tag="aP1p").steps
    assert [step.kind for step in steps] == ["root", "stem", "stem", "stem", "suffix", "spelling"]
    assert [step.result for step in steps] == normalize("ك و ن|كَوَن|كَان|كُن|كُنْنَا|كُنَّا").split("|")
    assert "closed syllable" in steps[3].reason


def test_two_hamzas_merge_in_a_step_of_their_own():
    steps = explain("أكل", "V3au-h23", tag="aI1sN").steps
    assert [step.result for step in steps[-2:]] == ["أَأْكُلُ", "آكُلُ"]


@pytest.mark.parametrize(
    "entry",
    ["مدّ V3au-122", "رأى V3aa-1hy", "آمن V61-h23", "قرأ V3aa-12h", "يئس V3ia-yh3", "أحيا V61-1yy", "أذن V3ia-h23"],
)
def test_every_explanation_ends_in_the_usual_spelling(entry):
    verbs = shipped_taxonomy().verbs
    paradigm = verbs.inflect(*entry.split())
    for tag in {form.tag for form in paradigm}:
        for joined in False, True:
            found = verbs.explain(*entry.split(), tag, before_pronoun=joined)
            assert found.form == found.steps[-1].result == paradigm.cell(tag, before_pronoun=joined)[0]
