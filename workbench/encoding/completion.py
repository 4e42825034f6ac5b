"""Gives a class what a pair of words does not say: a gender, a declension and whether the noun is human."""

from contextlib import suppress

from workbench.encoding.snapshot import Snapshot
from workbench.errors import CodeError
from workbench.inflection.nouns.citation import lemma_of_cited, read_citation
from workbench.inflection.nouns.code import FEMININE_OPTIONS, NounCode
from workbench.lexicon.entry import Entry, commonest_first

#: Options that belong to the singular, whatever its plural.
OF_THE_SINGULAR = frozenset(("dip", "tri", "inv", "five", "waw", *FEMININE_OPTIONS))


def own_entries(known: Snapshot, lemma: str) -> list[Entry]:
    """The nouns and adjectives of a lemma, the commonest first."""
    found = [e for e in known.indexes.by_lemma(lemma_of_cited(lemma)) if e.pos in ("N", "A")]
    return sorted(found, key=commonest_first)


def completed(known: Snapshot, lemma: str, code: NounCode, gender: str | None, human: str) -> tuple[NounCode, str]:
    """A full code and a humanness, from the lemma's entries or else from the class. Those that are given stay."""
    nouns, own = known.taxonomy.nouns, own_entries(known, lemma)
    own.sort(key=lambda entry: (entry.noun_code.triple != code.triple, entry.pos != code.pos))
    model = next((e for e in own if e.human == human or not (human and e.human)), None)
    implied = "yes" if code.has_option("uwn") and code.pos == "N" else ""
    if model and (model.human != "no" or not code.has_option("uwn")):
        human = human or model.human or implied
        gender, options = _like_its_entry(lemma, code, model.noun_code, gender)
    else:
        human = human or implied or (known.indexes.usage.humanness(str(code)) if code.pos == "N" else "")
        gender, options = _like_its_class(code, gender, human)
    if gender != "g":
        options -= FEMININE_OPTIONS
    with suppress(CodeError):
        full = nouns.with_options(code._replace(gender=gender, options=()), *options)
        if full == code or nouns.plural_of(lemma, str(code)) == nouns.plural_of(lemma, str(full)):
            return full, human
    return code, human


def _like_its_entry(lemma: str, code: NounCode, model: NounCode, gender: str | None) -> tuple[str, set[str]]:
    gender = gender or model.gender
    kept = OF_THE_SINGULAR | ({"qdip"} if model.triple == code.triple else set())
    options = {*model.options} & kept | ({*code.options} - (OF_THE_SINGULAR - {"waw"}))
    if gender == "g" and "dip" not in options and model.has_option("aAt"):
        options.add("aAt")
    if read_citation(lemma).declension:
        options = options - {"dip", "tri", "inv"} | {*code.options}
    return gender, options


def _like_its_class(code: NounCode, gender: str | None, human: str) -> tuple[str, set[str]]:
    """An adjective or a person gets a feminine."""
    options = {*code.options}
    person = code.pos == "A" or (human == "yes" and ("aAt" not in options or "uwn" in options))
    gains_one = person and code.gender == "m" and "inv" not in options
    gender = gender or ("g" if gains_one else code.gender)
    if gender == "g" and "dip" not in options:
        options.add("aAt")
    elif gains_one and code.pos == "A":
        options.add("elat")
    return gender, options
