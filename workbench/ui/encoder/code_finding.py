"""Finds a draft's code from its typed words, as far as the linguist has not chosen one herself."""

from collections.abc import Set
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING

from workbench.encoding.ranking import Encoding
from workbench.encoding.terms import TermEncoding
from workbench.errors import WorkbenchError
from workbench.inflection.nouns.typed_noun import lacks_vowels
from workbench.inflection.terms.code import TERM
from workbench.lexicon.entry import commonest_first
from workbench.lexicon.principal import second_forms
from workbench.ui.encoder.noun_codes import word_codes
from workbench.ui.encoder.readings import PAIRED

if TYPE_CHECKING:
    from workbench.ui.encoder.draft import Draft


def follow_words(draft: "Draft") -> None:
    """Bring the code into line with the typed words. Where they leave a real doubt, none is chosen."""
    state = draft.state
    if draft.pos == "A" and not (draft.original or {"pos", "code"} & {*state.settled}):
        state.pos = "N"  # it was only the last words that made it an adjective
    draft.read()
    _follow_verb_or_noun(draft)
    if draft.pos not in (*PAIRED, "NPr", TERM):
        draft.set("code", draft.fields.code or draft.pos)
    elif "code" not in state.settled or (state.other.strip() and draft.pos != "NPr"):
        draft.set("code", "")
        draft.state.settle("code", False)
        draft.state.suppose_human("")
        state.more = []
        with suppress(WorkbenchError), draft.coder.held():
            _find_code(draft)


def _find_code(draft: "Draft") -> None:
    taken = [form.taken for form in draft.readings.forms if form.taken]
    if draft.readings.open or not draft.lemma:
        return
    if draft.readings.terms:
        take_term(draft, draft.readings.terms[0])
    elif taken:
        _take_second_words(draft, taken)
    elif draft.pos == "NPr" or (draft.stands_alone and (draft.namesakes() or not lacks_vowels(draft.readings.typed))):
        _take_alone(draft)
    elif draft.stem("plural") and draft.pos != TERM:
        draft.write_code(draft.usual_code())


def _follow_verb_or_noun(draft: "Draft") -> None:
    """An imperfect typed as a plural makes the word a verb, and the other way round."""
    reading = draft.readings.open
    unreadable = draft.readings.lemma_fault or (reading and not reading.found)
    if draft.pos in PAIRED and unreadable and draft.state.other.strip() and "pos" not in draft.state.settled:
        pos = "N" if draft.pos == "V" else "V"
        other = draft.readings_as(pos)
        if not draft.original and other.forms and all(form.found for form in other.forms):
            draft.state.start_class(pos)
            draft.readings = other


def _follow_adjective(draft: "Draft", possible: Set[str]) -> None:
    """A word that can only be an adjective becomes one, unless the linguist has said that it is a noun."""
    if possible == {"A"} and draft.pos == "N" and "pos" not in draft.state.settled and not draft.original:
        draft.state.pos = "A"


def _take_second_words(draft: "Draft", taken: list[Encoding]) -> None:
    state = draft.state
    if draft.pos == "V":
        draft.set("code", taken[0].code)
        return
    main, more = word_codes(draft.taxonomy.nouns, state, taken, draft.usual_code())
    forms = {one.gives for one in taken}
    kept = [entry.code for entry in state.originals[1:] if forms.issuperset(second_forms(entry, draft.taxonomy))]
    state.more = list(dict.fromkeys(more + kept))
    giving = (entry for entry in draft.namesakes() if taken[0].gives in second_forms(entry, draft.taxonomy))
    _follow_adjective(draft, {entry.pos for entry in giving} or {main.pos})
    draft.state.suppose_human(next((one.human for one in taken if one.human), ""))
    draft.write_code(main._replace(pos=draft.pos, gender=state.gender or main.gender))


def take_term(draft: "Draft", one: TermEncoding) -> None:
    """Give a draft one reading of its term."""
    draft.state.fields = replace(draft.fields, code=one.code, stems=one.stems)
    draft.state.suppose_human(one.entry().human)


def _take_alone(draft: "Draft") -> None:
    """The class of a word that has no second form: that of its entry, or else the plainest."""
    gender, nouns = draft.state.gender, draft.taxonomy.nouns
    _follow_adjective(draft, {entry.pos for entry in draft.namesakes()} & {"N", "A"})
    own = [entry for entry in draft.namesakes() if entry.pos == draft.pos and not (entry.stems or draft.original)]
    own = [entry for entry in own if gender in ("", nouns.parse(entry.code).gender)]
    if own:
        entry = min(own, key=commonest_first)
        draft.state.suppose_human(entry.human)
        draft.write_code(nouns.parse(entry.code))
    elif draft.pos != "NPr":
        draft.write_code(draft.usual_code())
    elif gender:  # nothing in a name's letters shows whose it is, so the linguist is asked
        draft.write_code(draft.coder.name_code(draft.lemma, gender, article=draft.readings.has_article))
