"""Reads the CSV tables of classes/, a workspace's rows over the shipped ones."""

import hashlib
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from pathlib import Path

from workbench.errors import FileError, Problem
from workbench.files.table import Row, Table, read_table
from workbench.inflection.tags import Label


class ClassTables:
    """The tables of one or more classes/ folders.

    A later folder's row replaces the earlier row with the same key, or withdraws it if its ``removed`` column is
    filled. Rows that cannot be used are left out and listed in ``problems``.
    """

    def __init__(self, folders: Iterable[Path]) -> None:
        self.folders = tuple(dict.fromkeys(Path(folder).resolve() for folder in folders))
        self.problems: list[Problem] = []

    def table(self, name: str, key: Sequence[str], required: Sequence[str] = ()) -> list[Row]:
        """The merged rows of ``NAME.csv``. Every file must have the ``key`` and ``required`` columns."""
        merged: dict[tuple[str, ...], Row] = {}
        columns = ["removed"]
        for folder in self.folders:
            path = folder / f"{name}.csv"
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
                if row.get("removed", "").lower() in ("", "no"):
                    merged[identity] = row
                else:
                    merged.pop(identity, None)
        return list(merged.values())

    def checked(self, name: str, key: Sequence[str], /, **formats: str) -> Iterator[Row]:
        """The rows whose columns match the given regular expressions; the others are reported."""
        for row in self.table(name, key, [column for column in formats if column not in key]):
            for column, pattern in formats.items():
                # Case tells letters apart in transliteration, but not in keywords such as “diptote”.
                if not re.fullmatch(pattern, row[column]) and row[column].lower() in pattern.split("|"):
                    row[column] = row[column].lower()
            wrong = [column for column, pattern in formats.items() if not re.fullmatch(pattern, row[column])]
            if wrong:
                self.report(row, f"“{row[wrong[0]]}” is not a valid {wrong[0]}; compare the shipped rows", wrong[0])
            else:
                yield row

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
