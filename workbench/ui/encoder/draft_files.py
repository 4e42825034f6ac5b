"""Keeps what was typed and not committed in the workspace's .drafts/, so that it outlasts the page and the kernel."""

import json
import uuid
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Any

from workbench.files.atomic import write_atomically
from workbench.ui.encoder.draft_state import DraftState

_DRAFT = "draft-"


class DraftFiles:
    """Each draft is a file of its own, so that two encoders never write over each other's."""

    def __init__(self, workspace: Path) -> None:
        self._folder = workspace / ".drafts"
        self._written: dict[str, bytes] = {}

    @staticmethod
    def new_name() -> str:
        return _DRAFT + uuid.uuid4().hex[:12]

    def put(self, name: str, content: object) -> None:
        """Keep anything that JSON can hold, unless this object has just kept the same."""
        data = as_json(content)
        if self._written.get(name) != data:
            if not (self._folder / ".gitignore").exists():
                write_atomically(self._folder / ".gitignore", b"*\n")
            write_atomically(self._folder / f"{name}.json", data)
            self._written[name] = data

    def get(self, name: str) -> dict[str, Any]:
        """What was kept; nothing if it is missing or damaged."""
        with suppress(OSError, ValueError):
            if isinstance(content := json.loads((self._folder / f"{name}.json").read_bytes()), dict):
                return content
        return {}

    def drop(self, name: str) -> None:
        self._written.pop(name, None)
        with suppress(OSError):
            (self._folder / f"{name}.json").unlink()

    def drafts(self) -> dict[str, DraftState]:
        """The drafts by name, the latest first."""
        found = []
        for path in self._folder.glob(f"{_DRAFT}*.json"):
            with suppress(OSError, TypeError, LookupError):
                found.append((path.stat().st_mtime_ns, path.stem, DraftState.from_json(self.get(path.stem))))
        return {name: state for _, name, state in sorted(found, key=lambda draft: -draft[0])}


def as_json(content: object) -> bytes:
    """A draft or plain data. The file that an entry was read from is no part of it."""
    plain = asdict(content) if isinstance(content, DraftState) else content
    return json.dumps(plain, default=lambda _: None).encode()
