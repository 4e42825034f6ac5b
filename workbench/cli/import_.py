"""``workbench import``"""

import argparse
import sys
from pathlib import Path

from workbench.cli.common import Commands, add_command, check_paths, open_workspace


def register(commands: Commands) -> None:
    parser = add_command(commands, "import", run, "preview the entries of a file or another workspace, then add them")
    parser.add_argument(
        "file", metavar="FILE", help="DELAS lines, pairs, a UniMorph table, LIFT, a lexicon file or a workspace"
    )
    parser.add_argument(
        "--format",
        default="",
        metavar="KIND",
        help="lexicon, delas, unimorph, pairs or lift; by default it is detected",
    )
    parser.add_argument("--apply", "--yes", action="store_true", help="commit the new entries without asking")
    parser.add_argument("--prefer-theirs", action="store_true", help="in a conflict, take the incoming values")


def run(arguments: argparse.Namespace) -> int:
    from workbench.exchange.merge import plan_import

    check_paths([Path(arguments.file)])
    plan = plan_import(open_workspace(arguments).lexicon, arguments.file, arguments.format)
    changes = len(plan.new) + len(plan.conflicts) * arguments.prefer_theirs
    if changes and arguments.apply:  # before any printing, which ends the command if its reader has gone
        plan.apply(prefer_theirs=arguments.prefer_theirs)
    for entry in plan.new:
        print("new", entry.lemma, entry.code, entry.gloss, sep="\t")
    for ours, _, fields in plan.conflicts:
        differences = "; ".join(f"{name}: ours “{mine}”, theirs “{other}”" for name, (mine, other) in fields.items())
        print("conflict", ours.lemma, ours.code, differences, sep="\t")
    for remark in plan.remarks:
        print("note", remark, sep="\t")
    for problem in plan.problems:
        print(problem)
    print(
        f"Read as {plan.kind}: {len(plan.new):,} new, {len(plan.same):,} already there, "
        f"{len(plan.conflicts):,} in conflict, {len(plan.problems):,} unusable."
    )
    confirmed = changes and not arguments.apply and _confirmed(changes)
    if confirmed:
        plan.apply(prefer_theirs=arguments.prefer_theirs)
    if confirmed or (changes and arguments.apply):
        print(f"Committed {changes:,}.")
    elif changes:
        print("Nothing was written. Add --apply to commit.")
    return int(bool(plan.problems))


def _confirmed(changes: int) -> bool:
    interactive = sys.stdin is not None and sys.stdin.isatty()
    return interactive and input(f"Commit {changes:,}? [y/N] ").strip().lower() in ("y", "yes", "نعم")
