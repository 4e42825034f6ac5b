"""Writes LIFT. An entry keeps its guid from one export to the next, since FieldWorks merges by that alone."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import Path

from lxml import etree

from workbench.exchange.contents import cells
from workbench.exchange.lift.fields import (
    BLANK,
    GLOSS_LANGUAGE,
    LINKS,
    NOT_XML,
    OF_SENSES,
    ROWS_FIELD,
    SENSE_IDS,
    WRITING_SYSTEM,
    LiftSense,
    category,
    cells_of,
    field_name,
    sense_id,
)
from workbench.exchange.lists.wording import ARABIC
from workbench.exchange.selection import Selection, write_lines
from workbench.files.progress import progress
from workbench.language import tr
from workbench.lexicon.corrections import has_foreign_guid
from workbench.lexicon.entry import Entry
from workbench.lexicon.principal import second_forms
from workbench.lexicon.senses import Sense, senses_of

_Element = etree._Element
_IN_ARABIC = ("Root", "Plural", "Imperfect", "PRIM pattern", "PRIM base", "PRIM definition", "PRIM example")


def write_lift(selection: Selection, path: Path) -> list[Path]:
    """One entry for each word, however many plurals it has."""
    writer = _Writer(selection)
    homographs = Counter(rows[0].lemma for rows in writer.words)
    seen, entries = Counter[str](), []
    for rows in progress(writer.words, tr("Exporting")):
        element, lemma = writer.entry(rows), rows[0].lemma
        seen[lemma] += 1
        if homographs[lemma] > 1:
            element.set("order", str(seen[lemma]))
        entries.append(etree.tostring(element, encoding="unicode"))
    start = '<?xml version="1.0" encoding="UTF-8"?>', '<lift version="0.13" producer="PRIM workbench">'
    return [
        write_lines(path, chain(start, [etree.tostring(writer.header(), encoding="unicode")], entries, ["</lift>"]))
    ]


def _words(entries: Sequence[Entry]) -> Iterator[list[Entry]]:
    """The rows of each word, the one that gives it its guid first. FieldWorks' own homographs stay apart."""
    alike = defaultdict(list)
    for entry in entries:
        alike[entry.lemma, entry.pos, entry.root].append(entry)
    for rows in alike.values():
        rows.sort(key=lambda e: (not has_foreign_guid(e), -(e.plural_frequency or 0), -(e.frequency or 0)))
        words = [[row] for row in rows if has_foreign_guid(row)] or [[rows[0]]]
        for row in rows[len(words) :]:
            next((word for word in words if word[0].gloss == row.gloss), words[0]).append(row)
        yield from words


def _senses(rows: list[Entry]) -> list[LiftSense]:
    found: dict[Sense, LiftSense] = {}
    for number, row in enumerate(rows, 1):
        for place, sense in enumerate(dict.fromkeys(row.senses) or [Sense("")], 1):
            its = found.setdefault(sense, LiftSense(sense))
            its.rows[number] = place
            if place == 1 and not any(row.definition == one.definition != "" for one in found.values()):
                its.definition, its.example = its.definition or row.definition, its.example or row.example
    if len({row.gloss for row in rows}) == 1:
        for one in found.values():
            one.rows.clear()
    return list(found.values())


def _text(parent: _Element, text: str, language: str, tag: str = "form") -> _Element:
    etree.SubElement(etree.SubElement(parent, tag, lang=language), "text").text = NOT_XML.sub(" ", text)
    return parent


def _id(entry: Entry) -> str:
    return f"{entry.lemma}_{entry.guid}"


