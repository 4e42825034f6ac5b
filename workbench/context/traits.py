"""What the grammar sees of a word: its tag, entry and clitics by name, and its classes in sentence_words.csv."""

import re
from collections.abc import Iterator
from fnmatch import translate
from functools import cache

from workbench.context.conditions import names_in
from workbench.context.sentences import Unit
from workbench.dictionary.analysis import Analysis, Segment, Source
from workbench.dictionary.clitics import read_clitics
from workbench.inflection.codes import NOMINAL, options_of
from workbench.inflection.nouns.code import parse_code
from workbench.inflection.tables import words
from workbench.inflection.tags import symbols, tag_features
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.script.letters import DAMMA, DAMMATAN, FATHA, FATHATAN, KASRA, KASRATAN, SHADDA
from workbench.script.normalize import bare, normalize

Traits = frozenset[str]
#: The names of each term of a condition, and whether it is negated.
_Terms = list[tuple[Traits, bool]]

CASES = ("nominative", "accusative", "genitive")
_FEATURES = ("pos", "gender", "number", "state", "case", "voice", "tense", "mood")
_PERSONS = {"1": "first", "2": "second", "3": "third"}
_GENDERS = {"m": "masculine-noun", "f": "feminine-noun", "g": "both-genders"}
_HUMAN = {"yes": "human", "no": "thing"}
_ENDINGS = {FATHA: "in-a", KASRA: "in-i", DAMMA: "in-u"}
_TANWIN = re.compile(f"[{FATHATAN}{DAMMATAN}{KASRATAN}]")
_OF_ENTRIES = (
    "transitive intransitive ditransitive loan verbal-noun active-participle passive-participle nisba coarse "
    "needs-a-preposition"
)
_OF_UNITS = (
    "start end sign foreign unknown number fraction ends-in-0 ends-in-1-2 ends-in-3-10 ends-in-11-99 over-100 year"
)
#: The prepositions that each gloss met so far names.
_GOVERNED: dict[str, tuple[str, ...]] = {}
_OF_FORMS = "built with-tanwin with-pronoun"
#: What the entry's class of pronouns says of a verb's subject or object.
_VERB_CLASSES = {"C": "done-to-things", "D": "done-by-things", "E": "done-by-things"}
#: An attached pronoun, by its person.
_PRONOUNS = {
    **{"1s": "with-me", "1p": "with-us", "2ms": "with-you", "2fs": "with-you-feminine"},
    **{"2d": "with-you-plural", "2mp": "with-you-plural", "2fp": "with-you-plural"},
    **{"3ms": "with-him", "3fs": "with-her", "3d": "with-them", "3mp": "with-them", "3fp": "with-them"},
}
#: The traits that a word has by its place in a sentence.
OF_PLACES = frozenset(
    ("quoted", "bracketed", "closing", "short", "cognate", "with-its-cognate", "with-its-preposition", "in-term")
)


@cache
def _names(feature: str) -> dict[str, str]:
    return _PERSONS if feature == "person" else {symbol: name for name, symbol in symbols(feature).items()}


@cache
def tag_traits(tag: str) -> Traits:
    """The features of a tag, by name."""
    found = {_names(feature).get(symbol, symbol) for feature, symbol in (tag_features(tag) if tag else {}).items()}
    if "imperative" in found:
        found = found - {"jussive"} | {"active"}
    return frozenset(found)


@cache
def _of_form(pos: str, code: str, tag: str) -> Traits:
    found = {*tag_traits(tag), *(options_of(code) if code else ())}
    if pos in NOMINAL:
        noun = parse_code(code)
        found.add(_GENDERS.get(noun.gender, ""))
        if "broken" in found:
            found |= {"plural", noun.plural}
    return frozenset({*found, _names("pos")[pos]})


@cache
def _of_proclitic(pos: str, text: str) -> tuple[str, ...]:
    return () if pos == "DET" else (f"with-{_names('pos')[pos]}", f"with-{bare(text)}")


def prepositions_of(entry: Entry) -> tuple[str, ...]:
    """The prepositions that an entry governs, remembered by its gloss."""
    if entry.gloss not in _GOVERNED:
        _GOVERNED[entry.gloss] = entry.prepositions
    return _GOVERNED[entry.gloss]


def _of_number(text: str) -> set[str]:
    digits = re.sub(r"[,٬](?=\d{3})", "", text)
    if not digits.isdecimal():
        return {"fraction"}
    last = int(digits[-2:])
    ending = "0" if last == 0 else "1-2" if last < 3 else "3-10" if last < 11 else "11-99"
    found = {f"ends-in-{ending}"}
    if len(digits) > 2:
        found.add("over-100")
    if len(text) == 4 and 1300 < int(digits) < 2100:
        found.add("year")
    return found


class _Rows(dict[Traits, Traits]):
    """Some rows of sentence_words.csv. As a mapping, the classes that they give to the traits that are ``asked`` of."""

    def __init__(self, rows: list[tuple[str, _Terms]]) -> None:
        self._rows = rows
        self.asked = frozenset[str]().union(*[names for _, terms in rows for names, _ in terms])

    def __missing__(self, traits: Traits) -> Traits:
        found = set(traits)
        for name, terms in self._rows:
            for names, negated in terms:
                if names.isdisjoint(found) != negated:
                    break
            else:
                found.add(name)
        return self.setdefault(traits, frozenset(found))


