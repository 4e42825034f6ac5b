"""Keeps the compiled dictionary in step with the lexicon.

The lemmas that the user has touched lie over the stock in layers, each hiding the lemmas that it holds from those
below. When there are many they are cached, with small layers for the latest changes, so a commit costs only a few
entries' work.
"""

import gc
from collections.abc import Iterable, Mapping
from pathlib import Path

from workbench.dictionary.cache import Cache
from workbench.dictionary.compiled import entry_row
from workbench.dictionary.compiler import Compiler
from workbench.dictionary.keys import key_of
from workbench.dictionary.layer import Layer
from workbench.dictionary.lookup import Lookup
from workbench.gc_pause import gc_paused
from workbench.lexicon.entry import Entry
from workbench.lexicon.index import Key
from workbench.lexicon.overlay import with_frequencies
from workbench.lexicon.store import Lexicon

#: So many changed lemmas are compiled afresh at each commit.
_MOST_RECENT = 150


def is_compiled(lexicon: Lexicon) -> bool:
    """Whether the cache is sure to hold the stock's dictionary for the present classes, so that it opens at once."""
    return Cache(lexicon, lexicon.cache_folder).is_ready()


class Layers:
    """The dictionary for one stock and one taxonomy. ``update`` follows the user's changes."""

    @gc_paused()
    def __init__(self, lexicon: Lexicon, folder: Path, *, force: bool = False) -> None:
        self._lexicon, self._cache = lexicon, Cache(lexicon, folder)
        self._taxonomy = self._cache.taxonomy
        self.lookup = Lookup(self._taxonomy)
        #: The stock, and over it any of its lemmas whose forms an edit in classes/ has changed.
        self._stock_layers = [self.lookup.layer(compiled) for compiled in self._cache.stock(force=force)]
        self.stock, self.layers = self._stock_layers[0], self._stock_layers
        for edited in self._stock_layers[1:]:
            self.stock.hide(edited.compiled.lemmas)
        #: The user's entries at the last update: by their identity, which is quickly compared, and by lemma and code.
        self._objects: dict[int, Entry] = {}
        self._own: dict[str, dict[str, Entry]] = {}
        self._removed: set[Key] = set()
        #: The lemmas of the last layer, while it is still compiled afresh at each commit.
        self._recent: dict[str, list[Entry]] = {}
        self._compiler = Compiler(self._taxonomy)
        gc.collect(1)  # loading has put this pass off, and it would stall one of the first words

    def is_current(self) -> bool:
        """Whether the stock and the classes are still those compiled."""
        return self._cache.is_current()

    def has_host(self, letters: str) -> bool:
        """False if no form, current or rare, has just these letters. It is a quick test to make before analysing."""
        key = key_of(letters)
        return any(key in index.keys for layer in self.layers for index in layer.compiled.indexes)

    def update(self) -> None:
        """Lay the user's entries and removals over the stock."""
        entries, removed = self._lexicon.own()
        objects = dict(zip(map(id, entries), entries, strict=True))
        gone = {entry.key: entry for entry in map(self._objects.__getitem__, self._objects.keys() - objects.keys())}
        come = {entry.key: entry for entry in map(objects.__getitem__, objects.keys() - self._objects.keys())}
        for lemma, code in gone:
            del self._own[lemma][code]
        for (lemma, code), entry in sorted(come.items()):
            self._own.setdefault(lemma, {})[code] = entry
        keys = [key for key in gone.keys() | come.keys() if gone.get(key) != come.get(key)]
        changed = {lemma for lemma, _ in (*keys, *(removed ^ self._removed))}
        self._objects, self._removed = objects, removed
        if changed:
            self._lay(self._touched(changed))

    def _lay(self, touched: Mapping[str, list[Entry] | None]) -> None:
        """Show some lemmas with these entries, or with the stock's for None."""
        fresh = {lemma: entries for lemma, entries in touched.items() if entries}
        if len(fresh) > _MOST_RECENT:
            touched = {
                **touched,
                **self._touched({*self._own, *(lemma for lemma, _ in self._removed)} - touched.keys()),
            }
            settled, fresh = self._settle({lemma: entries for lemma, entries in touched.items() if entries})
            self.layers, self._recent = [*self._stock_layers, settled], {}
            self._hide(touched, self._stock_layers)
        else:
            self._hide(touched, self.layers)
        recent = {lemma: entries for lemma, entries in self._recent.items() if lemma not in touched} | fresh
        if len(recent) > _MOST_RECENT:
            recent, self._compiler = fresh, Compiler(self._taxonomy)  # the last layer is full, and stays as it is
        elif self._recent:
            self.layers = self.layers[:-1]
        self._recent = recent
        if recent:
            compiled = self._compiler.compile([entry for entries in recent.values() for entry in entries], {})
            self.layers = [*self.layers, self.lookup.layer(compiled)]

    def _hide(self, touched: Mapping[str, list[Entry] | None], layers: list[Layer]) -> None:
        """Hide the touched lemmas in some layers, and show the stock's again where the user now has none."""
        for layer in layers:
            layer.hide(touched)
        edited = self._stock_layers[-1]
        for lemma in (lemma for lemma, entries in touched.items() if entries is None):
            layer = edited if edited.units_of(lemma) else self.stock
            layer.hidden.difference_update(layer.units_of(lemma))

    def _touched(self, lemmas: Iterable[str]) -> dict[str, list[Entry] | None]:
        """All present entries of some lemmas, since they are compiled together; None if they are just the stock's."""
        touched: dict[str, list[Entry] | None] = {}
        for lemma in lemmas:
            stock, own = self.stock.entries_of(lemma), self._own.get(lemma, {})
            kept = [entry for entry in stock if entry.code not in own and entry.key not in self._removed]
            replaced = [entry for entry in stock if entry not in kept]
            added = [with_frequencies(entry, stock, replaced) for entry in own.values()]
            touched[lemma] = kept + added if added or len(kept) < len(stock) else None
        return touched

    def _settle(self, touched: dict[str, list[Entry]]) -> tuple[Layer, dict[str, list[Entry]]]:
        """A cached layer of the user's lemmas, and the few that it lacks or has otherwise."""
        if compiled := self._cache.own():
            fresh = {
                lemma: entries
                for lemma, entries in touched.items()
                if set(map(entry_row, entries)) != compiled.rows_of(lemma)
            }
            if len(fresh) <= _MOST_RECENT:
                layer = self.lookup.layer(compiled)
                layer.hide((set(compiled.lemmas) - touched.keys()) | fresh.keys())
                return layer, fresh
        entries = [entry for entries in touched.values() for entry in entries]
        return self.lookup.layer(self._cache.compile_own(entries)), {}
