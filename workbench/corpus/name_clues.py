"""What the words beside an unknown word say of it as a name: that one is to be expected, and its gender."""

import re
from typing import NamedTuple

from workbench.corpus.counting import type_of
from workbench.corpus.readings import readings_of
from workbench.dictionary.analyzer import Analyzer
from workbench.inflection.tables import words
from workbench.inflection.tags import parse_tag
from workbench.script.normalize import bare
from workbench.script.tokens import WORD

#: The proclitics of one letter that a clue may carry.
_PROCLITICS = re.compile("^[وف]?[بل]?")


class Clue(NamedTuple):
    """``gender`` is "m", "f", or "" if nothing shows it."""

    expected: bool = False
    gender: str = ""


class NameClues:
    """Reads the words of classes/name_clues.csv, nouns for people (السفيرة), and names that the lexicon has."""

    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        rows = analyzer.taxonomy.table("name_clues", ["clue"], ["place", "words"])
        self._genders = {(row["place"], word): row.get("gender", "") for row in rows for word in words(row, "words")}

    def of(self, word: str, context: str) -> Clue:
        """The clue to a word in a few words of running text. A word with a proclitic has none before it."""
        before, after = _neighbours(word, context)
        clue = self._listed("before", before) or self._person(before) or Clue()
        following = self._listed("after", after) or Clue()
        return Clue(clue.expected, clue.gender or following.gender)

    def _listed(self, place: str, word: str) -> Clue | None:
        letters = bare(word)
        for spelling in letters, letters[1:] if letters[:1] in "وف" else "", _PROCLITICS.sub("", letters):
            if (place, spelling) in self._genders:
                return Clue(True, self._genders[place, spelling])
        return None

    def _person(self, word: str) -> Clue | None:
        """A first name, or a noun with the article that names one person."""
        for reading in readings_of(self._analyzer, word, slips=False)[:1] if word else ():
            tag = parse_tag(reading.tag)
            is_title = reading.pos == "N" and tag.is_definite and tag.is_singular
            if reading.entry.human == "yes" and (is_title or reading.pos == "NPr") and not reading.pronouns:
                return Clue(True, tag.gender)
        return None


def _neighbours(word: str, context: str) -> tuple[str, str]:
    """The words before and after the first occurrence, unless punctuation stands between."""
    found = list(WORD.finditer(context))
    for place, match in enumerate(found):
        if type_of(match[0]) == word:
            before = found[place - 1] if place else None
            after = found[place + 1] if place + 1 < len(found) else None
            return (
                before[0] if before and not context[before.end() : match.start()].strip(' "«') else "",
                after[0] if after and not context[match.end() : after.start()].strip(' "»،') else "",
            )
    return "", ""
