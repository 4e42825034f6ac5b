"""The running text of Word, OpenDocument, EPUB and HTML files: a paragraph or a table's row on each line."""

import posixpath
import re
import zipfile
from collections.abc import Iterator, Mapping
from functools import partial
from typing import NamedTuple
from urllib.parse import unquote

from lxml import etree

from workbench.errors import FileError
from workbench.files.zip_files import UNREADABLE, open_packed
from workbench.language import tr

#: Stands between two paragraphs of one cell.
CELL_BREAK = "\u2029"

_CHUNK = 1 << 16
#: A page is parsed in pieces of about this size, and anew once so many of its tags are left open.
_PIECE = re.compile(r".{1,4096}[^<]*", re.DOTALL)
_DEEPEST = 500
_CELL_BREAKS = re.compile(f" ?{CELL_BREAK}[ {CELL_BREAK}]*")
_IDLE_BREAK = re.compile(f"(?<![^\t\n]){CELL_BREAK}|{CELL_BREAK}(?![^\t\n])")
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
_EPUB_START = "META-INF/container.xml"
#: In XHTML these close themselves, while a parser of HTML would hide all that follows.
_EMPTY_HIDDEN = re.compile(r"<(?:title|script|style)\b[^<>]*/>")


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
        self._pieces.append(CELL_BREAK if self._in_cells else "\n")

    def data(self, text: str) -> None:
        if not self._hiding and (not self._text or (self._open and self._open[-1] in self._text)):
            self._pieces.append(text if self._open[-1:] == ["pre"] else _WHITE.sub(" ", text))

    @property
    def depth(self) -> int:
        return len(self._open)

    def close(self) -> str:
        text = _CELL_BREAKS.sub(CELL_BREAK, re.sub("  +", " ", "".join(self._pieces)))
        lines = _PADDING.sub(r"\1", _IDLE_BREAK.sub("", text)).split("\n")
        return "".join(line.rstrip().lstrip(" ") + "\n" for line in lines if line.strip())


def html_text(page: str) -> str:
    """What a browser would show, without the title, scripts and styles."""
    texts, pieces = [], (match[0] for match in _PIECE.finditer(page))
    for first in pieces:
        collector = _Collector(_HTML)
        parser = etree.HTMLParser(target=collector, huge_tree=True)  # type: ignore[arg-type]
        parser.feed(first)
        # The parser searches all open tags at each new one.
        while collector.depth < _DEEPEST and (piece := next(pieces, "")):
            parser.feed(piece)
        texts.append(str(parser.close()))
    return "".join(texts)


def office_text(content: bytes, name: str) -> str:
    """The body, tables and notes of a docx, odt or ods file, with tracked changes accepted; or an EPUB's chapters."""
    archive = open_packed(content, name)
    names = archive.namelist()
    parts = sorted(filter(_WORD_PARTS.fullmatch, names))
    if not parts and "content.xml" not in names and _EPUB_START not in names:
        kind = tr("an Excel workbook") if "xl/workbook.xml" in names else tr("a zip file")
        raise FileError(
            tr(
                "{name} is {kind}, not a text. Name a text, or a Word, ODT, EPUB, HTML, RTF or PDF file.",
                name=name,
                kind=kind,
            )
        )
    try:
        if _EPUB_START in names:
            return "".join(map(html_text, _chapters(archive)))
        return "".join(_part(archive, part, _WORD if parts else _OPEN_DOCUMENT) for part in parts or ["content.xml"])
    except (*UNREADABLE, UnicodeError) as error:
        raise FileError(
            tr("{name} is damaged or protected by a password. Save it again, without one.", name=name)
        ) from error


def _chapters(book: zipfile.ZipFile) -> Iterator[str]:
    """The pages of an EPUB in their order of reading, each once."""
    parser = etree.XMLParser(resolve_entities=False)
    [start, *_] = etree.fromstring(book.read(_EPUB_START), parser).findall(".//{*}rootfile") or [etree.Element("none")]
    path = start.get("full-path", "")
    package = etree.fromstring(book.read(path), parser)
    files = {item.get("id"): item.get("href", "") for item in package.iter("{*}item")}
    for file in dict.fromkeys(files[item.get("idref")] for item in package.iter("{*}itemref")):
        page = book.read(posixpath.normpath(posixpath.join(posixpath.dirname(path), unquote(file))))
        text = page.decode("utf-16" if page.startswith((b"\xff\xfe", b"\xfe\xff")) else "utf-8-sig")
        yield _EMPTY_HIDDEN.sub("", text)


def _part(archive: zipfile.ZipFile, part: str, dialect: _Dialect) -> str:
    parser = etree.XMLParser(target=_Collector(dialect), resolve_entities=False)  # type: ignore[arg-type]
    with archive.open(part) as file:
        for chunk in iter(partial(file.read, _CHUNK), b""):
            parser.feed(chunk)
    return str(parser.close())
