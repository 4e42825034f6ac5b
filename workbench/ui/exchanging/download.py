"""A button that hands saved files to the browser."""

import base64
from functools import lru_cache
from io import BytesIO
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from workbench.language import tr
from workbench.ui.html import Html, el

#: The bytes travel inside the panel's page, which is one message.
_LARGEST = 7 * 2**20


def download(*files: Path) -> Html:
    """Several files, or a large one, come as a zip file. What is too large even then is only pointed to."""
    if not all(file.is_file() for file in files):
        return Html()
    name, content = _packed(files, tuple(file.stat().st_mtime_ns for file in files))
    if not content:
        return el("span", tr("It is too large to download here. Take it from that folder."), cls="faint")
    return el("a", tr("Download"), cls="upload", name="download", download=name, href=Html(content))


@lru_cache(maxsize=1)
def _packed(files: tuple[Path, ...], _times: tuple[int, ...]) -> tuple[str, str]:
    if len(files) == 1 and files[0].stat().st_size <= _LARGEST:
        return files[0].name, _address(files[0].read_bytes())
    if sum(file.stat().st_size for file in files) > 25 * _LARGEST:
        return "", ""
    content = BytesIO()
    with ZipFile(content, "w", ZIP_DEFLATED) as archive:
        for file in files:
            archive.write(file, file.name)
    return f"{files[0].stem}.zip", _address(content.getvalue()) if content.tell() <= _LARGEST else ""


def _address(content: bytes) -> str:
    return f"data:application/octet-stream;base64,{base64.b64encode(content).decode()}"
