"""How many entries use each part of a class, and which."""

from collections import Counter
from functools import cache
from heapq import nlargest
from operator import attrgetter

from workbench.encoding.analogy.models import is_decent
from workbench.errors import CodeError
from workbench.inflection.nouns.code import parse_code
from workbench.inflection.taxonomy import NOMINAL, part_of_speech
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon

Parts = tuple[str, ...]


@cache
def class_parts(code: str) -> Parts:
    """What a full code's class is made of: a noun's triple, a verb's pattern and root class, or else the code."""
    try:
        pos = part_of_speech(code)
        if pos == "V":
            return tuple(code.split("-"))
        if pos in NOMINAL and (parsed := parse_code(code)).plural:
            return parsed.singular, parsed.plural, parsed.root
    except CodeError:
        pass
    return (code,)


class Usage:
    """Follows a lexicon, and counts again when it has changed."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._entries: list[Entry] | None = None
        self._counts: Counter[Parts] = Counter()
        self._codes: dict[Parts, list[str]] = {}

    def counts(self) -> Counter[Parts]:
        """The number of entries for the parts of each class, and for each beginning of them."""
        entries = self._lexicon.entries()
        if entries is not self._entries:
            self._entries, self._counts, self._codes = entries, Counter(), {}
            for code, count in Counter(map(attrgetter("code"), entries)).items():
                parts = class_parts(code)
                self._codes.setdefault(parts, []).append(code)
                for length in range(len(parts)):
                    self._counts[parts[: length + 1]] += count
        return self._counts

    def classmates(self, code: str, limit: int) -> list[Entry]:
        """The commonest entries of a code's class."""
        self.counts()
        entries = (entry for like in self._codes.get(class_parts(code), ()) for entry in self._lexicon.by_code(like))
        return nlargest(limit, filter(is_decent, entries), key=lambda entry: entry.frequency or 0)
