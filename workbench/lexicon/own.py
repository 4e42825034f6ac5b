"""The user's own files: lexicon/*.csv. Every change is one atomic write of one file."""

from collections.abc import Mapping, Sequence
from operator import itemgetter
from pathlib import Path
from typing import NamedTuple

from workbench.errors import FileError, Problem, WorkbenchError
from workbench.files.signatures import Signature, signature
from workbench.files.table import Table
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import tr
from workbench.lexicon.copies import original_of
from workbench.lexicon.entry import Entry
from workbench.lexicon.index import Key
from workbench.lexicon.own_file import OwnFile, read_own_file
from workbench.lexicon.rows import COLUMNS, Validator, row_from_entry

#: Where new entries go.
ENTRIES_FILE = "entries.csv"


class Change(NamedTuple):
    """Rows taken out of one file and rows put in."""

    path: Path
    out: Sequence[Entry]
    into: Sequence[Entry]

    def inverse(self) -> "Change":
        return Change(self.path, self.into, self.out)


class OwnFiles:
    """Call ``refresh`` before reading ``rows``, and hold the lexicon's lock from ``refresh`` to ``apply``."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._validator: Validator | None = None
        self._signature: Signature = ()
        self._files: dict[Path, OwnFile] = {}
        self._copies: dict[Path, Path] = {}
        #: The good rows of all files by key, those that mark removals included. A new object after each change.
        self.rows: dict[Key, Entry] = {}
        self.problems: list[Problem] = []

    def refresh(self, taxonomy: Taxonomy) -> None:
        """Read the files that have changed. Of two rows with one key, that of entries.csv counts, else the first."""
        if self._validator is None or self._validator.taxonomy is not taxonomy:
            self._validator, self._signature, self._files = Validator(taxonomy), (), {}
        elif self._signature == signature(self._folder):
            return
        current, known, files = signature(self._folder), self._files, {}
        unchanged, self._signature, self._files = set(self._signature), (), {}
        for state in sorted(current, key=lambda state: Path(state[0]).name != ENTRIES_FILE):
            path = Path(state[0])
            files[path] = known[path] if state in unchanged else read_own_file(path, self._validator, known.get(path))
        self._signature, self._files, self.rows, self.problems = current, files, {}, []
        keys = {path: file.by_key for path, file in files.items()}
        self._copies = {path: original for path in files if (original := original_of(path, keys))}
        for path, file in files.items():
            if path in self._copies:
                self.problems.append(self._about_copy(path))
                continue
            repeats = file.repeats + [file.by_key[key] for key in self.rows.keys() & file.by_key.keys()]
            self.rows |= (
                {key: row for key, row in file.by_key.items() if key not in self.rows} if repeats else file.by_key
            )
            self.problems += file.problems
            for entry in sorted(repeats, key=lambda entry: entry.line):
                message = tr(
                    "the same lemma and code stand at {place}, and that row counts", place=_place(self.rows[entry.key])
                )
                self.problems.append(Problem(path, entry.line, message))

    def is_repeated(self, key: Key) -> bool:
        """Whether another file has a row with this key, which would come to count if the first were deleted."""
        return len(self._files) > 1 and sum(key in file.by_key for file in self._files.values()) > 1

    def changed_since(self, change: Change) -> list[Entry]:
        """The entries of a change whose rows are no longer as it expects them."""
        leaving = {entry.key for entry in change.out}
        edited = [row for row in change.out if row.key not in self.rows or not _same(self.rows[row.key], row)]
        return edited + [row for row in change.into if row.key in self.rows and row.key not in leaving]

    def apply(self, change: Change) -> None:
        """Write a change, unless the rows that it concerns are no longer as it expects them."""
        file = self._files.get(change.path) or OwnFile(Table(list(COLUMNS)), [], [])
        if file.table is None or change.path in self._copies:
            problem = file.problems[0] if file.table is None else self._about_copy(change.path)
            raise FileError(problem.text + " " + tr("Mend the file first; nothing was changed."))
        conflicts = file.conflicts()
        if any(file.table.header_line in lines for lines in conflicts):
            raise _in_conflict(tr("The header"), change.path, conflicts[0])
        leaving = {entry.key for entry in change.out}
        lines = [self._line_of(entry, change.path, conflicts) for entry in change.out]
        for repeat in (entry for entry in file.repeats if entry.key in leaving):
            if not _same(repeat, self.rows[repeat.key]) or any(repeat.line in lines for lines in conflicts):
                raise FileError(
                    tr(
                        "{lemma} stands twice with the same code, at {rows} and {repeat}. Keep one of the rows in "
                        "that file first; nothing was changed.",
                        lemma=repeat.lemma,
                        rows=_place(self.rows[repeat.key]),
                        repeat=_place(repeat),
                    )
                )
            lines.append(repeat.line)
        for entry in change.into:
            if entry.key in self.rows and entry.key not in leaving:
                raise WorkbenchError(
                    tr(
                        "{lemma} {code} was added elsewhere meanwhile; nothing was changed.",
                        lemma=entry.lemma,
                        code=entry.code,
                    )
                )
        disputed = {line for lines in conflicts for line in lines}

        def order(row: Mapping[str, str]) -> str:
            """No new row goes inside a conflict, where choosing one side would drop it."""
            return "" if getattr(row, "line", 0) in disputed else row["lemma"]

        rows = [row_from_entry(entry) for entry in change.into]
        file.table.edit(change.path, lines, rows, order if disputed else itemgetter("lemma"))

    def _line_of(self, entry: Entry, path: Path, conflicts: list[range]) -> int:
        current = self.rows.get(entry.key)
        if current is None or not _same(current, entry) or current.file != path:
            raise WorkbenchError(
                tr("{lemma} was changed elsewhere meanwhile. Look it up again; nothing was changed.", lemma=entry.lemma)
            )
        for lines in conflicts:
            if current.line in lines:
                raise _in_conflict(entry.lemma, path, lines)
        return current.line

    def _about_copy(self, path: Path) -> Problem:
        original = self._copies[path]
        rows = self._files[original].by_key
        differing = [entry for entry in self._files[path].entries if entry != rows.get(entry.key)]
        copy = tr("this looks like a copy of {name}, so it is not read.", name=original.name) + " "
        if not differing:
            return Problem(path, 1, copy + tr("It has no entry that the original lacks. Move it out of this folder."))
        advice = tr(
            "Rows that differ from the original: {count:,}, from {lemma} on. Import those that you want, and move it "
            "out of this folder.",
            count=len(differing),
            lemma=differing[0].lemma,
        )
        return Problem(path, differing[0].line, copy + advice)


def _in_conflict(what: str, path: Path, lines: range) -> FileError:
    return FileError(
        tr(
            "{what} stands inside a git conflict, at {path}:{first}–{last}. Keep the right rows there and "
            "delete the markers first; nothing was changed.",
            what=what,
            path=path.name,
            first=lines[0],
            last=lines[-1],
        )
    )


def _place(entry: Entry) -> str:
    return f"{entry.file.name if entry.file else ''}:{entry.line}"


def _same(one: Entry, other: Entry) -> bool:
    return one == other or row_from_entry(one) == row_from_entry(other)
