"""Notes the rows of classes/ that an engine reads as it loads. No other row can change its forms."""

import hashlib
import json
from collections.abc import Iterator, Sequence
from functools import cached_property

from workbench.files.table import Row
from workbench.inflection.tables import ClassTables

#: Columns that change no form. A pronoun's share is applied when a word is looked up.
_REMARKS = ("english", "arabic", "example", "note", "removed", "share")


class WatchedTables(ClassTables):
    """Some tables as one engine is given them. Its problems are reported to the tables themselves."""

    def __init__(self, tables: ClassTables) -> None:
        super().__init__(tables.folders)
        self.problems, self._keys = tables.problems, tables._keys
        self._given: list[tuple[str, Row]] = []

    def table(self, name: str, key: Sequence[str], required: Sequence[str] = ()) -> list[Row]:
        rows = super().table(name, key, required)
        self._given += [(name, row) for row in rows]
        return rows

    def checked(self, name: str, key: Sequence[str], /, **formats: str) -> Iterator[Row]:
        for row in super().checked(name, key, **formats):
            self._given.append((name, row))
            yield row

    @cached_property
    def rows_digest(self) -> str:
        """Equal for two engines only if they were given the same rows, in the same order."""
        rows = [
            (name, {column: text for column, text in row.items() if text and column not in _REMARKS})
            for name, row in self._given
        ]
        return hashlib.sha256(json.dumps(rows, sort_keys=True).encode()).hexdigest()
