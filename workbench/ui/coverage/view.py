"""The coverage panel: a text, its figures, and its unknown words, each one click from the encoder."""

from functools import partial
from pathlib import Path
from typing import Any

import pandas as pd

from workbench.corpus.texts import Text
from workbench.coverage.evaluation import Coverage
from workbench.coverage.gold import Gold, read_gold
from workbench.coverage.recall import recall
from workbench.coverage.runs import compare, save_run, saved_runs
from workbench.errors import WorkbenchError
from workbench.language import tr
from workbench.ui.charts.tables import Tables, picture, problems_view
from workbench.ui.controls import button, checkbox, select, tabs, upload
from workbench.ui.coverage import exhibits
from workbench.ui.coverage.concordance import ConcordancePage
from workbench.ui.coverage.state import CoverageBox
from workbench.ui.coverage.unknown import UnknownPage
from workbench.ui.encoder.view import Encoder
from workbench.ui.exhibit import Exhibit
from workbench.ui.html import Html, el, join, message, row
from workbench.ui.source import TextSource
from workbench.ui.table import Record
from workbench.ui.theme import stylesheet
from workbench.ui.view import Step, View, prepare_analyzer
from workbench.workspace import Workspace

_PAGES = {
    "unknown": tr("Unknown words"),
    "terms": tr("Terms"),
    "figures": tr("Figures"),
    "concordance": tr("Concordance"),
    "runs": tr("Earlier runs"),
    "gold": tr("Gold list"),
}
_SLIPS = tr("allow spelling slips")
_NO_TEXT = tr("Paste, upload or name a text, or take a sample.")


