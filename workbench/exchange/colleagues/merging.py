"""Merges two versions of a table row by row, where git would merge them line by line."""

from collections import Counter
from collections.abc import Callable, Collection, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from workbench.files.records import Record, join_cells
from workbench.files.table import Table, parse_table
from workbench.inflection.taxonomy import shipped_taxonomy

#: The filled cells of a row. A line that is no row has its text under a blank name.
Content = frozenset[tuple[str, str]]
#: What a row is known by, and how many rows before it are known by the same.
Identity = tuple[object, int]

#: The columns that identify a row, by the name of its file's folder.
_KEYS = {
    "lexicon": ("lemma", "code"),
    "review": ("lemma", "other", "code"),
    "usage": ("lemma", "pos"),
    "readings": ("sentence", "place"),
}


class _Version(NamedTuple):
    content: Content
    record: Record


class Merged(NamedTuple):
    """``conflicts`` counts the rows that both sides changed. Each stands in the text twice, between git's markers."""

    text: str
    conflicts: int


def key_columns(path: Path) -> Sequence[str]:
    """The columns that identify a row of a workspace's file. With none, a row is known by all its cells."""
    if path.parent.name != "classes":
        return _KEYS.get(path.parent.name, ())
    taxonomy = shipped_taxonomy()
    taxonomy.check()  # reads the tables
    return taxonomy.key_of(path.stem)


def merge_with_base(base: str, ours: str, theirs: str, path: Path) -> Merged:
    """Merge two texts that were both made from a third. Raises FileError if one of them is no table."""
    key = key_columns(path)
    old = {identity: row.content for identity, row in _versions(_table(base, path, key), key).items()}
    return _merge(ours, theirs, path, lambda identity, content: old.get(identity) == content)


def merge_without_base(ours: str, theirs: str, path: Path, outdated: Collection[Content]) -> Merged:
    """The same where the third is lost. A row that only one has is kept, unless it is known to be ``outdated``."""
    return _merge(ours, theirs, path, lambda _, content: None if content is None else content in outdated)


def _merge(ours: str, theirs: str, path: Path, is_old: Callable[[Identity, Content | None], bool | None]) -> Merged:
    """``is_old`` says whether a side has left a row, or its absence, as it was; None if that is not known."""
    key = key_columns(path)
    our_table, their_table = _table(ours, path, key), _table(theirs, path, key)
    if not our_table.records:
        our_table = Table(
            their_table.columns, records=[Record(1, join_cells(their_table.columns), their_table.columns)]
        )
    added = [column for column in their_table.columns if column not in our_table.columns]
    mine, other = _versions(our_table, key), _versions(their_table, key)

    def our_line(row: _Version | None) -> list[str]:
        return [our_table.widened(row.record, added)] if row else []

    def their_line(row: _Version | None) -> list[str]:
        cells = dict(row.content) if row else {}
        if "" in cells or not cells:
            return list(cells.values())
        return [join_cells((cells.get(column, "") for column in (*our_table.columns, *added)), our_table.delimiter)]

    lines = [our_table.widened(record, added) for record in our_table.records if record.line <= our_table.header_line]
    conflicts = 0
    for identity in _interleaved(list(mine), list(other)):
        one, two = mine.get(identity), other.get(identity)
        side = _side(one and one.content, two and two.content, partial(is_old, identity))
        if side == "both":
            conflicts += 1
            lines += ["<<<<<<< yours", *our_line(one), "=======", *their_line(two), ">>>>>>> theirs"]
        else:
            lines += our_line(one) if side == "ours" else their_line(two)
    return Merged(our_table.line_end.join([*lines, ""]), conflicts)


def _side(ours: Content | None, theirs: Content | None, is_old: Callable[[Content | None], bool | None]) -> str:
    """Whose version of a row counts: "ours", "theirs", or "both" for a conflict."""
    ours_is_old, theirs_is_old = is_old(ours), is_old(theirs)
    if ours == theirs or (theirs_is_old and not ours_is_old):
        return "ours"
    if ours_is_old and not theirs_is_old:
        return "theirs"
    if ours_is_old is None or theirs_is_old is None:
        return "ours" if ours else "theirs"
    return "both"


def _table(text: str, path: Path, key: Sequence[str]) -> Table:
    return parse_table(text, path, key[:2]) if text.strip() else Table([])


def _versions(table: Table, key: Sequence[str]) -> dict[Identity, _Version]:
    rows, seen, found = {row.line: row for row in table.rows}, Counter[object](), dict[Identity, _Version]()
    for record in table.records:
        if record.line > table.header_line and (record.fault or any(record.cells)):
            row = rows.get(record.line)
            content = frozenset(cell for cell in row.items() if cell[1]) if row else frozenset([("", record.text)])
            name = tuple(row.get(column, "") for column in key) if row and key else content
            found[name, seen[name]] = _Version(content, record)
            seen[name] += 1
    return found


def _interleaved(ours: list[Identity], theirs: list[Identity]) -> list[Identity]:
    """Our rows in their order, and each row that only they have after the one that it follows there."""
    following: dict[Identity | None, list[Identity]] = {}
    shared, last = set(ours), None
    for identity in theirs:
        if identity in shared:
            last = identity
        else:
            following.setdefault(last, []).append(identity)
    return [*following.get(None, ()), *(row for one in ours for row in (one, *following.get(one, ())))]
