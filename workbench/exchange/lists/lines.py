"""Cuts a list into lines of plain cells, whether it is CSV, a Markdown table, or from Anki, Quizlet or Toolbox."""

import html
import json
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise, zip_longest
from typing import NamedTuple

from workbench.exchange.lists.wording import ARABIC, heading, meaning
from workbench.files.records import DELIMITERS, records, split_lines
from workbench.files.sheets import Sheet

_SAMPLE = 200
_HEADER_WITHIN = 30
_ANKI_SETTING = re.compile(r"#(separator|html|tags|columns|notetype|deck|if matches|\w+ column):(.*)")
_ANKI_SEPARATORS = {"tab": "\t", "comma": ",", "semicolon": ";", "pipe": "|", "colon": ":", "space": " "}
_TOOLBOX_RECORD = re.compile(r"^\\lx\b", re.MULTILINE)
_TOOLBOX_FIELD = re.compile(r"\\(\w+)\s*(.*)")
#: A line that only draws or sets something: a table's rule, or Excel's word on the delimiter.
_RULE = re.compile(r'[\s|:+=_*─-]{3,}|"?sep=."?')
_BREAK = re.compile(r"(?:\s*(?:\n|<br ?/?>|</?(?:div|p|li|ul|ol)(?: [^<>]*)?>))+\s*", re.IGNORECASE)
_TAG = re.compile(
    r"</?(?:b|i|u|em|strong|span|font|img|a|sub|sup|bdi)(?: [^<>]*)?/?>|\[sound:[^\]]*\]|\*\*|`", re.IGNORECASE
)
_EMPHASIS = re.compile(r"(?<![\w*])([*_])(?=\S)([^*_]+)(?<=\S)\1(?![\w*])")
_CLOZE = re.compile(r"\{\{c\d+::([^{}]*?)(?:::[^{}]*)?\}\}")
#: The date, time and sender before a message that was copied from a chat.
_SENDER = re.compile(r"^\W*\d[\d/.-]{2,9}[,،]? \d\d?:\d\d[^:]{1,50}(?::\d\d[^:]{1,40})?: ")
_LATEX = re.compile(r"\\(?:begin|end)\{.*|\\[A-Za-z]+|\\\\|[{}]")
#: A line that opens with a label and a colon: "pl: …", «الجمع: …».
_LABELLED = re.compile(r"[\s•*-]*(\w+)\.? ?:\s*\S")
#: Pictures are decoration, except the crosses, question marks and warnings that may call a word wrong.
_EMOJI = re.compile("(?![✖✗✘❌❎❓❔⚠⛔🚫👎])[\u2600-\u2793\U0001f000-\U0001faff\ufe0f]")
_ENTITY = re.compile(r"&#?\w+;")
_NOTHING = re.compile(r"[-–—_ـ/×?؟. ]*|n/?a|none|لا يوجد", re.IGNORECASE)


class Line(NamedTuple):
    """A row of a list. One with a ``fault`` could not be cut into cells."""

    number: int
    cells: list[str]
    fault: str = ""

    @property
    def text(self) -> str:
        return " ".join(filter(None, self.cells))


class Lines(NamedTuple):
    """``names`` are the headings of columns, by their places from 0, where the file states them apart from its rows."""

    lines: list[Line]
    delimiter: str
    names: dict[int, str]


def cut(sheet: Sheet) -> Lines:
    """The lines of a sheet that hold anything, without markup."""
    texts = split_lines(sheet.text, sheet.name)
    if _TOOLBOX_RECORD.search(sheet.text):
        return _toolbox(texts)
    if objects := _json(sheet.text):
        return objects
    if "\\begin{tabular" in sheet.text:
        texts = [_LATEX.sub("", text).replace("&", "\t") for text in texts]
    settings = {match[1]: match[2] for match in map(_ANKI_SETTING.fullmatch, texts[:_HEADER_WITHIN]) if match}
    texts = ["" if _RULE.fullmatch(text) or _ANKI_SETTING.fullmatch(text) else _SENDER.sub("", text) for text in texts]
    stated = settings.get("separator", "")
    delimiter = "," if sheet.in_workbook else _ANKI_SEPARATORS.get(stated.lower(), stated[:1]) or _delimiter(texts)
    if delimiter == "|":
        texts = [text.strip()[1:-1] if re.fullmatch(r"\s*\|.*\|\s*", text) else text for text in texts]
    lines, within_cells = [], 0
    for record in records(texts, delimiter):
        cells = [plain(cell) for cell in record.cells]
        if record.fault or any(cells):
            lines.append(Line(record.line - within_cells, cells, record.fault))
        if sheet.in_workbook:
            within_cells += record.text.count("\n") if any(record.cells) else 0
    return Lines(
        _upright(_with_meanings_below(_with_labelled_lines(lines))),
        "\t" if sheet.in_workbook else delimiter,
        _anki_names(settings, delimiter),
    )


def plain(cell: str) -> str:
    """A cell without the markup of cards and Markdown. Its lines are joined by semicolons."""
    cell = _TAG.sub("", _CLOZE.sub(r"\1", _EMOJI.sub("", cell)))
    cell = "; ".join(filter(None, map(str.strip, _BREAK.split(_EMPHASIS.sub(r"\2", cell)))))
    cell = _ENTITY.sub(lambda entity: html.unescape(entity[0]), cell).replace("\u00a0", " ").strip()
    return "" if _NOTHING.fullmatch(cell) else cell


