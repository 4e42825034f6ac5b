"""``workbench analyze``"""

import argparse
import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import accumulate
from typing import TYPE_CHECKING, Any, TypedDict

from workbench.cli.common import Commands, add_command
from workbench.cli.text_jobs import Job, Stretch, add_job_arguments, run_job
from workbench.context.undecided import undecided
from workbench.dictionary.analyzer import FRAME_COLUMNS, Analyzer
from workbench.dictionary.slips import Slips
from workbench.files.limits import LONGEST_WORD
from workbench.files.records import inert
from workbench.gc_pause import gc_paused
from workbench.script.tokens import WORD
from workbench.workspace import Workspace

if TYPE_CHECKING:
    from workbench.context.reader import SentenceReader
    from workbench.exchange.conllu import Sentence

_WORDS_REMEMBERED = 200_000
_COLUMNS = FRAME_COLUMNS[FRAME_COLUMNS.index("rank") + 1 :]
_CONTEXT_COLUMNS = ("confidence", "chosen")
_AROUND_WORDS = re.compile(f"({WORD.pattern})").split

Record = dict[str, Any]
#: The text of a word's rows, to be joined by its offsets.
_Rows = list[str]


def register(commands: Commands) -> None:
    parser = add_command(commands, "analyze", run, "give the readings of each word of a text")
    parser.add_argument("--format", choices=("tsv", "jsonl", "conllu"), default="tsv", help="default: %(default)s")
    parser.add_argument(
        "--context", action="store_true", help="order each word's readings for its sentence, as conllu always does"
    )
    parser.add_argument(
        "--best",
        action="store_true",
        help="only the first reading of each word; without --context, ? stands for an undecided state, case or mood",
    )
    parser.add_argument(
        "--rare", "--obsolete", dest="obsolete", action="store_true", help="use rare and unattested entries too"
    )
    parser.add_argument("--guess", action="store_true", help="guess unknown words from the classes")
    parser.add_argument(
        "--slips", metavar="NAMES", help="the spelling slips to allow, with commas, or “none”; default all"
    )
    add_job_arguments(parser)


def run(arguments: argparse.Namespace) -> None:
    slips = None if arguments.slips is None else tuple(name for name in arguments.slips.split(",") if name != "none")
    search = _Search(arguments.obsolete, arguments.guess, slips)
    if arguments.format == "conllu":
        run_job(_Conllu(search), arguments)
    else:
        run_job(_Table(search, arguments.format == "jsonl", arguments.best, arguments.context), arguments)


class _Options(TypedDict):
    obsolete: bool
    guess: bool
    slips: bool | tuple[str, ...]


@dataclass(frozen=True)
class _Search:
    """Which readings are wanted. ``slips`` is None for all."""

    obsolete: bool
    guess: bool
    slips: tuple[str, ...] | None

    def options(self, workspace: Workspace) -> _Options:
        """The arguments of ``Analyzer.analyze``. A slip that the workspace does not know is refused."""
        if self.slips is not None:
            Slips(workspace.taxonomy).chosen(self.slips)
        return {"obsolete": self.obsolete, "guess": self.guess, "slips": True if self.slips is None else self.slips}


@dataclass(frozen=True)
class _Conllu(Job["list[Sentence]"]):
    search: _Search

    @property
    def suffix(self) -> str:
        return ".conllu"

    def begin(self, workspace: Workspace) -> "Callable[[Stretch], list[Sentence]]":
        from workbench.exchange.conllu import SentenceWriter

        reader, options = workspace.sentence_reader, self.search.options(workspace)
        writer = SentenceWriter(reader.grammar, workspace.taxonomy)
        return lambda stretch: list(writer.sentences(reader.read_pieces(stretch.pieces, **options)))

    def output(self, results: "Iterable[tuple[str, list[Sentence]]]", *, named: bool) -> Iterator[str]:
        from workbench.exchange.conllu import numbered

        return numbered((name if named else "", sentence) for name, found in results for sentence in found)


@dataclass(frozen=True)
class _Table(Job[bytes]):
    """TSV, or JSON Lines."""

    search: _Search
    as_json: bool
    best: bool
    context: bool

    @property
    def suffix(self) -> str:
        return ".jsonl" if self.as_json else ".tsv"

    @property
    def reads_sentences(self) -> bool:
        return self.context

    @property
    def _place(self) -> str:
        return '"start": %d, "end": %d' if self.as_json else "%d\t%d"

    @property
    def _more_columns(self) -> tuple[str, ...]:
        return _CONTEXT_COLUMNS if self.context else ()

    def begin(self, workspace: Workspace) -> Callable[[Stretch], bytes]:
        options = self.search.options(workspace)
        if self.context:
            return partial(self._in_context, workspace.sentence_reader, options)
        known = _Remembered(partial(self._alone, workspace.analyzer(), options))
        return partial(_word_by_word, known, self._place.encode())

    def _in_context(self, reader: "SentenceReader", options: _Options, stretch: Stretch) -> bytes:
        most = 1 if self.best else None
        tokens = (token for _, found in reader.read_pieces(stretch.pieces, stretch.start, **options) for token in found)
        rows = ((self._place % (t.start, t.end)).join(self._rows(t.word, t.readings(most))) for t in tokens)
        return "".join(rows).encode("utf-8", "replace")

    def _alone(self, analyzer: Analyzer, options: _Options, word: str) -> _Rows:
        readings = analyzer.analyze(word, **options) if len(word) <= LONGEST_WORD else []
        if self.best and readings:
            return self._rows(word, [undecided(readings)])
        return self._rows(word, [reading.to_dict() for reading in readings])

    def _rows(self, word: str, records: list[Record]) -> _Rows:
        return _json(word, records) if self.as_json else _tsv(word, records, _COLUMNS + self._more_columns)

    def output(self, results: Iterable[tuple[str, bytes]], *, named: bool) -> Iterator[str | bytes]:
        if not self.as_json:
            first = ["file"] if named else []
            yield "\t".join([*first, *FRAME_COLUMNS, *self._more_columns]) + "\n"
        for name, rows in results:
            yield self._with_name(name, rows) if named else rows

    def _with_name(self, name: str, rows: bytes) -> bytes:
        lines = rows.splitlines(keepends=True)
        if self.as_json:
            head, lines = f'{{"file": {json.dumps(name, ensure_ascii=False)}, ', [line[1:] for line in lines]
        else:
            head = _cell(name) + "\t"
        return head.encode("utf-8", "replace").join([b"", *lines])


class _Remembered(dict[str, list[bytes]]):
    def __init__(self, rows: Callable[[str], _Rows]) -> None:
        self._rows = rows

    def __missing__(self, word: str) -> list[bytes]:
        if len(self) >= _WORDS_REMEMBERED:
            self.clear()
        return self.setdefault(word, list(map(str.encode, self._rows(word))))


@gc_paused()
def _word_by_word(known: _Remembered, place: bytes, stretch: Stretch) -> bytes:
    """A word that has been met costs no step in Python."""
    parts = _AROUND_WORDS("".join(stretch.pieces))
    edges = list(accumulate(map(len, parts), initial=stretch.start))
    places = map(place.__mod__, zip(edges[1::2], edges[2::2], strict=False))
    return b"".join(map(bytes.join, places, map(known.__getitem__, parts[1::2])))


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
        rows.append(f"\t{rank}\t{cells}\n{head}")
    rows[-1] = rows[-1].removesuffix(head)
    return rows
