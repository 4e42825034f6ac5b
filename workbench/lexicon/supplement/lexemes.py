"""Merges what the sources say about each noun, and tells its plurals from its feminines and variants."""

import re
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import chain

from workbench.errors import WorkbenchError
from workbench.inflection.nouns.code import NounCode
from workbench.inflection.nouns.engine import Nouns
from workbench.lexicon.supplement.evidence import Evidence
from workbench.lexicon.supplement.records import NominalRecord, Rejected, Related
from workbench.script.flat import identity
from workbench.script.spelling import skeleton
from workbench.script.translit import to_arabic, to_latin

_PLURAL_GLOSS = re.compile(r"(?:[^siu']s|men|people|children|feet|teeth|\bpl\.?)(?=$|[;/ )\]])")
_SPECIAL_FEMININES = ("hue", "elat", "aan")
#: Nisbas, participles, and the patterns of qualities and trades.
ADJECTIVE_SHAPE = re.compile(".*iyG|mu.*|(?:.aA|C)(?:.i.|.G)|ma.o.(?:uw.|iyG)|.a.(?:iy|uw|GaA|i).|.ayGi.|.a.o.aAn")


@dataclass
class Plural:
    """A plural with a pattern of its own, and the code that regenerates it."""

    word: str
    code: NounCode
    gloss: str
    sources: list[str]
    doubtful: bool = False


@dataclass
class Lexeme:
    """The senses of one vocalized lemma that form their feminine alike. Each plural keeps its own gloss."""

    stem: str
    pos: str = ""
    gender: str = ""
    declension: str = ""
    glosses: list[str] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)
    traits: set[str] = field(default_factory=set)
    plurals: dict[str, Plural] = field(default_factory=dict)

    @property
    def kind(self) -> str:
        """How the feminine is formed; "" for a word of one gender."""
        if "elative" in self.traits and "hue" not in self.traits:
            return "elat"
        return next((trait for trait in (*_SPECIAL_FEMININES, "feminine") if trait in self.traits), "")

    def absorb(self, other: "Lexeme") -> None:
        """Where two sources disagree, the one read first wins."""
        if not self.pos or (other.pos == "A" and other.sources == self.sources[:1] and not self.plurals):
            self.pos = other.pos
        self.gender, self.declension = self.gender or other.gender, self.declension or other.declension
        self.traits |= other.traits
        self.glosses = list(dict.fromkeys(self.glosses + other.glosses))
        self.sources = list(dict.fromkeys(self.sources + other.sources))
        for key, plural in other.plurals.items():
            known = self.plurals.setdefault(key, plural)
            known.sources = list(dict.fromkeys(known.sources + plural.sources))
            known.doubtful &= plural.doubtful


