"""Remembers in short which forms each entry has, so that the entries that an edit in classes/ changes can be found.

Nothing here guesses what an edit can reach. The engines inflect each entry again, and the digests are compared. They
are kept in one file for each engine and each state of its rows, so a file can be missing but never out of date.
"""

import hashlib
import zlib
from contextlib import suppress
from functools import cache
from pathlib import Path

import msgspec

from workbench.errors import FileError, WorkbenchError
from workbench.files.atomic import write_atomically
from workbench.inflection.engine_rows import engine_of
from workbench.inflection.paradigm import Paradigm, Template
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.entry import Entry
from workbench.resources import SHIPPED

_FOLDER = "form-digests"
#: The files that were used last are kept. The shipped tables need three, and an edit one or two.
_FILES_KEPT = 12


@cache
def program_digest() -> str:
    """A digest of the code that makes forms, so that no release trusts what another has cached."""
    package = Path(__file__).parents[1]
    paths = [path for name in ("script", "inflection") for path in (package / name).rglob("*.py")]
    paths += [package / "dictionary" / f"{name}.py" for name in ("cells", "compiler", "form_digests", "keys")]
    paths += [package / "lexicon" / "entry.py", SHIPPED / "classes" / "tags.csv"]
    return hashlib.sha256(b"".join(path.read_bytes() for path in sorted(paths))).hexdigest()


def question(entry: Entry) -> str:
    """All that ``Entry.paradigm`` asks of an entry. A digest is kept under it."""
    return f"{entry.lemma}\t{entry.code}\t{entry.stems}\t{entry.passive}\t{entry.imperative}"


def stored_digests(cache_folder: Path, rows_digest: str) -> dict[str, str]:
    """The digests that were saved for an engine with some rows, by ``question``; none if the file is lost."""
    path = _path(cache_folder, rows_digest)
    try:
        digests = msgspec.msgpack.decode(zlib.decompress(path.read_bytes()), type=dict[str, str])
    except (OSError, zlib.error, msgspec.DecodeError):
        return {}
    with suppress(OSError):
        path.touch()
    return digests


class FormDigests:
    """The digests of entries' forms under one taxonomy. Equal digests mean equal forms."""

    def __init__(self, taxonomy: Taxonomy, cache_folder: Path) -> None:
        self._taxonomy, self._cache_folder = taxonomy, cache_folder
        self._by_engine: dict[str, dict[str, str]] = {}
        self._unsaved: set[str] = set()
        self._of_template: dict[Template, str] = {}

    def of(self, entry: Entry) -> str:
        """An entry's digest. It is inflected only if that has never been done with these rows."""
        if (digest := self._digests(engine_of(entry.pos)).get(question(entry))) is not None:
            return digest
        try:
            return self.note(entry, entry.paradigm(self._taxonomy))
        except WorkbenchError:
            return self.note(entry, None)

    def note(self, entry: Entry, paradigm: Paradigm | None) -> str:
        """Remember the digest of an entry that has just been inflected, or whose code does not fit."""
        engine = engine_of(entry.pos)
        digest = self._digests(engine)[question(entry)] = "" if paradigm is None else self._digest(paradigm)
        self._unsaved.add(engine)
        return digest

    def save(self) -> None:
        """Keep what has been worked out. Failing to is no loss."""
        with suppress(FileError, OSError):
            for engine in self._unsaved:
                content = zlib.compress(msgspec.msgpack.encode(self._by_engine[engine]), 1)
                write_atomically(_path(self._cache_folder, self._taxonomy.rows_digest(engine)), content)
            files = sorted((self._cache_folder / _FOLDER).glob("*.bin"), key=lambda path: -path.stat().st_mtime)
            for path in files[_FILES_KEPT:]:
                path.unlink()
        self._unsaved.clear()

    def _digests(self, engine: str) -> dict[str, str]:
        if engine not in self._by_engine:
            self._by_engine[engine] = stored_digests(self._cache_folder, self._taxonomy.rows_digest(engine))
        return self._by_engine[engine]

    def _digest(self, paradigm: Paradigm) -> str:
        """A hash of the template, then the letters for its slots, then a verb's participles and verbal noun."""
        template = paradigm.template
        if template not in self._of_template:
            forms = msgspec.msgpack.encode(template.forms)
            self._of_template[template] = hashlib.blake2b(forms, digest_size=12).hexdigest()
        return " ".join([self._of_template[template], *paradigm.letters, *map(":".join, paradigm.derived)])


def _path(cache_folder: Path, rows_digest: str) -> Path:
    name = hashlib.sha256((program_digest() + rows_digest).encode()).hexdigest()[:32]
    return cache_folder / _FOLDER / f"{name}.bin"
