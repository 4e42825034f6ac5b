"""Joins stems to affixes and spells the result, once for all the verbs of one shape."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from workbench.inflection.paradigm import SLOTS, Form, Template
from workbench.inflection.verbs.code import VerbCode
from workbench.inflection.verbs.stems import PatternRules, Stems
from workbench.inflection.verbs.tables import DERIVED, EDGE, Cell, Irregular, Respelling, VerbTables, matches
from workbench.script.hamza import HAMZA, spellings
from workbench.script.translit import to_arabic


class Join(NamedTuple):
    """A stem with its suffix. ``head`` is the stem less a weak ending that has fused with the suffix."""

    before: str
    stem: str
    head: str
    suffix: str

    @property
    def is_clipped(self) -> bool:
        """Whether a short vowel is all that remains of a weak ending."""
        return self.head != self.stem and len(self.suffix) == 1


def respell(word: str, rules: Sequence[Respelling]) -> str:
    """A word after each of the spelling rules."""
    word += EDGE
    for old, new, _ in rules:
        if old in word:
            word = word.replace(old, new)
    return word[:-1]


def fill(text: str, root: str) -> str:
    """A transliterated text with a root's letters in its slots."""
    for slot, letter in zip(SLOTS, root, strict=False):
        text = text.replace(slot, letter)
    return text


class Conjugation:
    """The forms of one class for roots of one shape, with slots for the letters that the shape leaves open."""

    def __init__(
        self, tables: VerbTables, rules: PatternRules, symbols: str, shape: str, irregular: Irregular | None = None
    ) -> None:
        self.tables = tables
        self.pattern = rules.pattern
        self.code = VerbCode(rules.pattern.name, symbols)
        self.irregular = irregular
        self.rare = matches(symbols, rules.pattern.rare)
        self.stems = Stems(rules, symbols, shape, irregular)

    def joins(self, cell: Cell) -> Iterator[Join]:
        """The stems and suffixes of a cell, the usual pair first."""
        for suffix in cell.doubled:
            yield from (Join("vowel", stem, stem, suffix) for stem in self.stems.get(cell.stem) if stem[-1] == "G")
        before = "bare" if cell.suffix == "o" else "consonant" if cell.suffix.startswith("o") else "vowel"
        for stem in self.stems.get(cell.stem, before):
            if stem[-2:] in cell.fused:
                yield Join(before, stem, stem[:-2], cell.fused[stem[-2:]])
            else:
                yield Join(before, stem, stem, "" if stem[-1] in "aiu" else cell.suffix)

    def spell(self, cell: Cell, *, before_pronoun: bool = False) -> tuple[str, ...]:
        """The spellings of a cell, in transliteration."""
        words: list[str] = []
        for join in self.joins(cell):
            suffix = respell(join.suffix, self.tables.before_pronoun) if before_pronoun else join.suffix
            word = respell(cell.prefix + join.head + suffix, self.tables.spelling)
            # A hamza stays medial when only the fall of a weak letter has left it last: لَمْ يَنْأَ.
            words += spellings(word, before_pronoun=before_pronoun or join.is_clipped)
            if cell.prefix == HAMZA and word[2:4] == HAMZA + "o":
                # Today's print often keeps the two hamzas apart: أُؤْمِنُ beside أُومِنُ.
                words += spellings(f"{word[:2]}+{word[2:]}", before_pronoun=before_pronoun or join.is_clipped)
        return tuple(dict.fromkeys(words))

    @cached_property
    def perfects(self) -> tuple[str, ...]:
        return self._cited("aP3ms")

    @cached_property
    def imperfects(self) -> tuple[str, ...]:
        return self._cited("aI3msN")

    def _cited(self, tag: str) -> tuple[str, ...]:
        return self.spell(self.tables.cells[tag]) if tag in self.tables.cells else ()

    @cached_property
    def template(self) -> Template:
        forms = []
        for tag, cell in self.tables.cells.items():
            alone, joined = self.spell(cell), self.spell(cell, before_pronoun=True)
            for variant, words in [("", alone)] if alone == joined else [("nopro", alone), ("pro", joined)]:
                forms += [Form(to_arabic(word), tag, variant) for word in words]
        return Template(tuple(forms))

    @cached_property
    def derived(self) -> Template:
        """The participles and the verbal noun, without case ending."""
        return Template(
            tuple(
                Form(to_arabic(word), name)
                for name in DERIVED
                for stem in self.stems.get(name)
                for word in spellings(respell(stem, self.tables.spelling))
            )
        )
