"""Accuracy and speed of suggestions on the workspace's own lexicon. ``--fit`` first fits the weights anew.

The cases are the lemmas whose plurals wordfreq has seen, and the right answer is one of those plurals, drawn by its
frequency. A lemma is never its own precedent. The weights are fitted on half of the cases and measured on the other.
"""

import argparse
import random
import time
import zlib
from collections import Counter, defaultdict
from statistics import median
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from wordfreq import get_frequency_dict

import workbench as wb
from workbench.encoding.analogy.evidence import FEATURES, WEIGHTS_FILE, fitted_weights, gather
from workbench.encoding.analogy.precedents import Precedents
from workbench.encoding.suggest import Suggester
from workbench.files.table import write_table
from workbench.inflection.nouns.engine import Nouns
from workbench.lexicon.entry import Entry
from workbench.script.normalize import bare

#: Occurrences of a lemma's plurals, with the article, per billion words.
COMMON = 100
MEASURED = 2000
STEPS = 12_000


class Case(NamedTuple):
    lemma: str
    gender: str
    human: bool
    #: The chance of each plural.
    plurals: dict[str, float]


def cases_of(entries: list[Entry], nouns: Nouns) -> tuple[list[Case], list[Case]]:
    """The cases to fit on and those to measure on. A lemma with a plural in ـُون counts as human."""
    written = get_frequency_dict("ar")
    by_lemma: dict[str, list[Entry]] = defaultdict(list)
    for entry in entries:
        if entry.pos == "N" and not entry.status and not {"pl", "coll", "listed"} & set(entry.code.split("-")):
            by_lemma[entry.lemma].append(entry)
    halves: tuple[list[Case], list[Case]] = [], []
    for lemma, own in sorted(by_lemma.items()):
        counts = {}
        for entry in own:
            code = nouns.parse(entry.code)
            for place, plural in enumerate(nouns.plurals_of(lemma, entry.code, entry.stems)):
                word = "ال" + bare(plural)
                count = 1e9 * (written.get(word, 0) + word.endswith("ون") * written.get(word[:-2] + "ين", 0))
                if place == 0 and entry.plural_frequency is not None:
                    # The written word may be another's, which the entry's own estimate allows for.
                    counts[plural] = min(count, entry.plural_frequency)
                elif code.gender != "g" or not word.endswith("ات"):
                    counts[plural] = count
        total = sum(counts.values())
        if total >= COMMON:
            humanness = {entry.human for entry in own}
            human = "yes" in humanness or ("no" not in humanness and any("-uwn" in entry.code for entry in own))
            gender = nouns.parse(own[0].code).gender.replace("g", "m")
            chances = {plural: count / total for plural, count in counts.items()}
            halves[zlib.crc32(bare(lemma).encode()) % 2].append(Case(lemma, gender, human, chances))
    return halves


def fit(entries: list[Entry], nouns: Nouns, cases: list[Case]) -> NDArray[np.float32]:
    """The weights under which the right plurals are likeliest, by stochastic gradient ascent (AdaGrad)."""
    known, chance = Precedents(), random.Random(0)
    known.learn(entries)
    weights = np.zeros(len(FEATURES), np.float32)
    squares, mean = np.full_like(weights, 1e-2), np.zeros_like(weights)
    for step in range(STEPS):
        case = chance.choice(cases)
        told = chance.random() < 0.8
        evidence = gather(known, nouns, case.lemma, case.gender if told else None, case.human if told else None)
        right = np.array([case.plurals.get(choice.plural, 0) for choice in evidence.choices])
        votes = evidence.votes(weights)
        scores = np.bincount(evidence.votes_for, votes, len(right))
        right *= scores > 1e-12
        pull = votes * ((right / np.maximum(scores, 1e-12))[evidence.votes_for] - right.sum())
        gradient = np.einsum("fp,p->f", evidence.features, pull.astype(np.float32)) - 1e-4 * weights
        squares += gradient**2
        weights += 0.3 * gradient / np.sqrt(squares)
        mean += weights * (step >= STEPS // 2) / (STEPS // 2)
    return mean


def commonest_by_pattern(entries: list[Entry], nouns: Nouns, cases: list[Case]) -> list[list[str]]:
    """A baseline: the classes of all other lemmas with the same vowelled pattern, commonest first."""
    known = Precedents()
    known.learn(entries)
    answers = []
    for case in cases:
        evidence = gather(known, nouns, case.lemma, case.gender, None)
        alike = evidence.features[FEATURES.index("same pattern")] > 0
        ranked = Counter(evidence.votes_for[alike].tolist()).most_common(5)
        answers.append([evidence.choices[place].plural for place, _ in ranked])
    return answers


def right(cases: list[Case], answers: list[list[str]], top: int) -> float:
    chances = (
        case.plurals.get(plural, 0) for case, given in zip(cases, answers, strict=True) for plural in given[:top]
    )
    return 100 * sum(chances) / len(cases)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--fit", action="store_true", help=f"write {WEIGHTS_FILE.name}")
    arguments = parser.parse_args()
    lexicon = wb.Workspace.open().lexicon
    entries, nouns = list(lexicon.entries()), lexicon.taxonomy.nouns
    training, cases = cases_of(entries, nouns)
    cases = random.Random(0).sample(cases, min(MEASURED, len(cases)))
    print(f"{len(entries):,} entries; {len(training):,} cases to fit on, {len(cases):,} measured")
    if arguments.fit:
        weights = zip(FEATURES, fit(entries, nouns, training), strict=True)
        write_table(WEIGHTS_FILE, ["feature", "weight"], [{"feature": f, "weight": f"{w:.2f}"} for f, w in weights])
        fitted_weights.cache_clear()

    suggester, start = Suggester(lexicon), time.process_time()
    suggester.suggest("كِتَاب")
    ready = time.process_time() - start
    answers, times = [], []
    for case in cases:
        start = time.process_time()
        answers.append([found.plural for found in suggester.suggest(case.lemma, case.gender, case.human)])
        times.append(time.process_time() - start)
    baseline = commonest_by_pattern(entries, nouns, cases)
    for top, target in (1, 68), (5, 90):
        print(f"top {top}: {right(cases, answers, top):.1f} target {target} baseline {right(cases, baseline, top):.1f}")
    print(f"first suggestion: {ready:.2f} s; later ones: median {1000 * median(times):.1f} ms")


if __name__ == "__main__":
    main()
