"""The encoder's panel. Only committing, accepting, removing, undoing and redoing change the lexicon."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING, Any

import traitlets

from workbench.errors import FileError, WorkbenchError
from workbench.files.signatures import one_look
from workbench.inflection.codes import begins_as
from workbench.language import Bilingual, Text, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.review import PREDICTION, ReviewItem, predicted_entry
from workbench.ui.controls import button, link, tabs
from workbench.ui.encoder.changes import changes, commit
from workbench.ui.encoder.draft import Draft
from workbench.ui.encoder.draft_files import DraftFiles
from workbench.ui.encoder.draft_list import DraftList
from workbench.ui.encoder.draft_state import DraftState
from workbench.ui.encoder.editing import filled, opened
from workbench.ui.encoder.entry_page import Calls, EntryPage
from workbench.ui.encoder.history import history_view
from workbench.ui.encoder.queue import QueuePage
from workbench.ui.encoder.search_box import SearchBox
from workbench.ui.html import Html, arabic, card, el, join, message, row
from workbench.ui.theme import stylesheet
from workbench.ui.view import Step, View, prepare_analyzer
from workbench.workspace import Workspace

if TYPE_CHECKING:
    from workbench.ui.encoder.batch import Batch

_PAGES = {
    "entry": tr("Entry", context="view"),
    "list": tr("List of pairs"),
    "review": tr("Review"),
    "history": tr("History"),
}
_SHOWN = 5


class Encoder(View):
    """A ``docked`` encoder is out of sight until another panel opens it. ``on_commit`` hears of each changed entry."""

    _css = stylesheet() + stylesheet("encoder")

    #: The form's lemma, with its vowels once they are certain, and its code. Setting one types it into the form.
    lemma = traitlets.Unicode()
    code = traitlets.Unicode()
    #: The entry that the form would commit, or None.
    entry = traitlets.Instance(Entry, allow_none=True, read_only=True)
    #: The lexicon's entry that is open in the form, or None. Setting it opens one.
    selected = traitlets.Instance(Entry, allow_none=True)

    def __init__(
        self, workspace: Workspace, *, docked: bool = False, on_commit: Callable[[Entry], object] | None = None
    ) -> None:
        self._lexicon, self._coder = workspace.lexicon, workspace.coder
        # The panel that a docked encoder belongs to names the skipped rows.
        self._workspace = None if docked else workspace
        self._docked, self._hidden, self._on_commit = docked, docked, on_commit
        #: The last change, and the entries that it concerned.
        self._change: tuple[Bilingual, list[Entry]] | None = None
        self._files = DraftFiles(workspace.path)
        self._unkept: Text = ""
        self._publishing = False
        self._search = SearchBox(workspace, self.edit, self.start)
        calls = Calls(self.focus_on, self.edit, self._search.type, self._commit, self._remove, self._committed)
        self._form = EntryPage(self._lexicon, self._coder, self._files, calls)
        self._drafts = DraftList(self._files, self._resume)
        self._batch: Batch | None = None
        self._review = workspace.review
        self._queue = QueuePage(self._review, self.review, self._committed)
        self._page = self._came_from = "list" if not docked and self._files.get("page").get("list") else "entry"
        if not docked:
            with suppress(WorkbenchError):
                self._form.resume()
        super().__init__()
        self._lexicon.subscribe(self.refresh)

    def start(self, lemma: str = "", other: str = "", code: str = "", gloss: str = "", pos: str = "") -> None:
        """Start a new entry. ``other`` is the plural or the imperfect."""
        self._show(filled(self._coder, Entry(lemma, code, gloss), other, pos))

    def edit(self, entry: Entry) -> None:
        """Correct a word with all its plurals, as the lexicon now has it. One that it lacks is opened as new."""
        self._show(opened(self._coder, entry))

    def review(self, item: ReviewItem) -> None:
        """Open an item of the review queue. A commit takes it off the queue."""
        if item.source == PREDICTION:
            current = self._lexicon.get((item.lemma, item.code))
            draft = filled(self._coder, predicted_entry(self._lexicon, item), originals=[current] if current else [])
        else:
            code = item.code if item.pos != "NPr" or begins_as(item.code, "NPr") else ""
            draft = filled(
                self._coder, Entry(item.lemma, code, item.gloss, provenance=item.source), item.other, item.pos
            )
        draft.state.item = item
        self._show(draft)

    def act(self, events: list[dict[str, Any]], batch: str = "") -> None:
        self._coder.known.update()
        super().act(events, batch)

    def refresh(self) -> None:
        """What the browser is told has been kept in the draft files first."""
        if not self.acting:
            with one_look():
                self._keep()
                super().refresh()
            self._publish()

    def spare_work(self) -> list[Step]:
        """The indexes, in the order in which a user who begins to type would need them."""
        if self._hidden:
            return []
        return [
            *self._coder.preparations(),
            self._prepare_examples,
            partial(self._lexicon.propose_root, "زَرْبُول", "N000-m"),
            partial(self._lexicon.search, "school"),
            partial(prepare_analyzer, self._search.workspace),
        ]

    def _prepare_examples(self) -> None:
        for entry in self._lexicon.by_root("كتب")[:1]:
            self._lexicon.by_code(entry.code)
            self._lexicon.derived_from(entry)

    def render(self) -> Html:
        if self._hidden:
            return Html()
        lexicon, aside = self._lexicon, self._form.set_aside()
        drafts = {"drafts": tr("Drafts ({count})", count=len(aside))} if aside or self._page == "drafts" else {}
        bar = row(
            tabs("page", self._page, _PAGES | drafts, self._turn_to),
            self._search.box(),
            button(tr("New"), self.start),
            button(tr("Undo"), self._undo, disabled=not lexicon.can_undo),
            button(tr("Redo"), self._redo, disabled=not lexicon.can_redo),
            button(tr("Close"), partial(setattr, self, "_hidden", True)) if self._docked else None,
            cls="bar",
        )
        try:
            found = self._search.results()
            body = el("div", found or self._drawn_page(aside), cls="fill", data_key="found" if found else self._page)
        except WorkbenchError as error:
            body = message(error.message, "error")
        return el("div", bar, body, cls="encoder screen")

    def _drawn_page(self, aside: dict[str, DraftState]) -> Html:
        notice = join(message(self._unkept, "warning"), self._notice())
        others: dict[str, Callable[[], Html]] = {
            "list": self._list_page,
            "review": self._queue.render,
            "history": lambda: card("", history_view(self._lexicon.history())),
            "drafts": partial(self._drafts.render, aside),
        }
        with self._coder.held():
            return join(notice, others[self._page]()) if self._page in others else self._form.render(notice)

    def _list_page(self) -> Html:
        """It needs the whole importer, which is loaded only now."""
        from workbench.ui.encoder.batch import Batch

        self._batch = self._batch or Batch(self._search.workspace, self._files, self._open_pair, self._committed)
        return self._batch.render()

    def _keep(self) -> None:
        try:
            self._form.keep()
            if self._batch:
                self._batch.keep()
            if not self._docked and (self._page == "list") != bool(self._files.get("page").get("list")):
                self._files.put("page", {"list": self._page == "list"})
            self._unkept = ""
        except FileError as error:
            self._unkept = tr("The draft is not being kept. {error}", error=error)

    def _publish(self) -> None:
        draft, entry = self._form.draft, self._form.entry
        self._publishing = True
        try:
            with self.hold_trait_notifications():
                self.lemma = entry.lemma if entry else draft.lemma or draft.fields.lemma
                self.code, self.selected = entry.code if entry else draft.fields.code, draft.original
                self.set_trait("entry", entry)
        finally:
            self._publishing = False

    @traitlets.observe("lemma", "code", "selected")
    def _set_from_outside(self, change: dict[str, Any]) -> None:
        if self._publishing:
            return
        if change["name"] == "selected":
            self.edit(change["new"] or Entry("", ""))
        elif change["name"] == "code":
            self._coder.known.update()
            self._form.draft.type_code(change["new"])
            self.refresh()
        else:
            self.start(change["new"])

    def _notice(self) -> Html:
        if not self._change:
            return Html()
        what, entries = self._change
        words = list({entry.lemma: entry for entry in reversed(entries)}.values())[::-1]
        links = [link(arabic(entry.headword), partial(self.edit, entry), title=entry.code) for entry in words[:_SHOWN]]
        return message(what, "ok", links, el("bdi", f"… {len(words):,}") if len(words) > _SHOWN else None)

    def _resume(self, name: str) -> None:
        self._form.resume(name)
        self._turn_to("entry")

    def _open_pair(self, first: str, second: str, gloss: str) -> None:
        self.start(first, second, gloss=gloss)

    def _show(self, draft: Draft) -> None:
        self._form.open(draft)
        self._hidden, self._change = False, None
        self._page, self._came_from = "entry", self._page
        self._search.type("")
        self.focus_on("lemma")
        self.refresh()

    def _turn_to(self, page: str) -> None:
        self._search.type("")
        self._page = self._came_from = page

    def _commit(self, *, beside: bool = False) -> None:
        draft = self._form.draft
        planned = changes(draft, beside=beside)
        if not (planned.added or planned.corrected):
            raise WorkbenchError(tr("This entry is already in the lexicon."))
        entries = commit(self._lexicon, planned)
        self._form.card.last_verb = entries[0] if entries[0].pos == "V" else None
        if draft.state.item:
            self._review.accept(draft.state.item, entries[0])
        self._clear()
        self._committed(entries)

    def _remove(self) -> None:
        if entries := self._form.draft.state.originals:
            self._lexicon.remove(*entries)
            self._clear()
            self._announce(tr("Removed"), entries)

    def _undo(self) -> None:
        self._announce(tr("Undone"), self._lexicon.undo())

    def _redo(self) -> None:
        self._announce(tr("Redone"), self._lexicon.redo())

    def _clear(self) -> None:
        self._form.clear()
        self._turn_to(self._came_from)
        self.focus_on("lemma")

    def _committed(self, entries: list[Entry]) -> None:
        self._announce(tr("Committed"), entries)

    def _announce(self, what: Bilingual, entries: list[Entry]) -> None:
        self._change = what, entries
        if self._on_commit and entries:
            self._on_commit(entries[-1])
