"""Hides 500 frequent broken plurals and counts how many come back; then evaluates the prediction of features.

The corpus is wordfreq's list of Arabic words. Of the 1,000 commonest singular/plural pairs, every second one is hidden
for the measurement. ``--fit`` hides other pairs instead, many and then few, and fits the weights of the clues on the
whole list and on random samples of it as small as users' texts. ``--text`` lists what running text gives, to be read.
"""

import argparse
import shutil
import tempfile
import time
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

import workbench as wb
from workbench.acquisition.entries import propose_entries
from workbench.acquisition.features import FeaturePredictor
from workbench.acquisition.plurals import WEIGHTS_FILE, Pairing, PluralFinder
from workbench.acquisition.queueing import DOUBTFUL, LIKELY
from workbench.corpus.profile import Profile, general_profile, profile_corpus
from workbench.files.table import write_table
from workbench.lexicon.entry import Entry
from workbench.script.normalize import bare

HIDDEN = 500
FIT_AMONG = 4000
#: The running words of each sample.
SAMPLES = (3_000, 3_000, 10_000, 10_000, 30_000, 100_000, 500_000)
Pair = tuple[str, str]


def frequent_pairs(workspace: wb.Workspace) -> dict[Pair, list[Entry]]:
    """The entries of each pair of spellings, the commonest plural first. Homographs are hidden together."""
    pairs = defaultdict(list)
    for entry in sorted(workspace.lexicon, key=lambda entry: (-(entry.plural_frequency or 0), entry.key)):
        if entry.has_broken_plural:
            pair = bare(entry.lemma), bare(workspace.taxonomy.nouns.plural_of(entry.lemma, entry.code))
            if pair[0] != pair[1]:  # a corpus without vowels cannot tell أَسَد from أُسْد
                pairs[pair].append(entry)
    return pairs


def without(workspace: wb.Workspace, hidden: dict[Pair, list[Entry]], folder: Path) -> wb.Workspace:
    """A scratch copy of a workspace's stock, less some entries."""
    scratch = wb.Workspace.open(folder)
    shutil.copytree(workspace.path / ".cache", folder / ".cache", dirs_exist_ok=True)
    scratch.lexicon.remove(
        *filter(None, (scratch.lexicon.get(entry.key) for entries in hidden.values() for entry in entries))
    )
    return scratch


def corpora(profile: Profile) -> Iterator[Profile]:
    """The whole list, and texts drawn from it."""
    yield profile
    random, shares = np.random.default_rng(0), np.array(list(profile.counts.values())) / profile.total
    for size in SAMPLES:
        counts = random.multinomial(size, shares).tolist()
        yield Profile({word: count for word, count in zip(profile.counts, counts, strict=True) if count})


def examples(workspace: wb.Workspace, profile: Profile) -> Iterator[tuple[list[Pairing], set[Pair]]]:
    """Each word's pairings, with the pairs that were hidden."""
    pairs = list(frequent_pairs(workspace).items())[:FIT_AMONG]
    for hidden in dict(pairs[1::4]), dict(pairs[3::80]):
        with tempfile.TemporaryDirectory() as folder:
            scratch, right = without(workspace, hidden, Path(folder)), set(hidden)
            for corpus in corpora(profile):
                finder = PluralFinder(scratch.lexicon, scratch.analyzer(), corpus)
                yield from ((rivals, right) for rivals in finder.rivals())


def fit(seen: list[tuple[list[Pairing], set[Pair]]]) -> None:
    """Maximise the likelihood of the right choice among each word's pairings and "no plural", by Newton's method."""
    groups = [rivals for rivals, _ in seen]
    pairings = [pairing for rivals in groups for pairing in rivals]
    clues = list(pairings[0].clues)
    values = np.array([[pairing.clues[clue] for clue in clues] for pairing in pairings])
    group = np.repeat(np.arange(len(groups)), [len(rivals) for rivals in groups])
    right = np.array([pairing[:2] in hidden for rivals, hidden in seen for pairing in rivals], float)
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
    every = PluralFinder(scratch.lexicon, scratch.analyzer(), profile).proposals(DOUBTFUL)
    items = [item for item in every if item.score >= LIKELY]
    seconds = time.process_time() - began
    pairs = [(bare(item.lemma), bare(item.other)) for item in items]
    nouns = scratch.taxonomy.nouns
    vowelled = {(e.lemma, nouns.plural_of(e.lemma, e.code)) for entries in hidden.values() for e in entries}
    print(f"{len(items):,} proposals with a score of {LIKELY} or more, in {seconds:.0f} s")
    print(f"  hidden pairs recovered: {len(hidden.keys() & pairs) / len(hidden):.1%} (target 60%)")
    print(f"  with every vowel right too: {sum(item[:2] in vowelled for item in items) / len(hidden):.1%}")
    print("  share right, by score (a true plural that was never in the lexicon counts as wrong):")
    for low, high in (DOUBTFUL, 0.3), (0.3, LIKELY), (LIKELY, 0.8), (0.8, 0.95), (0.95, 1.01), (LIKELY, 1.01):
        right = [(bare(item.lemma), bare(item.other)) in hidden for item in every if low <= item.score < high]
        print(f"    {low:.2f} to {min(high, 1):.2f}: {sum(right)} of {len(right)}")


def show(workspace: wb.Workspace, texts: list[Path]) -> None:
    profile, lexicon, analyzer = profile_corpus(texts), workspace.lexicon, workspace.analyzer()
    print(profile.describe())
    plurals = PluralFinder(lexicon, analyzer, profile).proposals()
    for item in *plurals, *propose_entries(lexicon, analyzer, profile, 500, text=texts):
        print(item.score, item.lemma, item.other, item.code, item.evidence, sep="\t")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--fit", action="store_true", help="rewrite the weights instead of measuring")
    parser.add_argument("--text", nargs="+", type=Path, help="list the proposals for these files instead")
    arguments, workspace = parser.parse_args(), wb.Workspace.open()
    workspace.analyzer()
    if arguments.text:
        show(workspace, arguments.text)
    elif arguments.fit:
        fit(list(examples(workspace, general_profile())))
    else:
        hidden, profile = dict(list(frequent_pairs(workspace).items())[: 2 * HIDDEN : 2]), general_profile()
        with tempfile.TemporaryDirectory() as folder:
            measure(without(workspace, hidden, Path(folder)), profile, hidden)
        print(FeaturePredictor(workspace.lexicon, profile).evaluate().round(2).to_string(index=False))


if __name__ == "__main__":
    main()
