"""What the installed corpora say about a word: how it is vocalized, and how often it is written."""

import re
from collections import defaultdict
from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property

from workbench.errors import SpellingError
from workbench.inflection.nouns.citation import Citation, read_citation
from workbench.lexicon.supplement import alkhalil
from workbench.script.flat import identity
from workbench.script.hamza import unseat
from workbench.script.spelling import abridges, skeleton, tidy
from workbench.script.translit import to_latin

BILLION = 1e9

_BARE_WASLA = re.compile("^A(?![aiu])", re.MULTILINE)

#: The vowel of a long i typed on its ي rather than on the letter before.
_MISPLACED_VOWEL = re.compile("(?<=[^aiuoAGy])(y)(i)(?!y)")


class Evidence:
    """Counts from ``wordfreq`` (written words) and AlKhalil (vocalized lemmas and stems). Words are transliterated."""

    def __init__(self) -> None:
        self._known: dict[str, list[str]] = defaultdict(list)
        self._cited: dict[str, Citation] = {}

    @cached_property
    def written(self) -> dict[str, float]:
        """Occurrences per billion of undiacritized words, clitics included."""
        from wordfreq import get_frequency_dict

        shares = {word: share for word, share in get_frequency_dict("ar").items() if not word.isascii()}
        words = to_latin("\n".join(shares)).split("\n")
        return {word: share * BILLION for word, share in zip(words, shares.values(), strict=True)}

    @cached_property
    def listed_lemmas(self) -> dict[str, float]:
        """AlKhalil's lemmas as it spells them, with occurrences per billion."""
        return alkhalil.lemma_frequencies()

    @cached_property
    def lemmas(self) -> dict[str, float]:
        """Occurrences per billion of lemmas, by ``identity``."""
        return _by_identity(self.listed_lemmas)

    @cached_property
    def stems(self) -> dict[str, float]:
        """Counts of vocalized words without case ending, by ``identity``."""
        return _by_identity(alkhalil.stem_counts())

    def with_article(self, word: str) -> float:
        """How often a word is written after the article, which shows that it is a noun or an adjective."""
        return self.written.get("Al" + skeleton(word), 0.0)

    def learn(self, stem: str) -> None:
        """Remember a well-vocalized word, to complete untidy spellings of it."""
        known = self._known[skeleton(unseat(stem))]
        if stem not in known:
            known.append(stem)

    def cite(self, word: str) -> Citation:
        """Read a noun. Vowels that are left out come from the known word that the written marks allow."""
        if word not in self._cited:
            self._cited[word] = self._cite(word)
        return self._cited[word]

    def _cite(self, word: str) -> Citation:
        word = _MISPLACED_VOWEL.sub(r"\2\1", word)
        typed = tidy(word)
        stem = unseat(typed[:-1] + "iy" if typed.endswith("K") else typed.replace("F", "a").rstrip("uaiNo"))
        known = [full for full in self._known.get(skeleton(stem), ()) if abridges(stem, unseat(full))]
        with suppress(SpellingError):
            citation = read_citation(word)
            # A word that reads as it stands keeps its shaddas: حَمَام is not a careless حَمَّام.
            known = [full for full in known if full.count("G") == citation.stem.count("G")]
            if citation.stem in known or not known:
                return citation
        if not known:
            return read_citation(word)
        best = max(known, key=lambda full: (-full.count("G"), self.lemmas.get(identity(full), 0)))
        return Citation(best, "triptote" if typed.endswith(("N", "FY")) else "")


def _by_identity(counts: Mapping[str, float]) -> dict[str, float]:
    keys = identity(_BARE_WASLA.sub("Ai", "\n".join(counts))).split("\n")
    totals: dict[str, float] = defaultdict(float)
    for key, count in zip(keys, counts.values(), strict=True):
        totals[key] += count
    return dict(totals)
