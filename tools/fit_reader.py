"""Fits the sentence tables' column ``fitted`` to short vowelled sentences, and counts the letters of foreign names.

    python -m tools.fit_reader

The sentences are the lexicon's examples and those of tools/school_sentences.txt, all model-written. One example in
five is left out, and the share of its words that are read right is printed at the end.

Each round reads every sentence several times: held to its true vowels, and pushed towards wrong ones. All the readings
found so far are kept. The corrections are then set so that the true readings score above the wrong ones, at a price for
the size of each correction, so that a row keeps its stated level unless many sentences speak against it.
"""

import csv
import random
import re
import zlib
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize
from scipy.sparse import csr_matrix

import workbench as wb
from workbench.context import name_letters
from workbench.context.beam import LINE_END, BeamSearch, Step, leaves_outer
from workbench.context.candidates import STRANGER, Candidates
from workbench.context.conditions import places
from workbench.context.grammar import CLAUSE_END, Grammar
from workbench.context.lemmas import KEY, key_of
from workbench.context.reasons import Stretch
from workbench.context.settings import is_short
from workbench.files.table import read_table
from workbench.resources import SHIPPED
from workbench.script.letters import DAGGER_ALEF, SUKUN
from workbench.script.normalize import bare, normalize

CLASSES, SCHOOL = SHIPPED / "classes", Path(__file__).parent / "school_sentences.txt"
ROUNDS = 3
#: What a school sentence counts for. The examples are many, and more of them are commands than in any text.
SCHOOL_WEIGHT = 2.5
#: The price of a correction's square, by table.
PRICES = {"sentence_links": 3.0, "sentence_rules": 2.0, "sentence_cues": 1.5, "sentence_lemmas": 0.4}
#: Scores are divided by this; and a reading must win by so much for each word that it has right and its rival wrong.
TEMPERATURE, MARGIN = 1.5, 0.7
#: The rows of these links differ only in what the clause awaits afterwards, and must stay equal.
TIED = ("function-word", "joined-preposition")
#: A smaller correction is not written.
LEAST = {"sentence_lemmas": 0.3}

#: A table, and the place or the key of a row.
Feature = tuple[str, Hashable]
Bounds = dict[Feature, tuple[float | None, float | None]]


class Sentence(NamedTuple):
    text: str
    weight: float


class Reading(NamedTuple):
    """One way to read a sentence: its wrong words, its score without any correction, and the rows that it uses."""

    wrong: int
    score: float
    features: dict[Feature, float]


def is_unseen(example: str) -> bool:
    """Whether an example is one of those that are kept for measuring."""
    return zlib.crc32(example.encode()) % 5 == 0


def sentences(workspace: wb.Workspace) -> list[Sentence]:
    """What is fitted on. Every other sentence loses its full stop, as those of a blackboard do."""
    examples = sorted({entry.example for entry in workspace.lexicon if entry.example})
    found = [Sentence(example, 1.0) for example in examples if not is_unseen(example)]
    found += [Sentence(normalize(line), SCHOOL_WEIGHT) for line in SCHOOL.read_text("utf-8").splitlines()]
    found = [each for each in found if is_short(next(workspace.sentence_reader.passages(each.text)))]
    return [
        each._replace(text=each.text.removesuffix(".")) if number % 2 else each for number, each in enumerate(found)
    ]


def is_right(reading: str, true: str) -> bool:
    """Whether a reading has a word's vowels, apart from those that a connecting alef gives or takes."""
    ours, theirs = (re.sub(f"[{SUKUN}{DAGGER_ALEF}]|(?<=^ا)[َُِ]", "", text) for text in (reading, true))
    return ours == theirs or (reading.endswith(SUKUN) and ours == theirs[:-1])


