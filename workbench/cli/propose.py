"""``workbench propose``"""

import argparse
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from workbench.cli.common import Commands, add_command, natural, open_workspace
from workbench.cli.corpora import add_profile_argument, named_profile
from workbench.cli.output import print_rows, print_table, warn
from workbench.errors import WorkbenchError
from workbench.files.progress import say
from workbench.lexicon.review import ReviewItem
from workbench.workspace import Workspace

if TYPE_CHECKING:
    from workbench.corpus.profile import Profile


def register(commands: Commands) -> None:
    parser = add_command(commands, "propose", run, "put entries or features that a corpus suggests in the review queue")
    parser.add_argument(
        "kind",
        choices=("entries", "plurals", "features", "glosses"),
        help="group unknown words, pair broken plurals, predict features, or pair a CSV list of word and gloss",
    )
    add_profile_argument(parser)
    parser.add_argument("--limit", type=natural, default=200, metavar="N", help="the most proposals to make (200)")
    parser.add_argument(
        "--least-score",
        type=_probability,
        metavar="P",
        help="for entries and plurals: propose what is right with at least this probability (0.6)",
    )
    parser.add_argument("--dry-run", action="store_true", help="print the proposals without queueing them")
    parser.add_argument("--evaluate", action="store_true", help="for features: measure on a 66/34 split instead")


def _probability(text: str) -> float:
    with suppress(ValueError):
        if 0 <= float(text) <= 1:
            return float(text)
    raise argparse.ArgumentTypeError(f"“{text}” is not a number from 0 to 1")


def run(arguments: argparse.Namespace) -> None:
    if arguments.evaluate and arguments.kind != "features":
        raise WorkbenchError("--evaluate goes with “features” only.")
    if arguments.least_score is not None and arguments.kind not in ("entries", "plurals"):
        raise WorkbenchError("--least-score goes with “entries” and “plurals” only.")
    if arguments.kind == "glosses" and not arguments.profile:
        raise WorkbenchError("Name a CSV file with the columns word and gloss.")
    from workbench.acquisition import features, glosses
    from workbench.acquisition.queueing import queue

    if arguments.kind == "glosses":
        words, problems = glosses.read_glossed(Path(arguments.profile))
        warn(problems)
        workspace = open_workspace(arguments)
        items = glosses.pair_by_gloss(workspace.lexicon, words)
    else:
        profile, workspace = named_profile(arguments), open_workspace(arguments)
        if arguments.evaluate:
            print_table(features.FeaturePredictor(workspace.lexicon, profile).evaluate())
            return
        items = _from_corpus(workspace, profile, arguments)
    items = items[: arguments.limit]
    queued = "" if arguments.dry_run else queue(workspace.review, items)
    print_rows(ReviewItem._fields, items)
    if queued:
        say(queued)


def _from_corpus(workspace: Workspace, profile: "Profile", arguments: argparse.Namespace) -> list[ReviewItem]:
    from workbench.acquisition import entries, features, plurals
    from workbench.acquisition.queueing import DOUBTFUL, LIKELY

    lexicon = workspace.lexicon
    if arguments.kind == "features":
        return features.FeaturePredictor(lexicon, profile).proposals()
    least = LIKELY if arguments.least_score is None else arguments.least_score
    lowest = min(least, DOUBTFUL)
    if arguments.kind == "plurals":
        found = plurals.PluralFinder(lexicon, workspace.analyzer(), profile).proposals(lowest)
    else:
        found = entries.propose_entries(lexicon, workspace.analyzer(), profile, arguments.limit, least_score=lowest)
    items = [item for item in found if item.score >= least]
    if held := len(found) - len(items):
        say(f"Held back as doubtful, with a score under {least}: {held:,}. --least-score {DOUBTFUL} gives them too.")
    return items
