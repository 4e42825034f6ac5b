"""Shows the romanisation under words, in the scheme that the workspace's setting names."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from functools import partial

from workbench.building.scheme import Scheme, scheme_names
from workbench.building.scheme_setting import choose_scheme
from workbench.errors import WorkbenchError
from workbench.language import Text, tr
from workbench.ui.controls import select
from workbench.ui.html import Html, el
from workbench.workspace import Workspace

_scheme: ContextVar[Scheme | None] = ContextVar("scheme", default=None)


@contextmanager
def romanizing(scheme: Scheme | None) -> Iterator[None]:
    """Meanwhile, put the romanisation of a scheme under the words that are drawn."""
    token = _scheme.set(scheme)
    try:
        yield
    finally:
        _scheme.reset(token)


def current_scheme() -> Scheme | None:
    """The scheme of the panel that is being drawn; None if the setting is off."""
    return _scheme.get()


def roman(text: str) -> Html:
    """Fully vowelled words in Latin letters, as a small line to stand under them. Nothing if the setting is off."""
    if scheme := current_scheme():
        with suppress(WorkbenchError):  # a scheme of the user's may lack a letter
            return roman_line(scheme.form(text))
    return Html()


def roman_line(letters: str) -> Html:
    """The same line for what is romanised already."""
    return el("bdi", letters, cls="roman", dir="ltr")


def scheme_chooser(workspace: Workspace) -> Html:
    """The control of the setting."""
    options: dict[str, Text] = {"": tr("no romanisation")}
    options |= {name: name.upper() for name in scheme_names(workspace.taxonomy)}
    chosen, choose = current_scheme(), partial(choose_scheme, workspace.lexicon)
    return select("romanization", "", chosen.name if chosen else "", options, choose)
