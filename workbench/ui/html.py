"""Builds HTML in which users' text is always inert, and whose controls call back into Python."""

import base64
import re
from collections.abc import Callable, Iterable
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import partial
from itertools import count
from typing import Any, NamedTuple

from markupsafe import Markup, escape

from workbench.errors import WorkbenchError
from workbench.inflection.tags import Label

Html = Markup
Callback = Callable[..., object]

_VOID = {"input", "img", "br"}
_ARABIC_PHRASE = re.compile("[\u0600-\u06ff]+(?: +[\u0600-\u06ff]+)*")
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

    errors: dict[str, Label | str] = field(default_factory=dict)
    handlers: dict[int, Handler] = field(default_factory=dict)


drawing: ContextVar[Drawing | None] = ContextVar("drawing", default=None)


def el(tag: str, /, *children: object, cls: str = "", **attributes: Any) -> Html:
    """An element. Everything but ``Html`` is escaped; None and False are left out; ``_`` in a name becomes ``-``.

    ``on_click``, ``on_input``, ``on_enter``, ``on_change`` and ``on_upload`` take callbacks.
    """
    start = f'<{tag} class="{cls}"' if cls else f"<{tag}"
    for name, value in attributes.items():
        if value is None or value is False:
            continue
        if not name.startswith("on_"):
            start += f' {name.replace("_", "-")}="{"" if value is True else _text((value,))}"'
        elif current := drawing.get():
            number = next(_numbers)
            current.handlers[number] = Handler(value, attributes.get("name") or "")
            start += f' data-{name[3:]}="{number}"'
    return _as_html(f"{start}>" if tag in _VOID else f"{start}>{_text(children)}</{tag}>")


def join(*children: object) -> Html:
    """Several pieces as one, with no element around them."""
    return _as_html(_text(children))


def _text(children: Iterable[object]) -> str:
    parts: list[str] = []
    for child in children:
        if isinstance(child, str):
            parts.append(child if isinstance(child, Html) or not _SPECIAL(child) else escape(child))
        elif isinstance(child, Label):
            parts.append(bilingual(child))
        elif isinstance(child, Iterable):
            parts.append(_text(child))
        elif child is not None and child is not False:
            parts.append(escape(child))
    return "".join(parts)


def arabic(*children: object, cls: str = "") -> Html:
    """Arabic in the bundled font, isolated from the direction of what surrounds it."""
    return el("bdi", *children, cls=f"ar {cls}".strip(), lang="ar", dir="rtl")


def code(text: str) -> Html:
    """An inflectional code or a tag."""
    return el("code", text, dir="ltr")


def prose(text: str) -> Html:
    """Text that runs left to right, with each Arabic phrase in it isolated and set in the Arabic font."""
    return Html(_ARABIC_PHRASE.sub(r'<bdi class="ar" lang="ar" dir="rtl">\g<0></bdi>', str(escape(text))))


def bilingual(label: Label | str) -> Html:
    """A label in Arabic, with its English beside or below it. A plain string stands alone."""
    if not isinstance(label, Label):
        return escape(label)
    return _as_html(
        f'<span class="label"><bdi lang="ar" dir="rtl">{_text((label.arabic,))}</bdi> '
        f'<bdi lang="en" dir="ltr">{_text((label.english,))}</bdi></span>'
    )


def sentences(text: Label | str) -> Html:
    """Running text in Arabic with its English below. A plain string is English."""
    if isinstance(text, Label):
        both = el("bdi", text.arabic, lang="ar", dir="rtl"), " ", el("bdi", prose(text.english), lang="en", dir="ltr")
        return el("span", both, cls="label sentences")
    return text if isinstance(text, Html) else el("span", prose(text), dir="ltr")


def explained(error: WorkbenchError) -> Label | str:
    """The message of an error, in both languages if it has them."""
    return Label(str(error), error.arabic) if error.arabic else str(error)


def message(text: Label | str, kind: str = "note", *more: object) -> Html:
    """A "note", "ok", "warning" or "error", perhaps followed by controls. No text gives nothing."""
    if not text:
        return Html()
    return el("div", sentences(text), *more, cls=f"message {kind}", role="alert" if kind == "error" else "status")


def card(title: Label | str, *children: object, cls: str = "") -> Html:
    """A framed section."""
    return el("section", el("h3", title) if title else None, *children, cls=f"{cls} card".strip())


def row(*children: object, cls: str = "") -> Html:
    """Things side by side, which wrap when there is no room."""
    return el("div", *children, cls=f"{cls} row".strip())


def image(content: bytes, description: str, kind: str = "png") -> Html:
    """A "png" or "svg" picture, embedded."""
    media = "svg+xml" if kind == "svg" else kind
    return el("img", src=Html(f"data:image/{media};base64,{base64.b64encode(content).decode()}"), alt=description)
