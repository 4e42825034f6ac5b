"""Shows what an import would do, lets the user settle what is doubtful, and commits it."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from workbench.elements import table_of
from workbench.errors import Problem
from workbench.exchange.incoming import KINDS, Doubt
from workbench.exchange.lists.columns import ROLES, Column
from workbench.exchange.lists.verdict import Coding
from workbench.exchange.lists.word_list import WordList
from workbench.exchange.merge import Conflict, ImportPlan
from workbench.exchange.xlsx import HEADINGS
from workbench.language import Text, is_arabic, joined, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.headwords import headword
from workbench.lexicon.index import Key
from workbench.ui.controls import button, checkbox, chips, link, select
from workbench.ui.encoder.entry_rows import forms_of
from workbench.ui.html import Html, arabic, code, el, join, message, prose, row
from workbench.ui.table import Pager
from workbench.workspace import Workspace

_LISTS = {
    "doubts": tr("For you to decide"),
    "new": tr("New"),
    "conflicts": tr("In conflict"),
    "problems": tr("Unusable"),
    "same": tr("Already there"),
    "reworded": tr("Worded otherwise"),
    "remarks": tr("Notes"),
}
_MOST_COLUMNS = 12
_table = partial(table_of, cls="data")


class Preview:
    """``on_commit`` gets the new entries once they are committed. ``on_open`` opens words in the encoder."""

    def __init__(
        self,
        workspace: Workspace,
        name: str,
        content: bytes | None,
        on_commit: Callable[[list[Entry]], object],
        on_open: Callable[[str, str, str], object] | None = None,
    ) -> None:
        self._workspace, self._name, self._content = workspace, name, content
        self._on_commit, self._on_open = on_commit, on_open
        self._roles: dict[tuple[str, int], str] = {}
        self._shown, self._theirs, self._pager = "", False, Pager()
        #: The new entries whose ticks have been taken away.
        self.left_out: set[Key] = set()
        self._version: Hashable = workspace.lexicon.version
        self.plan = self._read()

    def _read(self) -> ImportPlan:
        return self._workspace.plan_import(self._name, content=self._content, columns=self._roles)

    def render(self, *actions: object) -> Html:
        """The actions, which stay in sight, and the lists under them."""
        plan = self.plan
        if self._version != self._workspace.lexicon.version:
            plan.compare()
            self._version = self._workspace.lexicon.version
        doubted = {id(doubt.problem) for doubt in plan.doubts}
        lists: dict[str, Sequence[Any]] = {name: getattr(plan, name) for name in _LISTS}
        lists["problems"] = [problem for problem in plan.problems if id(problem) not in doubted]
        counts = {name: label + f" ({len(lists[name]):,})" for name, label in _LISTS.items() if lists[name]}
        if not counts:
            return join(message(tr("It holds no entries.")), row(actions))
        if len(plan.problems) == 1 and list(counts) == ["problems"] and not plan.lists:
            return join(message(plan.problems[0].message, "error"), row(actions))
        shown = self._shown if self._shown in counts else next(iter(counts))
        items = lists[shown]
        return join(
            self._actions(actions),
            chips("import-list", "", shown, counts, self._show),
            el(
                "div",
                map(self._columns, plan.lists),
                self._table(shown, items[self._pager.span(len(items))]),
                self._pager.buttons(len(items)),
                cls="fill",
            ),
        )

    def _show(self, name: str) -> None:
        self._shown, self._pager.page = name, 0

    def _actions(self, more: Iterable[object]) -> Html:
        plan = self.plan
        changes = plan.changes(prefer_theirs=self._theirs) - sum(entry.key in self.left_out for entry in plan.new)
        theirs = checkbox(
            "theirs", tr("Replace my values by the file's"), self._theirs, partial(setattr, self, "_theirs")
        )
        kinds = joined(KINDS[kind] for kind in plan.kinds)
        label = tr("Commit ({changes:,})", changes=changes)
        return row(
            button(label, self._commit, primary=True, disabled=not changes, name="commit"),
            bool(plan.conflicts or plan.reworded) and theirs,
            more,
            el("span", el("bdi", Path(self._name).name), " · ", kinds, cls="faint"),
        )

    def _commit(self) -> None:
        new = [entry for entry in self.plan.new if entry.key not in self.left_out]
        self.plan.apply(prefer_theirs=self._theirs, without=self.left_out)
        self._on_commit(new)

    def _columns(self, listed: WordList) -> Html:
        """How each column was understood. Changing one reads the file again."""
        if len(listed.columns) < 2:
            return Html()
        sheet = Path(listed.name).name.removeprefix(Path(self._name).name)
        choosers = (self._column(listed, column) for column in listed.columns if column.sample or column.heading)
        summary = el("summary", tr("What each column holds"), " ", el("bdi", sheet))
        return el("details", summary, row(choosers), cls="columns", open=len(listed.columns) <= _MOST_COLUMNS)

    def _column(self, listed: WordList, column: Column) -> Html:
        def choose(role: str) -> None:
            self._roles[listed.name, column.place] = role
            self.plan = self._read()

        name = el("div", el("bdi", (column.heading or column.sample)[:24]), cls="caption")
        return el("div", name, select(f"column-{column.place}", "", column.role, ROLES, choose))

    def _table(self, name: str, items: Sequence[Any]) -> Html:
        line, lemma = tr("Line"), tr("Lemma")
        if name == "doubts":
            every = link(
                tr("Take the first choice in all of these"), partial(self._choose_first, items), name="choose-all"
            )
            doubts = _table(map(self._doubt, items), (line, tr("As written"), tr("Why"), tr("Which is meant?")))
            return join(doubts, every)
        if name in ("conflicts", "reworded"):
            return _table(map(self._conflict, items), (lemma, tr("Yours"), tr("The file's")))
        if name in ("problems", "remarks"):
            return _table([(self._place(problem), prose(problem.message)) for problem in items], (line, ""))
        heads = lemma, tr("Plural or imperfect"), tr("Gloss"), tr("Code"), tr("Other fields")
        if name == "new":
            return _table([self._new(entry, place) for place, entry in enumerate(items, 1)], (line, *heads, ""))
        return _table(map(self._entry, items), heads)

    def _place(self, problem: Problem) -> Html:
        """The line, after its sheet or its file if there are several."""
        return el("bdi", Path(problem.file).name.removeprefix(Path(self._name).name), " ", problem.line)

    def _new(self, entry: Entry, place: int) -> Iterable[object]:
        def tick(on: bool) -> None:
            self.left_out = self.left_out - {entry.key} if on else self.left_out | {entry.key}

        ticked = checkbox(f"tick-{place}", entry.line, entry.key not in self.left_out, tick)
        return (
            ticked,
            *self._entry(entry),
            self._open(entry.lemma, forms_of([entry], self._workspace.taxonomy).partition("،")[0], entry.gloss),
        )

    def _open(self, first: str, second: str, gloss: str) -> Html:
        return link(tr("open"), partial(self._on_open, first, second, gloss)) if self._on_open else Html()

    def _entry(self, entry: Entry) -> Iterable[object]:
        others = {"wb_definition": entry.definition, "wb_example": entry.example, "wb_root": entry.root}
        fields = _fields(others | {"note": entry.note, **entry.extra})
        forms = arabic(forms_of([entry], self._workspace.taxonomy))
        if entry.is_guessed("plural"):
            forms = el("span", tr("not given"), cls="guess faint", title=tr("The list gives no plural. Add it later."))
        return arabic(entry.headword), forms, el("bdi", entry.gloss), code(entry.code), fields

    def _conflict(self, conflict: Conflict) -> Iterable[object]:
        sides = ({name: values[side] or "—" for name, values in conflict.fields.items()} for side in (0, 1))
        return arabic(conflict.ours.headword), *map(_fields, sides)

    def _doubt(self, doubt: Doubt) -> Iterable[object]:
        def choose(choice: Coding | None) -> None:
            self.plan.choose(doubt, choice)
            self._shown = "doubts"

        def offer(choice: Coding) -> Html:
            words = "، ".join(filter(None, [headword(choice.lemma, choice.code, choice.stems), choice.gives]))
            return el("button", arabic(words), type="button", title=choice.code, on_click=partial(choose, choice))

        first, _, second = doubt.written.partition("، ")
        choices = row(
            map(offer, doubt.choices),
            link(tr("leave out"), partial(choose, None)),
            self._open(first, second.partition("،")[0], doubt.item.gloss),
        )
        return self._place(doubt.problem), arabic(doubt.written), prose(doubt.problem.message), choices

    def _choose_first(self, doubts: Sequence[Doubt]) -> None:
        self.plan.choose_all((doubt, doubt.choices[0]) for doubt in doubts if doubt.choices)


def _fields(cells: dict[str, str]) -> list[Html]:
    def name(column: str) -> Text:
        is_named = is_arabic() and column in HEADINGS
        return HEADINGS[column] if is_named else el("bdi", column.removeprefix("wb_"))

    filled = ((column, value) for column, value in cells.items() if value)
    return [el("div", el("span", name(column), ": ", cls="faint"), el("bdi", value[:120])) for column, value in filled]
