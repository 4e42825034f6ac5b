"""The look of panels and of stand-alone pages."""

import base64
from functools import cache
from pathlib import Path

import fontpkg

from workbench.language import ARABIC, ENGLISH, Text, direction, language, shown
from workbench.ui.html import Html, el

STATIC = Path(__file__).parent / "static"
#: MathJax leaves alone what has the last two, so a ``$`` stays a dollar sign.
ROOT_CLASSES = "prim tex2jax_ignore mathjax_ignore"
#: Each in its own language, so that its reader finds it.
LANGUAGE_NAMES = {ENGLISH: "English", ARABIC: "العربية"}


@cache
def font() -> bytes:
    """Amiri, which places diacritics well."""
    return Path(fontpkg.path("Amiri")).read_bytes()


@cache
def stylesheet(name: str = "theme") -> str:
    """A style sheet of ui/static/."""
    return (STATIC / f"{name}.css").read_text(encoding="utf-8")


def page(title: Text, body: Html, styles: str = "") -> str:
    """A complete page in the current language. It needs no other file, and follows the light or dark setting."""
    face = f'@font-face{{font-family:"PRIM Amiri";src:url(data:font/ttf;base64,{base64.b64encode(font()).decode()})}}'
    head = el(
        "head",
        Html('<meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">'),
        el("title", shown(title)),
        el("style", Html(face + stylesheet() + styles)),
    )
    content = el("body", body, cls=f"{ROOT_CLASSES} page")
    content = el("body", body, cls=f"{ROOT_CLASSES} page")
    return f"<!doctype html>\n{el('html', head, content, lang=language(), dir=direction())}\n"
