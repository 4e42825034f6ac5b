"""Finds the Arabic words of a text, with their diacritics and whatever else writers put inside them."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from workbench.script.normalize import HAIR_SPACE, INVISIBLE

_LETTER = "\u0621-\u063f\u0641-\u064a\u0671-\u06d3\ufb50-\ufd3d\ufd50-\ufdf9\ufe80-\ufefc"
_INSIDE = "\u0640\u064b-\u065f\u0670\u06d6-\u06dc\u06df-\u06e8\u06ea-\u06ed\u08f0-\u08f3\ufe70-\ufe7f"
_JOINING = f"[{INVISIBLE}]+|{HAIR_SPACE}(?=\u0670)"

#: A word begins with a letter and does not end with an invisible character.
WORD = re.compile(f"[{_LETTER}][{_LETTER}{_INSIDE}]*(?:(?:{_JOINING})[{_LETTER}{_INSIDE}]+)*")


class Span(NamedTuple):
    """A word as it is written, and where: ``text[start:end]``."""

    word: str
    start: int
    end: int


def spans(text: str | Iterable[str]) -> Iterator[Span]:
    """The words of a text, or of its pieces in order (lines with their ends); no word may span two pieces."""
    offset = 0
    for piece in [text] if isinstance(text, str) else text:
        for match in WORD.finditer(piece):
            yield Span(match[0], offset + match.start(), offset + match.end())
        offset += len(piece)