class _Writer:
    def __init__(self, selection: Selection) -> None:
        self._selection, self.words = selection, list(_words(selection.entries))
        #: The custom fields that have been written, each with what it is a field of.
        self._fields = {"Plural": "LexEntry", "Imperfect": "LexEntry"}
        # New entries go into the writing systems of the project that the others came from.
        self._usual = {WRITING_SYSTEM: "ar", GLOSS_LANGUAGE: "en"}
        for column in self._usual:
            stated = Counter(entry.extra[column] for entry in selection.entries if column in entry.extra)
            self._usual[column] = max(stated, key=stated.__getitem__, default=self._usual[column])

    def header(self) -> _Element:
        header = etree.Element("header")
        _text(etree.SubElement(header, "description"), "\n".join(self._selection.credits), "en")
        fields = etree.SubElement(header, "fields")
        for name, owner in self._fields.items():
            field = _text(etree.SubElement(fields, "field", tag=name), name, "en")
            writing = "kwsVerns" if name.startswith(_IN_ARABIC) else "kwsAnals"
            _text(field, f"Class={owner}; Type=MultiUnicode; WsSelector={writing}", "qaa-x-spec")
        return header

    def entry(self, rows: list[Entry]) -> _Element:
        first, senses = rows[0], _senses(rows)
        arabic, other = (first.extra.get(column, usual) for column, usual in self._usual.items())
        element = etree.Element("entry", id=_id(first), guid=first.guid)
        _text(etree.SubElement(element, "lexical-unit"), first.lemma, arabic)
        if first.headword != first.lemma:
            _text(etree.SubElement(element, "citation"), first.headword, arabic)
        etree.SubElement(element, "trait", name="morph-type", value="phrase" if first.is_term else "stem")
        for name, value in self._custom(rows, senses):
            self._field(element, name, value, arabic if name.startswith(_IN_ARABIC) else other)
        if first.note:
            _text(etree.SubElement(element, "note"), first.note, other)
        ids = {text: name for name, _, text in (x.partition(" ") for x in first.extra.get(SENSE_IDS, "").split("; "))}
        for number, sense in enumerate(senses):
            name = ids.pop(sense.sense.text, "") or sense_id(first.guid, number)
            child = etree.SubElement(element, "sense", id=name, order=str(number))
            etree.SubElement(child, "grammatical-info", value=category(first.pos))
            self._sense(child, sense, arabic, other)
        return element

    def _custom(self, rows: list[Entry], senses: list[LiftSense]) -> Iterator[tuple[str, str]]:
        """The fields that LIFT has no element for. A further row has only those in which it differs from the first."""
        forms = dict.fromkeys(form for row in rows for form in second_forms(row, self._selection.taxonomy))
        if forms:
            yield "Imperfect" if rows[0].pos == "V" else "Plural", "، ".join(forms)
        first = cells(rows[0])
        for number, row in enumerate(rows, 1):
            its = cells(row)
            implied = {"lemma": row.lemma, "note": rows[0].note} if number == 1 else dict(first)
            implied |= cells_of(senses, number)
            if set(senses_of(implied["gloss"])) == set(row.senses):
                implied["gloss"] = row.gloss
            for column in (*its, *(column for column in (*first, *OF_SENSES) if column not in its)):
                if column not in LINKS and its.get(column, "") != implied.get(column, ""):
                    yield field_name(column, number), its.get(column, BLANK)
            if number > 1 and row.id:
                yield field_name("wb_id", number), row.id

    def _field(self, parent: _Element, name: str, value: str, language: str) -> None:
        self._fields.setdefault(name, "LexSense" if parent.tag == "sense" else "LexEntry")
        _text(etree.SubElement(parent, "field", type=name), value, language)

    def _sense(self, element: _Element, sense: LiftSense, arabic: str, other: str) -> None:
        text, prepositions = sense.sense
        if text:
            _text(element, text, arabic if ARABIC.match(text) else other, "gloss")
        if sense.definition:
            _text(etree.SubElement(element, "definition"), sense.definition, arabic)
        if sense.example:
            _text(etree.SubElement(element, "example"), sense.example, arabic)
        if prepositions:
            _text(etree.SubElement(element, "note", type="grammar"), "، ".join(prepositions), arabic)
        if sense.rows:
            self._field(element, ROWS_FIELD, " ".join(f"{row}.{place}" for row, place in sense.rows.items()), other)
