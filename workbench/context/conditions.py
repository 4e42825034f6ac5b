"""The notation of the sentence tables: ``noun|name genitive !construct``. A space is "and", | "or", ! "not"."""

from collections.abc import Iterable, Iterator, Sequence
from functools import reduce
from itertools import compress
from operator import or_


def names_in(condition: str) -> list[str]:
    """The traits that a condition mentions."""
    return [name for term in condition.split() for name in term.removeprefix("!").split("|")]


class _Column(dict[int, int]):
    """The rows that hold, for each set of failed terms met so far. ``having`` gives the rows that have each term."""

    def __init__(self, first: int, rows: int, having: list[int]) -> None:
        self.first, self.terms = first, (1 << len(having)) - 1
        self._all, self._having = (1 << rows) - 1, having

    def __missing__(self, failed: int) -> int:
        lost = reduce(or_, compress(self._having, map("1".__eq__, reversed(bin(failed)))), 0)
        return self.setdefault(failed, self._all & ~lost)


class Conditions:
    """Columns of conditions, all tried at once. A blank one always holds, and ``!a|b`` means neither."""

    def __init__(self, columns: Sequence[Sequence[str]]) -> None:
        #: Each term has a bit. These are the terms that name a trait, and the terms that are negated.
        self._naming: dict[str, int] = {}
        self._negated = 0
        self._columns: list[_Column] = []
        first = 0
        for column in columns:
            rows: dict[str, int] = {}
            for place, condition in enumerate(column):
                for term in condition.split():
                    rows[term] = rows.get(term, 0) | 1 << place
            self._columns.append(_Column(first, len(column), list(rows.values())))
            for term in rows:
                bit, first = 1 << first, first + 1
                self._negated |= bit * term.startswith("!")
                for name in names_in(term):
                    self._naming[name] = self._naming.get(name, 0) | bit

    @property
    def names(self) -> set[str]:
        """The traits that make a difference."""
        return set(self._naming)

    def holding(self, traits: Iterable[str]) -> list[int]:
        """For each column, the rows whose condition the traits meet, as bits."""
        named = 0
        for trait in traits:
            named |= self._naming.get(trait, 0)
        failing = ~(named ^ self._negated)
        return [column[failing >> column.first & column.terms] for column in self._columns]


def places(bits: int) -> Iterator[int]:
    """The rows of a set of bits, in order."""
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest
