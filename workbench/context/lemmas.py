"""What example sentences have taught about single lemmas, beyond their frequency: classes/sentence_lemmas.csv."""

from collections.abc import Mapping
from functools import cache

from workbench.context.cues import NUMBER
from workbench.context.traits import tag_traits
from workbench.dictionary.analysis import Analysis
from workbench.inflection.tables import ClassTables
from workbench.inflection.tags import parse_tag
from workbench.script.normalize import bare

KEY = ("lemma", "pos", "form")
#: The conditions that name the commonest lemma of the word before, and of the next word, begin with these.
AFTER, BEFORE = "after:", "before:"

#: The weights of a lemma, by their condition.
Habits = Mapping[str, float]
_NO_HABITS: Habits = {}


def key_of(reading: Analysis) -> tuple[str, str, str]:
    """The row of a reading. A verb's passive and a noun's broken plural have rows of their own."""
    return reading.lemma, reading.pos, _form(reading.tag)


def conditions_of(reading: Analysis) -> tuple[str, ...]:
    """The conditions that a reading meets in any sentence."""
    found = _of_tag(reading.tag)
    if reading.member.cell.has("other"):
        found += ("other-spelling",)
    if reading.pronouns:
        found += ("with-pronoun",)
    for clitic in reading.proclitics:
        if clitic.pos != "DET":
            found += (f"with-{bare(clitic.text)}",)
    return found


@cache
def _form(tag: str) -> str:
    parsed = parse_tag(tag)
    if parsed.is_passive:
        return "passive"
    return "plural" if parsed.is_broken_plural else ""


@cache
def _of_tag(tag: str) -> tuple[str, ...]:
    return ("any", *sorted(tag_traits(tag) - {"active", "passive", "broken"}))


class LemmaWeights:
    """A row's cell ``weights`` holds items such as ``accusative=0.6``. It is read when its lemma is first met."""

    def __init__(self, tables: ClassTables) -> None:
        rows = tables.checked("sentence_lemmas", KEY, weights=rf"([^\s=]+={NUMBER}( +|$))*")
        self._cells = {(row["lemma"], row["pos"], row["form"]): row["weights"] for row in rows}
        self._parsed = cache(_habits)

    def of(self, reading: Analysis) -> Habits:
        cell = self._cells.get(key_of(reading))
        return self._parsed(cell) if cell else _NO_HABITS


def _habits(cell: str) -> Habits:
    items = (item.split("=") for item in cell.split())
    return {condition: float(weight) for condition, weight in items}
