"""The three styles of sentence, and how much each kind of evidence counts in them: classes/sentence_styles.csv."""

from collections.abc import Iterable
from typing import NamedTuple

from workbench.context.cues import NUMBER
from workbench.context.sentences import Passage
from workbench.inflection.tables import ClassTables

#: Speech and the sentences of lessons; today's prose; and that of the heritage books.
SHORT, MODERN, CLASSICAL = STYLES = "short", "modern", "classical"
#: In place of a style, for the tables as they are stated, without what examples have taught.
STATED = "stated"
#: A sentence of at most so many words and signs is short.
_MOST_UNITS = 12
#: Stands for the sentence itself in classical_words.csv: the odds before any word is seen.
ANY_SENTENCE = "*"


class Style(NamedTuple):
    """Each of the first three weights multiplies a logarithm."""

    name: str
    #: Of a reading's frequency, and of the character model's probabilities for its stem and for its last letter.
    frequency: float = 1.0
    stem: float = 1.0
    ending: float = 1.0
    #: Added for a name that the lexicon lacks.
    stranger: float = 0.0
    #: The cost of each open noun that a link passes over.
    distance: float = 0.7
    #: Scores are divided by this before they become probabilities.
    temperature: float = 2.0


def is_short(passage: Passage) -> bool:
    """Whether a sentence is as short as those of speech and of lessons mostly are."""
    return passage.opens and passage.ends and len(passage.units) <= _MOST_UNITS


class Styles:
    """Tells the style of a sentence by its length and its words."""

    def __init__(self, tables: ClassTables) -> None:
        weights = Style._fields[1:]
        formats = dict.fromkeys(weights, NUMBER) | {"style": "|".join(STYLES), "temperature": r"(?!0*\.?0*$)\d*\.?\d+"}
        self.all = {name: Style(name) for name in STYLES}
        for row in tables.checked("sentence_styles", ["style"], **formats):
            self.all[row["style"]] = Style(row["style"], *[float(row[weight]) for weight in weights])
        rows = tables.checked("classical_words", ["word"], weight=NUMBER)
        self._classical = {row["word"]: float(row["weight"]) for row in rows}

    def of(self, passage: Passage, lemmas: Iterable[str]) -> str:
        """The style of a passage whose words and signs have these commonest lemmas."""
        if sum([self._classical.get(lemma, 0.0) for lemma in {ANY_SENTENCE, *lemmas}]) > 0:
            return CLASSICAL
        return SHORT if is_short(passage) else MODERN
