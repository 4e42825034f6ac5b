"""Predicts the features that entries lack from their distributions, after section 3.2.2 of AraComLex."""

import warnings
from collections import Counter, defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from importlib import import_module
from math import nan
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from workbench.acquisition import labels
from workbench.acquisition.distribution import Distributions
from workbench.acquisition.usage import THRESHOLD
from workbench.corpus.profile import Profile
from workbench.errors import WorkbenchError
from workbench.files.table import read_table
from workbench.language import joined, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.review import ReviewItem, prediction
from workbench.lexicon.store import Lexicon
from workbench.results import messages
from workbench.script.normalize import bare

TRAINING_SHARE = 0.66
#: Predictions less sure than this are not proposed.
LEAST_CONFIDENCE = 0.8

_FEWEST_LABELS = 50
#: A feature is predicted only if its F beats the baseline by this much.
_LEAST_GAIN = 0.01
_MEASURES = ("precision", "recall", "F")


class _Sample(NamedTuple):
    """The attested entries of one kind, the commonest first, with a row of the matrix for each."""

    entries: list[Entry]
    matrix: NDArray[np.float64]
    occurrences: NDArray[np.float64]


class _Trial(NamedTuple):
    """A trained classifier with its precision, recall and F, and the baseline's. Too few labels give no model."""

    labelled: dict[int, labels.Labelled]
    model: Any = None
    scores: Sequence[float] = (nan,) * 3
    baseline: Sequence[float] = (nan,) * 3


class FeaturePredictor:
    """Learns from the entries in use whose lemmas occur at least ``THRESHOLD`` times in a profile."""

    def __init__(self, lexicon: Lexicon, profile: Profile) -> None:
        _sklearn("neural_network")
        self._lexicon, self._own = lexicon, {entry.key for entry in lexicon.own()[0]}
        distributions = Distributions(lexicon.taxonomy, profile)
        self._trials: dict[str, _Trial] = {}
        self._samples = {}
        for verbs, kinds in (False, ("N", "A")), (True, ("V",)):
            entries = [entry for entry in lexicon if entry.pos in kinds and entry.status != "obsolete"]
            matrix, totals = distributions.matrix(entries)
            kept = [place for place in np.argsort(-totals, kind="stable") if totals[place] >= THRESHOLD]
            self._samples[verbs] = _Sample([entries[place] for place in kept], matrix[kept], totals[kept])

    def evaluate(self) -> pd.DataFrame:
        """Weighted precision, recall and F on a 66/34 split, beside the majority baseline and the paper's Table 3."""
        published = {row["feature"]: row for row in read_table(Path(__file__).with_name("published.csv")).rows}
        rows: list[list[Any]] = []
        for feature in labels.FEATURES:
            labelled, model, scores, baseline = self._trial(feature)
            by = joined(sorted({label.by for label in labelled.values()})) if model else tr("too few")
            values = len({label.value for label in labelled.values()})
            paper = (float(published[feature][measure]) for measure in _MEASURES)
            rows.append([feature, by, len(labelled), values, *scores, *baseline, *paper])
        measures = [f"{whose}{measure}" for whose in ("", "baseline ", "paper ") for measure in _MEASURES]
        table = pd.DataFrame(rows, columns=["feature", "labels", "lemmas", "values", *measures])
        return table.assign(labels=messages(row[1] for row in rows))

    def proposals(self, least_confidence: float = LEAST_CONFIDENCE) -> list[ReviewItem]:
        """One item for each entry that lacks features which can be predicted, the commonest lemma first."""
        found: dict[tuple[bool, int], dict[str, tuple[str, float]]] = defaultdict(dict)
        for feature, verbs in labels.FEATURES.items():
            sample, (_, model, scores, baseline) = self._samples[verbs], self._trial(feature)
            lacking = [
                p for p, entry in enumerate(sample.entries) if labels.lacks(entry, feature, own=entry.key in self._own)
            ]
            if lacking and scores[-1] >= baseline[-1] + _LEAST_GAIN:
                for place, chances in zip(lacking, model.predict_proba(sample.matrix[lacking]), strict=True):
                    if chances.max() >= least_confidence:
                        found[verbs, place][feature] = str(model.classes_[chances.argmax()]), float(chances.max())
        order = sorted(found, key=lambda at: -self._samples[at[0]].occurrences[at[1]])
        items = (self._item(self._samples[verbs], place, found[verbs, place]) for verbs, place in order)
        return [item for item in items if item]

    def _trial(self, feature: str) -> _Trial:
        if feature not in self._trials:
            self._trials[feature] = _train_and_test(self._samples[labels.FEATURES[feature]], self._labelled(feature))
        return self._trials[feature]

    def _labelled(self, feature: str) -> dict[int, labels.Labelled]:
        """The label of each lemma, by its place in the sample. A noun counts once, however many plurals it has."""
        first: dict[str, tuple[int, labels.Labelled]] = {}
        for place, entry in enumerate(self._samples[labels.FEATURES[feature]].entries):
            if label := labels.label_of(entry, feature, own=entry.key in self._own):
                first.setdefault(entry.lemma, (place, label))
        return dict(first.values())

    def _item(self, sample: _Sample, place: int, predicted: dict[str, tuple[str, float]]) -> ReviewItem | None:
        entry, changes = sample.entries[place], {}
        for feature, (value, _) in predicted.items():
            if feature == "passive":
                changes[feature] = value.replace("no", "impersonal")  # even an intransitive verb has one
            elif feature in ("class", "pos"):
                with suppress(WorkbenchError):
                    changes |= self._recoded(replace(entry, code=changes.get("code", entry.code)), feature, value)
            else:
                changes[feature] = value
        if not changes:
            return None
        shown = ", ".join(f"{feature} {value} ({chance:.0%})" for feature, (value, chance) in predicted.items())
        evidence = f"{shown}; from {sample.occurrences[place]:,.0f} occurrences of its possible forms"
        return prediction(entry, changes, evidence, min(chance for _, chance in predicted.values()))

    def _recoded(self, entry: Entry, feature: str, value: str) -> dict[str, str]:
        nouns = self._lexicon.taxonomy.nouns
        if feature == "pos":
            code = str(entry.noun_code._replace(pos=value))
        else:
            code = labels.with_class(nouns, entry.code, value)
        code = str(nouns.complete(entry.lemma, code))
        return {} if code == entry.code or self._lexicon.get((entry.lemma, code)) else {"code": code}


