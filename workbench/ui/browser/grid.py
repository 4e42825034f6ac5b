"""The table itself: headings that sort, a filter under each, and cells that are edited in place."""

from functools import partial

from workbench.elements import Callback
from workbench.errors import WorkbenchError
from workbench.language import Bilingual, Text, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.index import Key
from workbench.ui.browser.columns import (
    BLANK,
    CHOICE,
    NUMBER,
    SENTENCE,
    TEXT,
    as_text,
    cell,
    column,
    is_guess,
    known_columns,
)
from workbench.ui.browser.controls import Announce, Focus, keyed, value_field
from workbench.ui.browser.edits import applies, new_column_name
from workbench.ui.browser.state import LexiconTable
from workbench.ui.controls import button, checkbox, field, link, select
from workbench.ui.html import Html, el, message, row, term
from workbench.ui.table import Pager

_ROWS = 30
_HELP = tr("* any letters · = the whole cell, or alone a blank one · ! not · | or")
_HINTS = {
    "plural": tr("All the word's plurals, with commas between them."),
    "gloss": tr("Put ; between senses, and a preposition in brackets after its sense: desire (في); shun (عن)"),
}


class Grid:
    """What is typed in a cell stays until it is saved or cancelled, whatever else is clicked."""

    def __init__(self, state: LexiconTable, focus: Focus, announce: Announce, on_open: Callback) -> None:
        self._state, self._focus, self._announce, self._on_open = state, focus, announce, on_open
        self.pager = Pager(_ROWS)
        #: Taken once for a drawing, since asking for it looks at every class table.
        self._taxonomy = state.workspace.taxonomy
        self._drafts: dict[tuple[Key, str], str] = {}
        self._open: tuple[Key, str] | None = None
        self._fault: Text = ""
        self._new_column = ""
        self._asked: tuple[object, ...] = ()

    def render(self) -> Html:
        state = self._state
        self._taxonomy = state.workspace.taxonomy
        asked = state.query, dict(state.filters), state.order
        if asked != self._asked:
            self._asked, self.pager.page = asked, 0
        rows = state.rows[self.pager.span(len(state.rows))]
        entries = [state.listing.entries[place] for place in rows]
        cells = zip(*(state.listing.cells(name, rows).tolist() for name in state.columns), strict=True)
        everything = 0 < len(state.rows) <= len(state.selection) and all(e.key in state.ticked for e in entries)
        ticks = el("th", checkbox("tick-all", "", everything, self._tick_all), title=tr("All pages"), cls="tick")
        head = el(
            "thead",
            el("tr", ticks, map(self._heading, state.columns)),
            el("tr", el("th", cls="tick"), map(self._filter, state.columns), cls="filters"),
        )
        body = el("tbody", (self._row(*parts) for parts in zip(range(_ROWS), entries, cells, strict=False)))
        why = None if entries else message(self._why_empty())
        return el("div", el("table", head, body), why, cls="sheet", data_top=f"{asked} {self.pager.page}")

    def chooser(self) -> Html:
        """The choice of columns."""
        state = self._state
        names = dict.fromkeys([*known_columns(), *state.listing.own_columns.values(), *state.columns])
        boxes = (
            checkbox(f"column {name}", column(name).label, name in state.columns, partial(self._show_column, name))
            for name in names
            if name != "lemma"
        )
        label, typing = tr("A column of your own"), partial(setattr, self, "_new_column")
        adding = row(field("new-column", label, self._new_column, typing, self._add_column))
        return el("aside", adding, el("div", boxes, cls="boxes"), cls="chooser")

    def _heading(self, name: str) -> Html:
        order = {name: "ascending", f"-{name}": "descending"}.get(self._state.order)
        control = link(term(column(name).label), partial(self._sort, name), name=f"sort {name}")
        return el("th", control, aria_sort=order, data_key=name, data_column=name, cls=column(name).kind)

    def _filter(self, name: str) -> Html:
        about, wanted, fault = column(name), self._state.filters.get(name, ""), self._state.faults.get(name)
        control, on_change = f"filter {name}", partial(self._set_filter, name)
        if about.kind == CHOICE:
            options: dict[str, Text] = {"": ""}
            options |= {f"={value}": label for value, label in about.values.items()}
            options |= {"=": tr("nobody") if name == "checked" else BLANK}
            shown_filter = select(control, "", wanted, options | {wanted: options.get(wanted, wanted)}, on_change)
        else:
            hint = ">100" if about.kind == NUMBER else "⌕"
            shown_filter = field(control, "", wanted, on_change, hint=hint, error=fault.message if fault else "")
        return el("th", shown_filter, data_key=name, title=None if about.kind == CHOICE else _HELP)

    def _row(self, number: int, entry: Entry, values: tuple[object, ...]) -> Html:
        state, ticked = self._state, entry.key in self._state.ticked
        tick = checkbox(f"tick {entry.lemma} {entry.code}", "", ticked, partial(state.tick, [entry]))
        opening = link("✎", partial(self._on_open, entry), title=tr("Open in the encoder"))
        cells = (self._cell(entry, name, as_text(value)) for name, value in zip(state.columns, values, strict=True))
        return el("tr", el("td", tick, opening, cls="tick"), cells, cls="ticked" if ticked else "", data_key=number)

    def _cell(self, entry: Entry, name: str, text: str) -> Html:
        about, spot = column(name), (entry.key, name)
        content = cell(entry, name, text, self._taxonomy)
        if spot == self._open:
            return el("td", content, self._editor(entry, name, text), cls="editing")
        draft = self._drafts.get(spot)
        return el(
            "td",
            content if draft is None else el("bdi", draft),
            cls=about.kind if draft is None else "unsaved",
            name=_cell_name(entry, name),
            tabindex="-1",
            title=tr("Not saved") if draft is not None else text if len(text) > 12 else None,
            on_click=partial(self._edit, spot) if about.editable and applies(name, entry) else None,
        )

    def _editor(self, entry: Entry, name: str, text: str) -> Html:
        if name == "governs":  # each preposition stands in the gloss, beside its sense
            edited, text = "gloss", entry.gloss
        else:
            edited, text = name, self._state.typed(entry, name, text)
        spot, save = (entry.key, name), partial(self._save, entry, name, edited, text)
        typing = partial(self._drafts.__setitem__, spot)
        hint = tr("This is a guess. Save it as it is to confirm it.") if is_guess(entry, name) else _HINTS.get(edited)
        return el(
            "div",
            value_field("cell", "", edited, self._drafts.get(spot, text), typing, save),
            el("div", hint, cls="hint") if hint else None,
            message(self._fault, "error"),
            row(
                keyed("Enter NumpadEnter", button(tr("Save"), save, primary=True, title="Enter")),
                keyed("Escape", button(tr("Cancel"), partial(self._close, entry, name), title="Esc")),
            ),
            cls="editor wide" if column(edited).kind in (TEXT, SENTENCE) else "editor",
        )

    def _why_empty(self) -> Bilingual:
        state = self._state
        if not state.listing.entries:
            return tr("The lexicon has no entries.")
        if any(state.filters.values()):
            return tr("No entry passes the filters.")
        return tr("No lemma, form, root, gloss or code matches.")

    def _edit(self, spot: tuple[Key, str]) -> None:
        self._open, self._fault = spot, ""
        self._focus.on("cell")

    def _save(self, entry: Entry, name: str, edited: str, before: str) -> None:
        text = self._drafts.get((entry.key, name), before)
        try:
            changed = text != before or is_guess(entry, name)
            new = self._state.edit(entry, {edited: text}) if changed else entry
            if new != entry:
                self._announce(tr("Saved {lemma}", lemma=new.headword))
        except WorkbenchError as error:
            self._fault = error.message
            self._focus.on("cell")
        else:
            self._close(entry, name)
            self._focus.on(_cell_name(new, name))

    def _close(self, entry: Entry, name: str) -> None:
        self._drafts.pop((entry.key, name), None)
        self._open = None
        self._focus.on(_cell_name(entry, name))

    def _sort(self, name: str) -> None:
        """Numbers go downwards first, and words upwards. The third click gives the usual order back."""
        first, second = (f"-{name}", name) if column(name).kind == NUMBER else (name, f"-{name}")
        self._state.order = {first: second, second: ""}.get(self._state.order, first)

    def _set_filter(self, name: str, wanted: str) -> None:
        self._state.filters = {key: text for key, text in {**self._state.filters, name: wanted}.items() if text}

    def _tick_all(self, on: bool) -> None:
        self._state.update()
        self._state.tick(self._state.shown_entries(), on)

    def _show_column(self, name: str, on: bool) -> None:
        self._state.columns = _with(self._state.columns, name) if on else [x for x in self._state.columns if x != name]
        if not on:
            self._set_filter(name, "")

    def _add_column(self) -> None:
        taken = [*self._state.listing.columns.names, *self._state.columns]
        self._show_column(new_column_name(self._new_column, taken), True)
        self._new_column = ""


def _with(columns: list[str], name: str) -> list[str]:
    """A known column goes after the last that precedes it in the chooser, so that it is seldom out of sight."""
    known = list(known_columns())
    earlier = known[: known.index(name)] if name in known else columns
    after = next((other for other in reversed(earlier) if other in columns), "lemma")
    place = columns.index(after) + 1
    return [*columns[:place], name, *columns[place:]]


def _cell_name(entry: Entry, name: str) -> str:
    return f"{name} of {entry.lemma} {entry.code}"
