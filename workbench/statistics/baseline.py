"""A copy of the class tables as they were last accepted, to compare edits with."""

import shutil
from pathlib import Path

from workbench.files.atomic import locked, write_atomically
from workbench.files.signatures import signature
from workbench.inflection.taxonomy import Taxonomy


class Baseline:
    """Until an edit is first accepted, it is the shipped tables as they were when ``start`` was first called."""

    def __init__(self, folder: Path) -> None:
        self._folders = folder / "shipped", folder / "own"
        self._lock, self._whole = folder / ".lock", folder / "complete"

    def start(self, taxonomy: Taxonomy) -> None:
        """Copy the shipped tables, unless there is a baseline."""
        if not self._whole.exists():
            self._copy(taxonomy.folders[:1])

    def accept(self, taxonomy: Taxonomy) -> None:
        """Take the tables as they are now as the baseline."""
        self._copy(taxonomy.folders)

    def taxonomy(self) -> Taxonomy:
        """The classes of the baseline."""
        return Taxonomy(self._folders)

    def _copy(self, sources: tuple[Path, ...]) -> None:
        with locked(self._lock):
            self._whole.unlink(missing_ok=True)
            for target in self._folders:
                shutil.rmtree(target, ignore_errors=True)
            for source, target in zip(sources, self._folders, strict=False):
                for name, *_ in signature(source):
                    write_atomically(target / Path(name).name, Path(name).read_bytes())
            write_atomically(self._whole, b"")
