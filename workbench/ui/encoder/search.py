"""The search box and its results."""

from collections.abc import Callable
from functools import partial

from workbench.inflection.tags import Label
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon
from workbench.script.tokens import WORD
from workbench.ui.controls import button, field
from workbench.ui.encoder.entries import entry_rows
from workbench.ui.html import Html, arabic, el, join, message, row
from workbench.ui.table import Pager

_MOST = 120


class Search:
    """Finds an entry to edit, or starts a new one with the word that was sought."""

    def __init__(self, lexicon: Lexicon, on_edit: Callable[[Entry], object], on_new: Callable[[str], object]) -> None:
        self._lexicon, self._on_edit, self._on_new = lexicon, on_edit, on_new
        self._pager = Pager(8)
        self._query = ""

    def type(self, query: str) -> None:
        self._query, self._pager.page = query, 0

    def box(self) -> Html:
        hint = "ابحث بالعربية · search by transliteration, gloss or code"
        return field("search", "", self._query, self.type, self._first, hint=hint)

    def results(self) -> Html:
        word = self._query.strip()
        if not word:
            return Html()
        found = self._lexicon.search(word, _MOST)
        rows = entry_rows(found[self._pager.span(len(found))], self._lexicon.taxonomy, self._on_edit)
        label = join(Label("New entry", "مدخل جديد"), " ", arabic(word))
        new = button(label, partial(self._on_new, word), name="new-from-search") if WORD.fullmatch(word) else None
        nothing = message(Label("No entry matches.", "لا مدخل يطابق البحث."))
        return el("section", rows if found else nothing, row(new, self._pager.buttons(len(found))), cls="results card")

    def _first(self) -> None:
        word = self._query.strip()
        if found := self._lexicon.search(word, 1):
            self._on_edit(found[0])
        elif WORD.fullmatch(word):
            self._on_new(word)
