"""What the pages of the teaching panel share."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

import pandas as pd

from workbench.dictionary.analysis import Analysis
from workbench.errors import WorkbenchError
from workbench.language import Bilingual, tr
from workbench.lexicon.entry import Entry
from workbench.teaching.lessons import Lesson
from workbench.ui.charts.saving import save_table
from workbench.ui.controls import arabic_field, button, chips, field, link
from workbench.ui.encoder.entries import badges
from workbench.ui.html import Html, arabic, code, el, explained, join, message, row, sentences
from workbench.workspace import Workspace


def both(label: Bilingual) -> Html:
    """A sentence or two of a lesson."""
    return el("p", sentences(label))


def described(reading: Analysis) -> Bilingual:
    """A reading's form in plain words, or its part of speech if it has only one."""
    return reading.segments[reading.host_place].label


class Page:
    """A lesson's text, a field with examples to try, and what ``body`` makes of the typed text."""

    #: The label of the field; a page without one has no field.
    asks: Bilingual | None = None
    in_arabic = True
    #: The name of the control that should get the keyboard at the next drawing.
    focus = ""

    def __init__(self, workspace: Workspace, lesson: Lesson) -> None:
        self.workspace, self.lesson = workspace, lesson
        self.text = next(iter(lesson.examples), "")
        self._entry: Entry | None = None
        self._saved: list[Path] = []
        #: What the last drawing was about, by the names of the panel's traits.
        self.shown: dict[str, object] = {}

    def body(self) -> Html:
        """The page below its field."""
        raise NotImplementedError

    def render(self) -> Html:
        self.shown = {}
        try:
            body = self.body() if self.text.strip() or not self.asks else None
        except WorkbenchError as error:
            body = message(explained(error), "warning")
        saved = ", ".join(f"reports/{path.name}" for path in self._saved)
        self._saved = []
        done = saved and tr("Saved {saved}.", saved=saved)
        return join(el("div", both(self.lesson.text), cls="about"), self._field(), message(done, "ok"), body)

    def typed(self, text: str) -> None:
        """Take a new word. Pages also forget here what was chosen for the last one."""
        self.text, self._entry = text, None

    def entry_among(self, entries: list[Entry], name: Callable[[Entry], str]) -> tuple[Entry, Html]:
        """The chosen one of a word's entries, and the control that chooses it if there are several."""
        entry = self._entry if self._entry in entries else entries[0]
        assert entry is not None
        self.shown |= {"lemma": entry.lemma, "code": entry.code}
        options = {one: join(arabic(name(one)), " ", el("bdi", one.gloss[:30])) for one in entries[:6]}
        return entry, row(chips("entry", "", entry, options, self._choose_entry), badges(entry))

    def save_button(self, table: pd.DataFrame, name: str) -> Html:
        """Saves a table to reports/."""
        self.shown["table"] = table
        return row(button(tr("Save table"), lambda: self.saved(save_table(table, self.workspace.reports, name))))

    def saved(self, *paths: Path) -> None:
        """Say, once, that files were written."""
        self._saved = list(paths)

    def _choose_entry(self, entry: Entry) -> None:
        self._entry = entry

    def _field(self) -> Html | None:
        if not self.asks:
            return None
        show = arabic if self.in_arabic else code
        examples = (link(show(text), partial(self.typed, text), name=text) for text in self.lesson.examples)
        control = (arabic_field if self.in_arabic else field)("word", self.asks, self.text, self.typed, first=True)
        return el("div", control, row(el("span", tr("try"), cls="faint"), examples), cls="ask", dir="rtl")
