"""The supplement's files in a workspace's lexicon/imported/. Those that an earlier release imported serve as well."""

import hashlib
import json
from collections.abc import Iterable
from pathlib import Path

from workbench.files.atomic import write_atomically
from workbench.files.table import read_table
from workbench.lexicon.entry import Entry
from workbench.lexicon.moved import moves
from workbench.lexicon.rows import read_entries, read_lexicon_table
from workbench.lexicon.sources import SOURCES
from workbench.resources import RECORDS
from workbench.script.flat import identity
from workbench.script.translit import to_latin

ENTRY_FILES = ("nouns.csv", "verbs.csv", "names.csv")
REVIEW_FILE = "review.csv"
INSTALL_COMMAND = 'pip install "prim-workbench[supplement]"'

_RECORD = "sources.json"


def installed_versions() -> dict[str, str]:
    """The version of each package that the supplement is built from; "" for one that is not installed."""
    from importlib.metadata import PackageNotFoundError, version  # slow to load, and seldom needed

    versions = {}
    for name in filter(None, (source.distribution for source in SOURCES.values())):
        try:
            versions[name] = version(name)
        except PackageNotFoundError:
            versions[name] = ""
    return versions


def can_build() -> bool:
    """Whether the ``supplement`` extra is installed."""
    return all(installed_versions().values())


def is_whole(folder: Path) -> bool:
    """Whether an import was finished there, and its files are as it wrote them. The first release did not measure."""
    try:
        written = dict(dict(json.loads((folder / _RECORD).read_text(encoding="utf-8"))).get("files", {}))
    except (OSError, ValueError, TypeError):
        return False
    present = all((folder / name).is_file() for name in ENTRY_FILES)
    return present and all(_measure(folder / name) == measure for name, measure in written.items())


def _measure(path: Path) -> dict[str, object]:
    try:
        content = path.read_bytes()
    except OSError:
        return {}
    return {"size": len(content), "sha1": hashlib.sha1(content, usedforsecurity=False).hexdigest()}


def mark_unfinished(folder: Path) -> None:
    (folder / _RECORD).unlink(missing_ok=True)


def mark_finished(folder: Path) -> None:
    files = {name: _measure(folder / name) for name in (*ENTRY_FILES, REVIEW_FILE)}
    record = {"versions": installed_versions(), "files": files}
    write_atomically(folder / _RECORD, json.dumps(record, indent=2).encode())


class Settled:
    """The words that have been read, and were shipped or found false. The dictionaries add nothing to those.

    A noun or a name is settled with all its classes, a verb with one.
    """

    def __init__(self, shipped: Iterable[Entry]) -> None:
        words = [(entry.lemma, entry.pos, entry.code) for entry in shipped]
        words += [(row["lemma"], row["pos"], row["code"]) for row in read_table(RECORDS / "withdrawn.csv").rows]
        self._verbs = {(lemma, code) for lemma, pos, code in words if pos == "V"}
        #: The nouns and adjectives, and the names, by their ``identity``.
        self.nouns = {identity(to_latin(lemma)) for lemma, pos, _ in words if pos in ("N", "A")}
        self._names = {identity(to_latin(lemma)) for lemma, pos, _ in words if pos == "NPr"}

    def __contains__(self, entry: Entry) -> bool:
        if entry.pos == "V":
            return entry.key in self._verbs or entry.key in moves()
        return identity(to_latin(entry.lemma)) in (self._names if entry.pos == "NPr" else self.nouns)


def supplement_entries(folder: Path, shipped: Iterable[Entry]) -> list[Entry]:
    """The unread entries of a folder, all marked as rare."""
    settled = Settled(shipped)
    found = (entry for name in ENTRY_FILES for entry in read_entries(read_lexicon_table(folder / name))[0])
    entries = [entry for entry in found if not entry.checked and entry not in settled]
    for entry in entries:
        entry.status = "obsolete"
        entry.guessed = "base" if entry.base else ""
    return entries
