"""Writes a number in words, with its noun."""

from numbers import Integral
from typing import NamedTuple

from workbench.arguments import require
from workbench.building.counted_noun import Noun, find_noun, noun_of
from workbench.building.proclitics import attach, in_a_row, proclitics
from workbench.dictionary.analyzer import Analyzer
from workbench.errors import WorkbenchError
from workbench.formation import numerals as series
from workbench.formation.numerals import numerals
from workbench.inflection.generate import symbol_of
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import tr

LARGEST = 999_999_999_999

_SCALES = 1_000_000_000, 1_000_000, 1000

#: The words of one of the parts that و joins.
_Part = list[str]


class _Counted(NamedTuple):
    """What a number counts: a noun, or a hundred or a thousand ``of`` something."""

    noun: Noun
    of: "_Counted | None" = None


def count(
    analyzer: Analyzer, number: int, noun: str, *, case: str, definite: bool, ordinal: bool, noun_first: bool
) -> str:
    """What ``Workspace.count`` gives."""
    if not isinstance(number, Integral) or isinstance(number, bool) or not 1 <= number <= LARGEST:
        raise WorkbenchError(tr("The number must be a whole one from 1 to {largest:,}, in digits.", largest=LARGEST))
    require(str, noun=noun)
    number, case, state = int(number), symbol_of("case", case), "D" if definite else "i"
    speller, counted = _Speller(analyzer.taxonomy), find_noun(analyzer, noun)
    if ordinal:
        return in_a_row([counted.say("s", state, case), *speller.ordinal(number, counted.gender, state, case)])
    rule = speller.numerals.rule_for(number)
    follows = number < 100 and rule.numeral == "follows"
    if noun_first or follows:
        first = counted.say(rule.noun_number if follows else "p", state, case)
        return in_a_row([first, *speller.joined(speller.alone(number, counted.gender, state, case))])
    return in_a_row(speller.joined(speller.before(number, _Counted(counted), state, case)))


class _Speller:
    """Spells numbers from the greatest part to the least, with the units before the tens."""

    def __init__(self, taxonomy: Taxonomy) -> None:
        self.numerals, self._clitics = numerals(taxonomy), proclitics(taxonomy)

    def joined(self, parts: list[_Part]) -> list[str]:
        """The words of some parts, with و before each part but the first."""
        words = list(parts[0])
        for first, *rest in parts[1:]:
            words += [attach(self._clitics.conjunction, first), *rest]
        return words

    def before(self, number: int, counted: _Counted, state: str, case: str) -> list[_Part]:
        """A number and what it counts. The noun itself stands for a last one or two: أَلْفُ لَيْلَةٍ وَلَيْلَةٌ."""
        small, rule = number % 100, self.numerals.rule_for(number)
        if not small:
            *greater, (times, unit) = self._terms(number)
            return self._parts(greater, state, case) + self.before(times, _Counted(unit, counted), state, case)
        if rule.numeral == "follows":
            greater_parts = self.before(number - small, _Counted(counted.noun), state, case) if number > small else []
            return [*greater_parts, self._say(counted, rule.noun_number, state, case)]
        # The article goes to the noun of a numeral in construct, and otherwise to the numeral.
        numeral_state, noun_state = ("a", state) if rule.numeral == "construct" else (state, "i")
        parts = self._small(small, counted.noun.gender, numeral_state, case)
        parts[-1] += self._say(counted, rule.noun_number, noun_state, rule.noun_case or case)
        return self._parts(self._terms(number), state, case) + parts

    def alone(self, number: int, gender: str, state: str, case: str) -> list[_Part]:
        """A number that no noun follows, for things of a gender."""
        parts = self._parts(self._terms(number), state, case)
        return parts + self._small(number % 100, gender, state, case) if number % 100 else parts

    def ordinal(self, number: int, gender: str, state: str, case: str) -> list[str]:
        """An ordinal. Past the hundred it is counted on from there: الْخَامِسُ بَعْدَ الْمِئَةِ."""
        small = number % 100
        if not small:
            return self.joined(self.alone(number, gender, state, case))
        words = self.joined(self._small_ordinal(small, gender, state, case))
        if number > small:
            after = self.numerals.word(100, "", series.ORDINAL_AFTER).lemma
            words += [after, *self.joined(self.alone(number - small, gender, "D", "G"))]
        return words

    def _terms(self, number: int) -> list[tuple[int, Noun]]:
        """The billions, millions, thousands and hundreds of a number: how many of which word."""
        terms = [(times, self._numeral(scale)) for scale in _SCALES if (times := number // scale % 1000)]
        hundreds = number // 100 % 10
        if hundreds > 2:
            terms.append((1, self._numeral(hundreds * 100)))
        elif hundreds:
            terms.append((hundreds, self._numeral(100)))
        return terms

    def _parts(self, terms: list[tuple[int, Noun]], state: str, case: str) -> list[_Part]:
        return [part for times, unit in terms for part in self.before(times, _Counted(unit), state, case)]

    def _say(self, counted: _Counted, number: str, state: str, case: str) -> list[str]:
        if counted.of is None:
            return counted.noun.say(number, state, case).split()
        rule = self.numerals.rule_for(100)
        return [counted.noun.say(number, "a", case), *self._say(counted.of, rule.noun_number, state, rule.noun_case)]

    def _small(self, number: int, gender: str, state: str, case: str) -> list[_Part]:
        """A cardinal from 1 to 99, for things of a gender."""
        rule, unit = self.numerals.rule_for(number), number % 10
        if number <= 10:
            return [[self._form(self._numeral(number, rule.numeral_gender(gender)), state, case)]]
        if rule.numeral == "compound":
            first = self._numeral(unit, rule.numeral_gender(gender), series.BEFORE_TEN, series.CARDINAL)
            return [self._compound(first, gender, state, case)]
        tens = [self._form(self._numeral(number - unit), state, case)]
        if not unit:
            return [tens]
        unit_gender = self.numerals.rule_for(unit).numeral_gender(gender)
        return [[self._form(self._numeral(unit, unit_gender, series.BEFORE_TENS, series.CARDINAL), state, case)], tens]

    def _small_ordinal(self, number: int, gender: str, state: str, case: str) -> list[_Part]:
        if number <= 10:
            return [[self._form(self._numeral(number, gender, series.ORDINAL), state, case)]]
        if not (unit := number % 10):
            return self._small(number, gender, state, case)
        first = self._numeral(unit, gender, series.ORDINAL_BEFORE_TENS, series.ORDINAL)
        if number < 20:
            return [self._compound(first, gender, state, case)]
        return [[self._form(first, state, case)], *self._small(number - unit, gender, state, case)]

    def _compound(self, unit: Noun, gender: str, state: str, case: str) -> _Part:
        """11 to 19. Both parts are fixed in a, but the dual of 12 declines. The article goes on the first."""
        first = self._form(unit, "a", "A" if "s" in unit.forms else case)
        ten = self._form(self._numeral(10, gender, series.AFTER_UNIT), "a", "A")
        return [attach(self._clitics.article, first) if state == "D" else first, ten]

    def _numeral(self, value: int, gender: str = "", *names: str) -> Noun:
        return noun_of(self.numerals.word(value, gender, *names).paradigm, gender or "m", self._clitics.article)

    def _form(self, numeral: Noun, state: str, case: str) -> str:
        """A numeral in its own number: اِثْنَان is a dual and عِشْرُون a plural."""
        return numeral.say(next(number for number in "sdp" if number in numeral.forms), state, case)
