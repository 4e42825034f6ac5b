"""Finds broken plurals by pairing the attested words of a corpus through the patterns that the lexicon knows.

A word written with the article is a noun or an adjective. Each singular that it could have, and that is attested in
the same way, competes with the others and with the chance that the word is no plural at all. A pairing's odds are the
exponential of a weighted sum of clues. The weights are in weights.csv, which benchmarks/acquisition.py fits on
large and small corpora, and on lexicons with many and with few gaps, so that a score is a probability in each case.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cache, cached_property
from math import exp, log, log1p
from pathlib import Path
from typing import NamedTuple

from workbench.acquisition.analogies import Analogies, Analogy, shape, stem_of
from workbench.acquisition.queueing import LIKELY
from workbench.corpus.profile import Profile
from workbench.corpus.readings import noun_prefixes, readings_of
from workbench.dictionary.analyzer import Analyzer
from workbench.dictionary.compiler import UNKNOWN_FREQUENCY
from workbench.dictionary.speller import Speller
from workbench.files.progress import progress
from workbench.files.table import read_table
from workbench.language import tr
from workbench.lexicon.review import ReviewItem
from workbench.lexicon.store import Lexicon
from workbench.script.normalize import bare

WEIGHTS_FILE = Path(__file__).with_name("weights.csv")
REASON = "a broken plural found in the corpus"

#: Occurrences per billion. Whatever is commoner gains nothing more, so that a small corpus is not overrated.
_COMMON = 20_000
#: The lexicon's gaps are judged by words that are this common, since rarer unknown ones are mostly misprints.
_TELLING = 1_000
_GAPS = "gaps of the lexicon"
#: The clues that take analysing, each from 0 to 1.
_SLOW = (
    *(f"{word} {clue}" for word in ("singular", "plural") for clue in ("is unexplained", "has no live reading")),
    "plural is near a known word",
    "plural is as rare as a misprint",
)


@cache
def fitted_weights() -> dict[str, float]:
    """The weight of each clue."""
    return {row["clue"]: float(row["weight"]) for row in read_table(WEIGHTS_FILE).rows}


class Pairing(NamedTuple):
    """Two words without diacritics, and what speaks for and against their being a singular and its plural."""

    singular: str
    plural: str
    analogy: Analogy
    clues: dict[str, float]

    def odds(self) -> float:
        weights = fitted_weights()
        return exp(sum([weights[clue] * value for clue, value in self.clues.items()]))


class PluralFinder:
    """Pairs the words of one profile."""

    def __init__(self, lexicon: Lexicon, analyzer: Analyzer, profile: Profile) -> None:
        self._analyzer, self._profile, self._known = analyzer, profile, Analogies(lexicon)
        articles = [prefix.letters for prefix in noun_prefixes(lexicon.taxonomy) if prefix.definite]
        self._article = articles[0]
        self._plurals = {plural for plurals in self._known.plurals_of.values() for plural in plurals}
        #: How often each word is written with the article.
        self.definite: dict[str, int] = {}
        for word, count in profile.letters.items():
            for article in articles:
                if word.startswith(article) and len(word) > len(article) + 1:
                    self.definite[word[len(article) :]] = self.definite.get(word[len(article) :], 0) + count
        self._speller, self._novelty = Speller(analyzer), cache(self._unexplained)

    def rivals(self, hopeless: Callable[[Pairing], bool] = lambda pairing: False) -> Iterator[list[Pairing]]:
        """For each word that could be a plural, its pairings that the lexicon lacks.

        Analysing the words is the slow part, so ``hopeless`` can rule a pairing out on its other clues.
        """
        for plural in progress(self.definite, tr("Pairing"), " words"):
            best: dict[str, Analogy] = {}
            for singular, analogy in self._singulars(plural):
                if plural not in self._known.plurals_of.get(singular, ()):
                    best[singular] = max(analogy, best.get(singular, analogy), key=lambda each: each.weight)
            pairings = [Pairing(s, plural, analogy, self._clues(s, plural, analogy)) for s, analogy in best.items()]
            pairings = [pairing for pairing in pairings if not hopeless(pairing)]
            slip = self._as_misprint(plural) if pairings else ()
            for pairing in pairings:
                values = *self._novelty(pairing.singular), *self._novelty(plural), *slip
                pairing.clues.update(zip(_SLOW, values, strict=True))
            if pairings:
                yield pairings

    def proposals(self, least_score: float = LIKELY) -> list[ReviewItem]:
        """Pairings as entries, the likeliest first. The score is the probability that the letters are a pair."""
        most = exp(sum(max(fitted_weights()[clue], 0) for clue in _SLOW))
        items = []
        for rivals in self.rivals(lambda pairing: pairing.odds() * most < least_score):
            odds = [pairing.odds() for pairing in rivals]
            for pairing, its_odds in zip(rivals, odds, strict=True):
                score = its_odds / (1 + sum(odds))
                if score >= least_score and (item := self._item(pairing, score)):
                    items.append(item)
        return sorted(items, key=lambda item: (-item.score, item.key))

    def _singulars(self, plural: str) -> Iterator[tuple[str, Analogy]]:
        return (found for found in self._known.singulars(plural) if found[0] in self.definite)

    @cached_property
    def _gaps(self) -> float:
        """The logarithm of the unknown words' share among the corpus's common words that look like plurals."""
        common = (word for word in self.definite if self._per_billion(word) >= _TELLING)
        alike = [word for word in common if any(analogy.weight >= 5 for _, analogy in self._singulars(word))]
        known, unknown = sum(word in self._plurals for word in alike), sum(self._novelty(word)[1] for word in alike)
        return log((unknown + 0.5) / (known + unknown + 1))

    def _clues(self, singular: str, plural: str, analogy: Analogy) -> dict[str, float]:
        known = self._known
        ratio = log(self.definite[plural] / self.definite[singular])
        in_use = [entry for entry in known.entries.get(singular, ()) if not entry.status]
        return {
            "constant": 1.0,
            _GAPS: self._gaps,
            "plural seen once": float(self.definite[plural] == 1),
            "entries of the analogy": log(analogy.weight),
            "singulars of the singular's shape": log(known.singular_shapes.get(shape(singular), 0) + 1),
            "plurals of the singular's shape": log(known.plural_shapes.get(shape(singular), 0) + 1),
            "singulars of the plural's shape": log(known.singular_shapes.get(shape(plural), 0) + 1),
            "plurals of the plural's shape": log(known.plural_shapes.get(shape(plural), 0) + 1),
            "plural commoner than singular": max(ratio, 0),
            "plural much rarer than singular": max(-ratio - 1, 0),
            "frequency of the plural": log(min(self._per_billion(plural), _COMMON) / _COMMON),
            "singular is a lemma": float(singular in known.entries),
            "singular has a broken plural": float(bool(known.plurals_of.get(singular))),
            "singular has a broken plural in use": float(any(entry.has_broken_plural for entry in in_use)),
            "singular is an adjective": float(any(entry.pos == "A" for entry in in_use)),
            "singular is a known plural": float(singular in self._plurals),
            "plural is a lemma in use": float(any(not entry.status for entry in known.entries.get(plural, ()))),
            "plural is a known plural": float(plural in self._plurals),
            "article differs": abs(self._alone(singular) - self._alone(plural)),
        }

    def _per_billion(self, word: str) -> float:
        return self.definite[word] / self._profile.total * 1e9

    def _unexplained(self, word: str) -> tuple[float, float]:
        """How far a word is commoner than the lexicon expects, and whether it has no exact reading in use.

        Any word may be met once or twice by chance, so a small count is discounted.
        """
        readings, count = readings_of(self._analyzer, self._article + word), self.definite[word]
        expected = sum(reading.frequency for reading in readings)
        seen = min(self._per_billion(word) * (1 - 1 / count) ** 4, UNKNOWN_FREQUENCY)
        surprise = min(log(max(seen / expected, 1)) / log(1000), 1) if expected else 1.0
        return surprise, float(all(reading.slips or reading.entry.status for reading in readings))

    def _as_misprint(self, word: str) -> tuple[float, float]:
        """How often the speller expects a word as a misprint: in itself, and beside how often it is seen."""
        written = self._article + word
        mistake = self._speller.check(written) if self._novelty(word)[1] else None
        expected = mistake.corrections[0].score if mistake and mistake.corrections else 0.0
        beside = log1p(1000 * expected / min(self._per_billion(word), _COMMON))
        return min(log1p(expected) / log(1000), 1), min(beside / log(1000), 1)

    def _alone(self, word: str) -> float:
        return log(0.1 + self._profile.letters.get(word, 0) / self.definite[word])

    @cached_property
    def _marked(self) -> dict[str, list[str]]:
        """The diacritized words of the corpus that have the article, transliterated, by their letters after it."""
        marked = defaultdict(list)
        for word in self._profile.counts:
            if (letters := bare(word)) != word and letters.startswith(self._article):
                marked[letters[len(self._article) :]].append(stem_of(word, len(self._article)))
        return dict(marked)

    def _item(self, pairing: Pairing, score: float) -> ReviewItem | None:
        singular, plural, analogy, _ = pairing
        found = self._known.entry_for(plural, analogy, self._marked.get(singular, []), self._marked.get(plural, []))
        if not found:
            return None
        counts = ", ".join(f"{self._article}{word} ({self.definite[word]:,})" for word in (singular, plural))
        given = singular in self._marked or any(e.lemma == found.lemma for e in self._known.entries.get(singular, ()))
        evidence = f"{counts}; like {analogy.example[1]}" + ("" if given else "; vowels guessed")
        return found._replace(reason=REASON, evidence=evidence, source="corpus", score=round(min(score, 0.99), 3))
