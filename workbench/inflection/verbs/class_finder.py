"""Finds the classes that a lemma can belong to."""

from collections.abc import Iterator
from typing import NamedTuple

from workbench.inflection.paradigm import SLOTS, fill_slots
from workbench.inflection.verbs.code import VerbCode
from workbench.inflection.verbs.conjugation import Conjugation
from workbench.inflection.verbs.root_finder import RootFinder, root_classes
from workbench.inflection.verbs.stems import PatternRules
from workbench.inflection.verbs.tables import DERIVED, FINITE, Irregular, VerbTables, matches
from workbench.inflection.verbs.typed_verb import TypedVerb
from workbench.script.folding import loose_verb
from workbench.script.hamza import HAMZA
from workbench.script.spelling import skeleton


class Verb(NamedTuple):
    """A root in a class."""

    conjugation: Conjugation
    root: str

    @property
    def perfects(self) -> list[str]:
        return [fill_slots(word, self.root) for word in self.conjugation.perfects]

    @property
    def imperfects(self) -> list[str]:
        return [fill_slots(word, self.root) for word in self.conjugation.imperfects]


class ClassFinder:
    """Reads lemmas by proposing roots and conjugating them. It keeps one conjugation for each class and shape."""

    def __init__(self, tables: VerbTables) -> None:
        self._tables = tables
        self.rules = {name: PatternRules(pattern, tables) for name, pattern in tables.patterns.items()}
        self._finders = {name: RootFinder(rules) for name, rules in self.rules.items()}
        self._shapes: dict[tuple[str, str], dict[str, Conjugation]] = {}
        self._irregular: dict[str, list[Verb]] = {}
        for row in tables.irregular:
            self._irregular.setdefault(skeleton(loose_verb(row.lemma)), []).append(self._listed(row))

    def _listed(self, row: Irregular) -> Verb:
        return Verb(Conjugation(self._tables, self.rules[row.pattern.name], row.symbols, row.root, row), row.root)

    def irregular(self) -> list[Verb]:
        """The verbs of verb_irregular.csv."""
        return [verb for verbs in self._irregular.values() for verb in verbs]

    def model(self, pattern: str, letters: str) -> tuple[str, str]:
        """The perfect and imperfect of a pattern class on a sound root, taken from the start of ``letters``."""
        length = len(self._tables.patterns[pattern].slots)
        conjugation = self.classes(pattern, SLOTS[:length])["1234"[:length]]
        return fill_slots(conjugation.perfects[0], letters), fill_slots(conjugation.imperfects[0], letters)

    def classes(self, pattern: str, root: str) -> dict[str, Conjugation]:
        """A root's conjugations in a pattern by root class. Classes with the same stems share the first one's."""
        rules = self.rules[pattern]
        shape = rules.shape(root)
        key = pattern, shape
        if key not in self._shapes:
            found: dict[str, Conjugation] = {}
            for symbols in root_classes(root):
                if not matches(symbols, rules.pattern.excludes):
                    new = Conjugation(self._tables, rules, symbols, shape)
                    if root[-1] not in "wy" or symbols[-1] in "wy" or _doubles_last(new):
                        found[symbols] = next((old for old in found.values() if _same_stems(old, new)), new)
            self._shapes[key] = found
        return self._shapes[key]

    def readings(self, typed: TypedVerb) -> list[tuple[int, Verb]]:
        """Every verb whose perfect the typed word can be, with its distance."""
        verbs = [*self._irregular.get(typed.letters, ())]
        for pattern, finder in self._finders.items():
            for root in finder.roots(typed.letters):
                verbs += [
                    Verb(conjugation, root) for conjugation in dict.fromkeys(self.classes(pattern, root).values())
                ]
        return list(self._matching(typed, verbs))

    def reading(self, typed: TypedVerb, code: VerbCode) -> Verb | None:
        """The verb that a lemma is in a class, if any. A plain pattern's code serves for its assimilated twin too."""
        for pattern in self._tables.family(code.pattern):
            if verb := self._reading(typed, VerbCode(pattern.name, code.root)):
                return verb
        return None

    def _reading(self, typed: TypedVerb, code: VerbCode) -> Verb | None:
        verbs = []
        for root in self._finders[code.pattern].roots(typed.letters):
            if conjugation := self.classes(code.pattern, root).get(_with_hamzas(code.root, root)):
                verbs.append(Verb(conjugation, root))
        codes = {code, *(verb.conjugation.code for verb in verbs)}
        listed = [verb for verb in self._irregular.get(typed.letters, ()) if verb.conjugation.code in codes]
        found = list(self._matching(typed, listed + verbs))
        return min(found, key=lambda reading: reading[0])[1] if found else None

    @staticmethod
    def _matching(typed: TypedVerb, verbs: list[Verb]) -> Iterator[tuple[int, Verb]]:
        """The verbs that fit. An irregular one, which comes first, hides its regular double."""
        taken = set()
        for verb in verbs:
            perfects = verb.perfects
            distance = typed.distance(perfects)
            if distance is not None and (verb.conjugation.code, perfects[0]) not in taken:
                taken.add((verb.conjugation.code, perfects[0]))
                yield distance, verb


def _with_hamzas(symbols: str, root: str) -> str:
    """A root class with h for each hamza that it left as a number."""
    pairs = zip(symbols, root, strict=True)
    return "".join(["h" if letter == HAMZA and symbol.isdigit() else symbol for symbol, letter in pairs])


def _doubles_last(conjugation: Conjugation) -> bool:
    """Only doubling keeps a last و or ي from changing."""
    return all(stem.endswith("G") for stem in conjugation.stems.get("aP"))


def _same_stems(one: Conjugation, other: Conjugation) -> bool:
    contexts = ("vowel", "consonant")
    return all(one.stems.get(name, x) == other.stems.get(name, x) for name in FINITE + DERIVED for x in contexts)
