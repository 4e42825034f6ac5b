"""The user's entries as readers see them: a corrected entry keeps the frequencies of the one that it replaces."""

from dataclasses import replace
from itertools import chain, compress
from operator import is_not
from typing import Any

from workbench.lexicon.entry import Entry
from workbench.lexicon.index import EntryIndex, Key
from workbench.lexicon.moved import superseded
from workbench.lexicon.rows import NUMBERS, REMOVED


class OwnEntries:
    """The numbers are not in the user's file, so that they follow a new import or her own corpus."""

    def __init__(self) -> None:
        self._rows: dict[Key, Entry] = {}
        self._stock: EntryIndex | None = None
        self._index = EntryIndex(())
        #: The entries that are not their rows; None for a removal.
        self._differing: dict[Key, Entry | None] = {}

    def index(self, rows: dict[Key, Entry], stock: EntryIndex) -> EntryIndex:
        """The entries among the rows of the user's files; the same object until the rows or the stock change."""
        if rows is not self._rows or stock is not self._stock:
            old, differing = (self._rows, self._differing) if stock is self._stock else ({}, {})
            changed = compress(rows, map(is_not, rows.values(), map(old.get, rows)))
            gone = old.keys() - rows.keys()
            lemmas = {lemma for lemma, _ in chain(changed, gone)}
            for key in chain(gone, [key for key in rows if key[0] in lemmas]):
                differing.pop(key, None)
                if (row := rows.get(key)) and (entry := _lent(row, rows, stock)) is not row:
                    differing[key] = entry
            self._index = EntryIndex(())
            self._index.by_key.update(rows)
            for key, entry in differing.items():
                if entry:
                    self._index.by_key[key] = entry
                else:
                    del self._index.by_key[key]
            self._rows, self._stock, self._differing = rows, stock, differing
        return self._index


def _lent(row: Entry, rows: dict[Key, Entry], stock: EntryIndex) -> Entry | None:
    """After a change of class the lemma is as frequent as it was, but its plural is another word."""
    if row.status == REMOVED:
        return None
    lender, names = stock.by_key.get(row.key), list(NUMBERS)
    if lender is None:
        replaced = [entry for entry in stock.by_lemma.get(row.lemma, ()) if entry.key in rows]
        replaced += filter(None, map(stock.by_key.get, superseded([row])))
        lender = max(replaced, key=lambda entry: (entry.pos == row.pos, entry.frequency or 0), default=None)
        names.remove("plural_frequency")
    numbers: dict[str, Any] = {name: getattr(lender, name, None) for name in names if getattr(row, name) is None}
    return replace(row, **numbers) if any(number is not None for number in numbers.values()) else row
