"""``workbench analyze``"""

import argparse
import json
import sys
from functools import partial

from workbench.cli.common import Commands, add_command, add_text_argument, open_workspace, text_lines
from workbench.dictionary.analyzer import FRAME_COLUMNS, Token
from workbench.files.records import inert

_WORDS_REMEMBERED = 100_000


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
    tokens = analyzer.analyze_text(
        text_lines(arguments), obsolete=arguments.obsolete, guess=arguments.guess, slips=slips
    )
    as_json = arguments.format == "jsonl"
    if not as_json:
        print("\t".join(FRAME_COLUMNS))
    known: dict[str, tuple[str, list[str]]] = {}
    for word, start, end, readings in tokens:
        if word not in known:
            if len(known) >= _WORDS_REMEMBERED:
                known.clear()
            token = Token(word, start, end, readings[:1] if arguments.best else readings)
            known[word] = _json(token) if as_json else _tsv(token)
        head, tails = known[word]
        place = f'"start": {start}, "end": {end}' if as_json else f"{start}\t{end}"
        sys.stdout.writelines([head + place + tail for tail in tails])


def _json(token: Token) -> tuple[str, list[str]]:
    """What stands before a word's offsets, and after them."""
    word, readings = (json.dumps(x, ensure_ascii=False) for x in (token.word, [a.to_dict() for a in token.analyses]))
    return f'{{"word": {word}, ', [f', "analyses": {readings}}}\n']


def _tsv(token: Token) -> tuple[str, list[str]]:
    """What stands before a word's offsets, and after them in each of its rows."""
    columns = FRAME_COLUMNS[FRAME_COLUMNS.index("end") + 1 :]
    rows = ([inert(" ".join(str(row.get(column, "")).split())) for column in columns] for row in token.records())
    return token.word + "\t", ["\t" + "\t".join(row) + "\n" for row in rows]
