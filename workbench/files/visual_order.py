"""Recognises Arabic that was copied out of a PDF in the order of the page, rather than the order of reading."""

import re
import unicodedata
from collections.abc import Callable

from workbench.language import tr

_SAMPLE = 20_000
_MARKS = re.compile("[\u0640\u064b-\u0652\u0670]")
_WORD = re.compile("[\u0621-\u064a]{2,}")
#: What a word can end with and never begin with.
_FINAL = ("ة", "ى")
#: Two letters of one ligature have changed places: األولى, إىل.
_SWAPPED = re.compile("^.?ا[أإآ]ل|^.{1,2}ىل$")
_VOWEL = re.compile("[\u064b-\u0652]")
#: A mark that has no letter before it, a second vowel on one letter, or a vowel on the alef of a long ā.
_SLIPPED = re.compile(
    "(?<![\u0610-\u06ff\u08a0-\u08ff\u200c\u200d\ufb50-\ufefc])[\u064b-\u0652]"
    "|([\u064b-\u0650\u0652])(?!\\1)[\u064b-\u0650\u0652]|[\u0621-\u064a]{2}(?<![وفبكل])ا[\u064f\u0650]"
)
_LEFT_TO_RIGHT = re.compile(r"[A-Za-z\dÀ-ɏ]+(?:(?:[.,:/@'-]|(?<=[A-Za-z]) (?=[A-Za-z]))[A-Za-z\dÀ-ɏ]+)*")


def mender(start: str, name: str, tell: Callable[[str], object]) -> Callable[[str], str] | None:
    """What turns a line round, if a text that begins so needs it. Any damage that is found is told."""
    words = _words(start[:_SAMPLE])
    backwards, forwards = _votes(words)
    impossible = sum(word.startswith(_FINAL) for word in words)
    if impossible and backwards > 2 * forwards + 1:
        tell(
            tr(
                "{name}: the Arabic runs backwards, as when it is copied from a PDF. Each such line was turned round.",
                name=name,
            )
        )
        return _turned
    if impossible > max(2, len(words) / 50):
        tell(
            tr(
                "{name}: part of the Arabic runs backwards, as when it is copied from a PDF. Give the PDF itself.",
                name=name,
            )
        )
    swapped = [word for word in words if _SWAPPED.search(word)]
    if len(swapped) > max(1, len(words) / 200):
        tell(
            tr(
                "{name}: letters have changed places, as in {word}, which happens to text copied from a PDF. "
                "Such words will be unknown or misread. Give the PDF itself.",
                name=name,
                word=swapped[0],
            )
        )
    vowelled = [word for word in start[:_SAMPLE].split() if _VOWEL.search(word)]
    slipped = [word for word in vowelled if _SLIPPED.search(word)]
    if len(slipped) > max(2, len(vowelled) / 20):
        tell(
            tr(
                "{name}: vowel marks have slipped off their letters, as in {word}, which happens in a PDF. "
                "Such words will be unknown or misread. Use the document that the PDF was made from.",
                name=name,
                word=max(slipped[:5], key=len)[:30],
            )
        )
    return None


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
