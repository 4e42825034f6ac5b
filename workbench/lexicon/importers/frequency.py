"""Estimates how often each lemma and each broken plural occurs.

A corpus of vocalized lemmas gives a first guess. A larger and newer list of written words, which has no vowels, then
corrects it: each word's count is shared among the entries that can be written so, in proportion to the guesses.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from workbench.inflection.paradigm import Form, Paradigm, Template
from workbench.inflection.taxonomy import NOMINAL, Taxonomy
from workbench.lexicon.entry import Entry
from workbench.lexicon.importers.evidence import Evidence, identity
from workbench.script.spelling import skeleton
from workbench.script.translit import to_latin

#: Below this many occurrences per billion words, an imported entry is marked obsolete.
OBSOLETE_BELOW = 200.0

#: The first guess for a lemma that the corpus lacks, by the most modern of its sources.
_UNSEEN = {"model": 3000.0, "paper": 100.0, "buckwalter": 150.0, "wordfreq": 30.0, "alkhalil": 20.0, "arramooz": 10.0}
_UNSEEN_ELSEWHERE = 1.0
_FUNCTION_WORD = 200_000.0
#: The share of a lemma's occurrences that some telling cells take, bare and with the article.
_SHARES = {
    "msDN": (0.25, 0.25),
    "fsDN": (0.25, 0.25),
    "fpDN": (0.04, 0.04),
    "mpDG": (0.02, 0.03),
    "qDN": (0.3, 0.3),
    "aP3ms": (0.15, 0.0),
    "aP3fs": (0.1, 0.0),
    "aI3msN": (0.17, 0.0),
    "aI3fsN": (0.15, 0.0),
}
#: The share of a word's count that it has again with a one-letter proclitic or a common pronoun.
_CLITIC_SHARES = {"w": 0.08, "f": 0.01, "b": 0.04, "l": 0.04}
_PRONOUN_SHARES = {"h": 0.05, "hA": 0.04, "hm": 0.02, "y": 0.03, "nA": 0.02, "k": 0.02}
#: The rarest words of the list occur about ten times per billion.
_RESOLUTION = 5.0
_ROUNDS = 2


@dataclass
class _Unit:
    """A lemma or a broken plural, and the share of its occurrences that each of some written words takes."""

    guess: float
    words: dict[str, float] = field(default_factory=dict)
    estimate: float = 0.0


def add_frequencies(entries: Sequence[Entry], taxonomy: Taxonomy, evidence: Evidence) -> None:
    """Set ``frequency`` and ``plural_frequency`` of entries that nothing else refers to yet."""
    lemmas: dict[tuple[str, ...], _Unit] = {}
    units: list[tuple[Entry, _Unit, _Unit | None]] = []
    plurals: dict[tuple[str, str], _Unit] = {}
    weights = _source_weights(entries)
    for entry in entries:
        paradigm = taxonomy.inflect(entry.lemma, entry.code, entry.stems)
        cells = _telling_cells(paradigm)
        stem = to_latin(entry.lemma)
        key = _key(entry)
        if key not in lemmas:
            lemmas[key] = _Unit(evidence.lemmas.get(identity(stem), 0) * weights[key] + _unseen(entry))
        lemma, plural = lemmas[key], None
        if "qDN" in cells and len(cells) > 1:
            word = cells.pop("qDN")
            if (stem, word) not in plurals:
                seen = evidence.stems.get(identity(word.removesuffix("u")), 0) + 0.05
                share = min(0.5, seen / (evidence.stems.get(identity(stem), 0) + 20))
                trusted = 0.1 if entry.provenance.startswith(("model", "buckwalter")) else 0.002
                plurals[stem, word] = _Unit(lemma.guess * max(share, trusted), dict(_written({"qDN": word})))
            plural = plurals[stem, word]
        lemma.words.update(_written(cells) if cells else {skeleton(stem): 0.7})
        units.append((entry, lemma, plural))
    _share_counts([*lemmas.values(), *plurals.values()], evidence.written)
    for entry, lemma, plural in units:
        entry.frequency = _rounded(lemma.estimate)
        entry.plural_frequency = _rounded(plural.estimate) if plural else None


def is_obsolete(frequency: float) -> bool:
    """Whether a word so rare is out of use."""
    return frequency < OBSOLETE_BELOW


def _key(entry: Entry) -> tuple[str, ...]:
    """Entries with one key share a frequency: a noun's entries for its several plurals, but not two verbs."""
    pos = entry.pos
    return (entry.lemma, "N") if pos in ("N", "A") else (entry.lemma, entry.code)


def _unseen(entry: Entry) -> float:
    if entry.pos not in (*NOMINAL, "V"):
        return _FUNCTION_WORD
    guess = max(_UNSEEN.get(source, _UNSEEN_ELSEWHERE) for source in entry.provenance.split("+"))
    return guess / 3 if entry.pos == "NPr" else guess


def _source_weights(entries: Iterable[Entry]) -> dict[tuple[str, ...], float]:
    """Each key's share of the corpus count of its lemma, which does not tell homonyms apart."""
    weights: dict[tuple[str, ...], float] = {}
    for entry in entries:
        weights[_key(entry)] = max(weights.get(_key(entry), 0), _unseen(entry))
    totals: dict[str, float] = defaultdict(float)
    for key, weight in weights.items():
        totals[key[0]] += weight
    return {key: weight / totals[key[0]] for key, weight in weights.items()}


def _is_telling(form: Form) -> bool:
    return form.tag in _SHARES and form.variant != "pro"


def _telling_cells(paradigm: Paradigm) -> dict[str, str]:
    """The usual spelling of each telling cell, transliterated. Names without the article have none."""
    template: Template = paradigm.template.where(_is_telling)
    if not template.forms:
        return {}
    return {form.tag: to_latin(form.text) for form in reversed(template.fill(paradigm.letters))}


def _written(cells: dict[str, str]) -> Iterator[tuple[str, float]]:
    genders = 2 if "msDN" in cells and "fsDN" in cells else 1
    for tag, word in cells.items():
        alone, with_article = (share / (genders if tag[1] == "s" else 1) for share in _SHARES[tag])
        yield skeleton(word), alone
        if with_article:
            yield "Al" + skeleton(word), with_article


def _share_counts(units: Sequence[_Unit], written: dict[str, float]) -> None:
    for unit in units:
        unit.estimate = unit.guess
    segmented = {word: _as_clitics(word, written) for unit in units for word in unit.words if word in written}
    for _ in range(_ROUNDS):
        expected: dict[str, float] = defaultdict(float, segmented)
        for unit in units:
            for word, share in unit.words.items():
                expected[word] += unit.estimate * share
        for unit in units:
            # A geometric mean, so that one word that happens to spell something else cannot make a lemma common.
            logarithm = total = 0.0
            for word, share in unit.words.items():
                its_count = written.get(word, 0) * unit.estimate * share / expected[word]
                floor = min(_RESOLUTION, unit.estimate * share) / 4
                logarithm += share * math.log((its_count + floor) / share)
                total += share
            unit.estimate = math.exp(logarithm / total) ** 0.7 * unit.guess**0.3


def _as_clitics(word: str, written: dict[str, float]) -> float:
    """How often a word is expected as a shorter one with a clitic."""
    count = _CLITIC_SHARES.get(word[0], 0) * written.get(word[1:], 0)
    return count + sum(
        share * written.get(word[: -len(end)], 0) for end, share in _PRONOUN_SHARES.items() if word.endswith(end)
    )


def _rounded(frequency: float) -> float:
    return float(f"{frequency:.2g}") if frequency >= 0.01 else 0.01
