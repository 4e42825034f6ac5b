"""The schema of lexicon files: between rows and entries, and what makes an entry valid."""

import math
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from workbench.arguments import require
from workbench.errors import Problem, SpellingError, WorkbenchError
from workbench.files.limits import LONGEST_ROW
from workbench.files.table import Row, Table, read_table
from workbench.inflection.paradigm import Paradigm
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import joined, tr
from workbench.lexicon.entry import GUESSABLE, Entry
from workbench.lexicon.family import RELATIONS
from workbench.lexicon.rooting import propose_root
from workbench.script.normalize import normalize
from workbench.script.roots import read_root

REQUIRED = ("lemma", "code")
_PLAIN = (
    *REQUIRED,
    *("gloss", "human", "stems", "transitivity", "passive", "imperative", "pronouns"),
    *("frequency", "plural_frequency", "passive_share", "status", "provenance", "note"),
)
_PREFIXED = (
    *("root", "pattern", "loan", "base", "relation", "checked"),
    *("definition", "example", "guessed", "id", "changed"),
)
#: The field of each column. Format 1 leaves every other name to the user, so newer columns carry a prefix.
FIELDS = {name: name for name in _PLAIN} | {f"wb_{name}": name for name in _PREFIXED}
COLUMNS = tuple(FIELDS)
#: The fields that only serve to keep track of an entry, and say nothing of the word.
BOOKKEEPING = ("id", "changed")
#: The status of a row that withdraws a shipped or imported entry.
REMOVED = "removed"

_KNOWN = frozenset(COLUMNS)
NUMBERS = ("frequency", "plural_frequency", "passive_share")
_NOT_TEXT = re.compile("[\0\ud800-\udfff]")
#: In 1,250 the comma could be either kind, so neither of these takes it.
_DECIMAL_COMMA = re.compile(r"\d+,(\d{1,2}|\d{4,})|0,\d+")
_THOUSANDS = re.compile(r"\d{1,3}((,\d{3})+\.\d+|(,\d{3}){2,})")
#: Where cells end in a semicolon the comma is the decimal mark, and this point may set off thousands.
_POINT_OR_THOUSANDS = re.compile(r"[1-9]\d{0,2}\.\d{3}")
_YES_NO = dict.fromkeys(("yes", "y", "true", "1", "نعم"), "yes") | dict.fromkeys(("no", "n", "false", "0", "لا"), "no")
_VALUES = {
    "human": _YES_NO | {"عاقل": "yes", "غير عاقل": "no"},
    "imperative": _YES_NO,
    "loan": _YES_NO,
    "relation": {name: name for name in RELATIONS},
    "checked": {"model": "model", "user": "user"},
    "passive": _YES_NO | {"impersonal": "impersonal"},
    "transitivity": {value: value for value in ("intransitive", "transitive", "ditransitive")},
    "status": {value: value for value in ("obsolete", "unattested", REMOVED)} | {"rare": "obsolete"},
}


class FieldError(WorkbenchError):
    """One field of an entry is wrong."""

    def __init__(self, column: str, message: str, *, arabic: str = "") -> None:
        super().__init__(message, arabic=arabic)
        self.column = column


def read_lexicon_table(path: Path) -> Table:
    """A lexicon file, its columns found however they are spelled."""
    return read_table(path, REQUIRED, COLUMNS)


def entry_from_row(row: Row) -> Entry:
    """An entry with its fields as they are written. Only its numbers are checked."""
    values: dict[str, Any] = {FIELDS[column]: value for column, value in row.items() if value and column in _KNOWN}
    for column in NUMBERS:
        if column in values:
            values[column] = _number(values[column], column)
    values.setdefault("lemma", "")
    values.setdefault("code", "")
    entry = Entry(**values, file=row.file, line=row.line)
    if not _KNOWN.issuperset(row):
        entry.extra = {column: value for column, value in row.items() if value and column not in _KNOWN}
    return entry


def _number(text: str, column: str) -> float:
    if "," in text and (_DECIMAL_COMMA.fullmatch(text) or _THOUSANDS.fullmatch(text)):
        text = text.replace(",", "." if _DECIMAL_COMMA.fullmatch(text) else "")
    try:
        number = float(text.replace("٫", "."))
    except ValueError:
        number = math.nan
    if column == "passive_share" and not 0 <= number <= 1:
        raise FieldError(
            column, tr("“{text}” is not a share. Write a number from 0 to 1, such as 0.25.", text=text[:30])
        )
    if not 0 <= number < math.inf:
        raise FieldError(
            column, tr("“{text}” is not a frequency. Write a number such as 1250 or 0.5, with a point.", text=text[:30])
        )
    return number


def row_from_entry(entry: Entry) -> dict[str, str]:
    """The cells of an entry."""
    row = {column: getattr(entry, name) for column, name in FIELDS.items()}
    row |= {column: "" if row[column] is None else f"{row[column]:.12g}" for column in NUMBERS}
    row |= {column: row[column] + "0" for column in NUMBERS if _POINT_OR_THOUSANDS.fullmatch(row[column])}
    return dict(entry.extra) | row


def with_plain_fields(entry: Entry) -> Entry:
    """An entry that a program made, with its fields as a row gives them: False is "no", and None or NaN is blank."""
    require(Mapping, extra=entry.extra)
    fields: dict[str, Any] = {name: _plain_field(name, getattr(entry, name)) for name in FIELDS.values()}
    extra = {str(column): str(value).strip() for column, value in entry.extra.items() if not _is_missing(value)}
    return replace(entry, **fields, extra={column: value for column, value in extra.items() if value})


