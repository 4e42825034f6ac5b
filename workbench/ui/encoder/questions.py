"""What stands under the typed words: what the lexicon has already, a question, or guesses to choose from."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from workbench.encoding.ranking import FEMININE, LISTED, UNIT, Encoding
from workbench.errors import WorkbenchError
from workbench.inflection.nouns.typed_noun import lacks_vowels
from workbench.inflection.tags import labels
from workbench.language import Text, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.principal import second_forms
from workbench.script.normalize import bare, normalize
from workbench.script.spelling import abridges
from workbench.script.translit import to_latin
from workbench.ui.controls import button, link
from workbench.ui.encoder.changes import Changes
from workbench.ui.encoder.draft import Draft
from workbench.ui.encoder.readings import LEAST, Reading
from workbench.ui.html import Html, arabic, el, join, message

#: The name of the box, to which Enter leads while it needs an answer.
QUESTION = "question"

_ANSWERS, _GUESSES, _GLOSS = 6, 3, 60
_KINDS = {FEMININE: tr("its feminine"), UNIT: tr("one of them"), LISTED: tr("its plural")}


class Answer(NamedTuple):
    content: object
    action: Callable[[], object]
    title: Text = ""
    cls: str = ""


class Questions:
    """Nothing here is taken without a click. ``on_answer`` follows each, and ``on_open`` opens an entry instead."""

    def __init__(self, draft: Draft, on_answer: Callable[[], object], on_open: Callable[[Entry], object]) -> None:
        self._draft, self._on_answer, self._on_open = draft, on_answer, on_open

    def render(self, planned: Changes | None) -> Html:
        asked = Html()
        with suppress(WorkbenchError):  # a word that is half typed may be too short to reason from
            asked = self._question(bool(planned and planned.present))
        return el("div", self._news(planned), asked, cls="question", name=QUESTION, tabindex="-1")

    def _news(self, planned: Changes | None) -> Iterator[Html]:
        draft = self._draft
        if draft.state.left:
            word = draft.state.left.originals[0].headword
            respell = link(tr("No, I am respelling it"), draft.respell, name="respell")
            yield message(tr("This is a new entry, and {word} stays as it is.", word=word), "note", respell)
        if planned and planned.present and not draft.original:
            yield self._known(planned.present[0], "warning")
        elif not draft.original and (other := _of_another_kind(draft)):
            yield self._known(other, "note")

    def _known(self, entry: Entry, tone: str) -> Html:
        text = tr("The lexicon has {word} ({pos}).", word=entry.headword, pos=labels("pos")[entry.pos])
        gloss = el("bdi", entry.gloss[:_GLOSS], cls="faint")
        return message(text, tone, gloss, link(tr("Open it"), partial(self._on_open, entry)))

    def _question(self, known: bool) -> Html:
        draft, readings = self._draft, self._draft.readings
        if readings.open and readings.open.found:
            return self._row("findings", tr("Which one?"), self._readings(readings.open, readings.open.rivals))
        if draft.pos == "NPr" and readings.vowels and not draft.is_coded:
            return self._row("findings", tr("Which one?"), self._names())
        lone_guess = draft.stands_alone and not draft.is_coded
        if readings.vowels and (lone_guess or not draft.lemma):
            name = [] if readings.forms else [Answer(tr("It is a name"), partial(draft.set_pos, "NPr"))]
            return self._row("vocalizations", tr("Which vowels?"), self._vowels(0) + name)
        if readings.open:
            return self._without_a_class(readings.open)
        return self._alternatives(known)

    def _alternatives(self, known: bool) -> Html:
        """What else the words may be, where no answer is needed."""
        draft, readings = self._draft, self._draft.readings
        if readings.forms:
            last = readings.forms[-1]
            # She may have meant a new word that is spelled like an entry, however much likelier that is.
            rivals = [one for one in last.rivals if one.score >= LEAST or (known and draft.pos == "V")][:_GUESSES]
            return self._row("findings", tr("Or"), self._readings(last, rivals))
        if readings.vowels and draft.pos != "NPr" and not (draft.original or known):
            return self._row("suggestions", tr("Which plural?"), [*self._plurals(), *self._vowels(1)[:1]])
        return Html()

    def _readings(self, reading: Reading, found: list[Encoding]) -> list[Answer]:
        draft, found = self._draft, found[:_ANSWERS]
        # What all the answers have in common would say nothing.
        same_lemma = all(one.lemma == draft.fields.lemma for one in found)
        same_form = (
            not same_lemma and not reading.taken and draft.pos != "V" and all(x.gives == found[0].gives for x in found)
        )

        def content(one: Encoding) -> Html:
            if one.kind:
                return join(arabic(one.gives), el("small", _KINDS[one.kind]))
            if same_lemma or same_form:
                return arabic(one.gives if same_lemma else one.lemma)
            return arabic(one.lemma, " " if draft.pos == "V" else el("span", " ج ", cls="faint"), one.gives)

        return [Answer(content(one), partial(draft.pick, reading, one), one.code) for one in found]

    def _vowels(self, start: int) -> list[Answer]:
        options = [one for one in self._draft.readings.vowels[start:_ANSWERS] if one.score >= LEAST or not start]
        return [Answer(arabic(x), partial(self._write_out, x), _like(examples)) for x, _, examples in options]

    def _write_out(self, lemma: str) -> None:
        article = "ال" if self._draft.readings.has_article and self._draft.pos == "NPr" else ""
        self._draft.type_lemma(article + lemma)

    def _names(self) -> list[Answer]:
        """A name's vowels and its gender are asked at once."""
        draft = self._draft
        genders = [draft.state.gender] if draft.state.gender else ["f", "m"]
        sure = draft.lemma and not lacks_vowels(draft.readings.typed)
        lemmas = [one.lemma for one in draft.readings.vowels[: 1 if sure else _ANSWERS // len(genders)]]

        def take(lemma: str, gender: str) -> None:
            self._write_out(lemma)
            draft.set_gender(gender)

        return [
            Answer([arabic(lemma), el("small", labels("gender")[gender])], partial(take, lemma, gender))
            for lemma in lemmas
            for gender in genders
        ]

    def _without_a_class(self, reading: Reading) -> Html:
        if self._draft.pos == "V" and reading.word:
            return message(tr("No class gives this imperfect yet."))
        if self._draft.pos == "V":
            return message(tr("No class fits. Give the perfect with “he”."))
        for entry in self._draft.namesakes():
            if entry.stems and bare(reading.word) in map(bare, entry.plurals(self._draft.taxonomy)):
                return self._known(entry, "warning")
        if lacks_vowels(reading.word):
            return message(tr("No class gives this plural. Vowel it to list it."))
        listed = button(tr("List it in the entry"), partial(self._draft.list_plural, reading, reading.word))
        return message(tr("No class gives this plural."), "note", listed)

    def _plurals(self) -> list[Answer]:
        """The plurals that the lexicon has for the lemma, and then guesses by analogy with other words."""
        draft, coder = self._draft, self._draft.coder
        known = coder.known_plurals(draft.lemma)
        answers = [
            Answer(arabic(plural), partial(draft.type_other, plural), tr("in the lexicon"), "known")
            for plural in sorted(known, key=known.__getitem__, reverse=True)[:_GUESSES]
        ]
        human = {"yes": True, "no": False}.get(draft.human() or coder.humanness(draft.lemma))
        for guess in coder.suggester.suggest(draft.lemma, draft.state.gender or None, human, _GUESSES):
            if guess.score >= LEAST and guess.plural not in known:
                share = el("small", el("bdi", f"{guess.score:.0%}", dir="ltr"))
                answers.append(
                    Answer([arabic(guess.plural), share], partial(draft.choose, guess.code), _like(guess.examples))
                )
        return [*answers[: _GUESSES + 1], Answer(tr("no plural"), draft.drop_pattern)]

    def _row(self, kind: str, label: Text, answers: Sequence[Answer]) -> Html:
        def take(action: Callable[[], object]) -> None:
            action()
            self._on_answer()

        buttons = []
        for place, (content, action, title, cls) in enumerate(answers):
            name, on_click = f"hint-{place}", partial(take, action)
            buttons.append(
                el("button", content, cls=cls, type="button", name=name, title=title or None, on_click=on_click)
            )
        return el("div", el("span", label, cls="caption"), buttons, cls=f"{kind} answers") if answers else Html()


def _of_another_kind(draft: Draft) -> Entry | None:
    """The commonest entry that is spelled as the typed word, if none such is of the chosen part of speech."""
    word = normalize(draft.readings.typed).strip()
    spelled = draft.coder.known.indexes.spelled([bare(word)]) if word else []
    found = [entry for entry in spelled if abridges(to_latin(word), to_latin(entry.lemma))]
    forms = {bare(form.word) for form in draft.readings.forms}
    paired = [e for e in found if any(bare(form) in forms for form in second_forms(e, draft.taxonomy))] or found
    if any(entry.pos == draft.pos for entry in paired):
        return None
    return max(paired, key=lambda entry: entry.frequency or 0, default=None)


def _like(examples: tuple[Entry, ...]) -> Text:
    return tr("like {words}", words="، ".join(entry.headword for entry in examples)) if examples else ""
