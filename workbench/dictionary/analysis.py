"""One reading of a word."""

from typing import Any, NamedTuple

from msgspec import Struct

from workbench.dictionary.cells import Cell, Member
from workbench.dictionary.joining import Clitic
from workbench.dictionary.layer import Fit, Group, Layer
from workbench.inflection.codes import has_option
from workbench.inflection.paradigm import Paradigm
from workbench.inflection.pronouns import Pronoun
from workbench.inflection.tags import describe_tag, labels
from workbench.language import Label
from workbench.lexicon.entry import Entry


class Segment(NamedTuple):
    """A clitic or the host, as spelled in the word. Pronouns are PRO+Acc or PRO+Gen, and their tag is their person."""

    text: str
    pos: str
    tag: str
    label: Label

    @property
    def word_class(self) -> str:
        """Its part of speech without the case that an attached pronoun has: "PRO" for "PRO+Acc"."""
        return self.pos.partition("+")[0]

    @property
    def case(self) -> str:
        """An attached pronoun's "Acc" or "Gen"; "" for any other segment."""
        return self.pos.partition("+")[2]


class Assumption(NamedTuple):
    """The slips that a search assumes, and how likely they and the written marks are."""

    slips: tuple[str, ...] = ()
    share: float = 1.0


# A struct is made and freed much faster than a dataclass or a named tuple. The garbage collector can pass these over,
# since nothing that they hold leads back to a reading.
class Source(Struct, gc=False):
    """What the readings of one entry with one set of clitics share."""

    layer: Layer
    unit: int
    spelling: int
    fit: Fit
    assumed: Assumption

    @property
    def lemma(self) -> str:
        return self.layer.compiled.lemmas[self.unit >> 1]

    @property
    def code(self) -> str:
        return self.layer.compiled.code(self.unit >> 1)

    def score(self, group: Group) -> float:
        """The ``Analysis.score`` of the readings in one of the fit's groups, if they have no written marks."""
        share = self.fit.share * self.assumed.share
        return self.layer.compiled.weights[self.unit + group.passive] * group.prior * share


class Analysis(Struct, gc=False):
    """A reading of a word. Treat it as read-only. All but its fields is made when it is asked for."""

    #: What readings are ranked by: the summed ``frequency`` of those that differ only in case, state or mood.
    score: float
    member: Member
    source: Source
    #: The whole token, clitics included, fully diacritized.
    vocalized: str
    lemma: str
    #: The host word's tag.
    tag: str

    @property
    def cell(self) -> Cell:
        return self.member.cell

    @property
    def frequency(self) -> float:
        """Estimated occurrences of this very reading per billion words."""
        source, member = self.source, self.member
        weight = source.layer.compiled.weights[source.unit + member.passive]
        return weight * member.prior * source.fit.share * source.assumed.share

    @property
    def entry(self) -> Entry:
        return self.source.layer.entry(self.source.unit)

    @property
    def code(self) -> str:
        return self.entry.code

    @property
    def gloss(self) -> str:
        return self.entry.gloss

    @property
    def root(self) -> str:
        return self.entry.root

    @property
    def pattern(self) -> str:
        return self.entry.pattern

    @property
    def pos(self) -> str:
        return self.member.cell.pos

    @property
    def slips(self) -> tuple[str, ...]:
        """The spelling slips that this reading assumes; none for an exact reading."""
        return self.source.assumed.slips

    @property
    def guessed(self) -> bool:
        """Whether the entry is a guess from the classes rather than one of the lexicon's."""
        return self.source.layer.guessed

    @property
    def proclitics(self) -> tuple[Clitic, ...]:
        return self.source.fit.before.clitics

    @property
    def pronouns(self) -> tuple[Pronoun, ...]:
        """The attached pronouns, also one that is fused with the host."""
        if person := self.cell.pronoun:
            return tuple(pronoun for pronoun in self.source.layer.taxonomy.pronouns.all if pronoun.person == person)
        return self.source.fit.after.pronouns

    @property
    def segments(self) -> tuple[Segment, ...]:
        """The clitics and the host, in order. Their texts make up ``vocalized``."""
        cell = self.cell
        host = describe_tag(cell.tag) if cell.tag else labels("pos")[cell.pos]
        parts = [*((clitic.pos, "", clitic.label) for clitic in self.proclitics), (cell.pos, cell.tag, host)]
        if pronouns := self.pronouns:
            case = "PRO+Acc" if cell.pos == "V" or has_option(self.code, "acc") else "PRO+Gen"
            parts += [(case, pronoun.person, pronoun.label) for pronoun in pronouns]
        return tuple(Segment(text, *part) for text, part in zip(self.pieces(), parts, strict=True))

    @property
    def host_place(self) -> int:
        """Which of ``segments`` is the host."""
        return len(self.source.fit.before.clitics)

    def paradigm(self) -> Paradigm:
        """All the forms of the reading's entry."""
        return self.entry.paradigm(self.source.layer.taxonomy)

    def to_dict(self) -> dict[str, Any]:
        """Plain values, for JSON and tables."""
        fields = {name: getattr(self, name) for name in ("vocalized", "lemma", "pos", "tag", "code", "gloss")}
        segments = "+".join(f"{segment.text}/{segment.pos.replace('+', '.')}" for segment in self.segments)
        return fields | {"segments": segments, "slips": " ".join(self.slips), "guessed": self.guessed}

    def pieces(self) -> list[str]:
        """The texts of ``segments``."""
        source = self.source
        if not (source.fit.before.clitics or source.fit.after.pronouns or self.cell.pronoun):
            return [self.vocalized]
        host, *fused = source.layer.host(source.unit, source.spelling, self.cell).split("+")
        return [*source.fit.before.pieces(host), *fused, *source.fit.after.pieces(host)]

    def __hash__(self) -> int:
        return hash((self.vocalized, self.lemma, self.tag))

    def __repr__(self) -> str:
        marks = "".join(f", {name}={value!r}" for name in ("slips", "guessed") if (value := getattr(self, name)))
        return f"Analysis({self.vocalized!r}, lemma={self.lemma!r}, pos={self.pos!r}, tag={self.tag!r}{marks})"
