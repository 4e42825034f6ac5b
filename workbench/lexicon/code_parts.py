"""Any code taken apart into the columns that the table and the statistics show."""

from contextlib import suppress
from typing import NamedTuple

from workbench.errors import WorkbenchError
from workbench.inflection.codes import NOMINAL, part_of_speech
from workbench.inflection.taxonomy import Taxonomy


class CodeParts(NamedTuple):
    """The columns that follow from a code. What does not apply to a part of speech is blank."""

    pos: str = ""
    gender: str = ""
    ending: str = ""
    #: The options of a noun's code, such as "aAt" or "dip", joined by hyphens.
    options: str = ""
    diptote: bool = False
    #: Whether the plural has a stem of its own, which the code gives or the entry lists.
    broken: bool = False
    #: The root letters that the code counts; 0 where it counts none.
    root_length: int = 0
    singular_pattern: str = ""
    plural_pattern: str = ""
    root_code: str = ""
    #: As in V3au and V62, and the same as Western grammars number it: I, II, ...
    verb_class: str = ""
    verb_form: str = ""


def code_parts(code: str, taxonomy: Taxonomy) -> CodeParts:
    """A code taken apart. One that the classes no longer know has only its part of speech."""
    parts = CodeParts()
    with suppress(WorkbenchError):
        parts = CodeParts(part_of_speech(code))
        if parts.pos == "V":
            verb = taxonomy.verbs.parse(code)
            pattern = taxonomy.verbs.tables.patterns[verb.pattern]
            return parts._replace(
                root_length=len(pattern.slots),
                root_code=verb.root,
                verb_class=f"V{verb.pattern}",
                verb_form=pattern.form,
            )
        if parts.pos in NOMINAL:
            noun = taxonomy.nouns.parse(code)
            plural = taxonomy.nouns.tables.plurals.get(noun.plural)
            broken = noun.has_option("listed") or bool(plural and plural.number == "q")
            return CodeParts(
                pos=parts.pos,
                gender=noun.gender,
                ending=noun.ending,
                options="-".join(noun.options),
                diptote=noun.has_option("dip"),
                broken=broken,
                root_length=noun.length,
                singular_pattern=noun.singular,
                plural_pattern=noun.plural,
                root_code=noun.root,
            )
    return parts
