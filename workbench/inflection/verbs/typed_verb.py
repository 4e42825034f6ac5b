"""Compares a verb as someone typed it with its full spelling."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from workbench.script.folding import loose_verb
from workbench.script.letters import LATIN_MARKS
from workbench.script.spelling import read_word, skeleton

#: How far a typed word is from a spelling, beyond leaving out vowels.
NO_SHADDA, OTHER_LETTER = 1, 2

_MARKS_AFTER_ALEF = re.compile("(?<=.)A(Ga?|a)")
_IDLE_MARKS = re.compile("(?<=[AY])o|(?<=iy)o|(?<=uw)o|R")
_LETTER = re.compile(f".[{LATIN_MARKS}]*")


class TypedVerb(NamedTuple):
    """A word with the marks that were typed, and its loose spelling with and without them."""

    word: str
    loose: str
    letters: str

    @classmethod
    def read(cls, text: str) -> "TypedVerb":
        typed = read_word(text)
        word = _IDLE_MARKS.sub("", _MARKS_AFTER_ALEF.sub(r"\1A", typed)).replace("iY", "iy") or typed
        if "C" in word:
            word = re.sub("Ca?A?", "C", word)
        loose = loose_verb(word)
        return cls(word, loose, skeleton(loose))

    def distance(self, spellings: Iterable[str]) -> int | None:
        """0 if only vowels are left out of one of the spellings; None if a letter or a mark contradicts them all."""
        found = [distance for full in spellings if (distance := self._distance(full)) is not None]
        return min(found) if found else None

    def _distance(self, full: str) -> int | None:
        if full == self.word:
            return 0
        loose = loose_verb(full)
        rest = iter(loose)
        if not all(character in rest for character in self.loose) or skeleton(loose) != self.letters:
            return None
        distance = 0 if skeleton(full) == skeleton(self.word) else OTHER_LETTER
        if loose.count("G") == self.loose.count("G"):
            return distance
        # A shadda may be left out only together with its vowel.
        pairs = zip(_LETTER.findall(self.loose), _LETTER.findall(loose), strict=True)
        if any("G" in whole and "G" not in mine and mine[1:] for mine, whole in pairs):
            return None
        return distance + NO_SHADDA
