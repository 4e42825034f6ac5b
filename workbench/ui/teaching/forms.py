"""The lessons on weak verbs, clitics and vowels."""

from workbench.dictionary.analysis import Analysis
from workbench.errors import WorkbenchError
from workbench.inflection.grid import grids
from workbench.inflection.matrix import matrix
from workbench.inflection.tags import Label, tag_features
from workbench.inflection.taxonomy import NOMINAL
from workbench.inflection.verbs.explain import StemRow
from workbench.language import tr
from workbench.teaching.lessons import distinct_readings, entries_of, narrowing, vocalizations
from workbench.ui.controls import chips
from workbench.ui.encoder.entries import badges
from workbench.ui.html import Html, arabic, card, code, el, explained, join, message, row
from workbench.ui.paradigm import explanation_view, grids_view, matrix_view
from workbench.ui.table import static_table
from workbench.ui.teaching.page import Page, described

_STEM_HEADS = (
    tr("stem"),
    tr("by the pattern"),
    tr("before a vowel"),
    tr("before a consonant"),
    tr("rules"),
)
_MOST_CHOICES = 10


class WeakVerbs(Page):
    asks = tr("Verb")
    _tag, _table = "aP1s", 0

    def body(self) -> Html:
        taxonomy = self.workspace.taxonomy
        entries = entries_of(self.text, self.workspace.lexicon, ["V"])
        entry, chooser = self.entry_among(entries, lambda one: " ".join(taxonomy.verbs.choice(*one.key)[1:]))
        paradigm = entry.paradigm(taxonomy)
        self.shown["table"] = paradigm.to_frame()
        tables = grids(form for form in paradigm if form.variant != "pro")
        shown = self._table if self._table < len(tables) else 0
        tag = self._tag if paradigm.cell(self._tag) else "aP1s"
        return join(
            row(chooser, taxonomy.verbs.describe(entry.code)),
            card(tr("Stems"), _stems(taxonomy.verbs.stems(*entry.key))),
            chips("table", "", shown, {number: grid.title for number, grid in enumerate(tables)}, self._set_table),
            el(
                "div",
                explanation_view(taxonomy.verbs.explain(*entry.key, tag)),
                grids_view([tables[shown]], self._set_tag, tag),
                cls="beside",
            ),
        )

    def _set_tag(self, tag: str) -> None:
        self._tag = tag

    def _set_table(self, number: int) -> None:
        self._table = number


def _stems(stems: list[StemRow]) -> Html:
    """The stems, and beside them each rule once, by number."""
    rules = list(dict.fromkeys(reason for stem in stems for reason in stem.reasons))
    rows = (
        el(
            "tr",
            el("th", stem.label),
            (el("td", arabic(text)) for text in (stem.underlying, stem.before_vowel, stem.before_consonant)),
            el("td", "، ".join(map(str, sorted(rules.index(reason) + 1 for reason in stem.reasons)))),
        )
        for stem in stems
    )
    table = el("table", el("thead", el("tr", (el("th", label) for label in _STEM_HEADS))), el("tbody", rows))
    listed = el("ol", (el("li", rule) for rule in rules))
    return el("div", el("div", table, cls="scroll"), listed, cls="stems", dir="rtl")


class Clitics(Page):
    asks = tr("Word")
    _reading = 0

    def typed(self, text: str) -> None:
        super().typed(text)
        self._reading = 0

    def body(self) -> Html:
        readings = distinct_readings(self.text, self.workspace.analyzer(), slips=True)[:_MOST_CHOICES]
        number = self._reading if self._reading < len(readings) else 0
        options = {n: join(arabic(reading.vocalized), " ", code(reading.tag)) for n, reading in enumerate(readings)}
        self.shown |= {"lemma": readings[number].lemma, "code": readings[number].code}
        segments = (
            el("div", arabic(segment.text, cls="large"), segment.label, code(segment.pos), cls="segment")
            for segment in readings[number].segments
        )
        return join(
            chips("reading", "", number, options, self._set_reading),
            el("div", segments, badges(readings[number].entry), cls="segments", dir="rtl"),
            self._matrix(readings[number]),
        )

    def _matrix(self, reading: Analysis) -> Html:
        if reading.pos not in (*NOMINAL, "V"):
            return message(tr("Only nouns, adjectives and verbs have a pronoun matrix."))
        entry, taxonomy = reading.entry, self.workspace.taxonomy
        objects = max(1, sum(segment.pos.startswith("PRO+") for segment in reading.segments))
        try:
            whole = matrix(reading.paradigm(), entry.pronouns, entry.transitivity, objects=objects, taxonomy=taxonomy)
        except WorkbenchError as error:
            return message(explained(error))
        shown = whole
        if reading.pos == "V":
            named = tag_features(reading.tag)
            shown = whole.select(f"{named.get('voice', '')}{named['tense']}*{named.get('mood', '')}")
        title = Label(f"Pronoun class {whole.pronoun_class}: {whole.label.english}", whole.label.arabic)
        return card(title, matrix_view(shown), self.save_button(whole.to_frame(), "pronoun-matrix"))

    def _set_reading(self, number: int) -> None:
        self._reading = number


class Vowels(Page):
    asks = tr("Word")
    _meant = ""

    def body(self) -> Html:
        analyzer = self.workspace.analyzer()
        spellings = vocalizations(self.text, analyzer)
        meant = self._meant if self._meant in spellings else spellings[0]
        table = narrowing(meant, analyzer)
        most = int(table.readings.max())

        def bar(count: int) -> Html:
            return join(el("meter", value=count, max=most), f" {count}")

        readings = distinct_readings(meant, analyzer)[:_MOST_CHOICES]
        self.shown |= {"lemma": readings[0].lemma, "code": readings[0].code}
        left = (row(arabic(one.lemma), el("bdi", one.gloss), described(one), badges(one.entry)) for one in readings)
        return join(
            chips("meant", tr("The writer means"), meant, {x: arabic(x) for x in spellings}, self._mean),
            static_table(table, {"readings": bar}),
            card(tr("With every mark written"), left),
            self.save_button(table, "vowels-and-readings"),
        )

    def _mean(self, spelling: str) -> None:
        self._meant = spelling
