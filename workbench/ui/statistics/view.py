"""The statistics panel: any count leads to its entries, and any entry to the encoder."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import replace
from functools import partial

import pandas as pd

from workbench.errors import WorkbenchError
from workbench.inflection.tags import labels
from workbench.language import Bilingual, Text, tr
from workbench.lexicon.entry import Entry
from workbench.statistics.census import LIVE, UNKNOWN
from workbench.statistics.mistakes import dismissal
from workbench.statistics.summary import Statistics
from workbench.statistics.tables import LEVELS, listing
from workbench.ui.charts.tables import Tables, picture
from workbench.ui.charts.vocabulary import named, pattern_name
from workbench.ui.controls import button, checkbox, chips, select, tabs
from workbench.ui.encoder.view import Encoder
from workbench.ui.exhibit import Drill, Exhibit
from workbench.ui.html import Html, card, el, join, message, row, sentences
from workbench.ui.statistics.edits import EditsPage
from workbench.ui.statistics.state import EDITS, FILTERS, Survey
from workbench.ui.statistics.views import MISTAKES, TITLES, VIEWS
from workbench.ui.table import Record
from workbench.ui.theme import stylesheet
from workbench.ui.view import View
from workbench.workspace import Workspace

_ALL = {"": tr("all")}
_SCOPES = {
    LIVE: tr("live"),
    "checked": tr("checked"),
    "all": tr("rare too"),
}
_WEIGHTS = {
    "entries": tr("entries"),
    "frequency": tr("frequency of the lemma"),
    "plural_frequency": tr("frequency of the plural"),
}
_HUMAN = {"yes": tr("human"), "no": tr("non-human"), UNKNOWN: tr("unknown")}
_SHOWN_AS = {False: tr("table"), True: tr("chart")}
#: The traits that these views take as their arguments.
_OPTIONS = {"Table 1": ("plural", "endings"), "Class sizes": ("level",)}
_BY_ENDING = tr("by ending")


class StatisticsPanel(View):
    """Every figure is that of the lexicon as it is now."""

    _css = stylesheet() + stylesheet("side") + stylesheet("corpus") + stylesheet("statistics")

    def __init__(self, workspace: Workspace, encoder: Encoder, state: Survey) -> None:
        self._workspace, self._encoder, self._state = workspace, encoder, state
        self._statistics = Statistics(workspace.lexicon)
        self._edits = EditsPage(workspace, self.progress, encoder.edit)
        self._made: tuple[Hashable, list[Exhibit], dict[str, Html]] | None = None
        self._tables = Tables(lambda: workspace.reports)
        self._behind: pd.DataFrame | None = None
        super().__init__()
        state.observe(self._asked, state.controls())
        workspace.lexicon.subscribe(self._changed)

    def render(self) -> Html:
        names = {name: TITLES[name] for name in (*VIEWS, EDITS)}
        menu = el("nav", tabs("view", self._state.view, names, self._setter("view")), cls="side")
        if self._state.view == EDITS:
            self._state.publish(table=self._edits.table)
            page = self._edits.render()
        else:
            page = join(row(self._option(), self._filter_controls(), cls="narrowing"), self._counts())
        return el("div", menu, el("div", page, cls="screen"), cls="with-side")

    def _counts(self) -> Html:
        try:
            exhibits = self._exhibits()
        except WorkbenchError as error:
            return message(error.message, "error")
        self._state.publish(table=exhibits[0].table)
        if self._behind is not None:
            return self._entries(self._behind)
        cards = el("div", map(self._card, exhibits), cls="fill", data_key=self._state.view)
        filled = [exhibit for exhibit in exhibits if len(exhibit.table)]
        if not filled:
            return cards
        actions = [el("span", sentences(self._filtered().counted()), cls="hint faint")]
        if self._state.view == "Table 1" and not self._state.chart:
            actions.append(checkbox("endings", _BY_ENDING, self._state.endings, self._setter("endings")))
        if any(exhibit.draw for exhibit in filled):
            actions.append(chips("shown-as", "", self._state.chart, _SHOWN_AS, self._setter("chart")))
        return join(cards, self._tables.saver(lambda: filled, actions))

    def _setter(self, name: str) -> partial[None]:
        return partial(setattr, self._state, name)

    def _asked(self, _: object) -> None:
        self._behind = None
        self._tables.reset()
        self.refresh()

    def _changed(self) -> None:
        self._made = self._behind = None
        self.refresh()

    def _select(self, name: str, label: Bilingual, choices: Mapping[str, Text]) -> Html:
        chosen = getattr(self._state, name)
        return select(name, label, chosen, {**choices, chosen: choices.get(chosen, chosen)}, self._setter(name))

    def _option(self) -> Html:
        option = _OPTIONS.get(self._state.view, [""])[0]
        if option == "plural":
            plurals = self._workspace.taxonomy.nouns.tables.plurals
            broken = {name: pattern_name(name) for name, pattern in plurals.items() if pattern.number == "q"}
            return self._select(option, tr("Plural"), broken)
        levels = {name: named(name) for name in (*LEVELS, "verb classes")}
        return self._select(option, tr("Level"), levels) if option else Html()

    def _filter_controls(self) -> list[Html]:
        sources = {name: name for name in self._statistics.census.sources}
        genders: dict[str, Text] = {**labels("gender"), "g": tr("both")}
        return [
            self._select("scope", tr("Count"), _SCOPES),
            self._select("source", tr("Source"), {**_ALL, **sources}),
            self._select("pos", tr("Word"), {**_ALL, **{pos: labels("pos")[pos] for pos in "NAV"}}),
            self._select("gender", tr("Gender"), {**_ALL, **genders}),
            self._select("human", tr("Human"), {**_ALL, **_HUMAN}),
            self._select("weight", tr("Weigh by"), _WEIGHTS),
        ]

    def _filtered(self) -> Statistics:
        return self._statistics.filtered(**{name: getattr(self._state, name) for name in FILTERS})

    def _exhibits(self) -> list[Exhibit]:
        """The view's exhibits, which turning a page does not count again."""
        view = self._state.view
        option = [getattr(self._state, name) for name in _OPTIONS.get(view, ())]
        filters = [getattr(self._state, name) for name in FILTERS]
        asked = self._workspace.lexicon.version, self.language, view, *option, *filters
        if not self._made or self._made[0] != asked:
            self._made = asked, VIEWS[view](self._filtered(), *option), {}
        return self._made[1]

    def _card(self, exhibit: Exhibit) -> Html:
        if self._made and self._state.chart and exhibit.draw and len(exhibit.table):
            charts = self._made[2]
            charts[exhibit.name] = charts.get(exhibit.name) or picture(exhibit.draw())
            return card("", charts[exhibit.name], cls=exhibit.name)
        on_cell: dict[str, Callable[[Record], object]]
        on_cell = {column: partial(self._look_behind, drill) for column, drill in exhibit.drills.items()}
        on_cell |= {"lemma": self._open} if {"lemma", "code"} <= set(exhibit.table.columns) else {}
        if self._state.view == MISTAKES and len(exhibit.table):
            exhibit = replace(
                exhibit,
                table=exhibit.table.assign(dismiss=""),
                formats={"dismiss": lambda _: tr("it is right")},
                headings={"dismiss": tr("Dismiss")},
            )
            return self._tables.card(
                exhibit, on_cell={**on_cell, "dismiss": self._dismiss}, hidden=("code", "doubt", "status", "checked")
            )
        return self._tables.card(exhibit, on_cell=on_cell, hidden=("checked", "provenance"))

    def _look_behind(self, drill: Drill, record: Record) -> None:
        rows = drill(record)
        self._behind = listing(rows, self._statistics.census)
        self._behind.insert(0, "word", [entry.headword for entry in rows["entry"]])
        self._tables.reset("behind")
        self._state.publish(selection=rows["entry"].tolist())
        self.focus_on("hide-entries")

    def _entries(self, entries: pd.DataFrame) -> Html:
        back = button(tr("Back to the counts"), partial(setattr, self, "_behind", None), name="hide-entries")
        exhibit = Exhibit("behind", tr("The entries behind that count: {count:,}", count=len(entries)), "", entries)
        hint = el("span", tr("Click one to open it in the encoder."), cls="faint")
        listed = self._tables.card(exhibit, self._open, hidden=("lemma", "provenance", "checked"))
        return join(el("div", listed, cls="fill"), row(back, hint))

    def _open(self, record: Record) -> None:
        self._encoder.edit(Entry(record["lemma"], record["code"]))

    def _dismiss(self, record: Record) -> None:
        self._workspace.review.reject(dismissal(record["lemma"], record["code"], record["doubt"]))


def statistics_with_encoder(workspace: Workspace) -> Survey:
    """The panel, over an encoder that appears when an entry is opened."""
    survey, encoder = Survey(), Encoder(workspace, docked=True)
    survey.children = [StatisticsPanel(workspace, encoder, survey), encoder]
    return survey
