"""Groups the words that the lexicon lacks under the lemma and class that explain most of them.

The commonest word still unexplained is put to the guesser. Each guess is then inflected in full and scored on all the
unexplained words. It competes with the guess that the word is a name or a loanword, which takes only proclitics.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from functools import cached_property
from itertools import zip_longest
from math import log, log1p, prod
from typing import NamedTuple

from workbench.dictionary.analyzer import Analyzer
from workbench.dictionary.compiler import Compiler
from workbench.dictionary.keys import key_of
from workbench.dictionary.lookup import CURRENT, Lookup
from workbench.dictionary.vowels import agreeing
from workbench.files.limits import LONGEST_WORD
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.entry import Entry
from workbench.script.letters import FATHA
from workbench.script.normalize import bare
from workbench.study.corpus.readings import PLAIN_STEM, noun_prefixes

#: A word that an entry gives with this probability is as likely to be there by chance.
_BY_CHANCE = 1e-3
#: Past this many occurrences, the absence of an entry's usual forms says no more against it.
_TELLING_COUNT = 8
#: On the guesser's scale: the weight of names for each entry of the lexicon, and what each letter divides it by.
_NAMES, _FIRM_LETTER, _LONG_VOWEL = 3.0, 20, 6
_NAME_WITH_ARTICLE = 0.02
_SHORTEST_NAME = 3
#: Between them, a noun and a verb take every clitic.
_ALL_CLITICS = Entry(PLAIN_STEM, "N000-m"), Entry(PLAIN_STEM + FATHA, "V3au-123", transitivity="ditransitive")


class Group(NamedTuple):
    """Unknown words with their counts, and their likely lemma. Without a ``code`` it is a name or a loanword."""

    lemma: str
    code: str
    words: dict[str, int]

    @property
    def occurrences(self) -> int:
        return sum(self.words.values())

    def listing(self, most: int = 6) -> str:
        """The commonest words, each with its count."""
        shown = [f"{word} ({count:,})" for word, count in Counter(self.words).most_common(most)]
        return ", ".join(shown + [f"and {len(self.words) - most} more"] * (len(self.words) > most))


class _Guess(NamedTuple):
    lemma: str
    code: str
    weight: float
    #: The probability of each unexplained word, without its diacritics, among the guess's occurrences.
    gives: dict[str, float]


def group_unknown(taxonomy: Taxonomy, analyzer: Analyzer, unknown: Mapping[str, int], limit: int = 200) -> list[Group]:
    """The groups, the commonest first. After ``limit`` groups, the rarer words are only stripped of proclitics."""
    grouper = _Grouper(taxonomy, analyzer, unknown)
    return sorted(grouper.groups(limit), key=lambda group: (-group.occurrences, group.lemma))


class _Grouper:
    def __init__(self, taxonomy: Taxonomy, analyzer: Analyzer, unknown: Mapping[str, int]) -> None:
        self._taxonomy, self._analyzer, self._lookup = taxonomy, analyzer, Lookup(taxonomy)
        self._names = _NAMES * analyzer.sizes()["entries"]
        self._prefixes: dict[str, float] = defaultdict(float)
        for prefix in noun_prefixes(taxonomy):
            self._prefixes[prefix.letters] += prefix.share * (_NAME_WITH_ARTICLE if prefix.definite else 1)
        #: The words still unexplained, by their letters.
        self._left: dict[str, dict[str, int]] = {}
        for word, count in unknown.items():
            self._left.setdefault(bare(word), {})[word] = count
        self._counts = {letters: sum(words.values()) for letters, words in self._left.items()}

    @cached_property
    def _by_host(self) -> dict[bytes, list[str]]:
        """The words that each string could be the host of."""
        self._lookup.layer(
            Compiler(self._taxonomy).compile(_ALL_CLITICS, {})
        )  # a look-up learns clitics from its hosts
        index = defaultdict(list)
        for letters in self._counts:
            for host in self._lookup.hosts(key_of(letters)):
                index[host].append(letters)
        return dict(index)

    def groups(self, limit: int) -> Iterator[Group]:
        for seed in sorted(self._counts, key=lambda letters: (-self._counts[letters], letters)):
            if seed in self._left:
                limit -= 1
                guesses = [*self._as_name(seed), *(self._inflecting(seed) if limit >= 0 else ())]
                best = max(guesses, key=lambda guess: self._merit(guess, seed))
                yield Group(
                    best.lemma, best.code, {w: n for each in best.gives for w, n in self._left.pop(each).items()}
                )

    def _merit(self, guess: _Guess, seed: str) -> float:
        others = sum(log1p(share / _BY_CHANCE) for letters, share in guess.gives.items() if letters != seed)
        unseen = max(0.0, 1 - sum(guess.gives.values()))
        return log(guess.weight) + log(guess.gives[seed]) + others - unseen * min(self._counts[seed], _TELLING_COUNT)

    def _as_name(self, seed: str) -> Iterator[_Guess]:
        for prefix in self._prefixes:
            if not prefix or (seed.startswith(prefix) and len(seed) - len(prefix) >= _SHORTEST_NAME):
                stem = seed[len(prefix) :]
                gives = {start + stem: share for start, share in self._prefixes.items() if start + stem in self._left}
                ways = prod(_LONG_VOWEL if letter in "اوي" else _FIRM_LETTER for letter in stem[:40])
                yield _Guess(stem, "", self._names / ways, gives)

    def _most_marked(self, letters: str) -> str:
        return max(self._left[letters], key=len)

    def _inflecting(self, seed: str) -> list[_Guess]:
        word = self._most_marked(seed)
        entries = self._analyzer.guess_entries(word) if len(word) <= LONGEST_WORD else []
        by_lemma: dict[str, list[Entry]] = defaultdict(list)
        for entry in entries:
            by_lemma[entry.lemma].append(entry)
        # The compiler gives a form that two entries of one lemma share to the first alone, so they are kept apart.
        batches = (
            [Entry(e.lemma, e.code, frequency=1.0) for e in batch if e] for batch in zip_longest(*by_lemma.values())
        )
        layers = [self._lookup.layer(Compiler(self._taxonomy).compile(batch, {}), guessed=True) for batch in batches]
        hosts = self._by_host if layers else {}
        near = {word for layer in layers for key in layer.compiled.indexes[CURRENT].keys for word in hosts.get(key, ())}
        guesses = {entry.key: _Guess(*entry.key, entry.frequency or 1.0, {}) for entry in entries}
        for letters in sorted(self._left.keys() & {seed, *near}):
            readings, marked = self._lookup.find(key_of(letters), layers, CURRENT), self._most_marked(letters)
            for reading in readings if marked == letters else agreeing(marked, letters, readings, True):
                guess = guesses[reading.lemma, reading.code]
                guess.gives[letters] = guess.gives.get(letters, 0.0) + reading.frequency
        return [guess for guess in guesses.values() if seed in guess.gives]
