"""Which proposals are worth reading, and their way into the review queue."""

from collections.abc import Iterable

import pandas as pd

from workbench.language import tr
from workbench.lexicon.review import ReviewItem, ReviewQueue
from workbench.results import or_why

#: A proposal with this score is probably right. Those under the second are not worth a look even on request.
LIKELY, DOUBTFUL = 0.6, 0.1


def as_table(items: Iterable[ReviewItem]) -> pd.DataFrame:
    """Proposals as a DataFrame."""
    return or_why(pd.DataFrame(list(items), columns=ReviewItem._fields), tr("Nothing is proposed."))


def queue(review: ReviewQueue, items: Iterable[ReviewItem]) -> str:
    """Queue proposals, and say in one sentence what became of them."""
    keys = {item.key: item for item in items}
    new = review.propose(keys.values())
    decided = len(keys.keys() - {item.key for item in review.pending()})
    waiting = len(keys) - new - decided
    return tr(
        "Proposals: {new:,} new in the review queue, {waiting:,} already there, {decided:,} decided before.",
        new=new,
        waiting=waiting,
        decided=decided,
    )
