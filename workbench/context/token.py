"""A word as it is read in its sentence."""

from collections.abc import Callable
from functools import cached_property
from typing import Any, NamedTuple

from workbench.dictionary.analyzer import AnalyzedWord
from workbench.language import Label
from workbench.lexicon.entry import Entry

#: A first reading that is less likely than this is shown as doubtful.
SURE = 0.8


class Reason(NamedTuple):
    """One ground for a reading.

    ``kind`` is "link" (the word's part in the sentence), "rule", "broken" (a rule that the reading breaks),
    "cue", "frequency", "neighbour", "model", "stranger", "written", "only" or "choice". ``name`` is the name of a link,
    rule or cue in classes/, and ``word`` the other word that it concerns.
    """

    kind: str
    label: Label
    name: str = ""
    word: str = ""


class Parsing(NamedTuple):
    """How a school parses a word: its ``role``, and the whole formula in English and in Arabic."""

    role: str = ""
    label: Label = Label("", "")
    english_role: str = ""


class Token(AnalyzedWord):
    """A word, its place, and its readings ordered for its sentence."""

    #: Whether the first reading is the user's own choice.
    chosen = False
    #: The sentence, and the word's place in it from 1: what a choice is kept under.
    sentence = ""
    place = 0
    #: The traits of the first reading in the notation of the sentence tables.
    traits: frozenset[str] = frozenset()
    #: The word's part in its sentence, by its name in classes/sentence_links.csv; "" if it has none.
    link = ""
    #: The earlier word that it is linked to. None if the link has no head, or if the head is a figure or a sign.
    head: "Token | None" = None
    _term: Callable[[], Entry | None] = staticmethod(lambda: None)
    _explain: Callable[[], list[Reason]] = staticmethod(list)
    _weigh: Callable[[], tuple[float, ...]] = staticmethod(tuple)
    _parse: Callable[[], Parsing] = staticmethod(Parsing)

    @property
    def phrase(self) -> Entry | None:
        """The term of several words that this word is part of, such as رَجُل أَعْمَال."""
        return self._term()

    @cached_property
    def probabilities(self) -> tuple[float, ...]:
        """The probability of each of ``analyses``. Readings with the same vowels, lemma and case share one figure."""
        return self._weigh()

    @property
    def confidence(self) -> float:
        """How likely the first reading is right; 0 for an unknown word."""
        return self.probabilities[0] if self.probabilities else 0.0

    @property
    def doubtful(self) -> bool:
        return self.confidence < SURE

    @property
    def reasons(self) -> list[Reason]:
        """Why the first reading was chosen."""
        return self._explain()

    @cached_property
    def parsed(self) -> Parsing:
        """The ``role``, with the formula in both languages."""
        return self._parse()

    @property
    def role(self) -> str:
        """The word's part in its sentence as schools name it, such as فاعل; "" where the reader cannot tell."""
        return self.parsed.role

    @property
    def parsing(self) -> str:
        """The classroom formula (الإعراب), such as فاعل مرفوع، وعلامة رفعه الواو لأنه جمع مذكر سالم."""
        return self.parsed.label.arabic

    def readings(self, most: int | None = None) -> list[dict[str, Any]]:
        """The first readings as plain values, each with its ``confidence`` and whether the user has ``chosen`` it."""
        return [
            reading.to_dict() | {"confidence": round(probability, 2), "chosen": self.chosen and not place}
            for place, (reading, probability) in enumerate(zip(self.analyses[:most], self.probabilities, strict=False))
        ]

    def record(self) -> dict[str, Any]:
        """The word and its first reading as one row of a table."""
        row = {"word": self.word, "start": self.start, "end": self.end}
        for first, reading in zip(self.readings(1), self.analyses, strict=False):
            row |= first | {"root": reading.root, "pattern": reading.pattern}
        return row

    def records(self) -> list[dict[str, object]]:
        """The analyser's rows, with the same two columns."""
        rows = super().records()
        for row, more in zip(rows, self.readings(), strict=False):
            row |= more
        return rows
