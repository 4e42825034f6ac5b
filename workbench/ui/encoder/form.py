"""The fields of the form: the words, and what the entry says of them."""

from collections.abc import Callable, Mapping
from functools import partial

from workbench.inflection.tags import Label, labels
from workbench.inflection.taxonomy import NOMINAL, Taxonomy
from workbench.lexicon.entry import Entry
from workbench.ui.controls import arabic_field, checkbox, chips, field, select
from workbench.ui.encoder.draft import Draft
from workbench.ui.encoder.readings import PAIRED
from workbench.ui.html import Html, card, el, join, row

Faults = Mapping[str, Label | str]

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


def words(draft: Draft, hints: Html, on_enter: Callable[[str], object]) -> Html:
    """Part of speech, lemma, plurals or imperfect, and what can be proposed from them."""
    verb, paired, lemma = draft.pos == "V", draft.pos in PAIRED, draft.fields.lemma
    first = Label("Perfect", "الماضي") if verb else Label("Singular", "المفرد") if paired else Label("Lemma", "الكلمة")
    second = Label("Imperfect", "المضارع") if verb else Label("Plurals", "الجمع، أو الجموع")
    examples = {"V": ("قال", "يقول"), "N": ("بيت", "بيوت، أبيات")}.get("" if lemma else draft.pos, ("", ""))
    readings = draft.readings
    fields = [
        arabic_field(
            "lemma",
            first,
            lemma,
            draft.type_lemma,
            partial(on_enter, "lemma"),
            hint=examples[0],
            error=readings.lemma_fault,
            first=True,
        ),
        paired
        and arabic_field(
            "other",
            second,
            draft.shown_other(),
            draft.type_other,
            partial(on_enter, "other"),
            hint=examples[1],
            error=readings.other_fault,
        ),
    ]
    features = row(_feature(draft, "transitivity")) if verb else _agreement(draft)
    return join(_kinds(draft), row(fields, cls="words"), el("div", hints, cls="hint-line"), features)


def _kinds(draft: Draft) -> Html:
    names = labels("pos")
    others = {pos: label for pos, label in names.items() if pos not in _MAIN}
    other = draft.pos if draft.pos in others else next(iter(others))
    main = {pos: names[pos] for pos in _MAIN} | {other: Label("other", "أخرى")}
    kind = chips("pos", "", draft.pos, main, draft.set_pos)
    return row(kind, select("word-kind", "", draft.pos, others, draft.set_pos) if draft.pos in others else None)


def _agreement(draft: Draft) -> Html:
    if draft.pos not in NOMINAL:
        return Html()
    genders = labels("gender") | ({} if draft.pos == "NPr" else {"g": Label("both", "كلاهما")})
    gender = parsed.gender if (parsed := draft.noun_code()) else draft.typed.gender
    choices = {
        chips("gender", Label("Gender", "الجنس"), gender, genders, draft.set_gender): bool(draft.typed.gender),
        _feature(draft, "human"): "human" in draft.typed.settled,
    }
    guess = "تخمين حتى تختار · a guess until you choose"
    return row(
        (
            el("div", one, cls="stated" if sure else "supposed", title=None if sure else guess)
            for one, sure in choices.items()
        ),
        cls="agreement",
    )


def _feature(draft: Draft, name: str) -> Html:
    label, values = _FEATURES[name]
    return chips(
        name,
        label,
        getattr(draft.fields, name),
        values,
        draft.set_human if name == "human" else partial(draft.set, name),
    )


def _text(
    draft: Draft, name: str, label: Label, faults: Faults, on_enter: Callable[[], object], hint: str = ""
) -> Html:
    value, error = getattr(draft.fields, name), faults.get(name, "")
    return field(
        name, label, value, partial(draft.set, name), on_enter, rows=2 * ("\n" in value), error=error, hint=hint
    )


def meaning(draft: Draft, entry: Entry | None, faults: Faults, on_enter: Callable[[], object]) -> Html:
    """The gloss, and the dictionary's root: a proposal stands in its field until another is typed."""
    loan = draft.fields.loan == "yes"
    proposed = " ".join(entry.root) or "؟" if entry else ""
    root = [
        not loan and _text(draft, "root", Label("Root", "الجذر"), faults, on_enter, proposed),
        checkbox("loan", Label("loan", "دخيل"), loan, draft.set_loan),
    ]
    gloss = _text(draft, "gloss", Label("Gloss", "المعنى"), faults, on_enter)
    return row(gloss, root if draft.pos in (*NOMINAL, "V") else None, cls="meaning inline")


def further(draft: Draft, taxonomy: Taxonomy, faults: Faults, on_enter: Callable[[], object]) -> Html:
    """What few entries need: a verb's passive and imperative, the pronoun class and the note."""
    classes = {
        name: Label(f"{name}: {row.label.english}", row.label.arabic)
        for name, row in taxonomy.pronouns.classes(draft.pos).items()
    }
    label, chosen = Label("Attached pronouns", "الضمائر المتصلة"), draft.fields.pronouns
    pronouns = select("pronouns", label, chosen, _UNKNOWN | classes, partial(draft.set, "pronouns"))
    of_verbs = row(_feature(draft, name) for name in ("passive", "imperative")) if draft.pos == "V" else None
    note = _text(draft, "note", Label("Note", "ملاحظة"), faults, on_enter)
    return card("", of_verbs, row(note, pronouns if classes else None), cls="further")
