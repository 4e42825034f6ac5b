"""LIFT 0.13, the format in which FieldWorks and WeSay exchange lexicons."""

import re
import uuid
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from io import BytesIO
from itertools import chain
from pathlib import Path

from lxml import etree

from workbench.errors import FileError, Problem, WorkbenchError
from workbench.exchange.selection import Selection, second_forms, write_lines
from workbench.files.pairs import Pair
from workbench.files.printed import ARABIC, read_forms
from workbench.files.table import Row, Table
from workbench.files.wording import folded, heading
from workbench.inflection.tags import labels
from workbench.inflection.taxonomy import NOMINAL, Taxonomy
from workbench.lexicon.entry import Entry
from workbench.lexicon.rows import FIELDS, row_from_entry
from workbench.script.normalize import normalize

#: What the beginning of a LIFT file looks like.
LIFT_START = re.compile(r"\A(?:\s|<\?[^>]*>|<!--(?:(?!-->).)*-->|<!DOCTYPE[^>]*>)*+<(?:lift[\s>]|!DOCTYPE lift)", re.S)

_Element = etree._Element
#: The custom field of each column that LIFT has no element for.
_FIELD_OF = {c: f"PRIM {name}" for c, name in FIELDS.items() if c not in ("lemma", "gloss", "note")}
_FIELD_OF["wb_root"] = "Root"
_COLUMN_OF = {name: column for column, name in _FIELD_OF.items()}
_IN_ARABIC = {"Root", "Plural", "Imperfect", "PRIM pattern", "PRIM base"}
#: Before the name of a user's column that would be taken for another field.
_OWN = "Own "
#: FieldWorks' names, where they are not those of classes/tags.csv.
_CATEGORIES = {"NPr": "Proper Noun", "CONJC": "Coordinating connective", "CONJS": "Subordinating connective"}
_UNUSED = ("example", "etymology", "pronunciation", "relation", "illustration", "reversal", "variant")
_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_IDS = uuid.uuid5(uuid.NAMESPACE_OID, "prim-workbench")


def write_lift(selection: Selection, path: Path) -> list[Path]:
    """An entry keeps its guid from one export to the next, so that FieldWorks merges rather than doubles it."""
    rows = [{column: value for column, value in row_from_entry(e).items() if value} for e in selection.entries]
    columns = dict.fromkeys(column for row in rows for column in row if column not in ("lemma", "gloss", "note"))
    names = {column: _field_name(column) for column in columns}
    header = etree.Element("header")
    _text(etree.SubElement(header, "description"), "\n".join(selection.credits), "en")
    fields = etree.SubElement(header, "fields")
    for name in "Plural", "Imperfect", *names.values():
        field = _text(etree.SubElement(fields, "field", tag=name), name, "en")
        writing = "kwsVerns" if name in _IN_ARABIC else "kwsAnals"
        _text(field, f"Class=LexEntry; Type=MultiUnicode; WsSelector={writing}", "qaa-x-spec")
    entries = (
        _entry(e, row, names, selection.taxonomy) for (e, _), row in zip(selection.paradigms(), rows, strict=True)
    )
    start = '<?xml version="1.0" encoding="UTF-8"?>', '<lift version="0.13" producer="PRIM workbench">'
    elements = (etree.tostring(element, encoding="unicode") for element in chain([header], entries))
    return [write_lines(path, chain(start, elements, ["</lift>"]))]


def _field_name(column: str) -> str:
    taken = column in _COLUMN_OF or column.startswith(_OWN) or heading(column) in ("plural", "imperfect")
    return _FIELD_OF.get(column) or _NOT_XML.sub(" ", _OWN * taken + column)


def _text(parent: _Element, text: str, language: str, tag: str = "form") -> _Element:
    etree.SubElement(etree.SubElement(parent, tag, lang=language), "text").text = _NOT_XML.sub(" ", text)
    return parent


