"""What the linguist has decided about items of the review queue: lexicon/review/decisions.csv."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from workbench.errors import WorkbenchError
from workbench.files.table import Row, Table, read_table
from workbench.language import tr

ACCEPTED, REJECTED = "accepted", "rejected"
#: The columns that identify an item.
KEY = ("lemma", "other", "code")

ItemKey = tuple[str, str, str]


class Decision(NamedTuple):
    """An item's passage from one state to another. A state is "accepted", "rejected", or "" for pending."""

    lemma: str
    other: str
    code: str
    old: str
    new: str

    @property
    def key(self) -> ItemKey:
        return self.lemma, self.other, self.code

    def inverse(self) -> "Decision":
        return self._replace(old=self.new, new=self.old)


def item_key(row: Row) -> ItemKey:
    return row.get("lemma", ""), row.get("other", ""), row.get("code", "")


def read_review_table(path: Path, columns: Sequence[str]) -> Table:
    """A file of the review queue; an empty table if there is none."""
    return read_table(path, ["lemma"], columns) if path.is_file() else Table(list(columns))


class Decisions:
    """Hold the lexicon's lock to ``apply``."""

    def __init__(self, lexicon_folder: Path) -> None:
        self._path = lexicon_folder / "review" / "decisions.csv"

    def states(self) -> dict[ItemKey, str]:
        """The state of each decided item."""
        return _states(self._table())

    def apply(self, decisions: Sequence[Decision]) -> None:
        """Write decisions, unless one of their items is no longer in the state that they expect."""
        if not decisions:
            return
        table = self._table()
        states, keys = _states(table), {decision.key for decision in decisions}
        for decision in decisions:
            if states.get(decision.key, "") != decision.old:
                raise WorkbenchError(
                    tr(
                        "The decision on {lemma} was changed elsewhere meanwhile; nothing was changed.",
                        lemma=decision.lemma,
                    )
                )
        lines = [row.line for row in table.rows if item_key(row) in keys]
        rows = [dict(zip(KEY, made.key, strict=True), decision=made.new) for made in decisions if made.new]
        table.edit(self._path, lines, rows, lambda row: row["lemma"])

    def _table(self) -> Table:
        return read_review_table(self._path, (*KEY, "decision"))


def _states(table: Table) -> dict[ItemKey, str]:
    return {item_key(row): row.get("decision") or REJECTED for row in table.rows}
