"""One row for each distinct spelling of a text: the table from which every coverage figure is summed."""

from typing import NamedTuple

import pandas as pd

from workbench.corpus.profile import Profile
from workbench.corpus.readings import clitics_of, readings_of
from workbench.dictionary.analysis import Analysis
from workbench.dictionary.analyzer import Analyzer
from workbench.dictionary.careful_lookup import BY_SCORE
from workbench.dictionary.keys import key_of
from workbench.dictionary.lookup import CURRENT
from workbench.files.progress import progress
from workbench.gc_pause import gc_paused
from workbench.inflection.codes import NOMINAL
from workbench.inflection.tags import parse_tag, without_inflection
from workbench.language import tr
from workbench.script.letters import LETTERS
from workbench.script.normalize import bare

BROKEN, SOUND_MASCULINE, SOUND_FEMININE = "broken", "sound masculine", "sound feminine"
UNMARKED, PARTLY, FULLY = "none", "partial", "full"


class Word(NamedTuple):
    """``lemma`` to ``slip`` describe the likeliest reading; they are blank for an unknown word."""

    word: str
    letters: str
    occurrences: int
    diacritics: str
    analyses: int = 0
    #: The number of analyses that differ in more than case, state or mood.
    readings: int = 0
    lemmas: int = 0
    #: Whether any reading is a broken plural, and whether all are.
    may_be_broken: bool = False
    surely_broken: bool = False
    lemma: str = ""
    pos: str = ""
    code: str = ""
    tag: str = ""
    plural: str = ""
    clitics: str = ""
    slip: bool = False


def plural_kind(pos: str, tag: str) -> str:
    """The kind of plural that a noun's or an adjective's tag names, or ""."""
    if pos not in NOMINAL:
        return ""
    return {"q": BROKEN, "mp": SOUND_MASCULINE, "fp": SOUND_FEMININE}.get(parse_tag(tag).gender_number, "")


@gc_paused()
def word_table(analyzer: Analyzer, profile: Profile, *, slips: bool = True) -> pd.DataFrame:
    """The words of a profile, each analysed once."""
    analyzer.refresh()
    words = zip(
        progress(profile.counts, tr("Analysing"), " words"), bare("\n".join(profile.counts)).split("\n"), strict=False
    )
    rows = [
        _row(word, letters, profile.counts[word], _readings(analyzer, word, letters, slips)) for word, letters in words
    ]
    kinds = {name: object if kind is str else kind for name, kind in Word.__annotations__.items()}
    return pd.DataFrame(rows, columns=list(Word._fields), dtype=object).astype(kinds)


def _readings(analyzer: Analyzer, word: str, letters: str, slips: bool) -> list[Analysis]:
    """A bare word that is right as it stands is not tried with slips, which would take most of the time."""
    dictionary = analyzer.dictionary
    is_plain = word == letters and not word.strip(LETTERS)
    if is_plain and (exact := dictionary.lookup.find(key_of(word), dictionary.layers, CURRENT)):
        exact.sort(key=BY_SCORE, reverse=True)
        return exact
    return readings_of(analyzer, word, slips=slips)


def _row(word: str, letters: str, count: int, readings: list[Analysis]) -> Word:
    if not readings:
        return Word(word, letters, count, _diacritics(word, letters, None))
    # Readings of one entry with the same clitics share their source, so few of them need a closer look.
    distinct = {(id(reading.source), without_inflection(reading.tag)): reading for reading in readings}
    lemmas = {(reading.lemma, reading.pos) for reading in distinct.values()}
    broken = [tag == "q" for _, tag in distinct]
    best = readings[0]
    return Word(
        word,
        letters,
        count,
        _diacritics(word, letters, best),
        analyses=len(readings),
        readings=len(distinct),
        lemmas=len(lemmas),
        may_be_broken=any(broken),
        surely_broken=all(broken),
        lemma=best.lemma,
        pos=best.pos,
        code=best.code,
        tag=best.tag,
        plural=plural_kind(best.pos, best.tag),
        clitics=" ".join(clitics_of(best)),
        slip=bool(best.slips),
    )


def _diacritics(word: str, letters: str, best: Analysis | None) -> str:
    """A word is fully marked if it lacks at most one mark of its reading, which is mostly the ending."""
    if word == letters:
        return UNMARKED
    needed = len(best.vocalized) - len(letters) if best else sum(letter not in "اوىي" for letter in letters)
    return FULLY if len(word) - len(letters) >= (needed - 1 if needed > 2 else needed) else PARTLY
