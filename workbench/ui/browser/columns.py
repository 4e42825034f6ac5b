"""The columns of the table: their names, their values in words, and how a cell shows."""

import math
from collections.abc import Mapping
from functools import cache
from typing import Any, NamedTuple

from workbench.inflection.tags import labels
from workbench.inflection.taxonomy import Taxonomy, shipped_taxonomy
from workbench.language import Bilingual, Text, joined, tr
from workbench.lexicon.entry import Entry
from workbench.ui.html import Html, arabic, code, el, join

#: Kinds of column.
ARABIC, SENTENCE, TEXT, CODE, NUMBER, CHOICE = "arabic", "sentence", "text", "code", "number", "choice"
USUAL = (
    *("lemma", "plural", "imperfect", "gloss", "definition", "pos", "root", "pattern"),
    *("gender", "human", "status", "checked", "frequency", "code"),
)
BLANK = tr("blank")

#: The name in ``Entry.guessed`` that makes a column's value a guess.
GUESSES = {name: name for name in ("gender", "plural", "human", "root", "base")}
GUESSES |= {"lemma": "vowels", "pattern": "root", "relation": "base"}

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
    """Those of ``to_frame()``, but the user's own, and ``governs``, which the table works out."""
    genders = labels("gender") | {"g": tr("both")}
    objects = {
        "intransitive": tr("intransitive"),
        "transitive": tr("transitive"),
        "ditransitive": tr("two objects"),
    }
    verbs = shipped_taxonomy().verbs
    forms = {pattern.form: verbs.form_label(pattern.form) for pattern in verbs.tables.patterns.values()}
    statuses = {"obsolete": tr("rare"), "unattested": tr("unattested")}
    readers = {"model": tr("model"), "user": tr("user")}
    impersonal = {"impersonal": tr("impersonal")}
    return {
        "lemma": Column(tr("Lemma"), ARABIC),
        "plural": Column(tr("Plural"), ARABIC),
        "imperfect": Column(tr("Imperfect"), ARABIC),
        "gloss": Column(tr("Gloss")),
        "governs": Column(tr("Prepositions"), ARABIC),
        "definition": Column(tr("Definition"), SENTENCE),
        "example": Column(tr("Example"), SENTENCE),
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
        "relation": Column(tr("Relation"), CHOICE, labels("relation")),
        "guessed": Column(tr("Guesses"), editable=False),
        "loan": Column(tr("Loan"), CHOICE, _YES_NO),
        "broken": Column(tr("Broken plural"), CHOICE, _YES_NO, editable=False),
        "singular_pattern": Column(tr("Singular mould"), CODE, editable=False, whole=True),
        "plural_pattern": Column(tr("Plural mould"), CODE, whole=True),
        "traditional_plural": Column(tr("Plural's pattern"), ARABIC, editable=False, whole=True),
        "root_family_size": Column(tr("Words of the root"), NUMBER, editable=False),
        "pattern_family_size": Column(tr("Words of the pattern"), NUMBER, editable=False),
        "root_code": Column(tr("Root code"), CODE, editable=False, whole=True),
        "root_length": Column(tr("Root length"), NUMBER, editable=False),
        "ending": Column(tr("Ending"), CODE, editable=False, whole=True),
        "options": Column(tr("Options"), CODE, editable=False),
        "diptote": Column(tr("Marked diptote"), CHOICE, _YES_NO),
        "stems": Column(tr("Listed stems")),
        "plural_frequency": Column(tr("Plural's frequency"), NUMBER),
        "verb_class": Column(tr("Verb class"), CODE, whole=True),
        "verb_form": Column(tr("Verb form"), CHOICE, forms, editable=False, whole=True),
        "transitivity": Column(tr("Transitivity"), CHOICE, objects),
        "passive": Column(tr("Passive"), CHOICE, _YES_NO | impersonal),
        "imperative": Column(tr("Imperative"), CHOICE, _YES_NO),
        "passive_share": Column(tr("Passive share"), NUMBER),
        "pronouns": Column(tr("Pronoun class"), CODE, whole=True),
        "id": Column(tr("Identifier"), CODE, editable=False),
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
    if name == "guessed":
        return join(joined(tr("Vowels") if guess == "vowels" else column(guess).label for guess in text.split()))
    if about.kind in (ARABIC, SENTENCE):
        return arabic(text)
    return code(text) if about.kind == CODE else el("bdi", text)


def is_guess(entry: Entry, name: str) -> bool:
    """Whether the value in a column of an entry is only a guess."""
    return name in GUESSES and entry.is_guessed(GUESSES[name])


def cell(entry: Entry, name: str, text: str, taxonomy: Taxonomy) -> Html:
    """The same for an entry: words as dictionaries cite them, guesses marked, and a badge where it is news."""
    if name == "checked":
        badge = {"": (tr("unread"), "by-nobody"), "user": (tr("by you"), "by-user")}.get(text)
        return el("span", badge[0], cls=f"badge {badge[1]}") if badge else Html()
    if name == "lemma":
        text = entry.headword
    elif name == "plural" and text:
        text = "، ".join(entry.plurals(taxonomy)) or text
    content = shown(name, text)
    if name == "status" and text:
        return el("span", content, cls="badge")
    return el("span", content, cls="guess", title=tr("Only a guess")) if text and is_guess(entry, name) else content
