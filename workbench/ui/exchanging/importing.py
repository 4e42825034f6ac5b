"""The page that takes a file or a pasted list, and previews it."""

from collections.abc import Callable, Hashable
from functools import partial
from pathlib import Path

from workbench.errors import FileError, WorkbenchError
from workbench.exchange.colleagues.conflicts import conflicted_copies, merge_conflicts
from workbench.language import Message, shown, tr
from workbench.lexicon.entry import Entry
from workbench.teaching.deck import save_word_deck
from workbench.ui.controls import arabic_field, button, chips, field, typed_path, upload
from workbench.ui.exchanging.download import download
from workbench.ui.exchanging.preview import Preview
from workbench.ui.html import Html, el, join, message, row
from workbench.workspace import Workspace

_WAYS = {
    "upload": tr("Choose a file"),
    "paste": tr("Paste a list"),
    "path": tr("Name a file or a workspace"),
}
LIST_HINT = "كِتَاب (ج. كُتُب) book\nبَحَثَ، يَبْحَثُ عَنْ to look for"


class ImportPage:
    def __init__(self, workspace: Workspace, say: Callable[[str], object]) -> None:
        self._workspace, self._say = workspace, say
        self._way, self._pasted, self._path = "upload", "", ""
        self._preview: Preview | None = None
        #: The lexicon's version just after a commit, while Undo would take back that commit.
        self._committed: Hashable = None
        self._deck: Path | None = None
        self._merged: list[Message] = []

    def render(self) -> Html:
        ways = chips("import-way", "", self._way, _WAYS, partial(setattr, self, "_way"))
        if not self._preview:
            return join(self._copies(), ways, self._source())
        again = button(tr("Another file"), partial(setattr, self, "_preview", None))
        is_last_change = self._committed == self._workspace.lexicon.version
        done = is_last_change and message(tr("Committed."), "ok", button(tr("Undo"), self._undo))
        deck = download(self._deck) if self._deck else button(tr("Make an Anki deck"), self._make_deck, name="deck")
        return self._preview.render(bool(self._preview.plan.lists) and deck, again, done)

    def _source(self) -> Html:
        preview = tr("Preview")
        if self._way == "paste":
            typed = arabic_field("list", "", self._pasted, partial(setattr, self, "_pasted"), rows=8, hint=LIST_HINT)
            return join(typed, row(button(preview, self._take_pasted, primary=True)))
        if self._way == "path":
            label = tr("Path, whole or from the workspace")
            typed = field("import-path", label, self._path, partial(setattr, self, "_path"), self._named)
            return row(typed, button(preview, self._named, primary=True))
        kinds = tr(
            "A word list in Excel, Word or text, cards from Anki or Quizlet, or a lexicon from FieldWorks, Toolbox, "
            "Unitex or UniMorph. You see what it holds before anything is committed."
        )
        return join(row(upload("import-upload", tr("Choose…"), self._take)), el("p", kinds, cls="faint"))

    def _copies(self) -> Html:
        said = [message(text, "ok") for text in self._merged]
        if not any(copy.suffix == ".csv" for copy in conflicted_copies(self._workspace.path)):
            return join(said)
        found = tr("Your synced folder holds a colleague's version of your files.")
        return join(said, message(found, "warning", button(tr("Merge them"), self._merge, name="merge")))

    def _merge(self) -> None:
        self._merged = merge_conflicts(self._workspace.path)

    def _named(self) -> None:
        if not self._path.strip(' "'):
            raise FileError(tr("Type the path of a file, or of another workspace."))
        self._take(str(typed_path(self._workspace.path, self._path)), None)

    def _take_pasted(self) -> None:
        self._take(shown(tr("pasted list")), self._pasted.encode())

    def _take(self, name: str, content: bytes | None) -> None:
        self._committed, self._deck = None, None
        self._say(tr("Reading {name}", name=Path(name).name))
        self._preview = Preview(self._workspace, name, content, self._on_commit)

    def _on_commit(self, _: list[Entry]) -> None:
        self._committed = self._workspace.lexicon.version

    def _undo(self) -> None:
        if self._committed != self._workspace.lexicon.version:
            raise WorkbenchError(tr("The lexicon has changed since. Undo in its history."))
        self._workspace.lexicon.undo()

    def _make_deck(self) -> None:
        entries = self._preview.plan.entries if self._preview else []
        self._deck = save_word_deck(entries, self._workspace.reports, self._workspace.taxonomy)
