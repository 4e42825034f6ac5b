"""What every subcommand needs: its parser, its workspace, and the text that it is given."""

import argparse
import sys
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from pathlib import Path
from typing import TypeAlias

from workbench.errors import FileError
from workbench.files.progress import say
from workbench.files.text import stream_lines
from workbench.workspace import Workspace

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"

_SKIPPED_SHOWN = 3


def add_command(
    commands: Commands, name: str, run: Callable[[argparse.Namespace], int | None], summary: str
) -> argparse.ArgumentParser:
    """A subcommand with the ``--workspace`` option. ``run`` may return an exit status."""
    parser = commands.add_parser(name, help=summary, description=summary[0].upper() + summary[1:] + ".")
    parser.add_argument("-w", "--workspace", metavar="FOLDER", help="the workspace to use, if not the usual one")
    parser.set_defaults(run=run)
    return parser


def natural(text: str) -> int:
    """An argument that is a whole number."""
    if not text.isdecimal():
        raise argparse.ArgumentTypeError(f"“{text}” is not a whole number")
    return int(text)


def open_workspace(arguments: argparse.Namespace) -> Workspace:
    """The workspace of a command. When the command ends, ``say_skipped`` names its unusable rows."""
    workspace = arguments.opened = Workspace.open(arguments.workspace)
    return workspace


def say_skipped(arguments: argparse.Namespace) -> None:
    """Say which rows of the user's entries and classes the command did without."""
    workspace: Workspace | None = getattr(arguments, "opened", None)
    try:
        problems = workspace.problems() if workspace else []
        if workspace:
            workspace.say_notices()
    except FileError:
        return  # the command has met the same error, or had no need of that file
    for problem in problems[:_SKIPPED_SHOWN]:
        say(f"Skipped {problem}")
    if problems:
        rows = "1 row" if len(problems) == 1 else f"{len(problems):,} rows"
        say(f"{rows} of your entries and classes could not be used. “workbench check” lists every such row.")


def check_paths(paths: Iterable[Path]) -> None:
    """Refuse a missing file or folder. Commands do so before the lexicon is compiled."""
    for path in paths:
        if not path.exists():
            raise FileError(f"Cannot read {path}: there is no file or folder of that name.")


def add_text_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", nargs="?", default="-", metavar="FILE", help="a text or a document; standard input if omitted or -"
    )


def text_lines(arguments: argparse.Namespace) -> Iterator[str]:
    """The lines of the file that ``add_text_argument`` names. A file that cannot be read is refused at once."""
    if arguments.file == "-":
        return stream_lines(sys.stdin.buffer)
    lines = stream_lines(arguments.file)
    return chain(list(islice(lines, 1)), lines)
