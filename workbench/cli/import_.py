"""``workbench import``"""

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from workbench.cli.common import Commands, add_command, check_paths, open_workspace

if TYPE_CHECKING:
    from workbench.exchange.merge import ImportPlan

#: Finding the vowels that a bare word may have is slow, so only the first doubts are shown with their choices.
_DOUBTS_IN_FULL = 50


def register(commands: Commands) -> None:
    parser = add_command(commands, "import", run, "preview the entries of a file or another workspace, then add them")
    parser.add_argument(
        "file", metavar="FILE", help="a word list, LIFT, DELAS lines, a UniMorph table, a lexicon file or a workspace"
    )
    parser.add_argument(
        "--format",
        default="",
        metavar="KIND",
        help="lexicon, delas, unimorph, pairs or lift; by default it is detected",
    )
    parser.add_argument("--apply", "--yes", action="store_true", help="commit the new entries without asking")
    parser.add_argument("--prefer-theirs", action="store_true", help="in a conflict, take the incoming values")
    parser.add_argument(
        "--column",
        action="append",
        default=[],
        type=_column,
        metavar="N=ROLE",
        help="what a list's column holds, as in 3=root or 4=skip; may be repeated",
    )
    parser.add_argument("--deck", action="store_true", help="also save the words as an Anki deck, in reports/")


def _column(text: str) -> tuple[int, str]:
    place, _, role = text.partition("=")
    if not place.isdecimal() or not role:
        raise argparse.ArgumentTypeError("write the column's number and what it holds, as in 3=root")
    return int(place), role


def run(arguments: argparse.Namespace) -> int:
    check_paths([Path(arguments.file)])
    workspace = open_workspace(arguments)
    plan = workspace.plan_import(arguments.file, arguments.format, columns=dict(arguments.column))
    changes = plan.changes(prefer_theirs=arguments.prefer_theirs)
    if changes and arguments.apply:  # before any printing, which ends the command if its reader has gone
        plan.apply(prefer_theirs=arguments.prefer_theirs)
    _print(plan)
    if arguments.deck:
        from workbench.teaching.deck import save_word_deck

        print(f"The deck is {save_word_deck(plan.entries, workspace.reports, workspace.taxonomy)}.")
    confirmed = changes and not arguments.apply and _confirmed(changes)
    if confirmed:
        plan.apply(prefer_theirs=arguments.prefer_theirs)
    if confirmed or (changes and arguments.apply):
        print(f"Committed {changes:,}.")
    elif changes:
        print("Nothing was written. Add --apply to commit.")
    return 1 if plan.problems else 0


def _print(plan: "ImportPlan") -> None:
    for listed in (listed for listed in plan.lists if len(listed.columns) > 1):
        print("columns", *(f"{column.place}={column.role}" for column in listed.columns), sep="\t")
    for entry in plan.new:
        print("new", entry.lemma, entry.code, entry.gloss or entry.definition, sep="\t")
    for ours, _, fields in plan.conflicts:
        differences = "; ".join(f"{name}: ours “{mine}”, theirs “{other}”" for name, (mine, other) in fields.items())
        print("conflict", ours.lemma, ours.code, differences, sep="\t")
    for remark in plan.remarks:
        print("note", remark, sep="\t")
    doubts = {id(doubt.problem): doubt for doubt in plan.doubts[:_DOUBTS_IN_FULL]}
    for problem in plan.problems:
        choices = doubts[id(problem)].choices if id(problem) in doubts else []
        words = " or ".join(dict.fromkeys("، ".join(filter(None, (one.lemma, one.gives))) for one in choices))
        print(f"{problem}. It could be {words}" if words else problem)
    unusable = len(plan.problems) - len(plan.doubts)
    print(
        f"Read as {plan.kind}: {len(plan.new):,} new, {len(plan.same):,} already there, "
        f"{len(plan.conflicts):,} in conflict, {unusable:,} unusable."
    )
    if plan.doubts:
        print(f"For you to decide: {len(plan.doubts):,}. Mend them in the file, or choose in the exchange panel.")
    if plan.reworded:
        print(f"Known words that the list words otherwise: {len(plan.reworded):,}. --prefer-theirs takes its wording.")
    if plan.linked:
        print(f"Known words that will keep FieldWorks' guid: {len(plan.linked):,}.")


def _confirmed(changes: int) -> bool:
    interactive = sys.stdin is not None and sys.stdin.isatty()
    return interactive and input(f"Commit {changes:,}? [y/N] ").strip().lower() in ("y", "yes", "نعم")
