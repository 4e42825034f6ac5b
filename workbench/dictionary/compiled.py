"""A compiled dictionary in memory and on disk.

An automaton takes each undiacritized form to a run of *postings*. A posting names an entry and a *spelling set*: the
forms of a template that have the same letters, with their cells. Entries of one shape share spelling sets, and the
automaton stores only offsets, so it shares the common ends of words.
"""

import json
import sys
import zipfile
import zlib
from array import array
from bisect import bisect_left
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields
from functools import cached_property
from io import BytesIO
from operator import attrgetter
from pathlib import Path
from typing import Any

import ducer

from workbench.dictionary.cells import Cell
from workbench.lexicon.entry import Entry
from workbench.lexicon.rows import NUMBERS

#: Changes whenever the layout of the file does.
FORMAT = 1

_FIELD = "\x1f"
_ENTRY_FIELDS = [field.name for field in fields(Entry) if field.name not in ("extra", "file", "line")]
_ENTRY_VALUES = attrgetter(*_ENTRY_FIELDS)
_INDEX_ARRAYS = {"counts": "H", "units": "I", "spellings": "I"}
_ARRAYS = {"row_ends": "I", "weights": "f", "text_ends": "I", "cell_sets": "I"}


@dataclass
class Index:
    """``units[i]`` is twice an entry's number, plus 1 for its broken plural. ``counts`` holds each run's length."""

    automaton: bytes
    counts: "array[int]"
    units: "array[int]"
    spellings: "array[int]"

    @cached_property
    def keys(self) -> ducer.Map:
        return ducer.Map(self.automaton)


@dataclass
class Compiled:
    """Entries are in the order of their lemmas. ``indexes`` holds the current words, then the obsolete ones."""

    sources: Mapping[str, str]
    rows: str
    row_ends: "array[int]"
    weights: "array[float]"
    texts: str
    text_ends: "array[int]"
    cell_sets: "array[int]"
    cells: list[Cell]
    cell_lists: list[list[int]]
    indexes: tuple[Index, Index]
    forms: int

    def __len__(self) -> int:
        return len(self.row_ends) - 1

    def row(self, number: int) -> list[str]:
        """An entry's fields, then the letters for its template's slots."""
        return self.rows[self.row_ends[number] : self.row_ends[number + 1]].split(_FIELD)

    def entry(self, number: int) -> Entry:
        values: dict[str, Any] = dict(zip(_ENTRY_FIELDS, self.row(number), strict=False))
        for name in NUMBERS:
            values[name] = float(values[name]) if values[name] else None
        return Entry(**values)

    def numbers_of(self, lemma: str) -> Iterator[int]:
        """The entries of a lemma."""
        number = bisect_left(range(len(self)), lemma, key=lambda number: self.row(number)[0])
        while number < len(self) and self.row(number)[0] == lemma:
            yield number
            number += 1

    def to_bytes(self) -> bytes:
        """A zip file, whose checksums reveal any damage."""
        header = {
            "format": FORMAT,
            "byte order": sys.byteorder,
            "sources": dict(self.sources),
            "forms": self.forms,
            "cells": self.cells,
            "cell lists": self.cell_lists,
        }
        members = {"header.json": json.dumps(header).encode(), "rows": self.rows.encode(), "texts": self.texts.encode()}
        members |= {name: getattr(self, name).tobytes() for name in _ARRAYS}
        for place, index in enumerate(self.indexes):
            members[f"{place}/automaton"] = index.automaton
            members |= {f"{place}/{name}": getattr(index, name).tobytes() for name in _INDEX_ARRAYS}
        buffer = BytesIO()
        with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            for name, content in members.items():
                archive.writestr(name, content)
        return buffer.getvalue()


def entry_row(entry: Entry) -> str:
    """An entry's fields as ``Compiled.rows`` holds them."""
    values = ["" if value is None else str(value) for value in _ENTRY_VALUES(entry)]
    row = _FIELD.join(values)
    return row if row.count(_FIELD) < len(values) else _FIELD.join([value.replace(_FIELD, " ") for value in values])


def full_row(entry: Entry, letters: str) -> str:
    return f"{entry_row(entry)}{_FIELD}{letters}"


def load(path: Path, sources: Mapping[str, str]) -> Compiled | None:
    """The dictionary in a file; None if it is missing, damaged, or not made from these sources."""
    try:
        with zipfile.ZipFile(path) as archive:
            header = json.loads(archive.read("header.json"))
            if (header["format"], header["byte order"], header["sources"]) != (FORMAT, sys.byteorder, sources):
                return None

            def arrays(prefix: str, kinds: Mapping[str, str]) -> dict[str, Any]:
                return {name: array(kind, archive.read(prefix + name)) for name, kind in kinds.items()}

            current, obsolete = (Index(archive.read(f"{n}/automaton"), **arrays(f"{n}/", _INDEX_ARRAYS)) for n in "01")
            return Compiled(
                sources,
                rows=archive.read("rows").decode(),
                texts=archive.read("texts").decode(),
                cells=[Cell(*cell) for cell in header["cells"]],
                cell_lists=header["cell lists"],
                indexes=(current, obsolete),
                forms=header["forms"],
                **arrays("", _ARRAYS),
            )
    except (OSError, EOFError, LookupError, ValueError, TypeError, RuntimeError, zipfile.BadZipFile, zlib.error):
        return None
