"""Reads the list of attested roots and patterns that ``mazini`` packages. The forms come from our own classes."""

from collections.abc import Iterator

SOURCE = "mazini"


def attested() -> Iterator[tuple[str, str]]:
    """Each verb as its root and its pattern's traditional name."""
    from mazini.lexicon import attested_wazns, lexicon_roots

    for root in lexicon_roots():
        for wazn in attested_wazns(root):
            yield root, wazn
