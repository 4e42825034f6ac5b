"""``workbench analyze``"""

import argparse
import json
import sys
from collections.abc import Iterable
from functools import partial

from workbench.cli.common import Commands, add_command, add_text_argument, open_workspace, text_lines
from workbench.dictionary.analyzer import FRAME_COLUMNS, Token
from workbench.files.records import inert


def register(commands: Commands) -> None:
    parser = add_command(commands, "analyze", run, "give the readings of each word of a text")
    add_text_argument(parser)
    parser.add_argument("--format", choices=("tsv", "jsonl", "conllu"), default="tsv", help="default: %(default)s")
    parser.add_argument("--best", action="store_true", help="only the first reading of each word")
    parser.add_argument("--obsolete", action="store_true", help="use obsolete and unattested entries too")
    parser.add_argument("--guess", action="store_true", help="guess unknown words from the classes")
    parser.add_argument(
        "--slips", metavar="NAMES", help="the spelling slips to allow, with commas, or “none”; default all"
    )


def run(arguments: argparse.Namespace) -> None:
    slips = True if arguments.slips is None else [name for name in arguments.slips.split(",") if name != "none"]
    analyzer = open_workspace(arguments).analyzer()
    if arguments.format == "conllu":
        from workbench.exchange.conllu import conllu_lines

        read = partial(analyzer.analyze, obsolete=arguments.obsolete, guess=arguments.guess, slips=slips)
        sys.stdout.writelines(conllu_lines(text_lines(arguments), read, analyzer.taxonomy))
        return
    tokens: Iterable[Token] = analyzer.analyze_text(
        text_lines(arguments), obsolete=arguments.obsolete, guess=arguments.guess, slips=slips
    )
    if arguments.best:
        tokens = (token._replace(analyses=token.analyses[:1]) for token in tokens)
    if arguments.format == "jsonl":
        for token in tokens:
            line = token._asdict() | {"analyses": [reading.to_dict() for reading in token.analyses]}
            print(json.dumps(line, ensure_ascii=False))
        return
    print("\t".join(FRAME_COLUMNS))
    for token in tokens:
        for row in token.records():
            print("\t".join([inert(" ".join(str(row.get(column, "")).split())) for column in FRAME_COLUMNS]))
