"""The one way in for text: a plain file or a document, whole or line by line."""

import gzip
import io
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from workbench.errors import FileError, cause
from workbench.files.charsets import (
    ARABIC_LETTER,
    LOST_ARABIC,
    LOST_ARABIC_CAUSE,
    SAMPLE,
    decoded,
    decoded_page,
    encoding_of,
    undamaged,
    undecodable,
)
from workbench.files.documents import Tell, document_kind, extracted_text
from workbench.files.limits import LARGEST_FILE
from workbench.files.progress import say
from workbench.files.visual_order import mender
from workbench.language import tr

#: A path, or the content of an upload.
Source = Path | str | bytes


_LINE = re.compile("[^\r\n]+")
_PIECE = 1 << 20


def name_of(source: Source) -> str:
    """How messages refer to a source."""
    return tr("the upload") if isinstance(source, bytes) else str(source)


def _name_of_any(source: Source | IO[bytes]) -> str:
    if isinstance(source, Source):
        return name_of(source)
    name = getattr(source, "name", None)
    return name if isinstance(name, str) and name != "<stdin>" else tr("the input")


def _raw(source: Source | IO[bytes]) -> IO[bytes]:
    if isinstance(source, bytes):
        return io.BytesIO(source)
    return Path(source).open("rb") if isinstance(source, Path | str) else source


@contextmanager
def _opened(source: Source | IO[bytes]) -> "Iterator[io.BufferedReader[Any]]":
    """The bytes of a source, unzipped if it is gzip."""
    name = _name_of_any(source)
    try:
        with io.BufferedReader(_raw(source), SAMPLE) as file:  # type: ignore[type-var]
            yield io.BufferedReader(gzip.GzipFile(fileobj=file), SAMPLE) if file.peek(2)[:2] == b"\x1f\x8b" else file
    except (EOFError, zlib.error, gzip.BadGzipFile) as error:
        raise FileError(tr("Cannot read {name}: it is a damaged or incomplete gzip file.", name=name)) from error
    except OSError as error:
        raise FileError(tr("Cannot read {name}: {why}.", name=name, why=cause(error))) from error


def read_bytes(source: Source) -> bytes:
    """The whole content of a source."""
    with _opened(source) as file:
        return _whole(file, name_of(source))


def _whole(file: IO[bytes], name: str) -> bytes:
    content = file.read(LARGEST_FILE + 1)
    if len(content) > LARGEST_FILE:
        raise FileError(
            tr(
                "{name} is larger than {size} MB, the most that is read at once. Split it.",
                name=name,
                size=LARGEST_FILE >> 20,
            )
        )
    return content


def read_text(source: Source, name: str = "", tell: Tell = say, *, within_cell: str = " ") -> str:
    """The text of a plain file or a document, with its line ends as they are. Doubts about it go to ``tell``.

    ``within_cell`` joins the paragraphs of one cell of a table.
    """
    content, name = read_bytes(source), name or name_of(source)
    kind = document_kind(content, name)
    if not kind:
        return mended(undamaged(decoded(content, name), name), name, tell)
    from workbench.files.markup import CELL_BREAK

    return mended(_document(kind, content, name, tell).replace(CELL_BREAK, within_cell), name, tell)


def mended(text: str, name: str, tell: Tell = say) -> str:
    """A text with its lines turned round, if a PDF has reversed them."""
    mend = mender(text, name, tell)
    return _LINE.sub(lambda line: mend(line[0]), text) if mend else text


def _document(kind: str, content: bytes, name: str, tell: Tell) -> str:
    if kind in ("PDF", "RTF"):
        return extracted_text(kind, content, name, tell)
    from workbench.files.markup import html_text, office_text

    if kind == "office":
        return office_text(content, name)
    return html_text(decoded_page(content, name))


def decode(source: Source) -> str:
    """Plain text, for a reader that can skip the lines that ``damaged_lines`` names. No byte is lost."""
    return decoded(read_bytes(source), name_of(source))


def stream_lines(source: Source | IO[bytes], tell: Tell = say) -> Iterator[str]:
    """The lines of a document, or a plain text of any size, with their ends. A very long one comes in pieces."""
    name = _name_of_any(source)
    with _opened(source) as file:
        sample = file.peek(SAMPLE)
        if document_kind(sample, name):
            yield from io.StringIO(read_text(_whole(file, name), name, tell), newline="")
            return
        encoding = encoding_of(sample, name, whole=len(sample) < SAMPLE // 2 and isinstance(source, Source))
        start = undamaged(sample.decode(encoding, "ignore"), name)
        if not ARABIC_LETTER.search(start) and len(LOST_ARABIC.findall(start)) > len(start.split()) / 3:
            raise FileError(tr("Cannot read {name}: {why}.", name=name, why=LOST_ARABIC_CAUSE))
        lines, mend = _lines(io.TextIOWrapper(file, encoding, newline=""), name), mender(start, name, tell)
        yield from map(mend, lines) if mend else lines


def _lines(text: "io.TextIOWrapper[Any]", name: str) -> Iterator[str]:
    rest, number = "", 1
    try:
        while piece := text.readline(_PIECE):
            line, rest = rest + piece, ""
            if len(piece) == _PIECE and " " in piece:
                line, space, rest = line.rpartition(" ")
                line += space
            yield line
            number += 1
    except UnicodeDecodeError as error:
        raise undecodable(name, text.encoding, number) from error
    if rest:
        yield rest
