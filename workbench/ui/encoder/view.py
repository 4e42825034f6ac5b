"""The encoder's panel. Only its Commit, Accept, Remove and Undo buttons change the lexicon."""

import gc
from collections.abc import Callable, Hashable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from workbench.errors import WorkbenchError
from workbench.files.pairs import Pair
from workbench.inflection.tags import Label, labels
from workbench.lexicon.entry import Entry
from workbench.lexicon.review import PREDICTION, ReviewItem, predicted_entry
from workbench.lexicon.rows import FieldError
from workbench.script.spelling import read_vocalized
from workbench.script.translit import to_arabic
from workbench.ui.controls import button, link, tabs
from workbench.ui.encoder.advice import Advice, advise
from workbench.ui.encoder.batch import Batch
from workbench.ui.encoder.classes import class_card
from workbench.ui.encoder.draft import Draft
from workbench.ui.encoder.entries import entry_rows
from workbench.ui.encoder.form import features, word_card
from workbench.ui.encoder.hints import Hints
from workbench.ui.encoder.preview import Preview
from workbench.ui.encoder.queue import QueuePage, grounds
from workbench.ui.encoder.search import Search
from workbench.ui.encoder.snapshot import Snapshot
from workbench.ui.encoder.usage import Usage
from workbench.ui.encoder.words import PAIRED
from workbench.ui.html import Html, arabic, card, code, el, join, message, row
from workbench.ui.theme import stylesheet
from workbench.ui.view import View

if TYPE_CHECKING:
    from workbench.workspace import Workspace

_PAGES = {"entry": Label("Entry", "مدخل"), "list": Label("List of pairs", "قائمة"), "review": Label("Review", "مراجعة")}
_WELCOME = (
    Label("Type a word with its vowels, or search for one.", "اكتب الكلمة مشكولة، أو ابحث عنها."),
    Label("Type its plural or imperfect, or try the patterns.", "اكتب جمعها أو مضارعها، أو جرِّب الأوزان."),
    Label("Check the forms that appear here, and commit.", "راجع الصيغ التي تظهر هنا، ثم اعتمد المدخل."),
)
_SHOWN = 5


