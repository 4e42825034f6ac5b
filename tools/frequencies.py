"""Writes lexicon/shipped/frequencies.csv: how often each lemma and each broken plural occurs.

python -m tools.frequencies

A corpus of lemmas gives a first guess, and a corpus with diacritics checks its vowels.
A larger and newer list of written words, which has no vowels, then corrects it: each word's count is shared among the
entries that can be written so, in proportion to the guesses. A frequency that an entry states is kept.
"""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from tools.first_guesses import Key, first_guesses, key_of, passive_share
from tools.shipped_files import shipped_rows
from workbench.files.atomic import write_atomically
from workbench.files.table import read_table
from workbench.gc_pause import gc_paused
from workbench.inflection.form import Form
from workbench.inflection.paradigm import Paradigm, Template
from workbench.inflection.tags import parse_tag
from workbench.inflection.taxonomy import Taxonomy, shipped_taxonomy
from workbench.lexicon.entry import Entry
from workbench.lexicon.rows import NUMBERS, entry_from_row
from workbench.lexicon.shipped import CORE, FREQUENCIES_FILE, LESSER_SENSE
from workbench.lexicon.supplement.evidence import Evidence
from workbench.resources import RECORDS
from workbench.script.flat import identity
from workbench.script.normalize import bare
from workbench.script.spelling import skeleton
from workbench.script.translit import to_latin

_HEADING = """\
# Estimated occurrences per billion words to two figures; made by tools/frequencies.py.
# Sources: wordfreq by Robyn Speer (CC BY-SA 4.0) and the counts of AlKhalil Morpho Sys 2 (GPL-3.0-or-later).
# Terms: unlike the entries this file is under the GPL version 3.
"""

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
_TRUST_IN_SHARES = 0.7
#: Written words do not tell senses apart, so a lesser sense gets this share of its lemma's frequency.
_OTHER_SENSE = 0.3


@dataclass
class _Unit:
    """A lemma or a broken plural, and the share of its occurrences that each of some written words takes.

    The words are grouped by their cell, whatever their gender, since many words are mostly of one gender.
    """

    guess: float
    words: dict[str, dict[str, float]] = field(default_factory=dict)
    estimate: float = 0.0
    stated: bool = False


def add_frequencies(
    entries: Sequence[Entry], taxonomy: Taxonomy, evidence: Evidence, shares: Mapping[Key, float], core: set[Key]
) -> None:
    """Set the frequencies and passive shares of entries that nothing else refers to yet.

    ``shares`` says how lemmas with the same letters divide their occurrences, which no text without vowels can tell.
    """
    lemmas: dict[Key, _Unit] = {}
    units: list[tuple[Entry, _Unit, _Unit | None]] = []
    plurals: dict[tuple[str, str], _Unit] = {}
    guesses = first_guesses(entries, evidence, core)
    for entry in entries:
        paradigm = taxonomy.inflect(entry.lemma, entry.code, entry.stems)
        cells = _telling_cells(paradigm)
        stem = to_latin(entry.lemma)
        key = key_of(entry)
        if key not in lemmas:
            lemmas[key] = _Unit(entry.frequency or guesses[key], stated=bool(entry.frequency))
        if paradigm.pos == "V":
            entry.passive_share = passive_share(paradigm, evidence, entry.passive_share)
        lemma, plural = lemmas[key], None
        if "qDN" in cells and len(cells) > 1:
            word = cells.pop("qDN")
            if (stem, word) not in plurals:
                seen = evidence.stems.get(identity(word.removesuffix("u")), 0) + 0.05
                share = min(0.5, seen / (evidence.stems.get(identity(stem), 0) + 20))
                trusted = 0.002 if entry.status else 0.1
                plurals[stem, word] = _Unit(lemma.guess * max(share, trusted), _written({"qDN": word}))
            plural = plurals[stem, word]
        if entry.has_option("bound"):
            lemma.words[""] = {skeleton(stem) + pronoun: share for pronoun, share in _PRONOUN_SHARES.items()}
        else:
            for cell, words in (_written(cells) if cells else {"": {skeleton(stem): 0.7}}).items():
                lemma.words.setdefault(cell, {}).update(words)
        units.append((entry, lemma, plural))
    _share_counts([*lemmas.values(), *plurals.values()], evidence.written)
    _divide(lemmas, shares)
    for entry, lemma, plural in units:
        entry.frequency = _rounded(lemma.estimate)
        entry.plural_frequency = _rounded(plural.estimate) if plural else None


