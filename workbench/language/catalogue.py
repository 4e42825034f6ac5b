"""Reads the gettext catalogues. There is one in each folder of the package, and none is compiled."""

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from babel.messages import Message as Translation

NAME = "ar.po"
#: The form for none, one, two, 3 to 10, 11 to 99, and a round hundred or one or two more.
PLURAL_RULE = "n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5"
PLURAL_FORMS = 6


class Key(NamedTuple):
    """What a message is filed under."""

    english: str
    context: str = ""


def read_catalogue(path: Path) -> dict[Key, "Translation"]:
    """The messages of a catalogue. A file that does not exist has none."""
    from babel.messages.pofile import read_po

    if not path.is_file():
        return {}
    with path.open("rb") as file:
        found = [entry for entry in read_po(file, abort_invalid=True) if entry.id]
    return {Key(forms(entry.id)[0], entry.context or ""): entry for entry in found}


def forms(text: str | tuple[str, ...] | list[str] | None) -> tuple[str, ...]:
    """The one or several strings that a catalogue has for a message."""
    return (text or "",) if isinstance(text, str | None) else tuple(text)


def translation(source: str, key: Key, count: int | None = None) -> str:
    """The Arabic of a message of a source file, with its placeholders still in it, or ""."""
    found = _arabic(Path(source).parent).get(key, ("",))
    return found[_plural_form()(int(count))] if count is not None and len(found) == PLURAL_FORMS else found[0]


@cache
def _arabic(folder: Path) -> dict[Key, tuple[str, ...]]:
    return {key: forms(entry.string) for key, entry in read_catalogue(folder / NAME).items()}


@cache
def _plural_form() -> Callable[[int], int]:
    from gettext import c2py

    return c2py(PLURAL_RULE)
