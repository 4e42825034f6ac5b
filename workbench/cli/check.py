"""``workbench check``"""

import argparse

from workbench.cli.common import Commands, add_command
from workbench.workspace import Workspace


def register(commands: Commands) -> None:
    parser = add_command(commands, "check", run, "report every bad row, git conflict and conflicted copy as file:line")
    parser.add_argument(
        "--merge", action="store_true", help="first merge the tables' conflicted copies and unfinished merges"
    )


def run(arguments: argparse.Namespace) -> int:
    from workbench.context.choices import Choices
    from workbench.exchange.colleagues.conflicts import conflicted_copies, conflicts, merge_conflicts

    workspace = Workspace.open(arguments.workspace)
    lexicon = workspace.lexicon
    for outcome in merge_conflicts(workspace.path) if arguments.merge else ():
        print(outcome)
    clashes = conflicts(workspace.path)
    copies, places = conflicted_copies(workspace.path), {(clash.file, clash.line) for clash in clashes}
    rows = [*lexicon.check(), *Choices(workspace.path / "readings").problems()]
    problems = clashes + [row for row in rows if row.file not in copies and (row.file, row.line) not in places]
    for problem in problems:
        print(problem)
    for notice in workspace.notices():
        print(f"Note: {notice}")
    print(f"{len(lexicon):,} entries; {len(problems):,} {'problem' if len(problems) == 1 else 'problems'}.")
    return 1 if problems else 0
