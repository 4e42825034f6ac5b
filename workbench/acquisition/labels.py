"""The six features of AraComLex's Table 3: which entries tell their value, who says so, and which entries lack it."""

from collections.abc import Collection
from functools import cache
from typing import NamedTuple

from workbench.inflection.nouns.code import parse_code
from workbench.inflection.nouns.engine import Nouns
from workbench.lexicon.entry import Entry
from workbench.lexicon.review import PREDICTION
from workbench.lexicon.sources import SOURCES, source_names
from workbench.lexicon.supplement import buckwalter
from workbench.script.translit import to_arabic

#: Whether each feature belongs to verbs, rather than to nouns and adjectives.
FEATURES = {"class": False, "human": False, "pos": False, "transitivity": True, "passive": True, "imperative": True}
DICTIONARY, USER, MODEL = "dictionaries", "your entries", "model-labelled"

#: The sources that record a feature. The importer works out the other values by rule, so they teach nothing.
_RECORDED_BY = {
    "class": {"buckwalter"},
    "pos": {"buckwalter", "arramooz"},
    "transitivity": {"buckwalter", "arramooz"},
    "imperative": {"arramooz"},
}


class Labelled(NamedTuple):
    """A feature's value, and whose word it is."""

    value: str
    by: str


def label_of(entry: Entry, feature: str, *, own: bool) -> Labelled | None:
    """What an entry teaches about a feature. ``own`` is for an entry of the user's files."""
    sources = set(source_names(entry.provenance))
    if PREDICTION in sources:
        return None
    if own:
        by = USER
    elif not any(SOURCES[source].distribution for source in sources & SOURCES.keys()):
        by = MODEL
    elif entry.checked and not (feature == "class" and sources & _RECORDED_BY[feature]):
        by = MODEL  # a verdict has replaced what the sources said
    elif sources & _RECORDED_BY.get(feature, set()) and "wordfreq" not in sources:
        by = DICTIONARY
    else:
        return None
    if feature == "class":
        value = _buckwalter_classes().get(entry.lemma, "") if by == DICTIONARY else class_of(entry.code)
    else:
        # The paper's features have two values: two objects are transitive, and an impersonal passive is not a full one.
        value = getattr(entry, feature).replace("ditransitive", "transitive").replace("impersonal", "no")
    return Labelled(value, by) if value else None


def lacks(entry: Entry, feature: str, *, own: bool) -> bool:
    """Whether a prediction could add to an entry. Every code has a class and a part of speech, but some by default."""
    if feature in ("class", "pos"):
        has_plural = "-Fv" in entry.code or bool(entry.stems) or {"pl", "base", "coll"} & set(entry.code.split("-"))
        return not has_plural and not label_of(entry, feature, own=own) and PREDICTION not in entry.provenance
    return not getattr(entry, feature) and (feature, entry.pos) != ("human", "A")


def class_of(code: str) -> str:
    """The gender and number class of a code, named as in the paper's Table 2."""
    parsed = parse_code(code)
    return _class_name(parsed.gender, {*parsed.options, *["dual"] * ("nodu" not in parsed.options)})


def _class_name(gender: str, traits: Collection[str]) -> str:
    if "pl" in traits or "plural" in traits:
        return "Irreg-pl"
    dual = "dual" in traits
    parts = {
        "F": gender == "g",
        "Mdu": dual and gender != "f",
        "Fdu": dual and gender != "m",
        "Mpl": "uwn" in traits,
        "Fpl": "aAt" in traits,
    }
    return "-".join(name for name, present in parts.items() if present) or "NoNum"


def with_class(nouns: Nouns, code: str, name: str) -> str:
    """A code with the feminine and the sound plurals that a class has. It loses nothing that it had."""
    parsed, parts = nouns.parse(code), name.split("-")
    gender = "g" if "F" in parts and parsed.gender == "m" else parsed.gender
    return str(
        nouns.with_options(parsed._replace(gender=gender), *["uwn"] * ("Mpl" in parts), *["aAt"] * ("Fpl" in parts))
    )


@cache
def _buckwalter_classes() -> dict[str, str]:
    """From the dictionary itself: the imported codes also have what a corpus attests, which would be no test."""
    classes: dict[str, str] = {}
    for record in buckwalter.nominals():
        if record.pos != "NPr":
            words, stem = {related.word for related in record.related}, record.lemma.removesuffix("ap")
            gender = "f" if record.lemma.endswith("p") else "g" if stem + "ap" in words else "m"
            traits = record.traits | ({"aAt"} if stem + "aAt" in words else set())
            classes.setdefault(to_arabic(record.lemma), _class_name(gender, traits))
    return classes
