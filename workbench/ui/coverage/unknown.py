"""The queue of unknown words: new words open in the encoder, and names are accepted many at once."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from workbench.acquisition.queueing import LIKELY
from workbench.corpus.unknown import KINDS, MISPRINT, NAME, UNJUDGED, WORD, name_entry
from workbench.coverage.evaluation import Coverage
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon
from workbench.ui.controls import button, checkbox, chips
from workbench.ui.coverage.panels import unknown_panel
from workbench.ui.coverage.shown import Tables, running
from workbench.ui.coverage.state import CoverageBox
from workbench.ui.html import Html, el, join, message, row
from workbench.ui.table import Formats, Record

_KINDS = {
    WORD: tr("new words"),
    NAME: tr("names"),
    MISPRINT: tr("misprints"),
    UNJUDGED: tr("not judged"),
}
_HINTS = {
    WORD: tr("Click a row to encode it. Vowels and codes are guesses."),
    NAME: tr("Vowels and gender are guesses; click a name to correct them."),
    MISPRINT: tr("These need no entry. Click one that is a word after all."),
    UNJUDGED: tr("Single letters, and words beyond the commonest 500 groups."),
}
_HIDDEN = {WORD: ("known",), NAME: ("code", "known"), MISPRINT: ("code", "words"), UNJUDGED: ("code", "known", "score")}
_FORMATS: Formats = {"words": running, "score": "{:.0%}"}


class UnknownPage:
    """``encode`` gets a lemma, its code and its part of speech."""

    def __init__(
        self, lexicon: Lexicon, state: CoverageBox, tables: Tables, encode: Callable[[str, str, str], object]
    ) -> None:
        self._lexicon, self._state, self._tables, self._encode = lexicon, state, tables, encode
        self._names: dict[str, Entry | None] = {}
        self.forget()

    def forget(self) -> None:
        """Start afresh, for another text."""
        self._ticks: dict[str, bool] = {}
        self._names.clear()
        self._added: list[Entry] = []

    def render(self, coverage: Coverage) -> Html:
        whole = unknown_panel(coverage, 0.0 if self._state.doubtful else LIKELY)
        counts = Counter(whole.table["kind"])
        kind = self._state.kind if counts[self._state.kind] else next(filter(counts.get, KINDS), WORD)
        panel = replace(whole, title="", note="", table=whole.table[whole.table["kind"] == kind])
        self._state.publish(table=panel.table)
        if not counts:
            return join(self._receipt(), message(tr("The lexicon covers every word."), "ok"))
        kinds = {k: name + f" {counts[k]:,}" for k, name in _KINDS.items() if counts[k]}
        choosing = chips("kind", "", kind, kinds, partial(setattr, self._state, "kind"))
        hidden = ("kind", "coverage gain (%)", *_HIDDEN[kind])
        if kind == NAME:
            names = self._entries(coverage)
            ticked = [entry for letters, entry in names.items() if entry and self._ticks[letters]]
            self._state.publish(selection=[entry.lemma for entry in ticked])
            action = self._accepting(ticked, names)
            table = panel.table.assign(lemma=[e.lemma if (e := names[x]) else x for x in panel.table["lemma"]])
            table.insert(0, "accept", panel.table["lemma"])
            formats = {**_FORMATS, "accept": self._tick_box}
            listed = self._tables.card(replace(panel, table=table), None, formats, hidden, {"lemma": self._open_name})
        else:
            label = tr("doubtful guesses too")
            doubtful = checkbox("doubtful", label, self._state.doubtful, partial(setattr, self._state, "doubtful"))
            action = doubtful if kind == WORD else Html()
            listed = self._tables.card(panel, self._open, _FORMATS, hidden)
        foot = self._tables.saver(lambda: [whole], el("span", _HINTS[kind], cls="faint"))
        return join(row(choosing, action, cls="actions"), self._receipt(), listed, foot)

    def _entries(self, coverage: Coverage) -> dict[str, Entry | None]:
        groups = [group for group in coverage.groups() if group.kind == NAME]
        for group in groups:
            if group.lemma not in self._names:
                self._names[group.lemma] = name_entry(self._lexicon, group)
                self._ticks[group.lemma] = group.score >= LIKELY
        return {group.lemma: self._names[group.lemma] for group in groups}

    def _tick_box(self, letters: str) -> Html:
        if not self._names[letters]:
            return Html()
        return checkbox(f"name {letters}", "", self._ticks[letters], partial(self._ticks.__setitem__, letters))

    def _accepting(self, ticked: list[Entry], names: dict[str, Entry | None]) -> Html:
        def tick_all(on: bool) -> None:
            self._ticks |= dict.fromkeys(names, on)

        everything = all(self._ticks[letters] for letters in names)
        label = tr("Accept {count:,} ticked", count=len(ticked))
        return join(
            checkbox("all-names", tr("all"), everything, tick_all),
            button(label, partial(self._accept, ticked), primary=True, disabled=not ticked, name="accept-names"),
        )

    def _accept(self, entries: list[Entry]) -> None:
        self._added = self._lexicon.add(*{e.key: e for e in entries if not self._lexicon.get(e.key)}.values())

    def _receipt(self) -> Html:
        added = [entry for entry in (self._lexicon.get(entry.key) for entry in self._added) if entry]
        if not added:
            return Html()
        said = tr("Names added, as checked by nobody: {count:,}.", count=len(added))
        return message(said, "ok", button(tr("Take them back"), partial(self._lexicon.remove, *added)))

    def _open(self, record: Record) -> None:
        self._state.publish(selection=[record["lemma"]])
        self._encode(record["lemma"], record["code"], "N")

    def _open_name(self, record: Record) -> None:
        entry = self._names[record["accept"]]
        self._encode(record["lemma"], entry.code if entry else "", "NPr")
