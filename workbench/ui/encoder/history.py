"""The last changes of the lexicon."""

from workbench.inflection.tags import Label
from workbench.lexicon.step import Step
from workbench.lexicon.store import Lexicon
from workbench.ui.html import Html, arabic, card, el, message, prose

_STEPS, _DIFFERENCES = 12, 4
_WHAT = {
    "add": Label("added", "إضافة"),
    "edit": Label("edited", "تعديل"),
    "remove": Label("removed", "حذف"),
    "accept": Label("accepted", "قبول"),
    "reject": Label("rejected", "رفض"),
    "reopen": Label("reopened", "إعادة للمراجعة"),
    "undo": Label("undo", "تراجع"),
    "redo": Label("redo", "إعادة"),
}


def history_view(lexicon: Lexicon) -> Html:
    """When, what, old and new; the latest first."""
    steps = lexicon.history()
    if not steps:
        return message(Label("Nothing has been changed yet.", "لم يُغيَّر شيء بعد."))
    table = el("table", el("tbody", map(_row, reversed(steps[-_STEPS:]))), cls="entries history")
    whole = Label("The lexicon's table has the whole history.", "السجل كاملًا في جدول المعجم.")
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
