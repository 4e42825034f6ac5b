"""Tells the user about long work, in a panel, a notebook or a terminal, without touching standard output."""

import os
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sized
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import TypeVar

from workbench.language import Message, in_arabic, tr

Item = TypeVar("Item")
#: Shows a line in place of the last one. An empty line ends the showing.
Show = Callable[[str], object]

#: The variable that names a file for the line. The app's page sees no output until its cell has run, and reads that.
LINE_FILE = "WORKBENCH_PROGRESS"
#: Seconds before the first line, and between two.
_PAUSE = 0.5
_panel: ContextVar[Show | None] = ContextVar("panel", default=None)


def say(message: str) -> None:
    """One line for the user. In a notebook it is not written as an error, which would be red."""
    if show := _panel.get():
        show(message)
    elif not _in_notebook():
        print(message, file=sys.stderr, flush=True)
    elif os.environ.get(LINE_FILE):
        _to_file(message)
    else:
        _under_cell()(message)


def _in_notebook() -> bool:
    return "ipykernel" in sys.modules and bool(sys.modules["IPython"].get_ipython())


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
    if _in_notebook():
        return _counted(items, description, unit, _to_file if os.environ.get(LINE_FILE) else _under_cell())
    from tqdm import tqdm

    terminal = sys.stderr is not None and sys.stderr.isatty()
    return tqdm(items, desc=description, unit=unit, leave=False, delay=_PAUSE, disable=not terminal)


def _counted(items: Iterable[Item], description: str, unit: str, show: Show) -> Iterator[Item]:
    total = len(items) if isinstance(items, Sized) else None
    due, shown = time.monotonic() + _PAUSE, False
    try:
        for done, item in enumerate(items):
            if time.monotonic() >= due:
                show(_line(description, done, total, unit))
                due, shown = time.monotonic() + _PAUSE, True
            yield item
    finally:
        if shown:
            show("")


def _line(description: str, done: int, total: int | None, unit: str) -> Message:
    """The Arabic names no unit, which would have to agree with the number."""
    work = description if isinstance(description, Message) else tr("Working")
    count = f"{done:,}" if total is None else tr("{done:,} of {total:,}", done=done, total=total)
    return Message(f"{description}: {count}{unit}", lambda: in_arabic(work + ": " + count))


def _to_file(line: str) -> None:
    """The Arabic, and the English under it."""
    with suppress(OSError):
        Path(os.environ[LINE_FILE]).write_text(f"{in_arabic(line)}\n{line}" if line else "", encoding="utf-8")


def _under_cell() -> Show:
    """Plain text, since a widget that is closed leaves an error in a page that is drawn later."""
    handle, shown = sys.modules["IPython.display"].DisplayHandle(), False

    def show(line: str) -> None:
        nonlocal shown
        both = "\n".join(dict.fromkeys([in_arabic(line), str(line)]))
        (handle.update if shown else handle.display)({"text/plain": both}, raw=True)
        shown = True

    return show
