"""Checking: one entry at a time, commonest first, with a key for each verdict."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial

from workbench.elements import Callback
from workbench.errors import WorkbenchError
from workbench.inflection.grid import grids
from workbench.language import Bilingual, Text, tr
from workbench.lexicon.code_parts import code_parts
from workbench.lexicon.entry import Entry, commonest_first
from workbench.lexicon.index import Key
from workbench.lexicon.principal import PrincipalParts
from workbench.lexicon.rows import FieldError, validated
from workbench.ui.browser.columns import BLANK, column, is_guess, shown
from workbench.ui.browser.controls import Focus, keyed, value_field
from workbench.ui.browser.edits import applies
from workbench.ui.browser.state import LexiconTable
from workbench.ui.controls import button, link
from workbench.ui.encoder.changes import Changes
from workbench.ui.html import Html, arabic, el, join, message, row, sentences
from workbench.ui.paradigm import grids_view

_USER = "user"
_PROPOSED = tr("proposed: “Right” stores it")
_FACTS = (
    *("gloss", "definition", "example", "root", "pattern", "base", "gender", "human", "transitivity"),
    *("code", "status", "checked", "provenance", "frequency"),
)
_CORRECTED = (
    *("lemma", "plural", "imperfect", "code", "gloss", "definition", "example"),
    *("root", "gender", "human", "transitivity"),
)


class Checking:
    """An entry that the user has already checked is passed over."""

    def __init__(self, state: LexiconTable, focus: Focus, on_open: Callback, on_close: Callable[[], object]) -> None:
        self._state, self._focus, self._on_open, self._on_close = state, focus, on_open, on_close
        self._lexicon = state.workspace.lexicon
        self._keys: list[Key] = []
        #: The key that each corrected entry has now.
        self._became: dict[Key, Key] = {}
        self._place = 0
        self._correcting = False
        self._drafts: dict[Key, dict[str, str]] = {}
        self._faults: dict[str, Text] = {}

    def start(self, entries: Iterable[Entry]) -> None:
        unread = [entry for entry in entries if entry.checked != _USER]
        # A rare plural of a common word has that word's frequency.
        unread.sort(key=commonest_first)
        self._keys = [entry.key for entry in unread]
        self._go(0)

    def return_to(self, entries: Iterable[Entry]) -> None:
        """Show again an entry whose verdict has been undone."""
        keys = {entry.key for entry in entries}
        self._go(next((place for place, key in enumerate(self._keys[: self._place]) if key in keys), self._place))

    def render(self) -> Html:
        entry, total = self._current(), len(self._keys)
        back = button(_key("4", tr("Previous")), self._back, disabled=not self._place, name="previous")
        leave = keyed("Escape", button(_key("Esc", tr("Finish")), self._on_close, name="finish"))
        if entry is None:
            done = tr("Nothing here is left to check.")
            body, keys = message(done, "ok"), [keyed("Digit4 Numpad4", back), leave]
        else:
            paradigm = grids_view(grids(entry.paradigm(self._lexicon.taxonomy)))
            side = self._form(entry) if self._correcting else self._facts(entry)
            body = el("div", side, el("div", paradigm, cls="sheet", data_top=self._place), cls="desk")
            keys = (
                self._correction_keys(entry)
                if self._correcting
                else [*self._verdicts(entry), keyed("Digit4 Numpad4", back), leave]
            )
        place = el("bdi", f"{min(self._place + 1, total):,} / {total:,}", dir="ltr", cls="place")
        return el("div", row(keys, place, cls="verdicts"), body, cls="checking", name="checking", tabindex="-1")

    def _verdicts(self, entry: Entry) -> list[Html]:
        verdicts: dict[str, tuple[Bilingual, Callback]] = {
            "right": (tr("Right"), partial(self._confirm, entry)),
            "correct": (tr("Correct it"), self._correct),
            "skip": (tr("Skip"), partial(self._go, self._place + 1)),
        }
        return [
            keyed(f"Digit{key} Numpad{key}", button(_key(str(key), label), act, name=name, primary=key == 1))
            for key, (name, (label, act)) in enumerate(verdicts.items(), 1)
        ]

    def _correction_keys(self, entry: Entry) -> list[Html]:
        saving = button(_key("Enter", tr("Save")), partial(self._save, entry), primary=True, name="save")
        cancelling = button(_key("Esc", tr("Cancel")), partial(self._cancel, entry), name="cancel")
        opening = link(tr("Open in the encoder"), partial(self._on_open, entry))
        return [keyed("Enter NumpadEnter", saving), keyed("Escape", cancelling), opening]

    def _facts(self, entry: Entry) -> Html:
        values, taxonomy = self._values(entry), self._lexicon.taxonomy
        other = values["plural"] and join(" ج ", "، ".join(entry.plurals(taxonomy)))
        head = arabic(entry.headword, other or (values["imperfect"] and f" {values['imperfect']}"), cls="headword")
        blank = {"checked": tr("nobody"), "human": BLANK, "transitivity": BLANK, "gloss": BLANK}
        guessed = [name for name in _FACTS if is_guess(entry, name)]
        if values["root"] and not entry.root:
            guessed += ["root", "pattern"]
        notes = dict.fromkeys(guessed, join(" ", el("small", _PROPOSED, cls="proposed")))
        if is_guess(entry, "lemma") or is_guess(entry, "plural"):
            head = el("div", el("span", head, cls="guess"), " ", el("small", _PROPOSED, cls="proposed"))
        facts = (
            el("tr", el("th", column(name).label), el("td", shown(name, values[name]) or blank[name], notes.get(name)))
            for name in _FACTS
            if applies(name, entry) and (values[name] or name in blank)
        )
        return el("div", head, sentences(taxonomy.describe(entry.code)), el("table", facts), cls="facts")

    def _form(self, entry: Entry) -> Html:
        values, draft, save = self._typed(entry), self._drafts.setdefault(entry.key, {}), partial(self._save, entry)
        fields = (
            el(
                "div",
                value_field(f"fix {name}", column(name).label, name, text, partial(draft.__setitem__, name), save),
                message(self._faults.get(name, ""), "error"),
                cls=f"fix-{name}",
            )
            for name in _CORRECTED
            if applies(name, entry)
            for text in [draft.get(name, values[name])]
        )
        return el("div", fields, cls="facts fixes")

    def _values(self, entry: Entry) -> dict[str, str]:
        """What a verdict would store: saving an entry fills a blank root, and makes the pattern again."""
        taxonomy = self._lexicon.taxonomy
        with suppress(WorkbenchError):
            entry = validated(entry, taxonomy)
        form, verb = PrincipalParts(taxonomy).of(entry), entry.pos == "V"
        values = {name: str(getattr(entry, name) or "") for name in ("lemma", *_FACTS) if name != "gender"}
        others = {"plural": "" if verb else form, "imperfect": form if verb else ""}
        return values | others | {"gender": code_parts(entry.code, taxonomy).gender}

    def _typed(self, entry: Entry) -> dict[str, str]:
        """What the fields of a correction hold at first."""
        values = self._values(entry)
        if applies("plural", entry):
            values["plural"] = self._state.typed(entry, "plural", values["plural"])
        return values

    def _current(self) -> Entry | None:
        while self._place < len(self._keys):
            key = self._keys[self._place]
            if entry := self._lexicon.get(key) or self._lexicon.get(self._became.get(key, key)):
                return entry
            del self._keys[self._place]
        return None

    def _go(self, place: int) -> None:
        self._place, self._correcting, self._faults = place, False, {}
        self._focus.on("checking")

    def _back(self) -> None:
        self._go(max(self._place - 1, 0))

    def _correct(self) -> None:
        entry, self._correcting = self._current(), True
        first = next((name for name in ("plural", "imperfect") if entry and applies(name, entry)), "lemma")
        self._focus.on(f"fix {first}")

    def _cancel(self, entry: Entry) -> None:
        self._drafts.pop(entry.key, None)
        self._go(self._place)

    def _save(self, entry: Entry) -> None:
        values = self._typed(entry)
        draft = self._drafts.get(entry.key, {})
        texts = {name: draft[name] for name in _CORRECTED if draft.get(name, values[name]) != values[name]}
        if not texts:
            self._confirm(entry)
            return
        try:
            planned = self._state.editor().changes(entry, texts)
        except WorkbenchError as error:
            name = _at_fault(error, texts)
            self._faults = {name: error.message}
            self._focus.on(f"fix {name}")
        else:
            self._confirm(entry, planned)

    def _confirm(self, entry: Entry, planned: Changes | None = None) -> None:
        """A second press that was made before the next entry appeared must not pass that one unseen."""
        if self._current() != entry:
            return
        planned = planned or Changes([entry], [], [(entry, entry)], [], [])
        read = [(old, replace(new, checked=_USER, guessed="")) for old, new in planned.corrected]
        self._became[self._keys[self._place]] = self._state.commit(planned._replace(corrected=read)).key
        self._drafts.pop(entry.key, None)
        self._go(self._place + 1)


def _at_fault(error: WorkbenchError, texts: Mapping[str, str]) -> str:
    """The corrected field that an error names, or else the first."""
    return error.column if isinstance(error, FieldError) and error.column in texts else next(iter(texts))


def _key(key: str, label: Bilingual) -> Html:
    return join(el("kbd", key), " ", label)
