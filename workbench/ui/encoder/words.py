"""The provenance of a corrected entry."""

from workbench.encoding.corrections import USER
from workbench.lexicon.sources import joined


def signed(provenance: str) -> str:
    """A provenance with the user added. Earlier sources stay, since their licences still apply."""
    return joined(provenance, USER)
