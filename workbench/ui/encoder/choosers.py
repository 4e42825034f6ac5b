"""What the choosers offer: for each part of a class, the values that fit the lemma and what each would give."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from workbench.ui.encoder.usage import Parts, class_parts


class Candidate(NamedTuple):
    """A full code that fits the lemma, and its plural or imperfect."""

    code: str
    gives: str


class Option(NamedTuple):
    """One value of one part. ``entries`` counts those that have it together with the parts before it."""

    value: str
    candidate: Candidate
    entries: int
    chosen: bool


def options(
    candidates: Sequence[Candidate], current: str, level: int, counts: Counter[Parts], likely: Mapping[str, float]
) -> list[Option]:
    """The options for one part, those that give a ``likely`` form first, then the most used.

    They agree with the earlier parts of the ``current`` code, if it is among the candidates. Each leads to the class
    that keeps most of its later parts, and else to the likeliest one.
    """
    by_parts = {class_parts(candidate.code): candidate for candidate in reversed(candidates)}
    now = class_parts(current) if class_parts(current) in by_parts else ()
    groups: dict[str, list[Parts]] = {}
    for parts in dict.fromkeys(class_parts(candidate.code) for candidate in candidates):
        if not now or parts[:level] == now[:level]:
            groups.setdefault(parts[level], []).append(parts)

    def merit(parts: Parts) -> tuple[list[bool], float, int]:
        same = [mine == kept for mine, kept in zip(parts[level + 1 :], now[level + 1 :], strict=False)]
        return same, likely.get(by_parts[parts].gives, 0), counts[parts]

    found = []
    for value, group in groups.items():
        best = max(group, key=merit)
        entries = sum(counts[start] for start in {parts[: level + 1] for parts in group})
        found.append(Option(value, by_parts[best], entries, chosen=best == now))
    return sorted(found, key=lambda option: (-likely.get(option.candidate.gives, 0), -option.entries))
