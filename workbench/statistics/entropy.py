"""How well the singular predicts the broken-plural pattern."""

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from workbench.statistics.census import Selection

#: What is known of the singular, as census columns. Each step knows all that the one before it does.
PREDICTORS = {
    "nothing": ["kind"],
    "singular pattern": ["singular"],
    "+ ending": ["singular", "ending"],
    "+ vowels": ["singular", "ending", "vowels"],
    "+ weak letters and geminates": ["singular", "ending", "vowels", "shape"],
    "+ gender": ["singular", "ending", "vowels", "shape", "gender"],
    "+ humanness": ["singular", "ending", "vowels", "shape", "gender", "human"],
}


def predictability(selection: Selection) -> pd.DataFrame:
    """How surprising a held-out lemma's plural pattern is, in bits, and how often the likeliest pattern is right.

    Each lemma in turn is held out with all its plurals, and predicted from the other lemmas of its group. A small group
    leans on what the step before predicted (Witten-Bell), so that knowing more need not help.
    """
    frame = selection.broken.frame.join(selection.census.shapes)
    weights, rows = frame[selection.weight].fillna(0).to_numpy(float), []
    if weights.sum():
        truth, patterns = pd.factorize(frame["plural"])
        taken = np.eye(len(patterns))[truth]
        chances = np.full(taken.shape, 1 / len(patterns))
        for name, known in PREDICTORS.items():
            others = _summed(taken, frame, known) - _summed(taken, frame, [*known, "lemma"])
            doubt = np.maximum((others > 0).sum(axis=1, keepdims=True), 1)
            chances = (others + doubt * chances) / (others.sum(axis=1, keepdims=True) + doubt)
            bits = np.average(-np.log2(chances[np.arange(len(truth)), truth]), weights=weights)
            right = np.average(chances.argmax(axis=1) == truth, weights=weights)
            rows.append((name, frame.groupby(known, observed=True).ngroups, bits, 100 * right))
    table = pd.DataFrame(rows, columns=["known", "groups", "bits", "best_guess_share"])
    table.attrs["entries"] = len(frame)
    return table


def _summed(taken: NDArray[np.float64], frame: pd.DataFrame, known: list[str]) -> NDArray[np.float64]:
    """For each entry, how many entries of its group take each pattern."""
    groups = frame.groupby(known, observed=True).ngroup().to_numpy()
    sums = np.zeros((groups.max() + 1, taken.shape[1]))
    np.add.at(sums, groups, taken)
    return np.take(sums, groups, axis=0)


def _groups(frame: pd.DataFrame, known: list[str], weight: str) -> pd.DataFrame:
    """For each group: its weight, that of its commonest plural pattern, and the entropy of its plural patterns."""
    weights = frame.groupby([*known, "plural"], observed=True)[weight].sum()
    weights = weights[weights > 0]
    groups = weights.groupby(known, observed=True)
    chances = weights / groups.transform("sum")
    bits = (chances * np.log2(1 / chances)).groupby(known, observed=True).sum()
    return pd.DataFrame({"weight": groups.sum(), "commonest": groups.max(), "bits": bits})


def entropy_by_singular(selection: Selection) -> pd.DataFrame:
    """For each singular pattern and ending: the entropy of its plural patterns, and the commonest of them."""
    broken, known = selection.broken, ["singular", "ending"]
    groups = _groups(broken.frame, known, selection.weight)
    groups["best_guess_share"] = 100 * groups["commonest"] / groups["weight"]
    best = broken.tally(*known, "plural").drop_duplicates(known).set_index(known)["plural"].rename("best_guess")
    table = broken.tally(*known).join(best, on=known).join(groups, on=known)
    return table[[*known, *broken.measures, "bits", "best_guess", "best_guess_share"]]
