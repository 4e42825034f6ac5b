"""Which forms of which entries an edit in classes/ changes."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

import pandas as pd

from workbench.errors import WorkbenchError
from workbench.files.table import Row
from workbench.inflection.paradigm import Form, Paradigm, Template
from workbench.inflection.taxonomy import NOMINAL, Taxonomy
from workbench.lexicon.entry import Entry
from workbench.lexicon.index import Key
from workbench.lexicon.own import OwnFiles
from workbench.lexicon.rows import REMOVED
from workbench.lexicon.store import Lexicon


class Change(NamedTuple):
    """One cell's spellings before and after; blank where the cell is missing. ``variant`` is "pro" before a pronoun."""

    tag: str
    variant: str
    old: str
    new: str


class _Watched(Taxonomy):
    """A taxonomy that notes the rows that its engines read."""

    def __init__(self, folders: Iterable[Path]) -> None:
        super().__init__(folders)
        self.read: list[list[Row]] = []

    def table(self, name: str, key: Sequence[str], required: Sequence[str] = ()) -> list[Row]:
        self.read.append(super().table(name, key, required))
        return list(self.read[-1])


def _rows_of(engine: str, taxonomy: Taxonomy) -> list[list[Row]]:
    watched = _Watched(taxonomy.folders)
    getattr(watched, engine)
    return watched.read


def _engine(entry: Entry) -> str:
    pos = entry.pos
    return "nouns" if pos in NOMINAL else "verbs" if pos == "V" else "words"


def entries_then_and_now(lexicon: Lexicon, old: Taxonomy) -> dict[Key, Entry]:
    """The lexicon's entries, with those rows of the user's that an edit has made unusable since ``old``."""
    files = OwnFiles(lexicon.folder)
    files.refresh(old)
    earlier = {key: entry for key, entry in files.rows.items() if entry.status != REMOVED}
    return earlier | {entry.key: entry for entry in lexicon}


def changed_entries(
    entries: Iterable[Entry], old: Taxonomy, new: Taxonomy, progress: Callable[[float], None] = lambda done: None
) -> pd.DataFrame:
    """A row for each entry whose forms differ: how many cells, the first, and why if it no longer inflects."""
    touched = {engine for engine in ("nouns", "verbs") if _rows_of(engine, old) != _rows_of(engine, new)} | {"words"}
    suspects = [entry for entry in entries if _engine(entry) in touched]
    rows = []
    for place, entry in enumerate(suspects):
        if place % 500 == 0:
            progress(place / len(suspects))
        changes, problem = _compare(entry, old, new)
        if changes:
            first = changes[0]
            rows.append((entry.lemma, entry.code, entry.gloss, len(changes), first.tag, first.old, first.new, problem))
    table = pd.DataFrame(rows, columns=["lemma", "code", "gloss", "cells", "tag", "old", "new", "problem"])
    return table.sort_values("problem", key=lambda problems: problems == "", kind="stable", ignore_index=True)


def changed_forms(entries: Iterable[Entry], old: Taxonomy, new: Taxonomy) -> pd.DataFrame:
    """A row for each cell that differs."""
    rows = [(entry.lemma, entry.code, *change) for entry in entries for change in _compare(entry, old, new)[0]]
    return pd.DataFrame(rows, columns=["lemma", "code", *Change._fields])


def _compare(entry: Entry, old: Taxonomy, new: Taxonomy) -> tuple[list[Change], str]:
    (before, _), (after, problem) = _inflect(entry, old), _inflect(entry, new)
    if before and after and _alike(before, after):
        return [], ""
    old_cells, new_cells = (_cells((*paradigm, *paradigm.derived) if paradigm else ()) for paradigm in (before, after))
    changes = (Change(*cell, old_cells.get(cell, ""), new_cells.get(cell, "")) for cell in old_cells | new_cells)
    differing = [change for change in changes if change.old != change.new]
    alone = {(change.tag, change.old, change.new) for change in differing if not change.variant}
    return [c for c in differing if not c.variant or (c.tag, c.old, c.new) not in alone], problem


def _inflect(entry: Entry, taxonomy: Taxonomy) -> tuple[Paradigm | None, str]:
    try:
        return entry.paradigm(taxonomy), ""
    except WorkbenchError as error:
        return None, str(error)


def _alike(old: Paradigm, new: Paradigm) -> bool:
    return (old.letters, old.derived) == (new.letters, new.derived) and _same(old.template, new.template)


@lru_cache(maxsize=4096)
def _same(old: Template, new: Template) -> bool:
    return old.forms == new.forms


def _cells(forms: Iterable[Form]) -> dict[tuple[str, str], str]:
    """The spellings of each cell, alone and before a pronoun."""
    cells: dict[tuple[str, str], str] = {}
    for text, tag, variant in forms:
        for use in ("", "pro") if not variant else ("pro",) if variant == "pro" else ("",):
            cells[tag, use] = f"{cells[tag, use]} / {text}" if (tag, use) in cells else text
    return cells
