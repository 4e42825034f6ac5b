"""Finds the root of an entry that states none, from the shipped entries, without reading all the lexicon."""

import csv
from collections import Counter
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from workbench.inflection.codes import part_of_speech
from workbench.inflection.taxonomy import Taxonomy
from workbench.inflection.verbs.code import split_verb_code
from workbench.resources import ENTRIES

#: A radical that is hidden in a word makes its root so much less likely.
_PER_CHANGE = 0.05


class _Shipped(NamedTuple):
    """The root of each noun ("" for a loan) and verb that has been read, and how many lemmas each root has."""

    roots: dict[tuple[str, str], str]
    sizes: Counter[str]


def _word(lemma: str, code: str) -> tuple[str, str]:
    return lemma, code if part_of_speech(code) == "V" else ""


@cache
def _shipped() -> _Shipped:
    roots: dict[tuple[str, str], str] = {}
    for name in "nouns", "adjectives", "verbs":
        with (ENTRIES / f"{name}.csv").open(encoding="utf-8-sig", newline="") as file:
            rows = csv.reader(file)
            root = next(rows).index("wb_root")
            for row in rows:
                roots.setdefault(_word(row[0], row[1]), row[root])
    return _Shipped(roots, Counter(filter(None, roots.values())))


def propose_root(taxonomy: Taxonomy, lemma: str, code: str) -> str:
    """The root that the lexicon has for a lemma, else the likeliest of its roots that fits; "" if none does."""
    if part_of_speech(code) not in ("N", "A", "V"):
        return ""
    roots, sizes = _shipped()
    stated = roots.get(_word(lemma, code))
    return likely_root(taxonomy, lemma, code, sizes) if stated is None else stated


def likely_root(taxonomy: Taxonomy, lemma: str, code: str, known: Mapping[str, float]) -> str:
    """The root of a noun or a verb, given the weight of each known root. A noun that fits no known root has none."""
    if part_of_speech(code) == "V":
        root = taxonomy.verbs.root(lemma, code)
        # Only form I shows which weak letter the root has: دَعَا, but اِسْتَدْعَيْتُ.
        hidden = not split_verb_code(code).is_form_one and root not in known and root.endswith("ي")
        return root[:-1] + "و" if hidden and root[:-1] + "و" in known else root
    fits = [fit for fit in taxonomy.roots.fits(lemma) if fit.root in known]
    return max(fits, key=lambda fit: (1 + known[fit.root]) * _PER_CHANGE**fit.changes).root if fits else ""
