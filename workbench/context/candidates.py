"""The readings of a written word, prepared for the search."""

from collections.abc import Mapping, Sequence
from functools import reduce
from math import log
from operator import itemgetter
from typing import NamedTuple

from workbench.context.beam import Option
from workbench.context.character_model import Spellings
from workbench.context.grammar import Grammar, Kind
from workbench.context.lemmas import AFTER, BEFORE, Habits, conditions_of
from workbench.context.scores import Weighting
from workbench.context.sentences import Unit
from workbench.context.styles import STATED, Style
from workbench.context.traits import prepositions_of
from workbench.context.weights import WEIGHTS
from workbench.dictionary.analysis import Analysis
from workbench.inflection.codes import NOMINAL
from workbench.inflection.tags import parse_tag
from workbench.lexicon.entry import USUAL_PASSIVE_SHARE
from workbench.script.letters import FATHA, MARKS, SUKUN
from workbench.script.normalize import bare, normalize

#: A reading so many times rarer than a word's commonest is never chosen, and is listed last.
_HOPELESS = 20_000
#: A reading whose log frequency is this far behind a word's commonest has no partners.
_PARTNER_MARGIN = 4.5
#: How much further behind a reading may be before the cues are added, if a strong one is at work.
_CUED = 3.5
#: The option of a word that is none of its readings, such as a foreign name that looks like a rare verb.
STRANGER = -1
#: Cues can raise that option more than any other, so it is left out only when it is this far behind.
_STRANGER_MARGIN = 12.0
#: The relations of a noun that can be its verb's absolute object.
_ACTIONS = ("verbal-noun", "mimi-verbal-noun", "instance", "manner")
_FIRST = itemgetter(0)


class Setting(NamedTuple):
    """What its place in a sentence does to a word."""

    #: Whether the word may have a fixed form there.
    built: bool
    #: The cues that bear on it, as bits.
    cues: int
    #: The traits that all its readings get, and those that only some get.
    traits: tuple[str, ...]
    marks: Mapping[int, tuple[str, ...]]


