"""``workbench init``"""

import argparse

from workbench.cli.common import Commands, add_command
from workbench.workspace import Workspace


def register(commands: Commands) -> None:
    parser = add_command(commands, "init", run, "set up a workspace, or add the notebooks that it lacks")
    parser.add_argument("folder", nargs="?", metavar="FOLDER", help="a new or empty folder")


def run(arguments: argparse.Namespace) -> None:
    workspace = Workspace.open(arguments.folder or arguments.workspace)
    workspace.add_missing_notebooks()
    print(workspace.path)
