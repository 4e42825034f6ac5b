"""What can be said of a word without its sentence: no single case, state or mood, unless the spelling shows it."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache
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
    score, source, tag = one.score, one.source, without_inflection(one.tag)
    return [
        each
        for each in readings
        if each.score == score and (each.source is source or each.source == source)
        if without_inflection(each.tag) == tag
    ]


def open_tag(readings: Sequence[Analysis]) -> str:
    """The tag that some readings share: ``ms??`` for a singular of any state and case."""
    return _shared_tag(tuple([reading.tag for reading in readings]))


@cache
def _shared_tag(tags: tuple[str, ...]) -> str:
    return "".join([column[0] if len(set(column)) == 1 else OPEN for column in zip(*tags, strict=False)])


def undecided(readings: Sequence[Analysis]) -> dict[str, Any]:
    """The first reading's ``to_dict``, less the symbols and the marks that only its sentence could decide."""
    first, same = readings[0], alike(readings)
    text, pieces, entry = first.vocalized, first.pieces(), first.entry
    if len(texts := {reading.vocalized for reading in same}) > 1:
        host = len(first.proclitics)
        start = len("".join(pieces[:host]))
        text = _shared(text, texts)
        if host == len(pieces) - 1:
            pieces[host] = text[start:]
        else:
            letters = iter(_LETTER.findall(text, start))
            pieces[host:] = [_LETTER.sub(lambda own: next(letters, own[0]), piece) for piece in pieces[host:]]
    pos = first.cell.pos
    if len(pieces) == 1:
        segments = f"{text}/{pos}"
    else:
        parts = [clitic.pos for clitic in first.proclitics] + [pos]
        if len(parts) < len(pieces):
            parts = [segment.pos.replace("+", ".") for segment in first.segments]
        segments = "+".join(map("/".join, zip(pieces, parts, strict=True)))
    return {
        "vocalized": text,
        "lemma": first.lemma,
        "pos": pos,
        "tag": open_tag(same) if len(same) > 1 else first.tag,
        "code": entry.code,
        "gloss": entry.gloss,
        "segments": segments,
        "slips": " ".join(first.slips),
        "guessed": first.guessed,
    }


def _shared(first: str, texts: set[str]) -> str:
    """Spellings of the same letters as one, with only the marks that they all have."""
    stem, low, high = first.rstrip(MARKS), min(texts), max(texts)
    start = len(stem) - 1
    while start and not (first[start] not in MARKS and low[: start + 1] == high[: start + 1]):
        start -= 1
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
