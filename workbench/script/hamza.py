"""Chooses the seat of the glottal stop.

Engines build words in transliteration with ``'`` for a hamza that has no seat yet, and may put ``+`` between a noun's
stem and its suffix, where the rules differ a little (جُزْءَانِ but قُرْآن).
"""

import re
from functools import lru_cache
from itertools import product

from workbench.script.letters import LATIN_HAMZAS, LATIN_NON_JOINING

HAMZA = "'"

_UNSEAT = str.maketrans(dict.fromkeys(LATIN_HAMZAS, HAMZA) | {"C": HAMZA + "aA"})
_WORD_END = re.compile("G?[aiuoNK]?")
#: How many characters before a hamza can decide its seat.
_CONTEXT = 3
_LENGTH = {"a": "A", "i": "y", "u": "w"}


def unseat(word: str) -> str:
    """Write every hamza of a transliterated word as ``'``."""
    return word.translate(_UNSEAT)


def seat(word: str, *, before_pronoun: bool = False) -> str:
    """The usual spelling of a word with unseated hamzas."""
    return spellings(word, before_pronoun=before_pronoun)[0]


def spellings(word: str, *, before_pronoun: bool = False) -> tuple[str, ...]:
    """Every accepted spelling, the usual one first. Before a pronoun, a final hamza is seated as a medial one."""
    if HAMZA not in word:
        return (word.replace("+", ""),)
    if word[2:4] == HAMZA + "o" and word[0] == HAMZA:
        word = word[:2] + _LENGTH.get(word[1], "") + word[4:]  # two hamzas make a long vowel: آمَنَ, أُومِنَ
    pieces = word.split(HAMZA)
    if len(pieces) == 2:
        before, after = pieces
        seats = _seats(before.replace("+", "")[-_CONTEXT:], after, before_pronoun)
        return tuple([_drop_alefs((before + letter + after).replace("+", "")) for letter in seats])
    choices = [
        _seats(HAMZA.join(pieces[:place]).replace("+", ""), HAMZA.join(pieces[place:]), before_pronoun)
        for place in range(1, len(pieces))
    ]
    words = (pieces[0] + "".join(map(str.__add__, seats, pieces[1:])) for seats in product(*choices))
    return tuple(dict.fromkeys(_drop_alefs(spelled.replace("+", "")) for spelled in words))


def _drop_alefs(word: str) -> str:
    """A madda holds its alef, and the alef of tanwin is not written after أ or ـاء."""
    return word.replace("CaA", "C").replace("OFA", "OF").replace("AcFA", "AcF").replace("CcFA", "CcF")


@lru_cache(maxsize=1 << 15)
def _seats(before: str, after: str, before_pronoun: bool) -> str:
    """The seats of one hamza, the usual one first."""
    at_suffix = after.startswith("+")
    after = after.replace("+", "")
    vowel = after.lstrip("G")[:1].replace("F", "a")
    if not before:
        return "I" if vowel == "i" else "C" if after.startswith("aA") else "O"
    short = before[-1] if before[-1] in "aiu" else ""
    on_line = "c" if before.rstrip("oaiuG")[-1:] in LATIN_NON_JOINING else "e"
    if after == "FA":
        return {"a": "O", "i": "e", "u": "W"}.get(short, on_line)
    if not before_pronoun and _WORD_END.fullmatch(after):
        if short == "a" and after in ("i", "K"):
            return "OI"
        return "cW" if before.endswith("wGu") else {"a": "O", "i": "e", "u": "W"}.get(short, "c")
    beside_i_or_u = _beside_i_or_u(before, after, short, vowel, on_line)
    return beside_i_or_u or _beside_a(before, after, short, on_line, at_suffix, before_pronoun)


def _beside_i_or_u(before: str, after: str, short: str, vowel: str, on_line: str) -> str:
    """The seats of a medial hamza that has i or u on either side; "" for any other.

    ``short`` is the short vowel before it, ``vowel`` its own, and ``on_line`` its form when it has no seat.
    """
    if before.endswith("iy") and after.startswith("uw"):
        return "eW"
    if vowel == "i" or short == "i" or before.endswith(("iy", "yo")):
        return "e"
    if before.endswith("uw"):
        return "cW" if vowel == "u" else "c"
    if after.startswith("uw"):
        if before.endswith("wo"):
            return "cW"
        return "W" + ("O" if short == "a" else "") + on_line
    if vowel == "u" or short == "u":
        # Before a pronoun many writers keep the alef of the word standing alone: مَبْدَأُهُ.
        return "Wc" if before.endswith("wo") else "WO" if short == "a" and after == "u" else "W"
    return ""


def _beside_a(before: str, after: str, short: str, on_line: str, at_suffix: bool, before_pronoun: bool) -> str:
    """The seats of a medial hamza that has only a or a sukun on either side."""
    if before.endswith(("A", "C")):
        return "c"
    if before.endswith("wo") and (at_suffix or len(after) == 1):
        return "c"
    if after.startswith("aA"):
        if at_suffix and not short:
            return on_line
        # The alef of the dual may stay apart from the hamza: قَرَآ or قَرَأَا.
        return "CO" if short and after in ("aA", "aAni", "aAnGi") and not before_pronoun else "C"
    # Before a pronoun many writers leave the hamza of جُزْء where it was.
    stays = before_pronoun and after == "a" and not short and on_line == "c"
    return "Oc" if stays or before.endswith("wo") else "O"
