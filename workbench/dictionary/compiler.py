"""Compiles entries into a full-form dictionary. Each template is expanded once, however many entries share it."""

import re
from array import array
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache, cached_property
from itertools import accumulate, groupby
from operator import attrgetter
from typing import NamedTuple

import ducer
from msgspec import Struct

from workbench.dictionary.cells import Cell, Frame, FrameCells, Fusion, Slot, frame_of, round_numbers, slots_of
from workbench.dictionary.compiled import MARKERS, NO_STEM, Compiled, Index, entry_row, filled
from workbench.dictionary.form_digests import FormDigests
from workbench.dictionary.keys import bare_key
from workbench.errors import CodeError, SpellingError
from workbench.gc_pause import gc_paused
from workbench.inflection.codes import NOMINAL
from workbench.inflection.paradigm import Paradigm, Template, fill_slots
from workbench.inflection.tags import parse_tag
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.entry import FUNCTION_WORD_FREQUENCY, USUAL_PASSIVE_SHARE, Entry

#: Occurrences per billion that are assumed for an entry without a frequency, and its plural's share of them.
UNKNOWN_FREQUENCY = 5000.0
UNKNOWN_PLURAL_SHARE = 0.3
#: An entry that occurs nowhere must still rank its own cells.
_LEAST_FREQUENCY = 1e-20
#: So few postings are sorted in less time than it takes to import numpy.
_FEW_POSTINGS = 50_000
#: The keys of so many entries are taken apart at a time. All at once, they would fill 40 MB.
_BATCH = 2000

_MARKER_BYTES = [marker.encode() for marker in MARKERS]
_ONE_STEM = re.compile(r"([\x01-\x1f])[^\x01-\x20]*(?: \1[^\x01-\x20]*)*").fullmatch


class _Spelled(NamedTuple):
    """What a template is in any frame. Item i of each field belongs to its i-th form."""

    texts: list[str]
    keys: list[bytes]
    slots: list[Slot]


class _Expansion(NamedTuple):
    """A template in a frame. Item i of each field belongs to its i-th spelling set."""

    keys: bytes
    spellings: "array[int]"
    #: So many of the sets, the last ones, are of a broken plural.
    plurals: int


class _Postings:
    def __init__(self) -> None:
        self.keys: list[bytes] = []
        self.units = array("I")
        self.spellings = array("I")


class _CellNumbers(dict[Cell, int]):
    """Numbers the cells as they are met."""

    def __init__(self) -> None:
        self.tags: list[str] = []

    def __missing__(self, cell: Cell) -> int:
        self[cell] = len(self.tags)
        self.tags.append(cell.tag)
        return self[cell]


class _NumberedCells(dict[Slot, tuple[bool, int | None, list[tuple[int, Fusion]]]]):
    """For each slot of one frame: whether it is a broken plural, the number of its cell, and those of its fusions."""

    def __init__(self, cells: FrameCells, numbers: _CellNumbers) -> None:
        self._cells, self._numbers = cells, numbers

    def __missing__(self, slot: Slot) -> tuple[bool, int | None, list[tuple[int, Fusion]]]:
        plain, fusions = self._cells.cells(*slot)
        number = self._numbers[plain] if plain else None
        fused = [(self._numbers[fusion.cell], fusion) for fusion in fusions]
        self[slot] = parse_tag(slot[0]).is_broken_plural, number, fused
        return self[slot]


class _EntrySet(Struct):
    """A spelling set of one entry."""

    entry: Entry
    letters: Sequence[str]
    text: str
    cells: tuple[int, ...]

    def repeats(self, other: "_EntrySet", tags: list[str]) -> bool:
        """Whether another set has all its forms. A person and a thing are two senses, so both keep theirs."""
        if self.entry.human and other.entry.human and self.entry.human != other.entry.human:
            return False
        text, others = filled(self.text, self.letters), filled(other.text, other.letters)
        if text == others and self.cells == other.cells:
            return True
        return _tagged(text, self.cells, tags) <= _tagged(others, other.cells, tags)


def _tagged(text: str, cells: tuple[int, ...], tags: list[str]) -> set[tuple[str, str]]:
    return set(zip(text.split(" "), map(tags.__getitem__, cells), strict=True))


#: The spelling sets of one lemma's entries so far: by part of speech and whether they take pronouns, then by key.
_Seen = dict[tuple[str, bool], dict[bytes, list[_EntrySet]]]


