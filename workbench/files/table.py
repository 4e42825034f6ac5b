"""Reads CSV tables as people save them, and writes them so that Excel and git both take them well."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import accumulate, compress, count
from operator import attrgetter
from pathlib import Path

from workbench.errors import FileError, Problem
from workbench.files.atomic import write_atomically
from workbench.files.charsets import ARABIC_LETTER, LOST_ARABIC, LOST_ARABIC_CAUSE, damaged_lines
from workbench.files.limits import LONGEST_ROW
from workbench.files.records import DELIMITERS, Record, join_cells, records, split_lines
from workbench.files.text import Source, decode, name_of
from workbench.language import tr

#: A header must come within this many lines.
_HEADER_WITHIN = 30
_LINE, _TEXT = attrgetter("line"), attrgetter("text")


class Row(dict[str, str]):
    """The cells of a row by column, and where it stands."""

    __slots__ = ("file", "line")
    file: Path
    line: int


@dataclass
class Table:
    """``rows`` are the readable rows; ``problems`` name the others. ``records`` is the whole file, for ``edit``."""

    columns: list[str]
    rows: list[Row] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    records: list[Record] = field(default_factory=list)
    header_line: int = 1
    delimiter: str = ","
    line_end: str = "\n"
    #: The places of the cells by which a line is known for a row.
    keys: Sequence[int] = (0, 1)

    def edit(
        self,
        path: Path,
        remove: Iterable[int],
        add: Sequence[Mapping[str, str]],
        order: Callable[[Mapping[str, str]], str],
    ) -> None:
        """Save the table without the rows at some lines and with new ones. All other lines stay as they are.

        New rows go where ``order`` puts them, so that additions on two git branches seldom touch the same place.
        """
        new_columns = list(
            dict.fromkeys(c for row in add for c, value in row.items() if value and c not in self.columns)
        )
        columns = self.columns + new_columns
        records = self.records or [Record(1, join_cells(self.columns), self.columns)]
        texts = [self.widened(record, new_columns) for record in records] if new_columns else list(map(_TEXT, records))
        # A new row goes before the first row that is ordered after it, also in a file that is not sorted.
        highest = list(accumulate(map(order, self.rows), max)) if add else []
        coming: dict[int, list[str]] = {}
        for row in reversed(sorted(add, key=order, reverse=True)):  # noqa: C413  # of equals, the last first
            after = bisect_right(highest, order(row))
            place = bisect_left(records, self.rows[after].line, key=_LINE) if after < len(highest) else len(records)
            text = join_cells((row.get(column, "") for column in columns), self.delimiter)
            coming.setdefault(place, []).append(self._readable(text, path))
        gone = set(compress(count(), map(set(remove).__contains__, map(_LINE, records))))
        lines, start = [], 0
        for place in sorted(gone | coming.keys()):
            lines += texts[start:place] + coming.get(place, [])
            start = place + 1 if place in gone else place
        _save(path, lines + texts[start:], self.line_end)

    def widened(self, record: Record, new_columns: list[str]) -> str:
        """The text of a record with more columns. A row may end early, so it changes only if it goes on too far."""
        width = len(self.columns)
        if record.line != self.header_line and (record.line < self.header_line or not any(record.cells[width:])):
            return record.text
        filler = new_columns if record.line == self.header_line else [""] * len(new_columns)
        return join_cells([*record.cells[:width], *filler, *record.cells[width:]], self.delimiter)

    def _readable(self, text: str, path: Path) -> str:
        may_fail = '"' in text or len(text) > LONGEST_ROW
        if may_fail and next(records(split_lines(text), self.delimiter, self.keys)).fault:
            raise FileError(
                tr(
                    "This row could not be read back from {path}: it is too long, or a line of its text looks like "
                    "another row. Shorten or reword that text; nothing was changed.",
                    path=path,
                )
            )
        return text


@lru_cache(maxsize=1024)
def column_key(name: str) -> str:
    """The same for all spellings of a column's name: in any case, with spaces, hyphens or underscores."""
    return re.sub(r"[\s_-]+", "", name).casefold()


def read_table(source: Source, required: Sequence[str] = (), known: Sequence[str] = ()) -> Table:
    """The table whose header has the ``required`` columns. These and the ``known`` ones are found however spelled."""
    return parse_table(decode(source), Path(name_of(source)), required, known)


