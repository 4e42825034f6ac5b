"""Derives the stems of a class from its pattern, by the rules of verb_stems.csv."""

from collections.abc import Iterator
from typing import NamedTuple

from workbench.inflection.paradigm import SLOTS
from workbench.inflection.verbs.tables import Irregular, Pattern, StemRule, VerbTables, matches
from workbench.language import Label
from workbench.script.hamza import HAMZA
from workbench.script.letters import LATIN_NON_JOINING


class Stage(NamedTuple):
    """The accepted spellings of a stem after a rule; the first stage, the bare pattern, has no reason."""

    stems: tuple[str, ...]
    reason: Label | None


def slot_symbol(symbols: str, place: int) -> str:
    """What a root class says of one radical: h, w, y, "same" or, for a letter that never changes, C."""
    symbol = symbols[place]
    return symbol if symbol in "hwy" else "same" if symbols[1:] == "22" and place in (2, -1) else "C"


class PatternRules:
    """The stem rules of one pattern class, and the letters that they or the spelling rules tell apart."""

    def __init__(self, pattern: Pattern, tables: VerbTables) -> None:
        self.pattern = pattern
        self.rules = [rule for rule in tables.rules if not rule.patterns or matches(pattern.name, rule.patterns)]
        self._literal = [{"w", "y", HAMZA} for _ in pattern.slots]
        for rule in self.rules:
            for place, named in (0, rule.first), (1, rule.second), (-1, rule.last):
                self._literal[place] |= named - {"C", "h", "same"}
        stems = " ".join(pattern.stems.values())
        for letter in (rule.old[0] for rule in tables.spelling if rule.old[1:] == "o" + rule.old[0]):
            for place, slot in enumerate(pattern.slots):
                if slot == "L" or f"{letter}o{slot}" in stems or f"{slot}o{letter}" in stems:
                    self._literal[place].add(letter)
        self._beside_hamza = [letters | set(LATIN_NON_JOINING) for letters in self._literal]

    def kept(self, place: int, root: str) -> set[str]:
        """The letters that matter at one place of a root. A hamza's seat depends on whether the letter before joins."""
        return (self._beside_hamza if HAMZA in root[place + 1 :] else self._literal)[place]

    def shape(self, root: str) -> str:
        """A root with a slot for each letter that cannot affect the conjugation."""
        shape = [letter if letter in self.kept(place, root) else SLOTS[place] for place, letter in enumerate(root)]
        if root[-1] == root[-2]:
            shape[-2:] = [min(shape[-2:])] * 2  # one letter if either is kept, or else one slot
        return "".join(shape)


class Stems:
    """The stems of one class, for roots of one shape."""

    def __init__(self, rules: PatternRules, symbols: str, shape: str, irregular: Irregular | None = None) -> None:
        self._pattern = rules.pattern
        self._listed = irregular.stems if irregular else {}
        self._rules = [rule for rule in rules.rules if _suits(rule, symbols, shape)]
        self._letters = str.maketrans(self._pattern.slots, shape)
        self._found: dict[tuple[str, str], tuple[str, ...]] = {}

    def get(self, name: str, before: str = "vowel") -> tuple[str, ...]:
        """The spellings of a stem before a "vowel", before a "consonant" or "bare"; none if the verb lacks it."""
        if (name, before) not in self._found:
            *_, last = self.stages(name, before)
            self._found[name, before] = last.stems
        return self._found[name, before]

    def stages(self, name: str, before: str) -> Iterator[Stage]:
        """The stem as the pattern gives it, then after each rule that changes it."""
        stems = tuple(filter(None, [self._pattern.stems[name]]))
        filled = self._fill(stems)
        yield Stage(filled, None)
        context = "vowel" if before == "vowel" else "consonant"
        for rule in self._rules:
            if rule.before in ("", context) and (not rule.stems or name in rule.stems):
                changed = tuple([_apply(rule, stem) for stem in stems])
                if changed == stems:
                    continue
                stems = tuple(dict.fromkeys(stems + changed if rule.optional else changed))
                if filled != (filled := self._fill(stems)):
                    yield Stage(filled, rule.label)
        listed = self._listed.get(name)
        if listed and getattr(listed, before) != filled:
            yield Stage(getattr(listed, before), listed.label)

    def _fill(self, stems: tuple[str, ...]) -> tuple[str, ...]:
        return tuple([stem.translate(self._letters) for stem in stems])


def _suits(rule: StemRule, symbols: str, shape: str) -> bool:
    for place, allowed in (0, rule.first), (1, rule.second), (-1, rule.last):
        named = shape[place] in allowed and shape[place] not in "hwy"
        named |= place == -1 and "same" in allowed and len(shape) == 4 and shape[-1] == shape[-2]
        if allowed and not named and slot_symbol(symbols, place) not in allowed:
            return False
    return True


def _apply(rule: StemRule, stem: str) -> str:
    """The stem after the first of a rule's changes that alters it."""
    for change in rule.changes:
        if (changed := change.apply(stem)) != stem:
            return changed
    return stem
