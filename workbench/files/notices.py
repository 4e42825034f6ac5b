"""Remembers what the user has been told about an upgrade, so that she hears each thing once."""

import hashlib
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from workbench.errors import FileError
from workbench.files.atomic import write_atomically

Notice = TypeVar("Notice", bound=str)


class Told:
    """A file with a digest of each notice that has been given."""

    def __init__(self, path: Path) -> None:
        self._path = path

    def unheard(self, notices: Iterable[Notice]) -> list[Notice]:
        """Those of some notices that have not been given yet."""
        notices = list(notices)
        heard = self._digests() if notices else set()
        return [notice for notice in notices if _digest(notice) not in heard]

    def remember(self, notices: Iterable[str]) -> None:
        """A read-only workspace cannot remember, and so tells again."""
        if digests := set(map(_digest, notices)):
            with suppress(FileError):
                write_atomically(self._path, "\n".join(sorted(self._digests() | digests)).encode())

    def _digests(self) -> set[str]:
        try:
            return set(self._path.read_text(encoding="ascii", errors="replace").split())
        except OSError:
            return set()


def _digest(notice: str) -> str:
    return hashlib.sha256(notice.encode(errors="replace")).hexdigest()[:16]
