"""The likely ways to read some sentences, and the weights under which the right ways win.

A sentence's ways form a lattice: its nodes are the states of the reader's search, and its edges the steps between them.
An edge's score is the sum of two terms, one for the word's reading and one for its link. Each term is a fixed number
and some weights, so the weights can be fitted as those of a conditional random field.
"""

from array import array
from collections.abc import Callable, Hashable, Mapping, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize
from scipy.sparse import csr_matrix

#: Scores are divided by this. It is low, since the reader takes the best way and does not add up the others.
#: A way must win by ``MARGIN`` for each word that it has right and its rival wrong.
TEMPERATURE, MARGIN = 0.6, 2.0
#: The ways with the fewest wrong words are the ones to learn: each wrong word takes this from a way's log odds.
WRONG_WORD = 16.0
ITERATIONS = 100

#: A weight: its table, the key of its row, and the style or other condition in which it counts.
Feature = tuple[str, Hashable, str]
Numbers = NDArray[Any]


class Edge(NamedTuple):
    """``place`` is that of the word in its sentence; ``reading`` and ``link`` are the numbers of its two terms."""

    place: int
    source: int
    target: int
    reading: int
    link: int
    wrong: bool


class Lattices:
    """Sentences are added one by one. Nodes and terms are numbered through all of them."""

    def __init__(self) -> None:
        self.features: dict[Feature, int] = {}
        self.nodes = 0
        self.edges, self.sentence_of_edge = array("i"), array("i")
        self.starts, self.ends = array("i"), array("i")
        self.fixed = array("d")
        self._values, self._columns, self._row_starts = array("d"), array("i"), array("i", [0])

    def new_node(self) -> int:
        self.nodes += 1
        return self.nodes - 1

    def new_term(self, fixed: float, features: Mapping[Feature, float]) -> int:
        """The number of a term that is ``fixed`` plus so many times each of some weights."""
        self._columns.extend([self.features.setdefault(key, len(self.features)) for key in features])
        self._values.extend(features.values())
        self._row_starts.append(len(self._columns))
        self.fixed.append(fixed)
        return len(self.fixed) - 1

    def add_sentence(self, start: int, end: int, edges: Sequence[Edge]) -> None:
        for edge in edges:
            self.edges.extend(edge)
        self.sentence_of_edge.extend([len(self.starts)] * len(edges))
        self.starts.append(start)
        self.ends.append(end)

    def terms(self) -> csr_matrix:
        """A row for each term, and a column for each of ``features``."""
        return csr_matrix((self._values, self._columns, self._row_starts), shape=(len(self.fixed), len(self.features)))


class Paths:
    """Sums over all the ways through each sentence. The sentences are worked together, place by place."""

    def __init__(self, lattices: Lattices) -> None:
        edges = np.array(lattices.edges).reshape(-1, len(Edge._fields))
        order = np.argsort(edges[:, 0], kind="stable")
        places, self.source, self.target, self.reading, self.link, self.wrong = edges[order].T.astype(np.int64, "C")
        self.sentence = np.array(lattices.sentence_of_edge)[order]
        self.starts, self.ends, self.nodes = np.array(lattices.starts), np.array(lattices.ends), lattices.nodes
        cuts = np.flatnonzero(np.diff(places, prepend=-1, append=-1))
        self.layers = [slice(start, end) for start, end in pairwise(cuts)]
        self._targets = [np.unique(self.target[layer], return_inverse=True) for layer in self.layers]
        self._sources = [np.unique(self.source[layer], return_inverse=True) for layer in self.layers]

    def shares(self, odds: Numbers) -> tuple[float, Numbers]:
        """From the ``odds`` of each edge: the logarithm of all sentences' total odds, and each edge's share of them."""
        behind, ahead = np.zeros(self.nodes), np.zeros(self.nodes)
        behind[self.starts] = ahead[self.ends] = 1
        for layer, (nodes, of_edge) in zip(self.layers, self._targets, strict=True):
            behind[nodes] = np.bincount(of_edge, behind[self.source[layer]] * odds[layer])
        for layer, (nodes, of_edge) in zip(self.layers[::-1], self._sources[::-1], strict=True):
            ahead[nodes] = np.bincount(of_edge, ahead[self.target[layer]] * odds[layer])
        totals = behind[self.ends]
        return np.log(totals).sum(), behind[self.source] * odds * ahead[self.target] / totals[self.sentence]


def best_weights(
    lattices: Lattices, price: Callable[[Feature], float], least: Callable[[Feature], float]
) -> dict[Feature, float]:
    """The weights that make the right ways likeliest, at a ``price`` for the square of each.

    Those that come out smaller than their ``least`` are dropped, and the rest are fitted again.
    """
    paths, terms, fixed = Paths(lattices), lattices.terms(), np.array(lattices.fixed)
    features = list(lattices.features)
    prices, leasts = (np.array([ask(feature) for feature in features]) for ask in (price, least))
    kept = np.flatnonzero(np.bincount(terms.indices, minlength=len(features)) > 1)
    weights = _fit(paths, terms[:, kept], fixed, prices[kept], np.zeros(len(kept)))
    large = abs(weights) >= leasts[kept]
    kept = kept[large]
    weights = _fit(paths, terms[:, kept], fixed, prices[kept], weights[large])
    return {features[place]: float(weight) for place, weight in zip(kept, weights, strict=True)}


def _fit(paths: Paths, terms: csr_matrix, fixed: Numbers, prices: Numbers, first: Numbers) -> Numbers:
    rightness = np.exp(-WRONG_WORD * paths.wrong)
    uses = np.bincount(np.concatenate([paths.reading, paths.link]), minlength=len(fixed))
    # A weight that is often used moves in smaller steps, so that all of them settle together.
    steps = 1 / np.sqrt(prices + terms.power(2).T @ uses / 300)

    def loss(scaled: Numbers) -> tuple[float, Numbers]:
        weights = scaled * steps
        scores = fixed + terms @ weights
        odds = np.exp((scores[paths.reading] + scores[paths.link] + MARGIN * paths.wrong) / TEMPERATURE)
        (of_all, shares), (of_right, right_shares) = paths.shares(odds), paths.shares(odds * rightness)
        excess = (shares - right_shares) / TEMPERATURE
        by_term = np.bincount(paths.reading, excess, len(fixed)) + np.bincount(paths.link, excess, len(fixed))
        return of_all - of_right + prices @ weights**2 / 2, (terms.T @ by_term + prices * weights) * steps

    found = minimize(loss, first / steps, jac=True, method="L-BFGS-B", options={"maxiter": ITERATIONS, "maxcor": 6})
    return np.array(found.x * steps)
