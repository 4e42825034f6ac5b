"""Says why a word was given its reading."""

from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

from workbench.context.beam import Outcome
from workbench.context.candidates import STRANGER, Candidates, Setting, neighbours_of
from workbench.context.conditions import places
from workbench.context.grammar import Grammar, Rule
from workbench.context.lemmas import key_of
from workbench.context.scores import Weighting
from workbench.context.sentences import Unit
from workbench.context.settings import active_cues
from workbench.context.token import Reason
from workbench.dictionary.analysis import Analysis
from workbench.language import as_label, tr
from workbench.script.normalize import bare

_CHOICE = as_label(tr("You chose this reading."))
_ONLY = as_label(tr("The lexicon has no other reading."))
_ONLY_AS_WRITTEN = as_label(tr("No other reading fits the marks that the writer put."))
_STRANGER = as_label(tr("It fits here better as a name that the lexicon lacks than as any of its readings."))
_WRITTEN = as_label(tr("It fits the marks that the writer put."))
_COMMONER = as_label(tr("Its lemma is commoner than"))
_MOSTLY_ACTIVE = as_label(tr("This verb is mostly active."))
_MODEL = as_label(tr("The character model prefers its vowels to"))
_BESIDE = as_label(tr("Example sentences favour this reading beside"))
_CONSTRUCT = as_label(tr("in construct with"))
#: A verb is mostly active if less than this share of it is passive.
_SELDOM_PASSIVE = 0.3
#: Evidence is named when it makes a reading about twice as likely.
_TELLING = 0.7
_RULES_SHOWN = 2


