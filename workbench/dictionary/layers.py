"""Keeps the compiled dictionary in step with the lexicon and the classes.

The stock is compiled once and cached. Layers lie over it, each hiding the lemmas that it holds from those below: the
lemmas that an edit in classes/ reaches, then the lemmas that the user has touched. When there are many of those they
are cached too, with small layers for the latest changes, so a commit costs only a few entries' work.
"""

import gc
import hashlib
import json
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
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
from workbench.inflection.reach import ENGINES, Reach, Tables, differing, tables_of
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.index import Key
from workbench.lexicon.store import Lexicon

STOCK_FILE = "dictionary.zip"
_EDITED_FILE = "edited.zip"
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


class Layers:
    """The dictionary for one stock and one taxonomy. ``update`` follows the user's changes."""

    def __init__(self, lexicon: Lexicon, folder: Path, *, force: bool = False) -> None:
        self._lexicon, self._folder = lexicon, folder
        self._taxonomy = lexicon.taxonomy
        self._digest = self._taxonomy.digest
        self.lookup = Lookup(self._taxonomy)
        self._sources = self._current_sources()
        compiled = self._cached(STOCK_FILE, self._sources, lexicon.stock, reuse=not force)
        edited = self._reached(compiled)
        if 2 * len(edited) > len(compiled):
            compiled, edited = self._cached(STOCK_FILE, self._sources, lexicon.stock, reuse=False), []
        self.stock = self.lookup.layer(compiled)
        #: The stock and, after an edit of the classes, the layer of the lemmas that it reaches.
        self._base = [self.stock]
        if edited:
            over = self._cached(_EDITED_FILE, self._edition, lambda: map(compiled.entry, edited), reuse=True)
            self.stock.hidden = {2 * number + half for number in edited for half in (0, 1)}
            self._base.append(self.lookup.layer(over))
        self.layers = list(self._base)
        #: The user's entries at the last update: by their identity, which is quickly compared, and by lemma and code.
        self._objects: dict[int, Entry] = {}
        self._own: dict[str, dict[str, Entry]] = {}
        self._removed: set[Key] = set()
        #: The lemmas of the last layer, while it is still compiled afresh at each commit.
        self._recent: dict[str, list[Entry]] = {}
        self._compiler = Compiler(self._taxonomy)
        gc.collect(1)  # loading has put this pass off, and it would stall one of the first words

    def _current_sources(self) -> dict[str, str]:
        return {"stock": self._lexicon.stock_fingerprint(), "program": _program_digest()}

    def is_current(self) -> bool:
        """Whether the stock and the classes are still those compiled."""
        return self._sources == self._current_sources() and self._digest == self._lexicon.taxonomy.digest

    @cached_property
    def _tables(self) -> dict[str, Tables]:
        """The rows that decide what is compiled. A pronoun's share, like a clitic's, is applied at the look-up."""
        tables = tables_of(self._taxonomy, (*ENGINES, "pronouns"))
        for row in tables["pronouns"]["pronouns"]:
            del row["share"]
        return tables

    @cached_property
    def _edition(self) -> dict[str, str]:
        """The sources of a layer, which is made with the classes as they are now."""
        return self._sources | {"classes": hashlib.sha256(json.dumps(self._tables).encode()).hexdigest()}

    def _reached(self, stock: Compiled) -> list[int]:
        """The entries of the lemmas whose forms may have changed since the stock was compiled."""
        if stock.classes["digest"] == self._digest:
            self._tables = stock.classes["tables"]
            return []
        old, new = stock.classes["tables"], self._tables
        rows = differing(old["pronouns"]["pronoun_classes"], new["pronouns"]["pronoun_classes"])
        if rows is None or old["pronouns"]["pronouns"] != new["pronouns"]["pronouns"]:
            return list(range(len(stock)))
        reach, classes = Reach(old, new), {row.get("class") for row in rows}
        entries = stock.columns("lemma", "code", "stems", "pronouns") if reach or classes else []
        lemmas = {
            lemma
            for lemma, code, stems, pronouns in entries
            if pronouns in classes or reach.reaches(lemma, code, stems)
        }
        return [number for number, lemma in enumerate(stock.lemmas) if lemma in lemmas]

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
            self.layers, self._recent = [*self._base, settled], {}
            self._hide(touched, self._base)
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
                shown = next((layer for layer in reversed(self._base) if layer.units_of(lemma)), self.stock)
                shown.hidden.difference_update(shown.units_of(lemma))

    def _touched(self, lemmas: Iterable[str]) -> dict[str, list[Entry] | None]:
        """All present entries of some lemmas, since they are compiled together; None if they are just the stock's."""
        touched: dict[str, list[Entry] | None] = {}
        for lemma in lemmas:
            stock, own = self.stock.entries_of(lemma), self._own.get(lemma, {})
            kept = [entry for entry in stock if entry.code not in own and entry.key not in self._removed]
            added = [_with_frequencies(entry, stock) for entry in own.values()]
            touched[lemma] = kept + added if added or len(kept) < len(stock) else None
        return touched

    def _settle(self, touched: dict[str, list[Entry]]) -> tuple[Layer, dict[str, list[Entry]]]:
        """A cached layer of the user's lemmas, and the few that it lacks or has otherwise."""
        if compiled := load(self._folder / _OWN_FILE, self._edition):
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
        return self.lookup.layer(self._cached(_OWN_FILE, self._edition, lambda: entries, reuse=False)), {}

    def _cached(
        self, name: str, sources: Mapping[str, str], entries: Callable[[], Iterable[Entry]], *, reuse: bool
    ) -> Compiled:
        """With ``reuse``, take what is cached, or what another process has compiled. Failing to save is no loss."""
        path = self._folder / name
        compiled = load(path, sources) if reuse else None
        if compiled is None:
            with suppress(FileError), locked(self._folder / ".lock", _WAIT_FOR_ANOTHER_COMPILER):
                compiled = load(path, sources) if reuse else None
                if compiled is None:
                    compiled = self._compile(entries(), sources)
                    write_atomically(path, compiled.to_bytes())
        return self._compile(entries(), sources) if compiled is None else compiled

    def _compile(self, entries: Iterable[Entry], sources: Mapping[str, str]) -> Compiled:
        entries = list(entries)
        if len(entries) > _LONG_WORK:
            say(tr("Compiling the forms of {size:,} entries. The result is kept for the next time.", size=len(entries)))
        compiled = Compiler(self._taxonomy).compile(entries, sources, lambda items: progress(items, tr("Compiling")))
        compiled.classes = {"digest": self._digest, "tables": self._tables}
        return compiled


def _with_frequencies(entry: Entry, stock: list[Entry]) -> Entry:
    """An entry of the user's without a frequency takes that of its lemma in the stock."""
    twins = (other for other in stock if other.pos == entry.pos and not other.status)
    twin = max(twins, key=lambda other: (other.code == entry.code, other.frequency or 0), default=None)
    if not twin or entry.frequency is not None:
        return entry
    return replace(
        entry,
        frequency=twin.frequency,
        plural_frequency=entry.plural_frequency or (twin.plural_frequency if twin.code == entry.code else None),
        passive_share=twin.passive_share if entry.passive_share is None else entry.passive_share,
    )
