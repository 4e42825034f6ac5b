"""One row of the lexicon."""

import uuid
from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from functools import cache
from pathlib import Path

from workbench.inflection.codes import NOMINAL, has_broken_plural, has_option, part_of_speech
from workbench.inflection.form import Form
from workbench.inflection.nouns.code import NounCode, parse_code
from workbench.inflection.paradigm import Paradigm
from workbench.inflection.tags import parse_tag
from workbench.inflection.taxonomy import Taxonomy
from workbench.inflection.verbs.code import VerbCode, split_verb_code
from workbench.lexicon.headwords import cited, headword
from workbench.lexicon.senses import Sense, senses_of

#: What is assumed of a function word without a ``frequency``, and of a verb without a ``passive_share``.
FUNCTION_WORD_FREQUENCY = 200_000.0
USUAL_PASSIVE_SHARE = 0.07
#: What ``Entry.guessed`` may name.
GUESSABLE = ("vowels", "gender", "plural", "human", "root", "base")

_GUIDS = uuid.uuid5(uuid.NAMESPACE_OID, "prim-workbench")


@dataclass(slots=True)
class Entry:
    """A lemma with its code. Treat it as read-only: make changed copies with ``dataclasses.replace``.

    A blank feature is unknown, and restricts nothing.
    """

    #: As ``Paradigm.lemma`` spells it: diacritized, without case ending, or the 3ms perfect.
    lemma: str
    #: As ``Paradigm.code`` spells it: in full, without ``$``.
    code: str
    #: The senses, commonest first, separated by ``;``. Each may end in its prepositions: ``desire (في)``.
    gloss: str = ""
    #: "yes", "no" or "". A commit takes True and False too, here and in the other fields of yes or no.
    human: str = ""
    #: Stems that no code can give, as ``role=word`` separated by ``;``.
    stems: str = ""
    #: "intransitive", "transitive", "ditransitive" or "".
    transitivity: str = ""
    #: "yes", "no", "impersonal" (3ms only) or "".
    passive: str = ""
    #: "yes", "no" or "".
    imperative: str = ""
    #: The matrix class: A-F for verbs, A-C for nouns, or "".
    pronouns: str = ""
    #: Occurrences of the lemma per billion words.
    frequency: float | None = None
    #: Occurrences of this entry's broken plural per billion words.
    plural_frequency: float | None = None
    #: The share of a verb's occurrences that are passive, from 0 to 1.
    passive_share: float | None = None
    #: "", "obsolete" (which the panels and the manual call rare) or "unattested" (in the user's corpus).
    status: str = ""
    #: Ids of sources, joined by ``+``.
    provenance: str = ""
    note: str = ""
    #: The user's own columns.
    extra: Mapping[str, str] = field(default_factory=dict)
    file: Path | None = field(default=None, compare=False, repr=False)
    line: int = field(default=0, compare=False, repr=False)
    _: KW_ONLY
    #: The dictionaries' root, as bare letters with ء for hamza. It is not the root that the code counts.
    root: str = ""
    #: The lemma's traditional pattern, as in مَفْعَلَة. It follows from the lemma and the root.
    pattern: str = ""
    #: "yes" for a word that has no root, so that none is proposed for it.
    loan: str = ""
    #: The lemma that this one derives from.
    base: str = ""
    #: How it derives from its base: "verbal-noun", "active-participle", "nisba", ...
    relation: str = ""
    #: Who has read the entry: "" (nobody), "model" or "user".
    checked: str = ""
    #: What the word means, in Arabic.
    definition: str = ""
    #: A fully vowelled sentence with the word in it.
    example: str = ""
    #: Those of ``GUESSABLE`` that are only a guess, separated by spaces.
    guessed: str = ""
    #: The entry's guid, where it does not follow from the lemma and the code because these have been corrected.
    id: str = ""
    #: In a row that corrects a shipped entry, the record of what it changes. See ``corrections``.
    changed: str = field(default="", compare=False, repr=False)

    @property
    def key(self) -> tuple[str, str]:
        return self.lemma, self.code

    @property
    def pos(self) -> str:
        return part_of_speech(self.code)

    @property
    def noun_code(self) -> NounCode:
        """The parts of the code of a noun, an adjective or a name. Any other entry raises a CodeError."""
        return parse_code(self.code)

    @property
    def verb_code(self) -> VerbCode:
        """The parts of the code of a verb. Any other entry raises a CodeError."""
        return split_verb_code(self.code)

    @property
    def has_broken_plural(self) -> bool:
        """Whether it is a noun or an adjective whose code has a plural pattern."""
        return has_broken_plural(self.code)

    def has_option(self, *options: str) -> bool:
        """Whether its code has one of some options, such as "coll" or "dip". A verb's and a term's have none."""
        return has_option(self.code, *options)

    @property
    def guid(self) -> str:
        """What identifies the entry through corrections and releases, and in other tools."""
        return self.id or guid_of(self.key)

    @property
    def is_term(self) -> bool:
        """Whether it has several words."""
        return " " in self.lemma

    @property
    def headword(self) -> str:
        """The lemma as dictionaries cite it: قَاضٍ, مَعْنًى."""
        return headword(self.lemma, self.code, self.stems)

    @property
    def senses(self) -> list[Sense]:
        """The parts of the gloss, each with its prepositions."""
        return senses_of(self.gloss)

    @property
    def prepositions(self) -> tuple[str, ...]:
        """The prepositions that it governs in any sense, as bare words: ("في", "عن")."""
        if "(" not in self.gloss:
            return ()
        return tuple(dict.fromkeys(word for sense in self.senses for word in sense.prepositions))

    def is_guessed(self, name: str) -> bool:
        """Whether one of ``GUESSABLE`` is only a guess here."""
        return name in self.guessed.split()

    def plurals(self, taxonomy: Taxonomy) -> list[str]:
        """Its plurals as dictionaries cite them (أَرَاضٍ), the broken one first."""
        if self.is_term:
            return taxonomy.terms.plurals_of(self.lemma, self.code, self.stems)
        if self.pos not in NOMINAL:
            return []
        paradigm = self.paradigm(taxonomy)
        return [cited(stem, paradigm) for stem in taxonomy.nouns.plurals_of(self.lemma, self.code, self.stems)]

    def __hash__(self) -> int:
        return hash(self.key)

    def paradigm(self, taxonomy: Taxonomy) -> Paradigm:
        """The entry's forms, without the passive or the imperative that it lacks."""
        paradigm = taxonomy.inflect(self.lemma, self.code, self.stems)
        if self.passive in ("no", "impersonal") or self.imperative == "no":
            return paradigm.where(_allowed(self.passive, self.imperative))
        return paradigm


def commonest_first(entry: Entry) -> tuple[bool, float]:
    """Sorts the entries in use before the rare ones, and each group by frequency."""
    return bool(entry.status), -(entry.frequency or 0)


def guid_of(key: tuple[str, str]) -> str:
    """The guid of an entry that has always had this lemma and code."""
    return str(uuid.uuid5(_GUIDS, " ".join(key)))


@cache
def _allowed(passive: str, imperative: str) -> Callable[[Form], bool]:
    def keep(form: Form) -> bool:
        tag = parse_tag(form.tag)
        if tag.is_passive:
            return passive != "no" and (passive != "impersonal" or tag.subject == "3ms")
        return imperative != "no" or not tag.is_imperative

    return keep
