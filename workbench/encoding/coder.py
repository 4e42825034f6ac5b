"""Encodes a pair as people type it: the tables give the possible codes, and the lexicon ranks and completes them."""

from collections.abc import Callable, Hashable
from contextlib import AbstractContextManager, suppress
from functools import cache, lru_cache, partial

from workbench.dictionary.analyzer import Analyzer
from workbench.encoding.analogy.vowels import Vocalization
from workbench.encoding.class_usage import class_parts
from workbench.encoding.completion import completed, own_entries
from workbench.encoding.feminines import feminine_readings
from workbench.encoding.lemmas import AS_PRINTED, Lemma, defective_lemmas, possible_lemmas, weight_of, without_article
from workbench.encoding.ranking import Encoding, ranked
from workbench.encoding.snapshot import Known
from workbench.encoding.suggest import Suggester
from workbench.encoding.terms import TermCoder, TermEncoding
from workbench.errors import CodeError, SpellingError, WorkbenchError
from workbench.inflection.codes import part_of_speech
from workbench.inflection.nouns.citation import lemma_of_cited, read_citation
from workbench.inflection.nouns.code import NounCode
from workbench.inflection.nouns.typed_noun import TypedNoun, lacks_vowels
from workbench.inflection.paradigm import Paradigm
from workbench.inflection.taxonomy import shipped_taxonomy
from workbench.inflection.verbs.engine import Choice
from workbench.language import tr
from workbench.lexicon.entry import Entry, commonest_first
from workbench.lexicon.shipped import core_entries
from workbench.script.spelling import read_word
from workbench.script.translit import to_arabic, to_latin

#: The weight of a plural that the tables allow and nothing speaks for.
_POSSIBLE = 0.002
#: The weight of a new verb, and what the commonest pattern class adds to it where the vowels are open.
_NEW_VERB, _COMMONEST_CLASS = 0.1, 0.2
_NEGLIGIBLE = 0.02
_LEMMAS_WEIGHED = 3


