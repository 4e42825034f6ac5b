"""Recognises a document by its content, and gets its text."""

import json
import re
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory

from workbench.errors import FileError
from workbench.files.limits import MOST_MEMORY, MOST_SECONDS
from workbench.files.zip_files import ZIP
from workbench.language import tr

#: Takes a remark on a text that is read all the same.
Tell = Callable[[str], object]

_KINDS = {ZIP: "office", b"%PDF": "PDF", b"{\\rtf": "RTF"}
_PAGE = re.compile(
    rb"(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?(?:\s|<\?xml[^>]*>|<!--(?:(?!-->).)*-->)*+"
    rb"<(?:!doctype\s+html|html|head|body|meta|title|div|p|h[1-6]|table|article)[\s>]",
    re.IGNORECASE | re.DOTALL,
)
_PAGES_NAMED = 10
_PICTURE = re.compile(rb"/Subtype\s*/Image")


def document_kind(start: bytes, name: str = "") -> str:
    """From a file's first bytes: "office", "PDF", "RTF", "HTML", or "" for plain text."""
    for mark, kind in _KINDS.items():
        if start.startswith(mark):
            return kind
    is_page = name.lower().endswith((".html", ".htm", ".xhtml")) or _PAGE.match(start[:4096].replace(b"\0", b""))
    return "HTML" if is_page else ""


def extracted_text(kind: str, content: bytes, name: str, tell: Tell) -> str:
    """The text of a PDF or RTF file. Pages without any are named."""
    if kind == "PDF" and not find_spec("qalam"):
        raise FileError(
            tr("{name} is a PDF, and the reader of PDF has no build for this computer. Save it as text.", name=name)
        )
    with TemporaryDirectory() as folder:
        source, target = Path(folder, "source"), Path(folder, "pages.json")
        source.write_bytes(content)
        command = [sys.executable, "-P", str(Path(__file__).with_name("extractor.py")), kind, str(source), str(target)]
        if not _ran_within_limits(command, MOST_SECONDS * (1 + len(content) / 2**20)):
            raise FileError(
                tr("{name} takes too much time or memory to read. Split it, or save it as plain text.", name=name)
            )
        try:
            pages: list[str | None] = json.loads(target.read_bytes())
        except (OSError, ValueError):
            raise FileError(
                tr(
                    "{name} is {kind} file that cannot be read: it is damaged, too large or has a password.",
                    name=name,
                    kind=tr("a PDF") if kind == "PDF" else tr("an RTF"),
                )
            ) from None
    text = "".join(f"{page}\n" for page in pages if page)
    if kind == "PDF" and not text.strip():
        raise FileError(tr("{name} has no text that can be read: {why}", name=name, why=_why_no_text(content, pages)))
    if kind == "PDF" and _is_cut_short(content):
        tell(tr("{name} is cut short, so the end of its text may be missing.", name=name))
    if unread := [str(number) for number, page in enumerate(pages, 1) if page is None]:
        named = ", ".join(unread[:_PAGES_NAMED])
        tell(
            tr(
                "{name}: {unread:,} of {pages:,} pages have no readable text, and are left out: {named}.",
                name=name,
                unread=len(unread),
                pages=len(pages),
                named=named + "…" if unread[_PAGES_NAMED:] else named,
            )
        )
    return text


def _is_cut_short(pdf: bytes) -> bool:
    return b"%%EOF" not in pdf[-4096:]


def _why_no_text(pdf: bytes, pages: list[str | None]) -> str:
    """Only a file with pictures can be a scan."""
    if not pages or _is_cut_short(pdf):
        return tr("it is damaged or cut short. Get a new copy of it.")
    if _PICTURE.search(pdf):
        return tr("it is a scan, or its fonts do not say which letters they draw. Put it through OCR first.")
    return tr("it is blank or damaged, or its fonts do not say which letters they draw. Save it again from its source.")


def _ran_within_limits(command: list[str], seconds: float) -> bool:
    """A few bytes of PDF can unpack to gigabytes inside a library, where only another process can stop it."""
    import psutil

    quiet = subprocess.DEVNULL
    with subprocess.Popen(command, stdin=quiet, stdout=quiet, stderr=quiet) as child:
        family: list[psutil.Process] = []
        try:
            while True:
                with suppress(subprocess.TimeoutExpired):
                    child.wait(0.02)
                    return True
                with suppress(psutil.Error):
                    # On Windows a virtual environment's Python is a launcher, whose child does the work.
                    watched = psutil.Process(child.pid)
                    family = [watched, *(watched.children() if sys.platform == "win32" else ())]
                    if any(p.memory_info().rss > MOST_MEMORY or sum(p.cpu_times()[:2]) > seconds for p in family):
                        return False
        finally:
            for process in family[1:]:
                with suppress(psutil.Error):
                    process.kill()
            child.kill()
