"""Vowels a loan or a name letter by letter, since such a word follows no pattern as a whole."""

from collections import Counter, defaultdict
from collections.abc import Collection

from workbench.encoding.analogy.vowels import Vocalization, marks_of, outline, with_marks
from workbench.script.translit import to_arabic, to_latin

#: How many beginnings of a word are carried on to its next letter.
_BEAM = 24
#: How many sightings the letter and its follower alone are worth, beside those of the wider context.
_NARROW = 2


class ForeignVowels:
    """Knows which marks a letter bears after certain marks, and between certain kinds of letter."""

    def __init__(self, lemmas: Collection[str]) -> None:
        text = "\n".join(lemmas)
        seen: Counter[tuple[str, str, str]] = Counter()
        for word, letters in zip(to_latin(text).splitlines(), outline(text).splitlines(), strict=True):
            marks = marks_of(word)
            seen.update(zip(["", *marks], _windows(letters), marks, strict=False))
        self._marks: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
        for (before, window, mark), count in seen.items():
            self._marks[before, window][mark] += count
            self._marks[before, window[1:3]][mark] += count

    def vowel(self, typed: str, limit: int) -> list[Vocalization]:
        """The likeliest vowels for a transliterated word. Typed marks are kept."""
        beginnings: list[tuple[float, list[str]]] = [(1.0, [""])]
        for window in _windows(outline(to_arabic(typed))):
            longer = [
                (chance * share, [*marks, mark])
                for chance, marks in beginnings
                for mark, share in self._shares(marks[-1], window).items()
            ]
            beginnings = sorted(longer, reverse=True)[:_BEAM]
        words: dict[str, float] = defaultdict(float)
        for chance, marks in beginnings:
            if word := with_marks(typed, marks[1:]):
                words[word] += chance
        total = sum(words.values())
        return [Vocalization(word, chance / total, ()) for word, chance in Counter(words).most_common(limit)]

    def _shares(self, before: str, window: str) -> dict[str, float]:
        wide, narrow = self._marks[before, window], self._marks[before, window[1:3]]
        return {
            mark: (wide[mark] + _NARROW * count / narrow.total()) / (wide.total() + _NARROW)
            for mark, count in narrow.items()
        }


def _windows(letters: str) -> list[str]:
    """Each letter with the one before it and the two after it."""
    padded = f" {letters}  "
    return [padded[place : place + 4] for place in range(len(letters))]
