"""Reads a noun as dictionaries print it, with or without its nominative ending."""

from functools import lru_cache
from typing import NamedTuple

from workbench.script.spelling import ending_of, read_vocalized
from workbench.script.translit import to_arabic

_STEM_END = {"K": "iy", "FY": "aY", "FA": "aA"}
_DECLENSIONS = {"u": "diptote", "N": "triptote", "F": "triptote"}


class Citation(NamedTuple):
    """A transliterated stem, and what the printed ending says of its declension: "triptote", "diptote" or ""."""

    stem: str
    declension: str


@lru_cache(maxsize=1 << 17)
def read_citation(text: str) -> Citation:
    """قَاضٍ gives the stem قَاضِي, مَدَارِسُ the diptote stem مَدَارِس."""
    word = read_vocalized(text)
    ending = ending_of(word)
    stem = word.removesuffix(ending)
    if ending == "K" and stem.endswith("p"):
        return Citation(stem, "triptote")
    return Citation(stem + _STEM_END.get(ending, ""), _DECLENSIONS.get(ending[:1], ""))


def lemma_of_cited(text: str) -> str:
    """A printed noun as the lexicon spells its lemma: in Arabic script, without its ending."""
    return to_arabic(read_citation(text).stem)
