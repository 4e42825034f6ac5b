"""The lexicon as it was a moment ago, indexed for analogy. A Lexicon itself looks at its files on every read."""

from collections.abc import Hashable, Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from workbench.encoding.analogy.foreign_vowels import ForeignVowels
from workbench.encoding.analogy.precedents import Precedents
from workbench.encoding.analogy.vowels import KINDS, VowelModels, outline
from workbench.encoding.class_usage import ClassUsage
from workbench.gc_pause import gc_paused
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.entry import Entry
from workbench.script.normalize import bare


class Known(Protocol):
    """What is read of a lexicon in order to reason from it."""

    @property
    def taxonomy(self) -> Taxonomy: ...

    @property
    def version(self) -> Hashable: ...

    def entries(self) -> list[Entry]: ...


class Indexes:
    """Each index is built when it is first needed, and then follows the changes of the entries."""

    @gc_paused()
    def __init__(self, entries: list[Entry]) -> None:
        self._entries, self._identities = list(entries), _identities(entries)
        self._by_lemma: dict[str, list[Entry]] = {}
        for entry in entries:
            self._by_lemma.setdefault(entry.lemma, []).append(entry)
        self._models: dict[tuple[str, str], VowelModels] = {}

    def updated(self, entries: list[Entry]) -> "Indexes":
        """These indexes with the changed lemmas learned again, or new ones if most have changed."""
        identities = _identities(entries)
        gone = [self._entries[at] for at in np.flatnonzero(~np.isin(self._identities, identities, assume_unique=True))]
        come = [entries[at] for at in np.flatnonzero(~np.isin(identities, self._identities, assume_unique=True))]
        if 2 * (len(gone) + len(come)) > len(self._entries):
            return Indexes(entries)
        for old in gone:
            self._by_lemma[old.lemma] = [entry for entry in self.by_lemma(old.lemma) if entry is not old]
        for new in sorted(come, key=lambda entry: entry.key):
            self._by_lemma.setdefault(new.lemma, []).append(new)
        self._entries, self._identities = list(entries), identities
        if "usage" in vars(self):
            self.usage.follow(gone, come)
        if gone or come:
            self._learn(sorted({entry.lemma for entry in (*gone, *come)}))
        return self

    def _learn(self, lemmas: list[str]) -> None:
        built = vars(self)
        outlines = set(outline("\n".join(lemmas)).split("\n"))
        self._models = {key: models for key, models in self._models.items() if key[0] not in outlines}
        if "_spellings" in built:
            _file(self._spellings, lemmas, bare("\n".join(lemmas)))
        if "_outlines" in built:
            _file(self._outlines, lemmas, outline("\n".join(lemmas)))
        if "roots" in built:
            self.roots.update(entry.root for entry in self.by_lemma(*lemmas))
        if "precedents" in built:
            self.precedents.forget(lemmas)
            self.precedents.learn(self.by_lemma(*lemmas))

    def by_lemma(self, *lemmas: str) -> list[Entry]:
        """The entries of lemmas in their standard spelling."""
        return [entry for lemma in lemmas for entry in self._by_lemma.get(lemma, ())]

    def spelled(self, spellings: Iterable[str]) -> list[Entry]:
        """The entries whose lemmas have some letters, whatever their marks."""
        return self.by_lemma(*sorted(lemma for letters in spellings for lemma in self._spellings.get(letters, ())))

    def vowel_models(self, word: str, kind: str) -> VowelModels:
        """The lemmas of one of ``KINDS`` that have the outline of a word."""
        key = outline(word), kind
        if key not in self._models:
            self._models[key] = VowelModels(filter(KINDS[kind], self.by_lemma(*self._outlines.get(key[0], ()))))
        return self._models[key]

    @cached_property
    def precedents(self) -> Precedents:
        precedents = Precedents()
        with gc_paused():
            precedents.learn(self._entries)
        return precedents

    @cached_property
    def foreign_vowels(self) -> ForeignVowels:
        rootless = (entry for entry in self._entries if not (entry.root or entry.is_term))
        return ForeignVowels({entry.lemma for entry in rootless if entry.pos in ("N", "NPr")})

    @cached_property
    def usage(self) -> ClassUsage:
        return ClassUsage(self._entries)

    @cached_property
    def roots(self) -> set[str]:
        return {entry.root for entry in self._entries}

    @cached_property
    def _spellings(self) -> dict[str, dict[str, None]]:
        return _file({}, list(self._by_lemma), bare("\n".join(self._by_lemma)))

    @cached_property
    def _outlines(self) -> dict[str, dict[str, None]]:
        return _file({}, list(self._by_lemma), outline("\n".join(self._by_lemma)))


def _identities(entries: list[Entry]) -> NDArray[np.uintp]:
    """An entry that has not changed is still the same object, and arrays of numbers are quickly compared."""
    return np.fromiter(map(id, entries), np.uintp, len(entries))


@gc_paused()
def _file(index: dict[str, dict[str, None]], lemmas: list[str], keys: str) -> dict[str, dict[str, None]]:
    """File each lemma, once and in order, under its line of ``keys``."""
    for lemma, key in zip(lemmas, keys.split("\n"), strict=False):
        index.setdefault(key, {})[lemma] = None
    return index


class Snapshot:
    """Looks at the lexicon's files only in ``update``, and reads no entry until ``indexes`` is asked for."""

    def __init__(self, lexicon: Known) -> None:
        self._lexicon = lexicon
        self._indexes: Indexes | None = None
        self._held = False
        self.taxonomy = lexicon.taxonomy
        self.version: Hashable = None

    def update(self) -> None:
        """Take in what has changed, unless the snapshot is being held."""
        if self._held or (version := self._lexicon.version) == self.version:
            return
        self.taxonomy = self._lexicon.taxonomy
        if self._indexes:
            self._indexes = self._indexes.updated(self._lexicon.entries())
        self.version = version

    @contextmanager
    def held(self) -> Iterator[None]:
        """Update once, and not again until the block ends."""
        self.update()
        before, self._held = self._held, True
        try:
            yield
        finally:
            self._held = before

    @property
    def indexes(self) -> Indexes:
        if not self._indexes:
            self._indexes = Indexes(self._lexicon.entries())
        return self._indexes
