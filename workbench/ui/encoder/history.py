"""The last changes of the lexicon."""

from workbench.language import tr
from workbench.lexicon.step import Step
from workbench.lexicon.store import Lexicon
from workbench.ui.html import Html, arabic, card, el, message, prose

_STEPS, _DIFFERENCES = 12, 4
_WHAT = {
    "add": tr("added"),
    "edit": tr("edited"),
    "remove": tr("removed"),
    "accept": tr("accepted"),
    "reject": tr("rejected"),
    "reopen": tr("reopened"),
    "undo": tr("undo"),
    "redo": tr("redo"),
}


def history_view(lexicon: Lexicon) -> Html:
    """When, what, old and new; the latest first."""
    steps = lexicon.history()
    if not steps:
        return message(tr("Nothing has been changed yet."))
    table = el("table", el("tbody", map(_row, reversed(steps[-_STEPS:]))), cls="entries history")
    whole = tr("The lexicon's table has the whole history.")
    return card("", el("div", table, cls="scroll"), message(whole) if len(steps) > _STEPS else None)


def _row(step: Step) -> Html:
    found = [difference for difference in step.differences() if difference.field != "provenance"]
    lines = [
        el(
            "div",
            arabic(lemma),
            " ",
            el(
                "span",
                field != "entry" and f"{field}: ",
                el("del", prose(old)),
                " → " * bool(old and new),
                prose(new),
                dir="ltr",
            ),
        )
        for lemma, field, old, new in found[:_DIFFERENCES]
    ]
    more = el("bdi", f"… {len(found):,}") if len(found) > _DIFFERENCES else None
    when = el("bdi", f"{step.when.astimezone():%Y-%m-%d %H:%M}", dir="ltr")
    cells = when, _WHAT.get(step.what, step.what), [lines, more]
    return el("tr", (el("td", cell) for cell in cells), cls="faint" if step.undone else "")
