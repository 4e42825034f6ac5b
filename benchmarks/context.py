"""Words a second in context, beside the character model alone; and how time and memory grow with a sentence.

Without a FILE the text is drawn from wordfreq's words. That is harder than real text, in which the grammar rules more
out. Each reader is new, so that it has met no word before.
"""

import argparse
import time
import tracemalloc
from collections.abc import Callable
from pathlib import Path

from corpus import Writer

import workbench as wb
from workbench.context.character_model import VARIANT
from workbench.context.reader import SentenceReader
from workbench.files.text import read_text
from workbench.script.tokens import WORD

WORDS = 30_000


def report(name: str, work: Callable[[], object], words: int) -> None:
    clock, processor = time.perf_counter(), time.process_time()
    work()
    clock, processor = time.perf_counter() - clock, time.process_time() - processor
    print(f"{name:32}{words / clock:8,.0f} words/s {words / processor:8,.0f} words per processor second")


def main() -> None:
    from text2tashkeel import Diacritizer

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", nargs="?", type=Path, metavar="FILE")
    path = parser.parse_args().file
    text = read_text(path) if path else " ".join(Writer().million().split(" ")[:WORDS])
    words, workspace = len(WORD.findall(text)), wb.Workspace.open()

    def reader(model: bool) -> SentenceReader:
        new = SentenceReader(workspace.analyzer, workspace.lexicon, model=model)
        new.vocalize("في")
        return new

    both, grammar, alone = reader(True), reader(False), Diacritizer(VARIANT)
    print(f"{words:,} words")
    report("in context", lambda: both.vocalize(text), words)
    report("frequencies and grammar alone", lambda: grammar.vocalize(text), words)
    report("the character model alone", lambda: [alone(line) for line in text.splitlines()], words)
    for size in 2_000, 20_000:
        sentence = " ".join(WORD.findall(text)[:200] * (size // 200))
        report(f"one sentence of {size:,} words", lambda: both.vocalize(sentence), size)  # noqa: B023
        tracemalloc.start()
        grammar.vocalize(sentence)
        print(f"{'':32}{tracemalloc.get_traced_memory()[1] / 2**20:8.1f} MB at most")
        tracemalloc.stop()


if __name__ == "__main__":
    main()