class Candidates:
    """All that is known of a word, number or sign before its sentence is looked at."""

    def __init__(self, unit: Unit, readings: Sequence[Analysis], grammar: Grammar) -> None:
        self.readings, self._grammar = tuple(readings), grammar
        least = max([reading.score for reading in readings], default=0) / _HOPELESS
        #: The log frequency of each reading that is in the running, by its place.
        self.priors = {place: _prior(reading) for place, reading in enumerate(readings) if reading.score >= least}
        self.texts = {place: readings[place].vocalized for place in self.priors}
        if unit.text.endswith(SUKUN):
            for place, text in self.texts.items():
                if not text.endswith(SUKUN):
                    self.priors[place] -= WEIGHTS.pause
        #: What the character model is shown.
        self.letters = bare(self.texts[0] if 0 in self.texts else normalize(unit.text[:40])) or "-"
        #: The readings that terms are looked for by: one of each lemma will do, unless written marks must be checked.
        self.distinct: Sequence[Analysis] = self.readings
        if bare(unit.text) == unit.text:
            self.distinct = [*{readings[place].lemma: readings[place] for place in self.priors}.values()]
        self._kinds: dict[int, list[Kind]] = {}
        #: The log frequency of a name with these letters that the lexicon lacks, if that need be thought of.
        self.stranger = self._as_a_name() if readings and bare(unit.text) == unit.text else None
        if not readings or self.stranger is not None:
            self._kinds[STRANGER] = grammar.kinds(unit)
        self.spellings = Spellings(self.texts.values(), len(self.letters))
        self._identities: dict[int, tuple[str, str, str]] = {}
        traits = self.traits = self.kinds(0 if readings else STRANGER)[0].traits
        #: The neighbours, by their distance, that may have a fixed form beside this word.
        self.builds = [1] if "builds-next" in traits else []
        if any("builds-previous" in self.kinds(at)[0].traits for at in self.priors if readings[at].pos == "DET"):
            self.builds.append(-1)
        self.ends_clause = "ends-search" in traits
        #: The preposition that the word most likely is or begins with.
        self.preposition = _preposition(readings)
        #: Its commonest lemma, or what it is if it has none.
        self.lemma = readings[0].lemma if readings else _name_of(unit)
        #: The conditions of sentence_lemmas.csv that it fulfils for the next word, and for the one before.
        self.as_previous, self.as_next = AFTER + self.lemma, BEFORE + (_joined_preposition(readings) or self.lemma)
        self._in_styles: dict[str, list[tuple[int, float, Habits]]] = {}
        #: The places of its readings as a verb, by lemma and by the prepositions that they govern.
        self.verbs: dict[str, list[int]] = {}
        self.governing: dict[str, list[int]] = {}
        #: The places of its readings as an action, by the lemma of the verb.
        self.actions: dict[str, list[int]] = {}
        self._index_partners()

    def _as_a_name(self) -> float | None:
        """An entry without a frequency, such as a new one of the user's, is not known to be rare."""
        first = self.readings[0]
        if first.proclitics:
            if first.proclitics[0].pos == "DET":
                return None
        elif first.pos not in ("N", "A", "V") or first.entry.frequency is None:
            return None
        frequency = log(min(WEIGHTS.names * self._grammar.name_letters.share(self.letters), WEIGHTS.stranger))
        return frequency if frequency >= max(self.priors.values()) - _STRANGER_MARGIN else None

    def _index_partners(self) -> None:
        least = max(self.priors.values(), default=0.0) - _PARTNER_MARGIN
        for place, prior in self.priors.items():
            reading = self.readings[place]
            if prior < least:
                continue
            if reading.pos == "V":
                self.verbs.setdefault(reading.lemma, []).append(place)
                for preposition in prepositions_of(reading.entry):
                    self.governing.setdefault(preposition, []).append(place)
            elif parse_tag(reading.tag).case == "A" and reading.entry.relation in _ACTIONS:
                self.actions.setdefault(reading.entry.base, []).append(place)

    def by_model(self, scores: Sequence[float] | None, style: Style) -> dict[str, float]:
        """The model's score of each spelling, as it counts in a style."""
        evidence = self.spellings.evidence(scores).items()
        return {text: style.stem * stem + style.ending * ending for text, (stem, ending) in evidence}

    def identity(self, place: int) -> tuple[str, str, str]:
        """What a reader takes for one reading: a state that does not show, or the case of such a name, is none."""
        if place == STRANGER:
            return "", "", ""
        if place not in self._identities:
            reading = self.readings[place]
            tag = parse_tag(reading.tag).case if reading.pos in NOMINAL else reading.tag
            self._identities[place] = reading.vocalized, reading.lemma, tag
            if reading.pos == "ADV" and reading.lemma.endswith(FATHA):  # قَبْلَ is also the accusative of a noun
                self._identities[place] = reading.vocalized, reading.lemma.removesuffix(FATHA), "A"
            elif reading.pos == "NPr" and not self.kinds(place)[0].traits.isdisjoint(("uninflected", "inv")):
                self._identities[place] = reading.vocalized.rstrip(MARKS), reading.lemma, ""
        return self._identities[place]

    def kinds(self, place: int) -> list[Kind]:
        if place not in self._kinds:
            self._kinds[place] = self._grammar.kinds(self.readings[place])
        return self._kinds[place]

    def ranked(
        self, style: Style, by_model: dict[str, float], neighbours: tuple[str, str], only: int | None
    ) -> list[tuple[float, int]]:
        """The places of the readings with their own evidence, the best first. ``only`` is the user's choice.

        ``neighbours`` are the conditions of sentence_lemmas.csv that the word before and the next one fulfil.
        """
        if only is not None or not self.readings:
            return [(0.0, STRANGER if only is None else only)]
        (after, before), texts = neighbours, self.texts
        ranked = [
            (own + by_model.get(texts[place], 0.0) + habits.get(after, 0.0) + habits.get(before, 0.0), place)
            for place, own, habits in self._in_styles.get(style.name) or self._weigh(style)
        ]
        if self.stranger is not None:
            own = style.frequency * self.stranger + style.stranger
            ranked.append((own + max(by_model.values(), default=0.0), STRANGER))
        ranked.sort(key=_FIRST, reverse=True)
        return ranked

    def _weigh(self, style: Style) -> list[tuple[int, float, Habits]]:
        """Each reading's place, its evidence in any sentence of a style, and the weights of its lemma."""
        found = self._in_styles[style.name] = []
        for place, prior in self.priors.items():
            reading, own = self.readings[place], style.frequency * prior
            habits = {} if style.name == STATED else self._grammar.lemmas.of(reading)
            if habits:
                own += sum([habits.get(condition, 0.0) for condition in (style.name, *conditions_of(reading))])
            found.append((place, own, habits))
        return found

    def options(
        self, ranked: list[tuple[float, int]], setting: Setting, weighting: Weighting, margin: float
    ) -> list[Option]:
        """The ``ranked`` readings that are within a ``margin`` of the best, as they are in one place of a sentence."""
        grammar, all_cues, (built, cues, traits, marks) = self._grammar, weighting.cues, setting
        effect, variant = all_cues.effect, grammar.variant
        least = ranked[0][0] - (margin + _CUED if cues & all_cues.strong else margin)
        options = []
        for score, place in ranked:
            if score < least and place != STRANGER:
                continue
            kinds = self._kinds.get(place) or self.kinds(place)
            if built and place != STRANGER:
                kinds = kinds + grammar.kinds(self.readings[place], built=True)
            for trait in (*traits, *marks.get(place, ())) if marks else traits:
                kinds = [variant(kind, trait) for kind in kinds]
            for kind in kinds:
                weight, given = effect(cues & kind.cued)
                options.append((score + weight, reduce(variant, given, kind) if given else kind, place))
        options.sort(key=_FIRST, reverse=True)
        best = options[0][0]
        return [(score - best, kind, place) for score, kind, place in options if score >= best - margin]


