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
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, fields
from io import BytesIO
from itertools import pairwise
from operator import attrgetter, itemgetter
from pathlib import Path
from typing import Any

import ducer

from workbench.dictionary.cells import Cell
from workbench.gc_pause import gc_paused
from workbench.lexicon.entry import Entry
from workbench.lexicon.rows import NUMBERS

#: Changes whenever the layout of the file does.
FORMAT = 4
#: In ``Compiled.stem_slots``, marks a spelling set whose forms are given whole.
NO_STEM = 255
#: In a spelling set's text its slots are these characters, which are one byte in a key too.
MARKERS = [chr(point) for point in range(1, 32) if chr(point) != "\n"]

_FIELD = "\x1f"
_TEXT_FIELDS = [each.name for each in fields(Entry) if each.name not in ("extra", "file", "line", *NUMBERS)]
_ENTRY_FIELDS = [*_TEXT_FIELDS, *NUMBERS]
_CODE = _ENTRY_FIELDS.index("code")
_TEXTS_OF, _NUMBERS_OF = attrgetter(*_TEXT_FIELDS), attrgetter(*NUMBERS)
_INDEX_ARRAYS = {"postings": "I"}
_ARRAYS = {"row_ends": "I", "weights": "f", "cell_sets": "I", "stem_slots": "B"}
#: What reading a missing, damaged or outdated file may raise.
_UNUSABLE = OSError, EOFError, LookupError, ValueError, TypeError, RuntimeError, zipfile.BadZipFile, zlib.error
_LINES = ("lemmas", "letters", "texts")


@dataclass(slots=True)
class Index:
    """The automaton gives the place of a key's run in ``postings``. A run is its length, then its postings."""

    automaton: bytes
    #: A posting is two numbers: a spelling set, and a *unit*. That is twice an entry's number, plus 1 for its broken
    #: plural.
    postings: "array[int]"
    keys: ducer.Map = field(init=False)

    def __post_init__(self) -> None:
        self.keys = ducer.Map(self.automaton)

    def run(self, place: int) -> Iterator[tuple[int, int]]:
        """The spelling set and the unit of each posting of the run at a place."""
        numbers = iter(self.postings[place + 1 : place + 1 + 2 * self.postings[place]])
        return zip(numbers, numbers)  # noqa: B905  # a keyword would slow the look-up


@dataclass(slots=True)
class Compiled:
    """Entries are in the order of their lemmas. ``indexes`` holds the current words, then the obsolete ones."""

    #: Digests of what the dictionary was made from. It is of no use once one of them differs.
    sources: Mapping[str, str]
    #: The fields of every entry, one after the other.
    rows: str
    row_ends: "array[int]"
    lemmas: list[str]
    #: For each entry, the letters for its template's slots and then its lemma again, separated by spaces. One string
    #: is fetched from memory sooner than several, even though it must be split.
    letters: list[str]
    #: The frequency of each unit.
    weights: "array[float]"
    #: For each spelling set, its forms, separated by spaces, with ``MARKERS`` as slots.
    texts: list[str]
    #: Where all the forms of a set are one slot and a suffix, as most of a noun's are: that slot. Its text is then
    #: only the suffixes.
    stem_slots: "array[int]"
    #: For each spelling set, which of ``cell_lists`` numbers the ``cells`` of its forms.
    cell_sets: "array[int]"
    cells: list[Cell]
    cell_lists: list[list[int]]
    indexes: tuple[Index, Index]
    forms: int
    #: Digests of the class tables that it was made with: of their "files", and of each engine's rows.
    classes: dict[str, str] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.lemmas)

    def _row(self, number: int) -> str:
        return self.rows[self.row_ends[number] : self.row_ends[number + 1]]

    def entry(self, number: int) -> Entry:
        values: dict[str, Any] = dict(zip(_ENTRY_FIELDS, self._row(number).split(_FIELD), strict=True))
        for name in NUMBERS:
            values[name] = float(values[name]) if values[name] else None
        return Entry(**values)

    def code(self, number: int) -> str:
        """An entry's code, in far less time than the entry takes."""
        return self._row(number).split(_FIELD, _CODE + 1)[_CODE]

    def columns(self, *names: str) -> list[tuple[str, ...]]:
        """Two or more fields of every entry, as text."""
        places = [_ENTRY_FIELDS.index(name) for name in names]
        chosen, needed = itemgetter(*places), max(places) + 1
        return [chosen(self.rows[start:end].split(_FIELD, needed)) for start, end in pairwise(self.row_ends)]

    def numbers_of(self, lemma: str) -> range:
        """The entries of a lemma."""
        return range(bisect_left(self.lemmas, lemma), bisect_right(self.lemmas, lemma))

    def rows_of(self, lemma: str) -> set[str]:
        """The entries of a lemma, as ``entry_row`` gives them."""
        return set(map(self._row, self.numbers_of(lemma)))

    def to_bytes(self) -> bytes:
        """A zip file, whose checksums reveal any damage."""
        header = {
            "format": FORMAT,
            "byte order": sys.byteorder,
            "sources": dict(self.sources),
            "forms": self.forms,
            "cells": self.cells,
            "cell lists": self.cell_lists,
            "classes": self.classes,
        }
        members = {"header.json": json.dumps(header).encode(), "rows": self.rows.encode()}
        members |= {name: "\n".join([*getattr(self, name), ""]).encode() for name in _LINES}
        members |= {name: getattr(self, name).tobytes() for name in _ARRAYS}
        for place, index in enumerate(self.indexes):
            members[f"{place}/automaton"] = index.automaton
            members |= {f"{place}/{name}": getattr(index, name).tobytes() for name in _INDEX_ARRAYS}
        buffer = BytesIO()
        with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            for name, content in members.items():
                archive.writestr(name, content)
        return buffer.getvalue()


