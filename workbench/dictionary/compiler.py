"""Compiles entries into a full-form dictionary. Each template is expanded once, however many entries share it."""

from array import array
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import accumulate, groupby
from typing import NamedTuple

import ducer

from workbench.bulk import bulk_allocation
from workbench.dictionary.cells import Cell, Frame, FrameCells, frame_of
from workbench.dictionary.compiled import Compiled, Index, full_row
from workbench.dictionary.keys import bare_key, key_of
from workbench.errors import CodeError, SpellingError
from workbench.inflection.paradigm import SLOTS, Template, fill_slots
from workbench.inflection.taxonomy import NOMINAL, Taxonomy
from workbench.lexicon.entry import FUNCTION_WORD_FREQUENCY, USUAL_PASSIVE_SHARE, Entry
from workbench.script.letters import MARKS

#: Occurrences per billion that are assumed for an entry without a frequency, and its plural's share of them.
UNKNOWN_FREQUENCY = 5000.0
UNKNOWN_PLURAL_SHARE = 0.3
#: An entry that occurs nowhere must still rank its own cells.
_LEAST_FREQUENCY = 1e-20

_SLOT_BYTES = [bytes([place + 1]) for place in range(31)]
_TO_KEY = str.maketrans(dict.fromkeys(MARKS + "+") | {slot: chr(place + 1) for place, slot in enumerate(SLOTS[:31])})


class _Expansion(NamedTuple):
    """A template in a frame. Item i of each field belongs to its i-th spelling set."""

    keys: bytes
    spellings: "array[int]"
    is_plural: list[int]
    #: The forms and tags of each spelling set, a line each: what tells whether two entries repeat each other.
    contents: str


class _Postings:
    def __init__(self) -> None:
        self.keys: list[bytes] = []
        self.units = array("I")
        self.spellings = array("I")


class Compiler:
    """Builds one dictionary."""

    def __init__(self, taxonomy: Taxonomy) -> None:
        self._taxonomy = taxonomy
        self._expansions: dict[tuple[Template, Frame], _Expansion] = {}
        self._frames: dict[Frame, FrameCells] = {}
        self._cells: dict[Cell, int] = {}
        self._tags: dict[int, str] = {}
        self._cell_lists: dict[tuple[int, ...], int] = {}
        self._spellings: dict[tuple[str, int], int] = {}
        self._postings = _Postings(), _Postings()
        self._rows: list[str] = []
        self._weights = array("f")
        self._forms = 0

    @bulk_allocation()
    def compile(
        self,
        entries: Iterable[Entry],
        sources: Mapping[str, str],
        progress: Callable[[Sequence[Entry]], Iterable[Entry]] = iter,
    ) -> Compiled:
        """Entries whose codes do not fit are left out; ``workbench check`` reports them."""
        for _, group in groupby(progress(sorted(entries, key=_precedence)), lambda entry: entry.lemma):
            siblings, seen = list(group), set[str]()
            for entry in siblings:
                self._add(entry, seen if len(siblings) > 1 else None)
        texts = [text for text, _ in self._spellings]
        return Compiled(
            sources,
            "".join(self._rows),
            array("I", accumulate(map(len, self._rows), initial=0)),
            self._weights,
            "".join(texts),
            array("I", accumulate(map(len, texts), initial=0)),
            array("I", (cells for _, cells in self._spellings)),
            list(self._cells),
            list(map(list, self._cell_lists)),
            (_index(self._postings[0]), _index(self._postings[1])),
            self._forms,
        )

    def _add(self, entry: Entry, seen: set[str] | None) -> None:
        """``seen`` holds the forms of the lemma's earlier entries, which a noun's next plural does not repeat."""
        try:
            paradigm = entry.paradigm(self._taxonomy)
        except (CodeError, SpellingError):
            return
        key = paradigm.template, frame_of(entry, paradigm.pos)
        expansion = self._expansions.get(key) or self._expansions.setdefault(key, self._expand(*key))
        unit = len(self._weights)
        self._weights.extend(_weights(entry, paradigm.pos))
        letters = " ".join(paradigm.letters)
        self._rows.append(full_row(entry, letters))
        self._forms += len(paradigm)

        keys, spellings, is_plural = expansion[:3]
        for slot, value in zip(_SLOT_BYTES, bare_key(letters).split(b" "), strict=False):
            keys = keys.replace(slot, value)
        if seen is not None and paradigm.pos != "V":
            contents = fill_slots(expansion.contents, paradigm.letters).split("\n")
            kept = [place for place, content in enumerate(contents) if content not in seen]
            seen.update(contents)
            if len(kept) < len(contents):
                split = keys.split(b" ")
                keys = b" ".join([split[place] for place in kept])
                spellings, is_plural = array("I", [spellings[p] for p in kept]), [is_plural[p] for p in kept]
        if spellings:
            postings = self._postings[bool(entry.status)]
            postings.keys.append(keys)
            postings.spellings.extend(spellings)
            postings.units.extend(
                [unit + plural for plural in is_plural] if 1 in is_plural else array("I", [unit]) * len(spellings)
            )

    def _expand(self, template: Template, frame: Frame) -> _Expansion:
        if frame not in self._frames:
            self._frames[frame] = FrameCells(frame, self._taxonomy)
        pairs = list(self._frames[frame].of(template.forms))
        keys = _template_key(" ".join([text for text, _ in pairs])).split(b" ")
        sets: dict[tuple[bytes, bool], dict[int, str]] = {}
        for key, (text, cell) in zip(keys, pairs, strict=False):
            number = self._cells.setdefault(cell, len(self._cells))
            self._tags[number] = cell.tag
            sets.setdefault((key, cell.tag[:1] == "q"), {}).setdefault(number, text)
        spellings = array("I")
        for members in sets.values():
            cells = self._cell_lists.setdefault(tuple(members), len(self._cell_lists))
            spellings.append(self._spellings.setdefault((" ".join(members.values()), cells), len(self._spellings)))
        contents = (
            " ".join([frame.pos, frame.pronouns, *(self._tags[number] + text for number, text in members.items())])
            for members in (sets.values() if frame.pos != "V" else ())
        )
        return _Expansion(
            b" ".join([key for key, _ in sets]), spellings, [int(q) for _, q in sets], "\n".join(contents)
        )


