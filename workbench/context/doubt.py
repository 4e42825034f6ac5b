"""How likely each reading of a word is, once its sentence has been searched."""

from collections.abc import Sequence
from math import exp

from workbench.context.reasons import Stretch
from workbench.context.weights import WEIGHTS


def probabilities(stretch: Stretch, place: int, order: Sequence[int]) -> tuple[float, ...]:
    """The probability of the readings that ``order`` names."""
    word, outcome = stretch.candidates[place], stretch.outcomes[place]
    best = outcome.scores[outcome.option]
    odds: dict[tuple[str, str, str], float] = {}
    for each, score in outcome.scores.items():
        name = word.identity(each)
        odds[name] = max(odds.get(name, 0.0), exp((score - best) / WEIGHTS.temperature))
    total = sum(odds.values())
    return tuple([odds[word.identity(each)] / total if each in outcome.scores else 0.0 for each in order])
