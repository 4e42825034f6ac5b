"""What can be said of a word without its sentence: no single case, state or mood, unless the spelling shows it."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from workbench.dictionary.analysis import Analysis
from workbench.inflection.tags import without_inflection
from workbench.script.letters import LETTERS, MARKS

#: Stands in a tag for a symbol that only the sentence can decide.
OPEN = "?"
_LETTER = re.compile(f"[{LETTERS}][{MARKS}]*")


def alike(readings: Sequence[Analysis], place: int = 0) -> list[Analysis]:
    """One of the analyser's readings, with those that differ from it only in case, state or mood."""
    if not readings:
        return []
    one = readings[place]
    score, tag = one.score, without_inflection(one.tag)
    return [
        each
        for each in readings
        if each.score == score
        and each.lemma == one.lemma
        and each.code == one.code
        and without_inflection(each.tag) == tag
    ]


def open_tag(readings: Sequence[Analysis]) -> str:
    """The tag that some readings share: ``ms??`` for a singular of any state and case."""
    columns = zip(*{reading.tag for reading in readings}, strict=False)
    return "".join([column[0] if column.count(column[0]) == len(column) else OPEN for column in columns])


def undecided(readings: Sequence[Analysis]) -> dict[str, Any]:
    """The first reading's ``to_dict``, less the symbols and the marks that only its sentence could decide."""
    record, same = readings[0].to_dict(), alike(readings)
    if len(same) > 1:
        record["tag"] = open_tag(same)
        if len(texts := {reading.vocalized for reading in same}) > 1:
            record["vocalized"] = text = _shared(record["vocalized"], list(texts))
            record["segments"] = _in_segments(record["segments"], text)
    return record


def _shared(first: str, texts: list[str]) -> str:
    """Spellings of the same letters as one, with only the marks that they all have."""
    low, high, start = min(texts), max(texts), 0
    while low[start : start + 1] == high[start : start + 1]:
        start += 1
    start = max(len(low[:start].rstrip(MARKS)) - 1, 0)
    return first[:start] + _shared_end(first[start:], frozenset([text[start:] for text in texts]))


@lru_cache(maxsize=1 << 14)
def _shared_end(first: str, texts: frozenset[str]) -> str:
    columns = zip(*map(_LETTER.findall, (first, *texts)), strict=False)
    kept = (
        own[0] + "".join([mark for mark in own[1:] if all(mark in other for other in rest)]) for own, *rest in columns
    )
    return "".join(kept)


def letters_with_marks(text: str) -> list[str]:
    """Each letter of a word, with its marks."""
    return _LETTER.findall(text)


def _in_segments(segments: str, text: str) -> str:
    """The column ``segments`` with the marks of a text that has its letters."""
    letters = iter(_LETTER.findall(text))
    return _LETTER.sub(lambda letter: next(letters, letter[0]), segments)