class Stretch(NamedTuple):
    """What the search had before it for some words, and what it found."""

    grammar: Grammar
    weighting: Weighting
    units: list[Unit]
    candidates: list[Candidates]
    #: The character model's scores for the letters of each word.
    by_letter: Sequence[Sequence[float] | None]
    #: The reading of each word that the user has chosen, if any.
    chosen: list[int | None]
    ranked: list[list[tuple[float, int]]]
    settings: list[Setting]
    outcomes: list[Outcome]

    def reasons(self, place: int) -> list[Reason]:
        """The grounds of a word's reading: its link and rules, then the evidence against its nearest rival."""
        word, outcome = self.candidates[place], self.outcomes[place]
        if outcome.option == STRANGER:
            return [Reason("stranger", _STRANGER), *self._cues(place, 0)] if word.readings else []
        chosen = self.chosen[place] is not None
        found = [Reason("choice", _CHOICE)] if chosen else []
        found += self._grammar(place) + self._spelling(place)
        ranked = [*sorted(outcome.scores, key=lambda each: -outcome.scores[each]), *word.priors]
        own = word.identity(outcome.option)
        rival = next((each for each in ranked if word.identity(each)[0] not in ("", own[0])), None)
        if rival is not None and not chosen:
            found += self._cues(place, rival) + _frequency(word.readings[outcome.option], word.readings[rival])
            found += self._neighbour(place, ranked) + self._model(place, rival)
        return found

    def _neighbour(self, place: int, ranked: list[int]) -> list[Reason]:
        """The word beside which the example sentences favour a reading's lemma over the next best of ``ranked``."""
        readings, habits = self.candidates[place].readings, self.grammar.lemmas.of
        own = readings[self.outcomes[place].option]
        rival = next((readings[at] for at in ranked if at != STRANGER and key_of(readings[at]) != key_of(own)), own)
        ours, theirs = habits(own), habits(rival)
        for beside, condition in zip((place - 1, place + 1), neighbours_of(self.candidates)[place], strict=True):
            is_word = 0 <= beside < len(self.units) and self.units[beside].sort == "word"
            if is_word and ours.get(condition, 0.0) - theirs.get(condition, 0.0) > _TELLING:
                return [Reason("neighbour", _BESIDE, word=self._text(beside))]
        return []

    def _model(self, place: int, rival: int) -> list[Reason]:
        word = self.candidates[place]
        scores = word.by_model(self.by_letter[place], self.weighting.style)
        ours, theirs = (word.readings[each].vocalized for each in (self.outcomes[place].option, rival))
        if ours in scores and theirs in scores and scores[ours] - scores[theirs] > _TELLING:
            return [Reason("model", _MODEL, word=theirs)]
        return []

    def _spelling(self, place: int) -> list[Reason]:
        text, readings = self.units[place].text, self.candidates[place].readings
        if bare(text) == text:
            return [Reason("only", _ONLY)] if len(readings) == 1 else []
        if readings[self.outcomes[place].option].slips:
            return []
        return [Reason("written", _WRITTEN), *([Reason("only", _ONLY_AS_WRITTEN)] if len(readings) == 1 else [])]

    def _cues(self, place: int, rival: int) -> list[Reason]:
        """The cues that favour a word's reading over a rival, if their signs are there as the sentence is now read."""
        grammar, word, setting = self.grammar, self.outcomes[place].word, self.settings[place]
        other = self.candidates[place].kinds(rival)[0]
        other = reduce(grammar.variant, (*setting.traits, *setting.marks.get(rival, ())), other)
        kinds = [outcome.word for outcome in self.outcomes]
        standing = setting.cues & active_cues(grammar, kinds, self.weighting.style)[place]
        cues = self.weighting.cues.all
        telling = [cues[at] for at in places(standing & word.cued & ~other.cued) if cues[at].weight >= _TELLING]
        telling += [cues[at] for at in places(standing & other.cued & ~word.cued) if cues[at].weight <= -_TELLING]
        telling.sort(key=lambda cue: -abs(cue.weight))
        distinct = {cue.label: Reason("cue", cue.label, cue.name) for cue in telling if cue.label.english}
        return [*distinct.values()][:_RULES_SHOWN]

    def _grammar(self, place: int) -> list[Reason]:
        _, _, word, before, link, head, head_place = self.outcomes[place]
        found = []
        if link and link.label.arabic:
            # What awaits a topic is a stop or a conjunction, which the word is nothing of.
            named = "" if "awaits-topic" in head.traits else self._text(head_place)
            found.append(Reason("link", link.label, link.name, named))
        judged = self.grammar.judgement(head, word, link, before)
        telling = self._broken_by_rivals(place)
        kept = [rule for rule in reversed(judged.satisfied) if rule in telling and rule.strength != "rather"]
        kept.sort(key=lambda rule: -telling[rule])
        found += [Reason("rule", rule.label, rule.name) for rule in kept[:_RULES_SHOWN]]
        found += [Reason("broken", rule.label, rule.name) for rule in judged.violated if rule.strength == "always"]
        if self._has_complement(place):
            found.append(Reason("link", _CONSTRUCT, "construct", self._text(place + 1)))
        return found

    def _has_complement(self, place: int) -> bool:
        if place + 1 == len(self.outcomes) or "annexing" not in self.outcomes[place].word.traits:
            return False
        following = self.outcomes[place + 1]
        return (
            following.head_place == place and "genitive" in following.word.traits and "son" not in following.word.traits
        )

    def _broken_by_rivals(self, place: int) -> dict[Rule, bool]:
        """The rules that another reading would break in the same part, and whether one of the same lemma would."""
        _, option, _, before, link, head, _ = self.outcomes[place]
        word, broken = self.candidates[place], dict[Rule, bool]()
        for other in word.priors.keys() - {option}:
            same = word.readings[other].lemma == word.readings[option].lemma
            for rule in self.grammar.judgement(head, word.kinds(other)[0], link, before).violated:
                broken[rule] = broken.get(rule, False) or same
        return broken

    def _text(self, place: int) -> str:
        if place < 0:
            return ""
        return self.candidates[place].identity(self.outcomes[place].option)[0] or self.units[place].text


def _frequency(ours: Analysis, rival: Analysis) -> list[Reason]:
    """What the lexicon's counts say for a reading. They are of lemmas, so they cannot tell one person from another."""
    if ours.score <= 2 * rival.score:
        return []
    entry, other = ours.entry, rival.entry
    if ours.lemma != rival.lemma:
        commoner = entry.frequency is not None and other.frequency is not None and entry.frequency > 2 * other.frequency
        return [Reason("frequency", _COMMONER, word=rival.lemma)] if commoner else []
    active = rival.member.passive and not ours.member.passive and (entry.passive_share or 0) < _SELDOM_PASSIVE
    return [Reason("frequency", _MOSTLY_ACTIVE)] if active else []
