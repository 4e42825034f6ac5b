"""Finds the terms of several words in a sentence, through their proclitics and pronouns."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from workbench.dictionary.analysis import Analysis
from workbench.dictionary.layer import Layer
from workbench.errors import WorkbenchError
from workbench.inflection.form import Form
from workbench.inflection.tags import parse_tag
from workbench.inflection.terms.code import ADJECTIVE, PLURAL_ADJECTIVE, PLURAL_GENITIVE, parse_term_code
from workbench.lexicon.entry import Entry
from workbench.script.folding import folded
from workbench.script.letters import FATHA, KASRA, SHADDA, SUKUN
from workbench.script.normalize import bare, normalize
from workbench.script.translit import to_arabic

_PROCLITICS = re.compile("[وف]?[بلك]?")
_BEFORE_THE_NOUN = re.compile("[وف]?(?:[بك]?ال|لل|[بلك])?")
_CASE_LETTERS = re.compile("(?<=..)(?:[واي]ن|[واي])$")
#: What a proclitic, the article or a writer's taste may change in a word.
_UNTELLING = re.compile(f"^ا[\u064e-\u0650]?|[{SHADDA}{SUKUN}]")
_HELPING_VOWEL = re.compile(f"(?:(?<={FATHA}ي)|(?<={FATHA}{SHADDA}ي)){KASRA}$")
#: A last letter that a pronoun may respell.
_RESPELLED = "ةىءئؤأ"


class TermMatch(NamedTuple):
    """A term that the words from ``start`` up to ``end`` make, and the forms of it that have their letters."""

    start: int
    end: int
    entry: Entry
    forms: tuple[Form, ...]

    def fits(self, place: int, reading: Analysis) -> bool:
        """Whether a reading of the word at a place in the sentence has the vowels of one of these forms."""
        text = _UNTELLING.sub("", reading.vocalized)
        for form in self.forms:
            word = _UNTELLING.sub("", _HELPING_VOWEL.sub("", form.text.split(" ")[place - self.start]))
            if text.endswith(word) or (reading.pronouns and _before_pronoun(word, form, place == self.start) in text):
                return True
        return False


def _before_pronoun(word: str, form: Form, is_first: bool) -> str:
    """What is left of a word before a pronoun: the head of بَرِيدُهُ الْإِلِكْتُرُونِيُّ has no article, and إِلَيْهِ no ى."""
    if is_first and parse_tag(form.tag).is_definite:
        word = word.removeprefix("ل")
    return re.sub(f"[{_RESPELLED}].?$", "", word)


class _Term:
    """A term's forms by their letters. They are made when a text first comes near the term."""

    def __init__(self, layer: Layer, unit: int, lemma: str) -> None:
        self.layer, self.unit = layer, unit
        self._hint = _noun(folded(lemma.split(" ")[1]))[:2]
        self._forms: dict[tuple[str, ...], list[Form]] | None = None
        self._changes: bool | None = None

    @property
    def entry(self) -> Entry:
        return self.layer.entry(self.unit)

    def may_go_on_with(self, second: str) -> bool:
        if self._changes is None:
            role = parse_term_code(self.entry.code).parts[1].role
            self._changes = role in (PLURAL_GENITIVE, PLURAL_ADJECTIVE) or (role == ADJECTIVE and self._hint[0] == "ا")
        return self._hint in second or self._changes

    @property
    def forms(self) -> dict[tuple[str, ...], list[Form]]:
        if self._forms is None:
            self._forms = {}
            with suppress(WorkbenchError):  # “workbench check” reports it
                for form in self.entry.paradigm(self.layer.taxonomy):
                    self._forms.setdefault(tuple(folded(form.text).split(" ")), []).append(form)
        return self._forms


def _noun(letters: str) -> str:
    return letters.removeprefix("ال") if len(letters) > 3 else letters


def _key(letters: str) -> str:
    """The same for all the cases of a word."""
    return _CASE_LETTERS.sub("", _noun(letters))


@lru_cache(maxsize=1 << 15)
def _keys_of_word(word: str) -> tuple[str, frozenset[str]]:
    """The letters of a word of a text, and the keys of what it may be after its proclitics."""
    letters = folded(normalize(word))
    longest = len(next(_BEFORE_THE_NOUN.finditer(letters))[0])
    return letters, frozenset(_key(letters[cut:]) for cut in range(longest + 1))


