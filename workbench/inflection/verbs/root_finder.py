"""Finds the roots that a perfect could have in a pattern class."""

import re
from collections.abc import Iterator
from itertools import product

from workbench.inflection.verbs.stems import PatternRules
from workbench.inflection.verbs.tables import root_symbols
from workbench.script.folding import loose_verb
from workbench.script.hamza import HAMZA

#: The radicals that can lie behind a letter of the perfect, the likeliest first.
_BEHIND_FIRST = {"A": HAMZA, "y": "yw"}
_BEHIND_MIDDLE = {"A": "wy"}
_BEHIND_LAST = {"A": "yw", "y": "yw"}


class RootFinder:
    """Proposes roots from the letters of a perfect. Conjugating each one tells whether it is right."""

    def __init__(self, rules: PatternRules) -> None:
        self._pattern = pattern = rules.pattern
        self._behind = [dict(_BEHIND_FIRST), *[_BEHIND_MIDDLE] * (len(pattern.slots) - 2), _BEHIND_LAST]
        written: dict[str, str] = {}
        for rule in (rule for rule in rules.rules if rule.first and not rule.optional):
            for change in (change for change in rule.changes if len(change.old) == len(change.new)):
                for old, new in zip(change.old, change.new, strict=True):
                    if old == "F" != new:
                        self._behind[0][new] = _behind_first(new, rule.first)
                    elif old != new:
                        written[old] = written.get(old, old) + new
        self._matcher = re.compile(_expression(re.sub("[aiuoG]", "", loose_verb(pattern.stems["aP"])), written))

    def roots(self, letters: str) -> Iterator[str]:
        """The roots that could give a perfect with these letters."""
        if match := self._matcher.fullmatch(letters):
            seen = [match[slot] or match["E"] for slot in self._pattern.slots]
            for root in product(*[behind.get(x, x) for x, behind in zip(seen, self._behind, strict=True)]):
                if not self._pattern.first or root[0] in self._pattern.first:
                    yield "".join(root)


def _expression(letters: str, written: dict[str, str]) -> str:
    """Matches the letters of a pattern's perfect. A last radical may have merged with the one before it."""
    parts = []
    for place, letter in enumerate(letters):
        last = place == len(letters) - 1
        if letter not in "FEBL":
            parts.append("A" if last and letter in "wy" else f"[{written.get(letter, letter)}]")
        elif letter in letters[:place]:
            parts.append(f"(?:(?P={letter})|A)?" if last else f"(?P={letter})")
        else:
            parts.append(f"(?P<{letter}>[^pY]{'?' if last and 'B' not in letters else ''})")
    return "".join(parts)


def root_classes(root: str) -> list[str]:
    """The root classes of a root: first the usual one, then those where a weak or repeated letter never changes."""
    usual = root_symbols(root)
    if usual.isdigit():
        return [usual, "123"] if usual == "122" else [usual]
    options = [(x,) if x in ("h", str(place)) else (x, str(place)) for place, x in enumerate(usual, 1)]
    classes = ["".join(symbols) for symbols in product(*options)]
    if usual[1:] in ("ww", "yy"):
        classes.append(usual[0] + "22")
    return classes


def _behind_first(letter: str, changed: frozenset[str]) -> str:
    """The first radicals that a letter may stand for, the likeliest first: itself, and those that a rule changes."""
    possible = {"w": "w" in changed, "y": "y" in changed, HAMZA: "h" in changed, letter: True}
    return "".join(radical for radical in dict.fromkeys(("w", letter, "y", HAMZA)) if possible[radical])
