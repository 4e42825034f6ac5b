"""The one way in for text: finds a file's encoding, or says why it cannot."""

import codecs
import gzip
import io
import math
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, Any

from workbench.errors import FileError, cause
from workbench.files.documents import Tell, document_kind, extracted_text
from workbench.files.limits import LARGEST_FILE
from workbench.files.progress import say
from workbench.files.visual import mender
from workbench.language import tr

#: A path, or the content of an upload.
Source = Path | str | bytes

SAVE_AS_UTF8 = tr("Save it as UTF-8 (in Excel: “CSV UTF-8”).")
LOST_ARABIC = re.compile(r"\?{3,}")
LOST_ARABIC_CAUSE = tr(
    "its Arabic letters have become question marks, as happens when Excel saves plain “CSV” on a system whose "
    "language is not Arabic. They cannot be recovered from this file: go back to an earlier copy and save it as "
    "“CSV UTF-8”"
)

_BOMS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = {
    b"PK\x03\x04": tr("an Excel, Word or zip file"),
    b"%PDF": tr("a PDF file"),
    b"\xd0\xcf\x11\xe0": tr("an old Office file (doc, xls) or one with a password"),
}
_ARABIC = re.compile("[\u0621-\u064a]")
_ARABIC_RUN = re.compile("[\u0621-\u0652]{2,}")
#: A byte that is not text, or Arabic in UTF-8 that was read as Windows-1252 or Windows-1256 and saved again.
_DAMAGE = re.compile("[\0\udc80-\udcffØÙطظ](?:(?<![ØÙطظ])|[^\x00-\x7f](?:[ØÙطظ][^\x00-\x7f]){2})")
#: In the order of preference, where a file is too short to tell.
_CODE_PAGES = ("cp1256", "iso8859-6", "mac-arabic")
_LIKELY = re.compile(r"\bال[ء-ي]{2}|\b(?:في|من|على|إلى)\b")
_UNLIKELY = re.compile(
    r"[ء-ي][\xa0-\xaa\xac-\xba\xbc-\xff\[\\\]^_{|}\u0679-\u06d5]|[àâçèéêëîïô×\[\\\]^_][ء-ي]"
    r"|[ىة][ء-ي]|[ًٌٍ][ء-ئب-وي]|(?<![ء-ْ])[ً-ْىة]|[ً-ِْ]{2}"
)
_CHARSET = re.compile(rb"""charset\s*=\s*["']?([\w-]+)""", re.IGNORECASE)
_SINGLE_BYTE = re.compile(rb"(?:windows-125|iso-8859-)\d+", re.IGNORECASE)
_LATIN_RUN = re.compile("[À-ÿ]{4}")
_LINE = re.compile("[^\r\n]+")
_LINE_END = re.compile("\r\n?|\n")
_STRAY_BYTES = tr("the line has bytes that are not UTF-8 like the rest: text in another encoding was added. Retype it")
_GARBLED = tr("the Arabic is garbled: a UTF-8 file was opened in another encoding and saved. Go back to the original")
_SAMPLE = 1 << 20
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
        with io.BufferedReader(_raw(source), _SAMPLE) as file:  # type: ignore[type-var]
            yield io.BufferedReader(gzip.GzipFile(fileobj=file), _SAMPLE) if file.peek(2)[:2] == b"\x1f\x8b" else file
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
        return mended(_checked(_decoded(content, name), name), name, tell)
    from workbench.files.markup import CELL_BREAK

    return mended(_document(kind, content, name, tell).replace(CELL_BREAK, within_cell), name, tell)


def mended(text: str, name: str, tell: Tell = say) -> str:
    """A text with its lines turned round, if a PDF has reversed them."""
    mend = mender(text, name, tell)
    return text if mend is str else _LINE.sub(lambda line: mend(line[0]), text)


def _document(kind: str, content: bytes, name: str, tell: Tell) -> str:
    if kind in ("PDF", "RTF"):
        return extracted_text(kind, content, name, tell)
    from workbench.files.markup import html_text, office_text

    if kind == "office":
        return office_text(content, name)
    declared = _CHARSET.search(content, 0, 4096)
    with suppress(LookupError, UnicodeError):
        # A page that is valid UTF-8 is that, whatever it says; and Arabic pages often claim Latin-1.
        if (
            declared
            and _SINGLE_BYTE.fullmatch(declared[1])
            and not _ARABIC_RUN.search(content.decode("utf-8", "ignore"))
        ):
            page = content.decode(declared[1].decode())
            if not _LATIN_RUN.search(page):
                return html_text(page)
    return html_text(_checked(_decoded(content, name), name))


def decode(source: Source) -> str:
    """Plain text, for a reader that can skip the lines that ``damaged_lines`` names. No byte is lost."""
    return _decoded(read_bytes(source), name_of(source))


