"""Shows that ten times the lexicon, or ten times the text, costs at most ten times the time and memory."""

import random
import sys
import tempfile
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


def multiplied(entries: list[wb.Entry], times: int) -> list[wb.Entry]:
    """The entries, and others made from them by exchanging letters, until there are so many times as many."""
    made, chance = {entry.key: entry for entry in entries}, random.Random(0)
    while len(made) < times * len(entries):
        exchange = str.maketrans(PLAIN, "".join(chance.sample(PLAIN, len(PLAIN))))
        for entry in entries:
            other = replace(entry, lemma=entry.lemma.translate(exchange), stems=entry.stems.translate(exchange))
            made.setdefault(other.key, other)
    return list(made.values())[: times * len(entries)]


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
            entries = multiplied(workspace.lexicon.entries(), times)
            write_table(folder / "lexicon" / "entries.csv", COLUMNS, map(row_from_entry, entries))
            print(f"{len(entries):,} entries")
            compiling.append(measure(*workbench, "compile", "-w", folder))
            words = random.Random(0).choices(list(shares), list(shares.values()), k=WORDS * times)
            (folder / "text").write_text("\n".join(words), encoding="utf-8")
            analysing.append(measure(*workbench, "analyze", "--best", "-w", workspace.path, folder / "text"))
        compare("checking and compiling a lexicon of the user's own", *compiling)
        compare(f"analysing {WORDS:,} words", *analysing)


if __name__ == "__main__":
    main()
