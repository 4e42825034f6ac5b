"""The automaton's keys: undiacritized words, one byte a letter."""

from workbench.script.letters import DAGGER_ALEF, LETTERS, MARKS

#: In UTF-8 every Arabic letter is one of these bytes and a second one that is its own.
LEAD_BYTES = b"\xd8\xd9"


def key_of(letters: str) -> bytes:
    """The key of a string of Arabic letters."""
    return letters.encode().translate(None, LEAD_BYTES)


_LETTER_OF = {key_of(letter)[0]: letter for letter in LETTERS}


def letters_of(key: bytes) -> str:
    """The Arabic letters of a key."""
    return key.decode("latin-1").translate(_LETTER_OF)


#: The dagger alef shares its second byte with a letter; the other marks do not.
_LEADS_AND_MARKS = LEAD_BYTES + key_of(MARKS.replace(DAGGER_ALEF, ""))


def bare_key(word: str) -> bytes:
    """The key of a diacritized word."""
    return word.replace(DAGGER_ALEF, "").encode().translate(None, _LEADS_AND_MARKS)
