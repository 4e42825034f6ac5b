"""Reads a phrase with the sentence reader's grammar and search, as a teacher does: expecting mistakes of agreement."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from math import log
from typing import NamedTuple

from workbench.context.conditions import names_in
from workbench.context.grammar import Grammar, Judgement, Kind, Link, Rule
from workbench.context.search import Option, Outcome, Search
from workbench.context.sentences import Unit
from workbench.context.traits import Traits
from workbench.dictionary.analysis import Analysis
from workbench.inflection.tables import label, words
from workbench.inflection.tags import Label
from workbench.inflection.taxonomy import Taxonomy
from workbench.script.normalize import normalize
from workbench.teaching.lessons import is_trusted

#: The links of sentence_links.csv in which two words agree.
AGREEING = frozenset(
    ("adjective", "predicate", "pointed-at", "following-demonstrative", "relative", "counted", "teen")
) | {"subject", "verb-after-subject", "describing-verb"}
#: The links that could take in nearly any word, and so would explain any mistake away.
_CATCH_ALL = frozenset(("apposition", "circumstance", "unattached", "label", "specification", "adjective-in-construct"))
_UNITS = frozenset(("three-to-ten", "one-or-two", "ordinal"))
_GENDER = frozenset(("gender", "masculine", "feminine"))
_NUMBER = frozenset(("number", "singular", "dual", "plural"))
#: Prices are logarithms, as frequencies are: a price of 2 weighs as much as being seven times rarer.
_PRICES = {"always": 12.0, "nearly always": 8.0, "mostly": 2.0, "rather": 1.5}
_FAR_FETCHED, _UNUSUAL, _SLIGHT, _TIE = 7.0, 2.5, 1.0, 0.05
#: Scores are scaled down for the search, whose beam would otherwise drop a reading with a mistake.
_SCALE = 0.4
#: The traits that each value of agreement_variants.csv takes from a word, and those that it gives in their place.
_VARIANTS: dict[str, dict[str, tuple[str, ...]]] = {
    "feminine": {"masculine": ("feminine",), "masculine-noun": ("feminine-noun",)},
    "masculine": {"feminine": ("masculine",), "feminine-noun": ("masculine-noun",)},
    "plural": {"singular": ("plural", "broken", "human"), "masculine": (), "thing": ()},
}
_COLLECTIVE = Label("A collective noun may be masculine or feminine.", "يجوز في اسم الجنس الجمعي التذكير والتأنيث.")


class Word(NamedTuple):
    """A word as it was read. A figure has no ``reading``; ``note`` says why it counts as another gender or number."""

    text: str
    reading: Analysis | None
    note: Label | None = None


class Parse(NamedTuple):
    """One way to read a phrase."""

    words: list[Word]
    outcomes: list[Outcome]


class Lenient(Grammar):
    """The same tables, with a mistake of agreement at the price of ``mistake``."""

    def __init__(self, tables: Taxonomy, mistake: float) -> None:
        super().__init__(tables)
        self._mistake, self._nothing = mistake, self.kind(frozenset())
        rows = [row for row in tables.table("sentence_rules", ["rule"]) if AGREEING.issuperset(words(row, "links"))]

        def speaking(features: frozenset[str]) -> set[str]:
            asked = (
                (row["rule"], " ".join(row.get(c, "") for c in ("same", "then_head", "then_word"))) for row in rows
            )
            return {name for name, condition in asked if features.intersection(names_in(condition))}

        #: The names of the rules that speak of gender, and of those that speak of gender or number.
        self.of_gender = speaking(_GENDER) | {rule.name for rule in self.plurals.rules}
        self.of_agreement = self.of_gender | speaking(_NUMBER)
        self._variants: dict[str, list[tuple[str, Label]]] = {}
        for row in tables.checked("agreement_variants", ["variant", "words"], also="|".join(_VARIANTS)):
            for lemma in words(row, "words"):
                self._variants.setdefault(normalize(lemma), []).append((row["also"], label(row)))

    def of_link(self, head: Kind, word: Kind, link: Link) -> Judgement:
        """The rules of a link alone, without those between neighbours."""
        if "personal" in head.traits and _GENDER.isdisjoint(head.traits):  # أنا and نحن go with either gender
            word = self.kind(word.traits | {"masculine"}) if _GENDER.isdisjoint(word.traits) else word
            head = self.kind(head.traits | (word.traits & _GENDER))
        whole, apart = (self.judgement(head, word, each, self._nothing) for each in (link, None))
        return whole._replace(
            satisfied=tuple(rule for rule in whole.satisfied if rule not in apart.satisfied),
            violated=tuple(rule for rule in whole.violated if rule not in apart.violated),
        )

    def is_mistake(self, rule: Rule, link: Link) -> bool:
        """Whether breaking a rule is what the checker looks for."""
        hard = rule.strength in ("always", "nearly always")
        return link.name in AGREEING and (hard or (rule.strength == "mostly" and rule.name in self.of_agreement))

    def linked(self, head: Kind, word: Kind, reach: str) -> list[tuple[float, int, Link]]:
        found = [
            (_SCALE * self._score(head, word, link), bit, link) for _, bit, link in super().linked(head, word, reach)
        ]
        word.linked[head, reach] = sorted(found, key=lambda each: -each[0])
        return word.linked[head, reach]

    def as_end(self, clause: Kind, word: Kind) -> float:
        """A phrase need not be a whole sentence."""
        return 0.0

    def _score(self, head: Kind, word: Kind, link: Link) -> float:
        judged = self.of_link(head, word, link)
        mistakes = [rule for rule in judged.violated if self.is_mistake(rule, link)]
        price = sum(_PRICES[rule.strength] for rule in judged.violated if rule not in mistakes)
        if link.name == "topic" and "awaits-topic" in head.traits:
            price = min(price, _UNUSUAL)  # a phrase may be quoted in any case
        if mistakes:
            price += self._mistake + sum(_TIE if rule.name in self.of_agreement else _SLIGHT for rule in mistakes)
        said = any(rule.name in self.of_agreement for rule in (*judged.satisfied, *judged.violated, *judged.undecided))
        odds = max(link.odds, 0) if link.name == "subject" else link.odds
        return odds - price - _oddness(head.traits, word.traits, link, said)

    def parse(self, units: Sequence[Unit], readings: Sequence[list[Analysis]], human: bool | None) -> Parse:
        """The likeliest reading of some words, each of which has the given ``readings``."""
        known: list[Word] = []
        options: list[list[Option]] = []
        for place, unit in enumerate(units):
            after = readings[place + 1] if place + 1 < len(units) else []
            built = any("teen" in self.kinds(reading)[0].traits for reading in after)
            found = []
            for score, kind, word in self._options(unit, readings[place], human, built):
                score -= _FAR_FETCHED * (not place and "with-coordinator" in kind.traits)  # وردة is one word
                score -= _UNUSUAL * ("passive" in kind.traits)
                score -= _FAR_FETCHED * ("with-preposition" in kind.traits and not readings[place][0].host_place)
                found.append((_SCALE * score, kind, len(known)))
                known.append(word)
            options.append(sorted(found, key=lambda option: -option[0]))
        outcomes = Search(self).run(options, opens=True, ends=True)
        return Parse([known[outcome.option] for outcome in outcomes], outcomes)

    def _options(
        self, unit: Unit, readings: list[Analysis], human: bool | None, built: bool
    ) -> Iterator[tuple[float, Kind, Word]]:
        if not readings:
            yield from ((0.0, kind, Word(unit.text, None)) for kind in self.kinds(unit))
        for reading in readings:
            entry, told = reading.entry, human if reading.pos == "N" else None
            score = log(reading.score + 1e-9) - _SLIGHT * (not is_trusted(entry)) - _UNUSUAL * (reading.pos == "NPr")
            if reading.pos == "V" and reading.tag.endswith("E") and reading is not readings[0]:
                continue  # يلعبن is not meant as يَلْعَبَنَّ
            kinds = self.kinds(reading, human=told)
            for kind in kinds + (self._as_unit(reading, kinds[0].traits) if built else []):
                own = (
                    score - _TIE * ("nominative" not in kind.traits) + _UNUSUAL * ("dual" in kind.traits)
                )  # lessons love duals
                yield own, kind, Word(reading.vocalized, reading)
                variants = self._variants.get(entry.lemma, []) if reading.pos in ("N", "A") else []
                for also, note in [*variants, *[("feminine", _COLLECTIVE)] * ("coll" in kind.traits)]:
                    changes = _VARIANTS[also]
                    if "both-genders" in kind.traits and also == "masculine":
                        continue
                    traits = frozenset(new for old in kind.traits for new in changes.get(old, (old,)))
                    if traits != kind.traits and (also != "plural" or "singular" in kind.traits):
                        yield own - 4 * _TIE, self.kind(traits), Word(reading.vocalized, reading, note)

    def _as_unit(self, reading: Analysis, traits: Traits) -> list[Kind]:
        """A reading as the first word of 11 to 19. That of 12 alone declines."""
        if {"one-or-two", "dual", "annexing"} <= traits:
            return [self.kind(traits - {"construct", "annexing"} | {"built", "in-a"})]
        return self.kinds(reading, built=True) if traits & _UNITS else []


def _oddness(head: Traits, word: Traits, link: Link, said: bool) -> float:
    """The price of a reading that the tables allow, but that nobody means who types a phrase to check it.

    ``said`` tells whether any rule of agreement applies to the two words.
    """
    name, person_for_thing = link.name, {"noun", "human"} <= word and "thing" in head and "nisba" not in word
    if "teen" in word and name != "teen":
        return _FAR_FETCHED + _UNUSUAL
    if name in ("predicate", "counted") and "name" in word:
        return _FAR_FETCHED
    if name == "adverbial":
        return _FAR_FETCHED * (not word.isdisjoint(("plural", "undetermined")))
    if name == "verb-after-subject":
        return _FAR_FETCHED * ("third" not in word and "personal" not in head)
    if name in _CATCH_ALL:
        return 0 if name == "apposition" and "name" in word else _FAR_FETCHED
    if name == "verb" and "first" in word and link.odds > 0:
        return _SLIGHT  # texts often open with "I", but a phrase to be checked has its subject in it
    if link.reach == "none":
        return _FAR_FETCHED if link.odds < 0 and name in ("topic", "verb", "relative") else 0
    if name in ("adjective", "predicate"):
        parted = "annexing" in head and (name == "adjective" or "nominative" not in word)
        if "numeral" in head or person_for_thing or parted:
            return _FAR_FETCHED
        if name == "adjective" and "determined" in head and "undetermined" in word:
            return _FAR_FETCHED  # that is a predicate
        if name == "adjective":
            return _FAR_FETCHED * (not said and word.isdisjoint(("elative", "numeral"))) + _SLIGHT * ("noun" in word)
        if said or not head.isdisjoint(("demonstrative", "personal")):
            return _UNUSUAL * ("undetermined" in head) + _FAR_FETCHED * ("definite" in word)
        usual = "determined" in head and word.isdisjoint(("describing", "determined"))
        if "describing" in word and "determined" in head and "name" not in head:
            return _FAR_FETCHED + _UNUSUAL
        return _FAR_FETCHED if not usual else _UNUSUAL * 2 if "human" in head and "thing" in word else _SLIGHT
    if name == "complement" and head.isdisjoint(("quantifier", "qualifier", "zarf", "elative")):
        if "one-or-two" in word:
            return _FAR_FETCHED + _UNUSUAL
        if "adjective" in word:  # غرفة المريض is a phrase, and كتاب جديدة a mistake
            return _FAR_FETCHED if "undetermined" in word and "plural" not in word else _UNUSUAL + _SLIGHT
        if "human" in head and "undetermined" in word:
            return _UNUSUAL if "describing" in word else _SLIGHT * ("human" in word)
        return 0
    if name == "complement":
        single = "one-or-two" in head and "singular" in word and "determined" not in word
        return (_FAR_FETCHED + 2 * _UNUSUAL) * single  # أحد is one of several
    if name == "object":
        if "takes-object" not in head:
            return _FAR_FETCHED
        return _UNUSUAL if "human" in word and not head.isdisjoint(("awaits-subject", "awaits-either")) else 0
    if name == "subject":
        return _UNUSUAL * (not word.isdisjoint(("time-or-place", "adjective")))
    return _UNUSUAL * ("adjective" in word and name != "kana-predicate")


@lru_cache(maxsize=4)
def lenient(tables: Taxonomy, mistake: float) -> Lenient:
    """The grammar of some tables, made once."""
    return Lenient(tables, mistake)
