"""The characters of Arabic script, in the script itself and in transliteration."""

LETTERS = "".join(map(chr, [*range(0x621, 0x63B), *range(0x641, 0x64B)]))
FATHATAN, DAMMATAN, KASRATAN, FATHA, DAMMA, KASRA, SHADDA, SUKUN = map(chr, range(0x64B, 0x653))
DAGGER_ALEF = "\u0670"
WASLA = "\u0671"
TATWEEL = "\u0640"
MARKS = FATHATAN + DAMMATAN + KASRATAN + FATHA + DAMMA + KASRA + SHADDA + SUKUN + DAGGER_ALEF
#: The letters that the article's ل merges with.
SUN_LETTERS = "تثدذرزسشصضطظلن"

LATIN_LETTERS = "cCOWIeAbptvjHxdJrzsMSDTZEgfqklmnhwYy"
LATIN_MARKS = "FNKauiGoR"
#: The written forms of the glottal stop, less the madda.
LATIN_HAMZAS = "cOWIe"
#: The letters that never join the next one.
LATIN_NON_JOINING = "cCOWIAdJrzwp"


def shared_ends(one: str, other: str) -> tuple[int, int]:
    """How many characters two words share at their beginning, and how many more at their end."""
    most = min(len(one), len(other))
    start = end = 0
    while start < most and one[start] == other[start]:
        start += 1
    while start + end < most and one[-1 - end] == other[-1 - end]:
        end += 1
    return start, end
