"""An Excel workbook of entries, which ``workbench import`` reads back."""

from collections.abc import Iterable
from io import BytesIO
from pathlib import Path

from openpyxl import Workbook
from openpyxl.cell import Cell, WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from workbench.exchange.selection import Selection
from workbench.files.atomic import write_atomically
from workbench.inflection.paradigm import Paradigm
from workbench.lexicon.rows import COLUMNS, FIELDS

#: A column that is generated for the reader's sake, and ignored on import.
SHOWN_FORMS = "plural or imperfect"

_WIDTHS = {"lemma": 18, SHOWN_FORMS: 24, "code": 42, "gloss": 36}
_SHOWN_TAGS = ("qiN", "mpiN", "fpiN", "aI3msN")


def write_xlsx(selection: Selection, path: Path) -> list[Path]:
    """A sheet of entries and a sheet of credits. Every text is stored as text, never as a formula."""
    book = Workbook(write_only=True)
    entries, credits = book.create_sheet("Entries"), book.create_sheet("Credits")

    def cells(values: Iterable[object], *, bold: bool = False) -> list[object]:
        row: list[object] = []
        for value in values:
            if isinstance(value, str) and (
                bold or value.startswith(("=", "+", "-", "@", "#")) or not value.isprintable()
            ):
                cell: Cell = WriteOnlyCell(entries, ILLEGAL_CHARACTERS_RE.sub(" ", value))
                cell.data_type, cell.font = "s", Font(bold=bold)
                cell.quotePrefix = not bold
                row.append(cell)
            else:
                row.append(None if value == "" else value)
        return row

    extra = list(dict.fromkeys(column for entry in selection.entries for column in entry.extra))
    columns = ["lemma", SHOWN_FORMS, *COLUMNS[1:], *extra]
    entries.freeze_panes = "B2"
    for place, column in enumerate(columns, 1):
        entries.column_dimensions[get_column_letter(place)].width = _WIDTHS.get(column, 14)
    entries.append(cells(columns, bold=True))
    for entry, paradigm in selection.paradigms():
        own = [getattr(entry, FIELDS[column]) for column in COLUMNS[1:]]
        entries.append(cells([entry.lemma, _shown(paradigm), *own, *(entry.extra.get(column) for column in extra)]))
    for line in selection.credits:
        credits.append([line])
    content = BytesIO()
    book.save(content)
    write_atomically(path, content.getvalue())
    return [path]


def _is_shown(form: tuple[str, str, str]) -> bool:
    return form[1] in _SHOWN_TAGS and form[2] != "pro"


def _shown(paradigm: Paradigm) -> str:
    return "، ".join(form.text for form in paradigm.where(_is_shown))
