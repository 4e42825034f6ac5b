"""Takes each passage from its words to its tokens: look-up, the model, the search, and each reading's probability."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Executor, ThreadPoolExecutor
from functools import partial
from itertools import repeat
from typing import NamedTuple

from workbench.context.beam import NARROW, WIDE, BeamSearch
from workbench.context.candidates import STRANGER, Candidates, neighbours_of
from workbench.context.character_model import CharacterModel
from workbench.context.choices import Choice
from workbench.context.doubt import probabilities
from workbench.context.grammar import Grammar
from workbench.context.parsing.sentence import SentenceParsing
from workbench.context.partners import near_ambiguity, partners, terms_in
from workbench.context.phrases import Phrases
from workbench.context.reasons import Stretch
from workbench.context.scores import Weighting
from workbench.context.sentences import Passage, Unit
from workbench.context.settings import settings
from workbench.context.styles import is_short
from workbench.context.token import Token
from workbench.dictionary.analysis import Analysis
from workbench.dictionary.terms import TermFinder
from workbench.files.limits import LONGEST_WORD
from workbench.script.normalize import normalize

_WORDS_REMEMBERED = 20_000
#: The passages that the model may be ahead by.
_AHEAD = 4


class _Begun(NamedTuple):
    passage: Passage
    units: list[Unit]
    words: list[Candidates]
    scores: Callable[[], list[Sequence[float]]] | None


class Pass:
    """One pass over a text. ``words`` remembers the words that have been met.

    Without ``fitted``, the tables count as they are stated, and sentences have no style.
    """

    def __init__(
        self,
        analyze: Callable[[str], list[Analysis]],
        grammar: Grammar,
        model: Callable[[], CharacterModel | None],
        words: dict[str, Candidates],
        choices: dict[str, dict[int, Choice]],
        terms: TermFinder | None = None,
        *,
        fitted: bool = True,
    ) -> None:
        self._terms, self._fitted = terms, fitted
        self._analyze, self._grammar, self._model, self._words, self._choices = analyze, grammar, model, words, choices

    def read(self, passage: Passage) -> list[Token]:
        """The Arabic words of one passage."""
        return self._finish(self._begin(passage, None))

    def stretch(self, passage: Passage) -> Stretch:
        """All the evidence about a passage that has Arabic words, and what the search made of it."""
        return self._searched(self._begin(passage, None))

    def read_all(self, passages: Iterable[Passage]) -> Iterator[tuple[Passage, list[Token]]]:
        """Each passage with its words. The model works on the next few, in a thread, while one is searched."""
        waiting: deque[_Begun] = deque()
        with ThreadPoolExecutor(1) as worker:
            for passage in passages:
                waiting.append(self._begin(passage, worker))
                if len(waiting) > _AHEAD:
                    yield waiting[0].passage, self._finish(waiting.popleft())
            for begun in waiting:
                yield begun.passage, self._finish(begun)

    def _begin(self, passage: Passage, worker: Executor | None) -> _Begun:
        if not any(unit.sort == "word" for unit in passage.units):
            return _Begun(passage, [], [], None)
        units = [unit for unit in passage.units if unit.sort == "word" or not self._is_silent(unit)]
        words, model = [self._candidates(unit) for unit in units], self._model()
        return _Begun(passage, units, words, model.begin([word.letters for word in words], worker) if model else None)

    def _searched(self, begun: _Begun) -> Stretch:
        passage, units, words, scored = begun
        choices = self._choices.get(_sentence(passage), {}) if self._choices else {}
        scores = scored() if scored else [None] * len(words)
        weighting = self._weighting(passage, words)
        style = weighting.style
        by_model = [word.by_model(own, style) for word, own in zip(words, scores, strict=True)]
        chosen: list[int | None] = [None] * len(units)
        for number, place in enumerate(_word_places(units) if choices else (), 1):
            if number in choices:
                chosen[place] = choices[number].among(words[place].readings)
        ranked = list(map(Candidates.ranked, words, repeat(style), by_model, neighbours_of(words), chosen))
        grammar, short = self._grammar, is_short(passage)
        among = range(len(units)) if short else near_ambiguity(words, ranked)
        terms = list(terms_in(self._terms, units, words, among)) if self._terms else []
        likeliest = [own[0][1] for own in ranked]
        placed = settings(grammar, passage, style, units, words, likeliest, partners(words, terms))
        breadth = WIDE if short else NARROW
        options = list(map(Candidates.options, words, ranked, placed, repeat(weighting), repeat(breadth.option_margin)))
        outcomes = BeamSearch(grammar, weighting, breadth).run(options, opens=passage.opens, ends=passage.ends)
        return Stretch(grammar, weighting, units, words, scores, chosen, ranked, placed, outcomes)

    def _weighting(self, passage: Passage, words: list[Candidates]) -> Weighting:
        grammar = self._grammar
        if not self._fitted:
            return grammar.stated
        return grammar.fitted[grammar.styles.of(passage, [word.lemma for word in words])]

    def _finish(self, begun: _Begun) -> list[Token]:
        if not begun.units:
            return []
        stretch, text = self._searched(begun), _sentence(begun.passage)
        outcomes, parsing, phrases = stretch.outcomes, SentenceParsing(stretch), Phrases(self._terms, stretch)
        tokens: dict[int, Token] = {}
        for number, place in enumerate(_word_places(begun.units), 1):
            token = tokens[place] = _token(stretch, place)
            token.sentence, token.place, outcome = text, number, outcomes[place]
            token._parse, token._term = partial(parsing.of, place), partial(phrases.at, place)
            if outcome.link:
                token.link, token.head = outcome.link.name, tokens.get(outcome.head_place)
        return list(tokens.values())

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


def _sentence(passage: Passage) -> str:
    return " ".join(normalize(passage.text).split())


def _word_places(units: list[Unit]) -> list[int]:
    return [place for place, unit in enumerate(units) if unit.sort == "word"]


def _token(stretch: Stretch, place: int) -> Token:
    unit, readings, outcome = stretch.units[place], stretch.candidates[place].readings, stretch.outcomes[place]
    if not readings:
        return Token(unit.text, unit.start, unit.end, ())
    scores = outcome.scores
    order = [outcome.option, *sorted(scores.keys() - {outcome.option}, key=lambda each: (-scores[each], each))]
    order += [each for each in range(len(readings)) if each not in scores]
    if STRANGER in scores:
        order.remove(STRANGER)
    token = Token(unit.text, unit.start, unit.end, tuple([readings[each] for each in order]))
    token.chosen, token.traits = stretch.chosen[place] is not None, outcome.word.traits
    token._explain = partial(stretch.reasons, place)
    token._weigh = partial(probabilities, stretch, place, order)
    return token
