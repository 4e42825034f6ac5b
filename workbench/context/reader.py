"""Reads a text sentence by sentence, choosing among the lexicon's readings by frequency, a model and grammar."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sized
from functools import cached_property, partial
from math import exp
from typing import NamedTuple

from workbench.context.candidates import STRANGER, Candidates
from workbench.context.choices import Choice, Choices
from workbench.context.grammar import Grammar
from workbench.context.model import CharacterModel
from workbench.context.reasons import Stretch
from workbench.context.search import Search, State
from workbench.context.sentences import Sentence, Unit, pieces, sentences
from workbench.context.token import Reason, Token
from workbench.context.vowelling import vowelled
from workbench.context.weights import WEIGHTS
from workbench.dictionary.analysis import Analysis
from workbench.dictionary.analyzer import Analyzer
from workbench.errors import WorkbenchError
from workbench.files.limits import LONGEST_WORD
from workbench.files.progress import progress, say
from workbench.inflection.tags import Label
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.store import Lexicon
from workbench.script.normalize import normalize

__all__ = ["Reason", "SentenceReader", "Token"]

#: The model and the search take a longer sentence in stretches of this many words and signs.
_STRETCH = 150
_WORDS_REMEMBERED = 30_000
#: A text of more characters than this shows its progress.
_LONG_TEXT = 20_000

Analyze = Callable[[str], list[Analysis]]


class Reading(NamedTuple):
    """A sentence, with a token for each of its Arabic words."""

    sentence: Sentence
    tokens: list[Token]


class SentenceReader:
    """Follows the lexicon and the class tables. Without ``model``, frequencies and grammar work alone."""

    def __init__(self, analyzer: Callable[[], Analyzer], lexicon: Lexicon, *, model: bool = True) -> None:
        self._analyzer, self._lexicon, self._wants_model = analyzer, lexicon, model
        self.choices = Choices(lexicon.folder.parent / "readings")
        #: Set if the character model was wanted and could not be loaded.
        self.notice: Label | None = None
        self._grammar: tuple[Taxonomy, Grammar] | None = None
        self._words: tuple[Hashable, dict[str, Candidates]] = None, {}

    @property
    def grammar(self) -> Grammar:
        """The sentence tables as their files are now."""
        taxonomy = self._lexicon.taxonomy
        if not self._grammar or self._grammar[0] is not taxonomy:
            self._grammar = taxonomy, Grammar(taxonomy)
        return self._grammar[1]

    @cached_property
    def _model(self) -> CharacterModel | None:
        try:
            return CharacterModel() if self._wants_model else None
        except Exception as error:  # onnxruntime's own errors derive from nothing narrower
            self.notice = Label(
                f"The character model cannot be loaded ({error}), so frequencies and grammar work alone and more "
                "vowels will be wrong. To mend that: pip install --force-reinstall text2tashkeel onnxruntime",
                "تعذّر تحميل نموذج الحروف، فالقراءة بالتواتر والنحو وحدهما، والخطأ في الحركات أكثر.",
            )
            say(self.notice.english)
            return None

    def read(self, text: str) -> list[Token]:
        """The Arabic words of a text, each with its readings ordered for its sentence."""
        return [token for _, tokens in self.read_sentences(_checked(text)) for token in tokens]

    def vocalize(self, text: str, *, endings: bool = True, pausal: bool = False) -> str:
        """The text with diacritics. Its letters, spaces and written marks stay, and so does an unknown word."""
        parts, done = [], 0
        for sentence, tokens in self.read_sentences(_checked(text)):
            for token, word in zip(tokens, vowelled(sentence, tokens, endings=endings, pausal=pausal), strict=True):
                parts += text[done : token.start], word
                done = token.end
        return "".join([*parts, text[done:]])

    def choose(self, token: Token, reading: Analysis | None) -> None:
        """Keep one of a token's readings as the user's own, wherever its sentence is read; None withdraws it."""
        if reading is not None and Choice.of(reading).among(token.analyses) is None:
            raise WorkbenchError(f"{reading.vocalized} is no reading of {token.word}. Give one of its analyses.")
        self.choices.set(token.sentence, token.place, token.word, reading)

    def sentences(self, text: str | Iterable[str]) -> Iterator[Sentence]:
        """The sentences of a text, unread."""
        analyze = self._analyzer().analyze

        def is_abbreviation(word: str) -> bool:
            return len(word) < 8 and any(reading.pos == "ABBR" for reading in analyze(word)[:1])

        return sentences(text, is_abbreviation)

    def read_sentences(
        self,
        text: str | Iterable[str],
        *,
        obsolete: bool = False,
        guess: bool = False,
        slips: bool | tuple[str, ...] = True,
    ) -> Iterator[Reading]:
        """A text or its lines, read as they come. The options are those of ``Analyzer.analyze``."""
        read = self.session(obsolete=obsolete, guess=guess, slips=slips)
        stretches = ((sentence, *each) for sentence in self.sentences(text) for each in read.stretches(sentence))
        tokens: list[Token] = []
        long = not isinstance(text, Sized) or len(text) > _LONG_TEXT
        for sentence, found, ends in progress(stretches, "Reading", " sentences") if long else stretches:
            tokens += found
            if ends:
                yield Reading(sentence, tokens)
                tokens = []

    def session(self, *, obsolete: bool = False, guess: bool = False, slips: bool | tuple[str, ...] = True) -> "Pass":
        """What reads single sentences with the lexicon, the tables and the choices as they are now."""
        analyze = partial(self._analyzer().analyze, obsolete=obsolete, guess=guess, slips=slips)
        version = self._lexicon.version, obsolete, guess, slips
        if version != self._words[0]:
            self._words = version, {}
        return Pass(analyze, self.grammar, lambda: self._model, self._words[1], self.choices.current())


class Pass:
    """One pass over a text."""

    def __init__(
        self,
        analyze: Analyze,
        grammar: Grammar,
        model: Callable[[], CharacterModel | None],
        words: dict[str, Candidates],
        choices: dict[str, dict[int, Choice]],
    ) -> None:
        self._analyze, self._grammar, self._model, self._words, self._choices = analyze, grammar, model, words, choices
        self._search = Search(grammar)

    def stretches(self, sentence: Sentence) -> Iterator[tuple[list[Token], bool]]:
        """The tokens of each stretch of a sentence, and whether it is the last."""
        state = self._search.start
        for units in pieces(sentence.units, _STRETCH):
            ends = units[-1] is sentence.units[-1]
            tokens, state = self.stretch(sentence, units, state if units[0] is not sentence.units[0] else None)
            yield tokens, ends

    def stretch(self, sentence: Sentence, units: list[Unit], state: State | None) -> tuple[list[Token], State]:
        """Read one of a sentence's ``pieces``, going on from the state after the one before."""
        state = state or self._search.start
        if not any(unit.sort == "word" for unit in units):
            return [], state
        text = " ".join(
            normalize(sentence.text[units[0].start - sentence.start : units[-1].end - sentence.start]).split()
        )
        ends, choices = units[-1] is sentence.units[-1], self._choices.get(text, {})
        units = [unit for unit in units if unit.sort == "word" or not self._is_silent(unit)]
        words = [self._candidates(unit) for unit in units]
        model = self._model()
        scores = model.scores([word.letters for word in words]) if model else [None] * len(words)
        by_model = [word.by_model(own) for word, own in zip(words, scores, strict=True)]
        numbers = {
            place: number for number, place in enumerate((p for p, u in enumerate(units) if u.sort == "word"), 1)
        }
        chosen = {
            place: choices[number].among(words[place].readings)
            for place, number in numbers.items()
            if number in choices
        }
        built = {place + step for place, word in enumerate(words) for step in word.builds}
        options = [
            word.options(by_model[place], built=place in built, only=chosen.get(place))
            for place, word in enumerate(words)
        ]
        outcomes, state = self._search.run(options, state, ends=ends)
        stretch = Stretch(self._grammar, units, words, by_model, outcomes)
        tokens = []
        for place, number in numbers.items():
            token = _token(stretch, place, chosen.get(place) is not None)
            token.sentence, token.place = text, number
            tokens.append(token)
        return tokens, state

    def _is_silent(self, unit: Unit) -> bool:
        """Quotation marks and the like, which the grammar reads through."""
        return unit.sort == "dot" or "silent" in self._candidates(unit).traits

    def _candidates(self, unit: Unit) -> Candidates:
        found = self._words.get(unit.text)
        if found is None:
            if len(self._words) >= _WORDS_REMEMBERED:
                self._words.clear()
            known = unit.sort == "word" and len(unit.text) <= LONGEST_WORD
            found = self._words[unit.text] = Candidates(unit, self._analyze(unit.text) if known else (), self._grammar)
        return found


