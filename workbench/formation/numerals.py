"""The words for numbers, and what a number asks of its noun (number_words.csv and number_rules.csv).

Counting, the sentence reader and the agreement checker all ask here.
"""

from functools import lru_cache
from typing import NamedTuple

from workbench.errors import WorkbenchError
from workbench.files.table import Row
from workbench.inflection.paradigm import Paradigm
from workbench.inflection.tables import label, words
from workbench.inflection.tags import symbols
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import Label, tr

CARDINAL, ORDINAL = "cardinal", "ordinal"
#: The forms that one takes before the ten of 11, and before the tens; and the ten of 11 to 19.
BEFORE_TEN, BEFORE_TENS, AFTER_UNIT = "before-ten", "before-tens", "after-unit"
#: The "first" of 11th and 21st, and the word that joins an ordinal to its hundreds.
ORDINAL_BEFORE_TENS, ORDINAL_AFTER = "ordinal-before-tens", "ordinal-after"

_SERIES = CARDINAL, ORDINAL, BEFORE_TEN, BEFORE_TENS, AFTER_UNIT, ORDINAL_BEFORE_TENS, ORDINAL_AFTER
_OPPOSITE = {"m": "f", "f": "m"}


class NumberRule(NamedTuple):
    """What the numbers from ``first`` to ``last`` ask of their noun. Number and case are symbols of tags."""

    name: str
    first: int
    #: None if the rule has no upper limit.
    last: int | None
    #: The gender of the numeral, or of a compound's unit, beside the noun's: "same", "opposite" or "fixed".
    gender: str
    #: "s", "d" or "p"; a broken plural counts as "p".
    noun_number: str
    #: "G" or "A"; "" where the noun has the case of the whole phrase.
    noun_case: str
    #: The numeral "follows" its noun, is in "construct" with it, is a "compound" fixed in a, or stands "free".
    numeral: str
    #: The plural patterns that the noun prefers, which are those of paucity.
    plurals: tuple[str, ...]
    label: Label

    def numeral_gender(self, noun_gender: str) -> str:
        """The gender that the numeral has with a noun whose singular is "m" or "f"; "" if it has one form."""
        if self.gender == "fixed":
            return ""
        return noun_gender if self.gender == "same" else _OPPOSITE[noun_gender]


class NumberWord(NamedTuple):
    """A lemma that names a number. ``gender`` is "" if the lemma serves for both, and then a form's tag tells."""

    value: int
    series: str
    gender: str
    lemma: str
    paradigm: Paradigm


class Numerals:
    """Get one with ``numerals``."""

    def __init__(self, taxonomy: Taxonomy) -> None:
        formats = {
            "from": r"\d+",
            "to": r"\d*",
            "gender": "same|opposite|fixed",
            "noun_number": "singular|dual|plural",
            "noun_case": "|genitive|accusative",
            "numeral": "follows|construct|compound|free",
        }
        self.rules = [_rule(row) for row in taxonomy.checked("number_rules", ["rule"], **formats)]
        self.words: list[NumberWord] = []
        for row in taxonomy.checked("number_words", ["value", "series"], value=r"\d+", series="|".join(_SERIES)):
            try:
                self.words += _words(row, taxonomy)
            except WorkbenchError as error:
                taxonomy.report(row, error.message)
        self._by_value = {(word.value, word.series, word.gender): word for word in self.words}
        self._by_lemma = {word.lemma: word for word in reversed(self.words)}

    def rule_for(self, number: int) -> NumberRule:
        """The rule of the numeral that is said last, which governs the noun: 103 counts as 3 does.

        >>> from workbench.inflection.taxonomy import shipped_taxonomy
        >>> rule = numerals(shipped_taxonomy()).rule_for(103)
        >>> rule.numeral_gender("m"), rule.noun_number, rule.noun_case
        ('f', 'p', 'G')
        """
        last = number % 100 or number
        for rule in self.rules:
            if rule.first <= last <= (rule.last or last):
                return rule
        raise WorkbenchError(tr("No row of number_rules.csv covers the number {number}.", number=number))

    def named(self, lemma: str) -> NumberWord | None:
        """The number that a lemma names, as ثَلَاثَة names 3 and is feminine; None for any other lemma."""
        return self._by_lemma.get(lemma)

    def word(self, value: int, gender: str = "", *series: str) -> NumberWord:
        """The word for a number in a gender, from the first series that has one. The default is the cardinal."""
        for name in series or (CARDINAL,):
            if found := self._by_value.get((value, name, gender)) or self._by_value.get((value, name, "")):
                return found
        raise WorkbenchError(tr("number_words.csv has no word for the number {number}.", number=value))


@lru_cache(maxsize=4)
def numerals(taxonomy: Taxonomy) -> Numerals:
    """The number words and rules of some class tables."""
    return Numerals(taxonomy)


def _rule(row: Row) -> NumberRule:
    last = int(row["to"]) if row["to"] else None
    number, case = symbols("number")[row["noun_number"]], symbols("case").get(row["noun_case"], "")
    asks = row["gender"], number, case, row["numeral"], words(row, "plurals")
    return NumberRule(row["rule"], int(row["from"]), last, *asks, label(row))


def _words(row: Row, taxonomy: Taxonomy) -> list[NumberWord]:
    columns = {"m": "masculine", "f": "feminine"} if row.get("feminine") else {"": "masculine"}
    found = []
    for gender, column in columns.items():
        paradigm = taxonomy.inflect(row.get(column, ""), row.get(f"{column}_code", ""))
        found.append(NumberWord(int(row["value"]), row["series"], gender, paradigm.lemma, paradigm))
    return found
