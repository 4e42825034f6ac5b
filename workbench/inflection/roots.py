"""The dictionaries' roots and the traditional patterns: مِفْتَاح is فتح in مِفْعَال.

These are not the roots and patterns of the codes, which count every consonant of the singular (م ف ت ح).
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from workbench.inflection.notation import spelled_out
from workbench.inflection.tables import ClassTables, words
from workbench.script.flat import flatten
from workbench.script.hamza import HAMZA, seat, unseat
from workbench.script.normalize import normalize
from workbench.script.roots import radicals_in_arabic
from workbench.script.translit import to_arabic, to_latin

_SLOTS = "FELBD"
_NAMED = str.maketrans(_SLOTS, "fElll")
_TO_SIGNATURE = re.compile("[^aiu]")
_SHAPE = r"[A-Za-z]*[FE][A-Za-z]*"
#: The radicals that a letter can stand for in each place, besides itself.
_BEHIND = {
    "F": {"y": "w" + HAMZA, "w": "y" + HAMZA, "A": HAMZA},
    "E": {"y": "w", "w": "y", HAMZA: "wy"},
    "L": {"y": "w", "w": "y" + HAMZA, HAMZA: "wy", "A": "wy", "Y": "yw"},
}
#: The radicals that can be lost in each place.
_LOST = {"F": "wy" + HAMZA, "E": "wy", "L": "wyh"}
#: Joins the patterns that one spelling cannot tell apart, as for مُخْتَار.
EITHER = " / "


class Fit(NamedTuple):
    """A root and a pattern that give a word. ``changes`` counts the radicals that do not show as themselves."""

    changes: int
    root: str
    pattern: str


class _Shape(NamedTuple):
    """One way in which the words of a pattern are spelled."""

    flat: str
    letters: re.Pattern[str]
    slots: str
    #: The pattern itself.
    name: str
    #: Whether its last two radicals are one doubled letter.
    doubled: bool
    #: Whether it differs from the pattern, as a weak radical or an assimilation makes it.
    changed: bool
    #: Whether another pattern is spelled the same, which the table marks with "?".
    shared: bool


def _with_vowels(pattern: str) -> Iterator[str]:
    """``v`` is any short vowel, and ``vv`` any long one."""
    parts = re.split("(v+)", pattern)
    for choice in product(*([x * len(part) for x in "aiu"] if part[:1] == "v" else [part] for part in parts)):
        yield "".join(choice)


def _flat(shape: str) -> str:
    return flatten(spelled_out(shape))


def _shape(shape: str, pattern: str) -> _Shape:
    flat, expression = _flat(shape.rstrip("?")), ""
    for place, letter in enumerate(flat):
        if letter not in _SLOTS:
            expression += letter
        else:
            expression += f"(?P={letter})" if letter in flat[:place] else f"(?P<{letter}>[^aiup])"
    slots = _SLOTS[: max(3, sum(slot in pattern for slot in _SLOTS))]
    doubled = "E" not in flat and "LL" in flat
    changed, shared = shape != pattern, shape.endswith("?")
    return _Shape(flat, re.compile(expression), slots, spelled_out(pattern), doubled, changed, shared)


class Roots:
    """Matches nouns against ``word_patterns.csv`` and ``word_endings.csv``. Earlier rows are preferred."""

    def __init__(self, tables: ClassTables) -> None:
        self._shapes: dict[str, list[_Shape]] = defaultdict(list)
        for row in tables.checked("word_patterns", ["pattern"], pattern=_SHAPE, changed=rf"({_SHAPE}\?? *)*"):
            pairs = [(pattern, pattern) for pattern in _with_vowels(row["pattern"])]
            for shape, pattern in pairs + [(shape, row["pattern"]) for shape in words(row, "changed")]:
                self._shapes[_TO_SIGNATURE.sub(".", _flat(shape.rstrip("?")))].append(_shape(shape, pattern))
        rows = tables.checked("word_endings", ["ending"], ending="[A-Za-z]+")
        self._endings = [("", ""), *((_flat(row["ending"]), spelled_out(row["ending"])) for row in rows)]
        self._suffixes = ("p", *(flat for flat, _ in self._endings[1:]))
        rows = tables.checked("word_irregular", ["lemma"], pattern=".+")
        self._irregular = {normalize(row["lemma"]): normalize(row["pattern"]) for row in rows}
        self._names: dict[tuple[str, str], str] = {}

    def fits(self, lemma: str) -> list[Fit]:
        """Every root and pattern that could give a noun, the plainest first."""
        found: dict[str, Fit] = {}
        for changes, radicals, pattern in self._matches(lemma):
            for letters in product(*radicals):
                more = sum(letter != options[0] for letter, options in zip(letters, radicals, strict=True))
                root = radicals_in_arabic("".join(letters))
                if not {"ا", "ى"} & set(root) and (root not in found or changes + more < found[root].changes):
                    found[root] = Fit(changes + more, root, pattern)
        return sorted(found.values(), key=lambda fit: fit.changes)

    def pattern(self, lemma: str, root: str) -> str:
        """The traditional pattern of a noun with a root; "" if they fit none."""
        if root and lemma in self._irregular:
            return self._irregular[lemma]
        letters, best = unseat(to_latin(root)), (99, "")
        for changes, radicals, pattern in self._matches(lemma) if root else ():
            if len(radicals) == len(letters) and all(map(str.__contains__, radicals, letters)):
                more = sum(not options.startswith(letter) for letter, options in zip(letters, radicals, strict=True))
                best = min(best, (changes + more, pattern), key=lambda fit: fit[0])
        return best[1]

    def _matches(self, lemma: str) -> Iterator[tuple[int, list[str], str]]:
        """Each matching shape: its changes, the letters that each radical can be, and its pattern's name."""
        for stem, ending, changes in self._stems(flatten(to_latin(lemma))):
            matched = [
                (shape, match.groupdict())
                for shape in self._shapes.get(_TO_SIGNATURE.sub(".", stem), ())
                if (match := shape.letters.fullmatch(stem))
            ]
            for shape, seen in matched:
                if shape.doubled:
                    seen["E"] = seen["L"]
                # A vowel that differs from the pattern's is the work of a weak last letter: تَحَدِّي, مَبْنِيّ.
                lost = [slot for slot in "FEL" if slot not in seen]
                if shape.changed and not lost and not shape.doubled and not _explained(shape, seen):
                    continue
                last = shape.slots[-1]
                radicals = [_radicals(slot, seen.get(slot, ""), slot == last, stem) for slot in shape.slots]
                twins = [s for s, _ in matched if s.shared and s.letters == shape.letters] if shape.shared else [shape]
                yield changes + len(lost), radicals, EITHER.join(self._name(twin.name, ending) for twin in twins)

    def _stems(self, word: str) -> Iterator[tuple[str, str, int]]:
        """A word without each ending that it may have, the ending, and 1 if the stem had to be restored."""
        word = word[:-1] + "Y" if word.endswith("yaA") else word  # دُنْيَا is فُعْلَى
        for flat, ending in self._endings if word.endswith(self._suffixes) else self._endings[:1]:
            if not word.endswith(flat):
                continue
            stem = word[: len(word) - len(flat)]
            yield stem, ending, 0
            if flat[:3] == "iyy":  # a nisba drops ة: إِدَارِيّ
                yield stem + "ap", ending, 1
        if word.endswith("aAp"):
            yield word[:-1], "ap", 0

    def _name(self, pattern: str, ending: str) -> str:
        if (pattern, ending) not in self._names:
            whole = (pattern.removesuffix("ap") if ending else pattern).translate(_NAMED) + ending
            self._names[pattern, ending] = to_arabic(seat(unseat(whole)))
        return self._names[pattern, ending]


def _explained(shape: _Shape, seen: dict[str, str]) -> bool:
    """Whether the radicals give a reason for a changed shape that has all three."""
    if "Fot" in shape.name:  # the ت of form VIII becomes ط after an emphatic letter, and د after د, ذ or ز
        return seen["F"] in ("SDTZ" if "T" in shape.flat else "dJz")
    return seen["L"] == "y"


def _radicals(slot: str, letter: str, last: bool, stem: str) -> str:
    if not letter:
        return _LOST[slot]
    if letter == HAMZA and "aA" + HAMZA not in stem:
        return letter
    return letter + _BEHIND["L" if last else "F" if slot == "F" else "E"].get(letter, "")
