"""Builds the supplement from the installed dictionaries, into lexicon/imported/."""

from collections.abc import Callable, Iterator
from pathlib import Path

from workbench.files.atomic import locked, write_atomically
from workbench.files.progress import progress, say
from workbench.files.table import write_table
from workbench.gc_pause import gc_paused
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.rows import COLUMNS, row_from_entry
from workbench.lexicon.shipped import shipped_entries
from workbench.lexicon.sources import SOURCES
from workbench.lexicon.supplement import alkhalil, arramooz, attested, buckwalter, mazini_verbs
from workbench.lexicon.supplement.evidence import Evidence
from workbench.lexicon.supplement.folder import (
    ENTRY_FILES,
    REVIEW_FILE,
    Settled,
    is_whole,
    mark_finished,
    mark_unfinished,
)
from workbench.lexicon.supplement.lexemes import Lexemes
from workbench.lexicon.supplement.names import name_entries
from workbench.lexicon.supplement.nominals import NominalCoder
from workbench.lexicon.supplement.records import Rejected
from workbench.lexicon.supplement.roots import add_roots
from workbench.lexicon.supplement.verbs import VerbMerger
from workbench.script.flat import identity
from workbench.script.spelling import skeleton
from workbench.script.translit import to_latin

_WAIT_FOR_ANOTHER_BUILD = 1800
#: Occurrences per billion words: of a word that the corpus of lemmas lacks, and of the commonest rare word.
_UNSEEN, _MOST = 1.0, 100.0


def build_supplement(folder: Path, taxonomy: Taxonomy, *, anew: bool) -> None:
    """Fill a folder. Unless it is wanted ``anew``, nothing is done if another process has just filled it."""
    with locked(folder / ".lock", _WAIT_FOR_ANOTHER_BUILD):
        if anew or not is_whole(folder):
            say(tr("Building the supplement of rare words from the open dictionaries. This takes a minute or two."))
            with gc_paused():
                for step in progress(_Import(taxonomy).steps(folder), tr("Importing"), " steps"):
                    step()


