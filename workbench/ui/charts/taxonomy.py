"""Charts of the tables that ``Statistics`` returns."""

from collections.abc import Callable, Hashable, Iterator
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.collections import PolyCollection

from workbench.inflection.nouns.code import parse_code
from workbench.language import Message, Text, in_arabic, in_english, tr
from workbench.statistics.census import WEIGHTS
from workbench.statistics.tables import ALL, TREE
from workbench.ui.charts.arabic import label
from workbench.ui.charts.base import COLOURS, TALLEST, Chart, bar_chart, chart, colour_key, heat_map, near_side
from workbench.ui.charts.vocabulary import UNITS, named, pattern_name

_OURS, _PAPER = tr("this lexicon"), tr("the paper")
#: The title of an axis that lists a column of the census.
_AXES = {
    "plural": tr("plural pattern"),
    "singular": tr("singular pattern"),
    "root": tr("root code"),
    "inflection": tr("ending and gender"),
    "verb_pattern": tr("verb pattern"),
}
_MOST_BARS, _MOST_PAIRS = 12, 8
_MOST_ROWS, _MOST_COLUMNS = 13, 12
#: A box of the tree has room for its name if it has this many percent.
_ROOMY = 4
_GREY = "#999999"


def _weight(table: pd.DataFrame) -> str:
    return [name for name in WEIGHTS if name in table][-1]


def _with_total(title: Text, total: float, weight: str = "entries") -> Message:
    return tr("{title} ({total:,.0f} {unit})", title=title, total=total, unit=UNITS[weight])


def _percent_of(weight: str) -> Message:
    return tr("% of {unit}", unit=UNITS[weight])


def overview_chart(table: pd.DataFrame) -> Chart:
    """The size of the taxonomy at each level beside the paper's, from ``statistics.overview()``."""
    levels = table[~table["measure"].str.startswith("entries")]
    series: dict[str, list[float]] = {_OURS: levels["ours"].tolist(), _PAPER: levels["paper"].tolist()}
    title = _with_total(tr("The size of the taxonomy"), table["ours"].max())
    return bar_chart(title, list(map(named, levels["measure"])), series, tr("how many"), names_title=tr("level"))


def table1_chart(table: pd.DataFrame, plural: str) -> Chart:
    """The share and the count of each singular pattern, beside the paper's where it has any.

    ``table`` is what ``table1`` of the statistics gives for that ``plural`` pattern.

    >>> chart = table1_chart(ws.statistics().table1("FaEaaLiB"), "FaEaaLiB")
    """
    weight, sums = _weight(table), table[table["singular"] != ALL].drop_duplicates("singular")
    columns: dict[str, tuple[str, str]] = {_OURS: ("share", weight)}
    if "paper" in table:
        columns[_PAPER] = "paper_share", "paper"
    numbers = sums[[column for pair in columns.values() for column in pair]].astype(float)
    names: list[Text] = [f"{row.singular}  {row.example}" for row in sums.itertuples()]
    numbers, names = _fold(numbers, names, _MOST_PAIRS if "paper" in table else _MOST_BARS)
    title = tr("Singular patterns of {plural}", plural=pattern_name(plural))
    return bar_chart(
        _with_total(title, sums[weight].sum(), weight),
        names,
        {name: numbers[share].tolist() for name, (share, _) in columns.items()},
        _percent_of(weight),
        "{:.1f}%",
        names_title=_AXES["singular"],
        counts={name: numbers[count].tolist() for name, (_, count) in columns.items()},
    )


def ranking_chart(title: Text, table: pd.DataFrame) -> Chart:
    """The heaviest rows of ``plural_patterns()`` or ``root_alternations()``, each with its example."""
    top, weight, column = table.head(_MOST_BARS), _weight(table), str(table.columns[0])
    names = [
        tr(
            "{name}:  {singular} → {plural}",
            name=pattern_name(row[column]) if column == "plural" else row[column],
            singular=row["example"],
            plural=row["example_plural"],
        )
        for row in top.to_dict("records")
    ]
    if len(top) < len(table):
        title = tr("{title}: the first {shown} of {count}", title=title, shown=len(top), count=len(table))
    title = _with_total(title, table[weight].sum(), weight)
    return bar_chart(title, names, {weight: top[weight].tolist()}, UNITS[weight], names_title=_AXES.get(column, ""))


def cross_chart(
    title: Text,
    table: pd.DataFrame,
    name_row: Callable[[str], Text] = str,
    *,
    name_column: Callable[[str], Text] = str,
) -> Chart:
    """A heat map of ``singular_by_plural()`` or ``verb_classes()``. The lightest rows and columns are summed."""
    weight = table.attrs.get("weight", "entries")
    folded, rows = _fold(table, list(map(name_row, table.index)), _MOST_ROWS)
    turned, columns = _fold(folded.T, list(map(name_column, table.columns)), _MOST_COLUMNS)
    counts = turned.T.set_axis(_as_index(rows)).set_axis(_as_index(columns), axis="columns")
    rows_title = tr("root class") if table.columns.name == "verb_pattern" else _AXES.get(str(table.index.name), "")
    columns_title = _AXES.get(str(table.columns.name), "")
    return heat_map(
        _with_total(title, table.to_numpy().sum(), weight), counts, rows_title, columns_title, UNITS[weight]
    )


