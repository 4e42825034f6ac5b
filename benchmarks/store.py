"""Times the store's part of a commit when the user has 10,000 entries, beside pandas saving and reading her file."""

import statistics
import tempfile
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import pandas as pd
from scaling import multiplied

import workbench as wb

OWN, TURNS = 10_000, 15


def milliseconds(actions: list[Callable[[], object]]) -> str:
    clock, processor = [], []
    for action in actions:
        began = time.perf_counter(), time.process_time()
        action()
        clock.append(time.perf_counter() - began[0])
        processor.append(time.process_time() - began[1])
    return f"{1000 * statistics.median(clock):.0f} ms ({1000 * statistics.median(processor):.0f} ms of processor time)"


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = wb.Workspace.open(name).path
        (folder / "workbench.toml").write_text("format = 1\nimport_dictionaries = false\n", encoding="utf-8")
        lexicon = wb.Workspace.open(folder).lexicon
        nouns = [entry for entry in lexicon if entry.pos == "N" and not entry.stems]
        made = multiplied(nouns, 3 + OWN // len(nouns))
        new = [entry for entry in made if not lexicon.by_lemma(entry.lemma)][: OWN + TURNS]
        own = lexicon.add(*new[:OWN])
        path = lexicon.folder / "entries.csv"

        def then_read(change: Callable[[], object]) -> Callable[[], object]:
            return lambda: (change(), lexicon.own())

        def peer() -> None:
            pd.read_csv(path, dtype=str).to_csv(folder / "peer.csv", index=False)

        print(f"{len(own):,} entries of the user's own; medians, with the next read (target, with analysis: 100 ms)")
        changes: dict[str, list[Callable[[], object]]] = {
            "add": [partial(lexicon.add, entry) for entry in new[OWN:]],
            "correct": [partial(lexicon.replace, old, replace(old, note="seen")) for old in own[:: OWN // TURNS]],
            "undo": [lexicon.undo] * TURNS,
        }
        for what, actions in changes.items():
            print(f"{what}: {milliseconds(list(map(then_read, actions)))}")
        print(f"peer, pandas reading and saving the file: {milliseconds([peer] * TURNS)}")


if __name__ == "__main__":
    main()