def _decoded(content: bytes, name: str) -> str:
    encoding = _encoding(content, name, whole=True)
    try:
        return content.decode(encoding, "surrogateescape" if encoding.startswith("utf-8") else "strict")
    except UnicodeDecodeError as error:
        raise _undecodable(
            name, encoding, content[: error.start].decode(encoding, "replace").count("\n") + 1
        ) from error


def damaged_lines(text: str) -> Iterator[tuple[int, str]]:
    """The number of each line with bytes that are no text, or with garbled Arabic, and what happened to it."""
    number, counted = 1, 0
    for match in _DAMAGE.finditer(text):
        if len(match[0]) == 1 or _was_utf8(match):
            number += len(_LINE_END.findall(text, counted, match.start()))
            counted = match.start()
            yield number, _STRAY_BYTES if len(match[0]) == 1 else _GARBLED


def stream_lines(source: Source | IO[bytes], tell: Tell = say) -> Iterator[str]:
    """The lines of a document, or a plain text of any size, with their ends. A very long one comes in pieces."""
    name = _name_of_any(source)
    with _opened(source) as file:
        sample = file.peek(_SAMPLE)
        if document_kind(sample, name):
            yield from io.StringIO(read_text(_whole(file, name), name, tell), newline="")
            return
        encoding = _encoding(sample, name, whole=len(sample) < _SAMPLE // 2 and isinstance(source, Source))
        start = _checked(sample.decode(encoding, "ignore"), name)
        if not _ARABIC.search(start) and len(LOST_ARABIC.findall(start)) > len(start.split()) / 3:
            raise FileError(tr("Cannot read {name}: {why}.", name=name, why=LOST_ARABIC_CAUSE))
        lines, mend = _lines(io.TextIOWrapper(file, encoding, newline=""), name), mender(start, name, tell)
        yield from lines if mend is str else map(mend, lines)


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
        raise _undecodable(name, text.encoding, number) from error
    if rest:
        yield rest


def _encoding(sample: bytes, name: str, *, whole: bool) -> str:
    for mark, encoding in _BOMS:
        if sample.startswith(mark):
            return encoding
    for mark, kind in _NOT_TEXT.items():
        if sample.startswith(mark):
            raise FileError(tr("{name} is {kind}, not plain text.", name=name, kind=kind) + " " + SAVE_AS_UTF8)
    # In UTF-16 every second byte of Latin or Arabic text is 0 or 6.
    for encoding, high in ("utf-16-le", sample[1:4000:2]), ("utf-16-be", sample[0:4000:2]):
        if high and high.count(0) + high.count(6) > 0.7 * len(high):
            return encoding
    if sample.count(0, 0, 4000) > 3:
        raise FileError(tr("{name} is not plain text: it holds zero bytes.", name=name) + " " + SAVE_AS_UTF8)
    return _utf8_or_code_page(sample, name, whole=whole)


def _utf8_or_code_page(sample: bytes, name: str, *, whole: bool) -> str:
    try:
        codecs.getincrementaldecoder("utf-8")().decode(sample, final=whole)
    except UnicodeDecodeError:
        as_utf8 = sample[:_SAMPLE].decode("utf-8", "replace")
        mostly_utf8 = _ARABIC_RUN.search(as_utf8) and len(_ARABIC.findall(as_utf8)) > as_utf8.count("\ufffd") / 10
        if not mostly_utf8:
            if _ARABIC_RUN.search(sample[:_SAMPLE].decode("cp1256")) or LOST_ARABIC.search(as_utf8):
                return max(_CODE_PAGES, key=lambda page: _plausibility(sample[:_SAMPLE].decode(page, "replace")))
            raise FileError(
                tr("{name} is neither Unicode nor in an Arabic code page.", name=name) + " " + SAVE_AS_UTF8
            ) from None
    return "utf-8"


def _plausibility(text: str) -> float:
    """The code pages agree up to ض. After it, a wrong one puts marks, symbols and final letters inside words."""
    return -math.inf if "\ufffd" in text else len(_LIKELY.findall(text)) - 2 * len(_UNLIKELY.findall(text))


def _checked(text: str, name: str) -> str:
    for line, why in damaged_lines(text):
        raise FileError(name + f":{line}: " + why + ".")
    return text


def _was_utf8(match: re.Match[str]) -> bool:
    for encoding in "cp1256", "cp1252", "latin-1":
        with suppress(UnicodeError):
            return bool(_ARABIC_RUN.fullmatch(match[0].encode(encoding).decode()))
    return False


def _undecodable(name: str, encoding: str, line: int) -> FileError:
    why = tr(
        "the file is {encoding}, but something on this line or soon after is not: it is cut short, or text in another "
        "encoding was added to it.",
        encoding=encoding.removesuffix("-sig").upper(),
    )
    return FileError(name + f":{line}: " + why + " " + SAVE_AS_UTF8)
