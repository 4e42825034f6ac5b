"""Says what each column of a list holds, from its heading and from its cells."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from workbench.exchange.lists.likeness import is_kin, is_romanisation
from workbench.exchange.lists.lines import Line, Lines
from workbench.exchange.lists.wording import ARABIC, heading, meaning
from workbench.language import tr
from workbench.script.normalize import bare

#: A column whose cells are read one by one, as a line without columns is.
MIXED = "mixed"
#: A column that is kept in each entry under its heading.
OWN = "own"
ROLES = {
    "word": tr("Headword"),
    "singular": tr("Singular"),
    "verb": tr("Verb"),
    "plural": tr("Plural"),
    "dual": tr("Dual"),
    "feminine": tr("Feminine"),
    "imperfect": tr("Imperfect"),
    "verbal-noun": tr("Verbal noun"),
    "preposition": tr("Preposition"),
    "gloss": tr("Meaning"),
    "example": tr("Example"),
    "root": tr("Root"),
    "pos": tr("Part of speech"),
    "gender": tr("Gender"),
    "human": tr("Human or not"),
    "transliteration": tr("Transliteration"),
    "note": tr("Note"),
    "number": tr("Row number"),
    MIXED: tr("Decide cell by cell"),
    OWN: tr("Keep as it is"),
    "skip": tr("Leave out"),
}
HEADS = ("word", "singular", "verb")
FORMS = ("plural", "dual", "feminine", "imperfect", "verbal-noun")

#: What Anki adds to the fields of a card.
_ANKI_COLUMNS = {"tags": OWN, "deck": OWN, "guid": "skip", "notetype": "skip"}
_SAMPLE = 60
_WIDEST = 200
_LATIN_WORD = re.compile("[A-Za-z]{3}")
_NUMBER = re.compile(r"[\d.)(\s-]+")


class Column(NamedTuple):
    """``place`` counts from 1. ``role`` is one of ``ROLES``, and ``sample`` is the first cell."""

    place: int
    heading: str
    role: str
    sample: str = ""
    #: Whether it was taken for the meaning only because it is the first of several columns that might be.
    has_rival: bool = False

    @property
    def name(self) -> str:
        """What an entry calls the column."""
        return self.heading or ("transliteration" if self.role == "transliteration" else f"column {self.place}")


class Section(NamedTuple):
    """The lines under one header, or those that have none."""

    columns: list[Column]
    lines: list[Line]
    headed: bool

    def with_roles(self, roles: Mapping[int, str]) -> "Section":
        """The same, with the roles that the user has given to some places."""
        if not roles:
            return self
        return self._replace(
            columns=[c._replace(role=roles.get(c.place, c.role), has_rival=False) for c in self.columns]
        )


def sections(cut: Lines) -> Iterator[Section]:
    """A list is cut at each header."""
    names, start = cut.names, 0
    for place, line in enumerate(cut.lines):
        if not cut.names and (header := _header(line, cut.lines[place + 1 : place + 3], first=not names)):
            if place > start:
                yield _section(names, cut.lines[start:place], cut.delimiter)
            names, start = dict(enumerate(header)), place + 1
    if cut.lines[start:]:
        yield _section(names, cut.lines[start:], cut.delimiter)


def _header(line: Line, below: Sequence[Line], *, first: bool) -> list[str]:
    """The headings of a line, if it is a header."""
    cells = line.cells[:_WIDEST]
    filled = [cell for cell in cells if cell]
    known = [cell for cell in filled if heading(cell)]
    if len(filled) == 1:
        words = filled[0].split()
        is_header = first and all(map(heading, words)) and {"singular", "plural"} <= set(map(heading, words))
        return words if is_header else []
    if not any(ARABIC.search(cell) for cell in filled):
        above_arabic = below and all(len(row.cells) >= len(filled) and ARABIC.search(row.text) for row in below)
        return cells if 2 * len(known) > len(filled) or (first and above_arabic and _names_only(filled)) else []
    return cells if len(known) > 1 and not _is_entry(filled, known) else []


def _names_only(cells: list[str]) -> bool:
    """Not a title with a comma in it: "Lesson 3, at the market"."""
    return any(map(heading, cells)) or all(len(cell.split()) < 3 and not re.search(r"\d", cell) for cell in cells)


def _is_entry(cells: list[str], known: list[str]) -> bool:
    """Whether a row of headings is an entry after all: «كلمة، كلمات، word» or «اِسْم، noun»."""
    arabic = [cell for cell in cells if ARABIC.search(cell)]
    if any(cell.startswith("ال") and cell in known for cell in arabic):
        return 2 * len(known) < len(cells) and any(cell != bare(cell) for cell in arabic)
    if sum(cell.isascii() for cell in known) > 2:
        return False
    return len(arabic) < len(cells) or is_kin(arabic[1], arabic[0]) or 2 * len(known) <= len(cells)


def _section(names: Mapping[int, str], lines: list[Line], delimiter: str) -> Section:
    rows = [line.cells for line in lines[:_SAMPLE] if sum(map(bool, line.cells)) > 1] or [lines[0].cells]
    headed = any(name not in _ANKI_COLUMNS for name in names.values())
    width = max(names) + 1 if headed else min(max(1, *map(len, rows)), _WIDEST)
    cells = [[row[place] if place < len(row) else "" for row in rows] for place in range(width)]
    # In running lines a comma parts senses and plurals as well as columns.
    if names or delimiter in "\t|" or _is_regular(rows, len(lines[:_SAMPLE])):
        roles = _roles([names.get(place, "") for place in range(width)], cells, headed=headed)
    else:
        roles = [MIXED] * width
    columns = [
        Column(place + 1, names.get(place, ""), role, next(filter(None, cells[place]), ""))
        for place, role in enumerate(roles)
    ]
    if any(_may_be_meanings(column, cells) for column in columns):
        columns = [c._replace(has_rival=c.role == "gloss" and not heading(c.heading)) for c in columns]
    return Section(columns, lines, headed)


def _may_be_meanings(column: Column, cells: list[list[str]]) -> bool:
    its = cells[column.place - 1]
    is_unnamed = column.role == OWN and column.heading not in _ANKI_COLUMNS
    return is_unnamed and _mostly(_LATIN_WORD.search, its) and not _by_values(its, cells)


def _is_regular(rows: list[list[str]], lines: int) -> bool:
    """Whether most lines have the same number of cells, each in one script."""
    is_mixed = any(ARABIC.search(cell) and re.search("[A-Za-z]", cell) for row in rows for cell in row)
    return 2 * len(rows) > lines > 1 and len(set(map(len, rows))) == 1 and not is_mixed


def _roles(names: list[str], cells: list[list[str]], *, headed: bool) -> list[str]:
    arabic = [_mostly(ARABIC.search, column) for column in cells]
    roles = [_ANKI_COLUMNS.get(name) or heading(name) for name in names]
    if any(arabic):
        # Under "Word" may stand the English, and under "Translation" the Arabic.
        roles = [
            "gloss" if role in HEADS and any(column) and not is_arabic else role
            for role, column, is_arabic in zip(roles, cells, arabic, strict=True)
        ]
    roles = [role or _by_values(column, cells) for role, column in zip(roles, cells, strict=True)]
    if not set(roles).intersection(HEADS):
        free = [place for place, role in enumerate(roles) if arabic[place] and not role]
        others = [place for place, role in enumerate(roles) if arabic[place] and role in (*FORMS, "gloss")]
        roles[(free or others or [0])[0]] = "word"
    head = next(cells[place] for place, role in enumerate(roles) if role in HEADS)
    if not headed and not any(arabic):
        return [MIXED] * len(roles)
    for place in (place for place, role in enumerate(roles) if not role):
        if arabic[place]:
            roles[place] = MIXED if not names[place] or _are_forms(names[place], cells[place], head) else OWN
        else:
            roles[place] = _role_of_latin(place, roles, names, arabic) if any(cells[place]) else OWN
    return roles if headed or roles.count("gloss") < 2 else [MIXED if role == "gloss" else role for role in roles]


def _by_values(column: list[str], cells: list[list[str]]) -> str:
    """The role that a column's cells show by themselves, or ""."""
    filled = list(filter(None, column))
    for role in "gender", "pos", "human":
        if len(filled) > 1 and all(meaning(role, cell) for cell in filled):
            return role
    if _mostly(_NUMBER.fullmatch, column):
        return "number" if column is cells[0] and len(set(filled)) == len(filled) else OWN
    if len(filled) > 3 and 2 * len(set(filled)) <= len(filled) and len(cells) > 2:
        return OWN  # a lesson or a topic
    return "transliteration" if filled and any(_spells(column, other) for other in cells) else ""


