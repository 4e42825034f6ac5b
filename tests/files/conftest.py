import zipfile
import zlib
from io import BytesIO

import pytest


def packed(members):
    """A zip file. A member's content is text, or pieces of bytes."""
    content = BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, pieces in members.items():
            with archive.open(name, "w") as member:
                member.writelines([pieces.encode()] if isinstance(pieces, str) else pieces)
    return content.getvalue()


def pdf(*pages, padding=0):
    """A PDF that draws each page's line from left to right, as real ones do. ``padding`` adds MB of blanks."""
    codes = {letter: code for code, letter in enumerate(sorted(set("".join(pages))), 33)}
    pairs = "\n".join(f"<{code:02X}> <{ord(letter):04X}>" for letter, code in codes.items())
    cmap = "begincmap\n1 begincodespacerange\n<00> <FF>\nendcodespacerange\n"
    cmap += f"{len(codes)} beginbfchar\n{pairs}\nendbfchar\nendcmap"

    def stream(text, blanks=0):
        packer = zlib.compressobj(1)
        data = b"".join(map(packer.compress, [text.encode(), *[b" " * 2**20] * blanks])) + packer.flush()
        return b"<</Length %d/Filter/FlateDecode>>\nstream\n%b\nendstream" % (len(data), data)

    kids = " ".join(f"{5 + 2 * number} 0 R" for number in range(len(pages)))
    font = (
        f"<</Type/Font/Subtype/TrueType/BaseFont/Any/FirstChar 33/LastChar 99/Widths[{'500 ' * 67}]/ToUnicode 4 0 R>>"
    )
    objects = [b"<</Type/Catalog/Pages 2 0 R>>", f"<</Type/Pages/Kids[{kids}]/Count {len(pages)}>>".encode()]
    objects += [font.encode(), stream(cmap)]
    for line in pages:
        page = b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Resources<</Font<</F 3 0 R>>>>/Contents %d 0 R>>"
        shown = bytes(codes[letter] for letter in reversed(line)).hex()
        drawing = f"BT /F 12 Tf 50 700 Td <{shown}> Tj ET" if line else "0 0 600 800 re f"
        objects += [page % (len(objects) + 2), stream(drawing, padding)]
    body, places = b"%PDF-1.4\n", b""
    for number, item in enumerate(objects, 1):
        places += b"%010d 00000 n \n" % len(body)
        body += b"%d 0 obj\n%b\nendobj\n" % (number, item)
    size = len(objects) + 1
    end = b"xref\n0 %d\n0000000000 65535 f \n%btrailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n"
    return body + end % (size, places, size, len(body))


@pytest.fixture(name="packed")
def packed_fixture():
    return packed


@pytest.fixture(name="pdf")
def pdf_fixture():
    return pdf
