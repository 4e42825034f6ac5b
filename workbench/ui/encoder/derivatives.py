"""Offers the derivatives of a stored word with ticks, to go in as linked entries in one step."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from workbench.building.derivatives import Derivative, as_entry, derivatives_of
from workbench.elements import table_of
from workbench.encoding.corrections import signed
from workbench.errors import WorkbenchError
from workbench.inflection.tags import labels
from workbench.language import tr, trn
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon
from workbench.ui.controls import button, checkbox
from workbench.ui.html import Html, arabic, el, join, message, row

_THEORETICAL = tr("Theoretical: the rules allow it, but the lexicon lacks it.")


class DerivativeOffer:
    """None starts ticked, since only the linguist knows which are in use."""

    def __init__(self, lexicon: Lexicon, on_commit: Callable[[list[Entry]], object]) -> None:
        self._lexicon, self._on_commit = lexicon, on_commit
        self._base: tuple[str, str] | None = None
        self._ticked: set[Derivative] = set()

    def render(self, base: Entry) -> Html:
        if base.key != self._base:
            self._base, self._ticked = base.key, set()
        found = derivatives_of(self._lexicon, base)
        if not found:
            return message(tr("The rules derive nothing from this word."))
        ticked = [one for one in found if one in self._ticked and not one.attested]
        rows = [
            el("tr", el("th", label), el("td", words))
            for relation, label in labels("relation").items()
            if (words := [self._word(one, place) for place, one in enumerate(found) if one.relation == relation])
        ]
        label = trn("Add {count:,} linked entry", "Add {count:,} linked entries", len(ticked))
        add = button(
            label if ticked else tr("Add the ticked"),
            partial(self._add, base, ticked),
            disabled=not ticked,
            name="add-derivatives",
        )
        hint = el("span", tr("Tick those in use. * marks a theoretical word."), cls="faint")
        return join(row(hint, add, cls="offer"), table_of(rows, cls="derivatives"))

    def _word(self, one: Derivative, place: int) -> Html:
        word = Entry(one.lemma, one.code).headword
        if one.attested:
            return el("span", el("span", "✓", cls="known"), arabic(word), cls="check", title=tr("in the lexicon"))
        label = el("span", arabic(word, "*"), cls="theoretical", title=_THEORETICAL)
        return checkbox(f"derivative-{place}", label, one in self._ticked, partial(self._tick, one))

    def _tick(self, one: Derivative, on: bool) -> None:
        self._ticked = self._ticked | {one} if on else self._ticked - {one}

    def _add(self, base: Entry, ticked: list[Derivative]) -> None:
        """A word that the lexicon has under the same code gains the link, unless it has one."""
        entries = {entry.key: signed(entry) for entry in (as_entry(one, base) for one in reversed(ticked))}
        added, linked = [], []
        for entry in reversed(entries.values()):
            if not (old := self._lexicon.get(entry.key)):
                added.append(entry)
            elif not old.base:
                linked.append((old, signed(replace(old, base=entry.base, relation=entry.relation))))
        if not (added or linked):
            raise WorkbenchError(tr("The lexicon has these words, and links them to another."))
        self._lexicon.apply(new=added, corrected=linked)
        self._ticked = set()
        self._on_commit([*added, *(new for _, new in linked)])