def _spells(column: list[str], other: list[str]) -> bool:
    pairs = [(cell, word) for cell, word in zip(column, other, strict=True) if cell and not ARABIC.search(cell)]
    return len(pairs) > 1 and 2 * sum(is_romanisation(cell, word) for cell, word in pairs) > len(pairs)


def _are_forms(name: str, column: list[str], head: list[str]) -> bool:
    """Whether a column under an unknown heading in Latin letters holds other forms of the headwords."""
    pairs = [(cell, word) for cell, word in zip(column, head, strict=True) if cell and word]
    return name.isascii() and len(pairs) > 1 and all(bare(a) != bare(b) and is_kin(a, b) for a, b in pairs)


def _role_of_latin(place: int, roles: list[str], names: list[str], arabic: list[bool]) -> str:
    """The first such column is the meaning. Without headings, so is the first after more Arabic."""
    glosses = [other for other, role in enumerate(roles) if role == "gloss" and not arabic[other]]
    if not glosses or (not names[place] and any(arabic[glosses[-1] : place])):
        return "gloss"
    return OWN


def _mostly(test: Callable[[str], object], column: list[str]) -> bool:
    filled = list(filter(None, column))
    return 2 * sum(bool(test(cell)) for cell in filled) > len(filled)


def blocks(columns: list[Column]) -> list[list[Column]]:
    """The tables that stand side by side. Each has one column of headwords."""
    found: list[list[Column]] = [[]]
    opening = next((column.role for column in columns if column.heading), "")
    for place, column in enumerate(columns):
        has_head = any(earlier.role in HEADS for earlier in found[-1])
        head_to_come = any(later.role in HEADS for later in columns[place:])
        if has_head and head_to_come and column.role in (*HEADS, opening):
            found.append([])
        found[-1].append(column)
    return found
