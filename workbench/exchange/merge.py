"""Compares incoming entries with the lexicon, so that an import can be previewed before it is applied."""

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from workbench.errors import Problem, WorkbenchError
from workbench.exchange.incoming import read_rows
from workbench.files.table import Row, Table
from workbench.lexicon.entry import Entry
from workbench.lexicon.index import Key
from workbench.lexicon.rows import NUMBERS, REMOVED, Validator, read_entries, row_from_entry
from workbench.lexicon.store import Lexicon
from workbench.script.normalize import bare, normalize

#: These differ between machines without anyone having decided otherwise.
_NOT_COMPARED = (*NUMBERS, "provenance", "status")


class Conflict(NamedTuple):
    """An entry that both sides have, with our and their value of each field that differs."""

    ours: Entry
    theirs: Entry
    fields: dict[str, tuple[str, str]]


@dataclass
class ImportPlan:
    """What an import would do. Nothing is written before ``apply``."""

    lexicon: Lexicon
    kind: str
    new: list[Entry] = field(default_factory=list)
    same: list[Entry] = field(default_factory=list)
    conflicts: list[Conflict] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    def apply(self, *, prefer_theirs: bool = False) -> None:
        """Commit the new entries as one change. Conflicting entries stay as they are, unless theirs are preferred."""
        taken = self.conflicts if prefer_theirs else []
        merged = [_merged(conflict) for conflict in taken if conflict.theirs.status != REMOVED]
        self.lexicon.apply([conflict.ours for conflict in taken], [*self.new, *merged])


def plan_import(lexicon: Lexicon, path: Path | str, kind: str = "") -> ImportPlan:
    """Read DELAS lines, a list of pairs, a UniMorph table, a lexicon file or another workspace."""
    taxonomy, path = lexicon.taxonomy, Path(path)
    kind, (rows, problems) = read_rows(path, taxonomy, kind)
    if kind == "delas":
        _restore_vowels(rows, lexicon)
    entries, problems = read_entries(Table([], rows, problems), Validator(taxonomy))
    plan = ImportPlan(lexicon, kind, problems=problems)
    present = {entry.key: entry for entry in lexicon}
    removed = lexicon.own()[1]
    seen: set[Key] = set()
    for entry in entries:
        if entry.key in seen:
            continue
        seen.add(entry.key)
        ours = present.get(entry.key)
        if ours and (differences := _differences(ours, entry)):
            plan.conflicts.append(Conflict(ours, entry, differences))
        elif ours or entry.status == REMOVED:
            plan.same.append(entry)
        elif entry.key in removed:
            message = f"you have removed {entry.lemma} {entry.code}; commit it in the encoder to have it back"
            plan.problems.append(Problem(entry.file or path, entry.line, message))
        else:
            plan.new.append(replace(entry, provenance=entry.provenance or path.name.replace("+", " ")))
    return plan


def _differences(ours: Entry, theirs: Entry) -> dict[str, tuple[str, str]]:
    """A field that they leave blank is no difference."""
    if theirs.status == REMOVED:
        return {"status": ("present", REMOVED)}
    our_row = row_from_entry(ours)
    return {
        column: (our_row.get(column, ""), value)
        for column, value in row_from_entry(theirs).items()
        if value and column not in _NOT_COMPARED and value != our_row.get(column, "")
    }


def _merged(conflict: Conflict) -> Entry:
    ours, theirs, fields = conflict
    changes = {column: getattr(theirs, column) for column in fields if column not in theirs.extra}
    return replace(ours, **changes, extra={**ours.extra, **theirs.extra})


def _restore_vowels(rows: list[Row], lexicon: Lexicon) -> None:
    """A noun printed without vowels takes them from the lexicon, if exactly one known lemma fits its code."""
    for row in rows:
        word = normalize(row["lemma"])
        if word == bare(word) and not word.isascii() and not row["code"].lstrip("$").startswith("V"):
            known = {entry.lemma for entry in lexicon.search(word, 20) if bare(entry.lemma) == word}
            fitting = [lemma for lemma in known if _fits(lexicon, lemma, row["code"])]
            if len(fitting) == 1:
                row["lemma"] = fitting[0]


def _fits(lexicon: Lexicon, lemma: str, code: str) -> bool:
    try:
        return bool(lexicon.taxonomy.inflect(lemma, code))
    except WorkbenchError:
        return False
