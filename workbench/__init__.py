"""A workbench for Arabic inflection, after Neme and Laporte's Pattern-and-Root Inflectional Morphology."""

import os

from workbench.arguments import require
from workbench.dictionary.analysis import Analysis
from workbench.errors import WorkbenchError
from workbench.inflection.codes import part_of_speech
from workbench.inflection.form import Form
from workbench.inflection.nouns.typed_noun import lacks_vowels
from workbench.inflection.paradigm import Paradigm
from workbench.inflection.taxonomy import shipped_taxonomy
from workbench.lexicon.entry import Entry
from workbench.workspace import Workspace

__version__ = "0.2.0"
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

# onnxruntime, which runs the character model, reports to its maker unless this is set before it loads.
os.environ["ORT_DISABLE_TELEMETRY"] = "1"


def inflect(lemma: str, code: str, stems: str = "") -> Paradigm:
    """All the forms of a ``lemma``, which is a singular or a 3ms perfect, in the class that its ``code`` names.

    ``stems`` lists what no code can give, as in ``plural=نِسَاء``.

    >>> wb.inflect("رَمَى", "V3ai-12y").cell("aI3mpN")
    ['يَرْمُونَ']
    """
    require(str, lemma=lemma, code=code, stems=stems or "")
    if part_of_speech(code) in ("N", "A") and lacks_vowels(lemma):
        from workbench.encoding.coder import shipped_coder

        return shipped_coder().inflect(lemma, code, stems)
    return shipped_taxonomy().inflect(lemma, code, stems)


def encode_noun(singular: str, plural: str) -> list[str]:
    """The codes that give the ``plural`` from the ``singular``, best first by what the shipped entries know.

    The words may have all their vowels, some or none.

    >>> wb.encode_noun("مَدْرَسَة", "مَدَارِس")[0]
    'N4ap-f-FvEvLvB-FaEaaLiB-1234'
    """
    from workbench.encoding.coder import shipped_coder

    require(str, singular=singular, plural=plural)
    return shipped_coder().noun_codes(singular, plural)


def encode_verb(perfect: str, imperfect: str = "") -> list[str]:
    """The codes that give a verb's ``perfect`` and ``imperfect``, both in the 3ms active, best first.

    A perfect that allows only one imperfect needs none.

    >>> wb.encode_verb("قَالَ", "يَقُولُ")[0]
    'V3au-1w3'
    """
    from workbench.encoding.coder import shipped_coder

    require(str, perfect=perfect, imperfect=imperfect or "")
    return shipped_coder().verb_codes(perfect, imperfect)
