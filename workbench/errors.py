"""The errors that users' input can cause."""

import errno
from dataclasses import dataclass
from pathlib import Path

from workbench.language import Message, in_arabic, tr

_CAUSES = {
    errno.ENOENT: tr("No such file or directory"),
    errno.EACCES: tr("Permission denied"),
    errno.EPERM: tr("Permission denied"),
    errno.EISDIR: tr("Is a directory"),
    errno.ENOTDIR: tr("Not a directory"),
    errno.EEXIST: tr("File exists"),
    errno.ENOSPC: tr("No space left on device"),
    errno.EROFS: tr("Read-only file system"),
    errno.ENAMETOOLONG: tr("File name too long"),
}


class WorkbenchError(ValueError):
    """Something is wrong with the input; the message says what, where, and what to try."""

    def __init__(self, *args: object, arabic: str = "") -> None:
        super().__init__(*args)
        self._arabic = arabic

    @property
    def arabic(self) -> str:
        """The same message in Arabic, or "". An error that is made from a Message has it."""
        said = self.args[0] if self.args else None
        return self._arabic or (said.arabic if isinstance(said, Message) else "")

    @arabic.setter
    def arabic(self, text: str) -> None:
        self._arabic = text

    @property
    def message(self) -> Message:
        """The message in both languages, to keep or pass on. ``str(error)`` is the English alone."""
        return Message(str(self), lambda: self.arabic)


class SpellingError(WorkbenchError):
    """A word cannot be read as Arabic, or lacks vowels that are needed."""


class CodeError(WorkbenchError):
    """An inflectional code is malformed, or does not fit its lemma."""


class FileError(WorkbenchError):
    """A file cannot be read or written."""

    def as_problem(self, file: Path) -> "Problem":
        """The error as a problem of a file, at the line that its message names, if it names one."""
        line, _, message = str(self).removeprefix(f"{file}:").partition(": ")
        if not line.isdigit():
            return Problem(file, 1, self.message)
        return Problem(file, int(line), Message(message, lambda: self.arabic.removeprefix(f"{file}:{line}: ")))


@dataclass(frozen=True, slots=True)
class Problem:
    """A fault at one place of a file. It prints as ``file:line[:column]: message``."""

    file: Path | str
    line: int
    message: str
    column: str = ""

    def __str__(self) -> str:
        return self.text.english

    @property
    def text(self) -> Message:
        """The place and the message, in both languages."""
        place = f"{self.file}:{self.line}:{self.column}" if self.column else f"{self.file}:{self.line}"
        return Message(f"{place}: {self.message}", lambda: f"{place}: {in_arabic(self.message)}")


def refusal(error: OSError) -> Message:
    """What the system has refused, such as a path that is too long, in a sentence."""
    name = str(error.filename or "")
    where = (name if len(name) <= 120 else name[:120] + "…") or tr("a file")
    return tr("Cannot use {where}: {why}. Check the path and its permissions.", where=where, why=cause(error))


def cause(error: OSError) -> str:
    """Why the system has refused, in its own English and, for the usual reasons, in Arabic."""
    english = str(error.strerror or error)
    return Message(english, lambda: _CAUSES.get(error.errno or 0, Message(english)).arabic)
