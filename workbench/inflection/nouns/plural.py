"""The three steps from a singular to its broken plural: extract the root, alter it, and put it in a pattern."""

import re
from collections.abc import Collection, Iterator
from fnmatch import fnmatchcase
from typing import NamedTuple

from workbench.inflection.nouns.shapes import SLOT_LETTERS, fill, matcher, sayable, slot_count
from workbench.inflection.nouns.tables import ROOT_SYMBOLS, Ending, NounTables, RootCode
from workbench.script.flat import flatten, unflatten
from workbench.script.hamza import HAMZA

_SYMBOL_OF = {letter: symbol for symbol, letter in ROOT_SYMBOLS.items()}
_PLAIN_LETTER = re.compile(f"[^{''.join(_SYMBOL_OF)}]")


class Reading(NamedTuple):
    """One way to read a lemma as a root in a singular pattern, followed by an ending."""

    ending: Ending
    pattern: str
    root: str
    #: Where the root's letters are in the flat lemma.
    places: tuple[int, ...]
    #: Whether the paper's conventions allow this reading (sections 5.2.1 and 5.2.2).
    conventional: bool


class Derivation(NamedTuple):
    """A plural stem, with unseated hamzas, and how it was made."""

    reading: Reading
    plural: str
    root_code: str
    plural_root: str
    surface: str
    stem: str


def alter(root: str, code: str) -> str:
    """The plural's root, or "" if the code names a letter that the root lacks."""
    letters = ""
    for symbol in code:
        if symbol.isdigit():
            if int(symbol) > len(root):
                return ""
            letters += root[int(symbol) - 1]
        else:
            letters += letters[-1] if symbol == "G" else ROOT_SYMBOLS[symbol]
    return letters


def register_hamzas(root: str, code: str) -> str:
    """A root code with ``h`` wherever it copies a hamza (section 5.1.3)."""
    if HAMZA not in root:
        return code
    return "".join("h" if symbol.isdigit() and root[int(symbol) - 1] == HAMZA else symbol for symbol in code)


class Plurals:
    """Composes any singular pattern, plural pattern and root code of the tables."""

    def __init__(self, tables: NounTables) -> None:
        self._tables = tables
        self._rows: dict[tuple[str, bool, str], RootCode | None] = {}
        self._surfaces: dict[tuple[str, str, str], str] = {}

    def readings(self, lemma: str, patterns: Collection[str] = ()) -> list[Reading]:
        """Every reading of a transliterated lemma, in all singular patterns or in those given."""
        flat = flatten(lemma)
        found = []
        for ending in self._tables.endings.values():
            for suffix in ending.suffixes:
                if ending.same_as or not flat.endswith(suffix):
                    continue
                stem = flat.removesuffix(suffix)
                for pattern in patterns or self._tables.singulars:
                    if match := matcher(pattern, singular=True).fullmatch(stem):
                        places = tuple(match.start(slot) for slot in match.groupdict())
                        root = "".join(match.groups())
                        found.append(Reading(ending, pattern, root, places, _conventional(stem, places)))
        return found

    def row_of(self, root: str, code: str) -> RootCode | None:
        """The row behind a root code, which may spell out a weak letter or hamza that the row gives as a digit."""
        key = _PLAIN_LETTER.sub("C", root), root[-1] == root[-2], code
        if key not in self._rows:
            self._rows[key] = self._find_row(root, code)
        return self._rows[key]

    def _find_row(self, root: str, code: str) -> RootCode | None:
        rows = [
            row
            for row in self._tables.roots.values()
            if len(row.name) == len(code)
            and all(
                listed == symbol or (listed.isdigit() and _SYMBOL_OF.get(root[int(listed) - 1 : int(listed)]) == symbol)
                for listed, symbol in zip(row.name, code, strict=True)
            )
        ]
        return min(rows, key=lambda row: (not row.roots.fullmatch(root), row.name != code), default=None)

    def is_listed(self, singular: str, plural: str, code: str) -> bool:
        """Whether noun_classes.csv names exactly this root code for the two patterns."""
        return any(
            row.singular in ("*", singular) and (row.plural, row.root) == (plural, code) for row in self._tables.classes
        )

    def derive(self, reading: Reading, plural: str, code: str, listed_as: str = "") -> Derivation | None:
        """The plural of a class, or None if it cannot be said. ``listed_as`` is the code's row in root_codes.csv."""
        root = alter(reading.root, code)
        surface = self._surface(reading.pattern, plural, code) or self._surface(reading.pattern, plural, listed_as)
        if not root or (not surface and len(root) != self._tables.plurals[plural].slots):
            return None
        flat = fill(surface or plural, dict(zip(SLOT_LETTERS, root, strict=False)))
        if not sayable(flat):
            return None
        return Derivation(reading, plural, code, root, surface or plural, unflatten(flat))

    def offered(self, reading: Reading, plurals: Collection[str]) -> Iterator[Derivation]:
        """What the tables offer for a reading in some plural patterns, the preferred root code first."""
        for row in self._tables.roots.values():
            if not row.roots.fullmatch(reading.root) or (row.singulars and reading.pattern not in row.singulars):
                continue
            if not alter(reading.root, row.name):
                continue
            code = register_hamzas(reading.root, row.name)
            for plural in plurals:
                only = self._tables.plurals[plural].only_roots
                if (row.plurals and plural not in row.plurals) or (only and row.name not in only):
                    continue
                if made := self.derive(reading, plural, code, row.name):
                    yield made
        for own in self._tables.classes:
            fits = own.singular == reading.pattern and own.plural in plurals and "?" not in own.root
            if fits and (made := self.derive(reading, own.plural, own.root)):
                yield made

    def patterns_of(self, stem: str) -> list[str]:
        """The plural patterns that a transliterated stem could be in."""
        flat = flatten(stem)
        flats = {flat, flat.replace("'aA", "'a'", 1), flat.replace("yaA", "yaY")}
        surfaces = [(name, name) for name in self._tables.plurals]
        surfaces += [(row.plural, row.surface) for row in self._tables.classes]
        found = {name for name, surface in surfaces for word in flats if matcher(surface).fullmatch(word)}
        return [name for name in self._tables.plurals if name in found]

    def _surface(self, singular: str, plural: str, code: str) -> str:
        key = singular, plural, code
        if key not in self._surfaces:
            rows = (row for row in self._tables.classes if row.plural == plural and row.singular in ("*", singular))
            surfaces = (row.surface for row in rows if fnmatchcase(code, row.root))
            self._surfaces[key] = next((surface for surface in surfaces if slot_count(surface) <= len(code)), "")
        return self._surfaces[key]


def _conventional(stem: str, places: tuple[int, ...]) -> bool:
    """Beyond three root letters, long vowels and inner geminates belong to the pattern."""
    if len(places) <= 3:
        return True
    for place in places[1:-1]:
        closes = stem[place + 1] not in "aiu"
        if closes and stem[place - 1 : place + 1] in ("aA", "iy", "uw"):
            return False
        if stem[place] == stem[place + 1] and place + 1 in places[:-1]:
            return False
    return True
