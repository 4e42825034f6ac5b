"""Keeps the readings that agree with the diacritics written on a word."""

from collections.abc import Iterable, Iterator
from operator import itemgetter

from workbench.dictionary.analysis import Analysis, Context
from workbench.dictionary.cells import Cell
from workbench.dictionary.slips import SHADDA, SHADDA_SHARE
from workbench.script.marks import Match, marks_of, match_marks, written_marks
from workbench.script.normalize import bare

#: A helping vowel or a pause explains a last mark less well than the reading's own ending does.
_SHARES = {Match.EXACT: 1.0, Match.ENDING: 0.1, Match.NO_SHADDA: SHADDA_SHARE}


def agreeing(word: str, letters: str, readings: Iterable[Analysis], allow_no_shadda: bool) -> Iterator[Analysis]:
    """``letters`` are those of the readings, which differ from the word's own where a slip is assumed."""
    groups: dict[tuple[int, float, bool], list[tuple[float, Cell, Context]]] = {}
    for reading, match in _matches(word, letters, readings):
        score, cell, context, _ = reading
        slipped = match is Match.NO_SHADDA
        if allow_no_shadda or not slipped:
            marked = (*context[:5], (*context[5], SHADDA)) if slipped else context
            groups.setdefault((id(context), score, slipped), []).append(
                (reading.frequency * _SHARES[match], cell, marked)
            )
    for group in groups.values():
        total = sum([frequency for frequency, _, _ in group])
        for frequency, cell, context in sorted(group, key=itemgetter(0), reverse=True):
            yield Analysis((total, cell, context, frequency / (total or 1)))


def _matches(word: str, letters: str, readings: Iterable[Analysis]) -> Iterator[tuple[Analysis, Match]]:
    written = written_marks(word)
    if len(written) != len(letters):
        return
    for reading in readings:
        _, cell, context, _ = reading
        pieces = reading.pieces()
        clitics = context[3].clitics
        start = len(bare("".join(pieces[: len(clitics)])))
        built_in = start + 2 if "article" in cell.traits else -1
        sun = start if clitics and clitics[-1].pos == "DET" else built_in
        match = match_marks(
            letters,
            written,
            marks_of("".join(pieces)),
            sun=sun,
            open_end="open" in cell.traits and not context[4].pronouns,
        )
        if match:
            yield reading, match
