"""Which forms of which entries an edit in classes/ changes."""

import math
from collections.abc import Callable, Iterable
from functools import lru_cache
from pathlib import Path
from time import monotonic
from typing import NamedTuple

import pandas as pd

from workbench.dictionary.form_digests import FormDigests
from workbench.errors import WorkbenchError
from workbench.gc_pause import gc_paused
from workbench.inflection.engine_rows import edited_engines, engine_of
from workbench.inflection.form import Form
from workbench.inflection.paradigm import Paradigm, Template, fill_slots
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.entry import Entry
from workbench.lexicon.index import Key
from workbench.lexicon.own import OwnFiles
from workbench.lexicon.rows import REMOVED
from workbench.lexicon.store import Lexicon
from workbench.results import messages


class Change(NamedTuple):
    """One cell's spellings before and after; blank where the cell is missing. ``variant`` is "pro" before a pronoun."""

    tag: str
    variant: str
    old: str
    new: str


def entries_then_and_now(lexicon: Lexicon, old: Taxonomy) -> dict[Key, Entry]:
    """The lexicon's entries, with those rows of the user's that an edit has made unusable since ``old``."""
    files = OwnFiles(lexicon.folder)
    files.refresh(old)
    earlier = {key: entry for key, entry in files.rows.items() if entry.status != REMOVED}
    return earlier | {entry.key: entry for entry in lexicon}


class Comparison:
    """Compares the forms of the entries of an edited engine, the commonest first, as long as it is asked to.

    Through ``cache_folder`` it shares its work with the analyser, so each inflects only what the other has not.
    """

    def __init__(self, entries: Iterable[Entry], old: Taxonomy, new: Taxonomy, cache_folder: Path) -> None:
        self._old, self._new = old, new
        self._old_digests, self._new_digests = FormDigests(old, cache_folder), FormDigests(new, cache_folder)
        edited = edited_engines(old, new)
        self.suspects = [entry for entry in entries if engine_of(entry.pos) in edited]
        # The user's own entries have no frequency, and matter most to her.
        self.suspects.sort(key=lambda entry: (entry.file is None, bool(entry.status), -(entry.frequency or 0)))
        #: How many of the suspects have been compared.
        self.done = 0
        self._rows: list[tuple[str, str, str, int, str, str, str, str]] = []

    @property
    def is_complete(self) -> bool:
        return self.done == len(self.suspects)

    @gc_paused()
    def advance(self, seconds: float = math.inf, progress: Callable[[float], None] = lambda done: None) -> None:
        """Compare further entries, until all are done or the time is up."""
        deadline = monotonic() + seconds
        for entry in self.suspects[self.done :]:
            if self.done % 500 == 0:
                progress(self.done / len(self.suspects))
            if self._old_digests.of(entry) != self._new_digests.of(entry):
                self._add_row(entry)
            self.done += 1
            if monotonic() > deadline:
                break
        if self.is_complete:
            self._old_digests.save()
            self._new_digests.save()

    def _add_row(self, entry: Entry) -> None:
        changes, problem = _compare(entry, self._old, self._new)
        if changes:
            tag, _, old, new = changes[0]
            self._rows.append((entry.lemma, entry.code, entry.gloss, len(changes), tag, old, new, problem))

    def table(self) -> pd.DataFrame:
        """A row for each entry whose forms differ: how many cells, the first, and why if it no longer inflects."""
        table = pd.DataFrame(self._rows, columns=["lemma", "code", "gloss", "cells", "tag", "old", "new", "problem"])
        table["problem"] = messages(row[-1] for row in self._rows)
        return table.sort_values("problem", key=lambda problems: problems == "", kind="stable", ignore_index=True)


def changed_forms(entries: Iterable[Entry], old: Taxonomy, new: Taxonomy) -> pd.DataFrame:
    """A row for each cell that differs."""
    rows = [(entry.lemma, entry.code, *change) for entry in entries for change in _compare(entry, old, new)[0]]
    return pd.DataFrame(rows, columns=["lemma", "code", *Change._fields])


def _compare(entry: Entry, old: Taxonomy, new: Taxonomy) -> tuple[list[Change], str]:
    (before, _), (after, problem) = _inflect(entry, old), _inflect(entry, new)
    if before and after and (before.letters, before.derived) == (after.letters, after.derived):
        letters = before.letters
        changes = _template_changes(before.template, after.template)
        filled = (Change(tag, use, fill_slots(a, letters), fill_slots(b, letters)) for tag, use, a, b in changes)
        return [change for change in filled if change.old != change.new], ""
    return _changes(*((*each, *each.derived) if each else () for each in (before, after))), problem


@lru_cache(maxsize=4096)
def _template_changes(old: Template, new: Template) -> list[Change]:
    return [] if old.forms == new.forms else _changes(old.forms, new.forms)


def _changes(old: Iterable[Form], new: Iterable[Form]) -> list[Change]:
    old_cells, new_cells = _cells(old), _cells(new)
    changes = (Change(*cell, old_cells.get(cell, ""), new_cells.get(cell, "")) for cell in old_cells | new_cells)
    differing = [change for change in changes if change.old != change.new]
    alone = {(change.tag, change.old, change.new) for change in differing if not change.variant}
    return [c for c in differing if not c.variant or (c.tag, c.old, c.new) not in alone]


def _inflect(entry: Entry, taxonomy: Taxonomy) -> tuple[Paradigm | None, str]:
    try:
        return entry.paradigm(taxonomy), ""
    except WorkbenchError as error:
        return None, error.message


def _cells(forms: Iterable[Form]) -> dict[tuple[str, str], str]:
    """The spellings of each cell, alone and before a pronoun."""
    cells: dict[tuple[str, str], str] = {}
    for text, tag, variant in forms:
        for use in ("", "pro") if not variant else ("pro",) if variant == "pro" else ("",):
            cells[tag, use] = f"{cells[tag, use]} / {text}" if (tag, use) in cells else text
    return cells
