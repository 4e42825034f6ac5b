"""A root's words, set as a dictionary sets them."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import groupby

from workbench.inflection.tags import Label
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.entry import Entry
from workbench.lexicon.family import family
from workbench.lexicon.principal import PrincipalParts
from workbench.ui.browser.columns import column
from workbench.ui.controls import link
from workbench.ui.html import Html, arabic, el, join

_LONGEST_GLOSS = 40


def family_view(entries: Sequence[Entry], taxonomy: Taxonomy, on_pick: Callable[[str], object]) -> Html:
    """Each verb with its verbal nouns and participles, then the other words. ``on_pick`` gets a clicked lemma."""
    parts = PrincipalParts(taxonomy)

    def word(senses: Sequence[Entry], *, brief: bool = False) -> Html:
        first = senses[0]
        forms = "، ".join(dict.fromkeys(filter(None, map(parts.of, senses))))
        gloss = next((entry.gloss for entry in senses if entry.gloss), "").partition(";")[0][:_LONGEST_GLOSS]
        rare = all(entry.status for entry in senses)
        return el(
            "span",
            link(arabic(first.lemma), partial(on_pick, first.lemma), title=gloss or None),
            None if brief or not forms else arabic(f" {forms}" if first.pos == "V" else f" ج {forms}"),
            None if brief or not gloss else join(" ", el("bdi", gloss, cls="faint")),
            join(" ", el("small", column("status").values[first.status])) if rare and not brief else None,
            cls="word rare" if rare else "word",
        )

    def lemmas(some: Sequence[Entry]) -> list[list[Entry]]:
        found: dict[str, list[Entry]] = {}
        for entry in some:
            found.setdefault(entry.lemma, []).append(entry)
        return list(found.values())

    def derived(some: Sequence[Entry]) -> list[Html]:
        names = column("relation").values
        return [
            el(
                "span",
                el("small", names[relation].arabic, title=names[relation].english, cls="faint"),
                [join(" ", word(senses, brief=True)) for senses in lemmas(list(group))],
                cls="offspring",
            )
            for relation, group in groupby(some, lambda entry: entry.relation)
        ]

    branches, others = family(entries)
    return el(
        "aside",
        el("h3", Label("Root", "الجذر"), " ", arabic(" ".join(entries[0].root))),
        (
            el("p", word(branch.verbs), el("br") if branch.derived else None, derived(branch.derived), cls="branch")
            for branch in branches
        ),
        (el("p", word(senses)) for senses in lemmas(others)),
        cls="family",
    )
