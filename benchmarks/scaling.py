"""Shows that ten times the lexicon, or ten times the text, costs at most ten times the time and memory."""

import argparse
import random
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


def measure(*command: str | Path) -> tuple[float, float]:
    """From a small process of its own, since a child's peak memory is never reported as less than its parent's."""
    program = "import sys; sys.path.append(sys.argv[1]); import first_use; print(*first_use.measure(*sys.argv[2:]))"
    printed = subprocess.check_output([sys.executable, "-c", program, Path(__file__).parent, *command])
    seconds, megabytes = printed.split()
    return float(seconds), float(megabytes)


def compare(what: str, small: tuple[float, float], large: tuple[float, float]) -> None:
    print(
        f"{what}: {small[0]:.1f} s and {small[1]:,.0f} MB; at ten times {large[0]:.1f} s and {large[1]:,.0f} MB: "
        f"{large[0] / small[0]:.1f} and {large[1] / small[1]:.1f} times (target: at most 10)"
    )


def compiling(folder: Path, entries: list[wb.Entry]) -> tuple[float, float]:
    """The entries are the user's own, over the small core of the shipped ones."""
    write_setting(wb.Workspace.open(folder).path, "import_dictionaries", False)
    write_table(folder / "lexicon" / "entries.csv", COLUMNS, map(row_from_entry, entries))
    return measure(*WORKBENCH, "compile", "-w", folder)


def analysing(workspace: Path, text: Path, size: int) -> tuple[float, float]:
    shares = get_frequency_dict("ar")
    words = random.Random(0).choices(list(shares), list(shares.values()), k=size)
    text.write_text("\n".join(words), encoding="utf-8")
    return measure(*WORKBENCH, "analyze", "--best", "-w", workspace, text)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--entries", type=int, help="the size of the smaller lexicon; default all shipped entries")
    parser.add_argument("--words", type=int, default=200_000, help="the size of the smaller text")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        workspace = wb.Workspace.open(folder / "default")
        workspace.analyzer()
        shipped = workspace.lexicon.entries()
        entries = random.Random(0).sample(shipped, min(arguments.entries or len(shipped), len(shipped)))
        compiled = [compiling(folder / str(times), multiplied(entries, times)) for times in (1, 10)]
        compare(f"checking and compiling {len(entries):,} entries of the user's own", *compiled)
        analysed = [analysing(workspace.path, folder / "text.txt", arguments.words * times) for times in (1, 10)]
        compare(f"analysing {arguments.words:,} words", *analysed)


if __name__ == "__main__":
    main()
