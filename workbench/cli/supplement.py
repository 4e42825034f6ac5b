"""``workbench supplement``"""

import argparse

from workbench.cli.common import Commands, add_command, open_workspace


def register(commands: Commands) -> None:
    parser = add_command(commands, "supplement", run, "add the open dictionaries' rare words, which nobody has read")
    parser.add_argument("--remove", action="store_true", help="take them out again")


def run(arguments: argparse.Namespace) -> None:
    workspace = open_workspace(arguments)
    workspace.lexicon.set_supplement(not arguments.remove)
    workspace.analyzer()
    print(f"The lexicon has {len(workspace.lexicon):,} entries.")
