"""One row for each distinct spelling of a text: the table from which every coverage figure is summed."""

from functools import cache

import pandas as pd
from msgspec import Struct, structs

from workbench.corpus.profile import Profile
from workbench.corpus.readings import readings_of
from workbench.dictionary.analysis import Source
from workbench.dictionary.analyzer import Analyzer
from workbench.dictionary.cells import Member
from workbench.dictionary.keys import key_of
from workbench.files.progress import progress
from workbench.gc_pause import gc_paused
from workbench.inflection.codes import NOMINAL
from workbench.inflection.tags import parse_tag, without_inflection
from workbench.language import tr
from workbench.script.letters import LETTERS
from workbench.script.normalize import bare

BROKEN, SOUND_MASCULINE, SOUND_FEMININE = "broken", "sound masculine", "sound feminine"
UNMARKED, PARTLY, FULLY = "none", "partial", "full"

#: Readings that differ at most in case, state or mood: their source, the cell of the likeliest, and their number.
_Readings = tuple[Source, Member, int]


class Word(Struct, gc=False):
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


@cache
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
    rows = [_row(analyzer, word, letters, profile.counts[word], slips) for word, letters in words]
    kinds = {name: object if kind is str else kind for name, kind in Word.__annotations__.items()}
    return pd.DataFrame(map(structs.astuple, rows), columns=list(kinds), dtype=object).astype(kinds)


def _row(analyzer: Analyzer, word: str, letters: str, count: int, slips: bool) -> Word:
    """A bare word that is right as it stands is neither spelled out nor tried with slips, which would take longer."""
    dictionary, is_plain = analyzer.dictionary, word == letters and not word.strip(LETTERS)
    if is_plain and (sources := dictionary.lookup.sources(key_of(word), dictionary.layers)):
        return _known_word(word, letters, count, UNMARKED, _groups(sources))
    readings = readings_of(analyzer, word, slips=slips)
    if not readings:
        return Word(word, letters, count, _diacritics(word, letters, ""))
    diacritics = _diacritics(word, letters, readings[0].vocalized)
    return _known_word(word, letters, count, diacritics, [(reading.source, reading.member, 1) for reading in readings])


def _groups(sources: list[Source]) -> list[_Readings]:
    """The readings of some sources, the likeliest first and the others in any order."""
    found: list[_Readings] = []
    best = 0.0
    for source in sources:
        for group in source.fit.groups:
            readings, score = (source, group.members[0][0], len(group.members)), source.score(group)
            if score > best:
                found.insert(0, readings)
                best = score
            else:
                found.append(readings)
    return found


def _known_word(word: str, letters: str, count: int, diacritics: str, found: list[_Readings]) -> Word:
    analyses, distinct, lemmas, broken = 0, set(), set(), set()
    for source, member, size in found:
        analyses += size
        # Readings of one entry with the same clitics share their source.
        distinct.add((id(source), without_inflection(member.tag)))
        lemmas.add((source.lemma, member.cell.pos))
        broken.add(plural_kind(member.cell.pos, member.tag) == BROKEN)
    source, member, _ = found[0]
    cell, fit = member.cell, source.fit
    clitics = [clitic.pos for clitic in fit.before.clitics] + ["PRO"] * (1 if cell.pronoun else len(fit.after.pronouns))
    return Word(
        word,
        letters,
        count,
        diacritics,
        analyses=analyses,
        readings=len(distinct),
        lemmas=len(lemmas),
        may_be_broken=any(broken),
        surely_broken=all(broken),
        lemma=source.lemma,
        pos=cell.pos,
        code=source.code,
        tag=cell.tag,
        plural=plural_kind(cell.pos, cell.tag),
        clitics=" ".join(clitics),
        slip=bool(source.assumed.slips),
    )


def _diacritics(word: str, letters: str, vocalized: str) -> str:
    """A word is fully marked if it lacks at most one mark of its reading, if it has one. That is mostly the ending."""
    if word == letters:
        return UNMARKED
    needed = len(vocalized) - len(letters) if vocalized else sum(letter not in "اوىي" for letter in letters)
    return FULLY if len(word) - len(letters) >= (needed - 1 if needed > 2 else needed) else PARTLY
