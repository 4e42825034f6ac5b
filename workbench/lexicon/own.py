"""The user's own files: lexicon/*.csv. Every change is one atomic write of one file."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from workbench.errors import FileError, Problem, WorkbenchError
from workbench.files.atomic import signature
from workbench.files.table import Table
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.entry import Entry
from workbench.lexicon.index import Key
from workbench.lexicon.rows import COLUMNS, Validator, read_entries, read_lexicon_table, row_from_entry

#: Where new entries go.
ENTRIES_FILE = "entries.csv"


class Change(NamedTuple):
    """Rows taken out of one file and rows put in."""

    path: Path
    out: Sequence[Entry]
    into: Sequence[Entry]

    def inverse(self) -> "Change":
        return Change(self.path, self.into, self.out)


class _File(NamedTuple):
    state: object
    table: Table | None
    entries: list[Entry]
    problems: list[Problem]


class OwnFiles:
    """Call ``refresh`` before reading ``rows``, and hold the lexicon's lock from ``refresh`` to ``apply``."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._validator: Validator | None = None
        self._files: dict[Path, _File] = {}
        #: The good rows of all files by key, those that mark removals included.
        self.rows: dict[Key, Entry] = {}
        self.problems: list[Problem] = []

    def refresh(self, taxonomy: Taxonomy) -> None:
        """Read the files that have changed."""
        if self._validator is None or self._validator.taxonomy is not taxonomy:
            self._validator = Validator(taxonomy)
        files = {}
        for name, *status in signature(self._folder):
            path, state = Path(name), (status, taxonomy)
            known = self._files.get(path)
            files[path] = known if known and known.state == state else _read(path, state, self._validator)
        self._files, self.rows, self.problems = files, {}, []
        for file in files.values():
            self.problems += file.problems
            for entry in file.entries:
                first = self.rows.setdefault(entry.key, entry)
                if first is not entry and first.file and entry.file:
                    message = f"the same lemma and code stand at {first.file.name}:{first.line}, and that row counts"
                    self.problems.append(Problem(entry.file, entry.line, message))

    def apply(self, change: Change) -> None:
        """Write a change, unless the rows that it concerns are no longer as it expects them."""
        file = self._files.get(change.path)
        if file and file.table is None:
            raise FileError(f"{file.problems[0]} Mend the file first; nothing was changed.")
        lines: list[int] = []
        for entry in change.out:
            current = self.rows.get(entry.key)
            if file is None or current is None or not _same(current, entry) or current.file != change.path:
                raise WorkbenchError(
                    f"{entry.lemma} was changed elsewhere meanwhile. Look it up again; nothing was changed."
                )
            lines += (other.line for other in file.entries if other.key == entry.key)
        leaving = {entry.key for entry in change.out}
        for entry in change.into:
            if entry.key in self.rows and entry.key not in leaving:
                raise WorkbenchError(f"{entry.lemma} {entry.code} was added elsewhere meanwhile; nothing was changed.")
        table = file.table if file and file.table else Table(list(COLUMNS))
        table.edit(change.path, lines, [row_from_entry(entry) for entry in change.into], lambda row: row["lemma"])


def _read(path: Path, state: object, validator: Validator) -> _File:
    try:
        table = read_lexicon_table(path)
    except FileError as error:
        return _File(state, None, [], [error.as_problem(path)])
    return _File(state, table, *read_entries(table, validator))


def _same(one: Entry, other: Entry) -> bool:
    return one == other or row_from_entry(one) == row_from_entry(other)
