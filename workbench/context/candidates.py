"""The readings of a written word, prepared for the search."""

from collections.abc import Callable, Sequence
from math import log, log1p
from operator import itemgetter

from workbench.context.grammar import Grammar, Kind
from workbench.context.model import MARKINGS, markings
from workbench.context.search import Option
from workbench.context.sentences import Unit
from workbench.context.weights import WEIGHTS
from workbench.dictionary.analysis import Analysis
from workbench.inflection.taxonomy import NOMINAL
from workbench.script.letters import FATHA, MARKS
from workbench.script.normalize import bare, normalize

#: A reading so many times rarer than a word's commonest is never chosen, and is listed last.
_HOPELESS = 20_000
#: An option this far behind a word's best on its own evidence is not searched.
_MARGIN = 6.5
#: The option of a word that is none of its readings, such as a foreign name that looks like a rare verb.
STRANGER = -1
#: That option is left out if it is this far behind the commonest reading.
_STRANGER_MARGIN = 5.0
#: Each letter past the fourth makes it less likely that a name has just these letters.
_EACH_LETTER = 1.5
#: It may be one only if each reading needs a proclitic or has a lemma rarer than this, per billion words.
_RARE = 2000.0
_FIRST = itemgetter(0)


class Candidates:
    """All that is known of a word, number or sign before its sentence is looked at."""

    def __init__(self, unit: Unit, readings: Sequence[Analysis], grammar: Grammar) -> None:
        self.readings, self._grammar = tuple(readings), grammar
        least = max([reading.score for reading in readings], default=0) / _HOPELESS
        #: The log frequency of each reading that is in the running, by its place.
        self.priors = {
            place: log(reading.score + 1e-9) + WEIGHTS.inflection * log(reading.frequency / (reading.score or 1) + 1e-9)
            for place, reading in enumerate(readings)
            if reading.score >= least
        }
        self.texts = {place: readings[place].vocalized for place in self.priors}
        #: What the character model is shown.
        self.letters = bare(self.texts[0] if 0 in self.texts else normalize(unit.text[:40])) or "-"
        self._kinds: dict[int, list[Kind]] = {}
        self._stranger = log(WEIGHTS.stranger) - _EACH_LETTER * max(len(self.letters) - 4, 0)
        if not readings or (bare(unit.text) == unit.text and self._all_rare()):
            self._kinds[STRANGER] = grammar.kinds(unit)
        self._marks = self._differing_marks()
        self._identities: dict[int, tuple[str, str, str]] = {}
        traits = self.traits = self.kinds(0 if readings else STRANGER)[0].traits
        #: The neighbours, by their distance, that may have a fixed form beside this word.
        self.builds = [1] * ("builds-next" in traits) + [-1] * any(
            "builds-previous" in self.kinds(place)[0].traits for place in self.priors if readings[place].pos == "DET"
        )

    def _all_rare(self) -> bool:
        """An entry without a frequency, such as a new one of the user's, is not known to be rare."""
        if self._stranger < max(self.priors.values()) - _STRANGER_MARGIN:
            return False
        whole = (self.readings[place] for place in self.priors if not self.readings[place].proclitics)
        first = self.readings[0]
        if first.entry.frequency is None or first.tag[-2:-1] == "D":
            return False
        return all((reading.entry.frequency or _RARE) < _RARE for reading in whole)

    def _differing_marks(self) -> dict[str, tuple[Callable[[list[float]], Sequence[float]], int]]:
        """For each spelling, where the model's scores have its stem's marks and its last; none if all are alike."""
        size = len(self.letters)
        marks = {text: (markings(text) + [0] * size)[:size] for text in dict.fromkeys(self.texts.values())}
        differing = [place for place, column in enumerate(zip(*marks.values(), strict=True)) if len(set(column)) > 1]
        if not differing:
            return {}
        last = size - 1
        stem = [place for place in differing if place != last]
        # The last score is always 0: taking it twice makes a tuple however few letters differ.
        return {
            text: (itemgetter(*[at * MARKINGS + own[at] for at in stem], -1, -1), last * MARKINGS + own[last])
            for text, own in marks.items()
        }

    def by_model(self, scores: list[float] | None) -> dict[int, float]:
        """The model's score of each reading.

        The marks of a stem stand or fall together, so the evidence against one grows ever more slowly with their sum.
        """
        if scores is None or not self._marks:
            return {}
        scores.append(0.0)
        stems = [sum(stem(scores)) for stem, _ in self._marks.values()]
        best, bend = max(stems), WEIGHTS.bend
        found = {
            text: scores[last] - bend * log1p((best - stem) / bend)
            for (text, (_, last)), stem in zip(self._marks.items(), stems, strict=True)
        }
        return {place: found[text] for place, text in self.texts.items()}

    def identity(self, place: int) -> tuple[str, str, str]:
        """What a reader takes for one reading: a state that does not show, or the case of such a name, is none."""
        if place == STRANGER:
            return "", "", ""
        if place not in self._identities:
            reading = self.readings[place]
            tag = reading.tag[-1] if reading.pos in NOMINAL else reading.tag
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

    def options(self, by_model: dict[int, float], *, built: bool, only: int | None) -> list[Option]:
        """The options, the best on their own evidence first. ``only`` is the reading that the user has chosen."""
        if only is not None or not self.readings:
            ranked = [(0.0, STRANGER if only is None else only)]
        else:
            ranked = [(prior + by_model.get(place, 0.0), place) for place, prior in self.priors.items()]
            if STRANGER in self._kinds:
                ranked.append((self._stranger + max(by_model.values(), default=0.0), STRANGER))
            ranked.sort(key=_FIRST, reverse=True)
        best = ranked[0][0]
        options = []
        for score, place in ranked:
            if score < best - _MARGIN:
                break
            kinds = self._kinds.get(place) or self.kinds(place)
            if built and place != STRANGER:
                kinds = kinds + self._grammar.kinds(self.readings[place], built=True)
            options += [(score - best, kind, place) for kind in kinds]
        return options
