"""Gives each word of a sentence what comes from its place there: cues, partners, brackets and quotation marks."""

from collections.abc import Sequence
from itertools import pairwise

from workbench.context.candidates import Candidates, Setting
from workbench.context.grammar import Grammar, Kind
from workbench.context.partners import Marks
from workbench.context.sentences import Passage, Unit
from workbench.context.styles import SHORT, Style

#: What the word after each sign is.
_OPENING = {"«": "quoted", "“": "quoted", "﴿": "quoted", "{": "quoted", "(": "bracketed", "[": "bracketed"}
_CLOSING = frozenset("»”﴾})]")
_UNMARKED: Marks = {}


def settings(
    grammar: Grammar,
    passage: Passage,
    style: Style,
    units: list[Unit],
    words: Sequence[Candidates],
    likeliest: Sequence[int],
    marks: dict[int, Marks],
) -> list[Setting]:
    """The setting of each of ``units``. A word is a cue's sign by the reading that is ``likeliest`` without grammar."""
    kinds = [word.kinds(place)[0] for word, place in zip(words, likeliest, strict=True)]
    cues = active_cues(grammar, kinds, style)
    built = {place + step for place, word in enumerate(words) for step in word.builds}
    enclosed = _enclosed(passage) if len(units) < len(passage.units) else {}
    return [
        Setting(place in built, cues[place], enclosed.get(unit.start, ()), marks.get(place, _UNMARKED))
        for place, unit in enumerate(units)
    ]


def active_cues(grammar: Grammar, words: list[Kind], style: Style) -> list[int]:
    """The cues that bear on each word of a sentence, as bits."""
    start = grammar.variant(grammar.start, "short") if style.name == SHORT else grammar.start
    kinds = [start, *words, grammar.end]
    signs = [kind.sign & following.then for kind, following in pairwise([*kinds, grammar.end])]
    return grammar.stated.cues.active(signs, ["break" in kind.traits for kind in kinds])[1:-1]


def _enclosed(passage: Passage) -> dict[int, tuple[str, ...]]:
    """The traits of the units that open or close a quotation or a bracket, by where they start."""
    found: dict[int, tuple[str, ...]] = {}
    units, inside = passage.units, False
    for place, unit in enumerate(units):
        sign = unit.text
        if sign == '"':
            sign, inside = "»" if inside else "«", not inside
        if sign in _OPENING and place + 1 < len(units):
            found[units[place + 1].start] = (_OPENING[sign],)
        elif sign in _CLOSING and place:
            start = units[place - 1].start
            found[start] = (*found.get(start, ()), "closing")
    return found
