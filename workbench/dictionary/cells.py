"""What the analyser needs to know about a form, apart from its letters; and sets of such cells as bit masks."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fnmatch import translate
from functools import lru_cache
from typing import NamedTuple

from workbench.formation.numerals import CARDINAL, numerals
from workbench.inflection.codes import NOMINAL, options_of
from workbench.inflection.form import Form
from workbench.inflection.nouns.code import parse_code
from workbench.inflection.nouns.declension import STEM_ROLES
from workbench.inflection.pronouns import Pronoun, join, long_vowel_by_options
from workbench.inflection.stems import parse_stems
from workbench.inflection.tags import parse_tag, without_inflection
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.entry import Entry
from workbench.script.letters import FATHA, SUKUN

#: A noun's pronouns go with its construct state, so their shares of all words are scaled up.
PRONOUN_ON_NOUN = 3.0
_ARTICLE = "ا" + FATHA + "ل"
#: So many of a form's last characters decide how a pronoun fuses with it.
_FUSING_END = 4
_CLOSED_NUN = "ن" + SUKUN
_OPTIONS_OF_FRAMES = ("five", "inv", "du", "prep", "gen", "acc", "nun", "joined", "title")


class Cell(NamedTuple):
    """``pronoun`` is the person of a pronoun that is spelled as one with the form. ``traits`` are separated by spaces:

    ``alone``: may end the word. ``any``, ``two``: the pronouns that may follow; ``nonhuman``: any, but those of people
    are unusual. ``nun``: but none that begins with ن. ``both``: the entry has both genders. ``article``: the lemma
    begins with the article. ``open``: the last letter may bear any mark. ``other``: not the cell's usual spelling.
    ``dual``: the entry has only a dual. ``object``: a function word's pronoun has its object form. ``unusual``: the
    entry's pronoun class does not expect this subject or fused pronoun. ``round-number``: the entry is the word for a
    hundred, a thousand or more. ``prep``, ``joined``, ``title``: the options of a function word.
    """

    pos: str
    tag: str
    traits: str
    pronoun: str = ""

    def __str__(self) -> str:
        return f"{self.pos}:{self.tag}:{self.traits}"

    def has(self, trait: str) -> bool:
        return trait in self.traits.split()


@dataclass(slots=True)
class Member:
    """What the look-up needs of a cell."""

    cell: Cell
    tag: str
    bit: int = field(compare=False)
    prior: float
    #: Equal for the cells that differ only in case, state or mood.
    kind: int = field(compare=False)
    #: 1 for the passive, whose frequency is that of a verb's second unit.
    passive: int


class Frame(NamedTuple):
    """The features of an entry that decide which cells its forms are."""

    pos: str
    options: tuple[str, ...]
    both_genders: bool
    pronouns: str
    transitivity: str
    article: bool
    round_number: bool = False


def round_numbers(taxonomy: Taxonomy) -> frozenset[str]:
    """The lemmas of the cardinals from a hundred on. Unlike other nouns, they are often dual."""
    return frozenset(word.lemma for word in numerals(taxonomy).words if word.series == CARDINAL and word.value >= 100)


def frame_of(entry: Entry, pos: str, round_lemmas: frozenset[str] = frozenset()) -> Frame:
    """Of the code, a frame keeps only what matters here, so that many entries share it."""
    frame = _frame(pos, entry.code, entry.pronouns, entry.transitivity, entry.lemma.startswith(_ARTICLE))
    if pos != "N":
        return frame
    variants = parse_stems(entry.stems, STEM_ROLES).get("variant", ()) if entry.stems else ()
    is_round = entry.lemma in round_lemmas or not round_lemmas.isdisjoint(variants)
    return frame._replace(round_number=True) if is_round else frame


@lru_cache(maxsize=1 << 14)
def _frame(pos: str, code: str, pronouns: str, transitivity: str, article: bool) -> Frame:
    if pos == "V":
        return Frame(pos, (), False, pronouns, transitivity, False)
    options = tuple(option for option in options_of(code) if option in _OPTIONS_OF_FRAMES)
    return Frame(pos, options, pos in NOMINAL and parse_code(code).gender == "g", pronouns, "", article)


#: What decides a form's cells within a frame: its tag and variant, how many spellings of it came before, and whether
#: it ends in a vowelless ن.
Slot = tuple[str, str, int, bool]


class Fusion(NamedTuple):
    """The cell of a form with a pronoun that is spelled as one with it."""

    cell: Cell
    pronoun: Pronoun
    as_object: bool
    long_vowel: str

    def spell(self, text: str) -> str:
        """A form and the pronoun, set apart by ``+``."""
        return text[:-_FUSING_END] + _fused(text[-_FUSING_END:], self.pronoun, self.as_object, self.long_vowel)


@lru_cache(maxsize=1 << 14)
def _fused(end: str, pronoun: Pronoun, as_object: bool, long_vowel: str) -> str:
    return "+".join(join(end, [pronoun], verb=as_object, long_vowel=long_vowel))


def slots_of(forms: Iterable[Form]) -> Iterator[Slot]:
    seen: dict[tuple[str, str], int] = {}
    for text, tag, variant in forms:
        earlier = seen[tag, variant] = seen.get((tag, variant), -1) + 1
        yield tag, variant, earlier, text.endswith(_CLOSED_NUN)


def _holding(**traits: bool) -> list[str]:
    """The names of the traits that hold."""
    return [name for name, holds in traits.items() if holds]


class FrameCells:
    """The cells of the forms of entries with one frame."""

    def __init__(self, frame: Frame, taxonomy: Taxonomy) -> None:
        self._frame, self._pronouns = frame, taxonomy.pronouns
        self._known: dict[Slot, tuple[Cell | None, list[Fusion]]] = {}

    def of(self, forms: Sequence[Form]) -> Iterator[tuple[str, Cell]]:
        """Each form with its cell, and also with each pronoun that fuses with it, set apart by ``+``."""
        for form, slot in zip(forms, slots_of(forms), strict=True):
            plain, fusions = self._known.get(slot) or self._known.setdefault(slot, self.cells(*slot))
            if plain:
                yield form.text, plain
            yield from ((fusion.spell(form.text), fusion.cell) for fusion in fusions)

    def cells(self, tag: str, variant: str, earlier: int, ends_in_nun: bool) -> tuple[Cell | None, list[Fusion]]:
        """The cell of a form, unless it occurs only fused, and its cells with the pronouns that fuse with it."""
        frame, options = self._frame, self._frame.options
        inflects = frame.pos in (*NOMINAL, "V")
        traits = _holding(both=frame.both_genders, article=frame.article)
        traits += ["round-number"] if frame.round_number else []
        traits += [option for option in ("prep", "joined", "title") if option in options]
        traits += ["other"] * earlier  # once for each spelling before it, so that each is rarer than the last
        traits += _holding(dual="du" in options, unusual=self._unusual_subject(tag))
        if variant == "nopro":
            takes = ""
        elif inflects:
            takes = self._pronouns.taken(frame.pos, tag, frame.pronouns, frame.transitivity)
        else:
            takes = "any" if "gen" in options or "acc" in options else ""
        fusions = []
        # The light energetic with ـنِي or ـنَا is too rare to be worth a third more forms for every verb.
        for pronoun, as_object in self._fusing(ends_in_nun and not parse_tag(tag).is_energetic) if takes else ():
            unusual = takes == "nonhuman" and not pronoun.nonhuman
            own = _holding(open=pronoun.person == "1s", object=as_object and not inflects, unusual=unusual)
            cell = Cell(frame.pos, tag, " ".join([*traits, *own, "alone"]), pronoun.person)
            fusions.append(Fusion(cell, pronoun, as_object, long_vowel_by_options(tag, options)))
        if takes and inflects:
            traits += [takes, *_holding(nun=frame.pos == "V" and ends_in_nun)]
        elif variant == "pro":
            return None, fusions
        traits += _holding(alone=variant != "pro", open="inv" in options)
        return Cell(frame.pos, tag, " ".join(traits)), fusions

    def _unusual_subject(self, tag: str) -> bool:
        known = self._pronouns.classes(self._frame.pos).get(self._frame.pronouns)
        if self._frame.pos != "V" or not known or not known.subjects or parse_tag(tag).is_passive:
            return False
        return not parse_tag(tag).subject.startswith(known.subjects)

    def _fusing(self, ends_in_nun: bool) -> Iterator[tuple[Pronoun, bool]]:
        """The pronouns that are not simply appended, and whether in their object form.

        They are "my" on a noun, ن after ن on a verb, and all on a function word.
        """
        pos, options = self._frame.pos, self._frame.options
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
    return _any_of(tuple(globs))


def cells_of(row: Mapping[str, str]) -> re.Pattern[str] | None:
    """The same for the column ``cells`` of a table; None if it is blank."""
    return any_of(globs) if (globs := row.get("cells", "").split()) else None


@lru_cache(maxsize=256)
def _any_of(globs: tuple[str, ...]) -> re.Pattern[str]:
    return re.compile("|".join(map(translate, globs)) or "(?!)")


class Cells:
    """Gives each cell a bit and a prior probability. Cells are added as dictionaries are loaded."""

    def __init__(self, taxonomy: Taxonomy) -> None:
        rows = taxonomy.checked("cell_priors", ["cells"], factor=r"\d*\.?\d+")
        self._factors = [(any_of([row["cells"]]).match, float(row["factor"])) for row in rows]
        self._shares = {pronoun.person: pronoun.share * PRONOUN_ON_NOUN for pronoun in taxonomy.pronouns.all}
        self._members: dict[Cell, Member] = {}
        self._kinds: dict[tuple[str, str, bool], int] = {}
        self._names: list[str] = []
        self._matching: dict[re.Pattern[str], tuple[int, int]] = {}

    def __len__(self) -> int:
        return len(self._members)

    def bit(self, cell: Cell) -> int:
        """The mask of one cell."""
        return self.member(cell).bit

    def member(self, cell: Cell) -> Member:
        if cell not in self._members:
            name = str(cell)
            prior = math.prod([factor for fits, factor in self._factors if fits(name)])
            prior *= self._shares.get(cell.pronoun, 1.0)
            kind = without_inflection(cell.tag), cell.pronoun, cell.has("other")
            number = self._kinds.setdefault(kind, len(self._kinds))
            self._members[cell] = Member(
                cell, cell.tag, 1 << len(self._members), prior, number, int(parse_tag(cell.tag).is_passive)
            )
            self._names.append(name)
        return self._members[cell]

    def matching(self, pattern: re.Pattern[str]) -> int:
        """The mask of the cells that a pattern from ``any_of`` matches."""
        mask, done = self._matching.get(pattern, (0, 0))
        if done < len(self._names):
            mask |= sum([1 << place for place, name in enumerate(self._names[done:], done) if pattern.match(name)])
            self._matching[pattern] = mask, len(self._names)
        return mask
