"""The history of a lexicon: makes each change, records it, and takes it back."""

from datetime import datetime
from functools import cache
from pathlib import Path
from typing import Any

from workbench.errors import FileError, WorkbenchError
from workbench.files.table import Row
from workbench.language import tr
from workbench.lexicon.decisions import Decision, Decisions
from workbench.lexicon.entry import Entry
from workbench.lexicon.journal import Journal, Line
from workbench.lexicon.own import Change, OwnFiles
from workbench.lexicon.rows import REMOVED, entry_from_row, row_from_entry
from workbench.lexicon.step import Step, Steps, Work

UNDO, REDO = "undo", "redo"
#: A line that adds decisions to an earlier step.
_SEQUEL = "sequel"
#: A line that tells Undo and Redo to pass over a step whose rows have all been edited in the file since.
_PASSED = "passed"
_NOTHING = {UNDO: tr("There is nothing to undo."), REDO: tr("There is nothing to redo.")}
#: The lexicons that have refused a change of this process's.
_refused: set[Path] = set()


class History:
    """Makes, records and takes back changes. Hold the lexicon's lock for all but reading.

    Undo and Redo concern this object's own steps, and those made before it was opened, unless by another notebook
    that still runs. Once a change has been refused, Undo concerns only this process's steps: a script that cleans up
    after a refusal must not take back yesterday's work.
    """

    def __init__(self, folder: Path, files: OwnFiles) -> None:
        self._folder, self._files, self._decisions = folder, files, Decisions(folder)
        self._journal = Journal(folder / "history")
        self._opened_at = self._journal.size()
        self._lines: list[Line] = []
        self._seen = 0
        self._steps: dict[int, Step] = {}
        self._parts: dict[int, list[Line]] = {}
        self._passed: set[int] = set()

    def steps(self) -> Steps:
        self._refresh()
        return Steps(self._steps.values())

    def note_refusal(self) -> None:
        _refused.add(self._folder)

    def next_to(self, action: str) -> Step | None:
        """The step that an undo or a redo would concern. A new change ends the chance to redo."""
        self._refresh()
        running, passed = cache(self._journal.is_another_notebook_running), set(self._still_passed(action))
        for event in reversed(self._steps.values()):
            step, line = event.of or event, self._parts[event.number][0]
            writer = str(line.head.get("by"))
            ours = writer == self._journal.writer or (line.start < self._opened_at and not running(writer))
            if action == UNDO and self._folder in _refused and not self._journal.is_this_process(writer):
                ours = False
            if ours and step.number not in passed and step.undone == (action == REDO):
                return step
            if ours and action == REDO and not event.of:
                break
            passed.add(step.number)
        return None

    def _still_passed(self, action: str) -> list[int]:
        """The steps that were passed over, but for those whose rows are again as the step expects them."""
        works = {number: self._steps[number].work for number in self._passed & self._steps.keys()}
        changes = {number: work.inverse().change if action == UNDO else work.change for number, work in works.items()}
        return [number for number, change in changes.items() if self._files.changed_since(change)]

    def make(self, work: Work, sequel_to: Entry | None = None) -> None:
        """Do and record a new step. Decisions join the last step if that has just committed the entry ``sequel_to``."""
        if not (work.change.out or work.change.into or work.decisions):
            return
        head: dict[str, object] = {"what": work.name}
        if sequel_to and not work.change.into and (last := self.next_to(UNDO)):
            ours = self._parts[last.number][0].head.get("by") == self._journal.writer
            if ours and any(entry.key == sequel_to.key for entry in last.new):
                head = {"what": _SEQUEL, "of": last.number}
        self._perform(work, head, _body(work))

    def turn(self, action: str, number: int | None) -> list[Entry]:
        """Undo or redo a step, by default the next one, and return the entries that this touches.

        Entries that have been changed since, as in a spreadsheet, stay as they are.
        """
        self._refresh()
        step = self.next_to(action) if number is None else self._steps.get(number)
        if step is None or step.of or step.undone != (action == REDO):
            if number is not None:
                raise WorkbenchError(_NOTHING[action] + " " + tr("That concerns step {number}.", number=number))
            raise WorkbenchError(_NOTHING[action])
        whole = step.work.inverse() if action == UNDO else step.work
        changed = self._files.changed_since(whole.change)
        work = whole.without(changed)
        if changed and not (work.change.out or work.change.into):
            self._perform(Work(work.change), {"what": _PASSED, "of": step.number}, {})
            raise WorkbenchError(
                tr(
                    "{lemma} was changed elsewhere meanwhile, so it stays, and that step is passed over. Try again "
                    "for the next one.",
                    lemma=changed[0].lemma,
                )
            )
        head: dict[str, object] = {"what": action, "of": step.number}
        self._perform(work, head | {"partly": True} if changed else head, _body(work) if changed else {})
        done = work.change.inverse() if action == UNDO else work.change
        return list({entry.key: entry for entry in (*done.out, *done.into)}.values())

    def _perform(self, work: Work, head: dict[str, object], body: dict[str, object]) -> None:
        self._refresh()
        when = datetime.now().astimezone().isoformat(timespec="seconds")
        head = {"step": max(self._parts, default=0) + 1, "when": when, "by": self._journal.writer, **head}
        with self._journal.writing(head, body):
            self._decisions.apply(work.decisions)
            try:
                if work.change.out or work.change.into:
                    self._files.apply(work.change)
            except WorkbenchError:
                self._decisions.apply(work.inverse().decisions)
                raise

    def _refresh(self) -> None:
        lines = self._journal.lines()
        if lines is not self._lines:
            self._lines, self._seen, self._steps, self._parts, self._passed = lines, 0, {}, {}, set()
        for line in lines[self._seen :]:
            try:
                self._take(line)
            except (KeyError, TypeError, ValueError):
                continue
        self._seen = len(lines)

    def _take(self, line: Line) -> None:
        number, what = int(line.head["step"]), str(line.head["what"])
        when = datetime.fromisoformat(line.head["when"])
        if what == _PASSED:
            self._passed.add(line.head["of"])
            return
        of = self._steps[line.head["of"]] if what in (UNDO, REDO, _SEQUEL) else None
        parts = [line]
        if of is None:
            self._steps[number] = Step(number, when, what, lambda: self._read(parts))
        elif what == _SEQUEL:
            self._parts[of.number].append(line)
            of.what = "accept"
            vars(of).pop("work", None)
            return
        else:
            of.undone = what == UNDO
            self._passed.discard(of.number)

            def work() -> Work:
                if line.head.get("partly"):
                    return self._read(parts)
                return of.work.inverse() if what == UNDO else of.work

            self._steps[number] = Step(number, when, what, work, of)
        self._parts[number] = parts

    def _read(self, parts: list[Line]) -> Work:
        try:
            first, *_ = bodies = [self._journal.body(line) for line in parts]
            out, into, stock = ([_entry(row, self._folder) for row in first[name]] for name in ("out", "into", "stock"))
            decisions = [Decision(*decision) for body in bodies for decision in body["decisions"]]
            path = self._folder / Path(first["file"]).name
        except (OSError, KeyError, TypeError, ValueError) as error:
            raise FileError(
                tr(
                    "Step {step} of {path} is damaged. Delete its line, or the file.",
                    step=parts[0].head["step"],
                    path=self._journal.path,
                )
            ) from error
        old, new = ([entry for entry in rows if entry.status != REMOVED] for rows in (out + stock, into))
        return Work(Change(path, out, into), old, new, decisions)


def _body(work: Work) -> dict[str, object]:
    own = {entry.key for entry in work.change.out}
    return {
        "file": work.change.path.name,
        "out": [_cells(entry) for entry in work.change.out],
        "into": [_cells(entry) for entry in work.change.into],
        "stock": [_cells(entry) for entry in work.old if entry.key not in own],
        "decisions": work.decisions,
    }


def _cells(entry: Entry) -> dict[str, str]:
    return {column: value for column, value in row_from_entry(entry).items() if value}


def _entry(cells: Any, folder: Path) -> Entry:
    row = Row({str(column): str(value) for column, value in dict(cells).items()})
    row.file, row.line = folder, 0
    entry = entry_from_row(row)
    entry.file = None
    return entry
