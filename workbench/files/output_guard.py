"""Keeps what a command writes away from the user's own work."""

from collections.abc import Iterable
from pathlib import Path

from workbench.errors import FileError
from workbench.files.settings import SETTINGS_FILE
from workbench.language import tr
from workbench.resources import SHIPPED

#: The folders of a workspace that the workbench reads, and the files that it reads there.
_READ = {"lexicon": (".csv", ".json", ".jsonl"), "classes": (".csv",), "notebooks": (".ipynb",)}


def guard_output(output: Path, inputs: Iterable[Path] = ()) -> Path:
    """The same path, unless it is an input, or would be read as any workspace's entries, classes or settings."""
    target = output.resolve()
    if target.exists() and any(path.exists() and target.samefile(path) for path in inputs):
        raise FileError(
            tr(
                "{output} is the file that is being read. Name another file to write; nothing was changed.",
                output=output,
            )
        )
    if part := _workspace_part(target) or _workspace_part(output.absolute()):
        raise FileError(
            tr(
                "{output} would be among a workspace's {part} files. Name another place, such as its reports "
                "folder; nothing was changed.",
                output=output,
                part=part,
            )
        )
    return output


def _workspace_part(target: Path) -> str:
    if target.name.lower() == SETTINGS_FILE:
        return "settings"
    for folder in target.parents:
        name = folder.name.lower()
        in_workspace = folder.parent == SHIPPED or (folder.parent / SETTINGS_FILE).is_file()
        if in_workspace and target.suffix.lower() in _READ.get(name, ()):
            return name
    return ""
