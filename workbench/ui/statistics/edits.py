"""The page that shows what an edit in classes/ has done to the forms, old beside new."""

from collections.abc import Callable
from typing import TYPE_CHECKING

import pandas as pd

from workbench.inflection.tags import Label
from workbench.lexicon.entry import Entry
from workbench.study.statistics.changes import changed_entries, changed_forms, entries_then_and_now
from workbench.ui.controls import button
from workbench.ui.html import Html, card, el, join, message, row
from workbench.ui.panel import Panel
from workbench.ui.table import PagedTable, Record

if TYPE_CHECKING:
    from workbench.workspace import Workspace

_HOW = "Edit and save a table in classes/, then compare. A saved edit is in force; to undo it, edit the file again."


class EditsPage:
    """Comparing inflects every entry twice, so it waits for the button."""

    def __init__(self, workspace: "Workspace", progress: Callable[[str], None], edit: Callable[[Entry], None]) -> None:
        self._lexicon, self._progress, self._edit = workspace.lexicon, progress, edit
        self._baseline = workspace.accepted_classes
        self._compared: dict[tuple[str, str], Entry] = {}
        self._changed: pd.DataFrame | None = None
        self._chosen: tuple[Entry, pd.DataFrame] | None = None
        self._tables = PagedTable(10), PagedTable(10)

    def panels(self) -> list[Panel]:
        title = "Entries whose forms have changed"
        return [] if self._changed is None else [Panel("class-changes", title, "", self._changed)]

    def render(self) -> Html:
        actions = row(
            button(Label("Compare", "قارن"), self._compare, primary=True),
            button(Label("Accept these changes", "اعتمد التغييرات"), self._accept, disabled=self._changed is None),
        )
        problems = [message(str(problem), "warning") for problem in self._lexicon.taxonomy.check()[:10]]
        return join(card("", el("p", _HOW), actions, problems), self._entries(), self._forms())

    def _entries(self) -> Html:
        if self._changed is None:
            return Html()
        if self._changed.empty:
            return message("No form of any entry has changed.", "ok")
        hint = el("p", "The first changed cell of each. Click a row for all of them.", cls="faint")
        title = f"Entries whose forms have changed: {len(self._changed):,}"
        return card(title, hint, self._tables[0].render(self._changed, on_row=self._choose))

    def _forms(self) -> Html:
        if not self._chosen:
            return Html()
        entry, forms = self._chosen
        opening = button(Label("Open in the encoder", "افتحه للتعديل"), lambda: self._edit(entry))
        return card("Old → new", self._tables[1].render(forms), row(opening))

    def _compare(self) -> None:
        def tell(done: float) -> None:
            self._progress(f"Comparing forms… {done:.0%}")

        self._chosen = None
        old = self._baseline().taxonomy()
        self._compared = entries_then_and_now(self._lexicon, old)
        self._changed = changed_entries(self._compared.values(), old, self._lexicon.taxonomy, tell)

    def _choose(self, record: Record) -> None:
        entry = self._compared[record["lemma"], record["code"]]
        self._chosen = entry, changed_forms([entry], self._baseline().taxonomy(), self._lexicon.taxonomy)

    def _accept(self) -> None:
        self._baseline().accept(self._lexicon.taxonomy)
        self._changed = self._chosen = None
