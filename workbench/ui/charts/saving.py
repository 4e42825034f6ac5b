"""Saves tables and charts, usually to a workspace's reports/."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

import pandas as pd

from workbench.files.table import write_table
from workbench.ui import charts

if TYPE_CHECKING:
    from workbench.ui.charts.base import Chart
    from workbench.ui.exhibit import Exhibit


def save_results(exhibits: "Iterable[Exhibit]", folder: Path) -> list[Path]:
    """Write each table as CSV, and each chart as PNG, SVG and PDF."""
    paths = []
    for exhibit in exhibits:
        paths.append(save_table(exhibit.table, folder, exhibit.name))
        if exhibit.draw and len(exhibit.table):
            chart = exhibit.draw()
            paths += [save_chart(chart, folder, exhibit.name, kind) for kind in charts.base.KINDS]
    return paths


def save_table(table: pd.DataFrame, folder: Path, name: str) -> Path:
    """Write ``NAME.csv`` so that Excel opens it. A named index becomes the first columns."""
    if any(table.index.names):
        table = table.reset_index()
    columns = [str(column) for column in table.columns]
    path = _path(folder, name, "csv")
    rows = (dict(zip(columns, map(_cell, row), strict=True)) for row in table.itertuples(index=False))
    write_table(path, columns, rows)
    return path


def save_chart(chart: "Chart", folder: Path, name: str, kind: str = "png") -> Path:
    """Write ``NAME.png``, or "svg" or "pdf", fine enough to print."""
    return chart.save(_path(folder, name, kind))


def _path(folder: Path, name: str, suffix: str) -> Path:
    stem = re.sub(r"[^\w.]+", "-", name).strip("-.") or "untitled"
    return Path(folder) / f"{stem}.{suffix}"


def _cell(value: object) -> str:
    if value is None or value is pd.NA or value != value:
        return ""
    return f"{round(value, 4):.15g}" if isinstance(value, float) else str(value)
