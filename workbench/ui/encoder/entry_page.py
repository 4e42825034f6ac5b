"""The page of one entry: the form, the choosers and the card side by side, and Commit under them."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from workbench.encoding.coder import Coder
from workbench.errors import WorkbenchError
from workbench.inflection.terms.code import TERM
from workbench.language import Text, joined, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.rows import FieldError
from workbench.lexicon.store import Lexicon
from workbench.script.normalize import bare
from workbench.ui.controls import button, field, link, tabs
from workbench.ui.encoder.advice import Advice, advise
from workbench.ui.encoder.card import Card
from workbench.ui.encoder.changes import Changes, added_texts, changes
from workbench.ui.encoder.choosers import Choosers
from workbench.ui.encoder.draft import Draft
from workbench.ui.encoder.draft_files import DraftFiles, as_json
from workbench.ui.encoder.draft_state import TEXTS, DraftState
from workbench.ui.encoder.editing import opened
from workbench.ui.encoder.form import EntryForm
from workbench.ui.encoder.meaning import Meaning
from workbench.ui.encoder.questions import QUESTION, Questions
from workbench.ui.encoder.queue import grounds
from workbench.ui.encoder.readings import BETWEEN_A_PAIR, PAIRED
from workbench.ui.html import Html, el, join, message

_GUESSES = {
    "vowels": tr("the vowels"),
    "gender": tr("the gender"),
    "plural": tr("the plural"),
    "human": tr("whether it is human"),
    "root": tr("the root"),
    "base": tr("what it derives from"),
}
_DETAILS = {"class": tr("Patterns"), "meaning": tr("Meaning"), "options": tr("Options")}


class Calls(NamedTuple):
    """What the page asks of its panel."""

    focus_on: Callable[[str], object]
    edit: Callable[[Entry], object]
    search: Callable[[str], object]
    commit: Callable[..., object]
    remove: Callable[[], object]
    committed: Callable[[list[Entry]], object]


class Plan(NamedTuple):
    """What a commit would do and what should be said first, or else what is wrong, by field."""

    changes: Changes | None
    advice: list[Advice]
    faults: dict[str, Text]

    @property
    def ready(self) -> bool:
        return bool(self.changes) and not any(item.blocks for item in self.advice)


class EntryPage:
    """A draft that was changed stays in the draft files until it is committed or discarded."""

    def __init__(self, lexicon: Lexicon, coder: Coder, files: DraftFiles, calls: Calls) -> None:
        self._lexicon, self._coder, self._files, self._calls = lexicon, coder, files, calls
        self._choosers, self._meaning, self._detail = Choosers(), Meaning(), "class"
        self.card = Card(lexicon, coder.known, calls.edit, calls.search, calls.committed)
        self.draft = Draft(coder, DraftState())
        self._name, self._as_opened = files.new_name(), as_json(self.draft.state)
        #: What the draft made when it was last drawn, if that was valid.
        self.entry: Entry | None = None

    def open(self, draft: Draft) -> None:
        """Put another draft in the form. The present one is set aside, unless it is a mere lemma or a look-up."""
        state = self.draft.state
        is_new = not (self.entry and self._lexicon.get(self.entry.key))
        if state.has_texts or state.originals or (is_new and (state.other.strip() or "code" in state.settled)):
            self.keep()
            self._drop_lesser_drafts()
        else:
            self._files.drop(self._name)
        self.draft, self._name, self._as_opened = draft, self._files.new_name(), as_json(draft.state)

    def resume(self, name: str = "") -> None:
        """Take up a draft that was set aside, by default the latest."""
        drafts = self._files.drafts()
        name = name or next(iter(drafts), "")
        if name in drafts:
            self.open(Draft(self._coder, drafts[name]))
            self._as_opened = b""
            self.keep()
            self._files.drop(name)
            self._calls.focus_on("lemma")

    def clear(self) -> None:
        """Discard the draft. Verbs and names tend to come in runs, so their kind stays."""
        self._drop_lesser_drafts()
        self._files.drop(self._name)
        self.draft = Draft(self._coder, DraftState("N" if self.draft.pos in ("A", TERM) else self.draft.pos))
        self._as_opened = as_json(self.draft.state)

    def keep(self) -> None:
        """Bring the draft's file up to date."""
        state = self.draft.state
        written = state.has_texts or (state.fields.lemma + state.other).strip()
        if written and as_json(state) != self._as_opened:
            self._files.put(self._name, state)
        else:
            self._files.drop(self._name)

    def set_aside(self) -> dict[str, DraftState]:
        """The other drafts, the latest first."""
        return {name: state for name, state in self._files.drafts().items() if name != self._name}

    def _drop_lesser_drafts(self) -> None:
        """Earlier attempts at the same new word, which say nothing that this draft does not."""
        mine = self.draft.state

        def said(state: DraftState) -> set[str]:
            return {bare(state.other), *(getattr(state.fields, name) for name in TEXTS)} - {""}

        for name, other in self.set_aside().items():
            is_same_word = bare(other.fields.lemma) == bare(mine.fields.lemma) and not other.originals
            if is_same_word and said(other) <= said(mine):
                self._files.drop(name)

    def render(self, notice: Html) -> Html:
        draft, plan = self.draft, self._plan()
        self.entry = plan.changes.entries[0] if plan.changes else None
        form = EntryForm(draft, self.entry, plan.faults, self._enter)
        asked = Questions(draft, partial(self._enter, "answer"), self._open_instead).render(plan.changes)
        notices = el("div", map(self._warning, plan.advice), self._remarks(plan), notice, cls="notices")
        return el(
            "div",
            el("section", form.words(), asked, form.facts(), cls="form card"),
            el("div", self._buttons(plan), notices, cls="finish"),
            el("section", self._details(form), cls="details card"),
            el("section", self.card.render(draft, plan.changes), cls="preview card"),
            cls="entry verb" if draft.pos == "V" else "entry",
        )

    def _plan(self) -> Plan:
        if not self.draft.is_coded:
            return Plan(None, [], {})
        try:
            planned = changes(self.draft)
        except WorkbenchError as error:
            column = error.column if isinstance(error, FieldError) else ""
            return Plan(None, [], {"root" if column == "root" else "code": error.message})
        return Plan(planned, advise(self.draft, planned, self._lexicon), {})

    def _details(self, form: EntryForm) -> Html:
        draft = self.draft
        pages = {key: title for key, title in _DETAILS.items() if key != "class" or draft.pos in (*PAIRED, TERM)}
        page = self._detail if self._detail in pages else "options"
        if page == "meaning":
            body = self._meaning.render(form)
        elif page == "options":
            body = form.options()
        elif draft.lemma:
            body = self._choosers.render(draft, form.entry)
        else:
            hint = tr("The patterns that fit the word appear here, to be tried with the arrow keys.")
            body = el("p", hint, cls="empty")
        finish, fault = partial(self._enter, "gloss"), form.faults.get("code", "")
        return join(
            tabs("details", page, pages, partial(setattr, self, "_detail")),
            el("div", body, cls="body", data_key=page),
            field("code", tr("Code"), draft.fields.code, draft.type_code, finish, error=fault),
        )

    def _buttons(self, plan: Plan) -> Html:
        draft, calls, label = self.draft, self._calls, tr("Commit")
        if draft.original:
            label = tr("Save changes")
        elif plan.changes and plan.changes.present and plan.ready:
            label = tr("Add to that entry")
        commit = button(label, calls.commit, primary=True, disabled=not plan.ready, name="commit", title="Ctrl+Enter")
        if not draft.original:
            return commit
        differs = plan.ready and self.entry and self.entry.key != draft.original.key
        beside = button(tr("Add as a new entry"), partial(calls.commit, beside=True), name="add")
        return join(commit, beside if differs else button(tr("Remove"), calls.remove))

    def _remarks(self, plan: Plan) -> list[Html]:
        draft, entry, found = self.draft, self.entry, []
        if draft.original and entry and entry.lemma != draft.original.lemma:
            text = tr("Saving respells {old} as {new}.", old=draft.original.headword, new=entry.headword)
            found.append(message(text, "warning"))
        if entry and entry.guessed and (draft.original or not (plan.changes and plan.changes.present)):
            names = entry.guessed.split()
            text = tr("Stored as a guess: {names}.", names=joined(_GUESSES[name] for name in names))
            found.append(message(text, "guesses", link(tr("Confirm"), partial(draft.confirm, *names), name="confirm")))
        if draft.state.item:
            found.append(message(tr("Under review"), "note", grounds(draft.state.item)))
        return found

    def _enter(self, name: str) -> None:
        """Go on to the next field, whatever is being asked, so that nothing typed ahead lands in the wrong one."""
        draft, focus_on = self.draft, self._calls.focus_on
        if name == "lemma" and not self._split_pair() and draft.has_second_field:
            focus_on("other")
        elif not draft.fields.lemma.strip():
            focus_on("lemma")
        elif name == "gloss":
            self._finish()
        elif name == "answer" and not draft.is_coded:
            focus_on(QUESTION if draft.state.other.strip() or draft.pos not in PAIRED else "other")
        else:
            if name == "other":
                draft.leave_other_blank()
            focus_on("gloss")

    def _split_pair(self) -> bool:
        """Move to the second field what was typed after a comma in the first."""
        first, *rest = BETWEEN_A_PAIR.split(self.draft.fields.lemma.strip(), maxsplit=1)
        if not rest or not self.draft.has_second_field or self.draft.state.other.strip():
            return False
        self.draft.type_lemma(first)
        self.draft.type_other(rest[0])
        return True

    def _finish(self) -> None:
        """Enter commits, but never adds to an entry that the linguist has not opened."""
        plan = self._plan()
        if plan.ready and plan.changes and (self.draft.original or not plan.changes.present):
            self._calls.commit()
        else:
            self._calls.focus_on(QUESTION)

    def _warning(self, advice: Advice) -> Html:
        text, entry, better, blocks = advice
        opening = link(tr("Open it"), partial(self._open_instead, entry)) if entry and not blocks else None
        taking = link(tr("Use that code"), partial(self.draft.choose, better)) if better else None
        return message(text, "warning", opening, taking)

    def _open_instead(self, entry: Entry) -> None:
        """Open an entry in place of a new draft of it. What was written for the draft goes along."""
        mine = self.draft
        if mine.original:
            self._calls.edit(entry)
            return
        self.clear()
        self.open(opened(self._coder, entry))
        for name, text in added_texts(entry, mine.fields).items():
            self.draft.set(name, text)
        self._calls.focus_on("gloss")
