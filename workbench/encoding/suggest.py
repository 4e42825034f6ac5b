"""Suggests the class of a lemma, and the vowels of a bare word, by analogy with the lexicon."""

from collections.abc import Collection
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from workbench.encoding.analogy.evidence import fitted_weights, gather
from workbench.encoding.analogy.unsuitable_examples import is_decent
from workbench.encoding.analogy.vowels import Vocalization
from workbench.encoding.snapshot import Known, Snapshot
from workbench.errors import CodeError, SpellingError, WorkbenchError
from workbench.inflection.nouns.citation import lemma_of_cited, read_citation
from workbench.inflection.nouns.code import FEMININE_OPTIONS, NounCode, parse_code
from workbench.inflection.nouns.encode import Choice
from workbench.inflection.nouns.typed_noun import TypedNoun
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.script.spelling import read_word, skeleton
from workbench.script.translit import to_arabic, to_latin

_EXAMPLES = 4
_VOCALIZATIONS_TRIED = 4


class Suggestion(NamedTuple):
    """A likely class. ``score`` is its share of the votes, and ``examples`` are the entries that count most for it."""

    code: str
    #: Without case ending.
    plural: str
    score: float
    examples: tuple[Entry, ...]
    #: The lemma that the code is for: as it was given, or with the vowels assumed for it.
    lemma: str


