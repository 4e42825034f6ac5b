"""Compares incoming entries with the lexicon, so that an import can be previewed before it is applied."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from workbench.errors import Problem, WorkbenchError
from workbench.exchange.incoming import Doubt, Importer, Tools
from workbench.exchange.lift.fields import LINKS
from workbench.exchange.lists.items import joined_senses
from workbench.exchange.lists.verdict import Coding
from workbench.exchange.lists.word_list import Roles, WordList
from workbench.files.signatures import one_look
from workbench.files.table import Row, Table
from workbench.inflection.codes import begins_as
from workbench.language import tr
from workbench.lexicon.entry import Entry, guid_of
from workbench.lexicon.index import Key
from workbench.lexicon.rows import FIELDS, NUMBERS, REMOVED, Validator, entry_from_row, read_entries, row_from_entry
from workbench.lexicon.senses import senses_of
from workbench.lexicon.sources import as_source_name, joined
from workbench.lexicon.store import Lexicon
from workbench.script.normalize import bare, normalize

#: These differ between machines without anyone having decided otherwise.
_NOT_COMPARED = (*NUMBERS, "provenance", "status", "wb_checked", "wb_pattern", "wb_guessed", "wb_changed")
#: Free text, which two people may word differently without disagreeing.
_WORDED = ("gloss", "note", "wb_definition", "wb_example")

Differences = dict[str, tuple[str, str]]


class Conflict(NamedTuple):
    """An entry that both sides have, with our and their value of each field that differs."""

    ours: Entry
    theirs: Entry
    fields: Differences


@dataclass
class ImportPlan:
    """What an import would do. Nothing is written before ``apply``."""

    lexicon: Lexicon
    #: What the file was read as: one of ``incoming.KINDS``, or several for a workbook.
    kinds: list[str]
    new: list[Entry] = field(default_factory=list)
    same: list[Entry] = field(default_factory=list)
    conflicts: list[Conflict] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    #: How usable lines were taken, where that is not plain.
    remarks: list[Problem] = field(default_factory=list)
    #: The words that wait for ``choose``. Each is among the problems too.
    doubts: list[Doubt] = field(default_factory=list)
    #: Those of ``same`` that a list glosses in other words, or says more of.
    reworded: list[Conflict] = field(default_factory=list)
    #: Those of ``same`` that will keep FieldWorks' guid and writing system.
    linked: list[Conflict] = field(default_factory=list)
    #: The word lists of the file, with how their columns were understood.
    lists: list[WordList] = field(default_factory=list)
    _incoming: dict[Key, Entry] = field(default_factory=dict, repr=False)
    #: The keys of the entries that came without a code.
    _listed: set[Key] = field(default_factory=set, repr=False)
    _unusable: list[Problem] = field(default_factory=list, repr=False)
    _provenance: str = field(default="", repr=False)

    @property
    def kind(self) -> str:
        """The ``kinds`` in words."""
        return " and ".join(self.kinds)

    @property
    def entries(self) -> list[Entry]:
        """All the file's words in its order, new or not, with its own glosses: what a quiz is made from."""
        found = []
        for theirs in self._incoming.values():
            ours = self.lexicon.get(theirs.key) or theirs
            if theirs.status != REMOVED:
                found.append(replace(ours, gloss=theirs.gloss or ours.gloss))
        return found

    def changes(self, *, prefer_theirs: bool = False) -> int:
        """How many entries ``apply`` would write."""
        return len(self.new) + len(self._taken(prefer_theirs))

    def apply(self, *, prefer_theirs: bool = False, without: Collection[Key] = ()) -> None:
        """Commit the new entries as one change. In a conflict yours stay as they are, unless you ``prefer_theirs``.

        ``without`` has the keys of new entries to leave out.

        >>> ws.plan_import("my list", content="بُرْقُوش ج بَرَاقِيش rock".encode()).apply()
        """
        taken = self._taken(prefer_theirs)
        removed = [ours for ours, theirs, _ in taken if theirs.status == REMOVED]
        corrected = [(one.ours, _merged(one)) for one in taken if one.theirs.status != REMOVED]
        self.lexicon.apply(removed, [entry for entry in self.new if entry.key not in without], corrected=corrected)

    def choose(self, doubt: Doubt, choice: Coding | None) -> None:
        """Settle a ``doubt`` with a ``choice`` from its ``choices``, or with None leave its words out.

        >>> plan = ws.plan_import("my list", content="مَدْرَسَه، مَدَارِس school".encode())
        >>> plan.choose(plan.doubts[0], plan.doubts[0].choices[0])
        """
        self.choose_all([(doubt, choice)])

    def choose_all(self, choices: Iterable[tuple[Doubt, Coding | None]]) -> None:
        """Settle several doubts."""
        rows = []
        for doubt, choice in list(choices):
            self.doubts.remove(doubt)
            self._unusable.remove(doubt.problem)
            if choice:
                rows.append(choice.row(doubt.item))
        self._take(Table([], rows), listed=True)
        self.compare()

    def compare(self) -> None:
        """Sort the incoming entries by the lexicon as it is now."""
        self.new, self.same, self.conflicts, self.reworded, self.linked = [], [], [], [], []
        self.problems = list(self._unusable)
        present, removed = {entry.key: entry for entry in self.lexicon}, self.lexicon.own()[1]
        strays = {entry.id for entry in self._incoming.values() if entry.id and entry.key not in present}
        # An entry that was respelled or recoded in FieldWorks is known by its guid.
        by_guid = {e.guid: e for e in present.values() if e.key not in self._incoming} if strays else {}
        for entry in self._incoming.values():
            if ours := present.get(entry.key) or by_guid.get(entry.id):
                self._compare(ours, entry)
            elif entry.status == REMOVED:
                self.same.append(entry)
            elif entry.key in removed:
                said = tr("you have removed {lemma}; commit it in the encoder to have it back", lemma=entry.headword)
                self.problems.append(Problem(entry.file or "", entry.line, said))
            else:
                self.new.append(replace(entry, provenance=entry.provenance or self._provenance))
        self.problems.sort(key=lambda problem: (str(problem.file), problem.line))

    def _compare(self, ours: Entry, theirs: Entry) -> None:
        is_listed = theirs.key in self._listed
        differences = _differences(ours, theirs, partial=is_listed)
        links = {column: differences.pop(column) for column in LINKS if column in differences}
        is_disputed = any(mine and c in FIELDS and c not in _WORDED for c, (mine, _) in differences.items())
        if differences and (is_disputed or not is_listed):
            self.conflicts.append(Conflict(ours, theirs, differences))
        else:
            self.same.append(theirs)
            if differences:
                self.reworded.append(Conflict(ours, theirs, differences))
        if links:
            self.linked.append(Conflict(ours, theirs, links))

    def _taken(self, prefer_theirs: bool) -> list[Conflict]:
        taken: dict[Key, Conflict] = {}
        for one in [*self.linked, *self.conflicts, *self.reworded] if prefer_theirs else self.linked:
            earlier = taken.get(one.ours.key, one)
            taken[one.ours.key] = one._replace(fields=earlier.fields | one.fields)
        return list(taken.values())

    def _take(self, table: Table, *, listed: bool) -> None:
        validator = Validator(self.lexicon.taxonomy)

        def as_stated(row: Row) -> Entry:
            """A root that is only proposed must not compete with the lexicon's."""
            entry = validator(row)
            if entry.id and entry.id == guid_of(entry.key):
                entry = replace(entry, id="")
            return entry if row.get("wb_root") else replace(entry, root="", pattern="")

        entries, problems = read_entries(table, as_stated)
        self._unusable += problems
        for entry in entries:
            try:
                first = self._incoming.get(entry.key)
                self._incoming[entry.key] = _joined(first, entry) if first else entry
            except WorkbenchError as error:
                self._unusable.append(Problem(entry.file or "", entry.line, error.message))
        if listed:
            self._listed.update(entry.key for entry in entries)


