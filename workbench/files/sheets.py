"""Reads tables that may be the sheets of an xlsx workbook, stand in a document, or lie in a zip file."""

import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from io import BytesIO
from pathlib import Path
from types import MappingProxyType
from typing import NamedTuple
from zipfile import ZipFile

from workbench.errors import FileError, Problem
from workbench.files.limits import LARGEST_FILE, MOST_CELLS, MOST_LINES
from workbench.files.records import join_cells
from workbench.files.text import Source, name_of, read_bytes, read_text
from workbench.files.zip_files import UNREADABLE, ZIP, open_packed
from workbench.language import tr

_MOST_NAMED = 20


class Sheet(NamedTuple):
    """How messages refer to a sheet, and its rows as CSV."""

    name: str
    text: str
    in_workbook: bool = False
    #: The comments on the cells of each row.
    comments: Mapping[int, list[str]] = MappingProxyType({})
    #: What the text does not show: comments, and formulas that have no value.
    remarks: Sequence[Problem] = ()


def read_sheets(source: Source, name: str = "") -> list[Sheet]:
    """Each sheet of a workbook that is not empty, or each LIFT file of a zip file. Any other file is one sheet."""
    content, name = read_bytes(source), name or name_of(source)
    archive = open_packed(content, name) if content.startswith(ZIP) else None
    members = archive.namelist() if archive else []
    lifts = [member for member in members if member.lower().endswith(".lift") and not member.startswith("__MACOSX")]
    if not archive or not (lifts or "xl/workbook.xml" in members):
        return [Sheet(name, read_text(content, name, within_cell="; "))]
    try:
        if lifts:
            names = [f"{name}[{member}]" for member in lifts] if lifts[1:] else [name]
            return [Sheet(its, read_text(archive.read(member), its)) for its, member in zip(names, lifts, strict=True)]
        return _workbook(content, archive, name)
    except FileError:
        raise
    except (*UNREADABLE, TypeError, ValueError) as error:
        raise FileError(tr("{name} is damaged, and cannot be read. Save it again, or as CSV.", name=name)) from error


def _workbook(content: bytes, archive: ZipFile, name: str) -> list[Sheet]:
    from openpyxl import load_workbook

    from workbench.files.sheet_details import sheet_details

    budget, details, texts = _Budget(name), sheet_details(archive), {}
    with warnings.catch_warnings(action="ignore"):  # of styles and extensions that openpyxl would not keep
        for sheet in load_workbook(BytesIO(content), read_only=True, data_only=True, keep_links=False).worksheets:
            sheet.reset_dimensions()  # else one far cell widens every row
            rows = details[sheet.title].unmerged(sheet.iter_rows(values_only=True))
            texts[sheet.title] = "\n".join(budget.lines(rows)).rstrip("\n")
    filled = [title for title, text in texts.items() if text or details[title].formulas]
    sheets = []
    for title in filled:
        its_name, its = f"{name}[{title}]" if len(filled) > 1 else name, details[title]
        comments: dict[int, list[str]] = {}
        remarks = []
        for cell, text in its.comments:
            comments.setdefault(cell.row, []).append(text)
            said = tr("cell {cell} has a comment: {text}", cell=cell.name, text=text[:200])
            remarks.append(Problem(Path(its_name), cell.row, said))
        if its.formulas:
            cells = ", ".join(cell.name for cell in its.formulas[:_MOST_NAMED])
            said = tr(
                "formulas that were never calculated are read as blank: {cells}. Open the workbook in a spreadsheet, "
                "and save it",
                cells=cells + "…" if its.formulas[_MOST_NAMED:] else cells,
            )
            remarks.append(Problem(Path(its_name), its.formulas[0].row, said))
        sheets.append(Sheet(its_name, texts[title], True, comments, remarks))
    return sheets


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
                    tr(
                        "{name} has more cells or text than is read, perhaps through stray cells far from the table. "
                        "Copy the table into a new workbook.",
                        name=self._name,
                    )
                )
            yield line