def filled(text: str, letters: Iterable[str]) -> str:
    """A spelling set's text with an entry's letters in its slots."""
    slot = 0
    for letter in letters:
        text = text.replace(MARKERS[slot], letter)
        slot += 1  # noqa: SIM113  # with enumerate or zip the loop takes half as long again
    return text


def entry_row(entry: Entry) -> str:
    """An entry's fields as ``Compiled.rows`` holds them."""
    values = [*_TEXTS_OF(entry), *["" if number is None else str(number) for number in _NUMBERS_OF(entry)]]
    row = _FIELD.join(values)
    return row if row.count(_FIELD) < len(values) else _FIELD.join([value.replace(_FIELD, " ") for value in values])


def _header(archive: zipfile.ZipFile, sources: Mapping[str, str]) -> dict[str, Any]:
    header: dict[str, Any] = json.loads(archive.read("header.json"))
    if (header["format"], header["byte order"], header["sources"]) != (FORMAT, sys.byteorder, sources):
        raise ValueError("made from other sources")
    return header


def stored_classes(path: Path, sources: Mapping[str, str]) -> dict[str, str] | None:
    """The ``classes`` of the dictionary that ``load`` would give, without loading it."""
    try:
        with zipfile.ZipFile(path) as archive:
            return dict(_header(archive, sources)["classes"])
    except _UNUSABLE:
        return None


@gc_paused()
def load(path: Path, sources: Mapping[str, str]) -> Compiled | None:
    """The dictionary in a file; None if it is missing, damaged, or not made from these sources."""
    try:
        with zipfile.ZipFile(path) as archive:
            header = _header(archive, sources)

            def arrays(prefix: str, kinds: Mapping[str, str]) -> dict[str, Any]:
                return {name: array(kind, archive.read(prefix + name)) for name, kind in kinds.items()}

            current, obsolete = (Index(archive.read(f"{n}/automaton"), **arrays(f"{n}/", _INDEX_ARRAYS)) for n in "01")
            lemmas, letters, texts = (archive.read(name).decode().split("\n")[:-1] for name in _LINES)
            return Compiled(
                sources,
                rows=archive.read("rows").decode(),
                lemmas=lemmas,
                letters=letters,
                texts=texts,
                cells=[Cell(*map(sys.intern, cell)) for cell in header["cells"]],
                cell_lists=header["cell lists"],
                indexes=(current, obsolete),
                forms=header["forms"],
                classes=header["classes"],
                **arrays("", _ARRAYS),
            )
    except _UNUSABLE:
        return None
