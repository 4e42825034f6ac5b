"""Tells the git repository around a workspace to merge its tables row by row."""

import shlex
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

from workbench.resources import SHIPPED

#: How the merging program ends when both sides changed a row. After any other failure git merges the lines.
IN_CONFLICT = 3

_DRIVER = (
    f"{shlex.quote(Path(sys.executable).as_posix())} -P -m workbench.exchange.colleagues %O %A %B %P"
    f" || {{ test $? != {IN_CONFLICT} && git merge-file %A %O %B; }}"
)
_told: set[Path] = set()


def prepare_for_merges(workspace: Path) -> None:
    """Change only the repository's local settings, which are never committed. A clone of the project is left alone."""
    root = next((folder for folder in (workspace, *workspace.parents) if (folder / ".git").is_dir()), None)
    if root is None or workspace in _told or root == SHIPPED:
        return
    start = "".join(f"/{name}" for name in workspace.relative_to(root).parts)
    wanted = [f'"{start}/{folder}/**/*.csv" merge=workbench' for folder in ("lexicon", "classes", "readings")]
    attributes = root / ".git" / "info" / "attributes"
    with suppress(OSError, UnicodeError, subprocess.SubprocessError):
        command = ["git", "config", "--file", str(root / ".git" / "config"), "merge.workbench.driver", _DRIVER]
        subprocess.run(command, check=True, capture_output=True, timeout=10)
        lines = attributes.read_text(encoding="utf-8").splitlines() if attributes.is_file() else []
        if missing := [line for line in wanted if line not in lines]:
            attributes.parent.mkdir(exist_ok=True)
            attributes.write_text("\n".join([*lines, *missing, ""]), encoding="utf-8", newline="\n")
    _told.add(workspace)
