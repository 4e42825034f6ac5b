"""One of the user's lexicon files as it was last read."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import compress, count
from operator import attrgetter, ne
from pathlib import Path

from workbench.errors import FileError, Problem
from workbench.files.records import Record, split_lines
from workbench.files.table import Row, Table, parse_table
from workbench.files.text import decode
from workbench.lexicon.entry import Entry
from workbench.lexicon.index import Key
from workbench.lexicon.rows import COLUMNS, REQUIRED, Validator, read_entries

_LINE = attrgetter("line")


@dataclass
class OwnFile:
    """A file that cannot be read has no table, and one problem that says why."""

    table: Table | None
    entries: list[Entry]
    problems: list[Problem]
    lines: list[str] = field(default_factory=list)
    #: The key of each entry. Making thousands anew at each change would set off the garbage collector.
    keys: list[Key] = field(default_factory=list)

    @cached_property
    def by_key(self) -> dict[Key, Entry]:
        """The first row of each lemma and code."""
        found = dict(zip(self.keys, self.entries, strict=True))
        if len(found) < len(self.entries):
            found.update((entry.key, entry) for entry in reversed(self.entries))
        return found

    @cached_property
    def repeats(self) -> list[Entry]:
        """The rows that repeat the lemma and code of an earlier one."""
        if len(self.by_key) == len(self.entries):
            return []
        return [entry for entry in self.entries if self.by_key[entry.key] is not entry]

    def conflicts(self) -> list[range]:
        """The lines of each unfinished git merge, from its first marker to its last."""
        found, start = [], 0
        for record in self.table.records if self.table and self.table.problems else ():
            if record.fault and record.text.startswith("<<<<<<<"):
                start = start or record.line
            elif record.fault and record.text.startswith(">>>>>>>") and start:
                found.append(range(start, record.line + 1))
                start = 0
        return found


def read_own_file(path: Path, validator: Validator, before: OwnFile | None) -> OwnFile:
    """Read a file. Given how it was before, only the lines that differ are parsed; ``before`` is used up."""
    try:
        text = decode(path)
        lines = split_lines(text)
        if before and (patched := _patched(before, lines, path, validator)) and patched.table:
            patched.table.line_end = "\r\n" if "\r\n" in text[:10_000] else "\n"
            return patched
        table = parse_table(text, path, REQUIRED, COLUMNS)
    except FileError as error:
        return OwnFile(None, [], [error.as_problem(path)])
    entries, problems = read_entries(table, validator)
    return OwnFile(table, entries, problems, lines, [entry.key for entry in entries])


def _patched(before: OwnFile, lines: list[str], path: Path, validator: Validator) -> OwnFile | None:
    """None where the change touches the header, or where a malformed line could alter how its neighbours are read."""
    table, old = before.table, before.lines
    if not table or not table.rows or table.problems:
        return None
    same = _alike(old, lines)
    same_at_end = min(_alike(old[::-1], lines[::-1]), min(len(old), len(lines)) - same)
    if (moved := _moved(old, lines, same, len(old) - same_at_end)) is not None:
        # A corrected row may move far. Taken out and then put in, it spares the rows between a new parsing.
        without = _patched(before, old[:moved] + old[moved + 1 :], path, validator)
        return without and _patched(without, lines, path, validator)
    records, head = table.records, table.header_line
    if same < head or len(old) <= head or old[head - 1].count('"') % 2:
        return None
    # The lines after `start` and up to `end` are parsed again. Both are boundaries of records.
    first, last = (bisect_right(records, line, key=_LINE) for line in (same + 1, len(old) - same_at_end))
    start, end = records[first - 1].line - 1, records[last].line - 1 if last < len(records) else len(old)
    shift = len(lines) - len(old)
    try:
        middle = parse_table("\n".join([*old[:head], *lines[start : end + shift], ""]), path, REQUIRED, COLUMNS)
    except FileError:
        return None
    if middle.problems or (middle.columns, middle.delimiter) != (table.columns, table.delimiter):
        return None
    parsed = [record for record in middle.records if record.line > head]
    _shift(start - head, middle.rows, parsed)
    entries, problems = read_entries(middle, validator)
    rows_before, rows_after = (bisect_right(table.rows, line, key=_LINE) for line in (start, end))
    earlier, later = (bisect_right(before.entries, line, key=_LINE) for line in (start, end))
    following = before.entries[later:]
    entries = [replace(entry) for entry in entries]  # the validator may give out an object that is shifted below
    _shift(shift, table.rows[rows_after:], records[last:], following)
    table = replace(
        table,
        rows=table.rows[:rows_before] + middle.rows + table.rows[rows_after:],
        records=records[: first - 1] + parsed + records[last:],
    )
    problems = [problem for problem in before.problems if problem.line <= start] + problems
    problems += (replace(problem, line=problem.line + shift) for problem in before.problems if problem.line > end)
    keys = before.keys[:earlier] + [entry.key for entry in entries] + before.keys[later:]
    return OwnFile(table, before.entries[:earlier] + entries + following, problems, lines, keys)


def _moved(old: list[str], new: list[str], start: int, end: int) -> int | None:
    """The old line that has gone from one end of the differing lines, if a new one at the other is all else."""
    if len(old) != len(new) or end - start < 2:
        return None
    if old[start + 1 : end] == new[start : end - 1]:
        return start
    return end - 1 if old[start : end - 1] == new[start + 1 : end] else None


def _alike(one: Sequence[str], other: Sequence[str]) -> int:
    """How many lines two texts share at their beginning."""
    return next(compress(count(), map(ne, one, other)), min(len(one), len(other)))


def _shift(lines: int, *lists: Sequence[Row | Record | Entry]) -> None:
    for items in lists if lines else ():
        for item in items:
            item.line += lines