class TermFinder:
    """The terms of some layers of the dictionary."""

    def __init__(self, layers: Sequence[Layer]) -> None:
        self._terms: dict[str, list[_Term]] = defaultdict(list)
        for layer in layers:
            for number, lemma in enumerate(layer.compiled.lemmas):
                if " " in lemma and 2 * number not in layer.hidden:
                    self._terms[_key(folded(lemma.partition(" ")[0]))].append(_Term(layer, 2 * number, lemma))
        pronouns = layers[0].taxonomy.pronouns.all
        self._pronoun = re.compile("|".join({folded(to_arabic(pronoun.possessive)) for pronoun in pronouns}))

    def find(self, words: Sequence[str], readings: Sequence[Sequence[Analysis]]) -> list[TermMatch]:
        """The terms in a run of words that no punctuation parts, from left to right, the longest at each place."""
        found, start = [], 0
        while self._terms and start < len(words) - 1:
            matches = [match for match in self._matches(start, words, readings) if _agrees(match, words, readings)]
            if matches:
                found.append(max(matches, key=lambda match: (match.end, not match.entry.status)))
            start = found[-1].end if matches else start + 1
        return found

    def _matches(self, start: int, words: Sequence[str], readings: Sequence[Sequence[Analysis]]) -> Iterator[TermMatch]:
        keys = _keys_of_word(words[start])[1] | {_key_of_lemma(reading.lemma) for reading in readings[start]}
        second = _keys_of_word(words[start + 1])[0]
        for term in (term for key in sorted(keys & self._terms.keys()) for term in self._terms[key]):
            if term.may_go_on_with(second):
                end = start + term.entry.lemma.count(" ") + 1
                written = [_keys_of_word(word)[0] for word in words[start:end]]
                if end <= len(words) and (forms := self._forms_written(term, written)):
                    yield TermMatch(start, end, term.entry, forms)

    def _forms_written(self, term: _Term, written: Sequence[str]) -> tuple[Form, ...]:
        found = []
        for letters, forms in term.forms.items():
            if tuple(written[1:-1]) != letters[1:-1]:
                continue
            if written[-1] == letters[-1] and (
                _after_proclitics(written[0], letters[0]) or self._is_possessed_head(written[0], letters[0], term)
            ):
                found += [form for form in forms if form.variant != "pro"]
            elif _after_proclitics(written[0], letters[0]) and self._has_pronoun(written[-1], letters[-1]):
                is_preposition = parse_term_code(term.entry.code).kind == "PREP"
                takes = [form for form in forms if is_preposition or parse_tag(form.tag).is_construct]
                found += [form for form in takes if form.variant != "nopro"]
        return tuple(found)

    def _has_pronoun(self, written: str, word: str) -> bool:
        return written.startswith(word) and bool(self._pronoun.fullmatch(written, len(word)))

    def _is_possessed_head(self, written: str, head: str, term: _Term) -> bool:
        """Whether a pronoun stands for the article of a head with an adjective, as in بريده الإلكتروني."""
        if not head.startswith("ال") or term.entry.lemma.startswith("ال"):
            return False
        noun = re.sub("ه$", "[هت]", head.removeprefix("ال"))
        return bool(re.fullmatch(f"{_PROCLITICS.pattern}{noun}(?:{self._pronoun.pattern})", written))


@lru_cache(maxsize=1 << 15)
def _key_of_lemma(lemma: str) -> str:
    return _key(folded(lemma))


def _after_proclitics(written: str, word: str) -> bool:
    if written.endswith(word):
        return bool(_PROCLITICS.fullmatch(written[: -len(word)]))
    # After ل the article loses its alef, and before another ل all of itself.
    rest = word.removeprefix("ال")
    return rest != word and bool(re.fullmatch(f"[وف]?ل{'' if rest.startswith('ل') else 'ل'}{rest}", written))


def _agrees(match: TermMatch, words: Sequence[str], readings: Sequence[Sequence[Analysis]]) -> bool:
    """Whether the marks that are written allow the term."""
    marked = (
        place for place in range(match.start, match.end) if readings[place] and words[place] != bare(words[place])
    )
    return all(any(match.fits(place, reading) for reading in readings[place]) for place in marked)
