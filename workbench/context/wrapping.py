"""Tells the line breaks of a text that is wrapped at a fixed width from those of verse, lists and headings."""

import re
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, pairwise
from typing import NamedTuple

from workbench.script.normalize import bare

#: A line is judged among so many lines on either side of it.
_AROUND = 3
#: The most lines that are joined into one piece.
_MOST_JOINED = 200
#: The widths, in letters, at which texts are wrapped; and the least at which a single full line is enough to show it.
_NARROWEST, _WIDEST, _ORDINARY = 24, 200, 50
#: A line of proportional type, as copied from a PDF, is full at this share of the longest line's letters.
_FULL = 0.87

_LINE = re.compile(r"[^\n\r\u2028\u2029]*(?:\r\n|[\n\r\u2028\u2029])|[^\n\r\u2028\u2029]+")
_STOPPED = re.compile(r"[.!?؟…۔][»”\"')\]﴾]*$")
_INNER_STOP = re.compile(r"\w{2}[.!?؟۔] ")
_COMMA = re.compile("[،,؛]")
#: A bullet, a number or a letter that opens an item, or the sign of a heading.
_ITEM = re.compile(r"[-–—•*·▪●○#]+\s|\(?(?:\d{1,3}|[أبجدهـ]{1,2}) ?[-–)]\s*\D|\d{1,2}\.\s")
#: What separates the halves of a verse, or the cells of a row.
_GAP = re.compile(r"\S(?:\t|\s{3}|\s[*=|]+\s|\s\.{3,}\s|\s…\s)\s*\S")


class _Line(NamedTuple):
    written: str
    #: The line without marks, and without spaces at its ends.
    plain: str


_BLANK = _Line("", "")


def unwrapped(text: str | Iterable[str]) -> Iterator[str]:
    r"""A text, or its lines, in pieces that no sentence reaches out of. Together they are the whole text.

    A piece is one line, or several where the text is wrapped.

    >>> list(unwrapped("عنوان\nجملة قصيرة."))
    ['عنوان\n', 'جملة قصيرة.']
    """
    written = (line[0] for piece in ([text] if isinstance(text, str) else text) for line in _LINE.finditer(piece))
    lines = chain((_Line(line, bare(line).strip()) for line in written), [_BLANK] * _AROUND)
    window = deque([_BLANK] * (2 * _AROUND), 2 * _AROUND + 1)
    joined: list[str] = []
    for line in lines:
        window.append(line)
        if not (current := window[_AROUND].written):
            continue
        joined.append(current)
        if len(joined) == _MOST_JOINED or not current.endswith(("\n", "\r")) or not _runs_on(window):
            yield "".join(joined)
            joined = []


def safe_start(text: str, place: int) -> int:
    """The start of a line so far before ``place`` that ``unwrapped`` treats the text there as it does in the whole."""
    for _ in range(_MOST_JOINED + _AROUND):
        if (place := text.rfind("\n", 0, place)) < 0:
            break
    return place + 1


def _runs_on(window: Sequence[_Line]) -> bool:
    """Whether the line in the middle ends only because it is full."""
    if not _may_run_on(window[_AROUND].plain, window[_AROUND + 1].plain):
        return False
    lines = [line.plain for line in window]
    width = max(map(len, lines))
    if not _NARROWEST <= width <= _WIDEST:
        return False
    # For each line that might run on, its length if the next word had been put on it.
    needed = {
        place: len(line) + 1 + len(following.split()[0])
        for place, (line, following) in enumerate(pairwise(lines))
        if _may_run_on(line, following)
    }
    full = [place for place, length in needed.items() if length > _FULL * width]
    if _AROUND not in full or 2 * len(full) < len(needed):
        return False
    if any(map(_INNER_STOP.search, lines)):
        return True
    if _rhymes([line for line in lines if line]):
        return False
    if any(_STOPPED.search(line) or _COMMA.search(line) for line in lines):
        return width >= _ORDINARY or sum(length > width for length in needed.values()) > 1
    return width >= _ORDINARY and len(needed) > 2 and min(needed.values()) > width


def _may_run_on(line: str, following: str) -> bool:
    if not (_NARROWEST // 2 <= len(line) <= _WIDEST and following) or _STOPPED.search(line):
        return False
    return not (line.startswith("#") or _ITEM.match(following) or _GAP.search(line) or _GAP.search(following))


def _rhymes(lines: list[str]) -> bool:
    """Whether the lines, or every second one, end in one letter. The first may be a title."""
    ends = [line.rstrip("،,؛.!؟ ")[-1:] for line in lines]
    return any(len(some) > 2 and len(set(some)) == 1 for some in (ends, ends[1:], ends[::2], ends[1::2]))
