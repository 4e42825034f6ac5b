"""Joins stems to affixes and spells the result, once for all the verbs of one shape."""

from functools import cached_property

from msgspec import Struct

from workbench.inflection.form import Form
from workbench.inflection.paradigm import Template
from workbench.inflection.verbs.code import VerbCode
from workbench.inflection.verbs.stems import PatternRules, Stems
from workbench.inflection.verbs.tables import DERIVED, Cell, Irregular, VerbTables, matches
from workbench.script.hamza import HAMZA, spellings
from workbench.script.translit import to_arabic


class Join(Struct, frozen=True, gc=False):
    """A stem with its suffix. ``head`` is the stem less a weak ending that has fused with the suffix."""

    before: str
    stem: str
    head: str
    suffix: str

    @property
    def is_clipped(self) -> bool:
        """Whether a short vowel is all that remains of a weak ending. A hamza before it may stay medial: لَمْ يَنْأَ."""
        return self.head != self.stem and len(self.suffix) == 1


class Conjugation:
    """The forms of one class for roots of one shape, with slots for the letters that the shape leaves open."""

    def __init__(
        self, tables: VerbTables, rules: PatternRules, symbols: str, shape: str, irregular: Irregular | None = None
    ) -> None:
        self.tables = tables
        self.pattern = rules.pattern
        self.code = VerbCode(rules.pattern.name, symbols)
        self.shape = shape
        self.irregular = irregular
        self.rare = matches(symbols, rules.pattern.rare)
        self.stems = Stems(rules, symbols, shape, irregular)

    def joins(self, cell: Cell) -> list[Join]:
        """The stems and suffixes of a cell, the usual pair first."""
        found = []
        for suffix in cell.doubled:
            found += [Join("vowel", stem, stem, suffix) for stem in self.stems.get(cell.stem) if stem[-1] == "G"]
        for stem in self.stems.get(cell.stem, cell.before):
            if stem[-2:] in cell.fused:
                found.append(Join(cell.before, stem, stem[:-2], cell.fused[stem[-2:]]))
            else:
                found.append(Join(cell.before, stem, stem, "" if stem[-1] in "aiu" else cell.suffix))
        return found

    @cached_property
    def perfects(self) -> list[str]:
        return self._cited("aP3ms")

    @cached_property
    def imperfects(self) -> list[str]:
        return self._cited("aI3msN")

    def _cited(self, tag: str) -> list[str]:
        cell = self.tables.cells.get(tag)
        return _spell(cell, self.joins(cell), before_pronoun=False) if cell else []

    @cached_property
    def template(self) -> Template:
        cells = self.tables.cells
        spelled = {cell: self._spellings(cell) for cell in set(cells.values())}
        return _template([(word, tag, variant) for tag, cell in cells.items() for word, variant in spelled[cell]])

    def _spellings(self, cell: Cell) -> list[tuple[str, str]]:
        """The transliterated forms of a cell, each with its variant."""
        joins = self.joins(cell)
        alone = joined = _spell(cell, joins, before_pronoun=False)
        for join in joins:
            if HAMZA in join.head[-2:] or cell.speller.before_pronoun(join.suffix) != join.suffix:
                joined = _spell(cell, joins, before_pronoun=True)
                break
        if alone == joined:
            return [(word, "") for word in alone]
        return [(word, "nopro") for word in alone] + [(word, "pro") for word in joined]

    @cached_property
    def derived(self) -> Template:
        """The participles and the verbal noun, without case ending."""
        stems = [(self.tables.speller.spell(stem)[0], name) for name in DERIVED for stem in self.stems.get(name)]
        return _template([(word, name, "") for stem, name in stems for word in spellings(stem)])


def _spell(cell: Cell, joins: list[Join], *, before_pronoun: bool) -> list[str]:
    """The spellings of a cell, in transliteration."""
    found: list[str] = []
    for join in joins:
        suffix = cell.speller.before_pronoun(join.suffix) if before_pronoun else join.suffix
        for word in cell.speller.spell(cell.prefix + join.head + suffix, final=not before_pronoun):
            if HAMZA not in word:
                found.append(word.replace("+", ""))
                continue
            if join.is_clipped and not before_pronoun:
                found += spellings(word, before_pronoun=True)
            found += spellings(word, before_pronoun=before_pronoun)
    return found if len(found) == 1 else list(dict.fromkeys(found))


def _template(rows: list[tuple[str, str, str]]) -> Template:
    texts = to_arabic(" ".join([row[0] for row in rows])).split()
    new = tuple.__new__
    return Template(tuple([new(Form, (text, tag, use)) for text, (_, tag, use) in zip(texts, rows, strict=True)]))
