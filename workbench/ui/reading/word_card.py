"""One word of the reader: its readings, why one was chosen, and its entry."""

from collections.abc import Callable, Hashable
from functools import partial

from workbench.context.choices import Choice
from workbench.context.reader import Reason, Token
from workbench.context.undecided import letters_with_marks
from workbench.dictionary.analysis import Analysis
from workbench.dictionary.speller import Speller
from workbench.elements import table_of
from workbench.files.limits import LONGEST_WORD
from workbench.inflection.grid import grids
from workbench.inflection.tags import describe_tag, join_labels, labels
from workbench.language import Bilingual, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.sources import dictionaries_of
from workbench.script.normalize import bare
from workbench.ui.controls import button, link, radio
from workbench.ui.encoder.view import Encoder
from workbench.ui.html import Html, arabic, card, code, el, join, row, sentences, term
from workbench.ui.paradigm import grids_view
from workbench.workspace import Workspace

_GUESSES = 6
_CHECKED = {
    "": tr("imported, unread"),
    "user": tr("checked by you"),
}


class WordCard:
    """The readings keep the order in which they were first shown, so that a choice does not move them."""

    def __init__(
        self,
        workspace: Workspace,
        encoder: Encoder,
        save_worksheet: Callable[[str], object],
        close: Callable[[], object],
    ) -> None:
        self._workspace, self._encoder, self._save_worksheet, self._close = workspace, encoder, save_worksheet, close
        self._order: tuple[Hashable, dict[Choice, int]] = None, {}

    def render(self, token: Token, tools: Html | None = None) -> Html:
        if not token.analyses:
            return self._unknown(token)
        reading, choose = token.analyses[0], partial(self._workspace.sentence_reader.choose, token)
        if token.chosen:
            action = button(tr("Undo"), partial(choose, None))
        else:
            action = button(tr("Keep"), partial(choose, reading))
        add = "unknown" in token.traits and self._adder(token.word)
        others = el("div", self._options(token), cls="readings options", role="radiogroup")
        return card(
            "",
            row(segmented(reading), _certainty(token), action, add, self._closer(), cls="verdict"),
            token.phrase and _term(token.phrase),
            _meaning(reading.entry),
            self._parsing(token),
            self._misspelt(token.word),
            join(el("div", tr("Readings"), cls="caption"), others) if token.analyses[1:] else None,
            el("ul", map(_reason, token.reasons), cls="reasons"),
            tools,
            self._entry(reading),
            cls="chosen-word",
        )

    def _closer(self) -> Html:
        return el("span", link(tr("Back to the text box"), self._close, name="close-word"), cls="close")

    def _parsing(self, token: Token) -> Html:
        sheet = link(tr("Worksheet of this sentence"), partial(self._save_worksheet, token.sentence), name="sentence")
        return el("div", el("p", sentences(token.parsed.label)), sheet, cls="parsing")

    def _options(self, token: Token) -> list[Html]:
        distinct: dict[Choice, tuple[Analysis, float]] = {}
        shared = set()
        for reading, probability in zip(token.analyses, token.probabilities, strict=True):
            counted = (reading.vocalized, reading.lemma, probability) in shared
            shared.add((reading.vocalized, reading.lemma, probability))
            distinct.setdefault(Choice.of(reading), (reading, 0.0 if counted else probability))
        if self._order[0] != (word := (token.sentence, token.place, frozenset(distinct))):
            self._order = word, {choice: place for place, choice in enumerate(distinct)}
        choose, first = partial(self._workspace.sentence_reader.choose, token), token.analyses[0]
        options = []
        for choice in self._order[1]:
            reading, share = distinct[choice]
            summary = _summary(reading, 0.0 if token.chosen else share)
            options.append(radio("reading", summary, reading is first, partial(choose, reading), "option"))
        return options

    def _entry(self, reading: Analysis) -> Html:
        entry, forms = reading.entry, reading.paradigm().forms
        parts = [(arabic(part.text), part.label) for part in reading.segments]
        tables = [
            grid
            for grid in grids(forms)
            if reading.pos != "V" or any(cell[0].tag == reading.tag for cell in grid.cells.values())
        ]
        return join(
            row(code(reading.code), button(tr("Edit the entry"), partial(self._encoder.edit, entry))),
            table_of(parts) if len(parts) > 1 else None,
            grids_view(tables, chosen=reading.tag) if any(form.tag for form in forms[1:]) else None,
        )

    def _adder(self, word: str) -> Html:
        return button(tr("Add it in the encoder"), partial(self._encoder.start, word))

    def _misspelt(self, word: str) -> Html | None:
        mistake = Speller(self._workspace.analyzer()).check(word)
        if not mistake or not mistake.corrections:
            return None
        return row(el("span", tr("Perhaps"), cls="caption"), [arabic(c.text) for c in mistake.corrections])

    def _unknown(self, token: Token) -> Html:
        word, analyzer = token.word[:LONGEST_WORD], self._workspace.analyzer()
        guesses = []
        for entry in analyzer.guess_entries(word)[:_GUESSES]:
            name = arabic(entry.headword), " ", labels("pos")[entry.pos]
            guesses.append(link(name, partial(self._encoder.edit, entry), title=entry.code))
        return card(
            "",
            row(arabic(word, cls="large"), tr("has no reading in the lexicon"), self._closer(), cls="verdict"),
            self._parsing(token),
            self._misspelt(word),
            row(el("span", tr("Guessed lemmas"), cls="caption"), guesses) if guesses else None,
            self._adder(word),
            cls="chosen-word",
        )


