"""How well the singular predicts the broken-plural pattern."""

import numpy as np
import pandas as pd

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


def _groups(frame: pd.DataFrame, known: list[str], weight: str) -> pd.DataFrame:
    """For each group: its weight, that of its commonest plural pattern, and the entropy of its plural patterns."""
    weights = frame.groupby([*known, "plural"], observed=True)[weight].sum()
    weights = weights[weights > 0]
    groups = weights.groupby(known, observed=True)
    chances = weights / groups.transform("sum")
    bits = (chances * np.log2(1 / chances)).groupby(known, observed=True).sum()
    return pd.DataFrame({"weight": groups.sum(), "commonest": groups.max(), "bits": bits})


def predictability(selection: Selection) -> pd.DataFrame:
    """The conditional entropy of the plural pattern in bits, and how often a group's commonest pattern is right."""
    frame = selection.broken.frame.join(selection.census.shapes)
    rows = []
    for name, known in PREDICTORS.items():
        groups = _groups(frame, known, selection.weight)
        if total := groups["weight"].sum():
            bits = (groups["bits"] * groups["weight"]).sum() / total
            rows.append((name, len(groups), bits, 100 * groups["commonest"].sum() / total))
    return pd.DataFrame(rows, columns=["known", "groups", "bits", "best_guess_share"])


def entropy_by_singular(selection: Selection) -> pd.DataFrame:
    """For each singular pattern and ending: the entropy of its plural patterns, and the commonest of them."""
    broken, known = selection.broken, ["singular", "ending"]
    groups = _groups(broken.frame, known, selection.weight)
    groups["best_guess_share"] = 100 * groups["commonest"] / groups["weight"]
    best = broken.tally(*known, "plural").drop_duplicates(known).set_index(known)["plural"].rename("best_guess")
    table = broken.tally(*known).join(best, on=known).join(groups, on=known)
    return table[[*known, *broken.measures, "bits", "best_guess", "best_guess_share"]]
