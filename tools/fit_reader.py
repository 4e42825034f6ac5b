"""Fits the reader's weights to vowelled sentences, and writes them into the sentence tables of classes/.

    python -m tools.fit_reader

The sentences are the lexicon's examples and those of tools/sentences/, all model-written. A part of each kind is left
out, and the share of its words that are read right is printed at the end. It takes about ten minutes.

The search that finds each sentence's likely readings uses the weights as they are, so a second run gives slightly
other ones. A correction has a price that grows with its size, so a row keeps its stated
level unless many sentences speak against it.
"""

import csv
import re
import zlib
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from sklearn.feature_extraction import DictVectorizer
from sklearn.linear_model import LogisticRegression

import workbench as wb
from tools.lattices import Feature, best_weights
from tools.reader_features import ALL_STYLES, ReaderLattices, is_right
from workbench.context import name_letters
from workbench.context.grammar import Grammar, fitted_column
from workbench.context.lemmas import KEY
from workbench.context.styles import ANY_SENTENCE, CLASSICAL, MODERN, SHORT, STYLES, Style
from workbench.files.table import read_table
from workbench.gc_pause import gc_paused
from workbench.resources import SHIPPED
from workbench.script.normalize import bare, normalize
from workbench.script.tokens import WORD

CLASSES, SENTENCES = SHIPPED / "classes", Path(__file__).parent / "sentences"
#: Of the lines of a file, one run of so many in every ten is left out. Neighbouring lines share their words.
RUN = 30
#: Real classical text is more varied than ours, so a sentence is taken for classical on rather little evidence.
CLASSICAL_WEIGHT = 4.0
#: The price of a correction's square, by table. A lemma's weight in one style costs more, since it says more of our
#: choice of topics than of the language.
PRICES = {
    "sentence_links": 30.0,
    "sentence_rules": 20.0,
    "sentence_cues": 15.0,
    "sentence_styles": 8.0,
    "sentence_lemmas": 10.0,
}
STYLE_OF_LEMMA_PRICE = 16.0
#: Our sentences are not real text, so only this share of a correction is written. For lemmas it is one share.
TRUST, LEMMA_TRUST = {SHORT: 1.0, MODERN: 0.6, CLASSICAL: 0.7}, 0.85
#: The columns of sentence_styles.csv that are written. Real text has more foreign names than ours, so ``stranger`` is
#: set by hand, and so is ``temperature``, which changes no reading.
FITTED_STYLE_WEIGHTS = ("frequency", "stem", "ending", "distance")
#: A lemma's weight that is smaller than this is not written.
LEAST = 0.2

Weights = dict[Feature, float]


class Sentence(NamedTuple):
    text: str
    #: The name of its file, or "examples".
    kind: str
    unseen: bool


