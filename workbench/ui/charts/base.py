"""Figures in the workbench's style, and the kinds of chart that its notebooks share."""

import io
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from os import PathLike
from pathlib import Path
from typing import Any, Literal

import matplotlib
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.colors import LogNorm
from matplotlib.figure import Figure

from workbench.errors import WorkbenchError
from workbench.files.atomic import write_atomically
from workbench.language import Text, is_arabic, shown, tr
from workbench.ui.charts.arabic import font_families, label

#: Okabe and Ito's colours, which colour-blind readers can tell apart.
COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00")
#: The formats of a saved chart, each with the metadata to leave out so that equal charts give equal files.
KINDS: dict[str, dict[str, None]] = {"png": {}, "svg": {"Date": None}, "pdf": {"CreationDate": None}}
#: In inches. A chart is about as wide as a page's text and a half, and no taller than a laptop shows.
WIDTH, TALLEST = 9.0, 4.8


class Chart(Figure):
    """A figure that shows itself in a notebook without pyplot. ``description`` stands in for it as text."""

    description = ""

    def image(self, kind: str = "png", dpi: int = 110) -> bytes:
        """The chart as a file's content: "png", "svg" or "pdf"."""
        if kind not in KINDS:
            raise WorkbenchError(tr("A chart cannot be saved as “{kind}”. Use png, svg or pdf.", kind=kind))
        content = io.BytesIO()
        with _style():
            self.savefig(content, format=kind, dpi=dpi, metadata=KINDS[kind])
        return content.getvalue()

    def save(self, path: str | PathLike[str]) -> Path:
        """Write a file in the format of its suffix, fine enough to print."""
        path = Path(path)
        write_atomically(path, self.image(path.suffix[1:].lower(), dpi=200))
        return path

    def _repr_png_(self) -> bytes:
        return self.image(dpi=96)


@contextmanager
def _style() -> Iterator[None]:
    with matplotlib.rc_context():
        matplotlib.rcParams.update(
            {
                "font.family": list(font_families()),
                "font.size": 12,
                "text.usetex": False,
                "text.parse_math": True,
                "svg.fonttype": "path",
                "svg.hashsalt": "workbench",
                "pdf.fonttype": 42,  # publishers refuse Type 3 fonts
                "axes.spines.top": False,
                "axes.spines.right": False,
                "axes.axisbelow": True,
                "legend.frameon": False,
            }
        )
        yield


@contextmanager
def chart(title: Text, width: float = WIDTH, height: float = 4.5) -> Iterator[tuple[Chart, Axes]]:
    """Draw a chart inside this block, passing each text through ``label``. Sizes are in inches.

    In Arabic it is then mirrored, so that it is read from the right.
    """
    with _style():
        figure = Chart(figsize=(width, height), layout="tight", facecolor="white")
        figure.description = shown(title)
        FigureCanvasAgg(figure)
        axes = figure.add_subplot()
        if is_arabic():
            axes.yaxis.tick_right()
            axes.yaxis.set_label_position("right")
            axes.spines["left"].set_visible(False)
            axes.spines["right"].set_visible(True)
        # A fixed height spares matplotlib from measuring every tick label again to place the title.
        axes.set_title(label(title), y=1.0, loc=near_side(), pad=10)
        yield figure, axes
        if is_arabic():
            axes.invert_xaxis()


def near_side() -> Literal["left", "right"]:
    """The side on which a line of the current language begins."""
    return "right" if is_arabic() else "left"


