"""Buttons, fields and choices. Each shows the error of its own callback beside itself."""

from collections.abc import Callable, Mapping
from functools import cache, partial
from pathlib import Path
from typing import TypeVar

from workbench.elements import drawing
from workbench.files.limits import LARGEST_FILE
from workbench.language import Text, in_english, language, shown, tr
from workbench.script.letters import DAMMA, DAMMATAN, FATHA, FATHATAN, KASRA, KASRATAN, SHADDA, SUKUN
from workbench.ui.html import Html, el, join, message

Value = TypeVar("Value")

#: Each mark is drawn over or under a line that stands for its letter. In a font they are too small to tell apart.
#: They are in the order of their shortcuts, Alt+1 to Alt+8.
_MARKS = {
    FATHA: (tr("fatha"), "M7 10l10-5"),
    DAMMA: (tr("damma"), "M16 8c-7 0-5-6-2-6s4 8-7 10"),
    KASRA: (tr("kasra"), "M7 24l10-5"),
    SUKUN: (tr("sukun"), "M12 4a3.3 3.3 0 1 0 .01 0"),
    SHADDA: (tr("shadda"), "M6 6c-1 6 6 6 6-1c1 6 7 5 6-2"),
    FATHATAN: (tr("fathatan"), "M7 7l10-5M7 12l10-5"),
    DAMMATAN: (tr("dammatan"), "M10 8c-6 0-4-6-2-6s4 7-5 10M20 8c-6 0-4-6-2-6s4 7-5 10"),
    KASRATAN: (tr("kasratan"), "M7 22l10-4M7 26l10-4"),
}


@cache
def _mark_buttons(_language: str) -> Html:
    keys = (
        el(
            "button",
            el("svg", el("path", d="M4 15h16", cls="letter"), el("path", d=shape), viewBox="0 0 24 28"),
            type="button",
            tabindex="-1",
            data_insert=mark,
            aria_label=name,
            title=name + f" (Alt+{number})",
        )
        for number, (mark, (name, shape)) in enumerate(_MARKS.items(), 1)
    )
    return el("span", keys, cls="marks")


def _error(name: str, given: Text = "") -> Html:
    current = drawing.get()
    return message((current.errors.pop(name, "") if current else "") or given, "error")


def button(
    label: Text,
    on_click: Callable[[], object],
    *,
    primary: bool = False,
    disabled: bool = False,
    name: str = "",
    title: Text | None = None,
) -> Html:
    """A button. Its ``name`` is its English label unless given."""
    name = name or in_english(label)
    kind = "primary" if primary else ""
    control = el("button", label, cls=kind, type="button", name=name, title=title, disabled=disabled, on_click=on_click)
    return join(control, _error(name))


def copy_button(label: Text, text: str, html: str | None = None, *, name: str | None = None) -> Html:
    """A button that puts a text on the clipboard, with its ``html`` for programs that take formatting."""
    return el("button", label, type="button", name=name, data_copy=text, data_copy_html=html, data_done=tr("Copied"))


def link(
    content: object, on_click: Callable[[], object], *, name: str | None = None, title: Text | None = None
) -> Html:
    """Any content as a quiet button."""
    return el("button", content, cls="link", type="button", name=name, title=title, on_click=on_click)


def field(
    name: str,
    label: Text,
    value: str,
    on_input: Callable[[str], object],
    on_enter: Callable[[], object] | None = None,
    *,
    hint: Text = "",
    rows: int = 0,
    error: Text = "",
    marks: bool = False,
    first: bool = False,
) -> Html:
    """A line of text, or with ``rows`` a box. It runs in the direction of what is typed.

    The ``first`` field of a panel has the keyboard when the panel appears.
    """
    shared = {
        "name": name,
        "dir": "auto" if value else "rtl" if marks else None,
        "placeholder": hint or None,
        "spellcheck": "false",
        "autocomplete": "off",
        "aria_label": shown(label),
        "data_first": first,
        "on_input": on_input,
        "on_enter": on_enter,
    }
    kind = "ar" if marks else ""
    if rows:
        # A parser drops the first line end of a textarea.
        control = el("textarea", "\n" + value, cls=kind, rows=rows, **shared)
    else:
        control = el("input", cls=kind, type="text", value=value, **shared)
    return _labelled(name, label, [control, marks and _mark_buttons(language())], error, "field")


#: A field in the Arabic font, with buttons that insert diacritics at the caret.
arabic_field = partial(field, marks=True)


def select(
    name: str, label: Text, value: Value, options: Mapping[Value, Text], on_change: Callable[[Value], object]
) -> Html:
    """A drop-down list, for many options."""
    values = list(options)
    items = (el("option", shown(options[key]), value=n, selected=key == value) for n, key in enumerate(values))
    control = el("select", items, name=name, aria_label=shown(label), on_change=lambda n: on_change(values[int(n)]))
    return _labelled(name, label, control)


def radio(name: str, content: object, on: bool, on_pick: Callable[[], object], cls: str = "chip") -> Html:
    """One of the choices that share a name. The arrow keys move between them."""
    return el("label", el("input", type="radio", name=name, checked=on, on_change=on_pick), content, cls=cls)


def chips(
    name: str,
    label: Text,
    value: Value,
    options: Mapping[Value, Text],
    on_change: Callable[[Value], object],
    *,
    guess: bool = False,
) -> Html:
    """A few options, all in sight. A value that is a ``guess`` is only outlined, so that a click confirms it."""

    def chip(key: Value) -> Html:
        if guess and key == value:
            hint = tr("A guess. Click it to confirm it, or choose another.")
            return radio(name, el("span", options[key], title=hint), False, partial(on_change, key), "chip guess")
        return radio(name, options[key], key == value, partial(on_change, key))

    group = el("div", map(chip, options), cls="chips", role="radiogroup", aria_label=shown(label) or None)
    return _labelled(name, label, group)


def tabs(name: str, value: Value, options: Mapping[Value, Text], on_change: Callable[[Value], object]) -> Html:
    """The headings of pages, of which the caller draws the chosen one."""
    items = (radio(name, text, key == value, partial(on_change, key), "tab") for key, text in options.items())
    return join(el("div", items, cls="tabs", role="radiogroup", data_key=name), _error(name))


def checkbox(name: str, label: object, on: bool, on_change: Callable[[bool], object]) -> Html:
    """A switch."""
    control = el("input", type="checkbox", name=name, checked=on, on_change=on_change)
    return join(el("label", control, label, cls="check"), _error(name))


def upload(name: str, label: Text, on_upload: Callable[[str, bytes], object]) -> Html:
    """A file from the user's computer. The callback gets its name and content."""
    control = el("input", type="file", name=name, data_limit=LARGEST_FILE, on_upload=on_upload)
    return join(el("label", control, label, cls="upload"), _error(name))


def typed_path(folder: Path, text: str) -> Path:
    """The path in a field. A relative one starts at ``folder``. Windows copies a path with quotation marks."""
    return folder / Path(text.strip().strip('"')).expanduser()


def _labelled(name: str, label: Text, control: object, error: Text = "", kind: str = "choice") -> Html:
    caption = el("div", label, cls="caption") if label else None
    return el("div", caption, control, _error(name, error), cls=f"{kind} control", data_key=name)
