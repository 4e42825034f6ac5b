"""The page of the agreement checker."""

from workbench.context.grammar import Rule
from workbench.inflection.tags import parse_tag
from workbench.language import Text, tr
from workbench.teaching import agreement
from workbench.ui.controls import chips
from workbench.ui.html import Html, arabic, card, el, join, message, row
from workbench.ui.teaching.page import Page, described, meaning, paragraph, warnings

_VERDICTS = {
    "yes": (tr("No mistake was found."), "ok"),
    "no": (tr("There is a mistake."), "error"),
    "depends": (tr("It depends on what is meant."), "warning"),
    "unknown": (tr("The checker cannot tell."), "note"),
}
_READ_SO = {
    "yes": tr("Read so, it is right"),
    "no": tr("Read so, there is a mistake"),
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
        plural = any(
            word.reading and word.reading.pos != "V" and parse_tag(word.reading.tag).is_plural for word in found.words
        )
        human = row(tr("The noun names"), chips("human", "", self._human, _HUMAN, self._set_human))
        verdict = el("div", message(*_VERDICTS[found.verdict], found.doubt), cls="verdict")
        readings = [found, found.rival] if found.rival else [found]
        cards = (_reading(one, _READ_SO[one.own_verdict] if found.rival else "") for one in readings)
        correction = row(el("span", tr("Correction"), cls="caption"), arabic(found.correction, cls="large"))
        return join(
            verdict, correction if found.correction else None, cards, (plural or self._human is not None) and human
        )

    def _set_human(self, human: bool | None) -> None:
        self._human = human


def _reading(found: agreement.Agreement, title: Text) -> Html:
    """The rules that were applied, beside the words as they were read."""
    words = []
    for word, (link, head) in zip(found.words, found.parts, strict=True):
        part = link and head >= 0 and link.label.arabic and join(link.label, " ", arabic(found.words[head].text))
        reading = word.reading
        about = reading and row(described(reading), meaning(reading.entry), warnings(reading.entry))
        words.append(el("tr", el("td", arabic(word.text)), el("td", about, word.note), el("td", part or None)))
    rules = [
        el(
            "tr",
            el("td", _SIGNS[check.verdict], cls=f"sign {check.verdict}"),
            el(
                "td",
                arabic(" + ".join(found.words[at].text for at in dict.fromkeys((check.head, check.word)))),
                cls="pair",
            ),
            el("td", map(_rule, check.rules)),
        )
        for check in sorted(found.checks, key=lambda check: check.verdict == "yes")
    ]
    tables = (el("table", el("tbody", rows), cls="data") for rows in (rules, words) if rows)
    return card(title, tables, found.example and arabic(found.example), cls="checked")


def _rule(rule: Rule) -> Html:
    if not rule.source[:1].isdigit():
        return paragraph(rule.label)
    return paragraph(tr("{rule} (Neme and Laporte 2013, section {section})", rule=rule.label, section=rule.source))
