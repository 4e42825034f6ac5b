"""The sequences of clitics that may precede or follow a host, as tries over their letters."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache
from itertools import count, groupby, pairwise, product
from typing import NamedTuple

from workbench.dictionary.cells import PRONOUN_ON_NOUN, Cells, any_of
from workbench.dictionary.joining import LONGEST_EDGE, Clitic, edge_of, spell
from workbench.dictionary.keys import key_of
from workbench.inflection.pronouns import ENDS_IN_I, Pronoun, join
from workbench.inflection.tables import label, words
from workbench.inflection.taxonomy import Taxonomy
from workbench.inflection.words import ABBREVIATION
from workbench.script.letters import FATHA, KASRA, LETTERS, SUN_LETTERS, TATWEEL
from workbench.script.normalize import bare

_NEEDS_ARTICLE = any_of(["[NA]*:*D?:*"])
_HAS_ARTICLE = any_of(["*:*:*article*"])
_CONSTRUCT = any_of(["N:?sa?:*"])
_ALONE = any_of(["*:*:*alone*"])
_JOINED = any_of(["*:*:*joined*"])
_ABBREVIATED = any_of([f"{ABBREVIATION}:*"])
_TITLE = any_of(["*:*:*title*"])
_FUSES_NUN = any_of(["*:*:*nun*"])
#: Two objects on one verb are this much rarer than their shares suggest.
_TWO_OBJECTS = 0.02
#: And so is a pronoun that the host's class does not expect.
_UNUSUAL = 0.1


class Heads:
    """Spells some proclitics with hosts. Only a host's first characters matter, so each beginning is spelled once."""

    __slots__ = ("_changed", "_clitics", "_edges", "_elided", "_plain")

    def __init__(self, clitics: tuple[Clitic, ...], elided: bool) -> None:
        self._clitics, self._elided = clitics, elided
        self._edges: dict[str, tuple[str, list[str]]] = {}
        #: The clitics as they are before a host that they leave as it is.
        self._plain = "".join(spell(clitics, "بَ")[:-1])
        self._changed = "ا" + SUN_LETTERS if clitics[-1].pos == "DET" else "ا"

    def joined(self, stem: str, rests: list[str]) -> tuple[str, list[str]]:
        """The forms that a stem and its rests make, with the clitics: again as a beginning and the rests."""
        if (stem or rests[0])[0] not in self._changed:
            return self._plain + stem, rests
        if len(stem) >= LONGEST_EDGE:
            return self._head(stem), rests
        return "", [self._head(stem + rest) for rest in rests]

    def pieces(self, host: str) -> list[str]:
        """Each clitic and the host, as they are spelled together."""
        edge = edge_of(host)
        *pieces, head = (self._edges.get(edge) or self._spell(edge))[1]
        return [*pieces, head + host[len(edge) :]]

    def _head(self, host: str) -> str:
        edge = edge_of(host)
        return (self._edges.get(edge) or self._spell(edge))[0] + host[len(edge) :]

    def _spell(self, edge: str) -> tuple[str, list[str]]:
        pieces = spell(self._clitics, edge)
        if self._elided:  # the host's connecting alef is not written
            pieces[-1] = pieces[-1][1:]
        spelled = self._edges[edge] = "".join(pieces), pieces
        return spelled


@dataclass(frozen=True, slots=True)
class Proclitics:
    """Clitics before a host: the mask of the cells that allow them, and their probability."""

    clitics: tuple[Clitic, ...]
    #: At which of the word's letters the host begins.
    host_start: int
    mask: int = field(compare=False)
    share: float = field(compare=False)
    #: None if there are no clitics.
    heads: Heads | None = field(compare=False)

    def pieces(self, host: str) -> list[str]:
        """Each clitic and the host, as they are spelled together."""
        return self.heads.pieces(host) if self.heads else [host]


@dataclass(frozen=True, slots=True)
class Enclitics:
    """Pronouns after a host, with their spelling after most hosts and after one that ends in i."""

    pronouns: tuple[Pronoun, ...]
    mask: int = field(compare=False)
    share: float = field(default=1.0, compare=False)
    verb: bool = False
    text: str = ""
    text_after_i: str = ""

    def pieces(self, host: str) -> tuple[str, ...]:
        """Each pronoun as it is spelled after a host."""
        return _spelled(self.pronouns, self.verb, host.endswith(ENDS_IN_I)) if self.pronouns else ()


