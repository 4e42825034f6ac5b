"""What can be asked of any code without the class tables. Each kind of code has its own type beside its engine."""

from functools import cache, lru_cache

from workbench.errors import CodeError
from workbench.inflection.nouns.code import is_triple, parse_code
from workbench.inflection.tags import is_tag, labels
from workbench.inflection.terms.code import TERM
from workbench.language import tr

#: The parts of speech that decline.
NOMINAL = ("N", "A", "NPr")
#: More than the distinct codes of the largest lexicon.
_REMEMBERED = 1 << 14


@lru_cache(maxsize=_REMEMBERED)
def part_of_speech(code: str) -> str:
    """The part of speech that a code begins with. A noun's bare triple gives "N"."""
    head = code.strip().removeprefix("$").partition("-")[0]
    if head[:1] in ("N", "A", "V") and head[1:2].isdigit():
        return head[0]
    if is_triple(head):
        return "N"
    if head in _parts_of_speech():
        return head
    raise CodeError(
        tr(
            "“{code}” is not a code. A noun's looks like N3ap-f-FvEvL-FuEaL-123, a verb's like V3au-123, and other "
            "words' begin with one of {parts_of_speech}.",
            code=code[:60],
            parts_of_speech=", ".join(_parts_of_speech()[3:]),
        )
    )


@cache
def _parts_of_speech() -> tuple[str, ...]:
    return tuple(labels("pos"))


@lru_cache(maxsize=_REMEMBERED)
def options_of(code: str) -> tuple[str, ...]:
    """The options of a nominal's or a function word's code. A verb, a term and a malformed code have none."""
    try:
        pos = part_of_speech(code)
        if pos in NOMINAL:
            return parse_code(code).options
    except CodeError:
        return ()
    if pos in ("V", TERM):
        return ()
    return tuple(part for part in code.split("-")[1:] if not is_tag(part))


def has_option(code: str, *options: str) -> bool:
    """Whether any code has one of some options: ``has_option("N000-m-pl", "pl", "du")``."""
    return not set(options).isdisjoint(options_of(code))


def with_option(code: str, option: str, on: bool) -> str:
    """A function word's code with an option added or taken away. The code need not be valid yet."""
    parts = [part for part in code.split("-") if part != option]
    return "-".join([*parts, option] if on else parts)


def begins_as(code: str, pos: str) -> bool:
    """Whether a code, which may be malformed, is written as one of a part of speech."""
    try:
        return part_of_speech(code) == pos
    except CodeError:
        return False


@lru_cache(maxsize=_REMEMBERED)
def has_broken_plural(code: str) -> bool:
    """Whether any code is a nominal's with a plural pattern."""
    try:
        return part_of_speech(code) in NOMINAL and parse_code(code).has_broken_plural
    except CodeError:
        return False
