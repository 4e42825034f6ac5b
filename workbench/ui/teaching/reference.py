"""The agreement checker and the glossary."""

from collections.abc import Iterable

from workbench.dictionary.analysis import Analysis
from workbench.inflection.tags import Label, describe_tag
from workbench.study.teaching.agreement import Rule, check_agreement
from workbench.study.teaching.glossary import Term, glossary, look_up, terms
from workbench.ui.controls import chips, select
from workbench.ui.html import Html, arabic, card, code, el, join, message, prose
from workbench.ui.teaching.page import Page, both

_VERDICTS = {
    "yes": (Label("They agree.", "المطابقة صحيحة."), "ok"),
    "no": (Label("They do not agree.", "المطابقة غير صحيحة."), "error"),
    "depends": (Label("It depends on what is meant.", "يتوقف الحكم على المعنى."), "warning"),
}
_HUMAN = {
    None: Label("as in the lexicon", "كما في المعجم"),
    True: Label("people", "عاقل"),
    False: Label("things or animals", "غير عاقل"),
}


class Agreement(Page):
    asks = Label("Two words", "كلمتان")
    _human: bool | None = None

    def typed(self, text: str) -> None:
        super().typed(text)
        self._human = None

    def body(self) -> Html:
        found = check_agreement(self.text, self.workspace.lexicon, self.workspace.analyzer(), self._human)
        verdict, tone = _VERDICTS[found.verdict]
        human = _HUMAN[found.human == "yes"] if found.human else Label("humanness not recorded", "لم يُسجَّل أعاقل هو")
        readings = el("table", el("tbody", _reading(found.noun, human), _reading(found.other)), dir="rtl")
        return join(
            chips("human", Label("The noun names", "دلالة الاسم"), self._human, _HUMAN, self._set_human),
            el("div", message(verdict, tone), cls="verdict"),
            card(Label("The rule", "القاعدة"), map(_rule, found.rules), found.example and arabic(found.example)),
            card(Label("How the words were read; add vowels to change it", "قراءة الكلمتين، وتتغير بالشكل"), readings),
        )

    def _set_human(self, human: bool | None) -> None:
        self._human = human


def _reading(reading: Analysis, note: Label | None = None) -> Html:
    cells = arabic(reading.vocalized), describe_tag(reading.tag), el("bdi", reading.gloss), note
    return el("tr", (el("td", cell) for cell in cells))


def _rule(rule: Rule) -> Html:
    source = f"Neme and Laporte 2013, section {rule.source}" if rule.source[:1].isdigit() else "General grammar"
    return join(both(rule.label), el("p", source, cls="faint"))


class Glossary(Page):
    asks = Label("Tag, code or symbol", "وسم أو رمز")
    in_arabic = False
    _kind = "pos"

    def body(self) -> Html:
        return _terms(look_up(self.text, self.workspace.taxonomy))

    def render(self) -> Html:
        taxonomy = self.workspace.taxonomy
        known = terms(taxonomy)
        kinds = {term.kind: term.kind.replace("pos", "part of speech") for term in known}
        browse = card(
            Label("Every symbol", "كل الرموز"),
            select("kind", "", self._kind, kinds, self._set_kind),
            _terms(term for term in known if term.kind == self._kind),
            self.save_button(glossary(taxonomy), "glossary"),
        )
        return join(super().render(), browse)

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
