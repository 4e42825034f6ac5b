"""The page of the form: the draft, its card, and the drafts that were set aside."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from workbench.errors import WorkbenchError
from workbench.inflection.nouns.citation import read_citation
from workbench.language import Text, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.rows import FieldError
from workbench.lexicon.store import Lexicon
from workbench.script.translit import to_arabic
from workbench.ui.controls import button, field, link
from workbench.ui.encoder import form
from workbench.ui.encoder.advice import Advice, advise
from workbench.ui.encoder.changes import Changes, changes
from workbench.ui.encoder.classes import class_card
from workbench.ui.encoder.draft import Draft, Typed
from workbench.ui.encoder.draft_files import DraftFiles, as_json
from workbench.ui.encoder.entries import entry_rows
from workbench.ui.encoder.hints import FIRST_HINT, Hints
from workbench.ui.encoder.preview import Preview
from workbench.ui.encoder.queue import grounds
from workbench.ui.encoder.readings import PAIRED
from workbench.ui.encoder.snapshot import Snapshot
from workbench.ui.encoder.usage import Usage
from workbench.ui.html import Html, arabic, card, el, explained, join, message, row

_WELCOME = (
    tr("Type a word, with or without its vowels. Press Enter."),
    tr("Type its plurals, or a verb's imperfect. Press Enter."),
    tr("Check the forms here, type a gloss, and Enter commits."),
)
_DRAFTS_SHOWN = 8


class Calls(NamedTuple):
    """What the page asks of its panel."""

    focus_on: Callable[[str], object]
    edit: Callable[[Entry], object]
    search: Callable[[str], object]
    commit: Callable[..., object]
    remove: Callable[[], object]


class EntryPage:
    """A draft that was changed stays on the shelf until it is committed or discarded."""

    def __init__(self, lexicon: Lexicon, known: Snapshot, shelf: DraftFiles, calls: Calls) -> None:
        self._lexicon, self._known, self._shelf, self._calls = lexicon, known, shelf, calls
        self._usage = Usage(lexicon)
        self._hints = Hints(known, partial(self._enter, "hint"))
        self._preview = Preview(lexicon, self._usage, calls.edit, calls.search)
        self.draft = Draft(known, Typed())
        self._name, self._as_opened = shelf.new_name(), as_json(self.draft.typed)
        #: What the draft made when it was last drawn, if that was valid.
        self.entry: Entry | None = None

    def learn(self) -> None:
        """Take in the lexicon as it is now, so that the next keystroke need not."""
        self._usage.counts()
        self._hints.learn()

    def open(self, draft: Draft) -> None:
        """Put another draft in the form. The present one is set aside."""
        self.keep()
        self.draft, self._name, self._as_opened = draft, self._shelf.new_name(), as_json(draft.typed)

    def resume(self, name: str = "") -> None:
        """Take up a draft of the shelf, by default the latest."""
        drafts = self._shelf.drafts()
        name = name or next(iter(drafts), "")
        if name in drafts:
            self.open(Draft(self._known, drafts[name]))
            self._as_opened = b""
            self.keep()
            self._shelf.drop(name)
            self._calls.focus_on("lemma")

    def clear(self) -> None:
        """Discard the draft. Verbs and names tend to come in runs, so their kind stays."""
        self._shelf.drop(self._name)
        self.draft = Draft(self._known, Typed("N" if self.draft.pos == "A" else self.draft.pos))
        self._as_opened = as_json(self.draft.typed)

    def keep(self) -> None:
        """Bring the shelf up to date with the draft."""
        typed = self.draft.typed
        texts = typed.fields.lemma, typed.other, typed.fields.gloss, typed.fields.note
        if "".join(texts).strip() and as_json(typed) != self._as_opened:
            self._shelf.put(self._name, typed)
        else:
            self._shelf.drop(self._name)

    def render(self, notice: Html) -> Html:
        draft, calls = self.draft, self._calls
        planned, faults = self._plan()
        self.entry = entry = planned.entries[0] if planned else None
        advice = advise(draft, planned, self._lexicon, self._usage) if planned else []
        ready = entry and not any(item.blocks for item in advice)
        commit = tr("Save changes") if draft.original else tr("Commit")
        finish = partial(self._enter, "gloss")
        actions = row(
            button(commit, calls.commit, primary=True, disabled=not ready, name="commit", title="Ctrl+Enter"),
            field("code", tr("Code"), draft.fields.code, draft.type_code, finish, error=faults.get("code", "")),
            cls="finish inline",
        )
        main = card(
            "",
            form.words(draft, self._hints.render(draft), self._enter),
            form.meaning(draft, entry, faults, finish),
            actions,
            el("div", map(self._warning, advice), self._origin(bool(ready)), notice, self._aside(), cls="notices"),
            cls="word",
        )
        below = (
            class_card(draft, entry, self._known, self._usage),
            form.further(draft, self._known.taxonomy, faults, finish),
        )
        stored = [*draft.typed.originals, *planned.present] if planned else []
        shown = self._preview.render(planned.entries, stored) if planned else None
        namesakes = self._namesakes()
        welcome = card("", el("ol", (el("li", step) for step in _WELCOME)), cls="welcome")
        result = el("div", shown, namesakes, None if shown or namesakes else welcome, cls="result column")
        return el("div", el("div", main, below, cls="form column"), result, cls="desk")

    def _plan(self) -> tuple[Changes | None, dict[str, Text]]:
        if not (self.draft.fields.code.strip() and self.draft.lemma):
            return None, {}
        try:
            return changes(self.draft, self._lexicon), {}
        except WorkbenchError as error:
            column = error.column if isinstance(error, FieldError) else ""
            return None, {column if column in ("note", "root") else "code": explained(error)}

    def _enter(self, name: str) -> None:
        """Go on to what the entry needs next. After the gloss that is the commit."""
        draft, focus_on = self.draft, self._calls.focus_on
        coded = bool(draft.fields.code.strip() and draft.lemma)
        if (name == "lemma" and draft.pos in PAIRED) or (name == "hint" and not coded and not draft.readings.open):
            focus_on("other")
        elif not coded:
            focus_on(FIRST_HINT if "<button" in self._hints.render(draft) else "other" if draft.lemma else "lemma")
        elif name != "gloss":
            focus_on("gloss")
        elif (planned := self._plan()[0]) and not any(
            x.blocks for x in advise(draft, planned, self._lexicon, self._usage)
        ):
            self._calls.commit()

    def _origin(self, ready: bool) -> Html:
        draft, calls = self.draft, self._calls
        reviewed = message(tr("Under review"), "note", grounds(draft.typed.item)) if draft.typed.item else None
        if not draft.original:
            return join(reviewed)
        differs = ready and self.entry and self.entry.key != draft.original.key
        beside = button(tr("Add as a new entry"), partial(calls.commit, beside=True), name="add")
        about = arabic(draft.original.lemma), el("bdi", draft.original.provenance)
        remove = button(tr("Remove"), calls.remove)
        return join(reviewed, message(tr("Editing"), "note", about, beside if differs else None, remove))

    def _aside(self) -> Html:
        drafts = [(name, typed) for name, typed in self._shelf.drafts().items() if name != self._name]
        items = [
            el(
                "span",
                link(arabic((x.fields.lemma or x.other or x.fields.gloss or "…")[:20]), partial(self.resume, name)),
                link("×", partial(self._shelf.drop, name), name=f"discard-{place}", title="احذف المسودة · discard"),
                cls="draft",
            )
            for place, (name, x) in enumerate(drafts[:_DRAFTS_SHOWN])
        ]
        more = el("bdi", f"… {len(drafts)}") if len(drafts) > _DRAFTS_SHOWN else None
        return row(el("span", tr("Drafts"), cls="caption"), items, more, cls="drafts") if items else Html()

    def _namesakes(self) -> Html:
        draft, found = self.draft, []
        with suppress(WorkbenchError):
            lemmas = [self.entry.lemma] if self.entry else [option.lemma for option in draft.readings.vowels]
            found = self._known.by_lemma(*lemmas or [to_arabic(read_citation(draft.lemma).stem)])
        opened = {entry.key for entry in draft.typed.originals}
        others = [entry for entry in found if entry.key not in opened]
        title = tr("In the lexicon")
        return (
            card(title, entry_rows(others, self._known.taxonomy, self._calls.edit), cls="namesakes")
            if others
            else Html()
        )

    def _warning(self, advice: Advice) -> Html:
        text, entry, better, _ = advice
        opening = entry and link(tr("Open it"), partial(self._open_instead, entry))
        taking = link(tr("Use that code"), partial(self.draft.choose, better)) if better else None
        return message(text, "warning", opening, taking)

    def _open_instead(self, entry: Entry) -> None:
        """A draft that says no more than the entry does is not worth keeping."""
        fields = self.draft.fields
        if not (fields.gloss or fields.note or self.draft.typed.more or self.draft.original):
            self.clear()
        self._calls.edit(entry)