class _Import:
    def __init__(self, taxonomy: Taxonomy) -> None:
        self._taxonomy, self._evidence = taxonomy, Evidence()
        self._shipped = [entry for entry in shipped_entries() if not entry.is_term]
        self._settled = Settled(self._shipped)
        self._lexemes = Lexemes(taxonomy.nouns, self._evidence, self._settled.nouns)
        self._merger = VerbMerger(taxonomy, self._shipped)
        self._nouns: list[Entry] = []
        self._verbs: list[Entry] = []
        self._names: list[Entry] = []

    def steps(self, folder: Path) -> list[Callable[[], object]]:
        """In order, and of about equal length, for the progress bar."""
        return [
            self._read_buckwalter,
            lambda: self._lexemes.add_all(r for r in self._buckwalter_nominals if r.pos != "NPr"),
            lambda: self._lexemes.add_all(arramooz.nominals()),
            lambda: self._merger.read_roots(mazini_verbs.attested()),
            self._add_verbs,
            self._add_names,
            self._add_attested,
            self._code_nominals,
            lambda: self._write(folder),
        ]

    def _read_buckwalter(self) -> None:
        self._buckwalter_nominals = list(buckwalter.nominals())

    def _add_verbs(self) -> None:
        self._merger.add_all(buckwalter.verbs())
        self._merger.add_all(arramooz.verbs())
        self._verbs = [entry for entry in self._merger.entries() if entry not in self._settled]

    def _add_names(self) -> None:
        lexemes, evidence = self._lexemes, self._evidence
        records = [record for record in self._buckwalter_nominals if record.pos == "NPr"] + alkhalil.nominals()
        lexemes.add_all(record for record in records if record.pos != "NPr")
        others = {identity(to_latin(entry.lemma)) for entry in (*self._verbs, *self._shipped)}
        others |= {identity(record.lemma) for record in records}
        corpus = list(attested.corpus_lemmas(evidence, lexemes, others))
        lexemes.add_all(record for record in corpus if record.pos != "NPr")
        names = (record for record in records + corpus if record.pos == "NPr")
        common = lexemes.by_identity.keys() | lexemes.inflected
        entries = name_entries(names, self._taxonomy.nouns, evidence, common, lexemes.rejected)
        # Another way to put the vowels on a shipped name would only compete with it.
        shipped = {skeleton(to_latin(entry.lemma)) for entry in self._shipped if entry.pos == "NPr"}
        self._names = [e for e in entries if e not in self._settled and skeleton(to_latin(e.lemma)) not in shipped]

    def _add_attested(self) -> None:
        lexemes, evidence = self._lexemes, self._evidence
        verbs = [entry for entry in self._shipped if entry.pos == "V"] + self._verbs
        lexemes.add_all(attested.deverbals(self._taxonomy, verbs, evidence, lexemes))
        names = [entry for entry in self._shipped if entry.pos == "NPr"] + self._names
        lexemes.add_all(attested.nisbas(evidence, lexemes, names))

    def _code_nominals(self) -> None:
        self._nouns = list(NominalCoder(self._taxonomy.nouns, self._evidence, self._lexemes, self._shipped).entries())
        entries = [*self._nouns, *self._verbs, *self._names]
        add_roots([*self._shipped, *entries], self._taxonomy, self._lexemes.roots, self._merger.roots)
        for entry in entries:
            counted = self._evidence.lemmas.get(identity(to_latin(entry.lemma)), 0)
            entry.frequency, entry.status = float(f"{min(counted + _UNSEEN, _MOST):.2g}"), "obsolete"

    def _write(self, folder: Path) -> None:
        mark_unfinished(folder)
        for name, entries in zip(ENTRY_FILES, (self._nouns, self._verbs, self._names), strict=True):
            rows = [row_from_entry(entry) for entry in sorted(entries, key=lambda entry: entry.key)]
            write_table(folder / name, [column for column in COLUMNS if any(row[column] for row in rows)], rows)
        write_table(folder / REVIEW_FILE, (*Rejected._fields, "score"), self._review_rows())
        write_atomically(folder / "LICENCES.md", _licences().encode())
        mark_finished(folder)

    def _review_rows(self) -> Iterator[dict[str, object]]:
        """An item's score is how often its rarer word is written, so that the useful ones come first."""
        entries = (*self._shipped, *self._nouns, *self._verbs, *self._names)
        known = {skeleton(to_latin(entry.lemma)) for entry in entries}
        unread = (item for item in self._lexemes.rejected if identity(to_latin(item.lemma)) not in self._settled.nouns)
        for item in dict.fromkeys([*unread, *self._merger.rejected]):
            words = [skeleton(to_latin(word)) for word in (item.lemma, item.other) if word]
            written = min(self._evidence.written.get(word, 0) for word in words or [""])
            # What is listed as a plural is often a stray word of the definition, which the lexicon knows.
            useful = written and words[-1] not in known and len(set(words[0]) & set(words[-1]) - set("Awy")) > 1
            yield item._asdict() | {"score": round(min(written, 1e6) / 1e6, 4) if useful else 0}


def _licences() -> str:
    rows = (
        f"| {name} | {s.credit} | `{s.distribution}` | {s.licence} |" for name, s in SOURCES.items() if s.distribution
    )
    return "\n".join(
        [
            "# Sources of this folder\n",
            "These files were built on this machine from the packages below. The column `provenance` names the",
            "sources of each entry; its frequencies derive from AlKhalil. Their licences apply to these",
            "files and to anything made from them. Do not edit the files: the next import replaces them. Correct or",
            "remove an entry in the encoder instead.\n",
            "| Provenance | Source | Package | Licence |\n|---|---|---|---|",
            *rows,
            "",
        ]
    )
