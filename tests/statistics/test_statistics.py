"""The statistics of a lexicon small enough to count by eye, and of the core."""

import math
from dataclasses import replace

import pytest

import workbench as wb
from workbench.statistics.changes import Comparison, changed_forms, entries_then_and_now
from workbench.statistics.mistakes import dismissal
from workbench.statistics.summary import Statistics

SMALL = [
    ("بَرْغَش", "FvEvLvB-FaEaaLiB-1234", "no", 10),
    ("زَنْبَق", "FvEvLvB-FaEaaLiB-1234", "no", 10),
    ("قُنْزُعَة", "FvEvLvB-FaEaaLiB-1234", "no", 20),
    ("بَاشِق", "FvvEvL-FaEaaLiB-1w23", "no", 160),
    ("نَاسِك", "FvvEvL-FuEEaaL-123", "yes", 5),
    ("زَقَبَ", "V3au-123", "", 1),
]


@pytest.fixture(scope="module", autouse=True)
def plurals_spelled_once(core_ws):
    """Each copy of the workspace then finds them in its cache."""
    core_ws.lexicon.to_frame()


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


def test_predictability_is_measured_on_held_out_lemmas(small):
    table = small.predictability().set_index("known")
    # Held out, a FaEaaLiB faces three like it and one other, and the FuEEaaL four others; each count is smoothed.
    assert table.bits["nothing"] == pytest.approx(-0.8 * math.log2(4 / 6) - 0.2 * math.log2(0.5 / 5))
    # Humanness tells نَاسِك apart only once it has been seen, and بَاشِق has only نَاسِك to go by.
    assert table.best_guess_share[["nothing", "+ humanness"]].tolist() == [80, 60]


def test_a_term_is_counted_as_no_kind_of_word(small, ws):
    before = small.overview()
    ws.lexicon.add(wb.Entry("قَلَم بَاب", ws.encode_noun("قَلَم بَاب", "أَقْلَام بَاب")[0], provenance="mine"))
    assert small.overview().equals(before)
    assert small.likely_mistakes().empty


def test_figures_follow_the_lexicon(small, ws):
    assert len(small.entries(plural="FaEaaLiB")) == 4
    ws.lexicon.remove(ws.lexicon.by_lemma("زَنْبَق")[0])
    assert len(small.entries(plural="FaEaaLiB")) == 3


def test_only_live_entries_count_unless_the_scope_is_widened(small, ws):
    rare = wb.Entry("عَنْبَس", "FvEvLvB-FaEaaLiB-1234", status="obsolete", provenance="mine")
    ws.lexicon.add(rare, wb.Entry("زَعْنَف", "FvEvLvB-FaEaaLiB-1234", provenance="mine", checked="user"))
    scopes = {scope: small.filtered(source="mine", scope=scope) for scope in ("live", "checked", "all")}
    assert {scope: s.table1().entries.iloc[-1] for scope, s in scopes.items()} == {"live": 5, "checked": 1, "all": 6}
    assert small.counted().english.startswith("Counting 7 live entries with source “mine”")
    listed = scopes["all"].entries().set_index("lemma")[["status", "checked"]]
    assert listed.loc[["عَنْبَس", "زَعْنَف"]].to_numpy().tolist() == [["rare", "nobody"], ["live", "user"]]
    assert "Counting 7 live entries" in small._repr_html_()


TABLES = (
    "overview table1 plural_patterns singular_by_plural verb_classes root_alternations class_sizes tree "
    "predictability entropy_by_singular likely_mistakes lone_classes unlike_codes entries"
)


def test_an_empty_table_says_why(small, ws):
    assert "none has a broken plural" in repr(small.filtered(source="mine", pos="V").plural_patterns())
    assert "no live entries with source “mine” and pos “A”" in repr(small.filtered(source="mine", pos="A").tree())
    for name in TABLES.split():
        table = getattr(small.filtered(source="<nowhere>"), name)()
        assert table.empty
        assert "No entry has the source “&lt;nowhere&gt;”" in table._repr_html_()
    ws.lexicon.remove(*ws.lexicon)
    for name in TABLES.split():
        assert getattr(ws.statistics(), name)().attrs["why"] == "The lexicon has no entries yet."
    assert "no entries yet" in ws.statistics()._repr_html_()


