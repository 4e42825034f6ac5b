"""Cuts a line such as «١- كِتَاب (ج. كُتُب) (m) book» into its Arabic phrases, its other text and its signs."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from workbench.exchange.lists.likeness import is_kin, is_romanisation
from workbench.exchange.lists.wording import LETTER, folded, meaning
from workbench.lexicon.senses import vowelled_prepositions
from workbench.script.letters import DAMMA, FATHA, KASRA, TATWEEL
from workbench.script.normalize import bare, normalize

ARABIC_TEXT, OTHER_TEXT = "arabic", "other"
#: The kinds of piece that state a field of the entry. Their text is its value.
FEATURES = ("gender", "human", "pos", "vowel", "transliteration", "preposition", "root")

_MARK = "\u064b-\u065f\u0670\u200c\u200d\ufe70-\ufe7f"
#: A root written letter by letter, a word or suffix, or a vowel on a tatweel.
_ARABIC = re.compile(
    f"((?<![{LETTER}{_MARK}])(?:[{LETTER}]ـ?(?: ?[-–.] ?| )){{2,3}}[{LETTER}]ـ?(?![{LETTER}{_MARK}])"
    f"|(?:ـ+[{_MARK}]*)?[{LETTER}][{LETTER}ـ{_MARK}]*|ـ+[{FATHA}{DAMMA}{KASRA}]ـ*)"
)
_SPACED_ROOT = re.compile(r"[ .–-]")
#: Direction marks and quotation marks.
_UNSEEN = re.compile("[«»\u200e\u200f\u061c\u202a-\u202e\u2066-\u2069]")
_ARROW = re.compile(r"[-=]+>|<[-=]+|(?<= )[<>](?= )|\.{4,}|…{2,}|_{3,}|[\u2190-\u21ff\u2794-\u27bf\u2b05]")
#: Suffixes as dictionaries in Latin letters print them.
_ROMAN_SUFFIXES = {re.compile(r"-(?:ā|aa)t\b"): "-ات", re.compile(r"-(?:ū|uu)na?\b"): "-ون"}
_NUMBERING = re.compile(r"(?:[\s•◦▪●■○·*>☐✓–—\-\uf0b7]|ـ(?=\s)|\[[ x]\]|\(?[a-zأبجد]\)|[(\[]?\d+(?:[.)\]]|\b|ـ+))*")
_SIGNS = ' \t,;:.،؛؟/|=→←⇒~–—-ـ«»"“”≠×+•*'
#: Anything but letters, marks, digits and the signs that have a meaning here.
_UNKNOWN_SIGN = re.compile(rf"[^\w\s{_MARK}\u0300-\u036f,;:.،؛/|=→()\[\]–—\-\"“”'‘’≠×•]+|_")
_HAS_TEXT = re.compile(r"[^\W_ـ]")
_BRACKETED = re.compile(r"[(\[]([^()\[\]]{1,40})[)\]]|(?<!\S)/([^/\s]{2,30})/")
_ABBREVIATION = re.compile(r"([A-Za-z]{1,4})\.\s*(?:[IVX]{1,4} )?")
_LAST_WORD = re.compile(r"(?<![^\s,;/(\[])((?:verbal )?[A-Za-z]+(?:\.[a-z])?)([.:]*)[)\]]?\s*[-–]?$")
_AND = re.compile(f"و{FATHA}?(?![{_MARK}])(?=..)")
_IN_HASTE = {"الي": "إلى", "علي": "على"}
_VOWELS = {FATHA: "a", DAMMA: "u", KASRA: "i"}
_PAGE = re.compile(r"(?:pp?\.?|page|ch\.?|unit|lesson)? ?\d[\d.,– -]*", re.IGNORECASE)


@dataclass
class Piece:
    """``kind`` is Arabic or other text, or one of ``FEATURES``. ``gap`` is the punctuation before it.

    ``role`` is what a marker such as ج, or its column, calls an Arabic phrase.
    """

    kind: str
    text: str
    gap: str = ""
    role: str = ""
    is_suffix: bool = False


def without_numbering(text: str) -> str:
    """A line without the number or bullet before it."""
    return text[_NUMBERING.match(text).end() :]  # type: ignore[union-attr]


def unknown_signs(text: str) -> list[str]:
    """The signs of a text that no notation accounts for, such as a question mark, a star or a dagger."""
    return _UNKNOWN_SIGN.findall(_ARROW.sub("→", _UNSEEN.sub("", text)))


def as_preposition(word: str) -> str:
    """A preposition as a gloss names it: bare, and in its right spelling even if it was typed in haste."""
    return _IN_HASTE.get(folded(word)) or bare(word).replace(TATWEEL, "")


def is_preposition(word: str) -> bool:
    return as_preposition(word) in vowelled_prepositions()


def pieces(text: str, joint: str = "; ") -> list[Piece]:
    """The pieces of a text in which tabs stand for the borders of cells. ``joint`` joins cells of other text."""
    for written, suffix in _ROMAN_SUFFIXES.items():
        text = written.sub(suffix, text)
    return _Scanner(_ARROW.sub("→", _UNSEEN.sub("", text)), joint).pieces


class _Scanner:
    def __init__(self, text: str, joint: str) -> None:
        self.pieces: list[Piece] = []
        self._joint, self._role, self._gap = joint, "", ""
        self._words: list[str] = []
        #: Other text and Arabic words by turns.
        self._parts = parts = _ARABIC.split(text)
        for place in range(0, len(parts), 2):
            self._between(parts[place], before_arabic=place + 1 < len(parts))
            if place + 1 < len(parts):
                self._arabic(place + 1)
        self.pieces = [_as_feature(piece) if place else piece for place, piece in enumerate(self.pieces)]
        # A word that spells the Arabic before it is the gloss, as "film" is, only if the line has no other.
        spelling = [
            piece
            for before, piece in pairwise(self.pieces)
            if (before.kind, piece.kind) == (ARABIC_TEXT, OTHER_TEXT) and is_romanisation(piece.text, before.text)
        ]
        has_another = sum(piece.kind == OTHER_TEXT for piece in self.pieces) > len(spelling)
        if has_another and any(piece.role for piece in self.pieces):
            for piece in spelling:
                piece.kind = "transliteration"

    def _add(self, kind: str, text: str, *, is_suffix: bool = False) -> None:
        role = self._role if kind == ARABIC_TEXT else ""
        self.pieces.append(Piece(kind, text, self._gap, role, is_suffix))
        self._gap, self._role = "", ""

    def _arabic(self, place: int) -> None:
        written = self._parts[place]
        word = normalize(written)
        if word in _VOWELS:
            self._add("vowel", _VOWELS[word])
        elif _SPACED_ROOT.search(word):
            self._add("root", _SPACED_ROOT.sub("", word))
        elif role := self._marker(place):
            self._role, self._gap = (self._role, "/") if role == "and" else (role, self._gap + " ")
        elif meaning("suffix", word) and (written[0] == TATWEEL or self._gap.strip() or self._role or not self.pieces):
            self._add(ARABIC_TEXT, word, is_suffix=True)
        elif self._continues_phrase():
            self.pieces[-1].text += f" {word}"
            self._gap = ""
        else:
            self._add(ARABIC_TEXT, word)
        self._words.append(word)

    def _continues_phrase(self) -> bool:
        last = self.pieces[-1] if self.pieces else None
        return bool(last and last.kind == ARABIC_TEXT and not (last.is_suffix or self._role or self._gap.strip(" ")))

    def _marker(self, place: int) -> str:
        """The role that a word gives to the next, unless it is an ordinary word here, as جُمَع is beside جُمْعَة."""
        word, after, following, then, *_ = [*self._parts[place : place + 4], "", ""]
        role = meaning("marker", word)
        gap = r"[ :.)\]/–-]*" if len(folded(word)) < 3 else "[ :.)]+"
        if not (role and following and re.fullmatch(gap, after)):
            return ""
        if ":" in after or not self._words:
            return role if ":" in after or (len(folded(word)) == 1 and role != "and") else ""
        if meaning("suffix", following) or any(is_kin(following, earlier) for earlier in self._words[-6:]):
            return role
        alone = then.strip(" ") or place + 4 >= len(self._parts)
        is_sign = len(folded(word)) == 1 or (role == "definition" and word == bare(word))
        return role if role != "and" and (is_sign or alone) else ""

    def _between(self, text: str, *, before_arabic: bool) -> None:
        if not _HAS_TEXT.search(text):
            self._gap += text
            return
        role = ""
        if before_arabic and (last := _LAST_WORD.search(text[-40:])) and (role := _latin_marker(last)):
            text = text[: -len(last[0])]
        self._gap += text[: len(text) - len(text.lstrip(_SIGNS + "()[]"))]
        if before_arabic:
            text = re.sub(r"(?<!\S)\d{1,3}[.)-]\s*$", "", text)  # the number of the next entry
        for kind, value in self._other(text):
            self._add(kind, value)
        self._gap += text[len(text.rstrip(_SIGNS + "()[]")) :] or " "
        self._role = "" if role == "and" else role

    def _other(self, text: str) -> Iterator[tuple[str, str]]:
        """The features that some text states, and then the rest of it."""
        features: list[tuple[str, str]] = []

        def taken(match: re.Match[str]) -> str:
            found = self._features(match[1]) if match[1] else [("transliteration", match[2])]
            features.extend(found)
            return "" if found else match[0]

        cells = [cell for cell in map(_trimmed, _BRACKETED.sub(taken, text).split("\t")) if cell]
        rest: list[str] = []
        for cell in cells:
            cell = self._after_signs(cell if rest else self._after_spelling(cell, features), features)
            # A word that stands alone is the meaning, even if it is "human" or "film".
            found = self._features(cell) if len(cell) == 1 or rest or len(cells) > 1 else []
            if found and (rest or found[0][0] == "transliteration" or len(cell) == 1):
                features += found
            elif cell:
                rest.append(cell)
        yield from features
        if rest:
            kind = "note" if all(map(_PAGE.fullmatch, rest)) and not rest[0].isdecimal() else OTHER_TEXT
            yield kind, re.sub(r"^\(([^()]*)\)$", r"\1", self._joint.join(rest))

    def _after_spelling(self, cell: str, features: list[tuple[str, str]]) -> str:
        """What follows the transliteration that opens a cell, if one does: "kitāb: book", "kataba u to write"."""
        first, _, others = re.sub(r"\s*[,:=–—]\s*| - ", "\t", cell, count=1).partition("\t")
        if not self._spells_last_word(first) and not cell.partition(" ")[0].isascii():
            first, _, others = cell.partition(" ")
        if not (others and self._spells_last_word(first)):
            return cell
        features.append(("transliteration", first))
        if vowel := re.match("([iu]) +(?=to )", others):
            features.append(("vowel", vowel[1]))
        return _trimmed(others[vowel.end() :] if vowel else others)

    def _after_signs(self, cell: str, features: list[tuple[str, str]]) -> str:
        """What follows the abbreviations that open a cell: "n.f. tweet"."""
        while (short := _ABBREVIATION.match(cell)) and (found := self._features(short[1], abbreviated=True)):
            features += found
            cell = _trimmed(cell[short.end() :])
        return cell

    def _spells_last_word(self, text: str) -> bool:
        return bool(self._words) and is_romanisation(text, self._words[-1])

    def _features(self, text: str, *, abbreviated: bool = False) -> list[tuple[str, str]]:
        """What a bracket or a cell states, if it holds nothing else: "n. f.", "u", "kitāb"."""
        if text in _VOWELS.values() and not abbreviated:
            return [("vowel", text)]
        whole = _feature(text)
        found = [whole] if whole else [_feature(word) for word in re.findall(r"[^\s.,]+", text)]
        if found and all(found):
            return [feature for feature in found if feature]
        return [("transliteration", text)] if not abbreviated and self._spells_last_word(text) else []


def _feature(text: str) -> tuple[str, str] | None:
    return next(((use, value) for use in ("gender", "human", "pos") if (value := meaning(use, text))), None)


def _as_feature(piece: Piece) -> Piece:
    """An Arabic word of grammar that stands by itself, such as مؤنث."""
    if piece.kind != ARABIC_TEXT or piece.role or set(piece.text) & {FATHA, KASRA}:
        return piece
    feature = _feature(piece.text)
    return Piece(*feature, piece.gap) if feature and (feature[0] != "pos" or "(" in piece.gap) else piece


def _latin_marker(match: re.Match[str]) -> str:
    """The role that "pl." or "fem:" gives. A whole word without its colon may be a gloss, as "present" is."""
    role = meaning("marker", match[1])
    is_sign = match[2] or len(match[1]) < 3 or role in ("plural", "and") or match[1] == "fem"
    return role if is_sign and not (role == "feminine" and match[0].rstrip().endswith(")")) else ""


def _trimmed(text: str) -> str:
    """Text without the signs around it, and with its brackets in pairs."""
    text = " ".join(text.lstrip(_SIGNS + ")]").rstrip(_SIGNS.replace(".", "") + "([").split())
    text = re.sub(r"(?<=\w{4})\.$", "", text)
    for opening, closing in "()", "[]":
        if text.count(opening) > text.count(closing):
            text = text[1:] if text.startswith(opening) else text + closing
        elif text.count(opening) < text.count(closing):
            text = text.replace(closing, "", 1)
    return text if _HAS_TEXT.search(text) else ""


def split_phrase(piece: Piece) -> Iterator[Piece]:
    """A phrase in which only spaces part a word from its forms or its prepositions: «بَحَثَ يَبْحَثُ عَنْ»."""
    first, *others = piece.text.split()
    runs = [[first]]
    for word in others:
        plain = _without_and(word, first)
        is_construct = plain.startswith("ال") and not first.startswith("ال")
        if is_kin(plain, first) and not is_construct and not is_preposition(word):
            runs.append([plain])
        else:
            runs[-1].append(word)
    for place, words in enumerate(runs):
        governed = words[1:] if all(map(is_preposition, words[1:])) else []
        text = words[0] if governed else " ".join(words)
        yield Piece(ARABIC_TEXT, text, " " if place else piece.gap, "" if place else piece.role, piece.is_suffix)
        yield from (Piece("preposition", word) for word in governed)


def without_and(piece: Piece, head: str) -> Piece:
    """A form without the و that joins it to the one before."""
    plain = _without_and(piece.text, head)
    return Piece(piece.kind, plain, piece.gap, piece.role) if plain != piece.text and is_kin(plain, head) else piece


def _without_and(word: str, head: str) -> str:
    """The و of وُجُوه is the root's own, and that of وأَوْجُه is not."""
    match = _AND.match(word)
    mine, its = folded(word)[:2], folded(head)[:2]
    if not match or (its[:1] == "و" and (mine == its or mine[1:] not in ("و", "ا"))):
        return word
    return word[match.end() :]