def _divide(lemmas: Mapping[Key, _Unit], shares: Mapping[Key, float]) -> None:
    homographs = defaultdict(list)
    for key, share in shares.items():
        if key in lemmas and not lemmas[key].stated:
            homographs[bare(key[0]), key[1].startswith("V")].append((lemmas[key], share))
    for group in homographs.values():
        each = sum(unit.estimate for unit, _ in group) / sum(share for _, share in group)
        for unit, share in group:
            unit.estimate = (each * share) ** _TRUST_IN_SHARES * unit.estimate ** (1 - _TRUST_IN_SHARES)


def _is_telling(form: Form) -> bool:
    return form.tag in _SHARES and form.variant != "pro"


def _telling_cells(paradigm: Paradigm) -> dict[str, str]:
    """The usual spelling of each telling cell, transliterated. Names without the article have none."""
    template: Template = paradigm.template.where(_is_telling)
    if not template.forms:
        return {}
    return {form.tag: to_latin(form.text) for form in reversed(template.fill(paradigm.letters))}


def _written(cells: dict[str, str]) -> dict[str, dict[str, float]]:
    genders = 2 if "msDN" in cells and "fsDN" in cells else 1
    groups: dict[str, dict[str, float]] = defaultdict(dict)
    for tag, word in cells.items():
        parsed = parse_tag(tag)
        cell = parsed.changed(gender="m") if parsed.is_singular else tag
        shared_by = genders if parsed.is_singular and parsed.state else 1
        for article, share in zip(("", "Al"), _SHARES[tag], strict=True):
            if share:
                groups[article + cell][article + skeleton(word)] = share / shared_by
    return groups


def _share_counts(units: Sequence[_Unit], written: dict[str, float]) -> None:
    for unit in units:
        unit.estimate = unit.guess
    segmented = {
        word: _as_clitics(word, written)
        for unit in units
        for words in unit.words.values()
        for word in words
        if word in written
    }
    for _ in range(_ROUNDS):
        expected: dict[str, float] = defaultdict(float, segmented)
        for unit in units:
            for words in unit.words.values():
                for word, share in words.items():
                    expected[word] += unit.estimate * share
        for unit in units:
            if unit.stated:
                continue
            # A geometric mean, so that one word that happens to spell something else cannot make a lemma common.
            logarithm = total = 0.0
            for words in unit.words.values():
                share = sum(words.values())
                its_count = unit.estimate * sum([written.get(w, 0) * part / expected[w] for w, part in words.items()])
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


@gc_paused()
def main() -> None:
    rows = [row for row in shipped_rows() if " " not in row["lemma"]]
    marks = [(row.get(CORE), row.get(LESSER_SENSE)) for row in rows]
    entries = list(map(entry_from_row, rows))
    core = {key_of(entry) for entry, (in_core, _) in zip(entries, marks, strict=True) if in_core}
    homographs = read_table(RECORDS / "homographs.csv").rows
    shares = {(row["lemma"], row["code"] or "N"): float(row["share"]) for row in homographs}
    passives = {(row["lemma"], row["code"]): row["percent"] for row in read_table(RECORDS / "passives.csv").rows}
    for entry in entries:
        entry.passive_share = float(passives[entry.key]) / 100 if entry.key in passives else None
    add_frequencies(entries, shipped_taxonomy(), Evidence(), shares, core)
    lines = [",".join(("lemma", "code", *NUMBERS))]
    for entry, (_, lesser) in zip(entries, marks, strict=True):
        if lesser and entry.frequency:
            entry.frequency = _rounded(entry.frequency * _OTHER_SENSE)
        numbers = (getattr(entry, name) for name in NUMBERS)
        lines.append(",".join([*entry.key, *("" if number is None else f"{number:.10g}" for number in numbers)]))
    write_atomically(FREQUENCIES_FILE, (_HEADING + "\n".join(lines) + "\n").encode("utf-8-sig"))


if __name__ == "__main__":
    main()
