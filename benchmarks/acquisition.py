"""Hides 500 frequent broken plurals and counts how many come back; then evaluates the prediction of features.

The corpus is wordfreq's list of Arabic words. Of the 1,000 commonest singular/plural pairs, every second one is hidden
for the measurement. ``--fit`` hides other pairs instead, common and rare alike, and fits the weights of the clues.
"""

import argparse
import shutil
import tempfile
import time
from collections import defaultdict
from pathlib import Path
from typing import Any

import numpy as np

import workbench as wb
from workbench.files.table import write_table
from workbench.lexicon.entry import Entry
from workbench.script.normalize import bare
from workbench.study.acquisition.features import FeaturePredictor
from workbench.study.acquisition.plurals import LEAST_SCORE, WEIGHTS_FILE, PluralFinder
from workbench.study.corpus.profile import Profile, general_profile

HIDDEN = 500
FIT_AMONG = 4000
Pair = tuple[str, str]


def frequent_pairs(workspace: wb.Workspace) -> dict[Pair, list[Entry]]:
    """The entries of each pair of spellings, the commonest plural first. Homographs are hidden together."""
    pairs = defaultdict(list)
    for entry in sorted(workspace.lexicon, key=lambda entry: (-(entry.plural_frequency or 0), entry.key)):
        if "-Fv" in entry.code:
            pair = bare(entry.lemma), bare(workspace.taxonomy.nouns.plural_of(entry.lemma, entry.code))
            if pair[0] != pair[1]:  # a corpus without vowels cannot tell أَسَد from أُسْد
                pairs[pair].append(entry)
    return pairs


def without(workspace: wb.Workspace, entries: list[Entry], folder: Path) -> wb.Workspace:
    """A scratch copy of a workspace's stock, less some entries."""
    scratch = wb.Workspace.open(folder)
    for built in "lexicon/imported", ".cache":
        shutil.copytree(workspace.path / built, folder / built, dirs_exist_ok=True)
    scratch.lexicon.remove(*filter(None, (scratch.lexicon.get(entry.key) for entry in entries)))
    return scratch


def fit(finder: PluralFinder, hidden: set[Pair]) -> None:
    """Maximise the likelihood of the right choice among each word's pairings and "no plural", by Newton's method."""
    groups = list(finder.rivals())
    pairings = [pairing for rivals in groups for pairing in rivals]
    clues = list(pairings[0].clues)
    values = np.array([[pairing.clues[clue] for clue in clues] for pairing in pairings])
    group = np.repeat(np.arange(len(groups)), [len(rivals) for rivals in groups])
    right = np.array([pairing[:2] in hidden for pairing in pairings], float)
    right /= np.maximum(np.bincount(group, right), 1)[group]
    weights: Any = np.zeros(len(clues))
    penalty = np.diag([0.0 if clue == "constant" else 2.0 for clue in clues])
    for _ in range(40):
        odds = np.exp(values @ weights)
        chance = odds / (1 + np.bincount(group, odds))[group]
        weighted = values * chance[:, None]
        means = np.stack([np.bincount(group, column) for column in weighted.T], axis=1)
        curvature = values.T @ weighted - means.T @ means + penalty
        weights += 0.5 * np.linalg.solve(curvature, values.T @ (right - chance) - penalty @ weights)
    rows = ({"clue": clue, "weight": f"{weight:.3f}"} for clue, weight in zip(clues, weights, strict=True))
    write_table(WEIGHTS_FILE, ("clue", "weight"), rows)
    print(f"Fitted {len(clues)} weights on {len(pairings):,} pairings, {right.sum():.0f} of them right.")


def measure(scratch: wb.Workspace, profile: Profile, hidden: dict[Pair, list[Entry]]) -> None:
    began = time.process_time()
    items = PluralFinder(scratch.lexicon, scratch.analyzer(), profile).proposals()
    seconds = time.process_time() - began
    pairs = [(bare(item.lemma), bare(item.other)) for item in items]
    nouns = scratch.taxonomy.nouns
    vowelled = {(e.lemma, nouns.plural_of(e.lemma, e.code)) for entries in hidden.values() for e in entries}
    print(f"{len(items):,} proposals with a score of {LEAST_SCORE} or more, in {seconds:.0f} s")
    print(f"  hidden pairs recovered: {len(hidden.keys() & pairs) / len(hidden):.1%} (target 70%)")
    print(f"  with every vowel right too: {sum(item[:2] in vowelled for item in items) / len(hidden):.1%}")
    for top in 100, 250, 500, len(pairs):
        share = np.mean([pair in hidden for pair in pairs[:top]])
        print(
            f"  precision of the top {top}: {share:.1%} (a true plural that was never in the lexicon counts as wrong)"
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--fit", action="store_true", help="rewrite the weights instead of measuring")
    fitting = parser.parse_args().fit
    workspace, profile = wb.Workspace.open(), general_profile()
    workspace.analyzer()
    pairs = list(frequent_pairs(workspace).items())
    hidden = dict(pairs[1:FIT_AMONG:4] if fitting else pairs[: 2 * HIDDEN : 2])
    with tempfile.TemporaryDirectory() as folder:
        scratch = without(workspace, [entry for entries in hidden.values() for entry in entries], Path(folder))
        if fitting:
            fit(PluralFinder(scratch.lexicon, scratch.analyzer(), profile), set(hidden))
            return
        measure(scratch, profile, hidden)
    print(FeaturePredictor(workspace.lexicon, profile).evaluate().round(2).to_string(index=False))


if __name__ == "__main__":
    main()
