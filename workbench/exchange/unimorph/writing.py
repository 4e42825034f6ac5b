"""Writes every form with its features, as UniMorph names them."""

from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path

from workbench.exchange.selection import Selection, write_lines
from workbench.exchange.tag_schemes import TagScheme
from workbench.inflection.codes import NOMINAL
from workbench.inflection.tags import stated_features

_ORDER = ("person", "number", "gender", "tense", "mood", "voice", "state", "case")


def write_unimorph(selection: Selection, path: Path) -> list[Path]:
    """Lemmas and features are as in UniMorph's own Arabic data, ``ara``, so that the two can be joined."""
    features = cache(partial(_features, TagScheme(selection.taxonomy, "unimorph")))

    def lines() -> Iterator[str]:
        stem, written = "", set[str]()
        for entry, paradigm in selection.paradigms():
            if entry.lemma != stem:
                stem, written = entry.lemma, set()
            lemma, gender = stem, ""
            if paradigm.pos in NOMINAL:
                gender = selection.taxonomy.nouns.parse(entry.code).gender
                lemma = next((form.text for form in paradigm if form.tag in ("msiN", "fsiN")), stem)
            for text, tag, _ in selection.words(paradigm):
                line = f"{lemma}\t{text}\t{features(paradigm.pos, tag, gender)}"
                if line not in written:
                    written.add(line)
                    yield line

    return selection.with_credits_beside(write_lines(path, lines()))


def _features(scheme: TagScheme, pos: str, tag: str, gender: str) -> str:
    """``gender`` is that of a nominal's entry."""
    found = stated_features(tag)
    if pos == "V":
        if (found.get("person"), found.get("number")) == ("2", "d"):
            found.pop("gender", None)
        if found.get("tense") == "I" and found["mood"] != "N":
            del found["tense"]
    elif pos == "A":
        found.setdefault("gender", "f" if gender == "f" else "m")
    elif pos in NOMINAL and (gender, found.get("gender")) != ("g", "f"):
        found.pop("gender", None)  # a noun's is stated only for the feminine of a pair, which ``ara`` lists apart
    return ";".join([scheme.pos(pos), *(scheme.values[name, found[name]] for name in _ORDER if name in found)])
