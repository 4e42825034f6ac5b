"""``workbench spell``"""

import argparse

from workbench.cli.common import Commands, add_command, add_text_argument, open_workspace, text_lines
from workbench.dictionary.speller import Speller


def register(commands: Commands) -> None:
    add_text_argument(add_command(commands, "spell", run, "list the misspelt words of a text, with corrections"))


def run(arguments: argparse.Namespace) -> int:
    speller = Speller(open_workspace(arguments).analyzer())
    print("word\tstart\tend\tkind\tcorrections")
    found = False
    for mistake in speller.check_text(text_lines(arguments)):
        found = True
        corrections = ", ".join(correction.text for correction in mistake.corrections)
        print(mistake.word, mistake.start, mistake.end, mistake.kind, corrections, sep="\t")
    return int(found)
