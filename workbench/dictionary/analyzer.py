"""Analyses words and texts by look-up in the compiled dictionary."""

import re
from collections.abc import Collection, Hashable, Iterable, Iterator
from functools import lru_cache
from operator import itemgetter
from pathlib import Path
from time import monotonic
from typing import TYPE_CHECKING, NamedTuple

from workbench.dictionary.analysis import Analysis, Layer
from workbench.dictionary.guesser import Guesser
from workbench.dictionary.keys import LEAD_BYTES, bare_key, key_of
from workbench.dictionary.layers import Layers
from workbench.dictionary.lookup import CURRENT, OBSOLETE
from workbench.dictionary.slips import SHADDA, Slips
from workbench.dictionary.vowels import agreeing
from workbench.errors import SpellingError
from workbench.files.limits import LONGEST_WORD
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon
from workbench.script.normalize import bare, normalize
from workbench.script.tokens import spans

if TYPE_CHECKING:
    import pandas as pd

#: Readings that assume a slip are sought unless an exact one occurs this often per billion words.
_CONVINCING = 30.0
#: How often, in seconds, an analyser looks whether another program has changed the files.
_RECHECK = 0.25
_LETTERS = re.compile(f"[\u0621-\u063a\u0641-\u064a]{{1,{LONGEST_WORD}}}").fullmatch
_QURANIC_SIGNS = re.compile("[\u0653-\u065f\u06d6-\u06ed]")
_SCORE = itemgetter(0)

FRAME_COLUMNS = (
    "word",
    "start",
    "end",
    "rank",
    "vocalized",
    "lemma",
    "pos",
    "tag",
    "code",
    "gloss",
    "segments",
    "slips",
    "guessed",
)


class Token(NamedTuple):
    """A word of a text as it is written, its place, and its readings, best first."""

    word: str
    start: int
    end: int
    analyses: tuple[Analysis, ...]

    def records(self) -> list[dict[str, object]]:
        """One row of ``FRAME_COLUMNS`` for each reading, or one row without a reading for an unknown word."""
        place: dict[str, object] = {"word": self.word, "start": self.start, "end": self.end}
        return [place | {"rank": n} | reading.to_dict() for n, reading in enumerate(self.analyses, 1)] or [
            place | {"rank": 0}
        ]


