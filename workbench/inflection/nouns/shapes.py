"""Matches flat words (see ``script.flat``) against patterns, and fills patterns with letters."""

import re
from collections.abc import Mapping
from functools import cache

from workbench.script.hamza import HAMZA
from workbench.script.translit import to_arabic

SLOT_LETTERS = "FELBDJ"
#: Stands for several letters at the beginning of a word, so it fills no slot.
BEGINNING = "\u0180"

_UNSAYABLE = re.compile("(?<!a)[AY]|[AY][aiuAY]|Y.|(?:iw|uy)(?![aiuwy])|uw$|aw$|[^aiuAYwy]{3}")
_PATTERN_PIECE = re.compile(r"vv|aa|ii|uu|.")
_LITERAL = {"aa": "aA", "ii": "iy", "uu": "uw", "o": "", "O": HAMZA, "I": HAMZA, "c": HAMZA}
_DISPLAY = {"F": "f", "E": "E", "L": "l", "B": "l", "D": "l", "J": "l", "aa": "aA", "ii": "iy", "uu": "uw"}


def sayable(flat: str) -> bool:
    """Whether a flat stem obeys Arabic's limits on long vowels and clusters."""
    return not _UNSAYABLE.search(flat)


def slot_count(pattern: str) -> int:
    """How many root letters a pattern holds."""
    return len(set(pattern) & set(SLOT_LETTERS))


@cache
def matcher(pattern: str, *, singular: bool = False) -> re.Pattern[str]:
    """A regular expression over flat words, with a named group for each slot, for ``*`` and for the first ``v``.

    ``v`` is a short vowel, or in a singular-pattern code also a sukun; ``vv`` is any long vowel.
    """
    parts: list[str] = []
    for piece in _PATTERN_PIECE.findall(pattern):
        if piece in SLOT_LETTERS:
            group = f"(?P<{piece}>[^aiup{BEGINNING}])"
            parts.append(f"(?P={piece})" if group in parts else group)
        elif piece == "v":
            parts.append("[aiu]?" if singular else "[aiu]" if "(?P<v>[aiu])" in parts else "(?P<v>[aiu])")
        else:
            parts.append(
                {"vv": "(?:aA|iy|uw)", "*": "(?P<rest>.*)"}.get(piece) or re.escape(_LITERAL.get(piece, piece))
            )
    return re.compile("".join(parts))


@cache
def _format(pattern: str) -> str:
    fields = {slot: f"{{{slot}}}" for slot in SLOT_LETTERS + "v"} | {"*": "{rest}"} | _LITERAL
    return "".join(fields.get(piece, piece) for piece in _PATTERN_PIECE.findall(pattern))


def fill(pattern: str, slots: Mapping[str, str]) -> str:
    """The flat word that a pattern makes of the letters given for its slots."""
    return _format(pattern).format_map(slots)


def pattern_in_arabic(pattern: str) -> str:
    """A pattern on the letters of فعل. A singular pattern names no vowel, so its long vowels show as alef."""
    pattern = re.sub(r"([FELBDJ])\1", r"\1G", pattern)
    pieces = ({"v": "", "vv": "A"}.get(piece, _DISPLAY.get(piece, piece)) for piece in _PATTERN_PIECE.findall(pattern))
    return to_arabic("".join(pieces))
