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
    text, tag, source = first.vocalized, first.tag, first.source
    if len(same) > 1:
        tag, text = open_tag(same), _shared(text, [reading.vocalized for reading in same])
    entry = source.layer.entry(source.unit)
    return {
        "vocalized": text,
        "lemma": first.lemma,
        "pos": first.member.cell.pos,
        "tag": tag,
        "code": entry.code,
        "gloss": entry.gloss,
        "segments": _segments(first, text),
        "slips": " ".join(source.assumed.slips),
        "guessed": source.layer.guessed,
    }


def _segments(reading: Analysis, text: str) -> str:
    """A reading's segments with their parts of speech, and with only the marks that ``text`` has."""
    fit, cell = reading.source.fit, reading.member.cell
    clitics = fit.before.clitics
    if not (clitics or fit.after.pronouns or cell.pronoun):
        return f"{text}/{cell.pos}"
    pieces, host = reading.pieces(), len(clitics)
    start, written = 0, ""
    for piece, clitic in zip(pieces, clitics, strict=False):
        start += len(piece)
        written += f"{piece}/{clitic.pos}+"
    end, after = len(text), ""
    if pronouns := pieces[host + 1 :]:
        pos = _pronoun_pos(reading)
        for piece in reversed(pronouns):
            cut = end
            for letter in reversed(piece):
                if letter not in MARKS:
                    cut = text.rindex(letter, start, cut)
            end, after = cut, f"+{text[cut:end]}/{pos}{after}"
    return f"{written}{text[start:end]}/{cell.pos}{after}"


#: What an attached pronoun is, by its host's part of speech and code.
_PRONOUN_POS: dict[tuple[str, str], str] = {}


def _pronoun_pos(reading: Analysis) -> str:
    key = reading.pos, reading.code
    if key not in _PRONOUN_POS:
        _PRONOUN_POS[key] = reading.segments[-1].pos.replace("+", ".")
    return _PRONOUN_POS[key]


def _shared(first: str, texts: list[str]) -> str:
    """Spellings of the same letters as one, with only the marks that they all have."""
    low, high = min(texts), max(texts)
    if low == high:
        return first
    start = len(first.rstrip(MARKS)) - 1
    while start and (first[start] in MARKS or low[: start + 1] != high[: start + 1]):
        start -= 1
    return first[:start] + _shared_end(first[start:], tuple([text[start:] for text in texts]))


@lru_cache(maxsize=1 << 14)
def _shared_end(first: str, texts: tuple[str, ...]) -> str:
    columns = zip(*map(_LETTER.findall, (first, *texts)), strict=False)
    kept = (
        own[0] + "".join([mark for mark in own[1:] if all(mark in other for other in rest)]) for own, *rest in columns
    )
    return "".join(kept)


def letters_with_marks(text: str) -> list[str]:
    """Each letter of a word, with its marks."""
    return _LETTER.findall(text)
