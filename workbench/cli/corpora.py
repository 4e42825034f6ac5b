"""What the corpus commands share: their arguments for a corpus, a profile and workers."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from workbench.cli.common import natural
from workbench.cli.output import warn
from workbench.errors import WorkbenchError

if TYPE_CHECKING:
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


def named_profile(arguments: argparse.Namespace) -> "Profile":
    """The profile that ``add_profile_argument`` names."""
    from workbench.corpus.profile import general_profile, read_profile

    if not arguments.profile:
        raise WorkbenchError(f"Name a file that `workbench profile` wrote, or “{GENERAL}” for general frequencies.")
    profile = general_profile() if arguments.profile == GENERAL else read_profile(Path(arguments.profile))
    warn(profile.skipped)
    return profile.checked()
