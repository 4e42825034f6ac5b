"""Codes a verb that the lexicon lacks, and the verbal nouns that stand beside a verb."""

import re
from contextlib import suppress

from workbench.encoding.coder import Coder
from workbench.errors import WorkbenchError
from workbench.exchange.lists.commonness import Commonness
from workbench.exchange.lists.items import Item, ListedForm
from workbench.exchange.lists.known_words import KnownWords, has_imperfect_vowel
from workbench.exchange.lists.new_nouns import no_class
from workbench.exchange.lists.verdict import Coding, Verdict, distinct_codings
from workbench.inflection.nouns.citation import lemma_of_cited, read_citation
from workbench.inflection.nouns.typed_noun import TypedNoun, lacks_vowels
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import tr
from workbench.lexicon.family import ACTIVE_PARTICIPLE, PASSIVE_PARTICIPLE, VERBAL_NOUN
from workbench.script.letters import FATHATAN
from workbench.script.normalize import bare
from workbench.script.translit import to_arabic

_RELATIONS = {"VN": VERBAL_NOUN, "AP": ACTIVE_PARTICIPLE, "PP": PASSIVE_PARTICIPLE}
_MOST_CHOICES = 6
#: How many verbal nouns must have a shape, for a new word of that shape to be taken for one.
_USUAL = 3
#: Dictionaries print a verbal noun in the accusative: دَرْسًا. A word of two letters and this alef has it as its own.
_ACCUSATIVE = re.compile(f"(?:{FATHATAN}ا|ا{FATHATAN})$")


class NewVerbs:
    def __init__(self, taxonomy: Taxonomy, coder: Coder, known: KnownWords, commonness: Commonness) -> None:
        self._taxonomy, self._coder, self._known, self._commonness = taxonomy, coder, known, commonness

    def is_imperfect(self, form: ListedForm, head: str) -> bool:
        """Whether a form is the 3ms imperfect of a headword, in any class."""
        if form.role not in ("", "imperfect", "plural") or not form.text.startswith("ي"):
            return False
        with suppress(WorkbenchError):
            return bool(self._taxonomy.verbs.encode(head, form.text))
        return False

    def codings(self, item: Item, imperfect: str) -> list[Coding]:
        """One for each way to vowel a perfect and its imperfect, which may be blank."""
        found = self._coder.verbs(item.head, imperfect)
        found = [one for one in found if has_imperfect_vowel(one.code, item.vowel)] or found
        return distinct_codings(found)[:_MOST_CHOICES]

    def judge(self, item: Item, verdict: Verdict, *, doubt: str = "") -> None:
        """Code a verb for each of its imperfects, and then the nouns beside it."""
        imperfects = [form for form in item.forms if form.role == "imperfect" or self.is_imperfect(form, item.head)]
        verb = None
        for imperfect in [form.text for form in imperfects] or [""]:
            found, words = self.codings(item, imperfect), [item.head, imperfect] if imperfect else [item.head]
            verb = verb or next(iter(found), None)
            if not found:
                fault = tr("{word} is not the perfect of any class of verb", word=item.head)
                verdict.faults.append(no_class(*words) if imperfect else fault)
            elif doubt or len(found) > 1:
                verdict.ask(words, doubt or _open_question(item.head, imperfect), found)
            else:
                verdict.codings += found
        for form in item.forms:
            if verb and form not in imperfects:
                self.noun_beside(verb, form, verdict)

    def noun_beside(self, verb: Coding, form: ListedForm, verdict: Verdict) -> None:
        """Another word in a verb's row is a word of the lexicon, or else a new verbal noun or participle."""
        text = _ACCUSATIVE.sub("", form.text) if len(bare(form.text)) > 3 else form.text
        readings = [r for r in self._known.readings(text) if r.pos != "V" or not r.lemma.startswith(verb.lemma)]
        cited = [reading for reading in self._known.as_headword(text) if reading in readings]
        if found := sorted(cited, key=lambda reading: reading.entry.base != verb.lemma):
            verdict.codings.append(Coding.of(found[0].entry, beside=True))
            return
        regular, relation = self._regular_noun(verb, text)
        if not regular and lacks_vowels(text):
            verdict.faults.append(tr("{word} is not in the lexicon, and lacks vowels. Write them", word=text))
            return
        lemma = regular or lemma_of_cited(text)
        gender, pos = (None, "N") if relation == VERBAL_NOUN else ("g", "A")
        code = str(self._taxonomy.nouns.usual(lemma, gender, pos))
        noun = Coding(lemma, code, guessed="plural", beside=True, verb=verb.lemma, relation=relation)
        is_form_one = self._taxonomy.verbs.parse(verb.code).is_form_one
        is_usual = is_form_one and self._commonness.verbal_nouns_like(lemma) >= _USUAL
        if regular or (is_usual and not any(reading.slips for reading in readings)):
            verdict.codings.append(noun)
        else:
            doubt = tr("{form} would be an unusual verbal noun of {word}", form=form.text, word=verb.lemma)
            verdict.ask([form.text], doubt, [noun])

    def _regular_noun(self, verb: Coding, text: str) -> tuple[str, str]:
        """The word with its vowels and its relation, if the verb's class makes it in just one way."""
        typed, derived = TypedNoun(text), self._taxonomy.inflect(verb.lemma, verb.code).derived
        made = {to_arabic(stem): form.tag for form in derived if typed.fits(stem := read_citation(form.text).stem)}
        if len(made) != 1:
            return "", VERBAL_NOUN
        [(lemma, tag)] = made.items()
        return lemma, _RELATIONS[tag]


def _open_question(perfect: str, imperfect: str) -> str:
    if imperfect:
        return tr("{word} is not in the lexicon, and lacks vowels. Write them, or choose", word=perfect)
    return tr("{word} is not in the lexicon, and the list does not give its imperfect", word=perfect)
