"""Finds the encoding of a file's bytes, and the lines that an earlier mistake about it has damaged."""

import codecs
import math
import re
from collections.abc import Iterator
from contextlib import suppress

from workbench.errors import FileError
from workbench.files.zip_files import ZIP
from workbench.language import tr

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
    ZIP: tr("an Excel, Word or zip file"),
    b"%PDF": tr("a PDF file"),
    b"\xd0\xcf\x11\xe0": tr("an old Office file (doc, xls) or one with a password"),
}
ARABIC_LETTER = re.compile("[\u0621-\u064a]")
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
_LINE_END = re.compile("\r\n?|\n")
_STRAY_BYTES = tr("the line has bytes that are not UTF-8 like the rest: text in another encoding was added. Retype it")
_GARBLED = tr("the Arabic is garbled: a UTF-8 file was opened in another encoding and saved. Go back to the original")
#: The encoding is judged by so many bytes.
SAMPLE = 1 << 20


def decoded(content: bytes, name: str) -> str:
    """Plain text. A byte that is not UTF-8 like the rest is kept, for ``damaged_lines`` to find."""
    encoding = encoding_of(content, name, whole=True)
    try:
        return content.decode(encoding, "surrogateescape" if encoding.startswith("utf-8") else "strict")
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(encoding, "replace").count("\n") + 1
        raise undecodable(name, encoding, line) from error


def damaged_lines(text: str) -> Iterator[tuple[int, str]]:
    """The number of each line with bytes that are no text, or with garbled Arabic, and what happened to it."""
    number, counted = 1, 0
    for match in _DAMAGE.finditer(text):
        if len(match[0]) == 1 or _was_utf8(match):
            number += len(_LINE_END.findall(text, counted, match.start()))
            counted = match.start()
            yield number, _STRAY_BYTES if len(match[0]) == 1 else _GARBLED


def undamaged(text: str, name: str) -> str:
    """The same text, unless a line of it is damaged."""
    for line, why in damaged_lines(text):
        raise FileError(name + f":{line}: " + why + ".")
    return text


def _was_utf8(match: re.Match[str]) -> bool:
    for encoding in "cp1256", "cp1252", "latin-1":
        with suppress(UnicodeError):
            return bool(_ARABIC_RUN.fullmatch(match[0].encode(encoding).decode()))
    return False


def undecodable(name: str, encoding: str, line: int) -> FileError:
    why = tr(
        "the file is {encoding}, but something on this line or soon after is not: it is cut short, or text in another "
        "encoding was added to it.",
        encoding=encoding.removesuffix("-sig").upper(),
    )
    return FileError(name + f":{line}: " + why + " " + SAVE_AS_UTF8)


def encoding_of(sample: bytes, name: str, *, whole: bool) -> str:
    """The encoding of a file that begins with ``sample``, or that is no more than that if ``whole``."""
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
        as_utf8 = sample[:SAMPLE].decode("utf-8", "replace")
        mostly_utf8 = _ARABIC_RUN.search(as_utf8) and len(ARABIC_LETTER.findall(as_utf8)) > as_utf8.count("\ufffd") / 10
        if not mostly_utf8:
            if _ARABIC_RUN.search(sample[:SAMPLE].decode("cp1256")) or LOST_ARABIC.search(as_utf8):
                return max(_CODE_PAGES, key=lambda page: _plausibility(sample[:SAMPLE].decode(page, "replace")))
            raise FileError(
                tr("{name} is neither Unicode nor in an Arabic code page.", name=name) + " " + SAVE_AS_UTF8
            ) from None
    return "utf-8"


def _plausibility(text: str) -> float:
    """The code pages agree up to ض. After it, a wrong one puts marks, symbols and final letters inside words."""
    return -math.inf if "\ufffd" in text else len(_LIKELY.findall(text)) - 2 * len(_UNLIKELY.findall(text))


def decoded_page(content: bytes, name: str) -> str:
    """The source of a web page. One that is valid UTF-8 is that, whatever it declares."""
    declared = _CHARSET.search(content, 0, 4096)
    if declared and _SINGLE_BYTE.fullmatch(declared[1]) and not _ARABIC_RUN.search(content.decode("utf-8", "ignore")):
        with suppress(LookupError, UnicodeError):
            page = content.decode(declared[1].decode())
            if not _LATIN_RUN.search(page):  # Arabic pages often claim to be Latin-1
                return page
    return undamaged(decoded(content, name), name)
