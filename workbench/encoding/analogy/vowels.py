"""Gives a word the vowels of lemmas whose letters are like its own."""

import re
from collections.abc import Iterable
from contextlib import suppress
from itertools import islice
from math import exp, log1p
from typing import NamedTuple

from workbench.encoding.analogy.likeness import FIRM
from workbench.encoding.analogy.models import is_decent
from workbench.errors import SpellingError
from workbench.lexicon.entry import Entry
from workbench.script.flat import WEAK
from workbench.script.letters import LATIN_HAMZAS, LATIN_LETTERS, LATIN_MARKS
from workbench.script.normalize import bare
from workbench.script.spelling import read_vocalized, skeleton
from workbench.script.translit import to_arabic, to_latin

_FIRM_LETTERS = to_arabic("".join(set(LATIN_LETTERS) - set(WEAK + LATIN_HAMZAS + "Cp")))
_OUTLINE = str.maketrans(dict.fromkeys(_FIRM_LETTERS, FIRM))
_LETTER = re.compile(f"[^{LATIN_MARKS}]([{LATIN_MARKS}]*)")
#: How much a shared letter adds to the logarithm of a vote: most at the start, where prefixes stand.
_FIRST, _INNER, _LAST, _FREQUENCY = 3.0, 1.5, 1.0, 0.2


class Vocalization(NamedTuple):
    """A way to vowel a word, its share of the votes, and the entries that count most for it."""

    lemma: str
    score: float
    examples: tuple[Entry, ...]


def outline(word: str) -> str:
    """An Arabic word without its marks, its firm letters hidden."""
    return bare(word).translate(_OUTLINE)


def vocalize(typed: str, models: Iterable[Entry], limit: int, *, verb: bool = False) -> list[Vocalization]:
    """The likeliest vowels for a transliterated word, from entries of the same outline. Typed marks are kept."""
    letters = skeleton(typed)
    written = _LETTER.findall(typed)
    if not verb and written:
        written[-1] = "G" * ("G" in written[-1])  # a case ending is no part of the lemma
    gains = [_FIRST, *[_INNER] * (len(letters) - 2), _LAST]
    own = to_arabic(letters)
    marks_of = str.maketrans(dict.fromkeys(to_arabic(LATIN_LETTERS), " "))
    votes: dict[str, list[tuple[float, Entry]]] = {}
    for entry in {entry.lemma: entry for entry in models}.values():
        shared = sum([gain for gain, a, b in zip(gains, own, bare(entry.lemma), strict=False) if a == b])
        vote = exp(shared + _FREQUENCY * log1p(max(entry.frequency or 0, 0)))
        votes.setdefault(entry.lemma.translate(marks_of), []).append((vote, entry))

    found = []
    for marks, voters in votes.items():
        each = to_latin(marks).split(" ")[1:]
        if len(each) != len(letters) or not all(map(_allows, written, each)):
            continue
        word = "".join(map(str.__add__, letters, each))
        with suppress(SpellingError):
            read_vocalized(word)
            voters.sort(key=lambda voter: -voter[0])
            examples = tuple(islice((entry for _, entry in voters if is_decent(entry)), 3))
            found.append(Vocalization(to_arabic(word), sum(vote for vote, _ in voters), examples))
    total = sum(option.score for option in found)
    found.sort(key=lambda option: -option.score)
    return [option._replace(score=option.score / total) for option in found[:limit]]


def _allows(written: str, marks: str) -> bool:
    """Whether a letter's marks agree with those typed on it. A long vowel may have been typed with a sukun."""
    return set(written) <= set(marks or "o")
