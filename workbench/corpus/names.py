"""What the lexicon's names teach about a name that it lacks: how likely its letters are, its vowels and its code."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import cache, cached_property
from heapq import nlargest
from math import prod

from workbench.errors import WorkbenchError
from workbench.inflection.nouns.code import parse_code
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.entry import Entry
from workbench.script.letters import LATIN_LETTERS, LATIN_MARKS
from workbench.script.spelling import abridges, read_vocalized, skeleton
from workbench.script.translit import to_arabic, to_latin

_MARKED_LETTER = re.compile(f"([^{LATIN_MARKS}])([{LATIN_MARKS}]*)")
_OUTLINE = str.maketrans(dict.fromkeys(set(LATIN_LETTERS) - set("AwyYpCOI"), "#"))
_BEAM = 6


class _Odds:
    """How likely an outcome is in a context, which is given from its vaguest form to its most exact (Witten-Bell)."""

    def __init__(self, floor: float, examples: Counter[tuple[tuple[str, ...], str]]) -> None:
        self._floor = floor
        self._seen: dict[tuple[int, str], Counter[str]] = defaultdict(Counter)
        for (contexts, outcome), count in examples.items():
            for context in enumerate(contexts):
                self._seen[context][outcome] += count
        self._totals = {context: outcomes.total() for context, outcomes in self._seen.items()}

    def outcomes(self, contexts: Sequence[str]) -> Iterable[str]:
        return self._seen.get((0, contexts[0]), ())

    def of(self, contexts: Sequence[str], outcome: str) -> float:
        chance = self._floor
        for context in enumerate(contexts):
            if seen := self._seen.get(context):
                chance = (seen[outcome] + 2 * len(seen) * chance) / (self._totals[context] + 2 * len(seen))
        return chance


def _trigrams(word: str) -> list[str]:
    padded = f"^^{word}$"
    return [padded[at : at + 3] for at in range(len(word) + 1)]


def _last_letter(trigram: str) -> tuple[tuple[str, ...], str]:
    """The contexts of a trigram's last letter, and that letter."""
    return ("", trigram[1], trigram[:2]), trigram[2]


def _mark_contexts(letters: str, at: int, before: str) -> tuple[str, ...]:
    word = f"^^{letters}$$$"[at : at + 6]
    outline = word.translate(_OUTLINE)
    vague = [outline[2:4], before + outline[1:4], before + outline[1:5], before + outline[:6]]
    return *vague, before + outline[1] + word[2:4] + outline[4], before + word[1:4] + outline[4], word[:5]


class Names:
    """Learns from the names among some entries, each thing when it is first asked."""

    def __init__(self, entries: Iterable[Entry], taxonomy: Taxonomy) -> None:
        self._taxonomy = taxonomy
        self._entries = [entry for entry in entries if entry.pos == "NPr" and not entry.stems]
        self._lemmas = sorted({to_latin(entry.lemma) for entry in self._entries})
        self._chance_of_trigram = cache(lambda trigram: self._letters.of(*_last_letter(trigram)))

    def chance(self, letters: str) -> float:
        """The probability that a new name has just these letters."""
        return prod(map(self._chance_of_trigram, _trigrams(to_latin(letters))))

    def entry(self, written: str, *, article: bool = False, gender: str = "") -> Entry | None:
        """A name with its likeliest vowels and code, keeping the marks that are written; None if it cannot have any."""
        typed = to_latin(written).rstrip(LATIN_MARKS.replace("G", ""))
        for vowelled in self._vowelled(typed):
            # Only with the article is a name in ي likely to be a nisba.
            lemma = vowelled.removesuffix("G") if typed.endswith("y") and not article else vowelled
            for code in self._likely_codes(skeleton(typed)[-1], article, gender):
                with suppress(WorkbenchError):
                    paradigm = self._taxonomy.inflect(to_arabic(read_vocalized(to_arabic(lemma))), code)
                    if skeleton(to_latin(paradigm.lemma)) == skeleton(typed):
                        guessed = "vowels" if gender else "vowels gender"
                        return Entry(paradigm.lemma, paradigm.code, provenance="corpus", guessed=guessed)
        return None

    def _likely_codes(self, last: str, article: bool, gender: str) -> list[str]:
        """The codes of names with a last letter, the commonest first, and in a gender if that is known."""
        codes = [code for code, _ in self._codes.get((last, article), self._codes["", article]).most_common()]
        return [str(parse_code(code)._replace(gender=gender)) for code in codes] if gender else codes

    def _vowelled(self, typed: str) -> list[str]:
        letters = skeleton(typed)
        beam = [(1.0, "", "")]
        for at, (letter, marks) in enumerate(_MARKED_LETTER.findall(typed)):
            grown = []
            for chance, word, before in beam:
                contexts = _mark_contexts(letters, at, before)
                fitting = [each for each in self._marks.outcomes(contexts) if abridges(letter + marks, letter + each)]
                for each in fitting or [marks]:
                    grown.append((chance * self._marks.of(contexts, each), word + letter + each, each))
            beam = nlargest(_BEAM, grown)
        return [word for _, word, _ in beam]

    @cached_property
    def _letters(self) -> _Odds:
        trigrams = Counter(trigram for word in set(map(skeleton, self._lemmas)) for trigram in _trigrams(word))
        examples = Counter({_last_letter(trigram): count for trigram, count in trigrams.items()})
        return _Odds(1 / len(LATIN_LETTERS), examples)

    @cached_property
    def _marks(self) -> _Odds:
        examples: Counter[tuple[tuple[str, ...], str]] = Counter()
        for lemma in self._lemmas:
            letters, before = skeleton(lemma), ""
            for at, (_, marks) in enumerate(_MARKED_LETTER.findall(lemma)):
                examples[_mark_contexts(letters, at, before), marks] += 1
                before = marks
        return _Odds(0.1, examples)

    @cached_property
    def _codes(self) -> dict[tuple[str, bool], Counter[str]]:
        """The codes of names by their last letter, or any, and by whether they take the article."""
        codes = {("", False): Counter({"NPr-m-dip": 1}), ("", True): Counter({"NPr-m-al": 1})}
        for entry in self._entries:
            for last in "", skeleton(to_latin(entry.lemma))[-1]:
                codes.setdefault((last, parse_code(entry.code).has_option("al")), Counter())[entry.code] += 1
        return codes
