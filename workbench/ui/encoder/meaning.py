"""The senses of a word one by one, each with its prepositions, then its definition, example and note."""

from functools import partial

from workbench.language import Text, tr
from workbench.lexicon.senses import Sense, senses_of, vowelled_prepositions
from workbench.ui.controls import field, link, select
from workbench.ui.encoder.draft import Draft
from workbench.ui.encoder.form import EntryForm
from workbench.ui.html import Html, arabic, el, join


class Meaning:
    """The rows are another view of the gloss. They are remembered as typed, since the gloss has them tidied."""

    def __init__(self) -> None:
        self._gloss = ""
        self._senses: list[Sense] = []

    def render(self, form: EntryForm) -> Html:
        draft = form.draft
        if draft.fields.gloss != self._gloss:
            self._gloss, self._senses = draft.fields.gloss, senses_of(draft.fields.gloss)
        if not self._senses or self._senses[-1] != Sense(""):
            self._senses.append(Sense(""))
        return join(
            el("div", tr("Senses, the commonest first"), cls="caption"),
            (self._row(draft, place) for place in range(len(self._senses))),
            form.text("definition", tr("Definition"), hint=tr("in Arabic"), marks=True),
            form.text("example", tr("Example"), hint=tr("with its vowels"), marks=True),
            form.text("note", tr("Note")),
        )

    def _row(self, draft: Draft, place: int) -> Html:
        sense, printed = self._senses[place], vowelled_prepositions()
        toggle = partial(self._toggle, draft, place)
        unused: dict[str, Text] = {word: name for word, name in printed.items() if word not in sense.prepositions}
        return el(
            "div",
            el("span", place + 1, cls="faint"),
            field(f"sense-{place + 1}", "", sense.text, partial(self._type, draft, place)),
            (
                link([arabic(printed[x]), " ×"], partial(toggle, x), title=tr("Take it away"))
                for x in sense.prepositions
            ),
            select(f"preposition-{place + 1}", "", "", {"": tr("+ prep."), **unused}, toggle),
            cls="sense",
        )

    def _type(self, draft: Draft, place: int, text: str) -> None:
        self._set(draft, place, self._senses[place]._replace(text=text))

    def _toggle(self, draft: Draft, place: int, word: str) -> None:
        old = self._senses[place].prepositions
        new = [other for other in old if other != word] if word in old else [*old, word]
        self._set(draft, place, self._senses[place]._replace(prepositions=tuple(filter(None, new))))

    def _set(self, draft: Draft, place: int, sense: Sense) -> None:
        self._senses[place] = sense
        self._gloss = "; ".join(filter(None, (str(x._replace(text=x.text.strip())) for x in self._senses)))
        draft.set("gloss", self._gloss)
