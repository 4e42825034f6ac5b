"""The ways to read a written word, and the other forms that its writer may have needed."""

from collections.abc import Iterator, Sequence
from math import log
from typing import NamedTuple

from msgspec.structs import replace

from workbench.building.reinflection import reinflect_reading
from workbench.context.grammar import Kind, Rule
from workbench.context.sentences import Unit
from workbench.dictionary.analysis import Analysis
from workbench.dictionary.analyzer import Analyzer
from workbench.errors import WorkbenchError
from workbench.inflection.codes import NOMINAL
from workbench.inflection.tags import Tag, parse_tag, tag_features
from workbench.language import Label
from workbench.script.letters import SHADDA
from workbench.script.normalize import bare
from workbench.teaching.agreement.tables import CheckerGrammar

# Scores are logarithms of frequencies: a price of 2 weighs as much as being seven times rarer.
#: A reading that is this far behind a word's likeliest is left out, and one that is this far is not corrected.
_HOPELESS, _UNLIKELY = 6.0, 3.0
#: A reading that is this far behind a correction of the same kind does not stand in its way.
_FAR_RARER = 2.0
#: An exercise has duals and feminine plurals far more often than a text, so this much of a form's rarity is forgiven.
_FORGIVEN = 0.8
#: A reading that breaks no rule is believed more readily than in running text: rarity counts only this much.
_RARITY = 0.7
#: أَنْتِ is as likely as أَنْتَ in an exercise: each pronoun has at least this frequency.
_ANY_PRONOUN = 1e6
#: Of two corrections, the one that leaves a noun's own gender and number is better, and so is the smaller change.
_CHANGING_A_NOUN, _CHANGING_THE_ARTICLE, _EACH_FEATURE, _TIE = 1.5, 2.35, 0.15, 0.05
#: Whoever writes رَأَيْتُ means "I", so that is changed only if nothing else will do.
_CHANGING_THE_SPEAKER = 4.0
#: The mistake in لم ينام is that of keeping the indicative, although the letters would suit a subjunctive too.
_FROM_A_GOVERNED_MOOD = 1.0
#: The traits that each value of agreement_variants.csv takes from a word, and those that it gives in their place.
_VARIANTS: dict[str, dict[str, tuple[str, ...]]] = {
    "feminine": {"masculine": ("feminine",), "masculine-noun": ("feminine-noun",)},
    "masculine": {"feminine": ("masculine",), "feminine-noun": ("masculine-noun",)},
    "singular": {"dual": ("singular",)},
    "plural": {"singular": ("plural", "broken", "human"), "masculine": (), "thing": ()},
}
#: The features that one correction may change together.
_CHANGES = frozenset(("gender", "number", "person")), frozenset(["case"]), frozenset(["state"]), frozenset(["mood"])


class Word(NamedTuple):
    """A word as it was read. A figure has no ``reading``; ``note`` says why it counts as another gender or number."""

    text: str
    reading: Analysis | None
    note: Label | None = None


class Form(NamedTuple):
    """A word with its evidence, and what it is to the grammar. A correction has the form that it replaces."""

    score: float
    kind: Kind
    word: Word
    replaces: "Form | None" = None


