"""The page that selects entries, shows how a format writes them, and saves the export."""

import re
from collections.abc import Callable, Hashable
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from workbench.exchange.export import FORMATS, WouldOverwrite, export, selected, selection_for
from workbench.exchange.licences import LICENCES
from workbench.files.records import records
from workbench.files.sheets import read_sheets
from workbench.inflection.tags import labels
from workbench.language import Text, tr
from workbench.lexicon.entry import Entry
from workbench.ui.controls import button, chips, field, select
from workbench.ui.html import Html, card, el, join, message, prose, row
from workbench.workspace import Workspace

_BARE = "delaf --bare"
_FORMATS: dict[str, Text] = {
    "xlsx": tr("Excel"),
    "lift": tr("FieldWorks (LIFT)"),
    "hunspell": tr("Hunspell"),
    "delas": tr("Unitex DELAS"),
    "delaf": tr("Unitex DELAF"),
    _BARE: tr("Unitex DELAF, bare"),
    "unimorph": "UniMorph",
    "paralex": "Paralex",
    "lexc": "foma (lexc)",
}
_SCOPES = {"current": tr("In use"), "all": tr("All"), "own": tr("My own")}
_LICENCES = {"": tr("No: for my own use")} | {name: name for name in LICENCES}
_ENTRIES_TRIED, _LINES_SHOWN, _COLUMNS_SHOWN = 4, 5, 5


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
        controls = card(
            "",
            chips("format", tr("For"), choice.format, _FORMATS, partial(self._set, "format")),
            row(
                chips("scope", tr("Entries"), choice.scope, _SCOPES, partial(self._set, "scope")),
                select("pos", tr("Part of speech"), choice.pos, parts, partial(self._set, "pos")),
                chips(
                    "licence",
                    tr("Only what may be shared under"),
                    choice.licence,
                    _LICENCES,
                    partial(self._set, "licence"),
                ),
            ),
        )
        save = tr("Export ({count:,})", count=len(entries))
        label = tr("Save as, whole or from the workspace")
        place = row(
            field("export-path", label, self._path(), self._type),
            button(save, self._export, primary=True, disabled=not entries, name="export"),
        )
        return join(controls, card("", place, self._outcome(), preview))

    def _set(self, name: str, value: str) -> None:
        self._choice, self._written, self._in_the_way = self._choice._replace(**{name: value}), [], False
        if name == "format":
            self._typed_path = ""

    def _type(self, path: str) -> None:
        self._typed_path, self._in_the_way = path or " ", False

    def _format(self) -> tuple[str, bool]:
        return self._choice.format.split()[0], self._choice.format == _BARE

    def _path(self) -> str:
        name, bare = self._format()
        suffix = FORMATS[name].suffix
        stem = name + "-bare" * bare if suffix in ("", ".dic", ".tsv") else "lexicon"
        return self._typed_path.lstrip() if self._typed_path else f"reports/{stem}{suffix}"

    def _selection(self) -> tuple[list[Entry], Html]:
        lexicon, (_, scope, pos, licence) = self._workspace.lexicon, self._choice
        state = self._choice, lexicon.version
        if not self._cached or self._cached[0] != state:
            entries = selected(
                lexicon, pos=[pos] if pos else (), own=scope == "own", current=scope == "current", licence=licence
            )
            empty = message(tr("No entry matches this selection."))
            self._cached = state, entries, self._preview(entries) if entries else empty
        return self._cached[1:]

    def _preview(self, entries: list[Entry]) -> Html:
        """The real output for a few entries."""
        (name, bare), taxonomy = self._format(), self._workspace.taxonomy
        selection = selection_for(entries, taxonomy, name, bare=bare)
        few = entries[len(entries) // 2 :][:_ENTRIES_TRIED] if len(entries) > 2 * _ENTRIES_TRIED else entries
        with TemporaryDirectory() as folder:
            files = export(few, taxonomy, name, Path(folder, "sample"), bare=bare)
            text = read_sheets(files[name == "paralex"])[0].text
        lines = [line for line in text.splitlines() if line and line[0] not in "!#+"]
        if name == "lift":
            lines = re.split("(?=<lexical-unit|<field|<sense)", next(x for x in lines if x.startswith("<entry")))[1:]
        rows = [r.cells[:_COLUMNS_SHOWN] for r in records(lines, ",")] if name == "xlsx" else [[x] for x in lines]
        body = (el("tr", (el("td", prose(cell[:170])) for cell in cells)) for cells in rows[:_LINES_SHOWN])
        return join(
            message(selection.verdict, "ok" if selection.licences else "warning"),
            el("div", tr("A sample"), cls="caption"),
            el("div", el("table", el("tbody", body), dir="ltr"), cls="scroll"),
            el("details", el("summary", tr("Credits")), (el("p", line) for line in selection.credits)),
        )

    def _outcome(self) -> Html:
        if self._in_the_way:
            text = tr("That file is not an earlier export, or has been edited since.")
            replace = button(tr("Replace it"), partial(self._export, overwrite=True))
            return message(text, "warning", replace)
        saved = tr("Saved as {paths}", paths=", ".join(map(str, self._written)))
        return message(saved if self._written else "", "ok")

    def _export(self, *, overwrite: bool = False) -> None:
        (name, bare), entries = self._format(), self._selection()[0]
        path = self._workspace.path / Path(self._path().strip().strip('"')).expanduser()
        self._written, self._in_the_way = [], False
        self._say(f"Writing {len(entries):,} entries")
        try:
            self._written = export(entries, self._workspace.taxonomy, name, path, bare=bare, overwrite=overwrite)
        except WouldOverwrite:
            self._in_the_way = True
