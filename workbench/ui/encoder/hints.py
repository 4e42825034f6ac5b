"""Vocalizations and classes proposed by analogy. None is taken without a click."""

from collections.abc import Hashable
from functools import partial
from typing import cast

from workbench.inflection.tags import Label
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon
from workbench.study.suggest import Suggester, Suggestion
from workbench.ui.encoder.draft import Draft
from workbench.ui.encoder.snapshot import Snapshot
from workbench.ui.html import Html, arabic, el

_SHOWN = 5
#: Suggestions with a smaller share of the votes are noise.
_LEAST = 0.01


class Hints:
    """Remembers its last suggestions, since most changes leave them as they were."""

    def __init__(self, snapshot: Snapshot) -> None:
        self._snapshot = snapshot
        self._suggester = Suggester(cast(Lexicon, snapshot))
        self._question: Hashable = None
        self._answer: list[Suggestion] = []

    def learn(self) -> None:
        """Take in the lexicon as it is now, so that the next keystroke need not."""
        self._suggester.vocalizations("مفعلة")
        self._suggester.suggest("مَفْعَلَة")

    def vocalizations(self, draft: Draft) -> Html:
        """Ways to vowel a noun. Raises SpellingError for what is not a word at all."""
        found = self._suggester.vocalizations(draft.fields.lemma, _SHOWN + 1)
        buttons = [
            el("button", arabic(lemma), type="button", title=_like(examples), on_click=partial(draft.type_lemma, lemma))
            for lemma, _, examples in found
        ]
        return hint_row("vocalizations", Label("Add vowels, or pick", "اضبط الكلمة أو اختر"), buttons)

    def classes(self, draft: Draft) -> Html:
        """The likely plurals of a noun, each with the entry that speaks most for it."""
        fields = draft.fields
        human = {"yes": True, "no": False}.get(fields.human)
        question = fields.lemma, draft.gender, human, self._snapshot.version
        if question != self._question:
            self._answer = self._suggester.suggest(fields.lemma, draft.gender or None, human, _SHOWN)
            self._question = question
        buttons = [
            el(
                "button",
                arabic(found.plural or "–"),
                el("small", f"{found.score:.0%}", cls="faint", dir="ltr"),
                [el("small", arabic("مثل ", like.lemma), cls="like faint") for like in found.examples[:1]],
                type="button",
                title=f"{found.code}\n{_like(found.examples)}",
                on_click=partial(draft.choose, found.code),
            )
            for found in self._answer
            if found.score >= _LEAST
        ]
        return hint_row("suggestions", Label("Guesses by analogy", "تخمين بالقياس"), buttons)


def hint_row(name: str, label: Label, buttons: list[Html]) -> Html:
    """A caption and things to click; nothing if there are none."""
    return el("div", el("span", label, cls="caption"), buttons, cls=f"{name} hints") if buttons else Html()


def _like(examples: tuple[Entry, ...]) -> str:
    return "، ".join(entry.lemma for entry in examples)
