"""The agreement checker and the glossary."""

from collections.abc import Iterable

from workbench.context.grammar import Rule
from workbench.inflection.tags import Label
from workbench.language import Text, tr
from workbench.teaching import agreement
from workbench.teaching.glossary import Term, glossary, look_up, terms
from workbench.ui.controls import chips, select
from workbench.ui.encoder.entries import badges
from workbench.ui.html import Html, arabic, card, code, el, join, message, prose, row
from workbench.ui.teaching.page import Page, both, described

_VERDICTS = {
    "yes": (tr("They agree."), "ok"),
    "no": (tr("They do not agree."), "error"),
    "depends": (tr("It depends on what is meant."), "warning"),
    "unknown": (tr("The checker cannot tell."), "note"),
}
_READ_SO = {
    "yes": tr("Read so, they agree"),
    "no": tr("Read so, they do not agree"),
    "depends": tr("Read so, it depends on what is meant"),
    "unknown": tr("Read so, no mistake was found"),
}
_SIGNS = {"yes": "✓", "no": "✗", "depends": "?"}
_HUMAN = {
    None: tr("as in the lexicon"),
    True: tr("people"),
    False: tr("things or animals"),
}


class Agreement(Page):
    asks = tr("Phrase")
    _human: bool | None = None

    def typed(self, text: str) -> None:
        super().typed(text)
        self._human = None

    def body(self) -> Html:
        found = agreement.check_agreement(self.text, self.workspace.lexicon, self.workspace.analyzer(), self._human)
        self.shown |= {"agreement": found, "table": found.to_frame()}
        plural = any(word.reading and word.reading.tag[-3:-2] in ("p", "q") for word in found.words)
        human = row(tr("The noun names"), chips("human", "", self._human, _HUMAN, self._set_human))
        verdict = el("div", message(*_VERDICTS[found.verdict], found.doubt), cls="verdict")
        readings = [found, found.rival] if found.rival else [found]
        cards = (_reading(one, _READ_SO[one.own_verdict] if found.rival else "") for one in readings)
        return join(verdict, cards, (plural or self._human is not None) and human)

    def _set_human(self, human: bool | None) -> None:
        self._human = human


def _reading(found: agreement.Agreement, title: Text) -> Html:
    """The rules that were applied, beside the words as they were read."""
    words = []
    for word, (link, head) in zip(found.words, found.parts, strict=True):
        part = link and head >= 0 and link.label.arabic and join(link.label, " ", arabic(found.words[head].text))
        reading = word.reading
        about = reading and row(described(reading), el("bdi", reading.gloss[:30], cls="faint"), badges(reading.entry))
        words.append(el("tr", el("td", arabic(word.text)), el("td", about, word.note), el("td", part or None)))
    rules = [
        el(
            "tr",
            el("td", _SIGNS[check.verdict], cls=f"sign {check.verdict}"),
            el("td", arabic(f"{found.words[check.head].text} + {found.words[check.word].text}"), cls="pair"),
            el("td", map(_rule, check.rules)),
        )
        for check in sorted(found.checks, key=lambda check: check.verdict == "yes")
    ]
    tables = (el("table", el("tbody", rows), dir="rtl") for rows in (rules, words) if rows)
    return card(title, tables, found.example and arabic(found.example), cls="checked")


def _rule(rule: Rule) -> Html:
    source = f" (Neme and Laporte 2013, section {rule.source})" if rule.source[:1].isdigit() else ""
    return both(Label(rule.label.english + source, rule.label.arabic))


class Glossary(Page):
    asks = tr("Tag, code or symbol")
    in_arabic = False
    _kind = "pos"

    def body(self) -> Html:
        return _terms(look_up(self.text, self.workspace.taxonomy))

    def render(self) -> Html:
        taxonomy = self.workspace.taxonomy
        above, known = super().render(), terms(taxonomy)
        kinds = {term.kind: term.kind.replace("pos", "part of speech") for term in known}
        browse = card(
            tr("Every symbol"),
            select("kind", "", self._kind, kinds, self._set_kind),
            _terms(term for term in known if term.kind == self._kind),
            self.save_button(glossary(taxonomy), "glossary"),
        )
        return join(above, browse)

    def _set_kind(self, kind: str) -> None:
        self._kind = kind


def _terms(found: Iterable[Term]) -> Html:
    rows = (
        el(
            "tr",
            el("td", code(term.symbol), el("div", term.kind, cls="faint")),
            el("td", el("b", prose(term.name.english)), el("div", prose(term.note.english))),
            el("td", el("b", term.name.arabic), el("div", term.note.arabic), dir="rtl", lang="ar", cls="sentence"),
            el("td", arabic(term.example)),
        )
        for term in found
    )
    return el("div", el("table", el("tbody", rows), cls="terms"), cls="scroll")
