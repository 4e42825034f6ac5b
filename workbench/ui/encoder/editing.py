"""Opens a stored word as a draft. The table edits a cell through here, so that it gives what the encoder gives."""

from collections.abc import Mapping

from workbench.encoding.coder import Coder
from workbench.errors import WorkbenchError
from workbench.inflection.tags import labels
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.ui.encoder.changes import Changes, changes
from workbench.ui.encoder.draft import Draft
from workbench.ui.encoder.draft_state import DraftState
from workbench.ui.encoder.entry_rows import by_sense
from workbench.workspace import Workspace

_CHOICES_NAMED = 4


def filled(coder: Coder, entry: Entry, other: str = "", pos: str = "", originals: list[Entry] | None = None) -> Draft:
    """A draft with the fields of an entry. A commit would replace the ``originals``."""
    coder.known.update()
    state = DraftState(pos, settled=["pos"]) if pos in labels("pos") else DraftState()
    state.originals = originals or []
    state.more = [sibling.code for sibling in state.originals[1:]]
    draft = Draft(coder, state)
    draft.load(entry)
    if entry.code:
        state.other = other
        return Draft(coder, state)
    draft.type_lemma(entry.lemma)
    draft.type_other(other)
    return draft


def opened(coder: Coder, entry: Entry) -> Draft:
    """A word with all its plurals, as the lexicon now has it. One that it lacks is opened as new."""
    coder.known.update()
    namesakes = coder.known.indexes.by_lemma(entry.lemma)
    current = next((other for other in namesakes if other.code == entry.code), None)
    if not current:
        return filled(coder, Entry(entry.lemma, entry.code, entry.gloss, entry.human, entry.stems))
    siblings = (other for other in namesakes if other.pos == current.pos and other is not current and not other.stems)
    return filled(coder, current, originals=by_sense([current, *siblings])[0])


def plurals_of_word(workspace: Workspace, entry: Entry) -> str:
    """The plurals, or the imperfect, that the encoder shows when it opens an entry."""
    return opened(workspace.coder, entry).shown_other()


def edit_fields(workspace: Workspace, entry: Entry, texts: Mapping[str, str]) -> Changes:
    """What Commit would do after the entry was opened and the texts were typed. Nothing is stored.

    A name is a field of ``Entry``, or "plural", "imperfect" or "gender". A new lemma is a respelling, and a guess that
    is typed again is confirmed. Where the encoder would ask a question, a WorkbenchError names the choices.
    """
    with workspace.coder.held():
        draft = opened(workspace.coder, entry)
        for name, text in texts.items():
            _type(draft, name, text.strip())
        _refuse_doubts(draft)
        return changes(draft)


def _type(draft: Draft, name: str, text: str) -> None:
    if name == "lemma":
        draft.respell()
        draft.type_lemma(text)
        if draft.original and draft.lemma == draft.original.lemma == text:
            draft.confirm("vowels")
    elif name in ("plural", "imperfect"):
        if text != draft.shown_other():
            draft.type_other(text)
        draft.confirm("plural")
    elif name == "loan":
        draft.set_loan(text == "yes")
        draft.confirm("root")
    elif name in ("code", "gender", "human"):
        {"code": draft.type_code, "gender": draft.set_gender, "human": draft.set_human}[name](text)
    else:
        draft.set(name, text)
        draft.confirm(name)


def _refuse_doubts(draft: Draft) -> None:
    readings = draft.readings
    if fault := readings.lemma_fault or readings.other_fault:
        raise WorkbenchError(fault)
    if readings.open and not readings.open.found:
        word, lemma = readings.open.word, draft.fields.lemma
        raise WorkbenchError(
            tr("No class gives {word} from {lemma}. Open the word in the encoder.", word=word, lemma=lemma)
        )
    if readings.open or (readings.vowels and not draft.lemma):
        if readings.open:
            choices = [one.gives for one in readings.open.rivals]
        else:
            choices = [one.lemma for one in readings.vowels]
        named = "، ".join(list(dict.fromkeys(choices))[:_CHOICES_NAMED])
        raise WorkbenchError(
            tr("That may be {choices}. Write its vowels, or open the word in the encoder.", choices=named)
        )
    if not draft.is_coded:
        raise WorkbenchError(tr("An entry needs a lemma and a code."))
