"""A short cut for lemmas in full spelling, which is how lexicon files hold them."""

import re
from collections.abc import Callable, Collection

from workbench.inflection.paradigm import SLOTS
from workbench.inflection.verbs.conjugation import Conjugation
from workbench.inflection.verbs.stems import PatternRules
from workbench.script.letters import LATIN_HAMZAS, LATIN_LETTERS
from workbench.script.roots import radicals_in_arabic
from workbench.script.translit import to_arabic

_CONSONANTS = frozenset(LATIN_LETTERS) - set(LATIN_HAMZAS + "CAYp")


class KnownShapes:
    """Recognises a lemma as one more of a shape that its code has met before."""

    def __init__(self, irregular: Collection[str]) -> None:
        self._irregular = irregular
        self._shapes: dict[str, dict[Conjugation, Callable[[str], re.Match[str] | None]]] = {}

    def learn(self, code: str, conjugation: Conjugation, rules: PatternRules) -> None:
        """Remember that a code, as it was typed, led to a conjugation."""
        shapes = self._shapes.setdefault(code, {})
        if conjugation not in shapes and not conjugation.irregular:
            shapes[conjugation] = re.compile(_expression(conjugation, rules)).fullmatch

    def find(self, lemma: str, code: str) -> tuple[Conjugation, str] | None:
        """The conjugation of a lemma and the letters for its slots, in Arabic script."""
        if lemma not in self._irregular:
            for conjugation, fullmatch in self._shapes.get(code, {}).items():
                if match := fullmatch(lemma):
                    letters = match.groupdict()
                    root = [letters.get(f"s{SLOTS.find(x)}") or radicals_in_arabic(x) for x in conjugation.shape]
                    # Two like letters at the end of a root make a shape of their own.
                    if (root[-1] == root[-2]) == (conjugation.shape[-1] == conjugation.shape[-2]):
                        return conjugation, "".join(root)
        return None


def _expression(conjugation: Conjugation, rules: PatternRules) -> str:
    """Matches the perfect of the roots of a shape."""
    expression = to_arabic(conjugation.perfects[0])
    for place, slot in enumerate(SLOTS[: len(conjugation.shape)]):
        kept = [rules.kept(at, conjugation.shape) for at, letter in enumerate(conjugation.shape) if letter == slot]
        letters = to_arabic("".join(sorted(_CONSONANTS.difference(*kept))))
        expression = expression.replace(slot, f"(?P<s{place}>[{letters}])", 1).replace(slot, f"(?P=s{place})")
    return expression
