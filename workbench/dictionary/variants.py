"""Right spellings that are not the dictionary's own (classes/printed_spellings.csv), as in quotations of the Quran."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from workbench.dictionary.cells import cells_of
from workbench.inflection.tables import ClassTables, words
from workbench.script.letters import MARKS

#: No word of print has so many ways to be read.
_MOST_SPELLINGS = 200
#: What may follow a word's last letter.
_AFTER_A_LETTER = MARKS + "\u0653\u06df\u06e2\u06ed"


class Variant(NamedTuple):
    """Another spelling of a word, and the cells that it may be of; None for any."""

    word: str
    cells: re.Pattern[str] | None = None


class _Rule(NamedTuple):
    written: str
    meant: tuple[str, ...]
    place: str
    #: The word must hold one of these.
    signs: tuple[str, ...]
    cells: re.Pattern[str] | None


class PrintedSpellings:
    def __init__(self, tables: ClassTables) -> None:
        rows = tables.checked("printed_spellings", ["written"], written=r"\S+", meant=".+", place="any|inner|last")
        self._rules = [
            _Rule(
                row["written"],
                words(row, "meant"),
                row["place"],
                words(row, "with"),
                cells_of(row),
            )
            for row in rows
        ]
        self._applies = re.compile("|".join(re.escape(rule.written) for rule in self._rules) or "(?!)").search

    def of(self, word: str) -> list[Variant]:
        """The other spellings that a word, as ``normalize.as_printed`` gives it, may stand for."""
        if not self._applies(word):
            return []
        rules = [
            rule
            for rule in self._rules
            if rule.written in word and (not rule.signs or any(sign in word for sign in rule.signs))
        ]
        return list(islice(_respelled(word, 0, rules), 1, _MOST_SPELLINGS))


def _respelled(word: str, start: int, rules: list[_Rule]) -> Iterator[Variant]:
    """The rest of a word as it is, then with every choice of the changes that fit."""
    yield Variant(word[start:])
    for place in range(start, len(word)):
        for rule in rules:
            end = place + len(rule.written)
            if not word.startswith(rule.written, place):
                continue
            if rule.place in ("any", "inner" if word[end:].strip(_AFTER_A_LETTER) else "last"):
                for rest in _respelled(word, end, rules):
                    for meant in rule.meant:
                        yield Variant(word[start:place] + meant + rest.word, rule.cells or rest.cells)
