"""The user's entries as readers see them: a corrected entry keeps the frequencies of the one that it replaces."""

from dataclasses import replace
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

    def index(self, rows: dict[Key, Entry], stock: EntryIndex) -> EntryIndex:
        """The entries among the rows of the user's files; the same object until the rows or the stock change."""
        if rows is not self._rows or stock is not self._stock:
            old, lent = (self._rows, self._index.by_key) if stock is self._stock else ({}, {})
            changed = {key[0] for key, row in rows.items() if old.get(key) is not row}
            changed.update(key[0] for key in old.keys() - rows.keys())
            self._index = EntryIndex(
                _lent(row, rows, stock) if key[0] in changed else lent[key]
                for key, row in rows.items()
                if row.status != REMOVED
            )
            self._rows, self._stock = rows, stock
        return self._index


def _lent(row: Entry, rows: dict[Key, Entry], stock: EntryIndex) -> Entry:
    """After a change of class the lemma is as frequent as it was, but its plural is another word."""
    lender, names = stock.by_key.get(row.key), list(NUMBERS)
    if lender is None:
        replaced = [entry for entry in stock.by_lemma.get(row.lemma, ()) if entry.key in rows]
        replaced += filter(None, map(stock.by_key.get, superseded([row])))
        lender = max(replaced, key=lambda entry: (entry.pos == row.pos, entry.frequency or 0), default=None)
        names.remove("plural_frequency")
    numbers: dict[str, Any] = {name: getattr(lender, name, None) for name in names if getattr(row, name) is None}
    return replace(row, **numbers) if any(number is not None for number in numbers.values()) else row
