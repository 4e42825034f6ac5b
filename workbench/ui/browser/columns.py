"""The columns of the table: their names, their values in words, and how a cell shows."""

import math
from collections.abc import Mapping
from functools import cache
from typing import Any, NamedTuple

from workbench.inflection.tags import labels
from workbench.language import Bilingual, Text, tr
from workbench.ui.html import Html, arabic, code, el, join

#: Kinds of column.
ARABIC, TEXT, CODE, NUMBER, CHOICE = "arabic", "text", "code", "number", "choice"
USUAL = (
    *("lemma", "plural", "imperfect", "gloss", "pos", "root", "pattern"),
    *("gender", "human", "status", "checked", "frequency", "code"),
)
BLANK = tr("blank")

_YES_NO = {"yes": tr("yes"), "no": tr("no")}


class Column(NamedTuple):
    label: Text
    kind: str = TEXT
    #: The values of a choice.
    values: Mapping[str, Bilingual] = {}
    editable: bool = True
    #: Whether a filter must match the whole cell.
    whole: bool = False


@cache
def known_columns() -> dict[str, Column]:
    """Those of ``to_frame()``, but the user's own."""
    genders = labels("gender") | {"g": tr("both")}
    objects = {
        "intransitive": tr("intransitive"),
        "transitive": tr("transitive"),
        "ditransitive": tr("two objects"),
    }
    relations = {
        "verbal-noun": tr("verbal noun"),
        "active-participle": tr("active participle"),
        "passive-participle": tr("passive participle"),
        "participle": tr("participle"),
        "nisba": tr("nisba"),
        "abstract-noun": tr("abstract noun"),
    }
    statuses = {"obsolete": tr("rare"), "unattested": tr("unattested")}
    readers = {"model": tr("model"), "user": tr("user")}
    impersonal = {"impersonal": tr("impersonal")}
    return {
        "lemma": Column(tr("Lemma"), ARABIC),
        "plural": Column(tr("Plural"), ARABIC),
        "imperfect": Column(tr("Imperfect"), ARABIC),
        "gloss": Column(tr("Gloss")),
        "pos": Column(tr("Part"), CHOICE, labels("pos")),
        "root": Column(tr("Root"), ARABIC, whole=True),
        "pattern": Column(tr("Pattern"), ARABIC, editable=False, whole=True),
        "code": Column(tr("Class"), CODE),
        "gender": Column(tr("Gender"), CHOICE, genders),
        "human": Column(tr("Human"), CHOICE, _YES_NO),
        "status": Column(tr("Status"), CHOICE, statuses),
        "checked": Column(tr("Checked"), CHOICE, readers),
        "frequency": Column(tr("Frequency"), NUMBER),
        "provenance": Column(tr("Source"), CODE),
        "note": Column(tr("Note")),
        "own": Column(tr("Mine"), CHOICE, _YES_NO, editable=False),
        "base": Column(tr("Base"), ARABIC),
        "relation": Column(tr("Relation"), CHOICE, relations),
        "loan": Column(tr("Loan"), CHOICE, _YES_NO),
        "broken": Column(tr("Broken plural"), CHOICE, _YES_NO, editable=False),
        "singular_pattern": Column(tr("Singular mould"), CODE, editable=False, whole=True),
        "plural_pattern": Column(tr("Plural mould"), CODE, whole=True),
        "root_code": Column(tr("Root code"), CODE, editable=False, whole=True),
        "root_length": Column(tr("Root length"), NUMBER, editable=False),
        "ending": Column(tr("Ending"), CODE, editable=False, whole=True),
        "options": Column(tr("Options"), CODE, editable=False),
        "diptote": Column(tr("Marked diptote"), CHOICE, _YES_NO),
        "stems": Column(tr("Listed stems")),
        "plural_frequency": Column(tr("Plural's frequency"), NUMBER),
        "verb_class": Column(tr("Verb class"), CODE, whole=True),
        "verb_form": Column(tr("Verb form"), CODE, editable=False, whole=True),
        "transitivity": Column(tr("Transitivity"), CHOICE, objects),
        "passive": Column(tr("Passive"), CHOICE, _YES_NO | impersonal),
        "imperative": Column(tr("Imperative"), CHOICE, _YES_NO),
        "passive_share": Column(tr("Passive share"), NUMBER),
        "pronouns": Column(tr("Pronoun class"), CODE, whole=True),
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


def choices(name: str) -> dict[str, Text]:
    """What a column of choices can be set to."""
    return {**({} if name in ("pos", "gender", "diptote") else {"": BLANK}), **column(name).values}


def shown(name: str, text: str) -> Html:
    """The content of a cell."""
    about = column(name)
    if not text:
        return Html()
    if about.kind == CHOICE and (label := about.values.get(text)):
        return join(label)
    if about.kind == NUMBER:
        number = float(text)
        return el("bdi", f"{number:,.0f}" if number >= 100 else f"{number:.3g}")
    if name == "root":
        return arabic(" ".join(text))
    return arabic(text) if about.kind == ARABIC else code(text) if about.kind == CODE else el("bdi", text)
