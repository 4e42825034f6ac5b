"""Checks a plural noun against an adjective or a verb, after section 7 of the broken-plural paper.

The rules are classes/agreement_rules.csv, of which the first that fits decides.
"""

from collections.abc import Callable, Iterator
from itertools import product
from typing import NamedTuple

from workbench.dictionary.analysis import Analysis
from workbench.dictionary.analyzer import Analyzer
from workbench.errors import WorkbenchError
from workbench.inflection.tables import label, words
from workbench.inflection.tags import Label, tag_features
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon
from workbench.script.normalize import normalize
from workbench.script.tokens import spans

_VERDICTS = ("yes", "depends", "no")


class Rule(NamedTuple):
    """``verdict`` is "yes", "no" or "depends"; ``source`` is a section of the paper, or "grammar"."""

    name: str
    human: str
    nouns: tuple[str, ...]
    words: tuple[str, ...]
    forms: tuple[str, ...]
    verdict: str
    source: str
    label: Label


class Agreement(NamedTuple):
    """A verdict with the readings that it rests on. There are two rules when it depends on unknown humanness."""

    verdict: str
    rules: tuple[Rule, ...]
    noun: Analysis
    other: Analysis
    #: "yes", "no", or "" when neither the lexicon nor the caller says.
    human: str
    #: A phrase that shows the noun to be an exception, if that is the rule at work.
    example: str = ""


def check_agreement(phrase: str, lexicon: Lexicon, analyzer: Analyzer, human: bool | None = None) -> Agreement:
    """Whether two words agree: a plural noun and its adjective or verb, or a verb and its plural subject.

    Written vowels are respected. ``human`` overrides what the lexicon says of the noun.
    """
    typed = [word for word, _, _ in spans(phrase)]
    if len(typed) != 2:
        raise WorkbenchError("Give two Arabic words: a plural noun with an adjective or a verb, as in الكتب الجديدة.")
    first, second = (_readings(word, analyzer) for word in typed)
    pairs = [(*pair, False) for pair in product(_best(first, _is_plural), _best(second, _can_agree))]
    pairs += [(*pair, True) for pair in product(_best(second, _is_subject), _best(first, _is_verb))]
    if not pairs and any(map(_is_plural, first)):
        raise WorkbenchError(f"{typed[1]} is no adjective, participle or third-person verb in the lexicon. Check it.")
    if not pairs:
        raise WorkbenchError(f"{typed[0]} is no plural noun, nor a verb before one. Put the plural noun first.")
    checker = _Checker(lexicon)
    found = [checker.check(noun, other, verb_first, human) for noun, other, verb_first in pairs]
    return min(found, key=_rank)


def _rank(found: Agreement) -> tuple[int, bool, bool, float]:
    """Unwritten vowels are read in the writer's favour, and as a nominative if they can be."""
    noun, other = found.noun, found.other
    return (
        _VERDICTS.index(found.verdict),
        any(_mismatches(noun, other)),
        noun.tag[-1] != "N",
        -noun.frequency * other.frequency,
    )


