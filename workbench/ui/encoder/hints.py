"""The line under the words: their possible readings, or guesses by analogy. No guess is taken without a click."""

from collections.abc import Callable, Hashable, Sequence
from contextlib import suppress
from functools import partial

from workbench.encoding.suggest import Suggestion
from workbench.errors import WorkbenchError
from workbench.inflection.nouns.citation import read_citation
from workbench.inflection.nouns.typed import lacks_vowels
from workbench.language import Bilingual, tr
from workbench.lexicon.entry import Entry
from workbench.script.normalize import bare
from workbench.script.translit import to_arabic
from workbench.ui.controls import button
from workbench.ui.encoder.draft import Draft
from workbench.ui.encoder.readings import Reading
from workbench.ui.encoder.snapshot import Snapshot
from workbench.ui.html import Html, arabic, el, message

#: The name of the first thing to click, to which Enter leads while there is a doubt.
FIRST_HINT = "hint-0"

_SHOWN = 4
#: Readings and suggestions with a smaller share are noise.
_LEAST = 0.02

Hint = tuple[object, str, Callable[[], object]]


class Hints:
    """Remembers its last suggestions, since most changes leave them as they were. ``on_pick`` follows each click."""

    def __init__(self, snapshot: Snapshot, on_pick: Callable[[], object]) -> None:
        self._snapshot, self._on_pick = snapshot, on_pick
        self._question: Hashable = None
        self._answer: list[Suggestion] = []

    def learn(self) -> None:
        """Take in the lexicon as it is now, so that the next keystroke need not."""
        self._snapshot.coder.nouns("مفعلة", "مفاعل")

    def render(self, draft: Draft) -> Html:
        readings = draft.readings
        reading = readings.open or next(iter(readings.forms[-1:]), None)
        if reading and reading.found:
            return self._readings(draft, reading)
        if reading and draft.pos == "V":
            if reading.word:
                return message(tr("No class gives this imperfect yet."))
            return message(tr("No class fits. Give the perfect with “he”."))
        if reading and draft.lemma:
            # Groups of people are often named by adding ة, which leaves no vowel to guess: بَلْطَجِيَّة.
            if reading.word == bare(draft.lemma) + "ة":
                plural = to_arabic(read_citation(draft.lemma).stem + "ap")
                return self._row(
                    "findings",
                    tr("List it"),
                    [(arabic(plural), "", partial(draft.list_plural, reading, plural))],
                )
            if lacks_vowels(reading.word):
                return message(tr("No class gives this plural. Vowel it to list it."))
            listed = button(tr("List it in the entry"), partial(draft.list_plural, reading, reading.word))
            return message(tr("No class gives this plural."), "note", listed)
        if readings.vowels and not draft.lemma:
            hints = [(arabic(x), _like(like), partial(draft.type_lemma, x)) for x, _, like in readings.vowels]
            return self._row("vocalizations", tr("Which vowels?"), hints)
        with suppress(WorkbenchError):  # a word that is half typed may be too short to reason from
            if readings.vowels and not draft.original:
                return self._classes(draft)
        return Html()

    def _readings(self, draft: Draft, reading: Reading) -> Html:
        """The likely readings while there is a doubt; once one is taken, its rivals."""
        first = {(one.lemma, one.gives): one for one in reversed(reading.found)}
        found = [one for one in reading.found if first[one.lemma, one.gives] is one]
        if reading.taken:
            found = [one for one in found if one.score >= _LEAST and one[1:3] != reading.taken[1:3]]
        with_lemma = draft.pos == "V" or any(one.lemma != draft.fields.lemma for one in found)
        between = " " if draft.pos == "V" else el("span", " ج ", cls="faint")
        # Where only the singular's vowels are in doubt, the plural would say nothing.
        only_lemma = draft.pos != "V" and with_lemma and len({one.gives for one in found}) == 1 and not reading.taken
        hints = [
            (
                arabic(one.lemma if only_lemma else [[one.lemma, between] * with_lemma, one.gives]),
                one.code,
                partial(draft.pick, reading, one),
            )
            for one in found[:_SHOWN]
        ]
        return self._row("findings", tr("Or") if reading.taken else tr("Which one?"), hints)

    def _classes(self, draft: Draft) -> Html:
        """The likely plurals of a noun, each with the entry that speaks most for it."""
        coder, gender = self._snapshot.coder, draft.typed.gender
        human = {"yes": True, "no": False}.get(draft.human() or coder.humanness(draft.lemma))
        question = draft.lemma, gender, human, self._snapshot.version
        if question != self._question:
            self._answer = coder.suggester.suggest(draft.lemma, gender or None, human, _SHOWN - 1)
            self._question = question
        hints: list[Hint] = [
            (
                [arabic(found.plural), el("small", f"{found.score:.0%}", cls="faint", dir="ltr")],
                f"{found.code}\n{_like(found.examples)}",
                partial(draft.choose, found.code, found.examples),
            )
            for found in self._answer
            if found.score >= _LEAST
        ]
        none = (tr("no plural"), "", draft.drop_pattern)
        others = [
            (arabic(lemma), _like(like), partial(draft.type_lemma, lemma))
            for lemma, score, like in draft.readings.vowels[1:2]
            if score >= _LEAST
        ]
        return self._row("suggestions", tr("Guesses"), [*hints, none, *others])

    def _row(self, kind: str, label: Bilingual, hints: Sequence[Hint]) -> Html:
        buttons = [
            el(
                "button",
                text,
                type="button",
                name=f"hint-{place}",
                title=title,
                data_asks=True,
                on_click=partial(self._pick, action),
            )
            for place, (text, title, action) in enumerate(hints)
        ]
        return el("div", el("span", label, cls="caption"), buttons, cls=f"{kind} hints") if hints else Html()

    def _pick(self, action: Callable[[], object]) -> None:
        action()
        self._on_pick()


def _like(examples: tuple[Entry, ...]) -> str:
    return "مثل " + "، ".join(entry.lemma for entry in examples) if examples else ""
