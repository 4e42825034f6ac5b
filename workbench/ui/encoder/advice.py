"""What the linguist should know before she commits: duplicates, and codes at odds with the paper or the entry."""

from collections.abc import Iterator
from typing import NamedTuple

from workbench.encoding.class_usage import class_parts
from workbench.language import Bilingual, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.principal import second_forms
from workbench.lexicon.store import Lexicon
from workbench.ui.encoder.changes import Changes
from workbench.ui.encoder.draft import Draft
from workbench.ui.encoder.readings import PAIRED


class Advice(NamedTuple):
    """A warning, perhaps with an existing ``entry`` to open or a better ``code`` to take."""

    text: Bilingual
    entry: Entry | None = None
    code: str = ""
    blocks: bool = False


def _duplicates(entry: Entry, lexicon: Lexicon, *originals: Entry) -> Iterator[Advice]:
    """The entries that a new one repeats, exactly or under another code."""
    taxonomy = lexicon.taxonomy
    forms = second_forms(entry, taxonomy)[:1]
    for old in lexicon.by_lemma(entry.lemma):
        if any(old.key == original.key for original in originals):
            continue
        if old.code == entry.code:
            yield Advice(tr("This entry is already in the lexicon."), old, blocks=True)
        elif forms and forms[0] in second_forms(old, taxonomy):
            yield Advice(tr("The lexicon has this pair under another code, {code}.", code=old.code), old)


def advise(draft: Draft, planned: Changes, lexicon: Lexicon) -> list[Advice]:
    """All the warnings for a draft and the valid changes that it makes."""
    entry, found = planned.entries[0], list[Advice]()
    for new in planned.entries if draft.original else planned.added:
        found += _duplicates(new, lexicon, *draft.state.originals)
    if not (planned.added or planned.corrected):
        found.append(Advice(tr("This entry is already in the lexicon."), entry, blocks=True))
    if entry.pos in PAIRED and (draft.original or planned.added):
        found += _against_typed(draft, planned)
        found += _unusual(draft, entry)
    return list({advice.text: advice for advice in (*found, *_contradictions(draft, entry))}.values())


def _against_typed(draft: Draft, planned: Changes) -> Iterator[Advice]:
    given = {form for entry in planned.entries for form in second_forms(entry, draft.taxonomy)}
    for word, found, taken in draft.readings.forms:
        if word and not (taken and taken.kind) and given.isdisjoint(one.gives for one in found):
            text = tr("This code does not give the form that you typed.")
            yield Advice(text, code=found[0].code if found else "")
    if draft.original and draft.original.lemma == planned.entries[0].lemma:
        before = (form for entry in draft.state.originals for form in second_forms(entry, draft.taxonomy))
        if lost := "، ".join(dict.fromkeys(form for form in before if form not in given)):
            yield Advice(tr("Saving takes away {lost}.", lost=lost))


def _unusual(draft: Draft, entry: Entry) -> Iterator[Advice]:
    parts, counts = class_parts(entry.code), draft.coder.known.indexes.usage.counts
    forms = second_forms(entry, draft.taxonomy)
    if len(parts) == 1 or not forms:
        return
    # A verb's two forms may not tell its root, so another code for them is no sign of a mistake.
    best = draft.taxonomy.nouns.encode(entry.lemma, forms[0], None, entry.pos)[:1] if entry.pos != "V" else []
    itself = 1 if draft.original and class_parts(draft.original.code) == parts else 0
    if best and (usual := class_parts(best[0])) != parts:
        yield Advice(tr("The paper's conventions code this pair as {code}.", code="-".join(usual)), code=best[0])
    elif counts[parts] == itself:
        yield Advice(tr("No other entry is in this class: check the forms."))


def _contradictions(draft: Draft, entry: Entry) -> Iterator[Advice]:
    if entry.human == "no" and "uwn" in draft.options():
        yield Advice(tr("A sound masculine plural is usually human, and this entry is marked non-human."))
    if entry.transitivity == "intransitive" and entry.passive == "yes":
        yield Advice(tr("An intransitive verb has at most an impersonal passive."))
    chosen = draft.taxonomy.pronouns.classes(entry.pos).get(entry.pronouns)
    if chosen and entry.transitivity and bool(chosen.takes) == (entry.transitivity == "intransitive"):
        yield Advice(tr("The class of attached pronouns does not suit the verb's transitivity."))
