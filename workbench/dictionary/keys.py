"""The automaton's keys: undiacritized words, one byte a letter."""

#: In UTF-8 every Arabic letter is one of these bytes and a second one that is its own.
LEAD_BYTES = b"\xd8\xd9"


def key_of(letters: str) -> bytes:
    """The key of a string of Arabic letters."""
    return letters.encode().translate(None, LEAD_BYTES)
