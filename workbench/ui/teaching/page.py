"""What the pages of the teaching panel share."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from workbench.dictionary.analysis import Analysis
from workbench.errors import WorkbenchError
from workbench.language import Bilingual, Text, is_arabic, joined, tr
from workbench.lexicon.entry import Entry
from workbench.teaching.lessons import Lesson, is_trusted
from workbench.ui.controls import arabic_field, button, chips, field, link
from workbench.ui.exchanging.download import download
from workbench.ui.html import Html, arabic, code, el, join, message, row, sentences
from workbench.ui.roman import roman
from workbench.workspace import Workspace

if TYPE_CHECKING:
    import pandas as pd

_MOST_ENTRIES = 6


def paragraph(text: Text) -> Html:
    """A sentence or two of a lesson."""
    return el("p", sentences(text))


def word(text: str, cls: str = "") -> Html:
    """A vowelled word or phrase, over its romanisation if that is switched on."""
    return el("span", arabic(text, cls=cls), roman(text), cls="stacked")


def meaning(entry: Entry) -> Html:
    """An entry's Arabic definition for a reader of Arabic, if it has one, and otherwise its first sense."""
    if is_arabic() and entry.definition:
        return el("span", entry.definition, cls="faint")
    return el("bdi", entry.gloss.partition(";")[0], cls="faint", title=entry.gloss)


def example(entry: Entry) -> Html:
    """An entry's example sentence, if it has one."""
    if not entry.example:
        return Html()
    return row(el("span", tr("In a sentence"), cls="faint"), arabic(entry.example), cls="example")


def warnings(entry: Entry) -> Html:
    """What a teacher should know before she uses an entry."""
    rare = el("span", tr("rare"), cls="badge") if entry.status else None
    return join(rare, None if is_trusted(entry) else el("span", tr("unread"), cls="badge"))


def described(reading: Analysis) -> Bilingual:
    """A reading's form in plain words, or its part of speech if it has only one."""
    return reading.segments[reading.host_place].label


def table(headings: Sequence[object], rows: Iterable[Iterable[object]], cls: str = "") -> Html:
    """A plain table. One without headings has no head."""
    head = el("thead", el("tr", (el("th", heading) for heading in headings))) if headings else None
    body = el("tbody", (el("tr", (el("td", cell) for cell in cells)) for cells in rows))
    return el("div", el("table", head, body, cls=f"data {cls}".strip()), cls="scroll")


class Page:
    """A lesson's text, a field with examples to try, and what ``body`` makes of the typed text."""

    #: The label of the field; a page without one has no field.
    asks: Bilingual | None = None
    in_arabic = True
    #: The topic of the quiz that practises this lesson.
    topic = ""
    #: The name of the control that should get the keyboard at the next drawing.
    focus = ""

    def __init__(self, workspace: Workspace, lesson: Lesson) -> None:
        self.workspace, self.lesson = workspace, lesson
        self.text = next(iter(lesson.examples), "")
        self._entry: Entry | None = None
        self._saved: list[Path] = []
        #: What the last drawing was about, by the names of the panel's traits.
        self.shown: dict[str, object] = {}
        #: The buttons that ``body`` wants in sight, at the foot of the page.
        self.actions: list[Html] = []

    def body(self) -> Html:
        """The page below its field."""
        raise NotImplementedError

    def render(self, practise: Callable[[str], object]) -> Html:
        """The whole page. ``practise`` opens the quiz on a topic."""
        self.shown, self.actions = {}, []
        try:
            body = self.body() if self.text.strip() or not self.asks else None
        except WorkbenchError as error:
            body = message(error.message, "warning")
        if self.topic:
            self.actions.insert(0, button(tr("Practise this"), partial(practise, self.topic), primary=True))
        saved, self._saved = self._saved, []
        names = [f"reports/{path.name}" for path in saved]
        done = message(tr("Saved {saved}.", saved=joined(names)), "ok", download(*saved)) if saved else None
        about = el("div", paragraph(self.lesson.text), cls="about")
        return join(about, self._field(), el("div", body, cls="fill"), done, row(self.actions, cls="actions"))

    def typed(self, text: str) -> None:
        """Take a new word. Pages also forget here what was chosen for the last one."""
        self.text, self._entry = text, None

    def entry_among(self, entries: list[Entry], name: Callable[[Entry], str]) -> tuple[Entry, Html]:
        """The chosen one of a word's entries, and a line that names it, or chooses it if there are several."""
        entry = self._entry if self._entry and self._entry in entries else entries[0]
        self.shown |= {"lemma": entry.lemma, "code": entry.code}
        if len(entries) == 1:
            return entry, row(word(name(entry), "large"), meaning(entry), warnings(entry))
        options = {one: join(arabic(name(one)), " ", meaning(one)) for one in entries[:_MOST_ENTRIES]}
        return entry, row(chips("entry", "", entry, options, partial(setattr, self, "_entry")), warnings(entry))

    def offer(self, result: "pd.DataFrame", name: str) -> None:
        """Make a table the panel's ``table``, with a button that saves it to reports/."""

        def save() -> None:
            from workbench.ui.charts.saving import save_table

            self.saved(save_table(result, self.workspace.reports, name))

        self.shown["table"] = result
        self.actions.append(button(tr("Save table"), save))

    def saved(self, *paths: Path) -> None:
        """Say, once, that files were written."""
        self._saved = list(paths)

    def _field(self) -> Html | None:
        if not self.asks:
            return None
        show = arabic if self.in_arabic else code
        examples = (link(show(text), partial(self.typed, text), name=text) for text in self.lesson.examples)
        control = (arabic_field if self.in_arabic else field)("word", self.asks, self.text, self.typed, first=True)
        return el("div", control, row(el("span", tr("try"), cls="faint"), examples), cls="ask")
