"""What a source says about a word, before it has a code. Words are transliterated."""

from dataclasses import dataclass, field
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from workbench.errors import FileError
from workbench.language import tr


class Related(NamedTuple):
    """Another form that a source lists under a noun. ``plural`` is None where the source does not say what it is."""

    word: str
    gloss: str = ""
    plural: bool | None = None
    declension: str = ""
    has_dual: bool = False
    #: A plural that counts only if another source has it too.
    doubtful: bool = False


@dataclass
class NominalRecord:
    lemma: str
    source: str
    #: "N", "A", "NPr", or "" if the source does not tell.
    pos: str = ""
    gloss: str = ""
    gender: str = ""
    #: "triptote", "diptote", "invariable" or "".
    declension: str = ""
    #: "feminine" (in ة), "dual", "elative", "plural" (only), and the code options "uwn" and "aAt".
    traits: set[str] = field(default_factory=set)
    related: list[Related] = field(default_factory=list)
    #: The source's root, in Arabic script. It is believed only if it fits the lemma.
    root: str = ""
    is_verbal_noun: bool = False


class VerbRecord(NamedTuple):
    """A source gives either imperfects or the vowel of the simple form's imperfect."""

    perfect: str
    source: str
    imperfects: tuple[str, ...] = ()
    vowel: str = ""
    gloss: str = ""
    transitivity: str = ""
    imperative: str = ""
    root: str = ""


class Rejected(NamedTuple):
    """What could not be encoded, in Arabic script: a row of the review list."""

    lemma: str
    other: str
    gloss: str
    pos: str
    reason: str
    source: str


def data_file(package: str, name: str) -> Path:
    """A file of an installed package, found without running the package's code."""
    spec = find_spec(package)
    path = Path(spec.origin).parent / name if spec and spec.origin else None
    if path is None or not path.is_file():
        raise FileError(
            tr(
                "The open dictionary “{package}” is not installed whole ({name} is missing). Install it again, or "
                "set supplement = false in workbench.toml.",
                package=package,
                name=name,
            )
        )
    return path
