"""The notebooks' panels, one call each. ``workspace`` is a Workspace, or a path for ``Workspace.open``."""

import os
from importlib import import_module
from typing import TYPE_CHECKING

from workbench.gc_pause import gc_frozen
from workbench.workspace import Workspace

if TYPE_CHECKING:
    from ipywidgets import Widget

    from workbench.ui.browser.state import LexiconTable

Place = Workspace | str | os.PathLike[str] | None

# Two calls share their names with their packages. Python binds a package's name here when it first loads the package,
# so both are loaded before the calls take the names.
import_module("workbench.ui.coverage")
import_module("workbench.ui.statistics")


def _opened(workspace: Place) -> Workspace:
    return workspace if isinstance(workspace, Workspace) else Workspace.open(workspace)


@gc_frozen()
def encode(workspace: Place = None) -> "Widget":
    """Find, add and correct entries.

    ``workspace`` is a Workspace or its folder. Without it, ``Workspace.open()`` finds one.

    >>> ui.encode(ws)  # doctest: +SKIP
    """
    from workbench.ui.encoder.view import Encoder

    return Encoder(_opened(workspace))


@gc_frozen()
def read(workspace: Place = None) -> "Widget":
    """Read a text with each word analysed.

    ``workspace`` is a Workspace or its folder. Without it, ``Workspace.open()`` finds one.

    >>> ui.read(ws)  # doctest: +SKIP
    """
    from workbench.ui.reading.view import ReaderWithEncoder

    return ReaderWithEncoder(_opened(workspace))


@gc_frozen()
def teach(workspace: Place = None) -> "Widget":
    """Lessons, an agreement checker, a quiz and a glossary.

    ``workspace`` is a Workspace or its folder. Without it, ``Workspace.open()`` finds one.

    >>> ui.teach(ws)  # doctest: +SKIP
    """
    from workbench.ui.teaching.view import Teaching

    return Teaching(_opened(workspace))


@gc_frozen()
def coverage(workspace: Place = None) -> "Widget":
    """Measure how much of a text is covered, encode its unknown words, and search it.

    ``workspace`` is a Workspace or its folder. Without it, ``Workspace.open()`` finds one.

    >>> ui.coverage(ws)  # doctest: +SKIP
    """
    from workbench.ui.coverage.view import coverage_with_encoder

    return coverage_with_encoder(_opened(workspace))


@gc_frozen()
def acquire(workspace: Place = None) -> "Widget":
    """Draw frequencies, new entries and missing features from a corpus.

    ``workspace`` is a Workspace or its folder. Without it, ``Workspace.open()`` finds one.

    >>> ui.acquire(ws)  # doctest: +SKIP
    """
    from workbench.ui.acquisition.view import acquisition_with_encoder

    return acquisition_with_encoder(_opened(workspace))


@gc_frozen()
def statistics(workspace: Place = None) -> "Widget":
    """Statistics of the taxonomy, likely mistakes, and the effect of an edit in classes/.

    ``workspace`` is a Workspace or its folder. Without it, ``Workspace.open()`` finds one.

    >>> ui.statistics(ws)  # doctest: +SKIP
    """
    from workbench.ui.statistics.view import statistics_with_encoder

    return statistics_with_encoder(_opened(workspace))


@gc_frozen()
def browse(workspace: Place = None) -> "LexiconTable":
    """The lexicon as a table: search, sort, filter, edit in place or in bulk, check, review, and undo.

    ``workspace`` is a Workspace or its folder. Without it, ``Workspace.open()`` finds one.

    >>> ui.browse(ws)  # doctest: +SKIP
    """
    from workbench.ui.browser.view import table_with_encoder

    return table_with_encoder(_opened(workspace))


@gc_frozen()
def exchange(workspace: Place = None) -> "Widget":
    """Import a list or a lexicon, and export entries for another tool, each with a preview.

    ``workspace`` is a Workspace or its folder. Without it, ``Workspace.open()`` finds one.

    >>> ui.exchange(ws)  # doctest: +SKIP
    """
    from workbench.ui.exchanging.view import Exchange

    return Exchange(_opened(workspace))


# The names under which two of the calls were first released.
survey = statistics
measure_coverage = coverage