class Forms:
    """The forms of one written word. With ``built`` it may have a fixed ending, as in لا شَكَّ and خَمْسَةَ عَشَرَ."""

    def __init__(
        self,
        grammar: CheckerGrammar,
        unit: Unit,
        readings: Sequence[Analysis],
        human: bool | None,
        *,
        built: bool,
        false_ending: Rule | None,
    ) -> None:
        self._grammar, self._human, self._built, self.text = grammar, human, built, unit.text
        #: The rule that its ending breaks in every reading, if it has such an ending.
        self.false_ending = false_ending
        meant = [reading for reading in readings if not _is_far_fetched(reading, unit.text)] or readings
        found = [form for reading in meant for form in self._of(reading, _evidence(reading))]
        found = found or [Form(0.0, kind, Word(unit.text, None)) for kind in grammar.kinds(unit)]
        #: Its readings, the likeliest first.
        self.written = _distinct(found, _HOPELESS)

    def _of(self, reading: Analysis, score: float) -> Iterator[Form]:
        grammar, human = self._grammar, self._human if reading.pos == "N" else None
        kinds = grammar.kinds(reading, human=human)
        if self._built and reading.pos in NOMINAL:
            kinds = kinds + grammar.kinds(reading, built=True, human=human)
            # The first word of 12 stands where a fixed one would, although it declines.
            twelve = (kind.traits for kind in kinds if {"one-or-two", "dual", "annexing"} <= kind.traits)
            kinds = kinds + [grammar.kind(traits - {"construct", "annexing"} | {"built", "in-a"}) for traits in twelve]
        for kind in kinds:
            variants = grammar.variants(reading.lemma, kind.traits)
            if not any(variant.instead for variant in variants):
                yield Form(score, kind, Word(reading.vocalized, reading))
            for also, _, note in variants:
                traits = frozenset(new for old in kind.traits for new in _VARIANTS[also].get(old, (old,)))
                if traits != kind.traits:
                    yield Form(score - _TIE, grammar.kind(traits), Word(reading.vocalized, reading, note))

    def shows(self, form: Form, values: Sequence[str]) -> bool:
        """Whether the spelling rules out one of some cases or moods for a form's entry."""
        own = form.word.reading
        same = (other for other in self.written if own and other.word.reading and other.word.reading.lemma == own.lemma)
        return own is not None and not set(values) <= {trait for other in same for trait in other.kind.traits}

    def corrections(self, analyzer: Analyzer) -> list[Form]:
        """The forms that are one change of gender, number, person, case, state or mood from a likely reading."""
        found = []
        for form in _distinct(self.written, _UNLIKELY):
            if (reading := form.word.reading) and not form.word.note:
                for other, price in [*_other_cells(reading), *self._other_words(reading, analyzer)]:
                    own = (each for each in self._of(other, form.score - price) if not each.word.note)
                    found += [each._replace(replaces=form) for each in own if _same_place(each, form)]
        return [form for form in _distinct(found, _HOPELESS) if not self._is_written(form)]

    def _is_written(self, correction: Form) -> bool:
        """Whether the word already reads so. A far rarer word, as أُخَيُّكَ is beside أَخُوكَ, does not count."""
        alike = (form for form in self.written if form.kind == correction.kind)
        return any(form.score > correction.score - _FAR_RARER for form in alike)

    def _other_words(self, reading: Analysis, analyzer: Analyzer) -> Iterator[tuple[Analysis, float]]:
        before = "".join(bare(clitic.text) for clitic in reading.proclitics)
        for lemma in self._grammar.series.get(reading.lemma, ()):
            spelled = (before + bare(lemma)).replace("لال", "لل", 1) if before else bare(lemma)
            for other in analyzer.analyze(spelled, slips=False):
                if other.lemma == lemma and other.proclitics == reading.proclitics and not other.pronouns:
                    changed = _changed(reading.tag, other.tag)
                    if reading.pos not in NOMINAL or changed <= {"gender"}:
                        yield other, _EACH_FEATURE * len(changed)

    def spelled(self, form: Form, analyzer: Analyzer) -> str:
        """A correction as it is written, with marks if the word has any; "" if it cannot be written."""
        if not (reading := form.word.reading) or not form.replaces or not (old := form.replaces.word.reading):
            return form.word.text if self.false_ending else self.text
        text = reading.vocalized
        if reading.lemma == old.lemma:
            changed = _changed(old.tag, reading.tag)
            features = {name: symbol for name, symbol in tag_features(reading.tag).items() if name in changed}
            try:
                text = reinflect_reading(analyzer, old, features)[0]
            except WorkbenchError:
                return ""
        return bare(text) if bare(self.text) == self.text != bare(text) else text


