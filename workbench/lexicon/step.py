"""A step of the lexicon's history, and the differences that it made."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from workbench.elements import Html, result
from workbench.lexicon.decisions import Decision
from workbench.lexicon.entry import Entry
from workbench.lexicon.own import Change
from workbench.lexicon.rows import BOOKKEEPING, FIELDS, NUMBERS, row_from_entry

if TYPE_CHECKING:
    import pandas as pd

_NAMES = frozenset(FIELDS.values())


class Work(NamedTuple):
    """What a step does: to the rows of one file, to the entries as the user sees them, and to the review queue."""

    change: Change
    old: Sequence[Entry] = ()
    new: Sequence[Entry] = ()
    decisions: Sequence[Decision] = ()

    def inverse(self) -> "Work":
        return Work(self.change.inverse(), self.new, self.old, [decision.inverse() for decision in self.decisions])

    def without(self, entries: Sequence[Entry]) -> "Work":
        """The same, but for all that concerns some entries, under their old and new lemmas and codes."""
        if not entries:
            return self
        lemmas, guids = {entry.lemma for entry in entries}, {entry.guid for entry in entries}

        def others(rows: Sequence[Entry]) -> list[Entry]:
            return [row for row in rows if row.lemma not in lemmas and row.guid not in guids]

        change = Change(self.change.path, others(self.change.out), others(self.change.into))
        return Work(change, others(self.old), others(self.new), [d for d in self.decisions if d.lemma not in lemmas])

    @property
    def name(self) -> str:
        if self.decisions:
            return {"accepted": "accept", "rejected": "reject"}.get(self.decisions[0].new, "reopen")
        return "edit" if self.old and self.new else "add" if self.new else "remove"


@dataclass(eq=False)
class Step:
    """One change, however many entries it concerns."""

    #: Its place in the history, from 1.
    number: int
    when: datetime
    #: "add", "edit", "remove", "accept", "reject", "reopen", "undo" or "redo".
    what: str
    _load: Callable[[], Work] = field(repr=False)
    #: For an undo or a redo, the step that it concerns.
    of: "Step | None" = field(default=None, repr=False)
    #: Whether the step stands taken back.
    undone: bool = False

    @cached_property
    def work(self) -> Work:
        return self._load()

    @property
    def old(self) -> list[Entry]:
        """The entries as they were."""
        return list(self.work.old)

    @property
    def new(self) -> list[Entry]:
        """The entries as they became."""
        return list(self.work.new)

    @property
    def decisions(self) -> list[Decision]:
        """What was decided in the review queue."""
        return list(self.work.decisions)

    def differences(self) -> list["Difference"]:
        """Each changed field. An added or removed entry is one difference, in the field "entry"."""
        found = []
        for old, new in _paired(self.old, self.new):
            if old and new:
                found += differences(old, new)
            elif entry := old or new:
                text = f"{entry.code} {entry.gloss}".strip()
                found.append(Difference(entry.lemma, "entry", text if old else "", text if new else ""))
        return found + [Difference(made.lemma, "decision", made.old, made.new) for made in self.decisions]


class Difference(NamedTuple):
    lemma: str
    field: str
    old: str
    new: str


class Steps(list[Step]):
    """Steps, the oldest first. They show as a table."""

    def to_frame(self) -> "pd.DataFrame":
        """One row for each field that a step changed."""
        import pandas as pd

        rows = [(step.number, step.when, step.what, *found) for step in self for found in step.differences()]
        return pd.DataFrame(rows, columns=["step", "when", "what", *Difference._fields])

    def _repr_html_(self) -> str:
        return result(Html(self.to_frame().to_html(index=False, max_rows=40)))


def differences(old: Entry, new: Entry) -> list[Difference]:
    """The fields in which two entries differ. A blank number is the stock's, so it is no difference."""
    before, after = _values(old), _values(new)
    found = (Difference(new.lemma, name, before.get(name, ""), after.get(name, "")) for name in before | after)
    return [one for one in found if one.old != one.new and (one.field not in NUMBERS or (one.old and one.new))]


def _values(entry: Entry) -> dict[str, str]:
    cells = [(column, cell) for column, cell in row_from_entry(entry).items() if FIELDS.get(column) not in BOOKKEEPING]
    return {FIELDS.get(column) or (f"own_{column}" if column in _NAMES else column): cell for column, cell in cells}


def _paired(old: list[Entry], new: list[Entry]) -> list[tuple[Entry | None, Entry | None]]:
    """Each old entry with the new one that it became: of the same key, guid or lemma, else the only one left."""
    pairs: list[tuple[Entry | None, Entry | None]] = []
    likenesses: list[Callable[[Entry], object]] = [
        lambda entry: entry.key,
        lambda entry: entry.guid,
        lambda entry: entry.lemma,
    ]
    for likeness in likenesses:
        waiting: dict[object, list[Entry]] = {}
        for entry in reversed(new):
            waiting.setdefault(likeness(entry), []).append(entry)
        left = []
        for entry in old:
            if same := waiting.get(likeness(entry)):
                pairs.append((entry, same.pop()))
            else:
                left.append(entry)
        old, new = left, [entry for same in waiting.values() for entry in same][::-1]
    if len(old) == len(new) == 1:
        return [*pairs, (old[0], new[0])]
    return [*pairs, *((entry, None) for entry in old), *((None, entry) for entry in new)]
