"""The pieces that panels and pages are made of, which theme.css styles. ``elements`` builds and escapes them."""

import base64

from workbench.elements import Html, el, join, prose
from workbench.language import Label, Message, Text, direction, in_arabic, in_english, is_arabic, language

__all__ = [
    "Html",
    "arabic",
    "bilingual",
    "card",
    "code",
    "el",
    "image",
    "join",
    "message",
    "prose",
    "row",
    "sentences",
    "term",
]


def arabic(*children: object, cls: str = "") -> Html:
    """Arabic in the bundled font, isolated from the direction of what surrounds it."""
    return el("bdi", *children, cls=f"ar {cls}".strip(), lang="ar", dir="rtl")


def code(text: str) -> Html:
    """An inflectional code or a tag."""
    return el("code", text, dir="ltr")


def bilingual(label: Text) -> Html:
    """A label in the current language."""
    return join(label)


def term(text: Text) -> Html:
    """A term of grammar from a catalogue, such as "root": in English it has its Arabic on hover."""
    return join(Label(in_english(text), in_arabic(text)))


def sentences(text: Text) -> Html:
    """Running text in the current language. A text that has no Arabic runs left to right."""
    if isinstance(text, Html):
        return text
    if isinstance(text, Label | Message) and (not is_arabic() or text.arabic):
        return el("span", prose(text), cls="sentences", lang=language(), dir=direction())
    return el("span", prose(text), cls="sentences", dir="ltr")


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
