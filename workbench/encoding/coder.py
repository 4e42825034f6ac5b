"""Encodes a pair as people type it: the tables give the possible codes, and the lexicon ranks and completes them."""

from collections.abc import Hashable, Iterable, Sequence
from contextlib import suppress
from functools import cache, lru_cache
from typing import NamedTuple

from workbench.encoding.suggest import Known, Suggester, Suggestion, Vocalization
from workbench.errors import CodeError, SpellingError
from workbench.inflection.nouns.citation import read_citation
from workbench.inflection.nouns.code import NounCode
from workbench.inflection.nouns.typed import TypedNoun, lacks_vowels
from workbench.inflection.paradigm import Paradigm
from workbench.inflection.taxonomy import part_of_speech, shipped_taxonomy
from workbench.inflection.verbs.engine import Choice
from workbench.lexicon.entry import Entry
from workbench.lexicon.index import EntryIndex
from workbench.lexicon.shipped import core_entries
from workbench.script.spelling import read_word
from workbench.script.translit import to_arabic, to_latin

#: The share of the belief from which a reading is filled in without asking.
CLEAR = 0.85

# Weights, beside an analogy's, which are shares of 1.
_IN_USE, _RARE, _AS_PRINTED, _DERIVED, _POSSIBLE = 20.0, 0.5, 2.0, 2.0, 0.002
#: What an adjective counts for when a noun is asked about, and the other way round.
_OTHER_KIND = 0.1
#: How far vowels found by analogy alone are believed, with few models and with many.
_BY_ANALOGY = 0.6, 0.9
_NEGLIGIBLE = 0.02
_LEMMAS_TRIED = 6
_EVERY_PLURAL = 200
#: Options that belong to the singular, whatever its plural.
OF_THE_SINGULAR = frozenset(("dip", "tri", "inv", "five", "elat", "hue", "aan", "waw"))


class Encoding(NamedTuple):
    """One way to read a pair. ``gives`` is the plural or the imperfect, and ``score`` the share of that reading."""

    code: str
    gives: str
    lemma: str
    score: float
    human: str = ""


def is_clear(found: Sequence[Encoding | Vocalization]) -> bool:
    """Whether the first reading is so much the likeliest that it may be filled in."""
    return bool(found) and found[0].score >= CLEAR