class Encoder(View):
    """A ``docked`` encoder is out of sight until another panel opens it. ``on_commit`` hears of each changed entry."""

    _css = stylesheet() + stylesheet("encoder")

    def __init__(
        self, workspace: "Workspace", *, docked: bool = False, on_commit: Callable[[Entry], object] | None = None
    ) -> None:
        self._lexicon = workspace.lexicon
        # The panel that a docked encoder belongs to names the skipped rows.
        self._workspace = None if docked else workspace
        self._docked, self._hidden, self._on_commit = docked, docked, on_commit
        self._page = self._came_from = "entry"
        #: The last change, and the entries that it concerned.
        self._change: tuple[Label, list[Entry]] | None = None
        self._usage = Usage(self._lexicon)
        self._now = Snapshot(self._lexicon)
        self._hints = Hints(self._now)
        self._learned: Hashable = None
        self._search = Search(workspace, self.edit, self.start)
        self._preview = Preview(self._lexicon, self._usage, self.edit)
        self._batch = Batch(self._lexicon, self._open_pair, self._committed)
        self._queue = QueuePage(self._lexicon, workspace.review, self.review, self._committed)
        self._draft = self._blank("N")
        self.catch_up()
        super().__init__(rtl=True)
        self._lexicon.subscribe(self.refresh)

    def start(self, lemma: str = "", other: str = "", code: str = "", gloss: str = "", pos: str = "") -> None:
        """Start a new entry. ``other`` is the plural or the imperfect."""
        self._show(self._filled(Entry(lemma, code, gloss), other, pos))

    def edit(self, entry: Entry) -> None:
        """Correct an entry, as the lexicon now has it. One that it lacks, such as a guess, is opened as new."""
        current = self._lexicon.get(entry.key)
        draft = self._filled(current or Entry(entry.lemma, entry.code, entry.gloss, entry.human, entry.stems))
        draft.original = current
        self._show(draft)

    def review(self, item: ReviewItem) -> None:
        """Open an item of the review queue. A commit takes it off the queue."""
        if item.source == PREDICTION:
            draft = self._filled(predicted_entry(self._lexicon, item))
            draft.original = self._lexicon.get((item.lemma, item.code))
        else:
            draft = self._filled(Entry(item.lemma, item.code, item.gloss, provenance=item.source), item.other, item.pos)
        draft.item = item
        self._show(draft)

    def act(self, events: list[dict[str, Any]], batch: str = "") -> None:
        self._now.update()
        super().act(events, batch)

    def catch_up(self) -> None:
        """Bring the indexes up to date, so that the next keystroke does not wait for them."""
        if self._hidden or (self._learned and self._learned == self._now.version):
            return
        with suppress(WorkbenchError):  # the panel says what is wrong when it is drawn
            self._now.update()
            self._learned = self._now.version
            self._now.taxonomy.check()
            self._usage.counts()
            for entry in self._lexicon.search("school", 1):
                self._lexicon.by_code(entry.code)
                self._lexicon.by_lemma(entry.lemma)
            self._hints.learn()
        gc.freeze()  # or each full collection would walk the whole lexicon, in the middle of some keystroke

    def render(self) -> Html:
        if self._hidden:
            return Html()
        self._now.update()
        pages = {"entry": self._entry_page, "list": self._batch.render, "review": self._queue.render}
        bar = row(
            tabs("page", self._page, _PAGES, self._turn_to),
            self._search.box(),
            button(Label("New", "جديد"), self.start),
            button(Label("Undo", "تراجع"), self._undo, disabled=not self._lexicon.can_undo),
            button(Label("Close", "أغلق"), partial(setattr, self, "_hidden", True)) if self._docked else None,
            cls="bar",
        )
        notices = el("div", self._notice(), cls="notices")
        try:
            page = pages[self._page]()
        except WorkbenchError as error:
            page = message(str(error), "error")
        return join(bar, notices, self._search.results(), page)

    def _entry_page(self) -> Html:
        draft, taxonomy = self._draft, self._now.taxonomy
        entry, faults = None, {}
        if draft.fields.code.strip() and not draft.lemma_fault():
            try:
                entry = draft.entry()
            except FieldError as error:
                faults[error.column if error.column == "note" else "code"] = str(error)
        advice = advise(draft, entry, self._lexicon, self._usage) if entry else []
        ready = entry and not any(item.blocks for item in advice)
        commit = Label("Save changes", "احفظ التعديل") if draft.original else Label("Commit", "اعتمد")
        actions = row(
            button(commit, self._commit, primary=True, disabled=not ready, name="commit", title="Ctrl+Enter"),
            button(Label("Add as a new entry", "أضفه مدخلًا آخر"), partial(self._commit, beside=True), name="add")
            if ready and entry and draft.original and entry.key != draft.original.key
            else None,
            button(Label("Remove", "احذف"), self._remove) if draft.original else None,
        )
        following = {"lemma": "other" if draft.pos in PAIRED else "gloss", "other": "gloss"}
        form = el(
            "div",
            self._origin(),
            word_card(draft, self._hints, {name: partial(self.focus_on, to) for name, to in following.items()}),
            class_card(draft, entry, faults.get("code", ""), taxonomy, self._usage),
            card("", features(draft, taxonomy, faults), map(self._warning, advice), actions, cls="finish"),
            cls="form column",
        )
        shown = (
            self._preview.render(entry) if entry else card("", el("ol", (el("li", x) for x in _WELCOME)), cls="welcome")
        )
        return el("div", form, el("div", shown, self._namesakes(entry), cls="result column"), cls="desk")

    def _origin(self) -> Html:
        draft = self._draft
        if draft.item:
            return message(Label("Under review", "قيد المراجعة"), "note", grounds(draft.item))
        if draft.original:
            about = code(draft.original.code), el("bdi", draft.original.provenance)
            return message(Label("Editing", "تعديل"), "note", arabic(draft.original.lemma), about)
        return Html()

    def _namesakes(self, entry: Entry | None) -> Html:
        draft, found = self._draft, []
        with suppress(WorkbenchError):
            found = self._lexicon.by_lemma(entry.lemma if entry else to_arabic(read_vocalized(draft.fields.lemma)))
        others = [other for other in found if other != draft.original]
        title = Label("Entries of this lemma", "مداخل هذه الكلمة")
        return card(title, entry_rows(others, self._now.taxonomy, self.edit), cls="namesakes") if others else Html()

    def _warning(self, advice: Advice) -> Html:
        text, entry, better, _ = advice
        opening = entry and link(Label("Open it", "افتحه"), partial(self.edit, entry))
        taking = link(Label("Use that code", "خذ ذلك الرمز"), partial(self._draft.choose, better)) if better else None
        return message(text, "warning", opening, taking)

    def _notice(self) -> Html:
        if not self._change:
            return Html()
        what, entries = self._change
        links = [link(arabic(entry.lemma), partial(self.edit, entry), title=entry.code) for entry in entries[:_SHOWN]]
        return message(what, "ok", links, el("bdi", f"… {len(entries):,}") if len(entries) > _SHOWN else None)

    def _blank(self, pos: str) -> Draft:
        return Draft(lambda: self._now.taxonomy, pos if pos in labels("pos") else "N")

    def _filled(self, entry: Entry, other: str = "", pos: str = "") -> Draft:
        self._now.update()
        draft = self._blank(pos or self._draft.pos)
        draft.load(entry)
        if entry.code:
            draft.other = other
        else:
            draft.type_other(other)
        return draft

    def _open_pair(self, pair: Pair, pos: str) -> None:
        self.start(pair.first, pair.second, gloss=pair.gloss, pos=pos)

    def _show(self, draft: Draft) -> None:
        self._draft, self._hidden, self._change = draft, False, None
        self._page, self._came_from = "entry", self._page
        self._search.type("")
        self.focus_on("lemma")
        self.refresh()

    def _turn_to(self, page: str) -> None:
        self._page = self._came_from = page
        if page == "review":
            self._queue.load()

    def _commit(self, *, beside: bool = False) -> None:
        draft = self._draft
        entry = draft.entry()
        if draft.original and not beside:
            entry = self._lexicon.replace(draft.original, entry)
        else:
            (entry,) = self._lexicon.add(replace(entry, plural_frequency=None, status=""))
        if draft.item:
            self._queue.committed(draft.item, entry, None if beside else draft.original)
        self._clear()
        self._committed([entry])

    def _remove(self) -> None:
        if entry := self._draft.original:
            self._lexicon.remove(entry)
            self._clear()
            self._announce(Label("Removed", "حُذف"), [entry])

    def _undo(self) -> None:
        entries = self._lexicon.undo()
        self._queue.undone(entries)
        self._announce(Label("Undone", "أُلغي آخر تغيير"), entries)

    def _clear(self) -> None:
        self._draft = self._blank(self._draft.pos)
        self._turn_to(self._came_from)
        self.focus_on("lemma")

    def _committed(self, entries: list[Entry]) -> None:
        self._announce(Label("Committed", "اعتُمد"), entries)

    def _announce(self, what: Label, entries: list[Entry]) -> None:
        self._change = what, entries
        if self._on_commit and entries:
            self._on_commit(entries[-1])
