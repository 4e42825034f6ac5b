"""Decides what the words of an item are, by asking the analyser and the lexicon. Nothing unlikely goes in unasked."""

from collections import Counter
from dataclasses import replace
from pathlib import Path

from workbench.building.proclitics import has_clitics
from workbench.dictionary.analysis import Analysis
from workbench.encoding.coder import Coder
from workbench.errors import WorkbenchError
from workbench.exchange.lists.commonness import Commonness
from workbench.exchange.lists.items import Item, ListedForm
from workbench.exchange.lists.known_words import KnownWords, distinct_entries, is_cited
from workbench.exchange.lists.likeness import without_article
from workbench.exchange.lists.new_nouns import NewNouns
from workbench.exchange.lists.new_verbs import NewVerbs
from workbench.exchange.lists.terms import Terms
from workbench.exchange.lists.verdict import Coding, Verdict
from workbench.exchange.lists.vetting import Vetting
from workbench.files.progress import progress
from workbench.inflection.codes import NOMINAL
from workbench.inflection.nouns.typed_noun import lacks_vowels
from workbench.language import joined, tr
from workbench.lexicon.principal import second_forms
from workbench.lexicon.store import Lexicon
from workbench.script.letters import FATHA, SHADDA
from workbench.script.normalize import bare


class Judge:
    """Keep one for a whole import: it learns which lists have the plural first."""

    def __init__(self, lexicon: Lexicon, known: KnownWords, coder: Coder) -> None:
        self._lexicon, self._taxonomy, self._known = lexicon, lexicon.taxonomy, known
        self._coder, commonness = coder, Commonness(lexicon)
        self._nouns = NewNouns(self._taxonomy, self._coder, known, commonness)
        self._verbs = NewVerbs(self._taxonomy, self._coder, known, commonness)
        self._terms = Terms(lexicon, known)
        self.vetting = Vetting(lexicon, commonness)
        #: For each file, how many more pairs have had the plural first than second.
        self._reversals = Counter[Path]()

    def verdicts(self, items: list[Item]) -> list[tuple[Item, Verdict]]:
        """What becomes of each item."""
        with self._coder.held():
            return [(item, self._verdict(item)) for item in progress(items, tr("Looking up the words"))]

    def _verdict(self, item: Item) -> Verdict:
        verdict = Verdict()
        try:
            if item.gender not in ("", "m", "f", "g"):
                raise WorkbenchError(
                    tr("“{gender}” is not a gender. Write m, f or g (both), or مذكر or مؤنث", gender=item.gender[:30])
                )
            if " " in item.head:
                self._terms.judge(item, verdict)
            else:
                self._word(item, verdict)
        except WorkbenchError as error:
            verdict.faults.append(error.message)
        return verdict

    def _word(self, item: Item, verdict: Verdict) -> None:
        is_verb = self._is_verb(item)
        heads = [head for head in self._known.readings(item.head) if is_verb in (None, head.pos == "V")]
        head = self._known.best(item, heads)
        if head and head.slips and item.forms and not any(self._known.as_form_of(form, head) for form in item.forms):
            head = None  # its forms show that it is another word
        if head and (not head.slips or item.head == bare(item.head)):
            self._known_word(item, head, verdict)
            return
        with_clitics = (r for r in self._known.all_readings(item.head) if has_clitics(r) and not r.slips)
        if not item.forms and (whole := next(with_clitics, None)):
            self._known_word(item, whole, verdict)
            return
        item = _without_articles(item)
        is_verb = _looks_like_a_verb(item) if is_verb is None else is_verb
        meant = [head] if head else self._known.with_other_vowels(item, verb=is_verb)
        if meant:
            self._misspelt(item, meant, verdict, is_verb=is_verb)
        elif is_verb:
            self._verbs.judge(item, verdict)
        elif item.pos not in ("", "N", "A"):
            self._uninflected(item, verdict)
        else:
            self._new_noun(item, verdict)

    def _is_verb(self, item: Item) -> bool | None:
        """What the row says of it, or None."""
        if item.pos:
            return item.pos == "V"
        if item.vowel or any(form.role in ("imperfect", "verbal-noun") for form in item.forms):
            return True
        if any(self._verbs.is_imperfect(form, item.head) for form in item.forms):
            return True
        return False if any(form.role for form in item.forms) else None

    def _known_word(self, item: Item, head: Analysis, verdict: Verdict) -> None:
        matches = {form: self._known.as_form_of(form, head) for form in item.forms}
        principal = [match for match in matches.values() if match and not is_cited(match)]
        entries = distinct_entries(principal or [head])
        verdict.codings += map(Coding.of, entries)
        if any(matches.values()):
            self._reversals[item.file] += -1 if is_cited(head) else 1
        is_open = not any(matches.values()) and item.head != head.lemma and self._is_open(item.head, head)
        if head.slips or is_open:
            verdict.notes.append(tr("{word} was read as {lemma}", word=item.head, lemma=head.entry.headword))
        if item.gender and head.pos in NOMINAL and head.entry.noun_code.gender not in (item.gender, "g"):
            verdict.notes.append(tr("the lexicon gives {lemma} another gender", lemma=head.entry.headword))
        for form in (form for form, match in matches.items() if not match):
            if head.pos == "V":
                self._beside_known_verb(item, head, form, verdict)
            else:
                self._beside_known_noun(item, head, form, verdict)

    def _is_open(self, word: str, head: Analysis) -> bool:
        """Whether a word is not plainly its lemma: it is inflected, or its letters fit other lemmas too."""
        lemmas = {reading.lemma for reading in self._known.as_headword(word) if not reading.entry.status}
        return not is_cited(head) or has_clitics(head) or len(lemmas) > 1

    def _beside_known_verb(self, item: Item, head: Analysis, form: ListedForm, verdict: Verdict) -> None:
        if form.role == "imperfect" or self._verbs.is_imperfect(form, item.head):
            self._verbs.judge(replace(item, forms=[form]), verdict, doubt=self._lacks(head, form))
        else:
            self._verbs.noun_beside(Coding.of(head.entry), _plain_form(form), verdict)

    def _beside_known_noun(self, item: Item, head: Analysis, form: ListedForm, verdict: Verdict) -> None:
        other = self._known.as_headword(form.text)
        if other and form.role != "plural":
            verdict.codings.append(Coding.of(other[0].entry, beside=True))
            return
        singular = head.lemma if is_cited(head) and not bare(item.head).endswith("ة") else without_article(item.head)
        if bare(singular) == bare(head.lemma):
            singular = head.lemma
        pos = head.pos if head.pos in ("N", "A") else ""
        alone = replace(item, head=singular, forms=[_plain_form(form)], pos=item.pos or pos)
        self._nouns.judge(alone, verdict, doubt=self._lacks(head, form))

    def _lacks(self, head: Analysis, form: ListedForm) -> str:
        entries = (entry for entry in self._lexicon.by_lemma(head.lemma) if entry.pos == head.pos)
        forms = dict.fromkeys(text for entry in entries for text in second_forms(entry, self._taxonomy))
        lemma = head.entry.headword
        if forms:
            known = joined(forms, "، ")
            return tr(
                "the lexicon has {lemma} with {known}, and not with {form}", lemma=lemma, known=known, form=form.text
            )
        return tr("the lexicon has {lemma} without {form}", lemma=lemma, form=form.text)

    def _misspelt(self, item: Item, meant: list[Analysis], verdict: Verdict, *, is_verb: bool) -> None:
        """The word of the lexicon is the first choice, and the word as it is written the last."""
        entries = distinct_entries(self._known.as_form_of(form, meant[0]) for form in item.forms) or [meant[0].entry]
        known = Coding.of(entries[0], "، ".join(second_forms(entries[0], self._taxonomy)))
        as_written = Verdict()
        (self._verbs if is_verb else self._nouns).judge(item, as_written)
        reason = tr("{word} looks like a misspelling of {lemma}", word=item.head, lemma=meant[0].entry.headword)
        others = [coding for coding in as_written.codings if not coding.beside]
        verdict.ask(item.words, reason, [known, *others])

    def _uninflected(self, item: Item, verdict: Verdict) -> None:
        if lacks_vowels(item.head):
            raise WorkbenchError(tr("{word} is not in the lexicon, and lacks vowels. Write them", word=item.head))
        is_name = item.pos == "NPr"
        code = str(self._taxonomy.nouns.usual(item.head, item.gender or None, item.pos)) if is_name else item.pos
        verdict.codings.append(Coding(item.head, code, guessed="gender" if is_name and not item.gender else ""))
        verdict.faults += (tr("{form} was not used", form=form.text) for form in item.forms)

    def _new_noun(self, item: Item, verdict: Verdict) -> None:
        form = item.forms[0] if item.forms else ListedForm("")
        if form.text and self._verbs.is_imperfect(ListedForm(item.head), form.text):
            self._turned(item, verdict)
        elif form.role in ("", "plural") and not form.by_suffix:
            in_reversed_list = self._reversals[item.file] > 0 and not form.role
            if self._nouns.is_reversed(item, in_reversed_list=in_reversed_list):
                self._turned(item, verdict)
                return
            self._reversals[item.file] -= 1
            self._nouns.judge(item, verdict)
        else:
            self._nouns.judge(item, verdict)

    def _turned(self, item: Item, verdict: Verdict) -> None:
        """Where the list itself says which word is the singular, the other order is for the user to confirm."""
        (form, *others), first = item.forms, item.head
        turned = replace(item, head=form.text, forms=[ListedForm(first), *others])
        judge = self._verbs if self._verbs.is_imperfect(ListedForm(first), form.text) else self._nouns
        if form.role:
            doubt = tr("{first} looks like the plural or imperfect of {second}", first=first, second=form.text)
            judge.judge(turned, verdict, doubt=doubt)
        else:
            self._reversals[item.file] += 1
            verdict.notes.append(tr("turned round, as {first}، {second}", first=form.text, second=first))
            judge.judge(turned, verdict)


def _looks_like_a_verb(item: Item) -> bool:
    is_perfect = item.head.removesuffix(SHADDA).endswith(FATHA) and not item.head.endswith(f"ون{FATHA}")
    return is_perfect or (item.is_glossed_as_verb and not bare(item.head).endswith("ة"))


def _plain_form(form: ListedForm) -> ListedForm:
    return form._replace(text=without_article(form.text))


def _without_articles(item: Item) -> Item:
    if item.pos in ("V", "NPr"):
        return replace(item, forms=list(map(_plain_form, item.forms)))
    return replace(item, head=without_article(item.head), forms=list(map(_plain_form, item.forms)))
