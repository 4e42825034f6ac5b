"""The one entry point to nominal inflection."""

from workbench.errors import CodeError, WorkbenchError
from workbench.inflection.explanation import Explanation
from workbench.inflection.nouns import explain
from workbench.inflection.nouns.citation import Citation, read_citation
from workbench.inflection.nouns.code import NounCode
from workbench.inflection.nouns.declension import STEM_ROLES, Declension, Part
from workbench.inflection.nouns.encode import Choice, Encoder
from workbench.inflection.nouns.fit import Fit, Fitter
from workbench.inflection.nouns.mask import Masker
from workbench.inflection.nouns.plural import Plurals
from workbench.inflection.nouns.shapes import pattern_in_arabic
from workbench.inflection.nouns.tables import NounTables
from workbench.inflection.paradigm import Paradigm, Template
from workbench.inflection.stems import parse_stems
from workbench.inflection.tables import ClassTables
from workbench.inflection.tags import PLURALS
from workbench.language import Bilingual, tr
from workbench.script.translit import to_arabic


class Nouns:
    """Inflects and encodes nouns, adjectives and names."""

    pattern_in_arabic = staticmethod(pattern_in_arabic)

    def __init__(self, tables: ClassTables) -> None:
        self.tables = NounTables(tables)
        self._plurals = Plurals(self.tables)
        self._fitter = Fitter(self.tables, self._plurals)
        self._declension = Declension(self.tables, self._plurals)
        self._masker = Masker(self.tables)
        self._encoder = Encoder(self.tables, self._plurals, self._fitter, self._declension, self._masker)
        self._inflected: dict[tuple[str, str, str, str], tuple[str, str, Template, str]] = {}

    def inflect(self, lemma: str, code: str, stems: str = "") -> Paradigm:
        """The paradigm of a lemma. ``stems`` lists the plural, feminine, sound plural or variant that no code gives."""
        citation = read_citation(lemma)
        parsed = self.parse(code)
        masked, letters = (citation.stem, {}) if stems else self._masker.mask_for(citation.stem, parsed)
        key = masked, citation.declension, code, stems
        if key not in self._inflected:
            try:
                fit, parts = self._parts(citation._replace(stem=masked), code, stems)
            except CodeError:
                self._parts(citation, code, stems)  # fails again, naming the lemma itself
                raise
            template, beginnings = self._declension.template(parts)
            self._inflected[key] = str(fit.code), fit.code.pos, template, " ".join(beginnings)
        full_code, pos, template, joined = self._inflected[key]
        lemma, *beginnings = to_arabic(f"{citation.stem} {joined.translate(letters)}").split()
        return Paradigm(lemma, full_code, pos, template, tuple(beginnings))

    def parse(self, code: str) -> NounCode:
        """The parts of a code."""
        return self._fitter.parse(code)

    def complete(self, lemma: str, code: str) -> NounCode:
        """The full code, checked against the lemma."""
        return self._fitter.fit(read_citation(lemma), code).code

    def usual(self, lemma: str, gender: str | None = None, pos: str = "N") -> NounCode:
        """The code without a plural that the lemma's shape suggests."""
        return self._fitter.usual(read_citation(lemma), None, _checked(gender), pos)

    def with_options(self, code: NounCode, *options: str) -> NounCode:
        """A code with more options, in their standard order."""
        return self._fitter.with_options(code, options)

    def plurals_of(self, lemma: str, code: str, stems: str = "") -> list[str]:
        """The plurals without case ending: the one with its own stem first, then the sound ones, masculine first."""
        parts = [part for part in self._parts(read_citation(lemma), code, stems)[1] if part.number in PLURALS]
        parts.sort(key=lambda part: part.number != "q")
        return list(dict.fromkeys(to_arabic(part.citation) for part in parts))

    def plural_of(self, lemma: str, code: str, stems: str = "") -> str:
        """The first of ``plurals_of``, or "" for a noun without a plural."""
        return next(iter(self.plurals_of(lemma, code, stems)), "")

    def encode(self, singular: str, plural: str, gender: str | None = None, pos: str = "N") -> list[str]:
        """The codes that give the plural from the singular, best first; none for a suppletive plural."""
        codes = self._encoder.encode(read_citation(singular), plural, _checked(gender), pos)
        return list(dict.fromkeys(map(str, codes)))

    def fitting(self, lemma: str, gender: str | None = None, pos: str = "N") -> list[Choice]:
        """Every triple that the tables offer for a lemma, as a full code with its plural."""
        return self._encoder.fitting(read_citation(lemma), _checked(gender), pos)

    def plural_patterns(self, word: str) -> list[str]:
        """The plural patterns that a word has the shape of."""
        return self._plurals.patterns_of(read_citation(word).stem)

    def steps(self, lemma: str, code: str) -> explain.Steps | None:
        """The three steps to the plural; None for a code without a plural pattern."""
        citation = read_citation(lemma)
        fit = self._fitter.fit(citation, code)
        return explain.steps(citation.stem, fit.code, fit.derivation) if fit.derivation else None

    def explain(self, lemma: str, code: str, tag: str, stems: str = "") -> Explanation:
        """How one form comes about."""
        citation = read_citation(lemma)
        fit, parts = self._parts(citation, code, stems)
        return explain.explain(citation.stem, parts, fit.derivation, tag)

    def describe(self, code: str) -> Bilingual:
        """A code in plain words."""
        return explain.describe(self.parse(code), self.tables)

    def describe_root(self, root_code: str) -> Bilingual:
        """A root code in plain words."""
        return explain.describe_root(root_code, self.tables)

    def _parts(self, citation: Citation, code: str, stems: str) -> tuple[Fit, list[Part]]:
        fit = self._fitter.fit(citation, code)
        listed = parse_stems(stems, STEM_ROLES) if stems else {}
        if fit.code.has_option("listed") and "plural" not in listed:
            raise CodeError(tr("The code {code} needs a listed plural. Give the stems as plural=نِسَاء.", code=fit.code))
        return fit, self._declension.parts(citation.stem, fit.code, fit.derivation, listed)


def _checked(gender: str | None) -> str | None:
    if gender not in (None, "", "m", "f", "g"):
        raise WorkbenchError(tr("The gender “{gender}” is unknown. Use m, f, or g for both.", gender=gender))
    return gender