def bar_chart(
    title: Text,
    names: Sequence[object],
    series: Mapping[str, Sequence[float]],
    unit: Text = "",
    number: str = "{:,.0f}",
    *,
    names_title: Text = "",
    counts: Mapping[str, Sequence[float]] | None = None,
) -> Chart:
    """Horizontal bars, the first name on top, with one bar for each series.

    ``unit`` and ``names_title`` are the titles of the axes. ``number`` formats the value beside a bar. Where the values
    are shares, ``counts`` has for each series the numbers behind them, which follow in brackets.

        bar_chart("Parts of speech", ["nouns", "verbs"], {"words": [120, 45]}, "occurrences")
    """
    with chart(title, height=min(1.4 + max(len(names), 2) * (0.08 + 0.24 * len(series)), TALLEST)) as (figure, axes):
        thickness = 0.8 / len(series)
        for place, (name, values) in enumerate(series.items()):
            rows = np.arange(len(names)) - 0.4 + thickness * (place + 0.5)
            axes.barh(rows, np.nan_to_num(values), thickness, label=label(name), color=COLOURS[place % len(COLOURS)])
            for bar in np.flatnonzero(~np.isnan(values)).tolist():
                text = number.format(values[bar]) + (f" ({counts[name][bar]:,.0f})" if counts else "")
                axes.text(
                    values[bar], rows[bar], label(f" {text} "), ha=near_side(), va="center", size=10, in_layout=False
                )
        axes.set_yticks(range(len(names)), [label(name) for name in names])
        axes.set_ylim(max(len(names), 1) - 0.4, -0.6)
        axes.set(xlabel=label(unit), ylabel=label(names_title))
        axes.margins(x=0.2 if counts else 0.12)
        axes.xaxis.set_major_formatter("{x:,.10g}")
        axes.locator_params(axis="x", nbins=5, integer=number.endswith(".0f}"))
        axes.tick_params(axis="y", length=0)
        if len(series) > 1 and names:
            axes.set_ylim(top=-1.4)  # a row of its own, where no bar can reach it
            colour_key(axes, ncols=len(series), borderpad=0, borderaxespad=0.3)
    return figure


def colour_key(axes: Axes, **options: Any) -> None:
    """The legend, in the top corner where reading begins unless ``loc`` says otherwise."""
    axes.legend(**{"loc": f"upper {near_side()}", "markerfirst": not is_arabic(), **options})


def heat_map(title: Text, counts: pd.DataFrame, rows_title: Text, columns_title: Text, unit: Text) -> Chart:
    """A table of counts as cells shaded on a logarithmic scale, each with its number. Zeros stay blank."""
    values = counts.to_numpy(dtype=float)
    rows, columns = values.shape
    with chart(title, max(7, 3.6 + 0.5 * columns), min(2.4 + 0.3 * rows, TALLEST + 0.6)) as (figure, axes):
        if (values > 0).any():
            scale = LogNorm(values[values > 0].min() / 2, values.max())
            cells = axes.pcolormesh(np.ma.masked_less_equal(values, 0), cmap="Blues", norm=scale, edgecolors="white")
            for row, column in np.argwhere(values > 0):
                value = values[row, column]
                ink = "white" if scale(value) > 0.6 else "black"
                place = column + 0.5, row + 0.5
                axes.text(*place, _short(value), ha="center", va="center", size=10, color=ink, in_layout=False)
            far_side = "left" if is_arabic() else "right"
            key = figure.colorbar(cells, location=far_side, label=label(unit), format="{x:,.0f}", pad=0.02, aspect=30)
            key.minorticks_off()
        axes.set_xticks(np.arange(columns) + 0.5, [label(name) for name in counts.columns])
        axes.set_yticks(np.arange(rows) + 0.5, [label(name) for name in counts.index])
        for text in axes.get_xticklabels():
            text.set(rotation=30, ha="right", rotation_mode="anchor")
        axes.set(xlabel=label(columns_title), ylabel=label(rows_title), ylim=(max(rows, 1), 0))
        axes.tick_params(length=0, labelsize=11)
        axes.spines[:].set_visible(False)
    return figure


def _short(value: float) -> str:
    if value >= 1e6:
        return label(tr("{millions:.0f}M", millions=value / 1e6))
    if value >= 1e4:
        return label(tr("{thousands:.0f}k", thousands=value / 1e3))
    return f"{value:.0f}"
