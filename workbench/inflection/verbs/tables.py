"""Reads and checks the verb_*.csv tables of classes/."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import cache
from itertools import product
from typing import NamedTuple, TypeVar

from workbench.errors import CodeError, WorkbenchError
from workbench.files.table import Row
from workbench.inflection.notation import spelled_out
from workbench.inflection.tables import ClassTables, label, words
from workbench.inflection.tags import labels, parse_tag
from workbench.inflection.verbs.spelling import EDGE, Respelling, Speller
from workbench.language import Label, tr
from workbench.script.hamza import HAMZA, unseat
from workbench.script.roots import read_radicals
from workbench.script.spelling import read_word
from workbench.script.translit import ALPHABET

#: The stems that take affixes, and the nominal ones that are shown beside them.
FINITE = ("aP", "aI", "bP", "bI", "Y")
DERIVED = ("AP", "PP", "VN")
#: The column of verb_patterns.csv that gives each stem.
_COLUMNS = {
    "aP": "perfect",
    "aI": "imperfect",
    "bP": "passive_perfect",
    "bI": "passive_imperfect",
    "Y": "imperative",
    "AP": "active_participle",
    "PP": "passive_participle",
    "VN": "verbal_noun",
}
#: How a weak stem can end.
WEAK_ENDINGS = ("aw", "ay", "iy", "uw")

_T = TypeVar("_T")
_Endings = tuple[str, str, dict[str, str], tuple[str, ...]]
_LAST_IS_L = str.maketrans("LB", "BL")


@dataclass(frozen=True, eq=False)
class Pattern:
    """A pattern class. In its stems L is always the last radical, and B the third of four."""

    name: str
    also: tuple[str, ...]
    form: str
    slots: str
    stems: dict[str, str]
    excludes: tuple[str, ...]
    rare: tuple[str, ...]
    assimilates: str
    first: frozenset[str]
    always: frozenset[str]
    label: Label


class Change(NamedTuple):
    """One ``old > new`` of a stem rule."""

    old: str
    new: str
    matcher: re.Pattern[str]

    def apply(self, stem: str) -> str:
        match = self.matcher.search(stem + EDGE)
        if match is None:
            return stem
        new = self.new.replace("v", match[1]) if match.lastindex else self.new
        return stem[: match.start()] + new.removesuffix(EDGE) + stem[match.end() :]


class StemRule(NamedTuple):
    """A change to a stem. An empty condition always holds."""

    patterns: tuple[str, ...]
    first: frozenset[str]
    second: frozenset[str]
    last: frozenset[str]
    stems: tuple[str, ...]
    before: str
    changes: tuple[Change, ...]
    optional: bool
    label: Label


@dataclass(frozen=True, eq=False)
class Cell:
    """The affixes of some tags. ``fused`` replaces a weak ending of the stem together with the suffix."""

    stem: str
    prefix: str
    before: str
    suffix: str
    fused: dict[str, str]
    doubled: tuple[str, ...]
    speller: Speller


class Listed(NamedTuple):
    """An irregular stem: its spellings before a vowel, before a consonant and with no suffix."""

    vowel: tuple[str, ...]
    consonant: tuple[str, ...]
    bare: tuple[str, ...]
    label: Label


@dataclass(frozen=True, eq=False)
class Irregular:
    """A verb whose listed stems replace the regular ones."""

    lemma: str
    pattern: Pattern
    symbols: str
    root: str
    stems: dict[str, Listed] = field(default_factory=dict)


def matches(text: str, masks: Sequence[str]) -> bool:
    """Whether a name fits one of some masks such as ``3*`` or ``?w[3h]``."""
    return any(fnmatchcase(text, mask) for mask in masks)


class VerbTables:
    """The usable rows of the verb tables. Others are reported to the class tables."""

    def __init__(self, tables: ClassTables) -> None:
        self._tables = tables
        patterns = self._read("verb_patterns", ["pattern"], ["perfect", "imperfect"], _pattern)
        self.patterns = {pattern.name: pattern for pattern in patterns}
        self.rules = list(self._read("verb_stems", ["rule"], ["change"], _rule))
        self.spelling = list(self._read("verb_spelling", ["from", "when"], ["to"], _respelling))
        self.speller = Speller([rule for rule in self.spelling if not rule.cells])
        self.cells = dict(self._cells())
        roots = tables.table("verb_roots", ["slot", "symbol"])
        self.root_labels = {(row["slot"], row["symbol"]): label(row) for row in roots}
        found: dict[tuple[str, str], Irregular] = {}
        for verb, stems in self._read("verb_irregular", ["lemma", "code", "stems"], ["root"], self._irregular):
            found.setdefault((verb.lemma, verb.pattern.name), verb).stems.update(stems)
        self.irregular = list(found.values())

    def family(self, name: str) -> list[Pattern]:
        """A pattern class, then those that assimilate one of its letters."""
        return [self.patterns[name], *(twin for twin in self.patterns.values() if twin.assimilates == name)]

    def _read(self, name: str, key: list[str], required: Sequence[str], read: Callable[[Row], _T]) -> Iterator[_T]:
        for row in self._tables.table(name, key, required):
            try:
                yield read(row)
            except WorkbenchError as error:
                self._tables.report(row, error.message)

    def _cells(self) -> Iterator[tuple[str, Cell]]:
        """Tags that are always spelled alike, as "you write" and "she writes" are, get the same object."""
        rows = self._read("verb_prefixes", ["persons"], ["prefix"], lambda row: (row, _latin(row, "prefix")))
        prefixes = {person: prefix for row, prefix in rows for person in words(row, "persons")}
        endings: dict[tuple[str, str], _Endings] = {}
        for row, ending in self._read("verb_affixes", ["tense", "persons"], ["suffix"], _affixes):
            endings |= {(row["tense"], person): ending for person in words(row, "persons")}
        speller = cache(Speller)
        distinct: dict[object, Cell] = {}
        for stem in FINITE:
            for tense, person in product({"P": "P", "I": "NSJE", "Y": "JE"}[stem[-1]], labels("subject")):
                if (tense, person) in endings and (stem != "Y" or parse_tag(person).person == "2"):
                    tag = stem + person + tense.strip("P")
                    prefix = prefixes.get(person, "") if stem[-1] == "I" else ""
                    rules = tuple(rule for rule in self.spelling if not rule.cells or matches(tag, rule.cells))
                    cell = Cell(stem, prefix, *endings[tense, person], speller(rules))
                    yield tag, distinct.setdefault((stem, prefix, str(endings[tense, person]), cell.speller), cell)

    def _irregular(self, row: Row) -> tuple[Irregular, dict[str, Listed]]:
        name, _, symbols = row["code"].removeprefix("V").partition("-")
        root = read_radicals(row["root"])
        pattern = self.patterns.get(name)
        if pattern is None or not len(pattern.slots) == len(symbols) == len(root):
            raise CodeError(
                tr("The code “{code}” is unknown or does not fit the root. Write it as in V3au-h23.", code=row["code"])
            )
        names = _stem_names(row)
        if names and not row.get("vowel"):
            raise CodeError(tr("The column vowel is empty. Give the stem as it is before a vowel, or the word none."))
        vowel = tuple(_latin(row, "vowel").split()) if row.get("vowel") != "none" else ()
        if "aP" in names and not vowel:
            raise CodeError(tr("Every verb needs an active perfect, which is its lemma. Take aP out of this row."))
        consonant = tuple(_latin(row, "consonant").split()) or vowel
        listed = Listed(vowel, consonant, tuple(_latin(row, "bare").split()) or consonant, label(row))
        return Irregular(read_word(row["lemma"]), pattern, symbols, root), dict.fromkeys(names, listed)


def _latin(row: Row, column: str, more: str = "") -> str:
    text = row.get(column, "")
    if strangers := set(text) - ALPHABET - set(" " + more):
        raise CodeError(
            tr(
                "The column {column} contains “{strangers}”. Write it in transliteration.",
                column=column,
                strangers=min(strangers),
            )
        )
    # A + keeps the next letter as it is written.
    return re.sub(r"(?<!\+).", lambda letter: unseat(letter[0]), text) if "+" in text else unseat(text)


def _stem_names(row: Row) -> tuple[str, ...]:
    names = words(row, "stems")
    if unknown := set(names) - {*FINITE, *DERIVED}:
        raise CodeError(
            tr(
                "The stem “{unknown}” is unknown. Use {finite}.",
                unknown=min(unknown),
                finite=", ".join(FINITE + DERIVED),
            )
        )
    return names


def _pattern(row: Row) -> Pattern:
    if not re.fullmatch("[0-9][0-9A-Za-z]*", row["pattern"]):
        raise CodeError(
            tr(
                "The name “{pattern}” must be a digit and then digits or Latin letters, as in 3au.",
                pattern=row["pattern"],
            )
        )
    stems = {name: spelled_out(_latin(row, column, "B")) for name, column in _COLUMNS.items()}
    slots = "FEBL" if "B" in stems["aP"] else "FEL"
    for name, stem in stems.items():
        if (stem or name in ("aP", "aI")) and set(stem) & set("FELB") != set(slots):
            raise CodeError(
                tr(
                    "The column {column} must hold each of {slots}, as in FaEaL.",
                    column=_COLUMNS[name],
                    slots=", ".join("FELB"[: len(slots)]),
                )
            )
    if len(slots) == 4:
        stems = {name: stem.translate(_LAST_IS_L) for name, stem in stems.items()}
    also, excludes, rare = (words(row, column) for column in ("also", "excludes", "rare"))
    first, always = (frozenset(_latin(row, column).split()) for column in ("first", "always"))
    name, form, plain = row["pattern"], row.get("form", ""), row.get("assimilates", "")
    return Pattern(name, also, form, slots, stems, excludes, rare, plain, first, always, label(row))


def _rule(row: Row) -> StemRule:
    changes = []
    for change in spelled_out(_latin(row, "change", "B>;" + EDGE)).split(";"):
        old, arrow, new = (part.strip() for part in change.partition(">"))
        if not (old and arrow) or ">" in new or old.count("v") > 1 or new.count("v") > old.count("v"):
            raise CodeError(
                tr(
                    "The change “{change}” should read old > new, as in oEvL > vEE, with one v at most.",
                    change=change.strip(),
                )
            )
        changes.append(Change(old, new, re.compile(re.escape(old).replace("v", "([aiu])"))))
    if row.get("before", "") not in ("", "vowel", "consonant"):
        raise CodeError(tr("The column before must be empty, vowel or consonant."))
    first, second, last = (frozenset(words(row, column)) for column in ("first", "second", "last"))
    patterns, optional = words(row, "patterns"), row.get("optional", "") == "yes"
    before = row.get("before", "")
    return StemRule(patterns, first, second, last, _stem_names(row), before, tuple(changes), optional, label(row))


def _respelling(row: Row) -> Respelling:
    if row["when"] not in ("", "optional", "pronoun") or not row["from"].strip(EDGE):
        raise CodeError(tr("The column from must be filled, and the column when must be empty, optional or pronoun."))
    return Respelling(
        _latin(row, "from", EDGE), _latin(row, "to", EDGE + "+"), row["when"], words(row, "cells"), label(row)
    )


def _affixes(row: Row) -> tuple[Row, _Endings]:
    if row["tense"] not in tuple("PNSJE") or not set(words(row, "persons")) <= set(labels("subject")):
        raise CodeError(tr("The tense must be P, N, S, J or E, and the persons must be written like 1s or 3fp."))
    suffix = _latin(row, "suffix")
    before = "bare" if suffix == "o" else "consonant" if suffix.startswith("o") else "vowel"
    fused = {ending: _latin(row, ending) for ending in WEAK_ENDINGS if row.get(ending)}
    return row, (before, suffix, fused, tuple(_latin(row, "doubled").split()))


def root_symbols(root: str) -> str:
    """The root class that names every special letter of a root."""
    symbols = "".join("h" if x == HAMZA else x if x in "wy" else str(place) for place, x in enumerate(root, 1))
    return symbols[0] + "22" if symbols[1:] == "23" and root[1] == root[2] else symbols
