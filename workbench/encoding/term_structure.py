"""Works out how the words of a typed term hang together: which is a possessor, and which an adjective of what."""

from collections.abc import Container, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from workbench.dictionary.analysis import Analysis
from workbench.inflection.codes import NOMINAL
from workbench.inflection.tags import PLURALS, parse_tag
from workbench.inflection.terms.code import ADJECTIVE, APPOSITION, GENITIVE, HEAD, PLURAL_ADJECTIVE, WITH_GENITIVE
from workbench.lexicon.entry import Entry

_BEAM = 12
#: How much less likely a word is in a role that its part of speech seldom has.
_UNUSUAL = 0.02


@dataclass
class Nominal:
    """The readings of a typed word that differ only in state and case."""

    entry: Entry
    #: The gender and number of its tag: ms, fp or q.
    number: str
    has_article: bool
    has_and: bool
    #: Whether it is a word such as غَيْر, which makes one adjective with the adjective after it.
    qualifies: bool = False
    score: float = 0.0
    #: The states with cases that the typed marks allow: "DN", "aG".
    cells: set[str] = field(default_factory=set)

    def allows(self, states: str, case: str) -> bool:
        return any(state + case in self.cells for state in states)

    @property
    def is_definite(self) -> bool:
        return self.has_article or self.entry.pos == "NPr"


def nominals(readings: Sequence[Analysis], qualifiers: Container[str] = ()) -> list[Nominal]:
    """What a word may be as a part that inflects: a nominal with no clitic but the article, and و before that."""
    found: dict[object, Nominal] = {}
    for reading in readings:
        clitics = [clitic.pos for clitic in reading.proclitics]
        if reading.pos in NOMINAL and not reading.pronouns and clitics in ([], ["DET"], ["CONJC", "DET"]):
            tag = parse_tag(reading.tag)
            new = Nominal(
                reading.entry, tag.gender_number, "DET" in clitics, "CONJC" in clitics, reading.lemma in qualifiers
            )
            nominal = found.setdefault((reading.entry.key, new.number, *clitics), new)
            nominal.score = max(nominal.score, reading.score)
            nominal.cells.add(tag.state_case)
    return list(found.values())


class Structure(NamedTuple):
    """The first words of a term, each with its role."""

    score: float
    words: tuple[Nominal, ...]
    roles: tuple[str, ...]

    def with_word(self, word: Nominal, role: str, likelihood: float) -> "Structure":
        return Structure(self.score * word.score * likelihood, (*self.words, word), (*self.roles, role))

    @property
    def last_possessor(self) -> Nominal | None:
        return next((w for w, role in zip(self.words[::-1], self.roles[::-1], strict=True) if role == GENITIVE), None)

    @property
    def is_definite(self) -> bool:
        return self.words[0].is_definite or (self.last_possessor or self.words[0]).is_definite


def structures(words: Sequence[Sequence[Nominal]]) -> list[Structure]:
    """The ways to read as many of the words as fit together, from the first on; the likeliest first."""
    heads = [head for head in words[0] if head.allows("Dia", "N") and not head.has_and]
    found = [Structure(1.0, (), ()).with_word(head, HEAD, _as_noun(head)) for head in heads]
    for options in words[1:]:
        longer = [
            structure.with_word(word, role, likelihood)
            for structure in found
            for word in options
            for role, likelihood in _roles(structure, word).items()
        ]
        if not longer:
            break
        found = sorted(longer, key=lambda structure: -structure.score)[:_BEAM]
    return sorted(found, key=lambda structure: -structure.score)


def _as_noun(word: Nominal) -> float:
    return {"N": 1.0, "NPr": 0.3}.get(word.entry.pos, _UNUSUAL)


def _roles(before: Structure, word: Nominal) -> dict[str, float]:
    """The roles that a word can have after some others, each with how likely it is."""
    head, possessor = before.words[0], before.last_possessor
    if word.has_and:
        role, case = (WITH_GENITIVE, "G") if possessor else (APPOSITION, "N")
        return {role: 1.0} if word.allows("D", case) else {}
    if before.roles[-1] == APPOSITION:
        is_qualified = before.words[-1].qualifies and word.entry.pos == "A" and word.allows("Di", "G")
        return {GENITIVE: 1.0} if is_qualified and _agreement(head, word) else {}
    roles = {} if word.entry.pos == "NPr" else _modifying_roles(before, word)
    if _may_be_possessed(before.words[-1], before.roles[-1]) and word.allows("Dia", "G"):
        roles[GENITIVE] = _as_noun(word)
    return roles


def _modifying_roles(before: Structure, word: Nominal) -> dict[str, float]:
    head, possessor = before.words[0], before.last_possessor
    likelihood = 1.0 if word.entry.pos == "A" else _UNUSUAL**2
    if word.is_definite != before.is_definite:
        if possessor or not word.has_article:
            return {}
        likelihood *= _UNUSUAL**2  # a common noun that is a name here: رَبِيعٌ الْأَوَّلُ
    roles = {}
    if word.allows("Di", "N") and (role := _agreement(head, word)):
        roles[role] = likelihood
    if word.allows("Dia", "N") and word.entry.pos == "N" and not possessor and word.is_definite == before.is_definite:
        roles[APPOSITION] = 1 / _UNUSUAL if word.qualifies else _UNUSUAL**3
    if possessor and word.allows("Di", "G") and _agreement(possessor, word):
        roles[WITH_GENITIVE] = likelihood * 1.5  # the nearer noun, where both fit
    return roles


def _may_be_possessed(word: Nominal, role: str) -> bool:
    return role in (HEAD, GENITIVE) and not word.has_article and word.allows("a", "N" if role == HEAD else "G")


def _agreement(noun: Nominal, adjective: Nominal) -> str:
    """The role by which an adjective agrees with a noun, or "" if it does not."""
    if noun.number not in PLURALS:
        return ADJECTIVE if adjective.number == noun.number else ""
    if adjective.number in PLURALS:
        return PLURAL_ADJECTIVE
    return ADJECTIVE if adjective.number == "fs" else ""
