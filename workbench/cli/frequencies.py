"""``workbench frequencies``"""

import argparse

from workbench.cli.common import Commands, add_command, natural, open_workspace
from workbench.cli.corpora import add_profile_argument, named_profile
from workbench.cli.output import print_table

_SHOWN = 15


def register(commands: Commands) -> None:
    parser = add_command(commands, "frequencies", run, "rank readings by a corpus, and mark the entries that it lacks")
    add_profile_argument(parser)
    parser.add_argument("--threshold", type=natural, metavar="N", help="fewest occurrences of an attested lemma (10)")
    action = parser.add_mutually_exclusive_group()
    action.add_argument("--apply", action="store_true", help="use the counts; without this they are only shown")
    action.add_argument("--clear", action="store_true", help="go back to the dictionaries' frequencies")


def run(arguments: argparse.Namespace) -> None:
    from workbench.acquisition import usage

    workspace = open_workspace(arguments)
    if arguments.clear:
        workspace.lexicon.clear_usage()
        print("The analyser ranks readings by the dictionaries' frequencies.")
        return
    profile = named_profile(arguments)
    threshold = usage.THRESHOLD if arguments.threshold is None else arguments.threshold
    counts = usage.lemma_counts(workspace.analyzer(), profile)
    table = usage.usage_table(workspace.lexicon, counts, threshold)
    if arguments.apply:
        workspace.lexicon.set_usage(counts, threshold)
    print_table(table.head(_SHOWN).drop(columns="gloss"))
    print(usage.describe_usage(table))
    if arguments.apply:
        print("Applied; --clear takes it back.")
    else:
        print("Nothing was changed. Add --apply to use these counts.")
