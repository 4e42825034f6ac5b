"""The notation of the sentence tables: ``noun|name genitive !construct``. A space is "and", | "or", ! "not"."""

from collections.abc import Iterable, Iterator, Set


def names_in(condition: str) -> list[str]:
    """The traits that a condition mentions."""
    return [name for term in condition.split() for name in term.removeprefix("!").split("|")]


class Conditions:
    """A column of conditions, all tried at once. A blank one always holds, and ``!a|b`` means neither."""

    def __init__(self, conditions: Iterable[str]) -> None:
        rows: dict[str, int] = {}
        self._all = 0
        for place, condition in enumerate(conditions):
            self._all |= 1 << place
            for term in condition.split():
                rows[term] = rows.get(term, 0) | 1 << place
        self._terms = [(frozenset(names_in(term)), term[0] == "!", mask) for term, mask in rows.items()]

    def holding(self, traits: Set[str]) -> int:
        """The rows whose condition the traits meet, as bits."""
        failed = 0
        for names, negated, rows in self._terms:
            if names.isdisjoint(traits) != negated:
                failed |= rows
        return self._all & ~failed


def places(bits: int) -> Iterator[int]:
    """The rows of a set of bits, in order."""
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest
