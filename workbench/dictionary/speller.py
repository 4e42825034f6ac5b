"""Checks spelling, diacritics included, and ranks corrections."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from workbench.dictionary.analyzer import Analyzer
from workbench.files.limits import LONGEST_WORD
from workbench.inflection.tables import words
from workbench.script.letters import LETTERS
from workbench.script.marks import Marks, marks_of, written_marks
from workbench.script.normalize import bare, normalize
from workbench.script.tokens import spans

#: How likely each kind of mistake is, relative to the others.
_SHARES = {
    "look-alike": 1.0,
    "swap": 0.3,
    "missing": 0.15,
    "extra": 0.15,
    "other letter": 0.02,
    "space": 0.3,
    "mark": 0.02,
}
_MOST_LETTERS = 24
_BILLION = 1e9


class Correction(NamedTuple):
    text: str
    score: float


class Mistake(NamedTuple):
    """``kind`` is "slip", "vowel", "ending" or "unknown". The corrections are ranked, best first."""

    word: str
    start: int
    end: int
    kind: str
    corrections: tuple[Correction, ...]


class Speller:
    """A word is right if it has an exact reading. Corrections have diacritics if the word has them."""

    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        groups = [words(row, "letters") for row in analyzer.taxonomy.checked("look_alikes", ["letters"])]
        self._alike = {(one, other) for group in groups for one in group for other in group}

    def check(self, word: str, limit: int = 5) -> Mistake | None:
        """What is wrong with one word, or None if it is right."""
        readings = self._analyzer.analyze(word) if len(word) <= LONGEST_WORD else []
        if readings and not readings[0].slips:
            return None
        plain = normalize(word).strip()
        letters = bare(plain)
        scores: dict[str, float] = defaultdict(float)
        if readings:
            kind = "slip"
            for reading in readings:
                scores[reading.vocalized if plain != letters else bare(reading.vocalized)] += reading.frequency
        elif plain != letters and len(letters) <= _MOST_LETTERS and self._analyzer.analyze(letters):
            kind = self._revocalize(plain, letters, scores)
        else:
            kind = "unknown"
            if len(letters) <= _MOST_LETTERS:
                self._respell(letters, scores)
        best = sorted(scores, key=scores.__getitem__, reverse=True)[:limit]
        return Mistake(word, 0, len(word), kind, tuple(Correction(text, scores[text]) for text in best))

    def check_text(self, text: str | Iterable[str], limit: int = 5) -> Iterator[Mistake]:
        """The mistakes of a text, or of its lines, with character offsets."""
        check = lru_cache(maxsize=100_000)(self.check)
        for word, start, end in spans(text):
            if mistake := check(word, limit):
                yield mistake._replace(start=start, end=end)

    def _revocalize(self, word: str, letters: str, scores: dict[str, float]) -> str:
        """Score the readings of the bare word by how few of the written marks they contradict."""
        written = written_marks(word)
        wrong = {}
        for reading in self._analyzer.analyze(letters):
            text = reading.vocalized
            wrong[text] = _contradicted(written, marks_of(text))
            scores[text] += reading.frequency * _SHARES["mark"] ** (2 * len(wrong[text]))
        return "ending" if wrong[max(scores, key=scores.__getitem__)] == [len(letters) - 1] else "vowel"

    def _respell(self, letters: str, scores: dict[str, float]) -> None:
        for candidate, kind in self._edits(letters):
            if frequency := self._frequency(candidate):
                scores[candidate] = max(scores[candidate], frequency * _SHARES[kind])
        for cut in range(2, len(letters) - 1):
            if frequency := self._frequency(letters[:cut]) * self._frequency(letters[cut:]) / _BILLION:
                scores[f"{letters[:cut]} {letters[cut:]}"] = frequency * _SHARES["space"]

    def _frequency(self, letters: str) -> float:
        return sum(reading.frequency for reading in self._analyzer.analyze(letters, slips=False))

    def _edits(self, letters: str) -> Iterator[tuple[str, str]]:
        """Every word one edit away, with the mistake that the edit undoes."""
        for place in range(len(letters) + 1):
            before, letter, after = letters[:place], letters[place : place + 1], letters[place + 1 :]
            yield from ((before + other + letter + after, "missing") for other in LETTERS)
            if letter:
                yield before + after, "extra"
                yield before + after[:1] + letter + after[1:], "swap"
                for other in LETTERS:
                    yield before + other + after, "look-alike" if (letter, other) in self._alike else "other letter"


def _contradicted(written: Marks, full: Marks) -> list[int]:
    return [place for place, (typed, true) in enumerate(zip(written, full, strict=False)) if typed and typed != true]
