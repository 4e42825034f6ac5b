"""Shows entries as rows that open in the encoder."""

from collections.abc import Callable, Iterable
from functools import partial

from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.entry import Entry
from workbench.ui.encoder.words import second_forms
from workbench.ui.html import Html, arabic, code, el


def entry_rows(entries: Iterable[Entry], taxonomy: Taxonomy, on_open: Callable[[Entry], object]) -> Html:
    """Lemma, plurals or imperfect, gloss and code."""
    rows = (
        el(
            "tr",
            el("td", arabic(entry.lemma)),
            el("td", arabic("، ".join(second_forms(entry, taxonomy)))),
            el("td", el("bdi", entry.gloss), " ", el("i", entry.status, cls="faint")),
            el("td", code(entry.code), cls="faint"),
            tabindex=0,
            on_click=partial(on_open, entry),
        )
        for entry in entries
    )
    return el("div", el("table", el("tbody", rows), cls="entries data"), cls="scroll")
