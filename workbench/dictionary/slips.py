"""Common slips of spelling (classes/slips.csv), undone."""

import math
from collections.abc import Collection, Iterator
from itertools import combinations, product
from typing import NamedTuple

from workbench.errors import WorkbenchError
from workbench.inflection.tables import ClassTables, words

#: The slip that concerns marks rather than letters: a shadda dropped under its vowel.
SHADDA = "shadda"
SHADDA_SHARE = 0.02
_MOST_IN_A_WORD = 2


class Slip(NamedTuple):
    name: str
    meant: str
    last_only: bool
    share: float


class Slips:
    """The letters that a written letter may stand for."""

    def __init__(self, tables: ClassTables) -> None:
        self._by_letter: dict[str, list[Slip]] = {}
        formats = {"written": "[ء-ي]", "meant": "[ء-ي]( [ء-ي])*", "place": "any|last", "share": r"\d*\.?\d+"}
        for row in tables.checked("slips", ["slip", "written"], **formats):
            slips = (
                Slip(row["slip"], meant, row["place"] == "last", float(row["share"])) for meant in words(row, "meant")
            )
            self._by_letter.setdefault(row["written"], []).extend(slips)
        self.names = (*dict.fromkeys(slip.name for slips in self._by_letter.values() for slip in slips), SHADDA)

    def chosen(self, slips: bool | Collection[str]) -> Collection[str]:
        """The names that the ``slips`` argument of the analyser switches on."""
        if isinstance(slips, bool):
            return self.names if slips else ()
        slips = [slips] if isinstance(slips, str) else slips
        if unknown := [name for name in slips if name not in self.names]:
            raise WorkbenchError(f"“{unknown[0]}” is not a slip. Choose among {', '.join(self.names)}.")
        return slips

    def undone(self, letters: str, names: Collection[str]) -> Iterator[tuple[str, tuple[str, ...], float]]:
        """What the writer may have meant, with the slips assumed and their probability."""
        last = len(letters) - 1
        places = {
            place: fitting
            for place, letter in enumerate(letters)
            if (
                fitting := [
                    s for s in self._by_letter.get(letter, ()) if s.name in names and (place == last or not s.last_only)
                ]
            )
        }
        for count in range(1, _MOST_IN_A_WORD + 1):
            for chosen in combinations(places, count):
                for slips in product(*(places[place] for place in chosen)):
                    meant = list(letters)
                    for place, slip in zip(chosen, slips, strict=True):
                        meant[place] = slip.meant
                    assumed = tuple(dict.fromkeys(slip.name for slip in slips))
                    yield "".join(meant), assumed, math.prod(slip.share for slip in slips)
