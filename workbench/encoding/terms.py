"""Encodes a term of several words from the entries of its parts."""

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from workbench.arguments import require_choice
from workbench.building.proclitics import but_the_article
from workbench.dictionary.analysis import Analysis
from workbench.dictionary.analyzer import Analyzer
from workbench.encoding.term_classes import cited_noun, class_of_form, singular_class, with_one_plural
from workbench.encoding.term_structure import Nominal, Structure, nominals, structures
from workbench.errors import CodeError, SpellingError, WorkbenchError
from workbench.inflection.codes import NOMINAL
from workbench.inflection.nouns.typed_noun import lacks_vowels
from workbench.inflection.paradigm import Paradigm
from workbench.inflection.tags import PLURALS, SINGULARS, parse_tag
from workbench.inflection.terms.code import (
    ADJECTIVE,
    APPOSITION,
    FIXED,
    GENITIVE,
    HEAD,
    KINDS,
    NAMES,
    NOUN,
    PHRASES,
    PLURAL_ADJECTIVE,
    PLURAL_GENITIVE,
    Part,
    TermCode,
    parse_term_code,
)
from workbench.inflection.terms.engine import words_of
from workbench.inflection.terms.words import Word, after_a_word
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.script.normalize import bare

_MOST_WORDS = 8


class TermEncoding(NamedTuple):
    """One way to read a term. ``gives`` is its plural, and ``head`` the entry of its first word if that inflects."""

    lemma: str
    code: str
    gives: str = ""
    stems: str = ""
    head: Entry | None = None

    def entry(self, gloss: str = "") -> Entry:
        """A term is filed under the root of its head, and names what its head names."""
        root, human = (self.head.root, self.head.human) if self.head else ("", "")
        return Entry(self.lemma, self.code, gloss, human, self.stems, root=root)


class _Coded(NamedTuple):
    """A word as the term's lemma has it, with its part of the code."""

    text: str
    part: Part


