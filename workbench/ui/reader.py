"""A text as it reads, each word with its analysis; a click opens the word's readings and paradigm."""

from functools import partial
from itertools import islice
from typing import TYPE_CHECKING

from ipywidgets import VBox

from workbench.dictionary.analysis import Analysis
from workbench.dictionary.speller import Speller
from workbench.files.limits import LONGEST_WORD
from workbench.inflection.grid import grids
from workbench.inflection.tags import Label, describe_tag, join_labels, labels
from workbench.script.tokens import Span, spans
from workbench.ui.controls import button, checkbox, link, radio
from workbench.ui.encoder.view import Encoder
from workbench.ui.html import Html, arabic, card, code, el, join, message, row
from workbench.ui.paradigm import grids_view
from workbench.ui.source import TextSource
from workbench.ui.table import Pager
from workbench.ui.theme import stylesheet
from workbench.ui.view import View

if TYPE_CHECKING:
    from workbench.workspace import Workspace

#: Words of a text that can be paged through: a long book.
_MOST_WORDS = 500_000
_LONGEST_GAP = 200
_GUESSES = 6
_SWITCHES = {
    "details": Label("lemmas and tags", "الأصل والإعراب"),
    "slips": Label("allow spelling slips", "تسامح في الإملاء"),
    "obsolete": Label("obsolete words", "الكلمات المهجورة"),
}


class Reader(View):
    """Only the page in sight is analysed, so a long text opens as fast as a short one."""

    _css = stylesheet() + stylesheet("reader")

    def __init__(self, workspace: "Workspace", encoder: Encoder) -> None:
        self._analyzer, self._encoder = workspace.analyzer(), encoder
        self._source = TextSource(workspace, self._read)
        self._text = ""
        self._words: list[Span] = []
        self._pager = Pager(80)
        self._on = {"details": True, "slips": True, "obsolete": False}
        self._chosen: Span | None = None
        self._reading = 0
        super().__init__(rtl=True)
        workspace.lexicon.subscribe(self.refresh)

    def render(self) -> Html:
        source = card("", self._source.render(), cls="source")
        if not self._words:
            return join(
                source,
                message(Label("The text has no Arabic word.", "لا كلمة عربية في النص."))
                if self._text.strip()
                else None,
            )
        switches = row(
            checkbox(name, label, self._on[name], partial(self._on.__setitem__, name))
            for name, label in _SWITCHES.items()
        )
        cut = (
            len(self._words) == _MOST_WORDS
            and f"Only the first {_MOST_WORDS:,} words are shown. `workbench analyze` takes any length."
        )
        page = card("", switches, self._page(), self._pager.buttons(len(self._words)), message(cut or "", "warning"))
        return join(source, el("div", page, self._word(self._chosen) if self._chosen else None, cls="reading"))

    def _read(self) -> None:
        self._text = self._source.text()
        self._words = list(islice(spans(self._text), _MOST_WORDS))
        self._pager.page, self._chosen = 0, None

    def _analyses(self, word: str) -> list[Analysis]:
        if len(word) > LONGEST_WORD:
            return []
        return self._analyzer.analyze(word, obsolete=self._on["obsolete"], slips=self._on["slips"])

    def _page(self) -> Html:
        words, shown = self._words, self._pager.span(len(self._words))
        pieces = [_gap(self._text[: words[0].start])] if not shown.start else []
        for place, span in enumerate(words[shown], shown.start + 1):
            found = self._analyses(span.word)
            chosen = span == self._chosen
            best = found[self._reading if chosen and self._reading < len(found) else 0] if found else None
            kind = "unknown" if not best else "slipped" if best.slips else "known"
            content = self._glossed(best, len(found)) if best else arabic(span.word[:LONGEST_WORD], cls="form")
            pieces.append(radio("word", content, chosen, partial(self._choose, span), f"token {kind}"))
            pieces.append(_gap(self._text[span.end : words[place].start if place < len(words) else None]))
        return el("div", pieces, cls="text", role="radiogroup")

    def _glossed(self, reading: Analysis, count: int) -> Html:
        gloss = el("bdi", reading.gloss.partition(";")[0], cls="gloss", title=reading.gloss)
        if not self._on["details"]:
            return join(_segmented(reading), gloss)
        more = el("small", f"+{count - 1}", dir="ltr") if count > 1 else None
        tag = _in_words(reading)
        lemma = el("span", arabic(reading.lemma), more, cls="lemma faint")
        return join(
            _segmented(reading),
            lemma,
            gloss,
            el("span", tag.arabic.replace("،", ""), cls="tag faint", title=tag.english),
        )

    def _choose(self, span: Span) -> None:
        self._chosen, self._reading = span, 0

    def _word(self, span: Span) -> Html:
        found = self._analyses(span.word)
        if not found:
            return self._unknown(span.word[:LONGEST_WORD])
        chosen = self._reading if self._reading < len(found) else 0
        options = (
            radio("reading", _summary(reading), place == chosen, partial(setattr, self, "_reading", place), "option")
            for place, reading in enumerate(found)
        )
        reading = found[chosen]
        parts = (el("tr", el("td", arabic(part.text)), el("td", part.label)) for part in reading.segments)
        forms = reading.paradigm().forms
        tables = [
            grid
            for grid in grids(forms)
            if reading.pos != "V" or any(cell[0].tag == reading.tag for cell in grid.cells.values())
        ]
        edit = button(Label("Edit the entry", "عدِّل المدخل"), partial(self._encoder.edit, reading.entry))
        return card(
            "",
            el("div", options, cls="readings options", role="radiogroup"),
            el("table", el("tbody", parts)),
            row(arabic(reading.lemma, cls="large"), el("bdi", reading.gloss), code(reading.code), edit),
            grids_view(tables, chosen=reading.tag) if len(forms) > 1 else None,
            cls="chosen-word",
        )

    def _unknown(self, word: str) -> Html:
        mistake = Speller(self._analyzer).check(word)
        corrections = [arabic(correction.text) for correction in mistake.corrections] if mistake else []
        guesses = [
            link(
                [arabic(entry.lemma), " ", labels("pos")[entry.pos]],
                partial(self._encoder.edit, entry),
                title=entry.code,
            )
            for entry in self._analyzer.guess_entries(word)[:_GUESSES]
        ]
        return card(
            "",
            row(arabic(word, cls="large"), Label("has no reading in the lexicon", "لا قراءة لها في المعجم")),
            row(el("span", Label("Perhaps", "لعلها"), cls="caption"), corrections) if corrections else None,
            row(el("span", Label("Guessed lemmas", "أصول مخمَّنة"), cls="caption"), guesses) if guesses else None,
            button(Label("Add it in the encoder", "أضفها إلى المعجم"), partial(self._encoder.start, word)),
            cls="chosen-word",
        )


