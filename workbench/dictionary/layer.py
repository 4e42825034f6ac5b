"""A compiled dictionary made ready for look-up."""

from collections.abc import Iterable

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


class Suffixed(Struct, gc=False):
    """A spelling set whose forms are one stem with suffixes. ``slot`` says which of an entry's letters is the stem."""

    slot: int
    suffixes: list[str]


class CellList:
    """The cells of some spelling sets, in the order of their forms. ``fits`` has those of each cut met so far."""

    __slots__ = ("_all", "_groups", "_mask", "fits", "members")

    def __init__(self, members: list[Member]) -> None:
        self.members = members
        self.fits: dict[int, tuple[Fit, ...]] = {}
        self._mask = sum([member.bit for member in members])
        kinds: dict[int, list[tuple[Member, int]]] = {}
        for place, member in sorted(enumerate(members), key=lambda pair: -pair[1].prior):
            kinds.setdefault(member.kind, []).append((member, place))
        self._all = tuple([_group(kind) for kind in kinds.values()])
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
            if kept := [pair for pair in group.members if pair[0].bit & mask]:
                groups.append(group if len(kept) == len(group.members) else _group(kept))
        return tuple(groups)


def _group(members: list[tuple[Member, int]]) -> Group:
    prior = 0.0
    for member, _ in members:
        prior += member.prior
    return Group(tuple(members), prior, member.passive)


class Layer:
    """``hidden`` holds the units that a later layer replaces. ``compiled.Index`` says what a unit is."""

    def __init__(self, compiled: Compiled, cells: Cells, taxonomy: Taxonomy, *, guessed: bool = False) -> None:
        self.compiled, self.taxonomy, self.guessed = compiled, taxonomy, guessed
        self.hidden: set[int] = set()
        members = list(map(cells.member, compiled.cells))
        lists = [CellList([members[number] for number in numbers]) for numbers in compiled.cell_lists]
        #: The cells of each spelling set.
        self.cell_lists = list(map(lists.__getitem__, compiled.cell_sets))
        #: None for a spelling set whose forms are given whole.
        self.suffixed = [
            None if slot == NO_STEM else Suffixed(slot, text.replace("+", "").split(" "))
            for slot, text in zip(compiled.stem_slots, compiled.texts, strict=True)
        ]
        self._entries: dict[int, Entry] = {}

    def units_of(self, lemma: str) -> range:
        numbers = self.compiled.numbers_of(lemma)
        return range(2 * numbers.start, 2 * numbers.stop)

    def hide(self, lemmas: Iterable[str]) -> None:
        self.hidden.update(unit for lemma in lemmas for unit in self.units_of(lemma))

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
