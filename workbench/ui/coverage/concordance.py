"""The page of concordances."""

from collections.abc import Callable, Hashable
from functools import partial

from workbench.corpus.concordance import concordance
from workbench.corpus.mask import EXAMPLES, parse_mask
from workbench.corpus.texts import Text
from workbench.language import tr
from workbench.ui.charts.tables import Tables, running
from workbench.ui.controls import button, checkbox, field, link
from workbench.ui.exhibit import Exhibit
from workbench.ui.html import Html, arabic, code, el, join, row
from workbench.ui.table import Formats
from workbench.workspace import Workspace

#: Each match costs the reading of its sentence, so they are sought so many at a time.
_LINES = 300
_FORMATS: Formats = {"before": running, "after": running, "match": lambda words: arabic(el("mark", words))}


class ConcordancePage:
    """Searches when asked to, and again when the lexicon changes."""

    def __init__(self, workspace: Workspace, text: Callable[[], Text]) -> None:
        self._workspace, self._text, self._tables = workspace, text, Tables(lambda: workspace.reports)
        self._typed = self._mask = EXAMPLES[0]
        self._best_only, self._most = True, _LINES
        self._found: tuple[Hashable, Exhibit] | None = None

    def forget(self) -> None:
        """The text has changed."""
        self._found = None

    def render(self) -> Html:
        label, best = tr("Lexical mask"), tr("as read in context")
        controls = row(
            field("mask", "", self._typed, partial(setattr, self, "_typed"), self._search, hint=label),
            button(tr("Search"), self._search, primary=True, name="mask-search"),
            checkbox("best-only", best, self._best_only, partial(setattr, self, "_best_only")),
        )
        examples = row(
            el("span", tr("Try"), cls="faint"),
            (link(mask_view(mask), partial(self._search, mask)) for mask in EXAMPLES),
        )
        exhibit = self._exhibit()
        hidden = ["file"] if exhibit.table.file.nunique() < 2 else []
        lines = el("div", self._tables.card(exhibit, hidden=hidden), cls="concordances fill")
        more = button(tr("Find more"), self._more) if len(exhibit.table) == self._most else None
        return join(controls, examples, lines, self._tables.saver(lambda: [exhibit], more))

    def _search(self, mask: str | None = None) -> None:
        self._typed = self._typed if mask is None else mask
        parse_mask(self._typed)
        self._mask, self._most = self._typed, _LINES

    def _more(self) -> None:
        self._most *= 4

    def _exhibit(self) -> Exhibit:
        reader = self._workspace.sentence_reader
        state = self._mask, self._best_only, self._most, self._workspace.lexicon.version, reader.choices.version
        if not self._found or self._found[0] != state:
            analyzer, text = self._workspace.analyzer(), self._text()
            table = concordance(analyzer, text, self._mask, best_only=self._best_only, limit=self._most, context=reader)
            note = tr("Rank 1 is the reading chosen for the sentence.")
            if len(table) == self._most:
                title = tr("The first {count:,} matches", count=self._most)
                note += " " + tr("The command `workbench concordance` lists them all.")
            else:
                title = tr("Matches: {count:,}", count=len(table))
            self._found = state, Exhibit("concordance", title, note, table, formats=_FORMATS)
            self._tables.reset()
        return self._found[1]


def mask_view(mask: str) -> Html:
    """A mask in the order in which it is typed, whatever scripts it mixes."""
    return code(mask.replace("<", "\u200e<").replace(">", "\u200e>"))
