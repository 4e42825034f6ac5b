"""Reads a sheet as the items of a word list. Every cell is used or reported."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path

from workbench.arguments import require_choice
from workbench.errors import Problem, SpellingError, WorkbenchError
from workbench.exchange.lists.columns import FORMS, HEADS, MIXED, OWN, ROLES, Column, Section, blocks, sections
from workbench.exchange.lists.items import IsForm, Item, group, not_understood
from workbench.exchange.lists.likeness import is_kin
from workbench.exchange.lists.lines import Line, cut
from workbench.exchange.lists.notation import ARABIC_TEXT, OTHER_TEXT, Piece, pieces, unknown_signs, without_numbering
from workbench.exchange.lists.wording import ARABIC, folded, meaning
from workbench.files.charsets import LOST_ARABIC, LOST_ARABIC_CAUSE
from workbench.files.progress import progress
from workbench.files.sheets import Sheet
from workbench.language import joined, tr, trn
from workbench.script.spelling import read_word
from workbench.script.translit import to_arabic

#: The roles that the user gives to columns: by a column's place from 1, or by a sheet's name and that place.
Roles = Mapping[int, str] | Mapping[tuple[str, int], str]

_MARKUP = re.compile(r"\s*<\?xml|\s*<\w+>\s*\n\s*<")
_NOT_ARABIC = re.compile("[پچژگٹڈڑںےێۆڕڵ]")
#: The name of a topic before its words: «الفواكه: تفاح، موز، عنب».
_TOPIC = re.compile(r"ال\S+ ?:(?=(?: ?[^\s،:]+،){2}[^:]+$)")
_LONGEST_TERM = 5
#: So many lines are enough to tell that a file is no list.
_TRIAL = 300
_MOST_NAMED = 10


class NoList(WorkbenchError):
    """A file is something other than a word list."""


@dataclass
class WordList:
    """What a sheet lists. ``columns`` are those of its largest table."""

    name: str
    items: list[Item] = field(default_factory=list)
    columns: list[Column] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    remarks: list[Problem] = field(default_factory=list)
    #: Whether its words were read from the papers' transliteration, since it has no Arabic letters.
    transliterated: bool = False


def read_list(sheet: Sheet, is_form: IsForm, roles: Roles | None = None) -> WordList:
    """The items of a sheet. One that is no word list raises ``NoList``."""
    chosen = _chosen_roles(roles or {}, sheet.name)
    if _MARKUP.match(sheet.text):
        raise NoList(tr("this is XML, but not LIFT. Export it from its program as LIFT or as a table"))
    found, lines = WordList(sheet.name), cut(sheet)
    if lines.lines and not ARABIC.search(sheet.text):
        if LOST_ARABIC.search(sheet.text):
            raise NoList(LOST_ARABIC_CAUSE)
        found.transliterated = True
    if 3 * sum(bool(_NOT_ARABIC.search(line.text)) for line in lines.lines) > max(len(lines.lines), 3):
        raise NoList(tr("this seems to be Persian, Urdu or another language in Arabic script, and not Arabic"))
    parts = list(sections(lines))
    largest = max(parts, key=lambda section: len(section.lines), default=None)
    reader = _Reader(found, is_form, "; " if lines.delimiter in "\t|" else f"{lines.delimiter} ")
    for section in parts:
        if largest and [c.heading for c in section.columns] == [c.heading for c in largest.columns]:
            section = section.with_roles(chosen)
            found.columns = section.columns
        reader.read(section, is_preamble=section is parts[0] and len(parts) > 1 and not section.headed)
    reader.finish()
    for item in found.items:
        item.add("note", "; ".join(sheet.comments.get(item.line, ())))
    return found


def _chosen_roles(roles: Roles, sheet: str) -> dict[int, str]:
    chosen = {}
    for key, role in roles.items():
        require_choice(ROLES, role, tr("“{role}” is not what a column can hold.", role=role))
        name, place = key if isinstance(key, tuple) else (sheet, key)
        if name == sheet:
            chosen[place] = role
    return chosen


def no_arabic() -> NoList:
    return NoList(tr("this is no list of Arabic words: it has no Arabic letters, and is not in our transliteration"))


class _Reader:
    def __init__(self, found: WordList, is_form: IsForm, joint: str) -> None:
        self._found, self._is_form, self._joint, self._file = found, is_form, joint, Path(found.name)
        self._titles: list[Line] = []
        self._sentences: list[Line] = []
        self._listed = 0

    def read(self, section: Section, *, is_preamble: bool) -> None:
        if kept := [c.name for c in section.columns if c.role in (OWN, "transliteration") and c.sample]:
            self._remark(section.lines[0], tr("kept in each new entry as they are: {columns}", columns=joined(kept)))
        tables = blocks(section.columns)
        for count, line in enumerate(progress(section.lines, tr("Reading the list")), 1):
            try:
                self._line(line, section, tables, is_preamble=is_preamble)
            except WorkbenchError as error:
                self._found.problems.append(Problem(self._file, line.number, error.message))
            if count == _TRIAL:
                self._check_is_list()

    def finish(self) -> None:
        self._check_is_list()
        for line in self._sentences:
            said = tr("this reads as a sentence, not as an entry: {text}", text=line.text[:60])
            self._found.problems.append(Problem(self._file, line.number, said))
        for line in self._titles[:_MOST_NAMED]:
            self._remark(line, tr("taken for a title: {text}", text=line.text[:60]))
        if more := self._titles[_MOST_NAMED:]:
            self._remark(
                more[0], trn("{count:,} more line has no entry", "{count:,} more lines have no entry", len(more))
            )

    def _check_is_list(self) -> None:
        if len(self._sentences) > self._listed:
            raise NoList(
                tr("this is running text, not a word list. To find the new words of a text, measure its coverage")
            )
        mostly_unread = len(self._titles) + len(self._found.problems) > 10 * self._listed + _MOST_NAMED
        if self._found.transliterated and (mostly_unread or not self._listed):
            raise no_arabic()
        if mostly_unread:
            raise NoList(tr("this is no word list: hardly any of its lines has an Arabic headword"))

    def _remark(self, line: Line, text: str) -> None:
        self._found.remarks.append(Problem(self._file, line.number, text))

    def _line(self, line: Line, section: Section, tables: list[list[Column]], *, is_preamble: bool) -> None:
        if line.fault:
            raise WorkbenchError(line.fault)
        if LOST_ARABIC.search(line.text) and not ARABIC.search(line.text):
            raise WorkbenchError(LOST_ARABIC_CAUSE)
        if topic := _TOPIC.match(line.cells[0]):
            self._remark(line, tr("taken for a title: {text}", text=topic[0]))
            line = line._replace(cells=[line.cells[0][topic.end() :], *line.cells[1:]])
        cells = self._fitted(line.cells, section)
        if self._found.transliterated:
            cells = _in_arabic_letters(cells, section.columns)
        is_lone = sum(map(bool, cells)) == 1
        if is_lone and not any(cells[c.place - 1] for c in section.columns if c.role in (*HEADS, *FORMS)):
            items = group(pieces(without_numbering(line.text)), self._is_form)
            _account_for(items, [(Column(1, "", MIXED), line.text)])
        else:
            items = [item for columns in tables for item in self._items(cells, columns, line)]
        if items and _is_sentence(items, line):
            self._sentences.append(line)
        elif (is_lone or not section.headed) and _is_title(items, line, is_preamble=is_preamble):
            self._titles.append(line)
        elif not items:
            raise WorkbenchError(tr("the row has no Arabic headword: {text}", text=line.text[:60]))
        else:
            self._list(items, line)

    def _list(self, items: list[Item], line: Line) -> None:
        self._listed += 1
        for item in items:
            item.file, item.line = self._file, line.number
            above = self._found.items[-1] if self._found.items else item
            if above.head == item.head and not item.gloss:  # a further plural on a row of its own
                item.add("gloss", above.gloss)
            self._found.items.append(item)

    def _fitted(self, cells: list[str], section: Section) -> list[str]:
        """A cell for each column. Unquoted delimiters among the plurals, or in a last column of text, are undone."""
        cells, roles = list(cells), [column.role for column in section.columns]
        while len(cells) > len(roles) and not cells[-1]:
            cells.pop()
        place = roles.index("plural") if "plural" in roles else len(roles)
        while (
            place < len(roles) < len(cells)
            and ARABIC.match(cells[place + 1])
            and is_kin(cells[place + 1], cells[place])
        ):
            cells[place : place + 2] = [f"{cells[place]}، {cells[place + 1]}"]
        if len(cells) > len(roles):
            if section.headed and roles[-1] not in ("gloss", "note", MIXED):
                raise WorkbenchError(
                    tr(
                        "the row has more cells than the header. Give “{cell}” a heading, or put quotation marks "
                        "around text that holds the delimiter",
                        cell=cells[-1][:30],
                    )
                )
            joint = "\t" if roles[-1] in (MIXED, *HEADS) else self._joint
            cells[len(roles) - 1 :] = [joint.join(filter(None, cells[len(roles) - 1 :]))]
        return cells + [""] * (len(roles) - len(cells))

    def _items(self, cells: list[str], columns: list[Column], line: Line) -> list[Item]:
        filled = [(column, cell) for column in columns if (cell := cells[column.place - 1])]
        text = "\t".join(cell for column, cell in filled if column.role in (*HEADS, MIXED))
        if text and not ARABIC.search(text):  # a card that is the other way round
            filled = [(c._replace(role=MIXED) if c.role == "gloss" else c, cell) for c, cell in filled]
            text = "\t".join(cell for column, cell in filled if column.role in (*HEADS, MIXED))
        found = pieces(without_numbering(text), self._joint)
        forms = [piece for column, cell in filled if column.role in FORMS for piece in _forms(cell, column.role)]
        if forms and not found and (above := self._head_above(forms[0].text)):
            found = [Piece(ARABIC_TEXT, above)]
        if not found and forms and forms[0].role in ("plural", "feminine"):
            forms[0].role = ""  # a word that has no singular, or no masculine
        items = group([*found, *forms], self._is_form)
        for item in items:
            for column, cell in filled:
                _fill(item, column, cell)
        _account_for(items, filled)
        if filled and not items and len(columns) < len(cells) and any(c.role != "number" for c, _ in filled):
            self._remark(line, tr("no Arabic headword stands beside “{text}”", text=filled[-1][1][:40]))
        return items

    def _head_above(self, form: str) -> str:
        """The headword that a blank cell repeats, as a cell does that is merged with the one above."""
        return next((item.head for item in self._found.items[-1:] if is_kin(form, item.head)), "")


def _account_for(items: list[Item], filled: list[tuple[Column, str]]) -> None:
    """Give the items of a row a doubt for each of its cells, signs and words whose part in it is not known."""
    doubts = [doubt for column, cell in filled for doubt in _doubts_of_cell(column, cell, items)]
    doubts += (
        tr("the row has several words, and does not say what {word} is to the others", word=item.head)
        for before, item in pairwise(items)
        if not _stand_apart(before, item)
    )
    for item in items:
        item.doubts += doubts[:1]


def _stand_apart(one: Item, other: Item) -> bool:
    """Whether two neighbours in a row are plainly two entries: unlike words, each with its own forms and gloss."""
    shares_gloss = one.gloss and one.gloss == other.gloss
    return bool(one.forms and other.forms) and not (shares_gloss or is_kin(other.head, one.head))


def _doubts_of_cell(column: Column, cell: str, items: list[Item]) -> list[str]:
    if column.has_rival:
        return [tr("several columns may hold the meaning. Say which one does")]
    if column.role in (*HEADS, *FORMS, MIXED):
        return [not_understood(sign) for sign in unknown_signs(without_numbering(cell))]
    is_own_form = ARABIC.search(cell) and any(is_kin(cell, item.head) and not item.forms for item in items)
    is_unknown_pos = column.role == "pos" and not all(item.pos for item in items)
    return [not_understood(cell)] if is_unknown_pos or (column.role == OWN and is_own_form) else []


def _forms(cell: str, role: str) -> list[Piece]:
    found = pieces(cell)
    for piece in found:
        if piece.kind == ARABIC_TEXT:
            piece.role = piece.role or role
        elif piece.kind == OTHER_TEXT:
            piece.kind = "note"
    return found


def _fill(item: Item, column: Column, cell: str) -> None:
    role = column.role
    if role == "verb":
        item.pos = item.pos or "V"
    elif role == "gloss":
        _meaning(item, cell)
    elif role in ("gender", "human"):
        item.state(role, meaning(role, cell) or cell)
    elif role == "pos":
        stated = [meaning("pos", word) for word in (cell, *re.split(r"[\s.,(]+", cell))]
        item.pos = next(filter(None, stated), item.pos)
        item.keep(column.name, "" if stated[0] else cell)
    elif role == "preposition":
        for word in re.findall(r"[^\s,،/;()+]+", cell):
            item.state(role, word)
    elif role in ("root", "example", "note"):
        item.state(role, cell)
    elif role in (OWN, "transliteration") or (role == "number" and without_numbering(cell)):
        item.keep(column.name, cell)


def _meaning(item: Item, cell: str) -> None:
    """A cell of meanings is taken as it is, but for a sign of grammar at either end: "moon (m)", "n. book"."""
    sign = re.search(r"^\(([^()]*)\)\s*|\s*\(([^()]*)\)$|^([a-z]{1,4})\.\s+", cell)
    if sign:
        text = sign[1] or sign[2] or sign[3] or ""
        if use := next((use for use in ("gender", "pos") if meaning(use, text)), ""):
            item.state(use, meaning(use, text))
            cell = cell.replace(sign[0], "", 1)
    item.add_meaning(cell)


def _in_arabic_letters(cells: list[str], columns: list[Column]) -> list[str]:
    """A row of a list in the papers' transliteration. Without a header, its first two cells are the pair."""
    places = [column.place - 1 for column in columns if column.role in (*HEADS, *FORMS)] or [0, 1]
    with suppress(SpellingError):
        if len(cells) > 1:
            return [to_arabic(read_word(cell)) if place in places else cell for place, cell in enumerate(cells)]
    return cells


def _is_sentence(items: list[Item], line: Line) -> bool:
    longest = max(len(item.head.split()) for item in items)
    if longest > _LONGEST_TERM:
        return True
    is_entry = any(item.gloss or item.forms for item in items) or re.search("[:=]", line.text)
    return not is_entry and longest > 2 and (len(line.text.split()) > _LONGEST_TERM or line.text.endswith(tuple(".؟!")))


def _is_title(items: list[Item], line: Line, *, is_preamble: bool) -> bool:
    if not items:
        return not ARABIC.search(line.text)
    if line.text.startswith("#"):
        return True
    if any(item.forms for item in items):
        return False
    first, *others = without_numbering(line.text).split() or [""]
    is_named = others and meaning("title", re.sub("^ال", "", folded(first))) and not items[0].gloss
    is_numbered = re.match(r"(?i)(lesson|unit|chapter|week)\s+\d", line.text)
    return bool(is_preamble or is_named or is_numbered or line.text.endswith(":"))
