"""``workbench spell``"""

import argparse
import sys

from workbench.cli.common import Commands, add_command, add_text_argument, open_workspace, text_lines
from workbench.context.proofreading import Proofreader
from workbench.dictionary.mistakes import COLUMNS
from workbench.files.progress import progress


def register(commands: Commands) -> None:
    add_text_argument(add_command(commands, "spell", run, "list the misspelt words of a text, with corrections"))


def run(arguments: argparse.Namespace) -> int:
    lines = text_lines(arguments)
    workspace = open_workspace(arguments)
    speller = Proofreader(workspace.analyzer(), workspace.sentence_reader)
    print(*COLUMNS, sep="\t")
    found = False
    for mistake in speller.check_text(lines if sys.stdout.isatty() else progress(lines, "Checking", " lines")):
        found = True
        print(*mistake.record(), sep="\t")
    return 1 if found else 0
