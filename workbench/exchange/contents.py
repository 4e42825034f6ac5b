"""What each format has no place for, so that an export can say what it leaves out."""

from collections.abc import Sequence

from workbench.language import Message, joined, tr
from workbench.lexicon.entry import Entry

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


def carried(entries: Sequence[Entry], format_name: str) -> Sequence[Entry]:
    """The entries that a format can hold."""
    return [entry for entry in entries if not entry.is_term] if "is_term" in _LACKS.get(format_name, ()) else entries


def left_out(entries: Sequence[Entry], format_name: str) -> Message | None:
    """A sentence on what some entries have that a format leaves out, if they have any."""
    lacking = [_NAMES[name] for name in _LACKS.get(format_name, ()) if any(getattr(e, name) for e in entries)]
    return tr("This format leaves out: {parts}.", parts=joined(lacking)) if lacking else None
