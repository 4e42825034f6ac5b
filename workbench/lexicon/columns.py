"""The lexicon as columns. Each is worked out when it is first asked for, since some take seconds."""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property
from operator import attrgetter
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol

import numpy as np
from numpy.typing import NDArray

from workbench.gc_pause import gc_paused
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.code_parts import CodeParts, code_parts
from workbench.lexicon.entry import Entry
from workbench.lexicon.index import Key
from workbench.lexicon.plural_names import PluralNames
from workbench.lexicon.principal import PrincipalParts
from workbench.lexicon.rows import FIELDS, NUMBERS

if TYPE_CHECKING:
    import pandas as pd

#: The values of a column: numbers, booleans, or strings as objects.
Cells = NDArray[Any]
#: Places in a list of entries.
Rows = NDArray[np.intp]

_FIELDS = [name for name in FIELDS.values() if name != "changed"]
_FIRST = ("lemma", "plural", "imperfect", "gloss", "pos", "code", "root", "pattern", "gender", "human")
#: Each of these columns counts the lemmas that share a row's value in another.
_FAMILIES = {"root_family_size": "root", "pattern_family_size": "pattern"}
COLUMNS = tuple(dict.fromkeys((*_FIRST, *CodeParts._fields, *_FIELDS, "own", "traditional_plural", *_FAMILIES)))
#: The columns that follow from a row's entry alone.
_OF_THE_ENTRY = frozenset(COLUMNS) - {"own", *_FAMILIES}
#: In a DataFrame these are plain text. The other columns of strings have few values, which are categories.
_TEXTS = frozenset(
    ("lemma", "plural", "imperfect", "gloss", "root", "base", "stems", "note", "definition", "example", "id")
)
#: Up to so many rows are worked out by themselves, without the rest of their column.
_FEW_ROWS = 1000


def own_columns(names: Iterable[str]) -> dict[str, str]:
    """The frame's name for each of the user's columns: its own, with ``own_`` before it if the frame has that one."""
    names = list(dict.fromkeys(names))
    taken, found = {*COLUMNS, *names}, {}
    for name in names:
        column = name
        while column in (COLUMNS if column == name else taken):
            column = f"own_{column}"
        found[name] = column
        taken.add(column)
    return found


def factorized(values: Sequence[Any]) -> tuple[Rows, list[Any]]:
    """The place of each value among the distinct ones, and those in the order in which they first come."""
    places = {value: place for place, value in enumerate(dict.fromkeys(values))}
    return np.fromiter(map(places.__getitem__, values), np.intp, len(values)), list(places)


class _EntryColumns:
    """The columns that follow from each of some entries. ``fingerprint`` is given for the stock, to keep its forms."""

    def __init__(self, entries: list[Entry], parts: PrincipalParts, fingerprint: str = "") -> None:
        self.entries, self.parts, self.fingerprint = entries, parts, fingerprint
        self._made: dict[str, Cells] = {}

    def __getitem__(self, name: str) -> Cells:
        if name not in self._made:
            with gc_paused():
                self._made[name] = self._make(name)
        return self._made[name]

    @cached_property
    def places(self) -> dict[Key, int]:
        return {(entry.lemma, entry.code): place for place, entry in enumerate(self.entries)}

    def _make(self, name: str) -> Cells:
        if name in CodeParts._fields:
            places, parts = self._code_parts
            kind = type(CodeParts._field_defaults[name])
            return np.array([getattr(part, name) for part in parts], object if kind is str else kind)[places]
        if name == "plural":
            return np.array(self.parts.plurals(self.entries, self.fingerprint), object)
        if name == "imperfect":
            return np.array(self.parts.imperfects(self.entries, self.fingerprint), object)
        if name == "traditional_plural":
            names = PluralNames(self.parts.taxonomy)
            rows = zip(self.entries, self["plural"], self["broken"], strict=True)
            return np.array([names.of(entry, plural) if broken else "" for entry, plural, broken in rows], object)
        return np.array(list(map(attrgetter(name), self.entries)), float if name in NUMBERS else object)

    @cached_property
    def _code_parts(self) -> tuple[Rows, list[CodeParts]]:
        places, codes = factorized(self["code"].tolist())
        return places, [code_parts(code, self.parts.taxonomy) for code in codes]


