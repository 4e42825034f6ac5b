"""``workbench report``"""

import argparse
from pathlib import Path

from workbench.cli.common import Commands, add_command, check_paths, open_workspace
from workbench.cli.output import checked_output
from workbench.language import ENGLISH, LANGUAGES, speaking


def register(commands: Commands) -> None:
    parser = add_command(commands, "report", run, "write the statistics, and a text's coverage, as one HTML page")
    parser.add_argument("texts", nargs="*", type=Path, metavar="TEXT", help="text files or folders to measure")
    parser.add_argument("--text", action="append", default=[], type=Path, help="the same, as an option")
    parser.add_argument("--output", type=Path, metavar="FOLDER", help="where to write; by default reports/")
    parser.add_argument(
        "--scope",
        choices=("live", "checked", "all"),
        default="live",
        help="count the live entries (the default), only the checked ones of them, or the rare ones too",
    )
    parser.add_argument("--language", choices=LANGUAGES, default=ENGLISH, help="write it in English or in Arabic")


def run(arguments: argparse.Namespace) -> None:
    from workbench.ui.report import write_report

    texts = [*arguments.texts, *arguments.text]
    check_paths(texts)
    if arguments.output:
        checked_output(arguments.output / "tables.csv")  # the page's tables must not be read as entries
    workspace = open_workspace(arguments)
    with speaking(arguments.language):
        print(write_report(workspace, arguments.output or workspace.reports, texts, arguments.scope))
