"""Groups the pieces of a line into items: each a headword with what the line says of it."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from workbench.exchange.lists.columns import FORMS
from workbench.exchange.lists.likeness import is_kin
from workbench.exchange.lists.notation import (
    ARABIC_TEXT,
    OTHER_TEXT,
    Piece,
    as_preposition,
    is_preposition,
    split_phrase,
    without_and,
)
from workbench.exchange.lists.wording import ARABIC, meaning
from workbench.files.table import Row, column_key
from workbench.language import tr
from workbench.lexicon.rows import COLUMNS, REQUIRED
from workbench.script.letters import FATHATAN, KASRATAN, SHADDA
from workbench.script.normalize import bare

#: Whether the lexicon has one word as a form of another, as it has نِسَاء for اِمْرَأَة.
IsForm = Callable[[str, str], bool]

_COLUMN_NAMED = {column_key(column): column for column in COLUMNS}
#: A list that has a column of such a name means something else by it: the imperative itself, not "yes" or "no".
_NOT_THEIRS = (*REQUIRED, "imperative", "passive", "pronouns", "status", "stems")
_DEFINING = re.compile("[:=–—→←-]")
_OPPOSING = re.compile("[≠×]")


class ListedForm(NamedTuple):
    """Another word beside a headword. ``role`` is one of ``FORMS`` if the list says which it is."""

    text: str
    role: str = ""
    #: Whether the list gave only its suffix, so that it is regular.
    by_suffix: bool = False


@dataclass
class Item:
    """A headword as the list has it. ``fields`` are cells of its lexicon row."""

    head: str
    forms: list[ListedForm] = field(default_factory=list)
    #: A part of speech, or "noun" for any that is declined.
    pos: str = ""
    gender: str = ""
    #: The vowel of a verb's imperfect, where only that is given.
    vowel: str = ""
    prepositions: list[str] = field(default_factory=list)
    fields: dict[str, str] = field(default_factory=dict)
    file: Path = Path()
    line: int = 0
    #: What of its row was passed over or only guessed at. A new word then waits for the user.
    doubts: list[str] = field(default_factory=list)

    @property
    def gloss(self) -> str:
        return self.fields.get("gloss", "")

    @property
    def definition(self) -> str:
        return self.fields.get("wb_definition", "")

    @property
    def words(self) -> list[str]:
        """The headword and its forms."""
        return [self.head, *(form.text for form in self.forms)]

    @property
    def is_glossed_as_verb(self) -> bool:
        return self.gloss.startswith("to ")

    def add(self, column: str, text: str) -> None:
        """Add to a cell of the entry's row."""
        if text:
            self.fields[column] = joined_senses(self.fields.get(column, ""), text)

    def add_meaning(self, text: str) -> None:
        """The senses in Arabic are the definition, and the others the gloss."""
        for sense in text.split("; "):
            is_arabic = ARABIC.search(sense) and not re.search("[A-Za-z]", sense)
            self.add("wb_definition" if is_arabic else "gloss", sense)

    def keep(self, heading: str, text: str) -> None:
        """Keep a column of the list's own. It is the lexicon's column if it has the same name."""
        column = _COLUMN_NAMED.get(column_key(heading), heading)
        self.add(f"{heading} in the list" if column in _NOT_THEIRS else column, text)

    def state(self, feature: str, value: str) -> None:
        """Take what a sign or a column says: a gender, a root, a preposition."""
        if feature in ("gender", "pos", "vowel"):
            if getattr(self, feature) not in ("", value) and not self.forms:
                self.doubts.append(not_understood(f"{getattr(self, feature)}, {value}"))
            setattr(self, feature, value)
        elif feature == "preposition":
            self.prepositions.append(as_preposition(value))
        else:
            self.add({"root": "wb_root", "example": "wb_example"}.get(feature, feature), value)

    def row(self) -> Row:
        """The cells, with the prepositions in the gloss, where the lexicon keeps them."""
        row = Row(self.fields)
        if self.prepositions:
            first, *others = self.gloss.split("; ")
            row["gloss"] = "; ".join([f"{first} ({'/'.join(dict.fromkeys(self.prepositions))})".strip(), *others])
        if "wb_definition" in row:
            row["wb_definition"] = row["wb_definition"].replace("; ", "؛ ")
        row.file, row.line = self.file, self.line
        return row


