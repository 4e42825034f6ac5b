"""The choosers: for each part of a class, the values that fit the lemma and what each would give."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Mapping
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from workbench.encoding.class_usage import Parts, class_parts
from workbench.errors import WorkbenchError
from workbench.inflection.terms.code import TERM
from workbench.language import Text, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.principal import second_forms
from workbench.script.normalize import bare
from workbench.ui.controls import field, radio
from workbench.ui.encoder.draft import Draft
from workbench.ui.html import Html, arabic, code, el, message

_TITLES = {
    "singular-pattern": tr("Singular pattern"),
    "plural-pattern": tr("Plural pattern"),
    "root-code": tr("Root code"),
    "pattern-class": tr("Pattern class"),
    "root-class": tr("Root class"),
}
_SOUND = {"uwn": "ـُون", "aAt": "ـَات"}


class Candidate(NamedTuple):
    """A full code that fits the lemma, and its plural or imperfect."""

    code: str
    gives: str

    @property
    def parts(self) -> Parts:
        return class_parts(self.code)


class Classes(NamedTuple):
    """The classes that fit one lemma, the likeliest first, and what ranks them."""

    fitting: list[Candidate]
    sound: dict[str, Candidate]
    likely: Mapping[str, float]
    known: Mapping[str, float]
    counts: Counter[Parts]

    def merit(self, one: Candidate) -> tuple[float, int]:
        return self.likely.get(one.gives, 0), self.counts[one.parts]

    def best(self, level: int, among: Iterable[Candidate]) -> dict[str, Candidate]:
        """For each value of one part, the first class that has it."""
        found: dict[str, Candidate] = {}
        for one in among:
            found.setdefault(one.parts[level], one)
        return found


class Choosers:
    """The list of plurals depends on the lemma and on no choice in it, so it stays still under the arrow keys."""

    def __init__(self) -> None:
        self._subject: Hashable = None
        self._classes = Classes([], {}, {}, {}, Counter())
        #: The singular pattern that the linguist has chosen, whose plurals come first.
        self._singular = self._filter = ""

    def render(self, draft: Draft, entry: Entry | None) -> Html:
        """``entry`` is what the draft makes, if it is valid."""
        if draft.pos == TERM:
            return _of_a_term(draft)
        subject = draft.lemma, draft.pos, draft.human(), draft.coder.known.version
        if subject != self._subject:
            self._subject, self._classes, self._singular, self._filter = subject, _classes(draft), "", ""
        fitting = self._classes.fitting
        now = class_parts(entry.code) if entry else ()
        if entry and len(now) > 1 and all(one.parts != now for one in fitting):
            fitting = [*fitting, Candidate(entry.code, next(iter(second_forms(entry, draft.taxonomy)), ""))]
        if draft.pos == "V":
            return el("div", self._of_verbs(draft, fitting, now), cls="choosers verb")
        return el("div", self._of_nouns(draft, entry, fitting, now), cls="choosers")

    def _of_verbs(self, draft: Draft, fitting: list[Candidate], now: Parts) -> list[Html]:
        classes, verbs = self._classes, draft.taxonomy.verbs
        patterns = []
        for value, one in classes.best(0, fitting).items():
            content = arabic(one.gives or "–", cls="gives"), _pattern_name(verbs.pattern_in_arabic(value).split()[0])
            patterns.append(self._option("pattern-class", content, one, 0, now, draft.choose))
        roots = [
            self._option("root-class", _described(verbs.describe_root(value)), one, 1, now, draft.choose)
            for value, one in classes.best(1, (one for one in fitting if one.parts[:1] == now[:1])).items()
        ]
        return [_chooser("pattern-class", patterns), _chooser("root-class", roots)]

    def _of_nouns(self, draft: Draft, entry: Entry | None, fitting: list[Candidate], now: Parts) -> list[Html]:
        classes, nouns = self._classes, draft.taxonomy.nouns

        def choose_singular(chosen: str) -> None:
            self._singular = class_parts(chosen)[0]
            draft.choose(chosen)

        keeping = classes.best(0, (one for one in fitting if one.parts[1:2] == now[1:2]))
        singulars = [
            self._option("singular-pattern", _letters(draft, one), keeping.get(value, one), 0, now, choose_singular)
            for value, one in classes.best(0, fitting).items()
        ]
        roots = []
        for value, one in classes.best(2, (one for one in fitting if one.parts[:2] == now[:2])).items():
            content = arabic(one.gives, cls="gives"), _described(nouns.describe_root(value))
            roots.append(self._option("root-code", content, one, 2, now, draft.choose))
        hint = tr("Filter: a plural or a pattern")
        search = field("pattern-filter", "", self._filter, partial(setattr, self, "_filter"), hint=hint)
        plurals = self._plurals(draft, entry, fitting, now) or [message(tr("No pattern passes the filter."))]
        return [
            _chooser("singular-pattern", singulars),
            _chooser("plural-pattern", plurals, search),
            _chooser("root-code", roots),
        ]

    def _plurals(self, draft: Draft, entry: Entry | None, fitting: list[Candidate], now: Parts) -> list[Html]:
        """Every plural pattern and the sound plurals, the likeliest first, and last no plural at all."""
        classes, nouns, usage = self._classes, draft.taxonomy.nouns, draft.coder.known.indexes.usage
        preferred = sorted(fitting, key=lambda one: one.parts[0] != self._singular)
        rows = classes.best(1, preferred) | classes.sound
        order = sorted(
            rows, key=lambda value: (rows[value].parts[0] == self._singular, classes.merit(rows[value])), reverse=True
        )
        broken = len(now) > 1
        chosen = now[1] if broken else next((name for name in classes.sound if name in draft.options()), "")
        wanted, found = bare(self._filter).strip().lower(), []
        for value in order:
            one = next(x for x in fitting if x.parts == now) if broken and value == chosen else rows[value]
            pattern = _SOUND.get(value) or nouns.pattern_in_arabic(value)
            if wanted in bare(f"{one.gives} {pattern} {value}").lower():
                known = el("span", "✓", cls="known", title=tr("in the lexicon")) if one.gives in classes.known else None
                count = usage.options[value] if value in _SOUND else usage.counts[one.parts[:2]]
                content = (
                    el("span", arabic(one.gives, cls="gives"), known),
                    _pattern_name(pattern),
                    code(value),
                    _count(count),
                )
                found.append(
                    radio("plural-pattern", content, value == chosen, partial(draft.choose, one.code), "option")
                )
        if not wanted:
            none = bool(entry and not second_forms(entry, draft.taxonomy))
            found.append(radio("plural-pattern", el("span", tr("no plural")), none, draft.drop_pattern, "option none"))
        return found

    def _option(
        self, chooser: str, content: object, one: Candidate, level: int, now: Parts, choose: Callable[[str], object]
    ) -> Html:
        start = one.parts[: level + 1]
        cells = content, code(start[-1]), _count(self._classes.counts[start])
        return radio(chooser, cells, start == now[: level + 1], partial(choose, one.code), "option")


def _classes(draft: Draft) -> Classes:
    coder, lemma, nouns = draft.coder, draft.lemma, draft.taxonomy.nouns
    counts, sound = coder.known.indexes.usage.counts, {}
    if draft.pos == "V":
        found = coder.verbs(lemma)
        return Classes([Candidate(one.code, one.gives) for one in found], {}, {}, {}, counts)
    plain = nouns.usual(lemma, None, draft.pos)
    person = (draft.human() or coder.humanness(lemma)) != "no" and plain.gender != "f" and not plain.has_option("inv")
    for option in _SOUND if person else ["aAt"]:
        with suppress(WorkbenchError):
            full = str(nouns.with_options(plain, option))
            sound[option] = Candidate(full, nouns.plural_of(lemma, full))
    fitting = [Candidate(str(choice.code), choice.plural) for choice in nouns.fitting(lemma, None, draft.pos)]
    classes = Classes(fitting, sound, coder.likelihoods(lemma, draft.human()), coder.known_plurals(lemma), counts)
    fitting.sort(key=classes.merit, reverse=True)
    return classes


def _of_a_term(draft: Draft) -> Html:
    """The ways in which the words of a term may hang together."""
    options = []
    for one in draft.readings.terms:
        words = arabic(one.lemma, one.gives and f" ج {one.gives}", cls="letters")
        content = words, _described(draft.taxonomy.describe(one.code))
        is_chosen = (one.lemma, one.code) == (draft.lemma, draft.fields.code)
        options.append(radio("structure", content, is_chosen, partial(draft.pick_term, one), "option"))
    return el("div", options, cls="options structures", role="radiogroup", aria_label=tr("Structure"))


def _chooser(name: str, options: list[Html], search: Html | None = None) -> Html:
    counted = el("span", tr("entries"), title=tr("How many entries have this together with the parts before it"))
    head = el("div", el("b", _TITLES[name]), counted, cls="caption")
    box = el("div", options, cls="options", role="radiogroup", aria_label=_TITLES[name])
    return el("div", head, search, box, cls="chooser", data_key=name)


def _letters(draft: Draft, one: Candidate) -> Html:
    """The letters that a singular pattern picks out of the lemma."""
    steps = draft.taxonomy.nouns.steps(draft.lemma, one.code)
    return arabic(" ".join(letter.text for letter in steps.singular_root) if steps else "", cls="letters")


def _pattern_name(pattern: str) -> Html:
    return arabic(pattern, cls="name")


def _described(text: Text) -> Html:
    return el("span", text, cls="described")


def _count(entries: int) -> Html:
    return el("small", f"{entries:,}" if entries else "–", cls="count")
