"""The widget that every panel is: it draws itself from its state, and again after each act of the user."""

import logging
from collections import deque
from collections.abc import Callable, Hashable
from contextlib import suppress
from functools import partial
from typing import Any

import anywidget
import traitlets

from workbench.building.scheme import Scheme
from workbench.building.scheme_setting import chosen_scheme
from workbench.dictionary.layers import is_compiled
from workbench.elements import Drawing, Handler, drawing
from workbench.errors import WorkbenchError, refusal
from workbench.files.limits import LARGEST_FILE
from workbench.files.progress import shown_by
from workbench.gc_pause import gc_frozen
from workbench.language import ENGLISH, LANGUAGES, Message, Text, direction, shown, speaking, tr
from workbench.lexicon.store import Lexicon
from workbench.ui.controls import button
from workbench.ui.html import Html, el, message, sentences
from workbench.ui.roman import romanizing
from workbench.ui.theme import FACES, ROOT_CLASSES, language_switch, script, stylesheet
from workbench.workspace import Workspace

#: Characters of a pasted text. More would exceed the size of one message to the kernel.
LONGEST_PASTE = 2_000_000
#: The user acts on what she sees, which may be a few drawings behind.
_DRAWINGS_KEPT = 8
_PROBLEMS_SHOWN = 5
#: What the browser says by itself, when the kernel cannot.
_NOTICES = {
    "busy": tr("The kernel is busy. What you type is kept, and will be answered."),
    "away": tr("The connection to the kernel is lost. What you typed is kept."),
    "dead": tr("The kernel has stopped. What you typed is kept: reload the page."),
    "restarted": tr(
        "The kernel was restarted, and the panel closed with it. Your entries and drafts are kept. "
        "If it does not come back, run its cell again."
    ),
    "close": tr("Close"),
    "reload": tr("Reload"),
}

Step = Callable[[], object]

_log = logging.getLogger(__name__)


