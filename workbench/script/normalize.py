"""Brings Arabic text from keyboards, PDFs and web pages to one encoding."""

import re
import unicodedata
from collections.abc import Mapping

from workbench.script.letters import DAGGER_ALEF, DAMMATAN, FATHATAN, KASRATAN, MARKS, SUKUN, TATWEEL, WASLA

#: Direction marks, joiners, the soft hyphen and the byte-order mark.
INVISIBLE = (
    "\u00ad\u061c\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2060\u2066\u2067\u2068\u2069\ufeff"
)

_LOOK_ALIKES = {"ک": "ك", "ڪ": "ك", "ې": "ي", "ھ": "ه", "ہ": "ه", "ۃ": "ة"}
#: The open tanwins of Quranic print, and the marks that older fonts draw as those.
_OPEN_TANWINS = dict(zip("\u08f0\u08f1\u08f2\u0657\u065e\u0656", (FATHATAN + DAMMATAN + KASRATAN) * 2, strict=True))
#: These tell something of how a word is meant, which ``as_printed`` keeps.
_TELLING = {"ی": "ي", WASLA: "ا", "\u06e1": SUKUN, TATWEEL: ""}


def _plain_characters(replacements: dict[str, str]) -> dict[int, str]:
    table = str.maketrans(replacements | _LOOK_ALIKES | _OPEN_TANWINS | dict.fromkeys(INVISIBLE, ""))
    for point in (*range(0xFB50, 0xFDFE), *range(0xFE70, 0xFEFD)):
        plain = unicodedata.normalize("NFKC", chr(point))
        if plain != chr(point):
            # An isolated mark expands with a space or a tatweel to sit on.
            table[point] = plain.lstrip(" " + TATWEEL).translate(table)
    return table


_PLAIN, _PRINTED = _plain_characters(_TELLING), _plain_characters({})
#: Quranic texts put a hair space before a dagger alef, to place it in their font.
HAIR_SPACE = "\u200a"
#: Unicode composes ي with a hamza above, but neither a dotless ى nor a hamza below.
_YA_WITH_HAMZA = re.compile(f"[ىيی]([{MARKS}]*)[\u0654\u0655]")
_ALLAH = "\ufdf2"
#: The ligature stands for the whole word, but many fonts draw it without the alef, so writers add one, or a ل.
_BEFORE_ALLAH = re.compile(f"([ا{WASLA}\ufe8d\ufe8e][{MARKS}]*|[ل\ufedf\ufee0][{MARKS}]*){_ALLAH}")
_RECITATION_SIGNS = re.compile("[\u0653-\u065f\u06d6-\u06ed\u08f3]")
_DOUBLED_MARK = re.compile(f"([{MARKS}])\\1+")
#: NFC takes quadratic time in a run of marks, so a run that is longer than any word is cut to this length.
_MOST_MARKS = 250
_COMBINING = "[\u0300-\u036f\u0610-\u061a\u064b-\u065f\u0670\u06d6-\u06ed\u08d3-\u08ff]"
_TOO_MANY_MARKS = re.compile(f"(?<!{_COMBINING})({_COMBINING}{{{_MOST_MARKS}}}){_COMBINING}+")
#: On a text that is longer than this, such as all the lemmas together, ``replaced`` is quicker than ``translate``.
LONG_TEXT = 200
_NO_MARKS = str.maketrans("", "", MARKS)


def normalize(text: str) -> str:
    """NFC without presentation forms, Persian look-alikes, wasla, tatweel, invisible characters or doubled marks."""
    return _translated(text, _PLAIN)


def without_recitation_signs(word: str) -> str:
    """``normalize``, dropping also the small signs that guide the recitation of the Quran."""
    word = normalize(word)
    return normalize(_RECITATION_SIGNS.sub("", word)) if _RECITATION_SIGNS.search(word) else word


def as_printed(text: str) -> str:
    """``normalize``, but keeping the wasla, the tatweel, the Quranic sukun and Persian ی."""
    return _translated(text, _PRINTED)


def _translated(text: str, table: dict[int, str]) -> str:
    if _ALLAH in text:
        text = _BEFORE_ALLAH.sub(lambda match: match[1] + ("له" if match[1][0] in "ل\ufedf\ufee0" else "لله"), text)
    text = text.translate(table).replace(HAIR_SPACE + DAGGER_ALEF, DAGGER_ALEF)
    if len(text) > _MOST_MARKS:
        text = _TOO_MANY_MARKS.sub(r"\1", text)
    if "\u0654" in text or "\u0655" in text:
        text = _YA_WITH_HAMZA.sub(r"ئ\1", text)
    return _DOUBLED_MARK.sub(r"\1", unicodedata.normalize("NFC", text))


def bare(text: str) -> str:
    """Normalised text without its diacritics."""
    return replaced(text, _NO_MARKS) if len(text) > LONG_TEXT else text.translate(_NO_MARKS)


def replaced(text: str, table: Mapping[int, int | None]) -> str:
    """What ``translate`` gives, for a small table that replaces none of the characters that it puts in."""
    for old, new in table.items():
        text = text.replace(chr(old), "" if new is None else chr(new))
    return text
