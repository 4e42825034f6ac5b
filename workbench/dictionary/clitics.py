"""The sequences of clitics that may precede or follow a host, as tries over their letters."""

import math
from collections.abc import Iterable, Iterator
from itertools import groupby, pairwise, product
from typing import NamedTuple

from workbench.dictionary.cells import PRONOUN_ON_NOUN, Cells, any_of
from workbench.dictionary.keys import key_of
from workbench.inflection.pronouns import Pronoun
from workbench.inflection.tables import label, words
from workbench.inflection.tags import Label
from workbench.inflection.taxonomy import Taxonomy
from workbench.script.normalize import bare
from workbench.script.translit import to_arabic

_NEEDS_ARTICLE = any_of(["[NA]*:*D?:*"])
_HAS_ARTICLE = any_of(["*:*:*article*"])
_ALONE = any_of(["*:*:*alone*"])
_FUSES_NUN = any_of(["*:*:*nun*"])
#: Two objects on one verb are this much rarer than their shares suggest.
_TWO_OBJECTS = 0.02


class Clitic(NamedTuple):
    """A row of classes/clitics.csv."""

    text: str
    pos: str
    place: int
    hosts: tuple[str, ...]
    after: str
    share: float
    label: Label


class Joints(dict[str, list[str]]):
    """How some clitics and the edge of a host are spelled together, for each edge met so far."""

    __slots__ = ()

    def __hash__(self) -> int:  # type: ignore[override]
        return 0

    def __eq__(self, other: object) -> bool:
        """What is remembered makes no two readings differ."""
        return isinstance(other, Joints)


class Proclitics(NamedTuple):
    """Clitics before a host: the mask of the cells that allow them, and their probability."""

    mask: int
    share: float
    clitics: tuple[Clitic, ...]
    joints: Joints


class Enclitics(NamedTuple):
    mask: int
    share: float
    pronouns: tuple[Pronoun, ...]
    joints: Joints


class Writing(NamedTuple):
    """The letters before a host, the host's first letters that they replace, and a letter that cannot follow."""

    letters: str
    unwritten: str = ""
    not_before: str = ""


#: How many letters to cut off, what the host begins with that is not written, and the readings of the letters cut.
Opening = tuple[int, bytes, list[Proclitics]]
Closing = tuple[int, list[Enclitics]]


class Trie(dict[int, "Trie"]):
    """A node knows every way to cut clitics off a word that begins (or ends) with the letters that lead to it."""

    __slots__ = ("barred", "closings", "openings")

    def __init__(self) -> None:
        self.openings: list[Opening] = []
        self.closings: list[Closing] = []
        #: Cuts of the nodes above that this letter rules out.
        self.barred: list[Opening] = []

    def node(self, letters: bytes) -> "Trie":
        node = self
        for letter in letters:
            node = node.setdefault(letter, Trie())
        return node

    def inherit(self) -> "Trie":
        """Give every node the cuts of the nodes above it."""
        for child in self.values():
            child.openings = [opening for opening in self.openings if opening not in child.barred] + child.openings
            child.closings = self.closings + child.closings
            child.inherit()
        return self


def read_clitics(taxonomy: Taxonomy) -> list[Clitic]:
    """The proclitics, in the order in which they may follow each other."""
    formats = {"clitic": "[\u0621-\u0652]+", "place": r"\d", "share": r"\d*\.?\d+"}
    clitics = [
        Clitic(
            row["clitic"],
            row["pos"],
            int(row["place"]),
            words(row, "hosts"),
            row.get("after", ""),
            float(row["share"]),
            label(row),
        )
        for row in taxonomy.checked("clitics", ["clitic", "pos", "hosts"], **formats)
    ]
    return sorted(clitics, key=lambda clitic: clitic.place)


def sequences(clitics: list[Clitic]) -> Iterator[tuple[Clitic, ...]]:
    """Every sequence with at most one clitic of each place, the empty one included."""
    places = [[None, *group] for _, group in groupby(clitics, lambda clitic: clitic.place)]
    for choice in product(*places):
        sequence = tuple(clitic for clitic in choice if clitic)
        if all(
            not clitic.after or (before and before.pos == clitic.after)
            for before, clitic in pairwise((None, *sequence))
            if clitic
        ):
            yield sequence


