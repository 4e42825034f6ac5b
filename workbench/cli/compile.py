"""``workbench compile``"""

import argparse

from workbench.cli.common import Commands, add_command, open_workspace


def register(commands: Commands) -> None:
    parser = add_command(commands, "compile", run, "build the full-form dictionary, if it is out of date")
    parser.add_argument("--force", action="store_true", help="build it even if it is up to date")
    parser.add_argument("--reimport", action="store_true", help="build the supplement of rare words again first")


def run(arguments: argparse.Namespace) -> None:
    workspace = open_workspace(arguments)
    if arguments.reimport:
        workspace.lexicon.reimport()
    analyzer = workspace.analyzer()
    if arguments.force:
        analyzer.recompile()
    sizes, (own, removed) = analyzer.sizes(), workspace.lexicon.own()
    print(f"{sizes['entries']:,} entries, {sizes['forms']:,} forms, {sizes['keys']:,} undiacritized keys.")
    print(f"Over them: {len(own):,} entries and {len(removed):,} removals of your own.")
