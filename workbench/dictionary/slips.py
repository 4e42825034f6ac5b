"""Common slips of spelling (classes/slips.csv), undone."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import combinations, groupby, islice, product
from operator import itemgetter

from msgspec import Struct

from workbench.arguments import require
from workbench.dictionary.analysis import Assumption
from workbench.dictionary.cells import cells_of
from workbench.errors import WorkbenchError
from workbench.files.table import Row
from workbench.inflection.tables import ClassTables, words
from workbench.language import tr
from workbench.script.letters import LETTERS

#: The slips that no row can state: a letter drawn out, a particle run into the next word (its rows are in clitics.csv),
#: a shadda dropped under its vowel, and a vowel typed after its long letter.
REPEAT, SPACE, SHADDA, LATE_VOWEL = "repeat", "space", "shadda", "late-vowel"
SHADDA_SHARE = 0.02
_REPEAT_SHARE = 0.002
_DRAWN_OUT = re.compile(r"(.)\1\1|اا|[وي]{2}(?=.)")
#: Two slips at once are not sought in a longer word, nor if they are less likely.
_LONGEST_FOR_TWO = 24
_LEAST_FOR_TWO = 5e-5
_MOST_RUNS_TRIED = 32


class Undone(Struct, gc=False):
    """What a writer may have meant, by which slips, and the cells that those can befall."""

    meant: str
    assumed: Assumption
    cells: re.Pattern[str] | None = None


@dataclass(frozen=True, slots=True)
class Slip:
    """A row of the table."""

    name: str
    written: str
    meant: tuple[str, ...]
    place: str
    assumed: Assumption
    cells: re.Pattern[str] | None

    def starts(self, letters: str) -> list[int]:
        """Where in a word this slip may have been made."""
        found, last = [], len(letters) - len(self.written)
        start = letters.find(self.written, last if self.place == "last" else 0 if self.place == "any" else 1)
        while start >= 0 and not (start == last and self.place == "inner"):
            found.append(start)
            start = letters.find(self.written, start + 1)
        return found


class Slips:
    """The letters that written letters may stand for."""

    def __init__(self, tables: ClassTables) -> None:
        formats = {
            "written": "[ء-ي]+",
            "meant": "[ء-ي]+( [ء-ي]+)*",
            "place": "any|last|inner|later",
            "share": r"\d*\.?\d+",
        }
        rows = list(tables.checked("slips", ["slip", "written"], **formats))
        self._slips = [
            Slip(row["slip"], row["written"], words(row, "meant"), row["place"], _assumed(row), cells_of(row))
            for row in rows
        ]
        #: The slips that can befall a word with each last letter. Most are made only at the end.
        self._by_last_letter = {
            letter: [slip for slip in self._slips if slip.place != "last" or slip.written.endswith(letter)]
            for letter in LETTERS
        }
        self.names = (*dict.fromkeys(row["slip"] for row in rows), REPEAT, SPACE, SHADDA, LATE_VOWEL)
        #: A word that ends so is searched for slips even if it has a common reading as it is.
        self.telling_ends = tuple(row["written"] for row in rows if row.get("always") == "yes")

    def chosen(self, slips: bool | Collection[str]) -> Collection[str]:
        """The names that the ``slips`` argument of the analyser switches on."""
        if isinstance(slips, bool):
            return self.names if slips else ()
        require((bool, Collection), slips=slips)
        slips = [slips] if isinstance(slips, str) else slips
        if unknown := [name for name in slips if name not in self.names]:
            raise WorkbenchError(
                tr("“{name}” is not a slip. Choose among {names}.", name=unknown[0], names=", ".join(self.names))
            )
        return slips

    def undone(self, letters: str, names: Collection[str], *, twice: bool = False) -> list[Undone]:
        """What the writer may have meant, by one slip; then, with ``twice``, by two."""
        places = [
            (start, slip)
            for slip in self._by_last_letter.get(letters[-1:], self._slips)
            if slip.written in letters and slip.name in names
            for start in slip.starts(letters)
        ]
        found = []
        for start, slip in places:
            before, after = letters[:start], letters[start + len(slip.written) :]
            for meant in slip.meant:
                found.append(Undone(before + meant + after, slip.assumed, slip.cells))
        if twice and len(letters) <= _LONGEST_FOR_TWO:
            for (start, first), (later, second) in combinations(sorted(places, key=itemgetter(0)), 2):
                found += _both(letters, start, first, later, second)
        for short in _shortened(letters) if REPEAT in names and _DRAWN_OUT.search(letters) else ():
            found.append(Undone(short, Assumption((REPEAT,), _REPEAT_SHARE)))
            for other in self.undone(short, set(names) - {REPEAT}) if twice else ():
                slips, share = other.assumed
                found.append(Undone(other.meant, Assumption((REPEAT, *slips), share * _REPEAT_SHARE), other.cells))
        return found


def _assumed(row: Row) -> Assumption:
    return Assumption((row["slip"],), float(row["share"]))


def _both(letters: str, start: int, first: Slip, later: int, second: Slip) -> list[Undone]:
    """Two slips undone, unless they overlap or are too unlikely together."""
    end, same = start + len(first.written), first.name == second.name
    # A program that reverses one ligature reverses all, as a writer who omits one hamza omits more.
    share = first.assumed.share * second.assumed.share ** (0.5 if same else 1)
    if later < end or share < _LEAST_FOR_TWO:
        return []
    assumed = Assumption((first.name,) if same else (first.name, second.name), share)
    before, between, after = letters[:start], letters[end:later], letters[later + len(second.written) :]
    return [
        Undone(before + one + between + other + after, assumed, first.cells or second.cells)
        for one in first.meant
        for other in second.meant
    ]


def _shortened(letters: str) -> Iterator[str]:
    """A word with each run of one letter cut to one letter or two."""
    runs = ["".join(run) for _, run in groupby(letters)]
    choices = product(*[dict.fromkeys((run[0], run[:2])) for run in runs])
    return (meant for meant in map("".join, islice(choices, _MOST_RUNS_TRIED)) if meant != letters)