def segmented(reading: Analysis, text: str = "") -> Html:
    """The word with its clitics in another colour; the letters stay joined. ``text`` gives it other marks."""
    pieces = [segment.text for segment in reading.segments]
    if text and bare(text) == bare(reading.vocalized):
        letters = iter(letters_with_marks(text))
        pieces = ["".join([next(letters, "") for _ in bare(piece)]) for piece in pieces]
    elif text:
        return arabic(text, cls="form")
    host = reading.host_place
    return arabic((el("span", piece, cls="" if n == host else "clitic") for n, piece in enumerate(pieces)), cls="form")


def in_words(reading: Analysis) -> Bilingual:
    """The part of speech and the tag."""
    return join_labels([labels("pos")[reading.pos], *([describe_tag(reading.tag)] if reading.tag else [])])


def _term(entry: Entry) -> Html:
    """The term of several words that the word is part of."""
    definition = arabic(entry.definition) if entry.definition else None
    caption = el("span", tr("part of the term"), cls="caption")
    return row(caption, arabic(entry.headword), el("bdi", entry.gloss), definition, cls="facts term")


def _meaning(entry: Entry) -> Html:
    """The headword with its senses, and what else a dictionary says of it."""
    facts = {tr("root"): " ".join(entry.root), tr("pattern"): entry.pattern}
    guessed = entry.is_guessed("root")
    known = (
        el("span", el("span", term(name), cls="faint"), " ", arabic(value), cls="guess" if guessed else "")
        for name, value in facts.items()
        if value
    )
    is_news = entry.checked == "user" or (not entry.checked and dictionaries_of(entry.provenance))
    badge = el("span", _CHECKED[entry.checked], cls="badge checked") if is_news else None
    example = arabic(entry.example, cls="faint") if entry.example else None
    return join(
        row(arabic(entry.headword), el("bdi", entry.gloss, cls="senses"), known, badge, cls="facts"),
        row(arabic(entry.definition), example, cls="definition") if entry.definition or example else None,
    )


def _percent(probability: float) -> str:
    return f"{min(probability, 0.99):.0%}"


def _certainty(token: Token) -> Html:
    if token.chosen:
        return el("span", tr("your choice"), cls="certainty")
    label = tr("doubtful") if token.doubtful else tr("likely")
    percent = el("bdi", _percent(token.confidence), dir="ltr")
    return el("span", label, " ", percent, cls="certainty badge unsure" if token.doubtful else "certainty faint")


def _reason(reason: Reason) -> Html:
    text: Bilingual = reason.label
    if reason.kind == "broken":
        text = tr("Against the rule: {rule}", rule=text)
    if reason.word:
        text = tr("{reason} {word}", reason=text, word=reason.word)
    return el("li", sentences(text), cls=f"reason-{reason.kind}")


def _summary(reading: Analysis, probability: float) -> Html:
    slips = el("span", tr("slip"), cls="slip", title=", ".join(reading.slips)) if reading.slips else None
    share = el("bdi", _percent(probability), cls="share", dir="ltr") if probability >= 0.005 else None
    gloss = el("bdi", reading.gloss.partition(";")[0], title=reading.gloss)
    return row(segmented(reading), el("div", gloss, el("div", in_words(reading), cls="faint")), slips, share)
