"""The rows of classes/ that each engine reads, found by watching it load. No other row can change its forms."""

import hashlib
import json
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from workbench.files.table import Row
from workbench.inflection.codes import NOMINAL
from workbench.inflection.taxonomy import Taxonomy
from workbench.inflection.terms.code import TERM

#: Columns that change no form. A pronoun's share is applied when a word is looked up.
_REMARKS = ("english", "arabic", "example", "note", "removed", "share")
_ENGINES = {**dict.fromkeys(NOMINAL, "nouns"), "V": "verbs", TERM: "terms"}


class _Watched(Taxonomy):
    """A taxonomy that notes the rows that its engines are given."""

    def __init__(self, folders: Iterable[Path]) -> None:
        super().__init__(folders)
        self.given: dict[str, list[dict[str, str]]] = {}

    def table(self, name: str, key: Sequence[str], required: Sequence[str] = ()) -> list[Row]:
        return self._note(name, super().table(name, key, required))

    def checked(self, name: str, key: Sequence[str], /, **formats: str) -> Iterator[Row]:
        return iter(self._note(name, list(super().checked(name, key, **formats))))

    def _note(self, name: str, rows: list[Row]) -> list[Row]:
        self.given[name] = [
            {column: text for column, text in row.items() if text and column not in _REMARKS} for row in rows
        ]
        return rows


def engine_of(pos: str) -> str:
    """The name under which a ``Taxonomy`` has the engine of a part of speech."""
    return _ENGINES.get(pos, "words")


def rows_digest(taxonomy: Taxonomy, *engines: str) -> str:
    """Equal for two taxonomies only if some of their engines are given the same rows, in the same order."""
    watched = _Watched(taxonomy.folders)
    for engine in engines:
        getattr(watched, engine)
    return hashlib.sha256(json.dumps(watched.given, sort_keys=True).encode()).hexdigest()


def edited_engines(old: Taxonomy, new: Taxonomy) -> set[str]:
    """The engines that may give other forms with the new tables than with the old."""
    if old.digest == new.digest:
        return set()
    engines = {*_ENGINES.values(), "words"}
    return {engine for engine in engines if rows_digest(old, engine) != rows_digest(new, engine)}
