"""Runs the import and writes lexicon/imported/."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from workbench.bulk import bulk_allocation
from workbench.files.atomic import locked, write_atomically
from workbench.files.progress import progress, say
from workbench.files.table import write_table
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.entry import Entry
from workbench.lexicon.importers import alkhalil, arramooz, attested, buckwalter, stamp
from workbench.lexicon.importers.derivation import add_bases, add_roots
from workbench.lexicon.importers.evidence import Evidence, identity
from workbench.lexicon.importers.frequency import add_frequencies, is_obsolete
from workbench.lexicon.importers.lexemes import Lexemes
from workbench.lexicon.importers.names import name_entries
from workbench.lexicon.importers.nominals import NominalCoder
from workbench.lexicon.importers.records import Rejected
from workbench.lexicon.importers.verb_job import VerbJob
from workbench.lexicon.importers.verdicts import Verdicts
from workbench.lexicon.rows import COLUMNS, NUMBERS, row_from_entry
from workbench.lexicon.sources import SOURCES
from workbench.script.spelling import skeleton
from workbench.script.translit import to_latin

_WAIT_FOR_ANOTHER_IMPORT = 1800


def import_dictionaries(folder: Path, taxonomy: Taxonomy, core: Sequence[Entry]) -> None:
    """Fill a folder from the installed dictionaries, unless another process has just done so."""
    with locked(folder / ".lock", _WAIT_FOR_ANOTHER_IMPORT):
        if not stamp.is_current(folder):
            say("Building the lexicon from the open dictionaries. This happens once, and takes a minute or two.")
            verbs = VerbJob(taxonomy)
            try:
                with bulk_allocation():
                    for step in progress(_Import(taxonomy, core, verbs).steps(folder), "Importing", " steps"):
                        step()
            finally:
                verbs.stop()


class _Import:
    def __init__(self, taxonomy: Taxonomy, core: Sequence[Entry], verb_job: VerbJob) -> None:
        self._taxonomy, self._evidence, self._verb_job = taxonomy, Evidence(), verb_job
        self._core = [replace(entry) for entry in core]
        self._verdicts = Verdicts()
        self._settled = self._verdicts.settled_nominals(core)
        self._lexemes = Lexemes(taxonomy.nouns, self._evidence, self._settled)
        self._nouns: list[Entry] = []
        self._verbs: list[Entry] = []
        self._names: list[Entry] = []

    def steps(self, folder: Path) -> list[Callable[[], object]]:
        """In order, and of about equal length, for the progress bar."""
        return [
            self._read_buckwalter,
            lambda: self._lexemes.add_all(r for r in self._buckwalter_nominals if r.pos != "NPr"),
            lambda: self._lexemes.add_all(arramooz.nominals()),
            self._finish_verbs,
            self._add_names,
            self._add_attested,
            self._code_nominals,
            self._add_frequencies,
            self._add_families,
            lambda: self._write(folder),
        ]

    def _read_buckwalter(self) -> None:
        self._buckwalter_nominals = list(buckwalter.nominals())

    def _finish_verbs(self) -> None:
        verbs, self._verb_roots, self._rejected_verbs = self._verb_job.result()
        self._verbs = self._verdicts.over_verbs(verbs)

    def _add_names(self) -> None:
        lexemes, evidence = self._lexemes, self._evidence
        records = [record for record in self._buckwalter_nominals if record.pos == "NPr"] + alkhalil.nominals()
        lexemes.add_all(record for record in records if record.pos != "NPr")
        others = {identity(to_latin(entry.lemma)) for entry in (*self._verbs, *self._core)}
        others |= {identity(record.lemma) for record in records}
        corpus = list(attested.corpus_lemmas(evidence, lexemes, others))
        lexemes.add_all(record for record in corpus if record.pos != "NPr")
        names = (record for record in records + corpus if record.pos == "NPr")
        common = lexemes.by_identity.keys() | lexemes.inflected
        entries = name_entries(names, self._taxonomy.nouns, evidence, common, lexemes.rejected)
        # Another way to put the vowels on a name of the core would only compete with it.
        core = {skeleton(to_latin(entry.lemma)) for entry in self._core if entry.pos == "NPr"}
        self._names = [
            e for e in self._verdicts.over_names(entries) if e.checked or skeleton(to_latin(e.lemma)) not in core
        ]

    def _add_attested(self) -> None:
        lexemes, evidence = self._lexemes, self._evidence
        verbs = [entry for entry in self._core if entry.pos == "V"] + self._verbs
        lexemes.add_all(attested.deverbals(self._taxonomy, verbs, evidence, lexemes))
        names = [entry for entry in self._core if entry.pos == "NPr"] + self._names
        lexemes.add_all(attested.nisbas(evidence, lexemes, names))

    def _code_nominals(self) -> None:
        coder = NominalCoder(self._taxonomy.nouns, self._evidence, self._lexemes, self._core)
        self._nouns = self._verdicts.credited_nominals(self._lexemes.by_identity)
        self._nouns += coder.entries()

    def _add_frequencies(self) -> None:
        imported = [*self._nouns, *self._verbs, *self._names]
        add_frequencies([*self._core, *imported], self._taxonomy, self._evidence, self._verdicts.shares)
        _mark_obsolete(imported, self._core)

    def _add_families(self) -> None:
        entries = [*self._core, *self._nouns, *self._verbs, *self._names]
        add_roots(entries, self._taxonomy, self._lexemes.roots, self._verb_roots)
        add_bases(entries, self._taxonomy, self._lexemes.verbs)

    def _write(self, folder: Path) -> None:
        stamp.clear(folder)
        core = {entry.key for entry in self._core}
        for name, entries in zip(stamp.ENTRY_FILES, (self._nouns, self._verbs, self._names), strict=True):
            rows = [row_from_entry(entry) for entry in sorted(entries, key=lambda e: e.key) if entry.key not in core]
            write_table(folder / name, [column for column in COLUMNS if any(row[column] for row in rows)], rows)
        lent = ("lemma", "code", *NUMBERS, "wb_root", "wb_pattern", "wb_base", "wb_relation")
        write_table(folder / stamp.CORE_FREQUENCIES, lent, map(row_from_entry, self._core))
        write_table(folder / stamp.REVIEW_FILE, (*Rejected._fields, "score"), self._review_rows())
        write_atomically(folder / "LICENCES.md", _licences().encode())
        stamp.write(folder)

    def _review_rows(self) -> Iterator[dict[str, object]]:
        """An item's score is how often its rarer word is written, so that the useful ones come first."""
        known = {skeleton(to_latin(entry.lemma)) for entry in (*self._core, *self._nouns, *self._verbs, *self._names)}
        unread = (item for item in self._lexemes.rejected if identity(to_latin(item.lemma)) not in self._settled)
        for item in dict.fromkeys([*unread, *self._rejected_verbs]):
            words = [skeleton(to_latin(word)) for word in (item.lemma, item.other) if word]
            written = min(self._evidence.written.get(word, 0) for word in words or [""])
            # What is listed as a plural is often a stray word of the definition, which the lexicon knows.
            useful = written and words[-1] not in known and len(set(words[0]) & set(words[-1]) - set("Awy")) > 1
            yield item._asdict() | {"score": round(min(written, 1e6) / 1e6, 4) if useful else 0}


