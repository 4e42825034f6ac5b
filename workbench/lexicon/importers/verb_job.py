"""Imports the verbs in a second process, while the first imports the nouns.

It is a plain child process: ``multiprocessing`` would run the user's script again on Windows and macOS.
"""

import os
import pickle
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from workbench.bulk import bulk_allocation
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.entry import Entry
from workbench.lexicon.importers import arramooz, buckwalter, mazini_verbs
from workbench.lexicon.importers.records import Rejected
from workbench.lexicon.importers.verbs import VerbMerger
from workbench.lexicon.stock import core_entries


class ImportedVerbs(NamedTuple):
    entries: list[Entry]
    #: The roots that the sources give for each lemma.
    roots: dict[str, list[str]]
    rejected: list[Rejected]


@bulk_allocation()
def import_verbs(taxonomy: Taxonomy) -> ImportedVerbs:
    """The sources' verbs that the core lacks."""
    merger = VerbMerger(taxonomy, core_entries())
    merger.read_roots(mazini_verbs.attested())
    merger.add_all(buckwalter.verbs())
    merger.add_all(arramooz.verbs())
    return ImportedVerbs(list(merger.entries()), merger.roots, merger.rejected)


def serve() -> None:
    """The child's side. Its arguments are the folders of the classes."""
    pickle.dump(import_verbs(Taxonomy(map(Path, sys.argv[1:]))), sys.stdout.buffer)


class VerbJob:
    """Starts at once. If the child cannot start or fails, ``result`` does the work itself, and raises its errors."""

    def __init__(self, taxonomy: Taxonomy) -> None:
        self._taxonomy = taxonomy
        self._child: subprocess.Popen[bytes] | None = None
        with suppress(OSError):
            self._child = subprocess.Popen(
                [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()", *map(str, taxonomy.folders)],
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                env=os.environ | {"PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))},
            )

    def result(self) -> ImportedVerbs:
        output = self._child.communicate()[0] if self._child else b""
        if self._child is None or self._child.returncode:
            return import_verbs(self._taxonomy)
        verbs: ImportedVerbs = pickle.loads(output)
        return verbs

    def stop(self) -> None:
        """End a child that is still at work."""
        if self._child and self._child.poll() is None:
            self._child.kill()
            self._child.communicate()
