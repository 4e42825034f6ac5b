"""Finds the readings and entries of a word that a user gives."""

from workbench.arguments import require
from workbench.dictionary.analysis import Analysis
from workbench.dictionary.analyzer import Analyzer
from workbench.errors import WorkbenchError
from workbench.inflection.codes import NOMINAL
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.script.normalize import normalize
from workbench.script.spelling import read_word
from workbench.script.translit import to_arabic


def in_arabic_script(word: str) -> str:
    """One or more words in Arabic script, which may have been typed in transliteration."""
    require(str, word=word)
    return " ".join(to_arabic(read_word(part)) for part in normalize(word).split() or [""])


def readings_of(analyzer: Analyzer, word: str) -> list[Analysis]:
    """The readings of a word, best first. Those that assume a slip count only if there are no others."""
    found = analyzer.analyze(word)
    if not found:
        raise WorkbenchError(
            tr("“{word}” is not in the lexicon. Check its spelling, or add it in the encoder.", word=word[:60])
        )
    return [reading for reading in found if not reading.slips] or found


def with_other_plurals(analyzer: Analyzer, entry: Entry) -> list[Entry]:
    """An entry, and those that give the same noun another plural: شَهْر has أَشْهُر in one and شُهُور in another."""
    if entry.pos not in NOMINAL:
        return [entry]

    def is_same_noun(other: Entry) -> bool:
        if other.key == entry.key or other.pos != entry.pos or (other.status and not entry.status):
            return False
        return other.human == entry.human and other.noun_code.gender == entry.noun_code.gender

    return [entry, *filter(is_same_noun, analyzer.lexicon.by_lemma(entry.lemma))]


def read_back(analyzer: Analyzer, word: str, lemma: str, tag: str) -> list[Analysis]:
    """The readings of a built word that have its very spelling, lemma and tag."""
    readings = analyzer.analyze(word, obsolete=True, slips=False)
    return [reading for reading in readings if (reading.vocalized, reading.lemma, reading.tag) == (word, lemma, tag)]
