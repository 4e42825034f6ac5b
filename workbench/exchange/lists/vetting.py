"""The last check of a list's new entries. It names what may pass, so an unforeseen notation goes to the user."""

import re
from collections.abc import Iterator

from workbench.exchange.lists.commonness import Commonness
from workbench.exchange.lists.items import Item
from workbench.exchange.lists.likeness import is_kin, is_romanisation
from workbench.exchange.lists.verdict import Coding, Verdict
from workbench.exchange.lists.wording import meaning
from workbench.inflection.codes import part_of_speech
from workbench.language import tr
from workbench.lexicon.store import Lexicon
from workbench.script.letters import DAMMA, FATHA, KASRA, MARKS, SUKUN
from workbench.script.normalize import bare

_WORD = "[A-Za-zÀ-ÖØ-öø-ÿœ]+"
#: Words parted by single spaces or punctuation, with remarks in round brackets after them.
_PHRASE = f"{_WORD}(?:(?:[ '’/-]|[,;] ?| / ){_WORD})*"
_CLEAN_GLOSS = re.compile(rf"{_PHRASE}(?: \({_PHRASE}\)(?:[,;]? {_PHRASE})?)*\.?")
_CLEAN_DEFINITION = re.compile(f"(?:[ء-ي{MARKS}]|[ ،؛;,.])+")
#: The abbreviations that belong to a meaning.
_OF_MEANINGS = re.compile(r"\b(?:s\.o|s\.th|sth|sb|etc|esp|e\.g)\b\.?")
#: The number of a verb's form, or letters without a vowel: "nm", "vtr".
_NO_WORD = re.compile("[IVX]+|[b-df-hj-np-tv-xz]+")
#: Classical dictionaries spell out the vowels before the meaning: «كمِنْبَر، المثقب», «بالضم، دويبة».
_ON_VOWELS = re.compile(r"(?:ك|بال)\S+[،؛]")
_GRAMMAR = ("marker", "gender", "pos", "label")
#: So short a word of grammar is an abbreviation, wherever it stands.
_ABBREVIATED = 3
#: A letter that is left without its mark is certain if no other mark gives a shape of a fifth as many entries.
_CERTAIN = 5
_MARKED_LETTER = re.compile(f"([^{MARKS}])([{MARKS}]*)")
_PLURAL_GLOSS = re.compile(r"(?:[^,;(]*[^siu' ]s|people|men|women|children)\b(?: ?[,;(]|$)")


class Vetting:
    def __init__(self, lexicon: Lexicon, commonness: Commonness) -> None:
        self._lexicon, self._commonness = lexicon, commonness

    def hold_back(self, item: Item, verdict: Verdict) -> None:
        """Turn an item's new entries into questions, unless all of its row is accounted for."""
        new = [coding for coding in verdict.codings if not self._lexicon.get((coding.lemma, coding.code))]
        if not new or not (reason := next(self._doubts(item, verdict, new), "")):
            return
        verdict.codings = [coding for coding in verdict.codings if coding not in new]
        for coding in new:
            words = [coding.lemma] if coding.beside else item.words
            verdict.ask(words, reason, [coding])

    def _doubts(self, item: Item, verdict: Verdict, new: list[Coding]) -> Iterator[str]:
        yield from item.doubts
        if not _is_clean_gloss(item):
            yield tr("is “{text}” really its meaning?", text=item.gloss[:60])
        if not _is_clean_definition(item):
            yield tr("is “{text}” really its meaning?", text=item.definition[:60])
        for coding in (coding for coding in new if not coding.beside):
            is_verb = part_of_speech(coding.code) == "V"
            has_stranger = not is_verb and any(other.beside for other in verdict.codings)
            if verdict.faults or verdict.questions or has_stranger:
                yield tr("{word} is new, and another word of its row was not understood", word=item.head)
            if not self._has_certain_vowels(item, coding, is_verb=is_verb):
                yield tr("not all the vowels of {word} are written. Is it {lemma}?", word=item.head, lemma=coding.lemma)
            if not (is_verb or item.forms):
                yield from self._doubts_of_lone_word(item, coding)

    def _doubts_of_lone_word(self, item: Item, coding: Coding) -> Iterator[str]:
        """No second form shows that it is a headword."""
        if item.head.startswith("ي") or self._may_be_plural(item, coding):
            yield tr("{word} is new, and does not look like a singular", word=item.head)
        if item.definition and item.definition.count(" ") < item.head.count(" "):
            yield tr("{words} may be the meaning of {word}, and no term", words=item.head, word=item.definition)

    def _has_certain_vowels(self, item: Item, coding: Coding, *, is_verb: bool) -> bool:
        if any(word == bare(word) for word in item.head.split()):
            return is_verb and bool(item.forms)
        if is_verb or " " in item.head or item.head.startswith(coding.lemma):
            return True
        rivals = _other_vowellings(item.head, coding.lemma)
        return all(
            _CERTAIN * self._commonness.shaped_like(one) <= self._commonness.shaped_like(coding.lemma) for one in rivals
        )

    def _may_be_plural(self, item: Item, coding: Coding) -> bool:
        if not _PLURAL_GLOSS.match(item.gloss):
            return False
        return " " in item.head or bool(self._lexicon.taxonomy.nouns.plural_patterns(coding.lemma))


