"""Judges a headword of several words."""

from collections import defaultdict
from functools import cached_property

from workbench.encoding.terms import TermCoder, TermEncoding
from workbench.errors import WorkbenchError
from workbench.exchange.lists.items import Item
from workbench.exchange.lists.known_words import KnownWords, shares_a_word
from workbench.exchange.lists.likeness import without_article
from workbench.exchange.lists.verdict import Coding, Verdict
from workbench.exchange.lists.wording import folded
from workbench.inflection.terms.code import FIXED, kind_of, parse_term_code
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon
from workbench.script.normalize import bare

_MOST_CHOICES = 4


def _letters(term: str) -> str:
    """The same for a term with or without its vowels and articles."""
    return " ".join(without_article(word) for word in folded(term).split())


class Terms:
    def __init__(self, lexicon: Lexicon, known: KnownWords) -> None:
        self._lexicon, self._known = lexicon, known

    @cached_property
    def _by_letters(self) -> dict[str, list[Entry]]:
        found = defaultdict(list)
        for entry in self._lexicon:
            if entry.is_term:
                found[_letters(entry.lemma)].append(entry)
        return found

    def judge(self, item: Item, verdict: Verdict) -> None:
        """A term of the lexicon, or else a new one whose words the lexicon has."""
        known = self._by_letters.get(_letters(item.head), [])
        plurals = [form.text for form in item.forms if form.role in ("", "plural")]
        verdict.notes += (tr("{form} was not used", form=form.text) for form in item.forms if form.text not in plurals)
        if known and not plurals:
            verdict.codings.append(Coding.of(max(known, key=lambda entry: shares_a_word(item.gloss, entry.gloss))))
            return
        if not known and (item.pos == "V" or (item.is_glossed_as_verb and not item.pos)):
            raise WorkbenchError(
                tr("{words} is a phrase with a verb, and no entry. Give it as an example", words=item.head)
            )
        for plural in plurals or [""]:
            if same := [entry for entry in known if _letters(plural) in self._forms(entry)]:
                verdict.codings.append(Coding.of(same[0]))
            else:
                self._new(item, plural, verdict, is_known=bool(known))

    def _forms(self, entry: Entry) -> set[str]:
        return {_letters(form.text) for form in entry.paradigm(self._lexicon.taxonomy)}

    def _new(self, item: Item, plural: str, verdict: Verdict, *, is_known: bool) -> None:
        found = TermCoder(self._known.analyzer).encode(item.head, plural, kind_of(item.pos, item.gender))
        best: dict[str, TermEncoding] = {}
        for one in found:
            best.setdefault(one.lemma, one)
        choices = [_coding(one) for one in best.values()][:_MOST_CHOICES]
        if doubt := _doubt(item, plural, choices, is_known=is_known):
            verdict.ask([item.head, plural] if plural else [item.head], doubt, choices)
            return
        verdict.codings.append(choices[0])
        if _letters(item.head) != _letters(choices[0].lemma):
            verdict.notes.append(tr("{word} was read as {lemma}", word=item.head, lemma=choices[0].lemma))


def _coding(term: TermEncoding) -> Coding:
    entry = term.entry()
    return Coding(term.lemma, term.code, term.gives, term.stems, root=entry.root, human=entry.human)


def _doubt(item: Item, plural: str, choices: list[Coding], *, is_known: bool) -> str:
    if is_known:
        return tr("the lexicon has {lemma} without {form}", lemma=item.head, form=plural)
    if item.head == bare(item.head):
        return tr("{word} is not in the lexicon, and lacks vowels. Write them, or choose", word=item.head)
    if not item.pos and any(part.role == FIXED for part in parse_term_code(choices[0].code).parts):
        return tr("{words} may be a fixed phrase, or only a piece of a sentence", words=item.head)
    if not (plural or item.gloss or item.definition):
        return tr("{word} is new, and the list gives neither its plural nor its meaning", word=item.head)
    return ""
