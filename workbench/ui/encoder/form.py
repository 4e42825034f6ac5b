"""The fields of the form: the words, what the entry says of them, and its options."""

from collections.abc import Callable, Collection, Mapping
from functools import partial
from typing import NamedTuple

from workbench.inflection.codes import NOMINAL
from workbench.inflection.nouns.declension import STEM_ROLES
from workbench.inflection.tags import labels
from workbench.inflection.terms.code import FEMININE_NAME, MASCULINE_NAME, NOUN, PHRASES, TERM, parse_term_code
from workbench.language import Bilingual, Label, Text, tr
from workbench.lexicon.entry import Entry
from workbench.ui.controls import arabic_field, checkbox, chips, field, select
from workbench.ui.encoder.draft import Draft
from workbench.ui.encoder.readings import PAIRED
from workbench.ui.html import Html, el, join, message, row

_UNKNOWN: dict[str, Text] = {"": tr("unknown")}
_YES_NO: dict[str, Text] = {"yes": tr("yes"), "no": tr("no")}
_FEATURES: dict[str, tuple[Text, dict[str, Text]]] = {
    "transitivity": (
        tr("Object"),
        {"intransitive": tr("intransitive"), "transitive": tr("transitive"), "ditransitive": tr("two objects")},
    ),
    "passive": (tr("Passive"), {**_YES_NO, "impersonal": tr("impersonal")}),
    "imperative": (tr("Imperative"), _YES_NO),
}
_MAIN: dict[str, Text] = {"N": labels("pos")["N"], "A": labels("pos")["A"], "V": labels("pos")["V"], "NPr": tr("name")}
_TERM_KINDS: dict[str, Text] = {
    NOUN: tr("a noun of several words"),
    MASCULINE_NAME: tr("a masculine name"),
    FEMININE_NAME: tr("a feminine name"),
    **{pos: tr("a fixed phrase: {pos}", pos=labels("pos")[pos]) for pos in PHRASES},
}
_ROLES = {
    "plural": tr("Plural that no class gives"),
    "feminine": tr("Irregular feminine"),
    "sound": tr("Irregular sound plural"),
    "variant": tr("Another spelling"),
    "pro": tr("Before a pronoun"),
}
_ONLY_OF_NAMES = ("al", "def")
_OF_NAMES = ("dip", "inv", *_ONLY_OF_NAMES)
_FIRST_OPTIONS = ("uwn", "aAt")


