"""Makes entries of the groups of unknown words that are names, and says which of them are nearly sure."""

import re
from typing import NamedTuple

from workbench.corpus.guessed_entries import stock_models
from workbench.corpus.name_clues import Clue, NameClues
from workbench.corpus.unknown import Group
from workbench.dictionary.analyzer import Analyzer
from workbench.lexicon.entry import Entry
from workbench.script.normalize import bare

#: A group is nearly sure to be a name with this score, or with the second where a name is expected.
_SURE, _SURE_IF_EXPECTED = 0.97, 0.8
#: The endings of a nisba and of a sound plural. By its letters alone, such a word is as often no name.
_INFLECTED = re.compile("(?:ي|ية|يين|يون|ات)$")
#: The letters of فَعَالِل and فَعَالِيل. Such a word after الْقَاضِي is as often his object as his name.
_LONG_PLURAL = re.compile("[^اوي][^اي]ا[^اوي]ي?[^اوي]")


class NewName(NamedTuple):
    """``entry`` has guessed vowels. Its gender is a guess too, unless the context shows it."""

    entry: Entry
    is_sure: bool


class NewNames:
    """The names that a text brings."""

    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer, self._clues = analyzer, NameClues(analyzer)

    def of(self, group: Group, context: str = "", gender: str = "") -> NewName | None:
        """A group as a name, or None if it cannot be given vowels. ``gender`` overrules the context."""
        written = max((word for word in group.words if bare(word) == group.lemma), key=len, default=group.lemma)
        clue = self._clues.of(group.commonest, context)
        if bare(group.commonest) != group.lemma and not group.article:
            clue = Clue()  # after و or ب it begins something new
        entry = stock_models(self._analyzer).names.entry(written, article=group.article, gender=gender or clue.gender)
        return NewName(entry, self._is_sure(group, clue)) if entry else None

    def _is_sure(self, group: Group, clue: Clue) -> bool:
        if group.article or self._analyzer.knows(group.lemma) or _LONG_PLURAL.fullmatch(group.lemma):
            return False
        if clue.expected:
            return group.score >= _SURE_IF_EXPECTED
        return group.score >= _SURE and not _INFLECTED.search(group.lemma)
