"""Keeps the readings that agree with the diacritics written on a word."""

from collections.abc import Iterable, Iterator
from copy import copy
from operator import itemgetter

from workbench.dictionary.analysis import Analysis
from workbench.dictionary.slips import SHADDA, SHADDA_SHARE
from workbench.script.letters import shared_ends
from workbench.script.marks import Marks, Match, marks_of, match_marks, written_marks
from workbench.script.normalize import bare

#: A helping vowel or a pause explains a last mark less well than the reading's own ending does.
_SHARES = {Match.EXACT: 1.0, Match.BARE_TANWIN: 0.7, Match.ENDING: 0.1, Match.NO_SHADDA: SHADDA_SHARE}


def agreeing(word: str, letters: str, readings: Iterable[Analysis], allow_no_shadda: bool) -> Iterator[Analysis]:
    """The readings are new from the look-up, and are scored again in place.

    ``letters`` are those of the readings, which differ from the word's own where a slip is assumed.
    """
    groups: dict[tuple[int, float, bool], list[tuple[float, Analysis]]] = {}
    for reading, match in _matches(word, letters, readings):
        slipped = match is Match.NO_SHADDA
        if allow_no_shadda or not slipped:
            group = groups.setdefault((id(reading.source), reading.score, slipped), [])
            group.append((reading.frequency * _SHARES[match], reading))
    for (_, _, slipped), group in groups.items():
        total, source = sum([frequency for frequency, _ in group]), group[0][1].source
        if slipped:
            source = copy(source)
            source.slips += (SHADDA,)
        for frequency, reading in sorted(group, key=itemgetter(0), reverse=True):
            reading.score, reading.frequency, reading.source = total, frequency, source
            yield reading


def _matches(word: str, letters: str, readings: Iterable[Analysis]) -> Iterator[tuple[Analysis, Match]]:
    written, own = written_marks(word), bare(word)
    if len(written) != len(own):
        return
    if len(own) != len(letters):
        written = _carried_over(written, own, letters)
    for reading in readings:
        traits, before = reading.cell.traits, reading.source.before
        built_in = before.host_start + 2 if "article" in traits else -1
        match = match_marks(
            letters,
            written,
            marks_of(reading.vocalized.replace(" ", "")),
            sun=before.host_start if before.clitics and before.clitics[-1].pos == "DET" else built_in,
            open_end="open" in traits and not reading.source.after.pronouns,
        )
        if match:
            yield reading, match


def _carried_over(marks: Marks, written: str, meant: str) -> Marks:
    """The marks of the letters that two spellings share at their beginning and at their end."""
    start, end = shared_ends(written, meant)
    return (*marks[:start], *[frozenset[str]()] * (len(meant) - start - end), *marks[len(marks) - end :])
