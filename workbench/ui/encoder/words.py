"""What the encoder asks of the engines, in the same terms for nouns and verbs."""

from contextlib import suppress

from workbench.errors import WorkbenchError
from workbench.inflection.taxonomy import NOMINAL, Taxonomy
from workbench.lexicon.entry import Entry
from workbench.ui.encoder.choosers import Candidate

#: The parts of speech whose class is found from a second form.
PAIRED = ("N", "A", "V")
#: The provenance of what the linguist writes or corrects.
USER = "user"


def second_forms(entry: Entry, taxonomy: Taxonomy) -> list[str]:
    """An entry's plurals, or its imperfect. None if its code does not fit."""
    with suppress(WorkbenchError):
        if entry.pos == "V":
            return list(filter(None, [taxonomy.verbs.choice(entry.lemma, entry.code).imperfect]))
        if entry.pos in NOMINAL:
            return taxonomy.nouns.plurals_of(entry.lemma, entry.code, entry.stems)
    return []


def encodings(lemma: str, other: str, pos: str, gender: str, taxonomy: Taxonomy) -> list[Candidate]:
    """The classes that give a plural or an imperfect, best first."""
    if pos == "V":
        verbs = taxonomy.verbs
        return [Candidate(code, verbs.choice(lemma, code).imperfect) for code in verbs.encode(lemma, other)]
    nouns = taxonomy.nouns
    return [Candidate(code, nouns.plural_of(lemma, code)) for code in nouns.encode(lemma, other, gender or None, pos)]


def fitting(lemma: str, pos: str, taxonomy: Taxonomy) -> list[Candidate]:
    """Every class that the tables offer for a lemma."""
    if pos == "V":
        return [Candidate(str(choice.code), choice.imperfect) for choice in taxonomy.verbs.fitting(lemma)]
    return [Candidate(str(choice.code), choice.plural) for choice in taxonomy.nouns.fitting(lemma, None, pos)]


def is_decisive(found: list[Candidate], lemma: str, pos: str, taxonomy: Taxonomy) -> bool:
    """Whether what was typed leaves no doubt about the vowels, so that the first class may be filled in."""
    if pos == "V":
        return len({taxonomy.verbs.choice(lemma, candidate.code)[1:] for candidate in found}) == 1
    return len({candidate.gives for candidate in found}) == 1


def signed(provenance: str) -> str:
    """A provenance with the user added. Earlier sources stay, since their licences still apply."""
    return "+".join(dict.fromkeys(filter(None, (*provenance.split("+"), USER))))
