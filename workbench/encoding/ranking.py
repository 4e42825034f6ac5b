"""A reading of a pair of words, and when one is likely enough to be taken."""

from collections.abc import Sequence
from typing import NamedTuple

from workbench.encoding.analogy.vowels import Vocalization

#: The share of the belief from which a reading is filled in without asking.
CLEAR = 0.85
#: What the second word is, where it is not a plural or an imperfect that the code gives.
FEMININE, UNIT, LISTED = "feminine", "unit noun", "listed plural"


class Encoding(NamedTuple):
    """One way to read a pair. ``gives`` is the second word with its vowels, and ``score`` the share of that reading."""

    code: str
    gives: str
    lemma: str
    score: float
    #: Only a guess, unless an entry of the lemma says the same.
    human: str = ""
    kind: str = ""

    @property
    def words(self) -> tuple[str, str, str]:
        """What is the same in readings that differ only in their code."""
        return self.lemma, self.gives, self.kind


def is_clear(found: Sequence[Encoding | Vocalization]) -> bool:
    """Whether the first reading is so much the likeliest that it may be filled in."""
    return bool(found) and found[0].score >= CLEAR


def ranked(found: list[Encoding]) -> list[Encoding]:
    """Best first, with weights made shares. The codes of one reading keep their order."""
    weights: dict[tuple[str, str, str], float] = {}
    for one in found:
        weights.setdefault(one.words, one.score)
    total = sum(weights.values())
    shared = dict.fromkeys(one._replace(score=weights[one.words] / total) for one in found)
    return sorted(shared, key=lambda one: -one.score)
