"""Which rows of the lexicon the table shows, and in what order."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from functools import cached_property
from itertools import count
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from workbench.errors import SpellingError, WorkbenchError
from workbench.inflection.roots import read_root
from workbench.lexicon.entry import Entry
from workbench.lexicon.frame import Snapshot
from workbench.lexicon.index import Key
from workbench.script.normalize import bare, normalize
from workbench.script.tokens import WORD
from workbench.ui.browser.matching import Values

if TYPE_CHECKING:
    from workbench.workspace import Workspace

Rows = NDArray[np.intp]

#: So many matches of a search are ranked. The rest follow by frequency.
_RANKED = 200
_DERIVED: dict[str, Callable[[Entry], object]] = {
    "governs": lambda entry: "، ".join(entry.prepositions),
}
_arrivals = count()


class Listing:
    """The lexicon at one moment. Rows are places in its frame."""

    def __init__(self, snapshot: Snapshot, earlier: "Listing | None" = None) -> None:
        self.snapshot = snapshot
        self.frame, self.entries, self.own_columns = snapshot
        self._values: dict[str, Values] = {}
        self._derived: dict[str, pd.Series] = {}
        #: Ties keep the order in which lemmas were first seen, so that an edited row stays where it was.
        self._seen: dict[str, int] = earlier._seen if earlier else {}
        frame = self.frame
        seen = np.fromiter(map(self._seen.setdefault, frame["lemma"].tolist(), _arrivals), np.intp, len(frame))
        commonness = (-frame[name].fillna(-1).to_numpy() for name in ("plural_frequency", "frequency"))
        self._commonest: Rows = np.lexsort((frame["code"].cat.codes, next(commonness), seen, next(commonness)))

    @cached_property
    def places(self) -> dict[Key, int]:
        return {(entry.lemma, entry.code): place for place, entry in enumerate(self.entries)}

    def has(self, name: str) -> bool:
        return name in self.frame or name in _DERIVED

    def cells(self, name: str) -> "pd.Series":
        """A column of the frame, or one that is worked out only when it is asked for."""
        if name in self.frame:
            return self.frame[name]
        if name not in self._derived:
            self._derived[name] = pd.Series(list(map(_DERIVED[name], self.entries)), self.frame.index)
        return self._derived[name]

    def table(self, names: list[str], rows: Rows) -> pd.DataFrame:
        """Some columns of some rows. A column that the user has only just named is blank."""
        derived = {name: self.cells(name) for name in names if name in _DERIVED}
        return self.frame.reindex(columns=names, fill_value="").assign(**derived).take(rows)

    def values(self, name: str) -> Values:
        if name not in self._values:
            self._values[name] = Values(name, self.cells(name))
        return self._values[name]

    def filtered(self, rows: Rows | None, filters: Mapping[str, str]) -> tuple[Rows, dict[str, WorkbenchError]]:
        """Some rows, or all with the commonest first, less those that a filter drops. A bad filter drops them all."""
        rows, faults = self._commonest if rows is None else rows, {}
        for name, wanted in filters.items():
            try:
                if wanted.strip() and self.has(name):
                    rows = rows[self.values(name).matching(wanted)[rows]]
            except WorkbenchError as error:
                rows, faults[name] = rows[:0], error
        return rows, faults

    def sorted(self, rows: Rows, order: str) -> Rows:
        """By a column, downwards if its name follows a minus. Blanks come last."""
        name = order if self.has(order) else order.removeprefix("-")
        if not self.has(name):
            return rows
        ranks = self.values(name).ranks[rows]
        return rows[np.argsort(ranks if name == order else -ranks, kind="stable")]

    def search(self, workspace: "Workspace", query: str) -> Rows:
        """The entries of a lemma, then those that have the query as a form, then a root's, then other matches."""
        query = " ".join(normalize(query).split())
        ranked = workspace.lexicon.search(query, _RANKED)
        found = [entry for entry in ranked if query in (entry.lemma, bare(entry.lemma))]
        if WORD.fullmatch(query):
            with suppress(WorkbenchError):
                readings = workspace.analyzer().analyze(query, obsolete=True)
                # Beside كَتَبَ, nobody who types كتب means كَ + تَبّ.
                plain = [reading for reading in readings if not reading.proclitics and not reading.pronouns]
                found += (reading.entry for reading in plain or readings)
        found += sorted(root_entries(workspace, query), key=lambda entry: bool(entry.status))
        rows = self._rows_of([*found, *ranked])
        needle = query.removeprefix("$")
        names = ["gloss"] if needle.isascii() else ["lemma", "gloss", "definition"]
        if needle.isascii() and (not needle.isalpha() or needle[1:] != needle[1:].lower()):
            names.append("code")
        rest = np.logical_or.reduce([self.values(name).containing(needle) for name in names])
        rest[rows] = False
        return np.concatenate([rows, self._commonest[rest[self._commonest]]])

    def _rows_of(self, entries: Iterable[Entry]) -> Rows:
        keys = dict.fromkeys(entry.key for entry in entries)
        return np.array([self.places[key] for key in keys if key in self.places], np.intp)


def root_entries(workspace: "Workspace", query: str) -> list[Entry]:
    """The entries of the root that a query is, if it is one."""
    try:
        return [] if query.isascii() else workspace.lexicon.by_root(read_root(query))
    except SpellingError:
        return []
