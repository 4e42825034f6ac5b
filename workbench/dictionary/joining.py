"""Joins proclitics to a host, with the changes of spelling that this brings."""

from collections.abc import Sequence
from typing import NamedTuple

from workbench.language import Label
from workbench.script.letters import DAMMA, FATHA, KASRA, MARKS, SHADDA, SUKUN
from workbench.script.marks import is_sun_letter

LONGEST_EDGE = 4
_VOWELS = FATHA, DAMMA, KASRA


class Clitic(NamedTuple):
    """A row of classes/clitics.csv. ``elides`` lists the words whose connecting alef may go unwritten after it.

    If ``only`` lists any words, it stands before no others.
    """

    text: str
    pos: str
    place: int
    hosts: tuple[str, ...]
    after: str
    share: float
    label: Label
    elides: tuple[str, ...] = ()
    only: tuple[str, ...] = ()


def edge_of(host: str) -> str:
    """The first characters of a host, which decide how it is spelled with proclitics."""
    return host[:LONGEST_EDGE] if host[0] == "ا" else host[:2]


def spell(clitics: Sequence[Clitic], host: str) -> list[str]:
    """Each proclitic and the host as they are written together.

    A connecting alef loses its vowel. The article merges with a sun letter, takes a helping vowel before a connecting
    alef, loses its alef after لِ and لَ (and then its ل before another ل), and makes a madda with the interrogative.
    """
    pieces = [clitic.text for clitic in clitics]
    if not pieces:
        return [host]
    after_lam = pieces[-1][0] == "ل"
    if host[0] == "ا" and host[1:2] in _VOWELS:
        has_article = host[1:3] == FATHA + "ل"
        host = "ا" + host[2:]
        if has_article and after_lam:
            host = host[2:] if host[2:3] == "ل" else host[1:]
    if clitics[-1].pos == "DET":
        before = pieces[-2][0] if len(pieces) > 1 else ""
        lam = "ل" + SUKUN
        if is_sun_letter(host[0]):
            vowel = 2 if host[1] in MARKS and host[1] < SHADDA else 1
            lam = "" if before == host[0] == "ل" else "ل"
            host = host if SHADDA in host[1:3] else host[:vowel] + SHADDA + host[vowel:]
        elif host[0] == "ا":
            lam = "ل" + KASRA
        pieces[-1] = lam if before in ("ل", "أ") else "ا" + lam
        if before == "أ":
            pieces[-2] = "آ"
    return [*pieces, host]
