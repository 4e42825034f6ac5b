"""What each view of the statistics shows, and which entries stand behind its counts."""

from collections.abc import Callable, Hashable, Mapping
from typing import Any

import pandas as pd

from workbench.statistics import rarities
from workbench.statistics.census import WEIGHTS, Selection
from workbench.statistics.summary import FIRST_PLURAL, Statistics
from workbench.statistics.tables import ALL, LEVELS, PORTIONS, TREE
from workbench.ui.charts import taxonomy as charts
from workbench.ui.charts.base import Chart
from workbench.ui.panel import Drill, Panel

MISTAKES = "Likely mistakes"


def _by(selection: Selection, *keys: str) -> dict[str, Drill]:
    """Drills for a tally whose columns are named as in the census."""

    def drill(row: Mapping[Hashable, Any]) -> pd.DataFrame:
        return selection.where(**{key: row[key] for key in keys if row[key] not in ("", ALL)}).frame

    return dict.fromkeys(WEIGHTS, drill)


def _cells(selection: Selection, table: pd.DataFrame) -> dict[str, Drill]:
    """Drills for a table that crosses two census columns."""
    rows, columns = str(table.index.name), str(table.columns.name)

    def drill(column: str) -> Drill:
        return lambda row: selection.where(**{rows: row[rows], columns: column}).frame

    return {column: drill(column) for column in table.columns}


def _flat(table: pd.DataFrame) -> pd.DataFrame:
    return table.reset_index() if len(table) else table


def table1(statistics: Statistics, plural: str = FIRST_PLURAL, endings: bool = True) -> list[Panel]:
    table = statistics.table1(plural)
    note = "Each singular pattern is summed (ending “all”), then split by ending; 00 is none. " * endings
    if len(table) and not endings:
        table = table.drop_duplicates("singular", ignore_index=True).drop(columns="ending")
    note += "The paper's counts are of its own 3,198 nouns." if "paper" in table else "The paper has no counts for it."
    drills = _by(statistics.selection.where(plural=plural), *("singular", "ending")[: 1 + endings])
    title = f"Table 1 for {charts.pattern_name(plural)}"
    return [Panel(f"table1-{plural}", title, note, table, drills, lambda: charts.table1_chart(table, plural))]


def overview(statistics: Statistics) -> list[Panel]:
    table, broken = statistics.overview(), statistics.selection.broken

    def drill(row: Mapping[Hashable, Any]) -> pd.DataFrame:
        if row["measure"] in LEVELS:
            return broken.frame.drop_duplicates(LEVELS[row["measure"]])
        return broken.where(**PORTIONS[row["measure"]]).frame

    note = (
        "Broken plurals only. A pair is a singular pattern with a plural pattern; a triple adds the root code; "
        "a class adds the ending and the gender."
    )
    return [
        Panel("counts", "Counts beside the paper's", note, table, {"ours": drill}, lambda: charts.overview_chart(table))
    ]


def plural_patterns(statistics: Statistics) -> list[Panel]:
    table, title = statistics.plural_patterns(), "Plural patterns"
    note = "A lemma with several broken plurals has an entry for each."
    drills = _by(statistics.selection.broken, "plural")
    return [Panel("plural-patterns", title, note, table, drills, lambda: charts.ranking_chart(title, table))]


def singular_by_plural(statistics: Statistics) -> list[Panel]:
    table, title = statistics.singular_by_plural(), "Singular pattern × plural pattern"
    note = f"Plural patterns in rows, singular patterns in columns. Cells count {charts.UNITS[statistics.weight]}."
    drills = _cells(statistics.selection.broken, table)

    def draw() -> Chart:
        return charts.cross_chart(title, table, charts.pattern_name)

    return [Panel("singular-by-plural", title, note, _flat(table), drills, draw)]


def root_alternations(statistics: Statistics) -> list[Panel]:
    table, title = statistics.root_alternations(), "Root alternations"
    note = "In a root code, a digit copies that letter of the singular's root, and h is a hamza."
    drills = _by(statistics.selection.broken, "root")
    return [Panel("root-alternations", title, note, table, drills, lambda: charts.ranking_chart(title, table))]


