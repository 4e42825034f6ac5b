"""Concordances: the places where a text fits a lexical mask, with the words around them."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from functools import lru_cache
from itertools import chain, islice
from typing import NamedTuple

import pandas as pd

from workbench.context.reader import SentenceReader, Token
from workbench.context.sentences import Passage
from workbench.context.undecided import alike, open_tag
from workbench.corpus.counting import type_of
from workbench.corpus.mask import WordMask, parse_mask
from workbench.corpus.readings import readings_of
from workbench.corpus.texts import Text, documents
from workbench.dictionary.analysis import Analysis
from workbench.dictionary.analyzer import Analyzer
from workbench.errors import WorkbenchError
from workbench.files.progress import progress
from workbench.script.tokens import WORD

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


class _Fit(NamedTuple):
    rank: int
    lemma: str = ""
    pos: str = ""
    tag: str = ""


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


class _InContext:
    """The readings of a window's words. A sentence is read only if one of its words is asked for."""

    def __init__(self, window: _Window, reader: SentenceReader, read: Callable[[Passage], list[Token]]) -> None:
        self._passages, self._read = reader.passages(window.text), read
        self._end = 0
        self._tokens: dict[int, Sequence[Analysis]] = {}

    def at(self, start: int) -> Sequence[Analysis]:
        for passage in self._passages if start >= self._end else ():
            self._end = passage.units[-1].end
            if self._end > start:
                self._tokens |= {token.start: token.analyses for token in self._read(passage)}
                break
        return self._tokens.get(start, ())


def concordance_lines(
    analyzer: Analyzer, text: Text, mask: str, *, best_only: bool = False, context: bool | SentenceReader = True
) -> Iterator[Line]:
    """The matches in the order of the text. As in Unitex any reading may fit, unless ``best_only`` is set.

    Readings are ranked for their sentence. Without ``context`` they are ranked by frequency, which is far quicker.
    """
    alternatives = parse_mask(mask)
    reader = SentenceReader(lambda: analyzer, analyzer.lexicon) if context is True else context
    read = reader.new_pass().read if reader else None

    @lru_cache(maxsize=200_000)
    def fit_alone(word_mask: WordMask, written: str) -> _Fit | None:
        word = type_of(written)
        readings = readings_of(analyzer, word)
        if best_only and not reader:
            readings = alike(readings)
        place = word_mask.match(word, readings)
        if place is None or not readings:
            return None if place is None else _Fit(1)
        reading = readings[place]
        fitting = [each for each in alike(readings, place) if word_mask.match(word, [each]) is not None]
        rank = 1 if reading in alike(readings) else place + 1
        return _Fit(rank, reading.lemma, reading.pos, open_tag(fitting))

    def fit_in_context(word_mask: WordMask, word: re.Match[str], sentences: _InContext) -> _Fit | None:
        readings = sentences.at(word.start())[: 1 if best_only else None]
        place = word_mask.match(type_of(word[0]), readings)
        if place is None or not readings:
            return None if place is None else _Fit(1)
        return _Fit(place + 1, readings[place].lemma, readings[place].pos, readings[place].tag)

    def in_window(window: _Window) -> Iterator[Line]:
        words = list(WORD.finditer(window.text, window.start))
        sentences = None
        for place, first in enumerate(words):
            for masks in alternatives if first.start() < window.end else ():
                if not fit_alone(masks[0], first[0]):
                    continue
                run = list(zip(masks, words[place : place + len(masks)], strict=False))
                fits = [each for word_mask, word in run if (each := fit_alone(word_mask, word[0]))]
                start, end = first.start(), run[-1][1].end()
                if len(fits) < len(masks) or WORD.sub("", window.text[start:end]).strip():
                    continue
                if reader and read:
                    sentences = sentences or _InContext(window, reader, read)
                    fits = [each for pair in run if (each := fit_in_context(*pair, sentences))]
                if len(fits) == len(masks):
                    before, match, after = map(str.strip, window.around(start, end))
                    _, lemma, pos, tag = fits[0]
                    rank = max(fit.rank for fit in fits)
                    yield Line(before, match, after, lemma, pos, tag, rank, window.file, window.line)
                    break

    return chain.from_iterable(map(in_window, progress(_windows(text), "Searching", " lines")))


def concordance(
    analyzer: Analyzer,
    text: Text,
    mask: str,
    *,
    best_only: bool = False,
    limit: int | None = None,
    context: bool | SentenceReader = True,
) -> pd.DataFrame:
    """The first ``limit`` matches of a mask as a table; ``before`` is what is read first, on the right in Arabic."""
    if limit is not None and limit < 0:
        raise WorkbenchError(f"The limit must be 0 or more, not {limit}.")
    lines = concordance_lines(analyzer, text, mask, best_only=best_only, context=context)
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
