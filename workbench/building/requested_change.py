"""Reads the change that a user asks of a word."""

from collections.abc import Mapping
from typing import NamedTuple

from workbench.building.proclitics import ARTICLE, Chain, proclitics
from workbench.errors import WorkbenchError
from workbench.inflection.generate import FEATURE_NAMES, symbol_of
from workbench.inflection.pronouns import Pronoun
from workbench.inflection.tags import tag_features
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import tr
from workbench.script.normalize import bare, normalize
from workbench.script.translit import to_arabic

_OTHER_NAMES = "tag", "pronoun", "proclitics"


class Change(NamedTuple):
    """The symbol of each named feature. ``pronouns`` and ``chains`` are None where the word's own stay."""

    features: dict[str, str]
    pronouns: tuple[Pronoun, ...] | None
    #: What the named proclitics can be, without the article, which is the definite state.
    chains: list[Chain] | None


def read_change(taxonomy: Taxonomy, asked: Mapping[str, object]) -> Change:
    """A change from the arguments of ``reinflect``. Those that are None count as not named."""
    named = {name: str(value).strip() for name, value in asked.items() if value is not None}
    if unknown := named.keys() - {*FEATURE_NAMES, *_OTHER_NAMES}:
        known = ", ".join([*FEATURE_NAMES, *_OTHER_NAMES])
        raise WorkbenchError(tr("The feature “{name}” is unknown. Use any of {known}.", name=min(unknown), known=known))
    features = tag_features(named["tag"]) if "tag" in named else {}
    features = features | {name: symbol_of(name, named[name]) for name in FEATURE_NAMES if name in named}
    pronouns = _pronouns(taxonomy, named["pronoun"]) if "pronoun" in named else None
    chains = proclitics(taxonomy).read(named["proclitics"]) if "proclitics" in named else None
    if chains and any(clitic.pos == ARTICLE for clitic in chains[0]):
        if features.setdefault("state", "D") != "D":
            raise WorkbenchError(tr("The article makes a noun definite. Drop the article or the state."))
        chains = [chain[:-1] for chain in chains]
    if pronouns and features.get("state", "a") != "a":
        raise WorkbenchError(tr("A noun with a pronoun is construct. Drop the pronoun, or the state or the article."))
    return Change(features, pronouns, chains)


def _pronouns(taxonomy: Taxonomy, text: str) -> tuple[Pronoun, ...]:
    """The pronouns that are named by their persons or their spellings: "3fs", "ها", or two as "1s+3ms"."""
    known = {pronoun.person: pronoun for pronoun in taxonomy.pronouns.all}
    persons = ", ".join(known)
    for pronoun in taxonomy.pronouns.all:
        for spelling in map(to_arabic, (pronoun.possessive, pronoun.object)):
            known.setdefault(spelling, pronoun)
            known.setdefault(bare(spelling), pronoun)
    # The dual's pronouns serve for both genders.
    names = [name.replace("md", "d").replace("fd", "d") for name in normalize(text).replace("+", " ").split()]
    if any(name not in known for name in names):
        raise WorkbenchError(tr("“{text}” is not a pronoun. Use one of {known}.", text=text[:30], known=persons))
    return tuple(known[name] for name in names)
