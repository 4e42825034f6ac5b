"""Foldings: spellings without the differences that some comparison should overlook. Roots have theirs in ``roots``."""

import re

from workbench.script.flat import flatten
from workbench.script.hamza import HAMZA, unseat
from workbench.script.letters import MARKS
from workbench.script.normalize import LONG_TEXT, replaced

_FOLDED = str.maketrans("أإآؤىة", "اااويه", MARKS)
_WITHOUT_SEATS = str.maketrans({**dict.fromkeys("أإؤئ", "ء"), "آ": "ءا", "ى": "ا"})
_LAST_LETTER = str.maketrans("Yp", "yh")


def folded(text: str) -> str:
    """Arabic as a hasty writer has it: no marks, no hamza on ا or و, ي for ى and ه for ة. Searches compare this."""
    return replaced(text, _FOLDED) if len(text) > LONG_TEXT else text.translate(_FOLDED)


def without_seats(text: str) -> str:
    """Arabic without the differences that only the rules of spelling make: every hamza is ء, and ى is ا."""
    return text.translate(_WITHOUT_SEATS)


def flat_without_seats(latin: str) -> str:
    """The same for a transliterated word, as a flat spelling."""
    return flatten(latin).replace("Y", "A")


def loose_lemma(latin: str) -> str:
    """A transliterated lemma without what dictionaries write differently: hamza seats, sukun and the dagger alef."""
    return unseat(latin).replace("o", "").replace("R", "")


def loose_noun(stem: str) -> str:
    """A noun's transliterated, unseated stem without the hamza of its first alef, and with a hasty last letter."""
    return re.sub(f"^{HAMZA}(?:aA)?", "A", stem[:-1]) + stem[-1].translate(_LAST_LETTER)


def loose_verb(word: str) -> str:
    """A transliterated verb without its hamzas' seats, with a hamza for a first alef, and with ا for a last ى."""
    word = unseat(word)
    if word[0] == "A":
        word = HAMZA + word[1:]
    return word[:-1] + "A" if word[-1] == "Y" else word
