"""Cuts CSV text into records and joins cells again. No record is ever dropped, however it is malformed."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from decimal import Decimal

from msgspec import Struct

from workbench.errors import FileError
from workbench.files.limits import LONGEST_ROW, MOST_LINES
from workbench.language import tr

#: The last two are the Arabic comma and semicolon.
DELIMITERS = ",;\t،؛"

_CONFLICT = re.compile(r"(<{7}|>{7}|\|{7})( .*)?|={7}")
#: A spreadsheet takes a cell that begins so for a formula, unless an apostrophe comes first.
_FORMULA = re.compile(r"'*[=+\-@]")
_COUNT = re.compile(r"\d{1,18}(\.0{1,2})?|\d(\.\d{1,17})?[eE]\+?\d\d?")
_SPACE = " \t\u00a0\u200e\u200f\ufeff"
_STRAY_QUOTE = tr('a quotation mark (") opens a cell and is not closed at its end. Close it, or remove it')
CONFLICT_MARKER = tr("a git conflict marker: a merge was left unfinished. Keep the right rows and delete the markers")
_FAR = 20
_THE_FILE = tr("The file")


class Record(Struct, gc=False):
    """A row as it stands in the file. One with a ``fault`` has no cells."""

    line: int
    text: str
    cells: list[str]
    fault: str = ""


def split_lines(text: str, name: object = _THE_FILE) -> list[str]:
    """Unlike ``str.splitlines``, this cuts only where CSV does."""
    if (count := max(text.count("\n"), text.count("\r"))) > MOST_LINES:
        raise FileError(
            tr(
                "{name} has {lines:,} lines; the limit for a table is {most:,}. Delete its blank lines, or split it.",
                name=name,
                lines=count,
                most=MOST_LINES,
            )
        )
    lines = (text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text).split("\n")
    return lines if lines[-1] else lines[:-1]


def records(lines: list[str], delimiter: str, keys: Sequence[int] = (0, 1)) -> Iterator[Record]:
    """Each record, its cells trimmed and freed of the apostrophe that keeps a formula inert.

    A run of blank lines is one record. ``keys`` are the places of the cells by which a line is known for a row.
    """
    number, unclosed_until, blank = 0, 0, _SPACE + delimiter
    while number < len(lines):
        line, length, fault = lines[number], 1, ""
        cells: list[str] = []
        if not line.strip(blank):
            while number + length < len(lines) and not lines[number + length].strip(blank):
                length += 1
        elif len(line) > LONGEST_ROW:
            fault = tr("the row has {length:,} characters; the limit is {most:,}", length=len(line), most=LONGEST_ROW)
        elif line[:1] in "<=>|" and _CONFLICT.fullmatch(line):
            fault = CONFLICT_MARKER
        elif '"' in line:
            # Searching the same lines again from each of them would take quadratic time.
            cells, length = _quoted(lines, number, number + 1 if number < unclosed_until else len(lines), delimiter)
            if not cells and length > _FAR:
                unclosed_until = number + length - 1
            if not cells or _swallows_a_row(lines[number : number + length], delimiter, keys):
                cells, length, fault = [], 1, _STRAY_QUOTE
        else:
            cells = line.split(delimiter)
        text = "\n".join(lines[number : number + length]) if length > 1 else line
        cells = [cell.strip(_SPACE) for cell in cells]
        if "'" in text:
            cells = [cell[1:] if cell[:1] == "'" and _FORMULA.match(cell) else cell for cell in cells]
        yield Record(number + 1, text, cells, fault)
        number += length


def _quoted(lines: list[str], start: int, end: int, delimiter: str) -> tuple[list[str], int]:
    """The cells of a record, or none if a quotation mark is not closed, and how many lines were read."""

    def following() -> Iterator[str]:
        size = 0
        for number in range(start, end):
            if (size := size + len(lines[number]) + 1) > LONGEST_ROW + 1:
                return
            yield lines[number]

    padded = re.compile(f'(?<="") +(?={delimiter}|$)|(?<=[^{delimiter} ]") +(?={delimiter}|$)')
    for clean in (lambda line: line), (lambda line: padded.sub("", line)):
        reader = csv.reader(
            (clean(line) + "\n" for line in following()), delimiter=delimiter, strict=True, skipinitialspace=True
        )
        with suppress(csv.Error):
            return next(reader), reader.line_num
    return [], reader.line_num


def _swallows_a_row(lines: list[str], delimiter: str, keys: Sequence[int]) -> bool:
    """Two stray quotation marks make valid CSV. They show by a line inside the cell that is shaped like the first."""

    def shape(line: str) -> list[tuple[bool, ...]]:
        cells = line.replace('"', "").split(delimiter)
        filled = [cells[key] for key in keys if key < len(cells) and cells[key].strip()]
        return [(cell.isascii(), cell[0] == " ", cell.lstrip(" $")[:1].isupper()) for cell in filled]

    if len(lines) == 1:
        return False
    first = shape(lines[0])
    return len(first) == len(keys) and any(shape(line) == first for line in lines[1:])


def inert(cell: str) -> str:
    """A cell that no spreadsheet will run as a formula."""
    return "'" + cell if _FORMULA.match(cell.lstrip()) else cell


def join_cells(cells: Iterable[str], delimiter: str = ",") -> str:
    """One record. A cell with a comma, semicolon or tab is quoted, so that it survives a change of delimiter."""
    return delimiter.join([_quote(inert(cell), delimiter) if cell else "" for cell in cells])


_NEEDS_QUOTES = re.compile('["\r\n,;\t]').search


def _quote(cell: str, delimiter: str) -> str:
    return '"' + cell.replace('"', '""') + '"' if _NEEDS_QUOTES(cell) or delimiter in cell else cell


def whole_number(cell: str) -> int | None:
    """A count, also as a spreadsheet writes it (3.0, 3E+05); None for anything else.

    3.000 is refused, since its point may set off thousands.
    """
    if not _COUNT.fullmatch(cell):
        return None
    number = Decimal(cell)
    return int(number) if number < 10**18 and number == int(number) else None