def _weights(entry: Entry, pos: str) -> tuple[float, float]:
    """The occurrences of a noun and of its broken plural, or of a verb's active and passive."""
    unknown = UNKNOWN_FREQUENCY if pos in (*NOMINAL, "V") else FUNCTION_WORD_FREQUENCY
    frequency = unknown if entry.frequency is None else max(entry.frequency, _LEAST_FREQUENCY)
    if pos == "V":
        share = USUAL_PASSIVE_SHARE if entry.passive_share is None else min(max(entry.passive_share, 0.001), 0.999)
        return frequency * (1 - share), frequency * share
    return frequency, frequency if "-pl" in entry.code else entry.plural_frequency or frequency * UNKNOWN_PLURAL_SHARE


def _template_key(text: str) -> bytes:
    return key_of(text.translate(_TO_KEY))


def _precedence(entry: Entry) -> tuple[str, bool, bool, bool, float]:
    """Of a lemma's entries the first gets the forms that they share: a current one, the user's, the best described."""
    return entry.lemma, bool(entry.status), entry.file is None, not entry.human, -(entry.plural_frequency or 0)


def _index(postings: _Postings) -> Index:
    """Sort the postings by key, and build the automaton from each key to its first posting."""
    if not postings.keys:
        return Index(_automaton(iter(())), array("H"), array("I"), array("I"))
    import numpy as np

    keys = np.array(b" ".join(postings.keys).split(b" "))
    keys = keys.astype(f"S{-(-keys.itemsize // 8) * 8}")
    order = np.lexsort(keys.view(">u8").reshape(len(keys), -1).astype(np.uint64).T[::-1])
    keys = keys[order]
    starts = np.flatnonzero(np.concatenate(([True], keys[1:] != keys[:-1])))
    counts = np.zeros(len(keys), np.uint16)
    counts[starts] = np.minimum(np.diff(starts, append=len(keys)), np.iinfo(np.uint16).max)
    units, spellings = (
        array("I", np.frombuffer(a, np.uint32)[order].tobytes()) for a in (postings.units, postings.spellings)
    )
    automaton = _automaton(zip(keys[starts].tolist(), starts.tolist(), strict=True))
    return Index(automaton, array("H", counts.tobytes()), units, spellings)


def _automaton(items: Iterator[tuple[bytes, int]]) -> bytes:
    return bytes(ducer.Map.build(":memory:", items))
