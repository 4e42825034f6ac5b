"""Tells the user about long work, in a panel, a notebook or a terminal, without touching standard output."""

import os
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sized
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import TypeVar

Item = TypeVar("Item")
#: Shows a line in place of the last one. An empty line ends the showing.
Show = Callable[[str], object]

#: The variable that names a file for the line. The app's page sees no output until its cell has run, and reads that.
LINE_FILE = "WORKBENCH_PROGRESS"
#: Seconds before the first line, and between two.
_PAUSE = 0.5
_panel: ContextVar[Show | None] = ContextVar("panel", default=None)


def say(message: str) -> None:
    """One line for the user."""
    print(message, file=sys.stderr, flush=True)
    if show := _panel.get():
        show(message)


@contextmanager
def shown_by(show: Show) -> Iterator[None]:
    """Let a panel show the progress of all the work that is done meanwhile."""
    token = _panel.set(show)
    try:
        yield
    finally:
        _panel.reset(token)


def progress(items: Iterable[Item], description: str, unit: str = " entries") -> Iterable[Item]:
    """The items, with word of how far they have come if they take more than a moment."""
    if show := _panel.get():
        return _counted(items, description, unit, show)
    if "ipykernel" in sys.modules and sys.modules["IPython"].get_ipython():
        return _counted(items, description, unit, _to_file if os.environ.get(LINE_FILE) else _under_cell())
    from tqdm import tqdm

    terminal = sys.stderr is not None and sys.stderr.isatty()
    return tqdm(items, desc=description, unit=unit, leave=False, delay=_PAUSE, disable=not terminal)


def _counted(items: Iterable[Item], description: str, unit: str, show: Show) -> Iterator[Item]:
    total = f" of {len(items):,}" if isinstance(items, Sized) else ""
    due, shown = time.monotonic() + _PAUSE, False
    try:
        for done, item in enumerate(items):
            if time.monotonic() >= due:
                show(f"جارٍ العمل · {description}: {done:,}{total}{unit}")
                due, shown = time.monotonic() + _PAUSE, True
            yield item
    finally:
        if shown:
            show("")


def _to_file(line: str) -> None:
    with suppress(OSError):
        Path(os.environ[LINE_FILE]).write_text(line, encoding="utf-8")


def _under_cell() -> Show:
    """Plain text, since a widget that is closed leaves an error in a page that is drawn later."""
    handle, shown = sys.modules["IPython.display"].DisplayHandle(), False

    def show(line: str) -> None:
        nonlocal shown
        (handle.update if shown else handle.display)({"text/plain": line}, raw=True)
        shown = True

    return show
