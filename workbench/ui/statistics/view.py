"""The statistics panel: any count leads to its entries, and any entry to the encoder."""

from collections import defaultdict
from collections.abc import Hashable
from functools import partial
from typing import TYPE_CHECKING, Any

import pandas as pd
from ipywidgets import VBox

from workbench.inflection.tags import Label, labels
from workbench.lexicon.entry import Entry
from workbench.study.statistics.census import UNKNOWN
from workbench.study.statistics.summary import FIRST_PLURAL, Statistics
from workbench.study.statistics.tables import LEVELS, listing
from workbench.ui.charts.taxonomy import pattern_name
from workbench.ui.controls import button, select, tabs
from workbench.ui.encoder.view import Encoder
from workbench.ui.html import Html, card, el, image, join, message, row
from workbench.ui.panel import Drill, Panel, save_panels
from workbench.ui.statistics.edits import EditsPage
from workbench.ui.statistics.views import VIEWS
from workbench.ui.table import PagedTable, Pager, Record
from workbench.ui.theme import stylesheet
from workbench.ui.view import View

if TYPE_CHECKING:
    from workbench.workspace import Workspace

_EDITS = "Class edits"
_ALL = {"": Label("all", "الكل")}
_WEIGHTS = {
    "entries": Label("entries", "المداخل"),
    "frequency": Label("frequency of the lemma", "تواتر الكلمة"),
    "plural_frequency": Label("frequency of the plural", "تواتر الجمع"),
}
_HUMAN = {"yes": Label("human", "عاقل"), "no": Label("non-human", "غير عاقل"), UNKNOWN: Label("unknown", "غير محدد")}


class StatisticsPanel(View):
    """Every figure is that of the lexicon as it is now."""

    _css = stylesheet() + stylesheet("statistics")

    def __init__(self, workspace: "Workspace", encoder: Encoder) -> None:
        self._workspace, self._encoder = workspace, encoder
        self._statistics = Statistics(workspace.lexicon)
        self._edits = EditsPage(workspace, self.progress, encoder.edit)
        self._view = next(iter(VIEWS))
        self._filters: dict[str, Any] = {"source": "", "pos": "", "gender": "", "human": "", "weight": "entries"}
        self._options = {"Table 1": FIRST_PLURAL, "Class sizes": "classes"}
        self._drawn: tuple[Hashable, list[tuple[Panel, Html]]] | None = None
        self._tables: dict[str, PagedTable] = defaultdict(PagedTable)
        self._behind: tuple[Drill, Record] | None = None
        self._pager, self._saved = Pager(10), ""
        super().__init__()
        workspace.lexicon.subscribe(self.refresh)

    def render(self) -> Html:
        menu = tabs("view", self._view, {name: name for name in (*VIEWS, _EDITS)}, self._turn_to)
        saving = row(button(Label("Save to reports/", "احفظ في التقارير"), self._save), message(self._saved, "ok"))
        if self._view == _EDITS:
            return join(menu, self._edits.render(), saving if self._edits.panels() else None)
        controls = card("", row(self._option(), self._filter_controls()))
        if not (drawn := self._panels()):
            return join(menu, controls, message("No entry of the kind that this view counts passes the filters."))
        cards = (el("div", self._card(panel), chart, cls="beside") for panel, chart in drawn)
        return join(menu, controls, self._entries(), cards, saving)

    def _turn_to(self, view: str) -> None:
        self._view, self._behind, self._saved = view, None, ""

    def _set(self, values: dict[str, Any], name: str, value: str) -> None:
        values[name] = value
        self._turn_to(self._view)

    def _option(self) -> Html:
        if self._view not in self._options:
            return Html()
        if self._view == "Table 1":
            plurals = self._workspace.taxonomy.nouns.tables.plurals
            label = Label("Plural pattern", "وزن الجمع")
            choices = {name: pattern_name(name) for name, pattern in plurals.items() if pattern.number == "q"}
        else:
            label, choices = Label("Level", "المستوى"), {name: name for name in (*LEVELS, "verb classes")}
        return select(
            "option", label, self._options[self._view], choices, partial(self._set, self._options, self._view)
        )

    def _filter_controls(self) -> list[Html]:
        sources = self._statistics.census.sources
        if self._filters["source"] not in sources:
            self._filters["source"] = ""
        filters: dict[str, tuple[Label, dict[str, Label | str]]] = {
            "source": (Label("Source", "المصدر"), {**_ALL, **{name: name for name in sources}}),
            "pos": (Label("Part of speech", "النوع"), {**_ALL, **{pos: labels("pos")[pos] for pos in "NAV"}}),
            "gender": (Label("Gender", "الجنس"), {**_ALL, **labels("gender"), "g": Label("both", "كلاهما")}),
            "human": (Label("Human", "عاقل"), {**_ALL, **_HUMAN}),
            "weight": (Label("Weigh by", "الترجيح"), {**_WEIGHTS}),
        }
        return [
            select(name, label, self._filters[name], choices, partial(self._set, self._filters, name))
            for name, (label, choices) in filters.items()
        ]

    def _panels(self) -> list[tuple[Panel, Html]]:
        """The view's panels and their charts, which turning a page does not draw again."""
        option = [self._options[self._view]] if self._view in self._options else []
        state = self._workspace.lexicon.version, self._view, *option, *self._filters.values()
        if not self._drawn or self._drawn[0] != state:
            panels = VIEWS[self._view](self._statistics.filtered(**self._filters), *option)
            self._drawn = state, [(panel, _chart(panel)) for panel in panels if not panel.table.empty]
        return self._drawn[1]

    def _card(self, panel: Panel) -> Html:
        drills = {column: partial(self._look_behind, drill) for column, drill in panel.drills.items()}
        opening = {"lemma": self._open} if {"lemma", "code"} <= set(panel.table.columns) else {}
        table = self._tables[panel.name].render(panel.table, on_cell={**drills, **opening})
        return card(panel.title, el("p", panel.note, cls="faint"), table, cls=panel.name)

    def _look_behind(self, drill: Drill, record: Record) -> None:
        self._behind, self._pager.page = (drill, record), 0
        self.focus_on("hide-entries")

    def _entries(self) -> Html:
        """Only the page in sight is inflected, since a count may stand for thousands."""
        if not self._behind:
            return Html()
        rows: pd.DataFrame = self._behind[0](self._behind[1])
        page = listing(rows.iloc[self._pager.span(len(rows))], self._workspace.taxonomy)
        hiding = button(Label("Close", "أغلق"), partial(setattr, self, "_behind", None), name="hide-entries")
        return card(
            f"The entries behind that count: {len(rows):,}",
            row(el("span", "Click one to open it in the encoder.", cls="faint"), hiding),
            PagedTable(len(page) or 1).render(page, on_row=self._open),
            self._pager.buttons(len(rows)),
            cls="behind",
        )

    def _open(self, record: Record) -> None:
        self._behind = None
        self._encoder.edit(Entry(record["lemma"], record["code"]))

    def _save(self) -> None:
        panels = self._edits.panels() if self._view == _EDITS else [panel for panel, _ in self._panels()]
        self._saved = "Saved " + ", ".join(path.name for path in save_panels(panels, self._workspace.reports))


def _chart(panel: Panel) -> Html:
    return card("", image(panel.draw().image(), panel.title)) if panel.draw else Html()


def statistics_with_encoder(workspace: "Workspace") -> VBox:
    """The panel, over an encoder that appears when an entry is opened."""
    encoder = Encoder(workspace, docked=True)
    return VBox([StatisticsPanel(workspace, encoder), encoder])
