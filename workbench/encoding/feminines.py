"""Reads the second word of a pair as a feminine (مُعَلِّمَة, حَمْرَاء) or as the unit noun of a collective (زُعْرُورَة)."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress

from workbench.encoding.analogy.vowels import Vocalization
from workbench.encoding.completion import own_entries
from workbench.encoding.lemmas import Lemma, weight_of
from workbench.encoding.ranking import FEMININE, LISTED, UNIT, Encoding
from workbench.encoding.suggest import Suggester
from workbench.errors import WorkbenchError
from workbench.inflection.nouns.citation import lemma_of_cited
from workbench.inflection.nouns.code import FEMININE_OPTIONS, NounCode
from workbench.inflection.nouns.typed_noun import TypedNoun
from workbench.script.translit import to_latin

#: For each kind: its gender, the options that may give it, and the entries whose vowels are models for it.
_WAYS = {
    FEMININE: ("g", (("uwn", "aAt"), ("hue",), ("aan",), ("elat",)), "with a feminine"),
    UNIT: ("m", (("coll",),), "collective"),
}
#: The weight of such a reading, beside a plural's share of the votes, and that of a group named with ة.
_POSSIBLE, _GROUP = 0.3, 0.1
_MODELS_TRIED = 3


def feminine_readings(suggester: Suggester, first: str, lemmas: list[Lemma], second: str, pos: str) -> list[Encoding]:
    """The readings of a pair as a word and its feminine or unit noun, each with its weight."""
    typed, found = TypedNoun(second), []
    if not typed.word.rstrip("uN").endswith(("p", "h", "c", "Y", "y", "A")):
        return []
    for kind, (_, _, models) in _WAYS.items():
        for lemma, share in _shares(suggester, first, lemmas, models).items():
            for code, gives in _forms(suggester, lemma, kind, pos):
                if typed.fits_loosely(to_latin(gives)):
                    found.append(_weighed(suggester, Encoding(str(code), gives, lemma, share, kind=kind)))
                    break
    # Groups of people are often named by adding ة to a nisba: بَلْطَجِيَّة.
    nisbas = [one for one in found if one.kind == FEMININE and to_latin(one.lemma).endswith("iyG")]
    return found + [one._replace(code="", score=min(one.score / 3, _GROUP), kind=LISTED) for one in nisbas[:1]]


def _shares(suggester: Suggester, word: str, lemmas: list[Lemma], models: str) -> dict[str, float]:
    """The lemmas that the word may be. Where the lexicon cannot tell, words of the same kind have half the say."""
    shares: dict[str, float] = defaultdict(float)
    alike = [] if lemmas[0].belief == 1 else suggester.vocalizations(word, _MODELS_TRIED, kind=models)
    options: list[Lemma | Vocalization] = [*lemmas, *alike]
    for option in options:
        shares[option.lemma] += option.score / 2 if alike else option.score
    return shares


def _forms(suggester: Suggester, lemma: str, kind: str, pos: str) -> Iterator[tuple[NounCode, str]]:
    """Each code that gives a lemma a form of this kind, and that form."""
    nouns, (gender, ways, _) = suggester.known.taxonomy.nouns, _WAYS[kind]
    # A participle or a nisba is no collective.
    if kind == UNIT and (to_latin(lemma).startswith("mu") or to_latin(lemma).endswith("iyG")):
        return
    for options in ways:
        with suppress(WorkbenchError):
            plain = nouns.usual(lemma, gender, pos if FEMININE_OPTIONS.isdisjoint(options) else "A")
            code = nouns.with_options(plain._replace(options=()), *options)
            for form in nouns.inflect(lemma, str(code)).cell("fsDG")[:1]:
                yield code, lemma_of_cited(form)


def _weighed(suggester: Suggester, one: Encoding) -> Encoding:
    """A reading counts for far more if an entry of the lemma has it, and then takes that entry's class."""
    for entry in own_entries(suggester.known, one.lemma):
        code = entry.noun_code
        has_it = code.gender == "g" if one.kind == FEMININE else code.has_option("coll")
        if has_it and not entry.stems:
            return one._replace(code=entry.code, score=one.score * weight_of(entry), human=entry.human)
    return one._replace(score=one.score * _POSSIBLE, human="no" if one.kind == UNIT else "")
