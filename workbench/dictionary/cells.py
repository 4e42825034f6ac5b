"""What the analyser needs to know about a form, apart from its letters; and sets of such cells as bit masks."""

import math
import re
from collections.abc import Iterable, Iterator
from fnmatch import translate
from typing import NamedTuple

from workbench.inflection.paradigm import Form
from workbench.inflection.pronouns import Pronoun, final_long_vowel, join
from workbench.inflection.tags import without_inflection
from workbench.inflection.taxonomy import NOMINAL, Taxonomy
from workbench.lexicon.entry import Entry
from workbench.script.letters import FATHA, SUKUN

#: A noun's pronouns go with its construct state, so their shares of all words are scaled up.
PRONOUN_ON_NOUN = 3.0
_ARTICLE = "ا" + FATHA + "ل"
_CLOSED_NUN = "ن" + SUKUN
_WORD_TRAITS = ("prep", "gen", "acc", "nun")


class Cell(NamedTuple):
    """``pronoun`` is the person of a pronoun that is spelled as one with the form. ``traits`` are separated by spaces:

    ``alone``: may end the word. ``any``, ``nonhuman``, ``two``: the pronouns that may follow. ``nun``: but none that
    begins with ن. ``both``: the entry has both genders. ``article``: the lemma begins with the article. ``prep``: a
    function word that may follow a preposition. ``open``: the last letter may bear any mark. ``other``: not the
    cell's usual spelling. ``dual``: the entry has only a dual.
    ``object``: a function word's pronoun has its object form.
    """

    pos: str
    tag: str
    traits: str
    pronoun: str = ""

    def __str__(self) -> str:
        return f"{self.pos}:{self.tag}:{self.traits}"


#: Cells that differ only in case, state or mood: their summed prior, 1 if they are passive, and each one's share.
Group = tuple[float, int, tuple[tuple[Cell, float], ...]]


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
    kept = (part for part in entry.code.split("-")[1:] if part in ("g", "five", "inv", "du", *_WORD_TRAITS))
    return Frame(pos, "".join(f"-{part}" for part in kept), entry.pronouns, "", entry.lemma.startswith(_ARTICLE))


class FrameCells:
    """The cells of the forms of entries with one frame."""

    def __init__(self, frame: Frame, taxonomy: Taxonomy) -> None:
        self._frame, self._pronouns = frame, taxonomy.pronouns
        self._options = frame.code.split("-")
        self._known: dict[tuple[str, str, int, bool], tuple[Cell | None, list[tuple[Cell, Pronoun, bool]]]] = {}

    def of(self, forms: Iterable[Form]) -> Iterator[tuple[str, Cell]]:
        """Each form with its cell, and also with each pronoun that fuses with it, set apart by ``+``."""
        seen: dict[tuple[str, str], int] = {}
        for text, tag, variant in forms:
            earlier = seen[tag, variant] = seen.get((tag, variant), -1) + 1
            key = tag, variant, earlier, text.endswith(_CLOSED_NUN)
            plain, fused = self._known.get(key) or self._known.setdefault(key, self._cells(*key))
            if plain:
                yield text, plain
            for cell, pronoun, as_object in fused:
                long_vowel = final_long_vowel(tag, self._frame.code)
                yield "+".join(join(text, [pronoun], verb=as_object, long_vowel=long_vowel)), cell

    def _cells(
        self, tag: str, variant: str, earlier: int, ends_in_nun: bool
    ) -> tuple[Cell | None, list[tuple[Cell, Pronoun, bool]]]:
        frame, options = self._frame, self._options
        inflects = frame.pos in (*NOMINAL, "V")
        traits = ["both"] * ("g" in options) + ["article"] * frame.article + ["prep"] * ("prep" in options)
        traits += ["other"] * earlier + ["dual"] * ("du" in options)
        if variant == "nopro":
            takes = ""
        elif inflects:
            takes = self._pronouns.taken(frame.pos, tag, frame.pronouns, frame.transitivity)
        else:
            takes = "any" if "gen" in options or "acc" in options else ""
        fused = []
        for pronoun, as_object in self._fusing(ends_in_nun) if takes in ("any", "two") else ():
            own = ["open"] * (pronoun.person == "1s") + ["object"] * (as_object and not inflects)
            fused.append((Cell(frame.pos, tag, " ".join([*traits, *own, "alone"]), pronoun.person), pronoun, as_object))
        if takes and inflects:
            traits += [takes] + ["nun"] * (frame.pos == "V" and bool(fused))
        elif variant == "pro":
            return None, fused
        traits += ["alone"] * (variant != "pro") + ["open"] * ("inv" in options)
        return Cell(frame.pos, tag, " ".join(traits)), fused

    def _fusing(self, ends_in_nun: bool) -> Iterator[tuple[Pronoun, bool]]:
        """The pronouns that are not simply appended, and whether in their object form.

        They are "my" on a noun, ن after ن on a verb, and all on a function word.
        """
        pos, options = self._frame.pos, self._options
        for pronoun in self._pronouns.all:
            if pos == "V":
                if ends_in_nun and pronoun.object[0] == "n":
                    yield pronoun, True
            elif pos in NOMINAL:
                if pronoun.possessive[0] == "i":
                    yield pronoun, False
            elif "acc" in options or "nun" in options:
                yield pronoun, True
                if "acc" in options and "gen" in options and pronoun.object != pronoun.possessive:
                    yield pronoun, False
            else:
                yield pronoun, False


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
        #: The cells of the masks met so far.
        self.members: dict[int, tuple[Group, ...]] = {}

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

    def expand(self, mask: int) -> tuple[Group, ...]:
        """The cells of a mask, the likeliest of each group first; remembered in ``members``."""
        alike: dict[tuple[str, str, bool], list[tuple[float, Cell]]] = {}
        rest = mask
        while rest:
            place = rest.bit_length() - 1
            cell = self._priors[place][1]
            key = without_inflection(cell.tag), cell.pronoun, "other" in cell.traits
            alike.setdefault(key, []).append(self._priors[place])
            rest ^= 1 << place
        groups = []
        for cells in alike.values():
            total = sum(prior for prior, _ in cells)
            shares = tuple((cell, prior / (total or 1)) for prior, cell in sorted(cells, reverse=True))
            groups.append((total, int(cells[0][1].tag[:1] == "b"), shares))
        self.members[mask] = members = tuple(groups)
        return members
