"""Reads a table that may be an xlsx workbook rather than text."""

import zipfile
from io import BytesIO

from workbench.errors import FileError
from workbench.files.records import join_cells
from workbench.files.text import Source, name_of, read_bytes, read_text


def read_sheet(source: Source) -> str:
    """The text of a file; for a workbook, its first sheet as CSV."""
    content = read_bytes(source)
    if not content.startswith(b"PK\x03\x04"):
        return read_text(source)
    from openpyxl import load_workbook

    try:
        sheet = load_workbook(BytesIO(content), read_only=True, data_only=True).worksheets[0]
        rows = sheet.iter_rows(values_only=True)
        return "\n".join(join_cells("" if cell is None else str(cell) for cell in row) for row in rows)
    except (zipfile.BadZipFile, LookupError, OSError, SyntaxError, ValueError) as error:
        raise FileError(f"{name_of(source)} is not a readable xlsx workbook. Save it again, or as CSV.") from error
