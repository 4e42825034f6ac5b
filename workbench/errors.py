"""The errors that users' input can cause."""

from dataclasses import dataclass
from pathlib import Path


class WorkbenchError(ValueError):
    """Something is wrong with the input; the message says what, where, and what to try."""

    def __init__(self, *args: object, arabic: str = "") -> None:
        super().__init__(*args)
        #: The same message in Arabic, which panels show beside the English.
        self.arabic = arabic


class SpellingError(WorkbenchError):
    """A word cannot be read as Arabic, or lacks vowels that are needed."""


class CodeError(WorkbenchError):
    """An inflectional code is malformed, or does not fit its lemma."""


class FileError(WorkbenchError):
    """A file cannot be read or written."""

    def as_problem(self, file: Path) -> "Problem":
        """The error as a problem of a file, at the line that its message names, if it names one."""
        line, _, message = str(self).removeprefix(f"{file}:").partition(": ")
        return Problem(file, int(line), message) if line.isdigit() else Problem(file, 1, str(self))


@dataclass(frozen=True, slots=True)
class Problem:
    """A fault at one place of a file. It prints as ``file:line[:column]: message``."""

    file: Path | str
    line: int
    message: str
    column: str = ""

    def __str__(self) -> str:
        column = f":{self.column}" if self.column else ""
        return f"{self.file}:{self.line}{column}: {self.message}"


def refusal(error: OSError) -> str:
    """What the system has refused, such as a path that is too long, in a sentence."""
    name = str(error.filename or "")
    where = f" {name if len(name) <= 120 else name[:120] + '…'}" if name else " a file"
    return f"Cannot use{where}: {error.strerror or error}. Check the path and its permissions."
