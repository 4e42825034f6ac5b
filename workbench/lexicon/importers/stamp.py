"""The files of lexicon/imported/, and the record of what they were made from."""

import hashlib
import json
from functools import cache
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from workbench.files.atomic import Signature, signature, write_atomically
from workbench.files.progress import say
from workbench.lexicon.sources import SOURCES
from workbench.resources import CORE, READ

ENTRY_FILES = ("nouns.csv", "verbs.csv", "names.csv")
CORE_FREQUENCIES = "core-frequencies.csv"
REVIEW_FILE = "review.csv"

#: Raise this when the importer's results change, so that workspaces import again.
_REVISION = 7
_STAMP = "sources.json"


def _expected() -> dict[str, object]:
    names = ["prim-workbench", *(source.distribution for source in SOURCES.values() if source.distribution)]
    shipped = sorted(path for folder in (CORE, READ) for path in folder.glob("*.csv") if path.name != "moved.csv")
    core = hashlib.sha256(b"".join(path.read_bytes() for path in shipped)).hexdigest()
    return {"revision": _REVISION, "core": core, "versions": {name: _version(name) for name in names}}


def _version(distribution: str) -> str:
    try:
        return version(distribution)
    except PackageNotFoundError:
        return ""


def is_current(folder: Path) -> bool:
    """Whether an import of the installed sources is there, each file as it was written. Damage is announced."""
    try:
        recorded = dict(json.loads((folder / _STAMP).read_text(encoding="utf-8")))
        written = dict(recorded.pop("files"))
    except (OSError, ValueError, TypeError, KeyError):
        return False
    if recorded != _expected():
        return False
    damaged = tuple(name for name, measure in written.items() if _measure(folder / name) != measure)
    if damaged:
        _announce(folder, damaged, signature(folder))
    return not damaged


def _measure(path: Path) -> dict[str, object]:
    try:
        content = path.read_bytes()
    except OSError:
        return {}
    return {"size": len(content), "sha1": hashlib.sha1(content, usedforsecurity=False).hexdigest()}


@cache
def _announce(folder: Path, damaged: tuple[str, ...], _state: Signature) -> None:
    """Once for each state of the folder."""
    say(
        f"Missing, cut short or edited in {folder}: {', '.join(damaged)}. The folder will be built again. "
        "To correct an imported entry, use the encoder, which keeps your version in your own file."
    )


def clear(folder: Path) -> None:
    """Mark the folder as incomplete."""
    (folder / _STAMP).unlink(missing_ok=True)


def write(folder: Path) -> None:
    """Mark the folder as complete."""
    files = {path.name: _measure(path) for path in sorted(folder.glob("*.csv"))}
    write_atomically(folder / _STAMP, json.dumps(_expected() | {"files": files}, indent=2).encode())
