"""Gives the supplement's entries their roots and patterns. What a source says is believed only if the word fits it."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from functools import cache

from workbench.errors import SpellingError
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.entry import Entry
from workbench.lexicon.rooting import likely_root
from workbench.script.flat import identity
from workbench.script.roots import read_root, weak_alike
from workbench.script.translit import to_latin


@cache
def _root(text: str) -> str:
    with suppress(SpellingError):
        return read_root(text)
    return ""


def add_roots(
    entries: Sequence[Entry], taxonomy: Taxonomy, nouns: Mapping[str, list[str]], verbs: Mapping[str, list[str]]
) -> None:
    """``nouns`` has the sources' roots by identity, and ``verbs`` by lemma, the most trusted first."""
    known: dict[str, float] = defaultdict(float)
    unstated = []
    for entry in entries:
        if entry.pos == "V" and not entry.root:
            coded = taxonomy.verbs.root(entry.lemma, entry.code)
            listed = (root for root in map(_root, verbs.get(entry.lemma, ())) if weak_alike(root) == weak_alike(coded))
            entry.root = coded if entry.verb_code.perfect_vowel == "a" else next(listed, coded)
        if entry.root:
            known[entry.root] += 0.1 if entry.status else 1
            entry.pattern = entry.pattern or taxonomy.pattern(entry.lemma, entry.code, entry.root)
        elif entry.pos in ("N", "A") and not entry.loan:
            unstated.append(entry)
    found: dict[str, tuple[str, str]] = {}
    for entry in unstated:
        if entry.lemma not in found:
            found[entry.lemma] = _fitting(entry, nouns.get(identity(to_latin(entry.lemma)), ()), taxonomy, known)
        entry.root, entry.pattern = found[entry.lemma]


def _fitting(entry: Entry, listed: Iterable[str], taxonomy: Taxonomy, known: Mapping[str, float]) -> tuple[str, str]:
    """The sources file a loan under its consonants, so a long root must also be a verb's."""
    for root in map(_root, listed):
        if (len(root) == 3 or root in known) and (pattern := taxonomy.roots.pattern(entry.lemma, root)):
            return root, pattern
    root = likely_root(taxonomy, entry.lemma, entry.code, known)
    return root, taxonomy.roots.pattern(entry.lemma, root)
