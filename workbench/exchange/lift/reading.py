"""Reads LIFT: rows for the entries that have our codes, and items to be coded for those that FieldWorks made."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from io import BytesIO
from itertools import chain
from pathlib import Path

from lxml import etree

from workbench.errors import FileError, Problem
from workbench.exchange.lift.fields import (
    BLANK,
    GLOSS_LANGUAGE,
    LINKS,
    OF_SENSES,
    ROWS_FIELD,
    SENSE_IDS,
    WRITING_SYSTEM,
    LiftSense,
    category,
    cells_of,
    column_of,
    names_forms,
    sense_id,
)
from workbench.exchange.lists.items import Item, ListedForm
from workbench.exchange.lists.notation import ARABIC_TEXT, as_preposition, is_preposition, pieces
from workbench.exchange.lists.word_list import NoList
from workbench.exchange.lists.wording import ARABIC, folded, meaning
from workbench.files.table import Row, Table
from workbench.inflection.tags import labels
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import Message, joined, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.principal import second_forms
from workbench.lexicon.senses import Sense
from workbench.script.normalize import normalize

#: What the beginning of a LIFT file looks like.
LIFT_START = re.compile(r"\A(?:\s|<\?[^>]*>|<!--(?:(?!-->).)*-->|<!DOCTYPE[^>]*>)*+<(?:lift[\s>]|!DOCTYPE lift)", re.S)

_Element = etree._Element
_DELETED, _NOT_ARABIC, _AFFIX = tr("deleted entries"), tr("entries with no Arabic word"), tr("affixes and clitics")
_UNUSED = {
    "etymology": tr("etymologies"),
    "pronunciation": tr("pronunciations"),
    "relation": tr("relations"),
    "illustration": tr("pictures"),
    "reversal": tr("reversals"),
    "variant": tr("variants"),
    "translation": tr("translations of examples"),
    "trait": tr("traits"),
}
_BOUND = re.compile("fix$|clitic$|^bound ")
#: So many entries without an Arabic word, and hardly any with one, show that a file is not for us.
_MOST_FOREIGN = 2_000
_LONGEST_COMPOSED = 5_000


@dataclass
class _Lexeme:
    """An entry as the file has it. ``item`` is its first row."""

    item: Item
    senses: list[LiftSense] = field(default_factory=list)
    #: The cells in which further rows differ, by their numbers.
    further: dict[int, dict[str, str]] = field(default_factory=dict)
    category: str = ""
    #: The id of the entry of which this one is only a form, and which form.
    form_of: tuple[str, str] = ("", "")


def parse_lift(text: str, file: Path, taxonomy: Taxonomy, remarks: list[Problem]) -> tuple[Table, list[Item]]:
    """The rows of the entries that have a code, and an item for each other entry, and each form that no code gives."""
    unused = Counter[Message]()
    lexemes = _lexemes(text, file, unused)
    for lexeme in lexemes.values():
        if (main := lexemes.get(lexeme.form_of[0])) and main is not lexeme:
            main.item.forms.append(ListedForm(lexeme.item.head, lexeme.form_of[1]))
    if unused := +unused:
        counts = joined(name + f" ({count:,})" for name, count in unused.items())
        remarks.append(
            Problem(file, 1, tr("not imported, since an entry has no place for them: {parts}", parts=counts))
        )
    table, items = Table([]), list[Item]()
    for lexeme in (lexeme for lexeme in lexemes.values() if lexeme.form_of[0] not in lexemes):
        item = lexeme.item
        item.pos = _part_of_speech(lexeme.category)
        if "code" in item.fields:
            items += _coded(lexeme, table, taxonomy, remarks)
        elif lexeme.category and not item.pos and " " not in item.head:
            said = tr(
                "{word} has the part of speech “{name}”, which is unknown here",
                word=item.head,
                name=lexeme.category[:40],
            )
            table.problems.append(Problem(file, item.line, said))
        else:
            item.fields = cells_of(lexeme.senses, 1) | item.fields
            items.append(item)
    return table, items


def _lexemes(text: str, file: Path, unused: Counter[Message]) -> dict[str, _Lexeme]:
    if "<!DOCTYPE" in text[:20_000]:
        raise FileError(tr("{file} has a DOCTYPE, which LIFT has no use for. Delete it.", file=file))
    content, lexemes = BytesIO(text.lstrip().encode()), dict[str, _Lexeme]()
    try:
        for _, element in etree.iterparse(content, tag="entry", encoding="utf-8", resolve_entities=False):
            if why := _left_out(element):
                unused[why] += 1
            else:
                name = element.get("id")
                lexemes[name if name and name not in lexemes else f" {len(lexemes)}"] = _read(element, file, unused)
            element.clear()
            if unused[_NOT_ARABIC] > _MOST_FOREIGN + 10 * len(lexemes):
                lexemes.clear()
                break
    except etree.XMLSyntaxError as error:
        raise FileError(
            tr("{file}:{line}: this is not well-formed LIFT: {why}.", file=file, line=error.lineno or 1, why=error.msg)
        ) from error
    if unused[_NOT_ARABIC] and not lexemes:
        raise NoList(tr("this is no lexicon of Arabic: its entries are empty, or are not in Arabic script"))
    return lexemes


def _left_out(entry: _Element) -> Message | None:
    if entry.get("dateDeleted"):
        return _DELETED
    word = _arabic(entry, "citation")[0]
    if not (word or _arabic(entry, "lexical-unit")[0]):
        return _NOT_ARABIC
    kind = next((trait.get("value", "") for trait in entry.iterfind("trait[@name='morph-type']")), "")
    is_bound = _BOUND.search(kind) and not (word and kind.startswith("bound"))
    return _AFFIX if is_bound or re.search("^[-=]|[-=]$", word or _arabic(entry, "lexical-unit")[0]) else None


def _texts(parent: _Element, path: str) -> Iterator[tuple[str, str]]:
    """The text and the writing system of each form. FieldWorks writes decomposed letters."""
    for form in parent.iterfind(path):
        text = "".join(str(part) for element in form.iterfind("text") for part in element.itertext()).strip()
        if text:
            yield unicodedata.normalize("NFC", text) if len(text) < _LONGEST_COMPOSED else text, form.get("lang", "")


def _arabic(parent: _Element, tag: str) -> tuple[str, str]:
    """The fullest spelling in Arabic script, which may be in any of a project's writing systems."""
    found = (form for form in _texts(parent, f"{tag}/form") if ARABIC.search(form[0]))
    return max(found, key=lambda form: len(form[0]), default=("", ""))


