"""Checks spelling, diacritics included, and ranks corrections.

Each word that the writer may have meant is scored by its frequency times the probability of the mistake that would
turn it into what is written. The word as it stands competes with its own frequency.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache

from workbench.dictionary.analysis import Analysis
from workbench.dictionary.analyzer import Analyzer
from workbench.dictionary.careful_lookup import CONVINCING, CarefulLookup, clean
from workbench.dictionary.keys import key_of, letters_of
from workbench.dictionary.lookup import CURRENT
from workbench.dictionary.mistakes import Correction, Mistake, Mistakes
from workbench.dictionary.neighbours import neighbours
from workbench.dictionary.slips import SHADDA
from workbench.files.limits import LONGEST_WORD
from workbench.files.progress import progress
from workbench.inflection.tables import words
from workbench.language import tr
from workbench.script.letters import LATIN_NON_JOINING, LETTERS, shared_ends
from workbench.script.marks import Marks, marks_of, written_marks
from workbench.script.normalize import bare
from workbench.script.tokens import spans
from workbench.script.translit import to_arabic

__all__ = ["Correction", "Mistake", "Mistakes", "Speller"]

#: How likely a word is to suffer one given mistake of each kind. Slips and like letters have theirs in classes/.
_SHARES = {
    "missing long vowel": 0.002,
    "missing": 0.0005,
    "extra long vowel": 0.0005,
    "doubled": 0.0003,
    "extra": 0.00005,
    "swap": 0.001,
    "other letter": 0.00002,
    "space": 0.001,
    "space after a letter that does not join": 0.01,
    "mark": 0.0004,
    "like letter": 0.001,
}
#: A word with a reading is probably wrong if a slip or an edit scores this many times its frequency.
_ODDS = 0.5
#: Whoever writes the marks of a word has looked at its letters.
_MARKED_ODDS = 20.0
#: Only a word rarer than this, per billion, is compared with all its neighbours.
_RARE = 300.0
_SLIPS_BEFORE_AN_EDIT = 3
#: A correction is left out if it scores less than this share of the best.
_WORTH_SHOWING = 0.001
_MOST_LETTERS = 24
_BILLION = 1e9
_LONG_VOWELS = "اوي"
_NON_JOINING = to_arabic(LATIN_NON_JOINING)

Scores = dict[str, float]


class Speller:
    """Corrections have diacritics if the word has them and only a slip or a mark is wrong."""

    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        self._alike: dict[tuple[str, str], float] = {}
        for row in analyzer.taxonomy.checked("look_alikes", ["letters"]):
            try:
                share = float(row.get("share") or _SHARES["like letter"])
            except ValueError:
                analyzer.taxonomy.report(row, tr("“{text}” is not a number", text=row["share"][:30]), "share")
                continue
            for pair in ((one, other) for one in words(row, "letters") for other in words(row, "letters")):
                self._alike[pair] = max(share, self._alike.get(pair, 0))

    def check(self, word: str, limit: int = 5) -> Mistake | None:
        """What is wrong with one ``word``, with at most ``limit`` corrections; None if it is right.

        >>> Speller(ws.analyzer()).check("الى").corrections[0].text
        'إلى'
        """
        too_long = isinstance(word, str) and len(word) > LONGEST_WORD
        readings = [] if too_long else self._analyzer.analyze(word)
        plain = "" if too_long else clean(word)
        # A mark that is left out is no mistake, not even a shadda.
        if right := [reading for reading in readings if reading.slips in ((), (SHADDA,))]:
            kind, scores = "unlikely", self._likelier(plain, right)
            if not scores:
                return None
        else:
            kind, scores = self._mend(plain, readings)
        best = sorted(scores, key=scores.__getitem__, reverse=True)[:limit]
        corrections = (
            Correction(text, scores[text]) for text in best if scores[text] >= scores[best[0]] * _WORTH_SHOWING
        )
        return Mistake(word, 0, len(word), kind, tuple(corrections))

    def check_text(self, text: str | Iterable[str], limit: int = 5) -> Iterator[Mistake]:
        """The mistakes of a text, or of its lines, one by one, with character offsets."""
        check = lru_cache(maxsize=100_000)(self.check)
        for word, start, end in spans(text):
            if mistake := check(word, limit):
                yield mistake._replace(start=start, end=end)

    def mistakes(self, text: str | Iterable[str], limit: int = 5) -> Mistakes:
        """``check_text`` as a list that shows as a table. A long text shows its progress."""
        lines = text.splitlines(keepends=True) if isinstance(text, str) else text
        return Mistakes(self.check_text(progress(lines, tr("Checking"), " lines"), limit))

    def with_hidden_words(self, word: str) -> list[Analysis]:
        """The readings of a word, and even if those are common, the readings of what one slip would turn into it."""
        readings = self._analyzer.analyze(word)
        if not readings or any(reading.slips for reading in readings) or len(letters := bare(clean(word))) < 2:
            return readings
        slipped = self._search(clean(word)).slipped(CURRENT, twice=False)
        return readings + [reading for reading in slipped if bare(reading.vocalized).replace(" ", "") != letters]

    def _search(self, word: str) -> CarefulLookup:
        analyzer = self._analyzer
        return CarefulLookup(
            analyzer.dictionary.lookup, analyzer.dictionary.layers, word, analyzer.slips, analyzer.slip_names
        )

    def _likelier(self, word: str, right: list[Analysis]) -> Scores:
        """The words that are far likelier to have been meant than one that has these readings."""
        letters = bare(word)
        if len(letters) < 2 or bare(right[0].vocalized) != letters or right[0].entry.has_option("joined"):
            return {}
        own = sum([reading.frequency for reading in right]) * (1 if word == letters else _MARKED_ODDS)
        scores = {
            text: score
            for text, score in _spelled(word, self._search(word).slipped(CURRENT, twice=own < _RARE)).items()
            if score > _ODDS * own
        }
        if own < _RARE and word == letters:
            near = self._respellings(letters)
            scores = {text: score for text, score in near.items() if score > _ODDS * max(own, 1)} | scores
        return scores

    def _mend(self, word: str, readings: list[Analysis]) -> tuple[str, Scores]:
        """The kind of mistake and the corrections of a word that has no exact reading."""
        letters, scores = bare(word), _spelled(word, readings)
        best = max(scores.values(), default=0.0)
        if not letters or len(letters) > _MOST_LETTERS or letters.strip(LETTERS) or (best and word != letters):
            return "slip" if scores else "unknown", scores
        if word != letters and (unmarked := self._analyzer.analyze(letters)):
            return _revocalized(word, unmarked)
        if best < CONVINCING:
            for text, score in self._respellings(letters).items():
                scores[text] = max(score, scores.get(text, 0.0))
        if not scores:  # a slip and an edit at once
            slips = self._analyzer.slips.undone(letters, self._analyzer.slip_names)
            for undone in sorted(slips, key=lambda undone: -undone.assumed.share)[:_SLIPS_BEFORE_AN_EDIT]:
                for text, score in self._respellings(undone.meant).items():
                    scores[text] = max(score * undone.assumed.share, scores.get(text, 0.0))
        return "slip" if best and best >= max(scores.values()) else "unknown", scores

    def _respellings(self, letters: str) -> Scores:
        """The words that are one edit or one space away."""
        dictionary, key = self._analyzer.dictionary, key_of(letters)
        frequency, layers = dictionary.lookup.frequency, dictionary.layers
        scores = {}
        for near in neighbours(key, dictionary.lookup, layers):
            if len(near) > 1 and (count := frequency(near, layers)):
                meant = letters_of(near)
                scores[meant] = count * self._share(letters, meant)
        for cut in range(2, len(key) - 1):
            if (first := frequency(key[:cut], layers)) and (second := frequency(key[cut:], layers)):
                kind = "space after a letter that does not join" if letters[cut - 1] in _NON_JOINING else "space"
                scores[f"{letters[:cut]} {letters[cut:]}"] = first * second / _BILLION * _SHARES[kind]
        return scores

    def _share(self, written: str, meant: str) -> float:
        """How likely a word is to be written as a neighbour."""
        start, end = shared_ends(written, meant)
        extra, missing = written[start : len(written) - end], meant[start : len(meant) - end]
        if not extra:
            return _SHARES["missing long vowel" if missing in _LONG_VOWELS else "missing"]
        if not missing:
            doubled = written[start - 1 : start] == extra
            return _SHARES["extra long vowel" if extra in _LONG_VOWELS else "doubled" if doubled else "extra"]
        return _SHARES["swap"] if len(extra) > 1 else self._alike.get((extra, missing), _SHARES["other letter"])


def _spelled(word: str, readings: Iterable[Analysis]) -> Scores:
    """The readings that assume a slip, spelled with diacritics if the word has them."""
    marked = word != bare(word)
    scores: Scores = defaultdict(float)
    for reading in readings:
        scores[reading.vocalized if marked else bare(reading.vocalized)] += reading.frequency
    return dict(scores)


def _revocalized(word: str, readings: list[Analysis]) -> tuple[str, Scores]:
    """Score the readings of the bare word by how few of the written marks they contradict."""
    written = written_marks(word)
    scores: Scores = defaultdict(float)
    wrong = {}
    for reading in readings:
        text = reading.vocalized
        wrong[text] = _contradicted(written, marks_of(text))
        scores[text] += reading.frequency * _SHARES["mark"] ** len(wrong[text])
    return "ending" if wrong[max(scores, key=scores.__getitem__)] == [len(written) - 1] else "vowel", scores


def _contradicted(written: Marks, full: Marks) -> list[int]:
    return [place for place, (typed, true) in enumerate(zip(written, full, strict=False)) if not typed <= true]
