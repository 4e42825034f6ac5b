"""Cuts CSV text into records and joins cells again. No record is ever dropped, however it is malformed."""

import csv
import re
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import NamedTuple

from workbench.files.limits import LONGEST_ROW

DELIMITERS = ",;\t"

_LINE_END = re.compile("\r\n|\r|\n")
_CONFLICT = re.compile(r"(<{7}|>{7}|\|{7})( .*)?|={7}")
#: A spreadsheet takes a cell that begins so for a formula, unless an apostrophe comes first.
_FORMULA = re.compile(r"'*[=+\-@]")
_COUNT = re.compile(r"\d{1,18}(\.0{1,2})?|\d(\.\d{1,17})?[eE]\+?\d\d?")
_SPACE = " \t\u00a0\u200e\u200f\ufeff"
_MOST_LINES_IN_A_CELL = 200


class Record(NamedTuple):
    """A row as it stands in the file. One with a ``fault`` has no cells."""

    line: int
    text: str
    cells: list[str]
    fault: str = ""


def split_lines(text: str) -> list[str]:
    """Unlike ``str.splitlines``, this cuts only where CSV does."""
    lines = _LINE_END.split(text) if "\r" in text else text.split("\n")
    return lines if lines[-1] else lines[:-1]


def records(lines: list[str], delimiter: str) -> Iterator[Record]:
    """Each record, its cells trimmed and freed of the apostrophe that keeps a formula inert."""
    number = 0
    while number < len(lines):
        line, length, fault = lines[number], 1, ""
        cells: list[str] = []
        if len(line) > LONGEST_ROW:
            fault = f"the row has {len(line):,} characters; the limit is {LONGEST_ROW:,}"
        elif line[:1] in "<=>|" and _CONFLICT.fullmatch(line):
            fault = "a git conflict marker: a merge was left unfinished. Keep the right rows and delete the markers"
        elif '"' in line:
            cells, length, fault = _quoted(lines[number : number + _MOST_LINES_IN_A_CELL], delimiter)
        else:
            cells = line.split(delimiter)
        text = "\n".join(lines[number : number + length]) if length > 1 else line
        cells = [cell.strip(_SPACE) for cell in cells]
        if "'" in text:
            cells = [cell[1:] if cell[:1] == "'" and _FORMULA.match(cell) else cell for cell in cells]
        yield Record(number + 1, text, cells, fault)
        number += length


def _quoted(lines: list[str], delimiter: str) -> tuple[list[str], int, str]:
    padded = re.compile(f'(?<="") +(?={delimiter}|$)|(?<=[^{delimiter} ]") +(?={delimiter}|$)')
    for clean in (lambda line: line), (lambda line: padded.sub("", line)):
        reader = csv.reader(
            (clean(line) + "\n" for line in lines), delimiter=delimiter, strict=True, skipinitialspace=True
        )
        try:
            return next(reader), reader.line_num, ""
        except csv.Error:
            continue
    return [], 1, 'a quotation mark (") opens a cell and is not closed at its end. Close it, or remove it'


def inert(cell: str) -> str:
    """A cell that no spreadsheet will run as a formula."""
    return "'" + cell if _FORMULA.match(cell.lstrip()) else cell


def join_cells(cells: Iterable[str], delimiter: str = ",") -> str:
    """One record. A cell with any of the delimiters is quoted, so that it survives a change of delimiter."""
    return delimiter.join([_quote(inert(cell)) if cell else "" for cell in cells])


_NEEDS_QUOTES = re.compile(f'["\r\n{DELIMITERS}]').search


def _quote(cell: str) -> str:
    return '"' + cell.replace('"', '""') + '"' if _NEEDS_QUOTES(cell) else cell


def whole_number(cell: str) -> int | None:
    """A count, also as a spreadsheet writes it (3.0, 3E+05); None for anything else.

    3.000 is refused, since its point may set off thousands.
    """
    if not _COUNT.fullmatch(cell):
        return None
    number = Decimal(cell)
    return int(number) if number < 10**18 and number == int(number) else None
