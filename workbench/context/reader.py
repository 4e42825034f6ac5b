"""Reads a text sentence by sentence, choosing among the lexicon's readings by frequency, a model and grammar."""

from collections.abc import Callable, Collection, Hashable, Iterable, Iterator
from functools import cached_property, partial
from itertools import accumulate

from workbench.context.candidates import Candidates
from workbench.context.character_model import CharacterModel
from workbench.context.choices import Choice, Choices
from workbench.context.grammar import Grammar
from workbench.context.passes import Pass
from workbench.context.sentences import Passage, passages, passages_of
from workbench.context.token import Reason, Token
from workbench.context.vowelling import vowelled
from workbench.dictionary.analysis import Analysis
from workbench.dictionary.analyzer import Analyzer
from workbench.errors import WorkbenchError
from workbench.files.progress import progress, say
from workbench.gc_pause import gc_paused
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import Label, as_label, tr
from workbench.lexicon.store import Lexicon

__all__ = ["Reason", "SentenceReader", "Token", "vocalized"]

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
            message = tr(
                "The character model cannot be loaded ({error}), so frequencies and grammar work alone and more "
                "vowels will be wrong. To mend that: pip install --force-reinstall text2tashkeel onnxruntime",
                error=str(error),
            )
            self.notice = as_label(message)
            say(self.notice.english)
            return None

    def read(self, text: str) -> list[Token]:
        """The Arabic words of a text, each with its readings ordered for its sentence."""
        with gc_paused():
            return [token for _, tokens in self.read_passages(_checked(text)) for token in tokens]

    def vocalize(self, text: str, *, endings: bool = True, pausal: bool = False) -> str:
        """The text with diacritics. Its letters, spaces and written marks stay, and so does an unknown word."""
        with gc_paused():
            return vocalized(text, self.read_passages(_checked(text)), endings, pausal)

    def vocalize_pieces(self, pieces: list[str], *, endings: bool = True, pausal: bool = False) -> str:
        """The same for some of the pieces that ``unwrapped`` cuts a text into."""
        with gc_paused():
            return vocalized("".join(pieces), self.read_pieces(pieces), endings, pausal)

    def read_pieces(
        self, pieces: list[str], start: int = 0, *, obsolete: bool = False, guess: bool = False, slips: Slips = True
    ) -> Iterator[tuple[Passage, list[Token]]]:
        """``read_passages`` for such pieces. The first begins at the character ``start`` of its text."""
        placed = zip(pieces, accumulate(map(len, pieces), initial=start), strict=False)
        is_abbreviation = self._abbreviations()
        found = (passage for piece, offset in placed for passage in passages_of(piece, is_abbreviation, offset))
        return self.new_pass(obsolete=obsolete, guess=guess, slips=slips).read_all(found)

    def choose(self, token: Token, reading: Analysis | None) -> None:
        """Keep one of a token's readings as the user's own, wherever its sentence is read; None withdraws it."""
        if reading is not None and Choice.of(reading).among(token.analyses) is None:
            raise WorkbenchError(
                tr(
                    "{reading} is no reading of {word}. Give one of its analyses.",
                    reading=reading.vocalized,
                    word=token.word,
                )
            )
        self.choices.set(token.sentence, token.place, token.word, reading)

    def passages(self, text: str | Iterable[str], start: int = 0) -> Iterator[Passage]:
        """The sentences of a text or of its lines, unread. A very long one comes in several passages.

        With ``start``, they begin at the line that holds that character, or at the first that runs on to it.
        """
        return passages(text, self._abbreviations(), start)

    def _abbreviations(self) -> Callable[[str], bool]:
        analyze = self._analyzer().analyze

        def is_abbreviation(word: str) -> bool:
            return len(word) < _LONGEST_ABBREVIATION and any(reading.pos == "ABBR" for reading in analyze(word)[:1])

        return is_abbreviation

    def read_passages(
        self, text: str | Iterable[str], *, obsolete: bool = False, guess: bool = False, slips: Slips = True
    ) -> Iterator[tuple[Passage, list[Token]]]:
        """Each passage with its words, read as they come. The options are those of ``Analyzer.analyze``."""
        read, found = self.new_pass(obsolete=obsolete, guess=guess, slips=slips), self.passages(text)
        short = isinstance(text, str) and len(text) < _LONG_TEXT
        return read.read_all(found if short else progress(found, "Reading", " sentences"))

    def new_pass(self, *, obsolete: bool = False, guess: bool = False, slips: Slips = True) -> Pass:
        """What reads passages, with the lexicon, the tables and the choices as they are now."""
        analyze = partial(self._analyzer().analyze, obsolete=obsolete, guess=guess, slips=slips)
        version: Hashable = self._lexicon.version, obsolete, guess, slips if isinstance(slips, bool) else tuple(slips)
        if version != self._words[0]:
            self._words = version, {}
        terms = self._analyzer().terms
        return Pass(analyze, self.grammar, lambda: self._model, self._words[1], self.choices.current(), terms)


def vocalized(text: str, read: Iterable[tuple[Passage, list[Token]]], endings: bool, pausal: bool) -> str:
    """A text with the marks of the passages that have been read in it."""
    parts: list[str] = []
    done = 0
    for passage, tokens in read:
        for token, word in zip(tokens, vowelled(passage, tokens, endings=endings, pausal=pausal), strict=True):
            parts += text[done : token.start], word
            done = token.end
    return "".join([*parts, text[done:]])


def _checked(text: str) -> str:
    if not isinstance(text, str):
        raise WorkbenchError(
            tr("The text must be a string, not {kind}. Read a file with read_text first.", kind=type(text).__name__)
        )
    return text