class Analyzer:
    """Follows the lexicon: a committed entry is known at once, and a change by another program within a moment."""

    def __init__(self, lexicon: Lexicon, cache_folder: Path) -> None:
        self._lexicon, self._folder = lexicon, cache_folder
        self._version: Hashable = None
        self._next_check = 0.0
        self._open(force=False)
        lexicon.subscribe(self._expire)

    def _open(self, *, force: bool) -> None:
        self._dictionary = Layers(self._lexicon, self._folder, force=force)
        self._slips = Slips(self._dictionary.lookup.taxonomy)
        self._guesser = Guesser(self._dictionary)
        self._version = self._lexicon.version
        self._dictionary.update()

    def _expire(self) -> None:
        self._next_check = 0.0

    def refresh(self) -> None:
        """Catch up with the files now."""
        version = self._lexicon.version
        if version != self._version:
            if self._dictionary.is_current():
                self._dictionary.update()
                self._version = version
            else:
                self._open(force=False)
        self._next_check = monotonic() + _RECHECK

    def recompile(self) -> None:
        """Compile the whole dictionary again, whatever the cache holds."""
        self._open(force=True)

    def sizes(self) -> dict[str, int]:
        """How many entries, forms and distinct undiacritized words are compiled, before the user's changes."""
        compiled = self._dictionary.stock.compiled
        return {
            "entries": len(compiled),
            "forms": compiled.forms,
            "keys": sum(len(index.keys) for index in compiled.indexes),
        }

    @property
    def taxonomy(self) -> Taxonomy:
        """The classes that the dictionary was compiled with."""
        return self._dictionary.lookup.taxonomy

    @property
    def slip_names(self) -> tuple[str, ...]:
        """The slips that ``analyze`` can be told to allow."""
        return self._slips.names

    def analyze(
        self, word: str, *, obsolete: bool = False, guess: bool = False, slips: bool | Collection[str] = True
    ) -> list[Analysis]:
        """The readings of a word, best first. Written diacritics rule out the readings that contradict them.

        Obsolete and unattested entries are used with ``obsolete``, or when nothing else fits. ``slips`` allows all
        slips of spelling, none, or those named; their readings come after the exact ones. With ``guess``, a word that
        has no reading gets guesses from the classes.
        """
        if monotonic() > self._next_check:
            self.refresh()
        dictionary = self._dictionary
        if not isinstance(word, str):
            raise SpellingError(f"A word must be text, not {type(word).__name__}.")
        current = None
        if _LETTERS(word):
            current = dictionary.lookup.find(word.encode().translate(None, LEAD_BYTES), dictionary.layers, CURRENT)
            current.sort(key=_SCORE, reverse=True)
            if slips is True and not obsolete and current and current[0][0] >= _CONVINCING:
                return current
        elif not _LETTERS(bare(word := self._clean(word))):
            return []
        found = self._read(word, dictionary.layers, self._slips.chosen(slips), obsolete=obsolete, current=current)
        if guess and not found:
            return self._read(word, [self._guesser.layer(bare_key(word))], (), obsolete=False)
        return found

    def knows(self, word: str) -> bool:
        """Whether a word has a reading without any slip."""
        return bool(self.analyze(word, slips=False))

    def guess_entries(self, word: str) -> list[Entry]:
        """The entries that the classes propose for a word, known or not, the likeliest first."""
        word = self._clean(word)
        if not _LETTERS(bare(word)):
            return []
        readings = self._read(word, [self._guesser.layer(bare_key(word))], (), obsolete=False)
        return list({reading.entry.key: reading.entry for reading in readings}.values())

    def analyze_text(
        self,
        text: str | Iterable[str],
        *,
        obsolete: bool = False,
        guess: bool = False,
        slips: bool | Collection[str] = True,
    ) -> Iterator[Token]:
        """The Arabic words of a text, or of its lines, one by one, with character offsets from its start."""
        self.refresh()
        self._slips.chosen(slips)

        @lru_cache(maxsize=100_000)
        def readings(word: str) -> tuple[Analysis, ...]:
            return (
                tuple(self.analyze(word, obsolete=obsolete, guess=guess, slips=slips))
                if len(word) <= LONGEST_WORD
                else ()
            )

        return (Token(word, start, end, readings(word)) for word, start, end in spans(text))

    def to_frame(
        self,
        text: str | Iterable[str],
        *,
        obsolete: bool = False,
        guess: bool = False,
        slips: bool | Collection[str] = True,
    ) -> "pd.DataFrame":
        """A text as a table: one row a reading, ranked from 1; an unknown word has one row of rank 0."""
        import pandas as pd

        tokens = self.analyze_text(text, obsolete=obsolete, guess=guess, slips=slips)
        return pd.DataFrame([row for token in tokens for row in token.records()], columns=list(FRAME_COLUMNS))

    @staticmethod
    def _clean(word: str) -> str:
        if len(word) > LONGEST_WORD:
            raise SpellingError(
                f"The word has {len(word):,} characters; the limit is {LONGEST_WORD}. Use analyze_text for a text."
            )
        return normalize(_QURANIC_SIGNS.sub("", normalize(word))).strip()

    def _read(
        self,
        word: str,
        layers: list[Layer],
        names: Collection[str],
        *,
        obsolete: bool,
        current: list[Analysis] | None = None,
    ) -> list[Analysis]:
        """``current`` holds the exact readings among current words, if they have been sought already."""
        letters, find = bare(word), self._dictionary.lookup.find
        exact = current or []
        slipped: list[Analysis] = []

        def search(meant: str, age: int, slips: tuple[str, ...] = (), share: float = 1.0) -> None:
            if not (found := find(key_of(meant), layers, age, slips, share)):
                return
            if meant[0] != letters[0]:  # a slip may mend the host, but not make a clitic of its first letter
                found = [reading for reading in found if not reading[2][3].clitics]
            for reading in found if word == letters else agreeing(word, meant, found, SHADDA in names):
                (slipped if reading.slips else exact).append(reading)

        def search_slips(age: int) -> None:
            for meant, slips, share in self._slips.undone(letters, names):
                search(meant, age, slips, share)

        if current is None:
            search(letters, CURRENT)
        if obsolete:
            search(letters, OBSOLETE)
        if any(reading.score >= _CONVINCING for reading in exact):
            slipped.clear()
        else:
            search_slips(CURRENT)
        # An obsolete word spelled exactly is no reason to pass over a common one with a slip, nor the reverse.
        if not obsolete and not exact and not any(reading.score >= _CONVINCING for reading in slipped):
            search(letters, OBSOLETE)
        if not exact and not slipped:
            search_slips(OBSOLETE)
        return sorted(exact, key=_SCORE, reverse=True) + sorted(slipped, key=_SCORE, reverse=True)
