"""One reading of a word."""

from functools import lru_cache
from typing import Any, NamedTuple

from workbench.dictionary.cells import Cell, Cells
from workbench.dictionary.clitics import Enclitics, Proclitics
from workbench.dictionary.compiled import Compiled
from workbench.dictionary.spelling import spell
from workbench.inflection.paradigm import Paradigm, fill_slots
from workbench.inflection.pronouns import join
from workbench.inflection.tags import Label, describe_tag, labels
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.entry import Entry

#: So many characters at either end of a host decide how it joins a clitic; twice as many after a connecting alef.
_EDGE = 3


class Segment(NamedTuple):
    """A clitic or the host, as spelled in the word. Pronouns are PRO+Acc or PRO+Gen, and their tag is their person."""

    text: str
    pos: str
    tag: str
    label: Label


class Layer:
    """A compiled dictionary, ready for look-up. ``hidden`` holds the units that a later layer replaces."""

    def __init__(self, compiled: Compiled, cells: Cells, taxonomy: Taxonomy, *, guessed: bool = False) -> None:
        self.compiled, self.taxonomy, self.guessed = compiled, taxonomy, guessed
        self.hidden: set[int] = set()
        bits = [cells.bit(cell) for cell in compiled.cells]
        masks = [sum([bits[number] for number in numbers]) for numbers in compiled.cell_lists]
        #: The cells of each spelling set.
        self.masks = list(map(masks.__getitem__, compiled.cell_sets))
        self._cells = [[compiled.cells[number] for number in numbers] for numbers in compiled.cell_lists]
        self._hosts = lru_cache(maxsize=256)(self._spell_hosts)
        self._units: dict[str, list[int]] = {}
        self._rows: dict[int, list[str]] = {}
        self._entries: dict[int, Entry] = {}

    def units_of(self, lemma: str) -> list[int]:
        if lemma not in self._units:
            self._units[lemma] = [
                2 * number + plural for number in self.compiled.numbers_of(lemma) for plural in (0, 1)
            ]
        return self._units[lemma]

    def row(self, unit: int) -> list[str]:
        return self._rows.get(unit >> 1) or self._rows.setdefault(unit >> 1, self.compiled.row(unit >> 1))

    def entry(self, unit: int) -> Entry:
        return self._entries.get(unit >> 1) or self._entries.setdefault(unit >> 1, self.compiled.entry(unit >> 1))

    def host(self, unit: int, spelling: int, cell: Cell) -> str:
        """The diacritized form of an entry in a cell."""
        return self._hosts(unit, spelling)[cell]

    def _spell_hosts(self, unit: int, spelling: int) -> dict[Cell, str]:
        compiled = self.compiled
        texts = compiled.texts[compiled.text_ends[spelling] : compiled.text_ends[spelling + 1]]
        hosts = fill_slots(texts, self.row(unit)[-1].split(" ")).split(" ")
        return dict(zip(self._cells[compiled.cell_sets[spelling]], hosts, strict=True))


#: What the readings of one entry with one set of clitics share: layer, unit, spelling set, clitics and slips.
Context = tuple[Layer, int, int, Proclitics, Enclitics, tuple[str, ...]]


class Analysis(tuple[float, Cell, Context, float]):
    """A reading of a word. It is small and immutable; its strings are made when they are asked for."""

    __slots__ = ()

    @property
    def score(self) -> float:
        """What readings are ranked by: the summed ``frequency`` of those that differ only in case, state or mood."""
        return self[0]

    @property
    def frequency(self) -> float:
        """Estimated occurrences of this very reading per billion words."""
        return self[0] * self[3]

    @property
    def vocalized(self) -> str:
        """The whole token, clitics included, fully diacritized."""
        return "".join(self.pieces())

    @property
    def lemma(self) -> str:
        return self[2][0].row(self[2][1])[0]

    @property
    def code(self) -> str:
        return self[2][0].row(self[2][1])[1]

    @property
    def gloss(self) -> str:
        return self[2][0].row(self[2][1])[2]

    @property
    def root(self) -> str:
        return self.entry.root

    @property
    def pattern(self) -> str:
        return self.entry.pattern

    @property
    def pos(self) -> str:
        return self[1].pos

    @property
    def tag(self) -> str:
        """The host word's tag."""
        return self[1].tag

    @property
    def entry(self) -> Entry:
        return self[2][0].entry(self[2][1])

    @property
    def slips(self) -> tuple[str, ...]:
        """The spelling slips that this reading assumes; none for an exact reading."""
        return self[2][5]

    @property
    def guessed(self) -> bool:
        """Whether the entry is a guess from the classes rather than one of the lexicon's."""
        return self[2][0].guessed

    @property
    def segments(self) -> tuple[Segment, ...]:
        """The clitics and the host, in order. Their texts make up ``vocalized``."""
        _, cell, (layer, _, _, before, after, _), _ = self
        pronouns = after.pronouns or [p for p in layer.taxonomy.pronouns.all if p.person == cell.pronoun]
        case = "PRO+Acc" if cell.pos == "V" or "-acc" in self.code else "PRO+Gen"
        host = describe_tag(cell.tag) if cell.tag else labels("pos")[cell.pos]
        parts = [(clitic.pos, "", clitic.label) for clitic in before.clitics]
        parts += [(cell.pos, cell.tag, host), *((case, pronoun.person, pronoun.label) for pronoun in pronouns)]
        return tuple(Segment(text, *part) for text, part in zip(self.pieces(), parts, strict=True))

    @property
    def host_place(self) -> int:
        """Which of ``segments`` is the host."""
        return len(self[2][3].clitics)

    def paradigm(self) -> Paradigm:
        """All the forms of the reading's entry."""
        return self.entry.paradigm(self[2][0].taxonomy)

    def to_dict(self) -> dict[str, Any]:
        """Plain values, for JSON and tables."""
        fields = {name: getattr(self, name) for name in ("vocalized", "lemma", "pos", "tag", "code", "gloss")}
        segments = "+".join(f"{segment.text}/{segment.pos.replace('+', '.')}" for segment in self.segments)
        return fields | {"segments": segments, "slips": " ".join(self.slips), "guessed": self.guessed}

    def pieces(self) -> list[str]:
        """The texts of ``segments``."""
        _, cell, (layer, unit, spelling, before, after, _), _ = self
        host = layer.host(unit, spelling, cell)
        if after.pronouns:
            edge = host[-_EDGE:]
            if edge not in after.joints:
                after.joints[edge] = join(edge, after.pronouns, verb=cell.pos == "V")
            pieces = after.joints[edge].copy()
            pieces[0] = host[:-_EDGE] + pieces[0]
        else:
            pieces = host.split("+")
        if before.clitics:
            host = pieces[0]
            size = 2 * _EDGE if host[0] == "ا" else _EDGE
            edge = host[:size]
            if edge not in before.joints:
                before.joints[edge] = spell(before.clitics, edge)
            joint = before.joints[edge]
            pieces[:1] = joint
            pieces[len(joint) - 1] += host[size:]
        return pieces

    def __repr__(self) -> str:
        marks = "".join(f", {name}={value!r}" for name in ("slips", "guessed") if (value := getattr(self, name)))
        return f"Analysis({self.vocalized!r}, lemma={self.lemma!r}, pos={self.pos!r}, tag={self.tag!r}{marks})"