class Lexemes:
    """The nouns and adjectives read so far."""

    def __init__(self, nouns: Nouns, evidence: Evidence, settled: Container[str] = ()) -> None:
        self._nouns, self._evidence = nouns, evidence
        #: The identities of the lemmas that have been read. Their plurals are noted, but get no code.
        self.settled = settled
        self.plurals: set[str] = set()
        #: Homonyms that inflect differently stay apart.
        self.by_identity: dict[str, list[Lexeme]] = {}
        #: The identities of all plurals and feminines, which are no lemmas.
        self.inflected: set[str] = set()
        #: By identity, the roots that the sources give, the last read first.
        self.roots: dict[str, list[str]] = defaultdict(list)
        self.rejected: list[Rejected] = []

    def __iter__(self) -> Iterator[Lexeme]:
        return chain.from_iterable(self.by_identity.values())

    def add_all(self, records: Iterable[NominalRecord]) -> None:
        """Add records, masculines before the feminines that they may explain, and bare plurals last."""
        for record in sorted(records, key=lambda r: (not (r.pos or r.gloss), "p" in r.lemma[-2:])):
            try:
                self._add(record)
            except WorkbenchError as error:
                other = record.related[0].word if record.related else ""
                self._reject(record, record.lemma, other, str(error))

    def _add(self, record: NominalRecord) -> None:
        stem, printed = self._evidence.cite(record.lemma)
        key = identity(stem)
        if key not in self.by_identity and not record.gloss and not record.related:
            masculines = self.by_identity.get(key.removesuffix("ap"), ()) if key.endswith("ap") else ()
            # A verbal noun in ة is a word of its own, whatever masculine it looks like.
            if not record.is_verbal_noun and (key in self.inflected or any(m.kind == "feminine" for m in masculines)):
                return
        self._evidence.learn(stem)
        if record.root:
            self.roots[key].insert(0, record.root)
        # A short word printed without tanwin is more often a slip than a diptote.
        declension = record.declension or (printed if len(skeleton(stem)) > 3 else "")
        glosses = [record.gloss] if record.gloss else []
        lexeme = Lexeme(stem, record.pos, record.gender, declension, glosses, [record.source], set(record.traits))
        homonyms = self.by_identity.setdefault(key, [])
        for related in record.related:
            try:
                self._relate(lexeme, record, related)
            except WorkbenchError as error:
                self._reject(record, stem, related.word, str(error))
        if same := next((other for other in homonyms if other.kind == lexeme.kind), None):
            same.absorb(lexeme)
        elif homonyms and not lexeme.kind and not record.gloss and not record.is_verbal_noun:
            homonyms[0].absorb(lexeme)  # a source that is silent on the feminine names no other sense
        else:
            homonyms.append(lexeme)

    def _relate(self, lexeme: Lexeme, record: NominalRecord, related: Related) -> None:
        word = self._cited(related)
        key, own = identity(word), identity(lexeme.stem)
        if key == own or key in lexeme.plurals:
            return
        if feminine := self._feminine(lexeme, key):
            if feminine != "feminine" or _has_both_genders(lexeme, record, related):
                lexeme.traits.add(feminine)
                self.inflected.add(key)
            elif related.gloss != record.gloss:
                self._add(NominalRecord(word, record.source, "N", related.gloss, root=record.root))
            return
        if key == own.removesuffix("ap") + "aAt" or self._is_feminine_plural(lexeme, key):
            lexeme.traits.add("aAt")
            self.inflected.add(key)
            return
        self._relate_plural(lexeme, record, related, word)

    def _cited(self, related: Related) -> str:
        """A related word in its standard spelling. One without a gloss that cannot be read stays as it is."""
        try:
            return self._evidence.cite(related.word).stem
        except WorkbenchError:
            if related.gloss:
                raise
            return related.word

    def _relate_plural(self, lexeme: Lexeme, record: NominalRecord, related: Related, word: str) -> None:
        """Take a related word as a plural if it is one, and otherwise as a word of its own."""
        key, own = identity(word), identity(lexeme.stem)
        glossed_plural = bool(_PLURAL_GLOSS.search(related.gloss)) and related.gloss != record.gloss
        if own in self.settled and (related.plural or glossed_plural) and key not in self.settled:
            self.inflected.add(key)
            self.plurals.add(key)
            return
        codes = [self._nouns.parse(code) for code in self._nouns.encode(lexeme.stem, word)]
        if codes and (related.plural or glossed_plural or self._looks_plural(lexeme, related, codes[0])):
            self._add_plural(lexeme, record, codes[0], related.doubtful)
        elif related.plural or glossed_plural:
            self._reject(record, lexeme.stem, word, "No class gives this plural from this singular.")
            if related.gloss and key not in self.by_identity:
                self._add(NominalRecord(word, record.source, "N", related.gloss, "", related.declension, {"plural"}))
        else:
            traits = {"dual"} if related.has_dual else set()
            variant = NominalRecord(word, record.source, record.pos, related.gloss, "", related.declension, traits)
            variant.root = record.root
            self._add(variant)

    def _add_plural(self, lexeme: Lexeme, record: NominalRecord, code: NounCode, doubtful: bool) -> None:
        word = to_latin(self._nouns.plural_of(lexeme.stem, str(code)))
        self.inflected.add(identity(word))
        self._evidence.learn(word)
        if not code.changes_stem:
            lexeme.traits |= {"uwn", "aAt", "waw"} & set(code.options)
            return
        self.plurals.add(identity(word))
        lexeme.plurals.setdefault(identity(word), Plural(word, code, record.gloss, [record.source], doubtful))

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
            return not related.has_dual and not code.has_option("base")
        as_singular = self._nouns.tables.plurals[code.plural].as_singular
        adjectival = lexeme.pos == "A" or code.singular in ("FvvEvL", "FvEvLvB") or "iy" in lexeme.stem[-4:-1]
        return not as_singular or (as_singular == "sometimes" and adjectival)

    def _reject(self, record: NominalRecord, lemma: str, other: str, reason: str) -> None:
        self.rejected.append(
            Rejected(to_arabic(lemma), to_arabic(other), record.gloss, record.pos or "N", reason, record.source)
        )


def _has_both_genders(lexeme: Lexeme, record: NominalRecord, related: Related) -> bool:
    """Whether a word in ة is the feminine of a lemma, rather than another noun that is filed with it."""
    same_sense = related.gloss == record.gloss or "fem" in related.gloss
    return lexeme.pos == "A" or (same_sense and bool(ADJECTIVE_SHAPE.fullmatch(lexeme.stem)))


def glossed_as_plural(lexeme: Lexeme) -> bool:
    """Whether every gloss of a lemma is an English plural."""
    return bool(lexeme.glosses) and all(_PLURAL_GLOSS.search(gloss) for gloss in lexeme.glosses)
