"""What an entry gives: the steps to its plural, its paradigm, its pronouns, and the entries of its class."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from workbench.errors import WorkbenchError
from workbench.inflection.generate import explain
from workbench.inflection.grid import Grid, grids
from workbench.inflection.matrix import matrix
from workbench.inflection.paradigm import Paradigm, Template
from workbench.inflection.tags import Label
from workbench.inflection.taxonomy import NOMINAL, Taxonomy
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon
from workbench.ui.controls import checkbox, select, tabs
from workbench.ui.encoder.entries import entry_rows
from workbench.ui.encoder.usage import Usage, class_parts
from workbench.ui.encoder.words import second_forms
from workbench.ui.html import Html, arabic, card, el, join, message, prose, row
from workbench.ui.paradigm import explanation_view, grids_view, matrix_view, steps_view

_CLASSMATES = 15
_PARADIGM = Label("Paradigm", "التصريف")
_PRONOUNS = Label("Pronouns", "مع الضمائر")
_STEMS = Label("Stems", "الجذوع")


class Preview:
    """Remembers its tab and the explained cell from one entry to the next."""

    def __init__(self, lexicon: Lexicon, usage: Usage, on_open: Callable[[Entry], object]) -> None:
        self._lexicon, self._usage, self._on_open = lexicon, usage, on_open
        self._tab = self._tag = ""
        self._tense = 0
        self._two_objects = False

    def render(self, entry: Entry) -> Html:
        taxonomy = self._lexicon.taxonomy
        paradigm = entry.paradigm(taxonomy)
        tables, derived = grids(paradigm.forms), grids(paradigm.derived)
        pages: dict[str, tuple[Label, Callable[[], Html]]] = {}
        # A verb's tables are long, so each has a tab.
        for label, shown in [(g.title, [g, *derived]) for g in tables] if entry.pos == "V" else [(_PARADIGM, tables)]:
            pages[label.english] = label, partial(self._forms, entry, shown, taxonomy)
        if entry.pos in (*NOMINAL, "V"):
            pages["pronouns"] = _PRONOUNS, partial(self._matrix, entry, paradigm, tables, taxonomy)
        if entry.pos == "V":
            pages["stems"] = _STEMS, partial(_stems, entry, taxonomy)
        count = self._usage.counts()[class_parts(entry.code)]
        pages["class"] = Label(f"Same class ({count:,})", "من صنفه"), partial(self._classmates, entry, taxonomy)
        tab = self._tab if self._tab in pages else next(iter(pages))
        headings = tabs("preview", tab, {key: page[0] for key, page in pages.items()}, partial(setattr, self, "_tab"))
        try:
            body = pages[tab][1]()
        except WorkbenchError as error:
            body = message(str(error))
        return card("", _head(entry, taxonomy), headings, body, cls="preview")

    def _forms(self, entry: Entry, tables: list[Grid], taxonomy: Taxonomy) -> Html:
        if entry.pos not in (*NOMINAL, "V"):
            return grids_view(tables)
        if any(forms[0].tag == self._tag for grid in tables for forms in grid.cells.values()):
            why = explanation_view(
                explain(entry.lemma, entry.code, stems=entry.stems, taxonomy=taxonomy, tag=self._tag)
            )
        else:
            why = el("p", Label("Click a form to see how it is made.", "انقر صيغة لترى كيف تُبنى."), cls="faint")
        return join(grids_view(tables, partial(setattr, self, "_tag"), self._tag), el("div", why, cls="why"))

    def _matrix(self, entry: Entry, paradigm: Paradigm, tables: list[Grid], taxonomy: Taxonomy) -> Html:
        controls, objects = Html(), 1
        if entry.pos == "V":
            tenses = [(grid, column) for grid in tables for column in grid.columns]
            chosen = self._tense if self._tense < len(tenses) else 0
            grid, column = tenses[chosen]
            forms = tuple(form for (_, at), cell in grid.cells.items() if at == column for form in cell)
            paradigm = replace(paradigm, template=Template(forms), letters="")
            names = {
                number: Label(*(" ".join(dict.fromkeys(words)) for words in zip(table.title, name, strict=True)))
                for number, (table, name) in enumerate(tenses)
            }
            controls = select("tense", "", chosen, names, partial(setattr, self, "_tense"))
            if entry.transitivity in ("", "ditransitive"):
                label, objects = Label("two objects", "مفعولان"), 1 + self._two_objects
                controls += checkbox("two-objects", label, self._two_objects, partial(setattr, self, "_two_objects"))
        table = matrix(paradigm, entry.pronouns, entry.transitivity, objects=objects, taxonomy=taxonomy)
        return join(row(controls), matrix_view(table))

    def _classmates(self, entry: Entry, taxonomy: Taxonomy) -> Html:
        found = self._usage.classmates(entry.code, _CLASSMATES)
        if not found:
            return message(Label("No entry is in this class yet.", "لا مدخل في هذا الصنف بعد."))
        return entry_rows(found, taxonomy, self._on_open)


def _head(entry: Entry, taxonomy: Taxonomy) -> Html:
    others = "، ".join(second_forms(entry, taxonomy))
    between = "–" if entry.pos == "V" else "ج"
    words = arabic(entry.lemma, [el("span", f" {between} ", cls="faint"), others] if others else None, cls="large")
    root = Label("root", "الجذر"), arabic(taxonomy.verbs.root(entry.lemma, entry.code)) if entry.pos == "V" else None
    meaning = taxonomy.describe(entry.code)
    steps = taxonomy.nouns.steps(entry.lemma, entry.code) if entry.pos in NOMINAL else None
    return join(
        row(words, el("span", root[0], " ", root[1], cls="faint") if root[1] else None, cls="headword"),
        el("div", el("p", arabic(meaning.arabic)), el("p", prose(meaning.english), dir="ltr"), cls="description faint"),
        steps_view(steps) if steps else None,
    )


def _stems(entry: Entry, taxonomy: Taxonomy) -> Html:
    heads = (
        "",
        Label("by the pattern", "على الوزن"),
        Label("before a vowel", "قبل حركة"),
        Label("before a consonant", "قبل ساكن"),
    )
    rows = (
        [
            el("tr", el("th", stem.label), [el("td", arabic(text)) for text in stem[2:5]]),
            [el("tr", el("td", reason, colspan=len(heads), cls="reason faint")) for reason in stem.reasons],
        ]
        for stem in taxonomy.verbs.stems(entry.lemma, entry.code)
    )
    head = el("thead", el("tr", (el("th", label) for label in heads)))
    return el("div", el("table", head, el("tbody", rows), cls="grid"), cls="scroll")