def _train_and_test(sample: _Sample, labelled: dict[int, labels.Labelled]) -> _Trial:
    """Lemmas with the same letters have the same distribution, so they fall on the same side of the split."""
    if not _suffices(labelled):
        return _Trial(labelled)
    spelling = {place: bare(sample.entries[place].lemma) for place in labelled}
    shuffled = np.random.default_rng(0).permutation(sorted(set(spelling.values())))
    training = set(shuffled[: round(TRAINING_SHARE * len(shuffled))])
    train = {place: label.value for place, label in labelled.items() if spelling[place] in training}
    test = {place: label.value for place, label in labelled.items() if place not in train}
    model, right = _fit(sample.matrix[list(train)], list(train.values())), list(test.values())
    majority = [Counter(train.values()).most_common(1)[0][0]] * len(test)
    return _Trial(labelled, model, _scores(right, model.predict(sample.matrix[list(test)])), _scores(right, majority))


def _suffices(labelled: dict[int, labels.Labelled]) -> bool:
    return len(labelled) >= _FEWEST_LABELS and len({label.value for label in labelled.values()}) > 1


def _sklearn(module: str) -> Any:
    try:
        return import_module(f"sklearn.{module}")
    except ImportError as error:
        raise WorkbenchError(
            tr('Predicting features needs scikit-learn: pip install "prim-workbench[learn]"')
        ) from error


def _fit(matrix: NDArray[np.float64], values: list[str]) -> Any:
    """A multilayer perceptron, as in the paper."""
    rounds = min(200, max(20, 200_000 // len(values)))
    perceptron = _sklearn("neural_network").MLPClassifier(
        (48,), alpha=1.0, max_iter=rounds, learning_rate_init=0.003, random_state=0
    )
    model = _sklearn("pipeline").make_pipeline(_sklearn("preprocessing").StandardScaler(), perceptron)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", _sklearn("exceptions").ConvergenceWarning)  # it is stopped early on purpose
        return model.fit(matrix, values)


def _scores(right: list[str], guessed: list[str]) -> list[float]:
    measure = _sklearn("metrics").precision_recall_fscore_support
    return list(map(float, measure(right, guessed, average="weighted", zero_division=0)[:3]))
