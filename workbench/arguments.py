"""Refuses arguments of the wrong type or value at the public calls, before they can fail somewhere deep."""

from collections.abc import Collection, Iterable, Sequence
from typing import TypeVar

from workbench.errors import WorkbenchError
from workbench.language import tr

Item = TypeVar("Item")


def require(kinds: type | tuple[type, ...], **arguments: object) -> None:
    """Each named argument must be of one of some types: ``require(str, lemma=lemma, code=code)``."""
    for name, value in arguments.items():
        if not isinstance(value, kinds):
            wanted = kinds[0] if isinstance(kinds, tuple) else kinds
            raise WorkbenchError(
                tr(
                    "“{name}” must be of the type {wanted}, not {given}.",
                    name=name,
                    wanted=wanted.__name__,
                    given=type(value).__name__,
                )
            )


def require_choice(choices: Collection[str], given: str, refusal: str) -> None:
    """A name must be one of some choices. The error adds them to the sentence that refuses it."""
    if given not in choices:
        raise WorkbenchError(refusal + " " + tr("Choose among {choices}.", choices=", ".join(choices)))


def list_of(kind: type, name: str, items: Iterable[Item]) -> list[Item]:
    """The items of an argument that holds several of one type. A single one in its place is refused."""
    if isinstance(items, kind | str) or not isinstance(items, Iterable):
        raise WorkbenchError(tr("“{name}” must be a list of {wanted}.", name=name, wanted=kind.__name__))
    listed = list(items)
    for item in listed:
        require(kind, **{name: item})
    return listed


def require_among(known: Sequence[str], names: Iterable[str]) -> None:
    """The names of some keyword arguments must be known ones."""
    for name in names:
        if name not in known:
            raise WorkbenchError(tr("“{name}” is unknown here. Use any of {known}.", name=name, known=", ".join(known)))
