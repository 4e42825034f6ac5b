"""Draws the tables and charts of the statistics, coverage and acquisition panels, and of the report."""

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from workbench.errors import Problem
from workbench.language import Label, Text, joined, tr
from workbench.ui.charts.saving import save_results
from workbench.ui.charts.vocabulary import named
from workbench.ui.controls import button
from workbench.ui.exhibit import Exhibit
from workbench.ui.html import Html, arabic, card, code, el, image, join, message, row, sentences
from workbench.ui.table import Formats, Headings, PagedTable, Record, static_table

if TYPE_CHECKING:
    from workbench.ui.charts.base import Chart

_PROBLEMS_SHOWN = 5
_LONGEST_CELL = 160
_ARABIC_LETTER = re.compile("[\u0621-\u064a]")


def running(text: str) -> Html:
    """Words of a text, right to left whatever else they hold."""
    return arabic(text if len(text) <= _LONGEST_CELL else text[:_LONGEST_CELL] + "…", cls="running")


def picture(chart: "Chart") -> Html:
    """A chart, sharp on any screen and no taller than a laptop's."""
    return el("div", image(chart.image(dpi=150), chart.description), cls="chart")


def _users_text(text: str) -> Html:
    return el("bdi", text, cls="clip", title=text)


def _any_text(value: object) -> object:
    """A category by its name, an Arabic word in its font, and anything else as a symbol."""
    if isinstance(value, Html) or not isinstance(value, str):
        return value
    name = named(value)
    if type(name) is not str:
        return name
    return arabic(value) if _ARABIC_LETTER.search(value) else code(value)


_FORMATS: Formats = {
    "context": running,
    "gloss": _users_text,
    "file": _users_text,
    "text": _users_text,
    "provenance": code,
    **dict.fromkeys(["share", "paper_share", "running_share", "best_guess_share"], "{:.1f}%"),
}


def _formats(exhibit: Exhibit) -> Formats:
    texts = [column for column, kind in exhibit.table.dtypes.items() if kind.kind not in "iufb"]
    return {**dict.fromkeys(texts, _any_text), **_FORMATS, **exhibit.formats}


def _headings(exhibit: Exhibit) -> Headings:
    names = {column: named(str(column)) for column in exhibit.table.columns}
    # A symbol is the same in both languages. As a Label it keeps its own direction.
    symbols = {column: Label(name, name) for column, name in names.items() if type(name) is str}
    return {**names, **symbols, **exhibit.headings}


def first_rows(exhibit: Exhibit, count: int) -> Html:
    """The beginning of a table, with nothing to click."""
    return static_table(exhibit.table.head(count), _formats(exhibit), _headings(exhibit))


class Tables:
    """Remembers the page and order of each table, and what was last saved."""

    def __init__(self, reports: Callable[[], Path]) -> None:
        self._reports = reports
        self._tables: dict[str, PagedTable] = defaultdict(PagedTable)
        self._saved: list[Path] = []

    def reset(self, name: str = "") -> None:
        """Forget the page of one table or of all, for new content."""
        for forgotten in [name] if name else list(self._tables):
            self._tables.pop(forgotten, None)
        self._saved = []

    def card(
        self,
        exhibit: Exhibit,
        on_row: Callable[[Record], object] | None = None,
        hidden: Collection[str] = (),
        on_cell: Mapping[Any, Callable[[Record], object]] | None = None,
    ) -> Html:
        """A table under its title and note, or the reason why it has no rows."""
        if exhibit.table.empty and (why := exhibit.table.attrs.get("why")):
            return card(exhibit.title, message(why), cls=exhibit.name)
        table = self._tables[exhibit.name].render(
            exhibit.table, on_row, on_cell, _formats(exhibit), hidden, _headings(exhibit)
        )
        note = el("p", sentences(exhibit.note), cls="faint") if exhibit.note else None
        return card(exhibit.title, note, table, cls=f"{exhibit.name} listed")

    def saver(self, exhibits: Callable[[], Sequence[Exhibit]], *more: object) -> Html:
        """A button that writes some tables and their charts to reports/, and beside it ``more``."""

        def save() -> None:
            self._saved = save_results(exhibits(), self._reports())

        names = joined(path.name for path in self._saved)
        said = tr("Saved in reports/: {names}", names=names) if self._saved else ""
        return join(message(said, "ok"), row(*more, button(tr("Save to reports"), save), cls="actions"))


def problems_view(problems: Sequence[Problem | str]) -> Html:
    """What could not be read, and was left out."""
    texts = (problem.text if isinstance(problem, Problem) else problem for problem in problems[:_PROBLEMS_SHOWN])
    lines: list[Text] = [tr("Left out: {problem}", problem=text) for text in texts]
    if len(problems) > _PROBLEMS_SHOWN:
        lines.append(tr("… and {count:,} more.", count=len(problems) - _PROBLEMS_SHOWN))
    return join(message(line, "warning") for line in lines)
