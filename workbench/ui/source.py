"""Where a panel's text comes from: pasted, uploaded, a named file, or a shipped sample."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from workbench.errors import FileError
from workbench.files.text import read_text, stream_lines
from workbench.inflection.tags import Label
from workbench.resources import SHIPPED
from workbench.ui.controls import arabic_field, button, field, tabs, upload
from workbench.ui.html import Html, el, join, message, row

if TYPE_CHECKING:
    from workbench.workspace import Workspace

_WAYS = {
    "paste": Label("Paste", "الصق نصًّا"),
    "upload": Label("Upload", "ارفع ملفًّا"),
    "file": Label("Name a file", "سمِّ ملفًّا"),
    "sample": Label("Samples", "نماذج"),
}


class TextSource:
    """``name`` is "" until there is a text. ``path`` is set for a file on this computer, which may be streamed."""

    def __init__(self, workspace: "Workspace", on_change: Callable[[], object] = lambda: None) -> None:
        self._folder, self._on_change = workspace.path, on_change
        self._way, self._pasted, self._typed_path, self._text = "paste", "", "", ""
        self.name = ""
        self.path: Path | None = None

    def text(self) -> str:
        """The whole text."""
        return read_text(self.path) if self.path else self._text

    def paste(self, text: str) -> None:
        """Take a text as if it had been pasted."""
        self._pasted = text
        self._use("pasted text" if text.strip() else "", text)

    def open(self, path: Path | str) -> None:
        """Take a file. A relative path starts at the workspace."""
        if not str(path):
            raise FileError("Type the path of a text file.")
        path = self._folder / Path(path).expanduser()
        next(stream_lines(path), "")  # refuses what is not text
        self._use(path.name, "", path)

    def render(self) -> Html:
        """The tabs, and the controls of the chosen one."""
        shown = self.name and (self._way != "paste" or self._text is not self._pasted)
        current = message(Label("In use:", "النص الحالي:"), "note", el("bdi", self.name)) if shown else None
        return join(tabs("text-source", self._way, _WAYS, partial(setattr, self, "_way")), self._controls(), current)

    def _controls(self) -> Html:
        if self._way == "paste":
            return arabic_field("text", "", self._pasted, self.paste, rows=3, hint="الصق النص هنا أو اكتبه")
        if self._way == "upload":
            return row(upload("text-upload", Label("Choose a file", "اختر ملفًّا"), self._uploaded))
        if self._way == "file":
            label = Label("Path, whole or from the workspace", "مسار الملف")
            typed = field("text-path", label, self._typed_path, partial(setattr, self, "_typed_path"), self._named)
            return row(typed, button(Label("Open", "افتح"), self._named, name="text-open"))
        return row(button(path.stem, partial(self.open, path)) for path in sorted((SHIPPED / "texts").glob("*.txt")))

    def _named(self) -> None:
        self.open(self._typed_path.strip().strip('"'))  # Windows copies a path with quotation marks

    def _uploaded(self, name: str, content: bytes) -> None:
        self._use(name, read_text(content))

    def _use(self, name: str, text: str, path: Path | None = None) -> None:
        self.name, self._text, self.path = name, text, path
        self._on_change()
