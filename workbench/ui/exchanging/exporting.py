"""The page that selects entries, shows how a format writes them, and saves the export."""

import re
from collections.abc import Callable, Hashable
from functools import partial
from heapq import nlargest
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from workbench.elements import table_of
from workbench.errors import WorkbenchError
from workbench.exchange.export import FORMATS, export, selected, selection_for, targets
from workbench.exchange.licences import LICENCES
from workbench.exchange.selection import Selection
from workbench.files.output_guard import guard_output
from workbench.files.records import records
from workbench.files.sheets import read_sheets
from workbench.inflection.tags import labels
from workbench.language import Text, language, shown, tr
from workbench.lexicon.entry import Entry
from workbench.ui.controls import button, chips, field, select, typed_path
from workbench.ui.exchanging.download import download
from workbench.ui.html import Html, el, join, message, row
from workbench.workspace import Workspace

_BARE = "delaf --bare"
_FORMATS: dict[str, Text] = {
    "html": tr("A dictionary to print"),
    "xlsx": tr("Excel"),
    "lift": tr("FieldWorks (LIFT)"),
    "hunspell": tr("LibreOffice (Hunspell)"),
    "delas": tr("Unitex DELAS"),
    "delaf": tr("Unitex DELAF"),
    _BARE: tr("Unitex DELAF, bare"),
    "unimorph": el("bdi", "UniMorph"),
    "paralex": el("bdi", "Paralex"),
    "lexc": el("bdi", "foma (lexc)"),
}
_SCOPES = {"current": tr("In use"), "all": tr("All"), "own": tr("My own")}
_LICENCES: dict[str, Text] = {"": tr("No: for my own use")} | {name: el("bdi", name) for name in LICENCES}
_ENTRIES_TRIED, _LINES_SHOWN, _COLUMNS_SHOWN, _FILES_NAMED = 4, 5, 5, 3


class _Choice(NamedTuple):
    format: str = "xlsx"
    scope: str = "current"
    pos: str = ""
    licence: str = ""


class ExportPage:
    def __init__(self, workspace: Workspace, say: Callable[[str], object]) -> None:
        self._workspace, self._say = workspace, say
        self._choice, self._typed_path = _Choice(), ""
        self._written: list[Path] = []
        self._in_the_way = False
        self._cached: tuple[Hashable, list[Entry], Html] | None = None

    def render(self) -> Html:
        choice, (entries, preview) = self._choice, self._selection()
        parts: dict[str, Text] = {"": tr("All"), **labels("pos")}
        shared = tr("Only what may be shared under")
        controls = join(
            chips("format", tr("For"), choice.format, _FORMATS, partial(self._set, "format")),
            row(
                chips("scope", tr("Entries"), choice.scope, _SCOPES, partial(self._set, "scope")),
                select("pos", tr("Part of speech"), choice.pos, parts, partial(self._set, "pos")),
                chips("licence", shared, choice.licence, _LICENCES, partial(self._set, "licence")),
            ),
        )
        save = tr("Export ({count:,})", count=len(entries))
        label = tr("Save as, whole or from the workspace")
        place = row(
            field("export-path", label, self._path(), self._type),
            button(save, self._export, primary=True, disabled=not entries, name="export"),
        )
        return join(controls, place, self._outcome(), el("div", preview, cls="fill"))

    def _set(self, name: str, value: str) -> None:
        self._choice, self._written, self._in_the_way = self._choice._replace(**{name: value}), [], False
        if name == "format":
            self._typed_path = ""

    def _type(self, path: str) -> None:
        self._typed_path, self._in_the_way = path or " ", False

    def _format(self) -> tuple[str, bool]:
        return self._choice.format.split()[0], self._choice.format == _BARE

    def _path(self) -> str:
        """The path as it was typed, or else the first that is free."""
        name, bare = self._format()
        if self._typed_path:
            return self._typed_path.lstrip()
        suffix = FORMATS[name].suffix
        stem = "delaf-bare" if bare else name if suffix in ("", ".dic", ".tsv") else "lexicon"
        paths = (f"reports/{stem}{f'-{number}' if number > 1 else ''}{suffix}" for number in count(1))
        return next(path for path in paths if not self._is_taken(self._workspace.path / path))

    def _is_taken(self, path: Path) -> bool:
        return any(target.is_file() for target in targets(self._format()[0], path))

    def _selection(self) -> tuple[list[Entry], Html]:
        lexicon, (_, scope, pos, licence) = self._workspace.lexicon, self._choice
        state = self._choice, lexicon.version, language()
        if not self._cached or self._cached[0] != state:
            entries = selected(
                lexicon, pos=[pos] if pos else (), own=scope == "own", current=scope == "current", licence=licence
            )
            empty = message(tr("No entry matches this selection."))
            self._cached = state, entries, self._preview(entries) if entries else empty
        return self._cached[1:]

    def _preview(self, entries: list[Entry]) -> Html:
        (name, bare), taxonomy = self._format(), self._workspace.taxonomy
        try:
            selection = selection_for(entries, taxonomy, name, bare=bare)
        except WorkbenchError as error:
            return message(error.message)
        rows = ([el("bdi", cell[:170]) for cell in cells] for cells in self._sample(selection))
        credits = (el("p", el("bdi", shown(line))) for line in selection.credits)
        return join(
            message(selection.verdict, "ok" if selection.licences else "warning"),
            message(selection.left_out or ""),
            el("div", tr("A sample"), cls="caption"),
            table_of(rows, dir=None if name in ("xlsx", "html") else "ltr"),
            el("details", el("summary", tr("Credits")), credits),
        )

    def _sample(self, selection: Selection) -> list[list[str]]:
        """The first lines of the real output for a few entries."""
        (name, bare), entries = self._format(), selection.entries
        few = nlargest(
            _ENTRIES_TRIED, entries, key=lambda entry: (entry.has_broken_plural, entry.plural_frequency or 0)
        )
        with TemporaryDirectory() as folder:
            files = export(few, selection.taxonomy, name, Path(folder, "sample"), bare=bare)
            text = read_sheets(files[1] if name == "paralex" else files[0])[0].text
        lines = [line for line in text.splitlines() if line and line[0] not in "!#+"]
        if name == "lift":
            lines = re.split("(?=<lexical-unit|<field|<sense)", next(x for x in lines if x.startswith("<entry")))[1:]
        rows = [r.cells[:_COLUMNS_SHOWN] for r in records(lines, ",")] if name == "xlsx" else [[x] for x in lines]
        return rows[:_LINES_SHOWN]

    def _outcome(self) -> Html:
        if self._in_the_way:
            replace = button(tr("Replace it"), partial(self._export, overwrite=True))
            return message(tr("There is a file of that name already."), "warning", replace)
        if not self._written:
            return Html()
        saved = tr("Saved as {paths}", paths=", ".join(map(str, self._written[:_FILES_NAMED])))
        # The extension holds the other two files.
        extension = [file for file in self._written if file.suffix == ".oxt"]
        return message(saved, "ok", download(*(extension or self._written)))

    def _export(self, *, overwrite: bool = False) -> None:
        (name, bare), entries = self._format(), self._selection()[0]
        path = guard_output(typed_path(self._workspace.path, self._path()))
        self._written, self._in_the_way = [], self._is_taken(path) and not overwrite
        if not self._in_the_way:
            self._say(tr("Exporting"))
            self._written = export(entries, self._workspace.taxonomy, name, path, bare=bare, overwrite=overwrite)