class Lesson:
    """One sentence, read with the tables as they are now."""

    def __init__(self, stretch: Stretch, true: Sequence[str], corrections: dict[Feature, float]) -> None:
        self._stretch, self._corrections, self._grammar = stretch, corrections, stretch.grammar
        self._right = [
            {at for at, text in word.texts.items() if is_right(text, own)} or {at for _, at in ranked}
            for word, ranked, own in zip(stretch.candidates, stretch.ranked, true, strict=True)
        ]

    def readings(self, chance: random.Random) -> Iterator[Reading]:
        """The best reading that is right, the best of all, and two that a lure for wrong words and chance bring out."""
        for lure, noise in (-100.0, 0.0), (0.0, 0.0), (3.0, 0.5), (1.5, 2.0):
            ranked = [
                sorted(((score + lure * (at not in right) + chance.gauss(0, noise), at) for score, at in own))[::-1]
                for own, right in zip(self._stretch.ranked, self._right, strict=True)
            ]
            yield self._reading(ranked)

    def _reading(self, ranked: list[list[tuple[float, int]]]) -> Reading:
        stretch, grammar = self._stretch, self._grammar
        options = list(map(Candidates.options, stretch.candidates, ranked, stretch.settings))
        search = BeamSearch(grammar, wide=True, short=True)
        steps = [step for _, step in search.best_path(options, opens=True, ends=True)]
        features: Counter[Feature] = Counter()
        score, wrong = -search.cost_of_ending(steps[-1][1]), 0
        for place, step in enumerate(steps):
            _, _, gain, (own, kind, at), _, _ = step
            cues = stretch.settings[place].cues & kind.cued
            score += (
                gain
                - own
                + grammar.scores(short=True).cues.effect(cues)[0]
                + next(s for s, n in stretch.ranked[place] if n == at)
            )
            wrong += at not in self._right[place]
            features.update(("sentence_cues", row) for row in places(cues))
            if at != STRANGER:
                features["sentence_lemmas", key_of(stretch.candidates[place].readings[at])] += 1
            if step[4] and step[4].name not in TIED:
                features["sentence_links", step[4].row] += 1
            features.subtract(("sentence_rules", row) for rules in _broken(grammar, step) for row in places(rules))
        found: dict[Feature, float] = dict(features)
        for row in (row for rules in _broken_at_the_end(grammar, steps[-1]) for row in places(rules)):
            found["sentence_rules", row] = found.get(("sentence_rules", row), 0) - LINE_END
        return Reading(wrong, score - sum(self._corrections.get(key, 0) * n for key, n in found.items()), found)


def _broken(grammar: Grammar, step: Step) -> Iterator[int]:
    (before, nouns, clause, outer), _, _, _, link, passed = step
    word = step[1][0]
    yield grammar.broken(before, word, "") & ~(link.excused if link else 0)
    if link is None:
        return
    heads = {"next": before, "clause": clause, "outer": outer, "none": grammar.start}
    yield grammar.broken(heads.get(link.reach) or nouns[-1 - passed], word, link.name)
    if link.ends_clause:
        yield grammar.broken(clause, word, CLAUSE_END)
        if outer and leaves_outer(clause, link):
            yield grammar.broken(outer, word, CLAUSE_END)


def _broken_at_the_end(grammar: Grammar, step: Step) -> list[int]:
    last, _, *clauses = step[1]
    ended = [grammar.broken(clause, grammar.end, CLAUSE_END) for clause in clauses if clause]
    return [grammar.broken(last, grammar.end, ""), *ended]


def best_corrections(found: list[list[Reading]], weights: list[float], bounds: Bounds) -> dict[Feature, float]:
    """The corrections under which each sentence's best readings are likeliest. Each stays within its ``bounds``."""
    readings = [reading for own in found for reading in own]
    columns = {key: place for place, key in enumerate(dict.fromkeys(key for each in readings for key in each.features))}
    cells = [(n, row, columns[key]) for row, each in enumerate(readings) for key, n in each.features.items()]
    values, rows, cols = zip(*cells, strict=True)
    matrix = csr_matrix((values, (rows, cols)), shape=(len(readings), len(columns)), dtype=float)
    owner = np.repeat(np.arange(len(found)), [len(own) for own in found])
    starts = np.flatnonzero(np.diff(owner, prepend=-1))
    wrong = np.array([each.wrong for each in readings])
    wrong -= np.minimum.reduceat(wrong, starts)[owner]
    base = np.array([each.score for each in readings]) + MARGIN * wrong
    weight, price = np.array(weights), np.array([PRICES[table] for table, _ in columns])

    def softmax(scores: NDArray[Any]) -> tuple[NDArray[Any], NDArray[Any]]:
        top = np.maximum.reduceat(scores, starts)
        odds = np.exp(scores - top[owner])
        total = np.add.reduceat(odds, starts)
        return top + np.log(total), odds / total[owner]

    def loss(corrections: NDArray[Any]) -> tuple[float, NDArray[Any]]:
        scores = (base + matrix @ corrections) / TEMPERATURE
        (of_all, shares), (of_right, right_shares) = softmax(scores), softmax(np.where(wrong, -1e9, scores))
        slope = matrix.T @ ((shares - right_shares) * weight[owner]) / TEMPERATURE
        return weight @ (of_all - of_right) + price @ corrections**2 / 2, slope + price * corrections

    limits = [bounds.get(key, (None, None)) for key in columns]
    best = minimize(loss, np.zeros(len(columns)), jac=True, method="L-BFGS-B", bounds=limits).x
    rounded = {key: round(float(best[place]), 1) for key, place in columns.items()}
    return {key: value for key, value in rounded.items() if abs(value) >= LEAST.get(key[0], 0.1)}


