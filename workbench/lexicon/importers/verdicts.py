"""Lays lexicon/read/ over the import: the entries that have been read, and the lemmas that were found false.

A verdict on a noun or a name is on its whole lemma, and replaces all that the sources say of it. One on a verb is on
one class of it. A verdict without a gloss keeps the source's.
"""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path

from workbench.files.table import read_table
from workbench.lexicon.entry import Entry
from workbench.lexicon.importers.evidence import identity
from workbench.lexicon.importers.lexemes import Lexeme
from workbench.lexicon.rows import read_entries, read_lexicon_table
from workbench.lexicon.sources import joined
from workbench.resources import READ
from workbench.script.translit import to_latin

_SOURCE = "model"
_GLOSSES = 5


def word_of(lemma: str, pos: str) -> tuple[str, str]:
    """The same for the entries of one word. Nouns and adjectives count as one class."""
    return identity(to_latin(lemma)), "N" if pos == "A" else pos


class Verdicts:
    """The files of lexicon/read/."""

    def __init__(self, folder: Path = READ) -> None:
        self.nominals, self.verbs, self.names = (
            read_entries(read_lexicon_table(folder / f"{name}.csv"))[0] for name in ("nominals", "verbs", "names")
        )
        withdrawn = read_table(folder / "withdrawn.csv").rows
        #: The right spelling of lemmas that were withdrawn for their vowels.
        self.respelled = {row["lemma"]: row["see"] for row in withdrawn if row["reason"] in ("vowels", "duplicate")}
        #: A lemma's part of the occurrences of its homographs, by lemma and verb code, or "N" for a nominal.
        self.shares = {
            (row["lemma"], row["code"] or "N"): float(row["share"])
            for row in read_table(folder / "homographs.csv").rows
        }
        self._false_verbs = {(row["lemma"], row["code"]) for row in withdrawn if row["pos"] == "V"}
        self._words = {word_of(row["lemma"], row["pos"]) for row in withdrawn if row["pos"] != "V"}
        self._words |= {word_of(entry.lemma, entry.pos) for entry in (*self.nominals, *self.names)}

    def settled_nominals(self, core: Iterable[Entry]) -> set[str]:
        """The identities of the nouns and adjectives on which the sources have nothing more to say."""
        read = {word_of(entry.lemma, entry.pos) for entry in core if entry.checked}
        return {key for key, pos in self._words | read if pos == "N"}

    def credited_nominals(self, lexemes: Mapping[str, list[Lexeme]]) -> list[Entry]:
        """The nouns and adjectives that were read, with the glosses and the names of the sources that have them."""
        entries = []
        for entry in self.nominals:
            homonyms = lexemes.get(identity(to_latin(entry.lemma)), ())
            senses = (sense for lexeme in homonyms for gloss in lexeme.glosses for sense in gloss.split("; "))
            sources = (source for lexeme in homonyms for source in lexeme.sources)
            gloss = entry.gloss or "; ".join(list(dict.fromkeys(senses))[:_GLOSSES])
            entries.append(replace(entry, gloss=gloss, provenance=joined(*sources) or _SOURCE))
        return entries

    def over_verbs(self, imported: Iterable[Entry]) -> list[Entry]:
        verbs = {entry.key: entry for entry in imported if entry.key not in self._false_verbs}
        for entry in self.verbs:
            verbs[entry.key] = _credited(entry, verbs.get(entry.key))
        return list(verbs.values())

    def over_names(self, imported: Iterable[Entry]) -> list[Entry]:
        names = {word_of(entry.lemma, entry.pos): entry for entry in imported}
        read = [_credited(entry, names.get(word_of(entry.lemma, entry.pos))) for entry in self.names]
        return read + [entry for word, entry in names.items() if word not in self._words]


def _credited(entry: Entry, imported: Entry | None) -> Entry:
    if imported is None:
        return replace(entry, provenance=_SOURCE)
    return replace(entry, gloss=entry.gloss or imported.gloss, provenance=imported.provenance)
