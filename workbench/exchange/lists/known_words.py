"""What the analyser and the lexicon know of the words of a list."""

import re
from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache

from workbench.building.proclitics import has_clitics
from workbench.dictionary.analysis import Analysis
from workbench.dictionary.analyzer import Analyzer
from workbench.exchange.lists.items import Item, ListedForm
from workbench.files.limits import LONGEST_WORD
from workbench.inflection.codes import NOMINAL
from workbench.inflection.tags import parse_tag
from workbench.inflection.verbs.code import split_verb_code
from workbench.lexicon.entry import Entry
from workbench.script.letters import FATHA, SHADDA
from workbench.script.normalize import bare

_GLOSS_WORD = re.compile("[a-z]{3,}")
#: Two words of a gloss that begin alike this far are taken for one: "traveller", "travel".
_STEM = 4


class KnownWords:
    """The analyser is opened only when a word is looked up."""

    def __init__(self, analyzer: Callable[[], Analyzer]) -> None:
        self._open = analyzer
        self.all_readings = lru_cache(maxsize=64)(self._analyze)

    @cached_property
    def analyzer(self) -> Analyzer:
        return self._open()

    def _analyze(self, word: str, *, slips: bool = True) -> list[Analysis]:
        if len(word) > LONGEST_WORD or " " in word:
            return []
        return self.analyzer.analyze(word, obsolete=True, slips=slips)

    def readings(self, word: str) -> list[Analysis]:
        """Those with no clitic but the article. The ones that assume a slip come last."""
        return [reading for reading in self.all_readings(word) if _stands_alone(reading, word)]

    def as_headword(self, word: str) -> list[Analysis]:
        """The readings in which a word, spelled as it is, is a lemma itself."""
        exact = self._analyze(word, slips=False)
        return [reading for reading in exact if is_cited(reading) and _stands_alone(reading, word)]

    def is_form(self, word: str, head: str) -> bool:
        """Whether two words are forms of one lemma."""
        lemmas = {reading.lemma for reading in self.readings(head)}
        return bool(lemmas) and any(reading.lemma in lemmas for reading in self.readings(word))

    def as_form_of(self, form: ListedForm, head: Analysis) -> Analysis | None:
        """The reading in which a form belongs to a headword, in the role that the list gives it."""
        readings = (reading for reading in self.readings(form.text) if reading.lemma == head.lemma)
        return next((reading for reading in readings if _has_role(reading, form.role, head)), None)

    def best(self, item: Item, heads: Iterable[Analysis]) -> Analysis | None:
        """The reading of a headword that accounts for most of what its row says."""

        def merit(head: Analysis) -> tuple[object, ...]:
            forms = sum(self.as_form_of(form, head) is not None for form in item.forms)
            is_infinitive = item.is_glossed_as_verb and head.pos == "V"
            fits = head.pos == item.pos or (head.pos == "V" and has_imperfect_vowel(head.code, item.vowel))
            glossed = shares_a_word(item.gloss, head.gloss)
            return forms, not head.slips, fits, glossed, is_cited(head), is_infinitive, not head.entry.status

        return max(heads, key=merit, default=None)

    def with_other_vowels(self, item: Item, *, verb: bool) -> list[Analysis]:
        """The lemmas that a new word differs from only in its vowels, where its row suggests that they are meant."""

        def is_meant(head: Analysis) -> bool:
            if item.forms or item.gloss:
                forms = (self.as_form_of(form, head) for form in item.forms if not form.by_suffix)
                return any(forms) or shares_a_word(item.gloss, head.gloss)
            return True

        alike = (head for head in self.as_headword(bare(item.head)) if (head.pos == "V") == verb)
        return [head for head in alike if is_meant(head) and not (verb and _differ_in_shadda(head.lemma, item.head))]


def has_imperfect_vowel(code: str, vowel: str) -> bool:
    """Whether a verb is of form I, with the vowel that a list gives for its imperfect: "a", "i" or "u"."""
    return bool(vowel) and split_verb_code(code).imperfect_vowel == vowel


def _differ_in_shadda(one: str, other: str) -> bool:
    return one.count(SHADDA) != other.count(SHADDA)


def _stands_alone(reading: Analysis, word: str) -> bool:
    """A list cites no noun in the accusative, so حَرَسَ is not حَرَس."""
    if has_clitics(reading):
        return False
    tag = parse_tag(reading.tag)
    is_accusative = tag.case in ("A", "G") and (tag.is_singular or tag.is_broken_plural)
    return not (word.endswith(FATHA) and is_accusative)


def is_cited(reading: Analysis) -> bool:
    """Whether a reading is the form that dictionaries cite, or its feminine."""
    if reading.pos == "V":
        return reading.tag == "aP3ms"
    return reading.pos not in NOMINAL or parse_tag(reading.tag).is_singular


def _has_role(reading: Analysis, role: str, head: Analysis) -> bool:
    if (reading.pos == "V") != (head.pos == "V"):
        return False
    tag = parse_tag(reading.tag)
    if not is_cited(head) and is_cited(reading):
        return True  # the list has them the other way round
    if reading.pos == "V":
        return role in ("", "imperfect", "plural") and not tag.is_perfect and not tag.is_passive
    return {"": True, "feminine": tag.gender == "f", "plural": tag.is_plural, "dual": tag.is_dual}.get(role, False)


def shares_a_word(one: str, other: str) -> bool:
    """Whether two glosses have a word in common."""
    mine, theirs = ({word[:_STEM] for word in _GLOSS_WORD.findall(text.lower())} for text in (one, other))
    return bool(mine & theirs - {"the"})


def distinct_entries(readings: Iterable[Analysis | None]) -> list[Entry]:
    return list({reading.entry.key: reading.entry for reading in readings if reading}.values())
