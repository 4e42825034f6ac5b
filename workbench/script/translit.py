"""The Buckwalter-Neme transliteration, in which the inflection engines work.

A transliterated letter is followed by its shadda (``G``) and then its vowel. Arabic text is NFC, which has them the
other way round.
"""

import re

from workbench.script.letters import LATIN_LETTERS, LATIN_MARKS, LETTERS, MARKS, WASLA

_ARABIC = LETTERS + MARKS + WASLA
_LATIN = LATIN_LETTERS + LATIN_MARKS + "L"
_TO_LATIN = str.maketrans(_ARABIC, _LATIN)
_TO_ARABIC = str.maketrans(_LATIN, _ARABIC)
_VOWEL_THEN_SHADDA = re.compile("[FNKaui]G")
_SHADDA_THEN_VOWEL = re.compile("G[FNKaui]")

ALPHABET = frozenset(_LATIN)


def _swapped(pair: re.Match[str]) -> str:
    return pair[0][::-1]


def to_latin(text: str) -> str:
    """Transliterate Arabic script. Other characters pass through."""
    latin = text.translate(_TO_LATIN)
    return _VOWEL_THEN_SHADDA.sub(_swapped, latin) if "G" in latin else latin


def to_arabic(latin: str) -> str:
    """Write a transliteration in Arabic script, in NFC. Other characters pass through."""
    if "G" in latin:
        latin = _SHADDA_THEN_VOWEL.sub(_swapped, latin)
    return latin.translate(_TO_ARABIC)
