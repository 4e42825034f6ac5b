"""Reads lists of word pairs, singular and plural or perfect and imperfect, pasted or from CSV or xlsx."""

import re
from pathlib import Path
from typing import NamedTuple

from workbench.errors import Problem
from workbench.files.records import DELIMITERS, Record, records, split_lines
from workbench.files.sheets import read_sheet
from workbench.files.table import column_key
from workbench.files.text import LOST_ARABIC, LOST_ARABIC_CAUSE, Source, name_of

#: The names that a header may give each field.
_HEADINGS = {
    "first": ("singular", "lemma", "perfect", "مفرد", "المفرد", "ماضي", "الماضي"),
    "second": ("plural", "imperfect", "جمع", "الجمع", "مضارع", "المضارع"),
    "gloss": ("gloss", "meaning", "english", "translation", "معنى", "المعنى"),
    "gender": ("gender", "الجنس"),
    "human": ("human", "humanness", "عاقل"),
}
_FIELD_OF = {heading: name for name, headings in _HEADINGS.items() for heading in headings}
_LOOSE_SEPARATOR = re.compile(r"\s*(?:[،؛/|=→←]|\s[-–ج]\s|\s)\s*")


class Pair(NamedTuple):
    first: str
    second: str
    gloss: str = ""
    gender: str = ""
    human: str = ""
    line: int = 0


class Pairs(NamedTuple):
    """``kind`` is "noun" or "verb" where a header says so, else ""."""

    pairs: list[Pair]
    problems: list[Problem]
    kind: str


def read_pairs(source: Source) -> Pairs:
    """The pairs of a CSV, text or xlsx file."""
    return parse_pairs(read_sheet(source), name_of(source))


def parse_pairs(text: str, name: str = "the list") -> Pairs:
    """The pairs of a text, one a line. Without a header the columns are the two words and then the gloss."""
    lines = split_lines(text) if text else []
    # The mark that comes first in most lines, since a gloss may hold the others.
    firsts = [match[0] for line in lines if (match := re.search(f"[{DELIMITERS}]", line))]
    delimiter = max(DELIMITERS, key=firsts.count)
    found = []
    for record in records(lines, delimiter):
        if len(record.cells) == 1 or (
            record.cells and " " in record.cells[0] and not record.cells[0].isascii() and not any(record.cells[1:])
        ):
            record = record._replace(cells=_LOOSE_SEPARATOR.split(record.cells[0], 2))
        found.append(record)
    return _pairs(found, name)


def _pairs(found: list[Record], name: str) -> Pairs:
    places, kind, start = {"first": 0, "second": 1, "gloss": 2}, "", 0
    for record in found[:30]:
        keys = [column_key(cell) for cell in record.cells]
        named = {_FIELD_OF[key]: place for place, key in reversed(list(enumerate(keys))) if key in _FIELD_OF}
        if {"first", "second"} <= named.keys():
            places, start = named, record.line
            kind = "verb" if keys[named["second"]] in ("imperfect", "مضارع", "المضارع") else "noun"
            break
    result = Pairs([], [], kind)
    for line, _, cells, fault in found:
        if line <= start or not (fault or any(cells)):
            continue
        values = {field: cells[place] if place < len(cells) else "" for field, place in places.items()}
        if not fault and LOST_ARABIC.match(values["first"]):
            fault = LOST_ARABIC_CAUSE
        elif not fault and not (values["first"] and values["second"]):
            fault = "a pair needs two words: a singular and its plural, or a perfect and its imperfect"
        if fault:
            result.problems.append(Problem(Path(name), line, fault))
        else:
            result.pairs.append(Pair(**values, line=line))
    return result
