"""The teaching panel."""

from workbench.study.teaching.lessons import lessons
from workbench.ui.controls import tabs
from workbench.ui.html import Html, el, join
from workbench.ui.teaching.forms import Clitics, Vowels, WeakVerbs
from workbench.ui.teaching.page import Page
from workbench.ui.teaching.quiz import Quiz
from workbench.ui.teaching.reference import Agreement, Glossary
from workbench.ui.teaching.words import Classes, Plurals, Roots
from workbench.ui.theme import stylesheet
from workbench.ui.view import View
from workbench.workspace import Workspace

_PAGES: dict[str, type[Page]] = {
    "roots": Roots,
    "plurals": Plurals,
    "classes": Classes,
    "weak": WeakVerbs,
    "clitics": Clitics,
    "vowels": Vowels,
    "agreement": Agreement,
    "quiz": Quiz,
    "glossary": Glossary,
}


class Teaching(View):
    """A tab for each row of classes/lessons.csv. A page keeps its state while another is shown."""

    _css = stylesheet() + stylesheet("teaching")

    def __init__(self, workspace: Workspace) -> None:
        self._workspace, self._shown = workspace, ""
        self._pages: dict[str, Page] = {}
        super().__init__()

    def render(self) -> Html:
        known = {name: lesson for name, lesson in lessons(self._workspace.taxonomy).items() if name in _PAGES}
        name = self._shown if self._shown in known else next(iter(known))
        if name not in self._pages:
            self._pages[name] = _PAGES[name](self._workspace, known[name])
        page = self._pages[name]
        page.lesson = known[name]
        self.focus_on(page.focus)
        page.focus = ""
        titles = {key: lesson.title for key, lesson in known.items()}
        return join(tabs("lesson", name, titles, self._show), el("div", page.render(), cls="lesson", data_key=name))

    def _show(self, name: str) -> None:
        self._shown = name
