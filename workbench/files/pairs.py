"""Reads lists of word pairs, singular and plural or perfect and imperfect. Every cell is used or reported."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from workbench.errors import Problem
from workbench.files.printed import ARABIC, is_kin, read_forms, read_line, without_numbering
from workbench.files.records import DELIMITERS, Record, records, split_lines
from workbench.files.sheets import read_sheets
from workbench.files.text import LOST_ARABIC, LOST_ARABIC_CAUSE, Source
from workbench.files.wording import heading, meaning

_HEADER_WITHIN = 30
_FIRST, _SECOND = {"noun", "verb", "first"}, {"plural", "imperfect"}
_TWO_WORDS = "a pair needs two words: a singular and its plural, or a perfect and its imperfect"
#: Beyond this the file is no list, and more reports would only fill the memory.
_MOST_PROBLEMS = 10_000


class Pair(NamedTuple):
    """A line with several plurals gives a pair for each. ``gender`` is m, f or g, unless it is not understood."""

    first: str
    second: str
    gloss: str = ""
    gender: str = ""
    human: str = ""
    line: int = 0
    #: The other columns, by their headings.
    others: tuple[tuple[str, str], ...] = ()
    file: str = ""
    #: "noun" or "verb" where a header says so.
    kind: str = ""
    #: Whether a header or a sign such as ج says which word is the singular.
    marked: bool = False
    #: The part of speech, where the file gives one.
    pos: str = ""


class Pairs(NamedTuple):
    """``kind`` is "noun" or "verb" where every header says so. ``remarks`` tell how usable lines were taken."""

    pairs: list[Pair]
    problems: list[Problem]
    kind: str
    remarks: Sequence[Problem] = ()


class _Header(NamedTuple):
    names: list[str]
    roles: list[str]
    kind: str


class _Unusable(Exception):
    """Why a line gives no pair."""


def read_pairs(source: Source, name: str = "") -> Pairs:
    """The pairs of a CSV or text file, a document, or all the sheets of a workbook."""
    lists = [parse_pairs(sheet.text, sheet.name) for sheet in read_sheets(source, name)]
    pairs = _with_senses_joined([pair for found in lists for pair in found.pairs])
    problems, remarks = [p for found in lists for p in found.problems], [r for found in lists for r in found.remarks]
    return Pairs(pairs, problems, _kind(pairs), remarks)


def parse_pairs(text: str, name: str = "the list") -> Pairs:
    """The pairs of a text, an entry a line. Without a header a line is the word, its plurals, and then the gloss."""
    lines = split_lines(text, name)
    delimiter, header_line = _layout(lines)
    pairs, problems, remarks, header = list[Pair](), list[Problem](), list[Problem](), None
    for record in records(lines, delimiter):
        if not (record.fault or any(record.cells)) or re.fullmatch('"?sep=."?', record.text):
            continue
        if new := _header(record.cells):
            header = new
            if own := [n for n, role in zip(header.names, header.roles, strict=True) if not role and n]:
                remarks.append(Problem(Path(name), record.line, f"kept in each entry as they are: {', '.join(own)}"))
            continue
        try:
            found = list(_pairs(record, header, delimiter))
            if record.line < header_line and not is_kin(found[0].second, found[0].first):
                raise _Unusable(_TWO_WORDS)
            pairs += (pair._replace(line=record.line, file=name) for pair in found)
        except _Unusable as fault:
            if record.line < header_line and str(fault) == _TWO_WORDS:
                remarks.append(Problem(Path(name), record.line, f"taken for a title: {record.text[:60]}"))
            else:
                problems.append(Problem(Path(name), record.line, str(fault)))
        if len(problems) >= _MOST_PROBLEMS:
            problems.append(Problem(Path(name), record.line, "too many lines are not pairs; the rest was not read"))
            break
    return Pairs(_with_senses_joined(pairs), problems, _kind(pairs), remarks)


def joined_senses(*texts: str) -> str:
    """Several glosses or notes as one, each sense once."""
    filled = list(dict.fromkeys(filter(None, texts)))
    return "; ".join(dict.fromkeys(sense for text in filled for sense in text.split("; ")))


def _with_senses_joined(pairs: list[Pair]) -> list[Pair]:
    """A pair that is listed again with another gloss is one pair, since it makes one entry."""
    joined: dict[Pair, Pair] = {}
    for pair in pairs:
        first = joined.setdefault(key := pair._replace(gloss="", line=0, file="", marked=False), pair)
        if first is not pair:
            joined[key] = first._replace(gloss=joined_senses(first.gloss, pair.gloss))
    return list(joined.values())


def _kind(pairs: list[Pair]) -> str:
    kinds = {pair.kind for pair in pairs}
    return kinds.pop() if len(kinds) == 1 else ""


def _layout(lines: list[str]) -> tuple[str, int]:
    """The delimiter, and the line of the header or 0."""
    start = [(number, line) for number, line in enumerate(lines[:10_000], 1) if line.strip()]
    # The mark that comes first in most lines, since a gloss may hold the others.
    firsts = [match[0] for _, line in start if (match := re.search("[,;\t]", line))]
    usual = max(",;\t", key=firsts.count)
    for number, line in start[:_HEADER_WITHIN]:
        cuts = {delimiter: next(records([line], delimiter)).cells for delimiter in usual + DELIMITERS}
        headers = [delimiter for delimiter, cells in cuts.items() if _header(cells)]
        if headers:
            return next((delimiter for delimiter in headers if len(cuts[delimiter]) > 1), usual), number
    return usual, 0


def _header(cells: list[str]) -> _Header | None:
    cells = cells[0].split() if len(cells) == 1 else cells
    roles = list(map(heading, cells[:_HEADER_WITHIN]))
    if not (_FIRST.intersection(roles) and _SECOND.intersection(roles)):
        return None
    if ARABIC.match(cells[0]) and not cells[0].startswith("ال") and is_kin(cells[1], cells[0]):
        return None  # an entry such as كلمة، كلمات, with a gloss that could be a heading
    roles += [""] * (len(cells) - len(roles))
    firsts = [place for place, role in enumerate(roles) if role in _FIRST]
    first = next((place for place in firsts if roles[place] != "first"), firsts[0])
    kind = "verb" if "plural" not in roles else "noun" if "imperfect" not in roles else ""
    for place, role in enumerate(roles):
        roles[place] = "first" if place == first else "" if role in _FIRST else "second" if role in _SECOND else role
    while not cells[-1]:
        cells, roles = cells[:-1], roles[:-1]
    return _Header(cells, roles, kind)


def _pairs(record: Record, header: _Header | None, delimiter: str) -> Iterator[Pair]:
    if record.fault:
        raise _Unusable(record.fault)
    if LOST_ARABIC.search(record.text) and not ARABIC.search(record.text):
        raise _Unusable(LOST_ARABIC_CAUSE)
    joint = "; " if delimiter == "\t" else f"{delimiter} "
    filled = [cell for cell in record.cells if cell]
    pair, forms = _by_header(record.cells, header, joint) if header and len(filled) > 1 else _by_look(filled, joint)
    if not pair.first or not forms:
        raise _Unusable(_TWO_WORDS)
    gender, human = meaning("gender", pair.gender) or pair.gender, meaning("human", pair.human) or pair.human
    return (pair._replace(second=form, gender=gender, human=human) for form in dict.fromkeys(forms))


def _by_look(cells: list[str], joint: str) -> tuple[Pair, list[str]]:
    cells = cells[1:] if len(cells) > 1 and not without_numbering(cells[0]) else cells
    # A gloss may come before the Arabic.
    start = next((place for place, cell in enumerate(cells) if ARABIC.search(cell)), 0)
    head, forms, rest, marked = read_line("\t".join(cells[start:]))
    gloss, features = cells[:start], {}
    for cell in filter(None, rest.split("\t")):
        text = cell
        # A gender or humanness is known by its value, at the end of a cell or in brackets at its start.
        while match := re.search(r"^\(([^()]*)\)\s*|(?:^|[،؛]\s*)([^،؛]*)$", text):
            value = match[1] or match[2] or ""
            use = next((use for use in ("gender", "human") if meaning(use, value) and use not in features), "")
            remainder = text[: match.start()] + text[match.end() :]
            if not use or (value.isascii() and len(value) > 1 and not match[1] and not (gloss or remainder)):
                break  # the first English word is the gloss, even if it is “human”
            features[use], text = value, remainder
        gloss += filter(None, [text.strip()])
    gender, human = features.get("gender", ""), features.get("human", "")
    return Pair(head, "", joint.join(gloss), gender, human, marked=marked), forms


def _by_header(cells: list[str], header: _Header, joint: str) -> tuple[Pair, list[str]]:
    cells = _fitted(cells, header, joint)
    head = without_numbering(cells[header.roles.index("first")])
    forms: list[str] = []
    values: dict[str, list[str]] = {}
    others: dict[str, str] = {}
    for place, (name, role, cell) in enumerate(zip(header.names, header.roles, cells, strict=True), 1):
        if not cell or role == "first" or (role == "number" and not without_numbering(cell)):
            continue
        if role == "second":
            printed = read_forms(head, cell, marked=True)
            forms += printed.forms
            role, cell = "note", printed.rest
        name = "root" if role == "root" else name
        if role in ("gloss", "note") or (role in ("gender", "human") and role not in values):
            values.setdefault(role, []).append(cell)
        else:
            others[name if name and name not in others else f"column {place}"] = cell
    gloss, gender, human, note = (joined_senses(*values.get(r, ())) for r in ("gloss", "gender", "human", "note"))
    others |= {"note": note} if note else {}
    return Pair(head, "", gloss, gender, human, others=tuple(others.items()), kind=header.kind, marked=True), forms


def _fitted(cells: list[str], header: _Header, joint: str) -> list[str]:
    """A cell for each heading. Unquoted delimiters among the plurals, or in a last column of text, are undone."""
    cells, width = list(cells), len(header.roles)
    while not cells[-1]:
        cells.pop()
    first, second = header.roles.index("first"), header.roles.index("second")
    while first < second < len(cells) - 1 and header.roles[second + 1 : second + 2] != ["second"]:
        following = cells[second + 1]
        is_extra = len(cells) > width and ARABIC.match(following) and is_kin(following, cells[first])
        if not is_extra:
            break
        cells[second : second + 2] = [f"{cells[second]}، {following}"]
    if len(cells) > width:
        if header.roles[-1] not in ("gloss", "note"):
            raise _Unusable(
                f"the row has {len(cells)} cells, the header {width}. Give “{cells[-1][:30]}” a heading, or put "
                f"quotation marks around text that holds “{joint.strip()}”"
            )
        cells[width - 1 :] = [joint.join(filter(None, cells[width - 1 :]))]
    return cells + [""] * (width - len(cells))
