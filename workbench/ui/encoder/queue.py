"""The page of the review queue."""

from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from functools import partial

from workbench.inflection.tags import Label, labels
from workbench.language import Text, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.review import ReviewItem, ReviewQueue, reason_kind
from workbench.lexicon.store import Lexicon
from workbench.script.normalize import bare, normalize
from workbench.ui.controls import button, checkbox, field, link, select
from workbench.ui.html import Html, arabic, card, code, el, message, prose, row
from workbench.ui.table import Pager

#: The reasons are stored in English. These are words by which the usual ones are known.
_REASONS_IN_ARABIC = {
    "gives this plural": "لا صنف يعطي هذا الجمع",
    "gives this perfect": "لا صنف يعطي هذا المضارع",
    "lacks vowels": "ناقصة الشكل",
    "where none can stand": "علامة في غير موضعها",
    "predicted": "قيمة متوقَّعة",
    "unknown words": "كلمة مجهولة في المدوّنة",
    "found by its gloss": "جمع تكسير دلّ عليه معناه",
    "found in the corpus": "جمع تكسير ورد في المدوّنة",
}


class QueuePage:
    """The pending items, the most important first. Ticked ones are decided together, as one step."""

    def __init__(
        self,
        lexicon: Lexicon,
        queue: ReviewQueue,
        on_open: Callable[[ReviewItem], object],
        on_commit: Callable[[list[Entry]], object],
    ) -> None:
        self._lexicon, self._queue, self._on_open, self._on_commit = lexicon, queue, on_open, on_commit
        #: Each pending item, with the text in which the filter looks and the kind of its reason.
        self._items: dict[ReviewItem, tuple[str, str]] = {}
        self._version: Hashable = None
        self._filter = self._reason = self._pos = ""
        self._ticked: set[ReviewItem] = set()
        self._pager = Pager(10)

    def load(self) -> None:
        """Read the queue, if its files have changed."""
        if (version := self._queue.version) != self._version:
            pending, self._version = self._queue.pending(), version
            self._items = {item: (_plain(" ".join(map(str, item[:-1]))), reason_kind(item)) for item in pending}
            self._ticked &= self._items.keys()

    def committed(self, item: ReviewItem, entry: Entry, before: Entry | None = None) -> None:
        """Take an item off the queue, now that its entry has been added or has replaced another."""
        self._queue.accept(item, entry)

    def undone(self, entries: Sequence[Entry] = ()) -> None:
        """Read the queue again, since an undo or a redo also concerns decisions."""
        self.load()

    def render(self) -> Html:
        self.load()
        if not self._items:
            return message(tr("Nothing awaits review."))
        wanted = _plain(normalize(self._filter).strip())
        items = [
            item
            for item, (text, kind) in self._items.items()
            if wanted in text and self._reason in ("", kind) and self._pos in ("", item.pos)
        ]
        everything = bool(items) and self._ticked.issuperset(items)
        heads = (
            checkbox("review-all", "", everything, partial(self._tick, items)),
            *(tr("Word"), tr("Form"), tr("Entry")),
            *(tr("Why"), tr("Importance"), ""),
        )
        rows = map(self._row, items[self._pager.span(len(items))])
        table = el("table", el("thead", el("tr", (el("th", h) for h in heads))), el("tbody", rows), cls="entries data")
        nothing = None if items else message(tr("No item passes the filters."))
        listed = el("div", table, nothing, cls="scroll", data_top=f"{self._pager.page} {self._reason}")
        return card("", self._filters(), listed, self._bulk(items))

    def _filters(self) -> Html:
        counts = Counter({self._reason: 0} | Counter(kind for _, kind in self._items.values()))
        reasons: dict[str, Text] = {"": tr("Any reason ({count:,})", count=len(self._items))}
        reasons |= {kind: _reason(kind, f" ({count:,})") for kind, count in counts.most_common() if kind}
        present = {self._pos, *(item.pos for item in self._items)}
        parts = {"": tr("Any part of speech")} | {p: n for p, n in labels("pos").items() if p in present}
        return row(
            select("review-reason", "", self._reason, reasons, partial(self._set, "_reason")),
            select("review-pos", "", self._pos, parts, partial(self._set, "_pos")),
            field("review-filter", "", self._filter, self.narrow, hint="تصفية · filter by word or source"),
        )

    def _bulk(self, items: list[ReviewItem]) -> Html:
        """Only what is ticked and passes the filters is decided."""
        ticked = [item for item in items if item in self._ticked]
        ready = [item for item in ticked if self._queue.code_for(item)]
        accept, reject = tr("Accept {count:,}", count=len(ready)), tr("Reject {count:,}", count=len(ticked))
        waiting = tr("{count:,} must be opened to get a class", count=len(ticked) - len(ready))
        return row(
            button(accept, partial(self._accept, ready), disabled=not ready, name="accept-ticked"),
            button(reject, partial(self._queue.reject_all, ticked), disabled=not ticked, name="reject-ticked"),
            el("span", waiting, cls="faint") if len(ready) < len(ticked) else None,
            self._pager.buttons(len(items)),
            cls="foot",
        )

    def _row(self, item: ReviewItem) -> Html:
        name, kind = " ".join(item.key).strip(), self._items[item][1]
        accepting = button(tr("Accept"), partial(self._accept, [item]), name=f"accept {name}")
        why = _reason(kind)
        cells = (
            checkbox(f"review {name}", "", item in self._ticked, partial(self._tick, [item])),
            link(arabic(item.lemma), partial(self._on_open, item), name=f"open {name}", title="افتح · Open"),
            arabic(item.other),
            [labels("pos").get(item.pos), " ", el("bdi", item.gloss), el("div", code(item.code), cls="faint")],
            [arabic(why.arabic) if isinstance(why, Label) else None, grounds(item)],
            el("bdi", f"{item.score:.2g}", cls="faint"),
            el(
                "div",
                accepting if self._queue.code_for(item) else button(tr("Open"), partial(self._on_open, item)),
                button(tr("Reject"), partial(self._queue.reject, item), name=f"reject {name}"),
                cls="decide",
            ),
        )
        return el("tr", (el("td", cell) for cell in cells), data_key=name)

    def narrow(self, text: str) -> None:
        """Set the filter."""
        self._set("_filter", text)

    def _set(self, name: str, value: str) -> None:
        setattr(self, name, value)
        self._pager.page = 0

    def _tick(self, items: list[ReviewItem], on: bool) -> None:
        self._ticked = self._ticked.union(items) if on else self._ticked.difference(items)

    def _accept(self, items: list[ReviewItem]) -> None:
        self._on_commit(self._queue.accept_all(items))


def grounds(item: ReviewItem) -> Html:
    """Why an item is in the queue, its evidence and its source."""
    parts = filter(None, (item.reason, item.evidence, item.source))
    return el("div", prose(" · ".join(parts)), cls="faint", dir="ltr")


def _reason(kind: str, more: str = "") -> Text:
    arabic_words = next((words for sign, words in _REASONS_IN_ARABIC.items() if sign in kind), "")
    return Label(kind + more, arabic_words) if arabic_words else kind + more


def _plain(text: str) -> str:
    return bare(text).lower()
