"""Hides the letters that no table mentions, so that words of one shape can share a remembered result."""

from collections.abc import Iterable

from workbench.inflection.nouns.shapes import SLOT_LETTERS
from workbench.inflection.nouns.tables import ROOT_SYMBOLS, NounTables
from workbench.script.letters import LATIN_HAMZAS, LATIN_LETTERS, LATIN_MARKS, LATIN_NON_JOINING

_MASKS = "".join(map(chr, range(0x100, 0x100 + len(LATIN_LETTERS))))
BEGINNING = "\u0180"
_TELLING_END = 5
_SHORTEST_BEGINNING = 3
_NOT_A_SYLLABLE = LATIN_MARKS + "AYwy"
_HAMZAS = frozenset(LATIN_HAMZAS + "C")


class Masker:
    """Equal letters get equal masks, so that geminates are still seen."""

    def __init__(self, tables: NounTables) -> None:
        named = set("".join(_spellings(tables))) | set(ROOT_SYMBOLS.values()) | _HAMZAS | {"p"}
        self._plain = frozenset(LATIN_LETTERS) - named
        # Whether the letter before a hamza joins can decide its seat.
        self._plain_beside_hamza = self._plain - frozenset(LATIN_NON_JOINING)

    def mask(self, word: str) -> tuple[str, dict[int, str]]:
        """A transliterated word masked, and the table that translates the masks back."""
        plain = self._plain if _HAMZAS.isdisjoint(word[1:]) else self._plain_beside_hamza
        letters = "".join([letter for letter in dict.fromkeys(word) if letter in plain])
        return word.translate(str.maketrans(letters, _MASKS[: len(letters)])), dict(enumerate(letters, ord(_MASKS[0])))

    def mask_beginning(self, word: str) -> tuple[str, dict[int, str]]:
        """``mask`` for a code without a plural pattern, where only the end of a long word matters."""
        cut = len(word) - _TELLING_END
        while cut > 0 and (word[cut] in _NOT_A_SYLLABLE or word[cut - 1] not in "aiuo"):
            cut -= 1
        if cut < _SHORTEST_BEGINNING or not _HAMZAS.isdisjoint(word[1:]):
            return self.mask(word)
        end, letters = self.mask(word[cut - 1 :])
        return BEGINNING + end, letters | {ord(BEGINNING): word[: cut - 1]}


def _spellings(tables: NounTables) -> Iterable[str]:
    """Every string of the tables in which a letter stands for itself."""
    for ending in tables.endings.values():
        yield from (*ending.suffixes, ending.kept_after)
    yield from (row.ends for rows in tables.suffixes.values() for row in rows)
    yield from (row.letters for row in tables.roots.values())
    patterns = [*tables.plurals, *(row.surface for row in tables.classes), *(row.shape for row in tables.defaults)]
    patterns += [rule.shape + rule.stem for rules in tables.stem_rules.values() for rule in rules]
    yield from (letter for letter in "".join(patterns) if letter not in SLOT_LETTERS + "v")
