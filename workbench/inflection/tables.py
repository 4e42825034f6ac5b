"""Reads the CSV tables of classes/, a workspace's rows over the shipped ones."""

import hashlib
import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory

from workbench.errors import FileError, Problem, WorkbenchError
from workbench.files.atomic import locked
from workbench.files.table import Row, Table, read_table, write_table
from workbench.inflection.former_rows import KEEP, FormerRows
from workbench.language import Label, tr


class ClassTables:
    """The tables of one or more classes/ folders.

    A later folder's row replaces the earlier row with the same key, or withdraws it if its ``removed`` column is
    filled. Rows that cannot be used are left out and listed in ``problems``; the row that they would replace stays.
    """

    def __init__(self, folders: Iterable[Path]) -> None:
        self.folders = tuple(dict.fromkeys(Path(folder).resolve() for folder in folders))
        self.problems: list[Problem] = []
        self._keys: dict[str, Sequence[str]] = {}

    def table(self, name: str, key: Sequence[str], required: Sequence[str] = ()) -> list[Row]:
        """The merged rows of ``NAME.csv``. Every file must have the ``key`` and ``required`` columns."""
        return [rows[-1] for rows in self._versions(name, key, required)]

    def _versions(self, name: str, key: Sequence[str], required: Sequence[str]) -> list[list[Row]]:
        """The rows of each key, the one that counts last."""
        merged: dict[tuple[str, ...], list[Row]] = {}
        columns, self._keys[name] = ["removed"], key
        for folder in self.folders:
            path, former = folder / f"{name}.csv", FormerRows(self.folders[0], name, key)
            if not path.is_file():
                continue
            try:
                table = read_table(path, required=(*key, *required), known=columns)
            except FileError as error:
                if folder == self.folders[0]:
                    raise
                table = Table([], problems=[error.as_problem(path)])
            columns += table.columns
            self.problems.extend(problem for problem in table.problems if problem not in self.problems)
            for row in table.rows:
                identity = tuple(row[column] for column in key)
                if folder != self.folders[0] and not former.bring_up_to_date(row, merged.get(identity, [])):
                    continue
                if row.get("removed", "").lower() in ("", "no"):
                    merged.setdefault(identity, []).append(row)
                else:
                    merged.pop(identity, None)
        return list(merged.values())

    def checked(self, name: str, key: Sequence[str], /, **formats: str) -> Iterator[Row]:
        """The rows whose columns match the given regular expressions; the others are reported."""
        for rows in self._versions(name, key, [column for column in formats if column not in key]):
            yield from islice((row for row in reversed(rows) if self._is_valid(row, formats)), 1)

    def _is_valid(self, row: Row, formats: dict[str, str]) -> bool:
        for column, pattern in formats.items():
            if re.fullmatch(pattern, row[column]):
                continue
            # Case tells letters apart in transliteration, but not in keywords such as “diptote”.
            if row[column].lower() not in pattern.split("|"):
                self.report(
                    row,
                    tr("“{text}” is not a valid {column}; compare the shipped rows", text=row[column], column=column),
                    column,
                )
                return False
            row[column] = row[column].lower()
        return True

    def key_of(self, name: str) -> Sequence[str]:
        """The columns that identify a row of a table; none if it has not been read."""
        return self._keys.get(name, ())

    def check(self) -> list[Problem]:
        """The rows that cannot be used, of the tables read so far."""
        return list(self.problems)

    def add_row(self, name: str, /, **cells: str) -> Path:
        """Save a row with some ``cells`` in your own class table of that ``name``, in place of any with its key.

        A row that could not be used is refused. This object does not see the change: take ``ws.taxonomy`` again.

        >>> _ = ws.taxonomy.add_row("agreement_exceptions", lemma="بَقَرَة")
        """
        names = sorted(path.stem for path in self.folders[0].glob("*.csv"))
        if name not in names:
            raise WorkbenchError(
                tr("“{name}” is not a class table. Choose among {names}.", name=name, names=", ".join(names))
            )
        path, columns = self.folders[-1] / f"{name}.csv", read_table(self.folders[0] / f"{name}.csv").columns
        if unknown := cells.keys() - {*columns, "removed"}:
            raise WorkbenchError(
                tr(
                    "{name} has no column “{unknown}”. Its columns are {columns}.",
                    name=name,
                    unknown=min(unknown),
                    columns=", ".join(columns),
                )
            )
        if FormerRows(self.folders[0], name, ()).was_shipped(cells):
            cells[KEEP] = "yes"
        with TemporaryDirectory() as folder:
            trial = type(self)([*self.folders, Path(folder)])
            tried = trial.folders[-1] / path.name
            write_table(tried, list(dict.fromkeys([*columns, *cells])), [cells])
            if faults := [problem.message for problem in trial.check() if problem.file == tried]:
                raise WorkbenchError(tr("The row cannot be used: {faults}. Nothing was changed.", faults=faults[0]))
        key = trial.key_of(name) or columns
        with locked(path.with_name(".lock")):
            table = read_table(path, known=[*columns, "removed"]) if path.is_file() else Table(columns)
            same = [row.line for row in table.rows if all(row.get(c, "") == cells.get(c, "") for c in key)]
            # Earlier rows may be preferred, so a new version stands where the old one did.
            place = min(same, default=sys.maxsize)
            table.edit(path, same, [cells], lambda row: f"{getattr(row, 'line', place):020}")
        return path

    def report(self, row: Row, message: str, column: str = "") -> None:
        """Record that a row cannot be used."""
        problem = Problem(row.file, row.line, message, column)
        if problem not in self.problems:
            self.problems.append(problem)

    @cached_property
    def digest(self) -> str:
        """Changes whenever a table's content does."""
        digest = hashlib.sha256()
        for folder in self.folders:
            for path in sorted(folder.glob("*.csv")):
                digest.update(path.name.encode() + b"\0" + path.read_bytes() + b"\0")
        return digest.hexdigest()


def words(row: Row, column: str) -> tuple[str, ...]:
    """The space-separated items of a cell."""
    return tuple(row.get(column, "").split())


def label(row: Row) -> Label:
    """A row's description in both languages."""
    return Label(row.get("english", ""), row.get("arabic", ""))