def _other_vowellings(typed: str, lemma: str) -> Iterator[str]:
    """The lemma with another reading of one unmarked letter: a vowel for a sukun, or a diphthong for a long vowel."""
    written = _MARKED_LETTER.findall(typed)[-len(bare(lemma)) :]
    for (_, marks), read in zip(written, _MARKED_LETTER.finditer(lemma), strict=False):
        before, after = lemma[: read.end(1)], lemma[read.end() :]
        if marks:
            continue
        if read[2] == SUKUN and read[1] not in "وي":
            yield from (before + vowel + after for vowel in (FATHA, DAMMA, KASRA))
        elif read[2] in (DAMMA, KASRA) and re.match(f"[وي][^{MARKS}]", after):
            yield before + FATHA + after[0] + SUKUN + after[1:]


def _is_grammar(text: str) -> bool:
    return any(meaning(use, text) not in ("", "and") for use in _GRAMMAR)


def _is_clean_gloss(item: Item) -> bool:
    """Whether it is plain words, none about grammar or spelling the Arabic, and no piece of a sentence."""
    if not item.gloss:
        return True
    gloss = _OF_MEANINGS.sub("one", item.gloss)
    if not _CLEAN_GLOSS.fullmatch(gloss):
        return False
    parts, words = re.split(r" ?[,;/()] ?", gloss), re.findall(f"{_WORD}(?:['’-]{_WORD})*", gloss)
    arabic = [*item.words, *item.head.split()]
    if any(meaning("opening", part.partition(" ")[0]) for part in parts) or meaning("unfinished", words[-1]):
        return False
    if any(is_romanisation(text, word) for text in {*parts, *words} for word in arabic):
        return False
    return not (len(words) > 1 and any(map(_is_grammar, parts))) and not any(_is_sign(w, words) for w in words)


def _is_sign(word: str, words: list[str]) -> bool:
    """Whether a word of a gloss is an abbreviation, the number of a verb's form, or a remark on grammar."""
    if _NO_WORD.fullmatch(word) or (len(word) == 1 and (word != "a" or word == words[-1])):
        return True
    if len(word) <= _ABBREVIATED:
        return _is_grammar(word)
    return len(words) > 1 and bool(meaning("label", word))


def _is_clean_definition(item: Item) -> bool:
    """Whether it is plain Arabic words, with no form of the headword and no word of grammar at the head of a phrase."""
    definition = item.definition
    if not definition:
        return True
    if not _CLEAN_DEFINITION.fullmatch(definition) or _ON_VOWELS.match(bare(definition)):
        return False
    words = re.findall(r"[^ ،؛;,.]+", definition)
    if any(len(bare(word)) == 1 and bare(word) != "و" for word in words):
        return False
    if any(is_kin(word, item.head) and (word != bare(word) or not item.forms) for word in words):
        return False
    openings = re.findall(r"(?:^|[،؛;,.] ?)([^ ،؛;,.]+)", definition)
    return not any(_is_grammar(word) and bare(word) != "وهي" for word in openings)
