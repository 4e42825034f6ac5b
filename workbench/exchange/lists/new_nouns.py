"""Codes a noun or an adjective that the lexicon lacks, or a form that it lacks of one that it has."""

import re
from contextlib import suppress
from functools import lru_cache, partial
from typing import NamedTuple

from workbench.encoding.coder import Coder
from workbench.encoding.completion import completed
from workbench.errors import WorkbenchError
from workbench.exchange.lists.commonness import Commonness
from workbench.exchange.lists.items import Item, ListedForm
from workbench.exchange.lists.known_words import KnownWords
from workbench.exchange.lists.verdict import Coding, Verdict, distinct_codings
from workbench.inflection.nouns.citation import lemma_of_cited, read_citation
from workbench.inflection.nouns.code import SOUND_OPTIONS, NounCode
from workbench.inflection.nouns.typed_noun import TypedNoun, lacks_vowels
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import tr
from workbench.script.folding import without_seats
from workbench.script.normalize import bare
from workbench.script.translit import to_arabic, to_latin

_MOST_CHOICES = 5
#: How many entries must share a class, where the list says that a word is a plural and where it does not.
_STATED, _UNSTATED = 1, 2
#: Where it does not, the class must also be that of one in so many words of the singular's shape.
_ONE_IN = 100
#: How many times commoner one direction of a pair must be among the entries, to be taken for the right one.
_CLEARLY = 8
#: The options that make a feminine; the first makes it with ة.
_FEMININES = ("", "hue", "elat", "aan")
#: Participles, intensives and nisbas, in transliteration. With ة, other shapes may name one thing of a kind.
_OF_BOTH_GENDERS = re.compile(r"mu.{4,}|(?:.aA|C).i.|.aA.G|.*iyG|.a.(?:iy|uw|GaA).|.a.o.aAn|.ayGi.")
_INFLECTED = re.compile("(?:.{3}ات|.{3}ون|.{4}ين)$")


class _Plural(NamedTuple):
    code: NounCode
    gives: str
    #: How many entries are inflected alike. A regular plural needs none.
    support: int


