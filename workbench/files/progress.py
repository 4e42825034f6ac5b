"""Tells the user about long work, in a notebook or a terminal, without touching standard output."""

import sys
from collections.abc import Iterable
from typing import TypeVar

Item = TypeVar("Item")


def say(message: str) -> None:
    """One line for the user."""
    print(message, file=sys.stderr, flush=True)


def progress(items: Iterable[Item], description: str, unit: str = " entries") -> Iterable[Item]:
    """The items, with a progress bar that appears if they take more than a moment."""
    from tqdm.auto import tqdm

    interactive = "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
    bar: Iterable[Item] = tqdm(items, desc=description, unit=unit, leave=False, delay=0.5, disable=not interactive)
    return bar
