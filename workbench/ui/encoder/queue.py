"""The page of the review queue."""

from collections import Counter
from collections.abc import Callable, Hashable
from functools import partial

from workbench.elements import table_of
from workbench.inflection.tags import labels
from workbench.language import Text, joined, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.headwords import headword
from workbench.lexicon.review import ReviewItem, ReviewQueue, reason_kind
from workbench.lexicon.sources import is_imported
from workbench.script.normalize import bare, normalize
from workbench.ui.controls import button, checkbox, field, link, select
from workbench.ui.html import Html, arabic, card, code, el, message, row, sentences
from workbench.ui.review_reasons import evidence, reason
from workbench.ui.table import Pager

#: In the place of a reason: the rows of the dictionaries that could not be imported, which are mostly their misprints.
_LEFT_OVER = "left over"


class QueuePage:
    """The pending items, the most important first. Ticked ones are decided together, as one step."""

    def __init__(
        self, queue: ReviewQueue, on_open: Callable[[ReviewItem], object], on_commit: Callable[[list[Entry]], object]
    ) -> None:
        self._queue, self._on_open, self._on_commit = queue, on_open, on_commit
        #: Each pending item, with the text in which the filter looks and the kind of its reason.
        self._items: dict[ReviewItem, tuple[str, str]] = {}
        self._version: Hashable = None
        self._filter = self._reason = self._pos = ""
        self._ticked: set[ReviewItem] = set()
        self._pager = Pager()

    def load(self) -> None:
        """Read the queue, if its files have changed."""
        if (version := self._queue.version) != self._version:
            pending, self._version = self._queue.pending(), version
            self._items = {item: (_plain(" ".join(map(str, item[:-1]))), _kind(item)) for item in pending}
            self._ticked &= self._items.keys()

    def render(self) -> Html:
        self.load()
        if not self._items:
            return message(tr("Nothing awaits review."))
        wanted = _plain(normalize(self._filter).strip())
        items = [
            item
            for item, (text, kind) in self._items.items()
            if wanted in text and self._is_asked_for(kind) and self._pos in ("", item.pos)
        ]
        everything = bool(items) and self._ticked.issuperset(items)
        tick_all = checkbox("review-all", "", everything, partial(self._tick, items))
        heads = tick_all, tr("Word"), tr("Form"), tr("Entry"), tr("Why"), tr("Importance"), ""
        rows = map(self._row, items[self._pager.span(len(items))])
        table = table_of(rows, heads, cls="entries data")
        filtered = self._filter or self._reason or self._pos
        why_none = tr("No item passes the filters.") if filtered else tr("Nothing awaits review.")
        nothing = None if items else message(why_none)
        listed = el("div", table, nothing, cls="scroll", data_top=f"{self._pager.page} {self._reason}")
        return card("", self._filters(), listed, self._bulk(items))

    def _is_asked_for(self, kind: str) -> bool:
        return kind == self._reason if self._reason else kind != _LEFT_OVER

    def _filters(self) -> Html:
        counts = Counter({self._reason: 0} | Counter(kind for _, kind in self._items.values()))
        left_over = counts.pop(_LEFT_OVER, 0)
        reasons: dict[str, Text] = {"": tr("Any reason ({count:,})", count=counts.total())}
        reasons |= {kind: reason(kind) + f" ({count:,})" for kind, count in counts.most_common() if kind}
        if left_over or self._reason == _LEFT_OVER:
            reasons[_LEFT_OVER] = tr("Set aside: faulty rows of the dictionaries ({count:,})", count=left_over)
        present = {self._pos, *(item.pos for item in self._items)}
        parts = {"": tr("Any part of speech")} | {p: n for p, n in labels("pos").items() if p in present}
        return row(
            select("review-reason", "", self._reason, reasons, partial(self._set, "_reason")),
            select("review-pos", "", self._pos, parts, partial(self._set, "_pos")),
            field("review-filter", "", self._filter, self.narrow, hint=tr("Filter by word or source")),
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
        name = " ".join(item.key).strip()
        accepting = button(tr("Accept"), partial(self._accept, [item]), name=f"accept {name}")
        cells = (
            checkbox(f"review {name}", "", item in self._ticked, partial(self._tick, [item])),
            link(
                arabic(headword(item.lemma, item.code)),
                partial(self._on_open, item),
                name=f"open {name}",
                title=tr("Open"),
            ),
            arabic(item.other),
            [labels("pos").get(item.pos), " ", el("bdi", item.gloss), el("div", code(item.code), cls="faint")],
            [sentences(reason(item.reason)), el("div", sentences(evidence(item)), cls="faint")],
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
    return el("div", sentences(joined(filter(None, (reason(item.reason), evidence(item))), " · ")), cls="faint")


def _kind(item: ReviewItem) -> str:
    return _LEFT_OVER if item.source and is_imported(item.source) and not item.code else reason_kind(item)


def _plain(text: str) -> str:
    return bare(text).lower()
