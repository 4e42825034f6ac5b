"""A Paralex package: tables of lexemes, cells, feature values and forms, and their description."""

import json
import re
from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import Path

from workbench.exchange.selection import Selection, write_lines
from workbench.exchange.tag_schemes import TagScheme
from workbench.files.records import join_cells
from workbench.inflection.tags import describe_tag, labels

DESCRIPTOR = "lexicon.package.json"

_VERSION = "2.3.3"
_UNINFLECTED = "inv"
_COLUMNS = {
    "forms": {
        "form_id": "Identifier of the form",
        "lexeme": "Identifier of its lexeme",
        "cell": "Identifier of its cell",
        "orth_form": "The fully diacritized spelling; a definite form has its article",
    },
    "lexemes": {
        "lexeme_id": "Identifier of the lexeme",
        "label": "The lemma",
        "inflection_class": "The PRIM code",
        "meaning": "The senses, each with the prepositions that it governs in brackets",
        "definition": "A definition in Arabic",
        "example": "A fully diacritized sentence with the lexeme in it",
        "POS": "The part of speech",
        "comment": "The sources of the entry, as the readme names them",
    },
    "cells": {
        "cell_id": "The cell's feature values, joined by dots",
        "label": "The cell in plain words",
        "unimorph": "The cell in the UniMorph schema",
        "ud": "The cell in Universal Dependencies features",
    },
    "features-values": {
        "value_id": "Identifier of the value",
        "label": "The value in plain words",
        "feature": "The feature that it is a value of",
        "unimorph": "The value in the UniMorph schema",
    },
}
_REFERENCES = {"lexeme": ("lexemes", "lexeme_id"), "cell": ("cells", "cell_id")}


def targets(folder: Path) -> list[Path]:
    """The files that an export to a folder writes."""
    return [
        folder / name for name in (DESCRIPTOR, *(f"{table}.csv" for table in _COLUMNS), "readme.md", "data_sheet.md")
    ]


def write_paralex(selection: Selection, folder: Path) -> list[Path]:
    """Fills a folder."""
    own, unimorph, ud = (TagScheme(selection.taxonomy, name) for name in ("paralex", "unimorph", "ud"))
    tags: dict[str, str] = {}

    def forms() -> Iterator[Sequence[str]]:
        for number, (_, paradigm) in enumerate(selection.paradigms(), 1):
            words = list(selection.words(paradigm)) or paradigm.forms
            for place, (text, tag, _) in enumerate(words, 1):
                if tag not in tags:
                    tags[tag] = _cell(own.features(tag))
                yield f"{number}-{place}", str(number), tags[tag], text

    _write_table(folder, "forms", forms())
    lexemes = (
        (str(number), e.lemma, e.code, e.gloss, e.definition, e.example, own.pos(e.pos), e.provenance)
        for number, e in enumerate(selection.entries, 1)
    )
    _write_table(folder, "lexemes", lexemes)
    cells = (
        (cell, describe_tag(tag).english or "uninflected", ";".join(unimorph.features(tag)), "|".join(ud.features(tag)))
        for tag, cell in tags.items()
    )
    _write_table(folder, "cells", cells)
    values = {
        value: (value, labels(feature)[symbol].english, feature, unimorph.values[feature, symbol])
        for (feature, symbol), value in own.values.items()
        if feature != "pos"
    } | {_UNINFLECTED: (_UNINFLECTED, "uninflected", "inflection", "")}
    used = list(dict.fromkeys(value for cell in tags.values() for value in cell.split(".")))
    _write_table(folder, "features-values", (values[value] for value in used))
    write_lines(folder / "readme.md", ["# Arabic inflected lexicon", "", *_paragraphs(selection.credits)])
    write_lines(folder / "data_sheet.md", _data_sheet(selection))
    parts_of_speech = sorted({own.pos(entry.pos) for entry in selection.entries})
    descriptor = json.dumps(_descriptor(used, parts_of_speech, selection.credits), ensure_ascii=False, indent=1)
    write_lines(folder / DESCRIPTOR, [descriptor])
    return targets(folder)


def _cell(values: Sequence[str]) -> str:
    """Paralex accepts no cell of one letter, which a function word with only a gender would have."""
    cell = ".".join(values)
    return cell if len(cell) > 1 else ".".join([*values, _UNINFLECTED])


def _write_table(folder: Path, name: str, rows: Iterator[Sequence[str]]) -> None:
    write_lines(folder / f"{name}.csv", map(join_cells, chain([list(_COLUMNS[name])], rows)))


def _paragraphs(lines: list[str]) -> Iterator[str]:
    return (f"{line}\n" for line in lines)


def _data_sheet(selection: Selection) -> Iterator[str]:
    yield "# Data sheet\n"
    yield f"The package holds {len(selection.entries):,} lexemes of written Arabic. Their forms were generated from"
    yield "inflectional classes, not collected from texts, and are given in spelling only. A cell with several forms"
    yield "has accepted alternatives, the usual one first. Spellings that occur only before a pronoun are left out.\n"
    yield from _paragraphs(selection.credits)


def _descriptor(values: list[str], parts_of_speech: list[str], credits: list[str]) -> dict[str, object]:
    value = f"({'|'.join(map(re.escape, values))})"
    resources: list[dict[str, object]] = []
    for name, columns in _COLUMNS.items():
        fields: list[dict[str, object]] = [{"name": c, "type": "string", "description": d} for c, d in columns.items()]
        pattern = {"pattern": rf"{value}(\.{value})*"} if name == "cells" else {}
        fields[0]["constraints"] = {"required": True, **pattern}
        references = [
            {"fields": [column], "reference": {"resource": table, "fields": [key]}}
            for column, (table, key) in _REFERENCES.items()
            if column in columns
        ]
        schema = {"fields": fields, "primaryKey": [fields[0]["name"]], "foreignKeys": references}
        resources.append({"name": name, "type": "table", "path": f"{name}.csv", "encoding": "utf-8", "schema": schema})
    resources += ({"name": name, "type": "text", "path": f"{name}.md"} for name in ("readme", "data_sheet"))
    return {
        "name": "prim-arabic",
        "title": "Arabic inflected lexicon",
        "description": "\n\n".join(credits),
        "languages_iso639": ["arb"],
        "pos": parts_of_speech,
        "paralex-version": _VERSION,
        "resources": resources,
    }
