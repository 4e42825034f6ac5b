"""Finds every way to read some letters as clitics around a form of the dictionary. This is the hot path."""

from collections.abc import Sequence

from workbench.dictionary.analysis import Analysis, Layer
from workbench.dictionary.cells import Cells
from workbench.dictionary.clitics import Trie, enclitic_trie, proclitic_trie, read_clitics
from workbench.dictionary.compiled import Compiled
from workbench.inflection.taxonomy import Taxonomy

CURRENT, OBSOLETE = 0, 1


class Lookup:
    """The clitics of a taxonomy, and the cells of the layers made here."""

    def __init__(self, taxonomy: Taxonomy) -> None:
        self.taxonomy = taxonomy
        self._cells = Cells(taxonomy)
        self._clitics = read_clitics(taxonomy)
        self._before = self._after = Trie()

    def layer(self, compiled: Compiled, *, guessed: bool = False) -> Layer:
        """Make a dictionary ready for ``find``."""
        known = len(self._cells)
        layer = Layer(compiled, self._cells, self.taxonomy, guessed=guessed)
        if len(self._cells) > known:
            self._before = proclitic_trie(self._clitics, self._cells)
            self._after = enclitic_trie(self.taxonomy, self._cells)
        return layer

    def hosts(self, key: bytes) -> set[bytes]:
        """What is left of a word after each way of cutting clitics off."""
        before, after = self._cuts(key)
        size = len(key)
        return {start + key[i : size - j] for i, start, _ in before.openings for j, _ in after.closings if i + j < size}

    def _cuts(self, key: bytes) -> tuple[Trie, Trie]:
        before, after = self._before, self._after
        for letter in key:
            if letter not in before:
                break
            before = before[letter]
        for letter in reversed(key):
            if letter not in after:
                break
            after = after[letter]
        return before, after

    def find(
        self, key: bytes, layers: Sequence[Layer], age: int, slips: tuple[str, ...] = (), factor: float = 1.0
    ) -> list[Analysis]:
        """The readings of a key among CURRENT or OBSOLETE words, unsorted, their scores multiplied by ``factor``."""
        before, after = self._cuts(key)
        found: list[Analysis] = []
        add, new, members, size = found.append, tuple.__new__, self._cells.members, len(key)
        for layer in layers:
            index = layer.compiled.indexes[age]
            first_posting = index.keys.get
            for start, unwritten, openings in before.openings:
                for end, closings in after.closings:
                    first = first_posting(unwritten + key[start : size - end]) if start + end < size else None
                    if first is None:
                        continue
                    for posting in range(first, first + index.counts[first]):
                        spelling = index.spellings[posting]
                        cells = layer.masks[spelling]
                        for opening in openings:
                            opened = cells & opening[0]
                            if not opened:
                                continue
                            for closing in closings:
                                mask = opened & closing[0]
                                if not mask or (unit := index.units[posting]) in layer.hidden:
                                    continue
                                clitics = opening[1] * closing[1] * factor
                                context = layer, unit, spelling, opening, closing, slips
                                for prior, passive, group in members.get(mask) or self._cells.expand(mask):
                                    score = layer.compiled.weights[unit + passive] * clitics * prior
                                    for cell, share in group:
                                        add(new(Analysis, (score, cell, context, share)))
        return found
