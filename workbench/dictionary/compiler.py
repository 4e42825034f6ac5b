"""Compiles entries into a full-form dictionary. Each template is expanded once, however many entries share it."""

import re
from array import array
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import accumulate, groupby
from operator import attrgetter
from typing import NamedTuple

import ducer

from workbench.dictionary.cells import Cell, Frame, FrameCells, Fusion, Slot, frame_of, slots_of
from workbench.dictionary.compiled import MARKERS, NO_STEM, Compiled, Index, entry_row, filled
from workbench.dictionary.keys import bare_key
from workbench.errors import CodeError, SpellingError
from workbench.gc_pause import gc_paused
from workbench.inflection.codes import NOMINAL
from workbench.inflection.paradigm import SLOTS, Paradigm, Template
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
    #: Which of the sets are of a broken plural.
    plurals: list[int]


class _Postings:
    def __init__(self) -> None:
        self.keys: list[bytes] = []
        self.units = array("I")
        self.spellings = array("I")


class _Numbered(dict[Slot, tuple[int | None, list[tuple[int, Fusion]]]]):
    """The cells of one frame, by their numbers."""

    def __init__(self, cells: FrameCells, numbers: dict[Cell, int]) -> None:
        self._cells, self._numbers = cells, numbers

    def __missing__(self, slot: Slot) -> tuple[int | None, list[tuple[int, Fusion]]]:
        numbers = self._numbers
        plain, fusions = self._cells.cells(*slot)
        number = numbers.setdefault(plain, len(numbers)) if plain else None
        self[slot] = found = number, [(numbers.setdefault(each.cell, len(numbers)), each) for each in fusions]
        return found


class Compiler:
    """Builds dictionaries. It keeps the templates that it has expanded, so a second small one is quickly made."""

    def __init__(self, taxonomy: Taxonomy) -> None:
        self._taxonomy = taxonomy
        self._templates: dict[Template, _Spelled] = {}
        self._expansions: dict[tuple[Template, Frame], _Expansion] = {}
        self._frames: dict[Frame, _Numbered] = {}
        self._cells: dict[Cell, int] = {}
        self._cell_lists: dict[tuple[int, ...], int] = {}
        self._spellings: dict[tuple[str, int], int] = {}
        #: The forms and the tags of each spelling set.
        self._contents: list[tuple[str, Sequence[str]]] = []
        self._texts: list[str] = []
        self._stem_slots: list[int] = []

    @gc_paused()
    def compile(
        self,
        entries: Iterable[Entry],
        sources: Mapping[str, str],
        progress: Callable[[Sequence[Entry]], Iterable[Entry]] = iter,
    ) -> Compiled:
        """An entry whose code does not fit gets no forms; ``workbench check`` reports it."""
        ordered = sorted(entries, key=_precedence)
        postings, weights, letters, forms = (_Postings(), _Postings()), array("f"), [], 0
        for _, group in groupby(progress(ordered), attrgetter("lemma")):
            siblings = list(group)
            seen = _Seen() if len(siblings) > 1 else None
            for entry in siblings:
                paradigm = self._paradigm(entry)
                if paradigm is None:
                    letters.append("")
                    weights.extend((0, 0))
                    continue
                letters.append(" ".join([*paradigm.letters, entry.lemma]))
                self._post(entry, paradigm, len(weights), postings[bool(entry.status)], seen)
                weights.extend(_weights(entry, paradigm.pos))
                forms += len(paradigm.template.forms)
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
            indexes=(_index(postings[0]), _index(postings[1])),
            forms=forms,
        )

    def _paradigm(self, entry: Entry) -> Paradigm | None:
        """None for a term too, since its words are looked up one by one."""
        try:
            return None if entry.is_term else entry.paradigm(self._taxonomy)
        except (CodeError, SpellingError):
            return None

    def _post(self, entry: Entry, paradigm: Paradigm, unit: int, postings: _Postings, seen: "_Seen | None") -> None:
        """Add an entry's postings, less the forms that an earlier entry of a noun's lemma has given."""
        shape = paradigm.template, frame_of(entry, paradigm.pos)
        keys, spellings, plurals = self._expansions.get(shape) or self._expansions.setdefault(
            shape, self._expand(*shape)
        )
        for marker, value in zip(_MARKER_BYTES, bare_key(" ".join(paradigm.letters)).split(b" "), strict=False):
            keys = keys.replace(marker, value)
        units = array("I", [unit]) * len(spellings)
        for place in plurals:
            units[place] += 1
        if seen is not None and paradigm.pos != "V":
            split = keys.split(b" ")
            takes = paradigm.pos in NOMINAL and bool(self._taxonomy.pronouns.taken("N", "msaN", entry.pronouns, ""))
            sets = enumerate([_Filled(paradigm.letters, *self._contents[spelling]) for spelling in spellings])
            kept = [place for place, each in sets if seen.is_new((split[place], paradigm.pos, takes), entry, each)]
            if len(kept) < len(spellings):
                keys = b" ".join([split[place] for place in kept])
                spellings, units = (array("I", [numbers[place] for place in kept]) for numbers in (spellings, units))
        if spellings:
            postings.keys.append(keys)
            postings.spellings.extend(spellings)
            postings.units.extend(units)

    def _expand(self, template: Template, frame: Frame) -> _Expansion:
        if frame not in self._frames:
            self._frames[frame] = _Numbered(FrameCells(frame, self._taxonomy), self._cells)
        cells = self._frames[frame]
        spelled = self._templates.get(template) or self._templates.setdefault(template, _spell(template))
        #: By key and by whether it is a broken plural: the text and the tag of each cell.
        sets: dict[tuple[bytes, bool], dict[int, tuple[str, str]]] = {}
        for text, key, slot in zip(*spelled, strict=True):
            number, fusions = cells[slot]
            tag = slot[0]
            is_plural = parse_tag(tag).is_broken_plural
            if number is not None:
                sets.setdefault((key, is_plural), {}).setdefault(number, (text, tag))
            for number, fusion in fusions:
                fused = fusion.spell(text)
                sets.setdefault((bare_key(fused.replace("+", "")), is_plural), {}).setdefault(number, (fused, tag))
        spellings = array("I")
        for members in sets.values():
            texts, tags = zip(*members.values(), strict=True)
            content = " ".join(texts), self._cell_lists.setdefault(tuple(members), len(self._cell_lists))
            spellings.append(self._spellings.setdefault(content, len(self._spellings)))
            if len(self._spellings) > len(self._contents):
                self._add_spelling(content[0], tags)
        plurals = [place for place, (_, is_plural) in enumerate(sets) if is_plural]
        return _Expansion(b" ".join([key for key, _ in sets]), spellings, plurals)

    def _add_spelling(self, text: str, tags: Sequence[str]) -> None:
        self._contents.append((text, tags))
        stemmed = _ONE_STEM(text)
        self._texts.append(text.replace(text[0], "") if stemmed else text)
        self._stem_slots.append(MARKERS.index(text[0]) if stemmed else NO_STEM)


