"""Finds every way to read some letters as clitics around a form of the dictionary. This is the hot path."""

from array import array
from collections.abc import Sequence
from itertools import product

from workbench.dictionary.analysis import Analysis, Assumption, Source
from workbench.dictionary.cells import Cells
from workbench.dictionary.clitics import (
    Closing,
    Opening,
    Trie,
    enclitic_trie,
    proclitic_trie,
    read_clitics,
    run_in_trie,
)
from workbench.dictionary.compiled import Compiled, filled
from workbench.dictionary.layer import Layer
from workbench.gc_pause import gc_paused
from workbench.inflection.pronouns import ENDS_IN_I
from workbench.inflection.taxonomy import Taxonomy

CURRENT, OBSOLETE = 0, 1
_EXACT = Assumption()


class Lookup:
    """The clitics of a taxonomy, and the cells of the layers made here."""

    def __init__(self, taxonomy: Taxonomy) -> None:
        self.taxonomy = taxonomy
        self.cells = Cells(taxonomy)
        self._clitics, self._run_in = read_clitics(taxonomy), read_clitics(taxonomy, run_in=True)
        #: The proclitics, the pronouns, and the particles that are run into the next word by a slip.
        self.before = self.after = self.run_in = Trie()

    @gc_paused()
    def layer(self, compiled: Compiled, *, guessed: bool = False) -> Layer:
        """Make a dictionary ready for ``find``."""
        known = len(self.cells)
        layer = Layer(compiled, self.cells, self.taxonomy, guessed=guessed)
        if len(self.cells) > known:
            self.before = proclitic_trie(self._clitics, self.cells)
            self.run_in = run_in_trie(self._clitics, self._run_in, self.cells)
            self.after = enclitic_trie(self.taxonomy, self.cells)
        return layer

    def hosts(self, key: bytes) -> set[bytes]:
        """What is left of a word after each way of cutting clitics off."""
        before, after = self.cuts(key)
        return {
            opening.unwritten + key[opening.length : len(key) - closing.length]
            for opening, closing in product(before.openings, after.closings)
            if opening.length + closing.length < len(key)
        }

    def cuts(self, key: bytes, before: Trie | None = None) -> tuple[Trie, Trie]:
        """The nodes that know the ways to cut clitics off either end of a word."""
        before, after = self.before if before is None else before, self.after
        for letter in key:
            if letter not in before.next:
                break
            before = before.next[letter]
        for letter in key[::-1]:
            if letter not in after.next:
                break
            after = after.next[letter]
        return before, after

    def find(
        self,
        key: bytes,
        layers: Sequence[Layer],
        age: int,
        assumed: Assumption = _EXACT,
        proclitics: Trie | None = None,
    ) -> list[Analysis]:
        """The readings of a key among CURRENT or OBSOLETE words, unsorted."""
        before, after = self.cuts(key, proclitics)
        found: list[Analysis] = []
        for layer in layers:
            index = layer.compiled.indexes[age]
            for closing in after.closings:
                rest = key[: -closing.length] if closing.length else key
                for opening in before.openings:
                    at = index.keys.get(opening.unwritten + rest[opening.length :] if opening.length else rest)
                    if at is not None and opening.length <= len(rest):
                        _add_readings(found, layer, index.postings, at, opening, closing, assumed)
        return found

    def sources(self, key: bytes, layers: Sequence[Layer]) -> list[Source]:
        """What the current readings that ``find`` would give come from, in the same order. None is spelled."""
        before, after = self.cuts(key)
        found = []
        for layer, closing, opening in product(layers, after.closings, before.openings):
            index, end = layer.compiled.indexes[CURRENT], len(key) - closing.length
            at = index.keys.get(opening.unwritten + key[opening.length : end])
            if at is None or opening.length > end:
                continue
            for spelling, unit in index.run(at):
                cells = layer.cell_lists[spelling]
                if (fits := cells.fits.get(opening.number + closing.number)) is None:
                    fits = cells.fit(opening, closing)
                for fit in fits if unit not in layer.hidden else ():
                    found.append(Source(layer, unit, spelling, fit, _EXACT))
        return found

    def frequency(self, key: bytes, layers: Sequence[Layer]) -> float:
        """The summed frequency of the current readings of a key."""
        total = 0.0
        for source in self.sources(key, layers):
            for group in source.fit.groups:
                total += source.score(group)
        return total


def _add_readings(
    found: list[Analysis],
    layer: Layer,
    postings: "array[int]",
    at: int,
    opening: Opening,
    closing: Closing,
    assumed: Assumption,
) -> None:
    """Spell the readings that the run of postings ``at`` a place has between some clitics."""
    compiled, cut = layer.compiled, opening.number + closing.number
    end = at + 2 * postings[at]
    while at < end:  # what ``Index.run`` does, without making a list
        spelling = postings[at + 1]
        at += 2
        if (fits := layer.cell_lists[spelling].fits.get(cut)) is None:
            fits = layer.cell_lists[spelling].fit(opening, closing)
        if not fits or (unit := postings[at]) in layer.hidden:
            continue

        # Each form of the set is the stem and one of the rests.
        letters = compiled.letters[unit >> 1].split(" ")
        lemma = letters.pop()
        if (suffixed := layer.suffixed[spelling]) is None:
            stem, rests = "", filled(compiled.texts[spelling], letters).replace("+", "").split(" ")
        else:
            stem, rests = letters[suffixed.slot], suffixed.suffixes

        for fit in fits:
            source, heads = Source(layer, unit, spelling, fit, assumed), fit.before.heads
            head, ends = (stem, rests) if heads is None else heads.joined(stem, rests)
            tail, share = fit.after.text, fit.share * assumed.share
            for group in fit.groups:
                score = compiled.weights[unit + group.passive] * group.prior * share
                for member, place in group.members:
                    text = head + ends[place]
                    if tail:
                        text += fit.after.text_after_i if text.endswith(ENDS_IN_I) else tail
                    found.append(Analysis(score, member, source, text, lemma, member.tag))
