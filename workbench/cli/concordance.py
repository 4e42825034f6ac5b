"""``workbench concordance``"""

import argparse
from itertools import islice

from workbench.cli.common import Commands, add_command, open_workspace
from workbench.cli.corpora import add_paths_argument, natural, print_rows


def register(commands: Commands) -> None:
    parser = add_command(commands, "concordance", run, "list the places where a text fits a lexical mask")
    parser.add_argument("mask", metavar="MASK", help='in quotation marks, such as "<N:q>" or "<V:p><PRO+Acc>"')
    add_paths_argument(parser)
    parser.add_argument("--best", action="store_true", help="try only the likeliest reading of each word")
    parser.add_argument("--limit", type=natural, metavar="N", help="stop after N matches")


def run(arguments: argparse.Namespace) -> None:
    from workbench.study.corpus.concordance import Line, concordance_lines

    analyzer = open_workspace(arguments).analyzer()
    lines = concordance_lines(analyzer, arguments.paths, arguments.mask, best_only=arguments.best)
    print_rows(Line._fields, islice(lines, arguments.limit))
