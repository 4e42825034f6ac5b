"""Profiles 10 and 100 million words of generated text, and measures the coverage of running text.

The text is drawn from wordfreq's Arabic words by their frequencies, with punctuation and numbers. Each profile runs
in a process of its own, whose memory is sampled together with that of its workers.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from collections import Counter
from contextlib import suppress
from pathlib import Path

import numpy as np
import psutil  # type: ignore[import-untyped,unused-ignore]

import workbench as wb
from workbench.corpus.profile import general_profile, profile_corpus
from workbench.coverage.evaluation import Coverage
from workbench.script.tokens import WORD

MILLION = 1_000_000
WORKERS = 2


class Writer:
    """Generates text, a million words at a time."""

    def __init__(self) -> None:
        counts = general_profile().counts
        self._words = np.array(list(counts), object)
        self._limits = np.cumsum(list(counts.values()))
        self._random = np.random.default_rng(0)

    def million(self) -> str:
        draws = np.sort(self._random.integers(self._limits[-1], size=MILLION))  # in order, they are found faster
        words = self._words[self._random.permutation(self._limits.searchsorted(draws, "right"))]
        words[7::11] += "،"
        words[19::20] += ".\n"
        words[50::100] += [f" {number}" for number in self._random.integers(10**7, size=MILLION // 100)]
        return " ".join(words.tolist())


def profile_apart(path: Path, millions: int) -> None:
    child = subprocess.Popen([sys.executable, __file__, "--profile", str(path)], stdout=subprocess.PIPE, text=True)
    watched, peak = psutil.Process(child.pid), 0
    while child.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, sum(process.memory_info().rss for process in (watched, *watched.children())))
        time.sleep(0.2)
    total, distinct, seconds, busy = map(float, child.communicate()[0].split())
    assert total == millions * MILLION
    print(
        f"{millions} million words, {distinct:,.0f} distinct: {total / seconds:,.0f} words/s on {WORKERS} cores "
        f"(target 1,000,000), {peak / 2**20:,.0f} MB in all processes; "
        f"{total / busy:,.0f} words a second of processor time"
    )


def coverage(text: str) -> None:
    workspace = wb.Workspace.open()
    analyzer, began = workspace.analyzer(), time.process_time()
    measured = Coverage(workspace.lexicon, analyzer, text)
    share, seconds = measured.share(), time.process_time() - began
    total, distinct = measured.profile.total, len(measured.profile.counts)
    print(
        f"Coverage of {total:,} words, {distinct:,} distinct ({share:.1%}): "
        f"{total / seconds:,.0f} words/s (target 200,000)"
    )
    measured.unknown()
    print(f"  with the queue of unknown words: {total / (time.process_time() - began):,.0f} words/s")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--millions", type=int, nargs="*", default=[10, 100], help="the sizes to profile, ascending")
    parser.add_argument("--profile", type=Path, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.profile:
        began, before = time.perf_counter(), sum(os.times()[:4])
        profile = profile_corpus(arguments.profile, workers=WORKERS)
        print(profile.total, len(profile.counts), time.perf_counter() - began, sum(os.times()[:4]) - before)
        return
    writer = Writer()
    text, began = writer.million(), time.process_time()
    Counter(WORD.findall(text))
    print(f"Peer, a Counter over the tokeniser, on one core: {MILLION / (time.process_time() - began):,.0f} words/s")
    with tempfile.TemporaryDirectory() as folder:
        path, written = Path(folder) / "corpus.txt", 0
        for millions in arguments.millions:
            with path.open("a", encoding="utf-8") as file:
                file.writelines(writer.million() for _ in range(millions - written))
            written = millions
            profile_apart(path, millions)
    coverage(text)
    coverage(" ".join([writer.million() for _ in range(5)]))


if __name__ == "__main__":
    main()