def parse_table(text: str, file: Path, required: Sequence[str] = (), known: Sequence[str] = ()) -> Table:
    """``read_table`` for text that is already decoded."""
    lines = split_lines(text, file)
    if not text.strip():
        return Table(list(dict.fromkeys([*known, *required])))
    delimiter, header = _find_header(lines, file, required)
    names = {column_key(name): name for name in (*known, *required)}
    cells = list(header.cells)
    while not cells[-1]:
        cells.pop()
    columns = [names.get(column_key(cell), cell) or f"column {place}" for place, cell in enumerate(cells, 1)]
    if repeated := [column for column in columns if columns.count(column) > 1]:
        raise FileError(
            f"{file}:{header.line}: " + tr("two columns are named “{name}”. Rename or delete one.", name=repeated[0])
        )
    line_end = "\r\n" if "\r\n" in text[:10_000] else "\n"
    keys = [columns.index(name) for name in required[:2]] if len(required) > 1 else [0, 1]
    table = Table(columns, [], [], list(records(lines, delimiter, keys)), header.line, delimiter, line_end, keys)
    damage = dict(damaged_lines(text))
    width, blanks = len(columns), [""] * len(columns)
    for record in table.records:
        line, row_text, cells, fault = record.line, record.text, record.cells, record.fault
        if not fault and (line <= header.line or not any(cells) or cells == header.cells):
            continue
        if damage and (hit := damage.keys() & range(line, line + row_text.count("\n") + 1)):
            fault = damage[min(hit)]
        elif any(cells[width:]):
            fault = tr(
                "the row has {cells} cells, the header {width}. Quote any text that holds “{delimiter}”",
                cells=len(cells),
                width=width,
                delimiter=delimiter,
            )
        elif "???" in row_text and any(map(LOST_ARABIC.fullmatch, cells)) and not ARABIC_LETTER.search(row_text):
            fault = LOST_ARABIC_CAUSE
        if fault:
            table.problems.append(Problem(file, line, fault))
        else:
            row = Row(zip(columns, cells + blanks if len(cells) < width else cells, strict=False))
            row.file, row.line = file, line
            table.rows.append(row)
    return table


def has_header(text: str, required: Sequence[str]) -> bool:
    """Whether a text begins as a table with some columns."""
    try:
        return bool(_find_header(split_lines(text), Path(), required))
    except FileError:
        return False


def _find_header(lines: list[str], file: Path, required: Sequence[str]) -> tuple[str, Record]:
    """The first line with the required columns, or without any the first of the widest lines."""
    wanted = set(map(column_key, required))
    candidates = [
        (delimiter, record)
        for delimiter in DELIMITERS
        for record in records(lines[:_HEADER_WITHIN], delimiter)
        if any(record.cells) and not record.text.lower().startswith("sep=")
    ]

    def merit(candidate: tuple[str, Record]) -> tuple[int, ...]:
        record = candidate[1]
        if wanted:
            return len(wanted.intersection(map(column_key, record.cells))), -record.line, len(record.cells)
        return sum(map(bool, record.cells)) > 1, -record.line, len(record.cells)

    best = max(candidates, key=merit, default=None)
    missing = [name for name in required if not best or column_key(name) not in map(column_key, best[1].cells)]
    if missing or not best:
        line = best[1].line if best else 1
        raise FileError(
            f"{file}:{line}: "
            + tr(
                "the header lacks the column “{missing}”. The first row must name the columns, among them {required}.",
                missing=missing[0] if missing else "…",
                required=", ".join(required) or tr("at least one"),
            )
        )
    return best


def write_table(path: Path, columns: Sequence[str], rows: Iterable[Mapping[str, object]]) -> None:
    """Write a whole table atomically. A missing cell, or None, is blank."""
    lines = [join_cells(columns)]
    lines += (
        join_cells(["" if (cell := row.get(column)) is None else str(cell) for column in columns]) for row in rows
    )
    _save(path, lines, "\n")


def _save(path: Path, lines: list[str], line_end: str) -> None:
    # Without the byte-order mark Excel does not see that the file is UTF-8.
    write_atomically(path, (line_end.join(lines) + line_end).encode("utf-8-sig", "surrogateescape"))
