"""The words that lists use for their headings, values and markers, from list_words.csv."""

import re
from functools import cache, lru_cache
from pathlib import Path

from workbench.files.table import read_table
from workbench.script import folding
from workbench.script.normalize import normalize

LETTER = "\u0621-\u063f\u0641-\u064a\u0671-\u06d3\ufb50-\ufd3d\ufe80-\ufefc"
ARABIC = re.compile(f"[{LETTER}]")

_HEADING_WORD = re.compile(r"#|[^\W\d_]+")
_LONGEST = 80
#: Of two things that a heading names, the earlier is meant: "feminine plural", "verbal noun".
_PRECEDENCE = (
    *("plural", "dual", "imperfect", "verbal-noun", "preposition", "root", "gender", "human", "pos", "note"),
    *("example", "feminine", "verb", "singular", "number", "word"),
)


@lru_cache(maxsize=1 << 12)
def folded(text: str) -> str:
    """Without marks, case, or the differences between letters that writers confuse."""
    return " ".join(folding.folded(normalize(text[:_LONGEST])).casefold().split())


@cache
def _meanings(use: str) -> dict[str, str]:
    rows = read_table(Path(__file__).with_name("list_words.csv"), ("use", "value", "words")).rows
    return {word.replace("_", " "): row["value"] for row in rows if row["use"] == use for word in row["words"].split()}


def meaning(use: str, text: str) -> str:
    """The value that a text names in one ``use`` of the table, such as "gender" or "marker"; "" if it names none."""
    return _meanings(use).get(folded(text).rstrip("."), "")


def _named_by(word: str) -> str:
    """A word may have the article, as «الجمع» has, or a pronoun, as «جمعها» has."""
    spellings = word, re.sub("^ب?ال", "", word), re.sub("ها?$", "", word)
    return next(filter(None, (meaning("heading", spelling) for spelling in spellings)), "")


def heading(cell: str) -> str:
    """What a column holds, or "". «جمع التكسير» is a plural, and «وزن الجمع» is not."""
    whole = meaning("heading", cell.replace("_", " "))
    if whole not in ("", "qualifier"):
        return whole
    words = _HEADING_WORD.findall(folded(cell))
    found = set(map(_named_by, words))
    if "transliteration" in found:
        return "transliteration"
    if "gloss" in found:
        return "" if "example" in found else "gloss"
    if "" in found:
        return ""
    if {"singular", "plural"} <= found:
        return "singular"
    return next((role for role in _PRECEDENCE if role in found), "")
