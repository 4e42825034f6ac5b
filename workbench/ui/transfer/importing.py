"""The page that previews a file or a pasted list, and commits it."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from workbench.errors import FileError, Problem, WorkbenchError
from workbench.exchange.coding import Coding
from workbench.exchange.incoming import Doubt
from workbench.exchange.merge import Conflict, ImportPlan, plan_import
from workbench.exchange.selection import second_forms
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.ui.controls import arabic_field, button, checkbox, chips, field, upload
from workbench.ui.html import Html, arabic, card, code, el, join, message, prose, row
from workbench.ui.table import Pager
from workbench.workspace import Workspace

_WAYS = {
    "upload": tr("Choose a file"),
    "paste": tr("Paste a list"),
    "path": tr("Name a file or a workspace"),
}
_LISTS = {
    "new": tr("New"),
    "doubts": tr("Choose the vowels"),
    "conflicts": tr("In conflict"),
    "problems": tr("Unusable"),
    "remarks": tr("Notes"),
    "same": tr("Already there"),
}
_ENTRY_HEADS = (
    tr("Lemma"),
    tr("Plural or imperfect"),
    tr("Code"),
    tr("Gloss"),
    tr("Other fields"),
)
_HINT = "كِتَاب (ج. كُتُب، أَكْتِبَة) book\nقَلَم، أَقْلَام، pen"


class ImportPage:
    def __init__(self, workspace: Workspace, say: Callable[[str], object]) -> None:
        self._workspace, self._say = workspace, say
        self._way, self._pasted, self._path, self._shown = "upload", "", "", "new"
        self._name, self._theirs, self._committed = "", False, 0
        self._version: Hashable = None
        self._plan: ImportPlan | None = None
        self._pager = Pager(8)

    def render(self) -> Html:
        if self._plan and self._version != self._workspace.lexicon.version:
            self._plan.compare()
            self._version, self._committed = self._workspace.lexicon.version, 0  # Undo would take back something else
        ways = chips("import-way", "", self._way, _WAYS, partial(setattr, self, "_way"))
        return join(card("", ways, self._source()), self._plan and self._preview(self._plan))

    def _source(self) -> Html:
        preview = tr("Preview")
        if self._way == "paste":
            typed = arabic_field("list", "", self._pasted, partial(setattr, self, "_pasted"), rows=3, hint=_HINT)
            return join(typed, button(preview, lambda: self._take("pasted list", self._pasted.encode())))
        if self._way == "path":
            label = tr("Path, whole or from the workspace")
            typed = field("import-path", label, self._path, partial(setattr, self, "_path"), self._named)
            return row(typed, button(preview, self._named))
        kinds = "A word list (Excel, CSV, Word or text), FieldWorks' LIFT, Unitex's DELAS, UniMorph, or a lexicon file."
        return row(upload("import-upload", tr("Choose…"), self._take), el("span", kinds, cls="faint"))

    def _named(self) -> None:
        if not (typed := self._path.strip().strip('"')):
            raise FileError(tr("Type the path of a file, or of another workspace."))
        self._take(str(self._workspace.path / Path(typed).expanduser()), None)

    def _take(self, name: str, content: bytes | None) -> None:
        self._name, self._plan, self._committed, self._theirs = Path(name).name, None, 0, False
        self._say(f"Reading {self._name}")
        self._plan = plan_import(self._workspace.lexicon, name, content=content)
        self._version, self._shown, self._pager.page = self._workspace.lexicon.version, "", 0

    def _preview(self, plan: ImportPlan) -> Html:
        doubted = {doubt.problem for doubt in plan.doubts}
        lists: dict[str, Sequence[Any]] = {name: getattr(plan, name) for name in _LISTS}
        lists["problems"] = [problem for problem in plan.problems if problem not in doubted]
        counts = {name: label + f" ({len(lists[name]):,})" for name, label in _LISTS.items() if lists[name]}
        title = tr("{name}, read as {kind}", name=self._name, kind=plan.kind)
        if not counts:
            return card(title, message(tr("It holds no entries.")))
        shown = self._shown if self._shown in counts else next(iter(counts))
        items = lists[shown]
        return card(
            title,
            self._actions(plan),
            chips("import-list", "", shown, counts, self._show),
            self._table(shown, items[self._pager.span(len(items))], plan),
            self._pager.buttons(len(items)),
        )

    def _show(self, name: str) -> None:
        self._shown, self._pager.page = name, 0

    def _actions(self, plan: ImportPlan) -> Html:
        changes = len(plan.new) + len(plan.conflicts) * self._theirs
        theirs = tr("In a conflict, take the file's values")
        done = tr("Committed {committed:,}.", committed=self._committed)
        commit = tr("Commit ({changes:,})", changes=changes)
        return row(
            button(commit, partial(self._commit, plan, changes), primary=True, disabled=not changes, name="commit"),
            bool(plan.conflicts) and checkbox("theirs", theirs, self._theirs, partial(setattr, self, "_theirs")),
            bool(self._committed) and message(done, "ok", button(tr("Undo"), self._undo)),
        )

    def _commit(self, plan: ImportPlan, changes: int) -> None:
        plan.apply(prefer_theirs=self._theirs)
        plan.compare()
        self._committed, self._version = changes, self._workspace.lexicon.version

    def _undo(self) -> None:
        if self._version != self._workspace.lexicon.version:
            raise WorkbenchError(tr("The lexicon has changed since. Undo in its history."))
        self._workspace.lexicon.undo()

    def _table(self, name: str, items: Sequence[Any], plan: ImportPlan) -> Html:
        line, lemma = tr("Line"), _ENTRY_HEADS[0]
        if name == "doubts":
            heads = line, tr("As written"), tr("Which is meant?")
            return _table(heads, (self._doubt(doubt, plan) for doubt in items))
        if name == "conflicts":
            heads = lemma, tr("Yours"), tr("The file's")
            return _table(heads, map(self._conflict, items))
        if name in ("problems", "remarks"):
            return _table((line, ""), ((self._place(problem), prose(problem.message)) for problem in items))
        return _table(_ENTRY_HEADS, map(self._entry, items))

    def _place(self, problem: Problem) -> Html:
        """The line, after its sheet or its file if there are several."""
        return el("bdi", Path(problem.file).name.removeprefix(self._name), " ", problem.line)

    def _forms(self, entry: Entry) -> Html:
        return arabic("، ".join(second_forms(entry, self._workspace.taxonomy)))

    def _entry(self, entry: Entry) -> Iterable[object]:
        others = {"human": entry.human, "root": entry.root, "note": entry.note, **entry.extra}
        fields = "; ".join(f"{name}: {value[:80]}" for name, value in others.items() if value)
        return arabic(entry.lemma), self._forms(entry), code(entry.code), el("bdi", entry.gloss), prose(fields)

    def _conflict(self, conflict: Conflict) -> Iterable[object]:
        fields = conflict.fields.items()
        sides = ([el("div", prose(f"{name}: {values[side] or '—'}")) for name, values in fields] for side in (0, 1))
        return arabic(conflict.ours.lemma, "، ", self._forms(conflict.ours)), *sides

    def _doubt(self, doubt: Doubt, plan: ImportPlan) -> Iterable[object]:
        def choose(choice: Coding) -> None:
            plan.choose(doubt, choice)
            self._shown = "doubts"

        choices = (
            el("button", arabic(f"{choice.lemma}، {choice.gives}"), type="button", on_click=partial(choose, choice))
            for choice in doubt.choices
        )
        return self._place(doubt.problem), arabic(f"{doubt.pair.first}، {doubt.pair.second}"), row(choices)


def _table(heads: Iterable[object], rows: Iterable[Iterable[object]]) -> Html:
    body = (el("tr", (el("td", cell) for cell in cells)) for cells in rows)
    head = el("tr", (el("th", text) for text in heads))
    return el("div", el("table", el("thead", head), el("tbody", body), cls="data"), cls="scroll")
