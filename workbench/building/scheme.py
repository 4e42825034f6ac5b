"""A scheme of romanisation: one table of classes/, whose name begins with ``roman_``."""

import re
import unicodedata
from collections.abc import Collection
from functools import lru_cache

from workbench.building.spoken import CONNECTING, VOWELS, Spoken, from_marks, sounds
from workbench.errors import WorkbenchError
from workbench.files.table import Row
from workbench.inflection.taxonomy import Taxonomy
from workbench.inflection.terms.code import parse_term_code
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.script.letters import SUN_LETTERS, TATWEEL
from workbench.script.normalize import as_printed
from workbench.script.tokens import WORD
from workbench.script.translit import ALPHABET, to_arabic, to_latin

_PREFIX = "roman_"
#: The rows that set how a scheme works, with the values that each may have, the default first.
_CHOICES = {
    "sun letters": ("no", "yes"),
    "elision": ("no", "yes"),
    "capitals": ("no", "yes"),
    "endings": ("written", "none", "all"),
}
_PLACES = "|start|end|construct|word|between|after vowel|after li"
_SUN = frozenset(to_latin(SUN_LETTERS))
_FIRST_LETTER = re.compile(r"[^\Wʻʼʿʾ]")


class Scheme:
    """Get one with ``scheme``."""

    def __init__(self, taxonomy: Taxonomy, name: str) -> None:
        self.name = name
        self._settings = {(setting, ""): values[0] for setting, values in _CHOICES.items()}
        self._settings |= {("joiner", ""): "-", ("article", ""): "al-"}
        self._signs: dict[tuple[str, str], str] = {}
        self._between: dict[int, str] = {}
        for row in taxonomy.checked(_PREFIX + name.replace("-", "_"), ["sign", "where"], where=_PLACES, roman=".*"):
            if not self._learn(row):
                taxonomy.report(row, tr("“{sign}” cannot have this value; compare the shipped rows", sign=row["sign"]))
        self._longest = max((len(sign) for sign, where in self._signs if where != "word"), default=1)
        #: Which endings of case are written: "none", "all", or those that are "written" in the Arabic.
        self.endings = self._settings["endings", ""]
        self._elides = self._settings["elision", ""] == "yes"

    def _learn(self, row: Row) -> bool:
        sign, where, roman = row["sign"], row["where"], row["roman"]
        latin = to_latin(as_printed(sign).replace(TATWEEL, ""))
        if (sign, "") in self._settings:
            if roman not in _CHOICES.get(sign, [roman]):
                return False
            self._settings[sign, where] = roman
        elif where == "between" and len(sign) == 1:
            self._between[ord(sign)] = roman
        elif latin and not sign.isascii() and ALPHABET.issuperset(latin):
            self._signs[sounds(latin), where] = roman
        else:
            return False
        return True

    def form(self, text: str, *, construct: Collection[int] = ()) -> str:
        """Fully vowelled words, such as a paradigm's, with every vowel that they show. It needs no lexicon.

        ``construct`` has the places, from 0, of the words that are in construct but have no ending to show it.

        >>> from workbench.inflection.taxonomy import shipped_taxonomy
        >>> scheme(shipped_taxonomy(), "din").form("الشَّمْسُ")
        'aš-šamsu'
        """
        parts: list[str] = []
        done, after_vowel = 0, False
        for place, match in enumerate(WORD.finditer(text)):
            gap, spoken = text[done : match.start()], from_marks(match[0])
            after_vowel = after_vowel and gap.isspace()
            spoken = spoken._replace(construct=place in construct) if spoken else None
            word = self.word(spoken, after_vowel=after_vowel) if spoken else match[0]
            parts += self.between(gap), word
            done, after_vowel = match.end(), bool(spoken and ends_in_vowel(spoken))
        return "".join([*parts, self.between(text[done:])])

    def headword(self, entry: Entry) -> str:
        """An entry as a dictionary cites it. In a term, a word before its possessor is in construct."""
        parts = parse_term_code(entry.code).parts if entry.is_term else ()
        return self.form(entry.headword, construct=[place - 1 for place, part in enumerate(parts) if part.is_possessor])

    def between(self, text: str) -> str:
        """What stands between words, with its Arabic punctuation and digits replaced."""
        return text.translate(self._between)

    def word(self, spoken: Spoken, *, after_vowel: bool = False) -> str:
        """One word. ``after_vowel`` says that the word before runs into it."""
        before = [sounds(clitic) for clitic in spoken.proclitics]
        stem = sounds(spoken.host)
        ending = self._spell(spoken.ending, start=False)
        if before and (whole := self._signs.get((_written_together(before, stem), "word"))):
            return whole + ending
        after_vowel = self._elides and (before[-1][-1] in VOWELS if before else after_vowel)
        if (listed := self._signs.get((stem, "word"))) is not None:
            host = listed + ending
        else:
            heard = sounds(spoken.host + spoken.ending)
            host = self._host(heard, spoken.construct, elided=after_vowel and not spoken.article)
        if spoken.article and stem[0] == CONNECTING:
            host = host.removeprefix(self._signs.get((CONNECTING, ""), ""))
        if spoken.name and listed is None and self._settings["capitals", ""] == "yes":
            host = _FIRST_LETTER.sub(lambda letter: letter[0].upper(), host, count=1)
        return unicodedata.normalize("NFC", self._opening(before, spoken.article, stem[0], after_vowel) + host)

    def _opening(self, before: list[str], article: bool, first: str, after_vowel: bool) -> str:
        """The proclitics and the article, before a host that begins with the sound ``first``."""
        settings, written = self._settings, ""
        if article:
            written = settings.get(("article", "after vowel" if after_vowel else ""), settings["article", ""])
            if before[-1:] == ["li"] and ("article", "after li") in settings:
                before, written = before[:-1], settings["article", "after li"]
            written = self._assimilated(written, first)
        return "".join(self._spell(clitic) + settings["joiner", ""] for clitic in before) + written

    def article(self, host: str) -> str:
        """The article by itself, as it is before a transliterated host."""
        return self._assimilated(self._settings["article", ""], host[0]).removesuffix(self._settings["joiner", ""])

    def _assimilated(self, article: str, first: str) -> str:
        if first in _SUN and self._settings["sun letters", ""] == "yes":
            return self._spell(first).join(article.rsplit(self._spell("l"), 1))
        return article

    def _host(self, heard: str, construct: bool, *, elided: bool) -> str:
        if elided and heard[0] == CONNECTING:
            return self._spell(heard[2:], start=False, construct=construct)
        return self._spell(heard, construct=construct)

    def _spell(self, heard: str, *, start: bool = True, construct: bool = False) -> str:
        """Sounds in the scheme's letters. The longest sign that fits is taken, and one for a place before any other."""
        letters, place = [], 0
        while place < len(heard):
            for end in range(min(len(heard), place + self._longest), place, -1):
                places = _places(start and not place, end == len(heard), construct)
                found = (self._signs.get((heard[place:end], where)) for where in places)
                if (roman := next((each for each in found if each is not None), None)) is not None:
                    break
            else:
                raise WorkbenchError(
                    tr(
                        "The scheme {name} has no row for a sound of “{word}”. Copy a whole shipped table.",
                        name=self.name,
                        word=to_arabic(heard),
                    )
                )
            letters.append(roman)
            place = end
        return "".join(letters)