class Suggester:
    """Reasons from a lexicon as it is now. Keep one: it learns each commit without starting again."""

    def __init__(self, lexicon: Known) -> None:
        self.known = Snapshot(lexicon)

    def suggest(
        self, lemma: str, gender: str | None = None, human: bool | None = None, limit: int = 10
    ) -> list[Suggestion]:
        """The likely classes of a noun or adjective, best first. Entries of the same lemma take no part."""
        if human not in (None, True, False):
            raise WorkbenchError(tr("human must be True, False or None for unknown, not {human!r}.", human=human))
        self.known.update()
        try:
            read_citation(lemma)
        except SpellingError:
            options = self.vocalizations(lemma, _VOCALIZATIONS_TRIED)
            if not options:
                raise
            found = [
                suggestion._replace(score=suggestion.score * option.score)
                for option in options
                for suggestion in self._classes(option.lemma, gender, human, limit)
            ]
            return sorted(found, key=lambda suggestion: -suggestion.score)[:limit]
        return self._classes(lemma, gender, human, limit)

    def plural_shares(self, lemma: str, human: bool | None = None) -> dict[str, float]:
        """The share of the votes for every plural that a vowelled lemma might have. It is quicker than ``suggest``."""
        self.known.update()
        evidence = gather(self.known.indexes.precedents, self.known.taxonomy.nouns, lemma, None, human)
        shares = np.bincount(evidence.votes_for, evidence.votes(fitted_weights()), len(evidence.choices))
        return {choice.plural: float(share) for choice, share in zip(evidence.choices, shares, strict=True)}

    def vocalizations(self, word: str, limit: int = 8, *, kind: str = "noun") -> list[Vocalization]:
        """Ways to vowel a word of one of the ``KINDS``, best first. Marks already typed are kept."""
        typed = read_word(word)
        self.known.update()
        models = self.known.indexes.vowel_models(to_arabic(typed), kind)
        return models.vowel(typed, limit)

    def namesakes(self, word: str, among: Collection[str] = ("N", "A")) -> list[Entry]:
        """The entries of some parts of speech that a word may be, whatever marks it leaves out."""
        typed = TypedNoun(word)
        letters = skeleton(typed.word)
        spellings = {letters, letters + "y", letters[:-1] + letters[-1:].replace("h", "p")}
        spellings |= {alef + letters[1:] for alef in "OIC" if letters[:1] == "A"}
        entries = [entry for entry in self._spelled(spellings) if entry.pos in among]
        exact = [e for e in entries if typed.fits(to_latin(e.lemma)) and skeleton(to_latin(e.lemma)) == letters]
        return exact or [entry for entry in entries if typed.fits_loosely(to_latin(entry.lemma))]

    def derivatives(self, word: str) -> set[str]:
        """The vowels that a word has if it is a known verb's participle or verbal noun, or a known noun with ة."""
        typed = TypedNoun(word)
        letters = skeleton(typed.word)
        stem, suffix = (letters[:-1], "ap") if letters.endswith("p") else (letters, "")
        core = stem[1:] if stem[:1] in "mt" else stem
        perfects = {stem, core, stem[:1] + stem[2:], core[:-2] + core[-1:], stem[:-2] + stem[-1:]}
        perfects |= {"A" + core, "O" + core}
        perfects |= {perfect.removesuffix("y") + weak for perfect in perfects for weak in "YA"}
        found = {to_latin(entry.lemma) for entry in self._spelled({stem}) if entry.pos in ("N", "A") and suffix}
        for verb in (entry for entry in self._spelled(perfects) if entry.pos == "V" and not entry.status):
            with suppress(WorkbenchError):
                found |= {read_citation(form.text).stem for form in verb.paradigm(self.known.taxonomy).derived}
        return {to_arabic(lemma) for one in found for lemma in (one, one + suffix) if typed.fits(lemma)}

    def _spelled(self, spellings: set[str]) -> list[Entry]:
        """The entries whose lemmas have some transliterated letters."""
        self.known.update()
        return self.known.indexes.spelled(map(to_arabic, spellings))

    def _classes(self, typed: str, gender: str | None, human: bool | None, limit: int) -> list[Suggestion]:
        nouns, known = self.known.taxonomy.nouns, self.known.indexes.precedents
        lemma = lemma_of_cited(typed)
        if gender == "f" and human and nouns.usual(lemma).gender == "m":
            return self._feminine_of(lemma, limit)
        evidence = gather(known, nouns, typed, gender, human)
        votes = evidence.votes(fitted_weights())
        scores = np.bincount(evidence.votes_for, votes, len(evidence.choices))
        found = []
        for place in np.argsort(-scores, kind="stable")[:limit]:
            voters = np.flatnonzero(evidence.votes_for == place)
            if not len(voters):
                break
            best = evidence.columns[voters[np.argsort(-votes[voters], kind="stable")[: 3 * _EXAMPLES]]]
            models = [*{known.items[at].entry.lemma: known.items[at].entry for at in best}.values()]
            examples = tuple(filter(is_decent, models))[:_EXAMPLES]
            choice = evidence.choices[place]
            code = self._like(lemma, choice, models[0].noun_code, gender, human)
            found.append(Suggestion(str(code), choice.plural, float(scores[place]), examples, lemma))
        return found

    def _like(self, lemma: str, choice: Choice, model: NounCode, gender: str | None, human: bool | None) -> NounCode:
        """A code that takes from the closest precedent what the user left open: part of speech, and both genders."""
        nouns, code = self.known.taxonomy.nouns, choice.code._replace(pos=model.pos)
        if gender or human is False or (code.gender, model.gender) != ("m", "g"):
            return code
        with suppress(CodeError):
            both = nouns.with_options(code._replace(gender="g"), *{"aAt", *FEMININE_OPTIONS} & set(model.options))
            if nouns.plural_of(lemma, str(both)) == choice.plural:
                return both
        return code

    def _feminine_of(self, lemma: str, limit: int) -> list[Suggestion]:
        """A woman named by a masculine-shaped lemma: the plural is that of its feminine, unless it has none (أُمّ)."""
        nouns = self.known.taxonomy.nouns
        masculine = self._classes(lemma, "g", True, limit)
        code = nouns.with_options(parse_code(masculine[0].code) if masculine else nouns.usual(lemma, "g"), "aAt")
        examples = masculine[0].examples if masculine else ()
        first = Suggestion(str(code), nouns.plurals_of(lemma, str(code))[-1], 0.9, examples, lemma)
        others = [other for other in self._classes(lemma, "f", None, limit) if other.plural != first.plural]
        return [first, *(other._replace(score=other.score * (1 - first.score)) for other in others)][:limit]
