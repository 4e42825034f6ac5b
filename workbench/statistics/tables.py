"""Counts of patterns, root codes and classes. ``share`` is a percentage of the selection's weight."""

from collections.abc import Collection, Hashable
from functools import cache
from pathlib import Path
from typing import Any

import pandas as pd

from workbench.arguments import require_choice
from workbench.errors import WorkbenchError
from workbench.files.table import read_table
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.results import messages
from workbench.statistics.census import Census, Selection

#: The census column that tells apart the members of each level of the taxonomy.
LEVELS = {"plural patterns": "plural", "pairs": "pair", "triples": "triple", "classes": "inflection"}
#: The broken-plural entries that each count of entries covers.
PORTIONS: dict[str, dict[str, object]] = {
    "entries": {},
    "entries with a triliteral plural": {"slots": 3},
    "entries with a quadriliteral plural": {"slots": 4},
}
#: The ending in a row of Table 1 that sums a singular pattern, and the pattern in the row that sums the table.
ALL = "all"
TREE = ("plural", "singular", "root", "inflection")


@cache
def _published() -> dict[tuple[str, str, str], int]:
    rows = read_table(Path(__file__).with_name("published.csv")).rows
    return {(row["measure"], row["plural"], row["singular"]): int(row["count"]) for row in rows}


def with_examples(table: pd.DataFrame, selection: Selection) -> pd.DataFrame:
    """A tally with each row's best entry as an example, as dictionaries cite it, and who has checked it."""
    best, taxonomy = selection.census.frame.loc[table["best"].dropna().unique()], selection.census.taxonomy
    examples = pd.DataFrame(
        [(entry.headword, next(iter(entry.plurals(taxonomy)), ""), entry.gloss) for entry in best["entry"]],
        index=best.index,
        columns=["example", "example_plural", "gloss"],
    ).assign(checked=best["checked"])
    return table.drop(columns="best").join(
        examples.reindex(table["best"]).astype(object).fillna("").set_axis(table.index)
    )


def overview(selection: Selection) -> pd.DataFrame:
    """The numbers of broken-plural entries, patterns, pairs, triples and classes, beside the paper's."""
    broken = selection.broken
    ours = {measure: len(broken.where(**values).frame) for measure, values in PORTIONS.items()}
    ours |= {measure: broken.frame[column].nunique() for measure, column in LEVELS.items()}
    rows = [(measure, count, _published()[measure, "", ""]) for measure, count in ours.items()]
    return pd.DataFrame(rows if ours["entries"] else [], columns=["measure", "ours", "paper"])


def table1(selection: Selection, plural: str) -> pd.DataFrame:
    """The singular patterns of one plural pattern, each summed and then split by ending, and the total."""
    taxonomy = selection.census.taxonomy
    if plural not in taxonomy.nouns.tables.plurals:
        raise WorkbenchError(
            tr("The plural pattern {plural} is unknown. Take one from classes/plural_patterns.csv.", plural=plural[:40])
        )
    chosen = selection.where(plural=plural)
    paper = {singular: count for (_, pattern, singular), count in _published().items() if pattern == plural}
    endings = chosen.tally("singular", "ending").to_dict("records")
    nothing: dict[Hashable, Any] = dict.fromkeys([*chosen.measures, "share"], 0)
    sums = {row["singular"]: row for row in chosen.tally("singular").to_dict("records")}
    rows = []
    for singular in dict.fromkeys([*sums, *paper]):
        parts = [row for row in endings if row["singular"] == singular]
        whole = {
            **sums.get(singular, nothing),
            "singular": singular,
            "paper": paper.get(singular, 0 if paper else None),
        }
        rows += [whole | {"ending": parts[0]["ending"]}] if len(parts) == 1 else [whole | {"ending": ALL}, *parts]
    total: dict[Hashable, Any] = {measure: chosen.frame[measure].sum() for measure in chosen.measures}
    share = 100.0 if total[chosen.weight] else None
    rows.append({"singular": ALL, "ending": ALL, **total, "share": share, "paper": sum(paper.values()) or None})
    table = pd.DataFrame(rows, columns=["singular", "ending", *chosen.measures, "share", "paper", "best"])
    table = table.astype({"paper": "Int64", "share": float})
    table.insert(len(table.columns) - 1, "paper_share", 100 * table["paper"] / (sum(paper.values()) or 1))
    table = with_examples(table if paper else table.drop(columns=["paper", "paper_share"]), selection)
    return table if sums else table.head(0)


