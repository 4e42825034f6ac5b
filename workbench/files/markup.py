"""The running text of Word, OpenDocument and HTML files: a paragraph or a table's row on each line."""

import re
import zipfile
from collections.abc import Iterable, Mapping
from functools import partial
from typing import NamedTuple

from lxml import etree

from workbench.errors import FileError
from workbench.files.packed import UNREADABLE, open_packed

_CHUNK = 1 << 16
_MOST_REPEATS = 64
_WHITE = re.compile("[ \t\r\n\f]+")
_PADDING = re.compile(" *([\t\n]) *")


class _Dialect(NamedTuple):
    """The elements that end a line, a cell or a word, that are not shown, and that alone hold text, if some do."""

    lines: str
    cells: str
    spaces: str
    hidden: str
    text: str = ""


_WORD = _Dialect("p br cr tr", "tc tab", "noBreakHyphen", "del moveFrom Fallback pPr rt", "t")
_OPEN_DOCUMENT = _Dialect(
    "p h line-break table-row",
    "table-cell covered-table-cell tab",
    "s",
    "automatic-styles font-face-decls tracked-changes annotation note-citation binary-data scripts",
)
_HTML = _Dialect(
    "p div br hr li dt dd tr h1 h2 h3 h4 h5 h6 pre blockquote section article header footer nav aside main "
    "figcaption caption address option",
    "td th",
    "img button",
    "title script style template noscript svg rt rp",
)
_WORD_PARTS = re.compile(r"word/(document\d*|footnotes|endnotes)\.xml")


class _Collector:
    """A target for lxml's parsers, which then build no tree."""

    def __init__(self, dialect: _Dialect) -> None:
        self._lines, self._cells, self._spaces, self._hidden, self._text = (set(names.split()) for names in dialect)
        self._pieces: list[str] = []
        self._open: list[str] = []
        self._hiding = self._in_cells = self._repeats = 0

    def start(self, tag: str, attributes: Mapping[str, str]) -> None:
        name = tag.rpartition("}")[2]
        self._open.append(name)
        if self._hiding or name in self._hidden:
            self._hiding += 1
        elif name in self._cells:
            self._in_cells += 1
            repeats = next((value for key, value in attributes.items() if key.endswith("columns-repeated")), "")
            self._repeats = min(int(repeats[:9]), _MOST_REPEATS) - 1 if repeats.isdecimal() else 0
        elif name in self._lines and self._pieces and self._pieces[-1][-1:] not in "\t\n":
            self._end_line()

    def end(self, _: str) -> None:
        name = self._open.pop()
        if self._hiding:
            self._hiding -= 1
        elif name in self._cells:
            self._in_cells -= 1
            self._pieces.append("\t" * (1 + self._repeats))
        elif name in self._spaces:
            self._pieces.append(" ")
        elif name in self._lines and self._pieces[-1:] != ["\n"]:
            self._end_line()

    def _end_line(self) -> None:
        self._pieces.append(" " if self._in_cells else "\n")

    def data(self, text: str) -> None:
        if not self._hiding and (not self._text or (self._open and self._open[-1] in self._text)):
            self._pieces.append(text if self._open[-1:] == ["pre"] else _WHITE.sub(" ", text))

    def close(self) -> str:
        lines = _PADDING.sub(r"\1", re.sub("  +", " ", "".join(self._pieces))).split("\n")
        return "".join(line.rstrip().lstrip(" ") + "\n" for line in lines if line.strip())


def html_text(page: str) -> str:
    """What a browser would show, without the title, scripts and styles."""
    parser = etree.HTMLParser(target=_Collector(_HTML), huge_tree=True)  # type: ignore[arg-type]
    return _fed(parser, (page[start : start + _CHUNK] for start in range(0, len(page), _CHUNK))) if page else ""


def office_text(content: bytes, name: str) -> str:
    """The body, tables and notes of a docx, odt or ods file, with tracked changes accepted."""
    archive = open_packed(content, name)
    names = archive.namelist()
    parts = sorted(filter(_WORD_PARTS.fullmatch, names))
    if not parts and "content.xml" not in names:
        kind = "an Excel workbook" if "xl/workbook.xml" in names else "a zip file"
        raise FileError(f"{name} is {kind}, not a text. Name a text, or a Word, ODT, HTML, RTF or PDF file.")
    try:
        return "".join(_part(archive, part, _WORD if parts else _OPEN_DOCUMENT) for part in parts or ["content.xml"])
    except UNREADABLE as error:
        raise FileError(f"{name} is damaged or protected by a password. Save it again, without one.") from error


def _part(archive: zipfile.ZipFile, part: str, dialect: _Dialect) -> str:
    parser = etree.XMLParser(target=_Collector(dialect), resolve_entities=False)  # type: ignore[arg-type]
    with archive.open(part) as file:
        return _fed(parser, iter(partial(file.read, _CHUNK), b""))


def _fed(parser: "etree.XMLParser | etree.HTMLParser", chunks: Iterable[str] | Iterable[bytes]) -> str:
    for chunk in chunks:
        parser.feed(chunk)
    return str(parser.close())
