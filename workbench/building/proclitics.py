"""Reads proclitics as a user types them, and writes words one after another."""

from collections.abc import Iterable
from functools import lru_cache

from workbench.dictionary.analysis import Analysis
from workbench.dictionary.cells import any_of
from workbench.dictionary.clitics import read_clitics, sequences
from workbench.dictionary.joining import Clitic, spell
from workbench.errors import WorkbenchError
from workbench.inflection.codes import NOMINAL
from workbench.inflection.paradigm import Paradigm
from workbench.inflection.taxonomy import Taxonomy
from workbench.inflection.terms.words import after_a_word
from workbench.language import tr
from workbench.script.letters import FATHA, KASRA, SUKUN, TATWEEL
from workbench.script.normalize import bare, normalize
from workbench.script.spelling import abridges
from workbench.script.translit import to_latin

Chain = tuple[Clitic, ...]

ARTICLE = "DET"
#: Rarer proclitics can be typed, but are not offered in a list.
_USUAL_SHARE = 0.002


class Proclitics:
    """The sequences that classes/clitics.csv allows. Get one with ``proclitics``."""

    def __init__(self, taxonomy: Taxonomy) -> None:
        self.all = read_clitics(taxonomy)
        #: The article alone, and "and" alone.
        self.article = tuple(clitic for clitic in self.all if clitic.pos == ARTICLE)[:1]
        self.conjunction = tuple(clitic for clitic in self.all if clitic.pos == "CONJC")[:1]
        self._by_letters: dict[str, list[tuple[str, Chain]]] = {}
        for chain in sequences(self.all):
            apart, joined = "".join(clitic.text for clitic in chain), "".join(spell(chain, "بَ")[:-1])
            for text in dict.fromkeys((apart, joined)):
                self._by_letters.setdefault(bare(text), []).append((to_latin(text), chain))

    def offered(self, paradigm: Paradigm) -> list[str]:
        """The usual sequences, without the article, that some form of a word can follow, short ones first."""
        tags = {form.tag for form in paradigm.template.forms}
        usual = [clitic for clitic in self.all if clitic.pos != ARTICLE and clitic.share >= _USUAL_SHARE]
        chains = [chain for chain in sequences(usual) if chain and any(admits(chain, paradigm.pos, t) for t in tags)]
        chains.sort(key=lambda chain: (len(chain), [clitic.place for clitic in chain]))
        return list(dict.fromkeys("".join(clitic.text for clitic in chain) for chain in chains))

    def read(self, text: str) -> list[Chain]:
        """Every sequence that some letters can be: لِ is a preposition, and two particles of the verb."""
        typed = "".join(normalize(text).replace(TATWEEL, "").replace("+", "").split()).replace("ا" + FATHA, "ا")
        found = [chain for full, chain in self._by_letters.get(bare(typed), ()) if abridges(to_latin(typed), full)]
        if not found:
            known = " ".join(dict.fromkeys(clitic.text for clitic in self.all))
            raise WorkbenchError(
                tr(
                    "“{text}” is not a sequence of proclitics. Choose among these, in this order: {known}",
                    text=text[:30],
                    known=known,
                )
            )
        return found


@lru_cache(maxsize=4)
def proclitics(taxonomy: Taxonomy) -> Proclitics:
    """The proclitics of some class tables."""
    return Proclitics(taxonomy)


def admits(chain: Chain, pos: str, tag: str) -> bool:
    """Whether proclitics can stand before a cell. Which function words they take is left to the analyser."""
    if pos not in (*NOMINAL, "V"):
        return True
    return all(any_of(clitic.hosts).match(f"{pos}:{tag}:") for clitic in chain)


def but_the_article(chain: Chain) -> Chain:
    """The proclitics of a word other than its article."""
    return tuple(clitic for clitic in chain if clitic.pos != ARTICLE)


def has_clitics(reading: Analysis) -> bool:
    """Whether a reading has any clitic but the article."""
    return bool(reading.pronouns or but_the_article(reading.proclitics))


def attach(chain: Chain, host: str) -> str:
    """A word with proclitics before it."""
    return "".join(spell(chain, host))


def in_a_row(words: Iterable[str]) -> str:
    """Words as a phrase. Inside it a connecting alef has no vowel, and a sukun before one becomes i."""
    phrase: list[str] = []
    for word in words:
        if phrase and word[0] == "ا":
            word = after_a_word(word)
            if phrase[-1].endswith(SUKUN):
                phrase[-1] = phrase[-1][:-1] + KASRA
        phrase.append(word)
    return " ".join(phrase)
