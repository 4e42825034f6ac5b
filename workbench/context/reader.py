"""Reads a text sentence by sentence, choosing among the lexicon's readings by frequency, a model and grammar."""

from collections.abc import Callable, Collection, Hashable, Iterable, Iterator
from functools import cached_property, partial
from math import exp

from workbench.context.candidates import STRANGER, Candidates
from workbench.context.choices import Choice, Choices
from workbench.context.grammar import Grammar
from workbench.context.model import CharacterModel
from workbench.context.reasons import Stretch
from workbench.context.search import Search
from workbench.context.sentences import Passage, Unit, passages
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

__all__ = ["Reason", "SentenceReader", "Token", "vocalized"]

_WORDS_REMEMBERED = 30_000
#: A text of more characters than this shows its progress.
_LONG_TEXT = 20_000

_LONGEST_ABBREVIATION = 8

Slips = bool | Collection[str]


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
        return [token for _, tokens in self.read_passages(_checked(text)) for token in tokens]

    def vocalize(self, text: str, *, endings: bool = True, pausal: bool = False) -> str:
        """The text with diacritics. Its letters, spaces and written marks stay, and so does an unknown word."""
        return vocalized(text, self.read_passages(_checked(text)), endings, pausal)

    def vocalize_lines(self, lines: Iterable[str], *, endings: bool = True, pausal: bool = False) -> Iterator[str]:
        """The same for a text of any size, line by line."""
        read, split = self.reading(), self._splitter()
        for line in progress(lines, "Reading", " lines"):
            yield vocalized(line, ((passage, read(passage)) for passage in split(line)), endings, pausal)

    def choose(self, token: Token, reading: Analysis | None) -> None:
        """Keep one of a token's readings as the user's own, wherever its sentence is read; None withdraws it."""
        if reading is not None and Choice.of(reading).among(token.analyses) is None:
            raise WorkbenchError(f"{reading.vocalized} is no reading of {token.word}. Give one of its analyses.")
        self.choices.set(token.sentence, token.place, token.word, reading)

    def passages(self, text: str | Iterable[str], start: int = 0) -> Iterator[Passage]:
        """The sentences of a text or of its lines, unread. A very long one comes in several passages.

        With ``start``, they begin at the line that holds that character.
        """
        return self._splitter()(text, start=start)

    def _splitter(self) -> Callable[..., Iterator[Passage]]:
        analyze = self._analyzer().analyze

        def is_abbreviation(word: str) -> bool:
            return len(word) < _LONGEST_ABBREVIATION and any(reading.pos == "ABBR" for reading in analyze(word)[:1])

        return partial(passages, is_abbreviation=is_abbreviation)

    def read_passages(
        self, text: str | Iterable[str], *, obsolete: bool = False, guess: bool = False, slips: Slips = True
    ) -> Iterator[tuple[Passage, list[Token]]]:
        """Each passage with its words, read as they come. The options are those of ``Analyzer.analyze``."""
        read, found = self.reading(obsolete=obsolete, guess=guess, slips=slips), self.passages(text)
        short = isinstance(text, str) and len(text) < _LONG_TEXT
        return ((passage, read(passage)) for passage in (found if short else progress(found, "Reading", " sentences")))

    def reading(
        self, *, obsolete: bool = False, guess: bool = False, slips: Slips = True
    ) -> Callable[[Passage], list[Token]]:
        """What reads single passages, with the lexicon, the tables and the choices as they are now."""
        analyze = partial(self._analyzer().analyze, obsolete=obsolete, guess=guess, slips=slips)
        version = self._lexicon.version, obsolete, guess, slips
        if version != self._words[0]:
            self._words = version, {}
        return _Pass(analyze, self.grammar, lambda: self._model, self._words[1], self.choices.current()).read


class _Pass:
    """One pass over a text."""

    def __init__(
        self,
        analyze: Callable[[str], list[Analysis]],
        grammar: Grammar,
        model: Callable[[], CharacterModel | None],
        words: dict[str, Candidates],
        choices: dict[str, dict[int, Choice]],
    ) -> None:
        self._analyze, self._grammar, self._model, self._words, self._choices = analyze, grammar, model, words, choices
        self._search = Search(grammar)

    def read(self, passage: Passage) -> list[Token]:
        units = passage.units
        if not any(unit.sort == "word" for unit in units):
            return []
        text = " ".join(normalize(passage.text).split())
        choices = self._choices.get(text, {})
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
        outcomes = self._search.run(options, opens=passage.opens, ends=passage.ends)
        stretch = Stretch(self._grammar, units, words, by_model, outcomes)
        tokens = []
        for place, number in numbers.items():
            token = _token(stretch, place, chosen.get(place) is not None)
            token.sentence, token.place = text, number
            tokens.append(token)
        return tokens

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


def vocalized(text: str, read: Iterable[tuple[Passage, list[Token]]], endings: bool, pausal: bool) -> str:
    """A text with the marks of the passages that have been read in it."""
    parts, done = [], 0
    for passage, tokens in read:
        for token, word in zip(tokens, vowelled(passage, tokens, endings=endings, pausal=pausal), strict=True):
            parts += text[done : token.start], word
            done = token.end
    return "".join([*parts, text[done:]])


def _checked(text: str) -> str:
    if not isinstance(text, str):
        raise WorkbenchError(f"The text must be a string, not {type(text).__name__}. Read a file with read_text first.")
    return text
