"""Recognises Arabic that was copied out of a PDF in the order of the page, rather than the order of reading."""

import re
import unicodedata
from collections.abc import Callable

_SAMPLE = 20_000
_MARKS = re.compile("[\u0640\u064b-\u0652\u0670]")
_WORD = re.compile("[\u0621-\u064a]{2,}")
#: What a word can end with and never begin with.
_FINAL = ("ة", "ى")
#: Two letters of one ligature have changed places: األولى, إىل.
_SWAPPED = re.compile("^.?ا[أإآ]ل|^.{1,2}ىل$")
_LEFT_TO_RIGHT = re.compile(r"[A-Za-z\dÀ-ɏ]+(?:(?:[.,:/@'-]|(?<=[A-Za-z]) (?=[A-Za-z]))[A-Za-z\dÀ-ɏ]+)*")


def mender(start: str, name: str, tell: Callable[[str], object]) -> Callable[[str], str]:
    """What each line of a text that begins so must pass through. Any damage that is found is told."""
    words = _words(start[:_SAMPLE])
    backwards, forwards = _votes(words)
    impossible = sum(word.startswith(_FINAL) for word in words)
    if impossible and backwards > 2 * forwards + 1:
        tell(f"{name}: the Arabic runs backwards, as when it is copied from a PDF. Each such line was turned round.")
        return _turned
    if impossible > max(2, len(words) / 50):
        tell(f"{name}: part of the Arabic runs backwards, as when it is copied from a PDF. Give the PDF itself.")
    swapped = [word for word in words if _SWAPPED.search(word)]
    if len(swapped) > max(1, len(words) / 200):
        tell(
            f"{name}: letters have changed places, as in {swapped[0]}, which happens to text copied from a PDF. "
            "Such words will be unknown or misread. Give the PDF itself."
        )
    return str


def _words(text: str) -> list[str]:
    """A run of marks is no evidence, and would make normalising slow."""
    return _WORD.findall(_MARKS.sub("", "".join(unicodedata.normalize("NFKC", letter) for letter in text)))


def _votes(words: list[str]) -> tuple[int, int]:
    backwards = sum(word.startswith(_FINAL) or (len(word) > 3 and word.endswith("لا")) for word in words)
    return backwards, sum(word.endswith(_FINAL) or (len(word) > 3 and word.startswith("ال")) for word in words)


def _turned(line: str) -> str:
    """Numbers and Latin words were already in their order."""
    body = line.rstrip("\r\n")
    words = _words(body)
    backwards, forwards = _votes(words)
    if not words or forwards > backwards:
        return line
    return _LEFT_TO_RIGHT.sub(lambda run: run[0][::-1], body[::-1]) + line[len(body) :]
