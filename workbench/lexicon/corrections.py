"""A correction changes what the user changed, and no more.

Her row holds the whole entry, so that it can be read alone. Its ``wb_changed`` cell names the fields that she changed,
and ends in a checksum of the others. While the checksum holds, those others follow the shipped entry through upgrades.
If she has edited one of them in the file, the whole row is hers.
"""

import uuid
import zlib
from contextlib import suppress
from dataclasses import replace
from typing import Any

from workbench.lexicon.entry import Entry
from workbench.lexicon.rows import REMOVED
from workbench.lexicon.sources import SOURCES, source_names

#: The fields that may follow the shipped entry. Those of one group make sense only together.
_GROUPS = (
    ("code", "stems"),
    ("gloss",),
    ("definition",),
    ("example",),
    ("human",),
    ("transitivity", "passive", "imperative", "pronouns"),
    ("root", "pattern", "loan"),
    ("base", "relation"),
    ("note",),
)
#: What earlier releases had no column for.
_NEWER = ("definition", "example")


def is_from_stock(row: Entry) -> bool:
    """Whether a row of the user's corrects or removes an entry that came with the product, rather than adding one."""
    return row.status == REMOVED or source_names(row.provenance)[0] in SOURCES


def has_foreign_guid(entry: Entry) -> bool:
    """Whether an entry's guid does not follow from any lemma and code, as one from FieldWorks does not."""
    with suppress(ValueError):
        return bool(entry.id) and uuid.UUID(entry.id).version != 5
    return True


def with_record(row: Entry, shipped: Entry) -> Entry:
    """A correction of a shipped entry, with the record of what it changes."""
    fields = [name for group in _GROUPS for name in group if getattr(row, name) != getattr(shipped, name)]
    return replace(row, changed=" ".join([*fields, _checksum(row, fields)]))


def followed(row: Entry, shipped: Entry) -> Entry:
    """A correction as it reads over today's shipped entry."""
    *changed, checksum = row.changed.split() or [""]
    if not row.changed:
        # Earlier releases kept no record. A row under a former code shows at least that she left the code alone.
        names = [name for name in _NEWER if not getattr(row, name)]
        names += _GROUPS[0] if row.code != shipped.code and not row.id else ()
    elif checksum != _checksum(row, changed) or (not changed and row.checked == "user"):
        names = []  # edited in the file, or vouched for just as it was
    else:
        names = [name for group in _GROUPS if not set(group) & set(changed) for name in group]
    values: dict[str, Any] = {name: getattr(shipped, name) for name in names}
    entry = replace(row, changed="", **values)
    if entry.key == shipped.key and not has_foreign_guid(row):
        entry.id = shipped.id
    return entry


def _checksum(row: Entry, changed: list[str]) -> str:
    others = [getattr(row, name) for group in _GROUPS for name in group if name not in changed]
    return f"#{zlib.crc32(chr(0).join([row.lemma, *others]).encode(errors='replace')):08x}"
