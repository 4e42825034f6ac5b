"""Concordances: the places where a text fits a lexical mask, with the words around them."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import chain, islice
from typing import NamedTuple

import pandas as pd

from workbench.context.reader import SentenceReader, Token
from workbench.context.sentences import Passage
from workbench.context.undecided import alike, open_tag
from workbench.corpus.counting import type_of
from workbench.corpus.mask import Mask, WordMask, parse_mask
from workbench.corpus.readings import readings_of
from workbench.corpus.texts import Text, documents
from workbench.dictionary.analysis import Analysis
from workbench.dictionary.analyzer import Analyzer
from workbench.errors import WorkbenchError
from workbench.files.progress import progress
from workbench.language import tr
from workbench.script.tokens import WORD

#: Words shown on each side of a match.
CONTEXT_WORDS = 5
#: Characters of the neighbouring lines that a line's matches and contexts may reach into.
_REACH = 400
#: In a line of only these characters, each word is a run of letters, and counts under the spelling that it has.
_REGULAR_LINE = re.compile("[\x00-\x7f\u0621-\u063a\u0641-\u064a،؛؟«»]*").fullmatch
_RUNS_OF_LETTERS = re.compile("[\u0621-\u064a]+").findall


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
            if line.endswith(("\n", "\r")):
                number += 1
            before, line = line[-_REACH:], following


class _InContext:
    """The readings of a window's words. A sentence is read only if one of its words is asked for."""

    def __init__(self, window: _Window, reader: SentenceReader, read: Callable[[Passage], list[Token]]) -> None:
        self._text, self._reader, self._read = window.text, reader, read
        self._end = 0
        self._tokens: dict[int, Sequence[Analysis]] = {}

    @cached_property
    def _passages(self) -> Iterator[Passage]:
        return self._reader.passages(self._text)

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
    reader = SentenceReader(lambda: analyzer, analyzer.lexicon) if context is True else context
    search = _MaskSearch(analyzer, parse_mask(mask), reader or None, best_only)
    return chain.from_iterable(map(search.lines, progress(_windows(text), tr("Searching"), " lines")))


class _MaskSearch:
    """A run of words is first tried word by word, which is quick, and only then in its sentence."""

    def __init__(self, analyzer: Analyzer, mask: Mask, reader: SentenceReader | None, best_only: bool) -> None:
        self._analyzer, self._mask, self._reader, self._best_only = analyzer, mask, reader, best_only
        self._read = reader.new_pass().read if reader else None
        self._fit_alone = lru_cache(maxsize=200_000)(self._first_fit_alone)

    def lines(self, window: _Window) -> Iterator[Line]:
        """The matches that begin in a window's own line."""
        words = list(WORD.finditer(window.text, window.start))
        sentences = _InContext(window, self._reader, self._read) if self._reader and self._read else None
        for place, first in enumerate(words):
            for masks in self._mask if first.start() < window.end else ():
                if not self._fit_alone(masks[0], first[0]):
                    continue
                run = words[place : place + len(masks)]
                if fits := self._fits(masks, run, sentences):
                    before, match, after = map(str.strip, window.around(first.start(), run[-1].end()))
                    _, lemma, pos, tag = fits[0]
                    yield Line(
                        before, match, after, lemma, pos, tag, max(fit.rank for fit in fits), window.file, window.line
                    )
                    break

    def _fits(self, masks: Sequence[WordMask], run: list[re.Match[str]], sentences: _InContext | None) -> list[_Fit]:
        """One for each mask, or none."""
        pairs = list(zip(masks, run, strict=False))
        fits = [fit for mask, word in pairs if (fit := self._fit_alone(mask, word[0]))]
        if len(fits) < len(masks) or WORD.sub("", run[0].string[run[0].start() : run[-1].end()]).strip():
            return []
        if sentences:
            fits = [fit for mask, word in pairs if (fit := self._fit_in_context(mask, word, sentences))]
        return fits if len(fits) == len(masks) else []

    def _first_fit_alone(self, mask: WordMask, written: str) -> _Fit | None:
        word = type_of(written)
        readings = readings_of(self._analyzer, word)
        if self._best_only and not self._reader:
            readings = alike(readings)
        place = mask.match(word, readings)
        if place is None or not readings:
            return None if place is None else _Fit(1)
        reading = readings[place]
        fitting = [each for each in alike(readings, place) if mask.match(word, [each]) is not None]
        rank = 1 if reading in alike(readings) else place + 1
        return _Fit(rank, reading.lemma, reading.pos, open_tag(fitting))

    def _fit_in_context(self, mask: WordMask, word: re.Match[str], sentences: _InContext) -> _Fit | None:
        readings = sentences.at(word.start())[: 1 if self._best_only else None]
        place = mask.match(type_of(word[0]), readings)
        if place is None or not readings:
            return None if place is None else _Fit(1)
        return _Fit(place + 1, readings[place].lemma, readings[place].pos, readings[place].tag)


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
        raise WorkbenchError(tr("The limit must be 0 or more, not {limit}.", limit=limit))
    lines = concordance_lines(analyzer, text, mask, best_only=best_only, context=context)
    return pd.DataFrame(list(islice(lines, limit)), columns=list(Line._fields))


def first_contexts(text: Text, words: Collection[str]) -> dict[str, str]:
    """The first occurrence of each of some words, with those around it. Reading stops once all are found."""
    wanted, found = set(words), {}
    for window in _windows(text) if wanted else ():
        line = window.text[window.start : window.end]
        if wanted.isdisjoint(_RUNS_OF_LETTERS(line)) and _REGULAR_LINE(line):
            continue
        for match in WORD.finditer(window.text, window.start, window.end):
            if (word := type_of(match[0])) in wanted:
                wanted.remove(word)
                found[word] = "".join(window.around(*match.span())).strip()
        if not wanted:
            break
    return found
