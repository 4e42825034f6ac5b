"""The Buckwalter-Neme transliteration, in which the inflection engines work.

A transliterated letter is followed by its shadda (``G``) and then its vowel. Arabic text is NFC, which has them the
other way round.
"""

import codecs
import re

from workbench.script.letters import LATIN_LETTERS, LATIN_MARKS, LETTERS, MARKS, WASLA

_ARABIC = LETTERS + MARKS + WASLA
_LATIN = LATIN_LETTERS + LATIN_MARKS + "L"
_TO_LATIN = str.maketrans(_ARABIC, _LATIN)
_TO_ARABIC = str.maketrans(_LATIN, _ARABIC)
#: ``_TO_ARABIC`` as a character set of one byte, which converts a plain word in a fraction of the time.
_CHARACTER_SET = "".join(map(chr, range(128))).translate(_TO_ARABIC)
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
    if latin.isascii():
        return codecs.charmap_decode(latin.encode(), "strict", _CHARACTER_SET)[0]
    return latin.translate(_TO_ARABIC)
