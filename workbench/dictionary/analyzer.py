"""Analyses words and texts by look-up in the compiled dictionary."""

import re
from collections.abc import Collection, Hashable, Iterable, Iterator
from functools import lru_cache
from pathlib import Path
from time import monotonic
from typing import TYPE_CHECKING, NamedTuple

from workbench.arguments import require
from workbench.dictionary.analysis import Analysis
from workbench.dictionary.careful_lookup import BY_SCORE, CONVINCING, CarefulLookup, clean
from workbench.dictionary.guesser import Guesser
from workbench.dictionary.keys import bare_key
from workbench.dictionary.layers import Layers
from workbench.dictionary.lookup import CURRENT
from workbench.dictionary.slips import Slips
from workbench.dictionary.terms import TermFinder
from workbench.dictionary.variants import PrintedSpellings
from workbench.errors import SpellingError
from workbench.files.limits import LONGEST_WORD
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon
from workbench.script.letters import LETTERS
from workbench.script.normalize import bare
from workbench.script.tokens import spans

if TYPE_CHECKING:
    import pandas as pd

#: How often, in seconds, an analyser looks whether another program has changed the files.
_RECHECK = 0.25
_LETTERS = re.compile(f"[{LETTERS}]+").fullmatch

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


class AnalyzedWord(NamedTuple):
    """A word of a text as it is written, its place, and its readings, best first."""

    word: str
    start: int
    end: int
    analyses: tuple[Analysis, ...]

    def records(self) -> list[dict[str, object]]:
        """One row of ``FRAME_COLUMNS`` for each reading, or one row without a reading for an unknown word."""
        place: dict[str, object] = {"word": self.word, "start": self.start, "end": self.end}
        if not self.analyses:
            return [place | {"rank": 0}]
        return [place | {"rank": rank} | reading.to_dict() for rank, reading in enumerate(self.analyses, 1)]


#: The name under which earlier releases had it. The ``Token`` of the manual is what ``ws.read`` gives.
Token = AnalyzedWord


