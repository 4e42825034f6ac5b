"""The one setting that shows a romanisation under words: ``romanization`` in a workspace's workbench.toml."""

from contextlib import suppress

from workbench.building.scheme import Scheme, scheme
from workbench.errors import WorkbenchError
from workbench.files.settings import read_settings, write_setting
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.store import Lexicon


def chosen_scheme(taxonomy: Taxonomy) -> Scheme | None:
    """The scheme that a taxonomy's workspace shows; None if the setting is off, or names no scheme."""
    with suppress(WorkbenchError):
        # The last folder of a taxonomy is its workspace's classes/.
        if name := read_settings(taxonomy.folders[-1].parent).romanization:
            return scheme(taxonomy, name)
    return None


def choose_scheme(lexicon: Lexicon, name: str) -> None:
    """Change the setting; "" turns it off."""
    write_setting(lexicon.folder.parent, "romanization", scheme(lexicon.taxonomy, name).name if name else "")