class Compiler:
    """Builds dictionaries. It keeps the templates that it has expanded, so a second small one is quickly made.

    ``digests`` is told each entry's forms.
    """

    def __init__(self, taxonomy: Taxonomy, digests: FormDigests | None = None) -> None:
        self._taxonomy, self._digests = taxonomy, digests
        self._templates: dict[Template, _Spelled] = {}
        self._expansions: dict[tuple[Template, Frame], _Expansion] = {}
        self._frames: dict[Frame, _NumberedCells] = {}
        self._cells = _CellNumbers()
        self._cell_lists: dict[tuple[int, ...], int] = {}
        self._spellings: dict[tuple[str, int], int] = {}
        #: The forms of each spelling set, and the numbers of their cells.
        self._contents: list[tuple[str, tuple[int, ...]]] = []
        self._texts: list[str] = []
        self._stem_slots: list[int] = []

    @cached_property
    def _round_numbers(self) -> frozenset[str]:
        return round_numbers(self._taxonomy)

    @gc_paused()
    def compile(
        self,
        entries: Iterable[Entry],
        sources: Mapping[str, str],
        progress: Callable[[Sequence[Entry]], Iterable[Entry]] = iter,
    ) -> Compiled:
        """An entry whose code does not fit gets no forms; ``workbench check`` reports it."""
        ordered = sorted(entries, key=_precedence)
        current, rare = _Postings(), _Postings()
        weights, letters, forms = array("f"), [], 0
        for _, group in groupby(progress(ordered), attrgetter("lemma")):
            siblings = list(group)
            seen: _Seen | None = {} if len(siblings) > 1 else None
            for entry in siblings:
                paradigm = self._paradigm(entry)
                if paradigm is None:
                    letters.append("")
                    weights.extend((0, 0))
                    continue
                letters.append(" ".join([*paradigm.letters, entry.lemma]))
                self._post(entry, paradigm, len(weights), rare if entry.status else current, seen)
                weights.extend(_weights(entry, paradigm.pos))
                forms += len(paradigm.template.forms)
        indexes = _index(current), _index(rare)
        rows = list(map(entry_row, ordered))
        return Compiled(
            sources,
            rows="".join(rows),
            row_ends=array("I", accumulate(map(len, rows), initial=0)),
            lemmas=[entry.lemma.replace("\n", " ") for entry in ordered],
            letters=letters,
            weights=weights,
            texts=list(self._texts),
            stem_slots=array("B", self._stem_slots),
            cell_sets=array("I", [cells for _, cells in self._spellings]),
            cells=list(self._cells),
            cell_lists=list(map(list, self._cell_lists)),
            indexes=indexes,
            forms=forms,
        )

    def _paradigm(self, entry: Entry) -> Paradigm | None:
        """None for a term too, since its words are looked up one by one."""
        if entry.is_term:
            return None
        try:
            paradigm = entry.paradigm(self._taxonomy)
        except (CodeError, SpellingError):
            paradigm = None
        if self._digests:
            self._digests.note(entry, paradigm)
        return paradigm

    def _post(self, entry: Entry, paradigm: Paradigm, unit: int, postings: _Postings, seen: _Seen | None) -> None:
        """Add an entry's postings, less the forms that an earlier entry of a noun's lemma has given."""
        shape = paradigm.template, frame_of(entry, paradigm.pos, self._round_numbers)
        keys, spellings, plurals = self._expansions.get(shape) or self._expansions.setdefault(
            shape, self._expand(*shape)
        )
        for marker, value in zip(_MARKER_BYTES, bare_key(" ".join(paradigm.letters)).split(b" "), strict=False):
            keys = keys.replace(marker, value)
        units = [unit] * (len(spellings) - plurals) + [unit + 1] * plurals
        if seen is not None and paradigm.pos != "V":
            split = keys.split(b" ")
            kept = list(self._unseen(entry, paradigm, zip(split, spellings, strict=False), seen))
            if len(kept) < len(spellings):
                keys = b" ".join([split[place] for place in kept])
                spellings, units = array("I", [spellings[place] for place in kept]), [units[place] for place in kept]
        if spellings:
            postings.keys.append(keys)
            postings.spellings.extend(spellings)
            postings.units.fromlist(units)

    def _unseen(
        self, entry: Entry, paradigm: Paradigm, sets: Iterable[tuple[bytes, int]], seen: _Seen
    ) -> Iterator[int]:
        """The places of those spelling sets, each given with its key, that repeat none of an earlier entry."""
        takes = paradigm.pos in NOMINAL and bool(self._taxonomy.pronouns.taken("N", "msaN", entry.pronouns, ""))
        by_key = seen.setdefault((paradigm.pos, takes), defaultdict(list))
        for place, (key, spelling) in enumerate(sets):
            own, earlier = _EntrySet(entry, paradigm.letters, *self._contents[spelling]), by_key[key]
            if not earlier or not any(own.repeats(other, self._cells.tags) for other in earlier):
                earlier.append(own)
                yield place

    def _expand(self, template: Template, frame: Frame) -> _Expansion:
        if frame not in self._frames:
            self._frames[frame] = _NumberedCells(FrameCells(frame, self._taxonomy), self._cells)
        cells = self._frames[frame]
        spelled = self._templates.get(template) or self._templates.setdefault(template, _spell(template))
        # By key, the text of each cell.
        others: dict[bytes, dict[int, str]] = defaultdict(dict)
        plurals: dict[bytes, dict[int, str]] = defaultdict(dict)
        for text, key, slot in zip(*spelled, strict=True):
            is_plural, number, fusions = cells[slot]
            sets = plurals if is_plural else others
            if number is not None:
                sets[key].setdefault(number, text)
            for number, fusion in fusions:
                fused = fusion.spell(text)
                sets[bare_key(fused.replace("+", ""))].setdefault(number, fused)
        spellings = array("I", map(self._spelling_set, [*others.values(), *plurals.values()]))
        return _Expansion(b" ".join([*others, *plurals]), spellings, len(plurals))

    def _spelling_set(self, forms: dict[int, str]) -> int:
        """The number of the set that has these forms, by the numbers of their cells."""
        text, cells = " ".join(forms.values()), tuple(forms)
        content = text, self._cell_lists.setdefault(cells, len(self._cell_lists))
        number = self._spellings.setdefault(content, len(self._spellings))
        if number == len(self._contents):
            self._contents.append((text, cells))
            is_suffixed = _ONE_STEM(text)
            self._texts.append(text.replace(text[0], "") if is_suffixed else text)
            self._stem_slots.append(MARKERS.index(text[0]) if is_suffixed else NO_STEM)
        return number


