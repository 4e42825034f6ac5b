"""Says why a word was given its reading."""

from typing import NamedTuple

from workbench.context.candidates import STRANGER, Candidates, Setting
from workbench.context.grammar import Grammar, Rule
from workbench.context.search import Outcome
from workbench.context.sentences import Unit
from workbench.context.token import Reason
from workbench.inflection.tags import Label
from workbench.script.normalize import bare

_CHOICE = Label("You chose this reading.", "هذه القراءة من اختيارك.")
_ONLY = Label("The lexicon has no other reading.", "ليس في المعجم قراءة غيرها.")
_STRANGER = Label(
    "Its readings are rare and fit badly: it may be a name that the lexicon lacks.",
    "قراءاتها نادرة لا تلائم الجملة، فلعلها علَم ليس في المعجم.",
)
_WRITTEN = Label("It fits the marks that the writer put.", "توافق ما وضعه الكاتب من حركات.")
_COMMONER = Label("It is commoner than", "هي أشيع من")
_MODEL = Label("The character model prefers its vowels to", "يرجّح نموذج الحروف حركاتها على")
#: Evidence is named when it makes a reading about twice as likely.
_TELLING = 0.7
_RULES_SHOWN = 2


class Stretch(NamedTuple):
    """What the search had before it for some words, and what it found."""

    grammar: Grammar
    units: list[Unit]
    candidates: list[Candidates]
    by_model: list[dict[int, float]]
    #: The reading of each word that the user has chosen, if any.
    chosen: list[int | None]
    ranked: list[list[tuple[float, int]]]
    settings: list[Setting]
    outcomes: list[Outcome]

    def reasons(self, place: int) -> list[Reason]:
        """The grounds of a word's reading: its link and rules, then the evidence against its nearest rival."""
        word, outcome = self.candidates[place], self.outcomes[place]
        chosen = self.chosen[place] is not None
        if outcome.option == STRANGER:
            return [Reason("stranger", _STRANGER)]
        found = [Reason("choice", _CHOICE)] if chosen else []
        found += self._grammar(place)
        if bare(self.units[place].text) != self.units[place].text:
            found.append(Reason("written", _WRITTEN))
        if len(word.readings) == 1:
            found.append(Reason("only", _ONLY))
        ranked = [*sorted(outcome.scores, key=lambda each: -outcome.scores[each]), *word.priors]
        own = word.identity(outcome.option)
        rival = next((each for each in ranked if word.identity(each)[0] not in ("", own[0])), None)
        if rival is not None and not chosen:
            other, ours = word.readings[rival].vocalized, word.readings[outcome.option]
            if ours.score > 2 * word.readings[rival].score:
                found.append(Reason("frequency", _COMMONER, word=other))
            scores = self.by_model[place]
            if rival in scores and scores[outcome.option] - scores[rival] > _TELLING:
                found.append(Reason("model", _MODEL, word=other))
        return found

    def _grammar(self, place: int) -> list[Reason]:
        _, _, word, before, link, head, head_place = self.outcomes[place]
        found = []
        if link and link.label.arabic:
            found.append(Reason("link", link.label, link.name, self._text(head_place)))
        judged = self.grammar.judgement(head, word, link, before)
        telling = self._broken_by_rivals(place)
        kept = [rule for rule in reversed(judged.satisfied) if rule in telling and rule.strength != "rather"]
        kept.sort(key=lambda rule: -telling[rule])
        found += [Reason("rule", rule.label, rule.name) for rule in kept[:_RULES_SHOWN]]
        found += [Reason("broken", rule.label, rule.name) for rule in judged.violated if rule.strength == "always"]
        if place + 1 < len(self.outcomes):
            following = self.outcomes[place + 1]
            if following.head_place == place and following.link and "annexing" in word.traits:
                found.append(Reason("link", Label("in construct with", "مضاف إلى"), "construct", self._text(place + 1)))
        return found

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
