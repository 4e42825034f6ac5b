"""Loads and checks the class tables of nouns."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from workbench.files.table import Row
from workbench.inflection.nouns.shapes import SLOT_LETTERS, slot_count
from workbench.inflection.tables import ClassTables, label, words
from workbench.language import Bilingual, tr
from workbench.script.flat import WEAK, flatten
from workbench.script.hamza import HAMZA
from workbench.script.letters import LATIN_LETTERS, LATIN_MARKS

CELLS = tuple(state + case for state in "iDa" for case in "NAG")
#: The letter that each symbol of a root code stands for. Digits copy the singular's letters; G repeats the last one.
ROOT_SYMBOLS = {"h": HAMZA, "H": "h", **{letter: letter for letter in "wyAYmt"}}
#: The rows of noun_stems.csv that give every accepted stem of a plural in ـَات, rather than one changed stem.
MIDDLE_VOWEL = "middle vowel"

_SPELLING = f"[{LATIN_LETTERS}{LATIN_MARKS}]"
_PATTERN = f"[{LATIN_LETTERS}{SLOT_LETTERS}aiuo]+"
_SHAPE = f"\\*?[{LATIN_LETTERS}{SLOT_LETTERS}aiuo]*"
_ROOT_CODE = f"[1-6{''.join(ROOT_SYMBOLS)}][1-6G{''.join(ROOT_SYMBOLS)}]{{1,5}}"
_ROOT_CONDITION = {"C": f"[^{WEAK}]", "W": f"[{WEAK}]", "V": f"[{WEAK}{HAMZA}]", "h": HAMZA, "?": "."}


class Ending(NamedTuple):
    """A singular suffix that stays outside the pattern. ``suffixes`` are flat."""

    name: str
    suffixes: tuple[str, ...]
    gender: str
    implies: tuple[str, ...]
    kept_after: str
    same_as: str
    label: Bilingual


class Option(NamedTuple):
    implies: tuple[str, ...]
    excludes: tuple[str, ...]
    label: Bilingual


class PluralPattern(NamedTuple):
    """``as_singular`` says how often words of this shape are singulars: "", "sometimes" or "usually"."""

    name: str
    slots: int
    number: str
    declension: str
    only_roots: tuple[str, ...]
    as_singular: str


class RootCode(NamedTuple):
    """A root alternation, with the roots and patterns it is offered for; no patterns means any."""

    name: str
    roots: re.Pattern[str]
    letters: str
    singulars: tuple[str, ...]
    plurals: tuple[str, ...]
    label: Bilingual


class ClassRow(NamedTuple):
    """A class with a surface pattern of its own. ``*`` is any singular pattern, ``?`` any symbol of a root code."""

    singular: str
    plural: str
    root: str
    surface: str


@dataclass(frozen=True, eq=False)
class Suffixes:
    """The suffixes of one declension for stems with one end, which they replace. A missing cell does not exist."""

    declension: str
    ends: str
    option: str
    cells: Mapping[str, str]
    before_pronoun: Mapping[str, str]


class StemRule(NamedTuple):
    shape: str
    option: str
    stem: str


class Default(NamedTuple):
    """The usual gender and options of lemmas of one shape."""

    shape: str
    plurals: tuple[str, ...]
    gender: str
    options: tuple[str, ...]


class NounTables:
    """All that classes/ says about nouns. The order of rows is the order of preference."""

    def __init__(self, tables: ClassTables) -> None:
        self._tables = tables
        self.options = {
            row["option"]: Option(words(row, "implies"), words(row, "excludes"), label(row))
            for row in self._tables.checked("noun_options", ["option"], option="[a-z][A-Za-z]+")
        }
        self.endings = {
            row["ending"]: Ending(
                row["ending"],
                tuple(map(flatten, words(row, "suffix"))) or ("",),
                row.get("gender", ""),
                words(row, "implies"),
                row.get("kept_after", ""),
                row.get("same_as", ""),
                label(row),
            )
            for row in self._tables.checked("noun_endings", ["ending"], ending=r"\w\w", suffix=f"({_SPELLING}| )*")
        }
        slots = "".join(f"(v{{1,2}}{slot}{{1,2}}" for slot in SLOT_LETTERS[1:]) + ")?" * 4 + ")"
        self.singulars = [
            row["pattern"] for row in self._tables.checked("singular_patterns", ["pattern"], pattern="F" + slots)
        ]
        self.suffixes = self._suffixes()
        self.plurals = {
            row["pattern"]: PluralPattern(
                row["pattern"],
                slot_count(row["pattern"]),
                row["number"],
                row["declension"],
                words(row, "only_roots"),
                row.get("as_singular", ""),
            )
            for row in self._tables.checked(
                "plural_patterns", ["pattern"], pattern=_PATTERN, number="[qp]", declension="|".join(self.suffixes)
            )
            if self._slots_in_order(row, "pattern")
        }
        self.roots = {
            row["code"]: RootCode(
                row["code"],
                _root_condition(row["root"]),
                row["root"],
                words(row, "singular"),
                words(row, "plural"),
                label(row),
            )
            for row in self._tables.checked(
                "root_codes", ["code"], code=_ROOT_CODE, root=f"[?.{LATIN_LETTERS}V][?.= {LATIN_LETTERS}V]+"
            )
        }
        self.classes = list(self._classes())
        self.stem_rules: dict[str, list[StemRule]] = {}
        stems = f"{_SHAPE}( {_SHAPE})*"
        for row in self._tables.checked("noun_stems", ["before", "shape", "option"], shape=_SHAPE, stem=stems):
            if " " in row["stem"] and row["before"] != MIDDLE_VOWEL:
                tables.report(
                    row,
                    tr("only a row for the {middle_vowel} may give several stems", middle_vowel=MIDDLE_VOWEL),
                    "stem",
                )
            elif set(row["stem"]) & set(SLOT_LETTERS + "v*") <= set(row["shape"]):
                self.stem_rules.setdefault(row["before"], []).append(StemRule(row["shape"], row["option"], row["stem"]))
            else:
                tables.report(row, tr("the stem uses a slot that the shape lacks"), "stem")
        self.defaults = [
            Default(row["shape"], words(row, "plural"), row["gender"], words(row, "options"))
            for row in self._tables.checked("noun_defaults", ["shape", "plural"], shape=_SHAPE, gender="[mfg]")
        ]
        # A workspace's rows come last, so the rules that fit any word must give way to them.
        self.defaults.sort(key=lambda default: default.shape == "*")
        for rules in self.stem_rules.values():
            rules.sort(key=lambda rule: not rule.option)

    def _slots_in_order(self, row: Row, column: str) -> bool:
        slots = "".join(dict.fromkeys(letter for letter in row[column] if letter in SLOT_LETTERS))
        valid = len(slots) >= 2 and SLOT_LETTERS.startswith(slots)
        if not valid:
            self._tables.report(
                row, tr("“{row}” must hold the slots F, E, L, B in that order", row=row[column]), column
            )
        return valid

    def _suffixes(self) -> dict[str, list[Suffixes]]:
        found: dict[str, list[Suffixes]] = {}
        formats = dict.fromkeys(CELLS, f"0|{_SPELLING}*")
        for row in self._tables.checked("noun_suffixes", ["declension", "ends", "option"], **formats):
            cells = {cell: row[cell].replace("0", "") for cell in CELLS if row[cell]}
            before_pronoun = {f"a{case}": row[f"pro{case}"] for case in "NAG" if row.get(f"pro{case}")}
            suffixes = Suffixes(row["declension"], row["ends"], row["option"], cells, before_pronoun)
            found.setdefault(suffixes.declension, []).append(suffixes)
        for rows in found.values():
            rows.sort(key=lambda suffixes: (not suffixes.option, -len(suffixes.ends)))
        return found

    def _classes(self) -> Iterator[ClassRow]:
        root_code = _ROOT_CODE.replace("[1-6", "[?1-6")
        rows = self._tables.checked(
            "noun_classes", ["singular", "plural", "root"], root=root_code, surface=f"({_PATTERN})?"
        )
        for row in sorted(rows, key=lambda row: (row["singular"] == "*", row["root"].count("?"))):
            surface = row["surface"] or row["plural"]
            if row["singular"] not in ("*", *self.singulars):
                self._tables.report(
                    row, tr("“{singular}” is not in singular_patterns.csv", singular=row["singular"]), "singular"
                )
            elif row["plural"] not in self.plurals:
                self._tables.report(row, tr("“{plural}” is not in plural_patterns.csv", plural=row["plural"]), "plural")
            elif not set(surface) & set(SLOT_LETTERS) <= set(SLOT_LETTERS[: len(row["root"])]):
                self._tables.report(
                    row, tr("“{surface}” has more slots than the root code has letters", surface=surface), "surface"
                )
            else:
                yield ClassRow(row["singular"], row["plural"], row["root"], surface)


def _root_condition(text: str) -> re.Pattern[str]:
    """``?CC ??=`` as a regular expression. ``=`` repeats the letter before it; a final ``C`` does not."""
    alternatives = []
    for number, shape in enumerate(text.split()):
        parts = []
        for place, symbol in enumerate(shape):
            before = f"(?P=s{number}_{place - 1})" if place else ""
            letter = before if symbol == "=" else _ROOT_CONDITION.get(symbol, symbol)
            if symbol == "C" and place and place == len(shape) - 1:
                letter = f"(?!{before}){letter}"
            parts.append(f"(?P<s{number}_{place}>{letter})")
        alternatives.append("".join(parts))
    return re.compile("|".join(alternatives))
