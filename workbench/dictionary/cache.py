"""The compiled dictionaries in a workspace's cache, and when each may be used.

The stock is compiled once. After an edit in classes/ it stays as it is, and the lemmas whose forms have changed are
compiled into a second file that lies over it. Taking the edit back therefore costs nothing.
"""

import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from functools import cached_property
from pathlib import Path

from workbench.dictionary.cells import round_numbers
from workbench.dictionary.compiled import Compiled, load, stored_classes
from workbench.dictionary.compiler import Compiler
from workbench.dictionary.form_digests import FormDigests, program_digest, question, stored_digests
from workbench.errors import FileError
from workbench.files.atomic import locked, write_atomically
from workbench.files.progress import progress, say
from workbench.gc_pause import gc_paused
from workbench.inflection.engine_rows import engine_of
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon

_STOCK_FILE, _EDITED_FILE, _OWN_FILE = "dictionary.zip", "edited.zip", "own.zip"
#: The engines whose forms are compiled. Terms are inflected when a text comes near them.
_ENGINES = ("nouns", "verbs", "words")
#: If an edit changes more than this share of the stock, all of it is compiled again.
_MOST_EDITED = 0.25
#: The user is told before so many entries are compiled.
_LONG_WORK = 20_000
_WAIT_FOR_ANOTHER_COMPILER = 1800


class Cache:
    """Gives the dictionaries for a lexicon's stock and classes as they are when it is made."""

    def __init__(self, lexicon: Lexicon, folder: Path) -> None:
        self._lexicon, self._folder = lexicon, folder
        self.taxonomy = lexicon.taxonomy
        self._files = self.taxonomy.digest
        self._sources = _sources(lexicon)

    def is_current(self) -> bool:
        """Whether the stock and the classes are still the same."""
        return self._sources == _sources(self._lexicon) and self._files == self._lexicon.taxonomy.digest

    def is_ready(self) -> bool:
        """Whether ``stock`` is sure to compile nothing. Only the files' headers are read."""
        classes = stored_classes(self._folder / _STOCK_FILE, self._sources)
        if classes and classes["files"] != self._files:
            classes = stored_classes(self._folder / _EDITED_FILE, self._over(classes))
        return classes is not None and classes["files"] == self._files

    def stock(self, *, force: bool) -> list[Compiled]:
        """The stock's dictionary, then perhaps one of the lemmas that an edit has changed. ``force`` compiles anew."""
        path = self._folder / _STOCK_FILE
        stock = None if force else load(path, self._sources)
        if stock and (stored := self._stored_with(stock)):
            return stored
        with self._alone():
            if not force and (stock is None or stock.classes != stored_classes(path, self._sources)):
                stock = load(path, self._sources)  # another process may have compiled it meanwhile
            if stock and (found := self._stored_with(stock) or self._with_edits(stock)):
                return found
            return [self._compile(_STOCK_FILE, self._lexicon.stock(), self._sources)]

    def own(self) -> Compiled | None:
        """The user's lemmas as they were last stored, if the classes still give those forms."""
        return self._load(_OWN_FILE, self._sources)

    def compile_own(self, entries: Sequence[Entry]) -> Compiled:
        with self._alone():
            return self._compile(_OWN_FILE, entries, self._sources)

    @cached_property
    def _rows(self) -> dict[str, str]:
        """Digests of the rows that decide each engine's forms, and any form's cells. Finding them loads the engines."""
        cells = " ".join([self.taxonomy.rows_digest("pronouns"), *sorted(round_numbers(self.taxonomy))])
        return {"cells": cells, **{engine: self.taxonomy.rows_digest(engine) for engine in _ENGINES}}

    def _fits(self, compiled: Compiled) -> bool:
        return compiled.classes["files"] == self._files or self._rows.items() <= compiled.classes.items()

    def _load(self, name: str, sources: Mapping[str, str]) -> Compiled | None:
        compiled = load(self._folder / name, sources)
        return compiled if compiled is not None and self._fits(compiled) else None

    def _over(self, classes: Mapping[str, str]) -> dict[str, str]:
        """The sources of the edited lemmas, which hold only over a stock that was compiled with these classes."""
        return self._sources | {"over": json.dumps(classes, sort_keys=True)}

    def _stored_with(self, stock: Compiled) -> list[Compiled]:
        if stock.classes["files"] == self._files:
            return [stock]
        edited = self._load(_EDITED_FILE, self._over(stock.classes))
        if edited is not None:
            return [stock, edited] if len(edited) else [stock]
        return [stock] if self._fits(stock) else []

    def _with_edits(self, stock: Compiled) -> list[Compiled]:
        """The stock with its changed lemmas compiled apart; nothing if they are too many."""
        if stock.classes["cells"] != self._rows["cells"]:
            return []
        entries = self._lexicon.stock()
        lemmas = self._changed_lemmas(entries, stock.classes)
        changed = [entry for entry in entries if entry.lemma in lemmas]
        if len(changed) > _MOST_EDITED * len(entries):
            return []
        edited = self._compile(_EDITED_FILE, changed, self._over(stock.classes))
        return [stock, edited] if changed else [stock]

    @gc_paused()
    def _changed_lemmas(self, entries: Sequence[Entry], old_rows: Mapping[str, str]) -> set[str]:
        """The lemmas that are not known to have the forms that they had with some earlier rows."""
        edited = [engine for engine in _ENGINES if old_rows[engine] != self._rows[engine]]
        old = {engine: stored_digests(self._folder, old_rows[engine]) for engine in edited}
        new, lemmas = FormDigests(self.taxonomy, self._folder), set()
        for entry in progress(entries, tr("Compiling")):
            digests = old.get(engine_of(entry.pos))
            if digests is not None and digests.get(question(entry)) != new.of(entry):
                lemmas.add(entry.lemma)
        new.save()
        return lemmas

    def _compile(self, name: str, entries: Sequence[Entry], sources: Mapping[str, str]) -> Compiled:
        """Compile some entries into a file. Failing to save it is no loss."""
        if len(entries) > _LONG_WORK:
            say(tr("Compiling the forms of {size:,} entries. The result is kept for the next time.", size=len(entries)))
        digests = FormDigests(self.taxonomy, self._folder)
        compiler = Compiler(self.taxonomy, digests if name == _STOCK_FILE else None)
        compiled = compiler.compile(entries, sources, lambda items: progress(items, tr("Compiling")))
        # A table that was saved meanwhile may have been read in either state.
        files = self._files if self._lexicon.taxonomy is self.taxonomy else ""
        compiled.classes = {"files": files, **self._rows}
        digests.save()
        with suppress(FileError):
            write_atomically(self._folder / name, compiled.to_bytes())
        return compiled

    @contextmanager
    def _alone(self) -> Iterator[None]:
        """Wait for any other process that compiles. A folder that cannot be written in has none."""
        with ExitStack() as stack:
            with suppress(FileError):
                stack.enter_context(locked(self._folder / ".lock", _WAIT_FOR_ANOTHER_COMPILER))
            yield


def _sources(lexicon: Lexicon) -> dict[str, str]:
    return {"stock": lexicon.stock_fingerprint(), "program": program_digest()}