def _read(entry: _Element, file: Path, unused: Counter[Message]) -> _Lexeme:
    unit, citation = _arabic(entry, "lexical-unit"), _arabic(entry, "citation")
    lemma, writing_system = citation if citation[0] else unit
    item = Item(normalize(lemma), file=file, line=entry.sourceline or 1)  # type: ignore[arg-type]
    lexeme = _Lexeme(item)
    item.add("wb_id", entry.get("guid", ""))
    item.add(WRITING_SYSTEM, "" if writing_system == "ar" else writing_system)
    for number, sense in enumerate(entry.iter("sense", "subsense")):
        lexeme.senses.append(found := _sense(sense, item))
        if sense.get("id", "") not in ("", sense_id(entry.get("guid", ""), number)):
            item.add(SENSE_IDS, f"{sense.get('id', '').replace(' ', '_')} {found.sense.text.partition(';')[0]}")
    for text, _ in _texts(entry, "note/form"):
        item.add("note", text)
    for element in chain(entry.iterfind("field"), entry.iterfind("sense/field")):
        _field(element, lexeme)
    if "code" in item.fields and unit[0]:
        item.head = unit[0]
    _count_unused(entry, lexeme, unused)
    lexeme.category = next((info.get("value", "") for info in entry.iterfind("sense/grammatical-info")), "")
    return lexeme


