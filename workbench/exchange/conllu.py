"""Text read in context as CoNLL-U, with Universal Dependencies tags and the school's parsing."""

import unicodedata
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from workbench.building.proclitics import ARTICLE
from workbench.context.grammar import Grammar
from workbench.context.reader import Token
from workbench.context.sentences import Passage, Unit
from workbench.dictionary.analysis import Analysis, Segment
from workbench.exchange.tag_schemes import TagScheme
from workbench.inflection.tags import parse_tag
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.sources import sources_of
from workbench.script.normalize import bare

#: Unicode calls these punctuation, and Universal Dependencies symbols.
_SYMBOLS = frozenset("%٪‰#&@§")


class _Word(NamedTuple):
    form: str
    lemma: str
    pos: str
    tag: str = "_"
    features: str = "_"
    misc: tuple[str, ...] = ()
    is_host: bool = True


class Sentence(NamedTuple):
    """A sentence's lines, all but its number, and the comments that credit the sources of its entries."""

    credits: tuple[str, ...]
    lines: str


class SentenceWriter:
    """Writes each word's first reading. A word with clitics is a multiword token, but keeps its article."""

    def __init__(self, grammar: Grammar, taxonomy: Taxonomy) -> None:
        self._tagger = _Tagger(TagScheme(taxonomy, "ud"), grammar)

    def sentences(self, read: Iterable[tuple[Passage, list[Token]]]) -> Iterator[Sentence]:
        for units, tokens in _sentences(read):
            sources = sources_of(token.analyses[0].entry.provenance for token in tokens.values() if token.analyses)
            credits = (f"# source_{name} = {source.credit} ({source.licence})\n" for name, source in sources.items())
            glued = [unit.end == after.start for unit, after in pairwise(units)] + [False]
            text = "".join(unit.text if tight else unit.text + " " for unit, tight in zip(units, glued, strict=True))
            words = "".join(_word_lines(self._tagger, units, tokens, glued))
            yield Sentence(tuple(credits), f"# text = {text.rstrip(' ')}\n{words}\n")


def numbered(sentences: Iterable[tuple[str, Sentence]]) -> Iterator[str]:
    """A file of sentences, each given with its document's name, if any. A source is credited where it is first used."""
    credited: set[str] = set()
    current = ""
    for number, (document, sentence) in enumerate(sentences, 1):
        if document != current:
            current = document
            yield f"# newdoc id = {' '.join(document.split())}\n"
        yield from (credit for credit in sentence.credits if credit not in credited)
        credited.update(sentence.credits)
        yield f"# sent_id = {number}\n{sentence.lines}"


def conllu_lines(read: Iterable[tuple[Passage, list[Token]]], grammar: Grammar, taxonomy: Taxonomy) -> Iterator[str]:
    """The file for one text that has been read."""
    return numbered(("", sentence) for sentence in SentenceWriter(grammar, taxonomy).sentences(read))


def _word_lines(tagger: "_Tagger", units: list[Unit], tokens: dict[int, Token], glued: list[bool]) -> Iterator[str]:
    count = 0
    #: The number of each token's host, by where the token starts. A head always comes before its dependent.
    hosts: dict[int, int] = {}
    for unit, tight in zip(units, glued, strict=True):
        token = tokens.get(unit.start)
        words = tagger.words(unit, token)
        space = ["SpaceAfter=No"] if tight else []
        if len(words) > 1:
            yield "\t".join([f"{count + 1}-{count + len(words)}", unit.text, *"_______", "".join(space) or "_"]) + "\n"
        for word in words:
            count += 1
            form, notes = (word.form, [*word.misc]) if len(words) > 1 else (unit.text, [*space, *word.misc])
            if token and word.is_host:
                hosts[token.start] = count
                notes += _parsing(token, hosts)
            columns = [str(count), form, word.lemma, word.pos, word.tag, word.features, *"___", "|".join(notes) or "_"]
            yield "\t".join(columns) + "\n"


