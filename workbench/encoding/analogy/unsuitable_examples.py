"""Which entries may be shown as a model for another word."""

import re
from functools import cache

from workbench.files.table import read_table
from workbench.lexicon.entry import Entry
from workbench.resources import SHIPPED
from workbench.script.normalize import normalize


@cache
def _unfit() -> tuple[set[str], re.Pattern[str]]:
    rows = read_table(SHIPPED / "classes" / "not_models.csv").rows
    glosses = "|".join(re.escape(row["word"]) for row in rows if row["kind"] == "gloss")
    return {normalize(row["word"]) for row in rows if row["kind"] == "lemma"}, re.compile(rf"(?i)\b(?:{glosses})")


def is_decent(entry: Entry) -> bool:
    """Whether neither the lemma nor the beginning of a word of its gloss is in classes/not_models.csv."""
    lemmas, glosses = _unfit()
    return entry.lemma not in lemmas and not glosses.search(entry.gloss)
