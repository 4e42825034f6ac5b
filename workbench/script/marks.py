"""Compares the diacritics that a writer put on a word with those of a fully diacritized reading."""

import re
from enum import Enum
from functools import lru_cache
from itertools import islice

from workbench.script.letters import (
    DAGGER_ALEF,
    DAMMA,
    DAMMATAN,
    FATHA,
    FATHATAN,
    KASRA,
    KASRATAN,
    MARKS,
    SHADDA,
    SUKUN,
    SUN_LETTERS,
)

_LETTER_AND_MARKS = re.compile(f"([^{MARKS}])([{MARKS}]*)")
#: Marks that belong to the letter before an alef but are typed on it: صباحاً, and لاَ on most keyboards.
_ON_THE_ALEF = re.compile(
    f"(?<=[^{MARKS}])[{MARKS}]*[اى][{FATHA}{SHADDA}]*{FATHATAN}{SHADDA}?$|(?<=ل){SHADDA}?ا(?:{FATHA}{SHADDA}?|{SHADDA})(?!ل[{SUKUN}{KASRA}])"
)
_LATE_VOWEL = re.compile(f"(?<=[^{MARKS}])({SHADDA}?)([اى]{FATHA}|و{DAMMA}|ي{KASRA})(?!{SHADDA})")
_MOST_LATE_VOWELS = 3
_SHORT_VOWELS = frozenset((FATHA, DAMMA, KASRA))
_TANWINS = frozenset((FATHATAN, DAMMATAN, KASRATAN))

Marks = tuple[frozenset[str], ...]


class Match(Enum):
    """How written marks agree with a reading."""

    EXACT = 1
    #: Exact but for a helping vowel or a pause on the last letter.
    ENDING = 2
    #: A vowel is written, but the shadda under it is not.
    NO_SHADDA = 3
    #: Exact but for the shadda under a tanwin, which print mostly leaves out: جداً.
    BARE_TANWIN = 4


def written_marks(word: str) -> Marks:
    """The marks on each letter of a normalised word as a writer typed it."""
    return marks_of(_ON_THE_ALEF.sub(_before_the_alef, word))


def _before_the_alef(match: re.Match[str]) -> str:
    marks = set(match[0]) - set("اى")
    return "".join(sorted(marks - {FATHA} if FATHATAN in marks else marks)) + match[0].strip(MARKS)[:1]


def with_vowels_moved_back(word: str) -> list[str]:
    """The ways to read a word whose vowels may have been typed after their long letters, as in كِتاَب."""
    ways, done = [""], 0
    for late in islice(_LATE_VOWEL.finditer(word), _MOST_LATE_VOWELS):
        before, shadda, letter, vowel = word[done : late.start()], late[1], late[2][0], late[2][1]
        ways = [way + before + each for way in ways for each in (late[0], vowel + shadda + letter)]
        done = late.end()
    return [way + word[done:] for way in ways[1:]]


@lru_cache(maxsize=1 << 14)
def marks_of(word: str) -> Marks:
    """The marks on each letter of a word."""
    return tuple([frozenset(marks) for _, marks in _LETTER_AND_MARKS.findall(word)])


def is_sun_letter(letter: str) -> bool:
    """Whether the article's ل merges with a letter."""
    return letter in SUN_LETTERS


def match_marks(letters: str, written: Marks, full: Marks, *, sun: int = -1, open_end: bool = False) -> Match | None:
    """None if a written mark contradicts the reading; marks may be left out.

    ``sun`` is the place of a letter whose shadda only stands for the article, and may be left out. With ``open_end``
    an unmarked last letter may bear any mark.
    """
    result = Match.EXACT
    for place, (typed, true) in enumerate(zip(written, full, strict=True)):
        if not typed or typed == true:
            continue
        extra = typed - true - _optional(letters, place, true, full)
        if extra and _is_ending(letters, place, extra, true, open_end):
            result = Match.ENDING if result is Match.EXACT and true else result
        elif extra:
            return None
        if SHADDA in true and SHADDA not in typed and place != sun and typed - {SUKUN, DAGGER_ALEF}:
            result = Match.BARE_TANWIN if typed <= _TANWINS and result is not Match.NO_SHADDA else Match.NO_SHADDA
    return result


def _optional(letters: str, place: int, true: frozenset[str], full: Marks) -> set[str]:
    """Marks that a letter may bear although our spelling does not write them."""
    letter = letters[place]
    optional = {SHADDA} if place == 0 else set()  # from the word before: مِن رَّبِّهِمْ
    if FATHA in true or letter == "ى":
        optional.add(DAGGER_ALEF)
    if letter == "إ":
        optional.add(KASRA)
    elif letter == "آ":
        optional.add(FATHA)
    elif not true:
        if place < len(letters) - 1 or letter in "اويى":
            optional.add(SUKUN)  # on a long vowel, or on the silent ل of the article
        if letter == "ا" and _may_connect(letters, place, full):
            optional |= _SHORT_VOWELS
    elif letter == "ل" and letters[place + 1 : place + 2] == "ا" and true == {KASRA} and not full[place + 1]:
        optional.add(SUKUN)  # the article before a connecting alef
    return optional


def _may_connect(letters: str, place: int, full: Marks) -> bool:
    """Whether an unmarked alef may be a connecting one, which writers may give a vowel."""
    if place == len(letters) - 1:
        return False
    if place == 0:
        return True
    following = full[place + 1]
    before_cluster = not following or SUKUN in following or SHADDA in following or letters[place + 1] == "ل"
    # After a fatha it is a long vowel, unless that fatha can be a proclitic's.
    return before_cluster and (place <= 2 or FATHA not in full[place - 1])


def _is_ending(letters: str, place: int, extra: frozenset[str], true: frozenset[str], open_end: bool) -> bool:
    """Whether marks that the reading lacks are those of a pause, or a helping vowel."""
    if letters[place:] == "وا":
        return true == {SUKUN} and extra == {DAMMA}  # اِشْتَرَوُا الضَّلَالَةَ
    if place < len(letters) - 1:
        return False
    if not true - {SHADDA}:
        return extra == {SUKUN} or (open_end and SHADDA not in extra)
    if SUKUN not in true:
        return extra == {SUKUN}
    helping = {KASRA, DAMMA} if letters[-1] in "مو" else {KASRA, FATHA} if letters.endswith("من") else {KASRA}
    return len(extra) == 1 and extra <= helping
