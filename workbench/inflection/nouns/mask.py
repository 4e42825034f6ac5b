"""Hides the letters that no table mentions, so that words of one shape can share a remembered result."""

import math
from collections.abc import Iterable

from workbench.inflection.nouns.code import NounCode
from workbench.inflection.nouns.shapes import BEGINNING, SLOT_LETTERS
from workbench.inflection.nouns.tables import ROOT_SYMBOLS, NounTables
from workbench.script.letters import LATIN_HAMZAS, LATIN_LETTERS, LATIN_MARKS, LATIN_NON_JOINING

_MASKS = "".join(map(chr, range(0x100, 0x100 + len(LATIN_LETTERS))))
_HAMZAS = frozenset(LATIN_HAMZAS + "C")


class Masker:
    """Equal letters get equal masks, so that geminates are still seen."""

    def __init__(self, tables: NounTables) -> None:
        named = set("".join(_spellings(tables))) | set(ROOT_SYMBOLS.values()) | _HAMZAS | {"p"}
        self._plain = frozenset(LATIN_LETTERS) - named
        # Whether the letter before a hamza joins can decide its seat.
        self._plain_beside_hamza = self._plain - frozenset(LATIN_NON_JOINING)
        self._not_plain = "".join(set(LATIN_LETTERS + LATIN_MARKS) - self._plain)
        rules = [rule for rules in tables.stem_rules.values() for rule in rules]
        #: The options that look at the whole lemma.
        self._shape_options = {rule.option for rule in rules if "*" not in rule.shape} | {"base"}
        shapes = [rule.shape for rule in rules if not rule.option or "*" in rule.shape]
        #: A plain letter can fill only a slot, so no other shape fits a word that has one beyond this place.
        self._last_slot = max(map(_last_slot, shapes), default=0)

    def mask(self, word: str) -> tuple[str, dict[int, str]]:
        """A transliterated word masked, and the table that translates the masks back."""
        plain = self._plain if _HAMZAS.isdisjoint(word[1:]) else self._plain_beside_hamza
        letters = "".join([letter for letter in dict.fromkeys(word) if letter in plain])
        return word.translate(str.maketrans(letters, _MASKS[: len(letters)])), dict(enumerate(letters, ord(_MASKS[0])))

    def mask_for(self, word: str, code: NounCode) -> tuple[str, dict[int, str]]:
        """``mask``, hiding also all that a code does not look at.

        Without a plural pattern, that is the whole beginning of a long word, up to its last plain letter. No ending of
        the tables can reach beyond that letter, since none has it.
        """
        beginning = word.rstrip(self._not_plain)
        is_long = len(beginning.replace("o", "")) > self._last_slot + 1
        if (
            is_long
            and not code.plural
            and self._shape_options.isdisjoint(code.options)
            and _HAMZAS.isdisjoint(word[1:])
        ):
            return BEGINNING + word[len(beginning) :], {ord(BEGINNING): beginning}
        return self.mask(word)


def _last_slot(shape: str) -> float:
    """The last place of a flat word at which a shape can have a root letter."""
    places = [place for place, letter in enumerate(shape.replace("o", "")) if letter in SLOT_LETTERS]
    if "*" in shape and (places or not shape.startswith("*")):
        return math.inf
    return max(places, default=0)


def _spellings(tables: NounTables) -> Iterable[str]:
    """Every string of the tables in which a letter stands for itself."""
    for ending in tables.endings.values():
        yield from (*ending.suffixes, ending.kept_after)
    yield from (row.ends for rows in tables.suffixes.values() for row in rows)
    yield from (row.letters for row in tables.roots.values())
    patterns = [*tables.plurals, *(row.surface for row in tables.classes), *(row.shape for row in tables.defaults)]
    patterns += [rule.shape + rule.stem for rules in tables.stem_rules.values() for rule in rules]
    yield from (letter for letter in "".join(patterns) if letter not in SLOT_LETTERS + "v")
