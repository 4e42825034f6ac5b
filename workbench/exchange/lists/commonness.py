"""How usual a new word's shape, class or meaning is among the entries."""

import re
from collections import Counter, defaultdict
from functools import cached_property

from workbench.inflection.nouns.code import NounCode, parse_code
from workbench.lexicon.entry import Entry
from workbench.lexicon.family import VERBAL_NOUN
from workbench.lexicon.store import Lexicon
from workbench.script.letters import MARKS

_FAR_MORE = 3
_CONSONANT = re.compile(f"[^{MARKS}اىة\n]")


def _outline(lemma: str) -> str:
    """The vowels of a word, with one letter for all consonants."""
    return _CONSONANT.sub("C", lemma)


class Commonness:
    """Each count is made when it is first needed."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._classes: dict[str, Counter[str]] = {}

    @cached_property
    def _nominals(self) -> dict[str, list[Entry]]:
        entries = [entry for entry in self._lexicon if entry.pos in ("N", "A")]
        by_outline = defaultdict(list)
        for entry, outline in zip(entries, _outline("\n".join(e.lemma for e in entries)).split("\n"), strict=False):
            by_outline[outline].append(entry)
        return by_outline

    @cached_property
    def _plural_patterns(self) -> Counter[str]:
        codes = Counter(entry.code for entries in self._nominals.values() for entry in entries)
        patterns = Counter[str]()
        for code, count in codes.items():
            patterns[parse_code(code).plural] += count
        return patterns

    def shaped_like(self, lemma: str) -> int:
        """How many nouns and adjectives have the vowels of a word."""
        return len(self._nominals.get(_outline(lemma), ()))

    def is_shaped_like_a_singular(self, lemma: str) -> bool:
        """Whether other singulars have the vowels of a word, and plurals do not have them far more often."""
        singulars = self.shaped_like(lemma)
        patterns = self._lexicon.taxonomy.nouns.plural_patterns(lemma)
        return singulars > 1 and sum(self._plural_patterns[pattern] for pattern in patterns) < _FAR_MORE * singulars

    def inflected_like(self, lemma: str, code: NounCode) -> int:
        """How many nouns and adjectives with the vowels of a lemma make their plural as a code does."""
        outline = _outline(lemma)
        if outline not in self._classes:
            self._classes[outline] = Counter(_plural_class(e.noun_code) for e in self._nominals.get(outline, ()))
        return self._classes[outline][_plural_class(code)]

    def verbal_nouns_like(self, lemma: str) -> int:
        return sum(entry.relation == VERBAL_NOUN for entry in self._nominals.get(_outline(lemma), ()))

    @cached_property
    def _sense_counts(self) -> Counter[tuple[str, str]]:
        entries = (entry for entries in self._nominals.values() for entry in entries)
        return Counter((sense, entry.pos) for entry in entries for sense in _senses(entry.gloss))

    def part_of_speech(self, gloss: str) -> str:
        """Whether most entries with the same senses are "N" or "A"; "" if none has them."""
        votes = {pos: sum(self._sense_counts[sense, pos] for sense in _senses(gloss)) for pos in "NA"}
        return max(votes, key=votes.__getitem__) if any(votes.values()) else ""


def _plural_class(code: NounCode) -> str:
    return code.triple or ("base" if code.has_option("base") else "")


def _senses(gloss: str) -> list[str]:
    return [sense.strip() for sense in gloss.replace(",", ";").split(";")] if gloss else []
