"""Shows that ten times the lexicon, or ten times the text, costs at most ten times the time and memory.

An entry of the user's own is checked as well as compiled, which takes about a quarter of a millisecond and 7 kB.
Ten times all the shipped entries (--entries 51000) therefore need some minutes and 4 GB.
"""

import argparse
import random
import shutil
import subprocess
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

from wordfreq import get_frequency_dict

import workbench as wb
from workbench.files.settings import write_setting
from workbench.files.table import write_table
from workbench.lexicon.rows import COLUMNS, row_from_entry

#: Letters that no affix interacts with, so that exchanging them makes new words of the same classes.
PLAIN = "بجحخعغفقكشر"
WORKBENCH = sys.executable, "-m", "workbench"

#: Seconds, and megabytes at the peak.
Cost = tuple[float, float]


def multiplied(entries: list[wb.Entry], times: int) -> list[wb.Entry]:
    """The entries, and others made from them by exchanging letters, until there are so many times as many."""
    made, chance = {entry.key: entry for entry in entries}, random.Random(0)
    while len(made) < times * len(entries):
        exchange = str.maketrans(PLAIN, "".join(chance.sample(PLAIN, len(PLAIN))))
        for entry in entries:
            words = {name: getattr(entry, name).translate(exchange) for name in ("lemma", "stems", "root", "base")}
            other = replace(entry, **words, id="")
            made.setdefault(other.key, other)
    return list(made.values())[: times * len(entries)]


def measure(*command: str | Path) -> Cost:
    """From a small process of its own, since a child's peak memory is never reported as less than its parent's."""
    program = "import sys; sys.path.append(sys.argv[1]); import first_use; print(*first_use.measure(*sys.argv[2:]))"
    printed = subprocess.check_output([sys.executable, "-c", program, Path(__file__).parent, *command])
    seconds, megabytes = printed.split()
    return float(seconds), float(megabytes)


def compare(what: str, least: Cost, small: Cost, large: Cost) -> None:
    """Start-up is the same at any size and flatters the ratio, so that is also given without it."""
    print(what)
    for name, unit, start_up, once, tenfold in zip(("time", "memory"), ("s", "MB"), least, small, large, strict=True):
        print(
            f"  {name}: {once:,.1f} {unit}, and {tenfold:,.1f} at ten times the size: {tenfold / once:.1f} times "
            f"(target: at most 10); {(tenfold - start_up) / (once - start_up):.1f} times without the start-up"
        )


def compiled_core(folder: Path) -> Path:
    """A workspace with the small core of the shipped entries."""
    write_setting(wb.Workspace.open(folder).path, "import_dictionaries", False)
    wb.Workspace.open(folder).analyzer()
    return folder


def compiling(core: Path, entries: list[wb.Entry]) -> Cost:
    """The entries are the user's own, in a copy of a workspace."""
    folder = shutil.copytree(core, core.with_name(str(len(entries))))
    write_table(folder / "lexicon" / "entries.csv", COLUMNS, map(row_from_entry, entries))
    return measure(*WORKBENCH, "compile", "-w", folder)


def analysing(workspace: Path, text: Path, size: int) -> Cost:
    shares = get_frequency_dict("ar")
    words = random.Random(0).choices(list(shares), list(shares.values()), k=size)
    text.write_text("\n".join(words), encoding="utf-8")
    return measure(*WORKBENCH, "analyze", "--best", "-w", workspace, text)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--entries", type=int, default=10_000, help="the size of the smaller lexicon")
    parser.add_argument("--words", type=int, default=200_000, help="the size of the smaller text")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        workspace, core = wb.Workspace.open(folder / "default"), compiled_core(folder / "core")
        workspace.analyzer()
        shipped = workspace.lexicon.entries()
        sample = random.Random(0).sample(shipped, min(arguments.entries, len(shipped)))
        entries = [replace(entry, provenance="user") for entry in sample]
        compiled = [compiling(core, chosen) for chosen in (entries[:1], entries, multiplied(entries, 10))]
        compare(f"Checking and compiling {len(entries):,} entries of the user's own", *compiled)
        sizes = 1, arguments.words, 10 * arguments.words
        analysed = [analysing(workspace.path, folder / "text.txt", size) for size in sizes]
        compare(f"Analysing {arguments.words:,} words", *analysed)


if __name__ == "__main__":
    main()
