"""The readings that the user has chosen, kept with their sentences in readings/choices.csv."""

from collections.abc import Hashable, Sequence
from pathlib import Path
from typing import NamedTuple

from workbench.dictionary.analysis import Analysis
from workbench.errors import FileError
from workbench.files.atomic import locked, signature
from workbench.files.records import whole_number
from workbench.files.table import Table, read_table, write_table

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

    @property
    def version(self) -> Hashable:
        return signature(self.path.parent)

    def current(self) -> dict[str, dict[int, Choice]]:
        """The choices of each sentence, by the word's place in it, from 1."""
        if (version := self.version) != self._loaded[0]:
            found: dict[str, dict[int, Choice]] = {}
            for row in self._table().rows:
                choice = Choice(*(row[column] for column in Choice._fields))
                found.setdefault(row["sentence"], {})[whole_number(row["place"]) or 0] = choice
            self._loaded = version, found
        return self._loaded[1]

    def set(self, sentence: str, place: int, word: str, reading: Analysis | None) -> None:
        """Keep a choice, or with None withdraw it."""
        with locked(self.path.parent / ".lock"):
            table = self._table()
            rows: list[dict[str, str]] = [
                row for row in table.rows if (row["sentence"], row["place"]) != (sentence, str(place))
            ]
            if reading is not None:
                values = sentence, str(place), word, *Choice.of(reading)
                rows.append(dict(zip(COLUMNS, values, strict=True)))
            write_table(self.path, table.columns, rows)

    def _table(self) -> Table:
        if not self.path.is_file():
            return Table(list(COLUMNS))
        table = read_table(self.path, required=COLUMNS)
        if table.problems:
            raise FileError(
                f"{table.problems[0]}. Mend or delete that row of your chosen readings.",
                arabic=f"في ملف القراءات المختارة {self.path.name} سطر معيب؛ أصلحه أو احذفه.",
            )
        return table
