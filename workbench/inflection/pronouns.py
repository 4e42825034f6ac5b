"""Attached pronouns, and how they join their host. The analyser and the matrix paradigms both spell by this."""

import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

from workbench.inflection.codes import options_of
from workbench.inflection.tables import ClassTables, label, words
from workbench.inflection.tags import Tag, parse_tag
from workbench.language import Label
from workbench.script.letters import LATIN_HAMZAS
from workbench.script.translit import to_arabic, to_latin

_SPELLING = "[\u0621-\u0652]+"
_AFTER_I = ("i", "iy", "yo")
#: The same ends in Arabic script, where a shadda follows its vowel.
ENDS_IN_I = tuple(map(to_arabic, (*_AFTER_I, "Gi", "Giy")))
_FINAL_HAMZA = re.compile(f"[{LATIN_HAMZAS}](G?)$")
_FINAL_VOWEL = re.compile("[aiuo]$")
_FINAL_GLIDE = re.compile("(?:[iu][yw]|(a)[yw]o)$")


class Pronoun(NamedTuple):
    """The spellings are transliterated. ``linked`` is the form before a second pronoun."""

    person: str
    possessive: str
    object: str
    after_i: str
    linked: str
    nonhuman: bool
    share: float
    label: Label

    @property
    def tag(self) -> Tag:
        """Its person, gender and number."""
        return parse_tag(self.person)

    def suffix(self, *, verb: bool) -> str:
        """Its spelling after a verb, or after any other word."""
        return self.object if verb else self.possessive


class PronounClass(NamedTuple):
    """The persons that can be a verb's subject (none listed: all), and the pronouns taken: "", "nonhuman" or "any"."""

    subjects: tuple[str, ...]
    takes: str
    label: Label


class Pronouns:
    """The pronouns of classes/pronouns.csv, in the order of grammar books."""

    def __init__(self, tables: ClassTables) -> None:
        formats = {"person": "[123][mf]?[sdp]", "possessive": _SPELLING, "object": _SPELLING, "share": r"\d*\.?\d+"}
        self.all = [
            Pronoun(
                row["person"],
                to_latin(row.get("possessive", "")),
                to_latin(row.get("object", "")),
                to_latin(row.get("after_i", "")),
                to_latin(row.get("linked", "")),
                nonhuman=row.get("nonhuman", "") == "yes",
                share=float(row["share"]),
                label=label(row),
            )
            for row in tables.checked("pronouns", ["person"], **formats)
        ]
        self._classes: dict[str, dict[str, PronounClass]] = {}
        for row in tables.checked("pronoun_classes", ["pos", "class"], pronouns="all|nonhuman|none"):
            takes = {"none": "", "all": "any", "nonhuman": "nonhuman"}[row["pronouns"]]
            subjects = () if row.get("subjects") == "all" else words(row, "subjects")
            self._classes.setdefault(row["pos"], {})[row["class"]] = PronounClass(subjects, takes, label(row))

    def classes(self, pos: str) -> dict[str, PronounClass]:
        """The matrix classes of verbs or of nominals, by name; other words have none."""
        return self._classes.get("N" if pos in ("A", "NPr") else pos, {})

    def taken(self, pos: str, tag: str, pronoun_class: str, transitivity: str) -> str:
        """The pronouns that a form can carry: "" (none), "nonhuman", "any" or "two". Blank features allow any."""
        known = self.classes(pos).get(pronoun_class)
        takes = known.takes if known else "any"
        if pos != "V":
            return takes if parse_tag(tag).is_construct else ""
        objects = {"intransitive": 0, "ditransitive": 2}.get(transitivity, 1)
        if parse_tag(tag).is_passive:
            objects -= 1
        if objects < 1 or not takes:
            return ""
        return "two" if objects == 2 else takes

    def pairs(self) -> list[tuple[Pronoun, Pronoun]]:
        """The two objects that one verb can carry: the first is nearer to the speaker than the second."""
        return [(first, second) for first in self.all for second in self.all if first.tag.person < second.tag.person]


def join(host: str, pronouns: Sequence[Pronoun], *, verb: bool, long_vowel: str = "merges") -> list[str]:
    """The host and each pronoun as they are spelled together, in Arabic script.

    With ``verb`` the object forms are used. ``long_vowel`` says what a final long i or u does before "my": it
    "merges" with it (قَاضِيَّ), "drops" (أَبِي) or "stays" (رَادِيُويَ); ``final_long_vowel`` tells which.
    """
    pieces = [to_latin(host)]
    for place, pronoun in enumerate(pronouns, 1):
        before = pieces.pop()
        suffix = pronoun.suffix(verb=verb)
        if place < len(pronouns):
            suffix = pronoun.linked or suffix
        if pronoun.after_i and before.endswith(_AFTER_I):
            suffix = pronoun.after_i
        elif suffix[0] == "i":
            before, suffix = _before_my(before, suffix[1:], long_vowel)
        elif before.endswith("no") and suffix[0] == "n":
            before, suffix = before[:-2], "nG" + suffix[1:]
        pieces += [before, suffix]
    return [to_arabic(piece) for piece in pieces]


def final_long_vowel(tag: str, code: str) -> str:
    """The ``long_vowel`` argument of ``join`` for a form of a noun."""
    return long_vowel_by_options(tag, options_of(code))


def long_vowel_by_options(tag: str, options: Collection[str]) -> str:
    """The same from the options of the noun's code."""
    if not parse_tag(tag).is_singular:
        return "merges"
    if "five" in options:
        return "drops"
    return "stays" if "inv" in options else "merges"


def _before_my(host: str, suffix: str, long_vowel: str) -> tuple[str, str]:
    """The pronoun of the first person singular takes the place of a case vowel, and is ـيَ after a long one."""
    if long_vowel == "drops" and len(host) > 3:
        return host[:-2] + "i", suffix
    if host.endswith(("A", "C")) or (long_vowel == "stays" and host.endswith("uw")):
        return host, suffix + "a"
    if glide := _FINAL_GLIDE.search(host):
        return host[: glide.start()] + (glide[1] or "i"), suffix + "Ga"
    if host.endswith("iya"):
        return host[:-2], suffix + "Ga"
    return _FINAL_HAMZA.sub(r"e\1", _FINAL_VOWEL.sub("", host)) + "i", suffix
