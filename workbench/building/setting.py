"""The one setting that shows a romanisation under words: ``romanization`` in a workspace's workbench.toml."""

import json
import re
import tomllib
from contextlib import suppress
from pathlib import Path

from workbench.building.scheme import Scheme, scheme
from workbench.errors import WorkbenchError
from workbench.files.atomic import write_atomically
from workbench.files.text import read_text
from workbench.lexicon.store import Lexicon


def _file(lexicon: Lexicon) -> Path:
    return lexicon.folder.parent / "workbench.toml"


def chosen_scheme(lexicon: Lexicon) -> Scheme | None:
    """The scheme that the workspace of a lexicon shows; None if the setting is off, or names no scheme."""
    with suppress(WorkbenchError, tomllib.TOMLDecodeError):
        if name := tomllib.loads(read_text(_file(lexicon))).get("romanization"):
            return scheme(lexicon.taxonomy, name)
    return None


def choose_scheme(lexicon: Lexicon, name: str) -> None:
    """Change the setting; "" turns it off."""
    line = f"romanization = {json.dumps(scheme(lexicon.taxonomy, name).name if name else '')}"
    text, found = re.subn(r"(?m)^[ \t]*romanization[ \t]*=.*", lambda _: line, read_text(_file(lexicon)))
    write_atomically(_file(lexicon), (text if found else f"{line}\n{text}").encode())
