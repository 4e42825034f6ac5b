"""Where the stock's entries of earlier releases have gone, so that a user's correction or removal still reaches them.

A row of ``lexicon/read/moved.csv`` has a former lemma and code, and in ``now`` the entries that took its place: codes,
each after ``lemma=`` if the lemma differs.
"""

from collections.abc import Iterable
from functools import cache

from workbench.lexicon.entry import Entry
from workbench.lexicon.index import Key
from workbench.lexicon.rows import REMOVED
from workbench.lexicon.sources import SOURCES, source_names
from workbench.resources import READ

MOVED_FILE = READ / "moved.csv"


@cache
def _moves() -> dict[str, str]:
    lines = MOVED_FILE.read_text(encoding="utf-8-sig").splitlines()[1:]
    return dict(line.rpartition(",")[::2] for line in lines)


def heirs(key: Key) -> list[Key]:
    """The entries that a former one was recoded as, split into or merged with."""
    named = (heir.rpartition("=") for heir in _moves().get(",".join(key), "").split())
    return [(lemma or key[0], code) for lemma, _, code in named]


def is_from_stock(row: Entry) -> bool:
    """Whether a row of the user's corrects or removes an entry that came with the product, rather than adding one."""
    return row.status == REMOVED or (bool(row.provenance) and source_names(row.provenance)[0] in SOURCES)


def superseded(rows: Iterable[Entry]) -> set[Key]:
    """The stock's entries that the user's rows replace under their former keys."""
    return {heir for row in rows if is_from_stock(row) for heir in heirs(row.key)}