class NewNouns:
    def __init__(self, taxonomy: Taxonomy, coder: Coder, known: KnownWords, commonness: Commonness) -> None:
        self._nouns, self._coder, self._known, self._commonness = taxonomy.nouns, coder, known, commonness
        self._plurals = lru_cache(maxsize=4)(self._find_plurals)

    def judge(self, item: Item, verdict: Verdict, *, doubt: str = "") -> None:
        """Code an item. With a ``doubt``, the user is asked even where its classes are plain."""
        if lacks_vowels(item.head):
            self._ask_for_vowels(item, verdict)
            return
        pos, asked = self._pos(item), len(verdict.questions)
        feminine = None
        plurals: list[_Plural] = []
        for form in item.forms:
            if (option := self._feminine_option(item.head, form, pos)) is not None:
                feminine = form, option
            elif not _is_dual(item.head, form):
                plurals += self._plural(item, form, pos, verdict)
        if not (plurals or feminine) and (verdict.faults or len(verdict.questions) > asked):
            return
        codings = self._codings(item, pos, plurals, feminine[1] if feminine else None)
        if not (doubt or plurals):
            lemma = codings[0].lemma
            doubt = self._doubt_of_feminine(item, *feminine) if feminine else self._doubt_of_lone_word(item, lemma)
        if doubt:
            verdict.ask(item.words, doubt, codings)
        else:
            verdict.codings += codings

    def is_reversed(self, item: Item, *, in_reversed_list: bool) -> bool:
        """Whether the second word of a new pair is the singular."""
        if len(item.forms) != 1 or lacks_vowels(item.head) or lacks_vowels(item.forms[0].text):
            return False
        first, second = item.head, item.forms[0].text
        forwards = max((plural.support for plural in self._plurals(first, second, None, "N")), default=0)
        if forwards > _CLEARLY and not in_reversed_list:
            return False
        backwards = [p.support for p in self._plurals(second, first, None, "N") if bare(second) != bare(first) + "ة"]
        return max(backwards, default=0) > (0 if in_reversed_list else _CLEARLY * forwards)

    def _pos(self, item: Item) -> str:
        if item.pos in ("N", "A"):
            return item.pos
        has_feminine_only = [bare(form.text) for form in item.forms] == [f"{bare(item.head)}ة"]
        return self._commonness.part_of_speech(item.gloss) or ("A" if has_feminine_only else "N")

    def _ask_for_vowels(self, item: Item, verdict: Verdict) -> None:
        plurals = [form.text for form in item.forms if form.role in ("", "plural") and form.text != f"{item.head}ة"]
        reason = tr("{word} is not in the lexicon, and lacks vowels. Write them, or choose", word=item.head)
        for plural in plurals or [""]:
            verdict.ask([item.head, plural] if plural else [item.head], reason, partial(self._vowelled, item, plural))

    def _vowelled(self, item: Item, plural: str) -> list[Coding]:
        pos = self._pos(item)
        if plural:
            found = self._coder.nouns(item.head, plural, item.gender or None, pos)
            return distinct_codings(found)[:_MOST_CHOICES]
        lemmas = (option.lemma for option in self._coder.lemmas(item.head, pos))
        gender = item.gender or ("g" if item.forms else None)
        return [Coding(lemma, str(self._nouns.usual(lemma, gender, pos)), guessed="plural") for lemma in lemmas]

    def _feminine_option(self, head: str, form: ListedForm, pos: str) -> str | None:
        """The option by which a form is the headword's feminine, or None."""
        if form.role not in ("", "feminine") or not bare(form.text).endswith(("ة", "اء", "ى", "يا")):
            return None
        typed = TypedNoun(form.text)
        for option in _FEMININES:
            with suppress(WorkbenchError):
                code = self._nouns.with_options(self._nouns.usual(head, "g", pos), *option.split())
                made = (one.text for one in self._nouns.inflect(head, str(code)) if one.tag == "fsiN")
                if any(typed.fits(read_citation(text).stem) for text in made):
                    return option
        return None

    def _doubt_of_feminine(self, item: Item, form: ListedForm, option: str) -> str:
        if option or form.role or item.pos == "A" or _OF_BOTH_GENDERS.fullmatch(read_citation(item.head).stem):
            return ""
        return tr("{form} may be the feminine of {word}, or a word of its own", form=form.text, word=item.head)

    def _doubt_of_lone_word(self, item: Item, lemma: str) -> str:
        if _INFLECTED.search(bare(lemma)) or not self._commonness.is_shaped_like_a_singular(lemma):
            return tr("{word} is new, and does not look like a singular", word=item.head)
        if not (item.pos or item.gloss or item.definition):
            return tr("{word} is new, and the list gives neither its plural nor its meaning", word=item.head)
        return ""

    def _find_plurals(self, head: str, plural: str, gender: str | None, pos: str) -> list[_Plural]:
        """The commonest class for each way to vowel a plural, the commonest first."""
        found: dict[str, _Plural] = {}
        with suppress(WorkbenchError):
            lemma = lemma_of_cited(head)
            for text in self._nouns.encode(head, plural, gender, pos):
                code, gives = self._nouns.parse(text), self._nouns.plural_of(head, text)
                is_regular = not code.changes_stem
                support = _CLEARLY**2 if is_regular else self._commonness.inflected_like(lemma, code)
                spelling = without_seats(gives)
                if spelling not in found or (support and not found[spelling].support):
                    found[spelling] = _Plural(code, gives, support)
        return sorted(found.values(), key=lambda one: -one.support)

    def _plural(self, item: Item, form: ListedForm, pos: str, verdict: Verdict) -> list[_Plural]:
        """A form's class, if it is plain. Otherwise the verdict gets what the form is, a question or a fault."""
        words = [item.head, form.text]
        other = self._known.as_headword(form.text) if not form.by_suffix else []
        if other and form.role != "plural" and not lacks_vowels(form.text):
            verdict.codings.append(Coding.of(other[0].entry, beside=True))
            return []
        found = self._plurals(item.head, form.text, item.gender or None, pos) if form.role in ("", "plural") else []
        if not found:
            verdict.faults.append(no_class(item.head, form.text))
            return []
        needed = (
            _STATED if form.role else max(_UNSTATED, self._commonness.shaped_like(lemma_of_cited(item.head)) // _ONE_IN)
        )
        likely = [one for one in found if one.support >= needed]
        if likely and (form.by_suffix or not likely[0].code.plural or not lacks_vowels(form.text)):
            likely = likely[:1]
        doubt = _doubt_of_plural(item.head, form, likely)
        if not doubt:
            return likely
        choices = [coding for one in found[:_MOST_CHOICES] for coding in self._codings(item, pos, [one], None)]
        verdict.ask(words, doubt, choices)
        return []

    def _codings(self, item: Item, pos: str, plurals: list[_Plural], feminine: str | None) -> list[Coding]:
        """An entry for each broken plural, each with the regular plurals and the feminine."""
        lemma = lemma_of_cited(item.head)
        options = {option for one in plurals for option in one.code.options} & SOUND_OPTIONS
        has_both = feminine is not None or {"uwn", "aAt"} <= options
        gender = "g" if has_both else item.gender
        if feminine:
            options, pos = options | {feminine}, item.pos or "A"
        broken = [one for one in plurals if one.code.changes_stem]
        plain = _Plural(self._nouns.usual(item.head, gender or None, pos), "", 0)
        human = item.fields.get("human", "")
        guessed = ["plural"] if not plurals else []
        if not gender and not bare(lemma).endswith("ة") and "uwn" not in options:
            guessed.append("gender")
        codings = []
        for code, gives, _ in broken or plurals[:1] or [plain]:
            code = self._nouns.with_options(code._replace(pos=pos, gender=gender or code.gender), *options)
            if plurals:
                code = completed(self._coder.known, item.head, code, gender or None, human)[0]
            codings.append(Coding(lemma, str(code), gives, guessed=" ".join(guessed)))
        return codings


def _is_dual(head: str, form: ListedForm) -> bool:
    """Every noun has its dual, so the form adds nothing."""
    stem = re.sub("p$", "t", read_citation(head).stem)
    if form.role not in ("", "dual") or not bare(form.text).endswith(("ان", "ين")):
        return False
    typed = to_latin(form.text).removesuffix("i")
    return form.role == "dual" or typed.endswith("ayon") or TypedNoun(to_arabic(typed)).fits(f"{stem}aAn")


def _doubt_of_plural(head: str, form: ListedForm, likely: list[_Plural]) -> str:
    if not likely:
        return tr("{form} would be an unusual plural of {word}", form=form.text, word=head)
    if len(likely) > 1:
        return tr("{form} can be vowelled in several ways. Write its vowels, or choose", form=form.text)
    if not form.role and bare(form.text) == bare(head):
        return tr("{form} may be the plural of {word}, or another way to say it", form=form.text, word=head)
    return ""


def no_class(head: str, form: str) -> str:
    return tr(
        "no class gives {form} from {word}. Check the vowels, or list the form in the encoder", form=form, word=head
    )
