"""Puts a reading's marks on a word as it was written, changing nothing that the writer put."""

import unicodedata
from collections.abc import Sequence
from difflib import SequenceMatcher

from workbench.context.sentences import Passage
from workbench.context.token import Token
from workbench.dictionary.analysis import Analysis
from workbench.inflection.codes import NOMINAL
from workbench.inflection.tags import parse_tag
from workbench.script.letters import DAGGER_ALEF, DAMMA, FATHA, FATHATAN, KASRA, KASRATAN, SHADDA, SUKUN, TATWEEL
from workbench.script.marks import marks_of, written_marks
from workbench.script.normalize import bare, normalize

_PAUSES = frozenset(".!?؟…۔،,؛;:")
#: The one word whose helping vowel before the article is a fatha.
_MIN = "مِنْ"
#: What a misspelt hamza cannot bear.
_NEVER_ON = {"إ": frozenset((FATHA, DAMMA, SUKUN)), "آ": frozenset((FATHA, DAMMA, KASRA, SUKUN))}
_STEM_MARKS = frozenset((SHADDA, DAGGER_ALEF))


def vowelled(passage: Passage, tokens: Sequence[Token], *, endings: bool = True, pausal: bool = False) -> list[str]:
    """Each word of a passage as it was written, with the marks of its first reading."""
    following = dict(zip((unit.start for unit in passage.units), passage.units[1:], strict=False))
    known = {token.start: token.analyses[0] for token in tokens if token.analyses}
    words = []
    for token in tokens:
        if (reading := known.get(token.start)) is None or "unknown" in token.traits:
            words.append(token.word)
            continue
        after = following.get(token.start)
        stops = after.sort == "sign" and after.text in _PAUSES if after else passage.ends
        then = _as_written(known[after.start].vocalized, after.text) if after and after.start in known else ""
        pause = (pausal and stops) or (endings and "uninflected" in token.traits)
        marks = _marks(reading, ending=endings, pause=pause, opens=passage.opens and token is tokens[0], following=then)
        letters = bare(reading.vocalized)
        if reading.slips:
            _keep_written_hamza(bare(token.word), letters, marks)
        words.append(marked(token.word, letters, marks))
    return words


def _as_written(vocalized: str, written: str) -> str:
    """Nothing, if the writer has put a hamza on a reading's connecting alef: no helping vowel comes before that."""
    return "" if written[0] in "أإ" else vocalized


def _keep_written_hamza(written: str, letters: str, marks: list[frozenset[str]]) -> None:
    """A hamza that is written on a connecting alef takes the kasra that the article would have: الْإِقْتِصَاد."""
    place = written.find("لإ")
    if (
        place >= 0
        and letters[place : place + 2] == "لا"
        and marks[place] == {KASRA}
        and written[:place].endswith(("ا", "ل"))
    ):
        marks[place : place + 2] = frozenset([SUKUN]), frozenset([KASRA])


def _marks(reading: Analysis, *, ending: bool, pause: bool, opens: bool, following: str) -> list[frozenset[str]]:
    """The marks of each letter of a reading in its place.

    Without ``ending`` the vowel of case or mood is left off; in a ``pause`` the last vowel gives way to a sukun.
    A connecting alef keeps its vowel only where it ``opens`` the sentence, and a sukun before one becomes a vowel.
    """
    text = reading.vocalized
    letters, marks = bare(text), list(marks_of(text))
    last = len(marks) - 1
    if letters[0] == "ا" and (not opens or FATHA in marks[0]):
        marks[0] = frozenset()
    silent_alef = last > 0 and FATHATAN in marks[last - 1]
    if pause:
        if silent_alef:
            marks[last - 1] = marks[last - 1] - {FATHATAN} | {FATHA}
        elif marks[last] - _STEM_MARKS:
            long = last > 0 and {"ي": KASRA, "و": DAMMA}.get(letters[last]) in marks[last - 1]
            marks[last] = marks[last] & _STEM_MARKS or frozenset(() if long else [SUKUN])
    elif not ending and _has_ending(reading, marks[last]):
        place = last - 1 if silent_alef else last
        marks[place] &= _STEM_MARKS
    elif following[:1] == "ا" and SUKUN in marks[last] and letters[last] not in "اى":
        marks[last] = frozenset([_helping_vowel(reading, letters, following)])
    elif following[:1] == "ا" and letters.endswith("وا") and SUKUN in marks[last - 1]:  # اِشْتَرَوُا الْكُتُبَ
        marks[last - 1] = frozenset([DAMMA])
    return marks


def _has_ending(reading: Analysis, last: frozenset[str]) -> bool:
    """Whether the last vowel is one of case or mood. Before a pronoun it is inside the word, and stays."""
    if reading.pronouns:
        return False
    if reading.pos in NOMINAL:
        return not (KASRATAN in last and parse_tag(reading.tag).case == "N")
    return parse_tag(reading.tag).is_imperfect


def _helping_vowel(reading: Analysis, letters: str, following: str) -> str:
    if reading.lemma == _MIN and letters[-1] == "ن" and bare(following)[1:2] == "ل":
        return FATHA
    plural = letters[-1] == "م" and parse_tag(reading.segments[-1].tag).subject in ("2mp", "3mp")
    return DAMMA if plural else KASRA


def marked(word: str, letters: str, marks: list[frozenset[str]]) -> str:
    """A written word with the marks of a reading's ``letters``, on each letter that lacks them."""
    if word == letters:
        return "".join([letter + "".join(sorted(own)) for letter, own in zip(word, marks, strict=True)])
    clusters = _clusters(word)
    plain = [bare(normalize(cluster)) for cluster in clusters]
    plain = ["".join(filter(str.isalpha, each)) for each in plain]
    written = "".join(plain)
    typed = written_marks(normalize(word))
    if len(typed) != len(written):  # signs that are neither letters nor our marks
        return word
    meant = _aligned(written, letters)
    result, place = [], 0
    for cluster, own in zip(clusters, plain, strict=True):
        place += len(own)
        if len(own) == 1 and place - 1 in meant:
            cluster = _added(cluster, marks[meant[place - 1]] - _NEVER_ON.get(own, frozenset()), typed[place - 1])
        result.append(cluster)
    return "".join(result)


def _clusters(word: str) -> list[str]:
    """Each letter with the marks, tatweels and invisible characters after it."""
    clusters: list[str] = []
    for character in word:
        if clusters and (character == TATWEEL or not bare(normalize(character)).isalpha()):
            clusters[-1] += character
        else:
            clusters.append(character)
    return clusters


def _aligned(written: str, letters: str) -> dict[int, int]:
    """For each written letter, its place in the reading, which differs where a slip adds or drops letters."""
    if len(written) == len(letters):
        swapped = written != letters and sorted(written) == sorted(letters)
        return {place: place for place in range(len(written)) if not swapped or written[place] == letters[place]}
    blocks = SequenceMatcher(None, written, letters, autojunk=False).get_matching_blocks()
    return {ours + step: theirs + step for ours, theirs, size in blocks for step in range(size)}


def _added(cluster: str, wanted: frozenset[str], typed: frozenset[str]) -> str:
    missing = wanted - typed
    if typed - {SHADDA}:
        missing &= {SHADDA} if SUKUN not in typed else set()
    for mark in sorted(missing):
        place = 1
        while place < len(cluster) and 0 < unicodedata.combining(cluster[place]) <= unicodedata.combining(mark):
            place += 1
        cluster = cluster[:place] + mark + cluster[place:]
    return cluster