def plan_import(
    lexicon: Lexicon,
    path: Path | str,
    kind: str = "",
    *,
    content: bytes | None = None,
    columns: Roles | None = None,
    tools: Tools | None = None,
) -> ImportPlan:
    """Read a word list, LIFT, DELAS lines, a UniMorph table, a lexicon file or another workspace.

    ``Workspace.plan_import`` describes the arguments. ``tools`` is the lexicon's workspace, if one is open.
    """
    path = Path(path)
    with one_look():
        incoming = Importer(lexicon, tools, columns).read(path if content is None else content, str(path), kind)
    if incoming.kinds == ["delas"]:
        _restore_vowels(incoming.tables[0].rows, lexicon)
    plan = ImportPlan(lexicon, incoming.kinds, doubts=incoming.doubts, lists=incoming.lists)
    plan.remarks = sorted(incoming.remarks, key=lambda remark: (str(remark.file), remark.line))
    plan._provenance = as_source_name(path.name)
    for table in incoming.tables:
        plan._take(table, listed=False)
    plan._take(incoming.listed, listed=True)
    plan.compare()
    return plan


def _joined(first: Entry, second: Entry) -> Entry:
    """Two rows of one entry: their senses and notes add up, and their other fields must agree."""
    mine, other = row_from_entry(first), row_from_entry(second)
    row = Row(mine)
    for column, value in other.items():
        if column in _WORDED or column not in FIELDS:
            row[column] = joined_senses(mine.get(column, ""), value)
        elif column == "provenance":
            row[column] = joined(mine[column], value)
        elif value and value != mine[column] and (mine[column] or value == REMOVED) and column != "wb_guessed":
            raise WorkbenchError(
                tr(
                    "line {line} has the same entry with {column} “{value}”, and that line counts",
                    line=first.line,
                    column=column,
                    value=mine[column][:40],
                )
            )
        else:
            row[column] = mine[column] or value
    row.file, row.line = first.file or Path(), first.line
    return entry_from_row(row)


