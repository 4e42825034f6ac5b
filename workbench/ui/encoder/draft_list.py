"""The page of the drafts that were set aside."""

from collections.abc import Callable
from functools import partial

from workbench.elements import table_of
from workbench.language import tr, trn
from workbench.ui.controls import button, link
from workbench.ui.encoder.draft_files import DraftFiles
from workbench.ui.encoder.draft_state import DraftState
from workbench.ui.html import Html, arabic, card, el, join, message, row


class DraftList:
    """What is discarded can be brought back for as long as the panel is open."""

    def __init__(self, files: DraftFiles, on_resume: Callable[[str], object]) -> None:
        self._files, self._on_resume = files, on_resume
        self._discarded: dict[str, DraftState] = {}

    def render(self, drafts: dict[str, DraftState]) -> Html:
        gone = trn("{count:,} draft was discarded.", "{count:,} drafts were discarded.", len(self._discarded))
        notice = message(gone, "ok", link(tr("Bring back"), self._restore, name="restore")) if self._discarded else None
        if not drafts:
            return join(notice, message(tr("No drafts. A word that you leave unfinished waits here.")))
        rows = [self._row(place, name, state) for place, (name, state) in enumerate(drafts.items())]
        hint = el("span", tr("Click a word to go on with it."), cls="faint")
        actions = row(hint, button(tr("Discard all"), partial(self._discard, drafts), name="discard-all"), cls="offer")
        return join(notice, card("", actions, table_of(rows, cls="entries data"), cls="drafts"))

    def _row(self, place: int, name: str, state: DraftState) -> Html:
        return el(
            "tr",
            el("td", link(arabic(state.fields.lemma[:40] or "…"), partial(self._on_resume, name))),
            el("td", arabic(state.other[:60])),
            el("td", el("bdi", state.fields.gloss[:80])),
            el("td", tr("a correction") if state.originals else tr("a new entry"), cls="faint"),
            el("td", link(tr("Discard"), partial(self._discard, {name: state}), name=f"discard-{place}")),
        )

    def _discard(self, drafts: dict[str, DraftState]) -> None:
        self._discarded = drafts
        for name in drafts:
            self._files.drop(name)

    def _restore(self) -> None:
        for name, state in reversed(self._discarded.items()):
            self._files.put(name, state)
        self._discarded = {}
