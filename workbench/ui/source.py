"""Where a panel's text comes from: pasted, uploaded, a named file, or a shipped sample."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from workbench.errors import FileError
from workbench.files.documents import document_kind
from workbench.files.limits import LARGEST_FILE
from workbench.files.text import mended, read_text, stream_lines
from workbench.language import tr
from workbench.resources import SHIPPED
from workbench.ui.controls import arabic_field, button, field, tabs, upload
from workbench.ui.html import Html, el, join, message, row
from workbench.workspace import Workspace

_WAYS = {
    "paste": tr("Paste"),
    "upload": tr("Upload"),
    "file": tr("Name a file"),
    "sample": tr("Samples"),
}
_SAMPLES = {
    "harbour-bare": tr("The harbour, without vowels"),
    "harbour-diacritized": tr("The harbour, with vowels"),
}


class TextSource:
    """``name`` is "" until there is a text. ``path`` is set for a plain file on this computer, to be streamed."""

    def __init__(self, workspace: Workspace, on_change: Callable[[], object] = lambda: None) -> None:
        self._folder, self._on_change = workspace.path, on_change
        self._way, self._pasted, self._typed_path, self._text = "paste", "", "", ""
        self._remarks: list[str] = []
        self._typed = False
        self.name = ""
        self.path: Path | None = None

    def text(self) -> str:
        """The whole text."""
        return read_text(self.path, tell=lambda _: None) if self.path else self._text

    def paste(self, text: str) -> None:
        """Take a text as if it had been pasted."""
        self._pasted, remarks = text, list[str]()
        name = tr("pasted text") if text.strip() else ""
        self._use(name, mended(text, name, remarks.append), remarks, typed=True)

    def open(self, path: Path | str) -> None:
        """Take a file. A relative path starts at the workspace."""
        if not str(path):
            raise FileError(tr("Type the path of a text file."))
        path = self._folder / Path(path).expanduser()
        remarks: list[str] = []
        lines = stream_lines(path, remarks.append)
        first = next(lines, "")  # refuses what is not text
        with path.open("rb") as file:
            whole = remarks or document_kind(file.read(4096), path.name)
        # A document is slow to read again, and a remark should be made once.
        if whole and path.stat().st_size <= LARGEST_FILE:
            self._use(path.name, first + "".join(lines), remarks)
        else:
            self._use(path.name, "", remarks, path)

    def render(self) -> Html:
        """The tabs, and the controls of the chosen one."""
        shown = self.name and (self._way != "paste" or not self._typed)
        current = message(tr("In use:"), "note", el("bdi", self.name)) if shown else None
        ways = tabs("text-source", self._way, _WAYS, partial(setattr, self, "_way"))
        return join(ways, self._controls(), current, [message(remark, "warning") for remark in self._remarks])

    def _controls(self) -> Html:
        if self._way == "paste":
            return arabic_field(
                "text", "", self._pasted, self.paste, rows=3, hint=tr("Paste or type an Arabic text here")
            )
        if self._way == "upload":
            return row(upload("text-upload", tr("Choose a text, Word, ODT, HTML, RTF or PDF file"), self._uploaded))
        if self._way == "file":
            label = tr("Path, whole or from the workspace")
            typed = field("text-path", label, self._typed_path, partial(setattr, self, "_typed_path"), self._named)
            return row(typed, button(tr("Open"), self._named, name="text-open"))
        samples = sorted((SHIPPED / "texts").glob("*.txt"))
        return row(
            button(_SAMPLES.get(path.stem, path.stem), partial(self.open, path), name=path.stem) for path in samples
        )

    def _named(self) -> None:
        self.open(self._typed_path.strip().strip('"'))  # Windows copies a path with quotation marks

    def _uploaded(self, name: str, content: bytes) -> None:
        remarks: list[str] = []
        self._use(name, read_text(content, name, remarks.append), remarks)

    def _use(self, name: str, text: str, remarks: list[str], path: Path | None = None, *, typed: bool = False) -> None:
        self.name, self._text, self._remarks, self.path, self._typed = name, text, remarks, path, typed
        self._on_change()
