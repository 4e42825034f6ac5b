"""Tells cheaply whether the tables of a folder have changed."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

#: Changes whenever one of some files does.
Signature = tuple[tuple[str, int, int, int, int], ...]
_seen: ContextVar[dict[Path, Signature] | None] = ContextVar("signatures", default=None)


@contextmanager
def one_look() -> Iterator[None]:
    """Meanwhile each folder's signature is taken only once. It is for a short job that writes no entry and no class."""
    token = _seen.set({})
    try:
        yield
    finally:
        _seen.reset(token)


def signature(*folders: Path) -> Signature:
    """The names, sizes and times of the CSV files directly in some folders, in the order of their names."""
    if (seen := _seen.get()) is None:
        return _signature(*folders)
    for folder in folders:
        if folder not in seen:
            seen[folder] = _signature(folder)
    return tuple(file for folder in folders for file in seen[folder])


def _signature(*folders: Path) -> Signature:
    found = []
    for folder in folders:
        with suppress(FileNotFoundError, NotADirectoryError):
            for item in sorted(os.scandir(folder), key=lambda item: item.name):
                if item.name.lower().endswith(".csv") and not item.name.startswith((".", "~$")):
                    with suppress(FileNotFoundError):
                        status = item.stat()
                        found.append((item.path, status.st_size, status.st_mtime_ns, status.st_ctime_ns, status.st_ino))
    return tuple(found)
