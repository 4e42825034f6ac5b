"""The lessons on roots, plurals and classes."""

from functools import partial
from typing import Any

import pandas as pd

from workbench.errors import WorkbenchError
from workbench.inflection.tags import Label, describe_tag
from workbench.inflection.taxonomy import NOMINAL
from workbench.language import Bilingual, tr
from workbench.lexicon.entry import Entry
from workbench.teaching.lessons import (
    FAMILY_COLUMNS,
    SHOWN_FORMS,
    class_comparison,
    entries_of,
    interlock,
    plural_in_words,
    root_family,
    root_words,
)
from workbench.ui.controls import link, select
from workbench.ui.encoder.entries import badges
from workbench.ui.html import Html, arabic, card, code, el, join, message, row
from workbench.ui.paradigm import coloured, explanation_view, steps_view
from workbench.ui.table import static_table
from workbench.ui.teaching.page import Page, both

_FORM_NAMES = {tag: describe_tag(tag) for tag in SHOWN_FORMS} | {
    "aP3ms": tr("perfect"),
    "aI3msN": tr("imperfect"),
    "bP3ms": tr("passive"),
}
_USES: dict[str, Bilingual] = {
    "in use": Label("", ""),
    "rare": tr(" (rare)"),
    "theoretical": tr(" (theoretical)"),
}
_THEORETICAL = tr("This form is only theoretical: the pattern gives it, but the lexicon does not record it.")
_STARRED = tr("* is a theoretical form, which the lexicon does not record.")
_MOST_WORDS = 24


class Roots(Page):
    asks = tr("Root")
    _pattern, _form = "", "aP3ms"

    def typed(self, text: str) -> None:
        super().typed(text)
        self._pattern = ""

    def body(self) -> Html:
        family = root_family(self.text, self.workspace.lexicon)
        verbs = {str(verb.pattern): verb for verb in family.itertuples()}
        verb: Any = verbs.get(self._pattern) or next(iter(verbs.values()))
        self.shown |= {"lemma": verb.perfect, "code": verb.code}
        patterns = {
            name: Label(
                f"form {one.form}{_USES[str(one.use)].english}", f"{one.arabic_pattern}{_USES[str(one.use)].arabic}"
            )
            for name, one in verbs.items()
        }
        return join(
            row(
                select("pattern", "", verb.pattern, patterns, self._set_pattern),
                select("form", "", self._form, _FORM_NAMES, self._set_form),
            ),
            self._steps(verb),
            self._verbs(family[family.use == "in use"]),
            self._words(),
            self.save_button(family, "root-family"),
        )

    def _steps(self, verb: Any) -> Html:
        try:
            found = interlock(self.text, verb.pattern, self.workspace.taxonomy, self._form)
        except WorkbenchError:
            said = tr("No rule gives this form in this pattern.")
            known = self._form == "VN" and verb.verbal_noun
            return message(said, "note", known and join(tr("The lexicon has"), arabic(known)))
        pieces = [coloured(found.stages[0])]
        for radical, stage in zip(found.root, found.stages[1:], strict=True):
            pieces += [el("div", coloured([radical]), el("span", cls="arrow"), cls="step"), coloured(stage)]
        if not verb.in_lexicon or found.explanation.form in verb.theoretical.split():
            note = el("div", message(_THEORETICAL), cls="theoretical")
        else:
            note = row(arabic(verb.perfect), el("bdi", verb.gloss), _flags(verb), cls="centred")
        if found.explanation.form != "".join(letter.text for letter in found.stages[-1]):
            change = el("div", tr("changes to"), el("span", cls="arrow"), cls="step")
            pieces += [change, arabic(found.explanation.form, cls="word")]
        return join(el("div", pieces, cls="steps interlock", dir="rtl"), note, explanation_view(found.explanation))

    def _verbs(self, verbs: pd.DataFrame) -> Html:
        if verbs.empty:
            return message(tr("The lexicon has no verb of this root in use."))

        def cells(verb: Any) -> list[Html]:
            forms = [getattr(verb, column) for column in FAMILY_COLUMNS.values()]
            shown = [arabic(f"*{x}", cls="faint") if x in verb.theoretical.split() else arabic(x) for x in forms]
            pattern = link(arabic(verb.arabic_pattern), partial(self._set_pattern, verb.pattern))
            return [pattern, *shown, join(el("bdi", verb.gloss), " ", not verb.checked and _flags(verb))]

        heads = tr("pattern"), *map(_FORM_NAMES.get, FAMILY_COLUMNS), tr("gloss")
        rows = (el("tr", (el("td", cell) for cell in cells(verb))) for verb in verbs.itertuples())
        table = el("table", el("thead", el("tr", (el("th", head) for head in heads))), el("tbody", rows))
        title = tr("The verbs of this root that are in use")
        return card(title, el("div", table, cls="scroll", dir="rtl"), el("p", _STARRED, cls="faint"))

    def _words(self) -> Html | None:
        words = root_words(self.text, self.workspace.lexicon).head(_MOST_WORDS)
        items = [
            el("div", arabic(word), arabic(pattern, cls="faint"), el("bdi", gloss[:24]), cls="segment", title=gloss)
            for word, pattern, gloss in words.itertuples(index=False)
        ]
        title = tr("Its commonest nouns and adjectives, with their patterns")
        return card(title, el("div", items, cls="segments", dir="rtl")) if items else None

    def _set_pattern(self, pattern: str) -> None:
        self._pattern = pattern

    def _set_form(self, form: str) -> None:
        self._form = form


def _flags(verb: Any) -> Html:
    return badges(Entry(verb.perfect, verb.code, status="obsolete" * (verb.use == "rare"), checked=verb.checked))


class Plurals(Page):
    asks = tr("Singular")

    def body(self) -> Html:
        taxonomy = self.workspace.taxonomy
        nouns = taxonomy.nouns
        found = entries_of(self.text, self.workspace.lexicon, NOMINAL)
        entries = [entry for entry in found if nouns.parse(entry.code).plural and entry.paradigm(taxonomy).cell("qiN")]
        if not entries:
            return message(
                tr(
                    "The lexicon builds no broken plural of {lemma} on a pattern. Try another noun.",
                    lemma=found[0].lemma,
                )
            )

        def name(entry: Entry) -> str:
            return f"{entry.lemma} ج {nouns.plural_of(*entry.key, entry.stems)}"

        entry, chooser = self.entry_among(entries, name)
        steps = nouns.steps(*entry.key)
        described = card(code(entry.code), both(nouns.describe(entry.code)))
        return join(chooser, steps and steps_view(steps), both(plural_in_words(entry, taxonomy)), described)


class Classes(Page):
    def body(self) -> Html:
        table = class_comparison(self.workspace.lexicon)
        if table.empty:
            return message(tr("The lexicon has none of the paper's examples."))
        old, new = table.traditional_class.nunique(), table.prim_class.nunique()
        summary = tr(
            "These {count} nouns of the paper need {old} traditional classes, and {new} in PRIM.",
            count=len(table),
            old=old,
            new=new,
        )
        cards = [
            card(
                join(code(str(name)), f" replaces {members.traditional_class.nunique()}"),
                static_table(members[["traditional_class", "singular", "plural", "gloss"]]),
            )
            for name, members in table.groupby("prim_class", sort=False)
        ]
        note = el("div", both(summary), cls="message ok")
        return join(note, el("div", cards, cls="columns"), self.save_button(table, "traditional-and-prim-classes"))
