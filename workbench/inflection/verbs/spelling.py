"""Applies the rules of verb_spelling.csv to a stem that has its affixes."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from workbench.language import Label

#: The edge of a word, in rules.
EDGE = "#"


class Respelling(NamedTuple):
    """A change of spelling. ``when`` is "" (always), "optional" or "pronoun"; ``cells`` are masks of tags."""

    old: str
    new: str
    when: str
    cells: tuple[str, ...]
    label: Label


class Speller:
    """Some spelling rules, applied in order."""

    def __init__(self, rules: Sequence[Respelling]) -> None:
        self._always, self._optional, self._pronoun = (
            [rule for rule in rules if rule.when == when] for when in ("", "optional", "pronoun")
        )
        self._applies = re.compile("|".join(re.escape(rule.old) for rule in self._always + self._optional)).search
        self._before_pronoun: dict[str, str] = {}

    def suffix_steps(self, suffix: str) -> Iterator[tuple[str, Label]]:
        """A suffix after each rule that changes it before a pronoun."""
        return _steps(suffix, self._pronoun, EDGE)

    def before_pronoun(self, suffix: str) -> str:
        """A suffix as it is before a pronoun."""
        if suffix not in self._before_pronoun:
            self._before_pronoun[suffix] = _last(suffix, self.suffix_steps(suffix))
        return self._before_pronoun[suffix]

    def steps(self, word: str, *, final: bool = True) -> Iterator[tuple[str, Label]]:
        """A word after each obligatory rule that changes it. It is not ``final`` if a pronoun follows."""
        return _steps(word, self._always, EDGE if final else "")

    def spell(self, word: str, *, final: bool = True) -> list[str]:
        """A word's usual spelling, then the optional ones, whose end may be that before a pronoun.

        Hamzas are still without seats.
        """
        if not self._applies(word + EDGE):
            return [word]
        edged = word + EDGE
        others = [edged.replace(rule.old, rule.new) for rule in self._optional if rule.old in edged]
        spelled = []
        for each in edged, *others:
            each = each if final else each.removesuffix(EDGE)
            for rule in self._always:
                each = each.replace(rule.old, rule.new)
            spelled.append(each.removesuffix(EDGE))
        return spelled


def _steps(word: str, rules: Sequence[Respelling], edge: str) -> Iterator[tuple[str, Label]]:
    word += edge
    for rule in rules:
        if rule.old in word:
            word = word.replace(rule.old, rule.new)
            yield word.removesuffix(EDGE), rule.label


def _last(word: str, steps: Iterator[tuple[str, Label]]) -> str:
    return [word, *(changed for changed, _ in steps)][-1]
