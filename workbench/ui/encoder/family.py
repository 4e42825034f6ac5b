"""Shows the words of a root as a dictionary does: verbs by form with what derives from each, then the other words."""

from collections.abc import Callable, Sequence
from functools import partial

from workbench.inflection.taxonomy import Taxonomy
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.family import ACTIVE_PARTICIPLE, PARTICIPLE, PASSIVE_PARTICIPLE, VERBAL_NOUN, family
from workbench.ui.controls import link
from workbench.ui.encoder.entries import badges, by_word, forms_of, least_read
from workbench.ui.html import Html, arabic, el, join

RELATIONS = {
    VERBAL_NOUN: tr("verbal noun"),
    ACTIVE_PARTICIPLE: tr("active participle"),
    PASSIVE_PARTICIPLE: tr("passive participle"),
    PARTICIPLE: tr("participle"),
}


def family_view(root: str, entries: Sequence[Entry], taxonomy: Taxonomy, on_open: Callable[[Entry], object]) -> Html:
    """Rare words are folded away under the others."""

    def word(found: list[Entry]) -> Html:
        entry, forms = found[0], forms_of(found, taxonomy)
        between = " " if entry.pos == "V" else el("span", " ج ", cls="faint")
        gloss = "; ".join(dict.fromkeys(one.gloss for one in found if one.gloss))
        head = link(arabic(entry.lemma, [between, forms] if forms else None), partial(on_open, entry), title=gloss)
        return el("span", head, " ", el("bdi", gloss, cls="gloss"), badges(least_read(found)), cls="member")

    def part(members: Sequence[Entry]) -> Html:
        branches, others = family(members)
        lines = []
        for verbs, derived in branches:
            form = taxonomy.verbs.tables.patterns[taxonomy.verbs.parse(verbs[0].code).pattern].form
            under = (
                el("div", el("span", label, cls="caption"), map(word, by_word(found)), cls="derived")
                for relation, label in RELATIONS.items()
                if (found := [entry for entry in derived if entry.relation == relation])
            )
            lines.append(el("div", el("div", el("b", form, cls="numeral"), word(verbs)), under, cls="branch"))
        return join(lines, el("div", map(word, by_word(others)), cls="branch others") if others else None)

    rare = [entry for entry in entries if entry.status]
    folded = el("summary", tr("Rare words ({count})", count=len(by_word(rare))))
    return el(
        "div",
        el("h3", tr("Root"), " ", arabic(" ".join(root))),
        part([entry for entry in entries if not entry.status]),
        el("details", folded, part(rare), open=len(rare) == len(entries)) if rare else None,
        cls="family",
    )
