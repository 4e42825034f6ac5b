"""Reads a word as a dictionary prints it, and restores the marks that dictionaries leave out."""

import re
import unicodedata

from workbench.errors import SpellingError
from workbench.language import tr
from workbench.script.letters import LATIN_MARKS
from workbench.script.normalize import normalize
from workbench.script.translit import ALPHABET, to_arabic, to_latin

#: No lemma comes near this, even with every mark written.
LONGEST_LEMMA = 100

_CONSONANT = "[^AYCp" + LATIN_MARKS + "]"
_UNMARKED = f"(?![{LATIN_MARKS}AYp])"
_SILENT_ALEF = "(?:(?<=uw)|(?<=awo))A$"

_TIDY = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        ("(?<=.)A(Ga?|a)", r"\1A"),  # marks typed after a lam-alef ligature
        ("([AY])F$", r"F\1"),
        ("aF", "F"),
        ("(?<=[AY])o|(?<=iy)o|(?<=uw)o|(?<=Y)R", ""),
        (f"(?<=.)({_CONSONANT}G?)(?!{_SILENT_ALEF})(?=[AYpR])|^({_CONSONANT}G?)(?=[AYpR])", r"\1\2a"),
        ("Ca?A?", "C"),
        ("OaA", "C"),
        ("^I(?!i)", "Ii"),
    )
]
#: Dictionaries leave out the vowel before a long one.
_LONG_VOWELS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (f"({_CONSONANT}G?)(?<!iy)(?<!uw)(?=y(?:G|{_UNMARKED}))", r"\1i"),
        (f"({_CONSONANT}G?)(?<!iy)(?<!uw)(?=w(?:G|{_UNMARKED}))", r"\1u"),
    )
]
_NO_VOWEL = re.compile(f"({_CONSONANT})(?<!iy)(?<!uw)(?![{LATIN_MARKS}]|$|(?:(?<=^Aal)|(?<=Al)).G)")
_LACKS_VOWELS = re.compile(f"^{_CONSONANT}(?![{LATIN_MARKS}])|G(?![aiuFNK]|$)|o{_CONSONANT}(?![{LATIN_MARKS}]|$)")
_IMPOSSIBLE = re.compile(f"^[{LATIN_MARKS}pY]|[aiuoFNK]{{2}}|[aiuoFNK]G|Go|GG|[FNK](?![AY]?$)|p(?![aiuoFNK]?$)")
_PLAIN_ARABIC = re.compile("[\u0621-\u063a\u0641-\u0652]+")
#: A word that needs no tidying: whole syllables, then perhaps a last consonant.
_TIDY_ALREADY = re.compile(
    f"(?!I[^i])(?:Ai|C|(?=.[^o]))(?:(?!OaA|(?<=i)yo|(?<=u)wo|(?<=o).o){_CONSONANT}(?:G?(?:a[AY]?|iy?|uw?)|o))*"
    f"(?:{_CONSONANT}G?|(?<=[aA])p)?"
)
_ENDING = re.compile("(?:F[AY]?|[aiuoNK])$")
_NO_MARKS = str.maketrans("", "", LATIN_MARKS)


def read_word(text: str) -> str:
    """One word, typed in Arabic script or in transliteration, as transliteration with its marks as typed."""
    if not isinstance(text, str):
        raise SpellingError(tr("A word must be text, not {type}.", type=type(text).__name__))
    if len(text) > LONGEST_LEMMA:
        raise SpellingError(
            tr(
                "The word has {size} characters; the limit is {most}. Give one word.",
                size=len(text),
                most=LONGEST_LEMMA,
            )
        )
    word = normalize(text).strip()
    if not word:
        raise SpellingError(tr("The word is empty. Type it in Arabic script or in transliteration."))
    if word.isascii():
        latin = word.replace("aa", "aA").replace("ii", "iy").replace("uu", "uw").replace("L", "A")
        strangers = [character for character in latin if character not in ALPHABET]
    else:
        latin = word
        strangers = [character for character in word if character.isascii() or to_latin(character) not in ALPHABET]
    if strangers:
        name = unicodedata.name(strangers[0], "control character").lower()
        raise SpellingError(
            tr(
                "“{word}” contains “{sign}” ({name}). Give one word, in Arabic script or in transliteration.",
                word=word,
                sign=strangers[0],
                name=name,
            )
        )
    return to_latin(latin)


def skeleton(latin: str) -> str:
    """A transliterated word without its marks."""
    return latin.translate(_NO_MARKS)


def ending_of(latin: str) -> str:
    """The last short vowel, tanwin or sukun of a transliterated word; "" if it has none."""
    return match[0] if (match := _ENDING.search(latin[-2:])) else ""


def abridges(typed: str, full: str) -> bool:
    """Whether a transliterated word is another with some marks left out."""
    rest = iter(full)
    return skeleton(typed) == skeleton(full) and all(character in rest for character in typed)


def straighten(latin: str) -> str:
    """Restore the marks that the letters make certain. An unmarked و or ي stays open."""
    for pattern, replacement in _TIDY:
        latin = pattern.sub(replacement, latin)
    return latin


def tidy(latin: str) -> str:
    """Restore the vowels that dictionaries leave out, and drop the sukun of long vowels."""
    if _TIDY_ALREADY.fullmatch(latin):
        return latin
    latin = straighten(latin)
    for pattern, replacement in _LONG_VOWELS:
        latin = pattern.sub(replacement, latin)
    return latin


def close_syllables(latin: str) -> str:
    """Put a sukun on every unmarked consonant but the last."""
    return _NO_VOWEL.sub(r"\1o", latin)


def read_vocalized(text: str) -> str:
    """A word in full, ordinary spelling, transliterated. A letter left unmarked among vowelled ones takes a sukun."""
    if isinstance(text, str) and 2 < len(text) <= LONGEST_LEMMA:
        plain = to_latin(text) if _PLAIN_ARABIC.fullmatch(text) else text if ALPHABET.issuperset(text) else ""
        if "L" not in plain and _TIDY_ALREADY.fullmatch(plain) and plain:
            return plain
    typed = read_word(text)
    word = tidy(typed)
    if word[0] == "A" and word[1:2] not in ("a", "i", "u"):
        word = ("Aa" if word[1:2] == "l" and word[2:4] != "ot" else "Ai") + word[1:]
    if _IMPOSSIBLE.search(word):
        raise SpellingError(
            tr("“{word}” has a mark or a letter where none can stand. Retype its diacritics.", word=to_arabic(typed))
        )
    if _LACKS_VOWELS.search(word) or (_LACKS_VOWELS.search(_NO_VOWEL.sub(r"\1o", word, count=1)) and "o" not in word):
        raise SpellingError(
            tr("“{word}” lacks vowels. Write its short vowels and shadda, as in مَدْرَسَة.", word=to_arabic(typed))
        )
    return close_syllables(word)
