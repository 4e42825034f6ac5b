"""Compares a noun as someone typed it with its full spelling. An unmarked letter may carry any vowel or none."""

import re
from contextlib import suppress

from workbench.errors import SpellingError
from workbench.inflection.nouns.citation import read_citation
from workbench.script.folding import loose_noun
from workbench.script.hamza import unseat
from workbench.script.letters import LATIN_MARKS, MARKS
from workbench.script.spelling import abridges, read_word, skeleton, straighten

_CASE = re.compile("(?:[uaiNo]|(?<=p)[FK]|(?<=At)K)$")
_WEAK_SUKUN = re.compile("(?<![a])([wy])o")
_MARK = re.compile(f"[{MARKS}{LATIN_MARKS}]")


class TypedNoun:
    """The stems that a typed word may stand for."""

    def __init__(self, text: str) -> None:
        written = read_word(text)
        self.word = straighten(written)
        #: Whether it has no mark at all.
        self.bare = skeleton(written) == written
        #: The stem that it is if read as dictionaries print, or "" if that leaves vowels open.
        self.printed = ""
        with suppress(SpellingError):
            self.printed = read_citation(text).stem
        stem = _CASE.sub("", _WEAK_SUKUN.sub(r"\1", self.word)).replace("F", "a")
        stems = {stem[:-1] + "iy"} if stem.endswith("K") else {stem}
        #: مبان may be مَبَانٍ, whose stem ends in a letter that is not written.
        self._clipped = stem[-1:] not in LATIN_MARKS and stem == self.word
        stems |= {re.sub("i?yn$", "wn", stem)}
        #: Whether every mark is written, so that no other vowels can be meant.
        self.complete = self.printed in stems | {stem, _CASE.sub("", self.word)} and not self.bare
        self._stems = {unseat(stem) for stem in stems if stem}
        self._loose_stems = {loose_noun(stem) for stem in self._stems}

    def fits(self, full: str) -> bool:
        """Whether it is a transliterated stem with some marks left out."""
        return any(abridges(stem, word) for word in self._spellings(full) for stem in self._stems)

    def fits_loosely(self, full: str) -> bool:
        """The same, but for a first hamza left off its alef and the dots of a last letter."""
        return any(abridges(stem, loose_noun(word)) for word in self._spellings(full) for stem in self._loose_stems)

    def _spellings(self, full: str) -> list[str]:
        full = unseat(full)
        return [full, full[:-2]] if self._clipped and full.endswith("iy") and full[:-2] else [full]


def lacks_vowels(text: str) -> bool:
    """Whether a noun has no marks at all, or too few to be read as dictionaries print it."""
    with suppress(SpellingError):
        read_citation(text)
        return _MARK.search(text) is None
    return True