def _mark_obsolete(imported: Sequence[Entry], core: Sequence[Entry]) -> None:
    """An unused lemma is obsolete; so is an unused plural, if another entry keeps the lemma in use.

    An entry that has been read keeps the status that it was given.
    """
    in_use = {entry.lemma for entry in core if entry.pos in ("N", "A")}
    for entry in sorted((e for e in imported if not e.checked), key=lambda entry: -(entry.plural_frequency or 0)):
        unused_plural = entry.plural_frequency is not None and is_obsolete(entry.plural_frequency)
        if is_obsolete(max(entry.frequency or 0, entry.plural_frequency or 0)) or (
            unused_plural and entry.lemma in in_use
        ):
            entry.status = "obsolete"
        elif entry.pos in ("N", "A"):
            in_use.add(entry.lemma)


def _licences() -> str:
    rows = (
        f"| {name} | {s.credit} | `{s.distribution}` | {s.licence} |" for name, s in SOURCES.items() if s.distribution
    )
    return "\n".join(
        [
            "# Sources of this folder\n",
            "These files were built on this machine from the packages below. The column `provenance` names the",
            "sources of each entry; its frequencies derive from AlKhalil and wordfreq. Their licences apply to these",
            "files and to anything made from them. Do not edit the files: the next import replaces them. Correct or",
            "remove an entry in the encoder instead.\n",
            "| Provenance | Source | Package | Licence |\n|---|---|---|---|",
            *rows,
            "",
        ]
    )