def _gap(text: str) -> Html:
    """What stands between words: punctuation, numbers, other scripts and line ends."""
    text = text if len(text) <= _LONGEST_GAP else text[:_LONGEST_GAP] + "…"
    lines = [arabic(line.strip(), cls="gap") if line.strip() else Html() for line in text.split("\n")]
    return el("span", cls="break").join(lines)


def _segmented(reading: Analysis) -> Html:
    """The word with its clitics in another colour. The letters stay joined."""
    parts = (el("span", part.text, cls="" if part.label == _host(reading) else "clitic") for part in reading.segments)
    return arabic(parts, cls="form")


def _host(reading: Analysis) -> Label:
    return describe_tag(reading.tag) if reading.tag else labels("pos")[reading.pos]


def _in_words(reading: Analysis) -> Label:
    return join_labels([labels("pos")[reading.pos], *([describe_tag(reading.tag)] if reading.tag else [])])


def _summary(reading: Analysis) -> Html:
    slips = el("i", f"slip: {', '.join(reading.slips)}", cls="slip") if reading.slips else None
    return join(row(_segmented(reading), el("bdi", reading.gloss), slips), el("div", _in_words(reading), cls="faint"))


def reader_with_encoder(workspace: "Workspace") -> VBox:
    """The reader, over an encoder that appears when a word is to be added or corrected."""
    encoder = Encoder(workspace, docked=True)
    return VBox([Reader(workspace, encoder), encoder])
