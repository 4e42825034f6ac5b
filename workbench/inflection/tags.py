"""What tags mean: their features, and their names in English and Arabic (classes/tags.csv)."""

import re
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from workbench.errors import WorkbenchError
from workbench.files.table import read_table
from workbench.language import Bilingual, Label, tr
from workbench.resources import SHIPPED

#: The values of ``Tag.gender_number`` in a nominal's singulars, duals and plurals.
SINGULARS, DUALS, PLURALS = ("ms", "fs"), ("md", "fd"), ("q", "mp", "fp")

_PERSON = "(?P<person>[123])(?P<gender>[mf])?(?P<number>[sdp])"
_SHAPES = tuple(
    map(
        re.compile,
        (
            "(?P<gender>[mf](?!q))?(?P<number>(?<=[mf])[sdp]|q)(?P<state>[Dia])(?P<case>[NAG])",
            f"(?P<voice>[ab])(?P<tense>P){_PERSON}",
            f"(?P<voice>[ab])(?P<tense>I){_PERSON}(?P<mood>[NSJE])",
            f"(?P<tense>Y){_PERSON}(?P<mood>[JE])",
            _PERSON,
            "(?P<gender>[mf])?(?P<number>[sdp])?(?P<case>[NAG])?",
            "(?P<derived>AP|PP|VN)",
        ),
    )
)


class Tag(NamedTuple):
    """The symbols of a tag by feature, each "" where it has none. ``parse_tag`` gives one, and ``str`` its text."""

    voice: str = ""
    tense: str = ""
    person: str = ""
    gender: str = ""
    number: str = ""
    mood: str = ""
    state: str = ""
    case: str = ""
    derived: str = ""

    def __str__(self) -> str:
        return "".join(self)

    def changed(self, **symbols: str) -> str:
        """The text of the tag with some other symbols: ``parse_tag("msiN").changed(state="D")`` is "msDN"."""
        return str(self._replace(**symbols))

    @property
    def gender_number(self) -> str:
        """What a nominal's nine cells of state and case share: "ms", "fp", "q"."""
        return self.gender + self.number

    @property
    def state_case(self) -> str:
        """A nominal's cell within its gender and number: "DN", "iA"."""
        return self.state + self.case

    @property
    def voice_tense(self) -> str:
        """Which stem of a verb it has: "aP", "bI", "Y"."""
        return self.voice + self.tense

    @property
    def subject(self) -> str:
        """The person, gender and number of a verb or a pronoun: "3ms", "1p"."""
        return self.person + self.gender_number if self.person else ""

    @property
    def is_singular(self) -> bool:
        return self.number == "s"

    @property
    def is_dual(self) -> bool:
        return self.number == "d"

    @property
    def is_plural(self) -> bool:
        """Whether it is a plural of any kind, a verb's included."""
        return self.number in ("p", "q")

    @property
    def is_broken_plural(self) -> bool:
        """Whether it is a plural with a stem of its own."""
        return self.number == "q"

    @property
    def is_sound_plural(self) -> bool:
        return self.number == "p" and bool(self.state)

    @property
    def is_definite(self) -> bool:
        """Whether it is the form that follows the article."""
        return self.state == "D"

    @property
    def is_indefinite(self) -> bool:
        return self.state == "i"

    @property
    def is_construct(self) -> bool:
        return self.state == "a"

    @property
    def is_passive(self) -> bool:
        return self.voice == "b"

    @property
    def is_perfect(self) -> bool:
        return self.tense == "P"

    @property
    def is_imperfect(self) -> bool:
        return self.tense == "I"

    @property
    def is_imperative(self) -> bool:
        return self.tense == "Y"

    @property
    def is_energetic(self) -> bool:
        return self.mood == "E"


@cache
def _rows() -> dict[str, dict[str, tuple[str, Label]]]:
    table: dict[str, dict[str, tuple[str, Label]]] = {}
    for row in read_table(SHIPPED / "classes" / "tags.csv").rows:
        table.setdefault(row["feature"], {})[row["symbol"]] = row["value"], Label(row["english"], row["arabic"])
    return table


def labels(feature: str) -> dict[str, Label]:
    """The label of each symbol of a feature, in the order of the table."""
    return {symbol: label for symbol, (_, label) in _rows()[feature].items()}


def symbols(feature: str) -> dict[str, str]:
    """The symbol of each named value of a feature: ``symbols("case")["genitive"]`` is "G"."""
    return {value: symbol for symbol, (value, _) in _rows()[feature].items()}


def tag_features(tag: str) -> dict[str, str]:
    """The symbols of a tag by feature: "qiA" gives number "q", state "i" and case "A"."""
    for shape in _SHAPES:
        if match := shape.fullmatch(tag):
            return {feature: symbol for feature, symbol in match.groupdict().items() if symbol}
    raise WorkbenchError(tr("“{tag}” is not a tag. Tags look like msDN, qiA, aP3ms, bI2fdS or Y2mpJ.", tag=tag))


@cache
def parse_tag(tag: str) -> Tag:
    """A tag that can be asked about its features: ``parse_tag("qiA").is_broken_plural``."""
    return Tag(**tag_features(tag))


def is_tag(text: str) -> bool:
    return any(shape.fullmatch(text) for shape in _SHAPES)


def join_labels(parts: Iterable[Bilingual]) -> Label:
    """Several labels as one list in each language."""
    parts = list(parts)
    return Label(", ".join(part.english for part in parts), "، ".join(part.arabic for part in parts))


def stated_features(tag: str) -> dict[str, str]:
    """The features that a description of a tag names. The plain imperative is a jussive only in its form."""
    features = tag_features(tag)
    if features.get("tense") == "Y" and features["mood"] == "J":
        del features["mood"]
    return features


@cache
def describe_tag(tag: str) -> Label:
    """A tag in plain words."""
    features = stated_features(tag)
    if parse_tag(tag).gender_number == "fp" and features.get("mood") in labels("fixed_mood"):
        features["fixed_mood"] = features.pop("mood")  # with the feminine plural's ن, a verb is مبني
    return join_labels(labels(feature)[symbol] for feature, symbol in features.items())


@cache
def without_inflection(tag: str) -> str:
    """A tag less its case, state and mood, which only the sentence decides."""
    return parse_tag(tag).changed(case="", state="", mood="")
