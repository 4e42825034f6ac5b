"""A sentence as an interlinear example, after the Leipzig Glossing Rules.

Clitics are set off by ``=``. What a word's own shape expresses follows its meaning, after full stops.
"""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from workbench.building.proclitics import ARTICLE
from workbench.building.romanization import RomanWord, roman_words
from workbench.building.scheme import Scheme
from workbench.building.spoken import Spoken, host_of
from workbench.context.reader import Token
from workbench.dictionary.analysis import Analysis
from workbench.elements import Html, el, join, result, table_of
from workbench.inflection.codes import NOMINAL
from workbench.inflection.tags import stated_features, tag_features
from workbench.inflection.taxonomy import Taxonomy
from workbench.script.translit import to_latin

_UNKNOWN = "?"
#: So many words stand side by side in the table for a word processor, so that it fits a page.
_WORDS_IN_A_ROW = 5
_WIDEST_LINE = 78
_CATEGORY = re.compile(r"(?<![A-Za-z])([A-Z]+)(?![a-z])")
_FIRST_MEANING = re.compile(r"[;,]|\s/\s")


class GlossedWord(NamedTuple):
    """A word as it is written, its segments in Latin letters, and a gloss for each segment."""

    arabic: str
    roman: str
    gloss: str


class Interlinear(NamedTuple):
    """An example. ``str`` gives it as aligned plain text, and ``html`` for a word processor."""

    sentence: str
    words: tuple[GlossedWord, ...]

    def __str__(self) -> str:
        lines = [self.sentence]
        roman = gloss = ""
        for word in self.words:
            width = max(_width(word.roman), _width(word.gloss)) + 2
            if roman and _width(roman) + width > _WIDEST_LINE:
                lines += roman.rstrip(), gloss.rstrip(), ""
                roman = gloss = ""
            roman += word.roman + " " * (width - _width(word.roman))
            gloss += word.gloss + " " * (width - _width(word.gloss))
        return "\n".join([*lines, roman.rstrip(), gloss.rstrip(), "‘…’"])

    def html(self) -> str:
        """Tables without borders: the words in italics, and the grammatical categories in small capitals."""
        starts = range(0, len(self.words), _WORDS_IN_A_ROW)
        tables = (_table(self.words[start : start + _WORDS_IN_A_ROW]) for start in starts)
        sentence = el("p", el("bdi", self.sentence, dir="rtl", lang="ar"))
        return str(result(sentence, tables, el("p", "‘…’"), dir="ltr"))

    def _repr_html_(self) -> str:
        return self.html()


def interlinear(taxonomy: Taxonomy, scheme: Scheme, text: str, tokens: Sequence[Token]) -> Interlinear:
    """The example that some tokens of a text make, each by its first reading.

    The last line is left for the free translation. An unknown word stays in Arabic script, with the gloss "?".
    """
    rows = taxonomy.checked("leipzig_glosses", ["feature", "symbol"], gloss=r"\S+")
    names = {(row["feature"], row["symbol"]): row["gloss"] for row in rows}
    words = [_glossed(word, scheme, names) for word in roman_words(scheme, text, tokens, endings=True)]
    sentence = text[tokens[0].start : tokens[-1].end] if tokens else ""
    return Interlinear(" ".join(sentence.split()), tuple(words))


def _glossed(word: RomanWord, scheme: Scheme, names: dict[tuple[str, str], str]) -> GlossedWord:
    reading = word.reading
    if reading is None:
        return GlossedWord(word.token.word, word.roman.replace("-", ""), _UNKNOWN)
    glosses = [names.get(("clitic", f"{c.text} {c.pos}")) or _meaning(c.label.english) for c in reading.proclitics]
    glosses.append(_host_gloss(reading, names))
    glosses += [_categories(tag_features(pronoun.person), names) for pronoun in reading.pronouns]
    return GlossedWord(word.token.word, "=".join(_segments(reading, scheme)), "=".join(glosses))


def _segments(reading: Analysis, scheme: Scheme) -> list[str]:
    """Each clitic and the host in Latin letters. The ending is always written, since the gloss names it."""
    host = host_of(reading)
    pronouns = [to_latin(piece) for piece in reading.pieces()[reading.host_place + 1 :]]
    if pronouns == ["y"]:  # kitāb=ī
        host, pronouns = host[:-1], ["iy"]
    word = scheme.word(Spoken((), False, host, "", name=reading.pos == "NPr"))
    before = [
        scheme.article(host) if clitic.pos == ARTICLE else scheme.form(clitic.text.strip())
        for clitic in reading.proclitics
    ]
    return [*before, word, *(scheme.word(Spoken((), False, pronoun, "")) for pronoun in pronouns)]


def _host_gloss(reading: Analysis, names: dict[tuple[str, str], str]) -> str:
    features = stated_features(reading.tag)
    if reading.pos == "PRO" and "person" in features:
        return _categories(features, names)
    if reading.pos in NOMINAL:
        # The singular and a noun's own gender go without saying.
        if features["number"] == "s":
            del features["number"]
        if reading.entry.noun_code.gender != "g":
            features.pop("gender", None)
        if reading.pronouns or reading.pos == "NPr":
            del features["state"]
    return ".".join(filter(None, (_meaning(reading.gloss), _categories(features, names))))


def _categories(features: dict[str, str], names: dict[tuple[str, str], str]) -> str:
    """The categories in the order of the table. No full stop parts a person from its number: 3SG.M."""
    found = [gloss for (feature, symbol), gloss in names.items() if features.get(feature) == symbol]
    return re.sub(r"(?<=\d)\.", "", ".".join(found))


def _meaning(gloss: str) -> str:
    """The first meaning of a gloss as one word of the example."""
    first = _FIRST_MEANING.split(re.sub(r"\([^)]*\)", "", gloss) or gloss)[0]
    return ".".join(re.findall(r"[\w']+", first)) or _UNKNOWN


def _width(text: str) -> int:
    return sum(not unicodedata.combining(character) for character in text)


def _table(words: Sequence[GlossedWord]) -> Html:
    roman = [el("i", word.roman) for word in words]
    glosses = [_with_small_capitals(word.gloss) for word in words]
    style = "border:none;padding:0 1em 0 0;text-align:left"
    rows = (el("tr", (el("td", cell, style=style) for cell in cells)) for cells in (roman, glosses))
    return table_of(rows, style="border:none;margin:0 0 .5em")


def _with_small_capitals(gloss: str) -> Html:
    return join(
        el("span", part.lower(), style="font-variant:small-caps") if _CATEGORY.fullmatch(part) else part
        for part in _CATEGORY.split(gloss)
    )
