"""The one place that builds HTML. Users' text is always escaped, and controls call back into Python.

Panels, pages and the results that a notebook shows are all made with ``el`` and ``join``.
"""

import re
from collections.abc import Callable, Iterable
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import partial
from itertools import count
from typing import Any, NamedTuple

from markupsafe import Markup, escape

from workbench.language import Label, Message, Text, is_arabic, shown

Html = Markup
Callback = Callable[..., object]

#: MathJax leaves alone what has these classes, so a ``$`` stays a dollar sign.
NO_MATHS = "tex2jax_ignore mathjax_ignore"

_VOID = {"input", "img", "br"}
ARABIC_PHRASE = re.compile("[\u0600-\u06ff]+(?: +[\u0600-\u06ff]+)*")
_LATIN_PHRASE = re.compile(r"[`$./~<-]*[A-Za-z0-9][!-~]*(?: [!-~]*[A-Za-z][!-~]*)*(?<![.,:;!?()])")
_SPECIAL = re.compile("[&<>\"']").search
#: Much quicker than ``Html(text)``, and a panel has thousands of elements.
_as_html: Callable[[str], Html] = partial(str.__new__, Html)
_numbers = count()


class Handler(NamedTuple):
    """A callback, and the name of the control beside which its errors appear."""

    callback: Callback
    name: str


@dataclass
class Drawing:
    """One rendering of a panel: the callbacks that it offers, and the errors that no control has shown yet."""

    errors: dict[str, Text] = field(default_factory=dict)
    handlers: dict[int, Handler] = field(default_factory=dict)


drawing: ContextVar[Drawing | None] = ContextVar("drawing", default=None)


def el(tag: str, /, *children: object, cls: str = "", **attributes: Any) -> Html:
    """An element. Everything but ``Html`` is escaped; None and False are left out; ``_`` in a name becomes ``-``.

    A Message or a Label, as a child or an attribute, is shown in the current language.
    ``on_click``, ``on_input``, ``on_enter``, ``on_change`` and ``on_upload`` take callbacks.
    """
    start = f'<{tag} class="{escape(cls) if _SPECIAL(cls) else cls}"' if cls else f"<{tag}"
    for name, value in attributes.items():
        if value is None or value is False:
            continue
        if not name.startswith("on_"):
            start += f' {name.replace("_", "-")}="{_attribute(value)}"'
        elif current := drawing.get():
            number = next(_numbers)
            current.handlers[number] = Handler(value, attributes.get("name") or "")
            start += f' data-{name[3:]}="{number}"'
    return _as_html(f"{start}>" if tag in _VOID else f"{start}>{_text(children)}</{tag}>")


def _attribute(value: object) -> str:
    if value is True:
        return ""
    return _text((shown(value) if isinstance(value, Label | Message) else value,))


def join(*children: object) -> Html:
    """Several pieces as one, with no element around them."""
    return _as_html(_text(children))


def table_of(
    rows: Iterable[Iterable[object]], heads: Iterable[object] = (), *, cls: str = "", **attributes: Any
) -> Html:
    """A table under its headings. Each row is a finished ``tr``, or else the contents of its cells."""
    headings = [el("th", head) for head in heads]
    head = el("thead", el("tr", headings)) if headings else None
    body = (row if isinstance(row, Html) else el("tr", (el("td", cell) for cell in row)) for row in rows)
    return el("table", head, el("tbody", body), cls=cls, **attributes)


def lines(texts: Iterable[object]) -> Html:
    """Several pieces, one under the other."""
    return el("br").join(map(join, texts))


def result(*children: object, **attributes: Any) -> Html:
    """What a ``_repr_html_`` returns. It has no style sheet, so its parts must carry their own styles."""
    return el("div", *children, cls=NO_MATHS, **attributes)


def _text(children: Iterable[object]) -> str:
    parts: list[str] = []
    for child in children:
        if isinstance(child, Html):
            parts.append(child)
        elif isinstance(child, (Label, Message)):
            parts.append(_label(child))
        elif isinstance(child, str):
            parts.append(escape(child) if _SPECIAL(child) else child)
        elif isinstance(child, Iterable):
            parts.append(_text(child))
        elif child is not None and child is not False:
            parts.append(escape(child))
    return "".join(parts)


def prose(text: Text) -> Html:
    """Text with each phrase of the other script isolated. A Message or a Label is in the current language."""
    if is_arabic() and isinstance(text, Label | Message) and text.arabic:
        return _with_latin(text.arabic)
    english = str(escape(text.english or text.arabic if isinstance(text, Label) else str(text)))
    return _as_html(ARABIC_PHRASE.sub(r'<bdi class="ar" lang="ar" dir="rtl">\g<0></bdi>', english))


def _with_latin(text: str) -> Html:
    """A path or a code would be torn apart by the Arabic around it."""
    parts: list[object] = []
    place = 0
    for phrase in _LATIN_PHRASE.finditer(text):
        if re.search("[A-Za-z]", phrase[0]):
            parts += text[place : phrase.start()], el("bdi", phrase[0], dir="ltr")
            place = phrase.end()
    return join(parts, text[place:])


def _label(text: Label | Message) -> Html:
    """In English, a term of the class tables has its Arabic on hover."""
    hover = f' title="{escape(text.arabic)}"' if isinstance(text, Label) and text.arabic and not is_arabic() else ""
    return _as_html(f'<span class="label"{hover}>{prose(text)}</span>')
