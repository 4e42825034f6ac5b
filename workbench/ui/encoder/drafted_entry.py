"""The entry that a draft makes, with the names of what is only a guess in it."""

import dataclasses
from dataclasses import replace
from typing import Any

from workbench.encoding.corrections import corrected, signed
from workbench.encoding.ranking import FEMININE
from workbench.inflection.codes import NOMINAL
from workbench.inflection.nouns.typed_noun import lacks_vowels
from workbench.inflection.terms.code import NAMES, TERM
from workbench.language import tr
from workbench.lexicon.entry import GUESSABLE, Entry
from workbench.lexicon.rows import FieldError, validated
from workbench.ui.encoder.draft import Draft
from workbench.ui.encoder.readings import LEAST, Reading

_OF_VERBS = ("transitivity", "passive", "imperative")
_FIELDS = tuple(field.name for field in dataclasses.fields(Entry) if field.compare)


def drafted_entry(draft: Draft) -> Entry:
    """A draft's first entry as it would be committed. Raises FieldError, which names the field at fault."""
    entry, original = _as_typed(draft), draft.original
    if original:
        changed = {name: getattr(entry, name) for name in _FIELDS if getattr(entry, name) != getattr(original, name)}
        entry = corrected(original, draft.taxonomy, **changed)
    else:
        entry = validated(replace(entry, root=entry.root.strip() or _known_root(draft)), draft.taxonomy)
    guesses = {*entry.guessed.split(), *_guesses(draft, entry)} - {*draft.state.confirmed}
    return signed(replace(entry, guessed=" ".join(name for name in GUESSABLE if name in guesses)))


def _as_typed(draft: Draft) -> Entry:
    """The fields as they stand, less those that were set for another part of speech."""
    original, code = draft.original, draft.noun_code() if draft.pos in NOMINAL else None
    entry = replace(draft.fields, lemma=draft.lemma, code=str(code or draft.fields.code))
    if not (original and original.pos == draft.pos):
        foreign: dict[str, Any] = dict.fromkeys(("human",) if draft.pos == "V" else _OF_VERBS, "")
        entry = replace(entry, **foreign)
    if draft.pos in NOMINAL and not (original and original.stems == entry.stems):
        for word in " ".join(draft.state.stems.values()).split():
            if lacks_vowels(word):
                raise FieldError("code", tr("Write the vowels of “{word}”.", word=word))
    return entry


def _known_root(draft: Draft) -> str:
    """The root that the lexicon has for this noun, or for a term's head."""
    if draft.pos == TERM:
        return next((one.entry().root for one in draft.readings.terms if one.code == draft.fields.code), "")
    if draft.pos in ("N", "A"):
        return next((one.root for one in draft.namesakes() if one.pos in ("N", "A")), "")
    return ""


def _guesses(draft: Draft, entry: Entry) -> set[str]:
    """What the encoder has filled in by itself, and might have filled in otherwise."""
    if draft.pos == TERM:
        return _guesses_in_a_term(draft, entry)
    found = draft.coder.guesses(draft.readings.typed, entry)
    if draft.original:
        return found & {"vowels"}
    stated = {"root": draft.fields.root.strip(), "human": draft.human(), "gender": draft.state.gender}
    found -= {name for name, value in stated.items() if value}
    if "code" not in draft.state.settled and not draft.coder.known.indexes.by_lemma(entry.lemma):
        found |= {name for form in draft.readings.forms if (name := _guess_in(draft, form))}
    return found


def _guess_in(draft: Draft, form: Reading) -> str:
    """What is a guess because of the way in which a second word was read."""
    taken = form.taken
    if not taken:
        return ""
    if taken.kind:  # the sound plurals came with the feminine
        only_a_feminine = taken.kind == FEMININE and len(draft.readings.forms) == 1
        return "plural" if only_a_feminine and "uwn" in draft.options() else ""
    if form.word == taken.gives:
        return ""
    if draft.pos == "V":
        return "vowels" if form.rivals else ""
    rivals = (one for one in form.rivals if one.lemma == taken.lemma and not one.kind)
    return "plural" if any(one.score >= LEAST for one in rivals) else ""


def _guesses_in_a_term(draft: Draft, entry: Entry) -> set[str]:
    found = set()
    if len({one.lemma for one in draft.readings.terms}) > 1 and draft.fields.lemma != entry.lemma:
        found.add("vowels")
    if draft.state.term_kind in NAMES and not draft.original:
        found.add("gender")
    return found
