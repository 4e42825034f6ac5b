"""Turns additions, corrections and removals of entries into the rows that leave and enter the user's file."""

import uuid
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from workbench.errors import WorkbenchError
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import tr
from workbench.lexicon.corrections import is_from_stock, with_record
from workbench.lexicon.entry import Entry, guid_of
from workbench.lexicon.index import EntryIndex, Key
from workbench.lexicon.overlay import Overlay, with_guid
from workbench.lexicon.own import Change, OwnFiles
from workbench.lexicon.rows import NUMBERS, REMOVED, validated, with_plain_fields
from workbench.lexicon.step import Work


@dataclass
class Changes:
    """The lexicon as it is while its lock is held."""

    _new_rows_file: Path
    _files: OwnFiles
    _overlay: Overlay
    _stock: EntryIndex
    _taxonomy: Taxonomy

    def addition(self, entry: Entry) -> Entry:
        """A copy of another entry does not share its guid, and nor does one with the key that another has left."""
        entry, held = self._prepared(entry), (self._overlay.index().by_id, self._stock.by_id)
        holder = held[0].get(entry.guid) or held[1].get(entry.guid)
        if holder and holder.key != entry.key:
            return replace(entry, id=str(uuid.uuid4()))
        return entry

    def correction(self, old: Entry, new: Entry) -> Entry:
        """Frequencies that merely came with the old entry stay the stock's business, and so does "unattested"."""
        own = self._overlay.entries.get(old.key)
        lent: dict[str, Any] = {
            name: getattr(own, name, None) for name in NUMBERS if getattr(new, name) == getattr(old, name)
        }
        if own is None and old.status == new.status == "unattested":
            lent["status"] = ""
        row = self._prepared(replace(new, **lent))
        guid = row.id if row.id not in ("", old.id) else old.guid
        row.id = "" if guid == guid_of(row.key) else guid
        stock = self._stock
        shipped = stock.by_key.get(row.key) or with_guid(guid, stock.by_lemma.get(row.lemma, ()))
        return with_record(row, shipped) if shipped and is_from_stock(row) else row

    def _prepared(self, entry: Entry) -> Entry:
        if entry.status == REMOVED:
            raise WorkbenchError(tr("To remove an entry, call remove()."))
        return validated(replace(with_plain_fields(entry), changed=""), self._taxonomy)

    def work(self, old: list[Entry], new: list[Entry]) -> Work:
        """The rows that leave and enter the user's file when some entries give way to others."""
        rows, overlay, stock = self._files.rows, self._overlay, self._stock.by_key
        old_keys = {entry.key for entry in old}
        self._refuse_stale(old)
        into: dict[Key, Entry] = {}
        for entry in new:
            exists = entry.key in (overlay.entries if overlay.covers(entry.key) else stock)
            if entry.key in into or (exists and entry.key not in old_keys):
                raise WorkbenchError(
                    tr(
                        "{lemma} {code} is already in the lexicon. Edit that entry instead.",
                        lemma=entry.lemma,
                        code=entry.code,
                    )
                )
            into[entry.key] = entry
        for entry in old:
            if entry.key in stock or self._files.is_repeated(entry.key):
                into.setdefault(entry.key, Entry(*entry.key, status=REMOVED))
        row_keys = {overlay.row_keys.get(key, key) for key in old_keys} | into.keys()
        out = [rows[key] for key in row_keys if key in rows]
        paths = {entry.file for entry in out if entry.file} or {self._new_rows_file}
        if len(paths) > 1:
            names = " and ".join(sorted(path.name for path in paths))
            raise WorkbenchError(
                tr("This change concerns rows of {names}. Make it for one file at a time.", names=names)
            )
        return Work(Change(paths.pop(), out, list(into.values())), old, new)

    def _refuse_stale(self, entries: list[Entry]) -> None:
        overlay, stock = self._overlay, self._stock.by_key
        for entry in entries:
            if overlay.covers(entry.key):
                current = [overlay.entries.get(entry.key), overlay.index().by_key.get(entry.key)]
            else:
                current = [stock.get(entry.key)]
            if entry not in current:
                raise WorkbenchError(
                    tr(
                        "{lemma} was changed or removed meanwhile. Look it up again; nothing was changed.",
                        lemma=entry.lemma,
                    )
                )
