"""Finds entries by Arabic lemma, transliteration, root, gloss, definition, example or code."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import accumulate, islice

from workbench.errors import SpellingError
from workbench.lexicon.entry import Entry
from workbench.script.folding import folded
from workbench.script.normalize import bare, normalize
from workbench.script.roots import read_root
from workbench.script.spelling import abridges
from workbench.script.translit import ALPHABET, to_arabic, to_latin

#: No more matches than this are ranked, so that a query of one letter is as quick as any other.
_MOST = 3000
_BETWEEN_WORDS = "\n;,/() -.،؛:؟!«»"
_TRANSLITERATED, _IN_ARABIC_TEXT = 0.6, 2.8


class _Column:
    """One field of all entries as a single string, which is far quicker to search than a list."""

    def __init__(self, text: str) -> None:
        self._text = f"\n{text}\n"
        self._starts = list(accumulate((len(line) + 1 for line in text.split("\n")), initial=1))

    def find(self, needle: str, most: int = _MOST) -> Iterator[tuple[int, int, int]]:
        """The number of each entry that holds a string, and where in the text it starts and ends."""
        # The line end that closes one match may open the next.
        expression = re.escape(needle[:-1]) + "(?=\n)" if needle.endswith("\n") else re.escape(needle)
        for match in islice(re.finditer(expression, self._text), most):
            yield bisect_right(self._starts, match.end() - 1) - 1, *match.span()

    def is_whole_item(self, start: int, end: int) -> bool:
        """Whether a match is all of a sense, or of one of its near-synonyms."""
        before, after = self._text[max(start - 2, 0) : start], self._text[end : end + 2]
        return before.rstrip(" ")[-1:] in tuple("\n;,") and after.lstrip(" ")[:1] in tuple("\n;,(")

    def is_in_first_sense(self, start: int) -> bool:
        return self._text.rfind(";", self._text.rfind("\n", 0, start), start) < 0

    def bounded(self, start: int, end: int, by: str) -> bool:
        return self._text[start - 1] in by and self._text[end] in by


class SearchIndex:
    """A rank is smaller for a better match: the whole lemma or gloss, then its beginning or a word, then any part."""

    def __init__(self, entries: Sequence[Entry]) -> None:
        self._entries = sorted(entries, key=lambda entry: -(entry.frequency or 0))
        self._lemmas = _Column(folded("\n".join([entry.lemma for entry in self._entries])))
        self._glosses = _Column("\n".join([entry.gloss.replace("\n", " ") for entry in self._entries]).lower())
        texts = [f"{entry.definition} {entry.example}".replace("\n", " ") for entry in self._entries]
        self._arabic_texts = _Column(folded("\n".join(texts)))
        self._roots = _Column("\n".join([entry.root for entry in self._entries]))
        self._codes = _Column("\n".join([entry.code for entry in self._entries]))

    def matches(self, query: str, wanted: int) -> Iterator[tuple[float, Entry]]:
        """Ranks and entries, in no order; an entry may come more than once.

        Of the lemmas that only begin with the query or hold it, no more than are ``wanted`` come, the commonest.
        """
        query = " ".join(normalize(query).split())
        if not query or not self._entries:
            return
        latin = query.replace("aa", "aA").replace("ii", "iy").replace("uu", "uw")
        if not query.isascii() or ALPHABET.issuperset(latin):
            yield from self._by_lemma(to_arabic(latin), min(wanted, _MOST), transliterated=query.isascii())
        for number, start, end in self._glosses.find(query.lower()):
            yield self._gloss_rank(start, end, self._entries[number]), self._entries[number]
        if not query.isascii() and folded(query):
            for number, start, end in self._arabic_texts.find(folded(query)):
                if self._arabic_texts.bounded(start, end, _BETWEEN_WORDS):
                    yield _IN_ARABIC_TEXT, self._entries[number]
        with suppress(SpellingError):
            # Letters typed apart can only be a root. Typed together they are first of all a word.
            rank = 2.5 if query.isalpha() or query != bare(query) else 0
            yield from ((rank, self._entries[number]) for number, _, _ in self._roots.find(f"\n{read_root(query)}\n"))
        if "-" in query:
            yield from ((1, self._entries[number]) for number, _, _ in self._codes.find(query.removeprefix("$")))

    def _gloss_rank(self, start: int, end: int, entry: Entry) -> float:
        """A live word's first sense comes before a later one."""
        if self._glosses.is_whole_item(start, end):
            return 0.5 if self._glosses.is_in_first_sense(start) and not entry.status else 0.55
        return 2 if self._glosses.bounded(start, end, _BETWEEN_WORDS) else 4

    def _by_lemma(self, word: str, wanted: int, *, transliterated: bool) -> Iterator[tuple[float, Entry]]:
        letters, typed = folded(word), to_latin(word)
        if not letters:
            return
        for number, _, _ in self._lemmas.find(f"\n{letters}\n"):
            entry = self._entries[number]
            rank = 0 if abridges(typed, to_latin(entry.lemma)) else 1.5
            # An English word is often a transliteration too: “knot” spells Kent.
            yield rank + (_TRANSLITERATED if transliterated else 0), entry
        if not transliterated:
            # A term may be typed with its articles.
            plain = f"\n{_without_articles(letters)}\n"
            yield from ((1, self._entries[number]) for number, _, _ in self._lemmas.find(plain))
        # Without its vowels a transliteration is too short to tell much by a part.
        for rank, needle in [(5, f"\n{letters}")] if transliterated else [(3, f"\n{letters}"), (5, letters)]:
            yield from ((rank, self._entries[number]) for number, _, _ in self._lemmas.find(needle, wanted))


def _without_articles(letters: str) -> str:
    return " ".join(word.removeprefix("ال") for word in letters.split())
