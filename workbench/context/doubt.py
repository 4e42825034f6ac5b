"""How likely each reading of a word is, once its sentence has been searched."""

from collections.abc import Sequence
from math import exp

from workbench.context.candidates import STRANGER
from workbench.context.reasons import Stretch
from workbench.context.weights import WEIGHTS
from workbench.dictionary.analysis import Analysis

#: The frequency, per billion words, at which ``WEIGHTS.missing`` holds; and how fast those odds grow for rarer words.
_ORDINARY, _GROWTH = 10_000, 0.4
#: The odds of a missing reading are never higher than this, so that they alone make no word doubtful.
_MOST_MISSING = 0.12


def probabilities(stretch: Stretch, place: int, order: Sequence[int]) -> tuple[float, ...]:
    """The probability of the readings that ``order`` names. The rest is for a reading that the lexicon lacks."""
    word, best = stretch.candidates[place], stretch.outcomes[place].option
    temperature = stretch.weighting.style.temperature
    behind = _behind(stretch, place)
    odds: dict[tuple[str, str, str], float] = {}
    for each, gap in behind.items():
        name = word.identity(each)
        odds[name] = max(odds.get(name, 0.0), exp(-gap / temperature))
    total = sum(odds.values())
    if best != STRANGER and stretch.chosen[place] is None:
        total += _missing(word.readings[best])
    return tuple([odds[word.identity(each)] / total if each in behind else 0.0 for each in order])


def _behind(stretch: Stretch, place: int) -> dict[int, float]:
    """How far each reading is behind the best. It is estimated for other vowels that the search gave up early."""
    word, outcome = stretch.candidates[place], stretch.outcomes[place]
    found = {each: outcome.scores[outcome.option] - score for each, score in outcome.scores.items()}
    searched = {word.identity(each)[0] for each in found}
    own = {each: score for score, each in stretch.ranked[place]}
    grammar = stretch.grammar
    for each, score in own.items():
        if word.identity(each)[0] not in searched:
            misfit = min(grammar.stated.cost(grammar.broken(outcome.before, kind, "")) for kind in word.kinds(each))
            found[each] = max(own[outcome.option] - score, 0) + misfit + WEIGHTS.given_up
    return found


def _missing(reading: Analysis) -> float:
    """The odds that the writer meant a word, or vowels, that the lexicon does not have."""
    odds = WEIGHTS.missing_name if reading.pos == "NPr" else WEIGHTS.missing
    return min(float(odds * (_ORDINARY / (reading.score + 1)) ** _GROWTH), _MOST_MISSING)
