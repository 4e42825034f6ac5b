"""How our rows and LIFT's entries correspond. The rows of a word that has several plurals are one entry there."""

import re
import uuid
from dataclasses import dataclass, field

from workbench.exchange.lists.wording import heading
from workbench.inflection.tags import labels
from workbench.lexicon.rows import FIELDS
from workbench.lexicon.senses import Sense

#: Columns that keep what FieldWorks knows an entry by, so that an export finds its way back.
WRITING_SYSTEM, GLOSS_LANGUAGE, SENSE_IDS = "LIFT writing system", "LIFT gloss language", "LIFT senses"
LINKS = ("wb_id", WRITING_SYSTEM, GLOSS_LANGUAGE, SENSE_IDS)
#: The columns that a sense holds.
OF_SENSES = ("gloss", "wb_definition", "wb_example")
#: The field of a sense that says where the entry's rows have it, if they differ: “1.2 2.1”.
ROWS_FIELD = "PRIM rows"
#: The value of a row's field that is blank, although the first row or a sense that it shares fills it.
BLANK = "-"
NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")

#: The custom field of each column that LIFT has no element for.
_FIELD_OF = {column: f"PRIM {name}" for column, name in FIELDS.items()} | {"wb_root": "Root"}
_COLUMN_OF = {name: column for column, name in _FIELD_OF.items()}
#: Before the name of a user's column that would be taken for another field.
_OWN = "Own "
_OF_FURTHER_ROW = re.compile(r"(.+) \(row ([1-9]\d?)\)")
#: FieldWorks' names, where they are not those of classes/tags.csv.
_CATEGORIES = {
    "NPr": "Proper Noun",
    "CONJC": "Coordinating connective",
    "CONJS": "Subordinating connective",
    "TERM": "Phrase",
}


@dataclass
class LiftSense:
    """``rows`` has its place in each row that has it, both counted from 1. With none, every row has it."""

    sense: Sense
    definition: str = ""
    example: str = ""
    rows: dict[int, int] = field(default_factory=dict)


def cells_of(senses: list[LiftSense], number: int) -> dict[str, str]:
    """The columns ``OF_SENSES`` of one row."""
    its = [sense for sense in senses if number in sense.rows or not sense.rows]
    its.sort(key=lambda sense: sense.rows.get(number, len(senses)))
    return {
        "gloss": "; ".join(filter(None, (str(sense.sense) for sense in its))),
        "wb_definition": "؛ ".join(sense.definition for sense in its if sense.definition),
        "wb_example": " ".join(sense.example for sense in its if sense.example),
    }


def sense_id(guid: str, number: int) -> str:
    """The id of a sense that FieldWorks has given none."""
    return str(uuid.uuid5(uuid.NAMESPACE_OID, f"{guid} {number}"))


def field_name(column: str, number: int = 1) -> str:
    """The custom field of a column, in the first or a further row."""
    taken = column in _COLUMN_OF or column.startswith(_OWN) or names_forms(column) or _OF_FURTHER_ROW.fullmatch(column)
    name = _FIELD_OF.get(column) or NOT_XML.sub(" ", _OWN + column if taken else column)
    return name if number == 1 else f"{name} (row {number})"


def column_of(name: str) -> tuple[str, int]:
    """The column and the row of a custom field."""
    further = _OF_FURTHER_ROW.fullmatch(name)
    name, number = (further[1], int(further[2])) if further else (name, 1)
    own = name.removeprefix(_OWN)
    return _COLUMN_OF.get(name) or (f"{own} in the file" if own in FIELDS else own), number


def names_forms(name: str) -> str:
    """The role of the forms that a field or a variant type holds: "plural", "imperfect", "feminine" or ""."""
    role = "" if name in _COLUMN_OF or name.startswith(_OWN) else heading(name)
    return role if role in ("plural", "imperfect", "feminine") else ""


def category(pos: str) -> str:
    """FieldWorks' name for a part of speech."""
    return _CATEGORIES.get(pos) or labels("pos")[pos].english.capitalize()
