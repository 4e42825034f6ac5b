"""``workbench analyze``"""

import argparse
import json
import re
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import nullcontext
from functools import lru_cache
from itertools import accumulate, chain
from pathlib import Path
from typing import Any

from workbench.bulk import bulk_allocation
from workbench.cli.common import Commands, add_command, add_text_argument, checked_output, open_workspace, text_lines
from workbench.context.undecided import undecided
from workbench.dictionary.analyzer import FRAME_COLUMNS
from workbench.dictionary.slips import Slips
from workbench.errors import FileError
from workbench.files.atomic import write_atomically
from workbench.files.limits import LONGEST_WORD
from workbench.files.records import inert
from workbench.script.tokens import WORD

_WORDS_REMEMBERED = 200_000
_COLUMNS = FRAME_COLUMNS[FRAME_COLUMNS.index("rank") + 1 :]
_CONTEXT_COLUMNS = ("confidence", "chosen")
_AROUND_WORDS = re.compile(f"({WORD.pattern})").split

Record = dict[str, Any]
#: The text of a word's rows, to be joined by its offsets.
_Rows = list[str]


def register(commands: Commands) -> None:
    parser = add_command(commands, "analyze", run, "give the readings of each word of a text")
    add_text_argument(parser)
    parser.add_argument("--format", choices=("tsv", "jsonl", "conllu"), default="tsv", help="default: %(default)s")
    parser.add_argument(
        "--context", action="store_true", help="order each word's readings for its sentence, as conllu always does"
    )
    parser.add_argument(
        "--best",
        action="store_true",
        help="only the first reading of each word; without --context, ? stands for an undecided state, case or mood",
    )
    parser.add_argument("--obsolete", action="store_true", help="use rare and unattested entries too")
    parser.add_argument("--guess", action="store_true", help="guess unknown words from the classes")
    parser.add_argument(
        "--slips", metavar="NAMES", help="the spelling slips to allow, with commas, or “none”; default all"
    )
    add_output_argument(parser)


def add_output_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-o", "--output", metavar="FILE", help="write to this file, in UTF-8, and not to the screen")
    parser.add_argument("--overwrite", action="store_true", help="replace that file if it exists")


def output_of(arguments: argparse.Namespace) -> Path | None:
    """The file of ``--output``, if it may be written."""
    if arguments.output is None:
        return None
    path = checked_output(arguments.output, [arguments.file])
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


def run(arguments: argparse.Namespace) -> None:
    output, workspace = output_of(arguments), open_workspace(arguments)
    slips = True if arguments.slips is None else [name for name in arguments.slips.split(",") if name != "none"]
    if slips is not True:
        Slips(workspace.taxonomy).chosen(slips)
    lines, options = text_lines(arguments), {"obsolete": arguments.obsolete, "guess": arguments.guess, "slips": slips}
    as_json, most = arguments.format == "jsonl", 1 if arguments.best else None
    if arguments.format == "conllu":
        from workbench.exchange.conllu import conllu_lines

        reader = workspace.sentence_reader
        write(conllu_lines(reader.read_passages(lines, **options), reader.grammar, workspace.taxonomy), output)
        return
    columns = _COLUMNS + _CONTEXT_COLUMNS * arguments.context
    place = '"start": %d, "end": %d' if as_json else "%d\t%d"

    def rows(word: str, records: list[Record]) -> _Rows:
        return _json(word, records) if as_json else _tsv(word, records, columns)

    body: Iterable[str | bytes]
    if arguments.context:
        tokens = (token for _, found in workspace.sentence_reader.read_passages(lines, **options) for token in found)
        body = ((place % (t.start, t.end)).join(rows(t.word, t.readings(most))) for t in tokens)
    else:
        analyze = workspace.analyzer().analyze

        def alone(word: str) -> _Rows:
            readings = analyze(word, **options) if len(word) <= LONGEST_WORD else []
            return rows(word, [undecided(readings)] if most and readings else [each.to_dict() for each in readings])

        body = _word_by_word(lines, alone, place)
    header = [] if as_json else ["\t".join([*FRAME_COLUMNS, *columns[len(_COLUMNS) :]]) + "\n"]
    with nullcontext() if arguments.context else bulk_allocation():
        write(chain(header, body), output)


class _Remembered(dict[str, list[bytes]]):
    def __init__(self, rows: Callable[[str], _Rows]) -> None:
        self._rows = rows

    def __missing__(self, word: str) -> list[bytes]:
        if len(self) >= _WORDS_REMEMBERED:
            self.clear()
        return self.setdefault(word, list(map(str.encode, self._rows(word))))


def _word_by_word(lines: Iterable[str], rows: Callable[[str], _Rows], place: str) -> Iterator[bytes]:
    """The output for each line. A word that has been met costs no step in Python."""
    known, filled, offset = _Remembered(rows).__getitem__, place.encode().__mod__, 0
    for line in lines:
        parts = _AROUND_WORDS(line)
        edges = list(accumulate(map(len, parts), initial=offset))
        places = map(filled, zip(edges[1::2], edges[2::2], strict=False))
        yield b"".join(map(bytes.join, places, map(known, parts[1::2])))
        offset = edges[-1]


def _json(word: str, records: list[Record]) -> _Rows:
    word, readings = (json.dumps(value, ensure_ascii=False) for value in (word, records))
    return [f'{{"word": {word}, ', f', "analyses": {readings}}}\n']


@lru_cache(maxsize=1 << 15)
def _cell(text: str) -> str:
    return inert(" ".join(text.split()))


def _tsv(word: str, records: list[Record], columns: Sequence[str]) -> _Rows:
    """The records hold the columns, in order."""
    head = word + "\t"
    if not records:
        return [head, "\t0" + "\t" * len(columns) + "\n"]
    rows = [head]
    for rank, record in enumerate(records, 1):
        record["gloss"] = _cell(record["gloss"])
        cells = "\t".join(map(str, record.values()))
        rows.append(f"\t{rank}\t{cells}\n{head * (rank < len(records))}")
    return rows
