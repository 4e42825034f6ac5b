"""Gives a word the vowels of lemmas whose letters are like its own."""

import re
from collections.abc import Callable, Iterable
from itertools import islice
from typing import NamedTuple

import numpy as np

from workbench.encoding.analogy.likeness import FIRM
from workbench.encoding.analogy.unsuitable_examples import is_decent
from workbench.errors import SpellingError
from workbench.lexicon.entry import Entry
from workbench.script.flat import WEAK
from workbench.script.letters import LATIN_HAMZAS, LATIN_LETTERS, LATIN_MARKS, LETTERS
from workbench.script.normalize import bare
from workbench.script.spelling import read_vocalized, skeleton
from workbench.script.translit import to_arabic, to_latin

_FIRM_LETTERS = to_arabic("".join(set(LATIN_LETTERS) - set(WEAK + LATIN_HAMZAS + "Cp")))
_OUTLINE = str.maketrans(dict.fromkeys(_FIRM_LETTERS, FIRM))
_ONLY_MARKS = str.maketrans(dict.fromkeys(LETTERS, " "))
_LETTER = re.compile(f"[^{LATIN_MARKS}]([{LATIN_MARKS}]*)")
#: How much a shared letter adds to the logarithm of a vote: most at the start, where prefixes stand.
_FIRST, _INNER, _LAST, _FREQUENCY = 3.0, 1.5, 1.0, 0.2
_EXAMPLES = 3

#: The kinds of word whose vowels can be asked for, and which entries are of each.
KINDS: dict[str, Callable[[Entry], bool]] = {
    "noun": lambda entry: entry.pos in ("N", "A"),
    "name": lambda entry: entry.pos == "NPr",
    "with a feminine": lambda entry: entry.pos in ("N", "A") and entry.noun_code.gender == "g",
    "collective": lambda entry: entry.pos == "N" and entry.has_option("coll"),
}


class Vocalization(NamedTuple):
    """A way to vowel a word, its share of the votes, and the entries that count most for it."""

    lemma: str
    score: float
    examples: tuple[Entry, ...]


def outline(word: str) -> str:
    """An Arabic word without its marks, its firm letters hidden."""
    return bare(word).translate(_OUTLINE)


def marks_of(word: str) -> list[str]:
    """The marks on each letter of a transliterated word."""
    return _LETTER.findall(word)


def with_marks(typed: str, marks: Iterable[str]) -> str:
    """A transliterated word with these marks on its letters, in Arabic; "" if it cannot bear them or has others."""
    each, letters, written = list(marks), skeleton(typed), marks_of(typed)
    if written:  # a case ending is no part of the lemma
        written[-1] = "G" if "G" in written[-1] else ""
    # A long vowel may have been typed with a sukun.
    if len(each) != len(letters) or any(set(own) - set(new or "o") for own, new in zip(written, each, strict=True)):
        return ""
    try:
        return to_arabic(read_vocalized("".join(map(str.__add__, letters, each))))
    except SpellingError:
        return ""


class VowelModels:
    """Lemmas of one outline. Each votes for its own vowels, the more strongly the more letters it shares."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        self._entries = list({entry.lemma: entry for entry in entries}.values())
        text = "\n".join(entry.lemma for entry in self._entries)
        places: dict[str, int] = {}
        lines = to_latin(text.translate(_ONLY_MARKS)).splitlines()
        self._voted_for = np.array([places.setdefault(line, len(places)) for line in lines], np.intp)
        self._marks = [line.split(" ")[1:] for line in places]
        self._letters = np.array(list(bare(text).replace("\n", "")))
        self._commonness = _FREQUENCY * np.log1p(np.fmax([entry.frequency or 0 for entry in self._entries], 0))

    def vowel(self, typed: str, limit: int) -> list[Vocalization]:
        """The likeliest vowels for a transliterated word of this outline. Typed marks are kept."""
        letters = list(to_arabic(skeleton(typed)))
        if not self._entries or len(letters) < 2:
            return []
        gains = np.array([_FIRST, *[_INNER] * (len(letters) - 2), _LAST])
        shared = self._letters.reshape(len(self._entries), -1) == np.array(letters)
        votes = np.exp(np.where(shared, gains, 0).sum(axis=1) + self._commonness)
        sums = np.bincount(self._voted_for, votes)
        words = {place: with_marks(typed, self._marks[place]) for place in np.argsort(-sums, kind="stable")}
        possible = [place for place, word in words.items() if word]
        total, strongest = sums[possible].sum(), np.argsort(-votes, kind="stable")
        found = []
        for place in possible[:limit]:
            voters = (self._entries[at] for at in strongest[self._voted_for[strongest] == place])
            examples = tuple(islice(filter(is_decent, voters), _EXAMPLES))
            found.append(Vocalization(words[place], float(sums[place] / total), examples))
        return found
