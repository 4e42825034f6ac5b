"""The language that is being spoken: a panel's while it draws or acts, and otherwise English."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from workbench.language.message import Text, in_arabic, in_english

ENGLISH, ARABIC = LANGUAGES = ("en", "ar")
_current = ContextVar("language", default=ENGLISH)


@contextmanager
def speaking(code: str) -> Iterator[None]:
    """Show everything in "en" or "ar" meanwhile."""
    token = _current.set(code)
    try:
        yield
    finally:
        _current.reset(token)


def language() -> str:
    """The code of the current language."""
    return _current.get()


def is_arabic() -> bool:
    """Whether the current language is Arabic."""
    return _current.get() == ARABIC


def direction() -> str:
    """The ``dir`` of the current language."""
    return "rtl" if is_arabic() else "ltr"


def shown(text: Text) -> str:
    """A text as a plain string in the current language, for a chart, a spreadsheet or a file."""
    return in_arabic(text) if is_arabic() else in_english(text)
