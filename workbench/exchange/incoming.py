"""Recognises what kind of file is being imported, and reads it as lexicon rows."""

import re
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from workbench.errors import FileError, Problem, WorkbenchError
from workbench.exchange.coding import Coding, PairCoder, pair_row
from workbench.exchange.lift import LIFT_START, parse_lift
from workbench.exchange.selection import CREDITS_START
from workbench.exchange.unimorph import UNIMORPH_LINE, parse_unimorph
from workbench.exchange.unitex import DELAS_LINE, parse_delas
from workbench.exchange.xlsx import SHOWN_FORMS
from workbench.files.atomic import signature
from workbench.files.pairs import Pair, parse_pairs
from workbench.files.progress import progress
from workbench.files.sheets import Sheet, read_sheets
from workbench.files.table import Table, parse_table
from workbench.inflection.nouns.typed import lacks_vowels
from workbench.lexicon.rows import COLUMNS, REQUIRED
from workbench.lexicon.store import Lexicon
from workbench.script.normalize import bare
from workbench.workspace import SETTINGS_FILE, Workspace

KINDS = ("lexicon", "delas", "unimorph", "pairs", "lift")

_SNIFFED = 20_000
#: A workbook gives no number with a last zero, so this was typed as text.
_NUMBER_AS_TEXT = re.compile(r",[1-9]\d{0,2}\.\d\d0\b")


class Doubt(NamedTuple):
    """A pair whose vowels the user must choose. Until she does it is one of the problems."""

    pair: Pair
    choices: list[Coding]
    problem: Problem


@dataclass
class Incoming:
    """What a file holds. Each table carries the problems of its own lines."""

    kinds: list[str] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)
    remarks: list[Problem] = field(default_factory=list)


def read_incoming(source: Path | bytes, name: str, lexicon: Lexicon, kind: str = "") -> Incoming:
    """Read a file, an upload or a workspace. The kind of each sheet is found from its content, unless it is given."""
    if kind and kind not in KINDS:
        raise WorkbenchError(f"“{kind}” is not an import format. Choose among {', '.join(KINDS)}.")
    if isinstance(source, Path) and source.is_dir():
        sheets, kind = _workspace_sheets(source), "lexicon"
    else:
        sheets = [sheet for sheet in read_sheets(source, name) if not sheet.text.lstrip('"').startswith(CREDITS_START)]
    incoming, pairs = Incoming(), list[Pair]()
    for sheet in sheets:
        path, its_kind = Path(sheet.name), kind or _kind(sheet)
        incoming.kinds += {its_kind}.difference(incoming.kinds)
        if its_kind == "lexicon":
            table = parse_table(sheet.text, path, REQUIRED, (*COLUMNS, SHOWN_FORMS))
            if sheet.in_workbook and _NUMBER_AS_TEXT.search(sheet.text):
                table.delimiter = ";"  # as there, the point may set off thousands
            for row in table.rows:
                row.pop(SHOWN_FORMS, None)
        elif its_kind == "delas":
            table = Table([], *parse_delas(sheet.text, path))
        elif its_kind == "unimorph":
            table = Table([], *parse_unimorph(sheet.text, path, lexicon.taxonomy))
        elif its_kind == "lift":
            table, listed = parse_lift(sheet.text, path, lexicon.taxonomy, incoming.remarks)
            pairs += listed
        else:
            found = parse_pairs(sheet.text, sheet.name)
            table, pairs = Table([], problems=found.problems), pairs + found.pairs
            incoming.remarks += found.remarks
        incoming.tables.append(table)
    incoming.kinds = incoming.kinds or [kind or "pairs"]
    if pairs:
        _code_pairs(pairs, PairCoder(lexicon), incoming)
    return incoming


def _kind(sheet: Sheet) -> str:
    start = sheet.text[:_SNIFFED].replace("\r", "\n")
    if LIFT_START.search(start):
        return "lift"
    try:
        parse_table(start, Path(sheet.name), REQUIRED)
    except FileError as error:
        if "two columns" not in str(error):
            return "delas" if DELAS_LINE.search(start) else "unimorph" if UNIMORPH_LINE.search(start) else "pairs"
    return "lexicon" if start.strip() else "pairs"


def _workspace_sheets(folder: Path) -> list[Sheet]:
    """The other keeper's own entries and removals. Her folder is only read."""
    root = next((parent for parent in (folder, folder.resolve().parent) if (parent / SETTINGS_FILE).is_file()), None)
    if root is None:
        raise FileError(f"{folder} is a folder but not a workspace: it has no {SETTINGS_FILE}. Name a file in it.")
    return [sheet for name, *_ in signature(Workspace(root).lexicon.folder) for sheet in read_sheets(name)]


def _code_pairs(pairs: list[Pair], coder: PairCoder, incoming: Incoming) -> None:
    table = Table([])
    incoming.tables.append(table)
    lists = {name: list(group) for name, group in groupby(pairs, lambda pair: pair.file)}
    reversed_lists = {name for name, its_pairs in lists.items() if coder.is_reversed(its_pairs)}
    for listed in progress(pairs, "Encoding", " pairs"):
        file, pair = Path(listed.file), listed
        try:
            pair = coder.oriented(listed, listed.pos, reversed_list=listed.file in reversed_lists)
            if pair != listed:
                incoming.remarks.append(Problem(file, pair.line, f"turned round, as {pair.first}، {pair.second}"))
            choices = coder.codings(pair, pair.pos)
        except WorkbenchError as error:
            read_as = f"“{pair.first}” and “{pair.second}” were read as transliteration: " * pair.first.isascii()
            table.problems.append(Problem(file, pair.line, f"{read_as}{error}"))
            continue
        if len(choices) == 1 and not choices[0].guessed:
            table.rows.append(pair_row(pair, choices[0]))
            if lacks_vowels(pair.first) or (pair.second == bare(pair.second) and not pair.second.isascii()):
                incoming.remarks.append(Problem(file, pair.line, f"read as {choices[0].lemma}، {choices[0].gives}"))
        else:
            readings = " or ".join(f"{choice.lemma}، {choice.gives}" for choice in choices)
            problem = Problem(file, pair.line, f"{pair.first}، {pair.second} could be {readings}. Write its vowels")
            table.problems.append(problem)
            incoming.doubts.append(Doubt(pair, choices, problem))
