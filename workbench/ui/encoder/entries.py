"""Shows entries as words that open in the encoder: one card a lemma, and in it one line a sense."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial

from workbench.inflection.tags import labels
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.ui.encoder.words import second_forms
from workbench.ui.html import Html, arabic, code, el, join

_CHECKED = {
    "": tr("unread"),
    "model": tr("read by a model"),
    "user": tr("checked"),
}
_STATUS = {"obsolete": tr("rare"), "unattested": tr("not in your corpus")}


def badges(entry: Entry) -> Html:
    """Who has read an entry, and whether it is rare."""
    status = el("span", _STATUS[entry.status], cls="badge rare") if entry.status in _STATUS else None
    checked = entry.checked if entry.checked in _CHECKED else ""
    return join(el("span", _CHECKED[checked], cls=f"badge by-{checked or 'nobody'}"), status)


def by_word(entries: Iterable[Entry]) -> list[list[Entry]]:
    """Entries grouped by lemma and part of speech, in the order in which each first comes."""
    words: dict[tuple[str, str], list[Entry]] = {}
    for entry in entries:
        words.setdefault((entry.lemma, entry.pos), []).append(entry)
    return list(words.values())


def by_sense(word: Iterable[Entry]) -> list[list[Entry]]:
    """The entries of a word, grouped where they differ only in their plurals."""
    senses: dict[object, list[Entry]] = {}
    for entry in word:
        same = entry.gloss, entry.human, entry.status, entry.code.split("-")[1:2]
        senses.setdefault(str(same) if entry.pos in ("N", "A") else entry.code, []).append(entry)
    return list(senses.values())


def forms_of(entries: Iterable[Entry], taxonomy: Taxonomy) -> str:
    """The plurals or imperfects of some entries, as a list in Arabic."""
    return "، ".join(dict.fromkeys(form for entry in entries for form in second_forms(entry, taxonomy)))


def least_read(entries: Sequence[Entry]) -> Entry:
    """The entry whose badge is true of them all."""
    return min(entries, key=lambda entry: entry.checked)


def entry_rows(entries: Iterable[Entry], taxonomy: Taxonomy, on_open: Callable[[Entry], object]) -> Html:
    """Lemma, plurals or imperfect, gloss, who has read it, and codes."""

    def line(sense: list[Entry], first: bool) -> Html:
        entry = sense[0]
        kind = el("small", labels("pos")[entry.pos].arabic, cls="kind faint", title=labels("pos")[entry.pos].english)
        return el(
            "tr",
            el("td", [arabic(entry.lemma), " ", kind] if first else None),
            el("td", arabic(forms_of(sense, taxonomy))),
            el("td", el("bdi", entry.gloss)),
            el("td", badges(least_read(sense))),
            el("td", [el("div", code(one.code)) for one in sense], cls="faint"),
            tabindex=0,
            on_click=partial(on_open, entry),
        )

    words = ((line(sense, not place) for place, sense in enumerate(by_sense(word))) for word in by_word(entries))
    return el(
        "div", el("table", (el("tbody", lines, cls="lexeme") for lines in words), cls="entries data"), cls="scroll"
    )
