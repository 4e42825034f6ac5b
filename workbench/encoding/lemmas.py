"""The lemmas that a typed noun or name may be: it may lack its vowels or its last ي, and may have the article."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

from workbench.encoding.analogy.vowels import Vocalization
from workbench.encoding.suggest import Suggester
from workbench.errors import SpellingError
from workbench.inflection.codes import NOMINAL
from workbench.inflection.nouns.citation import read_citation
from workbench.inflection.nouns.typed_noun import TypedNoun
from workbench.lexicon.entry import Entry
from workbench.script.spelling import read_word, skeleton
from workbench.script.translit import to_arabic, to_latin

# Weights, beside an analogy's, which are shares of 1.
_IN_USE, _RARE, AS_PRINTED, _DERIVED = 20.0, 0.5, 2.0, 2.0
#: What an entry of another part of speech counts for.
_OTHER_KIND = 0.1
#: What a reading counts for if it needs marks that someone who writes marks has left out, or a last ي.
_UNWRITTEN, _CLIPPED = 0.05, 0.2
#: How far vowels found by analogy alone are believed, with few models and with many.
_FEW_MODELS, _MANY_MODELS = 0.6, 0.9
_MOST = 6
#: The article, then the word's first letter, without the shadda that a sun letter has after it.
_ARTICLE = re.compile("^Aa?lo?(?P<first>[^aiuoG])G?(?=.)")


class Lemma(NamedTuple):
    """A way to vowel a word, with its share of the weight and the probability that such a share is deserved."""

    lemma: str
    score: float
    examples: tuple[Entry, ...] = ()
    belief: float = 1.0


def weight_of(entry: Entry, share: float = 1.0) -> float:
    """How much an entry counts. ``share`` is its frequency beside that of its commonest rival."""
    return (_RARE if entry.status else _IN_USE) * float(share**0.5)


def possible_lemmas(suggester: Suggester, word: str, pos: str) -> list[Lemma]:
    """The lemmas that a word may be, best first. One that is fully vowelled is only itself."""
    typed = TypedNoun(word)
    printed = to_arabic(typed.printed)
    if typed.complete:
        return [Lemma(printed, 1.0)]
    known = suggester.namesakes(word, NOMINAL if pos == "NPr" else ("N", "A"))
    derived = suggester.derivatives(word)
    alike = {option.lemma: option for option in _by_analogy(suggester, word, pos, foreign=not (known or derived))}
    weights: dict[str, float] = defaultdict(float, _weights_of_entries(known, pos))
    for lemma in sorted(derived):
        weights[lemma] += _DERIVED
    for lemma, option in alike.items():
        weights[lemma] += option.score
    sure = {entry.lemma for entry in known} | derived
    if printed and not typed.bare:
        for lemma in weights.keys() - {printed}:
            weights[lemma] *= _UNWRITTEN
        weights[printed] += AS_PRINTED
        sure.add(printed)
    elif printed:
        weights[printed] += _UNWRITTEN
    if not weights:
        read_citation(word)  # says what is wrong with it
    total = sum(weights.values())
    best = Counter(weights).most_common(_MOST)
    return [_lemma(lemma, weight / total, alike.get(lemma), lemma in sure) for lemma, weight in best]


def defective_lemmas(suggester: Suggester, word: str) -> list[Lemma]:
    """The defective nouns that a word may be if its last ي was left out, as in ناد. Only a plural can tell."""
    latin = read_word(word)
    if latin[-1] in "AYwyp" or latin[-1] != skeleton(latin)[-1:] or TypedNoun(word).complete:
        return []
    with suppress(SpellingError):
        found = possible_lemmas(suggester, to_arabic(latin + "y"), "N")
        defective = [one for one in found if to_latin(one.lemma).endswith("iy")]
        return [one._replace(score=one.score * _CLIPPED) for one in defective[:2]]
    return []


def without_article(suggester: Suggester, word: str) -> str:
    """A word less its article, unless ال is known to be part of it, as in اِلْتِزَام."""
    try:
        latin = read_word(word)
    except SpellingError:
        return word
    rest = _ARTICLE.sub(r"\g<first>", latin)
    if rest == latin or len(skeleton(rest)) < 2 or suggester.namesakes(word, NOMINAL) or suggester.derivatives(word):
        return word
    # After the article a damma is no sign of a diptote.
    return to_arabic(rest.removesuffix("u"))


def _lemma(lemma: str, score: float, analogy: Vocalization | None, sure: bool) -> Lemma:
    examples = analogy.examples if analogy else ()
    if sure:
        return Lemma(lemma, score, examples)
    return Lemma(lemma, score, examples, _MANY_MODELS if len(examples) > 2 else _FEW_MODELS)


def _weights_of_entries(entries: list[Entry], pos: str) -> dict[str, float]:
    most = max((entry.frequency or 1 for entry in entries), default=1)
    of_this_kind = {entry.lemma for entry in entries if entry.pos == pos}
    weights: dict[str, float] = {}
    for entry in entries:
        weight = weight_of(entry, (entry.frequency or 1) / most) * (1 if entry.lemma in of_this_kind else _OTHER_KIND)
        weights[entry.lemma] = max(weights.get(entry.lemma, 0), weight)
    return weights


def _by_analogy(suggester: Suggester, word: str, pos: str, *, foreign: bool) -> Iterable[Vocalization]:
    """The vowels of words with the same outline, and for what may be a loan those that its syllables suggest."""
    whole = suggester.vocalizations(word, _MOST, kind="name" if pos == "NPr" else "noun")
    if not foreign or (pos != "NPr" and _is_native(suggester, word, whole)):
        return whole
    mixed = {option.lemma: option._replace(score=option.score / 2) for option in whole}
    for option in suggester.known.indexes.foreign_vowels.vowel(read_word(word), _MOST):
        same = mixed.get(option.lemma, option._replace(score=0))
        mixed[option.lemma] = same._replace(score=same.score + option.score / 2)
    return mixed.values()


def _is_native(suggester: Suggester, word: str, options: list[Vocalization]) -> bool:
    """Whether a likely vowelling shows a root that the lexicon has. A last long vowel is too common in loans."""
    known = suggester.known
    fits = (fit for option in options[:2] for fit in known.taxonomy.roots.fits(option.lemma))
    return not read_word(word).endswith(("y", "w")) and any(fit.root in known.indexes.roots for fit in fits)
