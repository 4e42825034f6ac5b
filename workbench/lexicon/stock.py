"""The entries that come with the product: the shipped core over the imported dictionaries. Users never edit them."""

import hashlib
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from workbench.bulk import bulk_allocation
from workbench.errors import Problem
from workbench.files.atomic import Signature, signature
from workbench.files.table import read_table, write_table
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.entry import Entry
from workbench.lexicon.importers import stamp
from workbench.lexicon.index import EntryIndex
from workbench.lexicon.rows import read_entries, read_lexicon_table
from workbench.resources import CORE

_BILLION = 1e9


def core_entries() -> list[Entry]:
    """The shipped entries."""
    return [entry for path, *_ in signature(CORE) for entry in read_entries(read_lexicon_table(Path(path)))[0]]


class Stock:
    """Reads its files when they are first needed and again when they change, importing the dictionaries if asked to."""

    def __init__(self, folder: Path, taxonomy: Callable[[], Taxonomy], *, import_dictionaries: bool) -> None:
        self._imported = folder / "imported"
        self._usage = folder / "usage" / "frequencies.csv"
        self._taxonomy, self._import_dictionaries = taxonomy, import_dictionaries
        self._checked: Signature | None = None
        self._index: tuple[Signature, EntryIndex] | None = None
        self._fingerprint: tuple[Signature, str] | None = None

    def signature(self) -> Signature:
        """Changes whenever the stock does. It starts no import."""
        imported = [self._imported] if self._import_dictionaries else []
        return signature(CORE, self._usage.parent, *imported)

    def _ready(self) -> Signature:
        current = self.signature()
        if self._import_dictionaries and current != self._checked:
            if not stamp.is_current(self._imported):
                from workbench.lexicon.importers.build import import_dictionaries

                import_dictionaries(self._imported, self._taxonomy(), core_entries())
            current = self._checked = self.signature()
        return current

    def reimport(self) -> None:
        stamp.clear(self._imported)
        self._checked = None
        self._ready()

    def fingerprint(self) -> str:
        """A digest of the stock's content, found without parsing it."""
        current = self._ready()
        if not self._fingerprint or self._fingerprint[0] != current:
            digest = hashlib.sha1(usedforsecurity=False)
            for path, *_ in current:
                digest.update(Path(path).read_bytes())
            self._fingerprint = current, digest.hexdigest()
        return self._fingerprint[1]

    def files(self) -> list[Path]:
        """The files of entries, the core last."""
        self._ready()
        imported = [self._imported / name for name in stamp.ENTRY_FILES] if self._import_dictionaries else []
        return [*imported, *(Path(path) for path, *_ in signature(CORE))]

    @bulk_allocation()
    def index(self) -> EntryIndex:
        current = self._ready()
        if not self._index or self._index[0] != current:
            index = EntryIndex(entry for path in self.files() for entry in read_entries(read_lexicon_table(path))[0])
            if self._import_dictionaries:
                for lent in read_entries(read_lexicon_table(self._imported / stamp.CORE_FREQUENCIES))[0]:
                    if entry := index.by_key.get(lent.key):
                        entry.frequency, entry.plural_frequency = lent.frequency, lent.plural_frequency
                        entry.passive_share, entry.base, entry.relation = lent.passive_share, lent.base, lent.relation
                        entry.root, entry.pattern = lent.root, lent.pattern
            if self._usage.is_file():
                index = EntryIndex(self._with_usage(index))
            self._index = current, index
        return self._index[1]

    def set_usage(self, counts: Mapping[tuple[str, str], float], threshold: float) -> None:
        """Store a corpus's counts by lemma and part of speech. Lemmas below the threshold are unattested."""
        total = sum(counts.values()) or 1
        rows = (
            {
                "lemma": lemma,
                "pos": pos,
                "frequency": f"{count / total * _BILLION:.4g}",
                "attested": "yes" if count >= threshold else "no",
            }
            for (lemma, pos), count in sorted(counts.items())
        )
        write_table(self._usage, ("lemma", "pos", "frequency", "attested"), rows)

    def clear_usage(self) -> None:
        self._usage.unlink(missing_ok=True)

    def usage_problems(self) -> list[Problem]:
        return self._read_usage()[1] if self._usage.is_file() else []

    def _read_usage(self) -> tuple[dict[tuple[str, str], tuple[float, bool]], list[Problem]]:
        table = read_table(self._usage, ("lemma", "pos", "frequency", "attested"))
        usage, problems = {}, list(table.problems)
        for row in table.rows:
            try:
                usage[row["lemma"], row["pos"]] = float(row["frequency"]), row["attested"] == "yes"
            except ValueError:
                problems.append(Problem(row.file, row.line, f"“{row['frequency'][:30]}” is not a number", "frequency"))
        return usage, problems

    def _with_usage(self, index: EntryIndex) -> Iterator[Entry]:
        """Entries of one lemma keep their proportions. Those that the corpus lacks keep their order, below the rest."""
        usage = self._read_usage()[0]
        least = min((frequency for frequency, _ in usage.values() if frequency > 0), default=1.0)
        for entries in index.by_lemma.values():
            for entry in entries:
                before = entry.frequency or 1.0
                most = max(other.frequency or 1.0 for other in entries if other.pos == entry.pos)
                counted, attested = usage.get((entry.lemma, entry.pos), (0.0, False))
                frequency = counted * before / most or least * before / (before + 1e5)
                plural = entry.plural_frequency and entry.plural_frequency * frequency / before
                status = "unattested" if not attested else entry.status if before < most else ""
                yield replace(entry, frequency=frequency, plural_frequency=plural, status=status)
