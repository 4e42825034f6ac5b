"""The look of panels and of stand-alone pages."""

import base64
from functools import cache
from pathlib import Path
from typing import NamedTuple

import fontpkg

from workbench.elements import NO_MATHS
from workbench.language import ARABIC, ENGLISH, Text, direction, is_arabic, language, shown
from workbench.ui.html import Html, el

STATIC = Path(__file__).parent / "static"
ROOT_CLASSES = f"prim {NO_MATHS}"


class Face(NamedTuple):
    """A font: its family and weight in the style sheets, and the name of its package's family."""

    family: str
    weight: int
    source: str

    def content(self) -> bytes:
        """Its TrueType file."""
        return Path(fontpkg.path(self.source, self.weight)).read_bytes()


#: Words are set in Amiri, which places diacritics well, and labels in a plain face that has both scripts.
FACES = (
    Face("PRIM Amiri", 400, "Amiri"),
    Face("PRIM Sans", 400, "IBM Plex Sans Arabic"),
    Face("PRIM Sans", 600, "IBM Plex Sans Arabic"),
)


@cache
def _embedded_faces() -> str:
    return "".join(
        f'@font-face{{font-family:"{face.family}";font-weight:{face.weight};'
        f"src:url(data:font/ttf;base64,{base64.b64encode(face.content()).decode()})}}"
        for face in FACES
    )


@cache
def stylesheet(name: str = "theme") -> str:
    """A style sheet of ui/static/."""
    return (STATIC / f"{name}.css").read_text(encoding="utf-8")


def script(name: str) -> str:
    """A script of ui/static/."""
    return (STATIC / f"{name}.js").read_text(encoding="utf-8")


def language_switch() -> Html:
    """The button that changes to the other language. It speaks that one, so that its reader finds it."""
    other, sign, name = (ENGLISH, "EN", "English") if is_arabic() else (ARABIC, "ع", "العربية")
    return el(
        "button", sign, cls="language", type="button", lang=other, title=name, aria_label=name, data_language=other
    )


def page(title: Text, body: Html, styles: str = "") -> str:
    """A complete page in the current language. It needs no other file, and follows the light or dark setting."""
    head = el(
        "head",
        Html('<meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">'),
        el("title", shown(title)),
        el("style", Html(_embedded_faces() + stylesheet() + styles)),
    )
    content = el("body", body, cls=f"{ROOT_CLASSES} page")
    return f"<!doctype html>\n{el('html', head, content, cls='prim-page', lang=language(), dir=direction())}\n"
