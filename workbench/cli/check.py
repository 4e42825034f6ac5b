"""``workbench check``"""

import argparse

from workbench.cli.common import Commands, add_command
from workbench.workspace import Workspace


def register(commands: Commands) -> None:
    add_command(commands, "check", run, "report every bad row of the classes and the lexicon as file:line")


def run(arguments: argparse.Namespace) -> int:
    workspace = Workspace.open(arguments.workspace)
    lexicon = workspace.lexicon
    problems = lexicon.check()
    for problem in problems:
        print(problem)
    for notice in workspace.notices():
        print(f"Note: {notice}")
    print(f"{len(lexicon):,} entries; {len(problems):,} {'problem' if len(problems) == 1 else 'problems'}.")
    return int(bool(problems))