def not_understood(text: str) -> str:
    return tr("“{text}” in its row was not understood", text=text[:40])


def joined_senses(*texts: str) -> str:
    """Several glosses or notes as one, each sense once."""
    return "; ".join(dict.fromkeys(sense for text in texts if text for sense in text.split("; ")))


def group(pieces: Sequence[Piece], is_form: IsForm) -> list[Item]:
    """The items of a line. A line without Arabic has none."""
    return _Grouping(list(pieces), is_form).items


class _Grouping:
    def __init__(self, pieces: list[Piece], is_form: IsForm) -> None:
        self.items: list[Item] = []
        self._is_form, self._rest = is_form, pieces[::-1]
        #: What stands before the headword that it is about.
        self._waiting: list[Piece] = []
        #: The headwords that the next gloss is for.
        self._unglossed: list[Item] = []
        self._defining = False
        texts = [piece.kind for piece in pieces if piece.kind in (ARABIC_TEXT, OTHER_TEXT)]
        self._gloss_first = texts[:1] == [OTHER_TEXT] and texts[-1] == ARABIC_TEXT
        while self._rest:
            self._take(self._rest.pop())
        for item in self.items:
            item.doubts += (not_understood(piece.text) for piece in self._waiting)

    def _take(self, piece: Piece) -> None:
        if piece.kind == ARABIC_TEXT:
            self._arabic(piece)
        elif not self.items or (piece.kind == OTHER_TEXT and self._gloss_first):
            self._waiting.append(piece)
        elif piece.kind == OTHER_TEXT:
            self._gloss(piece.text)
        else:
            self.items[-1].state(piece.kind, piece.text)

    def _gloss(self, text: str) -> None:
        """Headwords share a gloss, unless it has a part for each: «كَبِير ≠ صَغِير big ≠ small»."""
        items, self._unglossed, self._defining = self._unglossed or self.items[-1:], [], False
        parts = re.split(r"\s*[≠×/,]\s*| - | vs\.? ", text)
        for place, item in enumerate(items):
            is_guess = item.gloss or (len(items) > 1 and not _OPPOSING.search(text))
            item.add("gloss", parts[place] if len(parts) == len(items) > 1 else text)
            if is_guess:
                item.doubts.append(tr("is “{text}” really its meaning?", text=item.gloss[:60]))

    def _arabic(self, piece: Piece) -> None:
        if not self.items or (self._waiting and not piece.role):
            self._begin(piece)
            return
        item = self.items[-1]
        piece = without_and(piece, item.head) if item.forms else piece
        if piece.role in ("root", "example"):
            item.state(piece.role, piece.text)
        elif piece.role == "opposite" or _OPPOSING.search(piece.gap):
            self._begin(piece)
        elif all(map(is_preposition, piece.text.split())) and not (self._defining or is_preposition(item.head)):
            for word in piece.text.split():
                item.state("preposition", word)
        elif piece.role in (*FORMS, "singular") or piece.is_suffix or self._is_form_of(piece, item):
            self._form(self._as_long_as(self._first_of(piece), item.head))
        elif self._is_definition(piece, item):
            self._define(piece, item)
        else:
            self._begin(piece)

    def _first_of(self, piece: Piece) -> Piece:
        first, *others = split_phrase(piece)
        self._rest += reversed(others)
        return first

    def _as_long_as(self, piece: Piece, head: str) -> Piece:
        """A form of a single word is one word. What follows it explains it: «جمع رَبْوَة وهي المكان المرتفع»."""
        first, _, rest = piece.text.partition(" ")
        if " " in head or not rest:
            return piece
        self._rest.append(Piece(ARABIC_TEXT, rest, role="definition"))
        return replace(piece, text=first)

    def _begin(self, piece: Piece) -> None:
        item = Item(self._first_of(piece).text)
        if piece.role in (*FORMS, "definition", "example", "root") or piece.is_suffix:
            item.doubts.append(tr("the list does not give {word} as a headword", word=item.head))
        if self.items and self._gloss_first and not self._waiting:
            item.add("gloss", self.items[-1].gloss)
        for earlier in self._waiting:
            item.state("gloss" if earlier.kind == OTHER_TEXT else earlier.kind, earlier.text)
            if earlier.kind == "vowel":  # that of an imperfect follows its verb
                item.doubts.append(not_understood(earlier.text))
        self.items.append(item)
        self._unglossed.append(item)
        self._waiting, self._defining = [], False

    def _is_form_of(self, piece: Piece, item: Item) -> bool:
        if self._defining or piece.role or (item.forms and self._next_role() == "plural"):
            return False
        if item.gloss and not self._gloss_first and self._rest and self._rest[-1].kind == OTHER_TEXT:
            return False  # it has a gloss of its own
        text = next(split_phrase(piece)).text
        if text.count(" ") != item.head.count(" "):
            return False
        word, earlier = text.split()[0], [item.head, *(form.text for form in item.forms[-1:])]
        if any(is_kin(word, other.split()[0]) for other in earlier):
            return not (item.forms and ":" in piece.gap and text == bare(text))
        return self._is_form(text, item.head)

    def _next_role(self) -> str:
        return self._rest[-1].role if self._rest else ""

    def _is_definition(self, piece: Piece, item: Item) -> bool:
        """A phrase that is no form of the headword explains it, unless it looks like a headword itself."""
        following = self._rest[-1] if self._rest else Piece("", "")
        is_marked = following.role in FORMS and not is_kin(following.text, item.head)
        has_forms = following.kind == ARABIC_TEXT and (is_marked or is_kin(following.text, piece.text))
        if piece.role == "definition" or (not has_forms and (self._defining or _DEFINING.search(piece.gap))):
            return following.kind != OTHER_TEXT or not item.gloss
        if has_forms or (following.kind == OTHER_TEXT and item.gloss):
            return False
        if " " in piece.text:
            in_a_series = len(self.items) > 1 and not item.forms
            return next(split_phrase(piece)).text == piece.text and " " not in item.head and not in_a_series
        return piece.text == bare(piece.text) and (item.head != bare(item.head) or bool(item.forms))

    def _define(self, piece: Piece, item: Item) -> None:
        if self._defining:
            item.fields["wb_definition"] += f"{'؛' if ';' in piece.gap else piece.gap.strip() or '،'} {piece.text}"
        else:
            item.add("wb_definition", piece.text)
            is_announced = piece.role or _DEFINING.search(piece.gap)
            ends_a_pair = item.forms and not (item.gloss or self._rest) and piece.gap.strip() in (",", "،", "")
            if not (is_announced or ends_a_pair):
                item.doubts.append(tr("is “{text}” really its meaning?", text=piece.text[:60]))
        self._defining = True

    def _form(self, piece: Piece) -> None:
        """A form belongs to the last headword that it is like."""
        item = next((item for item in self.items[::-1][:4] if is_kin(piece.text, item.head)), self.items[-1])
        if piece.is_suffix:
            item = self.items[-1]
            role = meaning("suffix", piece.text)
            role = "dual" if piece.role == "dual" else role
            item.forms.append(ListedForm(_with_suffix(item.head, piece.text, role), role, by_suffix=True))
        elif piece.role == "singular":
            item.head, item.forms = piece.text, [ListedForm(item.head, "plural"), *item.forms]
        else:
            item.forms.append(ListedForm(piece.text, piece.role))
        item.forms = list(dict.fromkeys(item.forms))


def _with_suffix(head: str, suffix: str, role: str) -> str:
    """The letters of a regular form. Its vowels are left to the classes: غُرْفَة has غُرُفَات."""
    first, *others = head.split()
    stem, ending = bare(first), "ة" if role == "feminine" else bare(suffix)
    if first.endswith(KASRATAN) and not stem.endswith("ة"):
        stem += "ي"
    if role == "plural" and ending != "ات":
        is_weak = stem.endswith(("ي", "ى")) and SHADDA not in first[-2:] and first != bare(first)
        stem, ending = stem[:-1] if is_weak else stem.removesuffix("ة"), "ون"
    elif stem.endswith("ة"):
        stem = re.sub("اة$", "ي" if ending == "ات" else "ات", stem).replace("ة", "" if ending == "ات" else "ت")
    elif stem.endswith("ى") or first.endswith(f"{FATHATAN}ى"):
        stem = stem[:-1] + ("ا" if ending == "ة" else "ي")
    return " ".join([stem + ending, *others])
