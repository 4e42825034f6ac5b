"""How many entries use each part of a class, and what they have in common."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from operator import attrgetter

from workbench.errors import CodeError
from workbench.inflection.codes import NOMINAL, options_of, part_of_speech
from workbench.inflection.nouns.code import parse_code
from workbench.inflection.verbs.code import split_verb_code
from workbench.lexicon.entry import Entry

Parts = tuple[str, ...]

#: A class tells whether its nouns are human if so many of them say, and so large a share agrees.
_ENOUGH, _AGREEING = 8, 0.9
_CODE_AND_HUMANNESS = attrgetter("code", "human")


@cache
def class_parts(code: str) -> Parts:
    """What a full code's class is made of: a noun's triple, a verb's pattern and root class, or else the code."""
    with suppress(CodeError):
        pos = part_of_speech(code)
        if pos == "V":
            return tuple(split_verb_code(code))
        if pos in NOMINAL and (parsed := parse_code(code)).plural:
            return parsed.singular, parsed.plural, parsed.root
    return (code,)


class ClassUsage:
    """The classes of some entries."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        #: The number of entries for the parts of each class, and for each beginning of them.
        self.counts: Counter[Parts] = Counter()
        #: The full codes that each class has or has had.
        self.codes: dict[Parts, set[str]] = defaultdict(set)
        #: The number of entries with each option, such as a sound plural.
        self.options: Counter[str] = Counter()
        self._human: Counter[tuple[Parts, str]] = Counter()
        self.follow((), entries)

    def follow(self, gone: Iterable[Entry], come: Iterable[Entry]) -> None:
        """Stop counting some entries, and count others."""
        changes = Counter(map(_CODE_AND_HUMANNESS, come))
        changes.subtract(map(_CODE_AND_HUMANNESS, gone))
        for (code, human), count in changes.items():
            parts = class_parts(code)
            self.codes[parts].add(code)
            self._human[parts, human] += count
            for option in options_of(code):
                self.options[option] += count
            for length in range(len(parts)):
                self.counts[parts[: length + 1]] += count

    def humanness(self, code: str) -> str:
        """Whether nearly all the nouns of a broken plural's class are human, as those in فُعَلَاء are: yes, no or ""."""
        parts = class_parts(code)
        yes, no = self._human[parts, "yes"], self._human[parts, "no"]
        if len(parts) == 1 or yes + no < _ENOUGH or max(yes, no) < _AGREEING * (yes + no):
            return ""
        return "yes" if yes > no else "no"
