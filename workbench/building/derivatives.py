"""The derivatives of a word: those that the lexicon links to it, and those that the rules allow."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from workbench.arguments import require
from workbench.building.known_words import in_arabic_script, readings_of
from workbench.dictionary.analysis import Analysis
from workbench.dictionary.analyzer import Analyzer
from workbench.elements import Html, el, result, table_of
from workbench.errors import WorkbenchError
from workbench.formation import derivation as rules
from workbench.formation.derivation import Base, Formed, derivation
from workbench.inflection.codes import NOMINAL, part_of_speech
from workbench.inflection.nouns.citation import lemma_of_cited
from workbench.inflection.tags import parse_tag
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import tr
from workbench.lexicon import family
from workbench.lexicon.entry import Entry, commonest_first
from workbench.lexicon.store import Lexicon
from workbench.script.normalize import bare
from workbench.script.roots import weak_alike
from workbench.script.translit import to_latin

if TYPE_CHECKING:
    import pandas as pd

#: The relations whose words qualify someone. Those of the others name a thing or an event.
_QUALITIES = (family.ACTIVE_PARTICIPLE, family.PASSIVE_PARTICIPLE, "intensive", "elative", family.NISBA)
#: Their patterns hold so many other nouns that only a link shows that the lexicon means this one.
_LINKED_IN_FORM_I = ("mimi-verbal-noun", "instance", "manner")
_LINKED_IN_OTHER_FORMS = ("mimi-verbal-noun", "place")


class Derivative(NamedTuple):
    """A derived word. One that is not ``attested`` is theoretical: the rules allow it, but the lexicon lacks it."""

    lemma: str
    code: str
    relation: str
    attested: bool


class Derivatives(list[Derivative]):
    """A list that shows as a table, in which a theoretical word has an asterisk and is grey."""

    def to_frame(self) -> "pd.DataFrame":
        """One row a derivative."""
        import pandas as pd

        return pd.DataFrame(self, columns=list(Derivative._fields))

    def _repr_html_(self) -> str:
        return result(table_of(map(_row, self), ["relation", "lemma", "code", ""]))


def _row(derivative: Derivative) -> Html:
    lemma, code, relation, attested = derivative
    return el(
        "tr",
        el("td", relation),
        el("td", lemma if attested else f"*{lemma}", dir="rtl", lang="ar", style="font-size:1.4em"),
        el("td", code),
        el("td", "attested" if attested else "theoretical"),
        style=None if attested else "color:#6b7280",
    )


def derive(analyzer: Analyzer, lemma: str, code: str | None = None) -> Derivatives:
    """What ``Workspace.derive`` gives."""
    lemma = in_arabic_script(lemma)
    if " " in lemma:
        raise WorkbenchError(tr("Nothing derives from a term of several words. Give one of its words."))
    base, *homographs = [_entry(analyzer.lexicon, lemma, code)] if code else _likely_entries(analyzer, lemma)
    if base.pos not in (*NOMINAL, "V"):
        raise WorkbenchError(tr("Nothing derives from {word}. Give a verb, a noun or an adjective.", word=base.lemma))
    found = derivatives_of(analyzer.lexicon, base)
    for other in homographs:  # سَهْل "a plain" has no elative, but سَهْل "easy" has
        relations = {each.relation for each in found}
        found += [each for each in derivatives_of(analyzer.lexicon, other) if each.relation not in relations]
    return Derivatives(sorted(found, key=lambda each: not each.attested))


def derivatives_of(lexicon: Lexicon, base: Entry) -> Derivatives:
    """The derivatives of an entry, which need not be in the lexicon.

    The attested ones come first, by relation. Within a relation, those that name this base lead, the regular ones
    before the others, and then the commonest.
    """
    taxonomy = lexicon.taxonomy
    engine, linked = derivation(taxonomy), list(filter(_is_derived_directly, lexicon.derived_from(base)))
    formed = engine.derive(Base(base.lemma, base.code, base.root, _traits(lexicon, base, linked)))
    known = lexicon.by_lemma(*dict.fromkeys(each.lemma for each in formed))
    found: dict[tuple[str, str], Derivative] = {}
    for derivative in (*_linked(taxonomy, linked), *(_checked(each, base, known) for each in formed)):
        found.setdefault((derivative.lemma, derivative.relation), derivative)
    places = {relation: place for place, relation in enumerate(family.RELATIONS)}
    usage = {entry.key: _usage(entry) for entry in (*linked, *known)}
    own, regular = {entry.lemma for entry in linked}, {(each.lemma, each.relation) for each in formed}

    def rank(each: Derivative) -> tuple[bool, int, bool, bool, float]:
        place = places.get(each.relation, len(places))
        if not each.attested:
            return True, place, False, False, 0.0
        is_irregular = (each.lemma, each.relation) not in regular
        return False, place, each.lemma not in own, is_irregular, -usage.get((each.lemma, each.code), 0.0)

    return _with_one_abstract_noun(sorted(found.values(), key=rank))


def _is_derived_directly(entry: Entry) -> bool:
    """Not so رِيَاضِيَّات and فُصْحَى, which are forms of a nisba and of an elative that have become nouns."""
    if entry.pos not in NOMINAL:
        return False
    return entry.relation not in (family.NISBA, "elative") or entry.noun_code.gender != "f"


def _usage(entry: Entry) -> float:
    return 0.0 if entry.status else 1 + (entry.frequency or 0)


def _with_one_abstract_noun(ranked: list[Derivative]) -> Derivatives:
    """Of the theoretical abstract nouns only that of the usual nisba stays: طَبِيعِيَّة, not طَبَعِيَّة."""
    nisbas = [each.lemma for each in ranked if each.relation == family.NISBA]

    def is_kept(each: Derivative) -> bool:
        if each.attested or each.relation != family.ABSTRACT_NOUN or not nisbas:
            return True
        return to_latin(each.lemma).startswith(to_latin(nisbas[0]))

    return Derivatives(filter(is_kept, ranked))


def as_entry(derivative: Derivative, base: Entry) -> Entry:
    """The entry of a derivative, linked to its base, for ``ws.lexicon.add``."""
    lemma, code, relation, _ = derivative
    human = "" if relation in (*_QUALITIES, "diminutive") or part_of_speech(code) == "A" else "no"
    return Entry(lemma, code, human=human, root=base.root, base=base.lemma, relation=relation)


def _entry(lexicon: Lexicon, lemma: str, code: str) -> Entry:
    """The entry of a lemma and a code, or a new one if the lexicon lacks it."""
    require(str, code=code)
    if known := lexicon.get((lemma, code)):
        return known
    paradigm = lexicon.taxonomy.inflect(lemma, code)
    entry = Entry(paradigm.lemma, paradigm.code)
    return lexicon.get(entry.key) or replace(entry, root=lexicon.propose_root(*entry.key))


def _likely_entries(analyzer: Analyzer, word: str) -> list[Entry]:
    """The commonest entry of a lemma, and for a noun also one of each other nominal part of speech."""
    entries = analyzer.lexicon.by_lemma(word)
    if not entries:  # the word may lack vowels, or be an inflected form
        reading = min(readings_of(analyzer, word), key=lambda reading: bare(reading.lemma) != bare(word))
        if own := _form_with_derivatives(analyzer.taxonomy, reading):
            return [own]
        entries = [reading.entry] if reading.pos == "V" else analyzer.lexicon.by_lemma(reading.lemma)
    first, *others = sorted(entries, key=lambda entry: (entry.pos not in (*NOMINAL, "V"), -_usage(entry)))
    if first.pos == "V":
        return [first]
    by_pos = {entry.pos: entry for entry in reversed(others) if entry.pos in ("N", "A") and not entry.status}
    return [first, *(entry for pos, entry in by_pos.items() if pos != first.pos)]


def _form_with_derivatives(taxonomy: Taxonomy, reading: Analysis) -> Entry | None:
    """A form that has derivatives of its own, as an entry: the feminine حَمْرَاء, or عَرَب, the plural of a nisba."""
    tag = parse_tag(reading.tag)
    kind = tag.gender_number
    if reading.pos not in NOMINAL or kind not in ("fs", "q"):
        return None
    stem = lemma_of_cited(reading.paradigm().cell(tag.changed(state="D", case="G"))[0])
    if stem == reading.lemma or (kind == "q" and bare(stem) + "ي" != bare(reading.lemma)):
        return None
    return Entry(stem, str(taxonomy.nouns.usual(stem, "f" if kind == "fs" else None)), root=reading.root)


def _traits(lexicon: Lexicon, base: Entry, linked: list[Entry]) -> set[str]:
    """Which conditions of the rules hold. A verb whose transitivity nobody has stated may take an object."""
    intransitive = base.transitivity == "intransitive" or (not base.transitivity and _never_transitive(lexicon, base))
    traits = rules.of_transitivity(not intransitive)
    if base.passive == "impersonal" or base.prepositions:
        traits.add(rules.OBJECT)
    if all(entry.relation != family.VERBAL_NOUN for entry in linked):
        traits.add(rules.UNLISTED)
    if not _is_colour_or_defect(lexicon, base, intransitive):
        traits.add(rules.GRADABLE)
    return traits


def _never_transitive(lexicon: Lexicon, base: Entry) -> bool:
    return base.pos == "V" and base.verb_code.pattern in _intransitive_patterns(lexicon.taxonomy)


@lru_cache(maxsize=4)
def _intransitive_patterns(taxonomy: Taxonomy) -> frozenset[str]:
    return frozenset(row["pattern"] for row in taxonomy.table("intransitive_patterns", ["pattern"]))


def _is_of_state(base: Entry) -> bool:
    """Whether it is a verb of the pattern فَعِلَ يَفْعَلُ."""
    return base.pos == "V" and base.verb_code.pattern == "3ia"


def _is_colour_or_defect(lexicon: Lexicon, base: Entry, intransitive: bool) -> bool:
    """Whether أَفْعَل is the plain adjective of a verb of state, as أَعْرَج is, so that it cannot be its elative."""
    if not (intransitive and base.root and _is_of_state(base)):
        return False
    kin = [entry for entry in lexicon.by_root(base.root) if entry.pos in NOMINAL and not entry.status]
    return any(entry.has_option("hue") for entry in kin) and not any(entry.has_option("elat") for entry in kin)


def _linked(taxonomy: Taxonomy, linked: list[Entry]) -> Iterator[Derivative]:
    """The entries that name the base. A spelling that serves for both participles is given as each."""
    for entry in linked:
        both = entry.relation == family.PARTICIPLE
        for relation in (family.ACTIVE_PARTICIPLE, family.PASSIVE_PARTICIPLE) if both else (entry.relation,):
            if relation:
                with suppress(WorkbenchError):
                    yield Derivative(entry.lemma, _declinable(taxonomy, entry), relation, True)


def _declinable(taxonomy: Taxonomy, entry: Entry) -> str:
    """An entry's code, without a plural that only the entry lists."""
    if not entry.stems:
        return entry.code
    code = taxonomy.nouns.parse(entry.code)
    return str(code._replace(options=tuple(option for option in code.options if option != "listed")))


