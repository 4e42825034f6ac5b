"""Checks the spelling of a text, using each sentence for the mistakes that are real words, as علي for على."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache, partial
from math import prod

from msgspec.structs import replace

from workbench.context.candidates import Candidates
from workbench.context.conditions import Conditions, places
from workbench.context.grammar import Grammar
from workbench.context.passes import Pass
from workbench.context.reader import SentenceReader
from workbench.context.sentences import Passage
from workbench.context.token import Token
from workbench.dictionary.analysis import Analysis, Assumption
from workbench.dictionary.analyzer import Analyzer
from workbench.dictionary.mistakes import Correction, Mistake, Mistakes
from workbench.dictionary.speller import Speller
from workbench.files.progress import progress
from workbench.language import tr
from workbench.script.normalize import bare, normalize

#: A word is doubted if a similar one is this many times likelier in its sentence.
_ODDS = 1.0
#: The least probability that the word as it is written is taken to have.
_LEAST = 0.01
#: A writer who has plainly made a slip in a sentence is this many times likelier to make it again.
_AGAIN = 4.0
_WORDS_REMEMBERED = 100_000


class Proofreader:
    """Reads each sentence with the words that a slip may have hidden among the readings of the written ones."""

    def __init__(self, analyzer: Analyzer, reader: SentenceReader) -> None:
        self._reader, self._speller = reader, Speller(analyzer)
        self._check = lru_cache(_WORDS_REMEMBERED)(self._speller.check)
        self._readings = lru_cache(_WORDS_REMEMBERED)(self._speller.with_hidden_words)
        self._contexts = SlipContexts(reader.grammar)
        self._words: dict[frozenset[Assumption], dict[str, Candidates]] = {}

    def check_text(self, text: str | Iterable[str], limit: int = 5) -> Iterator[Mistake]:
        """The mistakes of a text, or of its lines, one by one, with character offsets."""
        for passage in self._reader.passages(text):
            alone = {unit.start: self._check(unit.text, limit) for unit in passage.units if unit.sort == "word"}
            tokens = self._read(passage, [mistake.word for mistake in alone.values() if mistake])
            neighbours = self._contexts.neighbours(passage, tokens)
            for token in tokens:
                factor = partial(self._contexts.factor, neighbours=neighbours[token.start])
                if mistake := alone[token.start] or _in_context(token, factor):
                    yield mistake._replace(start=token.start, end=token.end)

    def mistakes(self, text: str | Iterable[str], limit: int = 5) -> Mistakes:
        """``check_text`` as a list that shows as a table. A long text shows its progress."""
        lines = text.splitlines(keepends=True) if isinstance(text, str) else text
        return Mistakes(self.check_text(progress(lines, tr("Checking"), " lines"), limit))

    def _read(self, passage: Passage, misspelt: list[str]) -> list[Token]:
        """The character model and the fitted weights are left out, since they know words only as they are written."""
        habits = frozenset(each.source.assumed for word in misspelt for each in self._readings(word)[:1] if each.slips)

        def analyze(word: str) -> list[Analysis]:
            readings = self._readings(word)
            return [
                replace(each, score=each.score * _AGAIN) if each.source.assumed in habits else each for each in readings
            ]

        words = self._words.setdefault(habits, {})
        return Pass(analyze, self._reader.grammar, lambda: None, words, {}, fitted=False).read(passage)


class SlipContexts:
    """classes/slip_contexts.csv: the neighbours that make a word more or less likely to be the one that was meant."""

    def __init__(self, grammar: Grammar) -> None:
        formats = {"meant": ".+", "before": ".*", "next": ".*", "factor": r"\d*\.?\d+"}
        rows = list(grammar.tables.checked("slip_contexts", ["context"], **formats))
        self._grammar, self._factors = grammar, [float(row["factor"]) for row in rows]
        self._holding = Conditions(
            [[normalize(row[side]) for row in rows] for side in ("meant", "before", "next")]
        ).holding

    def neighbours(self, passage: Passage, tokens: list[Token]) -> dict[int, int]:
        """For the word at each offset, the rows that its two neighbours fit, as bits."""
        grammar, read = self._grammar, {token.start: token for token in tokens if token.analyses}
        facts: list[Iterable[str]] = [["start"] if passage.opens else []]
        for unit in passage.units:
            token = read.get(unit.start)
            lemma = token.analyses[0].lemma if token else ""
            facts.append({*token.traits, lemma, bare(lemma)} if token else grammar.kinds(unit)[0].traits)
        fitting = [self._holding(each) for each in (*facts, ["end"])]
        return {unit.start: fitting[place][1] & fitting[place + 2][2] for place, unit in enumerate(passage.units)}

    def factor(self, meant: Analysis, neighbours: int) -> float:
        rows = self._holding({*self._grammar.kinds(meant)[0].traits, meant.lemma})[0] & neighbours
        return prod(self._factors[row] for row in places(rows))


def _in_context(token: Token, factor: Callable[[Analysis], float]) -> Mistake | None:
    """The mistake of a word that is right on its own, if its sentence is better with a similar one."""
    if not any(reading.slips for reading in token.analyses):
        return None
    written = normalize(token.word)
    # Readings with the same vowels, lemma and case share one figure.
    pairs = zip(token.analyses, token.probabilities, strict=True)
    distinct = {(reading.vocalized, reading.lemma, share): reading for reading, share in reversed(list(pairs)) if share}
    own, meant = _LEAST, defaultdict[str, float](float)
    for (text, _, share), reading in distinct.items():
        if reading.slips and bare(text) != bare(written):
            meant[bare(text) if written == bare(written) else text] += share * factor(reading)
        else:
            own += share
    best = max(meant, key=meant.__getitem__, default="")
    if not best or meant[best] < _ODDS * own:
        return None
    return Mistake(
        token.word, token.start, token.end, "context", (Correction(best, meant[best] / (own + meant[best])),)
    )
