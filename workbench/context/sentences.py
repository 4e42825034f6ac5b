"""Cuts a text into sentences, and a sentence into words, numbers and signs."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from workbench.context.wrapping import safe_start, unwrapped
from workbench.script.normalize import INVISIBLE
from workbench.script.tokens import WORD

#: The most words and signs that are read at once. A longer sentence is cut, after a comma if it has one.
LONGEST_PASSAGE = 150

_UNIT = re.compile(
    rf"(?P<word>{WORD.pattern})|(?P<number>\d+(?:[.,٫٬]\d+)*)|"
    rf"(?P<foreign>(?:[^\W\d_\u0600-\u06ff\ufb50-\ufeff][\u0300-\u036f]*)+)|(?P<sign>[^\s{INVISIBLE}])"
)
_COMMAS = frozenset("،,؛;:")
_STOPS = frozenset(".!?؟…۔")
_CLOSERS = frozenset("»”\"')]﴾")


class Unit(NamedTuple):
    """``sort`` is "word" (Arabic), "number", "foreign", "sign", or "dot" for the stop of an abbreviation."""

    text: str
    start: int
    end: int
    sort: str


class Passage(NamedTuple):
    """A sentence as it is written, or a stretch of a very long one, which may not be the one that opens or ends it."""

    text: str
    units: list[Unit]
    opens: bool
    ends: bool


def passages(text: str | Iterable[str], is_abbreviation: Callable[[str], bool], start: int = 0) -> Iterator[Passage]:
    """The sentences of a text, or of its lines. One ends at a stop, or with its line unless the text is wrapped.

    ``start`` is a place in a text; the lines that end before it are passed over, unless they run on to it.
    """
    offset = 0
    if isinstance(text, str) and start:
        offset = safe_start(text, start)
        text = text[offset:]
    for piece in unwrapped(text):
        if offset + len(piece) > start:
            yield from passages_of(piece, is_abbreviation, offset)
        offset += len(piece)


def passages_of(piece: str, is_abbreviation: Callable[[str], bool], offset: int) -> Iterator[Passage]:
    """The sentences of one of the pieces that ``unwrapped`` gives, which begins at ``offset`` in its text."""
    opens = True
    for units, ends in _split(_UNIT.finditer(piece), offset, is_abbreviation):
        yield Passage(piece[units[0].start - offset : units[-1].end - offset], units, opens, ends)
        opens = ends


def _split(
    matches: Iterable[re.Match[str]], offset: int, is_abbreviation: Callable[[str], bool]
) -> Iterator[tuple[list[Unit], bool]]:
    units: list[Unit] = []
    stopped = False
    for match in matches:
        text, start, sort = match[0], offset + match.start(), match.lastgroup or "sign"
        joined = bool(units) and units[-1].end == start
        if stopped and not (text in _STOPS or (joined and text in _CLOSERS)):
            stopped = False
            if not joined or sort == "word":  # not inside an address such as example.org
                yield units, True
                units = []
        if len(units) == LONGEST_PASSAGE:
            cuts = (place for place in range(len(units), len(units) // 2, -1) if units[place - 1].text in _COMMAS)
            cut = next(cuts, len(units))
            yield units[:cut], False
            units = units[cut:]
        if text == "." and joined and units and _is_short(units[-1], is_abbreviation):
            sort = "dot"
        elif text in _STOPS:
            stopped = True
        units.append(Unit(text, start, offset + match.end(), sort))
    if units:
        yield units, True


def _is_short(unit: Unit, is_abbreviation: Callable[[str], bool]) -> bool:
    """Whether a unit is an abbreviation or a Latin initial."""
    text = unit.text
    return is_abbreviation(text) if unit.sort == "word" else len(text) == 1 and text.isupper()
