"""What counts as a text, and its lines."""

import re
from collections.abc import Iterable, Iterator, Sequence
from io import StringIO
from os import PathLike
from pathlib import Path

from workbench.arguments import require
from workbench.errors import FileError
from workbench.files.progress import say
from workbench.files.text import stream_lines
from workbench.language import tr

#: A string is the text itself. A path names a file (plain, gzip or a document), or a folder of such files.
Text = str | Path | Sequence[Path]


def paths_of(text: Text) -> list[Path]:
    """The paths that a text names; none for a string."""
    if isinstance(text, str):
        return []
    paths = list(text) if isinstance(text, Iterable) else [text]
    for path in paths:
        require((str, PathLike), text=path)
    return list(map(Path, paths))


def name_of(text: Text) -> str:
    """A short name for reports."""
    paths = paths_of(text)
    return (paths[0].resolve().name.partition(".")[0] if paths else "") or "text"


def file_stem(name: str) -> str:
    """A text's name as part of a file's name on any system."""
    return re.sub(r"\W+", "-", name)[:60].strip("-") or "text"


def files_of(text: Text) -> dict[Path, bool]:
    """Each file once, and whether it was named itself rather than found in a folder. Hidden files are left out."""
    files: dict[Path, bool] = {}
    for path in paths_of(text):
        if path.is_dir():
            inside = (file for file in sorted(path.rglob("*")) if file.is_file())
            visible = [file for file in inside if not any(part[0] == "." for part in file.relative_to(path).parts)]
            if not visible:
                raise FileError(
                    tr("The folder {path} holds no files. Name a text file, or a folder of them.", path=path)
                )
            files = dict.fromkeys((file.resolve() for file in visible), False) | files
        elif path.is_file():
            files[path.resolve()] = True
        else:
            raise FileError(tr("There is no file or folder {path}. Check its name.", path=path))
    return dict(sorted(files.items()))


def documents(text: Text) -> Iterator[tuple[str, Iterator[str]]]:
    """The name and lines of each file. What is not text is an error if it was named; in a folder it is only told."""
    if isinstance(text, str):
        yield "", iter(StringIO(text, newline=""))
    for path, named in files_of(text).items():
        yield path.name, _lines(path, named)


def _lines(path: Path, named: bool) -> Iterator[str]:
    try:
        yield from stream_lines(path)
    except FileError as error:
        if named:
            raise
        say(tr("Left out: {error}", error=error))