SEEDED = {
    "root code": wb.Entry("بَاسِق", "FvvEvL-FaEaaLiB-h123"),
    "plural": wb.Entry("قَلَم", "FvEvL-FuEuuL-123", "pen"),
    "imperfect": wb.Entry("زَقَبَ", "V3aa-123"),
    "gender": wb.Entry("مَزْبَدَة", "N0ap-m-aAt", human="no", root="زبد"),
    "humanness": wb.Entry("مُزَبِّد", "N000-m-uwn", human="no"),
    "declension": wb.Entry("تَزْبِيد", "N000-m-dip", root="زبد"),
    "vowels": wb.Entry("مِدْرَسَة", "N0ap-f-aAt", "school"),
    "lemma": wb.Entry("أَقْلَام", "N000-m", "pens", root="قلم"),
    "root": wb.Entry("زَبْدَن", "N000-m", root="شرف"),
}


def test_mistakes_seeded_among_right_entries_are_listed_until_dismissed(small, ws):
    assert "does not mean that every entry is right" in small.likely_mistakes().attrs["why"]
    ws.lexicon.add(*(replace(entry, provenance="mine", checked="user") for entry in SEEDED.values()))
    listed = small.likely_mistakes().set_index("lemma")
    assert listed.doubt.to_dict() == {entry.lemma: doubt for doubt, entry in SEEDED.items()}
    assert "أَقْلَام" in listed.why["قَلَم"]
    ws.review.reject(dismissal("قَلَم", listed.code["قَلَم"], "plural"))
    assert set(listed.index) - set(small.likely_mistakes().lemma) == {"قَلَم"}


def test_rare_classes(small, ws):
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
        (lambda s: s.filtered(scope="nowhere"), "nowhere"),
        (lambda s: s.filtered(weight="mass"), "frequency"),
        (lambda s: s.class_sizes("families"), "triples"),
        (lambda s: s.entries(colour="red"), "colour"),
    ],
)
def test_bad_arguments_are_named(core_ws, call, named):
    with pytest.raises(wb.WorkbenchError, match=named):
        call(Statistics(core_ws.lexicon))


def changed_entries(ws, old):
    comparison = Comparison(entries_then_and_now(ws.lexicon, old).values(), old, ws.taxonomy, ws.lexicon.cache_folder)
    comparison.advance()
    return comparison.table()


def test_an_edit_of_a_class_shows_as_old_and_new_forms(ws):
    baseline = ws.accepted_classes()
    assert changed_entries(ws, baseline.taxonomy()).empty
    (ws.path / "classes" / "plural_patterns.csv").write_text("pattern,number,declension\nFuEaL,q,diptote\n")
    changed = changed_entries(ws, baseline.taxonomy())
    assert "غُرْفَة" in set(changed.lemma)
    assert changed.code.str.contains("-FuEaL-").all()
    forms = changed_forms(ws.lexicon.by_lemma("غُرْفَة"), baseline.taxonomy(), ws.taxonomy).set_index("tag")
    assert forms.loc["qiN", ["old", "new"]].tolist() == ["غُرَفٌ", "غُرَفُ"]
    assert "qDN" not in forms.index
    baseline.accept(ws.taxonomy)
    assert changed_entries(ws, ws.accepted_classes().taxonomy()).empty


def test_entries_that_an_edit_breaks_are_listed_with_the_reason(ws):
    old = ws.accepted_classes().taxonomy()
    ws.lexicon.add(wb.Entry("زُقْبَة", "FvEvL-FuEaL-123"))
    (ws.path / "classes" / "plural_patterns.csv").write_text("pattern,number,declension,removed\nFuEaL,,,yes\n")
    problems = changed_entries(ws, old).set_index("lemma").problem
    assert "FuEaL" in problems["غُرْفَة"]
    assert "FuEaL" in problems["زُقْبَة"]
