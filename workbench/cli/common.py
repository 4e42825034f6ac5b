"""What the subcommands share."""

import argparse
import sys
from collections.abc import Callable, Iterator
from typing import TypeAlias

from workbench.files.text import stream_lines
from workbench.workspace import Workspace

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"


def add_command(
    commands: Commands, name: str, run: Callable[[argparse.Namespace], int | None], summary: str
) -> argparse.ArgumentParser:
    """A subcommand with the ``--workspace`` option. ``run`` may return an exit status."""
    parser = commands.add_parser(name, help=summary, description=summary[0].upper() + summary[1:] + ".")
    parser.add_argument("-w", "--workspace", metavar="FOLDER", help="the workspace to use, if not the usual one")
    parser.set_defaults(run=run)
    return parser


def open_workspace(arguments: argparse.Namespace) -> Workspace:
    return Workspace.open(arguments.workspace)


def add_text_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", nargs="?", default="-", metavar="FILE", help="a text file; standard input if omitted or -"
    )


def text_lines(arguments: argparse.Namespace) -> Iterator[str]:
    """The lines of the file that ``add_text_argument`` names."""
    return stream_lines(sys.stdin.buffer if arguments.file == "-" else arguments.file)
