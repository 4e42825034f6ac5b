"""Finds the unfinished merges and the conflicted copies of a workspace, and merges those of its tables."""

import json
import re
import uuid
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from workbench.errors import FileError, Problem
from workbench.exchange.colleagues.merging import Content, Merged, merge_without_base
from workbench.files.atomic import locked, write_atomically
from workbench.files.limits import LARGEST_FILE
from workbench.files.records import CONFLICT_MARKER
from workbench.files.text import decode
from workbench.language import Message, tr

#: Where a copy goes once it has been merged. Nothing reads it there.
MERGED_COPIES = ".merged-copies"

_TABLES = ("lexicon", "lexicon/review", "lexicon/usage", "classes", "readings")
_OTHERS = (".", "notebooks", "reports")
_TEXTS = (".csv", ".tsv", ".txt", ".toml", ".ipynb", ".json", ".md")
#: What Dropbox, Nextcloud, Syncthing and OneDrive add to the name of the version that lost.
_CONFLICTED = re.compile(r"conflict|conflit|konflikt|متعارض|تعارض|^-(?:desktop|laptop)-|macbook", re.IGNORECASE)
#: What Google Drive and iCloud add. Among notebooks and reports, people number their own files so.
_NUMBERED = re.compile(r" ?\(\d{1,2}\)| \d")
_FIRST_MARKER = re.compile(rb"^(?:\xef\xbb\xbf)?<{7}(?: |\r?$)", re.MULTILINE)
_CONFLICT = re.compile(r"^<{7}[^\n]*\n(.*?)(?:^\|{7}.*?)?^={7}\r?\n(.*?)^>{7}[^\n]*\n?", re.MULTILINE | re.DOTALL)


def conflicts(workspace: Path) -> list[Problem]:
    """Each conflicted copy, and the first line of each unfinished merge."""
    found = [
        Problem(copy, 1, _about_copy(original, workspace)) for copy, original in conflicted_copies(workspace).items()
    ]
    for path in _files(workspace):
        found += (Problem(path, line, CONFLICT_MARKER) for line in _marked_lines(path))
    return found


def _about_copy(original: Path, workspace: Path) -> Message:
    said = tr("this is a conflicted copy of {name}, so it is not read.", name=original.name) + " "
    if _is_table(original, workspace):
        return said + tr("“workbench check --merge” merges the two")
    return said + tr("Keep the better of the two, and delete the other")


def conflicted_copies(workspace: Path) -> dict[Path, Path]:
    """The original of each copy that a synced folder has left."""
    files, found = list(_files(workspace)), dict[Path, Path]()
    for copy in files:
        is_numbered = _is_table(copy, workspace) and _NUMBERED.search(copy.stem)
        if not (is_numbered or _CONFLICTED.search(copy.stem) or "-" in copy.stem):
            continue
        for original in (file for file in files if file.parent == copy.parent and file.suffix == copy.suffix):
            added = copy.stem.removeprefix(original.stem)
            if added != copy.stem and (_CONFLICTED.search(added) or (is_numbered and _NUMBERED.fullmatch(added))):
                found.setdefault(copy, original)
    return found


def merge_conflicts(workspace: Path) -> list[Message]:
    """Merge the tables' conflicted copies and unfinished merges, and say what became of each.

    A row that both people changed is left twice, between git's markers.
    """
    said = []
    with locked(workspace / "lexicon" / ".lock"):
        outdated = _outdated_rows(workspace / "lexicon" / "history")
        copies = conflicted_copies(workspace)
        for path in (path for path in _files(workspace) if _is_table(path, workspace)):
            try:
                if path in copies:
                    said.append(_merge_copy(path, copies[path], outdated, workspace))
                elif _marked_lines(path):
                    said.append(_saved(merge_without_base(*_sides(decode(path)), path, outdated), path))
            except FileError as error:
                said.append(error.message)
    return said


def _merge_copy(copy: Path, original: Path, outdated: set[Content], workspace: Path) -> Message:
    said = _saved(merge_without_base(decode(original), decode(copy), original, outdated), original)
    kept = workspace / MERGED_COPIES / f"{uuid.uuid4().hex[:6]} {copy.name}"
    kept.parent.mkdir(exist_ok=True)
    copy.replace(kept)
    return said + " " + tr("The copy has been moved to {folder}.", folder=MERGED_COPIES)


def _saved(merged: Merged, path: Path) -> Message:
    write_atomically(path, merged.text.encode("utf-8-sig", "surrogateescape"))
    if merged.conflicts:
        return tr(
            "{name} is merged, but for the rows that you both changed ({rows:,}). Open it, keep the right one of each "
            "pair, and delete the markers around them.",
            name=path.name,
            rows=merged.conflicts,
        )
    return tr("{name} is merged.", name=path.name)


def _sides(text: str) -> tuple[str, str]:
    """The two versions of a file with git's markers. A header that was in conflict has its byte-order mark again."""
    return _CONFLICT.sub(r"\1", text).lstrip("\ufeff"), _CONFLICT.sub(r"\2", text).lstrip("\ufeff")


def _files(workspace: Path) -> Iterator[Path]:
    for folder in (*_TABLES, *_OTHERS):
        paths = (workspace / folder).glob("*") if folder in (*_TABLES, ".") else (workspace / folder).rglob("*")
        yield from (path for path in sorted(paths) if path.is_file() and ".ipynb_checkpoints" not in path.parts)


def _is_table(path: Path, workspace: Path) -> bool:
    return path.suffix.lower() == ".csv" and path.parent.relative_to(workspace).as_posix() in _TABLES


def _marked_lines(path: Path) -> list[int]:
    with suppress(OSError):
        if path.suffix.lower() in _TEXTS and path.stat().st_size <= LARGEST_FILE:
            content = path.read_bytes()
            markers = _FIRST_MARKER.finditer(content) if b"<<<<<<<" in content else ()
            return [content.count(b"\n", 0, marker.start()) + 1 for marker in markers]
    return []


def _outdated_rows(history: Path) -> set[Content]:
    """The rows that either person has changed or removed. A synced folder brings both their histories."""
    outdated: set[Content] = set()
    for journal in history.glob("*.jsonl"):
        bodies: dict[int, Any] = {}
        gone: set[Content] = set()
        for line in journal.read_bytes().splitlines():
            with suppress(ValueError, LookupError, TypeError, AttributeError):
                step = json.loads(line)
                body = bodies[step["step"]] = step["body"] or bodies[step["of"]]
                out, into = ({frozenset(row.items()) for row in body[side]} for side in ("out", "into"))
                is_inverse = step["what"] == "undo" and not step["body"]
                if step["what"] != "passed":
                    gone = (gone | into) - out if is_inverse else (gone | out) - into
        outdated |= gone
    return outdated
