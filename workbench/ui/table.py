"""Tables of DataFrames: paged, sorted and clickable in a panel, or whole in a stand-alone page."""

import re
from collections.abc import Callable, Collection, Hashable, Mapping
from functools import partial
from itertools import count
from numbers import Integral, Real
from typing import TYPE_CHECKING, Any

from workbench.language import Label, Message, Text, tr
from workbench.ui.controls import button, link
from workbench.ui.html import Html, arabic, code, el, join, message, prose, row

if TYPE_CHECKING:
    import pandas as pd

Record = dict[Hashable, Any]
#: For each column, a format string or a function of the value.
Formats = Mapping[Any, str | Callable[[Any], object]]

#: The heading of each column. One that has none is headed by its own name.
Headings = Mapping[Any, Text]

PAGE_SIZE = 25
_ARABIC_FIRST = re.compile("[^A-Za-z\u0621-\u064a]*[\u0621-\u064a][^A-Za-z]*")
_USUAL: Formats = dict.fromkeys(["code", "usual_code", "inflection", "pair", "triple", "tag"], code)
_numbers = count()


class Pager:
    """The page that the user is on, in a list of any kind."""

    def __init__(self, page_size: int = PAGE_SIZE) -> None:
        self.page_size, self.page = page_size, 0
        self._name = f"pager{next(_numbers)}"

    def span(self, total: int) -> slice:
        """The places of the page's items."""
        self.page = max(0, min(self.page, (total - 1) // self.page_size))
        return slice(self.page * self.page_size, min(total, (self.page + 1) * self.page_size))

    def buttons(self, total: int) -> Html:
        """Previous and next, if there is more than one page."""
        if total <= self.page_size:
            return Html()
        span = self.span(total)
        back, on = partial(self._turn, self.page - 1), partial(self._turn, self.page + 1)
        return row(
            button("‹", back, disabled=not span.start, name=f"{self._name}-previous", title=tr("Previous page")),
            el("bdi", f"{span.start + 1:,}–{span.stop:,} / {total:,}", dir="ltr"),
            button("›", on, disabled=span.stop == total, name=f"{self._name}-next", title=tr("Next page")),
            cls="pager",
        )

    def _turn(self, page: int) -> None:
        self.page = page


class PagedTable(Pager):
    """Remembers its page and its order, and starts afresh for a table with other columns."""

    def __init__(self, page_size: int = PAGE_SIZE) -> None:
        super().__init__(page_size)
        self._columns: list[Hashable] = []
        #: The column that the rows are sorted by, and whether upwards.
        self._order: tuple[Any, bool] | None = None

    def render(
        self,
        frame: "pd.DataFrame",
        on_row: Callable[[Record], object] | None = None,
        on_cell: Mapping[Any, Callable[[Record], object]] | None = None,
        formats: Formats | None = None,
        hidden: Collection[Hashable] = (),
        headings: Headings | None = None,
    ) -> Html:
        """The current page. A click on a row, or on a cell of a column in ``on_cell``, passes on the row's values."""
        if list(frame.columns) != self._columns:
            self._columns, self._order, self.page = list(frame.columns), None, 0
        if frame.empty:
            return message(tr("Nothing to show."))
        if self._order:
            frame = _sorted(frame, *self._order)
        columns = [column for column in self._columns if column not in hidden]
        heads = [link(_heading(one, headings) + self._arrow(one), partial(self._sort, one)) for one in columns]
        shown = frame.iloc[self.span(len(frame))]
        return join(_table(shown, columns, heads, formats or {}, on_row, on_cell or {}), self.buttons(len(frame)))

    def _arrow(self, column: Hashable) -> str:
        if self._order == (column, True):
            return " ▴"
        return " ▾" if self._order == (column, False) else ""

    def _sort(self, column: Hashable) -> None:
        """Downwards, then upwards, then as given."""
        self.page = 0
        if self._order == (column, True):
            self._order = None
        else:
            self._order = column, self._order == (column, False)


def static_table(frame: "pd.DataFrame", formats: Formats | None = None, headings: Headings | None = None) -> Html:
    """Every row, with nothing to click."""
    columns = list(frame.columns)
    return _table(frame, columns, [_heading(column, headings) for column in columns], formats or {}, None, {})


def _sorted(frame: "pd.DataFrame", column: str, ascending: bool) -> "pd.DataFrame":
    try:
        return frame.sort_values(column, ascending=ascending, kind="stable")
    except TypeError:
        return frame.sort_values(column, ascending=ascending, kind="stable", key=lambda values: values.map(str))


def _heading(column: Hashable, headings: Headings | None) -> Html:
    return prose((headings or {}).get(column) or str(column).replace("_", " "))


def _table(
    frame: "pd.DataFrame",
    columns: Collection[Any],
    heads: list[Html],
    formats: Formats,
    on_row: Callable[[Record], object] | None,
    on_cell: Mapping[Any, Callable[[Record], object]],
) -> Html:
    kinds = {column: "number" if frame[column].dtype.kind in "iuf" else "" for column in columns}
    missing = frame.isna().to_dict("records")
    rows = []
    for record, blank in zip(frame.to_dict("records"), missing, strict=True):
        cells = []
        for column in columns:
            content = None if blank[column] else _cell(record[column], formats.get(column, _USUAL.get(column)))
            if column in on_cell and content and record[column] != 0:
                content = link(content, partial(on_cell[column], record))
            cells.append(el("td", content, cls=kinds[column]))
        rows.append(el("tr", cells, tabindex=0, on_click=partial(on_row, record)) if on_row else el("tr", cells))
    head = el("tr", (el("th", text, cls=kinds[column]) for column, text in zip(columns, heads, strict=True)))
    return el("div", el("table", el("thead", head), el("tbody", rows), cls="data"), cls="scroll")


def _cell(value: object, form: str | Callable[[Any], object] | None) -> object:
    if form is not None:
        return form.format(value) if isinstance(form, str) else form(value)
    if isinstance(value, Html | Label | Message):
        return value
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, Integral):
        return f"{value:,}"
    if isinstance(value, Real):
        return f"{float(value):,.2f}".rstrip("0").rstrip(".")
    return arabic(value) if _ARABIC_FIRST.fullmatch(str(value)) else prose(str(value))