def _token(stretch: Stretch, place: int, chosen: bool) -> Token:
    unit, word, outcome = stretch.units[place], stretch.candidates[place], stretch.outcomes[place]
    if not word.readings:
        return Token(unit.text, unit.start, unit.end, ())
    scores, readings = outcome.scores, word.readings
    order = [outcome.option, *sorted(scores.keys() - {outcome.option}, key=lambda each: (-scores[each], each))]
    names = [word.identity(each) for each in order]
    odds: dict[Hashable, float] = {}
    for each, name in zip(order, names, strict=True):
        if name not in odds:
            odds[name] = exp((scores[each] - scores[outcome.option]) / WEIGHTS.temperature)
    total = sum(odds.values())
    shares = {each: odds[name] / total for each, name in zip(order, names, strict=True) if each != STRANGER}
    rest = [reading for each, reading in enumerate(readings) if each not in shares]
    token = Token(unit.text, unit.start, unit.end, (*[readings[each] for each in shares], *rest))
    token.probabilities = (*shares.values(), *[0.0] * len(rest))
    token.chosen, token.traits = chosen, outcome.word.traits
    token._explain = partial(stretch.reasons, place, chosen)
    return token


def _checked(text: str) -> str:
    if not isinstance(text, str):
        raise WorkbenchError(f"The text must be a string, not {type(text).__name__}. Read a file with read_text first.")
    return text