def written_proclitics(clitics: list[Clitic], cells: Cells) -> dict[Writing, list[Proclitics]]:
    """The readings of each way in which proclitics are written. ``spelling.spell`` makes the changes undone here."""
    groups: dict[Writing, list[Proclitics]] = {}
    hosts = {clitic: cells.matching(any_of(clitic.hosts)) for clitic in clitics}
    needs_article, has_article = cells.matching(_NEEDS_ARTICLE), cells.matching(_HAS_ARTICLE)
    for sequence in sequences(clitics):
        article = bool(sequence) and sequence[-1].pos == "DET"
        mask = (1 << len(cells)) - 1 & ~(0 if article else needs_article)
        for clitic in sequence:
            mask &= hosts[clitic]
        share = math.prod(clitic.share for clitic in sequence)
        for writing, allowed in _writings([bare(clitic.text) for clitic in sequence], article, has_article):
            if mask & allowed:
                groups.setdefault(writing, []).append(Proclitics(mask & allowed, share, sequence, Joints()))
    return groups


def _writings(pieces: list[str], article: bool, has_article: int) -> Iterator[tuple[Writing, int]]:
    """Each way to write some clitics, with the mask of the cells that it is for."""
    letters = "".join(pieces)
    if article and pieces[-2:-1] == ["ل"]:
        yield Writing(letters[:-2] + "ل", not_before="ل"), -1
        yield Writing(letters[:-2] + "ل", unwritten="ل"), -1
    elif article and pieces[-2:-1] == ["أ"]:
        yield Writing("آل"), -1
    elif pieces[-1:] == ["ل"]:
        yield Writing(letters), ~has_article
        yield Writing(letters + "ل", unwritten="ال", not_before="ل"), has_article
        yield Writing(letters + "ل", unwritten="الل"), has_article
    else:
        yield Writing(letters), -1


def proclitic_trie(clitics: list[Clitic], cells: Cells) -> Trie:
    trie = Trie()
    for writing, readings in written_proclitics(clitics, cells).items():
        opening = len(writing.letters), key_of(writing.unwritten), readings
        trie.node(key_of(writing.letters)).openings.append(opening)
        if writing.not_before:
            trie.node(key_of(writing.letters + writing.not_before)).barred.append(opening)
    return trie.inherit()


def written_enclitics(taxonomy: Taxonomy, cells: Cells) -> dict[str, list[Enclitics]]:
    """The readings of the letters of pronouns. Those that fuse with their host are in the dictionary, whole."""
    groups: dict[str, list[Enclitics]] = {"": [Enclitics(cells.matching(_ALONE), 1.0, (), Joints())]}

    def add(spelling: str, hosts: Iterable[str], share: float, pronouns: tuple[Pronoun, ...]) -> None:
        mask = cells.matching(any_of(hosts)) & ~(cells.matching(_FUSES_NUN) if spelling[0] == "n" else 0)
        groups.setdefault(bare(to_arabic(spelling)), []).append(Enclitics(mask, share, pronouns, Joints()))

    for pronoun in taxonomy.pronouns.all:
        takers = ("any", "two", "nonhuman") if pronoun.nonhuman else ("any", "two")
        add(pronoun.object, (f"V:*:*{taker}*" for taker in takers), pronoun.share, (pronoun,))
        if pronoun.possessive[0] != "i":
            hosts = (f"[NA]*:*:*{taker}*" for taker in takers)
            add(pronoun.possessive, hosts, pronoun.share * PRONOUN_ON_NOUN, (pronoun,))
    for first, second in taxonomy.pronouns.pairs():
        share = first.share * second.share * _TWO_OBJECTS
        add((first.linked or first.object) + second.object, ["V:*:*two*"], share, (first, second))
    return groups


def enclitic_trie(taxonomy: Taxonomy, cells: Cells) -> Trie:
    """A trie over the letters from the end of the word."""
    trie = Trie()
    for letters, readings in written_enclitics(taxonomy, cells).items():
        trie.node(key_of(letters)[::-1]).closings.append((len(letters), readings))
    return trie.inherit()
