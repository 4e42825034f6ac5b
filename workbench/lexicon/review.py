"""The review queue: what an importer could not encode and what a corpus suggests, until the linguist decides."""

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from workbench.errors import WorkbenchError
from workbench.files.atomic import locked
from workbench.files.table import Row, Table, read_table
from workbench.lexicon.entry import Entry
from workbench.lexicon.importers.stamp import REVIEW_FILE
from workbench.lexicon.store import Lexicon


class ReviewItem(NamedTuple):
    """``other`` is the plural or the imperfect. An item with a ``code`` can be accepted as it is."""

    lemma: str
    other: str = ""
    code: str = ""
    gloss: str = ""
    pos: str = ""
    reason: str = ""
    evidence: str = ""
    source: str = ""
    score: float = 0.0

    @property
    def key(self) -> tuple[str, str, str]:
        return self.lemma, self.other, self.code


#: The source of an item that changes an entry rather than adding one. Its reason lists the new values.
PREDICTION = "prediction"

_KEY = ("lemma", "other", "code")
_CHANGE = re.compile(r"\b(code|human|transitivity|passive|imperative)=([\w-]+)")


def prediction(entry: Entry, changes: Mapping[str, str], evidence: str, score: float) -> ReviewItem:
    """An item that proposes new values for some columns of an entry."""
    reason = "predicted: " + ", ".join(f"{column}={value}" for column, value in changes.items())
    return ReviewItem(
        entry.lemma, "", entry.code, entry.gloss, entry.pos, reason, evidence, PREDICTION, round(score, 3)
    )


def predicted_entry(lexicon: Lexicon, item: ReviewItem) -> Entry:
    """The entry that a prediction is about, as it would become. A value filled in since the prediction stays."""
    entry = _subject(lexicon, item)
    found = _CHANGE.findall(item.reason)
    changes: dict[str, Any] = {
        column: value for column, value in found if column == "code" or not getattr(entry, column)
    }
    return replace(entry, **changes, provenance="+".join(filter(None, (entry.provenance, PREDICTION))))


def _subject(lexicon: Lexicon, item: ReviewItem) -> Entry:
    entry = lexicon.get((item.lemma, item.code))
    if entry is None:
        raise WorkbenchError(f"{item.lemma} {item.code} is no longer in the lexicon. Reject this prediction.")
    return entry


class ReviewQueue:
    """Proposals and decisions are CSV files in lexicon/review/; the importer's list is in lexicon/imported/."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._imported = lexicon.folder / "imported" / REVIEW_FILE
        self._proposals = lexicon.folder / "review" / "proposals.csv"
        self._decisions = lexicon.folder / "review" / "decisions.csv"

    def pending(self) -> list[ReviewItem]:
        """The undecided items, the highest score first."""
        decided = {_key(row) for row in _read(self._decisions, _KEY).rows}
        rows = (row for path in (self._imported, self._proposals) for row in _read(path, ReviewItem._fields).rows)
        items = {_key(row): _item(row) for row in rows if _key(row) not in decided}
        return sorted(items.values(), key=lambda item: -item.score)

    def propose(self, items: Iterable[ReviewItem]) -> int:
        """Queue items, or renew their evidence. Decided ones are not queued again. Returns how many are new."""
        with locked(self._proposals.parent / ".lock"):
            decided = {_key(row) for row in _read(self._decisions, _KEY).rows}
            fresh = {item.key: item for item in items if item.key not in decided}
            table = _read(self._proposals, ReviewItem._fields)
            renewed = [row.line for row in table.rows if _key(row) in fresh]
            rows = [{name: str(value) for name, value in item._asdict().items()} for item in fresh.values()]
            if rows:
                table.edit(self._proposals, renewed, rows, lambda row: row["lemma"])
        return len(fresh) - len(renewed)

    def accept(self, item: ReviewItem, entry: Entry | None = None) -> Entry:
        """Commit an item, or the entry that the linguist made of it."""
        if entry is None and item.source == PREDICTION:
            entry = self._lexicon.replace(_subject(self._lexicon, item), predicted_entry(self._lexicon, item))
        elif entry is None and not item.code:
            raise WorkbenchError(
                f"{item.lemma} has no code yet. Open it in the encoder to give it its vowels and class."
            )
        entry = entry or Entry(item.lemma, item.code, item.gloss, provenance=item.source)
        committed = self._lexicon.get(entry.key) or self._lexicon.add(entry)[0]
        self._decide(item, "accepted")
        return committed

    def reject(self, item: ReviewItem) -> None:
        """Drop an item for good."""
        self._decide(item, "rejected")

    def reopen(self, item: ReviewItem) -> None:
        """Forget the decision on an item, so that it is pending again."""
        with locked(self._decisions.parent / ".lock"):
            table = _read(self._decisions, (*_KEY, "decision"))
            if lines := [row.line for row in table.rows if _key(row) == item.key]:
                table.edit(self._decisions, lines, (), lambda row: row["lemma"])

    def _decide(self, item: ReviewItem, decision: str) -> None:
        row = dict(zip(_KEY, item.key, strict=True), decision=decision)
        with locked(self._decisions.parent / ".lock"):
            _read(self._decisions, (*_KEY, "decision")).edit(self._decisions, (), [row], lambda row: row["lemma"])


def _read(path: Path, columns: Sequence[str]) -> Table:
    return read_table(path, ["lemma"], columns) if path.is_file() else Table(list(columns))


def _key(row: Row) -> tuple[str, ...]:
    return tuple(row.get(column, "") for column in _KEY)


def _item(row: Row) -> ReviewItem:
    item = ReviewItem(*(row.get(column, "") for column in ReviewItem._fields[:-1]))  # type: ignore[arg-type]
    with suppress(ValueError):
        item = item._replace(score=float(row.get("score", "")))
    return item
