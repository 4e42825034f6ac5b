"""Shows the words of a root as a dictionary does: verbs by form with what derives from each, then the other words."""

from collections.abc import Callable, Sequence
from functools import partial

from workbench.inflection.tags import labels
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.family import family
from workbench.ui.controls import link
from workbench.ui.encoder.entry_rows import GUESSED_LINK, badges, by_word, least_read, with_forms
from workbench.ui.html import Html, arabic, el, join


def family_view(root: str, entries: Sequence[Entry], taxonomy: Taxonomy, on_open: Callable[[Entry], object]) -> Html:
    """Rare words are folded away under the others."""

    def word(found: list[Entry]) -> Html:
        gloss = "; ".join(dict.fromkeys(one.gloss for one in found if one.gloss))
        head = link(with_forms(found, taxonomy), partial(on_open, found[0]), title=gloss)
        guessed = all(entry.is_guessed("base") for entry in found)
        return el(
            "span",
            head,
            el("bdi", gloss, cls="gloss"),
            badges(least_read(found)),
            cls="member guess" if guessed else "member",
            title=GUESSED_LINK if guessed else None,
        )

    def by_relation(members: Sequence[Entry]) -> list[Html]:
        groups = (
            (label, [entry for entry in members if entry.relation == name])
            for name, label in labels("relation").items()
        )
        return [
            el("div", el("span", label, cls="caption"), el("div", map(word, by_word(found))), cls="derived")
            for label, found in groups
            if found
        ]

    def part(members: Sequence[Entry]) -> Html:
        branches, others = family(members, taxonomy)
        lines = []
        for verbs, derived in branches:
            form = taxonomy.verbs.tables.patterns[taxonomy.verbs.parse(verbs[0].code).pattern].form
            head = el("div", el("b", taxonomy.verbs.form_label(form), cls="numeral"), word(verbs))
            lines.append(el("div", head, by_relation(derived), cls="branch"))
        unlinked = el("div", map(word, by_word(entry for entry in others if not entry.relation)))
        return join(lines, el("div", unlinked, by_relation(others), cls="branch others") if others else None)

    rare = [entry for entry in entries if entry.status]
    folded = el("summary", tr("Rare words ({count})", count=len(by_word(rare))))
    return el(
        "div",
        el("h3", tr("Root"), " ", arabic(" ".join(root))),
        part([entry for entry in entries if not entry.status]),
        el("details", folded, part(rare), open=len(rare) == len(entries)) if rare else None,
        cls="family",
    )
