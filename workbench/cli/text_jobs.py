"""Runs a command over a text or a folder of texts, a stretch at a time, on any number of workers.

The texts are cut into the same stretches whatever the number of workers, so the output is the same too.
"""

import argparse
import os
import sys
import threading
import uuid
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache, partial
from itertools import chain, groupby, islice
from pathlib import Path
from typing import Any, Generic, NamedTuple, TypeVar

from workbench.cli.common import open_workspace, text_lines
from workbench.cli.corpora import add_workers_arguments
from workbench.cli.output import add_output_argument, output_of, warn, writable, write
from workbench.context.wrapping import unwrapped
from workbench.corpus.texts import files_of
from workbench.errors import FileError
from workbench.files.progress import progress
from workbench.files.settings import SETTINGS_FILE
from workbench.files.text import stream_lines
from workbench.workspace import Workspace

Result = TypeVar("Result")

#: Characters in a stretch: a second's reading in context, and far more work than sending it to a worker.
_STRETCH = 20_000
#: A Dask worker may have several threads, which share its workspace.
_ONE_AT_A_TIME = threading.Lock()


class Stretch(NamedTuple):
    """Some lines of a text, which begin at its character ``start``."""

    #: The text's path within its folder; "" for a text that was named alone.
    name: str
    start: int
    pieces: list[str]


class Job(ABC, Generic[Result]):
    """What a command does with each stretch. A job is sent to the workers, so it is a frozen dataclass of options."""

    @property
    @abstractmethod
    def suffix(self) -> str:
        """Ends the name of each file that is written for a folder."""

    @property
    def reads_sentences(self) -> bool:
        """Whether a stretch must hold whole sentences."""
        return True

    @abstractmethod
    def begin(self, workspace: Workspace) -> Callable[[Stretch], Result]:
        """What works on the stretches. It is made once in each process."""

    @abstractmethod
    def output(self, results: Iterable[tuple[str, Result]], *, named: bool) -> Iterable[str | bytes]:
        """One file's content from the name and the result of each stretch. With ``named`` it holds several texts."""


def add_job_arguments(parser: argparse.ArgumentParser) -> None:
    about = "a text, a document or a folder of them; standard input if omitted or -"
    parser.add_argument("file", nargs="?", default="-", metavar="PATH", help=about)
    add_output_argument(parser)
    add_workers_arguments(parser, usually="1")
    parser.epilog = "For a folder of texts, --output may name a folder, which gets a file for each text."


def run_job(job: Job[Any], arguments: argparse.Namespace) -> None:
    """Do a job as the arguments of ``add_job_arguments`` say."""
    if arguments.file != "-" and Path(arguments.file).is_dir():
        _run_on_folder(job, Path(arguments.file), arguments)
        return
    output, lines = output_of(arguments), text_lines(arguments)
    is_typed = arguments.file == "-" and sys.stdin.isatty()
    stretches = _stretches(job, "", lines if is_typed else progress(lines, "Reading", " lines"), at_once=is_typed)
    write(job.output(_results(job, stretches, arguments), named=False), output)


def _run_on_folder(job: Job[Any], folder: Path, arguments: argparse.Namespace) -> None:
    texts = {_name_within(folder, path): path for path in files_of(folder)}
    if arguments.output and Path(arguments.output).resolve().is_relative_to(folder.resolve()):
        raise FileError(f"{arguments.output} is inside the folder that is being read. Name a place outside it.")
    stretches = _folder_stretches(job, texts)
    if not _names_folder(arguments.output):
        output = output_of(arguments)
        write(job.output(_results(job, stretches, arguments), named=True), output)
        return
    outputs = {name: writable(Path(arguments.output, _output_name(name, job, texts)), arguments) for name in texts}
    for name, results in groupby(_results(job, stretches, arguments), lambda result: result[0]):
        write(job.output(results, named=False), outputs[name])


def _name_within(folder: Path, path: Path) -> str:
    """A file that a link leads to may lie outside the folder."""
    inside = path.is_relative_to(folder.resolve())
    return path.relative_to(folder.resolve() if inside else path.anchor).as_posix()


def _names_folder(output: str | None) -> bool:
    if output is None or Path(output).is_file():
        return False
    return Path(output).is_dir() or not Path(output).suffix or output.endswith(("/", os.sep))


def _output_name(name: str, job: Job[Any], texts: dict[str, Path]) -> str:
    """A text keeps its name if that ends as it should, and no other text's output would take it."""
    keeps = name.endswith(job.suffix) and name.removesuffix(job.suffix) not in texts
    return name if keeps else name + job.suffix


def _folder_stretches(job: Job[Any], texts: dict[str, Path]) -> Iterator[Stretch]:
    """A file that is not text is left out, and the user is told."""
    found = False
    for name, path in progress(texts.items(), "Reading", " files"):
        try:
            lines = stream_lines(path)
            first = list(islice(lines, 1))
        except FileError as error:
            warn([error])
            continue
        found = True
        yield from _stretches(job, name, chain(first, lines))
    if not found:
        raise FileError("No file of the folder could be read as text. Name a text, a document or a folder of them.")


def _stretches(job: Job[Any], name: str, lines: Iterable[str], *, at_once: bool = False) -> Iterator[Stretch]:
    """Even an empty text has one."""
    pieces: list[str] = []
    start = end = 0
    for piece in unwrapped(lines) if job.reads_sentences else lines:
        pieces.append(piece)
        end += len(piece)
        if at_once or end - start >= _STRETCH:
            yield Stretch(name, start, pieces)
            pieces, start = [], end
    if pieces or not end:
        yield Stretch(name, start, pieces)


def _results(
    job: Job[Result], stretches: Iterable[Stretch], arguments: argparse.Namespace
) -> Iterator[tuple[str, Result]]:
    from workbench.corpus.workers import check_workers, shared_out

    check_workers(arguments.workers)
    workspace, workers = open_workspace(arguments), arguments.workers or 1
    work = job.begin(workspace)  # also with workers, to refuse a wrong option before anything is compiled
    workspace.analyzer()  # compiled here, so that the workers only load it
    if workers == 1 and not arguments.scheduler:
        return ((stretch.name, work(stretch)) for stretch in stretches)
    return shared_out(partial(_in_worker, job, workspace.path, uuid.uuid4()), stretches, workers, arguments.scheduler)


def _in_worker(job: Job[Result], workspace: Path, run: uuid.UUID, stretch: Stretch) -> tuple[str, Result]:
    with _ONE_AT_A_TIME:
        return stretch.name, _begun(job, workspace, run)(stretch)


@lru_cache(maxsize=1)
def _begun(job: Job[Any], workspace: Path, run: uuid.UUID) -> Callable[[Stretch], Any]:
    """A cluster's worker outlives a run, and must not bring what it remembers to the next one."""
    if not (workspace / SETTINGS_FILE).is_file():
        raise FileError(f"A worker cannot see the workspace {workspace}. It needs that folder under the same path.")
    return job.begin(Workspace(workspace))
