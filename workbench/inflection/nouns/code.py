"""The syntax of nominal codes."""

import re
from functools import lru_cache
from typing import NamedTuple

from workbench.errors import CodeError
from workbench.language import tr

#: The options that make a feminine otherwise than with ة: كُبْرَى, حَمْرَاء, عَطْشَى.
FEMININE_OPTIONS = frozenset(("elat", "hue", "aan"))
#: The options that give a sound plural, or change its stem.
SOUND_OPTIONS = frozenset(("uwn", "aAt", "waw"))

_HEAD = re.compile(r"([NA])(\d)(\w\w)")
_FORMAT = tr("A code looks like N3ap-f-FvEvL-FuEaL-123, or N0ap-f-aAt for a sound plural; FvEvL-FuEaL-123 will do too.")


class NounCode(NamedTuple):
    """The parts of ``N3ap-f-FvEvL-FuEaL-123``; options stand between the gender and the triple.

    Without a plural pattern the root length is 0 and the triple is blank. A bare triple has no ending and no gender.
    """

    pos: str = "N"
    length: int = 0
    ending: str = ""
    gender: str = ""
    options: tuple[str, ...] = ()
    singular: str = ""
    plural: str = ""
    root: str = ""

    @property
    def triple(self) -> str:
        return f"{self.singular}-{self.plural}-{self.root}" if self.plural else ""

    @property
    def has_broken_plural(self) -> bool:
        """Whether it has a plural pattern."""
        return bool(self.plural)

    @property
    def changes_stem(self) -> bool:
        """Whether it gives a plural with a stem of its own: a broken one, or the lemma less its ending (عَرَب)."""
        return self.has_broken_plural or self.has_option("base")

    @property
    def has_sound_plural(self) -> bool:
        return self.has_option("uwn", "aAt")

    def has_option(self, *options: str) -> bool:
        """Whether it has one of some options of classes/noun_options.csv."""
        return not set(options).isdisjoint(self.options)

    @property
    def without_triple(self) -> str:
        """All that stands before the triple: ``N3ap-f``."""
        return str(self._replace(singular="", plural="", root=""))

    def __str__(self) -> str:
        if not self.gender:
            return self.triple
        head = self.pos if self.pos == "NPr" else f"{self.pos}{self.length}{self.ending}"
        return "-".join(filter(None, (head, self.gender, *self.options, self.triple)))


def is_triple(text: str) -> bool:
    """Whether a typed code, which may be unfinished, begins with its singular pattern and so has no gender."""
    return text.strip().removeprefix("$").startswith("Fv")


@lru_cache(maxsize=1 << 14)
def parse_code(text: str) -> NounCode:
    """Split a code into its parts. Whether the class tables know them is not checked here."""
    parts = [part.strip() for part in text.strip().removeprefix("$").split("-")]
    shown = text.strip()[:80]
    start = next((place for place, part in enumerate(parts) if part.startswith("Fv")), len(parts))
    front, triple = parts[:start], parts[start:]
    if "" in parts:
        raise CodeError(tr("The code “{shown}” has an empty part. {format}", shown=shown, format=_FORMAT))
    if len(triple) not in (0, 3):
        raise CodeError(
            tr(
                "“{shown}” must end with a singular pattern, a plural pattern and a root code. {format}",
                shown=shown,
                format=_FORMAT,
            )
        )
    code = NounCode("N", 0, "", "", (), *triple)
    if not front:
        return code
    head = _HEAD.fullmatch(front[0])
    if head:
        code = code._replace(pos=head[1], length=int(head[2]), ending=head[3])
    elif front[0] == "NPr" and not triple:
        code = code._replace(pos="NPr")
    else:
        raise CodeError(
            tr(
                "“{shown}” must begin with N or A, the root length and the ending, as in N3ap. {format}",
                shown=shown,
                format=_FORMAT,
            )
        )
    if front[1:2] not in (["m"], ["f"], ["g"]):
        raise CodeError(tr("“{shown}” needs a gender after {front}: m, f, or g for both.", shown=shown, front=front[0]))
    return code._replace(gender=front[1], options=tuple(front[2:]))
