"""Parses the command line and runs a subcommand."""

import argparse
import io
import os
import pkgutil
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module

import workbench.cli
from workbench.cli.common import say_skipped
from workbench.errors import WorkbenchError, refusal


def build_parser() -> argparse.ArgumentParser:
    """The parser with every subcommand."""
    parser = argparse.ArgumentParser(prog="workbench", description="A workbench for Arabic inflection.")
    parser.add_argument("--version", action="version", version=workbench.__version__)
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for module in pkgutil.iter_modules(workbench.cli.__path__):
        if register := getattr(import_module(f"workbench.cli.{module.name}"), "register", None):
            register(commands)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    """The exit status is 0, 1 when a check finds faults, or 2 for bad input."""
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            # On Windows a pipe would take no Arabic, and get line ends that other tools' formats forbid.
            stream.reconfigure(encoding="utf-8", errors="replace", newline="\n")
    arguments = build_parser().parse_args(argv)
    try:
        status = _run(arguments)
        with suppress(BrokenPipeError):
            say_skipped(arguments)
    except KeyboardInterrupt:
        return 130
    return status


def _run(arguments: argparse.Namespace) -> int:
    try:
        status: int = arguments.run(arguments) or 0
        sys.stdout.flush()
    except WorkbenchError as error:
        print(f"workbench: {error}", file=sys.stderr)
        return 2
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except OSError as error:
        print(f"workbench: {refusal(error)}", file=sys.stderr)
        return 2
    return status
