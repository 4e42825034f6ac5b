"""The one setting that shows a romanisation under words: ``romanization`` in a workspace's workbench.toml."""

from contextlib import suppress

from workbench.building.scheme import Scheme, scheme
from workbench.errors import WorkbenchError
from workbench.files.settings import read_settings, write_setting
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.store import Lexicon


def chosen_scheme(lexicon: Lexicon) -> Scheme | None:
    """The scheme that the workspace of a lexicon shows; None if the setting is off, or names no scheme."""
    return scheme_beside(lexicon.taxonomy)


def scheme_beside(taxonomy: Taxonomy) -> Scheme | None:
    """The same for the workspace whose classes/ is the last folder of a taxonomy."""
    with suppress(WorkbenchError):
        if name := read_settings(taxonomy.folders[-1].parent).romanization:
            return scheme(taxonomy, name)
    return None


def choose_scheme(lexicon: Lexicon, name: str) -> None:
    """Change the setting; "" turns it off."""
    write_setting(lexicon.folder.parent, "romanization", scheme(lexicon.taxonomy, name).name if name else "")