class CoveragePanel(View):
    """Every figure is that of the lexicon as it is now."""

    _css = stylesheet() + stylesheet("side") + stylesheet("corpus")

    def __init__(self, workspace: Workspace, encoder: Encoder, state: CoverageBox) -> None:
        self._workspace, self._encoder, self._state = workspace, encoder, state
        #: The text as the panel last told it to the trait.
        self._told = ""
        self._source = TextSource(workspace, self._restart)
        self._tables = Tables(lambda: workspace.reports)
        self._concordance = ConcordancePage(workspace, self._text)
        self._unknown = UnknownPage(workspace, state, self._tables, self._encode)
        self._coverage: Coverage | None = None
        self._first_share = 0.0
        self._earlier: Path | None = None
        self._gold: Gold | None = None
        self._recall: tuple[object, list[Exhibit]] | None = None
        super().__init__()
        state.observe(self._asked, state.controls())
        workspace.lexicon.subscribe(self.refresh)

    def spare_work(self) -> list[Step]:
        return [partial(prepare_analyzer, self._workspace)]

    def render(self) -> Html:
        pages = {"unknown": self._unknown.render, "terms": self._terms, "figures": self._figures, "runs": self._runs}
        headline, chosen = Html(), self._state.page
        try:
            coverage = self._current()
            headline = self._headline(coverage) if coverage else headline
            if chosen == "gold":
                page = self._against_gold()
            elif not coverage:
                page = message(_NO_TEXT)
            else:
                page = pages[chosen](coverage) if chosen in pages else self._concordance.render()
        except WorkbenchError as error:
            page = message(error.message, "error")
        self._state.publish(coverage=self._coverage)
        menu = tabs("coverage-page", chosen, _PAGES, partial(setattr, self._state, "page"))
        text = el("div", self._source.render(), cls="given")
        return el("div", el("nav", menu, headline, cls="side"), el("div", text, page, cls="screen"), cls="with-side")

    def _asked(self, change: dict[str, Any]) -> None:
        if change["name"] == "text":
            if change["new"] == self._told:
                return
            self._source.paste(change["new"])
        elif change["name"] == "slips":
            self._restart()
        self._tables.reset()
        self._state.publish(table=pd.DataFrame(), selection=[])
        self.refresh()

    def _text(self) -> Text:
        return self._source.path or self._source.text()

    def _restart(self) -> None:
        self._coverage = None
        self._concordance.forget()
        self._unknown.forget()
        self._tables.reset()
        self._state.text = self._told = "" if self._source.path else self._source.text()
        self._state.publish(table=pd.DataFrame(), selection=[])

    def _current(self) -> Coverage | None:
        if self._source.name and not self._coverage:
            self.progress(tr("Analysing the text…"))
            lexicon, analyzer = self._workspace.lexicon, self._workspace.analyzer()
            self._coverage = Coverage(lexicon, analyzer, self._text(), self._source.name, slips=self._state.slips)
            self._first_share = self._coverage.share()
        return self._coverage

    def _headline(self, coverage: Coverage) -> Html:
        change = 100 * (coverage.share() - self._first_share)
        figures = {
            tr("covered"): f"{coverage.share():.2%}",
            tr("words"): f"{coverage.profile.total:,}",
            tr("lacking"): f"{len(coverage.groups()):,}",
        }
        since = tr("{change} points since you opened this text", change=f"\u200e{change:+.2f}")
        return row(
            (el("div", el("b", value, dir="ltr"), label, cls="figure") for label, value in figures.items()),
            message(since if change else "", "ok" if change > 0 else "warning"),
            checkbox("slips", _SLIPS, self._state.slips, partial(setattr, self._state, "slips")),
            cls="headline",
        )

    def _encode(self, lemma: str, code: str, pos: str) -> None:
        self._encoder.start(lemma, code=code, pos=pos)

    def _terms(self, coverage: Coverage) -> Html:
        def encode(record: Record) -> None:
            self._state.publish(selection=[record["term"]])
            self._encoder.start(record["term"], record["plural"])

        exhibit = exhibits.terms_exhibit(coverage)
        self._state.publish(table=exhibit.table)
        listed = el("div", self._tables.card(exhibit, encode), cls="fill")
        hint = el("span", tr("Click a term to encode it."), cls="hint faint")
        return join(listed, self._tables.saver(lambda: [exhibit], hint) if len(exhibit.table) else None)

    def _figures(self, coverage: Coverage) -> Html:
        shown = exhibits.figure_exhibits(coverage)
        self._state.publish(table=shown[0].table)
        charts = (picture(exhibit.draw()) for exhibit in shown if exhibit.draw)
        cards = el("div", map(self._tables.card, shown), charts, cls="panels")
        return join(el("div", cards, cls="fill"), self._tables.saver(lambda: exhibits.coverage_exhibits(coverage)))

    def _runs(self, coverage: Coverage) -> Html:
        def save() -> None:
            self._earlier = save_run(coverage, self._workspace.reports)

        saving = button(tr("Save this run"), save, primary=True)
        runs = {path: path.stem for path in saved_runs(self._workspace.reports)}
        if not runs:
            return join(message(tr("Save a run now, and compare with it after you have added entries.")), row(saving))
        run = self._earlier if self._earlier and self._earlier in runs else next(iter(runs))
        controls = row(select("run", tr("Compare with"), run, runs, partial(setattr, self, "_earlier")), saving)
        try:
            shown = exhibits.comparison_exhibits(compare(coverage, run))
        except WorkbenchError as error:
            return join(controls, message(error.message, "error"))
        self._state.publish(table=shown[0].table)
        cards = el("div", map(self._tables.card, shown), cls="panels")
        return join(controls, el("div", cards, cls="fill"), self._tables.saver(lambda: shown))

    def _against_gold(self) -> Html:
        asking = row(
            upload("gold", tr("Choose a gold file"), self._read_gold),
            el(
                "span",
                tr("CoNLL-U, or a table with the columns word and lemma, and perhaps pos, tag, code and count."),
                cls="faint",
            ),
        )
        if not self._gold:
            return asking
        version = self._workspace.lexicon.version
        if not self._recall or self._recall[0] != version:
            found = recall(self._workspace.taxonomy, self._workspace.analyzer(), self._gold.words)
            self._recall = version, exhibits.recall_exhibits(found)
        figures, misses = self._recall[1]
        self._state.publish(table=figures.table)
        cards = self._tables.card(figures), self._tables.card(misses, self._encode_miss)
        return join(
            asking,
            el("div", problems_view(self._gold.problems), cards, cls="fill"),
            self._tables.saver(lambda: [figures, misses]),
        )

    def _read_gold(self, name: str, content: bytes) -> None:
        self._gold, self._recall = read_gold(content, self._workspace.taxonomy, name), None

    def _encode_miss(self, record: Record) -> None:
        self._state.publish(selection=[record["lemma"]])
        self._encode(record["lemma"], record["code"], record["pos"] or "N")


def coverage_with_encoder(workspace: Workspace) -> CoverageBox:
    """The panel, over an encoder that appears when a word is to be added."""
    box, encoder = CoverageBox(), Encoder(workspace, docked=True)
    box.children = [CoveragePanel(workspace, encoder, box), encoder]
    return box
