"""Selects entries, and writes them in another tool's format."""

import re
import zipfile
from collections.abc import Callable, Collection, Iterable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from pkgutil import resolve_name
from typing import NamedTuple

from workbench.arguments import require_choice
from workbench.errors import FileError, WorkbenchError
from workbench.exchange.contents import carried, left_out
from workbench.exchange.licences import FREQUENCY_SOURCES, LICENCES, holds
from workbench.exchange.selection import CREDITS_START, Selection, credits_file
from workbench.files.output_guard import guard_output
from workbench.files.zip_files import UNREADABLE
from workbench.gc_pause import gc_paused
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.sources import binding_sources, source_names
from workbench.lexicon.store import Lexicon


class Format(NamedTuple):
    """How a format is written. Its functions are given by name, so that their modules are loaded only on use."""

    writer: str
    #: The usual ending of its file's name.
    suffix: str
    #: Whether it holds frequencies, or is shaped by them.
    frequencies: bool = False
    #: What lists its files, if it has more than the one that is named.
    targets: str = ""


FORMATS = {
    "xlsx": Format("xlsx:write_xlsx", ".xlsx", frequencies=True),
    "lift": Format("lift.writing:write_lift", ".lift", frequencies=True),
    "hunspell": Format("hunspell.writing:write_hunspell", ".dic", frequencies=True, targets="hunspell.writing:targets"),
    "delas": Format("unitex:write_delas", ".dic", frequencies=True),
    "delaf": Format("unitex:write_delaf", ".dic"),
    "unimorph": Format("unimorph.writing:write_unimorph", ".tsv"),
    "paralex": Format("paralex:write_paralex", "", targets="paralex:targets"),
    "lexc": Format("lexc:write_lexc", ".lexc"),
    "html": Format("printed.writing:write_html", ".html"),
}

_LOOKED_AT = 1 << 16


def selected(
    lexicon: Lexicon,
    *,
    pos: Collection[str] = (),
    sources: Collection[str] = (),
    own: bool = False,
    current: bool = False,
    licence: str = "",
    limit: int | None = None,
) -> list[Entry]:
    """The entries that meet every condition, in alphabetical order.

    With a ``licence``, they are those that may be passed on under it, without the fields that may not.
    """
    if licence:
        require_choice(LICENCES, licence, tr("“{licence}” is not a licence on offer.", licence=licence))
    entries = lexicon.own()[0] if own else lexicon.entries()
    allowed = {
        provenance
        for provenance in {entry.provenance for entry in entries}
        if (not sources or set(sources) & set(source_names(provenance)))
        and (not licence or holds(licence, binding_sources([provenance]).values()))
    }
    chosen = [
        e for e in entries if e.provenance in allowed and not (current and e.status) and (not pos or e.pos in pos)
    ]
    chosen = sorted(chosen, key=lambda entry: entry.key)[:limit]
    if licence and not holds(licence, FREQUENCY_SOURCES.values()):
        return [replace(entry, frequency=None, plural_frequency=None, passive_share=None) for entry in chosen]
    return chosen


def selection_for(entries: Iterable[Entry], taxonomy: Taxonomy, format_name: str, *, bare: bool = False) -> Selection:
    """Some entries as a format will hold them."""
    check_format(format_name, bare=bare)
    ordered = sorted(entries, key=lambda entry: entry.key)
    held, lacking = carried(ordered, format_name), left_out(ordered, format_name)
    if lacking and not held:
        raise WorkbenchError(lacking + " " + tr("So there is nothing to export."))
    return Selection(held, taxonomy, frequencies=FORMATS[format_name].frequencies, bare=bare, left_out=lacking)


def check_format(format_name: str, *, bare: bool = False) -> None:
    require_choice(FORMATS, format_name, tr("“{name}” is not an export format.", name=format_name))
    if bare and format_name != "delaf":
        raise WorkbenchError(tr("Only the format delaf can be bare."))


@gc_paused()
def export(
    entries: Iterable[Entry],
    taxonomy: Taxonomy,
    format_name: str,
    path: Path | str,
    *,
    bare: bool = False,
    overwrite: bool = False,
) -> list[Path]:
    """Write entries, with their credits and licences, and return the files written."""
    selection = selection_for(entries, taxonomy, format_name, bare=bare)
    check_targets(format_name, Path(path), overwrite=overwrite)
    return _loaded(FORMATS[format_name].writer)(selection, Path(path))


def _loaded(name: str) -> Callable[..., list[Path]]:
    function: Callable[..., list[Path]] = resolve_name(f"workbench.exchange.{name}")
    return function


def targets(format_name: str, path: Path) -> list[Path]:
    """The files that an export to a path writes, apart from its credits."""
    lister = FORMATS[format_name].targets
    return _loaded(lister)(path) if lister else [path]


def check_targets(format_name: str, path: Path, *, overwrite: bool = False) -> None:
    """Refuse to replace a workspace's files, and without ``overwrite`` any file but an earlier export."""
    witnesses = targets(format_name, path)
    with suppress(OSError):
        if credits_file(path).stat().st_mtime_ns >= path.stat().st_mtime_ns:
            witnesses.append(credits_file(path))
    for target in map(guard_output, targets(format_name, path)):
        if target.is_dir():
            raise FileError(tr("Cannot write {target}: it is a folder. Name a file.", target=target))
        if not overwrite and target.is_file() and target.stat().st_size and not any(map(_has_our_credits, witnesses)):
            raise FileError(
                tr(
                    "{target} exists, and is not an earlier export or has been edited since. Name another file, or "
                    "add --overwrite; nothing was changed.",
                    target=target,
                )
            )


def _has_our_credits(path: Path) -> bool:
    with suppress(*UNREADABLE):
        if not zipfile.is_zipfile(path):
            with path.open("rb") as file:
                return CREDITS_START.encode() in file.read(_LOOKED_AT).replace(b"\0", b"")
        with zipfile.ZipFile(path) as book:
            # A spreadsheet program that saves the workbook signs it.
            with book.open("docProps/core.xml") as part:
                if re.search(b"<[a-z:]*lastModifiedBy", part.read(_LOOKED_AT)):
                    return False
            with book.open("xl/worksheets/sheet2.xml") as part:
                return CREDITS_START.encode() in part.read(_LOOKED_AT)
    return False