def _is_missing(value: object) -> bool:
    return value is None or (isinstance(value, float) and math.isnan(value))


def _plain_field(name: str, value: object) -> object:
    if name in NUMBERS:
        return None if _is_missing(value) or value == "" else _number(str(value), name)
    if _is_missing(value):
        return ""
    if name in _VALUES:
        return str(value)  # True and False are among the spellings of yes and no
    require(str, **{name: value})
    return value


def validated(entry: Entry, taxonomy: Taxonomy) -> Entry:
    """An entry in its standard spelling, with a full code that fits its lemma."""
    changes = {column: _standard(entry, column, values) for column, values in _VALUES.items()}
    for column in "gloss", "definition", "example", "note", "stems", "provenance", "id":
        text = _NOT_TEXT.sub("", getattr(entry, column))
        changes[column] = text.replace("\r\n", "\n").replace("\r", "\n").strip()
    changes["guessed"] = _guessed(entry)
    if sum(map(len, (*changes.values(), *entry.extra.values()))) > LONGEST_ROW // 2:
        raise FieldError(
            "note",
            tr(
                "The entry is longer than {longest_row:,} characters. Shorten its gloss or note.",
                longest_row=LONGEST_ROW // 2,
            ),
        )
    if not entry.code.strip():
        raise FieldError(
            "code", tr("The code is missing. The encoder finds it from the lemma and its plural or imperfect.")
        )
    try:
        paradigm = taxonomy.inflect(entry.lemma, entry.code, changes["stems"])
    except WorkbenchError as error:
        if changes["status"] == REMOVED:
            return replace(entry, status=REMOVED)
        raise FieldError("lemma" if isinstance(error, SpellingError) else "code", error.message) from error
    classes = taxonomy.pronouns.classes(paradigm.pos)
    changes["pronouns"] = _standard(entry, "pronouns", {name.lower(): name for name in classes})
    changes["root"] = "" if changes["loan"] == "yes" else _root(entry, paradigm, taxonomy)
    changes["pattern"] = taxonomy.pattern(paradigm.lemma, paradigm.code, changes["root"])
    changes["base"] = normalize(_NOT_TEXT.sub("", entry.base)).strip()
    if entry.status == REMOVED:
        changes |= {"root": entry.root, "pattern": entry.pattern}
    return replace(entry, lemma=paradigm.lemma, code=paradigm.code, **changes)  # type: ignore[arg-type]


def _root(entry: Entry, paradigm: Paradigm, taxonomy: Taxonomy) -> str:
    try:
        return read_root(entry.root) if entry.root.strip() else propose_root(taxonomy, paradigm.lemma, paradigm.code)
    except SpellingError as error:
        raise FieldError("root", error.message) from error


def _guessed(entry: Entry) -> str:
    names = entry.guessed.lower().replace(",", " ").split()
    if unknown := [name for name in names if name not in GUESSABLE]:
        raise FieldError(
            "guessed",
            tr(
                "“{unknown}” cannot be a guess. Write any of {guessable}.",
                unknown=unknown[0][:30],
                guessable=", ".join(GUESSABLE),
            ),
        )
    return " ".join(name for name in GUESSABLE if name in names)


def _standard(entry: Entry, column: str, values: Mapping[str, str]) -> str:
    text: str = getattr(entry, column).strip()
    if text and text.lower() not in values:
        allowed = joined([tr("nothing"), *dict.fromkeys(values.values())], " " + tr("or") + " ")
        raise FieldError(
            column,
            tr(
                "“{text}” is not a value of {column} here. Write {allowed}.",
                text=text[:30],
                column=column,
                allowed=allowed,
            ),
        )
    return values[text.lower()] if text else ""


def read_entries(table: Table, validate: Callable[[Row], Entry] = entry_from_row) -> tuple[list[Entry], list[Problem]]:
    """The good entries of a table, and a problem for each other row. By default the rows are trusted."""
    entries, problems = [], list(table.problems)
    for row in table.rows:
        try:
            if table.delimiter == ";":
                problems += _doubtful_numbers(row)
            entries.append(validate(row))
        except FieldError as error:
            problems.append(Problem(row.file, row.line, error.message, error.column))
    return entries, sorted(problems, key=lambda problem: problem.line)


def _doubtful_numbers(row: Row) -> Iterator[Problem]:
    """1.250 is refused. 1.125 keeps its value and is only named, since earlier releases wrote such numbers."""
    for column in NUMBERS:
        if _POINT_OR_THOUSANDS.fullmatch(text := row.get(column, "")):
            whole, fraction = text.replace(".", ""), text.rstrip("0").rstrip(".") if text[-1] == "0" else f"{text}0"
            doubt = tr("“{text}” may mean {one} or {other}. Write one of those.", text=text, one=whole, other=fraction)
            if text[-1] == "0":
                raise FieldError(column, doubt)
            yield Problem(
                row.file,
                row.line,
                tr("{doubt} For now it is read as {fraction}.", doubt=doubt, fraction=fraction),
                column,
            )


class Validator:
    """Makes valid entries of rows, and remembers them, since a file is read again after each commit."""

    def __init__(self, taxonomy: Taxonomy) -> None:
        self.taxonomy = taxonomy
        self._valid: dict[tuple[object, ...], Entry] = {}

    def __call__(self, row: Row) -> Entry:
        content = row.file, *row, *row.values()
        entry = self._valid.get(content)
        if entry is None:
            entry = self._valid[content] = validated(entry_from_row(row), self.taxonomy)
        elif entry.line != row.line:
            entry = replace(entry, line=row.line)
        return entry
