"""The lexicon as precedents: each plural that some lemma is known to take."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from workbench.encoding.analogy.likeness import flat_spellings, identities, profile
from workbench.errors import CodeError
from workbench.inflection.nouns.code import NounCode, parse_code
from workbench.lexicon.entry import Entry
from workbench.lexicon.sources import dictionaries_of
from workbench.script.hamza import HAMZA
from workbench.script.translit import to_arabic

#: What makes a precedent count for more or less, whatever lemma is asked about.
TRAITS = (
    "frequency",
    "frequency of broken plural",
    "share of broken plural",
    "broken plural unseen",
    "rivals",
    "sound beside broken",
    "sound beside frequent broken",
    "obsolete",
    "not imported",
    "sources",
    "adjective",
    "feminine of a lemma",
    "plural in aAt",
    "plural in uwn",
)
_FEMININE = to_arabic("ap")


class Precedent(NamedTuple):
    """One plural of one entry. ``outcome`` is a triple, or the options that make a sound plural."""

    entry: Entry
    word: str
    outcome: str
    gender: str
    human: str


def outcome_of(code: NounCode, flat: str) -> str:
    """A triple without the hamzas that its root code merely copies, so that أَمْر is a precedent for قَلْب."""
    root = code.root
    if "h" in root and HAMZA in flat:
        first = flat[0] == HAMZA and "1" not in root
        later = HAMZA in flat[1:] and (len(root) <= code.length or root[-1] == "h")
        copied = (symbol == "h" and (later if place else first) for place, symbol in enumerate(root))
        root = "".join(str(place + 1) if copy else root[place] for place, copy in enumerate(copied))
    return f"{code.singular}-{code.plural}-{root}"


@cache
def _nominal(code: str) -> NounCode | None:
    try:
        parsed = parse_code(code)
    except CodeError:
        return None
    return parsed if parsed.pos != "NPr" and not parsed.has_option("pl", "du", "coll") else None


def _precedents(entry: Entry, code: NounCode, flat: str) -> Iterator[Precedent]:
    gender = "m" if code.gender == "g" else code.gender
    if code.plural:
        yield Precedent(entry, entry.lemma, outcome_of(code, flat), gender, entry.human)
    if "base" in code.options:
        yield Precedent(entry, entry.lemma, "base", gender, entry.human)
    if "uwn" in code.options:
        yield Precedent(entry, entry.lemma, "uwn", gender, entry.human or "yes")
    if "aAt" in code.options and code.gender != "g":
        yield Precedent(entry, entry.lemma, "waw-aAt" if "waw" in code.options else "aAt", gender, entry.human)
    elif "aAt" in code.options and "dip" not in code.options and flat[-1] not in "AY" and code.pos == "N":
        yield Precedent(entry, entry.lemma + _FEMININE, "aAt", "f", entry.human or "yes")


@cache
def _provenance(provenance: str) -> tuple[bool, int]:
    """Whether no dictionary suggested an entry, and how many sources agree on it."""
    dictionaries = set(dictionaries_of(provenance))
    return not dictionaries, len(dictionaries - {"wordfreq"}) or 1


class Precedents:
    """Precedents with their properties as arrays, one column each."""

    def __init__(self) -> None:
        self.items: list[Precedent] = []
        #: The number that ``outcome`` holds for each outcome.
        self.outcomes: dict[str, int] = {}
        self._columns: dict[str, list[int]] = {}
        self.current = np.zeros(0, bool)
        self.outcome = np.zeros(0, np.intp)
        self.identity = identities([])
        self.profile = profile([])
        self.traits = np.zeros((len(TRAITS), 0), np.float32)
        self.gender, self.human = np.zeros(0, "U1"), np.zeros(0, "U1")
        self.ends_in_ta = np.zeros(0, bool)

    def forget(self, lemmas: Iterable[str]) -> None:
        """Withdraw all precedents of some lemmas."""
        for lemma in lemmas:
            self.current[self._columns.pop(lemma, [])] = False

    def learn(self, entries: Iterable[Entry]) -> None:
        """Add the precedents of new lemmas. All entries of a lemma must come together."""
        coded = [(entry, code) for entry in entries if (code := _nominal(entry.code))]
        flats = flat_spellings([entry.lemma for entry, _ in coded])
        found: list[Precedent] = []
        words: list[str] = []
        for (entry, code), flat in zip(coded, flats, strict=True):
            for precedent in _precedents(entry, code, flat):
                self._columns.setdefault(entry.lemma, []).append(len(self.items) + len(found))
                found.append(precedent)
                words.append(flat if precedent.word is entry.lemma else flat + "ap")
        if not found:
            return
        self.items += found
        identity = identities(words)
        outcomes = [self.outcomes.setdefault(item.outcome, len(self.outcomes)) for item in found]
        self.current = np.append(self.current, np.ones(len(found), bool))
        self.outcome = np.append(self.outcome, outcomes)
        self.identity = np.append(self.identity, identity)
        self.profile = np.hstack([self.profile, profile(words)])
        self.traits = np.hstack([self.traits, _traits(found, identity)])
        self.gender = np.append(self.gender, np.array([item.gender for item in found], "U1"))
        self.human = np.append(self.human, np.array([item.human for item in found], "U1"))
        self.ends_in_ta = np.append(self.ends_in_ta, [word[-1] == "p" for word in words])


def _traits(found: list[Precedent], identity: NDArray[np.int64]) -> NDArray[np.float32]:
    entries = [item.entry for item in found]
    outcomes = np.array([item.outcome[:3] for item in found])
    broken = np.char.startswith(outcomes, "Fv")
    frequency = np.log1p(np.fmax([entry.frequency or 0 for entry in entries], 0))
    counted = np.array([entry.plural_frequency for entry in entries], float)
    plural = np.where(broken, np.fmax(counted, 0), 0)
    lemma = np.unique(identity, return_inverse=True)[1]
    all_plurals = np.bincount(lemma, plural)[lemma]
    beside_broken = ~broken & (np.bincount(lemma, broken)[lemma] > 0)
    own, sources = np.array([_provenance(entry.provenance) for entry in entries]).T
    traits = [
        frequency / 5,
        np.log1p(plural) / 5,
        np.where(broken, np.log((plural + 10) / (all_plurals + 10)), 0),
        broken & (counted == 0),
        np.log(np.bincount(lemma)[lemma]),
        beside_broken,
        np.where(beside_broken, np.log1p(all_plurals) / 5, 0),
        [bool(entry.status) for entry in entries],
        own,
        np.log(np.maximum(sources, 1)),
        [entry.pos == "A" for entry in entries],
        [item.word is not item.entry.lemma for item in found],
        outcomes == "aAt",
        outcomes == "uwn",
    ]
    return np.array(traits, np.float32)
