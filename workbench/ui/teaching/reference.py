"""The pages for linguists: the classes of the paper, and the glossary."""

from collections.abc import Iterable
from functools import partial

from workbench.language import tr
from workbench.teaching.glossary import KINDS, Term, glossary, look_up, terms
from workbench.teaching.lessons import class_comparison
from workbench.ui.controls import select
from workbench.ui.html import Html, arabic, card, code, el, join, message, sentences
from workbench.ui.teaching.page import Page, table

_CLASS_HEADS = tr("traditional class"), tr("singular"), tr("plural"), tr("gloss")


class Classes(Page):
    def body(self) -> Html:
        examples = class_comparison(self.workspace.lexicon)
        if examples.empty:
            return message(tr("The lexicon has none of the paper's examples."))
        self.offer(examples, "traditional-and-prim-classes")
        summary = tr(
            "These {count} nouns of the paper need {old} traditional classes, and {new} in PRIM.",
            count=len(examples),
            old=examples.traditional_class.nunique(),
            new=examples.prim_class.nunique(),
        )
        cards = []
        for name, members in examples.groupby("prim_class", sort=False):
            title = tr(
                "Traditional classes that {name} replaces: {count}",
                name=name,
                count=members.traditional_class.nunique(),
            )
            columns = members[["traditional_class", "singular", "plural", "gloss"]].itertuples(index=False)
            rows = ((*map(arabic, words), el("bdi", gloss.partition(";")[0])) for *words, gloss in columns)
            cards.append(card(title, table(_CLASS_HEADS, rows)))
        return join(message(summary, "ok"), el("div", cards, cls="columns"))


class Glossary(Page):
    asks = tr("Tag, code or symbol")
    in_arabic = False
    _kind = "pos"

    def body(self) -> Html:
        taxonomy = self.workspace.taxonomy
        self.offer(glossary(taxonomy), "glossary")
        found, known = look_up(self.text, taxonomy), terms(taxonomy)
        kinds = {term.kind: KINDS[term.kind] for term in known}
        chooser = select("kind", "", self._kind, kinds, partial(setattr, self, "_kind"))
        listed = _terms(term for term in known if term.kind == self._kind)
        return join(_terms(found), card(tr("Every symbol"), chooser, listed))


def _terms(found: Iterable[Term]) -> Html:
    rows = (
        (
            [code(term.symbol), el("div", KINDS[term.kind], cls="faint")],
            [el("b", term.name), el("div", sentences(term.note))],
            arabic(term.example),
        )
        for term in found
    )
    return table((), rows, "terms")
