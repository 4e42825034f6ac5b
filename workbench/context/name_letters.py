"""How much some letters look like a name that the lexicon lacks: classes/name_letters.csv."""

from itertools import pairwise
from math import prod

from workbench.inflection.tables import ClassTables

#: Stands for the start and for the end of a word.
EDGE = "#"
#: The table's columns: what kind of letter stands before the one in the row.
COLUMNS = ("first", "after_long_vowel", "after_consonant")
#: The share of a letter that the table lacks.
UNSEEN = 0.0002


def column(before: str) -> str:
    """The column for the letter that follows ``before``."""
    if before == EDGE:
        return "first"
    return "after_long_vowel" if before in "اوي" else "after_consonant"


class NameLetters:
    """The share of each letter in foreign names."""

    def __init__(self, tables: ClassTables) -> None:
        rows = tables.checked("name_letters", ["letter"], **dict.fromkeys(COLUMNS, r"0?\.\d*[1-9]\d*"))
        self._shares = {(name, row["letter"]): float(row[name]) for row in rows for name in COLUMNS}

    def share(self, letters: str) -> float:
        """The probability that a foreign name is written with just these letters."""
        pairs = pairwise(EDGE + letters + EDGE)
        return prod([self._shares.get((column(before), letter), UNSEEN) for before, letter in pairs])
