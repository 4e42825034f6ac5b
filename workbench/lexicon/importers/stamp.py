"""The files of lexicon/imported/, and the record of what they were made from."""

import hashlib
import json
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from workbench.files.atomic import write_atomically
from workbench.lexicon.sources import SOURCES
from workbench.resources import CORE

ENTRY_FILES = ("nouns.csv", "verbs.csv", "names.csv")
CORE_FREQUENCIES = "core-frequencies.csv"
REVIEW_FILE = "review.csv"

#: Raise this when the importer's results change, so that workspaces import again.
_REVISION = 5
_STAMP = "sources.json"


def _expected() -> dict[str, object]:
    names = ["prim-workbench", *(source.distribution for source in SOURCES.values() if source.distribution)]
    core = hashlib.sha256(b"".join(path.read_bytes() for path in sorted(CORE.glob("*.csv")))).hexdigest()
    return {"revision": _REVISION, "core": core, "versions": {name: _version(name) for name in names}}


def _version(distribution: str) -> str:
    try:
        return version(distribution)
    except PackageNotFoundError:
        return ""


def is_current(folder: Path) -> bool:
    """Whether a complete import of the installed sources is there."""
    try:
        recorded = json.loads((folder / _STAMP).read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return False
    whole = all((folder / name).is_file() for name in (*ENTRY_FILES, CORE_FREQUENCIES, REVIEW_FILE))
    return whole and bool(recorded == _expected())


def clear(folder: Path) -> None:
    """Mark the folder as incomplete."""
    (folder / _STAMP).unlink(missing_ok=True)


def write(folder: Path) -> None:
    """Mark the folder as complete."""
    write_atomically(folder / _STAMP, json.dumps(_expected(), indent=2).encode())
