"""A word of a term: its و and its article, and the noun that follows them."""

import re
from typing import NamedTuple

from workbench.inflection.grid import with_article
from workbench.script.letters import DAMMA, FATHA, KASRA
from workbench.script.translit import to_arabic, to_latin

_AND = "wa"
_ARTICLE = re.compile("Aa?l(?:o|i(?=A)|(?=.[aiu]?G))")
_SUN_SHADDA = re.compile("^(.[aiu]?)G")
_VOWELLED_ALEFS = tuple("ا" + vowel for vowel in (FATHA, DAMMA, KASRA))
_NOMINATIVE = {"iyn": "uwn", "uw": "uwn", "ayon": "aAn"}


class Word(NamedTuple):
    """``noun`` has no case ending."""

    noun: str
    has_article: bool = False
    has_and: bool = False

    @classmethod
    def of(cls, written: str, *, may_have_and: bool) -> "Word":
        latin = to_latin(written)
        has_and = may_have_and and latin.startswith(_AND + "Al")
        latin = latin.removeprefix(_AND) if has_and else latin
        if article := _ARTICLE.match(latin):
            latin = _SUN_SHADDA.sub(r"\1", latin[article.end() :])
        return cls(to_arabic(latin), bool(article), has_and)

    def spelled(self, form: str, *, definite: bool) -> str:
        """A form of the noun as it stands in the term."""
        text = with_article(form) if definite else form
        return to_arabic(_AND) + text if self.has_and else text


def after_a_word(word: str) -> str:
    """A word that does not open its term. A connecting alef then has no vowel."""
    return "ا" + word[2:] if word.startswith(_VOWELLED_ALEFS) else word


def lemma_of(noun: str, options: tuple[str, ...]) -> str:
    """The lemma that a class takes for a noun as terms cite it: أَب for أَبُو, and مُعَلِّمُون for the possessor مُعَلِّمِين."""
    latin = to_latin(noun)
    if "five" in options and len(latin) > len("Juw"):
        return to_arabic(re.sub("(uw|iy)$", "", latin))
    if {"pl", "du"} & set(options):
        for oblique, nominative in _NOMINATIVE.items():
            if latin.endswith(oblique) and "dip" not in options:
                return to_arabic(latin.removesuffix(oblique) + nominative)
    return noun