class Coder:
    """Reasons from a lexicon as it is now, the entries of the lemma itself first."""

    def __init__(
        self, lexicon: Known, suggester: Suggester | None = None, analyzer: Callable[[], Analyzer] | None = None
    ) -> None:
        self._analyzer = analyzer
        self.suggester = suggester or Suggester(lexicon)
        self.known = self.suggester.known
        # Each keystroke in the plural asks again about the same few lemmas.
        self._remembered_shares = lru_cache(maxsize=32)(self._plural_shares)
        self._remembered_lemmas = lru_cache(maxsize=8)(self._possible_lemmas)

    def held(self) -> AbstractContextManager[None]:
        """Within ``with coder.held():`` the lexicon's files are not looked at again, which makes a long list quick."""
        return self.known.held()

    def preparations(self) -> list[Callable[[], object]]:
        """Calls that build the indexes which the first words would otherwise wait for."""
        return [
            partial(self.lemmas, "بتول"),
            partial(self.likelihoods, "بَتُول"),
            partial(self.verbs, "بتل"),
            lambda: (self.known.indexes.foreign_vowels, self.known.indexes.roots),
        ]

    def lemmas(self, singular: str, pos: str = "N") -> list[Vocalization]:
        """The nouns or names that a typed word may be, best first. One that is fully vowelled is only itself."""
        with self.held():
            return [
                Vocalization(one.lemma, one.score * one.belief, one.examples) for one in self._lemmas(singular, pos)
            ]

    def without_article(self, word: str) -> str:
        """A typed noun less its article, if it has one."""
        with self.held():
            return without_article(self.suggester, word)

    @staticmethod
    def is_printed(typed: str, lemma: str) -> bool:
        """Whether a typed word is a lemma when it is read as dictionaries print."""
        return to_arabic(TypedNoun(typed).printed) == lemma

    def humanness(self, lemma: str) -> str:
        """What the entries of a lemma say of it, if they agree."""
        self.known.update()
        stated = {entry.human for entry in own_entries(self.known, lemma) if entry.human}
        return stated.pop() if len(stated) == 1 else ""

    def likelihoods(self, lemma: str, human: str = "") -> dict[str, float]:
        """How likely each plural of a lemma is, relative to the others. Those of its own entries lead."""
        with self.held():
            weights = self.known_plurals(lemma)
            for plural, share in self._remembered_shares(lemma, human, self.known.version).items():
                weights[plural] = weights.get(plural, 0) + share
            return weights

    def known_plurals(self, lemma: str) -> dict[str, float]:
        """The plurals that the lexicon has for a lemma, each with its weight."""
        self.known.update()
        own, weights = own_entries(self.known, lemma), dict[str, float]()
        most = max((entry.plural_frequency or 1 for entry in own), default=1)
        for entry in own:
            weight = weight_of(entry, (entry.plural_frequency or most) / most)
            with suppress(CodeError, SpellingError):
                for plural in self.known.taxonomy.nouns.plurals_of(entry.lemma, entry.code, entry.stems):
                    weights[plural] = max(weights.get(plural, 0), weight)
        return weights

    def nouns(
        self, singular: str, plural: str, gender: str | None = None, pos: str = "N", human: str = ""
    ) -> list[Encoding]:
        """The readings of a singular and a plural, best first. Those that differ only in code share their score."""
        with self.held():
            lemmas = self._lemmas(singular, pos, clipped=True)
            return _believed(self._plurals(singular, lemmas, plural, gender, pos, human), lemmas)

    def second_words(
        self, singular: str, second: str, gender: str | None = None, pos: str = "N", human: str = ""
    ) -> list[Encoding]:
        """The same, where the second word may also be a feminine or a unit noun, as each reading's ``kind`` says."""
        with self.held():
            lemmas = self._lemmas(singular, pos, clipped=True)
            others = feminine_readings(self.suggester, singular, lemmas, second, pos)
            plurals = self._plurals(singular, lemmas, second, gender, pos, human, rivalled=bool(others))
            return _believed(plurals + others, lemmas)

    def noun_codes(self, singular: str, plural: str) -> list[str]:
        """The codes alone, each of which ``inflect`` takes with the singular as it was typed."""
        with self.held():
            lemmas = [Lemma(lemma, 1.0) for lemma in self._meant(singular)]
            found = self._plurals(singular, lemmas, plural, None, "N", "")
        return list(dict.fromkeys(one.code for one in ranked(found)))

    def inflect(self, lemma: str, code: str, stems: str = "") -> Paradigm:
        """A paradigm. A noun without its vowels takes those of the commonest entry that the code fits."""
        with self.held():
            *likelier, last = self._meant(lemma) if part_of_speech(code) in ("N", "A") else [lemma]
        for word in likelier:
            with suppress(CodeError):
                return self.known.taxonomy.inflect(word, code, stems)
        return self.known.taxonomy.inflect(last, code, stems)

    def verbs(self, perfect: str, imperfect: str = "") -> list[Encoding]:
        """The readings of a verb, best first. Without an imperfect, every class that the perfect fits."""
        self.known.update()
        verbs = self.known.taxonomy.verbs
        if isinstance(imperfect, str) and not imperfect.strip():
            choices = verbs.fitting(perfect)
        else:
            choices = [verbs.choice(perfect, code) for code in verbs.encode(perfect, imperfect)]
        weights = self._verb_weights(choices) if len(choices) > 1 else [1.0] * len(choices)
        found = [Encoding(str(c.code), c.imperfect, c.perfect, w) for c, w in zip(choices, weights, strict=True)]
        return ranked(sorted(found, key=lambda one: -one.score))

    def verb_codes(self, perfect: str, imperfect: str = "") -> list[str]:
        """The codes alone. The imperfect may be left out if the perfect allows only one, or none."""
        found = self.verbs(perfect, imperfect)
        if not imperfect.strip() and len({one.gives for one in found}) > 1:
            found = [one for one in found if not one.gives]
        return list(dict.fromkeys(one.code for one in found))

    def terms(self, singular: str, plural: str = "", kind: str = "") -> list[TermEncoding]:
        """The readings of a term of several words, best first. If there is none, the error names the word at fault."""
        if not self._analyzer:
            raise WorkbenchError(tr("A term is encoded from the entries of its words. Open a workspace for that."))
        return TermCoder(self._analyzer()).encode(singular, plural, kind)

    def name_code(self, name: str, gender: str, *, article: bool = False) -> NounCode:
        """A name is a diptote if it is feminine, ends in ة or ـان, or is no Arabic word, as grammars have it."""
        nouns = self.known.taxonomy.nouns
        code = nouns.usual(name, gender, "NPr")
        stem = lemma_of_cited(name)
        if article:
            return nouns.with_options(code, "al")
        if code.has_option("inv") or read_citation(name).declension:
            return code
        is_word = any(entry.pos in ("N", "A") for entry in self.known.indexes.by_lemma(stem))
        declines = gender == "m" and not stem.endswith(("ة", "ان")) and (is_word or self.suggester.derivatives(stem))
        return code if declines else nouns.with_options(code, "dip")

    def guesses(self, typed: str, entry: Entry) -> set[str]:
        """What neither the typed lemma nor the lexicon says of a new entry: names for ``Entry.guessed``."""
        if entry.pos == "V":
            return set()
        self.known.update()
        own = self.known.indexes.by_lemma(entry.lemma)
        found = {
            name
            for name in ("human", "root")
            if getattr(entry, name) and all(getattr(other, name) != getattr(entry, name) for other in own)
        }
        if not own and entry.pos != "ABBR" and (lacks_vowels(typed) or not self.is_printed(typed, entry.lemma)):
            found.add("vowels")
        if entry.pos == "N" and not to_latin(entry.lemma).endswith("p"):
            genders = {other.noun_code.gender for other in own if other.pos == "N"}
            if entry.noun_code.gender not in genders:
                found.add("gender")
        return found

    def _verb_weights(self, choices: list[Choice]) -> list[float]:
        indexes = self.known.indexes
        entries = {entry.key: entry for entry in indexes.by_lemma(*{choice.perfect for choice in choices})}
        most = max((entry.frequency or 1 for entry in entries.values()), default=1)
        weights = [_NEW_VERB] * len(choices)
        if len({choice.perfect for choice in choices}) > 1:
            sizes = [1 + indexes.usage.counts[class_parts(str(choice.code))[:1]] for choice in choices]
            weights = [_NEW_VERB + _COMMONEST_CLASS * size / max(sizes) for size in sizes]
        for place, choice in enumerate(choices):
            if entry := entries.get((choice.perfect, str(choice.code))):
                weights[place] += weight_of(entry, (entry.frequency or 1) / most)
        return weights

    def _plural_shares(self, lemma: str, human: str, _: Hashable) -> dict[str, float]:
        return self.suggester.plural_shares(lemma, {"yes": True, "no": False}.get(human))

    def _lemmas(self, singular: str, pos: str, *, clipped: bool = False) -> list[Lemma]:
        read_word(singular)  # says what is wrong with it
        return self._remembered_lemmas(singular, pos, clipped, self.known.version)

    def _possible_lemmas(self, singular: str, pos: str, clipped: bool, _: Hashable) -> list[Lemma]:
        if not clipped:
            return possible_lemmas(self.suggester, singular, pos)
        lemmas = self._lemmas(singular, pos)
        more = [one for one in defective_lemmas(self.suggester, singular) if all(x.lemma != one.lemma for x in lemmas)]
        if self.known.indexes.by_lemma(lemmas[0].lemma):  # mere analogy is no rival to an entry
            more = [one for one in more if one.belief == 1]
        return sorted(lemmas + more, key=lambda one: -one.score)

    def _meant(self, singular: str) -> list[str]:
        """A noun as it stands if its marks suffice, and else the entries that it may be. No vowel is guessed."""
        if not lacks_vowels(singular):
            return [singular]
        known = sorted(self.suggester.namesakes(singular), key=commonest_first)
        return [*dict.fromkeys(entry.lemma for entry in known)] or [singular]

    def _plurals(
        self,
        singular: str,
        lemmas: list[Lemma],
        plural: str,
        gender: str | None,
        pos: str,
        human: str,
        *,
        rivalled: bool = False,
    ) -> list[Encoding]:
        """The readings of a plural, each with its weight. Analogy is slow, and is asked only if there is a choice."""
        nouns, typed = self.known.taxonomy.nouns, TypedNoun(plural)
        found: list[tuple[str, Encoding]] = []
        for option in lemmas:
            if found and option.score < _NEGLIGIBLE * found[0][1].score:
                break
            # The ending that was typed tells the declension.
            cited = singular if self.is_printed(singular, option.lemma) else option.lemma
            lemma = lemma_of_cited(cited)
            for code in nouns.encode(cited, plural, gender, pos):
                full, is_human = completed(self.known, cited, nouns.parse(code), gender, human)
                found.append((cited, Encoding(str(full), nouns.plural_of(cited, code), lemma, option.score, is_human)))
        if not rivalled and len({one.words for _, one in found}) < 2:
            return [one for _, one in found]
        return self._weighed(found, "" if typed.bare else to_arabic(typed.printed), human)

    def _weighed(self, found: list[tuple[str, Encoding]], printed: str, human: str) -> list[Encoding]:
        """Each reading times the likelihood of its plural. To save time, a remote lemma gets the best of those."""
        likely = {cited: self.likelihoods(cited, human) for cited in list(dict(found))[:_LEMMAS_WEIGHED]}
        best = min(1, max((likely[cited].get(one.gives, 0) for cited, one in found if cited in likely), default=0))
        weighed = []
        for cited, one in found:
            weight = _POSSIBLE + (likely[cited].get(one.gives, 0) if cited in likely else best)
            weighed.append(one._replace(score=one.score * (weight + AS_PRINTED if one.gives == printed else weight)))
        return weighed


def _believed(found: list[Encoding], lemmas: list[Lemma]) -> list[Encoding]:
    """Ranked, each with its share lessened as far as its lemma's vowels are in doubt."""
    beliefs = {one.lemma: one.belief for one in lemmas}
    least = min(beliefs.values())
    return [one._replace(score=one.score * beliefs.get(one.lemma, least)) for one in ranked(found)]


class _Core:
    """The shipped entries, for the calls that have no workspace."""

    version: Hashable = "shipped"

    def __init__(self) -> None:
        self.taxonomy = shipped_taxonomy()

    def entries(self) -> list[Entry]:
        return list(core_entries())


@cache
def shipped_coder() -> Coder:
    """The coder of the installed package alone."""
    return Coder(_Core())