def _delimiter(texts: list[str]) -> str:
    """The one that cuts a header; else tabs or bars, if most lines have them; else the first mark of most lines."""
    start = [text for text in texts[: _SAMPLE * 50] if text.strip()][:_SAMPLE]
    for delimiter in "\t|":
        if 2 * sum(delimiter in text for text in start) > len(start):
            return delimiter
    for text in start[:_HEADER_WITHIN]:
        for delimiter in f"\t|{DELIMITERS}":
            if sum(bool(heading(cell)) for cell in text.split(delimiter)[:_HEADER_WITHIN]) > 1:
                return delimiter
    firsts = [match[0] for text in start if (match := re.search("[,;\t|]", text))]
    return max(",;\t|", key=firsts.count)


def _anki_names(settings: dict[str, str], delimiter: str) -> dict[int, str]:
    names = dict(enumerate(settings["columns"].split(delimiter))) if "columns" in settings else {}
    for setting, place in settings.items():
        if setting.endswith(" column") and place.strip().isdecimal() and len(place) < 4:
            names[int(place) - 1] = setting.removesuffix(" column")
    return names


def _with_labelled_lines(lines: list[Line]) -> list[Line]:
    """A line such as «الجمع: كُتُب» goes on from the one above. So does a singular, after a meaning."""
    joined: list[Line] = []
    for line in lines:
        label = _LABELLED.match(line.cells[0]) if line.cells else None
        role = meaning("marker", label[1]) if label else ""
        field = heading(label[1]) if label and label[1].isascii() and not role else ""
        value = line.text.partition(":")[2].strip()
        follows_arabic = bool(joined and ARABIC.search(joined[-1].text))
        if field == "gloss" and joined:
            joined[-1] = joined[-1]._replace(cells=[f"{joined[-1].text} {value}"])
        elif field == "word":
            joined.append(line._replace(cells=[value]))
        elif role and joined and ARABIC.search(line.text) and (role == "singular") != follows_arabic:
            joined[-1] = joined[-1]._replace(cells=[f"{joined[-1].text} {line.text.lstrip(' •*-')}"])
        else:
            joined.append(line)
    return joined


def _with_meanings_below(lines: list[Line]) -> list[Line]:
    """Where Arabic and Latin lines take turns, as cards do when they are copied from a page, each two are one row."""
    scripts = [bool(ARABIC.search(line.text)) for line in lines]
    if len(lines) < 4 or len(lines) % 2 or any(one == next_one for one, next_one in pairwise(scripts)):
        return lines
    fronts, backs = lines[::2], lines[1::2]
    return [
        Line(front.number, [", ".join(front.cells), ", ".join(back.cells)], front.fault or back.fault)
        for front, back in zip(fronts, backs, strict=True)
    ]


def _upright(lines: list[Line]) -> list[Line]:
    """A table that has its headings down its first column, turned so that each word has a row."""
    names = [heading(line.cells[0]) if line.cells else "" for line in lines[:_HEADER_WITHIN]]
    if len(lines) < 2 or not all(names) or len(set(names)) < len(lines) or any(map(heading, lines[0].cells[1:2])):
        return lines
    if not {"plural", "imperfect"}.intersection(names):
        return lines
    return [Line(lines[0].number, list(cells)) for cells in zip_longest(*(line.cells for line in lines), fillvalue="")]


def _json(text: str) -> Lines | None:
    """An array of objects is a table. Its lines are counted by its objects."""
    with suppress(ValueError, AttributeError, TypeError, RecursionError):
        if re.match(r"\s*\[\s*\{", text):
            objects = json.loads(text)
            names = list(dict.fromkeys(name for one in objects for name in one))
            rows = ([plain(_json_cell(one.get(name))) for name in names] for one in objects)
            return Lines([Line(number, row) for number, row in enumerate(rows, 1)], "\t", dict(enumerate(names)))
    return None


def _json_cell(value: object) -> str:
    if isinstance(value, list):
        return "; ".join(map(str, value))
    return "" if value is None else str(value)


def _toolbox(texts: list[str]) -> Lines:
    """A record is a row, and a marker is a column. The citation form has the vowels that the lexeme may lack."""
    found = list(_toolbox_records(texts))
    for _, record in found:
        record["word"] = record.pop("citation form", "") or record["word"]
    names = list(dict.fromkeys(name for _, record in found for name in record))
    lines = [Line(number, [record.get(name, "") for name in names]) for number, record in found]
    return Lines(lines, "\t", dict(enumerate(names)))


def _toolbox_records(texts: list[str]) -> Iterator[tuple[int, dict[str, str]]]:
    start, name, record = 0, "", dict[str, str]()
    for number, text in enumerate(map(str.strip, texts), 1):
        field = _TOOLBOX_FIELD.fullmatch(text)
        if field:
            name = meaning("toolbox", field[1]) or field[1]
            if name in ("word", "subentry"):
                if start:
                    yield start, record
                start, name, record = number, "word", {}
            value = field[2].replace("_", " ") if field[1] == "ge" else field[2]
            record[name] = "; ".join(filter(None, [record.get(name), value]))
        elif text and name in record:
            record[name] += f" {text}"
    if start:
        yield start, record
