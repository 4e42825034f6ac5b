"""A workspace's workbench.toml."""

import json
import re
import tomllib
from pathlib import Path
from typing import NamedTuple

from workbench.errors import FileError
from workbench.files.atomic import write_atomically
from workbench.files.text import read_text
from workbench.language import tr

#: The version of the workspace's files: its settings, lexicon files and class tables.
FORMAT = 1
SETTINGS_FILE = "workbench.toml"

NEW_SETTINGS = f"""\
# The version of this workspace's files. Do not change it.
format = {FORMAT}
# With false, the lexicon is only a small core of the shipped entries.
import_dictionaries = true
# Whether to add the rare words that nobody has read. “workbench supplement” turns this on.
supplement = false
# The romanisation that stands under words: "ala-lc", "din", "ipa", or "" for none.
romanization = ""
"""


class Settings(NamedTuple):
    """Which entries a workspace has besides its own, and the name of the romanisation that it shows."""

    whole_lexicon: bool
    supplement: bool
    romanization: str


def read_settings(folder: Path) -> Settings:
    """Check the format, and read the rest. Workspaces from before the ``supplement`` setting had the rare words."""
    path = folder / SETTINGS_FILE
    try:
        settings = tomllib.loads(read_text(path))
    except tomllib.TOMLDecodeError as error:
        raise FileError(tr("{path} is not valid TOML: {error}. Mend that line.", path=path, error=error)) from error
    version = settings.get("format")
    if type(version) is not int or version < 1:
        raise FileError(tr("{path} must state its format, as in “format = {format}”.", path=path, format=FORMAT))
    if version > FORMAT:
        raise FileError(
            tr(
                "{folder} is a workspace of format {version}, and this release reads up to format {format}. Upgrade "
                "the workbench; the workspace was not touched.",
                folder=folder,
                version=version,
                format=FORMAT,
            )
        )
    for name in "import_dictionaries", "supplement":
        if not isinstance(settings.setdefault(name, True), bool):
            raise FileError(
                tr("In {path}, {name} must be true or false, without quotation marks.", path=path, name=name)
            )
    whole = settings["import_dictionaries"]
    return Settings(whole, whole and settings["supplement"], str(settings.get("romanization") or ""))


def write_setting(folder: Path, name: str, value: bool | str) -> None:
    """Change one setting. The file's other lines stay."""
    path, line = folder / SETTINGS_FILE, f"{name} = {json.dumps(value, ensure_ascii=False)}"
    old = rf"""(?m)^[ \t]*{name}[ \t]*=[ \t]*(true|false|".*?"|'.*?')"""
    text, found = re.subn(old, lambda _: line, read_text(path))
    write_atomically(path, (text if found else f"{line}\n{text}").encode())
