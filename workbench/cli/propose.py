"""``workbench propose``"""

import argparse
from pathlib import Path

from workbench.cli.common import Commands, add_command, open_workspace
from workbench.cli.corpora import add_profile_argument, named_profile, natural, print_rows, print_table, warn
from workbench.errors import WorkbenchError
from workbench.files.progress import say
from workbench.lexicon.review import ReviewItem
from workbench.workspace import Workspace


def register(commands: Commands) -> None:
    parser = add_command(commands, "propose", run, "put entries or features that a corpus suggests in the review queue")
    parser.add_argument(
        "kind",
        choices=("entries", "plurals", "features", "glosses"),
        help="group unknown words, pair broken plurals, predict features, or pair a CSV list of word and gloss",
    )
    add_profile_argument(parser)
    parser.add_argument("--limit", type=natural, default=200, metavar="N", help="the most proposals to make (200)")
    parser.add_argument("--dry-run", action="store_true", help="print the proposals without queueing them")
    parser.add_argument("--evaluate", action="store_true", help="for features: measure on a 66/34 split instead")


def run(arguments: argparse.Namespace) -> None:
    from workbench.study.acquisition.features import FeaturePredictor
    from workbench.study.acquisition.queueing import queue

    workspace = open_workspace(arguments)
    if arguments.evaluate:
        if arguments.kind != "features":
            raise WorkbenchError("--evaluate goes with “features” only.")
        print_table(FeaturePredictor(workspace.lexicon, named_profile(arguments)).evaluate())
        return
    items = _proposals(workspace, arguments)[: arguments.limit]
    queued = "" if arguments.dry_run else queue(workspace.review, items)
    print_rows(ReviewItem._fields, items)
    if queued:
        say(queued)


def _proposals(workspace: Workspace, arguments: argparse.Namespace) -> list[ReviewItem]:
    from workbench.study.acquisition import entries, features, glosses, plurals

    if arguments.kind == "glosses":
        if not arguments.profile:
            raise WorkbenchError("Name a CSV file with the columns word and gloss.")
        words, problems = glosses.read_glossed(Path(arguments.profile))
        warn(problems)
        return glosses.pair_by_gloss(workspace.lexicon, words)
    profile = named_profile(arguments)
    if arguments.kind == "features":
        return features.FeaturePredictor(workspace.lexicon, profile).proposals()
    if arguments.kind == "plurals":
        return plurals.PluralFinder(workspace.lexicon, workspace.analyzer(), profile).proposals()
    return entries.propose_entries(workspace.taxonomy, workspace.analyzer(), profile, arguments.limit)
