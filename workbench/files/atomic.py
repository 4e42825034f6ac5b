"""Writes that happen whole or not at all, and locks that keep writers apart."""

import errno
import os
import shutil
import stat
import time
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from workbench.errors import FileError, cause
from workbench.language import tr

_ATTEMPTS = 6


def write_atomically(path: Path, content: bytes | Iterable[bytes]) -> None:
    """Replace a file. When this returns the new content is on the disk; if it fails the old content is untouched."""
    path = path.resolve()
    temporary = path.with_name(f".{path.name}.{uuid.uuid4().hex[:8]}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        _check_writable(path)
        with temporary.open("xb") as file:
            file.writelines([content] if isinstance(content, bytes) else content)
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):
            shutil.copymode(path, temporary)
        _replace(temporary, path)
    except OSError as error:
        raise FileError(tr("Cannot write {path}: {why}. Nothing was changed.", path=path, why=_cause(error))) from error
    finally:
        with suppress(OSError):
            temporary.unlink()
    with suppress(OSError):  # Windows cannot open a folder
        folder = os.open(path.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def _check_writable(path: Path) -> None:
    if not path.exists():
        return
    if not path.is_file():
        raise FileError(tr("Cannot write {path}: it is a folder or a device. Name a file.", path=path))
    if not path.stat().st_mode & stat.S_IWUSR:
        raise FileError(
            tr("Cannot write {path}: it is read-only. Make it writable and try again. Nothing was changed.", path=path)
        )
    # A spreadsheet that has the file open would undo this change when it next saves.
    for marker in path.with_name(f"~${path.name}"), path.with_name(f".~lock.{path.name}#"):
        if marker.exists():
            raise FileError(
                tr(
                    "Cannot write {path}: it is open in a spreadsheet. Close it there and try again; if it is not "
                    "open, delete {marker}. Nothing was changed.",
                    path=path,
                    marker=marker.name,
                )
            )


def _replace(temporary: Path, path: Path) -> None:
    """Windows refuses while any program reads the file, which is mostly brief."""
    for attempt in range(_ATTEMPTS):
        try:
            temporary.replace(path)
            return
        except PermissionError:
            if attempt == _ATTEMPTS - 1:
                raise
            time.sleep(0.02 * 2**attempt)


def _cause(error: OSError) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return tr("the disk is full. Free some space and try again")
    if isinstance(error, PermissionError):
        return tr("it is open in another program, such as Excel, or you may not write there. Close it and try again")
    if isinstance(error, FileExistsError | NotADirectoryError):
        return tr("a file stands where a folder is needed. Name another place")
    return cause(error)


@contextmanager
def locked(path: Path, seconds: float = 60) -> Iterator[None]:
    """Hold a lock file. The system releases it if the process dies."""
    from filelock import FileLock, Timeout

    lock = FileLock(path, timeout=seconds)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        lock.acquire(poll_interval=0.01)
    except Timeout as error:
        raise FileError(
            tr("Another notebook or command has been writing in {folder} for too long. Try again.", folder=path.parent)
        ) from error
    except OSError as error:
        raise FileError(
            tr("Cannot write in {folder}: {why}. Nothing was changed.", folder=path.parent, why=_cause(error))
        ) from error
    try:
        yield
    finally:
        lock.release()
