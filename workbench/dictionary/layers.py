"""Keeps the compiled dictionary in step with the lexicon.

The stock is compiled once and cached. The lemmas that the user has touched are compiled apart and laid over it, so a
commit costs only a few entries' work. When there are many of those, they are cached too, with a third small layer for
the latest changes.
"""

import hashlib
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache
from pathlib import Path

import workbench.inflection
import workbench.script
from workbench.dictionary.analysis import Layer
from workbench.dictionary.compiled import Compiled, entry_row, load
from workbench.dictionary.compiler import Compiler
from workbench.dictionary.lookup import Lookup
from workbench.errors import FileError
from workbench.files.atomic import locked, write_atomically
from workbench.files.progress import progress
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon

STOCK_FILE = "dictionary.zip"
_OWN_FILE = "own.zip"
#: So many changed lemmas are compiled afresh at each commit.
_MOST_RECENT = 150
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


class Layers:
    """The dictionary for one stock and one taxonomy. ``update`` follows the user's changes."""

    def __init__(self, lexicon: Lexicon, folder: Path, *, force: bool = False) -> None:
        self._lexicon, self._folder = lexicon, folder
        self.lookup = Lookup(lexicon.taxonomy)
        self._sources = self._current_sources()
        path = folder / STOCK_FILE
        compiled = None if force else load(path, self._sources)
        self.stock = self.lookup.layer(compiled or self._compile_and_save(path, lexicon.stock, reuse=not force))
        self._stock_entries: dict[str, list[Entry]] = {}
        self._settled: Layer | None = None
        self._settled_rows: dict[str, set[str]] = {}
        self.layers = [self.stock]

    def _current_sources(self) -> dict[str, str]:
        lexicon = self._lexicon
        return {"stock": lexicon.stock_fingerprint(), "classes": lexicon.taxonomy.digest, "program": _program_digest()}

    def is_current(self) -> bool:
        """Whether the stock and the classes are still those compiled."""
        return self._sources == self._current_sources()

    def update(self) -> None:
        """Lay the user's entries and removals over the stock."""
        touched = self._touched()
        if self._settled is None and len(touched) > _MOST_RECENT:
            self._settle(load(self._folder / _OWN_FILE, self._sources))
        rows = {lemma: set(map(entry_row, entries)) for lemma, entries in touched.items()}
        changed = [lemma for lemma in rows if rows[lemma] != self._settled_rows.get(lemma, set())]
        if len(changed) > _MOST_RECENT:
            entries = [entry for entries in touched.values() for entry in entries]
            self._settle(self._compile_and_save(self._folder / _OWN_FILE, lambda: entries, reuse=False))
            changed = [lemma for lemma in rows if rows[lemma] != self._settled_rows.get(lemma, set())]
        self.stock.hidden = {unit for lemma in touched for unit in self.stock.units_of(lemma)}
        self.layers = [self.stock]
        if self._settled:
            stale = [*changed, *(self._settled_rows.keys() - touched.keys())]
            self._settled.hidden = {unit for lemma in stale for unit in self._settled.units_of(lemma)}
            self.layers.append(self._settled)
        if recent := [entry for lemma in changed for entry in touched[lemma]]:
            self.layers.append(self.lookup.layer(Compiler(self.lookup.taxonomy).compile(recent, {})))

    def _touched(self) -> Mapping[str, list[Entry]]:
        """All present entries of each lemma that the user has changed; a lemma's entries are compiled together."""
        own, removed = self._lexicon.own()
        replaced = removed | {entry.key for entry in own}
        touched = {}
        for lemma, _ in replaced:
            if lemma not in self._stock_entries:
                self._stock_entries[lemma] = [self.stock.entry(unit) for unit in self.stock.units_of(lemma)[::2]]
            touched[lemma] = [entry for entry in self._stock_entries[lemma] if entry.key not in replaced]
        for entry in own:
            twins = (e for e in self._stock_entries[entry.lemma] if e.pos == entry.pos and not e.status)
            twin = max(twins, key=lambda e: (e.code == entry.code, e.frequency or 0), default=None)
            if twin and entry.frequency is None:
                plural = twin.plural_frequency if twin.code == entry.code else None
                entry = replace(entry, frequency=twin.frequency, plural_frequency=entry.plural_frequency or plural)
                entry.passive_share = twin.passive_share if entry.passive_share is None else entry.passive_share
            touched[entry.lemma].append(entry)
        return touched

    def _settle(self, compiled: Compiled | None) -> None:
        if compiled:
            self._settled, self._settled_rows = self.lookup.layer(compiled), {}
            for entry in map(compiled.entry, range(len(compiled))):
                self._settled_rows.setdefault(entry.lemma, set()).add(entry_row(entry))

    def _compile_and_save(self, path: Path, entries: Callable[[], Iterable[Entry]], *, reuse: bool) -> Compiled:
        """With ``reuse``, take what another process has compiled meanwhile. A cache that cannot be saved is no loss."""
        compiled = None
        with suppress(FileError), locked(self._folder / ".lock", _WAIT_FOR_ANOTHER_COMPILER):
            compiled = load(path, self._sources) if reuse else None
            if compiled is None:
                compiled = self._compile(entries())
                write_atomically(path, compiled.to_bytes())
        return self._compile(entries()) if compiled is None else compiled

    def _compile(self, entries: Iterable[Entry]) -> Compiled:
        return Compiler(self.lookup.taxonomy).compile(
            entries, self._sources, lambda items: progress(items, "Compiling")
        )
