"""Puts the forms of a term together from those of its parts."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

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

#: The usual spelling of a word in one cell, for each variant that it has there.
_Spellings = dict[str, str]


class _Inflected:
    """A part with its word, and with its forms unless it is fixed."""

    def __init__(self, part: Part, word: Word, paradigm: Paradigm | None) -> None:
        self.part, self.word, self.paradigm = part, word, paradigm
        self.cells: dict[str, list[Form]] = {}
        for form in paradigm or ():
            self.cells.setdefault(form.tag, []).append(form)
        self.numbers = list(dict.fromkeys(map(_number_of, self.cells)))


@cache
def _number_of(tag: str) -> str:
    return parse_tag(tag).gender_number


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


def _joined(before: list[_Spellings], last: _Spellings, tag: str) -> Iterator[Form]:
    beginning = " ".join([spellings[""] for spellings in before])
    for variant, text in last.items():
        yield Form(_DUAL_BEFORE_ALEF.sub(KASRA, f"{beginning} {text}"), tag, variant)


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
                columns = [self._column(place, number, state) for place in range(len(self._parts))]
                for case, (*before, last) in zip(_CASES, zip(*columns, strict=True), strict=True):
                    if last and all(before):
                        yield from _joined(before, last, number + state + case)

    def _states(self) -> str:
        """A further possessor can follow only a chain of possessors: وِجْهَةُ نَظَرِهِ."""
        if self._always_definite:
            return "D"
        return "iDa" if all(inflected.part.is_possessor for inflected in self._parts[1:]) else "iD"

    def _column(self, place: int, number: str, of_term: str) -> list[_Spellings]:
        """The spellings of one word in the three cases of the term. Only the last word can stand before a pronoun."""
        inflected = self._parts[place]
        if inflected.paradigm is None:
            return [{"": inflected.word.noun}] * len(_CASES)
        state = self._state(place, of_term)
        # A name that is definite in itself has only construct forms.
        states = (state, "a") if inflected.paradigm.pos == "NPr" and state == "i" else (state,)
        rows = [each + its_state for each in self._numbers(place, number) for its_state in states]
        takes_pronoun = of_term == "a" and place == len(self._parts) - 1
        if inflected.part.has_case_of_head:
            return [self._spellings(place, rows, case, state, takes_pronoun) for case in _CASES]
        return [self._spellings(place, rows, "G", state, takes_pronoun)] * len(_CASES)

    def _spellings(self, place: int, rows: list[str], case: str, state: str, takes_pronoun: bool) -> _Spellings:
        """A word in a case, from the first of some rows of its paradigm, such as "msD", that has that case."""
        inflected = self._parts[place]
        spellings: _Spellings = {}
        for row in rows:
            for form in inflected.cells.get(row + case, ()):
                variant = form.variant if takes_pronoun else ""
                if variant not in spellings and (takes_pronoun or form.variant != "pro"):
                    text = inflected.word.spelled(form.text, definite=state == "D")
                    spellings[variant] = after_a_word(text) if place else text
            if row + case in inflected.cells:
                break
        return spellings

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
