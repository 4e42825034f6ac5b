"""UniMorph tables: a lemma, a form and its features on each line."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path

from workbench.errors import Problem, WorkbenchError
from workbench.exchange.features import Scheme
from workbench.exchange.lists.likeness import without_article
from workbench.exchange.lists.new_nouns import no_class
from workbench.exchange.selection import Selection, write_lines
from workbench.files.progress import progress
from workbench.files.records import split_lines
from workbench.files.table import Row
from workbench.inflection.codes import NOMINAL
from workbench.inflection.nouns.citation import read_citation
from workbench.inflection.nouns.code import SOUND_OPTIONS, NounCode
from workbench.inflection.tags import stated_features
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon
from workbench.script.flat import flatten
from workbench.script.normalize import normalize
from workbench.script.translit import to_arabic

#: What a line of such a table looks like.
UNIMORPH_LINE = re.compile(r"^[^\t\n]+\t[^\t\n]+\t[A-Z.]+(;[A-Z0-9.+]+)+\s*$", re.MULTILINE)

_Table = list[tuple[str, set[str]]]
_ORDER = ("person", "number", "gender", "tense", "mood", "voice", "state", "case")
_OTHER_CELLS = {"DEF", "PSSD", "ACC", "GEN"}
#: The ending of the accusative or the genitive.
_OBLIQUE = re.compile("\u064bا$|[\u064b\u064d\u064e\u0650]$")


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


def parse_unimorph(text: str, file: Path, lexicon: Lexicon) -> tuple[list[Row], list[Problem]]:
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
            problems.append(Problem(file, number, tr("a UniMorph line has a lemma, a form and features, between tabs")))
    for (lemma, pos), table in progress(tables.items(), tr("Looking up the words")):
        if pos.startswith("V."):
            continue  # participles and verbal nouns, which follow from the verb
        try:
            for row in _rows(lemma, pos, table, lexicon):
                row.file, row.line = file, first_lines[lemma, pos]
                rows.append(row)
        except WorkbenchError as error:
            problems.append(Problem(file, first_lines[lemma, pos], error.message))
    return rows, problems


def _rows(lemma: str, pos: str, table: _Table, lexicon: Lexicon) -> list[Row]:
    """A table may be partial. So it is the lexicon's word if it has no form that the lexicon's word lacks."""
    if pos not in ("N", "ADJ", "V"):
        raise WorkbenchError(
            tr("only nouns, adjectives and verbs are imported, and {lemma} is {pos}", lemma=lemma, pos=pos[:20])
        )
    taxonomy = lexicon.taxonomy
    stem = normalize(lemma) if pos == "V" else to_arabic(read_citation(lemma).stem)
    known = [entry for entry in lexicon.by_lemma(stem) if entry.pos == pos[0]]
    if fitting := _giving(known, table, taxonomy):
        return [Row(lemma=entry.lemma, code=entry.code, stems=entry.stems) for entry in fitting]
    if pos == "V":
        return [Row(lemma=lemma, code=code) for code in dict.fromkeys(_verb_codes(lemma, table, taxonomy))]
    guessed = "" if _plurals(table) else "plural"
    codes = dict.fromkeys(_noun_codes(lemma, pos[0], table, taxonomy))
    return [Row(lemma=lemma, code=code, wb_guessed=guessed) for code in codes]


def _giving(entries: list[Entry], table: _Table, taxonomy: Taxonomy) -> list[Entry]:
    """The entries that give a table's plurals or imperfects, if between them they give all."""
    if not entries:
        return []
    listed = _forms(table, set(), {"PST", "PRF", "PFV"}) if entries[0].pos == "V" else _plurals(table)
    wanted = set(map(_uninflected, _imperfects(table) or listed))
    given = {entry: wanted & {_uninflected(form.text) for form in entry.paradigm(taxonomy)} for entry in entries}
    if wanted.difference(*given.values()):
        return []
    return [entry for entry in entries if given[entry]] or entries[:1]


def _uninflected(form: str) -> str:
    return flatten(read_citation(form).stem)


def _forms(table: _Table, having: set[str], lacking: set[str]) -> list[str]:
    return list(dict.fromkeys(form for form, features in table if having <= features and not lacking & features))


def _imperfects(table: _Table) -> list[str]:
    return _forms(table, {"3", "SG", "MASC", "IND"}, {"PASS", "PST", "PRF", "PFV"})


def _plurals(table: _Table) -> list[str]:
    """The indefinite nominative plurals. Where those cells are missing, the others show their stems."""
    if cited := _forms(table, {"PL"}, _OTHER_CELLS):
        return cited
    stems = []
    for form, features in table:
        if "PL" in features:
            stem = without_article(normalize(form)) if "DEF" in features else normalize(form)
            stems.append(_OBLIQUE.sub("", stem))
    return list(dict.fromkeys(stems))[:1]


def _verb_codes(lemma: str, table: _Table, taxonomy: Taxonomy) -> Iterator[str]:
    for imperfect in _imperfects(table):
        codes = taxonomy.verbs.encode(lemma, imperfect)
        if not codes:
            raise WorkbenchError(no_class(lemma, imperfect))
        yield codes[0]
    if not _imperfects(table):
        classes = [Entry(choice.perfect, str(choice.code)) for choice in taxonomy.verbs.fitting(lemma)]
        fitting = _giving(classes, table, taxonomy) if _forms(table, set(), {"PST", "PRF", "PFV"}) else classes
        if len({taxonomy.verbs.choice(*entry.key).imperfect for entry in fitting}) != 1:
            raise WorkbenchError(tr("the table of {lemma} has too few forms to show its imperfect", lemma=lemma))
        yield fitting[0].code


def _noun_codes(lemma: str, pos: str, table: _Table, taxonomy: Taxonomy) -> Iterator[str]:
    nouns, stem, gender = taxonomy.nouns, _uninflected(lemma), _gender(table)
    # The form with its nominative ending shows the declension, which the lemma may not.
    cited = next((form for form in _forms(table, {"SG"}, _OTHER_CELLS) if _uninflected(form) == stem), lemma)
    codes: list[NounCode] = []
    for plural in _plurals(table):
        if any(form.text == plural for code in codes for form in nouns.inflect(cited, str(code))):
            continue  # another spelling of a plural that has its code, as غُرُفَات of غُرْفَات
        found = nouns.encode(cited, plural, gender, pos)
        if not found and not (gender == "g" and plural.rstrip("ٌُ").endswith("ات")):
            raise WorkbenchError(no_class(lemma, plural))
        codes.append(nouns.parse(found[0]) if found else nouns.with_options(nouns.usual(cited, gender, pos), "aAt"))
    options = {option for code in codes for option in code.options} & SOUND_OPTIONS
    if gender == "g":
        options |= _feminine_options(stem, table)
    broken = [code for code in codes if code.changes_stem]
    for code in broken or codes[:1] or [nouns.usual(cited, gender, pos)]:
        yield str(nouns.with_options(code, *options))


def _gender(table: _Table) -> str | None:
    feminine = bool(_forms(table, {"SG", "FEM"}, set()))
    if feminine:
        return "g" if _forms(table, {"SG"}, {"FEM"}) else "f"
    return "m" if _forms(table, {"SG", "MASC"}, set()) else None


def _feminine_options(stem: str, table: _Table) -> set[str]:
    feminines = set(map(_uninflected, _forms(table, {"SG", "FEM"}, _OTHER_CELLS)))
    if not feminines or any(word.endswith("p") for word in feminines):
        return set()
    return {"hue" if any(word.endswith("'") for word in feminines) else "aan" if stem.endswith("aAn") else "elat"}
