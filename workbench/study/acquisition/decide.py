"""Puts proposals in the review queue, and carries out the linguist's decision on one."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from workbench.errors import WorkbenchError
from workbench.lexicon.entry import Entry
from workbench.lexicon.review import ReviewItem, ReviewQueue
from workbench.lexicon.store import Lexicon

#: The source of an item that changes an entry rather than adding one. Its reason lists the new values.
PREDICTION = "prediction"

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


def accept(lexicon: Lexicon, review: ReviewQueue, item: ReviewItem) -> Entry:
    """Commit an item as it stands."""
    if item.source == PREDICTION:
        return review.accept(item, lexicon.replace(_subject(lexicon, item), predicted_entry(lexicon, item)))
    if not item.code:
        raise WorkbenchError(f"{item.lemma} has no code yet. Open it in the encoder to give it its vowels and class.")
    return review.accept(item)


def _subject(lexicon: Lexicon, item: ReviewItem) -> Entry:
    entry = lexicon.get((item.lemma, item.code))
    if entry is None:
        raise WorkbenchError(f"{item.lemma} {item.code} is no longer in the lexicon. Reject this prediction.")
    return entry


def queue(review: ReviewQueue, items: Iterable[ReviewItem]) -> str:
    """Queue proposals, and say in one sentence what became of them."""
    keys = {item.key: item for item in items}
    new = review.propose(keys.values())
    decided = len(keys.keys() - {item.key for item in review.pending()})
    waiting = len(keys) - new - decided
    return f"Proposals: {new:,} new in the review queue, {waiting:,} already there, {decided:,} decided before."
