"""UniMorph tables: a lemma, a form and its features on each line."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path

from workbench.errors import Problem, WorkbenchError
from workbench.exchange.features import Scheme
from workbench.exchange.selection import Selection, write_lines
from workbench.files.records import split_lines
from workbench.files.table import Row
from workbench.inflection.nouns.citation import read_citation
from workbench.inflection.nouns.code import NounCode
from workbench.inflection.tags import tag_features
from workbench.inflection.taxonomy import NOMINAL, Taxonomy
from workbench.script.flat import flatten

#: What a line of such a table looks like.
UNIMORPH_LINE = re.compile(r"^[^\t\n]+\t[^\t\n]+\t[A-Z.]+(;[A-Z0-9.+]+)+\s*$", re.MULTILINE)

_Table = list[tuple[str, set[str]]]
_ORDER = ("person", "number", "gender", "tense", "mood", "voice", "state", "case")
_SOUND = {"uwn", "aAt", "waw"}


def write_unimorph(selection: Selection, path: Path) -> list[Path]:
    """Lemmas and features are as in UniMorph's own Arabic data, ``ara``, so that the two can be joined."""
    features = cache(partial(_features, Scheme(selection.taxonomy, "unimorph")))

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


def _features(scheme: Scheme, pos: str, tag: str, gender: str) -> str:
    """``gender`` is that of a nominal's entry."""
    found = dict(tag_features(tag))
    if pos == "V":
        if (found.get("person"), found.get("number")) == ("2", "d"):
            found.pop("gender", None)
        if found.get("tense") == "I" and found["mood"] != "N":
            del found["tense"]
        elif found.get("tense") == "Y" and found["mood"] == "J":
            del found["mood"]
    elif pos == "A":
        found.setdefault("gender", "f" if gender == "f" else "m")
    elif pos in NOMINAL and (gender, found.get("gender")) != ("g", "f"):
        found.pop("gender", None)  # a noun's is stated only for the feminine of a pair, which ``ara`` lists apart
    return ";".join([scheme.pos(pos), *(scheme.values[name, found[name]] for name in _ORDER if name in found)])


def parse_unimorph(text: str, file: Path, taxonomy: Taxonomy) -> tuple[list[Row], list[Problem]]:
    """Lexicon rows for the nouns, adjectives and verbs of a table: one for each broken plural or imperfect."""
    tables: dict[tuple[str, str], _Table] = defaultdict(list)
    first_lines: dict[tuple[str, str], int] = {}
    rows, problems = [], []
    for number, line in enumerate(split_lines(text, file), 1):
        cells = [cell.strip() for cell in line.split("\t")]
        if len(cells) >= 3:
            pos, *features = cells[2].split(";")
            first_lines.setdefault((cells[0], pos), number)
            tables[cells[0], pos].append((cells[1], set(features)))
        elif any(cells):
            problems.append(Problem(file, number, "a UniMorph line has a lemma, a form and features, between tabs"))
    for (lemma, pos), table in tables.items():
        if pos.startswith("V."):
            continue  # participles and verbal nouns, which follow from the verb
        try:
            if pos not in ("N", "ADJ", "V"):
                raise WorkbenchError(f"only nouns, adjectives and verbs are imported, and {lemma} is {pos[:20]}")
            codes = _verb_codes(lemma, table, taxonomy) if pos == "V" else _noun_codes(lemma, pos[0], table, taxonomy)
            for code in dict.fromkeys(codes):
                rows.append(Row(lemma=lemma, code=code))
                rows[-1].file, rows[-1].line = file, first_lines[lemma, pos]
        except WorkbenchError as error:
            problems.append(Problem(file, first_lines[lemma, pos], str(error)))
    return rows, problems


def _forms(table: _Table, having: set[str], lacking: set[str]) -> list[str]:
    return list(dict.fromkeys(form for form, features in table if having <= features and not lacking & features))


def _verb_codes(lemma: str, table: _Table, taxonomy: Taxonomy) -> Iterator[str]:
    imperfects = _forms(table, {"3", "SG", "MASC", "IND"}, {"PASS", "PST", "PRF", "PFV"})
    for imperfect in imperfects or [""]:
        codes = taxonomy.verbs.encode(lemma, imperfect)
        if not codes:
            raise WorkbenchError(f"no class gives {lemma} with the 3ms imperfect {imperfect or '(which is missing)'}")
        yield codes[0]


def _noun_codes(lemma: str, pos: str, table: _Table, taxonomy: Taxonomy) -> Iterator[str]:
    nouns = taxonomy.nouns
    other_cells = {"DEF", "PSSD", "ACC", "GEN"}
    stem = flatten(read_citation(lemma).stem)
    singulars = _forms(table, {"SG"}, other_cells)
    # The form with its nominative ending shows the declension, which the lemma may not.
    cited = next((form for form in singulars if flatten(read_citation(form).stem) == stem), lemma)
    masculine, feminine = (bool(_forms(table, {"SG", name}, set())) for name in ("MASC", "FEM"))
    masculine = masculine or (feminine and bool(_forms(table, {"SG"}, {"FEM"})))
    gender = "g" if masculine and feminine else "f" if feminine else "m" if masculine else None
    codes: list[NounCode] = []
    for plural in _forms(table, {"PL"}, other_cells):
        if any(form.text == plural for code in codes for form in nouns.inflect(cited, str(code))):
            continue  # another spelling of a plural that has its code, as غُرُفَات of غُرْفَات
        found = nouns.encode(cited, plural, gender, pos)
        if not found and not (gender == "g" and plural.rstrip("ٌُ").endswith("ات")):
            raise WorkbenchError(f"no class gives the plural {plural} from {lemma}; list it in the encoder")
        codes.append(nouns.parse(found[0]) if found else nouns.with_options(nouns.usual(cited, gender, pos), "aAt"))
    sound = {option for code in codes for option in code.options} & _SOUND
    feminines = {flatten(read_citation(form).stem) for form in _forms(table, {"SG", "FEM"}, other_cells)}
    if gender == "g" and not any(word.endswith("p") for word in feminines):
        sound.add("hue" if any(word.endswith("'") for word in feminines) else "aan" if stem.endswith("aAn") else "elat")
    for code in (
        [code for code in codes if code.plural or "base" in code.options]
        or codes[:1]
        or [nouns.usual(cited, gender, pos)]
    ):
        yield str(nouns.with_options(code, *sound))
