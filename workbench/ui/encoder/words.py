"""What the encoder asks of the engines, in the same terms for nouns and verbs."""

from workbench.exchange.selection import second_forms
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.sources import joined
from workbench.ui.encoder.choosers import Candidate

__all__ = ["USER", "fitting", "second_forms", "signed"]

#: The provenance of what the linguist writes or corrects.
USER = "user"


def fitting(lemma: str, pos: str, taxonomy: Taxonomy) -> list[Candidate]:
    """Every class that the tables offer for a lemma."""
    if pos == "V":
        return [Candidate(str(choice.code), choice.imperfect) for choice in taxonomy.verbs.fitting(lemma)]
    return [Candidate(str(choice.code), choice.plural) for choice in taxonomy.nouns.fitting(lemma, None, pos)]


def signed(provenance: str) -> str:
    """A provenance with the user added. Earlier sources stay, since their licences still apply."""
    return joined(provenance, USER)
