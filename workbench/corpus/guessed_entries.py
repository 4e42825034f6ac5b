"""The entries that could give unknown words, and which of a text's unknown words each of them gives."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import zip_longest
from weakref import WeakKeyDictionary

from workbench.corpus.names import Names
from workbench.corpus.readings import PLAIN_STEM
from workbench.dictionary.analyzer import Analyzer
from workbench.dictionary.compiled import Compiled
from workbench.dictionary.compiler import Compiler
from workbench.dictionary.guesser import Guesser
from workbench.dictionary.keys import key_of
from workbench.dictionary.lookup import CURRENT, Lookup
from workbench.dictionary.vowels import agreeing
from workbench.errors import WorkbenchError
from workbench.inflection.codes import part_of_speech
from workbench.inflection.tags import parse_tag
from workbench.lexicon.entry import Entry
from workbench.lexicon.index import Key
from workbench.lexicon.rooting import likely_root
from workbench.script.letters import FATHA

#: Occurrences per billion words of the inflecting words that a large lexicon lacks.
_WORDS = 1e6
#: The guesser's frequencies are a thousand times the entries of a shape.
_GUESSER_SCALE = 1e3
_KNOWN_ROOT, _UNKNOWN_ROOT = 3.0, 0.1
#: Between them, a noun and a verb take every clitic.
_ALL_CLITICS = Entry(PLAIN_STEM, "N000-m"), Entry(PLAIN_STEM + FATHA, "V3au-123", transitivity="ditransitive")


class StockModels:
    """What the shipped entries teach about words that they lack. Get them with ``stock_models``."""

    def __init__(self, analyzer: Analyzer) -> None:
        self.compiled: Compiled = analyzer.dictionary.stock.compiled
        self.taxonomy, self.guesser = analyzer.taxonomy, Guesser(analyzer.dictionary, analyzer.lexicon)
        rows = self.compiled.columns("lemma", "code", "stems", "root")
        names = (Entry(lemma, code) for lemma, code, stems, _ in rows if not stems and part_of_speech(code) == "NPr")
        self.names = Names(names, self.taxonomy)
        self._roots = Counter(root for *_, root in rows if root)
        self._scale = _WORDS / _GUESSER_SCALE / max(len(rows), 1)

    def entries(self, letters: str, least: float, most: int, *, derived: bool) -> list[Entry]:
        """The likeliest guesses for a word, with how often each would occur per billion words, if ``least`` or more."""
        found = []
        for entry in self.guesser.entries(key_of(letters), derived=derived)[: 2 * most]:
            frequency = (entry.frequency or 1) * self._scale
            if frequency * _KNOWN_ROOT < least:
                break
            with suppress(WorkbenchError):
                known = likely_root(self.taxonomy, *entry.key, self._roots) in self._roots
                found.append(Entry(*entry.key, frequency=frequency * (_KNOWN_ROOT if known else _UNKNOWN_ROOT)))
        found.sort(key=lambda entry: -(entry.frequency or 0))
        return [entry for entry in found[:most] if (entry.frequency or 0) >= least]


_models: "WeakKeyDictionary[Analyzer, StockModels]" = WeakKeyDictionary()


def stock_models(analyzer: Analyzer) -> StockModels:
    """They are kept until the shipped entries or the class tables change."""
    known = _models.get(analyzer)
    if not known or known.compiled is not analyzer.dictionary.stock.compiled or known.taxonomy is not analyzer.taxonomy:
        known = _models[analyzer] = StockModels(analyzer)
    return known


@dataclass
class ExplainedWords:
    """The probability of each unknown word, without its diacritics, among an entry's occurrences."""

    words: dict[str, float] = field(default_factory=lambda: defaultdict(float))
    plurals: set[str] = field(default_factory=set)


class UnknownForms:
    """Finds entries' forms among unknown words. ``marked`` has the fullest spelling of each word's letters."""

    def __init__(self, analyzer: Analyzer, marked: Mapping[str, str]) -> None:
        self._taxonomy, self._marked = analyzer.taxonomy, marked
        self._lookup = Lookup(self._taxonomy)
        self._lookup.layer(Compiler(self._taxonomy).compile(_ALL_CLITICS, {}))  # it learns its clitics from a layer
        self._by_host: dict[bytes, list[str]] = defaultdict(list)
        for letters in marked:
            for host in self._lookup.hosts(key_of(letters)):
                self._by_host[host].append(letters)

    def given_by(self, entries: Iterable[Entry]) -> dict[Key, ExplainedWords]:
        """Compiling has a price of its own, so the entries of many words come at once."""
        by_lemma: dict[str, dict[str, Entry]] = defaultdict(dict)
        for entry in entries:
            by_lemma[entry.lemma][entry.code] = replace(entry, frequency=1.0)
        # The compiler gives a form that two entries of one lemma share to the first alone, so they are kept apart.
        batches = (filter(None, batch) for batch in zip_longest(*(codes.values() for codes in by_lemma.values())))
        layers = [self._lookup.layer(Compiler(self._taxonomy).compile(batch, {}), guessed=True) for batch in batches]
        hosts = (host for layer in layers for host in layer.compiled.indexes[CURRENT].keys)
        given: dict[Key, ExplainedWords] = defaultdict(ExplainedWords)
        for letters in sorted({word for host in hosts for word in self._by_host.get(host, ())}):
            readings, marked = self._lookup.find(key_of(letters), layers, CURRENT), self._marked[letters]
            for reading in readings if marked == letters else agreeing(marked, letters, readings, True):
                of_entry = given[reading.lemma, reading.code]
                of_entry.words[letters] += reading.frequency
                if reading.pos != "V" and parse_tag(reading.tag).is_plural:
                    of_entry.plurals.add(letters)
        return given
