"""A workbench for Arabic inflection, after Neme and Laporte's Pattern-and-Root Inflectional Morphology."""

from workbench.dictionary.analysis import Analysis
from workbench.errors import WorkbenchError
from workbench.inflection.paradigm import Form, Paradigm
from workbench.inflection.taxonomy import shipped_taxonomy
from workbench.lexicon.entry import Entry
from workbench.workspace import Workspace

__all__ = [
    "Analysis",
    "Entry",
    "Form",
    "Paradigm",
    "WorkbenchError",
    "Workspace",
    "encode_noun",
    "encode_verb",
    "inflect",
]


def inflect(lemma: str, code: str, stems: str = "") -> Paradigm:
    """All the forms of a lemma. ``stems`` lists what no code can give, as in ``plural=نِسَاء``."""
    return shipped_taxonomy().inflect(lemma, code, stems)


def encode_noun(singular: str, plural: str) -> list[str]:
    """The codes that give the plural from the singular, best first."""
    return shipped_taxonomy().nouns.encode(singular, plural)


def encode_verb(perfect: str, imperfect: str) -> list[str]:
    """The codes that give the two 3ms active forms, best first."""
    return shipped_taxonomy().verbs.encode(perfect, imperfect)