def _is_far_fetched(reading: Analysis, written: str) -> bool:
    """Nobody means فِيَّ by في, or an energetic by يلعبان, unless the shadda is written or a particle calls for it."""
    if SHADDA in written:
        return False
    if reading.pos == "PREP":
        return bool(reading.pronouns) and bare(written).endswith(bare(reading.lemma))
    is_energetic = reading.pos == "V" and parse_tag(reading.tag).is_energetic
    return is_energetic and all(clitic.pos == "CONJC" for clitic in reading.proclitics)


def _evidence(reading: Analysis) -> float:
    if reading.pos == "PRO" and not reading.proclitics:
        return _RARITY * log(max(reading.score, _ANY_PRONOUN))
    return _RARITY * (log(reading.score + 1e-9) - _FORGIVEN * log(reading.member.prior))


def _distinct(forms: list[Form], margin: float) -> list[Form]:
    """The best form of each kind, the best first, as far as ``margin`` behind it."""
    best: dict[Kind, Form] = {}
    for form in sorted(forms, key=lambda form: -form.score):
        best.setdefault(form.kind, form)
    kept = list(best.values())
    return [form for form in kept if form.score >= kept[0].score - margin]


def _same_place(new: Form, old: Form) -> bool:
    """A word that shows no case keeps the one that it was given, and a fixed form stays fixed."""
    caseless = not any(form.word.reading and parse_tag(form.word.reading.tag).case for form in (new, old))
    kept = ("built", "nominative", "accusative", "genitive") if caseless else ("built",)
    return all((name in new.kind.traits) == (name in old.kind.traits) for name in kept)


def _changed(tag: str, other: str) -> set[str]:
    old, new = tag_features(tag), tag_features(other)
    return {feature for feature in {*old, *new} if old.get(feature) != new.get(feature)}


def _other_cells(reading: Analysis) -> Iterator[tuple[Analysis, float]]:
    """The reading with each other tag of its entry, and the price of that change. Only the tag is changed."""
    if reading.pos not in (*NOMINAL, "V"):
        return
    for tag in dict.fromkeys(form.tag for form in reading.paradigm().template.forms):
        changed = _changed(reading.tag, tag)
        counted = reading.pos == "N" and "number" in changed and "state" not in changed  # طلاب for طالبًا
        to_indicative = parse_tag(tag).mood == "N" and changed - {"mood"} <= _CHANGES[0]  # يعملان for يعملوا
        if not changed or not (counted or to_indicative or any(changed <= together for together in _CHANGES)):
            continue
        extra_price = _price_for_a_verb if reading.pos == "V" else _price_for_a_nominal
        if (extra := extra_price(reading, parse_tag(tag), changed)) is not None:
            yield replace(reading, tag=tag), _EACH_FEATURE * len(changed) + extra


def _price_for_a_verb(reading: Analysis, new: Tag, changed: set[str]) -> float | None:
    """What a change costs besides its number of features; None if it is never offered."""
    old = parse_tag(reading.tag)
    if "person" in changed:
        return _CHANGING_A_NOUN if old.person == "3" else _CHANGING_THE_SPEAKER
    if "mood" not in changed:
        return 0.0
    if new.is_energetic:
        return None
    return 0.0 if old.mood == "N" else _FROM_A_GOVERNED_MOOD


def _price_for_a_nominal(reading: Analysis, new: Tag, changed: set[str]) -> float | None:
    """The same for a noun, an adjective or a name."""
    if "state" not in changed:
        return 0.0 if reading.pos == "A" or changed == {"case"} else _CHANGING_A_NOUN
    old = parse_tag(reading.tag)
    if old.is_indefinite and new.is_construct:
        return 0.0
    return _CHANGING_THE_ARTICLE if reading.pos == "A" and not (old.is_construct or new.is_construct) else None
