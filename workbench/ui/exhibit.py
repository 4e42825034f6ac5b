"""An exhibit is a titled table with its chart: what the panels, the commands and the report all show and save."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import pandas as pd

from workbench.ui.table import Formats, Headings

if TYPE_CHECKING:
    from workbench.ui.charts.base import Chart

#: Gives the census rows behind a count, from the cells of the count's row.
Drill = Callable[[Mapping[Hashable, Any]], pd.DataFrame]


@dataclass(frozen=True)
class Exhibit:
    """A table, the drill of each column of counts, and perhaps a chart. ``name`` names their files."""

    name: str
    title: str
    note: str
    table: pd.DataFrame
    drills: Mapping[str, Drill] = field(default_factory=dict)
    draw: "Callable[[], Chart] | None" = None
    #: For the columns that are not shown or headed in the usual way.
    formats: Formats = field(default_factory=dict)
    headings: Headings = field(default_factory=dict)