def _entry(entry: Entry, row: dict[str, str], names: dict[str, str], taxonomy: Taxonomy) -> _Element:
    guid = uuid.uuid5(_IDS, " ".join(entry.key))
    element = etree.Element("entry", id=f"{entry.lemma}_{guid}", guid=str(guid))
    _text(etree.SubElement(element, "lexical-unit"), entry.lemma, "ar")
    etree.SubElement(element, "trait", name="morph-type", value="stem")
    fields = {"Imperfect" if entry.pos == "V" else "Plural": "، ".join(second_forms(entry, taxonomy))}
    for name, value in (fields | {names[column]: row[column] for column in row if column in names}).items():
        if value:
            _text(etree.SubElement(element, "field", type=name), value, "ar" if name in _IN_ARABIC else "en")
    if entry.note:
        _text(etree.SubElement(element, "note"), entry.note, "en")
    glosses = entry.gloss.split("; ")
    for number, gloss in enumerate(glosses if all(g and g == g.strip() for g in glosses) else [entry.gloss]):
        sense = etree.SubElement(element, "sense", id=str(uuid.uuid5(guid, str(number))), order=str(number))
        etree.SubElement(sense, "grammatical-info", value=_category(entry.pos))
        if gloss:
            _text(sense, gloss, "ar" if ARABIC.match(gloss) else "en", "gloss")
    return element


def _category(pos: str) -> str:
    return _CATEGORIES.get(pos) or labels("pos")[pos].english.capitalize()


@dataclass
class _Lexeme:
    """An entry as the file has it: the cells that we can use, and its plurals or imperfects."""

    row: Row
    forms: list[str]
    category: str
    #: The id of the entry of which this one is only the plural or imperfect.
    form_of: str


def parse_lift(text: str, file: Path, taxonomy: Taxonomy, remarks: list[Problem]) -> tuple[Table, list[Pair]]:
    """The rows of entries that have a code or need none, and a pair for each form that a code does not give."""
    if "<!DOCTYPE" in text[:20_000]:
        raise FileError(f"{file} has a DOCTYPE, which LIFT has no use for. Delete it.")
    content = BytesIO(text.lstrip().encode())
    lexemes, unused = dict[str, _Lexeme](), Counter[str]()
    try:
        for _, element in etree.iterparse(content, tag="entry", encoding="utf-8", resolve_entities=False):
            if element.get("dateDeleted"):
                unused["deleted entry"] += 1
            else:
                name = element.get("id")
                lexemes[name if name and name not in lexemes else f" {len(lexemes)}"] = _read(element, file, unused)
            element.clear()
    except etree.XMLSyntaxError as error:
        raise FileError(f"{file}:{error.lineno or 1}: this is not well-formed LIFT: {error.msg}.") from error
    for lexeme in lexemes.values():
        if lexeme.form_of in lexemes:
            lexemes[lexeme.form_of].forms.append(lexeme.row["lemma"])
    if unused := +unused:
        counts = ", ".join(f"{name} ({count:,})" for name, count in unused.items())
        remarks.append(Problem(file, 1, f"not imported, since an entry has no place for them: {counts}"))
    table, pairs = Table([]), list[Pair]()
    for lexeme in lexemes.values():
        try:
            if lexeme.form_of not in lexemes:
                pairs += _placed(lexeme, table, taxonomy, remarks)
        except WorkbenchError as error:
            table.problems.append(Problem(file, lexeme.row.line, str(error)))
    return table, pairs


def _texts(parent: _Element, path: str) -> list[str]:
    found = ("".join(map(str, text.itertext())).strip() for text in parent.iterfind(f"{path}/text"))
    return list(filter(None, found))


def _arabic(parent: _Element, *paths: str) -> str:
    """The fullest spelling in Arabic script, which may be any of a project's writing systems."""
    texts = [text for path in paths for text in _texts(parent, path)]
    return max(filter(ARABIC.search, texts), key=len, default=texts[0] if texts else "")


def _names_a_form(element: _Element) -> bool:
    return any(heading(trait.get("value", "")) in ("plural", "imperfect") for trait in element.iterfind("trait"))


