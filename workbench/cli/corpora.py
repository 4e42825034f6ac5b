"""What the corpus commands share: their corpus argument, and tables on standard output."""

import argparse
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from workbench.errors import WorkbenchError
from workbench.files.progress import say
from workbench.files.records import inert

if TYPE_CHECKING:
    import pandas as pd

    from workbench.corpus.profile import Profile

#: Stands for wordfreq's list where a profile is expected.
GENERAL = "wordfreq"


def add_paths_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paths", nargs="+", type=Path, metavar="PATH", help="texts, documents, gzip files or folders")


def add_workers_arguments(parser: argparse.ArgumentParser, usually: str) -> None:
    parser.add_argument("--workers", type=natural, metavar="N", help=f"processes to use; default {usually}")
    parser.add_argument("--scheduler", metavar="ADDRESS", help="run on the Dask cluster at this address")


def add_profile_argument(parser: argparse.ArgumentParser) -> None:
    help_text = f"a file that `workbench profile` wrote, or “{GENERAL}” for general frequencies"
    parser.add_argument("profile", nargs="?", metavar="PROFILE", help=help_text)


def natural(text: str) -> int:
    """An argument that is a whole number."""
    if not text.isdecimal():
        raise argparse.ArgumentTypeError(f"“{text}” is not a whole number")
    return int(text)


def named_profile(arguments: argparse.Namespace) -> "Profile":
    """The profile that ``add_profile_argument`` names."""
    from workbench.corpus.profile import general_profile, read_profile

    if not arguments.profile:
        raise WorkbenchError(f"Name a file that `workbench profile` wrote, or “{GENERAL}” for general frequencies.")
    profile = general_profile() if arguments.profile == GENERAL else read_profile(Path(arguments.profile))
    warn(profile.skipped)
    return profile.checked()


def warn(problems: Iterable[object]) -> None:
    """Say what could not be read."""
    for problem in problems:
        say(f"Left out: {problem}")


def print_rows(columns: Sequence[str], rows: Iterable[Iterable[object]]) -> None:
    """Tab-separated rows under a header."""
    print("\t".join(columns))
    for row in rows:
        print("\t".join([inert(" ".join(str(cell).split())) for cell in row]))


def print_table(table: "pd.DataFrame") -> None:
    """A table with its columns aligned, for reading."""
    print(table.to_string(index=False, na_rep="", float_format="{:.2f}".format) if len(table) else "None.")
