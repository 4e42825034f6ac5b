"""Reads tables that may be the sheets of an xlsx workbook, or stand in a document."""

import warnings
from collections.abc import Iterable, Iterator, Sequence
from io import BytesIO
from typing import NamedTuple

from workbench.errors import FileError
from workbench.files.limits import LARGEST_FILE, MOST_CELLS, MOST_LINES
from workbench.files.packed import UNREADABLE, ZIP, open_packed
from workbench.files.records import join_cells
from workbench.files.text import Source, name_of, read_bytes, read_text


class Sheet(NamedTuple):
    """How messages refer to a sheet, and its rows as CSV."""

    name: str
    text: str
    in_workbook: bool = False


def read_sheets(source: Source, name: str = "") -> list[Sheet]:
    """Each sheet of a workbook that is not empty; any other file is one sheet."""
    content, name = read_bytes(source), name or name_of(source)
    if not content.startswith(ZIP) or "xl/workbook.xml" not in open_packed(content, name).namelist():
        return [Sheet(name, read_text(content, name))]
    from openpyxl import load_workbook

    try:
        with warnings.catch_warnings(action="ignore"):  # of styles and extensions that openpyxl would not keep
            sheets = load_workbook(BytesIO(content), read_only=True, data_only=True, keep_links=False).worksheets
            budget, texts = _Budget(name), {}
            for sheet in sheets:
                sheet.reset_dimensions()  # else one far cell widens every row
                texts[sheet.title] = "\n".join(budget.lines(sheet.iter_rows(values_only=True))).rstrip("\n")
    except FileError:
        raise
    except (*UNREADABLE, TypeError, ValueError) as error:
        raise FileError(f"{name} is not a readable xlsx workbook. Save it again, or as CSV.") from error
    filled = {title: text for title, text in texts.items() if text}
    return [Sheet(f"{name}[{title}]" if len(filled) > 1 else name, text, True) for title, text in filled.items()]


class _Budget:
    """What is left of the limits, over all the sheets of a workbook."""

    def __init__(self, name: str) -> None:
        self._name, self._lines, self._cells, self._characters = name, MOST_LINES, MOST_CELLS, LARGEST_FILE

    def lines(self, rows: Iterable[Sequence[object]]) -> Iterator[str]:
        for row in rows:
            line = ""
            if row:
                cells = {place: str(cell) for place, cell in enumerate(row) if cell is not None and str(cell).strip()}
                self._characters -= sum(map(len, cells.values()))  # any number of cells may share one long string
                if cells and self._characters >= 0:
                    line = join_cells(cells.get(place, "") for place in range(max(cells) + 1))
            self._lines -= 1
            self._cells -= len(row)
            if min(self._lines, self._cells, self._characters) < 0:
                raise FileError(
                    f"{self._name} has more cells or text than is read, perhaps through stray cells far from the "
                    "table. Copy the table into a new workbook."
                )
            yield line
