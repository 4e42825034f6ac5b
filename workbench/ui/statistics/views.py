"""What each view of the statistics shows, and which entries stand behind its counts."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import pandas as pd

from workbench.inflection.taxonomy import Taxonomy
from workbench.language import Label, tr
from workbench.statistics import rarities
from workbench.statistics.census import WEIGHTS, Selection
from workbench.statistics.summary import FIRST_PLURAL, Statistics
from workbench.statistics.tables import ALL, LEVELS, PORTIONS, TREE
from workbench.ui import charts
from workbench.ui.charts.vocabulary import UNITS, named, pattern_name
from workbench.ui.exhibit import Drill, Exhibit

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


def _patterns_named(exhibit: Exhibit, *columns: str) -> Exhibit:
    """The same exhibit, with the plural patterns of some columns in Arabic script too."""
    return replace(exhibit, formats=dict.fromkeys(columns, pattern_name))


def table1(statistics: Statistics, plural: str = FIRST_PLURAL, endings: bool = True) -> list[Exhibit]:
    table = statistics.table1(plural)
    if "paper" in table:
        note = tr("The paper's counts are of its own 3,198 nouns.")
    else:
        note = tr("The paper has no counts for it.")
    if endings:
        note = tr("Each singular pattern is summed (ending “all”), then split by ending; 00 is none.") + " " + note
    elif len(table):
        table = table.drop_duplicates("singular", ignore_index=True).drop(columns="ending")
    drills = _by(statistics.selection.where(plural=plural), *[key for key in ("singular", "ending") if key in table])
    title = tr("Table 1 for {plural}", plural=pattern_name(plural))
    return [
        Exhibit(f"table1-{plural}", title, note, table, drills, lambda: charts.taxonomy.table1_chart(table, plural))
    ]


def overview(statistics: Statistics) -> list[Exhibit]:
    table, broken = statistics.overview(), statistics.selection.broken

    def drill(row: Mapping[Hashable, Any]) -> pd.DataFrame:
        if row["measure"] in LEVELS:
            return broken.frame.drop_duplicates(LEVELS[row["measure"]])
        return broken.where(**PORTIONS[row["measure"]]).frame

    title = tr("Counts beside the paper's")
    note = tr(
        "Broken plurals only. A pair is a singular pattern with a plural pattern; a triple adds the root code; "
        "a class adds the ending and the gender."
    )
    return [Exhibit("counts", title, note, table, {"ours": drill}, lambda: charts.taxonomy.overview_chart(table))]


def plural_patterns(statistics: Statistics) -> list[Exhibit]:
    table, title = statistics.plural_patterns(), TITLES["Plural patterns"]
    note = tr("A lemma with several broken plurals has an entry for each.")
    drills = _by(statistics.selection.broken, "plural")
    return [Exhibit("plural-patterns", title, note, table, drills, lambda: charts.taxonomy.ranking_chart(title, table))]


def singular_by_plural(statistics: Statistics) -> list[Exhibit]:
    table, title = statistics.singular_by_plural(), tr("Singular pattern × plural pattern")
    note = tr(
        "Plural patterns in rows, singular patterns in columns. Cells count {unit}.", unit=UNITS[statistics.weight]
    )
    drills = _cells(statistics.selection.broken, table)
    exhibit = Exhibit(
        "singular-by-plural",
        title,
        note,
        _flat(table),
        drills,
        lambda: charts.taxonomy.cross_chart(title, table, pattern_name),
    )
    return [_patterns_named(exhibit, "plural")]


def root_alternations(statistics: Statistics) -> list[Exhibit]:
    table, title = statistics.root_alternations(), TITLES["Root alternations"]
    note = tr("In a root code, a digit copies that letter of the singular's root, and h is a hamza.")
    drills = _by(statistics.selection.broken, "root")
    return [
        Exhibit("root-alternations", title, note, table, drills, lambda: charts.taxonomy.ranking_chart(title, table))
    ]


def class_sizes(statistics: Statistics, level: str = "classes") -> list[Exhibit]:
    table, title = statistics.class_sizes(level), tr("Sizes of the {level}", level=named(level))
    single = (table["entries"] == 1).sum()
    note = tr("There are {count:,}, of which {single:,} with a single entry.", count=len(table), single=single)
    drills = _by(statistics.selection, str(table.columns[0]))
    return [Exhibit(f"sizes-{level}", title, note, table, drills, lambda: charts.taxonomy.sizes_chart(table, level))]


def verb_classes(statistics: Statistics) -> list[Exhibit]:
    table, title = statistics.verb_classes(), tr("Verb pattern × root class")
    note = tr("Root classes in rows, pattern classes in columns. Cells count {unit}.", unit=UNITS[statistics.weight])
    drills = _cells(statistics.selection.where(kind="verb"), table)
    name = partial(_verb_class, statistics.census.taxonomy)
    headings = {column: name(column) for column in table.columns}
    return [
        Exhibit(
            "verb-classes",
            title,
            note,
            _flat(table),
            drills,
            lambda: charts.taxonomy.cross_chart(title, table, name_column=name),
            headings=headings,
        )
    ]


def _verb_class(taxonomy: Taxonomy, name: str) -> Label:
    """In English a class has its form beside it, and in Arabic it goes by its pattern, with form I's imperfect."""
    pattern = taxonomy.verbs.tables.patterns[name.removeprefix("V")]
    perfect, imperfect = taxonomy.verbs.pattern_in_arabic(pattern.name).split()
    english = f"{name} ({pattern.form})"
    if pattern.assimilates:
        return Label(english, pattern.label.arabic)
    return Label(english, f"{perfect} {imperfect}" if pattern.form == "I" else perfect)


