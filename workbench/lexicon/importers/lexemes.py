"""Merges what the sources say about each noun, and tells its plurals from its feminines and variants."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field

from workbench.errors import WorkbenchError
from workbench.inflection.nouns.code import NounCode
from workbench.inflection.nouns.engine import Nouns
from workbench.lexicon.importers.evidence import Evidence, identity
from workbench.lexicon.importers.records import NominalRecord, Rejected, Related
from workbench.script.spelling import skeleton
from workbench.script.translit import to_arabic, to_latin

_PLURAL_GLOSS = re.compile(r"(?:[^siu']s|men|people|children|feet|teeth|\bpl\.?)(?=$|[;/ )\]])")
_SPECIAL_FEMININES = ("hue", "elat", "aan")


@dataclass
class Plural:
    """A plural with a pattern of its own, and the code that regenerates it."""

    word: str
    code: NounCode
    gloss: str
    sources: list[str]


@dataclass
class Lexeme:
    """One vocalized lemma, transliterated. Homonyms are one lexeme; each plural keeps its own gloss."""

    stem: str
    pos: str = ""
    gender: str = ""
    declension: str = ""
    glosses: list[str] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)
    traits: set[str] = field(default_factory=set)
    plurals: dict[str, Plural] = field(default_factory=dict)


class Lexemes:
    """The nouns and adjectives read so far. Where sources disagree, the one read first wins."""

    def __init__(self, nouns: Nouns, evidence: Evidence) -> None:
        self._nouns, self._evidence = nouns, evidence
        self.by_identity: dict[str, Lexeme] = {}
        #: The identities of all plurals and feminines, which are no lemmas.
        self.inflected: set[str] = set()
        self.rejected: list[Rejected] = []

    def __iter__(self) -> Iterator[Lexeme]:
        return iter(self.by_identity.values())

    def add_all(self, records: Iterable[NominalRecord]) -> None:
        """Add records, masculines before the feminines that they may explain."""
        for record in sorted(records, key=lambda record: (not record.pos, "p" in record.lemma[-2:])):
            try:
                self._add(record)
            except WorkbenchError as error:
                other = record.related[0].word if record.related else ""
                self._reject(record, record.lemma, other, str(error))

    def _add(self, record: NominalRecord) -> None:
        stem, printed = self._evidence.cite(record.lemma)
        key = identity(stem)
        if key not in self.by_identity and not record.gloss:
            masculine = self.by_identity.get(key.removesuffix("ap")) if key.endswith("ap") else None
            is_feminine = masculine is not None and "feminine" in masculine.traits
            if (is_feminine or key in self.inflected) and not record.related:
                return
        lexeme = self.by_identity.setdefault(key, Lexeme(stem))
        self._evidence.learn(stem)
        if not lexeme.pos or (record.pos == "A" and record.source == lexeme.sources[0] and not lexeme.plurals):
            lexeme.pos = record.pos
        lexeme.gender = lexeme.gender or record.gender
        # A short word printed without tanwin is more often a slip than a diptote.
        lexeme.declension = lexeme.declension or record.declension or (printed if len(skeleton(stem)) > 3 else "")
        lexeme.traits |= record.traits
        for values, value in (lexeme.glosses, record.gloss), (lexeme.sources, record.source):
            if value and value not in values:
                values.append(value)
        for related in record.related:
            try:
                self._relate(lexeme, record, related)
            except WorkbenchError as error:
                self._reject(record, stem, related.word, str(error))

    def _relate(self, lexeme: Lexeme, record: NominalRecord, related: Related) -> None:
        word = related.word
        if related.gloss:
            word = self._evidence.cite(word).stem
        else:
            with suppress(WorkbenchError):
                word = self._evidence.cite(word).stem
        key, own = identity(word), identity(lexeme.stem)
        if key == own:
            return
        if key in lexeme.plurals:
            if record.source not in (sources := lexeme.plurals[key].sources):
                sources.append(record.source)
            return
        if feminine := self._feminine(lexeme, key):
            lexeme.traits.add(feminine)
            self.inflected.add(key)
            return
        if key == own.removesuffix("ap") + "aAt" or self._is_feminine_plural(lexeme, key):
            lexeme.traits.add("aAt")
            self.inflected.add(key)
            return
        glossed_plural = bool(_PLURAL_GLOSS.search(related.gloss)) and related.gloss != record.gloss
        codes = [self._nouns.parse(code) for code in self._nouns.encode(lexeme.stem, word)]
        if codes and (related.plural or glossed_plural or self._looks_plural(lexeme, related, codes[0])):
            self._add_plural(lexeme, record, codes[0])
        elif related.plural or glossed_plural:
            self._reject(record, lexeme.stem, word, "No class gives this plural from this singular.")
            if related.gloss and key not in self.by_identity:
                self._add(NominalRecord(word, record.source, "N", related.gloss, "", related.declension, {"plural"}))
        else:
            traits = {"dual"} if related.has_dual else set()
            self._add(NominalRecord(word, record.source, record.pos, related.gloss, "", related.declension, traits))

    def _add_plural(self, lexeme: Lexeme, record: NominalRecord, code: NounCode) -> None:
        word = to_latin(self._nouns.plural_of(lexeme.stem, str(code)))
        self.inflected.add(identity(word))
        self._evidence.learn(word)
        if not code.plural and "base" not in code.options:
            lexeme.traits |= {"uwn", "aAt", "waw"} & set(code.options)
            return
        plural = lexeme.plurals.setdefault(identity(word), Plural(word, code, record.gloss, []))
        if record.source not in plural.sources:
            plural.sources.append(record.source)

    def _feminine(self, lexeme: Lexeme, key: str) -> str:
        """The trait by which a word is the lexeme's feminine, or ""."""
        own = identity(lexeme.stem)
        if own.endswith("p") or not key.endswith(("p", "Y", "A", "'")):
            return ""
        if key in (own + "ap", own[:-1] + "Ap"):
            return "feminine"
        for option in _SPECIAL_FEMININES:
            with suppress(WorkbenchError):
                form = to_latin(self._nouns.inflect(lexeme.stem, f"A000-g-{option}").cell("fsDN")[0])
                if identity(form.removesuffix("u")) == key:
                    return option
        return ""

    def _is_feminine_plural(self, lexeme: Lexeme, key: str) -> bool:
        """Whether a word is the sound plural of the lexeme's special feminine, as صُغْرَيَات is for أَصْغَر."""
        for option in lexeme.traits.intersection(_SPECIAL_FEMININES):
            if key == identity(to_latin(self._nouns.plural_of(lexeme.stem, f"A000-g-{option}-aAt"))):
                return True
        return False

    def _looks_plural(self, lexeme: Lexeme, related: Related, code: NounCode) -> bool:
        """For a form whose gloss does not tell: a plural has no dual, and a shape that singulars seldom have."""
        if related.has_dual or not code.plural:
            return not related.has_dual and "base" not in code.options
        as_singular = self._nouns.tables.plurals[code.plural].as_singular
        adjectival = lexeme.pos == "A" or code.singular in ("FvvEvL", "FvEvLvB") or "iy" in lexeme.stem[-4:-1]
        return not as_singular or (as_singular == "sometimes" and adjectival)

    def _reject(self, record: NominalRecord, lemma: str, other: str, reason: str) -> None:
        self.rejected.append(
            Rejected(to_arabic(lemma), to_arabic(other), record.gloss, record.pos or "N", reason, record.source)
        )


def glossed_as_plural(lexeme: Lexeme) -> bool:
    """Whether every gloss of a lemma is an English plural."""
    return bool(lexeme.glosses) and all(_PLURAL_GLOSS.search(gloss) for gloss in lexeme.glosses)