def _spell(template: Template) -> _Spelled:
    if not template.forms:
        return _Spelled([], [], [])
    texts = fill_slots(" ".join([form.text for form in template.forms]), MARKERS)
    return _Spelled(texts.split(" "), bare_key(texts).split(b" "), list(map(_shared, slots_of(template.forms))))


@cache
def _shared(slot: Slot) -> Slot:
    """One object for equal slots, of which there are a quarter of a million."""
    return slot


def _weights(entry: Entry, pos: str) -> tuple[float, float]:
    """The occurrences of a noun and of its broken plural, or of a verb's active and passive."""
    unknown = UNKNOWN_FREQUENCY if pos in (*NOMINAL, "V") else FUNCTION_WORD_FREQUENCY
    frequency = unknown if entry.frequency is None else max(entry.frequency, _LEAST_FREQUENCY)
    if pos == "V":
        share = USUAL_PASSIVE_SHARE if entry.passive_share is None else min(max(entry.passive_share, 0.001), 0.999)
        return frequency * (1 - share), frequency * share
    if entry.has_option("pl"):
        return frequency, frequency
    return frequency, entry.plural_frequency or frequency * UNKNOWN_PLURAL_SHARE


def _precedence(entry: Entry) -> tuple[str, bool, bool, bool, float, float]:
    """Of a lemma's entries the first gets the forms that they share: a current one, the user's, the best described."""
    frequencies = -(entry.frequency or 0), -(entry.plural_frequency or 0)
    return entry.lemma, bool(entry.status), entry.file is None, not entry.human, *frequencies


def _index(postings: _Postings) -> Index:
    """Sort the postings by key, and build the automaton from each key to its run."""
    if len(postings.units) > _FEW_POSTINGS:
        return _large_index(postings)
    keys = b" ".join(postings.keys).split(b" ") if postings.keys else []
    runs: dict[bytes, list[int]] = {}
    for key, spelling, unit in zip(keys, postings.spellings, postings.units, strict=True):
        runs.setdefault(key, []).extend((spelling, unit))
    numbers, places = array("I"), []
    for key in sorted(runs):
        places.append((key, len(numbers)))
        numbers.extend([len(runs[key]) // 2, *runs[key]])
    return Index(_automaton(iter(places)), numbers)


def _large_index(postings: _Postings) -> Index:
    """The same with arrays."""
    import numpy as np

    batches = (postings.keys[at : at + _BATCH] for at in range(0, len(postings.keys), _BATCH))
    keys = np.concatenate([np.array(b" ".join(batch).split(b" ")) for batch in batches])
    # Keys are sorted fastest as big-endian numbers of eight bytes.
    keys = keys.astype(f"S{-(-keys.itemsize // 8) * 8}")
    order = np.lexsort(keys.view(">u8").reshape(len(keys), -1).astype(np.uint64).T[::-1])
    keys = keys[order]
    starts = np.flatnonzero(np.concatenate(([True], keys[1:] != keys[:-1])))
    spellings, units = (np.frombuffer(column, np.uint32)[order] for column in (postings.spellings, postings.units))
    lengths = np.diff(starts, append=len(keys))
    numbers = np.insert(np.column_stack([spellings, units]).ravel(), 2 * starts, lengths)
    places = 2 * starts + np.arange(len(starts))
    return Index(_automaton(zip(keys[starts].tolist(), places.tolist(), strict=True)), array("I", numbers.tobytes()))


def _automaton(items: Iterator[tuple[bytes, int]]) -> bytes:
    return bytes(ducer.Map.build(":memory:", items))
