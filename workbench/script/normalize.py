"""Brings Arabic text from keyboards, PDFs and web pages to one encoding."""

import re
import unicodedata

from workbench.script.letters import MARKS, TATWEEL, WASLA

#: Direction marks, joiners, the soft hyphen and the byte-order mark.
INVISIBLE = (
    "\u00ad\u061c\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2060\u2066\u2067\u2068\u2069\ufeff"
)

_LOOK_ALIKES = {"ک": "ك", "ڪ": "ك", "ی": "ي", "ې": "ي", "ھ": "ه", "ہ": "ه", "ۃ": "ة", WASLA: "ا", "\u06e1": "\u0652"}


def _plain_characters() -> dict[int, str]:
    table = str.maketrans(_LOOK_ALIKES | dict.fromkeys(INVISIBLE + TATWEEL, ""))
    for point in (*range(0xFB50, 0xFDFE), *range(0xFE70, 0xFEFD)):
        plain = unicodedata.normalize("NFKC", chr(point))
        if plain != chr(point):
            # An isolated mark expands with a space or a tatweel to sit on.
            table[point] = plain.lstrip(" ").translate(table)
    return table


_PLAIN = _plain_characters()
_DOUBLED_MARK = re.compile(f"([{MARKS}])\\1+")
_NO_MARKS = str.maketrans("", "", MARKS)


def normalize(text: str) -> str:
    """NFC without presentation forms, Persian look-alikes, wasla, tatweel, invisible characters or doubled marks."""
    return _DOUBLED_MARK.sub(r"\1", unicodedata.normalize("NFC", text.translate(_PLAIN)))


def bare(text: str) -> str:
    """Normalised text without its diacritics."""
    return text.translate(_NO_MARKS)
