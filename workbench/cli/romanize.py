"""``workbench romanize``"""

import argparse
from collections.abc import Iterable, Iterator

from workbench.building.romanization import romanize, say_unknown
from workbench.building.scheme import scheme
from workbench.cli.common import Commands, add_command, add_text_argument, open_workspace, text_lines
from workbench.cli.output import add_output_argument, output_of, write

#: Lines are read together until they have this many characters.
_BATCH = 10_000


def register(commands: Commands) -> None:
    parser = add_command(commands, "romanize", run, "write a text in Latin letters, reading each word in its sentence")
    add_text_argument(parser)
    parser.add_argument("--scheme", default="ala-lc", help="ala-lc (the default), din, ipa, or a scheme of your own")
    parser.add_argument(
        "--endings",
        action=argparse.BooleanOptionalAction,
        help="write the endings of case, or leave them off; by default the scheme decides",
    )
    add_output_argument(parser)


def run(arguments: argparse.Namespace) -> None:
    output, lines = output_of(arguments), text_lines(arguments)
    workspace = open_workspace(arguments)
    chosen = scheme(workspace.taxonomy, arguments.scheme)
    unknown: dict[str, None] = {}

    def romanized() -> Iterator[str]:
        for text in _batches(lines):
            roman = romanize(workspace.sentence_reader, chosen, text, arguments.endings)
            unknown.update(dict.fromkeys(roman.unknown))
            yield roman

    write(romanized(), output)
    say_unknown(list(unknown))


def _batches(lines: Iterable[str]) -> Iterator[str]:
    batch = ""
    for line in lines:
        batch += line
        if len(batch) > _BATCH:
            yield batch
            batch = ""
    yield batch
