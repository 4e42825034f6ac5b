"""What the typed lemma and plurals, or perfect and imperfect, can be."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from workbench.encoding.analogy.vowels import Vocalization
from workbench.encoding.coder import Coder
from workbench.encoding.ranking import Encoding, is_clear
from workbench.encoding.terms import TermEncoding
from workbench.errors import WorkbenchError
from workbench.inflection.codes import NOMINAL
from workbench.inflection.nouns.citation import read_citation
from workbench.inflection.terms.code import TERM
from workbench.language import Text, tr
from workbench.script.normalize import bare, normalize
from workbench.script.spelling import read_word

#: The parts of speech whose class is found from a second form.
PAIRED = ("N", "A", "V")
#: Readings with a smaller share are noise.
LEAST = 0.02

_SEPARATORS = re.compile(r"[\s,،;؛/|]+")
BETWEEN_A_PAIR = re.compile(r"\s*[,،;؛/]\s*|\s+[ج-]\s+")
_BETWEEN_PLURALS = ("و", "ج", "أو")
_MOST_FORMS = 8


class TypedWords(NamedTuple):
    """What was typed, and what is known of it beforehand."""

    pos: str
    lemma: str
    other: str = ""
    gender: str = ""
    human: str = ""
    #: Whether the lemma is an entry's own, and so needs no reading.
    stored: bool = False
    #: The second words that need no reading.
    given: Mapping[str, Encoding] = {}
    #: What the linguist has said that a second word is, by its bare letters.
    kinds: Mapping[str, str] = {}
    #: For a term, one of its ``KINDS``, or "" for whatever fits.
    term_kind: str = ""
    #: Whether a class has been chosen, so that a verb needs no imperfect.
    coded: bool = False


class Reading(NamedTuple):
    """A typed second word, what it can be, and the one that is ``taken`` if there is no real doubt."""

    word: str
    found: list[Encoding]
    taken: Encoding | None

    @property
    def rivals(self) -> list[Encoding]:
        """One code for each reading but the one taken, the likeliest first."""
        best: dict[tuple[str, str, str], Encoding] = {}
        for one in self.found:
            best.setdefault(one.words, one)
        return [one for one in best.values() if not self.taken or one.words != self.taken.words]


class Readings:
    """``lemma`` is blank while its vowels are in doubt. ``typed`` is the lemma as it was typed, less any article."""

    def __init__(self, coder: Coder, words: TypedWords) -> None:
        self._coder, self._words = coder, words
        self.typed, self.lemma, self.has_article = words.lemma, "", False
        self.vowels: list[Vocalization] = []
        self.forms: list[Reading] = []
        self.terms: list[TermEncoding] = []
        self.lemma_fault: Text = ""
        self.other_fault: Text = ""
        if words.pos == TERM:
            self._read_term()
        elif words.lemma.strip():
            with coder.held():
                self._read()

    @property
    def open(self) -> Reading | None:
        """The first form that is in doubt, or that no class gives."""
        return next((form for form in self.forms if not form.taken), None)

    def _read(self) -> None:
        try:
            self._read_lemma()
        except WorkbenchError as error:
            self.lemma_fault = error.message
            return
        try:
            for word in typed_forms(self._words.other, self._words.pos):
                if not word and self._words.coded:
                    continue
                known = self._words.given.get(word)
                self.forms.append(Reading(word, [known], known) if known else self._read_form(word))
        except WorkbenchError as error:
            self.forms, self.other_fault = [], error.message

    def _read_term(self) -> None:
        """The term is read alone first, so that a fault is shown beside the field that has it."""
        words = self._words
        self.lemma = words.lemma if words.stored else ""
        try:
            alone = self._coder.terms(words.lemma, "", words.term_kind)
        except WorkbenchError as error:
            self.lemma_fault = "" if words.stored and not words.other.strip() else error.message
            return
        try:
            self.terms = self._coder.terms(words.lemma, words.other, words.term_kind) if words.other.strip() else alone
        except WorkbenchError as error:
            self.other_fault = error.message
        self.lemma = self.lemma or (self.terms or alone)[0].lemma

    def _read_lemma(self) -> None:
        pos = self._words.pos
        if self._words.stored:
            self.lemma = self.typed
        elif pos in NOMINAL:
            self.typed = self._coder.without_article(self.typed)
            self.has_article = self.typed != self._words.lemma
            self.vowels = self._coder.lemmas(self.typed, pos)
            self.lemma = self._cited(self.vowels[0].lemma) if is_clear(self.vowels) else ""
        else:
            check = read_word if pos in ("V", "ABBR") else read_citation
            check(self.typed.strip().removesuffix("."))
            self.lemma = self.typed

    def _read_form(self, word: str) -> Reading:
        words, coder = self._words, self._coder
        lemma = self.lemma if any(form.taken for form in self.forms) else self.typed
        if words.pos == "V":
            found = coder.verbs(lemma, word)
        else:
            features = words.gender or None, words.pos, words.human
            # ال may belong to a plural, as to الوان, unless the singular has the article too.
            both_have_it = self.has_article and bare(word).startswith("ال")
            found = [] if both_have_it else coder.second_words(lemma, word, *features)
            if not found and ((plain := coder.without_article(word)) != word or both_have_it):
                found = coder.second_words(lemma, plain, *features)
        kind = words.kinds.get(bare(word))
        meant = [one for one in found if kind in (None, one.kind)]
        spelled_out = [one for one in meant if (one.lemma, one.gives) == (normalize(lemma).strip(), word)]
        if len({one.kind for one in spelled_out}) == 1:
            taken: Encoding | None = spelled_out[0]
        else:
            taken = meant[0] if is_clear(meant) and meant[0].code else None
        if taken:
            self.lemma = self._cited(taken.lemma)
        return Reading(word, found, taken)

    def _cited(self, lemma: str) -> str:
        """A lemma with the ending that was typed, since that tells its declension."""
        return self.typed if self._words.pos != "V" and self._coder.is_printed(self.typed, lemma) else lemma


def is_term(text: str) -> bool:
    """Whether a typed lemma has several words, rather than being a pair with a comma between them."""
    return len(text.split()) > 1 and not BETWEEN_A_PAIR.search(text + " ")


def typed_forms(text: str, pos: str) -> list[str]:
    """The plurals of a line, however they are set apart. A verb has one imperfect, which may be left out."""
    if pos not in PAIRED:
        return []
    if pos == "V":
        return [normalize(text).strip()]
    words = [word for word in _SEPARATORS.split(normalize(text)) if word and word not in _BETWEEN_PLURALS]
    if len(words) > _MOST_FORMS:
        raise WorkbenchError(
            tr(
                "Give at most {most_forms} plurals of one word. A list of words goes under “List of pairs”.",
                most_forms=_MOST_FORMS,
            )
        )
    return list(dict.fromkeys(words))
