"""Draws the tables of the coverage and acquisition panels."""

from collections import defaultdict
from collections.abc import Callable, Collection, Sequence
from pathlib import Path

from workbench.inflection.tags import Label
from workbench.ui.controls import button
from workbench.ui.html import Html, arabic, card, el, join, message, prose, row
from workbench.ui.panel import Panel, save_panels
from workbench.ui.table import Formats, PagedTable, Record

_PROBLEMS_SHOWN = 5
_LONGEST_CELL = 160


def running(text: str) -> Html:
    """Words of a text, right to left whatever else they hold."""
    return arabic(text if len(text) <= _LONGEST_CELL else text[:_LONGEST_CELL] + "…", cls="running")


_FORMATS: Formats = {"context": running}


class Tables:
    """Remembers the page and order of each table, and what was last saved."""

    def __init__(self, reports: Callable[[], Path]) -> None:
        self._reports = reports
        self._tables: dict[str, PagedTable] = defaultdict(lambda: PagedTable(12))
        self._saved: list[Path] = []

    def reset(self) -> None:
        """Forget the pages, for new content."""
        self._tables.clear()
        self._saved = []

    def card(
        self,
        panel: Panel,
        on_row: Callable[[Record], object] | None = None,
        formats: Formats | None = None,
        hidden: Collection[str] = (),
    ) -> Html:
        """A table under its title and note."""
        table = self._tables[panel.name].render(
            panel.table, on_row, formats={**_FORMATS, **(formats or {})}, hidden=hidden
        )
        return card(panel.title, el("p", prose(panel.note), cls="faint") if panel.note else None, table, cls=panel.name)

    def saver(self, panels: Callable[[], Sequence[Panel]], *more: object) -> Html:
        """A button that writes some tables and their charts to reports/."""

        def save() -> None:
            self._saved = save_panels(panels(), self._reports())

        said = self._saved and f"Saved in {self._saved[0].parent}: {', '.join(path.name for path in self._saved)}"
        return join(row(button(Label("Save to reports", "احفظ في التقارير"), save), *more), message(said or "", "ok"))


def problems_view(problems: Sequence[object]) -> Html:
    """What could not be read, and was left out."""
    more = [f"… and {len(problems) - _PROBLEMS_SHOWN:,} more."] * (len(problems) > _PROBLEMS_SHOWN)
    return join(message(f"Left out: {problem}", "warning") for problem in [*problems[:_PROBLEMS_SHOWN], *more])
