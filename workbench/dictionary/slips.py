"""Common slips of spelling (classes/slips.csv), undone."""

import re
from collections.abc import Collection, Iterator
from itertools import groupby, islice, product
from typing import NamedTuple

from workbench.dictionary.cells import any_of
from workbench.errors import WorkbenchError
from workbench.inflection.tables import ClassTables, words

#: The slips that no row can state: a letter drawn out, a particle run into the next word (its rows are in clitics.csv),
#: and a shadda dropped under its vowel.
REPEAT, SPACE, SHADDA = "repeat", "space", "shadda"
SHADDA_SHARE = 0.02
_REPEAT_SHARE = 0.002
_DRAWN_OUT = re.compile(r"(.)\1\1|اا|[وي]{2}(?=.)")
#: Two slips at once are not sought in a longer word, nor if they are less likely.
_LONGEST_FOR_TWO = 24
_LEAST_FOR_TWO = 5e-5
_MOST_RUNS_TRIED = 32


class Undone(NamedTuple):
    """What a writer may have meant, the slips assumed, their probability, and the cells that they can befall."""

    meant: str
    slips: tuple[str, ...]
    share: float
    cells: re.Pattern[str] | None = None


class Slip(NamedTuple):
    name: str
    written: str
    meant: str
    place: str
    share: float
    cells: re.Pattern[str] | None

    def fits(self, letters: str, start: int) -> bool:
        if not letters.startswith(self.written, start):
            return False
        last = start + len(self.written) == len(letters)
        return self.place == "any" or (
            last if self.place == "last" else start > 0 and not (last and self.place == "inner")
        )


class Slips:
    """The letters that written letters may stand for."""

    def __init__(self, tables: ClassTables) -> None:
        self._by_letter: dict[str, list[Slip]] = {}
        formats = {
            "written": "[ء-ي]+",
            "meant": "[ء-ي]+( [ء-ي]+)*",
            "place": "any|last|inner|later",
            "share": r"\d*\.?\d+",
        }
        rows = list(tables.checked("slips", ["slip", "written"], **formats))
        for row in rows:
            cells = any_of(words(row, "cells")) if words(row, "cells") else None
            self._by_letter.setdefault(row["written"][0], []).extend(
                Slip(row["slip"], row["written"], meant, row["place"], float(row["share"]), cells)
                for meant in words(row, "meant")
            )
        self.names = (*dict.fromkeys(row["slip"] for row in rows), REPEAT, SPACE, SHADDA)
        #: A word that ends so is searched for slips even if it has a common reading as it is.
        self.telling_ends = tuple(row["written"] for row in rows if row.get("always") == "yes")

    def chosen(self, slips: bool | Collection[str]) -> Collection[str]:
        """The names that the ``slips`` argument of the analyser switches on."""
        if isinstance(slips, bool):
            return self.names if slips else ()
        slips = [slips] if isinstance(slips, str) else slips
        if unknown := [name for name in slips if name not in self.names]:
            raise WorkbenchError(f"“{unknown[0]}” is not a slip. Choose among {', '.join(self.names)}.")
        return slips

    def once(self, letters: str, names: Collection[str]) -> list[Undone]:
        """What the writer may have meant, by one slip."""
        found = [
            Undone(letters[:start] + slip.meant + letters[start + len(slip.written) :], (slip.name,), *slip[-2:])
            for start, slip in self._places(letters, names)
        ]
        if REPEAT in names and _DRAWN_OUT.search(letters):
            found += (Undone(meant, (REPEAT,), _REPEAT_SHARE) for meant in _shortened(letters))
        return found

    def twice(self, letters: str, names: Collection[str]) -> Iterator[Undone]:
        """The same, by two slips."""
        places = self._places(letters, names) if len(letters) <= _LONGEST_FOR_TWO else []
        for start, first in places:
            end = start + len(first.written)
            for later, second in places:
                if later >= end:
                    rest = letters[end:later] + second.meant + letters[later + len(second.written) :]
                    slips = (first.name,) if first.name == second.name else (first.name, second.name)
                    # A program that reverses one ligature reverses all, as a writer who omits one hamza omits more.
                    share = first.share * (second.share**0.5 if len(slips) == 1 else second.share)
                    if share > _LEAST_FOR_TWO:
                        yield Undone(letters[:start] + first.meant + rest, slips, share, first.cells or second.cells)
        if REPEAT in names and places and _DRAWN_OUT.search(letters):
            for short in _shortened(letters):
                for meant, slips, share, cells in self.once(short, set(names) - {REPEAT}):
                    yield Undone(meant, (REPEAT, *slips), share * _REPEAT_SHARE, cells)

    def _places(self, letters: str, names: Collection[str]) -> list[tuple[int, Slip]]:
        return [
            (start, slip)
            for start, letter in enumerate(letters)
            if letter in self._by_letter
            for slip in self._by_letter[letter]
            if slip.fits(letters, start) and slip.name in names
        ]


def _shortened(letters: str) -> Iterator[str]:
    """A word with each run of one letter cut to one letter or two."""
    runs = ["".join(run) for _, run in groupby(letters)]
    choices = product(*[dict.fromkeys((run[0], run[:2])) for run in runs])
    return (meant for meant in map("".join, islice(choices, _MOST_RUNS_TRIED)) if meant != letters)