def _as_index(names: list[Text]) -> "pd.Index[Any]":
    return pd.Index([Message(in_english(name), in_arabic(name)) for name in names], dtype=object)


def _fold(table: pd.DataFrame, names: list[Text], most: int) -> tuple[pd.DataFrame, list[Text]]:
    """At most so many rows with their names. The last one sums the rest."""
    if len(table) <= most:
        return table, names
    rest = table.iloc[most - 1 :]
    folded = pd.concat([table.iloc[: most - 1], rest.sum().to_frame().T], ignore_index=True)
    return folded, [*names[: most - 1], tr("{count} others", count=len(rest))]


def sizes_chart(table: pd.DataFrame, level: str) -> Chart:
    """Size against rank on logarithmic scales, from ``statistics.class_sizes(level)``."""
    weight = _weight(table)
    sizes = table[weight][table[weight] > 0].to_numpy(float)
    title = _with_total(tr("Sizes of the {level}", level=named(level)), sizes.sum(), weight)
    with chart(title, height=4) as (figure, axes):
        axes.set(xlabel=label(tr("rank, from the largest")), ylabel=label(UNITS[weight]))
        if len(sizes):
            each = label(tr("each of the {count:,}", count=len(sizes)))
            axes.loglog(np.arange(1, len(sizes) + 1), sizes, ".-", color=COLOURS[0], linewidth=0.8, label=each)
            axes.minorticks_off()
            for axis in axes.xaxis, axes.yaxis:
                axis.set_major_formatter("{x:,.10g}")
            enough = int(np.searchsorted(table["running_share"], 90)) + 1
            most = label(tr("the first {count} make up 90%", count=enough))
            axes.axvline(enough, color=COLOURS[1], linestyle="--", label=most)
            colour_key(axes, loc=f"lower {near_side()}")
    return figure


def tree_chart(table: pd.DataFrame) -> Chart:
    """``statistics.tree()`` as boxes: each is as tall as its share, and stands beside the one that it divides."""
    weight, heads = _weight(table), table[table["depth"] == 1]
    colours = dict(zip(heads["plural"], COLOURS, strict=False))
    with chart(_with_total(tr("The tree of classes"), heads[weight].sum(), weight), height=TALLEST) as (figure, axes):
        boxes: dict[Text, tuple[str, list[list[tuple[float, float]]]]] = {}
        for row, top in _stacked(table):
            depth, bottom = row["depth"], top + row["share"]
            key: Text = pattern_name(row["plural"]) if row["plural"] in colours else tr("other patterns")
            corners = [(depth - 1, top), (depth, top), (depth, bottom), (depth - 1, bottom)]
            boxes.setdefault(key, (colours.get(row["plural"], _GREY), []))[1].append(corners)
            if row["share"] >= _ROOMY:
                name = _node_name(TREE[depth - 1], row[TREE[depth - 1]])
                text, middle = label(tr("{name}  ({count:,.0f})", name=name, count=row[weight])), (top + bottom) / 2
                axes.text(depth - 0.97, middle, text, ha=near_side(), va="center_baseline", size=10, in_layout=False)
        for key, (colour, shapes) in boxes.items():
            shaded = PolyCollection(shapes, facecolor=(colour, 0.45), edgecolor="white", lw=0.4, label=label(key))
            axes.add_collection(shaded)
        axes.set(xlim=(0, len(TREE)), ylim=(100, 0), ylabel=label(_percent_of(weight)))
        axes.set_xticks(np.arange(len(TREE)) + 0.5, [label(_AXES[level]) for level in TREE])
        if boxes:
            beyond = (1, 1) if near_side() == "left" else (0, 1)
            colour_key(axes, bbox_to_anchor=beyond, title=label(_AXES["plural"]), fontsize=10)
    return figure


def _node_name(level: str, value: str) -> Text:
    """A whole code is named by what the levels above it do not show."""
    if level == "inflection":
        return parse_code(value).without_triple
    return pattern_name(value) if level == "plural" else value


def _stacked(table: pd.DataFrame) -> Iterator[tuple[dict[Hashable, Any], float]]:
    """Each node of the tree, with the share that lies above it."""
    tops = [0.0] * (len(TREE) + 1)
    for row in table[table["share"] > 0].to_dict("records"):
        depth = row["depth"]
        tops[depth] = tops[depth - 1]
        tops[depth - 1] += row["share"]
        yield row, tops[depth]


def entropy_chart(table: pd.DataFrame) -> Chart:
    """The uncertainty left about a held-out lemma's plural pattern, from ``statistics.predictability()``."""
    title = tr("Uncertainty about the plural pattern of a held-out lemma")
    if "entries" in table.attrs:
        title = _with_total(title, table.attrs["entries"])
    names, series = list(map(named, table["known"])), {"entropy": table["bits"].tolist()}
    return bar_chart(title, names, series, tr("bits"), "{:.2f}", names_title=tr("what is known of the singular"))
