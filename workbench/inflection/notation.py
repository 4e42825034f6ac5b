"""The notation that the patterns of all class tables share (classes/README.md)."""

import re

_DOUBLED_SLOT = re.compile(r"([FELBD])\1")


def spelled_out(pattern: str) -> str:
    """A pattern with its long vowels and doubled slots as the transliteration writes them: FaEEaaL is FaEGaAL."""
    return _DOUBLED_SLOT.sub(r"\1G", pattern).replace("aa", "aA").replace("ii", "iy").replace("uu", "uw")
