"""Finds the entry that a pair of words stands for, with the lexicon's help where the list leaves doubts."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from workbench.encoding.coder import Coder, Encoding, is_clear
from workbench.errors import CodeError, WorkbenchError
from workbench.files.pairs import Pair
from workbench.files.table import Row, column_key
from workbench.inflection.nouns.citation import read_citation
from workbench.inflection.nouns.typed import TypedNoun, lacks_vowels
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.rows import COLUMNS, REQUIRED
from workbench.lexicon.store import Lexicon
from workbench.script.letters import LATIN_MARKS
from workbench.script.translit import to_arabic, to_latin

_MOST_CHOICES = 6
_PAIRS_POLLED = 20
#: How many times commoner one direction of a pair must be among the entries, to be taken for the right one.
_CLEARLY = 8
_CONSONANT = re.compile(f"[^{LATIN_MARKS}AYp]")
_FIELDS = {column_key(column): column for column in COLUMNS} | {"root": "wb_root"}


class Coding(NamedTuple):
    """One way to read a pair. It is ``guessed`` where the lemma's vowels come only from analogy."""

    lemma: str
    code: str
    gives: str
    guessed: bool = False
    stems: str = ""


def pair_row(pair: Pair, coding: Coding) -> Row:
    """The lexicon row of a pair. Its other columns are the lexicon's where they have the same name."""
    row = Row(lemma=coding.lemma, code=coding.code, gloss=pair.gloss, human=pair.human, stems=coding.stems)
    for name, value in pair.others:
        column = _FIELDS.get(column_key(name), name)
        row[f"{name} in the list" if column in REQUIRED or row.get(column) else column] = value
    row.file, row.line = Path(pair.file), pair.line
    return row


class PairCoder:
    """``pos`` is "N", "A", "V", or "" for whatever fits."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon, self._taxonomy, self._coder = lexicon, lexicon.taxonomy, Coder(lexicon)
        self._outlines: dict[str, list[str]] = {}

    def codings(self, pair: Pair, pos: str = "") -> list[Coding]:
        """The best reading for each way to vowel the pair: one if it is certain. Without any, the cause is raised."""
        pos = pos or ("V" if pair.kind == "verb" else "")
        if pair.gender not in ("", "m", "f", "g"):
            raise WorkbenchError(
                tr("“{gender}” is not a gender. Write m, f or g (both), or مذكر or مؤنث", gender=pair.gender[:30])
            )
        found = self._known(pair, pos) or self._new(pair, pos)
        if not found:
            raise WorkbenchError(
                tr(
                    "no class gives {second} from {first}. Check the vowels, or list the form in the encoder",
                    second=pair.second,
                    first=pair.first,
                )
            )
        distinct: dict[tuple[str, str], Coding] = {}
        for coding in found:
            distinct.setdefault((coding.lemma, coding.gives.replace("ى", "ا")), coding)
        return list(distinct.values())[:_MOST_CHOICES]

    def _known(self, pair: Pair, pos: str) -> list[Coding]:
        """The entries that the pair already is, so that it is not added again under another code."""
        nouns, known = self._taxonomy.nouns, list[Coding]()
        if pos in ("", "V") and pair.kind != "noun":
            with suppress(WorkbenchError):
                verbs = self._coder.verbs(pair.first, pair.second)
                known += (Coding(v.lemma, v.code, v.gives) for v in verbs if self._lexicon.get((v.lemma, v.code)))
        if pos != "V":
            typed = TypedNoun(pair.second)
            entries = (entry for entry in self._namesakes(pair.first) if entry.pos == pos or not pos)
            for entry in sorted(entries, key=lambda entry: (bool(entry.status), entry.pos == "A")):
                with suppress(CodeError):
                    if pair.gender in ("", nouns.parse(entry.code).gender):
                        plurals = nouns.plurals_of(entry.lemma, entry.code, entry.stems)
                        fitting = (plural for plural in plurals if typed.fits(to_latin(plural)))
                        known += (Coding(entry.lemma, entry.code, plural, stems=entry.stems) for plural in fitting)
        return known

    def _namesakes(self, singular: str) -> list[Entry]:
        typed = TypedNoun(singular)
        return [entry for entry in self._coder.suggester.namesakes(singular) if typed.fits(to_latin(entry.lemma))]

    def _new(self, pair: Pair, pos: str) -> list[Coding]:
        found: list[Encoding] = []
        if pos == "V" or not (pos or pair.kind):
            found = self._coder.verbs(pair.first, pair.second)
        if found or pos == "V":
            return [Coding(one.lemma, one.code, one.gives) for one in (found[:1] if is_clear(found) else found)]
        human = pair.human.lower() if pair.human.lower() in ("yes", "no") else ""
        found = self._coder.nouns(pair.first, pair.second, pair.gender or None, pos or "N", human)
        sure = {entry.lemma for entry in self._namesakes(pair.first)}
        printed = to_arabic(TypedNoun(pair.first).printed)
        if not lacks_vowels(pair.first) or {one.lemma for one in found} == {printed}:  # as حاخام, by its letters alone
            sure.add(printed)
        found = found[:1] if is_clear(found) and found[0].lemma in sure else found
        found = [one for one in found if one.lemma in sure] or found
        return [Coding(one.lemma, one.code, one.gives, one.lemma not in sure) for one in found]

    def is_reversed(self, pairs: Sequence[Pair], pos: str = "") -> bool:
        """Whether a list as a whole has the plural first."""
        polled = islice((pair for pair in pairs if not pair.marked), _PAIRS_POLLED)
        return sum(self._direction(pair, pos) for pair in polled) < 0

    def oriented(self, pair: Pair, pos: str = "", *, reversed_list: bool = False) -> Pair:
        """A pair with its singular first. Where the file says which word that is, the other order is an error."""
        direction = self._direction(pair, pos)
        if direction < 0 and pair.marked:
            raise WorkbenchError(
                tr(
                    "{first} looks like the plural or imperfect of {second}. Put them the other way round, or "
                    "commit the pair alone in the encoder",
                    first=pair.first,
                    second=pair.second,
                )
            )
        return turned(pair) if direction < 0 or (reversed_list and not direction and not pair.marked) else pair

    def _direction(self, pair: Pair, pos: str) -> int:
        """1 if the singular comes first, -1 if the plural does, or 0 if the lexicon cannot tell."""
        forwards = self._support(pair, pos)
        if forwards == math.inf:
            return 1
        backwards = self._support(turned(pair), pos)
        if backwards == math.inf or backwards > _CLEARLY * (forwards or 0.5):
            return -1
        return int(forwards > _CLEARLY * (backwards or 0.5))

    def _support(self, pair: Pair, pos: str) -> float:
        """How many entries have the pair's class and the vowels of its first word; NaN if it lacks vowels."""
        try:
            if self._known(pair._replace(gender=""), pos):
                return math.inf
            if pos != "N" and pos != "A" and self._taxonomy.verbs.encode(pair.first, pair.second):
                return math.inf
            outline = _outline(read_citation(pair.first).stem)
            codes = self._taxonomy.nouns.encode(pair.first, pair.second)
        except WorkbenchError:
            return math.nan
        for code in set(codes) - self._outlines.keys():
            self._outlines[code] = [_outline(to_latin(entry.lemma)) for entry in self._lexicon.by_code(code)]
        return max((self._outlines[code].count(outline) + 0.5 for code in codes), default=0)


def turned(pair: Pair) -> Pair:
    """A pair with its words in the other order."""
    return pair._replace(first=pair.second, second=pair.first)


def _outline(latin: str) -> str:
    return _CONSONANT.sub("C", latin)
