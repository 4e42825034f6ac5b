"""The search box and its results."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial

from workbench.errors import WorkbenchError
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.script.roots import read_root
from workbench.script.tokens import WORD
from workbench.ui.controls import button, field, link
from workbench.ui.encoder.entry_rows import by_word, entry_rows
from workbench.ui.encoder.family import family_view
from workbench.ui.html import Html, arabic, card, join, message, row
from workbench.ui.table import Pager
from workbench.workspace import Workspace

_MOST = 120


class SearchBox:
    """Finds an entry to edit, or starts a new one with the word that was sought."""

    def __init__(
        self, workspace: Workspace, on_edit: Callable[[Entry], object], on_new: Callable[[str], object]
    ) -> None:
        self.workspace, self._on_edit, self._on_new = workspace, on_edit, on_new
        self._pager = Pager()
        self._query = ""
        #: The entries that have the query as a form. The analyser may need compiling, so it is asked only on request.
        self._inflected: list[Entry] | None = None

    def type(self, query: str) -> None:
        self._query, self._pager.page, self._inflected = query, 0, None

    def box(self) -> Html:
        hint = tr("Search: a word, a root, a gloss or a code")
        return field("search", "", self._query, self.type, self._first, hint=hint)

    def results(self) -> Html:
        """They stand in place of the page, until the box is emptied."""
        word = self._query.strip()
        if not word:
            return Html()
        back = link(tr("Close the search"), partial(self.type, ""), name="close-search")
        taxonomy, family = self.workspace.taxonomy, Html()
        with suppress(WorkbenchError):
            if members := self.workspace.lexicon.by_root(word):
                family = card("", family_view(read_root(word), members, taxonomy, self._on_edit), cls="results")
        if family and not WORD.fullmatch(word):  # letters typed apart can only be a root
            return join(row(back), family)
        found = by_word(self._found())
        shown = (entry for entries in found[self._pager.span(len(found))] for entry in entries)
        rows = entry_rows(shown, taxonomy, self._on_edit)
        actions = []
        if WORD.fullmatch(word):
            new = join(tr("New entry"), " ", arabic(word))
            actions.append(button(new, partial(self._on_new, word), name="new-from-search"))
            if self._inflected is None:
                label = tr("Look among plurals and other forms")
                actions.append(button(label, self._analyse, name="search-forms"))
        nothing = message(tr("No entry matches."))
        paging = row(actions, back, self._pager.buttons(len(found)))
        return join(paging, card("", rows if found else nothing, cls="results"), family)

    def _found(self) -> list[Entry]:
        return self.workspace.lexicon.search(self._query, _MOST) if self._inflected is None else self._inflected

    def _analyse(self) -> None:
        readings = self.workspace.analyzer().analyze(self._query.strip(), obsolete=True)
        self._inflected = list({reading.entry.key: reading.entry for reading in readings}.values())

    def _first(self) -> None:
        if found := self._found():
            self._on_edit(found[0])
        elif WORD.fullmatch(word := self._query.strip()):
            self._on_new(word)
