"""Lays the rows of the user's files over the stock: what each row reads as today, and which entries it hides."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import compress
from operator import is_not
from typing import Any

from workbench.language import Message, tr
from workbench.lexicon import moved
from workbench.lexicon.corrections import followed, is_from_stock
from workbench.lexicon.entry import Entry
from workbench.lexicon.index import EntryIndex, Key
from workbench.lexicon.rows import NUMBERS, REMOVED


@dataclass
class _Laid:
    """The user's rows of one lemma, laid over the stock's entries of it. Entries are listed by their row's key."""

    entries: dict[Key, Entry] = field(default_factory=dict)
    #: The stock's entries that they replace or remove.
    hidden: set[Key] = field(default_factory=set)
    #: The rows whose meaning an upgrade left in doubt, so that both they and the newer entries stand.
    doubtful: list[Entry] = field(default_factory=list)


class Overlay:
    """Call ``update`` before reading. The stock is asked for only when a row needs it, since it is slow to read."""

    def __init__(self, stock: Callable[[], EntryIndex]) -> None:
        self._stock = stock
        self._stock_state: object = None
        self._rows: dict[Key, Entry] = {}
        self._by_lemma: dict[str, dict[Key, Entry]] = {}
        #: Only the lemmas whose rows do not simply stand as they are written.
        self._laid: dict[str, _Laid] = {}
        self._lent: dict[Key, tuple[Entry, Entry]] = {}
        self._index: EntryIndex | None = None
        #: The user's entries by the keys that they have today. The stock's frequencies are not in them.
        self.entries: dict[Key, Entry] = {}
        #: The key of the row of each entry that a release has recoded.
        self.row_keys: dict[Key, Key] = {}
        #: The keys that she has removed, and the stock's that her rows replace under a former key.
        self.hidden: set[Key] = set()

    def update(self, rows: dict[Key, Entry], stock_state: object) -> None:
        """Follow a change of the rows, which are then a new object, or of the stock."""
        if stock_state != self._stock_state:
            self._rows, self._by_lemma, self._laid, self._lent = {}, {}, {}, {}
        elif rows is self._rows:
            return
        stock = cache(self._stock)  # each call looks at the stock's files
        for lemma in self._regroup(rows):
            self._laid.pop(lemma, None)
            siblings = self._by_lemma[lemma]
            if any(map(is_from_stock, siblings.values())):
                laid = _lay(list(siblings.values()), stock())
                if laid != _Laid(siblings) or any(row.changed for row in siblings.values()):
                    self._laid[lemma] = laid
        self._rows, self._stock_state, self._index = rows, stock_state, None
        self.entries, self.row_keys, self.hidden = dict(rows), {}, set()
        for lemma, laid in self._laid.items():
            for key in self._by_lemma[lemma]:
                if key not in laid.entries or laid.entries[key].key != key:
                    del self.entries[key]
            self.entries |= {entry.key: entry for entry in laid.entries.values()}
            self.row_keys |= {entry.key: key for key, entry in laid.entries.items() if entry.key != key}
            self.hidden |= laid.hidden
        self.hidden -= self.entries.keys()

    def _regroup(self, rows: dict[Key, Entry]) -> set[str]:
        """Bring the rows by lemma up to date, and return the lemmas whose rows have changed."""
        changed = list(compress(rows, map(is_not, rows.values(), map(self._rows.get, rows))))
        gone = self._rows.keys() - rows.keys()
        for key in gone:
            del self._by_lemma[key[0]][key]
        for key in changed:
            self._by_lemma.setdefault(key[0], {})[key] = rows[key]
        return {lemma for lemma, _ in (*changed, *gone)}

    def covers(self, key: Key) -> bool:
        """Whether a row of the user's stands in the place of a key."""
        return key in self.entries or key in self.hidden

    def doubtful(self) -> list[Entry]:
        return [row for laid in self._laid.values() for row in laid.doubtful]

    def index(self) -> EntryIndex:
        """The entries with the stock's frequencies, which are not in her file so that they can follow her corpus."""
        if self._index is None:
            stock, self._index = self._stock(), EntryIndex(())
            self._index.by_key.update(self.entries)
            for lemma in self._by_lemma:
                if lemma not in stock.by_lemma:
                    continue
                laid = self._laid[lemma].entries if lemma in self._laid else self._by_lemma[lemma]
                self._index.by_key.update({entry.key: self._with_frequencies(entry, stock) for entry in laid.values()})
        return self._index

    def _with_frequencies(self, entry: Entry, stock: EntryIndex) -> Entry:
        """The same object for as long as the entry is, so that readers can tell that it has not changed."""
        if self._lent.get(entry.key, (None,))[0] is not entry:
            namesakes = stock.by_lemma[entry.lemma]
            replaced = [other for other in namesakes if self.covers(other.key)]
            self._lent[entry.key] = entry, with_frequencies(entry, namesakes, replaced)
        return self._lent[entry.key][1]


