"""Says how a form of a verb comes about, and what a code means."""

from collections.abc import Iterator
from typing import NamedTuple

from workbench.errors import WorkbenchError
from workbench.inflection.explanation import Explanation, Move
from workbench.inflection.paradigm import fill_slots
from workbench.inflection.tags import describe_tag, join_labels, parse_tag
from workbench.inflection.verbs.class_finder import Verb
from workbench.inflection.verbs.code import VerbCode
from workbench.inflection.verbs.stems import slot_symbol
from workbench.inflection.verbs.tables import DERIVED, FINITE, VerbTables
from workbench.language import Bilingual, Label, joined, tr
from workbench.script.hamza import HAMZA, seat
from workbench.script.roots import spaced
from workbench.script.translit import to_arabic

_CONTEXTS = {
    "vowel": tr("before a vowel"),
    "consonant": tr("before a consonant"),
    "bare": tr("with no suffix"),
}
_MERGED = tr("the second of two hamzas becomes a long vowel")
_SEATED = tr("the vowels around the hamza choose its seat")


class StemRow(NamedTuple):
    """One stem of a verb: as its pattern gives it, as it is before a vowel and a consonant, and the rules at work."""

    name: str
    label: Bilingual
    underlying: str
    before_vowel: str
    before_consonant: str
    reasons: tuple[Bilingual, ...]


def describe_root(symbols: str, tables: VerbTables) -> Bilingual:
    """A root class in plain words."""
    slots = [*("first", "second", "third")[: len(symbols) - 1], "last"]
    keys = [(slot, slot_symbol(symbols, place)) for place, slot in enumerate(slots)]
    special = [key for key in keys if key[1] != "C"] or [("none", "C")]
    return join_labels(tables.root_labels[key] for key in special if key in tables.root_labels)


def describe(code: VerbCode, shown: str, tables: VerbTables) -> Bilingual:
    """Each part of a code in plain words. ``shown`` is its pattern in Arabic."""
    pattern = tables.patterns[code.pattern]
    named = tr("verb, {pattern} ({shown})", pattern=pattern.label, shown=shown)
    return join_labels([named, describe_root(code.root, tables)])


def _stem_label(name: str) -> Bilingual:
    if name in DERIVED:
        return describe_tag(name)
    whole = describe_tag({"P": f"{name}3ms", "I": f"{name}3msN", "Y": "Y2msJ"}[name[-1]])
    english, arabic = whole.english.split(", ")[: len(name)], whole.arabic.split("، ")[: len(name)]
    return Label(" ".join(english), " ".join(reversed(arabic)))


def _shown(word: str, root: str) -> str:
    """A piece of a word in Arabic script. A vowel that awaits its prefix sits on a tatweel."""
    word = fill_slots(word, root)
    if word[0] in "aiuo":
        return "ـ" + to_arabic(seat("b" + word)[1:])
    # Two hamzas are left apart, so that their merging can be a step of its own.
    return to_arabic(seat("b" + word[1:]).replace("b", seat(word[:2])[0], 1) if word[0] == HAMZA else seat(word))


def stem_rows(verb: Verb) -> list[StemRow]:
    """The stems that the verb has."""
    stems, rows = verb.conjugation.stems, []
    for name in FINITE:
        if stems.get(name):
            stages = [*stems.stages(name, "vowel"), *stems.stages(name, "consonant")]
            spellings = stages[0].stems, stems.get(name), stems.get(name, "consonant")
            underlying, long, short = (" / ".join(_shown(stem, verb.root) for stem in x) for x in spellings)
            reasons = tuple(dict.fromkeys(stage.reason for stage in stages if stage.reason))
            rows.append(StemRow(name, _stem_label(name), underlying, long, short, reasons))
    return rows


def explain(verb: Verb, tag: str, *, before_pronoun: bool = False) -> Explanation:
    """The stem of a cell and why it was chosen, then each affix and each change of spelling."""
    conjugation, description = verb.conjugation, describe_tag(tag)
    tables = conjugation.tables
    cell = tables.cells.get(tag)
    join = next(iter(conjugation.joins(cell)), None) if cell else None
    if join is None and not (tag in DERIVED and conjugation.stems.get(tag)):
        lemma = to_arabic(verb.perfects[0])
        raise WorkbenchError(
            tr(
                "{lemma} has no form {tag} ({description}). Its tags are like aP3ms or aP1s.",
                lemma=lemma,
                tag=tag,
                description=description,
            )
        )
    steps = [Move("root", spaced(verb.root), describe_root(conjugation.code.root, tables))]
    if cell is None or join is None:
        steps += _stem_steps(verb, tag, "vowel")
        word = conjugation.stems.get(tag)[0]
    else:
        steps += _stem_steps(verb, cell.stem, join.before)
        if cell.prefix:
            prefix = to_arabic(seat(cell.prefix + join.stem[0]))
            subject = joined([describe_tag(parse_tag(tag).subject), f"{prefix}ـ"], ": ")
            steps.append(Move("prefix", _shown(cell.prefix + join.stem, verb.root), subject))
        word = cell.prefix + join.head + join.suffix
        added = _shown(join.suffix, "") if join.suffix else tr("no suffix")
        reasons: list[Bilingual] = [joined([description, added], ": ")]
        if join.head != join.stem:
            end, own = _shown(join.stem[-2:], ""), _shown(cell.suffix, "")
            reasons.append(tr("in which the weak ending {end} and {own} have fused", end=end, own=own))
        steps.append(Move("suffix", _shown(word, verb.root), join_labels(reasons)))
        for suffix, rule in cell.speller.suffix_steps(join.suffix) if before_pronoun else ():
            word = cell.prefix + join.head + suffix
            steps.append(Move("spelling", _shown(word, verb.root), rule))
    for spelled, rule in (cell.speller if cell else tables.speller).steps(word, final=not before_pronoun):
        word = spelled
        steps.append(Move("spelling", _shown(word, verb.root), rule))
    medial = before_pronoun or bool(join and join.is_clipped)
    form = to_arabic(fill_slots(seat(word, before_pronoun=medial), verb.root))
    if form != steps[-1].result or HAMZA in word[1:]:
        merged = word[:1] + word[2:4] == f"{HAMZA * 2}o"
        steps.append(Move("spelling", form, _MERGED if merged else _SEATED))
    return Explanation(form, tag, tuple(steps))


def _stem_steps(verb: Verb, name: str, before: str) -> Iterator[Move]:
    conjugation = verb.conjugation
    stem, pattern = _stem_label(name), conjugation.pattern.label
    first: Bilingual = tr("the {stem} stem of {pattern}", stem=stem, pattern=pattern)
    first = join_labels([first, _CONTEXTS[before]]) if name in FINITE else first
    for stems, reason in conjugation.stems.stages(name, before):
        if stems and not (reason and len(stems) > 1 and not conjugation.irregular):
            yield Move("stem", _shown(stems[0], verb.root), reason or first)
