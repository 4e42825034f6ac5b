"""An Excel workbook of entries, in English or Arabic, which ``workbench import`` reads back."""

from collections.abc import Iterable
from functools import cache
from io import BytesIO
from pathlib import Path
from typing import TYPE_CHECKING

from workbench.exchange.contents import SHOWN_COLUMNS
from workbench.exchange.selection import CREDITS_START, Selection
from workbench.files.atomic import write_atomically
from workbench.files.records import join_cells, records
from workbench.files.sheets import Sheet
from workbench.files.table import Table
from workbench.inflection.form import Form
from workbench.inflection.paradigm import Paradigm
from workbench.inflection.tags import labels
from workbench.language import Text, in_arabic, is_arabic, shown, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.rows import FIELDS

if TYPE_CHECKING:
    from openpyxl.worksheet._write_only import WriteOnlyWorksheet

#: A column that is generated for the reader's sake, and ignored on import.
_SHOWN_FORMS = "plural or imperfect"
#: Each column's heading. In English that is its own name.
HEADINGS: dict[str, Text] = {
    name.english: name
    for name in (
        *(tr("lemma"), tr("plural or imperfect"), tr("code"), tr("gloss"), tr("human"), tr("stems")),
        *(tr("transitivity"), tr("passive"), tr("imperative"), tr("pronouns"), tr("frequency")),
        *(tr("plural_frequency"), tr("passive_share"), tr("status"), tr("provenance"), tr("note"), tr("wb_root")),
        *(tr("wb_pattern"), tr("wb_loan"), tr("wb_base"), tr("wb_relation"), tr("wb_checked"), tr("wb_definition")),
        *(tr("wb_example"), tr("wb_guessed"), tr("wb_id")),
    )
}
_VALUES = (
    *(tr("yes"), tr("no"), tr("impersonal"), tr("intransitive"), tr("transitive"), tr("ditransitive")),
    *(tr("obsolete"), tr("unattested"), tr("model"), tr("user")),
)
#: The columns that hold one of a few words.
_CHOSEN = ("human", "transitivity", "passive", "imperative", "status", "wb_loan", "wb_relation", "wb_checked")
_WIDTHS = {"lemma": 18, _SHOWN_FORMS: 24, "code": 42, "gloss": 36, "wb_definition": 36, "wb_example": 36}
_SHOWN_TAGS = ("qiN", "mpiN", "fpiN", "aI3msN")


@cache
def _arabic_values() -> dict[str, str]:
    relations = {name: label.arabic for name, label in labels("relation").items()}
    return {value.english: value.arabic for value in _VALUES} | relations


def write_xlsx(selection: Selection, path: Path) -> list[Path]:
    """A sheet of entries and a sheet of credits, in the current language."""
    from openpyxl import Workbook
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    entries, credits = book.create_sheet(shown(tr("Entries"))), book.create_sheet(shown(tr("Credits")))
    entries.sheet_view.rightToLeft = credits.sheet_view.rightToLeft = is_arabic()
    extra = list(dict.fromkeys(column for entry in selection.entries for column in entry.extra))
    columns = ["lemma", _SHOWN_FORMS, *SHOWN_COLUMNS[1:]]
    entries.freeze_panes = "B2"
    for place, column in enumerate([*columns, *extra], 1):
        entries.column_dimensions[get_column_letter(place)].width = _WIDTHS.get(column, 14)
    entries.append(_cells(entries, [*(shown(HEADINGS[column]) for column in columns), *extra], bold=True))
    words = _arabic_values() if is_arabic() else {}
    for entry, paradigm in selection.paradigms():
        own = (_value(entry, column, words) for column in SHOWN_COLUMNS[1:])
        entries.append(_cells(entries, [entry.lemma, _forms(paradigm), *own, *map(entry.extra.get, extra)]))
    for line in selection.credits:
        credits.append([shown(line)])
    if is_arabic():
        credits.append([CREDITS_START])
    content = BytesIO()
    book.save(content)
    write_atomically(path, content.getvalue())
    return [path]


def _value(entry: Entry, column: str, words: dict[str, str]) -> object:
    value = getattr(entry, FIELDS[column])
    return words.get(value, value) if column in _CHOSEN else value


def _cells(sheet: "WriteOnlyWorksheet", values: Iterable[object], *, bold: bool = False) -> list[object]:
    """Every text is stored as text, never as a formula."""
    row: list[object] = []
    for value in values:
        if isinstance(value, str) and (bold or value.startswith(("=", "+", "-", "@", "#")) or not value.isprintable()):
            row.append(_text_cell(sheet, value, bold=bold))
        else:
            row.append(None if value == "" else value)
    return row


def _text_cell(sheet: "WriteOnlyWorksheet", text: str, *, bold: bool) -> object:
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Font

    cell = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub(" ", text))
    cell.data_type, cell.font, cell.quotePrefix = "s", Font(bold=bold), not bold
    return cell


def _is_shown(form: Form) -> bool:
    return form.tag in _SHOWN_TAGS and form.variant != "pro"


def _forms(paradigm: Paradigm) -> str:
    return "، ".join(form.text for form in paradigm.where(_is_shown))


def with_english_headings(sheet: Sheet) -> Sheet:
    """A sheet that was exported in Arabic, with its columns' own names. Any other is unchanged."""
    first, end, rest = sheet.text.partition("\n")
    if first.isascii() or not sheet.in_workbook:
        return sheet
    columns = {in_arabic(heading): column for column, heading in HEADINGS.items()}
    names = [columns.get(cell, cell) for cell in next(records([first], ",")).cells]
    return sheet._replace(text=join_cells(names) + end + rest) if {"lemma", "code"} <= set(names) else sheet


def as_stored(table: Table) -> Table:
    """A table without the column that only shows forms, and with the English of its Arabic values."""
    for row in table.rows:
        row.pop(_SHOWN_FORMS, None)
        for column in _CHOSEN:
            if not row.get(column, "").isascii():
                row[column] = next((en for en, ar in _arabic_values().items() if ar == row[column]), row[column])
    return table
