"""The readings that the user has chosen, kept with their sentences in readings/choices.csv."""

from collections.abc import Hashable, Sequence
from operator import itemgetter
from pathlib import Path
from typing import NamedTuple

from workbench.dictionary.analysis import Analysis
from workbench.errors import FileError, Problem
from workbench.files.atomic import locked
from workbench.files.git import prepare_for_merges
from workbench.files.records import whole_number
from workbench.files.signatures import signature
from workbench.files.table import Table, read_table

COLUMNS = ("sentence", "place", "word", "vocalized", "lemma", "code", "tag")


class Choice(NamedTuple):
    vocalized: str
    lemma: str
    code: str
    tag: str

    @classmethod
    def of(cls, reading: Analysis) -> "Choice":
        return cls(reading.vocalized, reading.lemma, reading.code, reading.tag)

    def among(self, readings: Sequence[Analysis]) -> int | None:
        """The place of the chosen reading. It is still found after its entry has been given another code."""
        same = [
            place
            for place, reading in enumerate(readings)
            if (reading.lemma, reading.tag, reading.vocalized) == (self.lemma, self.tag, self.vocalized)
        ]
        return next((place for place in same if readings[place].code == self.code), same[0] if same else None)


class Choices:
    """A choice belongs to one word of one sentence, so it survives a move of the text and edits elsewhere in it."""

    def __init__(self, folder: Path) -> None:
        self.path = folder / "choices.csv"
        self._loaded: tuple[Hashable, dict[str, dict[int, Choice]]] = None, {}
        self._problems: list[Problem] = []

    @property
    def version(self) -> Hashable:
        return signature(self.path.parent)

    def current(self) -> dict[str, dict[int, Choice]]:
        """The choices of each sentence, by the word's place in it, from 1."""
        if (version := self.version) != self._loaded[0]:
            found: dict[str, dict[int, Choice]] = {}
            table = self._read()
            self._problems = table.problems
            for row in table.rows:
                choice = Choice(*(row[column] for column in Choice._fields))
                found.setdefault(row["sentence"], {})[whole_number(row["place"]) or 0] = choice
            self._loaded = version, found
        return self._loaded[1]

    def problems(self) -> list[Problem]:
        """The rows that cannot be read. They are passed over, and stay in the file."""
        self.current()
        return self._problems

    def set(self, sentence: str, place: int, word: str, reading: Analysis | None) -> None:
        """Keep a choice, or with None withdraw it. No other row of the file changes."""
        with locked(self.path.parent / ".lock"):
            table = self._table()
            old = [row.line for row in table.rows if (row["sentence"], row["place"]) == (sentence, str(place))]
            new = [(sentence, str(place), word, *Choice.of(reading))] if reading else []
            table.edit(self.path, old, [dict(zip(COLUMNS, row, strict=True)) for row in new], itemgetter("sentence"))
        prepare_for_merges(self.path.parent.parent)

    def _table(self) -> Table:
        return read_table(self.path, required=COLUMNS) if self.path.is_file() else Table(list(COLUMNS))

    def _read(self) -> Table:
        try:
            return self._table()
        except FileError as error:
            return Table([], problems=[error.as_problem(self.path)])
