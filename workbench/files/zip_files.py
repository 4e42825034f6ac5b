"""Opens the zip files that workbooks and documents are, unless they would unpack without bound."""

import zipfile
import zlib
from io import BytesIO

from workbench.errors import FileError
from workbench.files.limits import LARGEST_FILE, MOST_EXPANSION, SMALL_FILE
from workbench.language import tr

ZIP = b"PK\x03\x04"
#: What reading a damaged, encrypted or unusual zip file raises, its XML included.
UNREADABLE = (zipfile.BadZipFile, zlib.error, EOFError, LookupError, OSError, RuntimeError, SyntaxError)

_PICTURES = ("/media/", "pictures/", "/embeddings/", "audio/", "images/")


def open_packed(content: bytes, name: str) -> zipfile.ZipFile:
    """``zipfile`` never yields more than a member's stated size, so the stated sizes can be trusted."""
    try:
        archive = zipfile.ZipFile(BytesIO(content))
    except (*UNREADABLE, ValueError) as error:
        raise FileError(
            tr("{name} is a damaged or incomplete Excel, Word or zip file. Save it again.", name=name)
        ) from error
    members = [item for item in archive.infolist() if item.filename.endswith(".xml") or not _is_picture(item)]
    size, packed = sum(item.file_size for item in members), sum(item.compress_size for item in members)
    if size > min(LARGEST_FILE, max(SMALL_FILE, MOST_EXPANSION * min(packed, len(content)))):
        raise FileError(
            tr(
                "{name} unpacks from {count:,.1f} MB to {size:,.0f} MB, which is more than is read. Save what you "
                "need of it as CSV or plain text.",
                name=name,
                count=len(content) / 2**20,
                size=size / 2**20,
            )
        )
    return archive


def _is_picture(item: zipfile.ZipInfo) -> bool:
    """Pictures and sounds are never read, so their size does not count."""
    return any(folder in item.filename.lower() for folder in _PICTURES)
