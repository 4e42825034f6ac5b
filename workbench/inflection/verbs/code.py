"""Verb codes: a pattern class and a root class."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from workbench.errors import CodeError
from workbench.inflection.verbs.tables import Pattern, VerbTables, matches
from workbench.language import joined, tr

#: Gives the perfect and imperfect of a pattern class on some letters.
Model = Callable[[str, str], tuple[str, str]]

_ROOT_CLASS = {3: re.compile("[1hwy](?:[2hwy][3hwy]|22)"), 4: re.compile("[1hwy][2hwy][3hwy][4hwy]")}


class VerbCode(NamedTuple):
    """``V3au-1w3`` has the pattern class "3au" and the root class "1w3"."""

    pattern: str
    root: str

    @property
    def is_form_one(self) -> bool:
        """Whether it is the plain verb of three radicals, as كَتَبَ is."""
        return self.pattern.startswith("3")

    @property
    def perfect_vowel(self) -> str:
        """The vowel of the second radical in form I: "a", "i" or "u". It is "" in the other forms."""
        return self.pattern[1:2] if self.is_form_one else ""

    @property
    def imperfect_vowel(self) -> str:
        """The same in the imperfect."""
        return self.pattern[2:3] if self.is_form_one else ""

    @property
    def is_sound(self) -> bool:
        """Whether no radical is weak, doubled or a hamza."""
        return self.root in ("123", "1234")

    def __str__(self) -> str:
        return f"V{self.pattern}-{self.root}"


@lru_cache(maxsize=1 << 12)
def split_verb_code(code: str) -> VerbCode:
    """The two parts of a code as it is written. Whether the class tables know them is not checked here."""
    text = code.strip().removeprefix("$")
    name, _, root = text[1:].rpartition("-")
    if not text.startswith("V") or not name:
        raise CodeError(
            tr(
                "“{text}” is not a verb code. It is V, a pattern class, a hyphen and a root class: V3au-123.",
                text=text[:60],
            )
        )
    return VerbCode(name, root)


def parse_code(code: str, tables: VerbTables, model: Model) -> VerbCode:
    """Read a code in its short or long form, with or without ``$``."""
    name, root = split_verb_code(code)
    pattern = _find_pattern(name, tables, model)
    root = root.replace("nn", "22")  # as the paper's footnote 6 writes it
    length = len(pattern.slots)
    if not _ROOT_CLASS[length].fullmatch(root):
        examples = tr("123, 1w3, h2y or 122") if length == 3 else tr("1234, 1w34 or 123y")
        raise CodeError(
            tr(
                "The root class “{root}” does not suit V{pattern}, which has {length} radicals. Write each one as "
                "its number, or as h (hamza), w or y: {examples}.",
                root=root[:60],
                pattern=pattern.name,
                length=length,
                examples=examples,
            )
        )
    if matches(root, pattern.excludes):
        others = [f"V{p.name}-{root}" for p in tables.patterns.values() if p.form == pattern.form and _takes(p, root)]
        advice = tr(" Try {codes}.", codes=joined(others, tr(" or "))) if others else ""
        raise CodeError(
            tr(
                "No verb of the pattern class V{pattern} has the root class {root}.{advice}",
                pattern=pattern.name,
                root=root,
                advice=advice,
            )
        )
    return VerbCode(pattern.name, root)


def _takes(pattern: Pattern, root: str) -> bool:
    return not matches(root, pattern.excludes + pattern.rare)


def _find_pattern(name: str, tables: VerbTables, model: Model) -> Pattern:
    if name in tables.patterns:
        return tables.patterns[name]
    for pattern in tables.patterns.values():
        perfect, imperfect = model(pattern.name, "FELB")
        if name in pattern.also or _plain(name) == _plain(f"{len(pattern.slots)}-{perfect}-{imperfect}"):
            return pattern
    known = ", ".join(f"V{known}" for known in sorted(tables.patterns))
    raise CodeError(
        tr(
            "The pattern class “V{name}” is unknown. Use one of {known}, or add a row to verb_patterns.csv.",
            name=name[:60],
            known=known,
        )
    )


def _plain(long_name: str) -> str:
    """A long name less what the papers write in more than one way: the connecting alef, a long a and the sukun."""
    return re.sub("-[IL]i", "-Ai", long_name).replace("aa", "aA").replace("o", "")
