"""``workbench export``"""

import argparse
from pathlib import Path

from workbench.cli.common import Commands, add_command, open_workspace
from workbench.errors import WorkbenchError
from workbench.exchange.export import FORMATS, check_format, check_targets, export, selected, selection_for, targets
from workbench.exchange.licences import LICENCES
from workbench.files.progress import say
from workbench.inflection.tags import labels


def register(commands: Commands) -> None:
    parser = add_command(commands, "export", run, "write the lexicon, or a selection, in another tool's format")
    parser.add_argument("--format", required=True, choices=FORMATS)
    parser.add_argument("--output", required=True, metavar="PATH", help="a file; for paralex a folder")
    parser.add_argument("--overwrite", action="store_true", help="replace a file that is not an earlier export")
    parser.add_argument("--bare", action="store_true", help="for delaf: words as written, with the article, no vowels")
    parser.add_argument("--limit", type=int, metavar="N", help="only the first N entries, in alphabetical order")
    parser.add_argument(
        "--pos", action="append", choices=labels("pos"), help="only this part of speech; may be repeated"
    )
    parser.add_argument(
        "--source", action="append", metavar="ID", help="only entries of this provenance; may be repeated"
    )
    parser.add_argument("--own", action="store_true", help="only the entries that you have added or corrected")
    parser.add_argument("--current", action="store_true", help="leave out rare and unattested entries")
    parser.add_argument(
        "--licence", "--license", choices=LICENCES, help="only what may be passed on under this licence"
    )


def run(arguments: argparse.Namespace) -> None:
    if arguments.limit is not None and arguments.limit < 1:
        raise WorkbenchError("--limit must be 1 or more.")
    name, path = arguments.format, Path(arguments.output)
    check_format(name, bare=arguments.bare)
    check_targets(name, path, overwrite=arguments.overwrite)
    lexicon = open_workspace(arguments).lexicon
    chosen = selected(
        lexicon,
        pos=arguments.pos or (),
        sources=arguments.source or (),
        own=arguments.own,
        current=arguments.current,
        licence=arguments.licence or "",
        limit=arguments.limit,
    )
    selection = selection_for(chosen, lexicon.taxonomy, name)
    replaces = any(target.is_file() for target in targets(name, path))
    files = export(chosen, lexicon.taxonomy, name, path, bare=arguments.bare, overwrite=arguments.overwrite)
    print(f"{len(selection.entries):,} entries written to {', '.join(map(str, files))}")
    if replaces:
        say("This has replaced what was there under that name.")
    if selection.left_out:
        say(selection.left_out)
    say(selection.verdict)
