"""Recognises what kind of file is being imported, and reads it as lexicon rows."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Protocol

from workbench.arguments import require_choice
from workbench.dictionary.analyzer import Analyzer
from workbench.encoding.coder import Coder
from workbench.errors import FileError, Problem, WorkbenchError
from workbench.exchange.lift.reading import LIFT_START, parse_lift
from workbench.exchange.lists.items import Item
from workbench.exchange.lists.judge import Judge
from workbench.exchange.lists.known_words import KnownWords
from workbench.exchange.lists.verdict import Coding, Question, Verdict
from workbench.exchange.lists.word_list import NoList, Roles, WordList, no_arabic, read_list
from workbench.exchange.selection import CREDITS_START
from workbench.exchange.unimorph.reading import UNIMORPH_LINE, parse_unimorph
from workbench.exchange.unitex import DELAS_LINE, parse_delas
from workbench.exchange.xlsx import as_stored, with_english_headings
from workbench.files.settings import SETTINGS_FILE
from workbench.files.sheets import Sheet, read_sheets
from workbench.files.signatures import signature
from workbench.files.table import Table, has_header, parse_table
from workbench.language import tr
from workbench.lexicon.rows import COLUMNS, REQUIRED
from workbench.lexicon.store import Lexicon

KINDS = {
    "lexicon": tr("a lexicon file"),
    "delas": tr("a DELAS dictionary"),
    "unimorph": tr("a UniMorph table"),
    "pairs": tr("a word list"),
    "lift": tr("a LIFT lexicon"),
}

_SNIFFED = 20_000
#: A workbook gives no number with a last zero, so this was typed as text.
_NUMBER_AS_TEXT = re.compile(r",[1-9]\d{0,2}\.\d\d0\b")


@dataclass(eq=False)
class Doubt:
    """Words of a list that wait for the user's choice. Until she makes it they are one of the problems."""

    item: Item
    problem: Problem
    _question: Question = field(repr=False)

    @property
    def written(self) -> str:
        """The words as the list has them."""
        return self._question.written

    @cached_property
    def choices(self) -> list[Coding]:
        """The entries that they may stand for, the likeliest first."""
        try:
            return self._question.choices()
        except WorkbenchError:
            return []


@dataclass
class Incoming:
    """What a file holds. ``tables`` state their codes; the rows of ``listed`` were coded here."""

    kinds: list[str] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    listed: Table = field(default_factory=lambda: Table([]))
    lists: list[WordList] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)
    remarks: list[Problem] = field(default_factory=list)


class Tools(Protocol):
    """A workspace, whose analyser and coder may be warm already."""

    @property
    def coder(self) -> Coder: ...

    def analyzer(self) -> Analyzer: ...


