"""The parts of the form before and after the class: the words, and what the entry says of them."""

from contextlib import suppress
from functools import partial

from workbench.errors import WorkbenchError
from workbench.inflection.tags import Label, labels
from workbench.inflection.taxonomy import NOMINAL, Taxonomy
from workbench.ui.controls import arabic_field, button, chips, field, select
from workbench.ui.encoder.draft import Draft
from workbench.ui.encoder.hints import Hints, hint_row
from workbench.ui.encoder.words import PAIRED
from workbench.ui.html import Html, arabic, card, code, el, join, message, row

_UNKNOWN: dict[str, Label | str] = {"": "؟"}
_YES_NO = _UNKNOWN | {"yes": Label("yes", "نعم"), "no": Label("no", "لا")}
_FEATURES = {
    "human": (Label("Human", "عاقل"), _YES_NO),
    "transitivity": (
        Label("Transitivity", "التعدية"),
        _UNKNOWN
        | {
            "intransitive": Label("intransitive", "لازم"),
            "transitive": Label("transitive", "متعدٍّ"),
            "ditransitive": Label("two objects", "متعدٍّ لمفعولين"),
        },
    ),
    "passive": (Label("Passive", "المجهول"), _YES_NO | {"impersonal": Label("impersonal", "للغائب فقط")}),
    "imperative": (Label("Imperative", "الأمر"), _YES_NO),
}
_MAIN = ("N", "A", "V", "NPr")
_MOST_ALTERNATIVES = 12


def word_card(draft: Draft, hints: Hints, on_enter: dict[str, partial[None]]) -> Html:
    """Part of speech, lemma, plural or imperfect, and what can be proposed from them."""
    verb, lemma = draft.pos == "V", draft.fields.lemma
    fault, proposals = draft.lemma_fault() if lemma.strip() else "", Html()
    if fault and draft.pos in ("N", "A"):
        try:
            proposals = hints.vocalizations(draft)
        except WorkbenchError as error:
            fault = str(error)
    elif lemma.strip() and draft.pos in ("N", "A") and not draft.other.strip():
        with suppress(WorkbenchError):  # a word that is half typed may be too short to reason from
            proposals = hints.classes(draft)
    first = (
        Label("Perfect", "الماضي")
        if verb
        else Label("Singular", "المفرد")
        if draft.pos in PAIRED
        else Label("Lemma", "الكلمة")
    )
    fields = [
        arabic_field(
            "lemma",
            first,
            lemma,
            draft.type_lemma,
            on_enter["lemma"],
            hint="قَالَ" if verb else "مَدْرَسَة" if draft.pos == "N" else "",
            error="" if proposals else fault,
            first=True,
        )
    ]
    findings = Html()
    if draft.pos in PAIRED:
        findings, other_fault = _findings(draft) if lemma.strip() and not fault else (Html(), "")
        second = Label("Imperfect", "المضارع") if verb else Label("Plural, or choose below", "الجمع")
        hint = "" if lemma else "يَقُولُ" if verb else "مَدَارِس" if draft.pos == "N" else ""
        fields.append(
            arabic_field(
                "other", second, draft.other, draft.type_other, on_enter["other"], hint=hint, error=other_fault
            )
        )
    return card("", _kinds(draft), row(fields), proposals, findings, _agreement(draft), cls="word")


def _kinds(draft: Draft) -> Html:
    names = labels("pos")
    others = {pos: label for pos, label in names.items() if pos not in _MAIN}
    other = draft.pos if draft.pos in others else next(iter(others))
    main = {pos: names[pos] for pos in _MAIN} | {other: Label("other", "أخرى")}
    kind = chips("pos", "", draft.pos, main, draft.set_pos)
    return row(kind, select("word-kind", "", draft.pos, others, draft.set_pos) if draft.pos in others else None)


def _findings(draft: Draft) -> tuple[Html, str]:
    """The classes that give the typed form, where there is a choice; and what is wrong with that form."""
    try:
        found = draft.found()
    except WorkbenchError as error:
        return Html(), str(error)
    if draft.other.strip() and not found:
        if draft.pos == "V":
            return message(Label("No class gives this imperfect yet.", "لا صنف يعطي هذا المضارع."), "note"), ""
        listed = button(Label("List it in the entry", "أثبته جمعًا من غير لفظه"), draft.list_plural)
        return message(Label("No class gives this plural.", "لا صنف يعطي هذا الجمع."), "note", listed), ""
    if len(found) < 2:
        return Html(), ""
    buttons = [
        el("button", arabic(gives), " ", code(name), type="button", on_click=partial(draft.choose, name))
        for name, gives in found[:_MOST_ALTERNATIVES]
    ]
    label = Label("Codes that give it", "رموز تعطيه") if draft.fields.code else Label("Which one?", "أيّها المقصود؟")
    return hint_row("findings", label, buttons), ""


def _agreement(draft: Draft) -> Html:
    if draft.pos not in NOMINAL:
        return Html()
    genders = labels("gender") | ({} if draft.pos == "NPr" else {"g": Label("both", "كلاهما")})
    gender = parsed.gender if (parsed := draft.noun_code()) else draft.gender
    return row(chips("gender", Label("Gender", "الجنس"), gender, genders, draft.set_gender), _feature(draft, "human"))


def _feature(draft: Draft, name: str) -> Html:
    label, values = _FEATURES[name]
    return chips(name, label, getattr(draft.fields, name), values, partial(draft.set, name))


def features(draft: Draft, taxonomy: Taxonomy, faults: dict[str, str]) -> Html:
    """A verb's features, the pronoun class, the gloss and the note."""

    def text(name: str, label: Label) -> Html:
        value = getattr(draft.fields, name)
        return field(name, label, value, partial(draft.set, name), rows=2 * ("\n" in value), error=faults.get(name, ""))

    classes = {
        name: Label(f"{name}: {row.label.english}", row.label.arabic)
        for name, row in taxonomy.pronouns.classes(draft.pos).items()
    }
    label, chosen = Label("Attached pronouns", "الضمائر المتصلة"), draft.fields.pronouns
    pronouns = select("pronouns", label, chosen, _UNKNOWN | classes, partial(draft.set, "pronouns"))
    of_verbs = row(_feature(draft, name) for name in ("transitivity", "passive", "imperative"))
    texts = text("gloss", Label("Gloss", "المعنى")), text("note", Label("Note", "ملاحظة"))
    return join(of_verbs if draft.pos == "V" else None, row(texts, pronouns if classes else None, cls="meaning"))
