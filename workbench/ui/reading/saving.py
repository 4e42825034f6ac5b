"""Saves a text as it has been read, with the user's choices, in reports/."""

from collections.abc import Callable, Iterator
from itertools import chain, count
from pathlib import Path
from typing import Any

from workbench.context.reader import Token, vocalized
from workbench.context.sentences import Passage
from workbench.corpus.texts import file_stem
from workbench.exchange.conllu import conllu_lines
from workbench.files.atomic import write_atomically
from workbench.files.table import write_table
from workbench.language import Text, tr
from workbench.workspace import Workspace

FORMATS: dict[str, Text] = {
    "txt": tr("Text"),
    "csv": tr("Table"),
    "conllu": "CoNLL-U",
}
_COLUMNS = ("word", "vocalized", "lemma", "root", "pattern", "pos", "tag", "gloss", "confidence", "chosen", "start")
_SENTENCES_BETWEEN_REPORTS = 25


def save(
    workspace: Workspace,
    text: str,
    name: str,
    kind: str,
    report: Callable[[str], object],
    options: dict[str, Any],
    endings: dict[str, bool],
) -> Path:
    """Write a new file of one of the ``FORMATS``; none is replaced. ``options`` are the analyser's."""
    reader = workspace.sentence_reader

    def read() -> Iterator[tuple[Passage, list[Token]]]:
        for number, (passage, tokens) in enumerate(reader.read_passages(text, **options), 1):
            if not number % _SENTENCES_BETWEEN_REPORTS:
                report(tr("Reading… {done:.0%}", done=passage.units[-1].end / len(text)))
            yield passage, tokens

    stems = (f"{file_stem(name)}-read{suffix}.{kind}" for suffix in chain([""], (f"-{n}" for n in count(2))))
    path = next(workspace.reports / stem for stem in stems if not (workspace.reports / stem).exists())
    if kind == "csv":
        write_table(path, _COLUMNS, (token.record() for _, tokens in read() for token in tokens))
    elif kind == "txt":
        write_atomically(path, vocalized(text, read(), **endings).encode("utf-8", "replace"))
    else:
        lines = conllu_lines(read(), reader.grammar, workspace.taxonomy)
        write_atomically(path, (line.encode("utf-8", "replace") for line in lines))
    return path
