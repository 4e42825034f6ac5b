"""One form of a lemma, asked for by named features."""

from workbench.arguments import require
from workbench.errors import WorkbenchError
from workbench.inflection.codes import NOMINAL
from workbench.inflection.explanation import Explanation
from workbench.inflection.paradigm import Paradigm
from workbench.inflection.tags import describe_tag, labels, symbols, tag_features
from workbench.inflection.taxonomy import Taxonomy, shipped_taxonomy
from workbench.language import joined, tr

#: The features that can be asked for.
FEATURE_NAMES = {
    "number": tr("number"),
    "gender": tr("gender"),
    "state": tr("state"),
    "case": tr("case"),
    "tense": tr("tense"),
    "voice": tr("voice"),
    "person": tr("person"),
    "mood": tr("mood"),
}
#: What is assumed of a feature that is not asked for: the earliest of these symbols that the lemma has.
_PREFERRED = {
    "voice": "ab",
    "tense": "PIY",
    "person": "321",
    "number": "sqpd",
    "gender": "mf",
    "mood": "NJSE",
    "state": "iDa",
    "case": "NAG",
}


def generate(lemma: str, code: str, *, stems: str = "", taxonomy: Taxonomy | None = None, **features: object) -> str:
    """The usual spelling of one form of a ``lemma`` in the class that its ``code`` names.

    The ``features`` are a ``tag``, or any of voice, tense, person, number, gender, mood, state and case. ``stems`` is
    as in ``inflect``. Give your workspace's ``taxonomy`` to use classes of your own.

    >>> generate("نام", "V3ia-1w3", person=1)
    'نِمْتُ'
    """
    require(str, lemma=lemma, code=code)
    paradigm = (taxonomy or shipped_taxonomy()).inflect(lemma, code, stems)
    tag = find_tag(paradigm, **features)
    return next(form.text for form in paradigm.forms + paradigm.derived if form.tag == tag and form.variant != "pro")


def explain(
    lemma: str, code: str, *, stems: str = "", taxonomy: Taxonomy | None = None, **features: object
) -> Explanation:
    """How a form comes about: its stem and why, then each affix and change of spelling.

    ``lemma``, ``code``, ``stems``, ``taxonomy`` and the ``features`` are those of ``generate``.

    >>> explain("نام", "V3ia-1w3", person=1).steps[0].result
    'ن و م'
    """
    require(str, lemma=lemma, code=code)
    taxonomy = taxonomy or shipped_taxonomy()
    paradigm = taxonomy.inflect(lemma, code, stems)
    tag = find_tag(paradigm, **features)
    if paradigm.pos in NOMINAL:
        return taxonomy.nouns.explain(lemma, code, tag, stems)
    if paradigm.pos == "V":
        return taxonomy.verbs.explain(lemma, code, tag)
    raise WorkbenchError(
        tr("The forms of {lemma} are listed, not derived. Only nouns and verbs have steps.", lemma=paradigm.lemma)
    )


def find_tag(paradigm: Paradigm, **features: object) -> str:
    """The tag of a paradigm that has the named features, and the plainest values for the others."""
    tags = list(dict.fromkeys(form.tag for form in paradigm.forms))
    if "tag" in features:
        tag = str(features.pop("tag"))
        if features:
            raise WorkbenchError(
                tr("Give either a tag or features, not both: drop {features}.", features=", ".join(features))
            )
        if tag not in tags and all(form.tag != tag for form in paradigm.derived):
            raise WorkbenchError(
                tr(
                    "{lemma} has no form {tag} ({description}). Try {example}.",
                    lemma=paradigm.lemma,
                    tag=tag,
                    description=describe_tag(tag),
                    example=tags[0],
                )
            )
        return tag
    wanted = {feature: symbol_of(feature, value) for feature, value in features.items() if value is not None}
    found = [tag for tag in tags if all(serves(tag_features(tag), *item) for item in wanted.items())]
    if not found:
        asked = joined(labels(feature)[symbol] for feature, symbol in wanted.items())
        lacking = [f for f, symbol in wanted.items() if not any(serves(tag_features(tag), f, symbol) for tag in tags)]
        advice = tr("These features never go together.")
        if lacking:
            advice = tr(
                "Change or drop its {features}.",
                features=joined((FEATURE_NAMES[name] for name in lacking), tr(" and ")),
            )
        raise WorkbenchError(
            tr("{lemma} has no form that is {asked}. {advice}", lemma=paradigm.lemma, asked=asked, advice=advice)
        )
    return min(found, key=lambda tag: _rank(tag_features(tag), wanted))


def symbol_of(feature: str, value: object) -> str:
    """The symbol of a value given by its symbol, its name or its label in either language."""
    if feature not in _PREFERRED:
        raise WorkbenchError(
            tr(
                "The feature “{feature}” is unknown. Use tag, or any of {features}.",
                feature=feature,
                features=", ".join(_PREFERRED),
            )
        )
    text = str(value).strip()
    for name, symbol in symbols(feature).items():
        if text == symbol or text.lower() in (name, *labels(feature)[symbol]):
            return symbol
    raise WorkbenchError(
        tr(
            "“{text}” is not a {feature}. Use one of {values}.",
            text=text[:60],
            feature=FEATURE_NAMES[feature],
            values=", ".join(symbols(feature)),
        )
    )


def serves(features: dict[str, str], feature: str, symbol: str) -> bool:
    """Whether a cell serves for a value. Several values may share a cell, as "we two" and "we" do."""
    if feature == "gender" and feature not in features:
        return "number" in features
    if feature == "voice" and features.get("tense") == "Y":
        return symbol == "a"
    if feature == "number" and features.get("person") == "1":
        symbol = symbol.replace("d", "p")
    return features.get(feature) == symbol or (feature, symbol, features.get(feature)) == ("number", "p", "q")


def _rank(features: dict[str, str], wanted: dict[str, str]) -> list[int]:
    """A feminine plural is the sound one if there is one; otherwise the broken plural comes first."""
    unmarked = wanted.get("gender") == "f" and "gender" not in features and "person" not in features
    return [unmarked, *(order.find(features.get(feature, "")) for feature, order in _PREFERRED.items())]
