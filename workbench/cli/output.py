"""Where a command's text goes: to the screen, or to the file of ``--output``."""

import argparse
import sys
from collections.abc import Iterable
from pathlib import Path

from workbench.cli.common import checked_output
from workbench.errors import FileError
from workbench.files.atomic import write_atomically


def add_output_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-o", "--output", metavar="FILE", help="write to this file, in UTF-8, and not to the screen")
    parser.add_argument("--overwrite", action="store_true", help="replace that file if it exists")


def output_of(arguments: argparse.Namespace) -> Path | None:
    """The file of ``--output``, if it may be written."""
    return None if arguments.output is None else writable(Path(arguments.output), arguments)


def writable(path: Path, arguments: argparse.Namespace) -> Path:
    """The same path, unless it is the command's input or a workspace's file, or exists without ``--overwrite``."""
    checked_output(path, [arguments.file])
    if path.exists() and not arguments.overwrite:
        raise FileError(f"{path} exists already. Name another file, or add --overwrite to replace it.")
    return path


def write(lines: Iterable[str | bytes], output: Path | None) -> None:
    """As UTF-8, to standard output, or to a file that appears whole or not at all."""
    encoded = (line.encode("utf-8", "replace") if isinstance(line, str) else line for line in lines)
    if output:
        write_atomically(output, encoded)
    elif hasattr(sys.stdout, "buffer") and not sys.stdout.isatty():
        sys.stdout.flush()
        sys.stdout.buffer.writelines(encoded)
    else:
        sys.stdout.writelines(line.decode() for line in encoded)
