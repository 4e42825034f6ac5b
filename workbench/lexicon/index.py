"""A fixed set of entries, with indexes that are built when first used."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from operator import attrgetter

from workbench.lexicon.entry import Entry
from workbench.lexicon.search_index import SearchIndex

Key = tuple[str, str]


class EntryIndex:
    """Of two entries with one key, the later one counts."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        self.by_key: dict[Key, Entry] = {(entry.lemma, entry.code): entry for entry in entries}

    @cached_property
    def by_lemma(self) -> dict[str, list[Entry]]:
        return self._grouped("lemma")

    @cached_property
    def by_code(self) -> dict[str, list[Entry]]:
        return self._grouped("code")

    @cached_property
    def by_root(self) -> dict[str, list[Entry]]:
        return self._grouped("root")

    @cached_property
    def by_base(self) -> dict[str, list[Entry]]:
        return self._grouped("base")

    @cached_property
    def by_id(self) -> dict[str, Entry]:
        """The entries whose guid does not follow from their key."""
        return {entry.id: entry for entry in filter(attrgetter("id"), self.by_key.values())}

    @cached_property
    def search(self) -> SearchIndex:
        return SearchIndex(list(self.by_key.values()))

    def _grouped(self, field: str) -> dict[str, list[Entry]]:
        groups, value_of = defaultdict(list), attrgetter(field)
        for entry in self.by_key.values():
            groups[value_of(entry)].append(entry)
        groups.pop("", None)
        return dict(groups)
