"""Figures in the workbench's style, and the kinds of chart that its notebooks share."""

import io
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from os import PathLike
from pathlib import Path

import matplotlib
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.colors import LogNorm
from matplotlib.figure import Figure

from workbench.errors import WorkbenchError
from workbench.files.atomic import write_atomically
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
            raise WorkbenchError(f"A chart cannot be saved as “{kind}”. Use {', '.join(KINDS)}.")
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
                "axes.titlelocation": "left",
                "axes.axisbelow": True,
                "legend.frameon": False,
            }
        )
        yield


@contextmanager
def chart(title: str, width: float = WIDTH, height: float = 4.5) -> Iterator[tuple[Chart, Axes]]:
    """Draw a chart inside this block, passing each text through ``label``. Sizes are in inches."""
    with _style():
        figure = Chart(figsize=(width, height), layout="tight", facecolor="white")
        figure.description = title
        FigureCanvasAgg(figure)
        axes = figure.add_subplot()
        # A fixed height spares matplotlib from measuring every tick label again to place the title.
        axes.set_title(label(title), y=1.0)
        yield figure, axes


def bar_chart(
    title: str, names: Sequence[object], series: Mapping[str, Sequence[float]], unit: str = "", number: str = "{:,.0f}"
) -> Chart:
    """Horizontal bars, the first name on top, one bar for each series. ``number`` formats the value beside a bar."""
    with chart(title, height=min(1.4 + max(len(names), 2) * (0.17 + 0.15 * len(series)), TALLEST)) as (figure, axes):
        thickness = 0.8 / len(series)
        for place, (name, values) in enumerate(series.items()):
            rows = np.arange(len(names)) - 0.4 + thickness * (place + 0.5)
            axes.barh(rows, np.nan_to_num(values), thickness, label=label(name), color=COLOURS[place % len(COLOURS)])
            for row, value in zip(rows, values, strict=True):
                if not np.isnan(value):
                    axes.text(value, row, label(" " + number.format(value)), va="center", size=10, in_layout=False)
        axes.set_yticks(range(len(names)), [label(name) for name in names])
        axes.set_ylim(max(len(names), 1) - 0.4, -0.6)
        axes.set_xlabel(label(unit))
        axes.margins(x=0.12)
        axes.xaxis.set_major_formatter("{x:,.10g}")
        axes.locator_params(axis="x", nbins=5, integer=number.endswith(".0f}"))
        axes.tick_params(axis="y", length=0)
        if len(series) > 1 and names:
            axes.set_ylim(top=-1.4)  # a row of its own, where no bar can reach it
            axes.legend(loc="upper left", ncols=len(series), borderpad=0, borderaxespad=0.3)
    return figure


def heat_map(title: str, counts: pd.DataFrame) -> Chart:
    """A table of counts as cells shaded on a logarithmic scale, each with its number. Zeros stay blank."""
    values = counts.to_numpy(dtype=float)
    rows, columns = values.shape
    with chart(title, max(6, 2.6 + 0.5 * columns), min(2 + 0.3 * rows, TALLEST)) as (figure, axes):
        if (values > 0).any():
            scale = LogNorm(values[values > 0].min() / 2, values.max())
            axes.pcolormesh(np.ma.masked_less_equal(values, 0), cmap="Blues", norm=scale, edgecolors="white")
            for row, column in np.argwhere(values > 0):
                value = values[row, column]
                ink = "white" if scale(value) > 0.6 else "black"
                place = column + 0.5, row + 0.5
                axes.text(*place, _short(value), ha="center", va="center", size=10, color=ink, in_layout=False)
        axes.set_xticks(np.arange(columns) + 0.5, [label(name) for name in counts.columns])
        axes.set_yticks(np.arange(rows) + 0.5, [label(name) for name in counts.index])
        for text in axes.get_xticklabels():
            text.set(rotation=30, ha="right", rotation_mode="anchor")
        axes.set_ylim(max(rows, 1), 0)
        axes.tick_params(length=0, labelsize=11)
        axes.spines[:].set_visible(False)
    return figure


def _short(value: float) -> str:
    for size, suffix in (1e6, "M"), (1e3, "k"):
        if value >= 10 * size or (value >= size > 1e3):
            return f"{value / size:.0f}{suffix}"
    return f"{value:.0f}"
