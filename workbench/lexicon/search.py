"""Finds entries by Arabic lemma, transliteration, root, gloss or code."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import accumulate, islice

from workbench.errors import SpellingError
from workbench.inflection.roots import read_root
from workbench.lexicon.entry import Entry
from workbench.script.normalize import bare, normalize
from workbench.script.spelling import abridges
from workbench.script.translit import ALPHABET, to_arabic, to_latin

_FOLDED = str.maketrans("أإآىة", "ااايه")
#: No more matches than this are ranked, so that a query of one letter is as quick as any other.
_MOST = 3000


class _Column:
    """One field of all entries as a single string, which is far quicker to search than a list."""

    def __init__(self, text: str) -> None:
        self._text = f"\n{text}\n"
        self._starts = list(accumulate((len(line) + 1 for line in text.split("\n")), initial=1))

    def find(self, needle: str) -> Iterator[tuple[int, int, int]]:
        """The number of each entry that holds a string, and where in the text it starts and ends."""
        # The line end that closes one match may open the next.
        expression = re.escape(needle[:-1]) + "(?=\n)" if needle.endswith("\n") else re.escape(needle)
        for match in islice(re.finditer(expression, self._text), _MOST):
            yield bisect_right(self._starts, match.end() - 1) - 1, *match.span()

    def bounded(self, start: int, end: int, by: str) -> bool:
        return self._text[start - 1] in by and self._text[end] in by


class SearchIndex:
    """A rank is smaller for a better match: the whole lemma or gloss, then its beginning or a word, then any part."""

    def __init__(self, entries: Sequence[Entry]) -> None:
        self._entries = sorted(entries, key=lambda entry: -(entry.frequency or 0))
        self._lemmas = _Column(bare("\n".join([entry.lemma for entry in self._entries])).translate(_FOLDED))
        self._glosses = _Column("\n".join([entry.gloss.replace("\n", " ") for entry in self._entries]).lower())
        self._roots = _Column("\n".join([entry.root for entry in self._entries]))
        self._codes = _Column("\n".join([entry.code for entry in self._entries]))

    def matches(self, query: str) -> Iterator[tuple[float, Entry]]:
        """Ranks and entries, in no order; an entry may come more than once."""
        query = " ".join(normalize(query).split())
        if not query or not self._entries:
            return
        latin = query.replace("aa", "aA").replace("ii", "iy").replace("uu", "uw")
        if not query.isascii() or ALPHABET.issuperset(latin):
            yield from self._by_lemma(to_arabic(latin), transliterated=query.isascii())
        for number, start, end in self._glosses.find(query.lower()):
            whole = self._glosses.bounded(start, end, "\n;") or self._glosses.bounded(start - 1, end, "\n;")
            yield 0.5 if whole else 2 if self._glosses.bounded(start, end, "\n;,/() -") else 4, self._entries[number]
        with suppress(SpellingError):
            # Letters typed apart can only be a root. Typed together they are first of all a word.
            rank = 2.5 if query.isalpha() or query != bare(query) else 0
            yield from ((rank, self._entries[number]) for number, _, _ in self._roots.find(f"\n{read_root(query)}\n"))
        if "-" in query:
            yield from ((1, self._entries[number]) for number, _, _ in self._codes.find(query.removeprefix("$")))

    def _by_lemma(self, word: str, *, transliterated: bool) -> Iterator[tuple[float, Entry]]:
        letters, typed = bare(word).translate(_FOLDED), to_latin(word)
        if not letters:
            return
        for number, _, _ in self._lemmas.find(f"\n{letters}\n"):
            entry = self._entries[number]
            yield 0 if abridges(typed, to_latin(entry.lemma)) else 1.5, entry
        # Without its vowels a transliteration is too short to tell much by a part.
        for rank, needle in [(5, f"\n{letters}")] if transliterated else [(3, f"\n{letters}"), (5, letters)]:
            yield from ((rank, self._entries[number]) for number, _, _ in self._lemmas.find(needle))
