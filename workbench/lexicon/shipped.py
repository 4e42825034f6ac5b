"""Reads the entries that come with the product, from lexicon/shipped/.

The files are large and in a standard form, which tests hold them to, so the plain CSV reader will do.
"""

import csv
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from operator import itemgetter
from pathlib import Path

from workbench.files.signatures import Signature, signature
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


@contextmanager
def _rows(path: Path) -> Iterator[tuple[list[str], Iterator[list[str]]]]:
    """A file's header, which may come after lines of comment, and its other rows."""
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = csv.reader(file)
        yield next(row for row in rows if not row[0].startswith("#")), rows


def _entries(path: Path, *, core_only: bool = False) -> Iterator[Entry]:
    with _rows(path) as (header, rows):
        if core_only:
            if CORE not in header:
                return
            rows = filter(itemgetter(header.index(CORE)), rows)
        # The lemma and the code are the first two columns.
        places = [(FIELDS[column], place) for place, column in enumerate(header) if column in FIELDS][2:]
        for row in rows:
            if len(row) != len(header):
                raise ValueError(f"{path}: the row {row[:2]} has {len(row)} cells, the header {len(header)}")
            # Setting the few filled fields is twice as quick as passing them by name.
            entry = Entry(row[0], row[1])
            entry.file = path
            for name, place in places:
                if row[place]:
                    setattr(entry, name, row[place])
            if entry.frequency:
                entry.frequency = float(entry.frequency)
            yield entry


@lru_cache(maxsize=1)
def _core(_state: Signature) -> list[Entry]:
    return [entry for path in entry_files() for entry in _entries(path, core_only=True)]


@gc_paused()
def core_entries() -> list[Entry]:
    """The small core: common words, function words, names and the paper's examples. Few state a frequency."""
    return list(_core(signature(ENTRIES)))


@gc_paused()
def shipped_entries() -> list[Entry]:
    """All the shipped entries, with their frequencies. One whose code has just been mended keeps its lemma's."""
    with _rows(FREQUENCIES_FILE) as (_, rows):
        by_key = {(row[0], row[1]): row for row in rows}
    by_lemma = {row[0]: row for row in by_key.values()}
    entries = [entry for path in entry_files() for entry in _entries(path)]
    for entry in entries:
        if row := by_key.get((entry.lemma, entry.code)) or by_lemma.get(entry.lemma):
            entry.frequency = float(row[2])
            entry.plural_frequency = float(row[3]) if row[3] else None
            entry.passive_share = float(row[4]) if row[4] else None
    return entries