def _parsing(token: Token, hosts: dict[int, int]) -> Iterator[str]:
    if token.role:
        yield f"Role={token.role}"
    if token.head and token.head.start in hosts:
        yield f"Head={hosts[token.head.start]}"
    if token.parsing:
        yield "Parsing=" + " ".join(token.parsing.replace("|", " ").split())


def _sentences(read: Iterable[tuple[Passage, list[Token]]]) -> Iterator[tuple[list[Unit], dict[int, Token]]]:
    units: list[Unit] = []
    tokens: dict[int, Token] = {}
    for passage, found in read:
        units += passage.units
        tokens |= {token.start: token for token in found}
        if passage.ends:
            yield units, tokens
            units, tokens = [], {}


class _Tagger:
    def __init__(self, scheme: TagScheme, grammar: Grammar) -> None:
        self._scheme, self._grammar = scheme, grammar
        self._columns = lru_cache(maxsize=None)(self._pos_and_features)
        #: The lemma of the word before, which may set a verb's tense.
        self._before = ""

    def words(self, unit: Unit, token: Token | None) -> list[_Word]:
        """The syntactic words of a token."""
        if token and token.analyses:
            return list(self._segments(token.analyses[0], token))
        self._before = ""
        if unit.sort in ("sign", "dot"):
            symbol = unit.text in _SYMBOLS or unicodedata.category(unit.text)[0] == "S"
            return [_Word(unit.text, unit.text, "SYM" if symbol else "PUNCT")]
        pos, features = self._columns("", "", "", frozenset([unit.sort]))
        return [_Word(unit.text, "_" if token else unit.text, pos, "_", features)]

    def _segments(self, reading: Analysis, token: Token) -> Iterator[_Word]:
        article = ""
        for place, segment in enumerate(reading.segments):
            is_host = place == reading.host_place
            if segment.pos == ARTICLE and not is_host:
                article = segment.text
                continue
            text, article = article + segment.text, ""
            misc = [f"Vform={text}"]
            if is_host:
                lemma, traits = reading.lemma, token.traits
                misc += _of_host(token)
            else:
                lemma, traits = self._lemma(reading, place), self._grammar.classes.of_clitic(segment)
            more = self._in_context(segment, lemma)
            pos, features = self._columns(segment.word_class, segment.case, segment.tag, traits, more)
            self._before = lemma
            form = text if bare(token.word) != token.word else bare(text)
            yield _Word(form, lemma, pos, segment.tag or "_", features, tuple(misc), is_host)

    def _lemma(self, reading: Analysis, place: int) -> str:
        """A clitic's lemma is the same however it is spelled in the word."""
        name = reading.proclitics[place].text if place < reading.host_place else "PRO"
        return self._scheme.lemmas.get(name, name)

    def _in_context(self, segment: Segment, lemma: str) -> str:
        """The features that a word has by its lemma, or by the particle before it."""
        if segment.pos == "V" and parse_tag(segment.tag).is_imperfect:
            return self._scheme.after.get(self._before, "")
        return self._scheme.words.get(f"{segment.pos} {lemma}", "")

    def _pos_and_features(
        self, pos: str, case: str, tag: str, traits: frozenset[str], more: str = ""
    ) -> tuple[str, str]:
        values = [*reversed(self._scheme.features(tag))]
        if case:
            values.append(f"Case={case}|PronType=Prs")
        values += [value for name, value in self._scheme.classes.items() if name in traits]
        if pos == "ABBR":
            values.append("Abbr=Yes")
        if more:
            values.append(more)
        features = dict(item.split("=", 1) for value in values if "=" in value for item in value.split("|"))
        own = [value for value in values if "=" not in value] or [self._scheme.pos(pos) if pos else "X"]
        listed = sorted(features.items(), key=lambda feature: feature[0].lower())
        return own[0], "|".join(f"{name}={value}" for name, value in listed) or "_"


def _of_host(token: Token) -> Iterator[str]:
    reading = token.analyses[0]
    if reading.root:
        yield f"Root={reading.root}"
    if reading.guessed:
        yield "Guessed=Yes"
    yield "Chosen=Yes" if token.chosen else f"Confidence={token.confidence:.2f}"
