"""Right spellings that are not the dictionary's own (classes/printed_spellings.csv), as in quotations of the Quran."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from workbench.dictionary.cells import cells_of
from workbench.files.table import Row
from workbench.inflection.tables import ClassTables, words
from workbench.language import tr
from workbench.script.letters import MARKS
from workbench.script.normalize import bare

#: No word of print has so many ways to be read.
_MOST_SPELLINGS = 200
#: What may follow a word's last letter.
_AFTER_A_LETTER = MARKS + "\u0653\u06df\u06e2\u06ed"
#: In the column ``after``, the beginning of the word.
_NOTHING = "-"


class Variant(NamedTuple):
    """Another spelling of a word, and the cells that it may be of (None for any), and how often it is written so."""

    word: str
    cells: re.Pattern[str] | None = None
    share: float = 1.0


class _Rule(NamedTuple):
    written: str
    meant: tuple[str, ...]
    place: str
    #: The word must hold one of these.
    signs: tuple[str, ...]
    cells: re.Pattern[str] | None
    #: If any are given, one of these must be all the letters before it.
    after: tuple[str, ...]
    share: float

    def fits(self, word: str, start: int) -> bool:
        if not word.startswith(self.written, start):
            return False
        if self.after and (bare(word[:start]) or _NOTHING) not in self.after:
            return False
        return self.place in ("any", "inner" if word[start + len(self.written) :].strip(_AFTER_A_LETTER) else "last")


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
                words(row, "after"),
                float(row.get("share") or 1),
            )
            for row in rows
            if _has_usable_share(tables, row)
        ]
        #: The letters that Arabic lacks and that a row replaces, such as ڤ.
        self.foreign_letters = "".join(
            rule.written for rule in self._rules if len(rule.written) == 1 and rule.written.isalpha()
        )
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


def _has_usable_share(tables: ClassTables, row: Row) -> bool:
    if not (usable := re.fullmatch(r"|\d*\.?\d+", row.get("share", ""))):
        tables.report(row, tr("“{text}” is not a number", text=row["share"][:30]), "share")
    return bool(usable)


def _respelled(word: str, start: int, rules: list[_Rule]) -> Iterator[Variant]:
    """The rest of a word as it is, then with every choice of the changes that fit."""
    yield Variant(word[start:])
    for place in range(start, len(word)):
        for rule in rules:
            if not rule.fits(word, place):
                continue
            for rest in _respelled(word, place + len(rule.written), rules):
                for meant in rule.meant:
                    respelled = word[start:place] + meant + rest.word
                    yield Variant(respelled, rule.cells or rest.cells, rule.share * rest.share)
