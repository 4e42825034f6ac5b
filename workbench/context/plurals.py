"""How a plural noun agrees, after section 7 of the broken-plural paper: classes/agreement_rules.csv."""

from collections.abc import Iterator
from typing import NamedTuple

from workbench.context.traits import Traits
from workbench.inflection.tables import ClassTables, label, words
from workbench.language import Label
from workbench.script.normalize import normalize

#: The trait of the nouns of agreement_exceptions.csv.
EXCEPTION = "agreement-exception"
#: The other traits of either word that the table turns on.
NOUN_TRAITS = (EXCEPTION, "broken", "human", "thing", "masculine-noun", "feminine-noun", "elative")


class PluralRule(NamedTuple):
    """``verdict`` is "yes", "no" or "depends"; ``source`` is a section of the paper, or "grammar"."""

    name: str
    human: str
    nouns: tuple[str, ...]
    words: tuple[str, ...]
    forms: tuple[str, ...]
    verdict: str
    source: str
    label: Label


class Plurals:
    """The first row that fits decides."""

    def __init__(self, tables: ClassTables) -> None:
        self.rules = [
            PluralRule(
                row["rule"],
                row["human"],
                words(row, "noun"),
                words(row, "word"),
                words(row, "forms"),
                row["verdict"],
                row.get("source", ""),
                label(row),
            )
            for row in tables.checked("agreement_rules", ["rule"], human="yes|no|", verdict="yes|depends|no")
        ]
        #: The lemmas that are exceptions, each with a phrase that shows it.
        self.exceptions = {
            normalize(row["lemma"]): row.get("example", "") for row in tables.table("agreement_exceptions", ["lemma"])
        }
        self._found: dict[tuple[str, tuple[str, ...], tuple[str, ...], str], PluralRule | None] = {}

    def deciding(self, noun: Traits, other: Traits, role: str) -> list[PluralRule]:
        """The row for a plural noun and its "adjective", "verb" or "verb_first"; two if its humanness is unknown."""
        if "plural" not in noun or noun.isdisjoint(("noun", "adjective")) or not (form := _form(other)):
            return []
        roles = (role, "elative") if "elative" in other else (role,)
        men = "masculine" in noun and "thing" not in noun
        guesses = ["yes"] if "human" in noun or men else ["no"] if "thing" in noun else ["yes", "no"]
        rules = (self._first(human, tuple(_kinds(noun, human)), roles, form) for human in guesses)
        return list(dict.fromkeys(filter(None, rules)))

    def _first(self, human: str, nouns: tuple[str, ...], roles: tuple[str, ...], form: str) -> PluralRule | None:
        key = human, nouns, roles, form
        if key not in self._found:
            fitting = (
                rule
                for rule in self.rules
                if rule.human in ("", human)
                and all(
                    not wanted or set(had).intersection(wanted)
                    for wanted, had in ((rule.nouns, nouns), (rule.words, roles), (rule.forms, [form]))
                )
            )
            self._found[key] = next(fitting, None)
        return self._found[key]


def _form(traits: Traits) -> str:
    if "broken" in traits:
        return "q"
    gender = "m" if "masculine" in traits else "f" if "feminine" in traits else ""
    return gender and gender + ("s" if "singular" in traits else "d" if "dual" in traits else "p")


def _kinds(noun: Traits, human: str) -> Iterator[str]:
    if "broken" in noun:
        yield "q"
        yield "q_masculine" if "masculine-noun" in noun else "q_feminine" if "feminine-noun" in noun else "q"
    else:  # a plural in ـَات may name men
        yield "mp" if human == "yes" and "masculine-noun" in noun else _form(noun)
    if EXCEPTION in noun:
        yield "exception"
