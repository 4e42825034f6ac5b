"""Words as dictionaries cite them: a noun whose last letter gives way to its tanwin is printed with it (قَاضٍ, مَعْنًى)."""

from contextlib import suppress
from functools import lru_cache

from workbench.errors import WorkbenchError
from workbench.inflection.codes import part_of_speech
from workbench.inflection.paradigm import Paradigm
from workbench.inflection.tags import parse_tag
from workbench.inflection.taxonomy import shipped_taxonomy
from workbench.inflection.terms.code import TERM
from workbench.script.letters import FATHA, FATHATAN, KASRA, KASRATAN, SHADDA
from workbench.script.normalize import normalize

#: How a stem may end, and how its indefinite nominative then ends if it has tanwin.
_WEAK_ENDS = {
    normalize(vowel + shadda) + letter: normalize(tanwin + shadda) + kept
    for vowel, letter, tanwin, kept in (
        (KASRA, "ي", KASRATAN, ""),
        (FATHA, "ى", FATHATAN, "ى"),
        (FATHA, "ا", FATHATAN, "ا"),
    )
    for shadda in ("", SHADDA)
}


def cited(stem: str, paradigm: Paradigm) -> str:
    """A singular or a plural of a paradigm, given without its ending, as a dictionary prints it."""
    for end, with_tanwin in _WEAK_ENDS.items():
        if stem.endswith(end):
            word = stem.removesuffix(end) + with_tanwin
            last_words = {form.text.split(" ")[-1] for form in paradigm if parse_tag(form.tag).state_case == "iN"}
            return word if word.split(" ")[-1] in last_words else stem
    return stem


@lru_cache(maxsize=4096)
def headword(lemma: str, code: str, stems: str = "") -> str:
    """A lemma as a dictionary prints it. One in a class of the user's own stays as it is."""
    if lemma.endswith(tuple(_WEAK_ENDS)):
        with suppress(WorkbenchError):
            if part_of_speech(code) in ("N", "A", TERM):
                return cited(lemma, shipped_taxonomy().inflect(lemma, code, stems))
    return lemma
