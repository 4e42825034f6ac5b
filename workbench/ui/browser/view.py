"""The panel of the lexicon table, with its pages and its Undo."""

from functools import partial

from workbench.language import Bilingual, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.history import REDO, UNDO
from workbench.ui.browser.bulk import BulkEdit
from workbench.ui.browser.checking import Checking
from workbench.ui.browser.controls import Focus
from workbench.ui.browser.grid import Grid
from workbench.ui.browser.history import ACTIONS, HistoryPage
from workbench.ui.browser.listing import root_entries
from workbench.ui.browser.state import LexiconTable
from workbench.ui.browser.supplement import supplement_view
from workbench.ui.controls import button, field, link, tabs
from workbench.ui.encoder.family import family_view
from workbench.ui.encoder.queue import QueuePage
from workbench.ui.encoder.view import Encoder
from workbench.ui.html import Html, el, join, row
from workbench.ui.theme import script, stylesheet
from workbench.ui.view import Step, View, prepare_analyzer
from workbench.workspace import Workspace

_PAGES = {
    "entries": tr("Entries"),
    "review": tr("Review"),
    "history": tr("History"),
}


class Browser(View):
    """Draws a ``LexiconTable``. Bulk edit and checking take the place of its rows while they last."""

    _esm = str(View._esm).replace("export default", "const view =") + script("browse")
    _css = stylesheet() + stylesheet("encoder") + stylesheet("browse")

    def __init__(self, state: LexiconTable, encoder: Encoder) -> None:
        self._state, self._workspace, self._lexicon = state, state.workspace, state.workspace.lexicon
        self._page = "entries"
        self._warm = False
        #: What stands beside the rows, if the user has asked for it: "columns" or "supplement".
        self._side = ""
        self._notice: Bilingual | None = None
        self._focus = Focus()
        back = partial(self._turn_to, "entries")
        self._grid = Grid(state, self._focus, self._announce, encoder.edit)
        self._bulk = BulkEdit(state, self._announce, back, self.progress)
        self._checking = Checking(state, self._focus, encoder.edit, back)
        self._history = HistoryPage(self._lexicon, self._undo_or_redo)
        self._queue = QueuePage(self._workspace.review, encoder.review, self._accepted)
        super().__init__()
        self._lexicon.subscribe(self.refresh)
        state.observe(self._follow, ["query", "filters", "order", "columns", "selection"])

    def spare_work(self) -> list[Step]:
        """Checking does not wait for the table, and the first search should not wait for its indexes."""
        if self._warm:
            return [self._state.update]
        self._warm = True
        return [
            self._state.update,
            lambda: self._state.listing.search(self._workspace, "school"),
            lambda: self._state.listing.search(self._workspace, "ك ت ب"),
            partial(prepare_analyzer, self._workspace),
        ]

    def render(self) -> Html:
        if self._page != "checking":
            self._state.update()
        pages = {"entries": self._entries, "bulk": self._bulk.render, "checking": self._checking.render}
        pages |= {"review": self._review, "history": self._history.render}
        hint = tr("Search for a word, a form, a root, a meaning or a code")
        bar = row(
            tabs("browse-page", self._page if self._page in _PAGES else "entries", _PAGES, self._turn_to),
            field("find", "", self._state.query, self._search, hint=hint),
            el("span", self._notice, cls="notice", role="status"),
            button(tr("Undo"), partial(self._undo_or_redo, UNDO), disabled=not self._lexicon.can_undo),
            button(tr("Redo"), partial(self._undo_or_redo, REDO), disabled=not self._lexicon.can_redo),
            cls="top",
        )
        return el("section", bar, pages[self._page](), cls="browser", data_focus=self._focus.request)

    def _entries(self) -> Html:
        state, sheet = self._state, self._grid.render()
        side = None
        if self._side:
            side = self._grid.chooser() if self._side == "columns" else supplement_view(self._lexicon, self._announce)
        if not side and (entries := root_entries(self._workspace, state.query.strip())):
            root, taxonomy = entries[0].root, self._lexicon.taxonomy
            side = el("aside", family_view(root, entries, taxonomy, lambda entry: self._search(entry.headword)))
        chosen = len(state.selection)
        count = tr("of {count:,} entries", count=len(state.listing.entries))
        ticked = el("span", el("b", f"{chosen:,}"), " ", tr("selected"), link("✕", state.untick_all, name="untick"))
        foot = row(
            button(tr("Bulk edit"), self._start_bulk, disabled=not chosen, title=tr("Tick rows first")),
            button(tr("Check"), self._start_checking, disabled=not (chosen or len(state.rows))),
            button(tr("Columns"), partial(self._toggle, "columns")),
            button(tr("Rare words"), partial(self._toggle, "supplement")),
            el("span", el("b", f"{len(state.rows):,}"), " ", count, cls="count"),
            ticked if chosen else None,
            link(tr("Show all"), self._show_all) if state.filters or state.query else None,
            self._grid.pager.buttons(len(state.rows)),
            cls="foot",
        )
        return join(el("div", sheet, side, cls="body"), foot)

    def _review(self) -> Html:
        return el("div", self._queue.render(), cls="queue")

    def _follow(self, _: object) -> None:
        if not self._state.busy:
            self.refresh()

    def _toggle(self, side: str) -> None:
        self._side = "" if self._side == side else side

    def _turn_to(self, page: str) -> None:
        self._page = page
        if page == "entries":
            self._focus.on("find")

    def _search(self, query: str) -> None:
        self._page, self._notice, self._state.query = "entries", None, query

    def _show_all(self) -> None:
        self._state.query, self._state.filters = "", {}

    def _start_bulk(self) -> None:
        self._page, self._notice = "bulk", None
        self._bulk.open()
        self._focus.on("bulk-field")

    def _start_checking(self) -> None:
        self._state.update()
        self._page, self._notice = "checking", None
        self._checking.start(self._state.selection or self._state.shown_entries())

    def _undo_or_redo(self, action: str, step: int | None = None) -> None:
        entries = self._lexicon.undo(step) if action == UNDO else self._lexicon.redo(step)
        self._announce(ACTIONS[action])
        if self._page == "checking":
            self._checking.return_to(entries if action == UNDO else ())

    def _accepted(self, entries: list[Entry]) -> None:
        self._announce(tr("Accepted: {count:,}", count=len(entries)))

    def _announce(self, what: Bilingual) -> None:
        self._notice = what


def table_with_encoder(workspace: Workspace) -> LexiconTable:
    """The table, over an encoder that appears when an entry or an item of the queue is opened."""
    table, encoder = LexiconTable(workspace), Encoder(workspace, docked=True)
    table.children = Browser(table, encoder), encoder
    return table
