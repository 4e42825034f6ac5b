"""The statistics of a lexicon small enough to count by eye, and of the core."""

import math

import pytest

import workbench as wb
from workbench.study.statistics.changes import changed_entries, changed_forms, entries_then_and_now
from workbench.study.statistics.summary import Statistics

SMALL = [
    ("بَرْغَش", "FvEvLvB-FaEaaLiB-1234", "no", 10),
    ("زَنْبَق", "FvEvLvB-FaEaaLiB-1234", "no", 10),
    ("قُنْزُعَة", "FvEvLvB-FaEaaLiB-1234", "no", 20),
    ("بَاشِق", "FvvEvL-FaEaaLiB-1w23", "no", 160),
    ("نَاسِك", "FvvEvL-FuEEaaL-123", "yes", 5),
    ("زَقَبَ", "V3au-123", "", 1),
]


@pytest.fixture
def small(ws):
    ws.lexicon.add(*(wb.Entry(*row[:2], "gloss", row[2], frequency=row[3], provenance="mine") for row in SMALL))
    return Statistics(ws.lexicon).filtered(source="mine")


def test_table_1_splits_by_ending_beside_the_papers_counts(small):
    table = small.table1().set_index(["singular", "ending"])
    assert table.loc["FvEvLvB", "entries"].to_dict() == {"all": 3, "00": 2, "ap": 1}
    assert table.loc[("FvEvLvB", "all"), ["share", "paper"]].tolist() == [75, 556]
    assert table.loc[("FvvEvL", "00"), ["example", "example_plural", "gloss"]].tolist() == ["بَاشِق", "بَوَاشِق", "gloss"]
    assert table.loc[("FvEvvL", "all"), ["entries", "paper"]].tolist() == [0, 197]
    assert table.loc[("all", "all"), ["entries", "paper"]].tolist() == [4, 985]
    assert "paper" not in small.table1("FuEEaaL")


def test_weights_and_filters(small):
    weighed = small.filtered(source="mine", weight="frequency").table1().set_index(["singular", "ending"])
    assert weighed.loc[("FvvEvL", "00"), ["frequency", "share"]].tolist() == [160, 80]
    assert small.filtered(source="mine", human=True).entries().lemma.tolist() == ["نَاسِك"]
    assert small.filtered(source="mine", gender="f").entries().plural.tolist() == ["قَنَازِع"]
    assert small.filtered(source="mine", pos="V").entries().lemma.tolist() == ["زَقَبَ"]


def test_the_levels_of_the_taxonomy(small):
    counts = small.overview().set_index("measure").loc[["plural patterns", "pairs", "triples", "classes"]]
    assert (counts.ours.tolist(), counts.paper.tolist()) == ([2, 3, 3, 4], [25, 75, 160, 300])
    assert small.singular_by_plural().loc["FaEaaLiB"].to_dict() == {"FvEvLvB": 3, "FvvEvL": 1}
    assert small.verb_classes().to_dict() == {"V3au": {"123": 1}}
    assert small.class_sizes().entries.tolist() == [2, 1, 1, 1]
    assert small.root_alternations().set_index("root").entries.to_dict() == {"1234": 3, "1w23": 1, "123": 1}
    tree = small.tree()
    assert list(zip(tree.depth, tree.entries, strict=True))[:6] == [(1, 4), (2, 3), (3, 3), (4, 2), (4, 1), (2, 1)]


def test_conditional_entropy(small):
    bits = small.predictability().set_index("known").bits
    assert bits["nothing"] == pytest.approx(-0.8 * math.log2(0.8) - 0.2 * math.log2(0.2))
    assert bits["singular pattern"] == pytest.approx(0.4)  # two of five entries face an even choice
    assert bits["+ humanness"] == 0


def test_figures_follow_the_lexicon(small, ws):
    assert len(small.entries(plural="FaEaaLiB")) == 4
    ws.lexicon.remove(ws.lexicon.by_lemma("زَنْبَق")[0])
    assert len(small.entries(plural="FaEaaLiB")) == 3


def test_likely_mistakes(small, ws):
    assert small.lone_classes().empty
    assert small.unlike_codes().empty
    ws.lexicon.add(wb.Entry("بَاسِق", "FvvEvL-FaEaaLiB-h123", provenance="mine"))
    assert small.lone_classes().lemma.tolist() == ["بَاسِق"]
    (odd,) = small.unlike_codes().itertuples()
    assert (odd.lemma, odd.differs_in, odd.usual_code[-4:]) == ("بَاسِق", "root code", "1w23")


@pytest.mark.parametrize(
    ("call", "named"),
    [
        (lambda s: s.table1("FaEiiL?"), "plural_patterns.csv"),
        (lambda s: s.filtered(source="nowhere"), "nowhere"),
        (lambda s: s.filtered(weight="mass"), "frequency"),
        (lambda s: s.class_sizes("families"), "triples"),
        (lambda s: s.entries(colour="red"), "colour"),
    ],
)
def test_bad_arguments_are_named(core_ws, call, named):
    with pytest.raises(wb.WorkbenchError, match=named):
        call(Statistics(core_ws.lexicon))


def test_an_edit_of_a_class_shows_as_old_and_new_forms(ws):
    baseline = ws.accepted_classes()
    assert changed_entries(ws.lexicon, baseline.taxonomy(), ws.taxonomy).empty
    (ws.path / "classes" / "plural_patterns.csv").write_text("pattern,number,declension\nFuEaL,q,diptote\n")
    changed = changed_entries(ws.lexicon, baseline.taxonomy(), ws.taxonomy)
    assert "غُرْفَة" in set(changed.lemma)
    assert changed.code.str.contains("-FuEaL-").all()
    forms = changed_forms(ws.lexicon.by_lemma("غُرْفَة"), baseline.taxonomy(), ws.taxonomy).set_index("tag")
    assert forms.loc["qiN", ["old", "new"]].tolist() == ["غُرَفٌ", "غُرَفُ"]
    assert "qDN" not in forms.index
    baseline.accept(ws.taxonomy)
    assert changed_entries(ws.lexicon, ws.accepted_classes().taxonomy(), ws.taxonomy).empty


def test_entries_that_an_edit_breaks_are_listed_with_the_reason(ws):
    old = ws.accepted_classes().taxonomy()
    ws.lexicon.add(wb.Entry("زُقْبَة", "FvEvL-FuEaL-123"))
    (ws.path / "classes" / "plural_patterns.csv").write_text("pattern,number,declension,removed\nFuEaL,,,yes\n")
    problems = (
        changed_entries(entries_then_and_now(ws.lexicon, old).values(), old, ws.taxonomy).set_index("lemma").problem
    )
    assert "FuEaL" in problems["غُرْفَة"]
    assert "FuEaL" in problems["زُقْبَة"]
