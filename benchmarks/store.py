"""Times a commit together with its analysis when the user has 10,000 entries, beside pandas saving her file."""

import shutil
import tempfile
import time
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path
from statistics import median, quantiles

import pandas as pd
from scaling import multiplied

import workbench as wb
from workbench.files.table import write_table
from workbench.lexicon.rows import COLUMNS, row_from_entry

#: There are enough turns to fill the analyser's layer of recent changes.
OWN, TURNS = 10_000, 200


def report(what: str, actions: Iterable[Callable[[], object]]) -> None:
    clock, processor = [], []
    for action in actions:
        began, worked = time.perf_counter(), time.process_time()
        action()
        clock.append(1000 * (time.perf_counter() - began))
        processor.append(1000 * (time.process_time() - worked))
    print(
        f"{what}: {median(clock):.0f} ms in the median ({median(processor):.0f} of processor time), "
        f"95% within {quantiles(clock, n=20, method='inclusive')[-1]:.0f}, at most {max(clock):.0f}"
    )


def invented(workspace: wb.Workspace) -> list[wb.Entry]:
    """Nouns, verbs and other words that the lexicon lacks, and that fit their codes.

    Each has a lemma of its own, since the analyser gives a form that two entries share under only one of them.
    """
    found, taxonomy, lemmas = [], workspace.taxonomy, {entry.lemma for entry in workspace.lexicon}
    for entry in multiplied(workspace.lexicon.entries()[::8], 3):
        try:
            standard = entry.paradigm(taxonomy).lemma == entry.lemma
        except wb.WorkbenchError:
            continue
        if standard and entry.lemma not in lemmas:
            found.append(replace(entry, root="", pattern="", base="", relation=""))
            lemmas.add(entry.lemma)
    return found


def main() -> None:
    source = wb.Workspace.open()
    source.analyzer()
    with tempfile.TemporaryDirectory() as name:
        workspace = wb.Workspace.open(Path(name) / "workspace")
        shutil.copytree(source.path / ".cache", workspace.path / ".cache", dirs_exist_ok=True)
        lexicon, entries = workspace.lexicon, invented(workspace)
        path, new = lexicon.folder / "entries.csv", entries[OWN : OWN + TURNS]
        write_table(path, COLUMNS, map(row_from_entry, entries[:OWN]))
        analyzer = workspace.analyzer()
        own, _ = lexicon.own()

        def commit(change: Callable[[], object], entry: wb.Entry, gloss: str) -> None:
            change()
            readings = analyzer.analyze(entry.paradigm(workspace.taxonomy).forms[0].text, obsolete=True)
            if not any(reading.entry.key == entry.key and reading.gloss == gloss for reading in readings):
                raise SystemExit(f"The analyser does not show the change of {entry.lemma}.")

        def peer() -> None:
            pd.read_csv(path, dtype=str).to_csv(Path(name) / "peer.csv", index=False)

        print(f"A commit and its analysis among {len(own):,} entries of the user's own (target: 100 ms)")
        report("add", [partial(commit, partial(lexicon.add, entry), entry, entry.gloss) for entry in new])
        old = [entry for entry in own[::10] if len(lexicon.by_lemma(entry.lemma)) == 1][:TURNS]
        corrections = [partial(lexicon.replace, entry, replace(entry, gloss="seen")) for entry in old]
        report("correct", [partial(commit, *pair, "seen") for pair in zip(corrections, old, strict=True)])
        report("undo", [partial(commit, lexicon.undo, entry, entry.gloss) for entry in reversed(old)])
        report("peer, pandas reading and saving the file", [peer] * 15)


if __name__ == "__main__":
    main()