def tree(statistics: Statistics) -> list[Exhibit]:
    table = statistics.tree()
    note = tr("Each plural pattern divides by singular pattern, then by root code, then by ending and gender.")
    drills = _by(statistics.selection.broken, *TREE)
    exhibit = Exhibit("tree", TITLES["Tree of classes"], note, table, drills, lambda: charts.taxonomy.tree_chart(table))
    return [_patterns_named(exhibit, "plural")]


def predictability(statistics: Statistics) -> list[Exhibit]:
    table = statistics.predictability()
    note = tr(
        "Each lemma in turn is held out, and its plural pattern is predicted from the other lemmas that are like it. "
        "The bits measure the surprise: 0 is certainty, and each bit is a choice between two."
    )
    title = tr("How well the singular predicts the plural")
    by_singular = Exhibit(
        "entropy-by-singular",
        tr("Entropy for each singular pattern"),
        tr("This describes the entries themselves. Where the entropy is high, plurals must be learned word by word."),
        statistics.entropy_by_singular(),
        _by(statistics.selection.broken, "singular", "ending"),
    )
    return [
        Exhibit("entropy", title, note, table, draw=lambda: charts.taxonomy.entropy_chart(table)),
        _patterns_named(by_singular, "best_guess"),
    ]


def likely_mistakes(statistics: Statistics) -> list[Exhibit]:
    note = tr(
        "Your entries and unread ones that contradict a read entry, or do what like words all but never do. "
        "Click a lemma to correct it."
    )
    return [Exhibit("likely-mistakes", TITLES[MISTAKES], note, statistics.likely_mistakes())]


def rare_classes(statistics: Statistics) -> list[Exhibit]:
    selection = statistics.selection
    everything = Selection(selection.census, selection.census.frame)
    return [
        Exhibit(
            "unlike-codes",
            tr("Like words coded differently"),
            tr(
                "Lemmas of the same shape and the same plural or verb pattern have another code at least "
                "{times} times as often. Most of these are true exceptions.",
                times=rarities.MAJORITY,
            ),
            statistics.unlike_codes(),
            {"usual_entries": lambda row: rarities.like_words(selection, row["lemma"], row["code"]).frame},
        ),
        Exhibit(
            "lone-classes",
            tr("One-member classes"),
            tr("No other entry of the lexicon is in these classes. Those alone even in their triple come first."),
            statistics.lone_classes(),
            {"triple_entries": lambda row: everything.where(triple=row["triple"]).frame},
        ),
    ]


#: The views by their names in the menu. Two take an option: Table 1 a plural pattern, class sizes a level.
VIEWS: dict[str, Callable[..., list[Exhibit]]] = {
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
TITLES = {
    title.english: title
    for title in (
        *(tr("Table 1"), tr("Counts"), tr("Plural patterns"), tr("Singular × plural"), tr("Root alternations")),
        *(tr("Class sizes"), tr("Verb classes"), tr("Tree of classes"), tr("Predictability"), tr("Rare classes")),
        *(tr("Likely mistakes"), tr("Class edits")),
    )
}
