"""Arabic text in matplotlib.

matplotlib 3.11 shapes and reorders text itself, and would reverse text that was prepared for it. 3.10 draws characters
one by one from left to right, so it needs their joined forms, in visual order, and marks that sit right by themselves.
"""

import io
import re
import unicodedata
from functools import cache
from pathlib import Path

import arabic_reshaper
import fontpkg
import matplotlib
from bidi import get_display
from fontTools.ttLib import TTFont
from matplotlib import font_manager, ft2font

from workbench.elements import ARABIC_PHRASE
from workbench.files.atomic import write_atomically
from workbench.language import Label, Message, is_arabic, shown
from workbench.script.letters import DAGGER_ALEF, DAMMA, DAMMATAN, FATHA, KASRA, KASRATAN, MARKS, SHADDA
from workbench.script.normalize import INVISIBLE

SHAPES_ARABIC = hasattr(ft2font, "__libraqm_version__")

_LEFT_TO_RIGHT, _RIGHT_TO_LEFT = "\u200e", "\u200f"
_UNPRINTABLE = re.compile(f"[{INVISIBLE}\x00-\x08\x0b-\x1f\x7f]")
#: Unicode's one character for a shadda with a vowel, by their order in NFC.
_STACKED = {
    DAMMATAN + SHADDA: "\ufc5e",
    KASRATAN + SHADDA: "\ufc5f",
    FATHA + SHADDA: "\ufc60",
    DAMMA + SHADDA: "\ufc61",
    KASRA + SHADDA: "\ufc62",
    SHADDA + DAGGER_ALEF: "\ufc63",
}
_RESHAPER = arabic_reshaper.ArabicReshaper({"delete_harakat": False, "ARABIC LIGATURE ALLAH": False})
_UNSHAPED_FAMILY = "Amiri Unshaped"


def label(text: object) -> str:
    """Any text as this matplotlib must be given it. Pass every string of a chart through here, once.

    A Message or a Label is in the current language, and runs in its direction. Any other line runs from left to right,
    and each Arabic phrase in it from right to left. ``$`` is a dollar sign.
    """
    said, from_right = (shown(text), is_arabic()) if isinstance(text, Label | Message) else (str(text), False)
    plain = _UNPRINTABLE.sub("", unicodedata.normalize("NFC", said)).replace("\t", " ")
    return "\n".join(_line(line, from_right) for line in plain.split("\n")).replace("$", r"\$")


def _line(text: str, from_right: bool) -> str:
    if not ARABIC_PHRASE.search(text):
        return text
    phrases_apart = _LEFT_TO_RIGHT + ARABIC_PHRASE.sub(rf"\g<0>{_LEFT_TO_RIGHT}", text)
    text = _RIGHT_TO_LEFT + text if from_right else phrases_apart
    if SHAPES_ARABIC:
        return text
    joined = _RESHAPER.reshape(text)
    for marks, stacked in _STACKED.items():
        joined = joined.replace(marks, stacked)
    return str(get_display(joined)).replace(_LEFT_TO_RIGHT, "").replace(_RIGHT_TO_LEFT, "")


@cache
def font_families() -> tuple[str, ...]:
    """Make the bundled Amiri known to matplotlib. DejaVu Sans lends the symbols that it lacks."""
    amiri = Path(fontpkg.path("Amiri"))
    font_manager.fontManager.addfont(amiri if SHAPES_ARABIC else _unshaped(amiri))
    return "Amiri" if SHAPES_ARABIC else _UNSHAPED_FAMILY, "DejaVu Sans"


def _unshaped(amiri: Path) -> Path:
    """A copy of the font whose marks take no room and stand over the letter drawn after them, however narrow."""
    path = Path(matplotlib.get_cachedir()) / f"amiri-unshaped-{amiri.stat().st_size}.ttf"
    if not path.is_file():
        font = TTFont(amiri)
        names = font.getBestCmap()
        for mark in (*MARKS, *_STACKED.values()):
            font["hmtx"][names[ord(mark)]] = 0, 70 if mark in MARKS else -40  # advance, left bearing
        for record in font["name"].names:
            if record.nameID in (1, 4, 6, 16):
                record.string = _UNSHAPED_FAMILY.replace(" ", "") if record.nameID == 6 else _UNSHAPED_FAMILY
        content = io.BytesIO()
        font.save(content)
        write_atomically(path, content.getvalue())
    return path
