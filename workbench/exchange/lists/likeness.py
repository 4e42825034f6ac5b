"""What the letters of two words say of them, before the lexicon is asked."""

import re
import unicodedata

from workbench.exchange.lists.wording import folded
from workbench.script.letters import DAMMA, FATHA, KASRA, MARKS, SHADDA, SUKUN

#: The article and the letter after it. The ال of اِلْتِزَام is not one.
_ARTICLE = re.compile(f"ا{FATHA}?ل(?!{SUKUN}?ت{KASRA}(?!{SHADDA})|{SUKUN}ت){SUKUN}?([^{MARKS}][{MARKS}]*)(?=.{{2}})")
_WEAK = frozenset("اويءئه ")
_AFFIXES = frozenset("نت")
_ROMAN_LETTERS = dict(zip("بتثجحخدذرزسشصضطظغفقكلمن", "bttjhkddrzsssdtzgfqklmn", strict=True))
#: What romanisations differ on: vowels, weak letters, the h of a digraph, and their signs for hamza and ain.
_UNSTEADY = re.compile("[^bdfgjklmnqrstz]")
_DOUBLED = re.compile(r"(.)\1+")


def is_kin(word: str, other: str) -> bool:
    """Whether a word could be a form of another, by their firm consonants."""
    mine, theirs = set(folded(word)) - _WEAK, set(folded(other)) - _WEAK
    if folded(word).startswith("ال"):
        mine -= {"ل"} - theirs
    if folded(other).startswith("ال"):
        theirs -= {"ل"} - mine
    affixes = _AFFIXES | {"م"} if word.startswith("م") and other.endswith(FATHA) else _AFFIXES
    return mine - theirs <= affixes and len(theirs - mine) <= 1 and len(mine & theirs) >= min(2, len(theirs))


def without_article(word: str) -> str:
    """A word without its article, and without the ending that goes with that, which says nothing of its declension."""
    if not (match := _ARTICLE.match(word)):
        return word
    return (match[1].replace(SHADDA, "") + word[match.end() :]).removesuffix(DAMMA)


def is_romanisation(latin: str, word: str) -> bool:
    """Whether some Latin letters spell an Arabic word, in any of the usual ways: kitāb, kitaab."""
    spelled = "".join(_ROMAN_LETTERS.get(letter, "") for letter in folded(word))
    written = unicodedata.normalize("NFKD", latin[:80].casefold().replace("x", "k").replace("ǧ", "j"))
    mine, its = (_DOUBLED.sub(r"\1", _UNSTEADY.sub("", text)) for text in (written, spelled))
    return bool(its) and mine in (its, its + "t", its + "n")
