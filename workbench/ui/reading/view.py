"""A text as it reads in context; a click on a word says why, and lets the user choose another reading."""

import re
from collections.abc import Hashable, Sequence
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

import traitlets
from ipywidgets import VBox

from workbench.context.reader import Token
from workbench.context.vowelling import vowelled
from workbench.files.limits import LONGEST_WORD
from workbench.language import Label, direction, tr
from workbench.script.tokens import WORD
from workbench.ui.controls import checkbox, chips, link, radio
from workbench.ui.encoder.view import Encoder
from workbench.ui.html import Html, arabic, card, el, join, message, row
from workbench.ui.reading.building_tools import BuildingTools, roman_under
from workbench.ui.reading.saving import FORMATS, save
from workbench.ui.reading.word_card import WordCard, in_words, segmented
from workbench.ui.reading.worksheet import save_parsing_worksheet
from workbench.ui.roman import scheme_chooser
from workbench.ui.source import TextSource
from workbench.ui.table import Pager
from workbench.ui.theme import stylesheet
from workbench.ui.view import View
from workbench.workspace import Workspace

#: Words of a text that can be paged through: a long book.
_MOST_WORDS = 500_000
_PAGE = 100
_LONGEST_GAP = 200
_CLOSING = re.compile("[.،,؛;:!?؟…»)]{1,5}")
_SWITCHES = {
    "roles": tr("roles"),
    "details": tr("tags"),
    "slips": tr("slips"),
    "obsolete": tr("rare words"),
}
_ENDINGS = {
    "all": tr("all endings"),
    "pausal": tr("pausal"),
    "none": tr("no endings"),
}
_LEGEND = {
    "doubtful": tr("doubtful"),
    "yours": tr("your choice"),
    "slipped": tr("slip"),
    "unknown": tr("unknown"),
}


class _Word(NamedTuple):
    token: Token
    vowelled: str