def ends_in_vowel(spoken: Spoken) -> bool:
    return sounds(spoken.host + spoken.ending)[-1] in VOWELS


@lru_cache
def _places(start: bool, end: bool, construct: bool) -> tuple[str, ...]:
    holds = {"construct": end and construct, "end": end, "start": start, "": True}
    return tuple(where for where, true in holds.items() if true)


def _written_together(before: list[str], stem: str) -> str:
    """The sounds that the spelling of proclitics and a stem shows. After لِ the article's alef is not written."""
    if stem[0] != CONNECTING:
        return "".join(before) + stem
    return "".join(before) + ("" if before[-1] == "li" else "ā") + stem[2:]


def scheme_names(taxonomy: Taxonomy) -> list[str]:
    """The shipped schemes, and the workspace's own."""
    paths = (path for folder in taxonomy.folders for path in sorted(folder.glob(f"{_PREFIX}*.csv")))
    return list(dict.fromkeys(path.stem.removeprefix(_PREFIX).replace("_", "-") for path in paths))


def scheme(taxonomy: Taxonomy, name: str) -> Scheme:
    """The scheme of a name, such as "ala-lc", "din" or "ipa"."""
    return _scheme(taxonomy, str(name).strip().replace("_", "-"))


@lru_cache(maxsize=16)
def _scheme(taxonomy: Taxonomy, name: str) -> Scheme:
    names = scheme_names(taxonomy)
    for known in names:
        if known.lower() == name.lower():
            return Scheme(taxonomy, known)
    raise WorkbenchError(
        tr(
            "The scheme “{name}” is unknown. Use one of {known}, or copy a table to classes/roman_NAME.csv.",
            name=name[:60],
            known=", ".join(names),
        )
    )