class Coder:
    """Reasons from a lexicon as it is now, the entries of the lemma itself first."""

    def __init__(self, lexicon: Known, suggester: Suggester | None = None) -> None:
        self._lexicon = lexicon
        self.suggester = suggester or Suggester(lexicon)
        # Each keystroke in the plural asks again about the same few lemmas.
        self._remembered_guesses = lru_cache(maxsize=32)(self._guess)
        self._remembered_lemmas = lru_cache(maxsize=8)(self._vowel)

    def lemmas(self, singular: str, pos: str = "N") -> list[Vocalization]:
        """The nouns that a typed word may be, best first. One that is fully vowelled is only itself."""
        return [option._replace(score=option.score * sure) for option, sure in self._lemmas(singular, pos)]

    @staticmethod
    def is_printed(typed: str, lemma: str) -> bool:
        """Whether a typed word is a lemma when it is read as dictionaries print."""
        return to_arabic(TypedNoun(typed).printed) == lemma

    def humanness(self, lemma: str) -> str:
        """What the entries of a lemma say of it, if they agree."""
        stated = {entry.human for entry in self._own(lemma) if entry.human}
        return stated.pop() if len(stated) == 1 else ""

    def likelihoods(self, lemma: str, human: str = "") -> dict[str, float]:
        """How likely each plural of a lemma is, relative to the others."""
        weights = self._known_plurals(lemma)
        for plural, guess in self._guesses(lemma, human).items():
            weights[plural] = weights.get(plural, 0) + guess.score
        return weights

    def _guesses(self, lemma: str, human: str) -> dict[str, Suggestion]:
        return self._remembered_guesses(lemma, human, self._lexicon.version)

    def _guess(self, lemma: str, human: str, _: Hashable) -> dict[str, Suggestion]:
        found = self.suggester.suggest(lemma, None, {"yes": True, "no": False}.get(human), _EVERY_PLURAL)
        return {guess.plural: guess for guess in reversed(found)}

    def _lemmas(self, singular: str, pos: str) -> list[tuple[Vocalization, float]]:
        read_word(singular)  # says what is wrong with it
        return self._remembered_lemmas(singular, pos, self._lexicon.version)

    def _vowel(self, singular: str, pos: str, _: Hashable) -> list[tuple[Vocalization, float]]:
        """Each with how far its vowels are believed."""
        typed = TypedNoun(singular)
        if typed.complete:
            return [(Vocalization(to_arabic(typed.printed), 1.0, ()), 1.0)]
        alike = self.suggester.vocalizations(singular, _LEMMAS_TRIED)
        printed = to_arabic(typed.printed)
        # Someone who writes marks leaves out those that go without saying.
        trust = 0.05 if printed and not typed.bare else 1.0
        weights = {option.lemma: trust * option.score for option in alike}
        if printed:
            weights[printed] = weights.get(printed, 0) + (0.05 if typed.bare else _AS_PRINTED)
        derived = self.suggester.derivatives(singular)
        for lemma in sorted(derived):
            weights[lemma] = weights.get(lemma, 0) + _DERIVED * trust
        known = self.suggester.namesakes(singular)
        most = max((entry.frequency or 1 for entry in known), default=1)
        for lemma in dict.fromkeys(entry.lemma for entry in known):
            weight = max(_weight(e) * ((e.frequency or 1) / most) ** 0.5 for e in known if e.lemma == lemma)
            weight *= 1 if any(e.lemma == lemma and e.pos == pos for e in known) else _OTHER_KIND
            weights[lemma] = weights.get(lemma, 0) + weight * (1 if lemma == printed else trust)
        if not weights:
            read_citation(singular)  # says what is wrong with it
        examples, total = {option.lemma: option.examples for option in alike}, sum(weights.values())
        best = sorted(weights, key=weights.__getitem__, reverse=True)[:_LEMMAS_TRIED]
        sure = {entry.lemma for entry in known} | derived | (set() if typed.bare else {printed})
        options = (Vocalization(lemma, weights[lemma] / total, examples.get(lemma, ())) for lemma in best)
        return [(one, 1.0 if one.lemma in sure else _BY_ANALOGY[len(one.examples) > 2]) for one in options]

    def nouns(
        self, singular: str, plural: str, gender: str | None = None, pos: str = "N", human: str = ""
    ) -> list[Encoding]:
        """The readings of a singular and a plural, best first. Those that differ only in code share their score."""
        typed, found, sure = TypedNoun(plural), list[Encoding](), {}
        best = 0.0
        for option, belief in self._lemmas(singular, pos):
            if option.score < _NEGLIGIBLE * best:
                break
            sure[option.lemma] = belief
            cited = singular if self.is_printed(singular, option.lemma) else option.lemma
            readings = self._plurals(cited, plural, typed, gender, pos, human)
            found += [one._replace(score=one.score * option.score) for one in readings]
            best = best or option.score * bool(readings)
        return [one._replace(score=one.score * sure[one.lemma]) for one in _ranked(found)]

    def noun_codes(self, singular: str, plural: str) -> list[str]:
        """The codes alone, each of which ``inflect`` takes with the singular as it was typed."""
        typed = TypedNoun(plural)
        lemmas = self._meant(singular)
        found = [one for lemma in lemmas for one in self._plurals(lemma, plural, typed, None, "N", "")]
        return list(dict.fromkeys(one.code for one in _ranked(found)))

    def inflect(self, lemma: str, code: str, stems: str = "") -> Paradigm:
        """A paradigm. A noun without its vowels takes those of the commonest entry that the code fits."""
        taxonomy = self._lexicon.taxonomy
        *likelier, last = self._meant(lemma) if part_of_speech(code) in ("N", "A") else [lemma]
        for word in likelier:
            with suppress(CodeError):
                return taxonomy.inflect(word, code, stems)
        return taxonomy.inflect(last, code, stems)

    def _meant(self, singular: str) -> list[str]:
        """A noun as it stands if its marks suffice, and else the entries that it may be. No vowel is guessed."""
        if not lacks_vowels(singular):
            return [singular]
        known = sorted(self.suggester.namesakes(singular), key=lambda e: (bool(e.status), -(e.frequency or 0)))
        return [*dict.fromkeys(entry.lemma for entry in known)] or [singular]

    def verbs(self, perfect: str, imperfect: str = "") -> list[Encoding]:
        """The readings of a verb, best first. Without an imperfect, every class that the perfect fits."""
        verbs = self._lexicon.taxonomy.verbs
        if isinstance(imperfect, str) and not imperfect.strip():
            choices = verbs.fitting(perfect)
        else:
            choices = [verbs.choice(perfect, code) for code in verbs.encode(perfect, imperfect)]
        entries = {entry.key: entry for entry in self._lexicon.by_lemma(*{choice.perfect for choice in choices})}
        most = max((entry.frequency or 1 for entry in entries.values()), default=1)

        def weight(choice: Choice) -> float:
            entry = entries.get((choice.perfect, str(choice.code)))
            return 0.2 + (_weight(entry) * ((entry.frequency or 1) / most) ** 0.5 if entry else 0)

        found = [Encoding(str(choice.code), choice.imperfect, choice.perfect, weight(choice)) for choice in choices]
        return _ranked(sorted(found, key=lambda one: -one.score))

    def verb_codes(self, perfect: str, imperfect: str = "") -> list[str]:
        """The codes alone. The imperfect may be left out if the perfect allows only one, or none."""
        found = self.verbs(perfect, imperfect)
        if not imperfect.strip() and len({one.gives for one in found}) > 1:
            found = [one for one in found if not one.gives]
        return list(dict.fromkeys(one.code for one in found))

    def completed(
        self, lemma: str, code: NounCode, gender: str | None, human: str, models: Sequence[Entry] = ()
    ) -> tuple[NounCode, str]:
        """A class with the gender, declension and humanness that the lemma's entries, or else its models, suggest."""
        nouns = self._lexicon.taxonomy.nouns
        own = self._own(lemma)
        own.sort(key=lambda entry: (nouns.parse(entry.code).triple != code.triple, entry.pos != code.pos))
        model = next((e for e in own if e.human == human or not (human and e.human)), None)
        if model and (model.human != "no" or "uwn" not in code.options):
            known = nouns.parse(model.code)
            kept = OF_THE_SINGULAR | ({"qdip"} if known.triple == code.triple else set())
            options = {*known.options} & kept | ({*code.options} - (OF_THE_SINGULAR - {"waw"}))
            wanted, human = known.gender, human or model.human or _implied(code)
            options |= {"aAt"} & {*known.options} if (gender or wanted) == "g" and "dip" not in options else set()
            if read_citation(lemma).declension:
                options = options - {"dip", "tri", "inv"} | {*code.options}
        else:
            human = human or _implied(code) or _agreed(models, code.pos)
            person = code.pos == "A" or (human == "yes" and ("aAt" not in code.options or "uwn" in code.options))
            wanted = "g" if person and code.gender == "m" and "inv" not in code.options else code.gender
            options = {*code.options}
            if (gender or wanted) == "g" and "dip" not in options:
                options.add("aAt")
            elif code.pos == "A" and wanted == "g" and code.gender == "m":
                options.add("elat")
        if (gender or wanted) != "g":
            options -= {"elat", "hue", "aan"}
        with suppress(CodeError):
            full = nouns.with_options(code._replace(gender=gender or wanted, options=()), *options)
            if nouns.plural_of(lemma, str(code)) == nouns.plural_of(lemma, str(full)):
                return full, human
        return code, human

    def _own(self, lemma: str) -> list[Entry]:
        """The nouns and adjectives of a lemma, the commonest first."""
        found = [e for e in self._lexicon.by_lemma(to_arabic(read_citation(lemma).stem)) if e.pos in ("N", "A")]
        return sorted(found, key=lambda entry: (bool(entry.status), -(entry.frequency or 0)))

    def _plurals(
        self, lemma: str, plural: str, typed: TypedNoun, gender: str | None, pos: str, human: str
    ) -> list[Encoding]:
        nouns = self._lexicon.taxonomy.nouns
        codes = nouns.encode(lemma, plural, gender, pos)
        if not codes:
            return []
        guesses, likely = self._guesses(lemma, human), self.likelihoods(lemma, human)
        found = []
        for code in codes:
            gives = nouns.plural_of(lemma, code)
            like = guesses.get(gives)
            weight = _POSSIBLE + likely.get(gives, 0)
            weight += _AS_PRINTED * (not typed.bare and to_latin(gives) == typed.printed)
            full, is_human = self.completed(lemma, nouns.parse(code), gender, human, like.examples if like else ())
            found.append(Encoding(str(full), gives, to_arabic(read_citation(lemma).stem), weight, is_human))
        return found

    def _known_plurals(self, lemma: str) -> dict[str, float]:
        nouns, own = self._lexicon.taxonomy.nouns, self._own(lemma)
        most = max((entry.plural_frequency or 1 for entry in own), default=1)
        weights: dict[str, float] = {}
        for entry in own:
            weight = _weight(entry) * ((entry.plural_frequency or most) / most) ** 0.5
            with suppress(CodeError, SpellingError):
                for plural in nouns.plurals_of(entry.lemma, entry.code, entry.stems):
                    weights[plural] = max(weights.get(plural, 0), weight)
        return weights