class EntryForm(NamedTuple):
    """``entry`` is what the draft makes, if that is valid. ``on_enter`` gets the name of a field."""

    draft: Draft
    entry: Entry | None
    faults: Mapping[str, Text]
    on_enter: Callable[[str], object]

    def words(self) -> Html:
        """The part of speech, the lemma, and its plurals or imperfect."""
        draft, readings = self.draft, self.draft.readings
        first, second, examples = tr("Lemma"), tr("Plurals, or feminine"), ("", "")
        if draft.pos == "V":
            first, second, examples = tr("Perfect"), tr("Imperfect"), ("قال", "يقول")
        elif draft.pos == TERM:
            first, second = tr("Term"), tr("Its plural, if it has one")
        elif draft.pos in PAIRED:
            first, examples = tr("Singular"), ("بيت", "بيوت، أبيات")
        lemma = draft.fields.lemma
        enter = partial(self.on_enter, "lemma")
        fields = arabic_field(
            "lemma", first, lemma, draft.type_lemma, enter, hint=examples[0], error=readings.lemma_fault, first=True
        )
        if draft.has_second_field:
            enter, hint = partial(self.on_enter, "other"), "" if lemma else examples[1]
            fields += arabic_field(
                "other", second, draft.shown_other(), draft.type_other, enter, hint=hint, error=readings.other_fault
            )
        return join(self._kinds(), el("div", fields, cls="words"))

    def facts(self) -> Html:
        """Gender and humanness or transitivity, the gloss, and the root, which is proposed until one is typed."""
        draft, entry = self.draft, self.entry
        features = [self._feature("transitivity")] if draft.pos == "V" else self._agreement()
        loan = draft.fields.loan == "yes"
        root = self.text("root", tr("Root"), hint=" ".join(entry.root) if entry else "")
        doubtful = entry and entry.is_guessed("root")
        rooted = row(
            None if loan else el("div", root, cls="proposed" if doubtful else ""),
            checkbox("loan", tr("a loan, with no root"), loan, draft.set_loan),
            cls="root",
        )
        gloss = self.text("gloss", tr("Gloss"), hint=tr("senses, separated by ;"))
        return el("div", features, gloss, rooted if draft.pos in (*PAIRED, TERM) else None, cls="facts")

    def options(self) -> Html:
        """What few entries need: options of the declension, irregular stems, and what a verb lacks."""
        draft, taxonomy = self.draft, self.draft.taxonomy
        classes = {
            name: Label(f"{name}: {row.label.english}", row.label.arabic)
            for name, row in taxonomy.pronouns.classes(draft.pos).items()
        }
        set_pronouns = partial(draft.set, "pronouns")
        pronouns = select("pronouns", tr("Attached pronouns"), draft.fields.pronouns, _UNKNOWN | classes, set_pronouns)
        if draft.pos == TERM:
            own = message(tr("Each word of a term declines as its own entry does."))
        elif draft.pos == "V":
            own = join(self._feature("passive"), self._feature("imperative"))
        elif draft.pos in NOMINAL:
            own = self._declension() if draft.lemma else Html()
        else:
            own = join(self._switches(taxonomy.words.options, taxonomy.words.options), self._stems(("variant", "pro")))
        return join(own, pronouns if classes else None)

    def text(self, name: str, label: Text, *, hint: Text = "", marks: bool = False) -> Html:
        """A field of the entry. Enter in it commits."""
        value, error = getattr(self.draft.fields, name), self.faults.get(name, "")
        on_input, on_enter = partial(self.draft.set, name), partial(self.on_enter, "gloss")
        rows = 2 if "\n" in value else 0
        return field(name, label, value, on_input, on_enter, rows=rows, error=error, hint=hint, marks=marks)

    def _kinds(self) -> Html:
        draft = self.draft
        if draft.pos == TERM:
            kind = parse_term_code(self.entry.code).kind if self.entry else draft.state.term_kind or NOUN
            return select("term-kind", "", kind, _TERM_KINDS, draft.set_term_kind)
        others = {pos: label for pos, label in labels("pos").items() if pos not in (*_MAIN, TERM)}
        other = draft.pos if draft.pos in others else next(iter(others))
        offered: dict[str, Text] = {**_MAIN, other: tr("other")}
        kinds = chips("pos", "", draft.pos, offered, draft.set_pos)
        return join(kinds, select("word-kind", "", draft.pos, others, draft.set_pos) if draft.pos in others else None)

    def _agreement(self) -> list[Html]:
        draft, entry = self.draft, self.entry
        if draft.pos not in NOMINAL:
            return []
        genders = labels("gender") | ({} if draft.pos == "NPr" else {"g": tr("both")})
        gender = parsed.gender if (parsed := draft.noun_code()) else draft.state.gender
        guessed = entry.guessed.split() if entry else []
        human = _YES_NO | _UNKNOWN
        return [
            chips("gender", tr("Gender"), gender, genders, draft.set_gender, guess="gender" in guessed),
            chips("human", tr("Human"), draft.fields.human, human, draft.set_human, guess="human" in guessed),
        ]

    def _feature(self, name: str) -> Html:
        label, values = _FEATURES[name]
        return chips(
            name, label, getattr(self.draft.fields, name), values | {"": tr("?")}, partial(self.draft.set, name)
        )

    def _declension(self) -> Html:
        draft = self.draft
        table = {name: option.label for name, option in draft.taxonomy.nouns.tables.options.items()}
        if draft.pos == "NPr":
            names = [name for name in table if name in _OF_NAMES or name in draft.options()]
            return join(self._switches(table, names), self._stems(("variant",)))
        rarer = [name for name in table if name not in (*_FIRST_OPTIONS, *_ONLY_OF_NAMES)]
        return join(self._switches(table, [*_FIRST_OPTIONS, *rarer]), self._stems(STEM_ROLES))

    def _switches(self, table: Mapping[str, Bilingual], names: Collection[str]) -> Html:
        on = self.draft.options()
        boxes = (checkbox(f"option-{x}", table[x], x in on, partial(self.draft.switch, x)) for x in names)
        return el("div", boxes, cls="switches")

    def _stems(self, roles: Collection[str]) -> Html:
        draft = self.draft
        return join(arabic_field(f"stem-{x}", _ROLES[x], draft.stem(x), partial(draft.type_stem, x)) for x in roles)
