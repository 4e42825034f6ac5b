"""What the linguist should know before she commits: duplicates, and codes at odds with the paper or the entry."""

from collections.abc import Iterator
from typing import NamedTuple

from workbench.inflection.tags import Label
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import Bilingual, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon
from workbench.ui.encoder.changes import Changes
from workbench.ui.encoder.draft import Draft
from workbench.ui.encoder.readings import PAIRED
from workbench.ui.encoder.usage import Usage, class_parts
from workbench.ui.encoder.words import second_forms


class Advice(NamedTuple):
    """A warning, perhaps with an existing ``entry`` to open or a better ``code`` to take."""

    text: Bilingual
    entry: Entry | None = None
    code: str = ""
    blocks: bool = False


def duplicates(entry: Entry, lexicon: Lexicon, *originals: Entry) -> Iterator[Advice]:
    """The entries that a new one repeats, exactly or under another code."""
    taxonomy = lexicon.taxonomy
    forms = second_forms(entry, taxonomy)[:1]
    for old in lexicon.by_lemma(entry.lemma):
        if any(old.key == original.key for original in originals):
            continue
        if old.code == entry.code:
            yield Advice(tr("This entry is already in the lexicon."), old, blocks=True)
        elif forms and forms[0] in second_forms(old, taxonomy):
            form = tr("imperfect") if entry.pos == "V" else tr("plural")
            english = f"The lexicon has this lemma and {form.english} under another code, {old.code}."
            yield Advice(Label(english, f"الكلمة موجودة بهذا {form.arabic} وبرمز آخر."), old)


def advise(draft: Draft, planned: Changes, lexicon: Lexicon, usage: Usage) -> list[Advice]:
    """All the warnings for a draft and the valid changes that it makes."""
    entry, taxonomy, found = planned.entries[0], lexicon.taxonomy, list[Advice]()
    for new in planned.entries:
        found += duplicates(new, lexicon, *draft.typed.originals)
    if planned.added and not draft.original:
        known = tr("The lexicon has some of these plurals. The others will be added.")
        found = [Advice(known, advice.entry) if advice.blocks else advice for advice in found]
    if entry.pos in PAIRED:
        found += _against_typed(draft, planned, taxonomy)
        found += _unusual(draft, entry, taxonomy, usage)
    return list({advice.text: advice for advice in (*found, *_contradictions(draft, entry, taxonomy))}.values())


def _against_typed(draft: Draft, planned: Changes, taxonomy: Taxonomy) -> Iterator[Advice]:
    given = {form for entry in planned.entries for form in second_forms(entry, taxonomy)}
    for word, found, _ in draft.readings.forms:
        if word and given.isdisjoint(one.gives for one in found):
            text = tr("This code does not give the form that you typed.")
            yield Advice(text, code=found[0].code if found else "")
    if draft.original and draft.original.lemma == planned.entries[0].lemma:
        before = (form for entry in draft.typed.originals for form in second_forms(entry, taxonomy))
        if lost := "، ".join(dict.fromkeys(form for form in before if form not in given)):
            yield Advice(tr("Saving takes away {lost}.", lost=lost))


def _unusual(draft: Draft, entry: Entry, taxonomy: Taxonomy, usage: Usage) -> Iterator[Advice]:
    parts, counts = class_parts(entry.code), usage.counts()
    forms = second_forms(entry, taxonomy)
    if len(parts) == 1 or not forms:
        return
    # A verb's two forms may not tell its root, so another code for them is no sign of a mistake.
    best = taxonomy.nouns.encode(entry.lemma, forms[0], None, entry.pos)[:1] if entry.pos != "V" else []
    if best and (usual := class_parts(best[0])) != parts:
        english = f"The paper's conventions code this pair as {'-'.join(usual)}, which {counts[usual]:,} entries use."
        yield Advice(Label(english, "لهذا الجمع رمز آخر أَوْلى."), code=best[0])
    elif counts[parts] == bool(draft.original and class_parts(draft.original.code) == parts):
        yield Advice(tr("No other entry is in this class: check the forms."))


def _contradictions(draft: Draft, entry: Entry, taxonomy: Taxonomy) -> Iterator[Advice]:
    if entry.human == "no" and "uwn" in draft.options():
        english = "A sound masculine plural is usually human, and this entry is marked non-human."
        yield Advice(Label(english, "جمع المذكر السالم للعاقل غالبًا."))
    if entry.transitivity == "intransitive" and entry.passive == "yes":
        english = "An intransitive verb has at most an impersonal passive."
        yield Advice(Label(english, "اللازم لا يُبنى للمجهول إلا مع شبه جملة."))
    chosen = taxonomy.pronouns.classes(entry.pos).get(entry.pronouns)
    if chosen and entry.transitivity and bool(chosen.takes) == (entry.transitivity == "intransitive"):
        english = f"The pronoun class {entry.pronouns} does not suit a verb that is {entry.transitivity}."
        yield Advice(Label(english, "صنف الضمائر لا يوافق التعدية."))
