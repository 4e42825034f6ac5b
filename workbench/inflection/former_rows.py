"""Tells a user's own change to a class table from a row that she only copied from an earlier release.

classes/former/ has every row that earlier releases shipped. A copy of one does not mask today's rule, and in a copy
that she edited, only the cells that she changed are hers.
"""

from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path

from workbench.errors import FileError
from workbench.files.table import Row, read_table
from workbench.language import Message, tr

#: With "yes" in this column, a row counts just as it is written.
KEEP = "wb_keep"

Cells = dict[str, str]


@cache
def _rows(path: Path) -> list[Cells]:
    return [_filled(row) for row in read_table(path).rows] if path.is_file() else []


def _filled(row: Mapping[str, str]) -> Cells:
    return {column: value for column, value in row.items() if value}


def _differing(one: Mapping[str, str], other: Mapping[str, str]) -> set[str]:
    return {column for column in (*one, *other) if one.get(column, "") != other.get(column, "")}


class FormerRows:
    """The rows that earlier releases shipped in one table."""

    def __init__(self, shipped: Path, name: str, key: Sequence[str]) -> None:
        self._path, self._key = shipped / "former" / f"{name}.csv", key

    def was_shipped(self, row: Mapping[str, str]) -> bool:
        return _filled(row) in _rows(self._path)

    def bring_up_to_date(self, row: Row, shipped: Sequence[Row]) -> bool:
        """Give a user's row today's value in each cell that she left alone. False if she changed none.

        ``shipped`` has today's row with the same key, if there is one.
        """
        if row.get(KEEP) or (shipped and not _differing(row, shipped[0])):
            return True
        if self.was_shipped(row):
            return False
        versions = [old for old in _rows(self._path) if all(old.get(c, "") == row[c] for c in self._key)]
        if shipped and versions:
            copied = min([shipped[0], *versions], key=lambda version: len(_differing(row, version)))
            hers = _differing(row, copied)
            row.update({column: value for column, value in shipped[0].items() if column not in hers})
        return True


def about_former_rows(folders: Sequence[Path]) -> list[Message]:
    """A notice for each of the user's tables with copies of rules that have changed since."""
    shipped, *own = folders
    notices = []
    for path in (path for folder in own for path in sorted(folder.glob("*.csv"))):
        try:
            rows = [_filled(row) for row in read_table(path).rows]
        except FileError:
            continue  # it is reported as a problem
        former, current = _rows(shipped / "former" / path.name), _rows(shipped / path.name)
        if any(row in former and row not in current for row in rows):
            notices.append(
                tr(
                    "Your {file} has unchanged copies of rules from an earlier release, and the newer rules apply in "
                    "their place. To keep an old rule, write yes beside it in a column named {column}.",
                    file=f"classes/{path.name}",
                    column=KEEP,
                )
            )
    return notices
