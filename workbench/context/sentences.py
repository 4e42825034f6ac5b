"""Cuts a text into sentences, and a sentence into words, numbers and signs."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from workbench.script.tokens import WORD

_UNIT = re.compile(
    rf"(?P<word>{WORD.pattern})|(?P<number>\d+(?:[.,٫٬]\d+)*)|(?P<foreign>[^\W\d_\u0600-\u06ff\ufb50-\ufeff]+)|(?P<sign>\S)"
)
_LINE = re.compile(r"[^\n\r\u2028\u2029]+")
_STOPS = frozenset(".!?؟…۔")
_CLOSERS = frozenset("»”\"')]﴾")


class Unit(NamedTuple):
    """``sort`` is "word" (Arabic), "number", "foreign", "sign", or "dot" for the stop of an abbreviation."""

    text: str
    start: int
    end: int
    sort: str


class Sentence(NamedTuple):
    """A sentence as it is written, where it starts in the text, and its parts."""

    text: str
    start: int
    units: list[Unit]


def sentences(text: str | Iterable[str], is_abbreviation: Callable[[str], bool]) -> Iterator[Sentence]:
    """The sentences of a text, or of its lines. One ends at a stop before a space, or with its line."""
    offset = 0
    for piece in [text] if isinstance(text, str) else text:
        for line in _LINE.finditer(piece):
            for units in _split(_UNIT.finditer(piece, *line.span()), offset, is_abbreviation):
                yield Sentence(piece[units[0].start - offset : units[-1].end - offset], units[0].start, units)
        offset += len(piece)


def _split(
    matches: Iterable[re.Match[str]], offset: int, is_abbreviation: Callable[[str], bool]
) -> Iterator[list[Unit]]:
    units: list[Unit] = []
    stopped = False
    for match in matches:
        text, start, sort = match[0], offset + match.start(), match.lastgroup or "sign"
        joined = bool(units) and units[-1].end == start
        if stopped and not (text in _STOPS or (joined and text in _CLOSERS)):
            stopped = False
            if not joined or sort == "word":
                yield units
                units = []
        if text == "." and joined and _is_short(units, is_abbreviation):
            sort = "dot"
        elif text in _STOPS:
            stopped = True
        units.append(Unit(text, start, offset + match.end(), sort))
    if units:
        yield units


def _is_short(units: list[Unit], is_abbreviation: Callable[[str], bool]) -> bool:
    """Whether the last unit is an abbreviation or a Latin initial."""
    text, _, _, sort = units[-1]
    return is_abbreviation(text) if sort == "word" else sort == "foreign" and len(text) == 1 and text.isupper()


def pieces(units: list[Unit], longest: int) -> Iterator[list[Unit]]:
    """A long sentence in stretches, each cut after a sign if there is one in its second half."""
    start = 0
    while len(units) - start > longest:
        places = range(start + longest, start + longest // 2, -1)
        end = next((place for place in places if units[place - 1].text in "،,؛;:"), start + longest)
        yield units[start:end]
        start = end
    yield units[start:]
