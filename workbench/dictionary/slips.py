"""Common slips of spelling (classes/slips.csv), undone."""

from collections.abc import Collection
from typing import NamedTuple

from workbench.errors import WorkbenchError
from workbench.inflection.tables import ClassTables, words

#: The slip that concerns marks rather than letters: a shadda dropped under its vowel.
SHADDA = "shadda"
SHADDA_SHARE = 0.02

Undone = tuple[str, tuple[str, ...], float]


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

    def undone(self, letters: str, names: Collection[str]) -> list[Undone]:
        """What the writer may have meant, by one slip or two, with the slips assumed and their probability."""
        last = len(letters) - 1
        places = [
            (place, slip)
            for place, letter in enumerate(letters)
            if letter in self._by_letter
            for slip in self._by_letter[letter]
            if slip.name in names and (place == last or not slip.last_only)
        ]
        once: list[Undone] = []
        twice: list[Undone] = []
        for place, (name, letter, _, share) in places:
            meant = letters[:place] + letter + letters[place + 1 :]
            once.append((meant, (name,), share))
            for later, second in places:
                if later > place:
                    both = (name,) if name == second.name else (name, second.name)
                    twice.append((meant[:later] + second.meant + meant[later + 1 :], both, share * second.share))
        return once + twice
