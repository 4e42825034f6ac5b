"""The words of one root, as a dictionary arranges them."""

from collections.abc import Iterable
from functools import partial
from typing import NamedTuple

from workbench.inflection.tags import labels
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.entry import Entry, commonest_first

VERBAL_NOUN, ACTIVE_PARTICIPLE, PASSIVE_PARTICIPLE = "verbal-noun", "active-participle", "passive-participle"
#: A participle whose two voices are spelled alike, as مُخْتَار is.
PARTICIPLE = "participle"
NISBA, ABSTRACT_NOUN = "nisba", "abstract-noun"
#: In the order in which a dictionary lists them. classes/tags.csv has their names.
RELATIONS = tuple(labels("relation"))

_UNDER_A_VERB = RELATIONS[: RELATIONS.index(NISBA)]
#: Dictionaries put the forms in the order of their numbers, those of four radicals last.
_FORMS = (
    *("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII", "XIII", "XIV", "XV"),
    *("Iq", "IIq", "IIIq", "IVq"),
)


class Branch(NamedTuple):
    """The entries of a verb, and the nouns and adjectives that derive from it."""

    verbs: list[Entry]
    derived: list[Entry]


class Family(NamedTuple):
    """The verbs by form, then the other words, commonest first. Rare words come last in each part."""

    branches: list[Branch]
    others: list[Entry]


def family(entries: Iterable[Entry], taxonomy: Taxonomy) -> Family:
    """The entries of a root as a dictionary arranges them."""
    ranked = sorted(entries, key=lambda e: (*commonest_first(e), -(e.plural_frequency or 0)))
    branches: dict[str, Branch] = {}
    for verb in sorted((entry for entry in ranked if entry.pos == "V"), key=partial(_form_place, taxonomy)):
        branches.setdefault(verb.lemma, Branch([], [])).verbs.append(verb)
    others: dict[str, list[Entry]] = {}
    for entry in ranked:
        if entry.relation in _UNDER_A_VERB and entry.base in branches:
            branches[entry.base].derived.append(entry)
        elif entry.pos != "V":
            others.setdefault(entry.lemma, []).append(entry)
    for branch in branches.values():
        branch.derived.sort(key=lambda entry: _UNDER_A_VERB.index(entry.relation))
    return Family(list(branches.values()), [entry for senses in others.values() for entry in senses])


def _form_place(taxonomy: Taxonomy, verb: Entry) -> int:
    """A form of the user's own, and a class that the tables no longer have, come last."""
    pattern = taxonomy.verbs.tables.patterns.get(verb.verb_code.pattern)
    return _FORMS.index(pattern.form) if pattern and pattern.form in _FORMS else len(_FORMS)
