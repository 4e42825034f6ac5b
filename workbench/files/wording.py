"""The words that lists use for their headings, values and markers, from list_words.csv."""

import re
import unicodedata
from functools import cache
from pathlib import Path

from workbench.files.table import read_table

_FOLDED = str.maketrans("أإآٱىةؤ", "اااايهو", "".join(map(chr, [0x640, *range(0x64B, 0x653), 0x670])))
_HEADING_WORD = re.compile(r"#|[^\W\d_]+")
_LONGEST = 80


def folded(text: str) -> str:
    """Without marks, case, or the differences between letters that writers confuse."""
    return " ".join(unicodedata.normalize("NFKC", text[:_LONGEST]).casefold().translate(_FOLDED).split())


@cache
def _meanings(use: str) -> dict[str, str]:
    rows = read_table(Path(__file__).with_name("list_words.csv"), ("use", "value", "words")).rows
    return {word.replace("_", " "): row["value"] for row in rows if row["use"] == use for word in row["words"].split()}


def meaning(use: str, text: str) -> str:
    """The value that a text names as a "gender", "human" or "marker", or ""."""
    return _meanings(use).get(folded(text).rstrip("."), "")


def heading(cell: str) -> str:
    """What a column holds, or "". «جمع التكسير» is a plural, and «وزن الجمع» is not."""
    known = _meanings("heading")
    words = _HEADING_WORD.findall(folded(cell))
    found = [known.get(word) or known.get(re.sub("^ب?ال", "", word), "") for word in words]
    if "gloss" in found:
        return "gloss"
    named = set(found) - {"qualifier"}
    named = named - {"first"} or named
    return named.pop() if len(named) == 1 else ""