@cache
def _spelled(pronouns: tuple[Pronoun, ...], verb: bool, after_i: bool) -> tuple[str, ...]:
    return tuple(join("ب" + (KASRA if after_i else FATHA), pronouns, verb=verb)[1:])


class Writing(NamedTuple):
    """The letters before a host, the host's first letters that they replace, and the letters that cannot follow."""

    letters: str
    unwritten: str = ""
    not_before: str = ""


@dataclass(frozen=True, slots=True, eq=False)
class Opening:
    """One way to cut proclitics off. ``unwritten`` is what the host begins with that the word does not show."""

    length: int
    unwritten: bytes
    readings: list[Proclitics]
    #: With a closing's number added, it tells the pair from any other.
    number: int = field(default_factory=count(step=1 << 20).__next__)


@dataclass(frozen=True, slots=True)
class Closing:
    """One way to cut pronouns off."""

    length: int
    readings: list[Enclitics]
    number: int


class Trie:
    """A node knows every way to cut clitics off a word that begins (or ends) with the letters that lead to it."""

    __slots__ = ("barred", "closings", "next", "openings")

    def __init__(self) -> None:
        self.next: dict[int, Trie] = {}
        self.openings: list[Opening] = []
        self.closings: list[Closing] = []
        #: Cuts of the nodes above that this letter rules out.
        self.barred: list[Opening] = []

    def node(self, letters: bytes) -> "Trie":
        node = self
        for letter in letters:
            node = node.next.setdefault(letter, Trie())
        return node

    def ends_after(self, letters: bytes, depth: int) -> bool:
        """Whether some letters lead from this node, which is so deep, to the end of a sequence of clitics."""
        node = self
        for letter in letters:
            if letter not in node.next:
                return False
            node = node.next[letter]
        return depth + len(letters) in [cut.length for cut in node.openings] + [cut.length for cut in node.closings]

    def inherit(self) -> "Trie":
        """Give every node the cuts of the nodes above it."""
        for child in self.next.values():
            child.openings = [opening for opening in self.openings if opening not in child.barred] + child.openings
            child.closings = self.closings + child.closings
            child.inherit()
        return self


