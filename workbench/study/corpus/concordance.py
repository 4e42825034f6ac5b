"""Concordances: the places where a text fits a lexical mask, with the words around them."""

import re
from collections.abc import Collection, Iterator
from functools import lru_cache
from itertools import chain, islice
from typing import NamedTuple

import pandas as pd

from workbench.dictionary.analysis import Analysis
from workbench.dictionary.analyzer import Analyzer
from workbench.errors import WorkbenchError
from workbench.script.tokens import WORD
from workbench.study.corpus.counting import type_of
from workbench.study.corpus.mask import WordMask, parse_mask
from workbench.study.corpus.readings import readings_of
from workbench.study.corpus.texts import Text, documents

#: Words shown on each side of a match.
CONTEXT_WORDS = 5
#: Characters of the neighbouring lines that a line's matches and contexts may reach into.
_REACH = 400


class Line(NamedTuple):
    """A match and its first word's reading. ``rank`` is 1 if each word fits in its likeliest reading."""

    before: str
    match: str
    after: str
    lemma: str
    pos: str
    tag: str
    rank: int
    file: str
    line: int


class _Window(NamedTuple):
    """A line, at ``text[start:end]``, between the ends of its neighbours."""

    text: str
    start: int
    end: int
    file: str
    line: int

    def around(self, start: int, end: int) -> tuple[str, str, str]:
        before = re.sub(r"\s+", " ", self.text[max(start - _REACH, 0) : start]).split(" ")[-CONTEXT_WORDS - 1 :]
        after = re.sub(r"\s+", " ", self.text[end : end + _REACH]).split(" ")[: CONTEXT_WORDS + 1]
        return " ".join(before), " ".join(self.text[start:end].split()), " ".join(after)


def _windows(text: Text) -> Iterator[_Window]:
    for name, lines in documents(text):
        before, line, number = "", next(lines, ""), 1
        for following in chain(lines, [""]):
            after = following if len(following) <= _REACH else following[:_REACH].rpartition(" ")[0]
            yield _Window(before + line + after, len(before), len(before) + len(line), name, number)
            number += line.endswith(("\n", "\r"))
            before, line = line[-_REACH:], following


def concordance_lines(analyzer: Analyzer, text: Text, mask: str, *, best_only: bool = False) -> Iterator[Line]:
    """The matches in the order of the text. As in Unitex any reading may fit, unless ``best_only`` is set."""
    alternatives = parse_mask(mask)

    @lru_cache(maxsize=200_000)
    def fit(word_mask: WordMask, written: str) -> tuple[int, Analysis | None] | None:
        word = type_of(written)
        readings = readings_of(analyzer, word)[: 1 if best_only else None]
        place = word_mask.match(word, readings)
        return None if place is None else (place + 1, readings[place] if readings else None)

    def in_window(window: _Window) -> Iterator[Line]:
        words = list(WORD.finditer(window.text, window.start))
        for place, first in enumerate(words):
            for masks in alternatives if first.start() < window.end else ():
                if not (found := fit(masks[0], first[0])):
                    continue
                run = words[place : place + len(masks)]
                fits = [each for word_mask, word in zip(masks, run, strict=False) if (each := fit(word_mask, word[0]))]
                start, end = first.start(), run[-1].end()
                if len(fits) == len(masks) and not WORD.sub("", window.text[start:end]).strip():
                    reading = found[1]
                    named = (reading.lemma, reading.pos, reading.tag) if reading else ("", "", "")
                    rank = max(rank for rank, _ in fits)
                    before, match, after = map(str.strip, window.around(start, end))
                    yield Line(before, match, after, *named, rank, window.file, window.line)
                    break

    return chain.from_iterable(map(in_window, _windows(text)))


def concordance(
    analyzer: Analyzer, text: Text, mask: str, *, best_only: bool = False, limit: int | None = None
) -> pd.DataFrame:
    """The first ``limit`` matches of a mask as a table; ``before`` is what is read first, on the right in Arabic."""
    if limit is not None and limit < 0:
        raise WorkbenchError(f"The limit must be 0 or more, not {limit}.")
    lines = concordance_lines(analyzer, text, mask, best_only=best_only)
    return pd.DataFrame(list(islice(lines, limit)), columns=list(Line._fields))


def first_contexts(text: Text, words: Collection[str]) -> dict[str, str]:
    """The first occurrence of each of some words, with those around it. Reading stops once all are found."""
    wanted, found = set(words), {}
    for window in _windows(text) if wanted else ():
        for match in WORD.finditer(window.text, window.start, window.end):
            if (word := type_of(match[0])) in wanted:
                wanted.remove(word)
                found[word] = "".join(window.around(*match.span())).strip()
        if not wanted:
            break
    return found
