"""The six features of AraComLex's Table 3: which entries tell their value, who says so, and which entries lack it."""

from typing import NamedTuple

from workbench.inflection.nouns.code import parse_code
from workbench.inflection.nouns.engine import Nouns
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.review import PREDICTION
from workbench.lexicon.sources import is_imported, source_names

#: Whether each feature belongs to verbs, rather than to nouns and adjectives.
FEATURES = {"class": False, "human": False, "pos": False, "transitivity": True, "passive": True, "imperative": True}
DICTIONARY, USER, MODEL = tr("dictionaries"), tr("your entries"), tr("model-labelled")

#: The sources that record a feature. The importer works out the other values by rule, so they teach nothing.
_RECORDED_BY = {
    "pos": {"buckwalter", "arramooz"},
    "transitivity": {"buckwalter", "arramooz"},
    "imperative": {"arramooz"},
}
#: The guesses of an entry that leave a feature unknown.
_GUESSES = {"class": ("gender", "plural"), "human": ("human",)}


class Labelled(NamedTuple):
    """A feature's value, and whose word it is."""

    value: str
    by: str


def label_of(entry: Entry, feature: str, *, own: bool) -> Labelled | None:
    """What an entry teaches about a feature. ``own`` is for an entry of the user's files."""
    by = _labeller(entry, feature, own)
    if feature == "class":
        value = class_of(entry.code)
    else:
        # The paper's features have two values: two objects are transitive, and an impersonal passive is not a full one.
        value = getattr(entry, feature).replace("ditransitive", "transitive").replace("impersonal", "no")
    return Labelled(value, by) if by and value else None


def _labeller(entry: Entry, feature: str, own: bool) -> str:
    """Whose word a value is; "" if it is a prediction, a guess, or what an importer worked out by rule."""
    sources = set(source_names(entry.provenance))
    if PREDICTION in sources or any(map(entry.is_guessed, _GUESSES.get(feature, ()))):
        return ""
    if own:
        return USER
    if entry.checked or not is_imported(entry.provenance):
        return MODEL
    return DICTIONARY if sources & _RECORDED_BY.get(feature, set()) and "wordfreq" not in sources else ""


def lacks(entry: Entry, feature: str, *, own: bool) -> bool:
    """Whether a prediction could add to an entry. Every code has a class and a part of speech, but some by default."""
    if feature in ("class", "pos"):
        has_plural = entry.has_broken_plural or entry.stems or entry.has_option("pl", "base", "coll")
        return not (has_plural or label_of(entry, feature, own=own) or PREDICTION in source_names(entry.provenance))
    return not getattr(entry, feature) and (feature, entry.pos) != ("human", "A")


def class_of(code: str) -> str:
    """The gender and number class of a code, named as in the paper's Table 2."""
    parsed = parse_code(code)
    gender, traits = parsed.gender, parsed.options
    if "pl" in traits:
        return "Irreg-pl"
    dual = "nodu" not in traits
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
    options = [option for part, option in (("Mpl", "uwn"), ("Fpl", "aAt")) if part in parts]
    return str(nouns.with_options(parsed._replace(gender=gender), *options))
