"""The cells of an entry that an export shows."""

from workbench.lexicon.entry import Entry
from workbench.lexicon.rows import COLUMNS, row_from_entry

#: What a correction has changed concerns only the workspace that holds it.
SHOWN_COLUMNS = tuple(column for column in COLUMNS if column != "wb_changed")


def cells(entry: Entry) -> dict[str, str]:
    """Those that are filled, the user's own columns included."""
    return {column: value for column, value in row_from_entry(entry).items() if value and column != "wb_changed"}
