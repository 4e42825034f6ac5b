"""The widget that every panel is: it draws itself from its state, and again after each act of the user."""

import logging
from collections import deque
from typing import Any

import anywidget
import traitlets

from workbench.errors import WorkbenchError, refusal
from workbench.files.limits import LARGEST_FILE
from workbench.files.progress import shown_by
from workbench.inflection.tags import Label
from workbench.ui.html import Drawing, Handler, Html, drawing, el, explained, message, prose
from workbench.ui.theme import ROOT_CLASSES, STATIC, font, stylesheet
from workbench.workspace import Workspace

#: Characters of a pasted text. More would exceed the size of one message to the kernel.
LONGEST_PASTE = 2_000_000
#: The user acts on what she sees, which may be a few drawings behind.
_DRAWINGS_KEPT = 8
_PROBLEMS_SHOWN = 5

_log = logging.getLogger(__name__)


class View(anywidget.AnyWidget):
    """Subclasses set their state, call ``__init__`` and define ``render``.

    A panel that keeps its Workspace in an attribute names the rows of its files that are skipped.
    """

    _esm = (STATIC / "view.js").read_text(encoding="utf-8")
    _css = stylesheet()
    #: The HTML, and the last batch of events that it answers.
    frame = traitlets.Dict().tag(sync=True)

    def __init__(self, *, rtl: bool = False) -> None:
        super().__init__()
        self.__rtl = rtl
        self.__drawings: deque[Drawing] = deque(maxlen=_DRAWINGS_KEPT)
        self.__errors: dict[str, Label | str] = {}
        self.__upload = bytearray()
        self.__answered = ""
        #: Whether callbacks are running, after which the panel is drawn in any case.
        self.acting = False
        self.__focus = ""
        self.on_msg(self.receive)
        self.refresh()

    def render(self) -> Html:
        """The panel as its state now is."""
        raise NotImplementedError

    def refresh(self) -> None:
        """Draw again. During a callback this waits until the callback is over."""
        if self.acting:
            return
        current = Drawing(dict(self.__errors))
        token = drawing.set(current)
        try:
            body = self.render()
            body = body and self.__skipped_rows() + body
        except Exception as error:
            retry = el("button", Label("Try again", "أعد المحاولة"), type="button", on_click=lambda: None)
            body = message(_explained(error), "error", retry)
        finally:
            drawing.reset(token)
        self.__drawings.append(current)
        unplaced = [message(text, "error") for text in current.errors.values()]
        html = el("div", unplaced, body, cls=ROOT_CLASSES, dir="rtl" if self.__rtl else "ltr")
        self.frame = {
            "html": str(html),
            "answers": self.__answered,
            "focus": self.__focus,
            "paste": LONGEST_PASTE,
            "panel": type(self).__name__,
        }
        self.__focus = ""

    def catch_up(self) -> None:
        """Work that can wait until the browser has its answer."""

    def focus_on(self, name: str) -> None:
        """At the next drawing, bring a control into sight and give it the keyboard."""
        self.__focus = name

    def progress(self, text: str) -> None:
        """Say what a long callback is doing."""
        self.send({"progress": text})

    def act(self, events: list[dict[str, Any]], batch: str = "") -> None:
        """Run the callbacks of the browser's events, in order, and draw the result."""
        self.acting = True
        try:
            for event in events:
                self.__run(event)
        finally:
            self.acting, self.__answered = False, batch
            self.refresh()

    def receive(self, _: object, content: dict[str, Any], buffers: list[memoryview]) -> None:
        if "font" in content:
            self.send({"font": True}, [font()])
        elif "offset" in content:
            self.__upload[content["offset"] :] = buffers[0]
        else:
            with shown_by(self.progress):
                self.act(content["events"], content["batch"])
            self.catch_up()

    def __skipped_rows(self) -> Html:
        workspace = next((value for value in vars(self).values() if isinstance(value, Workspace)), None)
        problems = workspace.problems() if workspace else []
        if not problems:
            return Html()
        count = f"{len(problems):,}"
        title = Label(f"Rows of your files that are skipped: {count}", f"أسطر من ملفاتك أُهملت لخلل فيها: {count}")
        lines = [str(problem) for problem in problems[:_PROBLEMS_SHOWN]]
        lines += ["`workbench check` lists them all."] * (len(problems) > _PROBLEMS_SHOWN)
        details = el("details", el("summary", title), (el("p", prose(line), dir="ltr") for line in lines))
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
                f"The text has {event['characters']:,} characters; {LONGEST_PASTE:,} can be pasted. Give it as a file.",
                arabic="النص أطول من أن يُلصق. أعطه في ملف.",
            )
        if "file" in event:
            content, self.__upload = bytes(self.__upload), bytearray()
            if event["size"] > LARGEST_FILE:
                raise WorkbenchError(
                    f"{event['file']} has {event['size'] / 2**20:,.0f} MB; the limit for an upload is "
                    f"{LARGEST_FILE / 2**20:,.0f} MB. Give the path of the file instead.",
                    arabic="الملف أكبر من أن يُرفع. اكتب مساره.",
                )
            return [event["file"], content[: event["size"]]]
        return [event["value"]] if "value" in event else []


def _overtaken(*_: object) -> None:
    raise WorkbenchError(
        "The panel changed before that reached it, so nothing was done. Please do it again.",
        arabic="تغيّرت الصفحة قبل وصول طلبك فلم يُنفَّذ. أعده من فضلك.",
    )


def _explained(error: Exception) -> Label | str:
    if isinstance(error, WorkbenchError):
        return explained(error)
    if isinstance(error, OSError):
        return Label(refusal(error), "تعذّر استعمال الملف. تحقّق من مساره وصلاحياته.")
    _log.debug("A panel failed", exc_info=error)
    return Label(
        f"The workbench itself failed here ({type(error).__name__}: {error}). Please report what you were doing.",
        "وقع خلل في البرنامج نفسه. أبلغ عنه من فضلك، واذكر ما كنت تفعل.",
    )
