"""Compares incoming entries with the lexicon, so that an import can be previewed before it is applied."""

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from workbench.errors import Problem, WorkbenchError
from workbench.exchange.coding import Coding, pair_row
from workbench.exchange.incoming import Doubt, read_incoming
from workbench.files.pairs import joined_senses
from workbench.files.table import Row, Table
from workbench.lexicon.entry import Entry
from workbench.lexicon.index import Key
from workbench.lexicon.rows import FIELDS, NUMBERS, REMOVED, Validator, entry_from_row, read_entries, row_from_entry
from workbench.lexicon.sources import joined
from workbench.lexicon.store import Lexicon
from workbench.script.normalize import bare, normalize

#: These differ between machines without anyone having decided otherwise.
_NOT_COMPARED = (*NUMBERS, "provenance", "status", "wb_checked", "wb_pattern")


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
    #: How usable lines were taken, where that is not plain.
    remarks: list[Problem] = field(default_factory=list)
    #: The pairs whose vowels wait for ``choose``.
    doubts: list[Doubt] = field(default_factory=list)
    _incoming: dict[Key, Entry] = field(default_factory=dict, repr=False)
    _unusable: list[Problem] = field(default_factory=list, repr=False)
    _provenance: str = field(default="", repr=False)

    def apply(self, *, prefer_theirs: bool = False) -> None:
        """Commit the new entries as one change. Conflicting entries stay as they are, unless theirs are preferred."""
        taken = self.conflicts if prefer_theirs else []
        merged = [_merged(conflict) for conflict in taken if conflict.theirs.status != REMOVED]
        self.lexicon.apply([conflict.ours for conflict in taken], [*self.new, *merged])

    def choose(self, doubt: Doubt, choice: Coding) -> None:
        """Settle a doubt with one of its choices."""
        self.doubts.remove(doubt)
        self._unusable.remove(doubt.problem)
        self._take([Table([], [pair_row(doubt.pair, choice)])])

    def compare(self) -> None:
        """Sort the incoming entries by the lexicon as it is now."""
        self.new, self.same, self.conflicts, self.problems = [], [], [], list(self._unusable)
        present, removed = {entry.key: entry for entry in self.lexicon}, self.lexicon.own()[1]
        for entry in self._incoming.values():
            ours = present.get(entry.key)
            differences = _differences(ours, entry) if ours else {}
            if ours and self.kind == "pairs" and joined_senses(ours.gloss, entry.gloss) == ours.gloss:
                differences.pop("gloss", None)  # a list that gives some of the senses does not dispute the others
            if ours and differences:
                self.conflicts.append(Conflict(ours, entry, differences))
            elif ours or entry.status == REMOVED:
                self.same.append(entry)
            elif entry.key in removed:
                message = f"you have removed {entry.lemma} {entry.code}; commit it in the encoder to have it back"
                self.problems.append(Problem(entry.file or "", entry.line, message))
            else:
                self.new.append(replace(entry, provenance=entry.provenance or self._provenance))
        self.problems.sort(key=lambda problem: (str(problem.file), problem.line))

    def _take(self, tables: list[Table]) -> None:
        validator = Validator(self.lexicon.taxonomy)

        def as_stated(row: Row) -> Entry:
            """A root that is only proposed must not compete with the lexicon's."""
            entry = validator(row)
            return entry if row.get("wb_root") else replace(entry, root="", pattern="")

        for table in tables:
            entries, problems = read_entries(table, as_stated)
            self._unusable += problems
            for entry in entries:
                try:
                    first = self._incoming.get(entry.key)
                    self._incoming[entry.key] = _joined(first, entry) if first else entry
                except WorkbenchError as error:
                    self._unusable.append(Problem(entry.file or "", entry.line, str(error)))
        self.compare()


def plan_import(lexicon: Lexicon, path: Path | str, kind: str = "", *, content: bytes | None = None) -> ImportPlan:
    """Read DELAS lines, a list of pairs, a UniMorph table, LIFT, a lexicon file or another workspace.

    With ``content``, as of an upload, the path is only its name.
    """
    path = Path(path)
    incoming = read_incoming(path if content is None else content, str(path), lexicon, kind)
    if incoming.kinds == ["delas"]:
        _restore_vowels(incoming.tables[0].rows, lexicon)
    plan = ImportPlan(lexicon, " and ".join(incoming.kinds), remarks=incoming.remarks, doubts=incoming.doubts)
    plan._provenance = path.name.replace("+", " ")
    plan._take(incoming.tables)
    return plan


def _joined(first: Entry, second: Entry) -> Entry:
    """Two rows of one entry: their senses and notes add up, and their other fields must agree."""
    mine, other = row_from_entry(first), row_from_entry(second)
    row = Row(mine)
    for column, value in other.items():
        if column in ("gloss", "note") or column not in FIELDS:
            row[column] = joined_senses(mine.get(column, ""), value)
        elif column == "provenance":
            row[column] = joined(mine[column], value)
        elif value and value != mine[column] and (mine[column] or value == REMOVED):
            raise WorkbenchError(
                f"line {first.line} has the same entry with {column} “{mine[column][:30]}”, and that line counts"
            )
        else:
            row[column] = value or mine[column]
    row.file, row.line = first.file or Path(), first.line
    return entry_from_row(row)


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
    changes = {FIELDS[column]: getattr(theirs, FIELDS[column]) for column in fields if column in FIELDS}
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
