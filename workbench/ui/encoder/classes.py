"""The part of the form where the class is chosen: choosers and options."""

from collections.abc import Collection, Mapping
from functools import lru_cache, partial

from workbench.inflection.nouns.declension import STEM_ROLES
from workbench.inflection.taxonomy import NOMINAL, Taxonomy
from workbench.language import Bilingual, tr
from workbench.lexicon.entry import Entry
from workbench.ui.controls import arabic_field, button, checkbox, radio
from workbench.ui.encoder.choosers import Candidate, Option, options
from workbench.ui.encoder.draft import Draft
from workbench.ui.encoder.readings import PAIRED
from workbench.ui.encoder.snapshot import Snapshot
from workbench.ui.encoder.usage import Usage, class_parts
from workbench.ui.encoder.words import fitting, second_forms
from workbench.ui.html import Html, arabic, card, code, el, join, message, row

_NOUN_CHOOSERS = {
    "singular-pattern": tr("Singular pattern"),
    "plural-pattern": tr("Plural pattern"),
    "root-code": tr("Root code"),
}
_VERB_CHOOSERS = {"pattern-class": tr("Pattern class"), "root-class": tr("Root class")}
_ROLES = {
    "plural": tr("Plural that no class gives"),
    "feminine": tr("Irregular feminine"),
    "sound": tr("Irregular sound plural"),
    "variant": tr("Another spelling"),
    "pro": tr("Before a pronoun"),
}
_SOUND_PLURALS = {"uwn": tr("sound plural in -ūn"), "aAt": tr("sound plural in -āt")}
_ONLY_OF_NAMES = ("al", "def")
_OF_NAMES = ("dip", "inv", *_ONLY_OF_NAMES)

_fitting = lru_cache(maxsize=8)(fitting)


def class_card(draft: Draft, entry: Entry | None, known: Snapshot, usage: Usage) -> Html:
    """``entry`` is what the draft makes, if it is valid."""
    if not draft.lemma:
        return Html()
    return card(
        "",
        _choosers(draft, entry, known, usage) if draft.pos in PAIRED else None,
        _options(draft, known) if draft.pos != "V" else None,
        cls="class",
    )


def _choosers(draft: Draft, entry: Entry | None, known: Snapshot, usage: Usage) -> Html:
    taxonomy = known.taxonomy
    names = _VERB_CHOOSERS if draft.pos == "V" else _NOUN_CHOOSERS
    candidates = _fitting(draft.lemma, draft.pos, taxonomy)
    current = entry.code if entry else ""
    parts = class_parts(current)
    if entry and len(parts) == len(names) and all(class_parts(one.code) != parts for one in candidates):
        candidates = [*candidates, Candidate(current, next(iter(second_forms(entry, taxonomy)), ""))]
    if not candidates:
        if draft.pos == "V":
            return Html()
        return message(tr("No broken-plural pattern fits this lemma."))
    counts = usage.counts()
    if draft.pos == "V":
        likely = {one.gives: one.score for one in known.coder.verbs(draft.lemma)}
    else:
        likely = known.coder.likelihoods(draft.lemma, draft.human())
    root = entry.root if entry else known.root_of(draft.lemma, candidates[0].code)

    def chooser(level: int, name: str) -> Html:
        items = (
            radio(
                name,
                _option(option, name, draft.lemma, root, taxonomy),
                option.chosen,
                partial(draft.choose, option.candidate.code),
                "option",
            )
            for option in options(candidates, current, level, counts, likely)
        )
        box = el("div", items, cls="options", role="radiogroup", aria_label=names[name].english)
        return el("div", el("div", names[name], cls="caption"), box, cls="chooser", data_key=name)

    return el("div", (chooser(level, name) for level, name in enumerate(names)), cls="choosers")


def _option(option: Option, chooser: str, lemma: str, root: str, taxonomy: Taxonomy) -> Html:
    count = el("small", f"{option.entries:,}", cls="count", title="عدد المداخل · entries that use it")
    gives = arabic(option.candidate.gives or "–", cls="gives")
    if chooser == "singular-pattern":
        steps = taxonomy.nouns.steps(lemma, option.candidate.code)
        name = arabic(" ".join(letter.text for letter in steps.singular_root) if steps else "", cls="name")
    elif chooser == "plural-pattern" and (real := taxonomy.roots.pattern(option.candidate.gives, root)):
        name = arabic(real, cls="name")
    else:
        name = _in_arabic(option.value, chooser, taxonomy)
    return join(name, gives, code(option.value), count)


@lru_cache(maxsize=1000)
def _in_arabic(value: str, chooser: str, taxonomy: Taxonomy) -> Html:
    if chooser.startswith("root"):
        label = (taxonomy.nouns if chooser == "root-code" else taxonomy.verbs).describe_root(value)
        return el("span", label.arabic, cls="name described", lang="ar", title=f"{label.arabic}\n{label.english}")
    return arabic(
        (taxonomy.verbs if chooser == "pattern-class" else taxonomy.nouns).pattern_in_arabic(value), cls="name"
    )


def _options(draft: Draft, known: Snapshot) -> Html:
    on, taxonomy = draft.options(), known.taxonomy

    def switches(table: Mapping[str, Bilingual], names: Collection[str]) -> list[Html]:
        return [checkbox(f"option-{name}", table[name], name in on, partial(draft.switch, name)) for name in names]

    def stems(roles: Collection[str]) -> Html:
        return row(arabic_field(f"stem-{x}", _ROLES[x], draft.stem(x), partial(draft.type_stem, x)) for x in roles)

    if draft.pos not in NOMINAL:
        return join(row(switches(taxonomy.words.options, taxonomy.words.options)), stems(("variant", "pro")))
    table = {name: option.label for name, option in taxonomy.nouns.tables.options.items()}
    if draft.pos == "NPr":
        return join(row(switches(table, [x for x in table if x in _OF_NAMES or x in on])), stems(("variant",)))
    rarer = [name for name in table if name not in (*_SOUND_PLURALS, *_ONLY_OF_NAMES)]
    human = draft.fields.human or known.coder.humanness(draft.lemma)
    person = human != "no" and "inv" not in on and not draft.lemma.endswith("ة")
    active = " ".join(name for name in rarer if name in on)
    summary = el("summary", tr("Declension and irregular stems"), " ", code(active))
    return join(
        row(
            switches(_SOUND_PLURALS, [name for name in _SOUND_PLURALS if name in on or name != "uwn" or person]),
            button(tr("No broken plural"), draft.drop_pattern),
        ),
        el(
            "details",
            summary,
            el("div", switches(table, rarer), cls="switches"),
            stems(STEM_ROLES),
            open=bool(draft.fields.stems),
        ),
    )
