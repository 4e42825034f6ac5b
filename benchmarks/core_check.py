"""Cross-checks the model-labelled broken plurals of the core against the open dictionaries.

A pair is confirmed when Buckwalter or Arramooz lists the plural under the singular, and none of the marks that it
writes contradicts ours. Their marks are often incomplete, and Buckwalter does not say which related form is a plural.
"""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from workbench.inflection.taxonomy import shipped_taxonomy
from workbench.lexicon.shipped import core_entries
from workbench.lexicon.supplement import arramooz, buckwalter
from workbench.script.hamza import unseat
from workbench.script.spelling import abridges, skeleton, tidy
from workbench.script.translit import to_arabic, to_latin

TARGET = 1000


class Pair(NamedTuple):
    """A transliterated singular and plural, without case endings or hamza seats."""

    singular: str
    plural: str

    @classmethod
    def of(cls, singular: str, plural: str) -> "Pair":
        return cls(_stem(singular), _stem(plural))

    @property
    def letters(self) -> tuple[str, ...]:
        return tuple(map(skeleton, self))

    def __str__(self) -> str:
        return " ".join(to_arabic(word.replace("'", "c")) for word in self)


def _stem(word: str) -> str:
    word = unseat(tidy(word)).replace("o", "").replace("R", "")
    return word[:-1] + "iy" if word.endswith("K") else word.replace("F", "a").rstrip("uaiN").replace("Y", "A")


def core_pairs() -> Iterator[Pair]:
    """The model-labelled entries whose plural has a stem of its own."""
    nouns = shipped_taxonomy().nouns
    for entry in core_entries():
        if entry.provenance != "model" or entry.pos not in ("N", "A"):
            continue
        pattern = nouns.parse(entry.code).plural
        if pattern and nouns.tables.plurals[pattern].number == "q":
            yield Pair.of(to_latin(entry.lemma), to_latin(nouns.plural_of(entry.lemma, entry.code, entry.stems)))


def dictionary_pairs() -> dict[tuple[str, ...], set[Pair]]:
    """The dictionaries' pairs, by their letters."""
    pairs = defaultdict(set)
    for record in (*buckwalter.nominals(), *arramooz.nominals()):
        for related in record.related:
            pair = Pair.of(record.lemma, related.word)
            pairs[pair.letters].add(pair)
    return pairs


def main() -> None:
    listed, pairs = dictionary_pairs(), list(dict.fromkeys(core_pairs()))
    unconfirmed = [pair for pair in pairs if not any(all(map(abridges, it, pair)) for it in listed[pair.letters])]
    for pair in sorted(unconfirmed, key=lambda pair: not listed[pair.letters]):
        others = "; ".join(sorted(map(str, listed[pair.letters])))
        print(pair, f"listed as {others}" if others else "not listed", sep="\t")
    confirmed = len(pairs) - len(unconfirmed)
    other_vowels = sum(bool(listed[pair.letters]) for pair in unconfirmed)
    print(f"Broken-plural pairs in the core: {len(pairs):,}")
    print(f"Confirmed: {confirmed:,}, {confirmed / len(pairs):.1%} (target: at least {TARGET:,} pairs)")
    print(f"Listed with other vowels: {other_vowels}; not listed: {len(unconfirmed) - other_vowels}")


if __name__ == "__main__":
    main()
