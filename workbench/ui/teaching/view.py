"""The teaching panel."""

from functools import partial

import pandas as pd
import traitlets

from workbench.arguments import require_choice
from workbench.files.signatures import one_look
from workbench.language import tr
from workbench.teaching.lessons import Lesson, lessons
from workbench.ui.controls import tabs
from workbench.ui.html import Html, el
from workbench.ui.teaching import rules
from workbench.ui.teaching.agreement import Agreement
from workbench.ui.teaching.forms import Clitics, Vowels, WeakVerbs
from workbench.ui.teaching.page import Page
from workbench.ui.teaching.quiz import Quiz
from workbench.ui.teaching.reference import Classes, Glossary
from workbench.ui.teaching.roots import Roots
from workbench.ui.theme import stylesheet
from workbench.ui.view import View
from workbench.workspace import Workspace

_PAGES: dict[str, type[Page]] = {
    "roots": Roots,
    "dual": rules.Dual,
    "sound-plurals": rules.SoundPlurals,
    "plurals": rules.BrokenPlurals,
    "numbers": rules.Numbers,
    "participles": rules.Participles,
    "verbal-nouns": rules.VerbalNouns,
    "weak": WeakVerbs,
    "clitics": Clitics,
    "vowels": Vowels,
    "agreement": Agreement,
    "quiz": Quiz,
    "classes": Classes,
    "glossary": Glossary,
}
_BLANK = {"lemma": "", "code": "", "table": None, "agreement": None, "questions": None}


class Teaching(View):
    """A tab for each row of classes/lessons.csv. A page keeps its state while another is shown.

    ``lesson`` and ``word`` may be set; the other traits tell what the page shows.
    """

    _css = stylesheet() + stylesheet("side") + stylesheet("teaching")
    lesson = traitlets.Unicode("roots")
    #: What is typed in the page's field.
    word = traitlets.Unicode()
    lemma = traitlets.Unicode(read_only=True)
    code = traitlets.Unicode(read_only=True)
    #: The page's DataFrame, the checker's Agreement and the quiz's questions; None on a page without one.
    table = traitlets.Any(None, read_only=True)
    agreement = traitlets.Any(None, read_only=True)
    questions = traitlets.Any(None, read_only=True)

    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._pages: dict[str, Page] = {}
        self._page: Page | None = None
        super().__init__()

    @one_look()
    def render(self) -> Html:
        known = self._lessons()
        name = self.lesson if self.lesson in known else next(iter(known))
        page = self._page = self._page_of(name)
        self.focus_on(page.focus)
        page.focus = ""
        titles = {key: lesson.title for key, lesson in known.items()}
        menu = el("nav", tabs("lesson", name, titles, partial(setattr, self, "lesson")), cls="side")
        return el(
            "div", menu, el("div", page.render(self._practise), cls="lesson screen", data_key=name), cls="with-side"
        )

    def _lessons(self) -> dict[str, Lesson]:
        return {name: lesson for name, lesson in lessons(self._workspace.taxonomy).items() if name in _PAGES}

    def _page_of(self, name: str) -> Page:
        lesson = self._lessons()[name]
        if name not in self._pages:
            self._pages[name] = _PAGES[name](self._workspace, lesson)
        self._pages[name].lesson = lesson
        return self._pages[name]

    def _practise(self, topic: str) -> None:
        if "quiz" in self._lessons() and isinstance(quiz := self._page_of("quiz"), Quiz):
            quiz.set("topic", topic)
            self.lesson = "quiz"

    def refresh(self) -> None:
        super().refresh()
        if page := self._page:
            state = {name: page.shown.get(name, blank) for name, blank in _BLANK.items()}
            state["word"] = page.text if page.asks else ""
            if isinstance(table := state["table"], pd.DataFrame) and table.equals(self.table):
                del state["table"]
            with self.hold_trait_notifications():
                for name, value in state.items():
                    self.set_trait(name, value)

    @traitlets.validate("lesson")
    def _known_lesson(self, proposal: dict[str, str]) -> str:
        require_choice(_PAGES, proposal["value"], tr("The lesson “{name}” is unknown.", name=proposal["value"]))
        return proposal["value"]

    @traitlets.observe("lesson")
    def _lesson_set(self, _: object) -> None:
        self.refresh()

    @traitlets.observe("word")
    def _word_set(self, _: object) -> None:
        if self._page and self._page.asks and self.word != self._page.text:
            self._page.typed(self.word)
            self.refresh()
