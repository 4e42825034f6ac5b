"""The page of the review queue."""

from collections.abc import Callable, Sequence
from functools import partial

from workbench.inflection.tags import Label
from workbench.lexicon.entry import Entry
from workbench.lexicon.review import ReviewItem, ReviewQueue
from workbench.lexicon.store import Lexicon
from workbench.script.normalize import bare, normalize
from workbench.ui.controls import button, field, link
from workbench.ui.html import Html, arabic, card, code, el, message, prose
from workbench.ui.table import Pager


class QueuePage:
    """Reads the queue when the page is opened, and keeps that list up to date with its own decisions."""

    def __init__(
        self,
        lexicon: Lexicon,
        queue: ReviewQueue,
        on_open: Callable[[ReviewItem], object],
        on_commit: Callable[[list[Entry]], object],
    ) -> None:
        self._lexicon, self._queue, self._on_open, self._on_commit = lexicon, queue, on_open, on_commit
        #: Each pending item, with the text in which the filter looks.
        self._items: dict[ReviewItem, str] = {}
        self._filter = ""
        self._pager = Pager(10)

    def load(self) -> None:
        self._items = {item: _plain(" ".join(map(str, item[:-1]))) for item in self._queue.pending()}

    def committed(self, item: ReviewItem, entry: Entry, before: Entry | None = None) -> None:
        """Take an item off the queue, now that its entry has been added or has replaced another."""
        self._queue.accept(item, entry)

    def undone(self, entries: Sequence[Entry] = ()) -> None:
        """Read the queue again, since an undo or a redo also concerns decisions."""
        self.load()

    def render(self) -> Html:
        if not self._items:
            return message(Label("Nothing awaits review.", "لا شيء ينتظر المراجعة."))
        wanted = _plain(normalize(self._filter).strip())
        items = [item for item, text in self._items.items() if wanted in text]
        rows = map(self._row, items[self._pager.span(len(items))])
        label = Label(f"Filter by word, reason or source ({len(items):,})", "تصفية")
        table = el("div", el("table", el("tbody", rows), cls="entries data"), cls="scroll")
        return card(
            "", field("review-filter", label, self._filter, self.narrow), table, self._pager.buttons(len(items))
        )

    def _row(self, item: ReviewItem) -> Html:
        name = " ".join(item.key).strip()
        accepting = button(Label("Accept", "اقبل"), partial(self._accept, item), name=f"accept {name}")
        cells = (
            link(arabic(item.lemma), partial(self._on_open, item), name=f"open {name}", title="افتح · Open"),
            arabic(item.other),
            [el("bdi", item.gloss), el("div", code(item.code), cls="faint")],
            grounds(item),
            el(
                "div",
                accepting if item.code else button(Label("Open", "افتح"), partial(self._on_open, item)),
                button(Label("Reject", "ارفض"), partial(self._reject, item), name=f"reject {name}"),
                cls="decide",
            ),
        )
        return el("tr", (el("td", cell) for cell in cells), data_key=name)

    def narrow(self, text: str) -> None:
        """Set the filter."""
        self._filter, self._pager.page = text, 0

    def _accept(self, item: ReviewItem) -> None:
        entry = self._queue.accept(item)
        self._items.pop(item, None)
        self._on_commit([entry])

    def _reject(self, item: ReviewItem) -> None:
        self._queue.reject(item)
        self._items.pop(item, None)


def grounds(item: ReviewItem) -> Html:
    """Why an item is in the queue, its evidence and its source."""
    parts = filter(None, (item.reason, item.evidence, item.source))
    return el("div", prose(" · ".join(parts)), cls="faint", dir="ltr")


def _plain(text: str) -> str:
    return bare(text).lower()
