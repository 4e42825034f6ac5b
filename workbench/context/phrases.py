"""Tells which words of a sentence, as it has been read, make a term of the lexicon."""

from functools import cached_property

from workbench.context.candidates import STRANGER
from workbench.context.partners import terms_in
from workbench.context.reasons import Stretch
from workbench.dictionary.terms import TermFinder, TermMatch
from workbench.lexicon.entry import Entry


class Phrases:
    """The terms are looked for when the first is asked for."""

    def __init__(self, finder: TermFinder | None, stretch: Stretch) -> None:
        self._finder, self._stretch = finder, stretch

    def at(self, place: int) -> Entry | None:
        """The term that the word at a place is part of."""
        return next((term.entry for term in self._terms if term.start <= place < term.end), None)

    @cached_property
    def _terms(self) -> list[TermMatch]:
        units, words = self._stretch.units, self._stretch.candidates
        found = terms_in(self._finder, units, words, range(len(units))) if self._finder else ()
        return [term for term in found if all(self._fits(term, place) for place in range(term.start, term.end))]

    def _fits(self, term: TermMatch, place: int) -> bool:
        option = self._stretch.outcomes[place].option
        return option == STRANGER or term.fits(place, self._stretch.candidates[place].readings[option])
