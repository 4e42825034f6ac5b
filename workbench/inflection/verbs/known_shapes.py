"""A short cut for lemmas in full spelling, which is how lexicon files hold them."""

from collections.abc import Collection

from workbench.inflection.paradigm import SLOTS
from workbench.inflection.verbs.conjugation import Conjugation
from workbench.inflection.verbs.stems import PatternRules
from workbench.script.letters import LATIN_HAMZAS, LATIN_LETTERS
from workbench.script.roots import radicals_in_arabic
from workbench.script.translit import to_arabic

_CONSONANTS = frozenset(LATIN_LETTERS) - set(LATIN_HAMZAS + "CAYp")


class _Shape:
    """The perfect of a conjugation, with the letters that each of its slots may hold."""

    def __init__(self, conjugation: Conjugation, rules: PatternRules) -> None:
        self._perfect, self._radicals = to_arabic(conjugation.perfects[0]), radicals_in_arabic(conjugation.shape)
        self._slots = []
        for slot in sorted(set(conjugation.shape).intersection(SLOTS, self._perfect)):
            kept = [rules.kept(at, conjugation.shape) for at, letter in enumerate(conjugation.shape) if letter == slot]
            self._slots.append((slot, self._perfect.index(slot), to_arabic("".join(_CONSONANTS.difference(*kept)))))

    def root_of(self, lemma: str) -> str:
        """The radicals of a lemma of this shape; "" for any other lemma."""
        perfect, root = self._perfect, self._radicals
        if len(lemma) != len(perfect):
            return ""
        for slot, place, allowed in self._slots:
            letter = lemma[place]
            if letter not in allowed:
                return ""
            perfect, root = perfect.replace(slot, letter), root.replace(slot, letter)
        # Two like letters at the end of a root make a shape of their own.
        is_doubled_alike = (root[-1] == root[-2]) == (self._radicals[-1] == self._radicals[-2])
        return root if perfect == lemma and is_doubled_alike else ""


class KnownShapes:
    """Recognises a lemma as one more of a shape that its code has met before."""

    def __init__(self, irregular: Collection[str]) -> None:
        self._irregular = irregular
        self._shapes: dict[str, dict[Conjugation, _Shape]] = {}

    def learn(self, code: str, conjugation: Conjugation, rules: PatternRules) -> None:
        """Remember that a code, as it was typed, led to a conjugation."""
        shapes = self._shapes.setdefault(code, {})
        if conjugation not in shapes and not conjugation.irregular:
            shapes[conjugation] = _Shape(conjugation, rules)

    def find(self, lemma: str, code: str) -> tuple[Conjugation, str] | None:
        """The conjugation of a lemma and the letters for its slots, in Arabic script."""
        if lemma not in self._irregular:
            for conjugation, shape in self._shapes.get(code, {}).items():
                if root := shape.root_of(lemma):
                    return conjugation, root
        return None
