"""The part of the form where the class is chosen: choosers, options and the code."""

from collections.abc import Collection, Mapping
from functools import lru_cache, partial

from workbench.inflection.nouns.declension import STEM_ROLES
from workbench.inflection.tags import Label
from workbench.inflection.taxonomy import NOMINAL, Taxonomy
from workbench.lexicon.entry import Entry
from workbench.ui.controls import arabic_field, button, checkbox, field, radio
from workbench.ui.encoder.choosers import Candidate, Option, options
from workbench.ui.encoder.draft import Draft
from workbench.ui.encoder.usage import Usage, class_parts
from workbench.ui.encoder.words import PAIRED, fitting, second_forms
from workbench.ui.html import Html, arabic, card, code, el, join, message, row

_NOUN_CHOOSERS = {
    "singular-pattern": Label("Singular pattern", "وزن المفرد"),
    "plural-pattern": Label("Plural pattern", "وزن الجمع"),
    "root-code": Label("Root code", "رمز الجذر"),
}
_VERB_CHOOSERS = {"pattern-class": Label("Pattern class", "الوزن"), "root-class": Label("Root class", "صنف الجذر")}
_ROLES = {
    "plural": Label("Plural that no class gives", "جمع من غير لفظه"),
    "feminine": Label("Irregular feminine", "مؤنث سماعي"),
    "sound": Label("Irregular sound plural", "جمع سالم سماعي"),
    "variant": Label("Another spelling", "إملاء آخر"),
    "pro": Label("Before a pronoun", "قبل الضمير"),
}
_SOUND_PLURALS = {"uwn": Label("sound plural in -ūn", "ـُون"), "aAt": Label("sound plural in -āt", "ـَات")}
_ONLY_OF_NAMES = ("al", "def")
_OF_NAMES = ("dip", "inv", *_ONLY_OF_NAMES)

_fitting = lru_cache(maxsize=8)(fitting)


def class_card(draft: Draft, entry: Entry | None, fault: str, taxonomy: Taxonomy, usage: Usage) -> Html:
    """``entry`` is what the draft makes, if it is valid; ``fault`` is what is wrong with its code."""
    readable = not draft.lemma_fault()
    typed = field("code", Label("Code", "الرمز"), draft.fields.code, draft.type_code, error=fault)
    return card(
        "",
        _choosers(draft, entry, taxonomy, usage) if readable and draft.pos in PAIRED else None,
        _options(draft, taxonomy) if readable and draft.pos != "V" else None,
        typed,
        cls="class",
    )


def _choosers(draft: Draft, entry: Entry | None, taxonomy: Taxonomy, usage: Usage) -> Html:
    names = _VERB_CHOOSERS if draft.pos == "V" else _NOUN_CHOOSERS
    candidates = _fitting(draft.fields.lemma, draft.pos, taxonomy)
    current = entry.code if entry else ""
    parts = class_parts(current)
    if entry and len(parts) == len(names) and all(class_parts(known.code) != parts for known in candidates):
        candidates = [*candidates, Candidate(current, next(iter(second_forms(entry, taxonomy)), ""))]
    if not candidates:
        if draft.pos == "V":
            return message(Label("No class fits. Give the perfect with “he”.", "اكتب الماضي مسندًا إلى الغائب: كَتَبَ."))
        return message(Label("No broken-plural pattern fits this lemma.", "لا وزن من أوزان التكسير يناسب الكلمة."))
    counts = usage.counts()

    def chooser(level: int, name: str) -> Html:
        items = (
            radio(
                name,
                _option(option, name, taxonomy),
                option.chosen,
                partial(draft.choose, option.candidate.code),
                "option",
            )
            for option in options(candidates, current, level, counts)
        )
        box = el("div", items, cls="options", role="radiogroup", aria_label=names[name].english)
        return el("div", el("div", names[name], cls="caption"), box, cls="chooser", data_key=name)

    return el("div", (chooser(level, name) for level, name in enumerate(names)), cls="choosers")


def _option(option: Option, chooser: str, taxonomy: Taxonomy) -> Html:
    count = el("small", f"{option.entries:,}", cls="count", title="عدد المداخل · entries that use it")
    gives = arabic(option.candidate.gives or "–", cls="gives")
    return join(_in_arabic(option.value, chooser, taxonomy), gives, code(option.value), count)


@lru_cache(maxsize=1000)
def _in_arabic(value: str, chooser: str, taxonomy: Taxonomy) -> Html:
    if chooser.startswith("root"):
        label = (taxonomy.nouns if chooser == "root-code" else taxonomy.verbs).describe_root(value)
        return el("span", label.arabic, cls="name described", lang="ar", title=f"{label.arabic}\n{label.english}")
    return arabic(
        (taxonomy.verbs if chooser == "pattern-class" else taxonomy.nouns).pattern_in_arabic(value), cls="name"
    )


def _options(draft: Draft, taxonomy: Taxonomy) -> Html:
    on = draft.options()

    def switches(table: Mapping[str, Label], names: Collection[str]) -> list[Html]:
        return [checkbox(f"option-{name}", table[name], name in on, partial(draft.switch, name)) for name in names]

    def stems(roles: Collection[str]) -> Html:
        return row(arabic_field(f"stem-{x}", _ROLES[x], draft.stem(x), partial(draft.type_stem, x)) for x in roles)

    if draft.pos not in NOMINAL:
        return join(row(switches(taxonomy.words.options, taxonomy.words.options)), stems(("variant", "pro")))
    table = {name: option.label for name, option in taxonomy.nouns.tables.options.items()}
    if draft.pos == "NPr":
        return join(row(switches(table, [x for x in table if x in _OF_NAMES or x in on])), stems(("variant",)))
    rarer = [name for name in table if name not in (*_SOUND_PLURALS, *_ONLY_OF_NAMES)]
    active = " ".join(name for name in rarer if name in on)
    summary = el("summary", Label("Declension and irregular stems", "الإعراب والصيغ السماعية"), " ", code(active))
    return join(
        row(
            switches(_SOUND_PLURALS, _SOUND_PLURALS),
            button(Label("No broken plural", "لا جمع تكسير"), draft.drop_pattern),
        ),
        el(
            "details",
            summary,
            el("div", switches(table, rarer), cls="switches"),
            stems(STEM_ROLES),
            open=bool(draft.fields.stems),
        ),
    )
