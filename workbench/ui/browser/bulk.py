"""Bulk edit: one value for the selected entries, seen as old and new before it is applied as one step."""

from collections.abc import Callable
from functools import partial

from workbench.errors import WorkbenchError
from workbench.inflection.tags import describe_tag
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.step import differences
from workbench.ui.browser.columns import CHOICE, column, known_columns, shown
from workbench.ui.browser.controls import Announce, field_change, keyed, old_to_new, value_field
from workbench.ui.browser.edits import Plan, changed_forms, plan
from workbench.ui.browser.state import LexiconTable
from workbench.ui.controls import button, link, select
from workbench.ui.html import Html, arabic, el, join, message, row, sentences
from workbench.ui.table import Pager

#: In the place of a column: the entries are to be removed.
_REMOVE = ""
_ONE_BY_ONE = ("lemma", "plural", "imperfect", "governs")
_FORMS_SHOWN = 2
_HINTS = {
    "code": tr("A whole code, or a triple like FvEvL-FuEuuL-123."),
    "plural_pattern": tr("As in فُعُول or FuEuuL."),
    "verb_class": tr("As in V3ai."),
}


class BulkEdit:
    """Apply does exactly what the preview has shown, or nothing."""

    def __init__(
        self, state: LexiconTable, announce: Announce, on_close: Callable[[], object], progress: Callable[[str], object]
    ) -> None:
        self._state, self._announce, self._on_close, self._progress = state, announce, on_close, progress
        self._name, self._value = "human", "yes"
        self._plan: Plan | None = None
        self._planned_for: list[Entry] = []
        self._unfolded: Entry | None = None
        self._pager = Pager(30)

    def open(self) -> None:
        self._plan = None
        if column(self._name).kind == CHOICE or self._name == _REMOVE:
            self._preview()

    def render(self) -> Html:
        state = self._state
        if self._planned_for != state.selection:
            self._plan = None
        names = [*known_columns(), *state.listing.own_columns.values(), *state.columns]
        fields = {name: column(name).label for name in names if column(name).editable and name not in _ONE_BY_ONE}
        fields[_REMOVE] = tr("Remove the entries")
        found, count = self._plan, len(self._plan.changed) if self._plan else 0
        fault = found.refused[0][1].message if found and found.refused and not count and not found.unchanged else ""
        value = value_field("bulk-value", "", self._name, self._value, self._set_value, self._preview, fault)
        applying = tr("Apply to {count:,}", count=count)
        form = row(
            select("bulk-field", "", self._name, fields, self._set_field),
            value if self._name != _REMOVE else None,
            button(tr("Preview"), self._preview, title="Enter"),
            button(applying, partial(self._apply, found), primary=True, disabled=not count, name="bulk-apply"),
            keyed("Escape", button(tr("Back"), self._on_close, title="Esc")),
            cls="bulk",
        )
        if not found:
            waiting = tr("Choose a field and a value, then preview.")
            return join(form, message(_HINTS.get(self._name, waiting)))
        total = count + len(found.refused)
        span, rows = self._pager.span(total), list[Html]()
        for place in range(span.start, span.stop):
            rows.append(
                self._changed(*found.changed[place]) if place < count else _refused(*found.refused[place - count])
            )
        heads = column("lemma").label, column("gloss").label, tr("Fields"), tr("Forms")
        table = el("table", el("thead", el("tr", (el("th", head) for head in heads))), el("tbody", rows))
        sheet = el("div", table, cls="sheet preview", data_top=self._pager.page)
        return join(form, sheet, row(_summary(found), self._pager.buttons(total), cls="foot"))

    def _changed(self, old: Entry, new: Entry | None) -> Html:
        if new is None:
            return _line(old, el("td", el("del", shown("code", old.code)), colspan=2))
        fields = [found for found in differences(old, new) if found.field != "provenance" or self._name == "provenance"]
        forms = changed_forms(old, new, self._state.workspace.taxonomy)
        listed = forms if old == self._unfolded else forms[:_FORMS_SHOWN]
        pairs = [
            el("span", old_to_new(was and arabic(was), now and arabic(now)), title=describe_tag(tag))
            for tag, was, now in listed
        ]
        if len(listed) < len(forms):
            pairs.append(link(el("bdi", f"+{len(forms) - len(listed)}"), partial(setattr, self, "_unfolded", old)))
        same = el("span", tr("no form changes"), cls="faint")
        return _line(
            old,
            el("td", (el("div", field_change(*found[1:])) for found in fields)),
            el("td", el("div", pairs or same, cls="forms")),
        )

    def _set_field(self, name: str) -> None:
        self._name, self._value = name, next(iter(column(name).values), "")
        self.open()

    def _set_value(self, text: str) -> None:
        self._value = text
        self.open()

    def _preview(self) -> None:
        state = self._state
        state.update()
        entries, editor = list(state.selection), state.editor()
        if len(entries) > 2000:
            self._progress(tr("Previewing: {count:,}", count=len(entries)))
        if self._name == _REMOVE:
            self._plan = Plan([(entry, None) for entry in entries])
        else:
            self._plan = plan(
                entries, partial(editor.edited_unseen, name=self._name, text=self._value), state.listing.places
            )
        self._planned_for, self._pager.page = entries, 0

    def _apply(self, seen: Plan | None) -> None:
        if not seen or seen is not self._plan:
            raise WorkbenchError(tr("The edit has changed. Preview it again."))
        self._state.correct(seen.changed)
        count, self._plan = f"{len(seen.changed):,}", None
        self._announce(
            tr("Removed: {count}", count=count) if self._name == _REMOVE else tr("Changed: {count}", count=count)
        )
        self._on_close()


def _line(entry: Entry, *cells: Html) -> Html:
    return el("tr", el("td", arabic(entry.headword)), el("td", el("bdi", entry.gloss[:40])), cells)


def _refused(entry: Entry, error: WorkbenchError) -> Html:
    return _line(entry, el("td", sentences(error.message), colspan=2, cls="refused"))


def _summary(found: Plan) -> Html:
    counts = {
        tr("will change"): len(found.changed),
        tr("already so"): found.unchanged,
        tr("cannot, and stay as they are"): len(found.refused),
    }
    return row(
        (el("span", el("b", f"{count:,}"), " ", label) for label, count in counts.items() if count), cls="summary"
    )
