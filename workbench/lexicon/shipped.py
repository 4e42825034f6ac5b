"""Reads the entries that come with the product, from lexicon/shipped/.

The files are large and in a standard form, which tests hold them to, so the plain CSV reader will do.
"""

import csv
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any

from workbench.files.atomic import Signature, signature
from workbench.gc_pause import gc_paused
from workbench.lexicon.entry import Entry
from workbench.lexicon.rows import FIELDS
from workbench.resources import ENTRIES

FREQUENCIES_FILE = ENTRIES / "frequencies.csv"
#: Columns that only the shipped files have: "yes" for an entry of the small core, and for one whose lemma has a
#: commoner sense in another entry.
CORE, LESSER_SENSE = "wb_core", "wb_lesser"


def entry_files() -> list[Path]:
    """One file for each part of speech."""
    return [path for path in sorted(ENTRIES.glob("*.csv")) if path != FREQUENCIES_FILE]


def _lines(path: Path) -> Iterator[list[str]]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        yield from csv.reader(line for line in file if not line.startswith("#"))


def _filled_cells(path: Path, *, core_only: bool = False) -> Iterator[dict[str, Any]]:
    """The values of each row, by the names of an entry's fields."""
    rows = _lines(path)
    header = next(rows)
    places = [(FIELDS[column], place) for place, column in enumerate(header) if column in FIELDS]
    if core_only:
        core = header.index(CORE) if CORE in header else None
        rows = (row for row in rows if core and row[core])
    for row in rows:
        if len(row) != len(header):
            raise ValueError(f"{path}: the row {row[:2]} has {len(row)} cells, the header {len(header)}")
        cells: dict[str, Any] = {name: row[place] for name, place in places if row[place]}
        if "frequency" in cells:
            cells["frequency"] = float(cells["frequency"])
        yield cells


@lru_cache(maxsize=1)
def _core(_state: Signature) -> list[tuple[Path, dict[str, Any]]]:
    return [(path, cells) for path in entry_files() for cells in _filled_cells(path, core_only=True)]


@gc_paused()
def core_entries() -> list[Entry]:
    """The small core: common words, function words, names and the paper's examples. Few state a frequency."""
    return [Entry(**cells, file=path) for path, cells in _core(signature(ENTRIES))]


@gc_paused()
def shipped_entries() -> list[Entry]:
    """All the shipped entries, with their frequencies. One whose code has just been mended keeps its lemma's."""
    _header, *rows = _lines(FREQUENCIES_FILE)
    by_key, by_lemma = {(row[0], row[1]): row for row in rows}, {row[0]: row for row in rows}
    entries = [Entry(**cells, file=path) for path in entry_files() for cells in _filled_cells(path)]
    for entry in entries:
        if row := by_key.get((entry.lemma, entry.code)) or by_lemma.get(entry.lemma):
            entry.frequency = float(row[2])
            entry.plural_frequency = float(row[3]) if row[3] else None
            entry.passive_share = float(row[4]) if row[4] else None
    return entries
