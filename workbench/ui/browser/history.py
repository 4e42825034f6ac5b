"""The page of the history: each step with what it changed, the latest first."""

from collections.abc import Callable
from functools import lru_cache, partial

from workbench.language import tr
from workbench.lexicon.history import REDO, UNDO
from workbench.lexicon.step import Difference, Step
from workbench.lexicon.store import Lexicon
from workbench.ui.browser.controls import field_change, old_to_new
from workbench.ui.controls import button, link
from workbench.ui.html import Html, arabic, el, join, message, row
from workbench.ui.table import Pager

ACTIONS = {
    "add": tr("Added"),
    "edit": tr("Edited"),
    "remove": tr("Removed"),
    "accept": tr("Accepted"),
    "reject": tr("Rejected"),
    "reopen": tr("Reopened"),
    UNDO: tr("Undone"),
    REDO: tr("Redone"),
}
_STATES = {"": tr("pending"), "accepted": tr("accepted"), "rejected": tr("rejected")}
_STEPS, _FOLDED, _MORE = 20, 3, 100


class HistoryPage:
    """``turn`` undoes or redoes the step with a number."""

    def __init__(self, lexicon: Lexicon, turn: Callable[[str, int], object]) -> None:
        self._lexicon, self._turn = lexicon, turn
        self._pager = Pager(_STEPS)
        self._unfolded: dict[int, int] = {}
        self._differences = lru_cache(2 * _STEPS)(telling_differences)

    def render(self) -> Html:
        steps = self._lexicon.history()[::-1]
        if not steps:
            return message(tr("Nothing has been changed yet."))
        heads = "#", tr("When"), tr("What"), tr("Old and new"), ""
        rows = map(self._row, steps[self._pager.span(len(steps))])
        table = el("table", el("thead", el("tr", (el("th", head) for head in heads))), el("tbody", rows))
        sheet = el("div", table, cls="sheet preview", data_top=self._pager.page)
        return join(sheet, row(self._pager.buttons(len(steps)), cls="foot"))

    def _row(self, step: Step) -> Html:
        found, most = self._differences(step), self._unfolded.get(step.number, _FOLDED)
        more = link(
            el("bdi", f"+{len(found) - most:,}"), partial(self._unfolded.__setitem__, step.number, most + _MORE)
        )
        action, label = (REDO, tr("Redo")) if step.undone else (UNDO, tr("Undo"))
        cells = (
            step.number,
            el("bdi", f"{step.when.astimezone():%Y-%m-%d %H:%M}", dir="ltr"),
            [ACTIONS.get(step.what, step.what), step.of and el("bdi", f" #{step.of.number}")],
            [map(difference_view, found[:most]), more if len(found) > most else None],
            None
            if step.of
            else button(label, partial(self._turn, action, step.number), name=f"{action} {step.number}"),
        )
        return el("tr", (el("td", cell) for cell in cells), cls="undone" if step.undone else "", data_key=step.number)


def telling_differences(step: Step) -> list[Difference]:
    """Every edit signs its entry, which is worth showing only where nothing else changed."""
    cited = {entry.lemma: entry.headword for entry in (*step.old, *step.new)}
    found = [one._replace(lemma=cited.get(one.lemma, one.lemma)) for one in step.differences()]
    return [difference for difference in found if difference.field != "provenance"] or found


def difference_view(found: Difference) -> Html:
    """A lemma and what changed in its entry."""
    if found.field == "decision":
        change = old_to_new(_STATES.get(found.old, found.old), _STATES.get(found.new, found.new))
    elif found.field == "entry":
        change = el("ins" if found.new else "del", el("bdi", (found.new or found.old)[:90], dir="ltr"))
    else:
        change = field_change(*found[1:])
    return el("div", arabic(found.lemma), " ", change)
