"""A number with its noun. A wrong choice has the numeral of the other gender, the noun of another number, or both."""

import re
from contextlib import suppress

from workbench.building.counted_noun import find_noun
from workbench.building.counting import count
from workbench.errors import WorkbenchError
from workbench.formation.numerals import numerals
from workbench.inflection.tags import labels
from workbench.language import Bilingual, joined, tr
from workbench.lexicon.entry import Entry
from workbench.teaching.lessons import entries_of
from workbench.teaching.question import Question
from workbench.teaching.topics.material import Line, Material, Setting
from workbench.teaching.topics.suffixed_nouns import has_dual

#: One number for each rule, and for each numeral that has a form of its own.
_SHOWN = (1, 2, 3, 10, 11, 12, 15, 20, 21, 100, 1000)
_NUMBER = re.compile(r"\d{1,15}")


def suits(entry: Entry, material: Material) -> bool:
    """Whether a noun can be counted, is no numeral itself, and has one gender beyond doubt."""
    if not has_dual(entry, material) or numerals(material.taxonomy).named(entry.lemma) or entry.is_guessed("gender"):
        return False
    if entry.lemma in material.of_either_gender:
        return False
    codes = [
        material.taxonomy.nouns.parse(one.code) for one in material.lexicon.by_lemma(entry.lemma) if one.pos == "N"
    ]
    return len({code.gender == "f" for code in codes}) == 1 and not any(code.has_option("coll") for code in codes)


def lines(text: str, material: Material) -> list[Line]:
    """A noun alone is counted with one number of each kind. With a number in digits, it is shown in each case."""
    rules, noun, digits = numerals(material.taxonomy), _NUMBER.sub(" ", text).strip(), _NUMBER.search(text)
    with suppress(WorkbenchError):  # a feminine or a plural is no lemma, and is counted as it is typed
        noun = entries_of(noun, material.lexicon, ["N"])[0].lemma
    if not digits:
        said = [rules.rule_for(number).label for number in _SHOWN]
        return [
            Line(f"{number:,}", (_counted(number, noun, material),), "" if rule in said[:place] else rule)
            for place, (number, rule) in enumerate(zip(_SHOWN, said, strict=True))
        ]
    number = int(digits[0])
    cases = [Line(name, (_counted(number, noun, material, case),)) for case, name in labels("case").items()]
    return [
        cases[0]._replace(rule=rules.rule_for(number).label),
        *cases[1:],
        Line(tr("with the article"), (_counted(number, noun, material, definite=True),)),
        Line(tr("ordinal"), (_counted(number, noun, material, definite=True, ordinal=True),)),
    ]


def ask(entry: Entry, setting: Setting) -> Question | None:
    """The tens are not asked, since they are the same for both genders."""
    material = setting.material
    number = setting.chance.choice([number for number in setting.level.numbers if number % 10 or number == 10])
    try:
        gender = find_noun(material.analyzer, entry.lemma).gender
        answer = _counted(number, entry.lemma, material)
        other_noun = _counted(11 if number <= 10 else 3, entry.lemma, material).split()[-1]
        other_numeral = _counted(number, _noun_of_gender("m" if gender == "f" else "f", material), material)
    except WorkbenchError:
        return None
    (numeral, noun), other_numeral = answer.rsplit(" ", 1), other_numeral.rsplit(" ", 1)[0]
    wrong: dict[str, Bilingual] = {
        f"{other_numeral} {noun}": tr("The numeral has the wrong gender."),
        f"{numeral} {other_noun}": tr("The noun has the wrong number and case."),
        f"{other_numeral} {other_noun}": tr("Both the numeral and the noun are wrong."),
    }
    is_gender = tr("{noun} is {gender}.", noun=entry.headword, gender=labels("gender")[gender])
    reason = joined([is_gender, numerals(material.taxonomy).rule_for(number).label], " ")
    if number > 20:
        reason += " " + material.rule("unit before the tens")
    accepted = [answer, *(f"{numeral} {plural}" for plural in _other_plurals(entry, material) if number <= 10)]
    prompt = tr("with the number {number}, nominative", number=number)
    return setting.question(entry, prompt, accepted, wrong, reason, f"count {number}")


def _other_plurals(entry: Entry, material: Material) -> list[str]:
    same = (one for one in material.lexicon.by_lemma(entry.lemma) if one.pos == "N")
    return [text for one in same for text in one.paradigm(material.taxonomy).cell("qiG")]


def _noun_of_gender(gender: str, material: Material) -> str:
    nouns = material.taxonomy.nouns
    for entry in material.everyday:
        if entry.pos == "N" and nouns.parse(entry.code).gender == gender and suits(entry, material):
            return entry.lemma
    raise WorkbenchError(tr("The lexicon has no everyday noun to count."))


def _counted(
    number: int, noun: str, material: Material, case: str = "N", *, definite: bool = False, ordinal: bool = False
) -> str:
    return count(material.analyzer, number, noun, case=case, definite=definite, ordinal=ordinal, noun_first=False)