def _read(entry: _Element, file: Path, unused: Counter[str]) -> _Lexeme:
    lemma = _arabic(entry, "citation/form") or _arabic(entry, "lexical-unit/form")
    row, forms, form_of = Row(lemma=lemma), [], ""
    row.file, row.line = file, entry.sourceline or 1  # type: ignore[assignment]

    def add(column: str, texts: list[str]) -> None:
        if texts:
            row[column] = "; ".join(filter(None, [row.get(column), *texts]))

    for sense in entry.iter("sense", "subsense"):
        glosses, definitions = _texts(sense, "gloss"), _texts(sense, "definition/form")
        add("gloss", glosses or definitions)
        add("definition", definitions if glosses else [])
    add("note", _texts(entry, ".//note/form"))
    for field in chain(entry.iterfind("field"), entry.iterfind("sense/field")):
        name = field.get("type", "")
        if name not in _COLUMN_OF and heading(name) in ("plural", "imperfect"):
            printed = read_forms(lemma, _arabic(field, "form"), marked=True)
            forms += printed.forms
            add("note", list(filter(None, [printed.rest])))
        else:
            own = name.removeprefix(_OWN)
            add(_COLUMN_OF.get(name) or (f"{own} in the file" if own in FIELDS else own), _texts(field, "form"))
    unused.update(element.tag for element in entry.iter(*_UNUSED))
    traits = chain(entry.iterfind("trait"), entry.iterfind("sense/trait"), entry.iterfind("*/grammatical-info/trait"))
    unused["trait"] += sum(trait.get("name") != "morph-type" for trait in traits)
    for element in filter(_names_a_form, entry.iterchildren("variant", "relation")):
        unused[element.tag] -= 1
        if element.tag == "variant":
            forms.append(_arabic(element, "form"))
        else:
            form_of = element.get("ref", "")
    categories = dict.fromkeys(info.get("value", "") for info in entry.iterfind("sense/grammatical-info"))
    unused["further part of speech"] += max(len(categories) - 1, 0)
    return _Lexeme(row, forms, next(iter(categories), ""), form_of)


def _placed(lexeme: _Lexeme, table: Table, taxonomy: Taxonomy, remarks: list[Problem]) -> Iterator[Pair]:
    row, forms = lexeme.row, list(dict.fromkeys(map(normalize, lexeme.forms)))
    if row.get("code"):
        coded = Entry(row["lemma"], row["code"], stems=row.get("stems", ""))
        given = second_forms(coded, taxonomy)
        new = [form for form in forms if form not in given]
        if given and new and given[0] not in forms:
            remarks.append(Problem(row.file, row.line, f"{row['code']} does not give {new[0]}, so it was found anew"))
            row.pop("stems", None)
        else:
            table.rows.append(row)
        pos, forms = coded.pos, new
    else:
        pos = _part_of_speech(lexeme.category)
        if not forms:
            row["code"] = _code_without_forms(row["lemma"], pos, lexeme.category, taxonomy)
            table.rows.append(row)
    others = tuple(item for item in row.items() if item[0] not in ("lemma", "code", "gloss", "wb_pattern"))
    for form in forms:
        pair = Pair(row["lemma"], form, row.get("gloss", ""), line=row.line, others=others, file=str(row.file))
        yield pair._replace(marked=True, pos=pos if pos in ("N", "A", "V") else "")


@cache
def _part_of_speech(category: str) -> str:
    """By its name in English or Arabic, or else by a word of it, as in “Transitive verb”."""
    names = {folded(name): pos for pos, label in labels("pos").items() for name in (*label, _category(pos), pos)}
    words = [folded(category), *folded(category).split()]
    return next((names[word] for word in words if word in names), "")


def _code_without_forms(lemma: str, pos: str, category: str, taxonomy: Taxonomy) -> str:
    if not pos:
        known = ", ".join(map(_category, labels("pos")))
        raise WorkbenchError(f"{lemma} has the part of speech “{category[:40]}”. Give it one of {known}")
    if pos != "V":
        return str(taxonomy.nouns.usual(lemma, None, pos)) if pos in NOMINAL else pos
    choices = taxonomy.verbs.fitting(lemma)
    if len({choice.imperfect for choice in choices}) != 1:
        raise WorkbenchError(f"{lemma} needs its imperfect. Give it in a field named Imperfect")
    return str(choices[0].code)
