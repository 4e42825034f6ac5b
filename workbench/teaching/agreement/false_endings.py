"""Endings that a word has in no case at all, as in مَسَاجِدٍ, الْمُعَلِّمَاتَ and الْكِتَابٌ."""

import re
from typing import NamedTuple

from workbench.context.grammar import Rule
from workbench.context.parsing.endings import ending_facts
from workbench.dictionary.analysis import Analysis
from workbench.dictionary.analyzer import Analyzer
from workbench.inflection.codes import NOMINAL
from workbench.inflection.tables import label
from workbench.inflection.tags import parse_tag
from workbench.script.letters import DAMMATAN, FATHA, FATHATAN, KASRA, KASRATAN, SHADDA
from workbench.script.normalize import normalize

_TANWIN = f"{FATHATAN}?{SHADDA}?ا{FATHATAN}?|[{FATHATAN}{DAMMATAN}{KASRATAN}]{SHADDA}?"
_ENDING = re.compile(f"(?:(?P<tanwin>{_TANWIN})|[{FATHA}{KASRA}]{SHADDA}?)$")


class FalseEnding(NamedTuple):
    """The readings of a word without its ending, and the rule that the ending breaks."""

    readings: list[Analysis]
    rule: Rule


def false_ending(word: str, analyzer: Analyzer) -> FalseEnding | None:
    """What is wrong with a word, if it is a noun that has no reading only because of its ending."""
    word = normalize(word)
    ending = _ENDING.search(word)
    if not ending or not all(map(_follows_a_particle, analyzer.analyze(word, slips=False))):
        return None
    readings = analyzer.analyze(word[: ending.start()], slips=False)
    broken = [(reading, _broken_rule(reading, ending)) for reading in readings if reading.pos in NOMINAL]
    name = next((name for _, name in broken if name), "")
    for row in analyzer.taxonomy.table("lesson_rules", ["rule"]):
        if row["rule"] == name:
            return FalseEnding([reading for reading, own in broken if own == name], Rule(name, "always", label(row)))
    return None


def _follows_a_particle(reading: Analysis) -> bool:
    """Such a reading saves no ending: أَحْمَدٍ is not meant as the question أَ + حَمْدٍ."""
    return reading.pos in NOMINAL and any(clitic.pos == "PART" for clitic in reading.proclitics)


def _broken_rule(reading: Analysis, ending: re.Match[str]) -> str:
    """The name of a row of lesson_rules.csv, or ""."""
    if reading.pronouns:
        return ""
    facts = ending_facts(reading)
    if ending["tanwin"] and parse_tag(reading.tag).is_definite:
        return "tanwin with the article"
    if "plural-in-aat" in facts:
        return "feminine plural oblique"
    return "diptote" if "diptote" in facts else ""