class Reader(View):
    """Only the page in sight is read, so a long text opens as fast as a short one."""

    _css = stylesheet() + stylesheet("reader")

    text = traitlets.Unicode(help="The text that is being read.")
    position = traitlets.Int(None, allow_none=True, help="The number of the word that is open, from 0.")
    endings = traitlets.Enum(list(_ENDINGS), "all", help="Which endings are shown and saved.")
    token = traitlets.Any(None, read_only=True, help="The Token of the word that is open.")
    tokens = traitlets.Any((), read_only=True, help="The Tokens of the page in sight.")

    def __init__(self, workspace: Workspace, encoder: Encoder) -> None:
        self._workspace, self._reader = workspace, workspace.sentence_reader
        self._source = TextSource(workspace, self._take)
        self._card = WordCard(workspace, encoder, self._save_worksheet, partial(setattr, self, "position", None))
        self._building = BuildingTools(workspace)
        self._taken = ""
        self._starts: list[int] = []
        self._pager = Pager(_PAGE)
        self._on = {"roles": False, "details": False, "slips": True, "obsolete": False}
        self._read: tuple[Hashable, list[_Word]] = None, []
        self._saved: tuple[Hashable, Sequence[Path]] = None, ()
        workspace.analyzer()
        super().__init__()
        workspace.lexicon.subscribe(self.refresh)

    def _take(self) -> None:
        self._taken = self._source.text()
        self.text = self._taken

    @traitlets.observe("text")
    def _open(self, _: object) -> None:
        self._starts = [word.start() for word in islice(WORD.finditer(self.text), _MOST_WORDS)]
        self._pager.page, self.position = 0, None
        if self.text != self._taken:  # set from a cell
            self._source.paste(self.text)
        self.refresh()

    @traitlets.validate("position")
    def _within_the_text(self, proposal: dict[str, Any]) -> int | None:
        value: int | None = proposal["value"]
        if value is not None and not 0 <= value < len(self._starts):
            raise traitlets.TraitError(f"The text has {len(self._starts):,} words, so there is no position {value}.")
        return value

    @traitlets.observe("position", "endings")
    def _show(self, change: dict[str, Any]) -> None:
        if change["name"] == "position" and self.position is not None:
            self._pager.page = self.position // self._pager.page_size
        self.refresh()

    def render(self) -> Html:
        shown = self._pager.span(len(self._starts))
        words = self._words(shown) if self._starts else []
        opened = None
        if self.position is not None and shown.start <= self.position < shown.stop:
            opened = words[self.position - shown.start].token
        self.set_trait("tokens", tuple(word.token for word in words))
        self.set_trait("token", opened)
        if words:
            page = join(self._page(words, shown), self._notes(), self._footer())
        elif self.text.strip():
            page = message(tr("The text has no Arabic word."))
        else:
            page = el("p", tr("Give a text in the box beside this one. It appears here with its vowels."), cls="faint")
        hint = el("p", tr("Click a word for its parsing, its meaning and its other readings."), cls="faint")
        legend = row((el("span", label, cls=f"key key-{kind}") for kind, label in _LEGEND.items()), cls="legend")
        # The open word takes the place of the source, which stays in the page so that nothing typed there is lost.
        source = card("", self._source.render(), join(hint, legend) if words else None, cls="source")
        word = opened and self._card.render(opened, self._building.render(opened, self.text))
        return el(
            "div",
            self._tools(),
            message(self._reader.notice or "", "warning"),
            el("div", card("", page, cls="sheet"), source, word, cls="reading fill"),
            cls="screen",
        )

    def _tools(self) -> Html:
        switches = (
            checkbox(name, label, self._on[name], partial(self._on.__setitem__, name))
            for name, label in _SWITCHES.items()
        )
        endings = chips("endings", "", self.endings, _ENDINGS, partial(setattr, self, "endings"))
        return row(endings, switches, scheme_chooser(self._workspace), cls="tools")

    def _options(self) -> dict[str, Any]:
        return {"obsolete": self._on["obsolete"], "slips": self._on["slips"]}

    def _vowelling(self) -> dict[str, bool]:
        return {"endings": self.endings != "none", "pausal": self.endings == "pausal"}

    def _state(self) -> Hashable:
        files = self._workspace.lexicon.version, self._reader.choices.version
        return self.text, self.endings, files, *self._options().values()

    def _words(self, shown: slice) -> list[_Word]:
        if self._read[0] != (state := (self._state(), shown.start)):
            first, last = self._starts[shown.start], self._starts[shown.stop - 1]
            read, words = self._reader.new_pass(**self._options()).read, []
            for passage in self._reader.passages(self.text, first):
                if passage.units[0].start > last:
                    break
                if passage.units[-1].end > first:
                    tokens = read(passage)
                    texts = vowelled(passage, tokens, **self._vowelling())
                    words += [
                        _Word(*pair) for pair in zip(tokens, texts, strict=True) if first <= pair[0].start <= last
                    ]
            self._read = state, words
        return self._read[1]

    def _page(self, words: list[_Word], shown: slice) -> Html:
        pieces = [_gap(self.text[: self._starts[0]])] if not shown.start else []
        for number, (token, text) in enumerate(words, shown.start):
            content = join(self._glossed(token, text), self._on["roles"] and _role(token))
            pick = partial(setattr, self, "position", number)
            word = radio("word", content, number == self.position, pick, f"token {_kind(token)}")
            following = self._starts[number + 1] if number + 1 < len(self._starts) else token.end + 2 * _LONGEST_GAP
            # A stop or a comma stays on the line of its word.
            closing = _CLOSING.match(self.text, token.end, following)
            end = closing.end() if closing else token.end
            pieces += el("span", word, _gap(self.text[token.end : end]), cls="unbroken"), _gap(self.text[end:following])
        plain = not (self._on["details"] or self._on["roles"])
        return el("div", pieces, cls="text plain" if plain else "text", role="radiogroup", dir="rtl")

    def _glossed(self, token: Token, text: str) -> Html:
        if _is_unknown(token):
            return arabic(token.word[:LONGEST_WORD], cls="form")
        reading = token.analyses[0]
        word = join(segmented(reading, text), roman_under(reading, text))
        if not self._on["details"]:
            return word
        return join(
            word,
            el("span", arabic(reading.entry.headword), cls="lemma faint"),
            el("bdi", reading.gloss.partition(";")[0] or "\xa0", cls="gloss", title=reading.gloss),
            el("span", in_words(reading), cls="tag faint", dir=direction()),
        )

    def _footer(self) -> Html:
        saves = [link(label, partial(self._save, name), name=f"save-{name}") for name, label in FORMATS.items()]
        worksheet = link(tr("Parsing worksheet"), partial(self._save_worksheet, self.text), name="save-worksheet")
        saving = row(el("span", tr("Save as"), cls="caption"), saves, worksheet)
        return row(saving, self._pager.buttons(len(self._starts)), cls="footer")

    def _save_worksheet(self, text: str) -> None:
        self._saved = self._state(), save_parsing_worksheet(self._workspace, text)

    def _save(self, kind: str) -> None:
        name = self._source.name.partition(".")[0]
        path = save(self._workspace, self.text, name, kind, self.progress, self._options(), self._vowelling())
        self._saved = self._state(), [path]

    def _notes(self) -> Html:
        cut = tr(
            "Only the first {most_words:,} words are shown. `workbench vocalize` takes any length.",
            most_words=_MOST_WORDS,
        )
        saved = self._saved[0] == self._state()
        paths = [el("bdi", f"{path.parent.name}/{path.name}", dir="ltr", title=str(path)) for path in self._saved[1]]
        return join(
            message(cut, "warning") if len(self._starts) == _MOST_WORDS else None,
            message(tr("Saved as"), "ok", paths) if saved else None,
        )


def _is_unknown(token: Token) -> bool:
    return not token.analyses or "unknown" in token.traits


def _kind(token: Token) -> str:
    if token.chosen:
        return "yours"
    if _is_unknown(token):
        return "unknown"
    kind = "slipped" if token.analyses[0].slips else "as-written"
    return f"{kind} doubtful" if token.doubtful else kind


def _role(token: Token) -> Html:
    name = Label(token.parsed.english_role, token.role) if token.role else "?"
    return el("span", name, cls="role", dir=direction())


def _gap(text: str) -> Html:
    """What stands between words: punctuation, numbers, other scripts and line ends."""
    text = text if len(text) <= _LONGEST_GAP else text[:_LONGEST_GAP] + "…"
    lines = [arabic(line.strip(), cls="gap") if line.strip() else Html() for line in text.split("\n")]
    return el("span", cls="break").join(lines)


class ReaderWithEncoder(VBox):  # type: ignore[misc]
    """The reader, over an encoder that appears when a word is to be added or corrected. It has the reader's traits."""

    text = traitlets.Unicode()
    position = traitlets.Int(None, allow_none=True)
    endings = traitlets.Enum(list(_ENDINGS), "all")
    token = traitlets.Any(None, read_only=True)
    tokens = traitlets.Any((), read_only=True)

    def __init__(self, workspace: Workspace) -> None:
        encoder = Encoder(workspace, docked=True)
        reader = Reader(workspace, encoder)
        super().__init__([reader, encoder])
        for name in "text", "position", "endings":
            traitlets.link((reader, name), (self, name))
        reader.observe(lambda change: self.set_trait(change["name"], change["new"]), ["token", "tokens"])
