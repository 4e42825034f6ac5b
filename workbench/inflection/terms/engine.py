"""Puts the forms of a term together from those of its parts."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from workbench.errors import CodeError, SpellingError
from workbench.inflection.form import Form
from workbench.inflection.nouns.engine import Nouns
from workbench.inflection.paradigm import Paradigm, Template
from workbench.inflection.tables import ClassTables
from workbench.inflection.tags import DUALS, PLURALS, labels, parse_tag
from workbench.inflection.terms.code import (
    ADJECTIVE,
    APPOSITION,
    FEMININE_NAME,
    FIXED,
    HEAD,
    NAMES,
    PHRASES,
    PLURAL_ADJECTIVE,
    PLURAL_GENITIVE,
    ROLE_NAMES,
    TERM,
    Part,
    TermCode,
    parse_term_code,
)
from workbench.inflection.terms.words import Word, after_a_word, lemma_of
from workbench.language import Bilingual, joined, tr
from workbench.script.letters import KASRA, LETTERS, MARKS, SUKUN
from workbench.script.normalize import normalize
from workbench.script.spelling import LONGEST_LEMMA

_ARABIC_WORD = re.compile(f"[{LETTERS}][{LETTERS}{MARKS}]*")
#: The sukun of a dual gives way to a helping vowel before a connecting alef: رَجُلَيِ الْأَعْمَالِ.
_DUAL_BEFORE_ALEF = re.compile(f"(?<=ي){SUKUN}(?= ا)")
_CASES = "NAG"


class _Cell(NamedTuple):
    """A nominal tag taken apart. ``number`` has the gender too: ms, fp or q."""

    number: str
    state: str
    case: str

    @property
    def tag(self) -> str:
        return "".join(self)


class _Inflected(NamedTuple):
    """A part with its word, and with its forms unless it is fixed."""

    part: Part
    word: Word
    paradigm: Paradigm | None

    @property
    def numbers(self) -> list[str]:
        return list(dict.fromkeys(parse_tag(form.tag).gender_number for form in self.paradigm or ()))


def words_of(term: str) -> list[str]:
    """The words of a term as it is typed."""
    if len(term) > LONGEST_LEMMA:
        raise SpellingError(tr("A term may have {limit} characters at most.", limit=LONGEST_LEMMA))
    words = normalize(term).split()
    for word in words:
        if not _ARABIC_WORD.fullmatch(word):
            raise SpellingError(tr("“{word}” is not an Arabic word. Type a term in Arabic script.", word=word))
    return words


class Terms:
    """Inflects and describes terms."""

    def __init__(self, tables: ClassTables, nouns: Nouns) -> None:
        self._nouns = nouns
        #: The nouns that make one adjective with the adjective after them, as غَيْر does.
        self.qualifiers = frozenset(row["lemma"] for row in tables.table("term_words", ["lemma"]))

    def inflect(self, lemma: str, code: str, stems: str = "") -> Paradigm:
        """The paradigm of a term, with the tags of its head. Definite forms have their articles.

        ``stems`` belongs to the head.
        """
        words, parsed = words_of(lemma), parse_term_code(code)
        if len(words) != len(parsed.parts):
            raise CodeError(
                tr(
                    "The code has {parts} parts, but {term} has {words}.",
                    parts=len(parsed.parts),
                    term=lemma,
                    words=len(words),
                )
            )
        if parsed.parts[0].role == FIXED:
            forms = [Form(" ".join(words), tag) for tag in _fixed_tags(parsed)]
        else:
            parts = [self._part(word, part, stems) for word, part in zip(words, parsed.parts, strict=True)]
            forms = list(_Declension(parts, is_name=parsed.kind in NAMES).forms())
        if not forms:
            raise CodeError(tr("The parts of {term} do not agree in any form.", term=lemma))
        return Paradigm(" ".join(words), str(parsed), TERM, Template(tuple(forms)))

    def _part(self, written: str, part: Part, stems: str) -> _Inflected:
        if not part.code:
            return _Inflected(part, Word(written), None)
        options = self._nouns.parse(part.code).options
        word = Word(written) if "def" in options else Word.of(written, may_have_and=part.role != HEAD)
        paradigm = self._nouns.inflect(lemma_of(word.noun, options), part.code, stems if part.role == HEAD else "")
        return _Inflected(part, word, paradigm)

    def plurals_of(self, lemma: str, code: str, stems: str = "") -> list[str]:
        """The nominative plurals, with their endings; indefinite if the term can be. None if it has no singular."""
        paradigm = self.inflect(lemma, code, stems)
        if not any(parse_tag(form.tag).is_singular for form in paradigm):
            return []
        found = (paradigm.cell(f"{number}iN") or paradigm.cell(f"{number}DN") for number in PLURALS)
        return [cell[0] for cell in found if cell]

    def describe(self, code: str) -> Bilingual:
        """A code in plain words."""
        parsed = parse_term_code(code)
        kind = joined([labels("pos")[TERM], labels("pos")[parsed.pos]])
        if parsed.parts[0].role == FIXED:
            return joined([kind, ROLE_NAMES[FIXED]], ": ")
        return joined([kind, joined([ROLE_NAMES[part.role] for part in parsed.parts], " + ")], ": ")


def _fixed_tags(code: TermCode) -> list[str]:
    if code.kind in PHRASES:
        return [""]
    gender = "f" if code.kind == FEMININE_NAME else "m"
    return [f"{gender}sD{case}" for case in _CASES]


class _Declension:
    """The forms of a term that has a head."""

    def __init__(self, parts: Sequence[_Inflected], *, is_name: bool) -> None:
        self._parts = parts
        named = any(it.paradigm.pos == "NPr" if it.paradigm else it.part.is_possessor for it in parts)
        #: Such a term has its articles as it is cited, in every form.
        self._always_definite = is_name or named or any(part.word.has_article for part in parts)

    def forms(self) -> Iterator[Form]:
        for number in self._parts[0].numbers:
            for state in self._states():
                for case in _CASES:
                    yield from self._forms_of(_Cell(number, state, case))

    def _states(self) -> str:
        """A further possessor can follow only a chain of possessors: وِجْهَةُ نَظَرِهِ."""
        if self._always_definite:
            return "D"
        return "iDa" if all(inflected.part.is_possessor for inflected in self._parts[1:]) else "iD"

    def _forms_of(self, cell: _Cell) -> Iterator[Form]:
        *before, last = [self._spellings(place, cell) for place in range(len(self._parts))]
        if last and all(before):
            beginning = " ".join(spellings[0].text for spellings in before)
            for variant in dict.fromkeys(form.variant for form in last):
                text = next(form.text for form in last if form.variant == variant)
                yield Form(_DUAL_BEFORE_ALEF.sub(KASRA, f"{beginning} {text}"), cell.tag, variant)

    def _spellings(self, place: int, cell: _Cell) -> list[Form]:
        """The forms of one word in a cell of the term. Only the last word can stand before a pronoun."""
        part, word, paradigm = self._parts[place]
        if paradigm is None:
            return [Form(word.noun, "")]
        state = self._state(place, cell.state)
        case = cell.case if part.has_case_of_head else "G"
        # A name that is definite in itself has only construct forms.
        states = (state, "a") if paradigm.pos == "NPr" and state == "i" else (state,)
        tags = (number + each + case for number in self._numbers(place, cell.number) for each in states)
        forms = next(filter(None, ([form for form in paradigm if form.tag == tag] for tag in tags)), [])
        if cell.state != "a" or place < len(self._parts) - 1:
            forms = [form._replace(variant="") for form in forms if form.variant != "pro"]
        return [form._replace(text=self._in_term(place, form.text, state)) for form in forms]

    def _in_term(self, place: int, form: str, state: str) -> str:
        text = self._parts[place].word.spelled(form, definite=state == "D")
        return after_a_word(text) if place else text

    def _state(self, place: int, of_term: str) -> str:
        following = self._parts[place + 1 : place + 2]
        if following and following[0].part.is_possessor:
            return "a"
        if self._always_definite:
            return "D" if self._parts[place].word.has_article else "i"
        return of_term

    def _numbers(self, place: int, of_head: str) -> list[str]:
        """The genders and numbers that a word may take, the first that it has counting."""
        inflected = self._parts[place]
        role, plural = inflected.part.role, of_head in PLURALS
        after_apposition = place > 0 and self._parts[place - 1].part.role == APPOSITION
        if after_apposition and not plural:  # غَيْرُ حُكُومِيَّتَيْنِ
            return [of_head]
        if role == ADJECTIVE and plural:
            return ["fs"]
        if role == PLURAL_ADJECTIVE and plural:
            return ["fp", "q"] if of_head == "fp" else ["mp", "q", "fp"]
        if role in (HEAD, ADJECTIVE, PLURAL_ADJECTIVE):
            return [of_head]
        if role == APPOSITION and of_head in DUALS and place == len(self._parts) - 1:
            return []
        if role == PLURAL_GENITIVE and plural:
            return list(PLURALS)
        return inflected.numbers[:1]