class Importer:
    """Reads files for one lexicon."""

    def __init__(self, lexicon: Lexicon, tools: Tools | None = None, roles: Roles | None = None) -> None:
        self._lexicon, self._roles = lexicon, roles
        self._known = KnownWords(
            tools.analyzer if tools else lambda: Analyzer(lexicon, lexicon.folder.parent / ".cache")
        )
        self._judge = Judge(lexicon, self._known, tools.coder if tools else Coder(lexicon))

    def read(self, source: Path | bytes, name: str, kind: str = "") -> Incoming:
        """Read a file, an upload or a workspace. Each sheet's kind is found from its content, unless it is given."""
        if kind:
            require_choice(KINDS, kind, tr("“{kind}” is not an import format.", kind=kind))
        if isinstance(source, Path) and source.is_dir():
            sheets, kind = _workspace_sheets(source), "lexicon"
        else:
            sheets = [sheet for sheet in read_sheets(source, name) if not _is_credits(sheet)]
        incoming = Incoming()
        for sheet in map(with_english_headings, sheets):
            its_kind = kind or _kind(sheet)
            if its_kind not in incoming.kinds:
                incoming.kinds.append(its_kind)
            incoming.remarks += sheet.remarks
            try:
                self._sheet(sheet, its_kind, incoming)
            except NoList as error:
                incoming.listed.problems.append(Problem(Path(sheet.name), 1, error.message))
        incoming.kinds = incoming.kinds or [kind or "pairs"]
        return incoming

    def _sheet(self, sheet: Sheet, kind: str, incoming: Incoming) -> None:
        path, taxonomy = Path(sheet.name), self._lexicon.taxonomy
        if kind == "lexicon":
            table = parse_table(sheet.text, path, REQUIRED, COLUMNS)
            if sheet.in_workbook and _NUMBER_AS_TEXT.search(sheet.text):
                table.delimiter = ";"  # as there, the point may set off thousands
            incoming.tables.append(as_stored(table))
        elif kind == "delas":
            incoming.tables.append(Table([], *parse_delas(sheet.text, path)))
        elif kind == "unimorph":
            incoming.tables.append(Table([], *parse_unimorph(sheet.text, path, self._lexicon)))
        elif kind == "lift":
            table, items = parse_lift(sheet.text, path, taxonomy, incoming.remarks)
            incoming.tables.append(table)
            _take(self._judge.verdicts(items), incoming)
        else:
            self._list(read_list(sheet, self._known.is_form, self._roles), incoming)

    def _list(self, found: WordList, incoming: Incoming) -> None:
        verdicts = self._judge.verdicts(found.items)
        # Words of any language can be read as transliteration, but few of them then make a pair.
        if found.transliterated and 2 * sum(_is_plain_pair(*judged) for judged in verdicts) <= len(verdicts):
            raise no_arabic()
        for item, verdict in verdicts:
            self._judge.vetting.hold_back(item, verdict)
        incoming.lists.append(found)
        incoming.listed.problems += found.problems
        incoming.remarks += found.remarks
        _take(verdicts, incoming)


def _is_credits(sheet: Sheet) -> bool:
    """Whether it is the second sheet of our own workbook, or the credits beside an export."""
    return sheet.text.lstrip('"').startswith(CREDITS_START) or sheet.text.endswith(f"\n{CREDITS_START}")


def _is_plain_pair(item: Item, verdict: Verdict) -> bool:
    return bool(item.forms and verdict.codings) and not (verdict.faults or verdict.questions)


def _take(verdicts: list[tuple[Item, Verdict]], incoming: Incoming) -> None:
    for item, verdict in verdicts:
        rows = [coding.row(item) for coding in verdict.codings]
        for row in rows[1:]:
            row.pop("wb_id", None)
        incoming.listed.rows += rows
        incoming.remarks += (Problem(item.file, item.line, note) for note in verdict.notes)
        incoming.listed.problems += (Problem(item.file, item.line, fault) for fault in verdict.faults)
        for question in verdict.questions:
            problem = Problem(item.file, item.line, question.reason)
            incoming.listed.problems.append(problem)
            incoming.doubts.append(Doubt(item, problem, question))


def _kind(sheet: Sheet) -> str:
    start = sheet.text[:_SNIFFED].replace("\r", "\n")
    if LIFT_START.search(start):
        return "lift"
    if has_header(start, REQUIRED):
        return "lexicon"
    if DELAS_LINE.search(start):
        return "delas"
    return "unimorph" if UNIMORPH_LINE.search(start) else "pairs"


def _workspace_sheets(folder: Path) -> list[Sheet]:
    """The other keeper's own entries and removals. Her folder is only read."""
    root = next((parent for parent in (folder, folder.resolve().parent) if (parent / SETTINGS_FILE).is_file()), None)
    if root is None:
        raise FileError(
            tr(
                "{folder} is a folder but not a workspace: it has no {settings}. Name a file in it.",
                folder=folder,
                settings=SETTINGS_FILE,
            )
        )
    return [sheet for name, *_ in signature(root / "lexicon") for sheet in read_sheets(name)]
