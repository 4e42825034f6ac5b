"""What the end of a word shows: the facts that decide its sign of case or mood."""

from collections.abc import Iterator

from workbench.dictionary.analysis import Analysis
from workbench.inflection.tags import tag_features
from workbench.inflection.taxonomy import NOMINAL
from workbench.script.letters import DAMMA, FATHA, FATHATAN, KASRA, SHADDA, SUKUN
from workbench.script.normalize import bare

#: Every name that ``ending_facts`` gives.
ENDING_FACTS = frozenset(
    (
        *("ends-in-a", "ends-in-u", "ends-in-i", "ends-in-alef", "ends-in-ya", "ends-in-waw"),
        *("diptote", "five-nouns", "five-verbs", "plural-in-uun", "plural-in-aat"),
    )
)
_VOWELS = {FATHA: "ends-in-a", DAMMA: "ends-in-u", KASRA: "ends-in-i"}
_WEAK_LETTERS = {"ا": "ends-in-alef", "ى": "ends-in-alef", "ي": "ends-in-ya", "و": "ends-in-waw"}


def ending_facts(reading: Analysis) -> set[str]:
    """The last vowel of a word without its clitics, and the kind of noun or verb that its sign depends on."""
    inflects = reading.pos in (*NOMINAL, "V")
    host = reading.pieces()[reading.host_place] if inflects else reading.lemma
    found = {_VOWELS.get(host.rstrip(SHADDA)[-1], "")}
    if reading.pos == "V":
        found.update(_of_verb(reading))
    elif inflects:
        found.update(_of_noun(reading))
    return found - {""}


def _form(reading: Analysis, tag: str) -> str:
    """Another form of a reading's entry, as it is without a pronoun; "" if there is none."""
    return next((form.text for form in reading.paradigm() if form.tag == tag and form.variant != "pro"), "")


def _weak_letter(form: str) -> str:
    return _WEAK_LETTERS.get(form.replace(FATHATAN, "")[-1:], "")


def _of_verb(reading: Analysis) -> Iterator[str]:
    features = tag_features(reading.tag)
    voice = features.get("voice", "a")
    if features["tense"] == "P":
        yield _weak_letter(_form(reading, f"{voice}P3ms"))
        return
    yield _weak_letter(_form(reading, f"{voice}I3msN"))
    subject = features["person"] + features.get("gender", "") + features["number"]
    if features["number"] == "d" or subject in ("2fs", "2mp", "3mp"):
        yield "five-verbs"


def _of_noun(reading: Analysis) -> Iterator[str]:
    features = tag_features(reading.tag)
    own = features.get("gender", "") + features["number"]
    construct, definite, indefinite = (_form(reading, f"{own}{state}N") for state in "aDi")
    cited = definite or indefinite or construct
    if features["number"] in "pq" and cited.removesuffix("ن" + FATHA).endswith(("و", "و" + SUKUN)):
        yield "plural-in-uun"
    elif features["number"] == "p" and bare(cited).endswith("ات"):
        yield "plural-in-aat"
    elif features["number"] == "s" and _declines_with_letters(reading, own):
        if features["state"] == "a" or not definite:
            yield "five-nouns"
    elif features["number"] != "d":
        yield _weak_letter(cited)
        accusative = _form(reading, f"{own}iA")
        if features["state"] == "i" and accusative and FATHATAN not in accusative:
            yield "diptote"


def _declines_with_letters(reading: Analysis, own: str) -> bool:
    """Whether the construct ends in و in the nominative and in ا in the accusative, as أَبُو does."""
    return _form(reading, f"{own}aN").endswith("و") and _form(reading, f"{own}aA").endswith("ا")
