"""A word as it is spoken, in the parts that a romanisation tells apart. All is in the papers' transliteration."""

import re
from typing import NamedTuple

from workbench.building.proclitics import but_the_article
from workbench.dictionary.analysis import Analysis
from workbench.errors import SpellingError
from workbench.inflection.tags import parse_tag
from workbench.script.hamza import unseat
from workbench.script.normalize import normalize
from workbench.script.spelling import ending_of, read_vocalized, read_word, straighten
from workbench.script.translit import to_arabic, to_latin

#: In sounds, these stand for ā, ī, ū and the ā that is written ى, and ``L`` for a connecting alef.
LONG_VOWELS = "āīūá"
VOWELS = "aiu" + LONG_VOWELS
CONNECTING = "L"

_TO_SOUNDS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        ("(?<=uw)A$|(?<=awo)A$|(?<=F)[AY]$|(?<=Y)R", ""),  # letters that are not heard
        ("(?<=mi)A(?=')", ""),  # مِائَة
        ("^'uw(?=l(?:a?R|aA|uw$))", "'u"),  # أُولَٰئِكَ, أُولُو
        ("a?R", "aA"),
        ("^A", CONNECTING),
        ("llG", "lG"),
        ("(.)G", r"\1\1"),
        ("o", ""),
        ("a?A", "ā"),
        ("a?Y", "á"),
        ("iy(?![aiuyFNKāá])", "ī"),
        ("uw(?![aiuwFNKāá])", "ū"),
        ("p(?=[aiuFNK])", "t"),
    )
]
#: The article with the proclitics before it, as a word shows them by itself. The name of God has no article.
_WITH_ARTICLE = re.compile(
    "(?P<conjunction>[wf]a?)?(?:(?P<preposition>bi?|ka?)?Aa?l|(?P<lam>li)l)(?!l(?:Ga?R?|a?R)?h[aiu]?$)"
    "(?:o|i(?=A)|(?![aiuGAYp]))(?P<host>.{3,})"
)
#: In لِلَّيْل the article's ل is not written. لِلَّذِي and لِلَّٰه look alike, and have none.
_LOST_LAM = re.compile("(?:(?<=^lil)|(?<=^[wf]alil))(?=G(?!a?R?h[aiu]?$|a[Jt]iy))")
#: A noun of three letters such as دَلو ends in a consonant, not in a long vowel.
_SHORT_NOUN = re.compile("^.[aiu][^Awy](?=[wy]$)")
_SUN_SHADDA = re.compile("^(.)G")


class Spoken(NamedTuple):
    """``host`` holds any pronouns too, and ``ending`` is the last short vowel or tanwin."""

    proclitics: tuple[str, ...]
    article: bool
    host: str
    ending: str
    construct: bool = False
    name: bool = False


def sounds(latin: str) -> str:
    """One character for each sound of a vowelled word. ة stays ``p`` unless a vowel follows."""
    latin = unseat(latin.replace("Cc", "Ac"))
    for pattern, replacement in _TO_SOUNDS:
        latin = pattern.sub(replacement, latin)
    return latin


def from_reading(reading: Analysis) -> Spoken:
    """A word as one of its readings cuts it."""
    host, pronouns = host_of(reading), list(map(to_latin, reading.pieces()[reading.host_place + 1 :]))
    before = [to_latin(clitic.text).strip() for clitic in but_the_article(reading.proclitics)]
    article = len(before) < reading.host_place
    if pronouns and len(host) == 2 and reading.pos == "PREP" and pronouns[0] != "y":
        before, host = [*before, host], ""  # بِهِ is a proclitic and a pronoun
    return _spoken(before, article, host + "".join(pronouns))._replace(name=reading.pos == "NPr")


def as_shown(reading: Analysis, word: str) -> Spoken:
    """A reading with the ending that a vowelled spelling of it has, which may be none."""
    construct = parse_tag(reading.tag).is_construct
    ending = ending_of(straighten(to_latin(normalize(word))))[:1].replace("o", "")
    return from_reading(reading)._replace(ending=ending, construct=construct)


def host_of(reading: Analysis) -> str:
    """The host of a reading as it is without its proclitics."""
    host = to_latin(reading.pieces()[reading.host_place])
    if to_latin(reading.lemma).startswith("Aal") and not host.startswith("A"):
        host = "A" + host  # لِلَّذِي
    host = _SUN_SHADDA.sub(r"\1", host)
    if host[0] == "A" and host[1] not in "aiu":
        host = "A" + _connecting_vowel(reading) + host[1:]
    return host


def from_marks(word: str) -> Spoken | None:
    """A word as its own marks say it, where an unmarked letter has no vowel; None if they do not suffice."""
    try:
        latin, before = read_word(word), []
        latin = _LOST_LAM.sub("l", latin)
        if cut := _WITH_ARTICLE.fullmatch(latin):
            written = filter(None, cut.group("conjunction", "preposition", "lam"))
            before = [letter[0] + ("i" if letter[0] in "bl" else "a") for letter in written]
            latin = _SUN_SHADDA.sub(r"\1", cut["host"])
        latin = _SHORT_NOUN.sub(r"\g<0>o", re.sub("^O(?![aiuw])", "Oa", latin))
        return _spoken(before, bool(cut), read_vocalized(to_arabic(latin)))
    except SpellingError:
        return None


def _spoken(proclitics: list[str], article: bool, host: str) -> Spoken:
    ending = ending_of(host)
    if host.endswith("FY"):
        return Spoken(tuple(proclitics), article, host[:-2], "F")
    return Spoken(tuple(proclitics), article, host.removesuffix(ending), ending[:1].replace("o", ""))


def _connecting_vowel(reading: Analysis) -> str:
    """The vowel that a connecting alef has when nothing precedes it."""
    forms = (to_latin(form.text) for form in reading.paradigm() if form.tag == reading.tag)
    return next((form[1] for form in forms if form[0] == "A" and form[1] in "aiu"), "i")