class TermCoder:
    """Reads each word with the analyser, so a term may be typed with any of its vowels and endings, or with none."""

    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer

    def encode(self, singular: str, plural: str = "", kind: str = "") -> list[TermEncoding]:
        """The readings of a term, best first. Raises an error that names the word at fault if there is none.

        ``kind`` is one of ``KINDS``. Without one, it is a noun, or a fixed phrase if it opens with a preposition.
        """
        words, plurals = words_of(singular), words_of(plural)
        _check(words, plurals, kind)
        readings = list(map(self._readings, words))
        kind = kind or _kind(readings)
        if kind in PHRASES:
            return [self._all_fixed(words, kind)]
        found = structures([nominals(each, self._analyzer.taxonomy.terms.qualifiers) for each in readings])
        fitted = len(found[0].words) if found else 0
        if kind in NAMES:
            return self._names(found, words, kind)
        if fitted < len(words) and not (fitted and _opens_a_phrase(readings[fitted])):
            raise _misfit(words[fitted], known=bool(readings[fitted]))
        return self._encodings(found, words, plurals, kind)

    def inflect(self, term: str, code: str, stems: str = "") -> Paradigm:
        """The paradigm of a term as it was typed for ``encode``, which may be without vowels or with endings."""
        parsed = parse_term_code(code)
        shape = [_shape(part) for part in parsed.parts]
        with suppress(WorkbenchError):
            for found in self.encode(term, kind=parsed.kind):
                if [_shape(part) for part in parse_term_code(found.code).parts] == shape:
                    with suppress(CodeError):
                        return self._analyzer.taxonomy.inflect(found.lemma, code, stems or self._stems(found, parsed))
        return self._analyzer.taxonomy.inflect(term, code, stems)

    @staticmethod
    def _stems(found: TermEncoding, code: TermCode) -> str:
        """A plural that no class gives is listed in the head's entry."""
        return found.head.stems if found.head and found.code != str(code) else ""

    def _names(self, found: Sequence[Structure], words: Sequence[str], kind: str) -> list[TermEncoding]:
        """A name may always be left undeclined, and is by default if it opens with two foreign words."""
        fixed = [self._all_fixed(words, kind)]
        if not found:
            return fixed
        try:
            declined = self._encodings(found, words, (), kind)
        except CodeError:
            return fixed
        first = found[0].words[:2]
        foreign = all(word.entry.pos == "NPr" and not word.has_article and word.allows("i", "N") for word in first)
        return fixed + declined if foreign else declined + fixed

    def _encodings(
        self, found: Sequence[Structure], words: Sequence[str], plurals: Sequence[str], kind: str
    ) -> list[TermEncoding]:
        encodings: dict[tuple[str, str], TermEncoding] = {}
        errors = []
        for structure in found:
            try:
                encoding = self._encoding(structure, words, plurals, kind)
                encodings.setdefault((encoding.lemma, encoding.code), encoding)
            except WorkbenchError as error:
                errors.append(error)
        if not encodings:
            raise errors[0]
        return list(encodings.values())

    def _readings(self, word: str) -> list[Analysis]:
        return self._analyzer.analyze(word, slips=False) or self._analyzer.analyze(word)

    def _all_fixed(self, words: Sequence[str], kind: str) -> TermEncoding:
        code = TermCode(kind, (Part(FIXED),) * len(words))
        return TermEncoding(" ".join(map(self._fixed, words)), str(code))

    def _fixed(self, word: str) -> str:
        """A word that never changes: as typed if it has its vowels, else as it reads after a preposition."""
        readings = self._readings(word)
        if word != bare(word) and (not readings or len(word) > 1.5 * len(bare(word)) or not lacks_vowels(word)):
            return word
        if not readings:
            raise SpellingError(tr("The lexicon lacks “{word}”. Type it with its vowels, or add it first.", word=word))
        governed = (it for it in readings if it.pos not in (*NOMINAL, "V") or parse_tag(it.tag).case == "G")
        return next(governed, readings[0]).vocalized

    def _encoding(self, structure: Structure, words: Sequence[str], plurals: Sequence[str], kind: str) -> TermEncoding:
        head = structure.words[0]
        people = kind == NOUN and head.entry.human == "yes"
        coded, stems, roles = [], "", self._roles(structure, words)
        for place, (word, role) in enumerate(zip(structure.words, structure.roles, strict=True)):
            plural = self._plural(word, role, plurals[place], words[place]) if plurals else None
            possessed = roles[place + 1 : place + 2] == [GENITIVE]
            coded.append(self._coded(word, role, plural, people=people, possessed=possessed))
            if role == HEAD and plural:
                stems = plural.entry.stems
        coded += [_Coded(self._fixed(words[place]), Part(roles[place])) for place in range(len(coded), len(words))]
        lemma, code = " ".join(word.text for word in coded), str(TermCode(kind, tuple(word.part for word in coded)))
        gives = self._analyzer.taxonomy.terms.plurals_of(lemma, code, stems)
        if plurals and not gives:
            raise _not_its_plural(plurals[0], words[0])
        return TermEncoding(lemma, code, next(iter(gives), ""), stems, head.entry)

    def _roles(self, structure: Structure, words: Sequence[str]) -> list[str]:
        """Words that the structure does not reach are fixed. In جُزُر مَارْشَال the first of them is still a possessor."""
        roles, rest = list(structure.roles), words[len(structure.roles) :]
        open_ended = roles[-1] in (HEAD, GENITIVE) and not structure.words[-1].has_article
        if rest and open_ended and not _opens_a_phrase(self._readings(rest[0])):
            roles.append(GENITIVE)
        return roles + [FIXED] * (len(words) - len(roles))

    def _plural(self, word: Nominal, role: str, typed: str, singular: str) -> Nominal | None:
        """A word's own plural, as the term's plural has it; None if the word does not turn plural there."""
        options = [it for it in nominals(self._readings(typed)) if it.entry.lemma == word.entry.lemma]
        options.sort(key=lambda it: (it.entry.pos != word.entry.pos, it.entry.human != word.entry.human, -it.score))
        stays = "fs" if role == ADJECTIVE else word.number
        if role != HEAD and any(it.number == stays for it in options):
            return None
        found = next((it for it in options if it.number in PLURALS), None) or self._new_plural(word, typed)
        if found is None or word.number in PLURALS:
            raise _not_its_plural(typed, singular)
        return found

    def _new_plural(self, word: Nominal, typed: str) -> Nominal | None:
        """A plural that the word's entries lack, but a class gives."""
        nouns, entry = self._analyzer.taxonomy.nouns, word.entry
        with suppress(WorkbenchError):
            gender = nouns.parse(entry.code).gender
            for code in nouns.encode(entry.lemma, Word.of(typed, may_have_and=False).noun, gender, entry.pos)[:1]:
                numbers = (parse_tag(form.tag).gender_number for form in nouns.inflect(entry.lemma, code))
                number = next(number for number in numbers if number in PLURALS)
                return Nominal(Entry(entry.lemma, code), number, word.has_article, word.has_and)
        return None

    def _coded(self, word: Nominal, role: str, plural: Nominal | None, *, people: bool, possessed: bool) -> _Coded:
        nouns, entry = self._analyzer.taxonomy.nouns, word.entry
        paradigm = entry.paradigm(self._analyzer.taxonomy)
        noun = cited_noun(paradigm, word.number, "N" if Part(role).has_case_of_head else "G", possessed=possessed)
        feminine = role == ADJECTIVE or (role == HEAD and people)
        if word.number != parse_tag(paradigm.forms[0].tag).gender_number:
            code = class_of_form(nouns, paradigm, word.number, noun)
            if code and plural:
                code = nouns.with_options(code, "aAt")
        elif plural:
            code = with_one_plural(nouns, plural.entry.code, plural.number, feminine=feminine)
        else:
            code = singular_class(nouns, entry.lemma, entry.code, feminine=feminine)
        if code is None:
            raise _misfit(noun, known=True)
        if role == HEAD and not plural and word.number in SINGULARS and code.pos != "NPr":
            code = nouns.with_options(code, "nodu")  # a term that is not counted
        if plural and role == APPOSITION:
            raise _not_its_plural(plural.entry.lemma, noun)
        if plural:
            role = {ADJECTIVE: PLURAL_ADJECTIVE, GENITIVE: PLURAL_GENITIVE}.get(role, role)
        text = Word(noun, word.has_article, word.has_and).spelled(noun, definite=word.has_article)
        return _Coded(text if role == HEAD else after_a_word(text), Part(role, str(code)))


