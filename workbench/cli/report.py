"""``workbench report``"""

import argparse
from pathlib import Path

from workbench.cli.common import Commands, add_command, open_workspace


def register(commands: Commands) -> None:
    parser = add_command(commands, "report", run, "write the statistics, and a text's coverage, as one HTML page")
    parser.add_argument("texts", nargs="*", type=Path, metavar="TEXT", help="text files or folders to measure")
    parser.add_argument("--text", action="append", default=[], type=Path, help="the same, as an option")
    parser.add_argument("--output", type=Path, metavar="FOLDER", help="where to write; by default reports/")


def run(arguments: argparse.Namespace) -> None:
    from workbench.ui.report import write_report

    workspace = open_workspace(arguments)
    print(write_report(workspace, arguments.output or workspace.reports, [*arguments.texts, *arguments.text]))