class _Checker:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon, taxonomy = lexicon, lexicon.taxonomy
        rows = taxonomy.checked("agreement_rules", ["rule"], human="yes|no|", verdict="|".join(_VERDICTS))
        self._rules = [
            Rule(
                row["rule"],
                row["human"],
                words(row, "noun"),
                words(row, "word"),
                words(row, "forms"),
                row["verdict"],
                row.get("source", ""),
                label(row),
            )
            for row in rows
        ]
        listed = taxonomy.table("agreement_exceptions", ["lemma"])
        self._exceptions = {normalize(row["lemma"]): row.get("example", "") for row in listed}

    def check(self, noun: Analysis, other: Analysis, verb_first: bool, human: bool | None) -> Agreement:
        known = (noun.entry.human or self._human_of_twin(noun.entry)) if human is None else "yes" if human else "no"
        known = known or ("yes" if noun.tag.startswith("mp") else "")
        kinds = {"verb_first"} if verb_first else set(_word_kinds(other))
        forms = {_form(other), *_mismatches(noun, other)}
        rules = [self._rule(guess, noun, kinds, forms) for guess in ([known] if known else ["yes", "no"])]
        verdict = rules[0].verdict if rules[0].verdict == rules[-1].verdict else "depends"
        example = self._exceptions.get(noun.lemma, "") if any("exception" in rule.nouns for rule in rules) else ""
        return Agreement(verdict, tuple(dict.fromkeys(rules)), noun, other, known, example)

    def _human_of_twin(self, entry: Entry) -> str:
        """What another entry with the same lemma and plural records. Imported entries seldom say."""
        twins = (twin for twin in self._lexicon.by_lemma(entry.lemma) if twin.human)
        return next(
            (twin.human for twin in twins if twin.code.partition("-Fv")[2] == entry.code.partition("-Fv")[2]), ""
        )

    def _rule(self, human: str, noun: Analysis, kinds: set[str], forms: set[str]) -> Rule:
        nouns = {*_noun_kinds(noun, human), *["exception"] * (noun.lemma in self._exceptions)}
        for rule in self._rules:
            conditions = (rule.nouns, nouns), (rule.words, kinds), (rule.forms, forms)
            if rule.human in ("", human) and all(not wanted or had.intersection(wanted) for wanted, had in conditions):
                return rule
        raise WorkbenchError("No row of agreement_rules.csv covers these two words. Add one, or restore a removed row.")


def _readings(word: str, analyzer: Analyzer) -> list[Analysis]:
    if readings := analyzer.analyze(word):
        return readings
    raise WorkbenchError(f"The lexicon gives {word} no reading. Check it, or add it in the encoder.")


def _best(readings: list[Analysis], fits: Callable[[Analysis], bool]) -> list[Analysis]:
    """The fitting readings of the likeliest lemma that has any."""
    found = list(filter(fits, readings))
    return [reading for reading in found if reading.lemma == found[0].lemma]


def _has_pronoun(reading: Analysis) -> bool:
    return reading.segments[-1].pos.startswith("PRO+")


def _is_plural(reading: Analysis) -> bool:
    """A bare construct state is left out: a possessor would have to follow it."""
    return reading.pos in ("N", "A") and reading.tag[-3] in "pq" and (reading.tag[-2] != "a" or _has_pronoun(reading))


def _is_subject(reading: Analysis) -> bool:
    return _is_plural(reading) and reading.tag[-1] == "N"


def _is_verb(reading: Analysis) -> bool:
    return reading.pos == "V" and tag_features(reading.tag)["person"] == "3"


def _can_agree(reading: Analysis) -> bool:
    """Participles are often entered as nouns of both genders."""
    describes = reading.pos == "A" or (reading.pos == "N" and _gender(reading) == "g")
    return _is_verb(reading) or (describes and reading.tag[-2] != "a")


def _gender(reading: Analysis) -> str:
    return reading.code.split("-")[1]


def _form(reading: Analysis) -> str:
    features = tag_features(reading.tag)
    return features.get("gender", "") + features["number"]


def _noun_kinds(noun: Analysis, human: str) -> list[str]:
    if _form(noun) == "q":
        return ["q", {"m": "q_masculine", "f": "q_feminine"}.get(_gender(noun), "q")]
    # A plural in ـَات may name men.
    return ["mp" if human == "yes" and _gender(noun) == "m" else _form(noun)]


def _word_kinds(other: Analysis) -> Iterator[str]:
    yield "verb" if other.pos == "V" else "adjective"
    options = other.code.split("-")
    if "elat" in options or (other.pos == "A" and other.lemma[:2] == "أَ" and "dip" in options and "hue" not in options):
        yield "elative"


def _mismatches(noun: Analysis, other: Analysis) -> Iterator[str]:
    """An indefinite adjective after a definite noun is its predicate, and has a case of its own."""
    if other.pos != "V":
        definite, described = noun.tag[-2] != "i", other.tag[-2] == "D"
        if described and not definite:
            yield "state"
        elif described == definite and noun.tag[-1] != other.tag[-1]:
            yield "case"
