"""The last changes of the lexicon, or of one entry."""

from collections.abc import Sequence

from workbench.elements import table_of
from workbench.language import tr
from workbench.lexicon.step import Step
from workbench.ui.browser.history import ACTIONS, difference_view, telling_differences
from workbench.ui.html import Html, el, join, message

_STEPS, _DIFFERENCES = 25, 4


def history_view(steps: Sequence[Step]) -> Html:
    """When, what, old and new; the latest first."""
    if not steps:
        return message(tr("Nothing has been changed yet."))
    table = table_of(map(_row, reversed(steps[-_STEPS:])), cls="entries history")
    return join(table, message(tr("The lexicon's table has the whole history.")) if len(steps) > _STEPS else None)


def _row(step: Step) -> Html:
    found = telling_differences(step)
    more = el("bdi", f"… {len(found):,}") if len(found) > _DIFFERENCES else None
    when = el("bdi", f"{step.when.astimezone():%Y-%m-%d %H:%M}", dir="ltr")
    cells = when, ACTIONS.get(step.what, step.what), [map(difference_view, found[:_DIFFERENCES]), more]
    return el("tr", (el("td", cell) for cell in cells), cls="faint" if step.undone else "")