def with_frequencies(entry: Entry, namesakes: Iterable[Entry], replaced: Iterable[Entry]) -> Entry:
    """An entry of the user's, with its blank frequencies filled from the stock's entries of its lemma.

    They come from one that she has ``replaced`` or removed, or from one in use that has the same part of speech.
    In another class the lemma is as frequent, but its plural is another word.
    """
    lenders = [*replaced, *(other for other in namesakes if other.pos == entry.pos and not other.status)]
    lender = max(lenders, key=lambda it: (it.key == entry.key, it.pos == entry.pos, it.frequency or 0), default=None)
    if lender is None:
        return entry
    names = [name for name in NUMBERS if name != "plural_frequency" or lender.key == entry.key]
    numbers: dict[str, Any] = {name: getattr(lender, name) for name in names if getattr(entry, name) is None}
    return replace(entry, **numbers)


def _lay(rows: Sequence[Entry], stock: EntryIndex) -> _Laid:
    laid = _Laid()
    removed = {row.key for row in rows if row.status == REMOVED}
    spoken_for = {row.key for row in rows}
    for row in rows:
        if row.status == REMOVED:
            _lay_removal(row, removed, stock, laid)
        elif is_from_stock(row):
            _lay_correction(row, spoken_for, stock, laid)
        else:
            laid.entries[row.key] = replace(row, changed="")
    return laid


def _lay_correction(row: Entry, spoken_for: set[Key], stock: EntryIndex, laid: _Laid) -> None:
    """A correction follows its entry to a new code, unless another of her rows speaks of that one."""
    shipped = _corrected(row, stock)
    entry = followed(row, shipped) if shipped else row
    if shipped and (entry.key == row.key or entry.key not in spoken_for):
        laid.hidden.add(shipped.key)
        spoken_for.add(entry.key)
        laid.entries[row.key] = entry
        return
    laid.entries[row.key] = replace(row, changed="")
    if not row.id and row.key not in stock.by_key and _heirs(row, stock):
        laid.doubtful.append(row)


def _lay_removal(row: Entry, removed: set[Key], stock: EntryIndex, laid: _Laid) -> None:
    """A removal follows its entry to a new code, but not to another spelling or to an entry that holds more."""
    laid.hidden.add(row.key)
    if row.key in stock.by_key:
        return
    heirs = [heir for heir in _heirs(row, stock) if heir[0] == row.lemma]
    if len(heirs) == 1 and removed.issuperset(moved.formers()[heirs[0]]):
        laid.hidden.add(heirs[0])
    elif not removed.issuperset(heirs):
        laid.doubtful.append(row)


def _heirs(row: Entry, stock: EntryIndex) -> list[Key]:
    """The entries of this workspace that have taken the place of a row's."""
    return [heir for heir in moved.moves().get(row.key, ()) if heir in stock.by_key]


def _corrected(row: Entry, stock: EntryIndex) -> Entry | None:
    """The stock's entry that a row corrects."""
    if row.key in stock.by_key:
        return stock.by_key[row.key]
    if row.id:
        return with_guid(row.id, stock.by_lemma.get(row.lemma, ()))
    successor = moved.successor(row.key)
    return stock.by_key.get(successor) if successor else None


def with_guid(guid: str, entries: Iterable[Entry]) -> Entry | None:
    return next((entry for entry in entries if entry.guid == guid), None)


def about_doubtful(row: Entry) -> Message:
    """Why a row and the entries that took the place of its own both stand."""
    old, new = " ".join(row.key), ", ".join(" ".join(heir) for heir in moved.moves()[row.key])
    if row.status == REMOVED:
        return tr("You removed {old}. It is now part of {new}, which you may remove too.", old=old, new=new)
    return tr("You corrected {old}. The lexicon now has {new} instead. Both are kept; remove either.", old=old, new=new)
