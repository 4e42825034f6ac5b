"""A compiled dictionary made ready for look-up."""

from itertools import count

from msgspec import Struct

from workbench.dictionary.cells import Cell, Cells, Member
from workbench.dictionary.clitics import Closing, Enclitics, Opening, Proclitics
from workbench.dictionary.compiled import NO_STEM, Compiled, filled
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.entry import Entry


class Group(Struct, gc=False):
    """Cells that differ only in case, state or mood, the likeliest first, each with its place in the spelling set."""

    members: tuple[tuple[Member, int], ...]
    prior: float
    passive: int


class Fit(Struct, gc=False):
    """Clitics that some cells of a spelling set allow, their probability, and those cells."""

    before: Proclitics
    after: Enclitics
    share: float
    groups: tuple[Group, ...]


class CellList:
    """The cells of some spelling sets, in the order of their forms. ``fits`` has those of each cut met so far."""

    __slots__ = ("_all", "_groups", "_mask", "fits", "members")

    def __init__(self, members: list[Member]) -> None:
        self.members = members
        self.fits: dict[int, tuple[Fit, ...]] = {}
        self._mask = sum([member.bit for member in members])
        kinds: dict[int, list[tuple[Member, int]]] = {}
        for pair in sorted(zip(members, count(), strict=False), key=lambda pair: -pair[0].prior):
            kinds.setdefault(pair[0].kind, []).append(pair)
        self._all = tuple([_group(tuple(kind)) for kind in kinds.values()])
        self._groups = {self._mask: self._all}

    def fit(self, opening: Opening, closing: Closing) -> tuple[Fit, ...]:
        """Work out and remember the fits of a cut. A reading exists where the three masks meet."""
        fits: tuple[Fit, ...] = ()
        for before in opening.readings:
            if opened := self._mask & before.mask:
                for after in closing.readings:
                    if mask := opened & after.mask:
                        groups = self._groups.get(mask) or self._groups.setdefault(mask, self._within(mask))
                        fits += (Fit(before, after, before.share * after.share, groups),)
        self.fits[opening.number + closing.number] = fits
        return fits

    def _within(self, mask: int) -> tuple[Group, ...]:
        groups = []
        for group in self._all:
            if kept := tuple([(member, place) for member, place in group.members if member.bit & mask]):
                groups.append(group if len(kept) == len(group.members) else _group(kept))
        return tuple(groups)


def _group(members: tuple[tuple[Member, int], ...]) -> Group:
    prior = 0.0
    for member, _ in members:
        prior += member.prior
    return Group(members, prior, member.passive)


class Layer:
    """``hidden`` holds the units that a later layer replaces. A unit is half an entry: see ``compiled.Index``."""

    def __init__(self, compiled: Compiled, cells: Cells, taxonomy: Taxonomy, *, guessed: bool = False) -> None:
        self.compiled, self.taxonomy, self.guessed = compiled, taxonomy, guessed
        self.hidden: set[int] = set()
        members = list(map(cells.member, compiled.cells))
        lists = [CellList([members[number] for number in numbers]) for numbers in compiled.cell_lists]
        #: The cells of each spelling set.
        self.cell_lists = list(map(lists.__getitem__, compiled.cell_sets))
        #: The suffixes of the spelling sets that have a stem.
        self.suffixes = {
            spelling: compiled.texts[spelling].replace("+", "").split(" ")
            for spelling, slot in enumerate(compiled.stem_slots)
            if slot != NO_STEM
        }
        self._entries: dict[int, Entry] = {}

    def units_of(self, lemma: str) -> range:
        numbers = self.compiled.numbers_of(lemma)
        return range(2 * numbers.start, 2 * numbers.stop)

    def entries_of(self, lemma: str) -> list[Entry]:
        return [self.entry(unit) for unit in self.units_of(lemma)[::2]]

    def entry(self, unit: int) -> Entry:
        return self._entries.get(unit >> 1) or self._entries.setdefault(unit >> 1, self.compiled.entry(unit >> 1))

    def host(self, unit: int, spelling: int, cell: Cell) -> str:
        """The diacritized form of an entry in a cell, with ``+`` before a pronoun that is fused with it."""
        compiled = self.compiled
        letters, slot = compiled.letters[unit >> 1].split(" "), compiled.stem_slots[spelling]
        place = [member.cell for member in self.cell_lists[spelling].members].index(cell)
        text = compiled.texts[spelling].split(" ")[place]
        return filled(text, letters) if slot == NO_STEM else letters[slot] + text
