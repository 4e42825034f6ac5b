"""The controls that the pages of the table share: the keyboard's focus and keys, a value's field, and a change."""

from collections.abc import Callable
from itertools import count

from workbench.language import Bilingual, Text, is_arabic
from workbench.ui.browser.columns import ARABIC, CHOICE, SENTENCE, choices, column, shown
from workbench.ui.controls import field, select
from workbench.ui.html import Html, el, join

#: Says what has just been done.
Announce = Callable[[Bilingual], object]

_requests = count()


class Focus:
    """Gives a control the keyboard without scrolling the notebook; static/browse.js does it."""

    def __init__(self) -> None:
        self.request = ""

    def on(self, name: str) -> None:
        self.request = f"{next(_requests)} {name}"


def keyed(keys: str, control: Html) -> Html:
    """A button that keys press, given by their places on the keyboard, so that they work in any layout."""
    return el("span", control, cls="keyed", data_keys=keys)


def value_field(
    control: str,
    label: Text,
    name: str,
    text: str,
    on_input: Callable[[str], object],
    on_enter: Callable[[], object],
    error: Text = "",
) -> Html:
    """The control for a value of a column."""
    if column(name).kind == CHOICE:
        options = choices(name)
        return select(control, label, text, options if text in options else {text: text or "…"} | options, on_input)
    return field(control, label, text, on_input, on_enter, error=error, marks=column(name).kind in (ARABIC, SENTENCE))


def old_to_new(old: object, new: object) -> Html:
    """The arrow points the way that the page runs."""
    return el("span", el("del", old or "∅"), " ← " if is_arabic() else " → ", el("ins", new or "∅"), cls="change")


def field_change(name: str, old: str, new: str) -> Html:
    return join(el("span", column(name).label, cls="faint"), " ", old_to_new(shown(name, old), shown(name, new)))