class WordClasses:
    """The rows of sentence_words.csv. Each may use the classes of the rows above it."""

    def __init__(self, tables: Taxonomy) -> None:
        #: Every trait that a condition may name.
        self.known = {name for feature in _FEATURES for name in symbols(feature)}
        self.known |= {f"with-{name}" for name in symbols("pos")}
        self.known |= {f"with-{bare(clitic.text)}" for clitic in read_clitics(tables)}
        options = (row for name in ("noun_options", "word_options") for row in tables.table(name, ["option"]))
        self._options = {row["option"] for row in options}
        self._options |= {row["pattern"] for row in tables.table("plural_patterns", ["pattern"])}
        self.known |= self._options
        for names in _PERSONS, _GENDERS, _HUMAN, _ENDINGS, _VERB_CLASSES, _PRONOUNS:
            self.known.update(names.values())
        self.known.update(f"{_OF_ENTRIES} {_OF_UNITS} {_OF_FORMS}".split(), OF_PLACES)
        unfit = tables.table("not_models", ["kind", "word"])
        self._coarse = {normalize(row["word"]) for row in unfit if row["kind"] == "lemma"}
        self._rows: list[tuple[str, bool, _Terms]] = []
        self._listed: dict[str, list[int]] = {}
        self._patterns: list[tuple[re.Pattern[str], int]] = []
        rows = list(tables.checked("sentence_words", ["class", "when", "words"], **{"class": r"[^\s|!]+"}))
        self.known.update(row["class"] for row in rows)
        first = {name: place for place, name in enumerate(dict.fromkeys(row["class"] for row in rows))}
        for row in sorted(rows, key=lambda row: first[row["class"]]):
            if strange := [name for name in names_in(row["when"]) if name not in self.known]:
                tables.report(
                    row, tr("“{strange}” is no trait or class; compare the shipped rows", strange=strange[0]), "when"
                )
                continue
            self._list([*map(normalize, words(row, "words"))], len(self._rows))
            terms = [(frozenset(names_in(term)), term[0] == "!") for term in words(row, "when")]
            self._rows.append((row["class"], bool(row["words"]), terms))
        self._shown = set(self.known)
        self._listings: dict[str, int] = {}
        self._open: dict[int, _Rows] = {}
        #: The readings of one entry come one after another, so what the last one had from it is kept.
        self._last: tuple[Source | None, Traits] = None, frozenset()

    def _list(self, lemmas: list[str], row: int) -> None:
        masks = [lemma for lemma in lemmas if len(lemma) > 1 and ("*" in lemma or "?" in lemma)]
        if masks:
            self._patterns.append((re.compile("|".join(map(translate, masks))), row))
        for lemma in lemmas:
            if lemma not in masks:
                self._listed.setdefault(lemma, []).append(row)

    def of_reading(self, reading: Analysis, human: bool | None = None) -> Traits:
        """The traits that a reading has before its classes are added."""
        last, found = self._last
        if reading.source is not last or human is not None:
            found = self._of_source(reading, human)
            self._last = reading.source if human is None else None, found
        if pronouns := reading.pronouns:
            found |= {"with-pronoun", _PRONOUNS.get(pronouns[0].person, "")}
        if (pos := reading.pos) in ("ADV", "DET"):
            text = reading.pieces()[reading.host_place]
            found |= {"with-tanwin" if _TANWIN.search(text) else _ENDINGS.get(text.rstrip(SHADDA)[-1], "")}
        return (_of_form(pos, "" if pos == "V" else reading.code, reading.tag) | found) & self._shown

    def _of_source(self, reading: Analysis, human: bool | None) -> Traits:
        """The traits that come from a reading's entry and proclitics."""
        entry = reading.entry
        humanness = entry.human if human is None else "yes" if human else "no"
        found = {_HUMAN.get(humanness, ""), entry.transitivity, entry.relation, *self._of_entry(entry)}
        for clitic in reading.proclitics:
            found.update(_of_proclitic(clitic.pos, clitic.text))
        return frozenset(found)

    def _of_entry(self, entry: Entry) -> Iterator[str]:
        if entry.loan:
            yield "loan"
        if entry.lemma in self._coarse:
            yield "coarse"
        if entry.pos == "V":
            yield _VERB_CLASSES.get(entry.pronouns, "")
            if entry.transitivity == "intransitive" and prepositions_of(entry):
                yield "needs-a-preposition"

    def of_clitic(self, segment: Segment) -> Traits:
        """A clitic as if it were a word, with its classes."""
        return self.classed(frozenset([_names("pos")[segment.word_class]]), self.listing(segment.text))

    @staticmethod
    def of_unit(unit: Unit) -> Traits:
        """The same for what has no reading."""
        if unit.sort == "number":
            return frozenset({"number", *_of_number(unit.text)})
        return frozenset({"unknown" if unit.sort == "word" else unit.sort})

    def ignore_all_but(self, needed: set[str]) -> None:
        """Leave out the options of codes that no row asks for, so that more words are of one kind."""
        self._shown -= (
            self._options - needed - {name for _, _, terms in self._rows for names, _ in terms for name in names}
        )

    def listing(self, word: str) -> int:
        """The rows that list a lemma or a sign, as bits."""
        if word not in self._listings:
            rows = [*self._listed.get(word, ()), *(row for pattern, row in self._patterns if pattern.match(word))]
            self._listings[word] = sum({1 << row for row in rows})
        return self._listings[word]

    def classed(self, traits: Traits, listing: int = 0) -> Traits:
        """Traits with the classes that they, and the word's ``listing``, put it in."""
        if listing not in self._open:
            rows = enumerate(self._rows)
            self._open[listing] = _Rows(
                [(name, terms) for at, (name, lists, terms) in rows if not lists or listing >> at & 1]
            )
        rows_in_force = self._open[listing]
        return traits | rows_in_force[traits & rows_in_force.asked]
