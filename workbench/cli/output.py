"""What a command puts out: tables and warnings on the screen, and text there or in the file of ``--output``."""

import argparse
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from workbench.errors import FileError
from workbench.files.atomic import write_atomically
from workbench.files.output_guard import guard_output
from workbench.files.progress import say
from workbench.files.records import inert

if TYPE_CHECKING:
    import pandas as pd


def add_output_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-o", "--output", metavar="FILE", help="write to this file, in UTF-8, and not to the screen")
    parser.add_argument("--overwrite", action="store_true", help="replace that file if it exists")


def checked_output(output: Path | str, inputs: Iterable[Path | str] = ()) -> Path:
    """The path of ``--output``, unless it would replace an input, or a workspace's entries, classes or settings."""
    return guard_output(Path(output), [Path(path) for path in inputs if str(path) != "-"])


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


def warn(problems: Iterable[object]) -> None:
    """Say what could not be read."""
    for problem in problems:
        say(f"Left out: {problem}")


def print_rows(columns: Sequence[str], rows: Iterable[Iterable[object]]) -> None:
    """Tab-separated rows under a header."""
    print("\t".join(columns))
    for row in rows:
        print("\t".join([inert(" ".join(str(cell).split())) for cell in row]))


def print_table(table: "pd.DataFrame") -> None:
    """A table with its columns aligned, for reading."""
    print(table.to_string(index=False, na_rep="", float_format="{:.2f}".format) if len(table) else "None.")
