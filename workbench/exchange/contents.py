"""What an export holds of an entry, and what each format has no place for."""

from collections.abc import Sequence

from workbench.language import Message, joined, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.rows import COLUMNS, row_from_entry

_NAMES = {
    "is_term": tr("terms of several words"),
    "gloss": tr("glosses"),
    "prepositions": tr("prepositions"),
    "definition": tr("definitions"),
    "example": tr("examples"),
}
_MEANINGS = ("gloss", "prepositions", "definition", "example")
#: By the attributes of an entry. A format that is not here holds them all.
_LACKS = {
    "delaf": _MEANINGS,
    "hunspell": ("is_term", *_MEANINGS),
    "unimorph": ("is_term", *_MEANINGS),
    "lexc": ("is_term", *_MEANINGS),
    "paralex": ("is_term",),
}


#: What a correction has changed concerns only the workspace that holds it.
SHOWN_COLUMNS = tuple(column for column in COLUMNS if column != "wb_changed")


def cells(entry: Entry) -> dict[str, str]:
    """The filled cells of an entry's row, the user's own columns included."""
    return {column: value for column, value in row_from_entry(entry).items() if value and column != "wb_changed"}


def carried(entries: Sequence[Entry], format_name: str) -> Sequence[Entry]:
    """The entries that a format can hold."""
    return [entry for entry in entries if not entry.is_term] if "is_term" in _LACKS.get(format_name, ()) else entries


def left_out(entries: Sequence[Entry], format_name: str) -> Message | None:
    """A sentence on what some entries have that a format leaves out, if they have any."""
    lacking = [_NAMES[name] for name in _LACKS.get(format_name, ()) if any(getattr(e, name) for e in entries)]
    return tr("This format leaves out: {parts}.", parts=joined(lacking)) if lacking else None