def _prior(reading: Analysis) -> float:
    """The log frequency of a reading, in which its case, state or mood counts little."""
    score = reading.score + 1e-9
    found = log(score) + WEIGHTS.inflection * log(reading.frequency / score + 1e-9)
    if reading.pos == "V":
        source, passive = reading.source, reading.member.passive
        both = source.layer.compiled.weights[source.unit : source.unit + 2]
        usual = USUAL_PASSIVE_SHARE if passive else 1 - USUAL_PASSIVE_SHARE
        found -= WEIGHTS.usual_voice * log(both[passive] / sum(both) / usual)
    return found


def _name_of(unit: Unit) -> str:
    """A sign stands for itself; a number, a foreign word or an unknown one for its sort."""
    return unit.text if unit.sort == "sign" and unit.text != "=" else unit.sort


def _joined_preposition(readings: Sequence[Analysis]) -> str:
    clitics = readings[0].proclitics if readings else ()
    return next((bare(clitic.text) for clitic in clitics if clitic.pos == "PREP"), "")


def _preposition(readings: Sequence[Analysis]) -> str:
    if joined := _joined_preposition(readings):
        return joined
    return bare(readings[0].lemma) if readings and readings[0].pos in ("PREP", "ADV") else ""


def neighbours_of(words: Sequence[Candidates]) -> list[tuple[str, str]]:
    """For each word of a sentence, the conditions of sentence_lemmas.csv that its two neighbours fulfil."""
    previous = [AFTER + "start", *[word.as_previous for word in words[:-1]]]
    following = [*[word.as_next for word in words[1:]], BEFORE + "end"]
    return list(zip(previous, following, strict=True))
