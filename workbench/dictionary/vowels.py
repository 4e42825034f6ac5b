"""Keeps the readings that agree with the diacritics written on a word."""

from collections.abc import Iterable, Iterator
from copy import copy
from operator import attrgetter

from workbench.dictionary.analysis import Analysis, Assumption, Source
from workbench.dictionary.slips import SHADDA, SHADDA_SHARE
from workbench.script.letters import shared_ends
from workbench.script.marks import Marks, Match, marks_of, match_marks, written_marks
from workbench.script.normalize import bare

#: A helping vowel or a pause explains a last mark less well than the reading's own ending does.
_SHARES = {Match.BARE_TANWIN: 0.7, Match.ENDING: 0.1, Match.NO_SHADDA: SHADDA_SHARE}


def agreeing(word: str, letters: str, readings: Iterable[Analysis], allow_no_shadda: bool) -> Iterator[Analysis]:
    """The readings are new from the look-up, and are scored again in place.

    ``letters`` are those of the readings, which differ from the word's own where a slip is assumed.
    """
    groups: dict[tuple[int, int, float, bool], list[Analysis]] = {}
    for reading, match in _matches(word, letters, readings):
        slipped, source = match is Match.NO_SHADDA, reading.source
        if allow_no_shadda or not slipped:
            groups.setdefault((source.unit, id(source.fit), reading.score, slipped), []).append(reading)
            if match is not Match.EXACT:
                reading.source = _matched(source, match)
    for group in groups.values():
        group.sort(key=attrgetter("frequency"), reverse=True)
        score = sum([reading.frequency for reading in group])
        for reading in group:
            reading.score = score
            yield reading


def _matched(source: Source, match: Match) -> Source:
    slips, share = source.assumed
    source = copy(source)
    if match is Match.NO_SHADDA:
        slips = (*slips, SHADDA)
    source.assumed = Assumption(slips, share * _SHARES[match])
    return source


def _matches(word: str, letters: str, readings: Iterable[Analysis]) -> Iterator[tuple[Analysis, Match]]:
    written, own = written_marks(word), bare(word)
    if len(written) != len(own):
        return
    if len(own) != len(letters):
        written = _carried_over(written, own, letters)
    for reading in readings:
        cell, before = reading.cell, reading.source.fit.before
        built_in = before.host_start + 2 if cell.has("article") else -1
        match = match_marks(
            letters,
            written,
            marks_of(reading.vocalized.replace(" ", "")),
            sun=before.host_start if before.clitics and before.clitics[-1].pos == "DET" else built_in,
            open_end=cell.has("open") and not reading.source.fit.after.pronouns,
        )
        if match:
            yield reading, match


def _carried_over(marks: Marks, written: str, meant: str) -> Marks:
    """The marks of the letters that two spellings share at their beginning and at their end."""
    start, end = shared_ends(written, meant)
    return (*marks[:start], *[frozenset[str]()] * (len(meant) - start - end), *marks[len(marks) - end :])
