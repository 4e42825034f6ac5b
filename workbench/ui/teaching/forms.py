"""The lessons on weak verbs, clitics and vowels."""

from workbench.dictionary.analysis import Analysis
from workbench.errors import WorkbenchError
from workbench.inflection.codes import NOMINAL
from workbench.inflection.grid import grids
from workbench.inflection.matrix import matrix
from workbench.inflection.tags import describe_tag, tag_features
from workbench.inflection.verbs.explain import StemRow
from workbench.language import joined, tr
from workbench.teaching.lessons import distinct_readings, entries_of, narrowing, vocalizations
from workbench.ui.controls import chips
from workbench.ui.html import Html, arabic, card, el, join, message, row
from workbench.ui.paradigm import explanation_view, grids_view, matrix_view
from workbench.ui.teaching.page import Page, described, example, meaning, table, warnings, word

_STEM_HEADS = (
    tr("stem"),
    tr("by the pattern"),
    tr("before a vowel"),
    tr("before a consonant"),
    tr("rules"),
)
_NARROWING_HEADS = tr("written"), tr("readings"), tr("spellings left"), tr("ruled out")
_MOST_CHOICES = 10


class WeakVerbs(Page):
    asks, topic = tr("Verb"), "weak"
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
        about = (
            chooser,
            taxonomy.verbs.describe(entry.code),
            chips("table", "", shown, {number: grid.title for number, grid in enumerate(tables)}, self._set_table),
            explanation_view(taxonomy.verbs.explain(*entry.key, tag)),
        )
        return join(
            el(
                "div", el("div", about, cls="about-verb"), grids_view([tables[shown]], self._set_tag, tag), cls="beside"
            ),
            example(entry),
            card(tr("Stems"), _stems(taxonomy.verbs.stems(*entry.key))),
        )

    def _set_tag(self, tag: str) -> None:
        self._tag = tag

    def _set_table(self, number: int) -> None:
        self._table = number


def _stems(stems: list[StemRow]) -> Html:
    """The stems, and beside them each rule once, by number."""
    rules = list(dict.fromkeys(reason for stem in stems for reason in stem.reasons))
    rows = (
        (
            stem.label,
            *map(arabic, (stem.underlying, stem.before_vowel, stem.before_consonant)),
            joined(map(str, sorted(rules.index(reason) + 1 for reason in stem.reasons))),
        )
        for stem in stems
    )
    return el("div", table(_STEM_HEADS, rows), el("ol", (el("li", rule) for rule in rules)), cls="stems")


class Clitics(Page):
    asks = tr("Word")
    _reading = 0

    def typed(self, text: str) -> None:
        super().typed(text)
        self._reading = 0

    def body(self) -> Html:
        readings = _one_a_spelling(distinct_readings(self.text, self.workspace.analyzer(), slips=True))
        number = self._reading if self._reading < len(readings) else 0
        options = {n: _reading_name(reading) for n, reading in enumerate(readings)}
        self.shown |= {"lemma": readings[number].lemma, "code": readings[number].code}
        segments = (
            el("div", arabic(segment.text, cls="large"), segment.label, cls="segment")
            for segment in readings[number].segments
        )
        return join(
            chips("reading", "", number, options, self._set_reading),
            el("div", segments, warnings(readings[number].entry), cls="segments words"),
            self._matrix(readings[number]),
        )

    def _matrix(self, reading: Analysis) -> Html:
        if reading.pos not in (*NOMINAL, "V"):
            return message(tr("Only nouns, adjectives and verbs have a table of pronouns."))
        entry, taxonomy = reading.entry, self.workspace.taxonomy
        objects = max(1, sum(segment.pos.startswith("PRO+") for segment in reading.segments))
        try:
            whole = matrix(reading.paradigm(), entry.pronouns, entry.transitivity, objects=objects, taxonomy=taxonomy)
        except WorkbenchError as error:
            return message(error.message)
        shown = whole
        if reading.pos == "V":
            named = tag_features(reading.tag)
            shown = whole.select(f"{named.get('voice', '')}{named['tense']}*{named.get('mood', '')}")
        self.offer(whole.to_frame(), "pronoun-matrix")
        return card(whole.label, matrix_view(shown))

    def _set_reading(self, number: int) -> None:
        self._reading = number


def _one_a_spelling(readings: list[Analysis]) -> list[Analysis]:
    first: dict[str, Analysis] = {}
    for reading in readings:
        first.setdefault(reading.vocalized, reading)
    return list(first.values())[:_MOST_CHOICES]


def _reading_name(reading: Analysis) -> Html:
    return el("span", arabic(reading.vocalized), title=describe_tag(reading.tag))


class Vowels(Page):
    asks = tr("Word")
    _meant = ""

    def body(self) -> Html:
        analyzer = self.workspace.analyzer()
        spellings = vocalizations(self.text, analyzer)
        meant = self._meant if self._meant in spellings else spellings[0]
        stages = narrowing(meant, analyzer)
        self.offer(stages, "vowels-and-readings")
        most = int(stages.readings.max())
        rows = (
            (
                arabic(written),
                [el("meter", value=count, max=most), f" {count}"],
                arabic(left),
                arabic(gone, cls="faint"),
            )
            for written, count, _, left, gone in stages.itertuples(index=False)
        )
        readings = distinct_readings(meant, analyzer)[:_MOST_CHOICES]
        self.shown |= {"lemma": readings[0].lemma, "code": readings[0].code}
        whole = (
            row(word(one.entry.headword), meaning(one.entry), described(one), warnings(one.entry)) for one in readings
        )
        return join(
            chips("meant", tr("The writer means"), meant, {x: arabic(x) for x in spellings}, self._mean),
            table(_NARROWING_HEADS, rows),
            card(tr("With every mark written"), whole),
        )

    def _mean(self, spelling: str) -> None:
        self._meant = spelling