class Analyzer:
    """Follows the lexicon: a committed entry is known at once, and a change by another program within a moment."""

    def __init__(self, lexicon: Lexicon, cache_folder: Path) -> None:
        self.lexicon, self._folder = lexicon, cache_folder
        self._version: Hashable = None
        self._terms: tuple[Hashable, TermFinder] | None = None
        self._next_check = 0.0
        self._open(force=False)
        lexicon.subscribe(self._expire)

    def _open(self, *, force: bool) -> None:
        self.dictionary = Layers(self.lexicon, self._folder, force=force)
        self.slips = Slips(self.dictionary.lookup.taxonomy)
        self._printed = PrintedSpellings(self.taxonomy)
        ends = "".join(f"(?<!{end})" for end in self.slips.telling_ends)
        #: Matches the words that one look-up may settle: two or more letters, without marks or a telling end.
        self._is_plain = re.compile(f"[{LETTERS}]{{2,{LONGEST_WORD}}}{ends}").fullmatch
        self._is_readable = re.compile(f"[{LETTERS}{re.escape(self._printed.foreign_letters)}]+").fullmatch
        self._guesser = Guesser(self.dictionary, self.lexicon)
        self._version = self.lexicon.version
        self.dictionary.update()

    def _expire(self) -> None:
        self._next_check = 0.0

    def refresh(self) -> None:
        """Catch up with the files now."""
        version = self.lexicon.version
        if version != self._version:
            if self.dictionary.is_current():
                self.dictionary.update()
                self._version = version
            else:
                self._open(force=False)
        self._next_check = monotonic() + _RECHECK

    def recompile(self) -> None:
        """Compile the whole dictionary again, whatever the cache holds."""
        self._open(force=True)

    def sizes(self) -> dict[str, int]:
        """How many entries, forms and distinct undiacritized words are compiled, before the user's changes."""
        compiled = self.dictionary.stock.compiled
        return {
            "entries": len(compiled),
            "forms": compiled.forms,
            "keys": sum(len(index.keys) for index in compiled.indexes),
        }

    @property
    def taxonomy(self) -> Taxonomy:
        """The classes that the dictionary was compiled with."""
        return self.dictionary.lookup.taxonomy

    @property
    def terms(self) -> TermFinder:
        """Finds the lexicon's terms of several words among the words of a sentence."""
        if self._terms is None or self._terms[0] != self._version:
            self._terms = self._version, TermFinder(self.dictionary.layers)
        return self._terms[1]

    @property
    def slip_names(self) -> tuple[str, ...]:
        """The slips that ``analyze`` can be told to allow."""
        return self.slips.names

    def analyze(
        self, word: str, *, obsolete: bool = False, guess: bool = False, slips: bool | Collection[str] = True
    ) -> list[Analysis]:
        """The readings of a ``word``, best first. Written diacritics rule out the readings that contradict them.

        Obsolete and unattested entries are used with ``obsolete``, or when nothing else fits. ``slips`` allows all
        slips of spelling, none, or those named; their readings come after the exact ones. With ``guess``, a word that
        has no reading gets guesses from the classes.

        >>> ws.analyzer().analyze("وبالمدارس")[0].vocalized
        'وَبِالْمَدَارِسِ'
        """
        if monotonic() > self._next_check:
            self.refresh()
        dictionary, current = self.dictionary, None
        if isinstance(word, str) and self._is_plain(word):
            key = word.encode()[1::2]  # as ``key_of`` would give it, since the word has only Arabic letters
            current = dictionary.lookup.find(key, dictionary.layers, CURRENT)
            current.sort(key=BY_SCORE, reverse=True)
            if current and current[0].score >= CONVINCING and slips is True and not obsolete:
                return current
        plain = _cleaned(word) if current is None else word
        if current is None and not self._is_readable(bare(plain)):
            return []
        search = CarefulLookup(dictionary.lookup, dictionary.layers, plain, self.slips, self.slips.chosen(slips))
        found = search.run(word, self._printed, obsolete=obsolete, current=current)
        return self._guesses(plain) if guess and not found else found

    def knows(self, word: str) -> bool:
        """Whether a ``word`` has a reading without any slip.

        >>> ws.analyzer().knows("المدرسة")
        True
        """
        return bool(self.analyze(word, slips=False))

    def guess_entries(self, word: str) -> list[Entry]:
        """The entries that the classes propose for a word, known or not, the likeliest first."""
        readings = self._guesses(_cleaned(word))
        return list({reading.entry.key: reading.entry for reading in readings}.values())

    def analyze_text(
        self,
        text: str | Iterable[str],
        *,
        obsolete: bool = False,
        guess: bool = False,
        slips: bool | Collection[str] = True,
    ) -> Iterator[AnalyzedWord]:
        """The Arabic words of a ``text``, or of its lines, one by one, with character offsets from its start.

        ``obsolete``, ``guess`` and ``slips`` are as in ``analyze``.

        >>> [(word.start, word.analyses[0].lemma) for word in ws.analyzer().analyze_text("في البيوت")]
        [(0, 'فِي'), (3, 'بَيْت')]
        """
        require((str, Iterable), text=text)
        for line in text if isinstance(text, list | tuple) else ():
            require(str, text=line)
        self.refresh()
        self.slips.chosen(slips)

        @lru_cache(maxsize=100_000)
        def readings(word: str) -> tuple[Analysis, ...]:
            if len(word) > LONGEST_WORD:
                return ()
            return tuple(self.analyze(word, obsolete=obsolete, guess=guess, slips=slips))

        return (AnalyzedWord(word, start, end, readings(word)) for word, start, end in spans(text))

    def to_frame(
        self,
        text: str | Iterable[str],
        *,
        obsolete: bool = False,
        guess: bool = False,
        slips: bool | Collection[str] = True,
    ) -> "pd.DataFrame":
        """A ``text`` as a table: one row a reading, ranked from 1; an unknown word has one row of rank 0.

        ``obsolete``, ``guess`` and ``slips`` are as in ``analyze``.

        >>> ws.analyzer().to_frame("في البيوت").query("rank == 1").lemma.tolist()
        ['فِي', 'بَيْت']
        """
        import pandas as pd

        words = self.analyze_text(text, obsolete=obsolete, guess=guess, slips=slips)
        return pd.DataFrame([row for word in words for row in word.records()], columns=list(FRAME_COLUMNS))

    def _guesses(self, word: str) -> list[Analysis]:
        if not _LETTERS(bare(word)):
            return []
        layer = self._guesser.layer(bare_key(word))
        return sorted(
            CarefulLookup(self.dictionary.lookup, [layer], word).readings(word, CURRENT), key=BY_SCORE, reverse=True
        )


def _cleaned(word: str) -> str:
    """``clean``, for a word that a user has given."""
    if not isinstance(word, str):
        raise SpellingError(tr("A word must be text, not {type}.", type=type(word).__name__))
    if len(word) > LONGEST_WORD:
        raise SpellingError(
            tr(
                "The word has {size:,} characters; the limit is {most}. Use analyze_text for a text.",
                size=len(word),
                most=LONGEST_WORD,
            )
        )
    return clean(word)
