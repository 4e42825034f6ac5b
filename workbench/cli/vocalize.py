"""``workbench vocalize``"""

import argparse
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby

from workbench.cli.common import Commands, add_command
from workbench.cli.text_jobs import Job, Stretch, add_job_arguments, run_job
from workbench.workspace import Workspace


def register(commands: Commands) -> None:
    parser = add_command(commands, "vocalize", run, "put the diacritics on a text, reading each word in its sentence")
    parser.add_argument("--no-endings", action="store_true", help="leave off the vowels of case and mood")
    parser.add_argument("--pausal", action="store_true", help="give pausal forms before a stop or a comma")
    add_job_arguments(parser)


def run(arguments: argparse.Namespace) -> None:
    run_job(_Vowelling(not arguments.no_endings, arguments.pausal), arguments)


@dataclass(frozen=True)
class _Vowelling(Job[str]):
    endings: bool
    pausal: bool

    @property
    def suffix(self) -> str:
        return ".txt"

    def begin(self, workspace: Workspace) -> Callable[[Stretch], str]:
        reader = workspace.sentence_reader
        return lambda stretch: reader.vocalize_pieces(stretch.pieces, endings=self.endings, pausal=self.pausal)

    def output(self, results: Iterable[tuple[str, str]], *, named: bool) -> Iterator[str]:
        for name, of_one_text in groupby(results, lambda result: result[0]):
            if named:
                yield f"==> {name} <==\n"
            text = ""
            for _, text in of_one_text:
                yield text
            if named:
                yield "\n" if text.endswith(("\n", "\r")) else "\n\n"
