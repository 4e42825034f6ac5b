"""Finds the entries that give the forms of a UniMorph table."""

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from workbench.errors import Problem, WorkbenchError
from workbench.exchange.lists.likeness import without_article
from workbench.exchange.lists.new_nouns import no_class
from workbench.files.progress import progress
from workbench.files.records import split_lines
from workbench.files.table import Row
from workbench.inflection.nouns.citation import lemma_of_cited, read_citation
from workbench.inflection.nouns.code import SOUND_OPTIONS, NounCode
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon
from workbench.script.flat import flatten
from workbench.script.hamza import HAMZA
from workbench.script.normalize import normalize

#: What a line of such a table looks like.
UNIMORPH_LINE = re.compile(r"^[^\t\n]+\t[^\t\n]+\t[A-Z.]+(;[A-Z0-9.+]+)+\s*$", re.MULTILINE)

_Table = list[tuple[str, set[str]]]
_PAST = {"PST", "PRF", "PFV"}
_OTHER_CELLS = {"DEF", "PSSD", "ACC", "GEN"}
#: The ending of the accusative or the genitive.
_OBLIQUE = re.compile("\u064bا$|[\u064b\u064d\u064e\u0650]$")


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
    stem = normalize(lemma) if pos == "V" else lemma_of_cited(lemma)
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
    listed = _non_past(table) if entries[0].pos == "V" else _plurals(table)
    wanted = set(map(_uninflected, _imperfects(table) or listed))
    given = {entry: wanted & {_uninflected(form.text) for form in entry.paradigm(taxonomy)} for entry in entries}
    if wanted.difference(*given.values()):
        return []
    return [entry for entry in entries if given[entry]] or entries[:1]


def _uninflected(form: str) -> str:
    return flatten(read_citation(form).stem)


def _forms(table: _Table, having: set[str], lacking: set[str]) -> list[str]:
    return list(dict.fromkeys(form for form, features in table if having <= features and not lacking & features))


def _non_past(table: _Table) -> list[str]:
    return _forms(table, set(), _PAST)


def _imperfects(table: _Table) -> list[str]:
    return _forms(table, {"3", "SG", "MASC", "IND"}, {"PASS", *_PAST})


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
        fitting = _giving(classes, table, taxonomy) if _non_past(table) else classes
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
    if any(word.endswith(HAMZA) for word in feminines):
        return {"hue"}
    return {"aan" if stem.endswith("aAn") else "elat"}