class _Filled(NamedTuple):
    """A spelling set with an entry's letters."""

    letters: Sequence[str]
    texts: str
    tags: Sequence[str]

    def forms(self) -> set[tuple[str, str]]:
        return set(zip(filled(self.texts, self.letters).split(" "), self.tags, strict=True))


class _Seen:
    """The spelling sets of one lemma's entries so far."""

    def __init__(self) -> None:
        self._sets: dict[object, list[tuple[Entry, _Filled]]] = {}

    def is_new(self, kind: object, entry: Entry, new: _Filled) -> bool:
        """Whether no earlier set of this kind has the same forms. A person and a thing are two senses: both stay."""
        earlier = self._sets.setdefault(kind, [])
        for other, its in earlier:
            same_sense = other.human == entry.human or not (other.human and entry.human)
            if same_sense and (its == new or its.forms() >= new.forms()):
                return False
        earlier.append((entry, new))
        return True


def _spell(template: Template) -> _Spelled:
    texts = " ".join([form.text for form in template.forms])
    for slot, marker in zip(SLOTS, MARKERS, strict=False):
        texts = texts.replace(slot, marker)
    if not template.forms:
        return _Spelled([], [], [])
    return _Spelled(texts.split(" "), bare_key(texts).split(b" "), list(slots_of(template.forms)))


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
    """Sort the postings by key, and build the automaton from each key to its first posting."""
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
    import numpy as np

    keys = np.array(b" ".join(postings.keys).split(b" "))
    keys = keys.astype(f"S{-(-keys.itemsize // 8) * 8}")
    order = np.lexsort(keys.view(">u8").reshape(len(keys), -1).astype(np.uint64).T[::-1])
    keys = keys[order]
    starts = np.flatnonzero(np.concatenate(([True], keys[1:] != keys[:-1])))
    pairs = np.column_stack([np.frombuffer(column, np.uint32)[order] for column in (postings.spellings, postings.units)])
    numbers = np.insert(pairs.ravel(), 2 * starts, np.diff(starts, append=len(keys)))
    places = 2 * starts + np.arange(len(starts))
    return Index(_automaton(zip(keys[starts].tolist(), places.tolist(), strict=True)), array("I", numbers.tobytes()))


def _automaton(items: Iterator[tuple[bytes, int]]) -> bytes:
    return bytes(ducer.Map.build(":memory:", items))
