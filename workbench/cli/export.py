"""``workbench export``"""

import argparse

from workbench.cli.common import Commands, add_command, open_workspace
from workbench.errors import WorkbenchError
from workbench.exchange.export import FORMATS, export
from workbench.inflection.tags import labels


def register(commands: Commands) -> None:
    parser = add_command(commands, "export", run, "write the lexicon, or a selection, in another tool's format")
    parser.add_argument("--format", required=True, choices=FORMATS)
    parser.add_argument("--output", required=True, metavar="PATH", help="a file; for paralex a folder")
    parser.add_argument("--limit", type=int, metavar="N", help="only the first N entries, in alphabetical order")
    parser.add_argument(
        "--pos", action="append", choices=labels("pos"), help="only this part of speech; may be repeated"
    )
    parser.add_argument(
        "--source", action="append", metavar="ID", help="only entries of this provenance; may be repeated"
    )
    parser.add_argument("--own", action="store_true", help="only the entries that you have added or corrected")
    parser.add_argument("--current", action="store_true", help="leave out obsolete and unattested entries")


def run(arguments: argparse.Namespace) -> None:
    if arguments.limit is not None and arguments.limit < 1:
        raise WorkbenchError("--limit must be 1 or more.")
    lexicon = open_workspace(arguments).lexicon
    chosen = [
        entry
        for entry in (lexicon.own()[0] if arguments.own else lexicon)
        if (not arguments.pos or entry.pos in arguments.pos)
        and (not arguments.source or set(arguments.source) & set(entry.provenance.split("+")))
        and not (arguments.current and entry.status)
    ]
    chosen = sorted(chosen, key=lambda entry: entry.key)[: arguments.limit]
    files = export(chosen, lexicon.taxonomy, arguments.format, arguments.output)
    print(f"{len(chosen):,} entries written to {', '.join(map(str, files))}")
