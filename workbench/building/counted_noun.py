"""The noun that a number counts: its gender, and the plural that it takes after 3 to 10."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from workbench.building.cells import kinds_of, plural_kinds, singular_genders, tags_with
from workbench.building.known_terms import find_term
from workbench.building.known_words import in_arabic_script, read_back, readings_of, with_other_plurals
from workbench.building.proclitics import Chain, attach, has_clitics, proclitics
from workbench.dictionary.analysis import Analysis
from workbench.dictionary.analyzer import Analyzer
from workbench.errors import WorkbenchError
from workbench.formation.numerals import numerals
from workbench.inflection.paradigm import Paradigm
from workbench.inflection.tags import labels, parse_tag
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.senses import Sense

#: A plural of paucity is chosen if it has this share of the commonest plural's occurrences.
_PAUCAL_SHARE = 0.1


@dataclass(frozen=True)
class Noun:
    """A noun, or a numeral that is counted in its turn, as أَلْف is.

    ``forms`` has for "s", "d" and "p" a paradigm, and the gender and number of its tags.
    """

    lemma: str
    gender: str
    forms: dict[str, tuple[Paradigm, str]]
    article: Chain

    def say(self, number: str, state: str, case: str) -> str:
        """One form, with its article if it is definite."""
        paradigm, kind = self.forms.get(number, (None, ""))
        spellings = paradigm.cell(kind + state + case) if paradigm else []
        if not spellings:
            raise WorkbenchError(
                tr(
                    "{word} cannot be counted with this number, because its entry has no {number}.",
                    word=self.lemma,
                    number=labels("number")[number],
                )
            )
        return attach(self.article, spellings[0]) if state == "D" else spellings[0]


def noun_of(paradigm: Paradigm, gender: str, article: Chain) -> Noun:
    """A paradigm's forms of one gender. A paradigm of one gender gives all that it has."""
    tags = sorted(kinds_of(paradigm).values(), key=lambda tag: tag.gender == gender)
    forms = {"p" if tag.is_plural else tag.number: (paradigm, tag.gender_number) for tag in tags}
    return Noun(paradigm.lemma, _nearest_gender(paradigm, gender), forms, article)


def _nearest_gender(paradigm: Paradigm, gender: str) -> str:
    genders = singular_genders(paradigm)
    return gender if gender in genders or not genders else genders[0]


def find_noun(analyzer: Analyzer, word: str) -> Noun:
    """The noun that a user names by any of its forms. A plural that she gives is the one that is used."""
    word = in_arabic_script(word)
    if " " in word:
        return _term(analyzer, word)
    readings = [each for each in readings_of(analyzer, word) if each.pos in ("N", "A") and not has_clitics(each)]
    if not readings:
        raise WorkbenchError(tr("“{word}” is not a noun that can be counted. Give one such as كِتَاب.", word=word))

    def rank(reading: Analysis) -> tuple[bool, float, int]:
        """The very lemma, else the commonest; and if no frequency tells, the one with the fewest marks."""
        return reading.lemma != word or bool(reading.entry.status), -reading.score, len(reading.lemma)

    reading = min(readings, key=rank)
    paradigm, gender = reading.paradigm(), _gender(reading)
    forms = {number: (paradigm, gender + number) for number in "sd"}
    tag = parse_tag(reading.tag)
    plural = (paradigm, tag.gender_number) if tag.is_plural else _plural(analyzer, reading.entry, gender)
    if plural:
        forms["p"] = plural
    return Noun(reading.lemma, gender, forms, proclitics(analyzer.taxonomy).article)


def _term(analyzer: Analyzer, text: str) -> Noun:
    """A term of several words. Its definite forms have their articles already."""
    term = find_term(analyzer, text)
    paradigm = term.paradigm
    if not tags_with(paradigm, {"number": "s", "state": "i"}):
        raise WorkbenchError(tr("{term} cannot be counted, because it has no indefinite singular.", term=text))
    gender = _nearest_gender(paradigm, parse_tag(term.tags[0]).gender)
    kinds = gender + "s", gender + "d", *plural_kinds(paradigm, gender)
    forms = {number: (paradigm, kind) for number, kind in zip("sdp", kinds, strict=False)}
    return Noun(paradigm.lemma, gender, forms, ())


def _gender(reading: Analysis) -> str:
    """The gender of the singular. A collective is counted by its unit noun, which is feminine."""
    code = reading.entry.noun_code
    if code.has_option("coll"):
        return "f"
    return (parse_tag(reading.tag).gender or "m") if code.gender == "g" else code.gender


class _Plural(NamedTuple):
    score: float
    entry: Entry
    paradigm: Paradigm
    kind: str


def _plural(analyzer: Analyzer, entry: Entry, gender: str) -> tuple[Paradigm, str] | None:
    """The commonest plural, or one of paucity that is in use for the same sense: أَشْهُر, not شُهُور."""
    found = []
    for each in with_other_plurals(analyzer, entry):
        paradigm = each.paradigm(analyzer.taxonomy)
        for kind in plural_kinds(paradigm, gender):
            spellings = paradigm.cell(kind + "iN")[:1]
            scores = [r.score for text in spellings for r in read_back(analyzer, text, each.lemma, kind + "iN")]
            found.append(_Plural(max(scores, default=0.0), each, paradigm, kind))
    if not found:
        return None
    # Where no frequency tells them apart, the shorter is the plainer: رِجَال, not رِجَالَات.
    found.sort(key=lambda plural: (-plural.score, len(plural.entry.code)))
    commonest = found[0]
    paucal = {pattern for rule in numerals(analyzer.taxonomy).rules for pattern in rule.plurals}
    for score, each, paradigm, kind in found:
        in_use = score >= _PAUCAL_SHARE * commonest.score and _share_a_sense(each, commonest.entry)
        if kind == "q" and in_use and each.noun_code.plural in paucal:
            return paradigm, kind
    return commonest.paradigm, commonest.kind


def _share_a_sense(entry: Entry, commonest: Entry) -> bool:
    """Whether an entry has the first sense of the commonest, in one of its wordings."""

    def wordings(senses: Sequence[Sense]) -> set[str]:
        return {wording.strip() for sense in senses for wording in sense.text.split(",")}

    return entry.gloss == commonest.gloss or bool(wordings(entry.senses) & wordings(commonest.senses[:1]))
