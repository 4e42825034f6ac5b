"""A titled table with its chart: what the widgets, the commands and the report all show and save."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pandas as pd

from workbench.ui.charts.base import Chart
from workbench.ui.charts.saving import save_chart, save_table

#: Gives the census rows behind a count, from the cells of the count's row.
Drill = Callable[[Mapping[Hashable, Any]], pd.DataFrame]


@dataclass(frozen=True)
class Panel:
    """A table, the drill of each column of counts, and perhaps a chart. ``name`` names their files."""

    name: str
    title: str
    note: str
    table: pd.DataFrame
    drills: Mapping[str, Drill] = field(default_factory=dict)
    draw: Callable[[], Chart] | None = None


def save_panels(panels: Iterable[Panel], folder: Path) -> list[Path]:
    """Write each table as CSV and each chart as PNG."""
    paths = []
    for panel in panels:
        paths.append(save_table(panel.table, folder, panel.name))
        if panel.draw:
            paths.append(save_chart(panel.draw(), folder, panel.name))
    return paths
