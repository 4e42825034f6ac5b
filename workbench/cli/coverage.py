"""``workbench coverage``"""

import argparse
from pathlib import Path

from workbench.cli.common import Commands, add_command, check_paths, natural, open_workspace
from workbench.cli.output import print_table, warn
from workbench.errors import WorkbenchError
from workbench.files.progress import say


def register(commands: Commands) -> None:
    parser = add_command(commands, "coverage", run, "measure how much of a text the lexicon covers")
    parser.add_argument("paths", nargs="*", type=Path, metavar="PATH", help="texts, documents, gzip files or folders")
    parser.add_argument("--gold", type=Path, metavar="FILE", help="a gold list or CoNLL-U file, to report recall")
    parser.add_argument("--compare", metavar="RUN", help="a saved run to compare with, or “last”")
    parser.add_argument("--save", action="store_true", help="save the run, its tables and its charts in reports/")
    parser.add_argument("--no-slips", action="store_true", help="count a word with a slip of spelling as unknown")
    parser.add_argument("--rows", type=natural, default=20, metavar="N", help="rows to print of each table (20)")


def run(arguments: argparse.Namespace) -> None:
    from workbench.coverage import runs
    from workbench.coverage.evaluation import Coverage
    from workbench.coverage.gold import read_gold
    from workbench.coverage.recall import recall
    from workbench.ui.charts.saving import save_results
    from workbench.ui.coverage import exhibits

    if not arguments.paths and (arguments.compare or not arguments.gold):
        raise WorkbenchError("Name a text, or a gold file with --gold.")
    named = [Path(arguments.compare)] if arguments.compare not in (None, "", "last") else []
    check_paths([*arguments.paths, *named, *filter(None, [arguments.gold])])
    workspace = open_workspace(arguments)
    shown, coverage = [], None
    earlier = runs.saved_runs(workspace.reports) if arguments.compare == "last" else named
    if arguments.compare and not earlier:
        raise WorkbenchError("No run has been saved yet. Save one with --save.")
    if arguments.paths:
        coverage = Coverage(workspace.lexicon, workspace.analyzer(), arguments.paths, slips=not arguments.no_slips)
        warn(coverage.profile.skipped)
        shown += exhibits.coverage_exhibits(coverage)
        if arguments.compare:
            shown += exhibits.comparison_exhibits(runs.compare(coverage, earlier[0]))
    if arguments.gold:
        gold = read_gold(arguments.gold, workspace.taxonomy)
        warn(gold.problems)
        shown += exhibits.recall_exhibits(recall(workspace.taxonomy, workspace.analyzer(), gold.words))
    if arguments.save:
        save_results(shown, workspace.reports)
        say(f"Saved the tables and charts in {workspace.reports}")
        if coverage:
            say(f"Saved the run as {runs.save_run(coverage, workspace.reports)}")
    for exhibit in shown:
        print("\n".join(filter(None, (f"== {exhibit.title}", exhibit.note))))
        print_table(exhibit.table.head(arguments.rows))
        print(
            f"… and {len(exhibit.table) - arguments.rows:,} more rows.\n" if len(exhibit.table) > arguments.rows else ""
        )