def plural_patterns(selection: Selection) -> pd.DataFrame:
    """The broken-plural patterns."""
    taxonomy = selection.census.taxonomy
    table = with_examples(selection.broken.tally("plural"), selection)
    table.insert(1, "arabic", [taxonomy.nouns.pattern_in_arabic(pattern) for pattern in table["plural"]])
    return table


def cross(selection: Selection, rows: str, columns: str) -> pd.DataFrame:
    """The weight of each combination of two census columns, the heaviest row and column first."""
    table = selection.tally(rows, columns).pivot(index=rows, columns=columns, values=selection.weight).fillna(0)
    table = table.round().astype(int)
    by_row, by_column = (table.sum(axis=axis).sort_values(ascending=False, kind="stable") for axis in (1, 0))
    table = table.loc[by_row.index, by_column.index]
    table.attrs["weight"] = selection.weight
    return table


def root_alternations(selection: Selection) -> pd.DataFrame:
    """The root codes of broken plurals, with what each does to the root."""
    taxonomy = selection.census.taxonomy
    table = with_examples(selection.broken.tally("root"), selection)
    table.insert(1, "change", messages(map(taxonomy.nouns.describe_root, table["root"])))
    return table


def class_sizes(selection: Selection, level: str) -> pd.DataFrame:
    """The members of one of ``LEVELS``, or the "verb classes", with the running sum of their shares."""
    require_choice((*LEVELS, "verb classes"), level, tr("The level “{level}” is unknown.", level=level))
    chosen = selection.broken if level in LEVELS else selection.where(kind="verb")
    table = chosen.tally(LEVELS.get(level, "inflection"))
    table.insert(len(table.columns) - 1, "running_share", table["share"].cumsum())
    table = with_examples(table, selection)
    return table if level in LEVELS else table.drop(columns="example_plural")


def tree(selection: Selection) -> pd.DataFrame:
    """Plural pattern, singular pattern, root code and class: a row for each node, followed by those under it."""
    broken = selection.broken
    levels = [broken.tally(*TREE[:depth]).assign(depth=depth) for depth in range(1, len(TREE) + 1)]
    table = pd.concat(levels, ignore_index=True).fillna(dict.fromkeys(TREE, ""))
    paths = [tuple(filter(None, path)) for path in table[list(TREE)].to_numpy()]
    rank = {path: place for place, path in enumerate(paths)}
    order = sorted(rank.values(), key=lambda at: [rank[paths[at][:depth]] for depth in range(1, len(paths[at]) + 1)])
    table = table.take(order).reset_index(drop=True)
    return with_examples(table[["depth", *TREE, *broken.measures, "share", "best"]], selection)


def plurals(entries: Collection[Entry], census: Census) -> list[str]:
    """Each entry's plural; "" for a verb."""
    return ["" if entry.pos == "V" else form for entry, form in zip(entries, census.forms(entries), strict=True)]


def listing(rows: pd.DataFrame, census: Census) -> pd.DataFrame:
    """Rows of a census as a list of entries to read."""
    texts = ["code", "gloss", "human", "provenance", "status", "checked"]
    table = rows[["lemma", *texts[:3], "frequency", *texts[3:]]].astype(dict.fromkeys(texts, object))
    table.insert(1, "plural", plurals(rows["entry"], census))
    return table.reset_index(drop=True)
