"""What openpyxl passes over when it streams a workbook: merged cells, comments, and formulas without a value."""

import posixpath
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple
from zipfile import ZipFile

from lxml import etree
from openpyxl.utils.cell import coordinate_to_tuple

_MERGE = re.compile(rb'<(?:\w+:)?mergeCell ref="([A-Z]+\d+):([A-Z]+\d+)"')
#: A cell with a formula, and with no value or an empty one that is not text.
_UNCALCULATED = re.compile(
    rb'<c r="([A-Z]+\d+)"(?![^>]*t="str")[^>]*><f(?:[^>]*/>|[^>]*>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>'
)


class Cell(NamedTuple):
    name: str
    row: int
    column: int

    @classmethod
    def named(cls, name: str) -> "Cell":
        return cls(name, *coordinate_to_tuple(name))


@dataclass
class Details:
    """Those of one sheet."""

    merged: list[tuple[Cell, Cell]] = field(default_factory=list)
    comments: list[tuple[Cell, str]] = field(default_factory=list)
    formulas: list[Cell] = field(default_factory=list)

    def unmerged(self, rows: Iterable[Sequence[object]]) -> Iterator[Sequence[object]]:
        """The rows, with the value of a cell that is merged downwards in each row that has anything else."""
        starting = defaultdict(list)
        for first, last in self.merged:
            starting[first.row].append((first.column - 1, last.row))
        above: dict[int, tuple[int, object]] = {}
        for number, row in enumerate(rows, 1):
            if above and any(cell is not None for cell in row):
                above = {place: held for place, held in above.items() if held[0] >= number}
                row = [*row, *[None] * (max(above, default=0) + 1 - len(row))]
                row = [above[place][1] if place in above else cell for place, cell in enumerate(row)]
            above |= {place: (end, row[place]) for place, end in starting.get(number, ()) if place < len(row)}
            yield row


def sheet_details(archive: ZipFile) -> dict[str, Details]:
    """The details of each sheet, by its title."""
    found: dict[str, Details] = defaultdict(Details)
    parts = {name: part for name, _, part in _related(archive, "xl/workbook.xml")}
    for sheet in _parsed(archive, "xl/workbook.xml").iter("{*}sheet"):
        part = parts[next(str(value) for key, value in sheet.items() if str(key).endswith("}id"))]
        content, details = archive.read(part), found[sheet.get("name", "")]
        details.merged = [(Cell.named(a.decode()), Cell.named(b.decode())) for a, b in _MERGE.findall(content)]
        details.formulas = [Cell.named(name.decode()) for name in _UNCALCULATED.findall(content)]
        for _, kind, comments in _related(archive, part):
            if kind.endswith("/comments"):
                details.comments += _comments(_parsed(archive, comments))
    return found


def _comments(root: etree._Element) -> Iterator[tuple[Cell, str]]:
    for comment in root.iter("{*}comment"):
        text = "".join(run.text or "" for run in comment.iter("{*}t"))
        yield Cell.named(comment.get("ref", "")), " ".join(text.split())


def _parsed(archive: ZipFile, part: str) -> etree._Element:
    return etree.fromstring(archive.read(part), etree.XMLParser(resolve_entities=False))


def _related(archive: ZipFile, part: str) -> Iterator[tuple[str, str, str]]:
    """The id, kind and name of each part that one refers to."""
    folder, name = posixpath.split(part)
    if (relations := f"{folder}/_rels/{name}.rels") in archive.namelist():
        for relation in _parsed(archive, relations):
            target = posixpath.normpath(posixpath.join("/", folder, relation.get("Target", "")))
            yield relation.get("Id", ""), relation.get("Type", ""), target.lstrip("/")