def _save(path: Path, columns: list[str], rows: list[dict[str, str]]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, columns, lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


def write(corrections: dict[Feature, float]) -> None:
    """Put the corrections into the shipped tables, in place of those that they have."""
    for name in "sentence_links", "sentence_rules", "sentence_cues":
        table = read_table(CLASSES / f"{name}.csv")
        rows = [row | {"fitted": str(corrections.get((name, place), ""))} for place, row in enumerate(table.rows)]
        _save(CLASSES / f"{name}.csv", table.columns, rows)
    lemmas = sorted((*key, str(value)) for (_, key), value in corrections.items() if isinstance(key, tuple))
    columns = [*KEY, "weight"]
    _save(CLASSES / "sentence_lemmas.csv", columns, [dict(zip(columns, row, strict=True)) for row in lemmas])


def bounds_of(grammar: Grammar) -> Bounds:
    """A tendency or a cue may lose its force, but not turn into its opposite. A firm rule keeps most of its force."""
    bounds: Bounds = {}
    for row, (rule, cost) in enumerate(zip(grammar.rules, grammar.scores(short=False).costs, strict=True)):
        bounds["sentence_rules", row] = -cost / 4 if "always" in rule.strength else 0.1 - cost, None
    for row, cue in enumerate(grammar.scores(short=False).cues.all):
        if cue.weight:
            bounds["sentence_cues", row] = (-cue.weight, None) if cue.weight > 0 else (None, -cue.weight)
    return bounds


def fit(workspace: wb.Workspace, taught: list[Sentence]) -> None:
    """Fit the corrections anew, starting from none."""
    corrections: dict[Feature, float] = {}
    write(corrections)
    bounds = bounds_of(workspace.sentence_reader.grammar)
    found: list[dict[Hashable, Reading]] = [{} for _ in taught]
    chance = random.Random(0)
    for number in range(ROUNDS):
        reader = workspace.sentence_reader
        read = reader.new_pass()
        for sentence, own in zip(taught, found, strict=True):
            passage, vowelled = (next(reader.passages(text)) for text in (bare(sentence.text), sentence.text))
            stretch = read.stretch(passage)
            true = {unit: twin.text for unit, twin in zip(passage.units, vowelled.units, strict=False)}
            lesson = Lesson(stretch, [true.get(unit, "") for unit in stretch.units], corrections)
            own |= {
                (each.wrong, frozenset(each.features.items()), round(each.score, 1)): each
                for each in lesson.readings(chance)
            }
        corrections = best_corrections([[*own.values()] for own in found], [each.weight for each in taught], bounds)
        write(corrections)
        print(
            f"Round {number + 1}: {len(corrections):,} corrections from {sum(map(len, found)):,} readings", flush=True
        )


def count_name_letters(workspace: wb.Workspace) -> None:
    """Write name_letters.csv from the names that take neither tanwin nor the article, as foreign ones do."""
    counts: dict[str, Counter[str]] = {column: Counter() for column in name_letters.COLUMNS}
    names = (entry for entry in workspace.lexicon if re.fullmatch("NPr-.-(dip|inv)", entry.code))
    for name in {bare(entry.lemma) for entry in names if not entry.lemma.endswith("ة") and " " not in entry.lemma}:
        for before, letter in pairwise(name_letters.EDGE + name + name_letters.EDGE):
            counts[name_letters.column(before)][letter] += 1
    rows = [
        {"letter": letter}
        | {name: f"{max(own[letter] / own.total(), name_letters.UNSEEN):.4f}" for name, own in counts.items()}
        for letter in sorted(set().union(*counts.values()))
    ]
    _save(CLASSES / "name_letters.csv", ["letter", *name_letters.COLUMNS], rows)


def main() -> None:
    workspace = wb.Workspace.open()
    count_name_letters(workspace)
    fit(workspace, sentences(workspace))
    unseen = sorted({entry.example for entry in workspace.lexicon if entry.example and is_unseen(entry.example)})
    pairs = [pair for text in unseen for pair in zip(workspace.vocalize(bare(text)).split(), text.split(), strict=True)]
    print(f"{sum(is_right(*pair) for pair in pairs) / len(pairs):.1%} of {len(pairs):,} unseen words are right")


if __name__ == "__main__":
    main()
