"""Finds the class of a word as a term has it: its entry's class, less the forms that the term does not use."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from workbench.errors import WorkbenchError
from workbench.inflection.nouns.code import FEMININE_OPTIONS, NounCode
from workbench.inflection.nouns.engine import Nouns
from workbench.inflection.paradigm import Paradigm
from workbench.inflection.tags import parse_tag
from workbench.inflection.terms.words import lemma_of
from workbench.script.translit import to_arabic, to_latin

#: The options that a word keeps when it loses its plurals.
_WITHOUT_PLURALS = ("dip", "tri", "inv", "five", "hund", "nodu", "al", "def", "pl", "du")
_ENDINGS = {"p": "ap", "At": "At", "Ct": "At", "uwn": "wn", "iyn": "wn", "uw": "wn"}


def cited_noun(paradigm: Paradigm, number: str, case: str, *, possessed: bool) -> str:
    """A gender and number of a paradigm without its short case ending: أَبُو and بَنُو before a possessor, else أَب."""
    states = "aDi" if possessed else "Dia"
    latin = to_latin(next((cell[0] for state in states if (cell := paradigm.cell(number + state + case))), ""))
    return to_arabic(latin[:-1] if latin.endswith(tuple("aiuNK")) else latin)


def singular_class(nouns: Nouns, lemma: str, code: str, *, feminine: bool) -> NounCode:
    """A class without its plurals, and perhaps without its feminine."""
    parsed = nouns.parse(code)
    if parsed.pos == "NPr" or parsed.has_option("pl"):
        return parsed
    implied = nouns.tables.endings[parsed.ending].implies
    kept = (*_WITHOUT_PLURALS, *(FEMININE_OPTIONS if feminine else ()))
    options = tuple(dict.fromkeys(option for option in (*implied, *parsed.options) if option in kept))
    if "tri" in options:
        options = tuple(option for option in options if option not in ("tri", "dip"))
    gender = "m" if parsed.gender == "g" and not feminine else parsed.gender
    return NounCode(parsed.pos, 0, "ap" if lemma.endswith("ة") else "00", gender, options)


def with_one_plural(nouns: Nouns, code: str, number: str, *, feminine: bool) -> NounCode:
    """A class with only the plural of one number, "q", "mp" or "fp"; and the feminine's, if it keeps a feminine."""
    parsed = nouns.parse(code)
    unwanted = {"coll"} | ({"uwn"} if number != "mp" else set())
    feminine = feminine and parsed.gender == "g"
    if not feminine:
        unwanted |= {*FEMININE_OPTIONS, *(() if number == "fp" else ("aAt",))}
    sound_by_pattern = parsed.plural and nouns.tables.plurals[parsed.plural].number != "q"
    if number != "q" and not sound_by_pattern:
        unwanted |= {"qdip", "base", "listed"}
        ending = "ap" if parsed.ending.endswith("p") else "00"
        parsed = NounCode(parsed.pos, 0, ending, parsed.gender, parsed.options)
    options = tuple(option for option in parsed.options if option not in unwanted)
    return parsed._replace(gender="m" if parsed.gender == "g" and not feminine else parsed.gender, options=options)


def class_of_form(nouns: Nouns, paradigm: Paradigm, number: str, noun: str) -> NounCode | None:
    """The class that declines a feminine, a dual or a plural by itself just as its entry does."""
    wanted = _cells(paradigm, number)
    for code in _candidates(paradigm.pos, number, noun):
        with suppress(WorkbenchError):
            tried = nouns.inflect(lemma_of(noun, code.options), str(code))
            cells = _cells(tried, parse_tag(tried.forms[0].tag).gender_number)
            if all(cells.get(cell, [""])[0] in forms for cell, forms in wanted.items()):
                return nouns.parse(tried.code)
    return None


def _candidates(pos: str, number: str, noun: str) -> Iterator[NounCode]:
    latin = to_latin(noun)
    ending = next((name for end, name in _ENDINGS.items() if latin.endswith(end)), "00")
    tag = parse_tag(f"{number}iN")
    gender = tag.gender or "m"
    fixed: Sequence[str] = {"s": (), "d": ("du",)}.get(tag.number, ("pl",))
    for its_ending in dict.fromkeys((ending, "00")):
        for declension in (), ("dip",), ("inv",):
            yield NounCode("A" if pos == "A" else "N", 0, its_ending, gender, (*declension, *fixed))


def _cells(paradigm: Paradigm, number: str) -> dict[str, list[str]]:
    cells: dict[str, list[str]] = {}
    for form in paradigm:
        tag = parse_tag(form.tag)
        if tag.gender_number == number and form.variant != "pro":
            cells.setdefault(tag.state_case, []).append(form.text)
    return cells