def _weight(entry: Entry) -> float:
    return _RARE if entry.status else _IN_USE


def _implied(code: NounCode) -> str:
    return "yes" if "uwn" in code.options and code.pos == "N" else ""


def _agreed(models: Iterable[Entry], pos: str) -> str:
    """The humanness of a noun, if all its models that state one agree."""
    stated = [entry.human for entry in models if entry.human]
    return stated[0] if pos == "N" and len(stated) > 1 and len(set(stated)) == 1 else ""


def _ranked(found: list[Encoding]) -> list[Encoding]:
    """Best first, with weights made shares. The codes of one reading keep their order."""
    weights: dict[tuple[str, str], float] = {}
    for one in found:
        weights.setdefault((one.lemma, one.gives), one.score)
    total = sum(weights.values())
    shared = (one._replace(score=weights[one.lemma, one.gives] / total) for one in dict.fromkeys(found))
    return sorted(shared, key=lambda one: -one.score)


class _Core:
    """The shipped entries, for the calls that have no workspace."""

    version: Hashable = "shipped"

    def __init__(self) -> None:
        self.taxonomy = shipped_taxonomy()
        self._index = EntryIndex(core_entries())

    def entries(self) -> list[Entry]:
        return list(self._index.by_key.values())

    def by_lemma(self, *lemmas: str) -> list[Entry]:
        return [entry for lemma in lemmas for entry in self._index.by_lemma.get(lemma, ())]


@cache
def shipped_coder() -> Coder:
    """The coder of the installed package alone."""
    return Coder(_Core())
