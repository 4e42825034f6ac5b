"""One form of a paradigm."""

from typing import NamedTuple


class Form(NamedTuple):
    """One spelling of one cell. ``variant`` is "", or "pro" / "nopro" where a pronoun changes the spelling."""

    text: str
    tag: str
    variant: str = ""
