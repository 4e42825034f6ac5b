"""Weighs the precedents for one lemma.

Each precedent votes for the plural that its class would give the lemma. Its vote is the exponential of a weighted sum
of features: the respects in which the two words are alike, and the traits of the precedent. The weights are in
weights.csv, which benchmarks/suggest.py fits.
"""

from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from workbench.encoding.analogy.likeness import RESPECTS, identities, profile
from workbench.encoding.analogy.precedents import TRAITS, Precedents, outcome_of
from workbench.errors import CodeError
from workbench.files.table import read_table
from workbench.inflection.nouns.citation import read_citation
from workbench.inflection.nouns.code import NounCode
from workbench.inflection.nouns.encode import Choice
from workbench.inflection.nouns.engine import Nouns
from workbench.script.flat import flatten

WEIGHTS_FILE = Path(__file__).with_name("weights.csv")
_KINDS = ("human", "not human", "adjective", "plural in aAt", "plural in uwn")
FEATURES = (
    *(f"same {respect}" for respect in RESPECTS),
    *TRAITS,
    "other gender",
    *(f"{kind}, for a {asked} lemma" for asked in ("human", "non-human") for kind in _KINDS),
)


class Evidence(NamedTuple):
    """The precedents that bear on a lemma: their columns, their features, and the choice that each votes for."""

    choices: list[Choice]
    columns: NDArray[np.intp]
    features: NDArray[np.float32]
    votes_for: NDArray[np.intp]

    def votes(self, weights: NDArray[np.float32]) -> NDArray[np.float32]:
        """The vote of each precedent; they sum to 1."""
        # einsum stays on one thread, where a matrix product would wake a pool for so little work.
        sums = np.einsum("f,fp->p", weights, self.features)
        votes: NDArray[np.float32] = np.exp(sums - sums.max(initial=-np.inf))
        votes /= votes.sum()
        return votes


@cache
def fitted_weights() -> NDArray[np.float32]:
    """The weight of each of ``FEATURES``."""
    weights = {row["feature"]: float(row["weight"]) for row in read_table(WEIGHTS_FILE).rows}
    return np.array([weights[feature] for feature in FEATURES], np.float32)


def gather(known: Precedents, nouns: Nouns, lemma: str, gender: str | None, human: bool | None) -> Evidence:
    """The evidence of all other lemmas. Classes that give one plural make one choice, under the preferred code."""
    flats = [flatten(read_citation(lemma).stem)]
    choices: dict[str, tuple[int, Choice]] = {}
    choice_of = np.full(len(known.outcomes), -1)
    for outcome, choice in _possible(nouns, lemma, flats[0], gender, human):
        place, _ = choices.setdefault(choice.plural, (len(choices), choice))
        if outcome in known.outcomes:
            choice_of[known.outcomes[outcome]] = place
    votes_for = choice_of[known.outcome]
    relevant = known.current & (votes_for >= 0) & (known.ends_in_ta == flats[0].endswith("p"))
    columns = np.flatnonzero(relevant & (known.identity != identities(flats)[0]))

    features = np.zeros((len(FEATURES), len(columns)), np.float32)
    alike, traits, other_gender, if_human, if_not = np.split(
        features, np.cumsum([len(RESPECTS), len(TRAITS), 1, len(_KINDS)])
    )
    alike[:] = (known.profile == profile(flats)).take(columns, axis=1)
    traits[:] = known.traits.take(columns, axis=1)
    if gender:
        other_gender[:] = known.gender[columns] != gender.replace("g", "m")
    if human is not None:
        humanness = known.human[columns]
        kinds = [humanness == "y", humanness == "n", *(traits[TRAITS.index(kind)] for kind in _KINDS[2:])]
        (if_human if human else if_not)[:] = kinds
    return Evidence([choice for _, choice in choices.values()], columns, features, votes_for[columns])


def _possible(
    nouns: Nouns, lemma: str, flat: str, gender: str | None, human: bool | None
) -> Iterator[tuple[str, Choice]]:
    """Each outcome that the class tables allow for a lemma, the sound plurals first, as the encoder ranks them."""
    plain = nouns.usual(lemma, gender)
    sound: list[tuple[str, NounCode]] = []
    if plain.gender != "f" and human is not False and "inv" not in plain.options:
        feminine = ["aAt"] if plain.gender == "g" else []
        sound.append(("uwn", nouns.with_options(plain, "uwn", *feminine)))
    if plain.gender != "g":
        sound.append(("aAt", nouns.with_options(plain, "aAt")))
        if flat.endswith(("A", "Y", "Ap", "A'")) or len(flat) <= len("sanap"):
            sound.append(("waw-aAt", nouns.with_options(plain, "waw", "aAt")))
    if flat.endswith("iyy"):
        sound.append(("base", plain._replace(ending="iy", options=("base",))))
    elif flat.endswith("ap"):
        sound.append(("base", plain._replace(options=("base",))))
    for outcome, code in sound:
        with suppress(CodeError):
            yield outcome, Choice(code, nouns.plural_of(lemma, str(code)))
    for choice in nouns.fitting(lemma, gender):
        yield outcome_of(choice.code, flat), choice
