"""Reads a word that one plain look-up does not settle: one with marks, in an unusual spelling, rare or misspelt."""

import re
from collections.abc import Collection, Iterable, Sequence
from operator import attrgetter

from workbench.dictionary.analysis import Analysis, Assumption
from workbench.dictionary.keys import key_of
from workbench.dictionary.layer import Layer
from workbench.dictionary.lookup import CURRENT, OBSOLETE, Lookup
from workbench.dictionary.slips import LATE_VOWEL, SHADDA, SPACE, Slips, Undone
from workbench.dictionary.variants import PrintedSpellings, Variant
from workbench.dictionary.vowels import agreeing
from workbench.script.letters import DAGGER_ALEF, MARKS, TATWEEL
from workbench.script.marks import with_vowels_moved_back
from workbench.script.normalize import as_printed, bare, without_recitation_signs

#: Readings that assume a slip are sought unless an exact one occurs this often per billion words.
CONVINCING = 30.0
BY_SCORE = attrgetter("score")

#: How often a proclitic that stands apart lacks its tatweel.
_NO_TATWEEL = 0.2
_LONGEST_APART = 4
_RUN_IN = Assumption((SPACE,))
_TYPED_LATE = Assumption((LATE_VOWEL,), 0.05)


def clean(word: str) -> str:
    """A word as it is looked up."""
    return without_recitation_signs(word).strip()


class CarefulLookup:
    """The search for one cleaned word, with the slips that are named."""

    def __init__(
        self,
        lookup: Lookup,
        layers: Sequence[Layer],
        word: str,
        slips: Slips | None = None,
        names: Collection[str] = (),
    ) -> None:
        self._lookup, self._layers, self._slips, self._names = lookup, layers, slips, names
        self._word, self._letters = word, bare(word)

    def run(
        self, written: str, spellings: PrintedSpellings, *, obsolete: bool, current: list[Analysis] | None = None
    ) -> list[Analysis]:
        """Exact readings, then those with a slip. ``current`` holds the plain look-up's, if it has been made."""
        printed = written if current is not None else as_printed(written).strip()
        if printed.rstrip(MARKS).endswith(TATWEEL) and (apart := self._apart(1.0)):
            return _ranked(apart)
        found = self._as_spelled(printed, spellings, CURRENT, current)
        if len(self._word) == 1 or (not found and len(self._letters) <= _LONGEST_APART):
            found += self._apart(_NO_TATWEEL)
        if obsolete:
            found += self._as_spelled(printed, spellings, OBSOLETE)
        exact = [reading for reading in found if not reading.slips]
        best = max(map(BY_SCORE, exact), default=0.0)
        if best >= CONVINCING:
            if self._slips and self._letters.endswith(self._slips.telling_ends):
                exact += [reading for reading in self.slipped(CURRENT, twice=False) if reading.score > best]
            return _ranked(exact)
        found += self.slipped(CURRENT, twice=not exact)
        # An obsolete word spelled exactly is no reason to pass over a common one with a slip, nor the reverse.
        if not obsolete and not exact and not _convincing(found):
            found += self._as_spelled(printed, spellings, OBSOLETE)
        return _ranked(found or self.slipped(OBSOLETE, twice=False))

    def readings(self, word: str, age: int, found: list[Analysis] | None = None) -> list[Analysis]:
        """The readings of one spelling, as far as they agree with its marks."""
        letters = self._letters if word == self._word else bare(word)
        if found is None:
            found = self._lookup.find(key_of(letters), self._layers, age)
        if len(word) == 1:  # an imperative of one letter is written with its vowel
            return [reading for reading in found if reading.pos != "V"]
        return self._agreeing(word, letters, found)

    def slipped(self, age: int, *, twice: bool = True) -> list[Analysis]:
        """The readings with one slip, and with ``twice`` those with two."""
        if not self._slips or not self._names:
            return []
        found = self._undoing(self._slips.undone(self._letters, self._names, twice=twice), age)
        if SPACE in self._names and age == CURRENT:
            run_in = self._lookup.find(key_of(self._letters), self._layers, age, _RUN_IN, self._lookup.run_in)
            found += self._agreeing(self._word, self._letters, run_in)
        marked = self._word != self._letters
        for word in with_vowels_moved_back(self._word) if LATE_VOWEL in self._names and marked else ():
            readings = self._lookup.find(key_of(self._letters), self._layers, age, _TYPED_LATE)
            found += self._agreeing(word, self._letters, readings)
        return found

    def _as_spelled(
        self, printed: str, spellings: PrintedSpellings, age: int, found: list[Analysis] | None = None
    ) -> list[Analysis]:
        """The readings of the word, and of the ordinary spellings that it may stand for."""
        own = self.readings(self._word, age, found)
        if not (spelled := spellings.of(printed)):
            return own
        variants = {clean(variant.word): variant for variant in spelled}
        variants.pop(self._word, None)
        others = [each for word, variant in variants.items() for each in self._as_variant(word, variant, age)]
        if others and DAGGER_ALEF in self._word.rstrip(MARKS):
            # Any fatha may bear a dagger alef, but مَٰلِك is not مَلِك; nor is ذَٰلِكَ, which has its own, ذَالِكَ.
            return [reading for reading in own if DAGGER_ALEF in reading.vocalized] or others
        return own + others

    def _as_variant(self, word: str, variant: Variant, age: int) -> list[Analysis]:
        found = self._lookup.find(key_of(bare(word)), self._layers, age, Assumption((), variant.share))
        return self.readings(word, age, _in_cells(found, variant.cells))

    def _apart(self, factor: float) -> list[Analysis]:
        """The readings as proclitics that stand before digits, Latin letters or quotes."""
        found = self._lookup.find(key_of(self._letters + TATWEEL), self._layers, CURRENT, Assumption((), factor))
        return self._agreeing(self._word, self._letters, found)

    def _undoing(self, ways: Iterable[Undone], age: int) -> list[Analysis]:
        found, tried = [], {self._letters}
        for way in ways:
            meant = way.meant
            if meant not in tried and (readings := self._lookup.find(key_of(meant), self._layers, age, way.assumed)):
                tried.add(meant)
                if meant[0] != self._letters[0]:
                    readings = [reading for reading in readings if _begins_with_host(reading)]
                found += self._agreeing(self._word, meant, _in_cells(readings, way.cells))
        return found

    def _agreeing(self, word: str, letters: str, readings: list[Analysis]) -> list[Analysis]:
        if not readings or word == letters or word == self._letters:
            return readings
        return list(agreeing(word, letters, readings, SHADDA in self._names))


def _begins_with_host(reading: Analysis) -> bool:
    """A slip in the first letter may mend the host or its article, but makes no other clitic of that letter."""
    return not reading.proclitics or reading.proclitics[0].pos == "DET"


def _in_cells(readings: list[Analysis], cells: re.Pattern[str] | None) -> list[Analysis]:
    return [reading for reading in readings if cells.match(str(reading.cell))] if cells else readings


def _convincing(readings: Iterable[Analysis]) -> bool:
    return any(reading.score >= CONVINCING for reading in readings)


def _ranked(readings: list[Analysis]) -> list[Analysis]:
    """The exact readings and then those with a slip, each by their scores."""
    readings = sorted(readings, key=BY_SCORE, reverse=True)
    return sorted(readings, key=lambda reading: bool(reading.source.assumed.slips))
