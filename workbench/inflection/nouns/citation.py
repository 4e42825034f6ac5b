"""Reads a noun as dictionaries print it, with or without its nominative ending."""

import re
from functools import lru_cache
from typing import NamedTuple

from workbench.script.spelling import read_vocalized

_ENDING = re.compile("(?:F[AY]?|[aiuoNK])$")
_STEM_END = {"K": "iy", "FY": "aY", "FA": "aA"}


class Citation(NamedTuple):
    """A transliterated stem, and what the printed ending says of its declension: "triptote", "diptote" or ""."""

    stem: str
    declension: str


@lru_cache(maxsize=1 << 17)
def read_citation(text: str) -> Citation:
    """قَاضٍ gives the stem قَاضِي, مَدَارِسُ the diptote stem مَدَارِس."""
    word = read_vocalized(text)
    match = _ENDING.search(word)
    if not match:
        return Citation(word, "")
    stem, ending = word[: match.start()], match[0]
    if ending == "K" and stem.endswith("p"):
        return Citation(stem, "triptote")
    declension = "diptote" if ending == "u" else "triptote" if ending[0] in "NF" else ""
    return Citation(stem + _STEM_END.get(ending, ""), declension)
