"""The syntax of a term's code: its kind, then a role and a class for each word.

``TERM-N+head:N300-m-FvEvL-FiEaaL-123+gen:N000-m-pl`` is رَجُل أَعْمَال, and ``TERM-PREP+fix+fix+fix`` عَلَى الرَّغْمِ مِنْ.
"""

from typing import NamedTuple

from workbench.errors import CodeError
from workbench.language import tr

#: The part of speech of every term.
TERM = "TERM"

HEAD, FIXED = "head", "fix"
#: An adjective of the head. After a plural it is feminine singular, as for things, or else plural, as for people.
ADJECTIVE, PLURAL_ADJECTIVE = "adj", "adjpl"
#: A word that has the head's case but not its gender or number: مَادَّة خَام, الْقَضَاء وَالْقَدَر.
APPOSITION = "app"
#: The possessor of the word before it. It keeps its number, or else turns plural with the head. One without
#: a class is a foreign name, and never changes.
GENITIVE, PLURAL_GENITIVE = "gen", "genpl"
#: An adjective of the possessor before it, or a noun joined to that possessor by و.
WITH_GENITIVE = "genadj"

ROLE_NAMES = {
    HEAD: tr("head"),
    ADJECTIVE: tr("adjective"),
    PLURAL_ADJECTIVE: tr("adjective, plural with its noun"),
    APPOSITION: tr("in apposition"),
    GENITIVE: tr("possessor"),
    PLURAL_GENITIVE: tr("possessor, plural with its noun"),
    WITH_GENITIVE: tr("follows the possessor"),
    FIXED: tr("never changes"),
}
#: The kinds of term: a common noun, a name, or a fixed phrase.
NOUN = "N"
MASCULINE_NAME, FEMININE_NAME = NAMES = ("NPr-m", "NPr-f")
PHRASES = ("ADV", "PREP", "CONJS", "PART")
KINDS = (NOUN, *NAMES, *PHRASES)


class Part(NamedTuple):
    """One word of a term. ``code`` is the class of the word as the term has it; a fixed word has none."""

    role: str
    code: str = ""

    def __str__(self) -> str:
        return f"{self.role}:{self.code}" if self.code else self.role

    @property
    def has_case_of_head(self) -> bool:
        return self.role in (HEAD, ADJECTIVE, PLURAL_ADJECTIVE, APPOSITION)

    @property
    def is_possessor(self) -> bool:
        return self.role in (GENITIVE, PLURAL_GENITIVE)


class TermCode(NamedTuple):
    kind: str
    parts: tuple[Part, ...]

    def __str__(self) -> str:
        return "+".join([f"{TERM}-{self.kind}", *map(str, self.parts)])

    @property
    def pos(self) -> str:
        """The part of speech that the term has in a sentence."""
        return pos_of_kind(self.kind)


def kind_of(pos: str, gender: str) -> str:
    """The kind of a term that has a part of speech, or "" if the words themselves should decide."""
    if pos == "NPr":
        return FEMININE_NAME if gender == "f" else MASCULINE_NAME
    return pos if pos in PHRASES else ""


def pos_of_kind(kind: str) -> str:
    """The part of speech that a term of one of the ``KINDS`` has in a sentence."""
    return "NPr" if kind in NAMES else kind


def parse_term_code(text: str) -> TermCode:
    """Split a code into its parts. Whether their classes fit the words is not checked here."""
    kind, *rest = "".join(text.split()).removeprefix("$").removeprefix(f"{TERM}-").split("+")
    parts = tuple(Part(*part.split(":", 1)) for part in rest)
    well_formed = all(map(_is_well_formed, parts))
    if kind not in KINDS or len(parts) < 2 or not well_formed or not _has_structure(kind, parts):
        raise CodeError(
            tr(
                "“{code}” is not the code of a term. One looks like {example}; the encoder finds it from the words.",
                code=text[:80],
                example="TERM-N+head:N0ap-f-aAt+gen:N000-m",
            )
        )
    return TermCode(kind, parts)


def _is_well_formed(part: Part) -> bool:
    if part.code:
        return part.role in ROLE_NAMES and part.role != FIXED
    return part.role in (FIXED, GENITIVE)


def _has_structure(kind: str, parts: tuple[Part, ...]) -> bool:
    """Only the first word may be the head, and a term without one is all fixed."""
    roles = [part.role for part in parts]
    if roles[0] == HEAD:
        return kind not in PHRASES and HEAD not in roles[1:]
    return set(roles) == {FIXED}