def _sense(sense: _Element, item: Item) -> LiftSense:
    """Its English gloss, or else its first. What it has in other languages is kept in columns of their own."""
    definition, example = _arabic(sense, "definition")[0], _arabic(sense, "example")[0]
    explained = [form for form in _texts(sense, "definition/form") if form[0] != definition]
    glosses = list(_texts(sense, "gloss"))
    languages = [language for _, language in glosses or explained]
    language = "en" if "en" in languages or not languages else languages[0]
    gloss = "; ".join(text for text, its_language in glosses or explained if its_language == language)
    if language != "en" and not ARABIC.match(gloss):
        item.fields[GLOSS_LANGUAGE] = language
    for name, forms in ("gloss", glosses), ("definition", explained):
        for text, its_language in forms:
            if its_language != language or (glosses and forms is explained):
                item.add(f"{name} ({its_language})", text)
    prepositions: list[str] = []
    for note in sense.iterfind("note"):
        for text, _ in _texts(note, "form"):
            words = re.findall(r"[^\s,،/]+", text)
            if note.get("type") == "grammar" and all(map(is_preposition, words)):
                prepositions += (as_preposition(word) for word in words)
            else:
                item.add("note", text)
    rows = [text for text, _ in _texts(sense, f"field[@type='{ROWS_FIELD}']/form")]
    numbers = {int(row): int(place) for row, place in re.findall(r"\b(\d\d?)\.(\d\d?)\b", " ".join(rows))}
    return LiftSense(Sense(gloss, tuple(prepositions)), definition, example, numbers)


def _field(element: _Element, lexeme: _Lexeme) -> None:
    name, item = element.get("type", ""), lexeme.item
    texts = [text for text, _ in _texts(element, "form")]
    if role := names_forms(name):
        for piece in pieces(max(filter(ARABIC.search, texts), key=len, default="")):
            if piece.kind == ARABIC_TEXT:
                item.forms.append(ListedForm(piece.text, role))
            else:
                item.add("note", piece.text)
    elif name != ROWS_FIELD and texts:
        column, number = column_of(name)
        if number > 1:
            lexeme.further.setdefault(number, {})[column] = "" if texts == [BLANK] else "; ".join(texts)
        elif texts == [BLANK] and column in OF_SENSES:
            item.fields[column] = ""
        else:
            item.fields[column] = "; ".join(filter(None, [item.fields.get(column), *texts]))


def _count_unused(entry: _Element, lexeme: _Lexeme, unused: Counter[Message]) -> None:
    """A variant or a relation that is a plural or an imperfect is used after all."""
    for element in entry.iter(*_UNUSED):
        role = next(filter(None, (names_forms(trait.get("value", "")) for trait in element.iterfind("trait"))), "")
        if role and element.tag == "variant":
            forms = (text for text, _ in _texts(element, "form") if ARABIC.search(text))
            lexeme.item.forms.append(ListedForm(normalize(max(forms, key=len, default="")), role))
        elif role and element.tag == "relation":
            lexeme.form_of = element.get("ref", ""), role
        elif element.get("name") != "morph-type" and not names_forms(element.get("value", "")):
            unused[_UNUSED[element.tag]] += 1


def _coded(lexeme: _Lexeme, table: Table, taxonomy: Taxonomy, remarks: list[Problem]) -> Iterator[Item]:
    """An entry of ours gives its rows back. A plural that was added or corrected in FieldWorks is coded anew."""
    item, forms = lexeme.item, [form.text for form in lexeme.item.forms]
    shared = {column: value for column, value in item.fields.items() if column not in LINKS}
    rows = [cells_of(lexeme.senses, 1) | item.fields]
    rows += (shared | cells_of(lexeme.senses, number) | cells for number, cells in sorted(lexeme.further.items()))
    given = [second_forms(Entry(item.head, row["code"], stems=row.get("stems", "")), taxonomy) for row in rows]
    new = [form for form in item.forms if not any(form.text in its for its in given)]
    fields = {column: value for column, value in rows[0].items() if column not in ("code", "stems", "wb_pattern")}
    for cells, its in zip(rows, given, strict=True):
        if new and its and its[0] not in forms:
            said = tr("{code} does not give {form}, so it was found anew", code=cells["code"], form=new[0].text)
            remarks.append(Problem(item.file, item.line, said))
        else:
            table.rows.append(row := Row(cells, lemma=item.head))
            row.file, row.line = item.file, item.line
            if cells is rows[0]:
                fields.pop("wb_id", None)
    if new:
        yield Item(item.head, new, item.pos, fields=fields, file=item.file, line=item.line)


@cache
def _part_of_speech(name: str) -> str:
    """By its name in English or Arabic, or else by a word of it, as in “Transitive verb”."""
    names = {folded(text): pos for pos, label in labels("pos").items() for text in (*label, category(pos), pos)}
    words = [folded(name), *folded(name).split()]
    return next(filter(None, (names.get(word) or meaning("pos", word) for word in words)), "")
