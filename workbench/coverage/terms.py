"""Finds the terms that recur in a text: a noun with a possessor or an adjective, and perhaps another."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import islice
from typing import NamedTuple

from workbench.corpus.counting import type_of
from workbench.corpus.readings import readings_of
from workbench.corpus.texts import Text, documents
from workbench.dictionary.analysis import Analysis
from workbench.dictionary.analyzer import Analyzer
from workbench.formation.numerals import numerals
from workbench.inflection.nouns.citation import read_citation
from workbench.inflection.tables import words
from workbench.inflection.tags import parse_tag
from workbench.script.normalize import bare, normalize
from workbench.script.tokens import WORD
from workbench.script.translit import to_arabic

CONSTRUCT, DESCRIBED = "construct", "noun and adjective"
#: Only so many runs of words between punctuation are read, which is about a million words.
_MOST_RUNS = 100_000
#: A term's words must be together in this share of the occurrences of the rarest of them.
_LEAST_COHESION = 0.3
#: A term of three words replaces its first two if it has this share of their occurrences.
_MOSTLY = 0.7
#: A word is taken for a noun only if that reading has this share of its best reading's score.
_LIKELY = 0.3
_RUN = re.compile(f"(?:{WORD.pattern})(?:[ \\t]+(?:{WORD.pattern}))+")


class Term(NamedTuple):
    """``plural`` is blank unless the text has both numbers. ``score`` is how closely the words keep together."""

    term: str
    plural: str
    structure: str
    occurrences: int
    score: float
    words: str


class _Word(NamedTuple):
    """A written word as a noun or an adjective."""

    written: str
    reading: Analysis
    definite: bool
    #: Whether no proclitic but the article stands before it.
    continues: bool
    is_adjective: bool
    #: The same word as an adjective, if it is more often a noun: الْعَرَبِيَّة.
    adjective: "_Word | None" = None

    @property
    def is_singular(self) -> bool:
        return parse_tag(self.reading.tag).is_singular


_Phrase = tuple[_Word, ...]


def recurring_terms(analyzer: Analyzer, text: Text, least: int = 2) -> list[Term]:
    """The terms that a text has at least so many times and the lexicon lacks, the best first."""
    phrases, lemmas = _Finder(analyzer).count(text)
    by_key: dict[tuple[str, ...], Counter[_Phrase]] = defaultdict(Counter)
    for phrase, count in phrases.items():
        by_key[_key(phrase)][phrase] += count
    totals = {key: forms.total() for key, forms in by_key.items()}
    longer = [key for key, total in totals.items() if len(key) == 3 and total >= max(least, _MOSTLY * totals[key[:2]])]
    inside = {part for key in longer for part in (key[:2], key[1:]) if totals[key] >= _MOSTLY * totals.get(part, 0)}
    pairs = [key for key, total in totals.items() if len(key) == 2 and total >= least and key not in inside]
    known = {_letters(entry.lemma) for entry in analyzer.lexicon if entry.is_term}
    terms = (_term(by_key[key], lemmas) for key in (*longer, *pairs))
    new = (term for term in terms if term and term.score >= _LEAST_COHESION and _letters(term.term) not in known)
    return sorted(new, key=lambda term: (-term.occurrences * term.score, term.term))


class _Finder:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer, self._numerals = analyzer, numerals(analyzer.taxonomy)
        rows = analyzer.taxonomy.table("not_in_terms", ["kind"], ["words"])
        self._barred = {normalize(word) for row in rows for word in words(row, "words")}

    def count(self, text: Text) -> tuple[Counter[_Phrase], Counter[str]]:
        """How often each phrase occurs, and each lemma."""
        phrases: Counter[_Phrase] = Counter()
        lemmas: Counter[str] = Counter()
        read = cache(self._word)
        runs = (run[0] for _, lines in documents(text) for line in lines for run in _RUN.finditer(line))
        for run in islice(runs, _MOST_RUNS):
            found = _with_adjectives(list(map(read, run.split())))
            lemmas.update(word.reading.lemma for word in found if word)
            phrases.update(_phrases(found))
        return phrases, lemmas

    def _word(self, written: str) -> _Word | None:
        readings = readings_of(self._analyzer, type_of(written))
        best = next((each for each in readings if each.pos in ("N", "A")), None)
        word = self._read_as(written, best) if best and best.score >= _LIKELY * readings[0].score else None
        describing = next(filter(_can_describe, readings), None)
        if word and describing and (adjective := self._read_as(written, describing)):
            return word._replace(adjective=adjective._replace(is_adjective=True))
        return word

    def _read_as(self, written: str, reading: Analysis) -> _Word | None:
        if reading.pronouns or reading.lemma in self._barred or self._numerals.named(reading.lemma):
            return None
        is_elative = reading.entry.has_option("elat")
        if is_elative or parse_tag(reading.tag).is_dual:
            return None
        kinds = [clitic.pos for clitic in reading.proclitics]
        return _Word(written, reading, "DET" in kinds, set(kinds) <= {"DET"}, reading.pos == "A")


def _can_describe(reading: Analysis) -> bool:
    """A noun of both genders, such as عَرَبِيّ, serves as an adjective too."""
    return reading.pos == "A" or (reading.pos == "N" and reading.entry.noun_code.gender == "g")


def _with_adjectives(run: list[_Word | None]) -> list[_Word | None]:
    """A word with the article has no possessor, so what follows it is read as an adjective if it can be."""
    pairs = zip([None, *run], run, strict=False)
    return [(word.adjective or word) if word and before and before.definite else word for before, word in pairs]


def _phrases(run: list[_Word | None]) -> Iterator[_Phrase]:
    for first, second, third in zip(run, run[1:], [*run[2:], None], strict=False):
        if first and second and not first.is_adjective and _link(first, second):
            yield first, second
            if third and (_link(second, third) or _describes(first, second, third)):
                yield first, second, third


def _link(first: _Word, second: _Word) -> str:
    """How a word can depend on the noun before it; "" if it cannot."""
    if not second.continues or first.is_adjective:
        return ""
    if second.is_adjective:
        return DESCRIBED if first.definite == second.definite and _agrees(first, second) else ""
    return "" if first.definite else CONSTRUCT


def _describes(head: _Word, second: _Word, third: _Word) -> bool:
    """Whether a third word is an adjective of the first."""
    return third.continues and third.is_adjective and third.definite == second.definite and _agrees(head, third)


def _agrees(noun: _Word, adjective: _Word) -> bool:
    ours, theirs = parse_tag(noun.reading.tag), parse_tag(adjective.reading.tag)
    if noun.is_singular:
        return adjective.is_singular and ours.gender == theirs.gender
    return not adjective.is_singular or theirs.gender == "f"


def _key(phrase: _Phrase) -> tuple[str, ...]:
    return tuple(word.reading.lemma for word in phrase)


def _term(forms: Counter[_Phrase], lemmas: Counter[str]) -> Term | None:
    """None if no occurrence has the article, without which a verb and its subject can look like a term."""
    commonest = [phrase for phrase, _ in forms.most_common()]
    if not any(phrase[-1].definite for phrase in commonest):
        return None
    singular = next((phrase for phrase in commonest if phrase[0].is_singular), None)
    plural = next((phrase for phrase in commonest if not phrase[0].is_singular), None)
    cited = singular or commonest[0]
    cohesion = forms.total() / min(lemmas[word.reading.lemma] for word in cited)
    written = "، ".join(dict.fromkeys(" ".join(word.written for word in phrase) for phrase in commonest[:3]))
    other = _cited(plural) if singular and plural else ""
    return Term(_cited(cited), other, _link(*cited[:2]), forms.total(), round(min(cohesion, 1.0), 2), written)


def _cited(phrase: _Phrase) -> str:
    """Each word in its own gender and number, without its clitics and its ending."""
    stems = []
    for word in phrase:
        cell = word.reading.paradigm().cell(parse_tag(word.reading.tag).changed(state="D", case="N"))
        stems.append(to_arabic(read_citation(cell[0]).stem) if cell else word.reading.lemma)
    return " ".join(stems)


def _letters(term: str) -> str:
    return " ".join(word.removeprefix("ال") for word in bare(term).split())
