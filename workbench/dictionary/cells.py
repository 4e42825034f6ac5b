"""What the analyser needs to know about a form, apart from its letters; and sets of such cells as bit masks."""

import math
import re
from collections.abc import Iterable, Iterator
from fnmatch import translate
from typing import NamedTuple

from workbench.inflection.paradigm import Form
from workbench.inflection.pronouns import Pronoun, final_long_vowel, join
from workbench.inflection.taxonomy import NOMINAL, Taxonomy
from workbench.lexicon.entry import Entry
from workbench.script.letters import FATHA, SUKUN

#: A noun's pronouns go with its construct state, so their shares of all words are scaled up.
PRONOUN_ON_NOUN = 3.0
_ARTICLE = "ا" + FATHA + "ل"
_WORD_TRAITS = ("prep", "gen", "acc", "nun")


class Cell(NamedTuple):
    """``pronoun`` is the person of a pronoun that is spelled as one with the form. ``traits`` are separated by spaces:

    ``alone``: may end the word. ``any``, ``nonhuman``, ``two``: the pronouns that may follow. ``nun``: but none that
    begins with ن. ``both``: the entry has both genders. ``article``: the lemma begins with the article. ``prep``: a
    function word that may follow a preposition. ``open``: the last letter may bear any mark. ``other``: not the
    cell's usual spelling.
    """

    pos: str
    tag: str
    traits: str
    pronoun: str = ""

    def __str__(self) -> str:
        return f"{self.pos}:{self.tag}:{self.traits}"


class Frame(NamedTuple):
    """The features of an entry that decide which cells its forms are."""

    pos: str
    code: str
    pronouns: str
    transitivity: str
    article: bool


def frame_of(entry: Entry, pos: str) -> Frame:
    """Of the code, a frame keeps only what matters here, so that many entries share it."""
    if pos == "V":
        return Frame(pos, "", entry.pronouns, entry.transitivity, False)
    kept = (part for part in entry.code.split("-")[1:] if part in ("g", "five", "inv", *_WORD_TRAITS))
    return Frame(pos, "".join(f"-{part}" for part in kept), entry.pronouns, "", entry.lemma.startswith(_ARTICLE))


def cells_of(forms: Iterable[Form], frame: Frame, taxonomy: Taxonomy) -> Iterator[tuple[str, Cell]]:
    """Each form with its cell, and also with each pronoun that fuses with it, set apart by ``+``."""
    options = frame.code.split("-")
    common = ["both"] * ("g" in options) + ["article"] * frame.article + ["prep"] * ("prep" in options)
    seen: dict[tuple[str, str], int] = {}
    for text, tag, variant in forms:
        earlier = seen[tag, variant] = seen.get((tag, variant), -1) + 1
        traits = common + ["other"] * earlier
        takes = "" if variant == "nopro" else _takes(frame, tag, taxonomy)
        fused = list(_fused(text, tag, frame, takes, taxonomy.pronouns.all))
        for pieces, pronoun in fused:
            my = ["open"] * (pronoun.person == "1s")
            yield "+".join(pieces), Cell(frame.pos, tag, " ".join([*traits, *my, "alone"]), pronoun.person)
        if takes and frame.pos in (*NOMINAL, "V"):
            traits += [takes] + ["nun"] * (frame.pos == "V" and bool(fused))
        elif variant == "pro":
            continue
        traits += ["alone"] * (variant != "pro") + ["open"] * ("inv" in options)
        yield text, Cell(frame.pos, tag, " ".join(traits))


def _takes(frame: Frame, tag: str, taxonomy: Taxonomy) -> str:
    if frame.pos not in (*NOMINAL, "V"):
        return "any" if "-gen" in frame.code or "-acc" in frame.code else ""
    return taxonomy.pronouns.taken(frame.pos, tag, frame.pronouns, frame.transitivity)


def _fused(
    text: str, tag: str, frame: Frame, takes: str, pronouns: list[Pronoun]
) -> Iterator[tuple[list[str], Pronoun]]:
    """The pronouns that are not simply appended: "my" on a noun, ن after ن on a verb, and all on a function word."""
    if takes in ("", "nonhuman") or (frame.pos == "V" and not text.endswith("ن" + SUKUN)):
        return
    for pronoun in pronouns:
        if frame.pos == "V":
            if pronoun.object[0] == "n":
                yield join(text, [pronoun], verb=True), pronoun
        elif frame.pos in NOMINAL:
            if pronoun.possessive[0] == "i":
                yield join(text, [pronoun], verb=False, long_vowel=final_long_vowel(tag, frame.code)), pronoun
        else:
            as_object = "-acc" in frame.code or "-nun" in frame.code
            if as_object:
                yield join(text, [pronoun], verb=True), pronoun
            if (
                "-gen" in frame.code
                and "-nun" not in frame.code
                and not (as_object and pronoun.object == pronoun.possessive)
            ):
                yield join(text, [pronoun], verb=False), pronoun


def any_of(globs: Iterable[str]) -> re.Pattern[str]:
    """Matches the cells, written ``pos:tag:traits``, that fit one of some wildcard patterns."""
    return re.compile("|".join(map(translate, globs)) or "(?!)")


class Cells:
    """Gives each cell a bit and a prior probability. Cells are added as dictionaries are loaded."""

    def __init__(self, taxonomy: Taxonomy) -> None:
        rows = taxonomy.checked("cell_priors", ["cells"], factor=r"\d*\.?\d+")
        self._factors = [(any_of([row["cells"]]).match, float(row["factor"])) for row in rows]
        self._shares = {pronoun.person: pronoun.share * PRONOUN_ON_NOUN for pronoun in taxonomy.pronouns.all}
        self._bits: dict[Cell, int] = {}
        self._priors: list[tuple[float, Cell]] = []
        self._names: list[str] = []
        self._matching: dict[re.Pattern[str], tuple[int, int]] = {}
        #: The priors and cells of the masks met so far.
        self.members: dict[int, tuple[tuple[float, Cell], ...]] = {}

    def __len__(self) -> int:
        return len(self._bits)

    def bit(self, cell: Cell) -> int:
        """The mask of one cell."""
        if cell not in self._bits:
            self._bits[cell] = 1 << len(self._bits)
            name = str(cell)
            prior = math.prod([factor for fits, factor in self._factors if fits(name)])
            self._priors.append((prior * self._shares.get(cell.pronoun, 1.0), cell))
            self._names.append(name)
        return self._bits[cell]

    def matching(self, pattern: re.Pattern[str]) -> int:
        """The mask of the cells that a pattern from ``any_of`` matches."""
        mask, done = self._matching.get(pattern, (0, 0))
        mask |= sum(1 << place for place in range(done, len(self._names)) if pattern.match(self._names[place]))
        self._matching[pattern] = mask, len(self._names)
        return mask

    def expand(self, mask: int) -> tuple[tuple[float, Cell], ...]:
        """The prior and cell of each bit, remembered in ``members``."""
        found, rest = [], mask
        while rest:
            place = rest.bit_length() - 1
            found.append(self._priors[place])
            rest ^= 1 << place
        self.members[mask] = members = tuple(found)
        return members
