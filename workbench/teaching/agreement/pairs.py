"""Judges each pair of words in one reading of a phrase."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from workbench.context.beam import Outcome
from workbench.context.grammar import Judgement, Kind, Link, Rule
from workbench.context.traits import CASES, Traits
from workbench.teaching.agreement.forms import Form, Forms
from workbench.teaching.agreement.tables import CheckerGrammar, Pairing
from workbench.teaching.agreement.verdict import Check

_MOODS = ("indicative", "subjunctive", "jussive")
#: What a word costs that disagrees with a far partner: as much as a rule that nearly always holds.
_FAR_MISTAKE = 4.4
_GENDERS = frozenset(("masculine", "feminine"))
_AGREEING = frozenset(("describing", "demonstrative", "relative", "verb"))
FIRM = ("always", "nearly always")


class Parse(NamedTuple):
    """One way to read a phrase: a form and a link for each word."""

    score: float
    forms: list[Form]
    outcomes: list[Outcome]


class Pairs:
    """The checks of one parse. ``words`` has all the readings of each word."""

    def __init__(self, grammar: CheckerGrammar, words: Sequence[Forms], parse: Parse) -> None:
        self._grammar, self._words, self._forms, self._outcomes = grammar, words, parse.forms, parse.outcomes
        self._nothing = grammar.kind(frozenset())

    def checks(self) -> list[Check]:
        """Every pair that a rule of agreement or government speaks of."""
        return [check for place in range(len(self._outcomes)) for check in (*self._own(place), *self._far(place))]

    def unseen_score(self) -> float:
        """What agreement_pairs.csv adds to the score of the search, which sees neither partners nor excuses."""
        score = 0.0
        for place, outcome in enumerate(self._outcomes):
            score -= _FAR_MISTAKE * sum(check.verdict == "no" for check in self._far(place))
            if outcome.link and self._is_excused(place):
                judged = self._of_link(outcome.head, outcome.word, outcome.link)
                if any(rule.name in self._grammar.of_forms for rule in judged.violated):
                    score += outcome.link.odds - judged.score
        return score

    def must_agree(self, place: int) -> bool:
        """Whether a word is of a kind that agrees, and follows a head or a partner that it could agree with."""
        outcome = self._outcomes[place]
        if not outcome.link or outcome.head_place < 0 or outcome.word.traits.isdisjoint(_AGREEING):
            return False
        return outcome.link.name in self._grammar.agreeing_links or bool(self._pairings(place))

    def _is_excused(self, place: int) -> bool:
        return any(not pairing.partner for pairing in self._pairings(place))

    def _pairings(self, place: int) -> list[Pairing]:
        outcome = self._outcomes[place]
        if not outcome.link:
            return []
        between = self._outcomes[outcome.head_place + 1 : place] if outcome.head_place >= 0 else []
        facts = {f"past-{other.link.name}" for other in between if other.link}
        if between:
            facts.add("apart")
        for following in self._outcomes[place + 1 : place + 2]:
            facts.update(f"next:{trait}" for trait in following.word.traits)
        head = self._facts(outcome.head_place) if outcome.head_place >= 0 else outcome.head.traits
        return self._grammar.pairings(outcome.link.name, head, self._facts(place) | facts)

    def _facts(self, place: int) -> Traits:
        """A word's traits, with has-LINK for each word that depends on it."""
        dependents = (other.link for other in self._outcomes if other.head_place == place)
        return self._outcomes[place].word.traits | {f"has-{link.name}" for link in dependents if link}

    def _own(self, place: int) -> Iterator[Check]:
        """A word with its head, and with the word before it if that is all that governs it."""
        outcome = self._outcomes[place]
        if not (link := outcome.link) or self._is_excused(place):
            return
        head = outcome.head_place if outcome.head_place >= 0 else place
        own = self._check(head, place, link, self._of_link(outcome.head, outcome.word, link))
        if own:
            yield own
        if place and not (own and own.verdict == "no"):
            whole = self._grammar.judgement(
                self._nothing, outcome.word, link._replace(rules=0, plural=""), outcome.before
            )
            beside = self._check(place - 1, place, link, whole)
            if beside and (beside.verdict != "yes" or not own):
                yield beside

    def _far(self, place: int) -> Iterator[Check]:
        """A word with a partner from agreement_pairs.csv. Only gender, number and person are judged."""
        grammar = self._grammar
        for steps, judged_as in self._pairings(place):
            link = next((link for link in grammar.links if link.name == judged_as), None)
            if not link or (partner := self._partner(place, steps)) < 0:
                continue
            judged = self._of_link(self._outcomes[partner].word, self._outcomes[place].word, link)
            asked = grammar.of_gender if link.name == "counted" else grammar.of_agreement
            judged = judged._replace(
                satisfied=tuple(rule for rule in judged.satisfied if rule.name in asked),
                violated=tuple(rule for rule in judged.violated if rule.name in asked),
            )
            if check := self._check(partner, place, link, judged):
                yield check

    def _partner(self, place: int, steps: Sequence[str]) -> int:
        """Each step leads to the "head", to the word "before", or to the dependent that has a link of that name."""
        for step in steps:
            if place < 0:
                break
            if step in ("head", "before"):
                place = self._outcomes[place].head_place if step == "head" else place - 1
            else:
                linked = (at for at, one in enumerate(self._outcomes) if one.link and one.link.name == step)
                place = next((at for at in linked if self._outcomes[at].head_place == place), -1)
        return place

    def _of_link(self, head: Kind, word: Kind, link: Link) -> Judgement:
        """The rules of a link alone, without those between neighbours."""
        whole, apart = (self._grammar.judgement(head, word, each, self._nothing) for each in (link, None))
        return whole._replace(
            satisfied=tuple(rule for rule in whole.satisfied if rule not in apart.satisfied),
            violated=tuple(rule for rule in whole.violated if rule not in apart.violated),
        )

    def _check(self, head: int, place: int, link: Link, judged: Judgement) -> Check | None:
        grammar = self._grammar
        broken = [rule for rule in judged.violated if rule.name in grammar.of_forms]
        if firm := [rule for rule in broken if rule.strength in FIRM]:
            return Check(head, place, link, "no", _distinct(firm))
        doubtful = [rule for rule in broken if rule.strength == "mostly" and rule.name in grammar.raising_doubt]
        if doubtful or judged.undecided:
            return Check(head, place, link, "depends", _distinct([*doubtful, *judged.undecided]))
        kept = [rule for rule in judged.satisfied if rule.strength != "rather"] + broken
        agreeing = [rule for rule in kept if rule.name in grammar.of_agreement]
        gendered = all(self._outcomes[each].word.traits & _GENDERS for each in (head, place))
        needed = grammar.of_gender if gendered and link.name != "counted" else grammar.of_agreement
        if not any(rule.name in needed for rule in agreeing):
            agreeing = []
        values = _MOODS if "verb" in self._outcomes[place].word.traits else CASES
        shown = self._words[place].shows(self._forms[place], values)
        governed = [rule for rule in kept if shown and rule.name in grammar.of_endings and rule.strength in FIRM]
        rules = _distinct(agreeing + governed)
        has_governor = head != place or "with-preposition" in self._outcomes[place].word.traits
        return Check(head, place, link, "yes", rules) if rules and has_governor else None


def _distinct(rules: list[Rule]) -> tuple[Rule, ...]:
    return tuple({rule.label: rule for rule in rules}.values())
