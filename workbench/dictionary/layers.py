"""Keeps the compiled dictionary in step with the lexicon and the classes.

The stock is compiled once and cached, and again after an edit of a class table that makes forms. The lemmas that the
user has touched lie over it in layers, each hiding the lemmas that it holds from those below. When there are many they
are cached too, with small layers for the latest changes, so a commit costs only a few entries' work.
"""

import gc
import hashlib
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from functools import cache, cached_property
from pathlib import Path

import workbench.inflection
import workbench.script
from workbench.dictionary.compiled import Compiled, entry_row, load
from workbench.dictionary.compiler import Compiler
from workbench.dictionary.layer import Layer
from workbench.dictionary.lookup import Lookup
from workbench.errors import FileError
from workbench.files.atomic import locked, write_atomically
from workbench.files.progress import progress, say
from workbench.inflection.engine_rows import rows_digest
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.index import Key
from workbench.lexicon.overlay import with_frequencies
from workbench.lexicon.store import Lexicon

STOCK_FILE = "dictionary.zip"
_OWN_FILE = "own.zip"
#: So many changed lemmas are compiled afresh at each commit.
_MOST_RECENT = 150
#: The user is told before so many entries are compiled.
_LONG_WORK = 20_000
_WAIT_FOR_ANOTHER_COMPILER = 1800


@cache
def _program_digest() -> str:
    """A digest of the code that makes forms, so that no release serves a dictionary made by another."""
    here = Path(__file__).parent
    paths = [
        path for package in (workbench.script, workbench.inflection) for path in Path(package.__path__[0]).rglob("*.py")
    ]
    paths += [here / "cells.py", here / "compiler.py", here.parent / "lexicon" / "entry.py"]
    return hashlib.sha256(b"".join(path.read_bytes() for path in sorted(paths))).hexdigest()


def _sources(lexicon: Lexicon) -> dict[str, str]:
    return {"stock": lexicon.stock_fingerprint(), "program": _program_digest()}


def is_compiled(lexicon: Lexicon) -> bool:
    """Whether the cache is sure to hold the stock's dictionary for the present classes, so that it opens at once."""
    compiled = load(lexicon.cache_folder / STOCK_FILE, _sources(lexicon))
    return compiled is not None and compiled.classes.get("files") == lexicon.taxonomy.digest


class Layers:
    """The dictionary for one stock and one taxonomy. ``update`` follows the user's changes."""

    def __init__(self, lexicon: Lexicon, folder: Path, *, force: bool = False) -> None:
        self._lexicon, self._folder = lexicon, folder
        self._taxonomy = lexicon.taxonomy
        self._digest = self._taxonomy.digest
        self.lookup = Lookup(self._taxonomy)
        self._sources = _sources(lexicon)
        self.stock = self.lookup.layer(self._cached(STOCK_FILE, lexicon.stock, reuse=not force))
        self.layers = [self.stock]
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
        return self._sources == _sources(self._lexicon) and self._digest == self._lexicon.taxonomy.digest

    @cached_property
    def _rows_digest(self) -> str:
        """Stands for the rows of the class tables that decide what is compiled. Finding it loads the engines."""
        return rows_digest(self._taxonomy, "nouns", "verbs", "words", "pronouns")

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
            self.layers, self._recent = [self.stock, settled], {}
            self._hide(touched, [self.stock])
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
        for lemma, entries in touched.items():
            for layer in layers:
                layer.hidden.update(layer.units_of(lemma))
            if entries is None:
                self.stock.hidden.difference_update(self.stock.units_of(lemma))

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
        if compiled := self._load(_OWN_FILE):
            fresh = {
                lemma: entries
                for lemma, entries in touched.items()
                if set(map(entry_row, entries)) != compiled.rows_of(lemma)
            }
            if len(fresh) <= _MOST_RECENT:
                layer = self.lookup.layer(compiled)
                stale = (set(compiled.lemmas) - touched.keys()) | fresh.keys()
                layer.hidden = {unit for lemma in stale for unit in layer.units_of(lemma)}
                return layer, fresh
        entries = [entry for entries in touched.values() for entry in entries]
        return self.lookup.layer(self._cached(_OWN_FILE, lambda: entries, reuse=False)), {}

    def _load(self, name: str) -> Compiled | None:
        """A cached dictionary, if it has the forms that would be compiled now."""
        compiled = load(self._folder / name, self._sources)
        if compiled is None or compiled.classes.get("files") == self._digest:
            return compiled
        return compiled if compiled.classes.get("rows") == self._rows_digest else None

    def _cached(self, name: str, entries: Callable[[], Iterable[Entry]], *, reuse: bool) -> Compiled:
        """With ``reuse``, take what is cached, or what another process has compiled. Failing to save is no loss."""
        compiled = self._load(name) if reuse else None
        if compiled is None:
            with suppress(FileError), locked(self._folder / ".lock", _WAIT_FOR_ANOTHER_COMPILER):
                compiled = self._load(name) if reuse else None
                if compiled is None:
                    compiled = self._compile(entries())
                    write_atomically(self._folder / name, compiled.to_bytes())
        return self._compile(entries()) if compiled is None else compiled

    def _compile(self, entries: Iterable[Entry]) -> Compiled:
        entries = list(entries)
        if len(entries) > _LONG_WORK:
            say(tr("Compiling the forms of {size:,} entries. The result is kept for the next time.", size=len(entries)))
        compiler = Compiler(self._taxonomy)
        compiled = compiler.compile(entries, self._sources, lambda items: progress(items, tr("Compiling")))
        compiled.classes = {"files": self._digest, "rows": self._rows_digest}
        return compiled
