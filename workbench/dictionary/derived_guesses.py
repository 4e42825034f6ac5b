"""Guesses that an unknown word is a regular derivative of a known one: رُجَيْل of رَجُل."""

import math
from collections.abc import Iterator
from itertools import groupby, product

from workbench.formation import derivation as rules
from workbench.formation.derivation import Base, derivation
from workbench.inflection.codes import NOMINAL
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon
from workbench.script.folding import without_seats
from workbench.script.normalize import bare

#: The letters that a pattern may add, drop or change anywhere in a word.
_UNSTEADY = str.maketrans("", "", "اويءة")
#: The steady letters that a pattern puts before a base, and that a suffix puts after it.
_BEFORE, _AFTER = ("", "م", "ت"), ("", "ت", "ن", "تن")
#: A lemma's last letters that a suffix may change.
_CHANGING = "ةايء"
#: A derivative weighs so much for each power of ten in its base's frequency. A mere shape seldom weighs as much.
_WEIGHT = 200.0
#: Writers seldom coin these, and a participle or a verbal noun is often spelled alike.
_SELDOM_COINED = dict.fromkeys(("mimi-verbal-noun", "instance", "manner", "place", "instrument", "intensive"), 0.1)


class DerivedGuesses:
    """Its index of the lexicon is built at the first guess, and again after a change."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._indexed: list[Entry] | None = None
        self._by_consonants: dict[str, list[Entry]] = {}

    def entries(self, hosts: list[str]) -> Iterator[Entry]:
        """The derivatives that some hosts, given as bare letters, could be forms of."""
        self._index()
        engine = derivation(self._lexicon.taxonomy)
        plain = [without_seats(host) for host in hosts]

        def begins_a_host(lemma: str) -> bool:
            stem = without_seats(bare(lemma)).rstrip(_CHANGING)
            return any(host.startswith(stem) for host in plain)

        for base in dict.fromkeys(base for host in plain for base in self._bases(host)):
            weight = _WEIGHT * math.log10(10 + (base.frequency or 0))
            traits = {rules.GRADABLE, *rules.of_transitivity(base.transitivity != "intransitive")}
            for formed in engine.derive(Base(base.lemma, base.code, base.root, traits), begins_a_host):
                yield Entry(
                    formed.lemma,
                    formed.code,
                    frequency=weight * _SELDOM_COINED.get(formed.relation, 1.0),
                    provenance="guess",
                    root=base.root,
                    base=base.lemma,
                    relation=formed.relation,
                )

    def _index(self) -> None:
        entries = self._lexicon.entries()
        if entries is self._indexed:
            return
        self._indexed, self._by_consonants = entries, {}
        for entry in entries:
            if not entry.status and entry.pos in (*NOMINAL, "V"):
                self._by_consonants.setdefault(_consonants(without_seats(bare(entry.lemma))), []).append(entry)

    def _bases(self, host: str) -> Iterator[Entry]:
        """The words that have a host's steady consonants, less those of a pattern and a suffix."""
        # A noun's derivative has the ي of a nisba or a diminutive, or the hamza of an elative, and no other prefix.
        of_a_noun = "ي" in host[1:] or host[0] == "ء"
        steady = host.translate(_UNSTEADY)
        for before, after in product(_BEFORE, _AFTER):
            if host.startswith(before) and steady.endswith(after):
                found = self._by_consonants.get(_consonants(steady[len(before) :].removesuffix(after)), ())
                yield from (entry for entry in found if entry.pos == "V" or (of_a_noun and not before))


def _consonants(letters: str) -> str:
    """The steady letters of a word. A repeated one counts once, since a pattern may part a doubled letter."""
    return "".join(letter for letter, _ in groupby(letters.translate(_UNSTEADY)))
