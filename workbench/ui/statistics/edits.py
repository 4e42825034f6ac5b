"""The page that shows what an edit in classes/ has done to the forms, old beside new."""

from collections.abc import Callable
from time import monotonic

import pandas as pd

from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.statistics.changes import Comparison, changed_forms, entries_then_and_now
from workbench.ui.charts.tables import Tables
from workbench.ui.controls import button
from workbench.ui.exhibit import Exhibit
from workbench.ui.html import Html, el, join, message, row
from workbench.ui.table import Record
from workbench.workspace import Workspace

_HOW = tr("Edit and save a table in classes/, then compare. A saved edit is in force; to undo it, edit the file again.")
#: How long the first look at an edit may compare entries, in seconds.
_PREVIEW = 1.5


class EditsPage:
    """An edit that reaches very many entries is first shown on the commonest of them."""

    def __init__(self, workspace: Workspace, progress: Callable[[str], None], edit: Callable[[Entry], None]) -> None:
        self._lexicon, self._progress, self._edit = workspace.lexicon, progress, edit
        self._baseline = workspace.accepted_classes
        self._compared: dict[tuple[str, str], Entry] = {}
        self._comparison: Comparison | None = None
        self._changed: pd.DataFrame | None = None
        self._chosen: tuple[Entry, pd.DataFrame] | None = None
        self._tables = Tables(lambda: workspace.reports)

    @property
    def table(self) -> pd.DataFrame:
        """The entries whose forms have changed."""
        return pd.DataFrame() if self._changed is None else self._changed

    def render(self) -> Html:
        compare = button(tr("Compare"), self._compare, primary=True)
        accept = button(tr("Accept these changes"), self._accept, disabled=self._changed is None)
        problems = [message(problem.text, "warning") for problem in self._lexicon.taxonomy.check()[:10]]
        actions = (
            self._tables.saver(lambda: [self._exhibit()], compare, accept) if len(self.table) else row(compare, accept)
        )
        return join(
            el("p", _HOW, cls="faint"), actions, el("div", problems, self._forms(), self._entries(), cls="fill")
        )

    def _exhibit(self) -> Exhibit:
        title = tr("Entries whose forms have changed: {count:,}", count=len(self.table))
        return Exhibit(
            "class-changes", title, tr("The first changed cell of each. Click a row for all of them."), self.table
        )

    def _entries(self) -> Html:
        if self._changed is None:
            return Html()
        if self._changed.empty and not self._rest():
            return message(tr("No form of any entry has changed."), "ok")
        return join(self._rest(), self._tables.card(self._exhibit(), self._choose))

    def _rest(self) -> Html:
        comparison = self._comparison
        if not comparison or comparison.is_complete:
            return Html()
        told = tr(
            "So far the commonest {done:,} of the {total:,} entries that it can reach.",
            done=comparison.done,
            total=len(comparison.suspects),
        )
        return row(message(told, "warning"), button(tr("Go on to the end"), self._finish))

    def _forms(self) -> Html:
        if not self._chosen:
            return Html()
        entry, forms = self._chosen
        opening = button(tr("Open in the encoder"), lambda: self._edit(entry))
        return join(self._tables.card(Exhibit("old-and-new", tr("Old → new"), "", forms)), row(opening))

    def _compare(self) -> None:
        began, old = monotonic(), self._baseline().taxonomy()
        self._chosen = None
        self._compared = entries_then_and_now(self._lexicon, old)
        self._comparison = Comparison(self._compared.values(), old, self._lexicon.taxonomy, self._lexicon.cache_folder)
        self._comparison.advance(max(_PREVIEW - (monotonic() - began), _PREVIEW / 3))
        self._changed = self._comparison.table()

    def _finish(self) -> None:
        if self._comparison:
            self._comparison.advance(progress=lambda done: self._progress(tr("Comparing forms… {done:.0%}", done=done)))
            self._changed = self._comparison.table()

    def _choose(self, record: Record) -> None:
        entry = self._compared[record["lemma"], record["code"]]
        self._chosen = entry, changed_forms([entry], self._baseline().taxonomy(), self._lexicon.taxonomy)

    def _accept(self) -> None:
        self._baseline().accept(self._lexicon.taxonomy)
        self._changed = self._chosen = self._comparison = None