def _shape(part: Part) -> str:
    """A part's role, whatever it does in the plural."""
    return {PLURAL_ADJECTIVE: ADJECTIVE, PLURAL_GENITIVE: GENITIVE}.get(part.role, part.role)


def _check(words: Sequence[str], plurals: Sequence[str], kind: str) -> None:
    if kind:
        require_choice(KINDS, kind, tr("“{kind}” is no kind of term.", kind=kind))
    if not 1 < len(words) <= _MOST_WORDS:
        raise SpellingError(tr("A term has from 2 to {most} words.", most=_MOST_WORDS))
    if plurals and len(plurals) != len(words):
        raise SpellingError(
            tr("“{plural}” must have as many words as “{term}”.", plural=" ".join(plurals), term=" ".join(words))
        )


def _opens_a_phrase(readings: Sequence[Analysis]) -> bool:
    """Whether a word is a function word, or has a joined preposition or و, so that nothing from it on inflects."""
    if not readings:
        return False
    best = readings[0]
    return best.pos not in (*NOMINAL, "V") or bool(but_the_article(best.proclitics))


def _kind(readings: Sequence[Sequence[Analysis]]) -> str:
    if not _opens_a_phrase(readings[0]):
        return NOUN
    return "PREP" if readings[-1] and readings[-1][0].pos == "PREP" else "ADV"


def _misfit(word: str, *, known: bool) -> WorkbenchError:
    if not known:
        return SpellingError(
            tr(
                "The lexicon lacks “{word}”, a part of this term. Add that word first, or check its spelling.",
                word=word,
            )
        )
    return CodeError(
        tr(
            "“{word}” does not fit its place in this term. A term is a noun with its possessor, a noun with an "
            "adjective that agrees with it, a name, or a fixed phrase.",
            word=word,
        )
    )


def _not_its_plural(plural: str, singular: str) -> CodeError:
    return CodeError(tr("“{plural}” is not a plural of “{word}” in this term.", plural=plural, word=singular))
