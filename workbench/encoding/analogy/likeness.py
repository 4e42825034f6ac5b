"""The respects in which two lemmas can be alike."""

import re
from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from workbench.script.flat import WEAK, flatten
from workbench.script.hamza import HAMZA
from workbench.script.letters import LATIN_LETTERS
from workbench.script.translit import to_latin

RESPECTS = (
    "shape",
    "shape without vowel quality",
    "pattern",
    "pattern without vowel quality",
    "shape and first letter",
    "shape and second letter",
    "shape and last letter",
    "first letter and length",
    "first syllable",
    "start of shape",
    "end of shape",
    "last two signs",
    "last three signs",
    "last four signs",
    "letters",
    "consonants",
)

#: Stands for any letter that takes no part in root alternations.
FIRM = "#"
_FIRM_LETTERS = str.maketrans(dict.fromkeys(set(LATIN_LETTERS) - set(WEAK + "p"), FIRM))
_ANY_VOWEL = str.maketrans("aiu", "vvv")
_NO_VOWELS = str.maketrans("", "", "aiup")
_ONLY_FIRM = str.maketrans("", "", "aiup" + WEAK + HAMZA)
_GEMINATE = re.compile(r"([^aiuwy\n])\1")
_WEAK_CONSONANT = re.compile(f"{HAMZA}|=|[wy](?=[aiu])|(?<!u)w|(?<!i)y")
_FIRST_ALEF = re.compile(f"^{HAMZA}i", re.MULTILINE)


def flat_spellings(lemmas: Sequence[str]) -> list[str]:
    """The flat spelling of each lemma; the engines' functions run once, on all of them together."""
    return flatten(to_latin("\n".join(lemmas))).split("\n") if lemmas else []


def identities(flats: Sequence[str]) -> NDArray[np.int64]:
    """Numbers that are equal for spellings of one lemma, such as اِبْن and إِبْن."""
    return _numbers(_FIRST_ALEF.sub("Ai", "\n".join(flats)).replace("Y", "A").split("\n")[: len(flats)])


def shapes_and_patterns(flats: Sequence[str]) -> tuple[list[str], list[str]]:
    """A *shape* hides a word's firm letters but shows weak ones, hamzas and geminates; a *pattern* hides those too."""
    shapes = _GEMINATE.sub(r"\1=", "\n".join(flats)).translate(_FIRM_LETTERS)
    return shapes.split("\n")[: len(flats)], _WEAK_CONSONANT.sub(FIRM, shapes).split("\n")[: len(flats)]


def profile(flats: Sequence[str]) -> NDArray[np.int64]:
    """A row for each of ``RESPECTS`` and a column for each word. Words are alike where their numbers are equal."""
    shapes, patterns = shapes_and_patterns(flats)
    letters = _translated(flats, _NO_VOWELS)
    shape = _numbers(shapes)
    first = _numbers([word[:1] for word in letters])
    return np.array(
        [
            shape,
            _numbers(_translated(shapes, _ANY_VOWEL)),
            _numbers(patterns),
            _numbers(_translated(patterns, _ANY_VOWEL)),
            shape ^ first,
            shape ^ _numbers([word[1:2] for word in letters]),
            shape ^ _numbers([word[-1:] for word in letters]),
            first + np.fromiter(map(len, letters), np.int64, len(flats)),
            _numbers([word[:2] for word in flats]),
            _numbers([word[:4] for word in shapes]),
            _numbers([word[-5:] for word in shapes]),
            *(_numbers([word[-length:] for word in flats]) for length in (2, 3, 4)),
            _numbers(letters),
            _numbers(_translated(flats, _ONLY_FIRM)),
        ]
    )


def _translated(words: Sequence[str], table: Mapping[int, int | None]) -> list[str]:
    return "\n".join(words).translate(table).split("\n")[: len(words)]


def _numbers(words: Sequence[str]) -> NDArray[np.int64]:
    return np.fromiter(map(hash, words), np.int64, len(words))
