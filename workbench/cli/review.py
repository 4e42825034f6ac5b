"""``workbench review``"""

import argparse

from workbench.cli.common import Commands, add_command, open_workspace
from workbench.cli.corpora import print_rows
from workbench.errors import WorkbenchError
from workbench.lexicon.review import ReviewItem
from workbench.script.normalize import bare, normalize


def register(commands: Commands) -> None:
    parser = add_command(commands, "review", run, "list the review queue, or accept or reject one of its items")
    parser.add_argument("words", nargs="*", metavar="WORD", help="an item's lemma, plural, code or source")
    decision = parser.add_mutually_exclusive_group()
    decision.add_argument("--accept", action="store_true", help="commit the one item that the words name")
    decision.add_argument("--reject", action="store_true", help="drop it, and never propose it again")


def run(arguments: argparse.Namespace) -> None:
    workspace, words = open_workspace(arguments), set(map(normalize, arguments.words))
    items = [item for item in workspace.review.pending() if words <= {*item.key, *map(bare, item.key), item.source}]
    if not (arguments.accept or arguments.reject):
        print_rows(ReviewItem._fields, items)
    elif len(items) != 1 or not words:
        raise WorkbenchError(
            f"That names {len(items):,} items of the queue. Name one, by its lemma and if need be its code."
        )
    elif arguments.accept:
        entry = workspace.review.accept(items[0])
        print(f"Committed {entry.lemma} {entry.code}")
    else:
        workspace.review.reject(items[0])
        print(f"Rejected {items[0].lemma} {items[0].code}")
