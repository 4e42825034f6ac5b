"""The file of a lexicon's history, one JSON object a line, and the marks of the notebooks that are writing it."""

import errno
import json
import os
import re
import uuid
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from workbench.errors import FileError
from workbench.language import tr

if TYPE_CHECKING:
    from filelock import BaseFileLock

_BODY = b', "body": '
#: A notebook is a process, and may open its workspace more than once.
_PROCESS = uuid.uuid4().hex[:12]
_WRITER = re.compile("[0-9a-f]+-[0-9a-f]+")


class Line(NamedTuple):
    """A line of the journal. Its body may hold thousands of rows, so it is read only when it is needed."""

    head: dict[str, Any]
    start: int
    length: int


class Journal:
    """Hold the lexicon's lock to write. A line that cannot be read is passed over."""

    def __init__(self, folder: Path) -> None:
        self.path = folder / "changes.jsonl"
        self.writer = f"{_PROCESS}-{uuid.uuid4().hex[:6]}"
        self._mark: BaseFileLock | None = None
        self._lines: list[Line] = []
        self._read, self._tail = 0, b""

    def size(self) -> int:
        try:
            return self.path.stat().st_size
        except OSError:
            return 0

    def lines(self) -> list[Line]:
        """All finished lines. The list is a new object only if the file was replaced; otherwise it grows."""
        try:
            with self.path.open("rb") as file:
                file.seek(self._read - len(self._tail))
                if file.read(len(self._tail)) != self._tail:
                    self._lines, self._read, self._tail = [], file.seek(0), b""
                for text in file:
                    if not text.endswith(b"\n"):
                        break
                    if text.rstrip().endswith(b"}}"):
                        with suppress(ValueError, RecursionError):
                            head = json.loads(text[: text.index(_BODY)] + b"}")
                            self._lines.append(Line(head, self._read, len(text)))
                    self._read, self._tail = self._read + len(text), text[-400:]
        except OSError:
            self._lines, self._read, self._tail = [], 0, b""
        return self._lines

    def body(self, line: Line) -> Any:
        with self.path.open("rb") as file:
            file.seek(line.start)
            return json.loads(file.read(line.length))["body"]

    @contextmanager
    def writing(self, head: Mapping[str, object], body: Mapping[str, object]) -> Iterator[None]:
        """Record the change that the block makes.

        All of the line but its end is written first. So a full disk stops the change before it is made, and a change
        that a crash prevents leaves no finished line.
        """
        text = json.dumps({**head, "body": body}, ensure_ascii=False).encode("utf-8", "replace")
        try:
            self._begin()
            with self.path.open("a+b") as file:
                size = file.seek(0, os.SEEK_END)
                file.seek(max(size - 1, 0))
                file.write((b"" if file.read(1) in (b"", b"\n") else b" (unfinished)\n") + text[:-2])
                file.flush()
                os.fsync(file.fileno())
        except OSError as error:
            cause = "the disk is full" if error.errno in (errno.ENOSPC, errno.EDQUOT) else error.strerror or error
            raise FileError(
                tr("Cannot write {path}: {cause}. Nothing was changed.", path=self.path, cause=cause)
            ) from error
        try:
            yield
        except BaseException:
            with suppress(OSError):
                os.truncate(self.path, size)
            raise
        with suppress(OSError), self.path.open("ab") as file:
            file.write(b"}}\n")

    @staticmethod
    def is_this_process(writer: str) -> bool:
        return writer.startswith(_PROCESS)

    def is_another_notebook_running(self, writer: str) -> bool:
        """Whether a writer is in another process that has not ended."""
        from filelock import FileLock, Timeout

        path = self.path.with_name(f".{writer}.lock")
        if self.is_this_process(writer) or not _WRITER.fullmatch(writer) or not path.exists():
            return False
        try:
            with FileLock(path, timeout=0.02, poll_interval=0.01):
                pass
            path.unlink(missing_ok=True)
        except Timeout:
            return True
        except OSError:
            pass
        return False

    def _begin(self) -> None:
        """Take a lock that the system releases when this notebook ends, however it ends."""
        from filelock import FileLock

        if not self.path.exists():
            self.path.parent.mkdir(parents=True, exist_ok=True)
            # Two branches that both add to the journal would always conflict.
            self.path.with_name(".gitignore").write_bytes(b"*\n")
        if self._mark is None:
            for path in self.path.parent.glob(".*.lock"):
                self.is_another_notebook_running(path.stem[1:])
            mark = FileLock(self.path.with_name(f".{self.writer}.lock"), timeout=5, thread_local=False)
            mark.acquire()
            self._mark = mark
