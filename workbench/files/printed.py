"""Reads one line of a word list as dictionaries print it: «١- كِتَاب (ج. كُتُب، أَكْتِبَة) book»."""

import re
from typing import NamedTuple

from workbench.files.wording import folded, meaning

_LETTER = "\u0621-\u063f\u0641-\u064a\u0671-\u06d3\ufb50-\ufd3d\ufe80-\ufefc"
ARABIC = re.compile(f"[{_LETTER}]")
_ARABIC_WORD = f"[{_LETTER}][{_LETTER}\u0640\u064b-\u065f\u0670\u200c\u200d\ufe70-\ufe7f]*"
_BETWEEN = r"\s,;:.،؛/|=→←()\[\]{}«»–—\-\u200e\u200f\u061c\u202a-\u202e\u2066-\u2069"
_NEXT = re.compile(f"([{_BETWEEN}]*)({_ARABIC_WORD}|[A-Za-z]+)(?![^{_BETWEEN}])")
_NUMBERING = re.compile(r"(?:[\s\u200e\u200f•◦▪●■○·*–—\-\u0640\uf0b7]|[(\[]?\d+(?:[.)\]]|\b|(?=\u0640)))*")
_LEADING = re.compile(r"(?:[\s,;:.،؛/|=→←)\]}»–—\u200e\u200f]|-(?=\s))*")
_AND = re.compile("و\u064e?(?![\u064b-\u0652])(?=..)")
_WEAK = set("اويءئه")
_AFFIXES = set("نت")


class Printed(NamedTuple):
    """``marked`` where a sign such as ج says which word is the singular."""

    head: str
    forms: list[str]
    rest: str
    marked: bool = False


def without_numbering(text: str) -> str:
    """A line without the number or bullet before it."""
    return text[_NUMBERING.match(text).end() :]  # type: ignore[union-attr]


def read_line(line: str) -> Printed:
    """The headword, its plurals or imperfects, and what is left. Tabs stand for the borders of cells."""
    line = without_numbering(line)
    if not (match := _NEXT.match(line)):
        return Printed("", [], line)
    return read_forms(match[2], line[match.end() :])


def read_forms(head: str, text: str, *, marked: bool = False) -> Printed:
    """The forms that begin a text. A later word is a form if it shares the root, or is listed under a marker."""
    forms: list[str] = []
    place, used, joined = 0, 0, False
    while match := _NEXT.match(text, place):
        gap, word = match.groups()
        if marker := meaning("marker", word):
            introduces = re.match(f"[ :.)]+{_ARABIC_WORD}", text[match.end() : match.end() + 40])
            if introduces or len(word) < 3 or not is_kin(word, head):  # else it is a form itself, as جُمَع of جُمْعَة
                marked, joined, place = marked or marker != "and", True, match.end()
                continue
        if word.isascii() != head.isascii() or (forms and word.isascii()):
            break
        if forms:
            plain = _without_and(word, head)
            listed = joined or plain != word or gap.strip() in ("،", "/", ",")
            alone = not re.match(f" +(?!و|أو |او ){_ARABIC_WORD}", text[match.end() : match.end() + 40])
            kin = is_kin(plain, head) or is_kin(plain, forms[0])
            if not alone or (":" in gap and not joined) or not (kin or (marked and listed)):
                break
            word = plain
        forms.append(word)
        place, used, joined = match.end(), match.end(), False
    rest = text[used:]
    return Printed(head, forms, rest[_LEADING.match(rest).end() :].strip(), marked)  # type: ignore[union-attr]


def _without_and(word: str, head: str) -> str:
    """The و of وُجُوه is the root's own, and that of وأَوْجُه is not."""
    match = _AND.match(word)
    mine, its = folded(word)[:2], folded(head)[:2]
    if not match or (its[:1] == "و" and (mine == its or mine[1] not in "وا")):
        return word
    return word[match.end() :]


def is_kin(word: str, other: str) -> bool:
    """Whether a word could be an inflection of another, by their firm consonants."""
    mine, theirs = set(folded(word)) - _WEAK, set(folded(other)) - _WEAK
    return mine - theirs <= _AFFIXES and len(theirs - mine) <= 1 and len(mine & theirs) >= min(2, len(theirs))
