"""Flat spellings, in which patterns are matched and filled.

A flat word is a transliteration with unseated hamzas, a geminate written twice, and no sukun. In it a root letter is
the same character whether it is a consonant, half of a geminate or a long vowel.
"""

import re
from functools import lru_cache

from workbench.script.hamza import unseat

WEAK = "wyAY"

_GEMINATE = re.compile("(.)G")
_DOUBLED = re.compile(r"([^aiuAY])\1")
_CLOSES_SYLLABLE = re.compile("(?<=[^aiuAYGR])(?<!iy)(?<!uw)(?=[^aiuGo])")


def _twice(geminate: re.Match[str]) -> str:
    return geminate[1] * 2


def _geminate(doubled: re.Match[str]) -> str:
    return doubled[1] + "G"


def flatten(word: str) -> str:
    """The flat spelling of a transliterated word."""
    word = unseat(word)
    return (_GEMINATE.sub(_twice, word) if "G" in word else word).replace("o", "").replace("R", "A")


@lru_cache(maxsize=1 << 18)
def identity(word: str) -> str:
    """The same for two spellings of one vowelled word, whatever their hamza seats, sukuns and dagger alefs."""
    return flatten(word.replace("R", ""))


def unflatten(flat: str) -> str:
    """Restore shadda and sukun, and write ا for ى after ي. Hamzas stay unseated."""
    return _CLOSES_SYLLABLE.sub("o", _DOUBLED.sub(_geminate, flat)).replace("yaY", "yaA").replace("yGaY", "yGaA")
