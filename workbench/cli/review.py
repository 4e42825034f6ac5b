"""``workbench review``"""

import argparse

from workbench.cli.common import Commands, add_command, open_workspace
from workbench.cli.output import print_rows
from workbench.errors import WorkbenchError
from workbench.lexicon.review import ReviewItem
from workbench.script.normalize import bare, normalize


def register(commands: Commands) -> None:
    parser = add_command(commands, "review", run, "list the review queue, or accept or reject its items")
    parser.add_argument("words", nargs="*", metavar="WORD", help="an item's lemma, plural, code or source")
    parser.add_argument("--reason", default="", metavar="TEXT", help="only items whose reason holds this text")
    parser.add_argument("--all", action="store_true", help="decide every item that is named, as one step")
    decision = parser.add_mutually_exclusive_group()
    decision.add_argument("--accept", action="store_true", help="commit the one item that the words name")
    decision.add_argument("--reject", action="store_true", help="drop it, and never propose it again")


def run(arguments: argparse.Namespace) -> None:
    workspace, words = open_workspace(arguments), set(map(normalize, arguments.words))
    items = [item for item in workspace.review.pending() if words <= {*item.key, *map(bare, item.key), item.source}]
    items = [item for item in items if arguments.reason.lower() in item.reason.lower()]
    if not (arguments.accept or arguments.reject):
        print_rows(ReviewItem._fields, items)
    elif not items or not (arguments.all or (len(items) == 1 and words)):
        raise WorkbenchError(
            f"That names {len(items):,} items of the queue. Name one, by its lemma and if need be its code, "
            "or add --all."
        )
    elif arguments.accept:
        for entry in workspace.review.accept_all(items):
            print(f"Committed {entry.lemma} {entry.code}")
    else:
        workspace.review.reject_all(items)
        for item in items:
            print(f"Rejected {item.lemma} {item.code}")