class Source(Protocol):
    """What columns are made from: a ``Lexicon``."""

    cache_folder: Path

    @property
    def taxonomy(self) -> Taxonomy: ...

    @property
    def version(self) -> Hashable: ...

    def entries(self) -> list[Entry]: ...

    def stock(self) -> list[Entry]: ...

    def stock_fingerprint(self) -> str: ...

    def own(self) -> tuple[list[Entry], set[Key]]: ...


class Columns:
    """A lexicon at one moment, with a row for each of ``entries``. Do not change what it gives.

    It takes over from an ``earlier`` one the stock's part of each column, so that a change costs little.
    """

    def __init__(self, lexicon: Source, earlier: "Columns | None" = None) -> None:
        self.version, self.entries = lexicon.version, lexicon.entries()
        taxonomy, fingerprint = lexicon.taxonomy, lexicon.stock_fingerprint()
        if earlier and earlier._stock.fingerprint == fingerprint and earlier._stock.parts.taxonomy is taxonomy:
            self._stock: _EntryColumns = earlier._stock
        else:
            parts = PrincipalParts(taxonomy, lexicon.cache_folder)
            self._stock = _EntryColumns(lexicon.stock(), parts, fingerprint)
        own, removed = lexicon.own()
        #: Which of the stock's entries the user has neither replaced nor removed. Hers come after them.
        self._kept = np.ones(len(self._stock.entries), bool)
        for key in (*(entry.key for entry in own), *removed):
            if key in self._stock.places:
                self._kept[self._stock.places[key]] = False
        self._first_own = int(self._kept.sum())
        self._own = _EntryColumns(self.entries[self._first_own :], self._stock.parts)
        #: The name here of each of the user's columns.
        self.own_columns = own_columns(name for entry in self._own.entries for name in entry.extra)
        self.names = (*COLUMNS, *self.own_columns.values())
        self._made: dict[str, Cells] = {}

    def __getitem__(self, name: str) -> Cells:
        """The whole column with one of ``names``."""
        if name not in self._made:
            self._made[name] = self._make(name)
        return self._made[name]

    def cells(self, name: str, rows: Rows) -> Cells:
        """Some rows of a column."""
        if name in _OF_THE_ENTRY and name not in self._made and len(rows) <= _FEW_ROWS:
            return _EntryColumns([self.entries[row] for row in rows], self._stock.parts)[name]
        return self[name][rows]

    @cached_property
    def frame(self) -> "pd.DataFrame":
        """Every column."""
        return as_frame({name: self[name] for name in self.names})

    def _make(self, name: str) -> Cells:
        if name in _OF_THE_ENTRY:
            return np.concatenate([self._stock[name][self._kept], self._own[name]])
        if name == "own":
            return np.arange(len(self.entries)) >= self._first_own
        if name in _FAMILIES:
            return self._family_sizes(self[_FAMILIES[name]])
        written = {column: written for written, column in self.own_columns.items()}[name]
        return np.array([entry.extra.get(written, "") for entry in self.entries], object)

    def _family_sizes(self, values: Cells) -> Cells:
        """For each row, how many lemmas in use share its value; 0 where it has none."""
        counted = (self["status"] == "") & (values != "")
        sizes = Counter(value for _, value in set(zip(self["lemma"][counted], values[counted], strict=True)))
        return np.array([sizes.get(value, 0) for value in values], np.int64)


def as_frame(columns: dict[str, Cells]) -> "pd.DataFrame":
    """Columns of the lexicon as a DataFrame, each in its type."""
    import pandas as pd

    def series(name: str, cells: Cells) -> "pd.Series":
        if cells.dtype != object:
            return pd.Series(cells)
        if name in _TEXTS or name not in COLUMNS:
            return pd.Series(cells, dtype=str)
        places, values = pd.factorize(cells)
        return pd.Series(pd.Categorical(pd.Series(values, dtype=str)).take(places))

    return pd.DataFrame({name: series(name, cells) for name, cells in columns.items()}, copy=False)
