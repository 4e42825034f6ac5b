"""``workbench concordance``"""

import argparse
from itertools import islice

from workbench.cli.common import Commands, add_command, natural, open_workspace
from workbench.cli.corpora import add_paths_argument
from workbench.cli.output import print_rows


def register(commands: Commands) -> None:
    parser = add_command(commands, "concordance", run, "list the places where a text fits a lexical mask")
    parser.add_argument("mask", metavar="MASK", help='in quotation marks, such as "<N:q>" or "<root=كتب>"')
    add_paths_argument(parser)
    parser.add_argument("--best", action="store_true", help="try only the reading chosen for each word's sentence")
    parser.add_argument("--no-context", action="store_true", help="rank readings by frequency alone: far quicker")
    parser.add_argument("--limit", type=natural, metavar="N", help="stop after N matches")


def run(arguments: argparse.Namespace) -> None:
    from workbench.corpus.concordance import Line, concordance_lines
    from workbench.corpus.mask import parse_mask
    from workbench.corpus.texts import files_of

    parse_mask(arguments.mask)
    files_of(arguments.paths)
    workspace = open_workspace(arguments)
    context = False if arguments.no_context else workspace.sentence_reader
    lines = concordance_lines(
        workspace.analyzer(), arguments.paths, arguments.mask, best_only=arguments.best, context=context
    )
    print_rows(Line._fields, islice(lines, arguments.limit))
