"""How much commoner a word is in short sentences than its frequency says: classes/sentence_lemmas.csv."""

from workbench.context.cues import NUMBER
from workbench.dictionary.analysis import Analysis
from workbench.inflection.tables import ClassTables
from workbench.inflection.tags import parse_tag

KEY = ("lemma", "pos", "form")


def key_of(reading: Analysis) -> tuple[str, str, str]:
    """The row of a reading. A verb's passive and a noun's broken plural have rows of their own."""
    tag = parse_tag(reading.tag)
    form = "passive" if tag.is_passive else "plural" if tag.is_broken_plural else ""
    return reading.lemma, reading.pos, form


class LemmaWeights:
    """What is added to the log frequency of a reading."""

    def __init__(self, tables: ClassTables) -> None:
        rows = tables.checked("sentence_lemmas", KEY, weight=NUMBER)
        self.all = {(row["lemma"], row["pos"], row["form"]): float(row["weight"]) for row in rows}

    def weight(self, reading: Analysis) -> float:
        return self.all.get(key_of(reading), 0.0)
