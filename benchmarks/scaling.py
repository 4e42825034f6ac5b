"""Shows that ten times the lexicon, or ten times the text, costs at most ten times the time and memory."""

import random
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from first_use import measure
from wordfreq import get_frequency_dict

import workbench as wb
from workbench.files.table import write_table
from workbench.lexicon.rows import COLUMNS, row_from_entry

#: Letters that no affix interacts with, so that exchanging them makes new words of the same classes.
PLAIN = "بجحخعغفقكشر"
WORDS = 200_000


def multiplied(entries: list[wb.Entry], times: int) -> Iterator[wb.Entry]:
    for turn in range(times):
        exchange = str.maketrans(PLAIN, PLAIN[turn:] + PLAIN[:turn])
        yield from (replace(e, lemma=e.lemma.translate(exchange), stems=e.stems.translate(exchange)) for e in entries)


def compare(what: str, small: tuple[float, float], large: tuple[float, float]) -> None:
    print(
        f"{what}: {small[0]:.1f} s and {small[1]:,.0f} MB; at ten times {large[0]:.1f} s and {large[1]:,.0f} MB: "
        f"{large[0] / small[0]:.1f} and {large[1] / small[1]:.1f} times (target: at most 10)"
    )


def main() -> None:
    workspace = wb.Workspace.open()
    workspace.analyzer()
    workbench = sys.executable, "-m", "workbench"
    shares = get_frequency_dict("ar")
    with tempfile.TemporaryDirectory() as name:
        compiling, analysing = [], []
        for times in 1, 10:
            folder = wb.Workspace.open(Path(name) / str(times)).path
            (folder / "workbench.toml").write_text("format = 1\nimport_dictionaries = false\n", encoding="utf-8")
            entries = {entry.key: entry for entry in multiplied(workspace.lexicon.entries(), times)}
            write_table(folder / "lexicon" / "entries.csv", COLUMNS, map(row_from_entry, entries.values()))
            print(f"{len(entries):,} entries")
            compiling.append(measure(*workbench, "compile", "-w", folder))
            words = random.Random(0).choices(list(shares), list(shares.values()), k=WORDS * times)
            (folder / "text").write_text("\n".join(words), encoding="utf-8")
            analysing.append(measure(*workbench, "analyze", "--best", "-w", workspace.path, folder / "text"))
        compare("checking and compiling a lexicon of the user's own", *compiling)
        compare(f"analysing {WORDS:,} words", *analysing)


if __name__ == "__main__":
    main()
