"""Shows entries as words that open in the encoder: one card a lemma, and in it one line a sense."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial

from workbench.inflection.tags import labels
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.principal import cited_forms
from workbench.ui.html import Html, arabic, code, el, join

GUESSED_LINK = tr("A rule's guess, which nobody has read.")
_CHECKED = {"": (tr("unread"), "by-nobody"), "user": (tr("yours"), "by-user")}
_STATUS = {"obsolete": tr("rare"), "unattested": tr("unattested")}


def badges(entry: Entry) -> Html:
    """What is news of an entry: that nobody has read it, that the user has, or that it is rare."""
    found = [_CHECKED[entry.checked]] if entry.checked in _CHECKED else []
    if entry.status in _STATUS:
        found.append((_STATUS[entry.status], "rare"))
    return join(el("span", text, cls=f"badge {kind}") for text, kind in found)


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
        is_noun = entry.pos in ("N", "A")
        same = (entry.gloss, entry.human, entry.status, entry.noun_code.gender) if is_noun else entry.code
        senses.setdefault(same, []).append(entry)
    return list(senses.values())


def forms_of(entries: Iterable[Entry], taxonomy: Taxonomy) -> str:
    """The plurals or imperfects of some entries, as a dictionary lists them."""
    return "، ".join(dict.fromkeys(form for entry in entries for form in cited_forms(entry, taxonomy)))


def with_forms(word: Sequence[Entry], taxonomy: Taxonomy) -> Html:
    """A headword and its plurals or imperfect."""
    forms = forms_of(word, taxonomy)
    between = " " if word[0].pos == "V" else el("span", " ج ", cls="faint")
    return arabic(word[0].headword, [between, forms] if forms else None)


def least_read(entries: Sequence[Entry]) -> Entry:
    """The entry whose badge is true of them all."""
    return min(entries, key=lambda entry: entry.checked)


def entry_rows(entries: Iterable[Entry], taxonomy: Taxonomy, on_open: Callable[[Entry], object]) -> Html:
    """Lemma, plurals or imperfect, gloss, who has read it, and codes."""

    def line(sense: list[Entry], first: bool) -> Html:
        entry = sense[0]
        kind = el("small", labels("pos")[entry.pos], cls="faint")
        return el(
            "tr",
            el("td", [arabic(entry.headword), " ", kind] if first else None),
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
