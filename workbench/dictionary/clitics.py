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


class Proclitics(NamedTuple):
    """Clitics before a host: the mask of the cells that allow them, and their probability."""

    mask: int
    share: float
    clitics: tuple[Clitic, ...]


class Enclitics(NamedTuple):
    mask: int
    share: float
    pronouns: tuple[Pronoun, ...]


#: How many letters to cut off, what the host begins with that is not written, and the readings of the letters cut.
Opening = tuple[int, bytes, list[Proclitics]]
Closing = tuple[int, list[Enclitics]]


class Trie(dict[int, "Trie"]):
    """A node knows every way to cut clitics off a word that begins (or ends) with the letters that lead to it."""

    __slots__ = ("closings", "openings")

    def __init__(self) -> None:
        self.openings: list[Opening] = []
        self.closings: list[Closing] = []

    def node(self, letters: bytes) -> "Trie":
        node = self
        for letter in letters:
            node = node.setdefault(letter, Trie())
        return node

    def inherit(self) -> "Trie":
        """Give every node the cuts of the nodes above it."""
        for child in self.values():
            child.openings = self.openings + child.openings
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


def proclitic_trie(clitics: list[Clitic], cells: Cells) -> Trie:
    """See ``spelling.spell`` for the changes of spelling that this undoes."""
    groups: dict[tuple[str, str, str], list[Proclitics]] = {}
    hosts = {clitic: cells.matching(any_of(clitic.hosts)) for clitic in clitics}
    needs_article, has_article = cells.matching(_NEEDS_ARTICLE), cells.matching(_HAS_ARTICLE)
    for sequence in sequences(clitics):
        article = bool(sequence) and sequence[-1].pos == "DET"
        mask = (1 << len(cells)) - 1 & ~(0 if article else needs_article)
        for clitic in sequence:
            mask &= hosts[clitic]
        share = math.prod(clitic.share for clitic in sequence)
        for letters, unwritten, next_letter, allowed in _spellings(
            [bare(c.text) for c in sequence], article, has_article
        ):
            if mask & allowed:
                groups.setdefault((letters, unwritten, next_letter), []).append(
                    Proclitics(mask & allowed, share, sequence)
                )
    trie = Trie()
    for (letters, unwritten, next_letter), readings in groups.items():
        trie.node(key_of(letters + next_letter)).openings.append((len(letters), key_of(unwritten), readings))
    return trie.inherit()


def _spellings(pieces: list[str], article: bool, has_article: int) -> Iterator[tuple[str, str, str, int]]:
    """The letters written, the host's letters left unwritten, the letter that must follow, and the cells concerned."""
    if article and pieces[-2:-1] == ["ل"]:
        yield "".join(pieces[:-1]) + "ل", "", "", -1
        yield "".join(pieces[:-1]) + "ل", "ل", "", -1
    elif article and pieces[-2:-1] == ["أ"]:
        yield "آل", "", "", -1
    elif pieces[-1:] == ["ل"]:
        yield "".join(pieces), "", "", ~has_article
        yield "".join(pieces), "ا", "ل", has_article
        yield "".join(pieces), "ال", "ل", has_article
    else:
        yield "".join(pieces), "", "", -1


def enclitic_trie(taxonomy: Taxonomy, cells: Cells) -> Trie:
    """Pronouns that fuse with their host are not here: the dictionary holds those forms whole."""
    groups: dict[str, list[Enclitics]] = {"": [Enclitics(cells.matching(_ALONE), 1.0, ())]}

    def add(spelling: str, hosts: Iterable[str], share: float, pronouns: tuple[Pronoun, ...]) -> None:
        mask = cells.matching(any_of(hosts)) & ~(cells.matching(_FUSES_NUN) if spelling[0] == "n" else 0)
        groups.setdefault(bare(to_arabic(spelling)), []).append(Enclitics(mask, share, pronouns))

    for pronoun in taxonomy.pronouns.all:
        takers = ("any", "two", "nonhuman") if pronoun.nonhuman else ("any", "two")
        add(pronoun.object, (f"V:*:*{taker}*" for taker in takers), pronoun.share, (pronoun,))
        if pronoun.possessive[0] != "i":
            hosts = (f"[NA]*:*:*{taker}*" for taker in takers)
            add(pronoun.possessive, hosts, pronoun.share * PRONOUN_ON_NOUN, (pronoun,))
    for first, second in taxonomy.pronouns.pairs():
        share = first.share * second.share * _TWO_OBJECTS
        add((first.linked or first.object) + second.object, ["V:*:*two*"], share, (first, second))
    trie = Trie()
    for letters, readings in groups.items():
        trie.node(key_of(letters)[::-1]).closings.append((len(letters), readings))
    return trie.inherit()
