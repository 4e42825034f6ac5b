"""The entries that the user did not write: the shipped ones, and perhaps the supplement. She never edits them."""

import hashlib
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from workbench.errors import Problem, WorkbenchError
from workbench.files.progress import say
from workbench.files.settings import read_settings, write_setting
from workbench.files.signatures import Signature, signature
from workbench.files.table import Table, read_table, write_table
from workbench.gc_pause import gc_paused
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import Message, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.index import EntryIndex
from workbench.lexicon.rows import read_lexicon_table
from workbench.lexicon.shipped import CORE, core_entries, entry_files, shipped_entries
from workbench.lexicon.supplement import folder as supplement
from workbench.resources import ENTRIES

_BILLION = 1e9


class Stock:
    """Reads its files when they are first needed, and again when they change."""

    def __init__(self, workspace: Path, taxonomy: Callable[[], Taxonomy]) -> None:
        self._workspace, self._taxonomy = workspace, taxonomy
        self._settings = read_settings(workspace)
        self._imported = workspace / "lexicon" / "imported"
        self._usage = workspace / "lexicon" / "usage" / "frequencies.csv"
        self._checked: tuple[Signature, bool] | None = None
        self._index: tuple[Signature, EntryIndex] | None = None
        self._fingerprint: tuple[Signature, str] | None = None

    def signature(self) -> Signature:
        """Changes whenever the stock does. It builds nothing."""
        imported = [self._imported] if self._settings.supplement else []
        return signature(ENTRIES, self._usage.parent, *imported)

    def _ready(self) -> Signature:
        """Build the supplement if it is wanted, is not there, and can be built."""
        current = self.signature()
        if not self._checked or self._checked[0] != current:
            whole = self._settings.supplement and supplement.is_whole(self._imported)
            if self._settings.supplement and not whole and supplement.can_build():
                if any(self._imported.glob("*.csv")):
                    say(tr("The supplement's files are unfinished or have been edited, so they are built again."))
                self._build_supplement(anew=False)
                current, whole = self.signature(), True
            self._checked = current, whole
        return current

    def _build_supplement(self, *, anew: bool) -> None:
        from workbench.lexicon.supplement.build import build_supplement

        build_supplement(self._imported, self._taxonomy(), anew=anew)

    @property
    def has_supplement(self) -> bool:
        self._ready()
        return bool(self._checked and self._checked[1])

    @property
    def wants_supplement(self) -> bool:
        return self._settings.supplement

    def set_supplement(self, wanted: bool) -> None:
        """Turn the supplement on or off, for this and every later opening of the workspace."""
        if wanted and not supplement.is_whole(self._imported):
            if not supplement.can_build():
                raise WorkbenchError(how_to_install())
            self._build_supplement(anew=False)
        if wanted and not self._settings.whole_lexicon:
            write_setting(self._workspace, "import_dictionaries", True)
        write_setting(self._workspace, "supplement", wanted)
        self._settings, self._checked, self._fingerprint = read_settings(self._workspace), None, None

    def reimport(self) -> None:
        """Build the supplement again, or say why that is not done."""
        if not self._settings.supplement:
            say(tr("This workspace has no supplement, so there is nothing to import. “workbench supplement” adds it."))
        elif supplement.can_build():
            self._build_supplement(anew=True)
        else:
            say(how_to_install())

    def fingerprint(self) -> str:
        """A digest of the stock's content, found without parsing it."""
        current = self._ready()
        if not self._fingerprint or self._fingerprint[0] != current:
            digest = hashlib.sha1(str(self._settings.whole_lexicon).encode(), usedforsecurity=False)
            for path, *_ in current:
                digest.update(Path(path).read_bytes())
            self._fingerprint = current, digest.hexdigest()
        return self._fingerprint[1]

    def tables(self) -> Iterator[Table]:
        """The files of entries, with the rows that this workspace uses."""
        for name in supplement.ENTRY_FILES if self.has_supplement else ():
            yield read_lexicon_table(self._imported / name)
        for table in map(read_lexicon_table, entry_files()):
            if not self._settings.whole_lexicon:
                table.rows = [row for row in table.rows if row.get(CORE)]
            yield table

    @gc_paused()
    def index(self) -> EntryIndex:
        current = self._ready()
        if not self._index or self._index[0] != current:
            entries = shipped_entries() if self._settings.whole_lexicon else core_entries()
            if self.has_supplement:
                entries += supplement.supplement_entries(self._imported, entries)
            index = EntryIndex(entries)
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
                problems.append(
                    Problem(
                        row.file,
                        row.line,
                        tr("“{frequency}” is not a number", frequency=row["frequency"][:30]),
                        "frequency",
                    )
                )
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


def how_to_install() -> Message:
    return tr(
        "The rare words of the supplement are built from open dictionaries that are not installed. "
        "To add them, run {install} and then {command}.",
        install=supplement.INSTALL_COMMAND,
        command="workbench supplement",
    )
