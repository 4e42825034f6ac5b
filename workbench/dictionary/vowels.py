"""Keeps the readings that agree with the diacritics written on a word."""

from collections.abc import Iterable, Iterator

from workbench.dictionary.analysis import Analysis
from workbench.dictionary.slips import SHADDA, SHADDA_SHARE
from workbench.script.marks import Match, marks_of, match_marks, written_marks
from workbench.script.normalize import bare

#: A helping vowel or a pause explains a last mark less well than the reading's own ending does.
_ENDING_SHARE = 0.1


def agreeing(word: str, letters: str, readings: Iterable[Analysis], allow_no_shadda: bool) -> Iterator[Analysis]:
    """``letters`` are those of the readings, which differ from the word's own where a slip is assumed."""
    written = written_marks(word)
    if len(written) != len(letters):
        return
    for reading in readings:
        score, cell, context = reading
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
        if match is Match.EXACT:
            yield reading
        elif match is Match.ENDING:
            yield Analysis((score * _ENDING_SHARE, cell, context))
        elif match is Match.NO_SHADDA and allow_no_shadda:
            yield Analysis((score * SHADDA_SHARE, cell, (*context[:5], (*context[5], SHADDA))))
