"""The page where a pasted or uploaded word list is reviewed and committed together."""

import base64
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from workbench.language import shown, tr
from workbench.lexicon.entry import Entry
from workbench.ui.controls import arabic_field, upload
from workbench.ui.encoder.draft_files import DraftFiles
from workbench.ui.exchanging.importing import LIST_HINT
from workbench.ui.exchanging.preview import Preview
from workbench.ui.html import Html, el, row
from workbench.workspace import Workspace


class Batch:
    """The import's preview, for a list that outlasts a restart. ``on_open`` gets two words and their gloss."""

    def __init__(
        self,
        workspace: Workspace,
        drafts: DraftFiles,
        on_open: Callable[[str, str, str], object],
        on_commit: Callable[[list[Entry]], object],
    ) -> None:
        self._workspace, self._drafts, self._on_open, self._on_commit = workspace, drafts, on_open, on_commit
        self._text, self._uploaded = "", False
        self._preview: Preview | None = None
        #: The list as this page last kept it; None until the page is first shown.
        self._kept: dict[str, Any] | None = None

    def keep(self) -> None:
        """Keep the list and its ticks among the drafts."""
        if self._kept is not None and (state := self._state()) != self._kept:
            self._drafts.put("list", state)
            self._kept = state

    def _state(self) -> dict[str, Any]:
        left_out = sorted(self._preview.left_out) if self._preview else []
        return {"text": self._text, "uploaded": self._uploaded, "left out": left_out}

    def _resume(self) -> None:
        kept = self._drafts.get("list")
        with suppress(ValueError, LookupError, TypeError):
            if kept["uploaded"]:
                file = self._drafts.get("list-file")
                self._upload(file["name"], base64.b64decode(file["content"]))
            else:
                self._paste(kept["text"])
            if self._preview:
                self._preview.left_out = {(lemma, code) for lemma, code in kept["left out"]}
        self._kept = self._state()

    def render(self) -> Html:
        if self._kept is None:
            self._resume()
        label = tr("One word a line with its plurals, then a gloss")
        typed = arabic_field("pairs", label, self._text, self._paste, rows=3, hint=LIST_HINT)
        file = upload("batch-upload", tr("Or a CSV, Excel, Word or text file"), self._upload)
        return el("div", typed, row(file), self._preview and self._preview.render(), cls="batch-lines")

    def _paste(self, text: str) -> None:
        self._text, self._uploaded = text, False
        self._take(shown(tr("pasted list")), text.encode())

    def _upload(self, name: str, content: bytes) -> None:
        self._take(name, content)
        self._text, self._uploaded = "", True
        self._drafts.put("list-file", {"name": name, "content": base64.b64encode(content).decode()})

    def _take(self, name: str, content: bytes) -> None:
        left_out = self._preview.left_out if self._preview else set()
        self._preview = None
        if content.strip():
            self._preview = Preview(self._workspace, name, content, self._on_commit, self._on_open)
            self._preview.left_out = left_out
