"""A program that saves the pages of a PDF or RTF file as JSON, with null for a page that has no readable text.

It runs apart, and imports nothing of the workbench, so that it starts at once and can be stopped at any point.
"""

import json
import re
import sys
from pathlib import Path


def _pdf(path: Path) -> list[str | None]:
    import qalam

    return [None if page.needs_ocr else page.text for page in qalam.Document(str(path))]


def _rtf(path: Path) -> list[str | None]:
    from striprtf.striprtf import rtf_to_text

    # Some editors write the bytes of their code page as they are, and the library decodes only escaped ones.
    escaped = re.sub(b"[\x80-\xff]", lambda byte: b"\\'%02x" % byte[0][0], path.read_bytes())
    text: str = rtf_to_text(escaped.decode("ascii"), "cp1256", "replace")  # type: ignore[no-untyped-call]
    # The library ends a table's cell with a bar, and leaves the halves of a surrogate pair apart.
    text = text.replace("|", "\t") if b"\\cell" in escaped else text
    return [text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")]


if __name__ == "__main__":
    kind, source, target = sys.argv[1:]
    Path(target).write_text(json.dumps((_pdf if kind == "PDF" else _rtf)(Path(source))), encoding="ascii")
