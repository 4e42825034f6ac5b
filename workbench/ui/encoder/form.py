"""The fields of the form: the words, and what the entry says of them."""

from collections.abc import Callable, Mapping
from functools import partial

from workbench.inflection.tags import Label, labels
from workbench.inflection.taxonomy import NOMINAL, Taxonomy
from workbench.language import Bilingual, Text, tr
from workbench.lexicon.entry import Entry
from workbench.ui.controls import arabic_field, checkbox, chips, field, select
from workbench.ui.encoder.draft import Draft
from workbench.ui.encoder.readings import PAIRED
from workbench.ui.html import Html, card, el, join, row

Faults = Mapping[str, Label | str]

_UNKNOWN: dict[str, Text] = {"": "؟"}
_YES_NO = _UNKNOWN | {"yes": tr("yes"), "no": tr("no")}
_FEATURES = {
    "human": (tr("Human"), _YES_NO),
    "transitivity": (
        tr("Transitivity"),
        _UNKNOWN
        | {
            "intransitive": tr("intransitive"),
            "transitive": tr("transitive"),
            "ditransitive": tr("two objects"),
        },
    ),
    "passive": (tr("Passive"), _YES_NO | {"impersonal": tr("impersonal")}),
    "imperative": (tr("Imperative"), _YES_NO),
}
_MAIN = ("N", "A", "V", "NPr")


def words(draft: Draft, hints: Html, on_enter: Callable[[str], object]) -> Html:
    """Part of speech, lemma, plurals or imperfect, and what can be proposed from them."""
    verb, paired, lemma = draft.pos == "V", draft.pos in PAIRED, draft.fields.lemma
    first = tr("Perfect") if verb else tr("Singular") if paired else tr("Lemma")
    second = tr("Imperfect") if verb else tr("Plurals")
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
    main = {pos: names[pos] for pos in _MAIN} | {other: tr("other")}
    kind = chips("pos", "", draft.pos, main, draft.set_pos)
    return row(kind, select("word-kind", "", draft.pos, others, draft.set_pos) if draft.pos in others else None)


def _agreement(draft: Draft) -> Html:
    if draft.pos not in NOMINAL:
        return Html()
    genders = labels("gender") | ({} if draft.pos == "NPr" else {"g": tr("both")})
    gender = parsed.gender if (parsed := draft.noun_code()) else draft.typed.gender
    choices = {
        chips("gender", tr("Gender"), gender, genders, draft.set_gender): bool(draft.typed.gender),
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
    draft: Draft, name: str, label: Bilingual, faults: Faults, on_enter: Callable[[], object], hint: str = ""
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
        not loan and _text(draft, "root", tr("Root"), faults, on_enter, proposed),
        checkbox("loan", tr("loan"), loan, draft.set_loan),
    ]
    gloss = _text(draft, "gloss", tr("Gloss"), faults, on_enter)
    return row(gloss, root if draft.pos in (*NOMINAL, "V") else None, cls="meaning inline")


def further(draft: Draft, taxonomy: Taxonomy, faults: Faults, on_enter: Callable[[], object]) -> Html:
    """What few entries need: a verb's passive and imperative, the pronoun class and the note."""
    classes = {
        name: Label(f"{name}: {row.label.english}", row.label.arabic)
        for name, row in taxonomy.pronouns.classes(draft.pos).items()
    }
    label, chosen = tr("Attached pronouns"), draft.fields.pronouns
    pronouns = select("pronouns", label, chosen, _UNKNOWN | classes, partial(draft.set, "pronouns"))
    of_verbs = row(_feature(draft, name) for name in ("passive", "imperative")) if draft.pos == "V" else None
    note = _text(draft, "note", tr("Note"), faults, on_enter)
    return card("", of_verbs, row(note, pronouns if classes else None), cls="further")
