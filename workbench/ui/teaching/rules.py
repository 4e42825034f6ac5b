"""The lessons that show a word's forms beside the rules that give them."""

from collections.abc import Sequence
from operator import attrgetter

import pandas as pd

from workbench.inflection.codes import NOMINAL
from workbench.language import Bilingual, in_english, tr
from workbench.lexicon.entry import Entry
from workbench.teaching.lessons import entries_of
from workbench.teaching.topics import broken_plurals, derived_nouns, numbers, suffixed_nouns
from workbench.teaching.topics.material import Line, Material
from workbench.ui.html import Html, arabic, card, code, el, join, message, row, sentences
from workbench.ui.paradigm import steps_view
from workbench.ui.teaching.page import Page, example, meaning, paragraph, table, word

THEORETICAL = tr("* is a theoretical form: the rule gives it, but the lexicon does not record it.")
_STEPS = tr(
    "These steps start from the letters that the singular shows, whether they are radical, added or changed. So they "
    "may differ from the root, and the mould from the pattern."
)
_MOST_LIKE_WORDS = 8


class _Ruled(Page):
    @property
    def material(self) -> Material:
        return Material(self.workspace.lexicon, self.workspace.analyzer)

    def ruled(self, lines: Sequence[Line]) -> Html:
        """The lines as a table, which can also be saved."""
        rows = [(in_english(line.name), "، ".join(line.forms), in_english(line.rule)) for line in lines]
        self.offer(pd.DataFrame(rows, columns=["form", "words", "rule"]), self.topic)
        cells = ((line.name, _forms(line), sentences(line.rule)) for line in lines)
        starred = any(line.theoretical for line in lines)
        return join(table((), cells, "ruled"), el("p", THEORETICAL, cls="faint") if starred else None)


def _forms(line: Line) -> Html:
    if not line.forms:
        return Html("–")
    return row(arabic(f"*{text}", cls="faint") if text in line.theoretical else word(text) for text in line.forms)


class _OfVerb(_Ruled):
    asks = tr("Verb")

    def lines(self, verb: Entry) -> list[Line]:
        raise NotImplementedError

    def body(self) -> Html:
        verbs, entries = self.workspace.taxonomy.verbs, entries_of(self.text, self.workspace.lexicon, ["V"])
        verb, chooser = self.entry_among(entries, lambda one: " ".join(verbs.choice(*one.key)[1:]))
        return join(chooser, self.ruled(self.lines(verb)), example(verb))


class Participles(_OfVerb):
    topic = "participles"

    def lines(self, verb: Entry) -> list[Line]:
        return derived_nouns.participle_lines(verb, self.material)


class VerbalNouns(_OfVerb):
    topic = "verbal-nouns"

    def lines(self, verb: Entry) -> list[Line]:
        return derived_nouns.verbal_noun_lines(verb, self.material)


class _OfNoun(_Ruled):
    asks = tr("Singular")
    #: What the lesson is about, for saying that a noun lacks it.
    subject: Bilingual

    def lines(self, noun: Entry) -> list[Line]:
        raise NotImplementedError

    def body(self) -> Html:
        entries = entries_of(self.text, self.workspace.lexicon, NOMINAL)
        # Entries that differ only in their broken plurals give the same lesson.
        lessons = {tuple(self.lines(entry)): entry for entry in reversed(entries)}
        having = [entry for entry in entries if entry in lessons.values() and self.lines(entry)]
        if not having:
            said = tr("The lexicon gives {word} no {subject}.", word=entries[0].headword, subject=self.subject)
            return message(said)
        noun, chooser = self.entry_among(having, self._with_first_form if len(having) > 1 else attrgetter("headword"))
        return join(chooser, self.ruled(self.lines(noun)), example(noun))

    def _with_first_form(self, noun: Entry) -> str:
        return "، ".join((noun.headword, *self.lines(noun)[0].forms))


class Dual(_OfNoun):
    topic, subject = "dual", tr("dual")

    def lines(self, noun: Entry) -> list[Line]:
        return suffixed_nouns.dual_lines(noun, self.material)


class SoundPlurals(_OfNoun):
    topic, subject = "sound-plurals", tr("sound plural")

    def lines(self, noun: Entry) -> list[Line]:
        return suffixed_nouns.sound_plural_lines(noun, self.material)


class Numbers(_Ruled):
    asks, topic = tr("Noun"), "numbers"

    def body(self) -> Html:
        return self.ruled(numbers.lines(self.text, self.material))


class BrokenPlurals(_Ruled):
    asks, topic = tr("Singular"), "plurals"

    def body(self) -> Html:
        material, taxonomy = self.material, self.workspace.taxonomy
        found = entries_of(self.text, self.workspace.lexicon, NOMINAL)
        entries = [entry for entry in found if broken_plurals.suits(entry, material)]
        if not entries:
            said = tr(
                "The lexicon builds no broken plural of {word} on a pattern. Try another noun.", word=found[0].headword
            )
            return message(said)
        entry, chooser = self.entry_among(entries, self._pair)
        alike = broken_plurals.like_words(entry, material)[:_MOST_LIKE_WORDS]
        tiles = (el("div", word(self._pair(one)), meaning(one), cls="segment") for one in alike)
        steps = taxonomy.nouns.steps(*entry.key)
        inside = el("summary", tr("For linguists: how the workbench builds it")), steps and steps_view(steps)
        return join(
            chooser,
            paragraph(broken_plurals.plural_in_words(entry, taxonomy)),
            example(entry),
            card(tr("Words that behave alike"), el("div", tiles, cls="segments")) if alike else None,
            el("details", inside, row(code(entry.code), taxonomy.describe(entry.code)), paragraph(_STEPS)),
        )

    def _pair(self, entry: Entry) -> str:
        return f"{entry.headword}، {entry.plurals(self.workspace.taxonomy)[0]}"
