"""``workbench vocalize``"""

import argparse

from workbench.cli.analyze import add_output_argument, output_of, write
from workbench.cli.common import Commands, add_command, add_text_argument, open_workspace, text_lines


def register(commands: Commands) -> None:
    parser = add_command(commands, "vocalize", run, "put the diacritics on a text, reading each word in its sentence")
    add_text_argument(parser)
    parser.add_argument("--no-endings", action="store_true", help="leave off the vowels of case and mood")
    parser.add_argument("--pausal", action="store_true", help="give pausal forms before a stop or a comma")
    add_output_argument(parser)


def run(arguments: argparse.Namespace) -> None:
    output, lines = output_of(arguments), text_lines(arguments)
    reader = open_workspace(arguments).sentence_reader
    write(reader.vocalize_lines(lines, endings=not arguments.no_endings, pausal=arguments.pausal), output)
