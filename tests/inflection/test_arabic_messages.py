"""A refusal of the engines says in Arabic all that it says in English."""

import re

import pytest

import workbench as wb
from workbench.errors import WorkbenchError
from workbench.inflection.generate import explain, generate
from workbench.inflection.taxonomy import shipped_taxonomy

#: Codes have capitals, digits or hyphens, and file names a dot.
ENGLISH = re.compile(r"(?<![\w./-])[A-Z]?[a-z]{3,}(?![\w./-])")


@pytest.mark.parametrize(
    ("lemma", "code", "named"),
    [
        ("كِتَاب", "N300-m-FvEvL-FuEuL-123", "FvEvvL"),
        ("كِتَاب", "N300-m-FvEvvL-FuEuX-123", "FuEuL"),
        ("كِتَاب", "N300-m-FvEvvL-FuEuL-1234", "1234"),
        ("كِتَاب", "N3ap-m-FvEvvL-FuEuL-123", "00"),
        ("كِتَاب", "N300-m--", "N0ap-f-aAt"),
        ("قَالَ", "V3au-122", "V3au-1w3"),
        ("كَتَبَ", "V62-123", "V3au-123"),
        ("كَتَبَ", "V3au-1234", "1w3"),
        ("كَتَبَ", "Q1", "V3au-123"),
    ],
)
def test_a_refused_code_names_the_remedy_in_arabic(lemma, code, named):
    with pytest.raises(WorkbenchError) as refused:
        wb.inflect(lemma, code)
    assert named in refused.value.arabic and not ENGLISH.findall(refused.value.arabic)


def test_a_missing_form_is_named_in_arabic():
    with pytest.raises(WorkbenchError) as refused:
        generate("كِتَاب", "FvEvvL-FuEuL-123", mood="jussive")
    assert "مجزوم" in refused.value.arabic and not ENGLISH.findall(refused.value.arabic)


@pytest.mark.parametrize(("lemma", "code"), [("قَاضِي", "N000-g-uwn-aAt"), ("رَمَى", "V3ai-12y")])
def test_every_step_is_explained_in_arabic(lemma, code):
    reasons = {move.reason for form in wb.inflect(lemma, code) for move in explain(lemma, code, tag=form.tag).moves}
    assert [reason for reason in reasons if not reason.arabic or ENGLISH.search(reason.arabic)] == []


def test_a_verb_form_is_named_by_its_pattern():
    label = shipped_taxonomy().verbs.form_label
    assert [label(form).arabic for form in ("I", "VIII", "X", "Iq")] == ["فَعَلَ", "اِفْتَعَلَ", "اِسْتَفْعَلَ", "فَعْلَلَ"]
