"""Finds the codes of a lemma: all that fit it, or those that give a known plural."""

from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from functools import lru_cache, partial
from typing import NamedTuple

from workbench.errors import CodeError
from workbench.inflection.nouns.citation import Citation, read_citation
from workbench.inflection.nouns.code import NounCode
from workbench.inflection.nouns.declension import Declension
from workbench.inflection.nouns.fit import Fitter, preference
from workbench.inflection.nouns.mask import Masker
from workbench.inflection.nouns.plural import Derivation, Plurals
from workbench.inflection.nouns.tables import NounTables
from workbench.inflection.nouns.typed_noun import TypedNoun
from workbench.script.folding import flat_without_seats
from workbench.script.spelling import skeleton
from workbench.script.translit import to_arabic


class Choice(NamedTuple):
    """A code that fits a lemma, and the plural that it gives, without case ending."""

    code: NounCode
    plural: str


class Encoder:
    """Searches the classes that the tables compose."""

    def __init__(
        self, tables: NounTables, plurals: Plurals, fitter: Fitter, declension: Declension, masker: Masker
    ) -> None:
        self._tables, self._plurals, self._fitter, self._declension = tables, plurals, fitter, declension
        self._masker = masker
        self._exact: dict[tuple[Citation, str, str | None, str], list[NounCode]] = {}
        # Each keystroke in the plural asks again about the same few lemmas.
        self._every_plural = lru_cache(maxsize=64)(partial(self._patterned, plurals=tables.plurals))

    def fitting(self, lemma: Citation, gender: str | None, pos: str) -> list[Choice]:
        """One choice for each triple that the tables offer for a lemma, by the paper's conventions."""
        choices: dict[str, Choice] = {}
        for derivation, made in self._every_plural(lemma.stem):
            if derivation.reading.conventional:
                code = self._fitter.usual(lemma, derivation, gender, pos)
                choices.setdefault(code.triple, Choice(code, to_arabic(made)))
        return list(choices.values())

    def encode(self, lemma: Citation, plural: str, gender: str | None, pos: str) -> list[NounCode]:
        """The codes that give a plural, best first. A letter left unmarked in the plural may have any vowel or none."""
        typed, found = TypedNoun(plural), []
        if typed.printed:
            stem, declension = read_citation(plural)
            masked, wanted = self._masker.mask(f"{lemma.stem} {stem}")[0].split()
            key = lemma._replace(stem=masked), wanted, gender, pos
            if key not in self._exact:
                self._exact[key] = self._giving(*key)
            found = [self._with_declension(code, declension) for code in self._exact[key]]
            if typed.complete:
                return found
        known = {code.triple or str(code) for code in found}
        candidates = partial(self._candidates, lemma, None, gender, pos, skeleton(typed.word))
        found += [code for code, _ in candidates(typed.fits) if (code.triple or str(code)) not in known]
        return found or [code for code, _ in candidates(typed.fits_loosely)]

    def _giving(self, lemma: Citation, plural: str, gender: str | None, pos: str) -> list[NounCode]:
        wanted = (
            {flat_without_seats(plural), flat_without_seats(plural[:-3] + "uwn")}
            if plural.endswith("iyn")
            else {flat_without_seats(plural)}
        )
        patterns = self._plurals.patterns_of(plural)
        exact = list(
            self._candidates(lemma, patterns, gender, pos, plural, lambda made: flat_without_seats(made) in wanted)
        )
        if any(code.has_option("base") for code, _ in exact):
            # A pattern that rebuilds the lemma's own stem by altering its root is a coincidence: أَلْمَانِيّ, أَلْمَان.
            exact = [(code, made) for code, made in exact if code.root in ("", "123")]
        return [code for code, made in sorted(exact, key=lambda found: found[1][-1] != plural[-1])]

    def _candidates(
        self,
        lemma: Citation,
        plurals: Collection[str] | None,
        gender: str | None,
        pos: str,
        wanted: str,
        fits: Callable[[str], bool],
    ) -> Iterator[tuple[NounCode, str]]:
        """Codes whose transliterated plural ``fits``, in some patterns or all. Suffixes come first."""
        seen: set[str] = set()
        for code in self._sound_codes(lemma, gender, pos) if wanted[-1:] in ("t", "n") else ():
            with suppress(CodeError):
                fitted = self._fitter.fit(lemma, str(code)).code
                if (made := self._declension.parts(lemma.stem, fitted, None, {})[-1].citation) not in seen:
                    seen.add(made)
                    if fits(made):
                        yield fitted, made
        every = self._every_plural(lemma.stem) if plurals is None else self._patterned(lemma.stem, plurals)
        patterned = [(derivation, made) for derivation, made in every if fits(made)]
        conventional = {made for derivation, made in patterned if derivation.reading.conventional}
        for derivation, made in patterned:
            if made not in seen and (derivation.reading.conventional or made not in conventional):
                yield self._fitter.usual(lemma, derivation, gender, pos), made
        if not skeleton(lemma.stem).startswith(skeleton(wanted)[:-1]):
            return
        plain = self._fitter.usual(lemma, None, gender, pos)
        for ending in "yp", "iy", "ap":
            with suppress(CodeError):
                code = self._fitter.fit(lemma, str(plain._replace(ending=ending, options=("base",)))).code
                if fits(made := self._declension.parts(lemma.stem, code, None, {})[-1].citation):
                    yield code, made

    def _patterned(self, lemma: str, plurals: Collection[str]) -> list[tuple[Derivation, str]]:
        return [(found, self._declension.derived(found).citation) for found in self._derivations(lemma, plurals)]

    def _sound_codes(self, lemma: Citation, gender: str | None, pos: str) -> Iterator[NounCode]:
        plain = self._fitter.usual(lemma, None, gender, pos)
        yield self._fitter.with_options(plain, ["aAt"])
        yield self._fitter.with_options(plain, ["waw", "aAt"])
        if "dip" in plain.options:
            yield plain._replace(options=("aAt",))
        elif "inv" in plain.options:
            yield plain._replace(options=("dip", "aAt"))
        if (plain.gender != "f" or not gender) and "inv" not in plain.options:
            yield self._fitter.with_options(plain._replace(gender=plain.gender.replace("f", "m")), ["uwn"])

    def _derivations(self, lemma: str, plurals: Collection[str]) -> list[Derivation]:
        """What the tables offer, best first, with one root code for each way to reach a plural."""
        found: dict[tuple[str, str, str, str], Derivation] = {}
        for reading in self._plurals.readings(lemma) if plurals else ():
            for made in self._plurals.offered(reading, plurals):
                found.setdefault((reading.ending.name, reading.pattern, made.plural, made.stem), made)
        return sorted(found.values(), key=preference)

    def _with_declension(self, code: NounCode, declension: str) -> NounCode:
        """Mark a plural printed as a diptote although its pattern takes tanwin (أَشْيَاءُ)."""
        if code.has_broken_plural:
            takes_tanwin = self._tables.plurals[code.plural].declension == "triptote"
        else:
            takes_tanwin = code.has_option("base")
        return self._fitter.with_options(code, ["qdip"]) if takes_tanwin and declension == "diptote" else code
