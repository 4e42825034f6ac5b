"""Puts proposals in the review queue."""

from collections.abc import Iterable

from workbench.lexicon.review import ReviewItem, ReviewQueue


def queue(review: ReviewQueue, items: Iterable[ReviewItem]) -> str:
    """Queue proposals, and say in one sentence what became of them."""
    keys = {item.key: item for item in items}
    new = review.propose(keys.values())
    decided = len(keys.keys() - {item.key for item in review.pending()})
    waiting = len(keys) - new - decided
    return f"Proposals: {new:,} new in the review queue, {waiting:,} already there, {decided:,} decided before."
