"""Entries of rare classes, most of them true exceptions. They are judged against the whole lexicon."""

import pandas as pd

from workbench.language import joined, tr
from workbench.results import messages
from workbench.statistics.census import Selection
from workbench.statistics.tables import listing, plurals

#: A way of coding is the rule for like words when it has at least so many times the entries of another.
MAJORITY = 5
_COLUMNS = ["lemma", "plural", "code", "gloss", "provenance", "checked"]
_CODING = {
    "singular": tr("singular pattern"),
    "ending": tr("ending"),
    "root": tr("root code"),
    "diptote": tr("declension"),
}


def lone_classes(selection: Selection) -> pd.DataFrame:
    """The entries that are alone in their class of broken plurals or verbs, with the entries of the same triple."""
    whole = selection.census.frame
    chosen = selection.frame[selection.frame.kind.isin(["broken plural", "verb"])]
    sizes = whole["inflection"].value_counts()
    lone = chosen[chosen["inflection"].isin(sizes.index[sizes == 1])]
    triples = whole["triple"].value_counts().to_dict()
    table = listing(lone, selection.census)[_COLUMNS]
    table = table.assign(
        triple=lone["triple"].tolist(),
        triple_entries=pd.array([triples[triple] if triple else None for triple in lone["triple"]], "Int64"),
    )
    return table.sort_values("triple_entries", kind="stable", ignore_index=True)


def unlike_codes(selection: Selection) -> pd.DataFrame:
    """The entries coded otherwise than most lemmas of the same shape and the same plural pattern or verb pattern."""
    census = selection.census
    frame = census.frame.join(census.shapes, how="inner")
    alike = ["shape", "plural", "verb_pattern"]
    frame["size"] = frame.groupby([*alike, *_CODING], observed=True)["entries"].transform("sum")
    usual = frame.sort_values("size", ascending=False, kind="stable").drop_duplicates(alike)
    chosen = frame[frame.index.isin(selection.frame.index)]
    pairs = chosen.merge(usual[[*alike, *_CODING, "size", "lemma", "entry", "code"]], on=alike, suffixes=("", "_usual"))
    odd = pairs[pairs["size_usual"] >= MAJORITY * pairs["size"]]
    odd = odd.take((odd["size"] / odd["size_usual"]).argsort(kind="stable").to_numpy())
    differences = [
        joined(name for column, name in _CODING.items() if row[column] != row[f"{column}_usual"])
        for row in odd.to_dict("records")
    ]
    return listing(odd, census)[_COLUMNS].assign(
        differs_in=messages(differences),
        usual_code=odd["code_usual"].tolist(),
        usual_entries=odd["size_usual"].tolist(),
        example=odd["lemma_usual"].tolist(),
        example_plural=plurals(odd["entry_usual"], census),
    )


def like_words(selection: Selection, lemma: str, code: str) -> Selection:
    """The entries of the whole lexicon that set the rule from which an entry of ``unlike_codes`` departs."""
    census = selection.census
    everything = Selection(census, census.frame.join(census.shapes, how="inner"))
    entry = everything.where(lemma=lemma, code=code).frame.iloc[0]
    alike = everything.where(**{column: entry[column] for column in ("shape", "plural", "verb_pattern")})
    return alike.where(**{column: alike.tally(*_CODING)[column][0] for column in _CODING})