def class_sizes(statistics: Statistics, level: str = "classes") -> list[Panel]:
    table = statistics.class_sizes(level)
    note = f"There are {len(table):,}, of which {(table['entries'] == 1).sum():,} with a single entry."
    drills = _by(statistics.selection, str(table.columns[0]))
    return [
        Panel(f"sizes-{level}", f"Sizes of the {level}", note, table, drills, lambda: charts.sizes_chart(table, level))
    ]


def verb_classes(statistics: Statistics) -> list[Panel]:
    table, title = statistics.verb_classes(), "Verb pattern × root class"
    note = f"Root classes in rows, pattern classes in columns. Cells count {charts.UNITS[statistics.weight]}."
    drills = _cells(statistics.selection.where(kind="verb"), table)
    return [Panel("verb-classes", title, note, _flat(table), drills, lambda: charts.cross_chart(title, table))]


def tree(statistics: Statistics) -> list[Panel]:
    table = statistics.tree()
    note = "Each plural pattern divides by singular pattern, then by root code, then by ending and gender."
    drills = _by(statistics.selection.broken, *TREE)
    return [Panel("tree", "The tree of classes", note, table, drills, lambda: charts.tree_chart(table))]


def predictability(statistics: Statistics) -> list[Panel]:
    table = statistics.predictability()
    note = (
        "The conditional entropy of the plural pattern: 0 bits is certainty, and each bit is a choice between two. "
        "The best guess is a group's commonest pattern. Both are measured on the entries themselves, so many small "
        "groups flatter them."
    )
    title = "How well the singular predicts the plural"
    return [
        Panel("entropy", title, note, table, draw=lambda: charts.entropy_chart(table)),
        Panel(
            "entropy-by-singular",
            "Entropy for each singular pattern",
            "Where the entropy is high, the plural has to be learned word by word.",
            statistics.entropy_by_singular(),
            _by(statistics.selection.broken, "singular", "ending"),
        ),
    ]


def likely_mistakes(statistics: Statistics) -> list[Panel]:
    note = (
        "Your entries and unread ones that contradict a read entry, or do what like words all but never do. "
        "Click a lemma to correct it."
    )
    return [Panel("likely-mistakes", MISTAKES, note, statistics.likely_mistakes())]


def rare_classes(statistics: Statistics) -> list[Panel]:
    selection = statistics.selection
    everything = Selection(selection.census, selection.census.frame)
    return [
        Panel(
            "unlike-codes",
            "Like words coded differently",
            f"Lemmas of the same shape and the same plural or verb pattern have another code at least "
            f"{rarities.MAJORITY} times as often. Most of these are true exceptions.",
            statistics.unlike_codes(),
            {"usual_entries": lambda row: rarities.like_words(selection, row["lemma"], row["code"]).frame},
        ),
        Panel(
            "lone-classes",
            "One-member classes",
            "No other entry of the lexicon is in these classes. Those alone even in their triple come first.",
            statistics.lone_classes(),
            {"triple_entries": lambda row: everything.where(triple=row["triple"]).frame},
        ),
    ]


#: The views by their names in the menu. Two take an option: Table 1 a plural pattern, class sizes a level.
VIEWS: dict[str, Callable[..., list[Panel]]] = {
    "Table 1": table1,
    "Counts": overview,
    "Plural patterns": plural_patterns,
    "Singular × plural": singular_by_plural,
    "Root alternations": root_alternations,
    "Class sizes": class_sizes,
    "Verb classes": verb_classes,
    "Tree of classes": tree,
    "Predictability": predictability,
    "Rare classes": rare_classes,
    MISTAKES: likely_mistakes,
}
IN_ARABIC = {
    "Table 1": "الجدول ١",
    "Counts": "الأعداد",
    "Plural patterns": "أوزان الجمع",
    "Singular × plural": "المفرد والجمع",
    "Root alternations": "تغيّر الجذر",
    "Class sizes": "الأحجام",
    "Verb classes": "الأفعال",
    "Tree of classes": "الشجرة",
    "Predictability": "التوقّع",
    "Rare classes": "النوادر",
    MISTAKES: "أخطاء محتملة",
    "Class edits": "التعديلات",
}
