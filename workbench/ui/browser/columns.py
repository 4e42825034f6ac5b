"""The columns of the table: their names, their values in words, and how a cell shows."""

import math
from collections.abc import Mapping
from functools import cache
from typing import Any, NamedTuple

from workbench.inflection.tags import Label, labels
from workbench.ui.html import Html, arabic, code, el, join

#: Kinds of column.
ARABIC, TEXT, CODE, NUMBER, CHOICE = "arabic", "text", "code", "number", "choice"
USUAL = (
    *("lemma", "plural", "imperfect", "gloss", "pos", "root", "pattern"),
    *("gender", "human", "status", "checked", "frequency", "code"),
)
BLANK = Label("blank", "فارغ")

_YES_NO = {"yes": Label("yes", "نعم"), "no": Label("no", "لا")}


class Column(NamedTuple):
    label: Label | str
    kind: str = TEXT
    #: The values of a choice.
    values: Mapping[str, Label] = {}
    editable: bool = True
    #: Whether a filter must match the whole cell.
    whole: bool = False


@cache
def known_columns() -> dict[str, Column]:
    """Those of ``to_frame()``, but the user's own."""
    genders = labels("gender") | {"g": Label("both", "كلاهما")}
    objects = {
        "intransitive": Label("intransitive", "لازم"),
        "transitive": Label("transitive", "متعدٍّ"),
        "ditransitive": Label("two objects", "متعدٍّ لمفعولين"),
    }
    relations = {
        "verbal-noun": Label("verbal noun", "مصدر"),
        "active-participle": Label("active participle", "اسم فاعل"),
        "passive-participle": Label("passive participle", "اسم مفعول"),
        "participle": Label("participle", "اسم فاعل أو مفعول"),
        "nisba": Label("nisba", "نسبة"),
        "abstract-noun": Label("abstract noun", "مصدر صناعي"),
    }
    statuses = {"obsolete": Label("rare", "نادر"), "unattested": Label("unattested", "لم يرد")}
    readers = {"model": Label("model", "نموذج"), "user": Label("user", "المستخدم")}
    impersonal = {"impersonal": Label("impersonal", "للغائب فقط")}
    return {
        "lemma": Column(Label("Lemma", "الكلمة"), ARABIC),
        "plural": Column(Label("Plural", "الجمع"), ARABIC),
        "imperfect": Column(Label("Imperfect", "المضارع"), ARABIC),
        "gloss": Column(Label("Gloss", "المعنى")),
        "pos": Column(Label("Part", "النوع"), CHOICE, labels("pos")),
        "root": Column(Label("Root", "الجذر"), ARABIC, whole=True),
        "pattern": Column(Label("Pattern", "الوزن"), ARABIC, editable=False, whole=True),
        "code": Column(Label("Class", "الصنف"), CODE),
        "gender": Column(Label("Gender", "الجنس"), CHOICE, genders),
        "human": Column(Label("Human", "عاقل"), CHOICE, _YES_NO),
        "status": Column(Label("Status", "الحال"), CHOICE, statuses),
        "checked": Column(Label("Checked", "دقّقه"), CHOICE, readers),
        "frequency": Column(Label("Frequency", "التكرار"), NUMBER),
        "provenance": Column(Label("Source", "المورد"), CODE),
        "note": Column(Label("Note", "ملاحظة")),
        "own": Column(Label("Mine", "في ملفاتي"), CHOICE, _YES_NO, editable=False),
        "base": Column(Label("Base", "مشتقّ من"), ARABIC),
        "relation": Column(Label("Relation", "الاشتقاق"), CHOICE, relations),
        "loan": Column(Label("Loan", "دخيل"), CHOICE, _YES_NO),
        "broken": Column(Label("Broken plural", "جمع تكسير"), CHOICE, _YES_NO, editable=False),
        "singular_pattern": Column(Label("Singular mould", "قالب المفرد"), CODE, editable=False, whole=True),
        "plural_pattern": Column(Label("Plural mould", "قالب الجمع"), CODE, whole=True),
        "root_code": Column(Label("Root code", "رمز الجذر"), CODE, editable=False, whole=True),
        "root_length": Column(Label("Root length", "حروف الجذر"), NUMBER, editable=False),
        "ending": Column(Label("Ending", "اللاحقة"), CODE, editable=False, whole=True),
        "options": Column(Label("Options", "الخصائص"), CODE, editable=False),
        "diptote": Column(Label("Marked diptote", "موسوم بمنع الصرف"), CHOICE, _YES_NO),
        "stems": Column(Label("Listed stems", "صيغ مسموعة")),
        "plural_frequency": Column(Label("Plural's frequency", "تكرار الجمع"), NUMBER),
        "verb_class": Column(Label("Verb class", "باب الفعل"), CODE, whole=True),
        "verb_form": Column(Label("Verb form", "رقم الوزن"), CODE, editable=False, whole=True),
        "transitivity": Column(Label("Transitivity", "التعدية"), CHOICE, objects),
        "passive": Column(Label("Passive", "المجهول"), CHOICE, _YES_NO | impersonal),
        "imperative": Column(Label("Imperative", "الأمر"), CHOICE, _YES_NO),
        "passive_share": Column(Label("Passive share", "نسبة المجهول"), NUMBER),
        "pronouns": Column(Label("Pronoun class", "صنف الضمائر"), CODE, whole=True),
    }


def column(name: str) -> Column:
    """Any other name is a column of the user's."""
    return known_columns().get(name) or Column(name)


def as_text(value: Any) -> str:
    """A value of the frame, as it is typed."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return "" if math.isnan(value) else f"{value:.12g}"
    return "" if value is None else str(value)


def choices(name: str) -> dict[str, Label | str]:
    """What a column of choices can be set to."""
    return {**({} if name in ("pos", "gender", "diptote") else {"": BLANK}), **column(name).values}


def shown(name: str, text: str) -> Html:
    """The content of a cell."""
    about = column(name)
    if not text:
        return Html()
    if about.kind == CHOICE and (label := about.values.get(text)):
        brief = text if name in ("pos", "gender") else label.english
        return join(Label(brief, label.arabic))
    if about.kind == NUMBER:
        number = float(text)
        return el("bdi", f"{number:,.0f}" if number >= 100 else f"{number:.3g}")
    if name == "root":
        return arabic(" ".join(text))
    return arabic(text) if about.kind == ARABIC else code(text) if about.kind == CODE else el("bdi", text)
