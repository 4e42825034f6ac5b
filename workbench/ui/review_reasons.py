"""A review item's reason and evidence in both languages. Its file holds the English, which is known here by phrases."""

import re
from collections.abc import Callable

from workbench.language import Message, in_arabic, joined, tr
from workbench.lexicon.review import ReviewItem

_WHOLE = {
    "gives this plural": tr("No class gives this plural"),
    "gives this perfect": tr("No class gives this imperfect"),
    "lacks vowels": tr("It lacks vowels"),
    "where none can stand": tr("A mark is out of place"),
    "unknown words: a name": tr("A name that the corpus has"),
    "unknown words": tr("A word that the corpus has"),
    "found by its gloss": tr("A broken plural, by its gloss"),
    "found in the corpus": tr("A broken plural that the corpus has"),
}
_WORDS = {
    words.english: words
    for words in (
        *(tr("predicted"), tr("code"), tr("class"), tr("gender"), tr("human"), tr("transitivity"), tr("passive")),
        *(tr("imperative"), tr("yes"), tr("no"), tr("transitive"), tr("intransitive"), tr("corpus"), tr("glosses")),
        *(tr("prediction"), tr("vowels guessed"), tr("vowels and gender guessed"), tr("made from"), tr("like")),
    )
}
_PHRASES: dict[str, Callable[..., Message]] = {
    r"and (\d+) more": lambda count: tr("and {count} more", count=count),
    r"from ([\d,]+) occurrences of its possible forms": lambda count: tr(
        "from {count} occurrences of its possible forms", count=count
    ),
    r"(“.*”) and (“.*”) differ by ([\d.]+)": lambda one, other, distance: tr(
        "{one} and {other} differ by {distance}", one=one, other=other, distance=distance
    ),
}
#: A quotation is matched so that the words in it are left alone.
_ANY = re.compile("|".join([*_PHRASES, "“[^”]*”", *(rf"\b{words}\b" for words in sorted(_WORDS, key=len)[::-1])]))


def reason(stored: str) -> Message:
    """Why an item is in the queue."""
    return next((words for sign, words in _WHOLE.items() if sign in stored), None) or _phrased(stored)


def evidence(item: ReviewItem) -> Message:
    """What speaks for an item, and where it comes from."""
    return joined(map(_phrased, filter(None, (item.evidence, item.source))), " · ")


def _phrased(stored: str) -> Message:
    return Message(stored, lambda: _ANY.sub(_translated, stored).replace(", ", "، ").replace("; ", "؛ "))


def _translated(found: re.Match[str]) -> str:
    for pattern, phrase in _PHRASES.items():
        if match := re.fullmatch(pattern, found[0]):
            return phrase(*match.groups()).arabic
    return in_arabic(_WORDS.get(found[0], found[0]))
