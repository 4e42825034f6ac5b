"""Writes entries in another tool's format."""

from collections.abc import Callable, Iterable
from importlib import import_module
from pathlib import Path

from workbench.bulk import bulk_allocation
from workbench.errors import WorkbenchError
from workbench.exchange.selection import Selection
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.entry import Entry

#: The module that writes each format. They are loaded on use, since some bring in large libraries.
FORMATS = {"delas": "unitex", "delaf": "unitex"} | {
    name: name for name in ("unimorph", "paralex", "lexc", "hunspell", "xlsx")
}


@bulk_allocation()
def export(entries: Iterable[Entry], taxonomy: Taxonomy, format_name: str, path: Path | str) -> list[Path]:
    """Write entries, with their credits and licences, and return the files written."""
    if format_name not in FORMATS:
        raise WorkbenchError(f"“{format_name}” is not an export format. Choose among {', '.join(FORMATS)}.")
    module = import_module(f"workbench.exchange.{FORMATS[format_name]}")
    write: Callable[[Selection, Path], list[Path]] = getattr(module, f"write_{format_name}")
    return write(Selection(sorted(entries, key=lambda entry: entry.key), taxonomy), Path(path))
