"""The one setting that shows a romanisation under words: ``romanization`` in a workspace's workbench.toml."""

from contextlib import suppress

from workbench.building.scheme import Scheme, scheme
from workbench.errors import WorkbenchError
from workbench.files.settings import read_settings, write_setting
from workbench.lexicon.store import Lexicon


def chosen_scheme(lexicon: Lexicon) -> Scheme | None:
    """The scheme that the workspace of a lexicon shows; None if the setting is off, or names no scheme."""
    with suppress(WorkbenchError):
        if name := read_settings(lexicon.folder.parent).romanization:
            return scheme(lexicon.taxonomy, name)
    return None


def choose_scheme(lexicon: Lexicon, name: str) -> None:
    """Change the setting; "" turns it off."""
    write_setting(lexicon.folder.parent, "romanization", scheme(lexicon.taxonomy, name).name if name else "")