class View(anywidget.AnyWidget):
    """Subclasses set their state, call ``__init__`` and define ``render``.

    A panel that keeps its Workspace in an attribute names the rows of its files that are skipped.
    """

    _esm = script("language") + script("view")
    _css = stylesheet()
    #: The HTML, and the last batch of events that it answers.
    frame = traitlets.Dict().tag(sync=True)
    #: "en" or "ar". The browser sets it, and the panel draws and acts in it.
    language = traitlets.Enum(LANGUAGES, ENGLISH)

    def __init__(self, *, rtl: bool = False) -> None:
        """A panel runs in the direction of its language, or with ``rtl`` always from right to left."""
        super().__init__()
        self.__rtl = rtl
        #: What an upgrade has to tell. It is looked for once the panel is in sight.
        self.__news: list[Message] | None = None
        self.__drawings: deque[Drawing] = deque(maxlen=_DRAWINGS_KEPT)
        self.__errors: dict[str, Text] = {}
        self.__upload = bytearray()
        self.__answered = ""
        #: Whether callbacks are running, after which the panel is drawn in any case.
        self.acting = False
        self.__focus = ""
        self.__steps: deque[Step] = deque()
        self.__prepared_for: Hashable = None
        self.on_msg(self.receive)
        self.observe(lambda _: self.refresh(), "language")
        self.refresh()

    def render(self) -> Html:
        """The panel as its state now is."""
        raise NotImplementedError

    def refresh(self) -> None:
        """Draw again. During a callback this waits until the callback is over."""
        if not self.acting:
            with speaking(self.language):
                self.__draw()

    def __draw(self) -> None:
        current = Drawing(dict(self.__errors))
        token = drawing.set(current)
        try:
            with romanizing(self.__scheme()):
                body = self.render()
            body = body and self.__news_view() + self.__skipped_rows() + body
        except Exception as error:
            retry = el("button", tr("Try again"), type="button", on_click=lambda: None)
            body = message(_explained(error), "error", retry)
        finally:
            drawing.reset(token)
        self.__drawings.append(current)
        unplaced = [message(text, "error") for text in current.errors.values()]
        html = el(
            "div",
            body and language_switch(),
            unplaced,
            body,
            cls=ROOT_CLASSES,
            dir="rtl" if self.__rtl else direction(),
            lang=self.language,
        )
        self.frame = {
            "html": str(html),
            "answers": self.__answered,
            "focus": self.__focus,
            "paste": LONGEST_PASTE,
            "panel": type(self).__name__,
            "language": self.language,
            "notices": {kind: shown(text) for kind, text in _NOTICES.items()},
        }
        self.__focus = ""

    def spare_work(self) -> list[Step]:
        """What to prepare once the panel is in sight, and after each change of the lexicon, so that no act waits."""
        return []

    def catch_up(self) -> bool:
        """Do the next step of the spare work, and tell whether more remain. The user's acts come between steps."""
        lexicon = self.__lexicon()
        if lexicon is not None and not self.__steps and lexicon.version != self.__prepared_for:
            self.__steps.extend(self.spare_work())
            if self.__steps:
                self.__prepared_for = lexicon.version
        if self.__steps:
            # The panel says what is wrong with the workspace when it is drawn.
            with speaking(self.language), gc_frozen(), suppress(WorkbenchError):
                self.__steps.popleft()()
        return bool(self.__steps)

    def focus_on(self, name: str) -> None:
        """At the next drawing, bring a control into sight and give it the keyboard."""
        self.__focus = name

    def progress(self, text: str) -> None:
        """Say what a long callback is doing."""
        with speaking(self.language):
            self.send({"progress": shown(text)})

    def act(self, events: list[dict[str, Any]], batch: str = "") -> None:
        """Run the callbacks of the browser's events, in order, and draw the result."""
        self.acting = True
        try:
            with speaking(self.language):
                for event in events:
                    self.__run(event)
        finally:
            self.acting, self.__answered = False, batch
            self.refresh()

    def receive(self, _: object, content: dict[str, Any], buffers: list[memoryview]) -> None:
        if "font" in content:
            self.send({"font": [face[:2] for face in FACES]}, [face.content() for face in FACES])
        elif content.get("language") in LANGUAGES:
            self.language = content["language"]
        elif "offset" in content:
            self.__upload[content["offset"] :] = buffers[0]
        elif "events" in content:
            with shown_by(self.progress):
                self.act(content["events"], content["batch"])
            self.__use_the_pause()
            self.__look_for_news()
        elif "idle" in content:
            self.__use_the_pause()

    def __use_the_pause(self) -> None:
        """The browser sends "idle" back, behind whatever the user has done meanwhile."""
        if self.catch_up():
            self.send({"idle": True})

    def __scheme(self) -> Scheme | None:
        lexicon = self.__lexicon()
        return None if lexicon is None else chosen_scheme(lexicon.taxonomy)

    def __lexicon(self) -> Lexicon | None:
        owned = (value.lexicon if isinstance(value, Workspace) else value for value in vars(self).values())
        return next((value for value in owned if isinstance(value, Lexicon)), None)

    def __workspace(self) -> Workspace | None:
        return next((value for value in vars(self).values() if isinstance(value, Workspace)), None)

    def __look_for_news(self) -> None:
        if self.__news is None and (workspace := self.__workspace()):
            self.__news = []
            with suppress(WorkbenchError):  # the panel itself says what is wrong with the workspace
                self.__news = workspace.notices_seen.unheard(workspace.notices())
            if self.__news:
                self.refresh()

    def __news_view(self) -> Html:
        workspace = self.__workspace()
        news = workspace.notices_seen.unheard(self.__news) if workspace and self.__news else []
        if not workspace or not news:
            return Html()
        lines = el("div", (el("p", sentences(line)) for line in news))
        dismiss = button(tr("Understood"), partial(workspace.notices_seen.remember, news))
        return el("div", message(lines, "note", dismiss), cls="news")

    def __skipped_rows(self) -> Html:
        workspace = self.__workspace()
        problems = workspace.problems() if workspace else []
        if not problems:
            return Html()
        title = tr("Rows of your files that are skipped: {count}", count=f"{len(problems):,}")
        lines = [problem.text for problem in problems[:_PROBLEMS_SHOWN]]
        if len(problems) > _PROBLEMS_SHOWN:
            lines.append(tr("`workbench check` lists them all."))
        details = el("details", el("summary", title), (el("p", sentences(line)) for line in lines))
        return el("div", message(details, "warning"), cls="skipped")

    def __run(self, event: dict[str, Any]) -> None:
        found = (old.handlers[event["id"]] for old in self.__drawings if event["id"] in old.handlers)
        callback, name = next(found, Handler(_overtaken, ""))
        self.__errors = {}
        try:
            callback(*self.__arguments(event))
        except Exception as error:
            self.__errors[name] = _explained(error)

    def __arguments(self, event: dict[str, Any]) -> list[object]:
        if "characters" in event:
            raise WorkbenchError(
                tr(
                    "The text has {characters:,} characters; {longest_paste:,} can be pasted. Give it as a file.",
                    characters=event["characters"],
                    longest_paste=LONGEST_PASTE,
                )
            )
        if "file" in event:
            content, self.__upload = bytes(self.__upload), bytearray()
            if event["size"] > LARGEST_FILE:
                raise WorkbenchError(
                    tr(
                        "{file} has {size:,.0f} MB; the limit for an upload is {largest_file:,.0f} MB. Give the "
                        "path of the file instead.",
                        file=event["file"],
                        size=event["size"] / 2**20,
                        largest_file=LARGEST_FILE / 2**20,
                    )
                )
            return [event["file"], content[: event["size"]]]
        return [event["value"]] if "value" in event else []


def prepare_analyzer(workspace: Workspace) -> None:
    """A step of spare work. Compiling is too long for one, so it waits for an act that needs it and shows progress."""
    if is_compiled(workspace.lexicon):
        workspace.analyzer().analyze("وبالمدارس")


def _overtaken(*_: object) -> None:
    raise WorkbenchError(tr("The panel changed before that reached it, so nothing was done. Please do it again."))


def _explained(error: Exception) -> Text:
    if isinstance(error, WorkbenchError):
        return error.message
    if isinstance(error, OSError):
        return refusal(error)
    _log.debug("A panel failed", exc_info=error)
    return tr(
        "The workbench itself failed here ({name}: {error}). Please report what you were doing.",
        name=type(error).__name__,
        error=error,
    )
