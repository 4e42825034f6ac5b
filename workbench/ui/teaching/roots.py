"""The lesson on roots and patterns."""

from functools import partial
from typing import Any

import pandas as pd

from workbench.errors import WorkbenchError
from workbench.inflection.tags import describe_tag
from workbench.language import Bilingual, Label, tr
from workbench.teaching.lessons import FAMILY_COLUMNS, SHOWN_FORMS, interlock, root_family, root_words
from workbench.ui.controls import link, select
from workbench.ui.html import Html, arabic, card, el, join, message, row
from workbench.ui.paradigm import coloured, explanation_view
from workbench.ui.teaching.page import Page, table, word
from workbench.ui.teaching.rules import THEORETICAL

_FORM_NAMES = {tag: describe_tag(tag) for tag in SHOWN_FORMS} | {
    "aP3ms": tr("perfect"),
    "aI3msN": tr("imperfect"),
    "bP3ms": tr("passive"),
}
_ONLY_BY_PATTERN = tr("This form is only theoretical: the pattern gives it, but the lexicon does not record it.")
_MOST_WORDS = 24


class Roots(Page):
    asks, topic = tr("Root"), "roots"
    _pattern, _form = "", "aP3ms"

    def typed(self, text: str) -> None:
        super().typed(text)
        self._pattern = ""

    def body(self) -> Html:
        family = root_family(self.text, self.workspace.lexicon)
        verbs = {str(verb.pattern): verb for verb in family.itertuples()}
        verb: Any = verbs.get(self._pattern) or next(iter(verbs.values()))
        self.shown |= {"lemma": verb.perfect, "code": verb.code}
        self.offer(family, "root-family")
        patterns = {name: _pattern_name(one) for name, one in verbs.items()}
        return join(
            row(
                select("pattern", "", verb.pattern, patterns, partial(setattr, self, "_pattern")),
                select("form", "", self._form, _FORM_NAMES, partial(setattr, self, "_form")),
            ),
            self._steps(verb),
            self._verbs(family[family.use == "in use"]),
            self._words(),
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
            note = el("div", message(_ONLY_BY_PATTERN, "warning"), cls="theoretical")
        else:
            note = row(word(verb.perfect), el("bdi", verb.gloss.partition(";")[0], cls="faint"), cls="centred")
        changes = None
        if found.explanation.form != "".join(letter.text for letter in found.stages[-1]):
            change = el("div", tr("changes to"), el("span", cls="arrow"), cls="step")
            pieces += [change, arabic(found.explanation.form, cls="word")]
            changes = explanation_view(found.explanation)
        return join(el("div", pieces, cls="steps interlock"), note, changes)

    def _verbs(self, verbs: pd.DataFrame) -> Html:
        if verbs.empty:
            return message(tr("The lexicon has no verb of this root in use."))

        def cells(verb: Any) -> list[Html]:
            forms = [getattr(verb, column) for column in FAMILY_COLUMNS.values()]
            shown = [arabic(f"*{x}", cls="faint") if x in verb.theoretical.split() else arabic(x) for x in forms]
            pattern = link(arabic(verb.arabic_pattern), partial(setattr, self, "_pattern", verb.pattern))
            return [pattern, *shown, el("bdi", verb.gloss.partition(";")[0], title=verb.gloss)]

        headings = tr("pattern"), *map(_FORM_NAMES.get, FAMILY_COLUMNS), tr("gloss")
        listed = table(headings, map(cells, verbs.itertuples()))
        return card(tr("The verbs of this root that are in use"), listed, el("p", THEORETICAL, cls="faint"))

    def _words(self) -> Html | None:
        words = root_words(self.text, self.workspace.lexicon).head(_MOST_WORDS)
        items = [
            el("div", word(text), arabic(pattern, cls="faint"), el("bdi", gloss.partition(";")[0]), cls="segment")
            for text, pattern, gloss in words.itertuples(index=False)
        ]
        title = tr("Its commonest nouns and adjectives, with their patterns")
        return card(title, el("div", items, cls="segments")) if items else None


def _pattern_name(verb: Any) -> Bilingual:
    name = Label(f"form {verb.form}  {verb.arabic_pattern}", verb.arabic_pattern)
    if verb.use == "in use":
        return name
    return tr("{name} (rare)", name=name) if verb.use == "rare" else tr("{name} (theoretical)", name=name)
