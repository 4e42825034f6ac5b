"""Which rows of the lexicon the table shows, and in what order."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import cached_property
from itertools import count
from typing import TYPE_CHECKING

import numpy as np

from workbench.errors import SpellingError, WorkbenchError
from workbench.lexicon.columns import Cells, Columns, Rows, as_frame, factorized
from workbench.lexicon.entry import Entry
from workbench.lexicon.index import Key
from workbench.script.normalize import bare, normalize
from workbench.script.roots import read_root
from workbench.script.tokens import WORD
from workbench.ui.browser.matching import Values
from workbench.workspace import Workspace

if TYPE_CHECKING:
    import pandas as pd


#: So many matches of a search are ranked. The rest follow by frequency.
_RANKED = 200
#: The one column that the table adds to the lexicon's.
_GOVERNS = "governs"
_arrivals = count()


class Listing:
    """The lexicon at one moment. Rows are places in its ``entries``."""

    def __init__(self, columns: Columns, earlier: "Listing | None" = None) -> None:
        self.columns, self.entries, self.own_columns = columns, columns.entries, columns.own_columns
        self._values: dict[str, Values] = {}
        #: Ties keep the order in which lemmas were first seen, so that an edited row stays where it was.
        self._seen: dict[str, int] = earlier._seen if earlier else {}
        arrival = np.fromiter(map(self._seen.setdefault, columns["lemma"], _arrivals), np.intp, len(self.entries))
        places, codes = factorized(columns["code"].tolist())
        code_rank = np.argsort(np.argsort(np.array(codes, object)))[places]
        frequency = np.nan_to_num(columns["frequency"], nan=-1)
        plural_frequency = np.nan_to_num(columns["plural_frequency"], nan=-1)
        self._commonest: Rows = np.lexsort((code_rank, -plural_frequency, arrival, -frequency))

    @cached_property
    def places(self) -> dict[Key, int]:
        return {(entry.lemma, entry.code): place for place, entry in enumerate(self.entries)}

    def has(self, name: str) -> bool:
        return name in self.columns.names or name == _GOVERNS

    def cells(self, name: str, rows: Rows) -> Cells:
        """Some rows of a column. One that the user has only just named is blank."""
        if name == _GOVERNS:
            return np.array(["، ".join(self.entries[row].prepositions) for row in rows], object)
        return self.columns.cells(name, rows) if self.has(name) else np.full(len(rows), "", object)

    def table(self, names: list[str], rows: Rows) -> "pd.DataFrame":
        """Some columns of some rows, with the index that they have in ``to_frame()``."""
        return as_frame({name: self.cells(name, rows) for name in names}).set_axis(rows)

    def values(self, name: str) -> Values:
        if name not in self._values:
            self._values[name] = Values(name, self.cells(name, np.arange(len(self.entries))))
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

    def search(self, workspace: Workspace, query: str) -> Rows:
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
        if _may_be_a_code(needle):
            names.append("code")
        rest = np.logical_or.reduce([self.values(name).containing(needle) for name in names])
        rest[rows] = False
        return np.concatenate([rows, self._commonest[rest[self._commonest]]])

    def _rows_of(self, entries: Iterable[Entry]) -> Rows:
        keys = dict.fromkeys(entry.key for entry in entries)
        return np.array([self.places[key] for key in keys if key in self.places], np.intp)


def _may_be_a_code(query: str) -> bool:
    """A plain English word would match the letters of many codes, but has no digit, hyphen or later capital."""
    return query.isascii() and (not query.isalpha() or query[1:] != query[1:].lower())


def root_entries(workspace: Workspace, query: str) -> list[Entry]:
    """The entries of the root that a query is, if it is one."""
    try:
        return [] if query.isascii() else workspace.lexicon.by_root(read_root(query))
    except SpellingError:
        return []
