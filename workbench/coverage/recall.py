"""Recall against gold readings, as in section 9.2 of the broken-plural paper."""

from collections import Counter
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import NamedTuple

import pandas as pd

from workbench.corpus.readings import readings_of
from workbench.coverage.evaluation import coverage_table
from workbench.coverage.gold import NOUN_OR_ADJECTIVE, GoldWord
from workbench.dictionary.analysis import Analysis
from workbench.dictionary.analyzer import Analyzer
from workbench.errors import WorkbenchError
from workbench.inflection.nouns.citation import read_citation
from workbench.inflection.taxonomy import Taxonomy
from workbench.script.folding import loose_lemma
from workbench.script.spelling import abridges
from workbench.script.translit import to_latin

_SAMPLES: dict[str, Callable[[GoldWord], bool]] = {
    "broken plurals": lambda gold: gold.gender_number == "q",
    "sound plurals": lambda gold: gold.pos != "V" and gold.gender_number in ("mp", "fp"),
    "nouns and adjectives": lambda gold: gold.pos in NOUN_OR_ADJECTIVE,
    "verbs": lambda gold: gold.pos == "V",
    "names": lambda gold: gold.pos == "NPr",
    "all words": lambda gold: True,
}


class Recall(NamedTuple):
    """The paper's table for each kind of word, and the gold readings that the analyser does not give."""

    table: pd.DataFrame
    misses: pd.DataFrame


def recall(taxonomy: Taxonomy, analyzer: Analyzer, gold: Iterable[GoldWord]) -> Recall:
    """An occurrence is covered if any reading has its lemma and tag; a lemma, if all its occurrences are.

    Classes are counted where the gold words have codes. As in the paper, one is covered if the class tables have it.
    """
    counts: Counter[GoldWord] = Counter()
    for word in gold:
        counts[word._replace(occurrences=1)] += word.occurrences
    readings = {word: readings_of(analyzer, word.word) for word in counts}
    missed = {word for word in counts if not _is_among(word, readings[word])}
    tables = []
    for name, belongs in _SAMPLES.items():
        sample = set(filter(belongs, counts))
        lemmas, lacking = ({(word.lemma, word.pos) for word in words} for words in (sample, sample & missed))
        rows = [
            ("occurrences", sum(counts[word] for word in sample), sum(counts[word] for word in sample - missed)),
            ("lemmas", len(lemmas), len(lemmas - lacking)),
        ]
        if codes := {word.code for word in sample if word.code}:
            rows.append(("classes", len(codes), sum(_is_class(taxonomy, code) for code in codes)))
        if sample or name == "all words":
            table = coverage_table(rows, "measure")
            table.insert(0, "words", name)
            tables.append(table)
    misses = []
    for word in sorted(missed, key=lambda word: (-counts[word], word)):
        found = "، ".join(dict.fromkeys(reading.lemma for reading in readings[word]))
        misses.append((*word._replace(occurrences=counts[word]), found))
    return Recall(
        pd.concat(tables, ignore_index=True), pd.DataFrame(misses, columns=[*GoldWord._fields, "lemmas found"])
    )


def _is_among(gold: GoldWord, readings: list[Analysis]) -> bool:
    spellings = {loose_lemma(to_latin(gold.lemma))}
    with suppress(WorkbenchError):  # a noun as dictionaries print it, with its ending
        spellings.add(loose_lemma(read_citation(gold.lemma).stem))
    return any(
        reading.tag.startswith(gold.tag)
        and (not gold.pos or gold.pos == reading.pos or {gold.pos, reading.pos} == NOUN_OR_ADJECTIVE)
        and any(abridges(spelling, loose_lemma(to_latin(reading.lemma))) for spelling in spellings)
        for reading in readings
    )


def _is_class(taxonomy: Taxonomy, code: str) -> bool:
    try:
        taxonomy.describe(code)
    except WorkbenchError:
        return False
    return True
