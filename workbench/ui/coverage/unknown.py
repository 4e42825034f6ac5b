"""The queue of unknown words: new words open in the encoder, names are accepted many at once, misprints dismissed."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from workbench.acquisition.queueing import LIKELY
from workbench.corpus.new_names import NewName, NewNames
from workbench.corpus.unknown import KINDS, MISPRINT, NAME, UNJUDGED, WORD, Group, dismissal
from workbench.coverage.evaluation import Coverage
from workbench.inflection.tags import labels
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.review import ReviewItem
from workbench.ui.charts.tables import Tables, running
from workbench.ui.controls import button, checkbox, chips
from workbench.ui.coverage.exhibits import unknown_exhibit
from workbench.ui.coverage.state import CoverageBox
from workbench.ui.exhibit import Exhibit
from workbench.ui.html import Html, arabic, el, join, message, row
from workbench.ui.table import Formats, Headings, Record
from workbench.workspace import Workspace

_KINDS = {
    WORD: tr("new words"),
    NAME: tr("names"),
    MISPRINT: tr("misprints"),
    UNJUDGED: tr("not judged"),
}
_HINTS = {
    WORD: tr("Click a word to encode it. Vowels and codes are guesses."),
    NAME: tr("Only the nearly sure are ticked. Vowels are guesses, and so is a gender in a dashed frame."),
    MISPRINT: tr("These need no entry. Click one that is a word after all."),
    UNJUDGED: tr("Single letters, and the rarest words of a long text."),
}
_HIDDEN = {
    WORD: ("known",),
    NAME: ("code", "known", "words"),
    MISPRINT: ("code", "words"),
    UNJUDGED: ("code", "known", "score"),
}
_FORMATS: Formats = {"words": running, "score": "{:.0%}", "dismiss": lambda _: tr("dismiss")}
_HEADINGS: Headings = {
    "accept": tr("Accept"),
    "dismiss": tr("A misprint?"),
    "known": tr("stands for"),
    "lemma": tr("word"),
}


class UnknownPage:
    """``encode`` gets a lemma, its code and its part of speech."""

    def __init__(
        self, workspace: Workspace, state: CoverageBox, tables: Tables, encode: Callable[[str, str, str], object]
    ) -> None:
        self._workspace, self._state, self._tables, self._encode = workspace, state, tables, encode
        self.forget()

    def forget(self) -> None:
        """Start afresh, for another text."""
        #: Each name by its letters, and whether it is ticked.
        self._names: dict[str, NewName | None] = {}
        self._ticks: dict[str, bool] = {}
        self._groups: dict[str, Group] = {}
        self._added: list[Entry] = []
        self._dismissed: list[ReviewItem] = []

    def render(self, coverage: Coverage) -> Html:
        whole = unknown_exhibit(coverage, 0.0 if self._state.doubtful else LIKELY)
        self._groups = {group.commonest: group for group in coverage.groups()}
        counts = Counter(whole.table["kind"])
        kind = self._state.kind if counts[self._state.kind] else next(filter(counts.get, KINDS), WORD)
        chosen = whole.table["kind"] == kind
        self._state.publish(table=whole.table[chosen])
        if not counts:
            return join(self._receipt(), message(tr("No unknown word is left."), "ok"))
        table = whole.table.assign(dismiss=list(self._groups))[chosen]
        exhibit = Exhibit(whole.name, "", "", table, formats=_FORMATS, headings=_HEADINGS)
        exhibit, action = self._as_names(exhibit) if kind == NAME else (exhibit, self._action(kind, exhibit))
        kinds = {each: name + f" ({counts[each]:,})" for each, name in _KINDS.items() if counts[each]}
        on_cell = {"lemma": self._open, "dismiss": lambda record: self._dismiss([record["dismiss"]])}
        listed = self._tables.card(exhibit, None, ("kind", "coverage gain (%)", *_HIDDEN[kind]), on_cell)
        return join(
            row(chips("kind", "", kind, kinds, partial(setattr, self._state, "kind")), self._receipt()),
            el("div", listed, cls="fill", data_key=kind),
            self._tables.saver(lambda: [whole], el("span", _HINTS[kind], cls="hint faint"), action),
        )

    def _action(self, kind: str, exhibit: Exhibit) -> Html:
        if kind == WORD:
            label = tr("doubtful guesses too")
            return checkbox("doubtful", label, self._state.doubtful, partial(setattr, self._state, "doubtful"))
        if kind == MISPRINT:
            label = tr("Dismiss all {count:,}", count=len(exhibit.table))
            return button(label, partial(self._dismiss, list(exhibit.table["dismiss"])), name="dismiss-all")
        return Html()

    def _as_names(self, exhibit: Exhibit) -> tuple[Exhibit, Html]:
        """The table with a tick and a gender for each name, and the controls that accept the ticked ones."""
        table, maker = exhibit.table, NewNames(self._workspace.analyzer())
        letters = list(table["lemma"])
        for each, word, context in zip(letters, table["dismiss"], table["context"], strict=True):
            if each not in self._names:
                name = self._names[each] = maker.of(self._groups[word], context)
                self._ticks[each] = bool(name and name.is_sure)
        ticked = [name.entry for each in letters if (name := self._names[each]) and self._ticks[each]]
        self._state.publish(selection=[entry.lemma for entry in ticked])
        table = table.assign(accept=letters, gender=table["dismiss"])
        table = table[["accept", "lemma", "gender", *exhibit.table.columns[1:]]]
        formats = {**_FORMATS, "accept": self._tick_box, "lemma": self._vowelled, "gender": self._gender}

        def tick_all(on: bool) -> None:
            self._ticks |= dict.fromkeys(letters, on)

        accepting = tr("Accept {count:,} ticked", count=len(ticked))
        return replace(exhibit, table=table, formats=formats), join(
            checkbox("all-names", tr("all"), all(map(self._ticks.get, letters)), tick_all),
            button(accepting, partial(self._accept, ticked), primary=True, disabled=not ticked, name="accept-names"),
        )

    def _tick_box(self, letters: str) -> Html:
        if not self._names[letters]:
            return Html()
        return checkbox(f"name {letters}", "", self._ticks[letters], partial(self._ticks.__setitem__, letters))

    def _vowelled(self, letters: str) -> Html:
        name = self._names[letters]
        return arabic(name.entry.lemma if name else letters)

    def _gender(self, word: str) -> Html:
        group = self._groups[word]
        if not (name := self._names[group.lemma]):
            return Html()

        def choose(gender: str) -> None:
            self._names[group.lemma] = NewNames(self._workspace.analyzer()).of(group, gender=gender) or name

        gender = self._workspace.taxonomy.nouns.parse(name.entry.code).gender
        control = chips(f"gender {group.lemma}", "", gender, labels("gender"), choose)
        if name.entry.is_guessed("gender"):
            return el("div", control, cls="guess", title=tr("A guess: the context does not show the gender."))
        return control

    def _accept(self, entries: list[Entry]) -> None:
        lexicon = self._workspace.lexicon
        self._dismissed = []
        self._added = lexicon.add(*{entry.key: entry for entry in entries if not lexicon.get(entry.key)}.values())

    def _dismiss(self, commonest: list[str]) -> None:
        items = [dismissal(word) for each in commonest if each in self._groups for word in self._groups[each].words]
        self._workspace.review.reject_all(items)
        self._added, self._dismissed = [], items

    def _restore(self) -> None:
        self._workspace.review.reopen_all(self._dismissed)
        self._dismissed = []

    def _receipt(self) -> Html:
        if self._dismissed:
            said = tr("Dismissed for good, as misprints: {count:,}.", count=len(self._dismissed))
            return message(said, "ok", button(tr("Take them back"), self._restore))
        lexicon = self._workspace.lexicon
        if added := [entry for entry in (lexicon.get(entry.key) for entry in self._added) if entry]:
            said = tr("Names added, with their vowels marked as guesses: {count:,}.", count=len(added))
            return message(said, "ok", button(tr("Take them back"), partial(lexicon.remove, *added)))
        return Html()

    def _open(self, record: Record) -> None:
        if record["kind"] != NAME:
            self._state.publish(selection=[record["lemma"]])
            self._encode(record["lemma"], record["code"], "N")
        elif name := self._names[record["lemma"]]:
            self._encode(name.entry.lemma, name.entry.code, "NPr")
        else:
            self._encode(record["lemma"], "", "NPr")