def _checked(formed: Formed, base: Entry, known: list[Entry]) -> Derivative:
    """A word of the rules, with the code of the entry that attests it, if one does."""
    entries = [entry for entry in known if entry.lemma == formed.lemma and _attests(entry, formed, base)]
    if not entries:
        return Derivative(formed.lemma, formed.code, formed.relation, False)
    best = min(entries, key=lambda e: (*commonest_first(e), -(e.plural_frequency or 0)))
    return Derivative(formed.lemma, formed.code if best.stems else best.code, formed.relation, True)


def _attests(entry: Entry, formed: Formed, base: Entry) -> bool:
    """Whether an entry of the same spelling is the same word: مَكْتَب "office" is no verbal noun."""
    if entry.pos not in ("N", "A"):
        return False
    if formed.heard:
        return True
    if entry.root and base.root and weak_alike(entry.root) != weak_alike(base.root):
        return False
    if entry.relation:
        # An entry names one base, but أَكْبَر is the elative of كَبُرَ and of كَبِير alike.
        return formed.relation == entry.relation
    is_form_one = base.pos == "V" and base.verb_code.is_form_one
    if formed.relation in (_LINKED_IN_FORM_I if is_form_one else _LINKED_IN_OTHER_FORMS):
        return False
    if formed.relation == "elative":
        return entry.pos == "A" and not entry.has_option("hue")
    is_quality = entry.pos == "A" or entry.human == "yes"
    return formed.relation == "diminutive" or is_quality == (formed.relation in _QUALITIES)
