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

from workbench.building.scheme import Scheme
from workbench.errors import WorkbenchError
from workbench.language import Label, Message, Text, direction, in_arabic, is_arabic, language, shown

Html = Markup
Callback = Callable[..., object]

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
    #: The romanisation that stands under words, if the user has chosen one.
    scheme: Scheme | None = None


drawing: ContextVar[Drawing | None] = ContextVar("drawing", default=None)


def el(tag: str, /, *children: object, cls: str = "", **attributes: Any) -> Html:
    """An element. Everything but ``Html`` is escaped; None and False are left out; ``_`` in a name becomes ``-``.

    A Message or a Label, as a child or an attribute, is shown in the current language.
    ``on_click``, ``on_input``, ``on_enter``, ``on_change`` and ``on_upload`` take callbacks.
    """
    start = f'<{tag} class="{cls}"' if cls else f"<{tag}"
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


def arabic(*children: object, cls: str = "") -> Html:
    """Arabic in the bundled font, isolated from the direction of what surrounds it."""
    return el("bdi", *children, cls=f"ar {cls}".strip(), lang="ar", dir="rtl")


def code(text: str) -> Html:
    """An inflectional code or a tag."""
    return el("code", text, dir="ltr")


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


def bilingual(label: Text) -> Html:
    """A label in the current language."""
    return join(label)


def term(text: Text) -> Html:
    """A term of grammar from a catalogue, such as "root": in English it has its Arabic on hover."""
    return _label(Label(text.english if isinstance(text, Label) else str(text), in_arabic(text)))


def sentences(text: Text) -> Html:
    """Running text in the current language. A text that has no Arabic runs left to right."""
    if isinstance(text, Html):
        return text
    if isinstance(text, Label | Message) and (not is_arabic() or text.arabic):
        return el("span", prose(text), cls="sentences", lang=language(), dir=direction())
    return el("span", prose(text), cls="sentences", dir="ltr")


def explained(error: WorkbenchError) -> Message:
    """The message of an error, in both languages if it has them."""
    return error.message


def message(text: Text, kind: str = "note", *more: object) -> Html:
    """A "note", "ok", "warning" or "error", perhaps followed by controls. No text gives nothing."""
    if not text:
        return Html()
    return el("div", sentences(text), *more, cls=f"message {kind}", role="alert" if kind == "error" else "status")


def card(title: Text, *children: object, cls: str = "") -> Html:
    """A framed section."""
    return el("section", el("h3", title) if title else None, *children, cls=f"{cls} card".strip())


def row(*children: object, cls: str = "") -> Html:
    """Things side by side, which wrap when there is no room."""
    return el("div", *children, cls=f"{cls} row".strip())


def image(content: bytes, description: str, kind: str = "png") -> Html:
    """A "png" or "svg" picture, embedded."""
    media = "svg+xml" if kind == "svg" else kind
    return el("img", src=Html(f"data:image/{media};base64,{base64.b64encode(content).decode()}"), alt=description)
