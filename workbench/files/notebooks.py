"""A workspace's copies of the shipped notebooks: what each is for, and renewing those that the user never changed."""

import hashlib
import json
import re
from pathlib import Path
from typing import Any, NamedTuple

from workbench.files.atomic import write_atomically
from workbench.resources import SHIPPED

#: A copy records in its metadata the digest that it was shipped with. These are of the copies that record none.
_FIRST_RELEASE = {
    "01-encode.ipynb": "faa5840d52138764",
    "02-read.ipynb": "d10456857b1bb0cd",
    "03-taxonomy.ipynb": "5bad0fdf9c3d2306",
    "04-coverage.ipynb": "5748d6b1146c6be3",
    "05-teach.ipynb": "4bcb6f11e21a2349",
    "06-acquire.ipynb": "31c6a4dba83cb446",
}
#: The notebooks that have been renamed, each with the name that earlier releases gave it.
_FORMER_NAMES = {"03-statistics.ipynb": "03-taxonomy.ipynb"}
_RECORD = "workbench_shipped"
_ABOUT_JUPYTER = re.compile(r"[^.\n]*JupyterLab[^.\n]*\.")


class Summary(NamedTuple):
    """The heading of a notebook and the paragraphs under it."""

    title: str
    paragraphs: list[str]


class _Notebook:
    """A file that is no readable notebook has no cells."""

    def __init__(self, path: Path) -> None:
        try:
            self.content: dict[str, Any] = json.loads(path.read_bytes())
            cells = [(cell["cell_type"], "".join(cell["source"]).strip()) for cell in self.content["cells"]]
            record = self.content["metadata"].get(_RECORD)
        except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
            cells, record = [], None
        # Running the last cell adds an empty one. That is no change, and neither are outputs or metadata.
        self.cells = [cell for cell in cells if cell[1]]
        self.digest = hashlib.sha256(json.dumps(self.cells).encode()).hexdigest()[:16]
        self.shipped_as = record or _FIRST_RELEASE.get(path.name)


def renew_notebooks(folder: Path) -> list[str]:
    """Copy in the missing notebooks, and replace those of an earlier release that are unchanged. Returns the latter."""
    renewed = []
    for path in sorted((SHIPPED / "notebooks").glob("*.ipynb")):
        new, target = _Notebook(path), folder / path.name
        _follow_renaming(target)
        if target.exists():
            old = _Notebook(target)
            if old.digest == new.digest or old.digest != old.shipped_as:
                continue
            renewed.append(path.name)
        new.content["metadata"][_RECORD] = new.digest
        write_atomically(target, f"{json.dumps(new.content, ensure_ascii=False, indent=1)}\n".encode())
    return renewed


def _follow_renaming(target: Path) -> None:
    """An unchanged copy takes its notebook's new name. One that the user has changed keeps its own."""
    if target.name in _FORMER_NAMES and not target.exists():
        former = target.with_name(_FORMER_NAMES[target.name])
        old = _Notebook(former)
        if old.digest == old.shipped_as:
            former.rename(target)


def outdated_notebooks(folder: Path) -> list[str]:
    """The notebooks of which a newer version is shipped than the one that the user's copy began as."""
    found = []
    for path in sorted((SHIPPED / "notebooks").glob("*.ipynb")):
        old = _Notebook(folder / path.name)
        if (folder / path.name).exists() and _Notebook(path).digest not in (old.digest, old.shipped_as):
            found.append(path.name)
    return found


def summary(path: Path) -> Summary:
    """What a notebook's first text says of it, less any advice on running it."""
    texts = [source for kind, source in _Notebook(path).cells if kind == "markdown"]
    # To leave the screen to the panel, the heading may stand alone, and the rest below the panel.
    text = "\n\n".join(texts[: 1 if texts and "\n" in texts[0] else 2])
    heading = re.match("#+ *(.*)", text)
    rest = re.sub(r"[*`]|<[^>]*>", "", _ABOUT_JUPYTER.sub("", text[heading.end() :] if heading else text))
    paragraphs = (" ".join(part.split()) for part in re.split(r"\n\s*\n", rest))
    return Summary(heading[1] if heading else path.stem, [part for part in paragraphs if part[:1] not in "#"][:2])
