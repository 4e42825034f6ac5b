"""The traditional pattern of a broken plural (classes/plural_names.csv)."""

import re
from collections.abc import Iterator
from contextlib import suppress

from workbench.errors import WorkbenchError
from workbench.inflection.nouns.shapes import pattern_in_arabic, slot_count
from workbench.inflection.roots import EITHER
from workbench.inflection.tables import words
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.entry import Entry
from workbench.script.normalize import normalize


class PluralNames:
    """Names plurals as grammar books do. A code says FaEaaLiB of both مَدَارِس and عَوَامِل; they say مَفَاعِل and فَوَاعِل."""

    def __init__(self, taxonomy: Taxonomy) -> None:
        self._taxonomy = taxonomy
        rows = taxonomy.table("plural_names", ["pattern"])
        self._names = {
            normalize(shape): row["pattern"] for row in rows for shape in (row["pattern"], *words(row, "also"))
        }
        self._known: dict[tuple[str, str, int], str] = {}

    def of(self, entry: Entry, plural: str) -> str:
        """The pattern of an entry's broken plural; "" for a word without a root, or if no listed pattern fits."""
        if not entry.root or entry.stems or " " in entry.lemma:
            return ""
        # The singular's pattern and the code decide, so few plurals are looked at.
        key = entry.pattern or entry.lemma, entry.code, len(entry.root)
        if key not in self._known:
            self._known[key] = next(filter(None, map(self._names.get, self._shapes(entry, plural))), "")
        return self._known[key]

    def _shapes(self, entry: Entry, plural: str) -> Iterator[str]:
        """What the plural's pattern may be, the surest first."""
        nouns = self._taxonomy.nouns
        code = nouns.parse(entry.code)
        if code.length == slot_count(code.plural) == len(entry.root):  # the code counts the radicals and no more
            yield pattern_in_arabic(code.plural)
        yield from self._taxonomy.roots.pattern(plural, entry.root).split(EITHER)
        # The singular's pattern is itself a word, which the code can inflect. Its first radical is never a hamza.
        with suppress(WorkbenchError):
            yield nouns.plural_of(entry.pattern, str(code._replace(root=re.sub("^h", "1", code.root))))
