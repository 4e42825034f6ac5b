"""The lessons on roots, plurals and classes."""

from workbench.errors import WorkbenchError
from workbench.inflection.tags import Label, describe_tag
from workbench.inflection.taxonomy import NOMINAL
from workbench.study.teaching.lessons import SHOWN_FORMS, class_comparison, entries_of, interlock, root_family
from workbench.ui.controls import chips, select
from workbench.ui.html import Html, card, code, el, join, message, row
from workbench.ui.paradigm import coloured as coloured
from workbench.ui.paradigm import explanation_view, steps_view
from workbench.ui.table import static_table
from workbench.ui.teaching.page import Page, both

_FORM_NAMES = {
    "aP3ms": Label("perfect", "الماضي"),
    "aI3msN": Label("imperfect", "المضارع"),
    "bP3ms": Label("passive", "المجهول"),
}


class Roots(Page):
    asks = Label("Root", "الجذر")
    _pattern, _form = "", "aP3ms"

    def body(self) -> Html:
        taxonomy = self.workspace.taxonomy
        family = root_family(self.text, self.workspace.lexicon)
        known = family[family.in_lexicon]
        names = list(family.pattern)
        pattern = self._pattern if self._pattern in names else next(iter(known.pattern), names[0])
        patterns = {
            name: Label(f"form {form}", taxonomy.verbs.pattern_in_arabic(name))
            for name, form in zip(names, family.form, strict=True)
        }
        forms = {tag: _FORM_NAMES.get(tag) or describe_tag(tag) for tag in SHOWN_FORMS}
        title = Label("The verbs of this root in the lexicon", "أفعال هذا الجذر في المعجم")
        return join(
            row(
                select("pattern", Label("Pattern", "الوزن"), pattern, patterns, self._set_pattern),
                chips("form", Label("Form", "الصيغة"), self._form, forms, self._set_form),
            ),
            self._steps(pattern),
            card(
                title,
                static_table(known.drop(columns=["pattern", "in_lexicon"])),
                self.save_button(family, "root-family"),
            )
            if len(known)
            else message("The lexicon has no verb of this root."),
        )

    def _steps(self, pattern: str) -> Html:
        try:
            found = interlock(self.text, pattern, self.workspace.taxonomy, self._form)
        except WorkbenchError:
            return message("This pattern does not tell that form: it is learnt with each verb. Choose a derived form.")
        pieces = [coloured(found.stages[0])]
        for radical, stage in zip(found.root, found.stages[1:], strict=True):
            pieces += [el("div", coloured([radical]), el("span", cls="arrow"), cls="step"), coloured(stage)]
        return join(el("div", pieces, cls="steps interlock", dir="rtl"), explanation_view(found.explanation))

    def _set_pattern(self, pattern: str) -> None:
        self._pattern = pattern

    def _set_form(self, form: str) -> None:
        self._form = form


class Plurals(Page):
    asks = Label("Singular", "المفرد")

    def body(self) -> Html:
        nouns = self.workspace.taxonomy.nouns
        entries = [e for e in entries_of(self.text, self.workspace.lexicon, NOMINAL) if nouns.parse(e.code).plural]
        if not entries:
            return message(f"The lexicon builds no broken plural of {self.text} on a pattern. Try another noun.")
        entry, chooser = self.entry_among(entries)
        steps = nouns.steps(*entry.key)
        return join(chooser, steps and steps_view(steps), both(nouns.describe(entry.code)))


class Classes(Page):
    def body(self) -> Html:
        table = class_comparison(self.workspace.lexicon)
        old, new = table.traditional_class.nunique(), table.prim_class.nunique()
        summary = Label(
            f"These {len(table)} nouns of the paper need {old} traditional classes, and {new} in PRIM.",
            f"عدد أمثلة البحث هنا {len(table)}، وعدد أصنافها في الصرف التقليدي {old}، وفي هذا النموذج {new}.",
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
