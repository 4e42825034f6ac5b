"""Guesses that an unknown word is a regular derivative of a known one: رُجَيْل of رَجُل."""

import math
from collections.abc import Iterator
from itertools import combinations, product

from workbench.formation import derivation as rules
from workbench.formation.derivation import Base, derivation
from workbench.inflection.taxonomy import NOMINAL
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon
from workbench.script.normalize import bare

#: The letters that patterns and suffixes add to a root, with what the ت of form VIII may become.
_ADDED = frozenset("سءلتمونيهاةطد")
_WEAK = "وي"
_PLAIN = str.maketrans({"أ": "ء", "إ": "ء", "ؤ": "ء", "ئ": "ء", "آ": "ءا", "ى": "ا"})
#: A lemma's last letters that a suffix may change.
_CHANGING = "ةايء"
#: The letters that a nisba drops from the end of its base.
_DROPPED = ("", "ة", "ا", "ى", "يا", "ية")
_LONGEST = 14
#: A derivative weighs so much for each power of ten in its base's frequency. A mere shape seldom weighs as much.
_WEIGHT = 200.0


class DerivedGuesses:
    """Its index of the lexicon is built at the first guess, and again after a change."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._indexed: list[Entry] | None = None
        self._by_root: dict[str, list[Entry]] = {}
        self._by_letters: dict[str, list[Entry]] = {}

    def entries(self, hosts: list[str]) -> Iterator[Entry]:
        """The derivatives that some hosts, given as bare letters, could be forms of."""
        self._index()
        engine = derivation(self._lexicon.taxonomy)
        plain = [host.translate(_PLAIN) for host in hosts if len(host) <= _LONGEST]

        def begins_a_host(lemma: str) -> bool:
            stem = bare(lemma).translate(_PLAIN).rstrip(_CHANGING)
            return any(host.startswith(stem) for host in plain)

        for base in dict.fromkeys(base for host in plain for base in self._bases(host)):
            weight = _WEIGHT * math.log10(10 + (base.frequency or 0))
            traits = {rules.GRADABLE, *rules.of_transitivity(base.transitivity != "intransitive")}
            for formed in engine.derive(Base(base.lemma, base.code, base.root, traits), begins_a_host):
                yield Entry(
                    formed.lemma,
                    formed.code,
                    frequency=weight,
                    provenance="guess",
                    root=base.root,
                    base=base.lemma,
                    relation=formed.relation,
                )

    def _index(self) -> None:
        entries = self._lexicon.entries()
        if entries is self._indexed:
            return
        self._indexed, self._by_root, self._by_letters = entries, {}, {}
        for entry in entries:
            if not entry.status and " " not in entry.lemma and entry.pos in (*NOMINAL, "V"):
                self._by_root.setdefault(entry.root, []).append(entry)
                if entry.pos != "V":
                    self._by_letters.setdefault(bare(entry.lemma).translate(_PLAIN), []).append(entry)

    def _bases(self, host: str) -> Iterator[Entry]:
        """The words of the roots that a host may have, and the nouns that its letters before a ي may be."""
        # A noun's derivative has the ي of a nisba or a diminutive, or the hamza of an elative.
        of_a_noun = "ي" in host[1:] or host[0] == "ء"
        for root in _roots(host):
            yield from (entry for entry in self._by_root.get(root, ()) if of_a_noun or entry.pos == "V")
        for place in (place for place in range(2, len(host)) if host[place] == "ي"):
            for stem, ending in product({host[:place], host[:place].removesuffix("و")}, _DROPPED):
                yield from self._by_letters.get((stem + ending).translate(_PLAIN), ())


def _roots(host: str) -> set[str]:
    """The roots whose letters a word shows in order, with only added letters besides. A weak one may be hidden."""
    roots = set()
    for size in 2, 3, 4:
        for places in combinations(range(len(host)), size):
            if _ADDED.issuperset(letter for place, letter in enumerate(host) if place not in places):
                letters = "".join(host[place] for place in places)
                roots.add(letters)
                if size == 2:
                    roots.add(letters + letters[1])
                    roots |= {letters[:place] + weak + letters[place:] for place in range(3) for weak in _WEAK}
    return roots