def read_clitics(taxonomy: Taxonomy, *, run_in: bool = False) -> list[Clitic]:
    """The proclitics, in the order in which they may follow each other.

    With ``run_in``, instead the particles that only a slip joins to the next word, each with its space.
    """
    formats = {"clitic": "[\u0621-\u0652]+", "place": r"\d", "share": r"\d*\.?\d+"}
    clitics = [
        Clitic(
            row["clitic"] + " " if run_in else row["clitic"],
            row["pos"],
            int(row["place"]),
            words(row, "hosts"),
            row.get("after", ""),
            float(row["share"]),
            label(row),
            words(row, "elides"),
            words(row, "only"),
        )
        for row in taxonomy.checked("clitics", ["clitic", "pos", "hosts"], **formats)
        if (row.get("run_in", "") == "yes") == run_in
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
    """The readings of each way in which proclitics are written. ``joining.spell`` makes the changes undone here."""
    return _written(sequences(clitics), {clitic: cells.matching(any_of(clitic.hosts)) for clitic in clitics}, cells)


def _written(
    chains: Iterable[tuple[Clitic, ...]], hosts: dict[Clitic, int], cells: Cells
) -> dict[Writing, list[Proclitics]]:
    groups: dict[Writing, list[Proclitics]] = {}
    needs_article, has_article, abbreviated, title, construct = map(
        cells.matching, (_NEEDS_ARTICLE, _HAS_ARTICLE, _ABBREVIATED, _TITLE, _CONSTRUCT)
    )
    for sequence in chains:
        article = bool(sequence) and sequence[-1].pos == "DET"
        mask = (1 << len(cells)) - 1 & ~(0 if article else needs_article)
        for clitic in sequence:
            # Any letter with a clitic would spell a short word, so only a title takes one, and only a conjunction.
            mask &= hosts[clitic] & (~abbreviated | (title if clitic.pos == "CONJC" else 0))
        share = math.prod([clitic.share for clitic in sequence])
        pieces = [bare(clitic.text).strip() for clitic in sequence]
        writings = [(*way, False) for way in _writings(pieces, article, has_article)]
        for word in sequence[-1].elides if sequence else ():
            writings.append((Writing("".join(pieces) + word[1:], word, LETTERS), construct, True))
        if sequence and sequence[-1].only:
            writings = [(Writing("".join(pieces) + word, word, LETTERS), -1, False) for word in sequence[-1].only]
        for writing, allowed, elided in writings:
            if mask & allowed:
                start = len(writing.letters) - len(writing.unwritten)
                reading = Proclitics(
                    sequence, start, mask & allowed, share, Heads(sequence, elided) if sequence else None
                )
                groups.setdefault(writing, []).append(reading)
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
    return _opening_trie(written_proclitics(clitics, cells))


def run_in_trie(clitics: list[Clitic], particles: list[Clitic], cells: Cells) -> Trie:
    """The particles that a slip joins to the next word, alone or after a conjunction."""
    conjunctions = [clitic for clitic in clitics if clitic.pos == "CONJC"]
    hosts = {clitic: cells.matching(any_of(clitic.hosts)) for clitic in (*conjunctions, *particles)}
    return _opening_trie(_written([*zip(particles), *product(conjunctions, particles)], hosts, cells))


def _opening_trie(written: dict[Writing, list[Proclitics]]) -> Trie:
    trie = Trie()
    for writing, readings in written.items():
        opening = Opening(len(writing.letters), key_of(writing.unwritten), readings)
        node = trie.node(key_of(writing.letters))
        node.openings.append(opening)
        for letter in writing.not_before:
            node.node(key_of(letter)).barred.append(opening)
    return trie.inherit()


def written_enclitics(taxonomy: Taxonomy, cells: Cells) -> dict[str, list[Enclitics]]:
    """The readings of the letters of pronouns. Those that fuse with their host are in the dictionary, whole."""
    groups: dict[str, list[Enclitics]] = {"": [Enclitics((), cells.matching(_ALONE))]}

    def add(pronouns: tuple[Pronoun, ...], pos: str, takers: Iterable[str], share: float) -> None:
        verb = pos == "V"
        text, after_i = ("".join(_spelled(pronouns, verb, after_i)) for after_i in (False, True))
        mask = cells.matching(any_of(f"{pos}:*:*{taker}*" for taker in takers))
        mask &= ~(cells.matching(_FUSES_NUN) if text[0] == "ن" else 0)
        if mask:
            groups.setdefault(bare(text), []).append(Enclitics(pronouns, mask, share, verb, text, after_i))

    for pronoun in taxonomy.pronouns.all:
        appended = [("V", 1.0)]
        if pronoun.possessive[0] != "i":
            appended.append(("[NA]*", PRONOUN_ON_NOUN))
        takers = ["any", "two", "nonhuman"] if pronoun.nonhuman else ["any", "two"]
        for pos, factor in appended:
            add((pronoun,), pos, takers, pronoun.share * factor)
            if not pronoun.nonhuman:
                add((pronoun,), pos, ["nonhuman"], pronoun.share * factor * _UNUSUAL)
    for first, second in taxonomy.pronouns.pairs():
        add((first, second), "V", ["two"], first.share * second.share * _TWO_OBJECTS)
    return groups


def enclitic_trie(taxonomy: Taxonomy, cells: Cells) -> Trie:
    """A trie over the letters from the end of the word. A proclitic standing apart is found only with a tatweel."""
    joined = cells.matching(_JOINED)
    written = written_enclitics(taxonomy, cells)
    written |= {"": [Enclitics((), written[""][0].mask & ~joined)], TATWEEL: [Enclitics((), joined)]}
    trie = Trie()
    for number, (letters, readings) in enumerate(written.items()):
        trie.node(key_of(letters)[::-1]).closings.append(Closing(len(letters), readings, number))
    return trie.inherit()
