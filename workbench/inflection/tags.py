"""What tags mean: their features, and their names in English and Arabic (classes/tags.csv)."""

import re
from collections.abc import Iterable
from functools import cache

from workbench.errors import WorkbenchError
from workbench.files.table import read_table
from workbench.language import Bilingual, tr
from workbench.language import Label as Label
from workbench.resources import SHIPPED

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


@cache
def _rows() -> dict[str, dict[str, tuple[str, Bilingual]]]:
    table: dict[str, dict[str, tuple[str, Bilingual]]] = {}
    for row in read_table(SHIPPED / "classes" / "tags.csv").rows:
        table.setdefault(row["feature"], {})[row["symbol"]] = row["value"], Label(row["english"], row["arabic"])
    return table


def labels(feature: str) -> dict[str, Bilingual]:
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


def join_labels(parts: Iterable[Bilingual]) -> Bilingual:
    """Several labels as one list in each language."""
    parts = list(parts)
    return Label(", ".join(part.english for part in parts), "، ".join(part.arabic for part in parts))


@cache
def describe_tag(tag: str) -> Bilingual:
    """A tag in plain words."""
    features = tag_features(tag)
    if features.get("tense") == "Y" and features["mood"] == "J":
        del features["mood"]  # the plain imperative
    elif (features.get("gender"), features.get("number")) == ("f", "p") and features.get("mood") in _rows()[
        "fixed_mood"
    ]:
        features["fixed_mood"] = features.pop("mood")  # with the feminine plural's ن, a verb is مبني
    return join_labels(_rows()[feature][symbol][1] for feature, symbol in features.items())


@cache
def without_inflection(tag: str) -> str:
    """A tag less its case, state and mood, which only the sentence decides."""
    features = tag_features(tag)
    return "".join(symbol for feature, symbol in features.items() if feature not in ("case", "state", "mood"))
