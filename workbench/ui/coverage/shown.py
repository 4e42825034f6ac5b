"""Draws the tables and charts of the statistics, coverage and acquisition panels."""

from collections import defaultdict
from collections.abc import Callable, Collection, Mapping, Sequence
from pathlib import Path
from typing import Any

from workbench.language import tr
from workbench.statistics.census import NOBODY
from workbench.ui.charts.base import Chart
from workbench.ui.charts.saving import save_results
from workbench.ui.controls import button
from workbench.ui.html import Html, arabic, card, el, image, join, message, prose, row
from workbench.ui.panel import Panel
from workbench.ui.table import Formats, PagedTable, Record

_PROBLEMS_SHOWN = 5
_LONGEST_CELL = 160


def running(text: str) -> Html:
    """Words of a text, right to left whatever else they hold."""
    return arabic(text if len(text) <= _LONGEST_CELL else text[:_LONGEST_CELL] + "…", cls="running")


def picture(chart: Chart) -> Html:
    """A chart, sharp on any screen and no taller than a laptop's."""
    return el("div", image(chart.image(dpi=150), chart.description), cls="chart")


_FORMATS: Formats = {
    "context": running,
    "gloss": lambda gloss: el("bdi", gloss, cls="clip", title=gloss),
    "checked": lambda reader: el("span", reader, cls="unread" if reader == NOBODY else "faint"),
    **dict.fromkeys(["share", "paper_share", "running_share", "best_guess_share"], "{:.1f}%"),
}


class Tables:
    """Remembers the page and order of each table, and what was last saved."""

    def __init__(self, reports: Callable[[], Path], rows: int = 10) -> None:
        self._reports = reports
        self._tables: dict[str, PagedTable] = defaultdict(lambda: PagedTable(rows))
        self._saved: list[Path] = []

    def reset(self, name: str = "") -> None:
        """Forget the page of one table or of all, for new content."""
        for forgotten in [name] if name else list(self._tables):
            self._tables.pop(forgotten, None)
        self._saved = []

    def card(
        self,
        panel: Panel,
        on_row: Callable[[Record], object] | None = None,
        formats: Formats | None = None,
        hidden: Collection[str] = (),
        on_cell: Mapping[Any, Callable[[Record], object]] | None = None,
    ) -> Html:
        """A table under its title and note, or the reason why it has no rows."""
        if panel.table.empty and (why := panel.table.attrs.get("why")):
            return card(panel.title, message(why), cls=panel.name)
        table = self._tables[panel.name].render(panel.table, on_row, on_cell, {**_FORMATS, **(formats or {})}, hidden)
        note = el("p", prose(panel.note), cls="faint") if panel.note else None
        return card(panel.title, note, table, cls=f"{panel.name} listed")

    def saver(self, panels: Callable[[], Sequence[Panel]], *more: object) -> Html:
        """A button that writes some tables and their charts to reports/."""

        def save() -> None:
            self._saved = save_results(panels(), self._reports())

        said = self._saved and f"Saved in {self._saved[0].parent}: {', '.join(path.name for path in self._saved)}"
        return join(row(button(tr("Save to reports"), save), *more), message(said or "", "ok"))


def problems_view(problems: Sequence[object]) -> Html:
    """What could not be read, and was left out."""
    more = [f"… and {len(problems) - _PROBLEMS_SHOWN:,} more."] * (len(problems) > _PROBLEMS_SHOWN)
    return join(message(f"Left out: {problem}", "warning") for problem in [*problems[:_PROBLEMS_SHOWN], *more])