def _differences(ours: Entry, theirs: Entry, *, partial: bool) -> Differences:
    """A field that they leave blank is no difference; nor, if theirs is ``partial``, are senses that they leave out."""
    if theirs.status == REMOVED:
        return {"status": ("present", REMOVED)}
    our_row = row_from_entry(ours) | {"wb_id": ours.guid}
    found = {
        column: (our_row.get(column, ""), value)
        for column, value in row_from_entry(theirs).items()
        if value and column not in _NOT_COMPARED and normalize(value) != normalize(our_row.get(column, ""))
    }
    if "gloss" in found:
        mine, other = (set(senses_of(normalize(gloss))) for gloss in found["gloss"])
        if other == mine or (partial and all(sense in mine or not sense.text for sense in other)):
            del found["gloss"]
    return found


def _merged(conflict: Conflict) -> Entry:
    ours, theirs, fields = conflict
    changes = {FIELDS[column]: getattr(theirs, FIELDS[column]) for column in fields if column in FIELDS}
    if ours.key != theirs.key and fields.keys() & {"lemma", "code"}:
        changes |= {"id": ours.guid, "stems": theirs.stems}
    extra = {column: value for column, (_, value) in fields.items() if column not in FIELDS}
    return replace(ours, **changes, extra={**ours.extra, **extra})


def _restore_vowels(rows: list[Row], lexicon: Lexicon) -> None:
    """A noun printed without vowels takes them from the lexicon, if exactly one known lemma fits its code."""
    for row in rows:
        word = normalize(row["lemma"])
        if word == bare(word) and not word.isascii() and not begins_as(row["code"], "V"):
            known = {entry.lemma for entry in lexicon.search(word, 20) if bare(entry.lemma) == word}
            fitting = [lemma for lemma in known if _fits(lexicon, lemma, row["code"])]
            if len(fitting) == 1:
                row["lemma"] = fitting[0]


def _fits(lexicon: Lexicon, lemma: str, code: str) -> bool:
    try:
        return bool(lexicon.taxonomy.inflect(lemma, code))
    except WorkbenchError:
        return False
