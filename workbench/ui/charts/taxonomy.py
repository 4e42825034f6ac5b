"""Charts of the tables that ``Statistics`` returns."""

from collections.abc import Callable

import numpy as np
import pandas as pd
from matplotlib.collections import PolyCollection

from workbench.inflection.nouns.shapes import pattern_in_arabic
from workbench.statistics.census import WEIGHTS
from workbench.statistics.tables import ALL, TREE
from workbench.ui.charts.arabic import label
from workbench.ui.charts.base import COLOURS, TALLEST, Chart, bar_chart, chart, heat_map

UNITS = {
    "entries": "entries",
    "frequency": "occurrences of the lemma per billion words",
    "plural_frequency": "occurrences of the plural per billion words",
}
_MOST_BARS, _MOST_PAIRS = 12, 8
_MOST_ROWS, _MOST_COLUMNS = 13, 12


def pattern_name(pattern: str) -> str:
    """A pattern in both scripts."""
    return f"{pattern}  {pattern_in_arabic(pattern)}"


def _weight(table: pd.DataFrame) -> str:
    return [name for name in WEIGHTS if name in table][-1]


def overview_chart(table: pd.DataFrame) -> Chart:
    """The size of the taxonomy at each level, beside the paper's."""
    levels = table[~table["measure"].str.startswith("entries")]
    series = {"this lexicon": levels["ours"].tolist(), "the paper": levels["paper"].tolist()}
    return bar_chart("The size of the taxonomy", levels["measure"].tolist(), series)


def table1_chart(table: pd.DataFrame, plural: str) -> Chart:
    """The share of each singular pattern, beside the paper's where it has one."""
    sums = table[table["singular"] != ALL].drop_duplicates("singular")
    names = {"share": "this lexicon", "paper_share": "the paper"}
    shares = sums[[column for column in names if column in sums]].astype(float)
    shares = shares.set_axis([f"{row.singular}  {row.example}" for row in sums.itertuples()])
    shares = _fold(shares, _MOST_PAIRS if "paper_share" in shares else _MOST_BARS)
    series = {names[column]: shares[column].tolist() for column in shares.columns}
    title = f"Singular patterns of {pattern_name(plural)}"
    return bar_chart(title, shares.index.tolist(), series, f"% of {UNITS[_weight(table)]}", "{:.1f}")


def ranking_chart(title: str, table: pd.DataFrame) -> Chart:
    """The heaviest rows of a tally, each named by its first column and its example."""
    top, weight = table.head(_MOST_BARS), _weight(table)
    names = [f"{row[0]}  {row.example} → {row.example_plural}" for row in top.itertuples(index=False)]
    title += f": the first {len(top)} of {len(table)}" * (len(top) < len(table))
    return bar_chart(title, names, {weight: top[weight].tolist()}, UNITS[weight])


def cross_chart(title: str, table: pd.DataFrame, name_row: Callable[[str], str] = str) -> Chart:
    """A heat map of the heaviest rows and columns; the rest are summed as "others"."""
    folded = _fold(_fold(table.rename(index=name_row), _MOST_ROWS).T, _MOST_COLUMNS).T
    return heat_map(title, folded)


def _fold(table: pd.DataFrame, most: int) -> pd.DataFrame:
    if len(table) <= most:
        return table
    rest = table.iloc[most - 1 :]
    return pd.concat([table.iloc[: most - 1], rest.sum().to_frame(f"{len(rest)} others").T])


def sizes_chart(table: pd.DataFrame, level: str) -> Chart:
    """Size against rank, both on logarithmic scales."""
    weight = _weight(table)
    sizes = table[weight][table[weight] > 0].to_numpy(float)
    with chart(f"Sizes of the {level}", height=4) as (figure, axes):
        axes.set(xlabel=label("rank"), ylabel=label(UNITS[weight]))
        if len(sizes):
            axes.loglog(np.arange(1, len(sizes) + 1), sizes, ".-", color=COLOURS[0], linewidth=0.8)
            axes.minorticks_off()
            for axis in axes.xaxis, axes.yaxis:
                axis.set_major_formatter("{x:,.10g}")
            enough = int(np.searchsorted(table["running_share"], 90)) + 1
            axes.axvline(enough, color=COLOURS[1], linestyle="--", label=label(f"the first {enough} make up 90%"))
            axes.legend(loc="lower left")
    return figure


def tree_chart(table: pd.DataFrame) -> Chart:
    """An icicle chart: each node is as tall as its share, and stands beside the one that it divides."""
    levels = ["plural pattern", "singular pattern", "root code", "ending and gender"]
    with chart("The tree of classes", height=TALLEST) as (figure, axes):
        tops = [0.0] * (len(TREE) + 1)
        boxes: dict[tuple[int, int], list[tuple[float, float]]] = {}
        branch = -1
        for row in table[table["share"] > 0].to_dict("records"):
            depth, share = row["depth"], row["share"]
            top = tops[depth] = tops[depth - 1]
            tops[depth - 1] += share
            branch += depth == 1
            boxes.setdefault((depth, branch % len(COLOURS)), []).append((top, share))
            if share >= 4:
                name = row[TREE[depth - 1]].partition("-Fv")[0]
                name = pattern_name(name) if depth == 1 else name
                axes.text(depth - 0.97, top + share / 2, label(name), va="center_baseline", size=10, in_layout=False)
        for (depth, colour), spans in boxes.items():
            corners = [[(depth - 1, y), (depth, y), (depth, y + h), (depth - 1, y + h)] for y, h in spans]
            axes.add_collection(PolyCollection(corners, facecolor=(COLOURS[colour], 0.45), edgecolor="white", lw=0.4))
        axes.set(xlim=(0, len(TREE)), ylim=(100, 0), ylabel=label(f"% of {UNITS[_weight(table)]}"))
        axes.set_xticks(np.arange(len(TREE)) + 0.5, [label(level) for level in levels])
    return figure


def entropy_chart(table: pd.DataFrame) -> Chart:
    """The uncertainty left about the plural pattern."""
    series = {"entropy": table["bits"].tolist()}
    return bar_chart("Uncertainty about the plural pattern, given…", table["known"].tolist(), series, "bits", "{:.2f}")
