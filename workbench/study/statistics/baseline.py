"""A copy of the class tables as they were last accepted, to compare edits with."""

import shutil
from pathlib import Path

from workbench.files.atomic import signature, write_atomically
from workbench.inflection.taxonomy import Taxonomy


class Baseline:
    """Until an edit is first accepted, it is the shipped tables as they were when the baseline was first opened."""

    def __init__(self, folder: Path, taxonomy: Taxonomy) -> None:
        self._folders = folder / "shipped", folder / "own"
        if not signature(self._folders[0]):
            self._copy(taxonomy.folders[:1])

    def taxonomy(self) -> Taxonomy:
        return Taxonomy(self._folders)

    def accept(self, taxonomy: Taxonomy) -> None:
        """Take the tables as they are now as the baseline."""
        self._copy(taxonomy.folders)

    def _copy(self, sources: tuple[Path, ...]) -> None:
        for target in self._folders:
            shutil.rmtree(target, ignore_errors=True)
        for source, target in zip(sources, self._folders, strict=False):
            for name, *_ in signature(source):
                write_atomically(target / Path(name).name, Path(name).read_bytes())
