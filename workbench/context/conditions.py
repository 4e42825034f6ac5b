"""The notation of the sentence tables: ``noun|name genitive !construct``. A space is "and", | "or", ! "not"."""

from collections.abc import Iterable, Iterator, Sequence
from functools import reduce
from itertools import accumulate, chain, repeat
from operator import getitem, or_


def names_in(condition: str) -> list[str]:
    """The traits that a condition mentions."""
    return [name for term in condition.split() for name in term.removeprefix("!").split("|")]


class _Lost(dict[int, int]):
    """The rows that are lost when some of eight terms fail, for each byte met so far."""

    def __init__(self, having: list[int]) -> None:
        self._having = having

    def __missing__(self, failed: int) -> int:
        return self.setdefault(failed, reduce(or_, [self._having[term] for term in places(failed)], 0))


class Conditions:
    """Columns of conditions, all tried at once. A blank one always holds, and ``!a|b`` means neither."""

    def __init__(self, columns: Sequence[Sequence[str]]) -> None:
        # Each cell of each column has a bit, and so has each term.
        having: dict[str, int] = {}
        for cell, condition in enumerate(chain(*columns)):
            for term in condition.split():
                having[term] = having.get(term, 0) | 1 << cell
        firsts = accumulate(map(len, columns), initial=0)
        self._columns = [(first, (1 << len(column)) - 1) for first, column in zip(firsts, columns, strict=False)]
        #: The terms that name each trait.
        self._naming: dict[str, int] = {}
        for place, term in enumerate(having):
            for name in names_in(term):
                self._naming[name] = self._naming.get(name, 0) | 1 << place
        self._positive = sum(1 << place for place, term in enumerate(having) if not term.startswith("!"))
        cells = list(having.values())
        self._lost = [_Lost(cells[first : first + 8]) for first in range(0, len(cells), 8)]

    @property
    def names(self) -> set[str]:
        """The traits that make a difference."""
        return set(self._naming)

    def holding(self, traits: Iterable[str]) -> list[int]:
        """For each column, the rows whose condition the traits meet, as bits."""
        named = reduce(or_, map(self._naming.get, traits, repeat(0)), 0)
        failing = (named ^ self._positive).to_bytes(len(self._lost), "little")
        kept = ~reduce(or_, map(getitem, self._lost, failing), 0)
        return [kept >> first & rows for first, rows in self._columns]


def places(bits: int) -> Iterator[int]:
    """The rows of a set of bits, in order."""
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest
