"""What the end of a word shows: the facts that decide its sign of case or mood."""

from collections.abc import Iterator

from workbench.dictionary.analysis import Analysis
from workbench.inflection.codes import NOMINAL
from workbench.inflection.tags import parse_tag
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
    tag = parse_tag(reading.tag)
    voice = tag.voice or "a"
    yield _weak_letter(_form(reading, f"{voice}P3ms" if tag.is_perfect else f"{voice}I3msN"))
    if not tag.is_perfect and (tag.is_dual or tag.subject in ("2fs", "2mp", "3mp")):
        yield "five-verbs"


def _of_noun(reading: Analysis) -> Iterator[str]:
    tag = parse_tag(reading.tag)

    def form(state: str, case: str) -> str:
        return _form(reading, tag.changed(state=state, case=case))

    cited = form("D", "N") or form("i", "N") or form("a", "N")
    plural = tag.is_sound_plural or tag.is_broken_plural
    if plural and cited.removesuffix("ن" + FATHA).endswith(("و", "و" + SUKUN)):
        yield "plural-in-uun"
    elif tag.is_sound_plural and bare(cited).endswith("ات"):
        yield "plural-in-aat"
    elif tag.is_singular and form("a", "N").endswith("و") and form("a", "A").endswith("ا"):
        if tag.is_construct or not form("D", "N"):
            yield "five-nouns"
    elif not tag.is_dual:
        yield _weak_letter(cited)
        if tag.is_indefinite and form("i", "A") and FATHATAN not in form("i", "A"):
            yield "diptote"