def sentences(workspace: wb.Workspace) -> Iterator[Sentence]:
    """Every other example loses its full stop, as the sentences of a blackboard do."""
    for number, example in enumerate(sorted({entry.example for entry in workspace.lexicon if entry.example})):
        unseen = zlib.crc32(example.encode()) % 5 == 0
        yield Sentence(example.removesuffix(".") if number % 2 else example, "examples", unseen)
    for path in sorted(SENTENCES.glob("*.txt")):
        for number, line in enumerate(path.read_text("utf-8").splitlines()):
            yield Sentence(normalize(line), path.stem, number // RUN % 10 == 9)


def _save(name: str, columns: Iterable[str], rows: Iterable[dict[str, str]]) -> None:
    with (CLASSES / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(columns), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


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
    _save("name_letters", ["letter", *name_letters.COLUMNS], rows)


def fit_classical_words(workspace: wb.Workspace, taught: list[Sentence]) -> None:
    """Write classical_words.csv: the lemmas that tell the classical sentences from the others."""
    analyze, words = workspace.analyzer().analyze, [WORD.findall(bare(each.text)) for each in taught]
    lemmas = {word: first.lemma for word in set().union(*words) for first in analyze(word)[:1]}
    vectorizer = DictVectorizer()
    matrix = vectorizer.fit_transform([{lemmas[word]: 1 for word in own if word in lemmas} for own in words])
    model = LogisticRegression(C=2.0, class_weight={True: CLASSICAL_WEIGHT}, max_iter=300)
    model.fit(matrix, [each.kind == CLASSICAL for each in taught])
    weights = [(ANY_SENTENCE, model.intercept_[0]), *zip(vectorizer.feature_names_, model.coef_[0], strict=True)]
    rows = ({"word": word, "weight": f"{weight:.1f}"} for word, weight in weights if abs(weight) >= 0.4)
    _save("classical_words", ["word", "weight"], rows)


def add_lattices(lattices: ReaderLattices, workspace: wb.Workspace, taught: Iterable[Sentence]) -> None:
    reader = workspace.sentence_reader
    read = reader.new_pass()
    for sentence in taught:
        true = iter(WORD.findall(sentence.text))
        for passage in reader.passages(bare(sentence.text)):
            spelled = {unit: next(true) for unit in passage.units if unit.sort == "word"}
            if spelled:
                stretch = read.stretch(passage)
                lattices.add(passage, stretch, [spelled.get(unit, "") for unit in stretch.units])


def price(feature: Feature) -> float:
    table, _, condition = feature
    return STYLE_OF_LEMMA_PRICE if table == "sentence_lemmas" and condition in STYLES else PRICES[table]


def least(feature: Feature) -> float:
    return LEAST if feature[0] == "sentence_lemmas" else 0.0


def _allowed(grammar: Grammar, table: str, row: int, correction: float) -> float:
    """A tendency or a cue may lose its force, but not turn into its opposite. A firm rule keeps most of its force."""
    if table == "sentence_rules":
        cost = grammar.stated.costs[row]
        return max(correction, -cost / 4 if "always" in grammar.rules[row].strength else 0.1 - cost)
    stated = grammar.stated.cues.all[row].weight if table == "sentence_cues" else 0.0
    if stated > 0:
        return max(correction, -stated)
    return min(correction, -stated) if stated < 0 else correction


def write_corrections(grammar: Grammar, weights: Weights) -> None:
    for name in "sentence_links", "sentence_rules", "sentence_cues":
        table = read_table(CLASSES / f"{name}.csv")
        for place, row in enumerate(table.rows):
            for style in STYLES:
                correction = weights.get((name, place, ALL_STYLES), 0.0) + weights.get((name, place, style), 0.0)
                row[fitted_column(style)] = str(
                    round(_allowed(grammar, name, place, TRUST[style] * correction), 1) or ""
                )
        _save(name, table.columns, table.rows)


def write_styles(weights: Weights) -> None:
    table = read_table(CLASSES / "sentence_styles.csv")
    for row in table.rows:
        for name in FITTED_STYLE_WEIGHTS:
            correction = TRUST[row["style"]] * weights.get(("sentence_styles", name, row["style"]), 0.0)
            row[name] = f"{max(Style._field_defaults[name] + correction, 0):.2f}"
    _save("sentence_styles", table.columns, table.rows)


def write_lemmas(weights: Weights) -> None:
    items: dict[Hashable, list[str]] = defaultdict(list)
    for (table, key, condition), weight in weights.items():
        if table == "sentence_lemmas" and (rounded := round(LEMMA_TRUST * weight, 1)):
            items[key].append(f"{condition}={rounded}")
    columns = [*KEY, "weights"]
    rows = sorted((*key, " ".join(sorted(own))) for key, own in items.items() if isinstance(key, tuple))
    _save("sentence_lemmas", columns, [dict(zip(columns, row, strict=True)) for row in rows])


def report(workspace: wb.Workspace, unseen: Iterable[Sentence]) -> None:
    """Foreign names, which the sentences leave without marks, are not counted."""
    right: dict[str, list[bool]] = defaultdict(list)
    for text, kind, _ in unseen:
        for token, true in zip(workspace.read(bare(text)), WORD.findall(text), strict=True):
            if bare(true) != true:
                known = token.analyses and "unknown" not in token.traits
                right[kind].append(bool(known) and is_right(token.analyses[0].vocalized, true))
    for kind, own in right.items():
        print(f"{kind}: {sum(own) / len(own):.1%} of {len(own):,} unseen words are right")


@gc_paused()
def main() -> None:
    workspace = wb.Workspace.open()
    found = list(sentences(workspace))
    taught = [each for each in found if not each.unseen]
    count_name_letters(workspace)
    fit_classical_words(workspace, taught)
    lattices = ReaderLattices()
    add_lattices(lattices, workspace, taught)
    weights = best_weights(lattices, price, least)
    write_corrections(workspace.sentence_reader.grammar, weights)
    write_styles(weights)
    write_lemmas(weights)
    report(workspace, [each for each in found if each.unseen])


if __name__ == "__main__":
    main()
