"""Participles and verbal nouns. A wrong choice is another noun of the verb, or that of another verb of its root."""

from collections.abc import Iterator
from contextlib import suppress

from workbench.building.derivatives import Derivative, derivatives_of
from workbench.errors import WorkbenchError
from workbench.inflection.tags import describe_tag
from workbench.inflection.verbs.tables import Pattern
from workbench.language import Bilingual, Message, joined, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.family import ACTIVE_PARTICIPLE, PASSIVE_PARTICIPLE, VERBAL_NOUN
from workbench.lexicon.headwords import headword
from workbench.script.normalize import bare
from workbench.teaching.question import Question
from workbench.teaching.topics.conjugation import as_if_sound
from workbench.teaching.topics.material import Line, Material, Setting

_RELATIONS = {"AP": ACTIVE_PARTICIPLE, "PP": PASSIVE_PARTICIPLE, "VN": VERBAL_NOUN}
#: For each form, those whose nouns a learner most easily takes for its own.
_CONFUSED = {
    "I": ("II", "IV"),
    "II": ("V", "I", "IV"),
    "III": ("VI", "II", "I"),
    "IV": ("I", "II", "VIII"),
    "V": ("II", "VI", "VIII"),
    "VI": ("III", "V", "VIII"),
    "VII": ("VIII", "I", "IV"),
    "VIII": ("V", "X", "IV"),
    "X": ("VIII", "IV", "V"),
    "Iq": ("IIq",),
    "IIq": ("Iq",),
}


def suits(entry: Entry, material: Material) -> bool:
    """Whether it is a verb of one of the usual forms."""
    return entry.pos == "V" and bool(entry.root) and _pattern(entry, material).form in _CONFUSED


def participle_lines(verb: Entry, material: Material) -> list[Line]:
    """The imperfect, from which the participles are made, and both of them."""
    lines = [Line(tr("imperfect"), tuple(verb.paradigm(material.taxonomy).cell("aI3msN")[:1]))]
    for tag in "AP", "PP":
        # The lexicon also links nouns that were once feminine participles, such as مَقُولَة.
        found = [noun for noun in _derived(verb, tag, material) if not noun.lemma.endswith("ة")]
        rules = [_rule(verb, tag, material)] if found else []
        if not found or (tag == "PP" and verb.transitivity == "intransitive"):
            rules.append(material.rule(f"no {_RELATIONS[tag]}"))
        lines.append(_line(tag, found, joined(rules, " ")))
    return lines


def verbal_noun_lines(verb: Entry, material: Material) -> list[Line]:
    """A verb of three letters is shown only with the verbal nouns that the lexicon has."""
    found = _derived(verb, "VN", material)
    if _pattern(verb, material).form == "I":
        found = [noun for noun in found if noun.attested]
    rule = _rule(verb, "VN", material)
    if not found:
        rule += " " + tr("The lexicon has none for this verb.")
    return [Line(tr("pattern of the verb"), (verb.pattern,)), _line("VN", found, rule)]


def ask_participle(verb: Entry, setting: Setting) -> Question | None:
    """A verb without an object may have an adjective in its place (فَرِح), so its participle must be in the lexicon."""
    for tag in setting.shuffled(["AP", "PP"]):
        found = _derived(verb, tag, setting.material)
        regular = [noun for noun in found if _cited(noun) == _by_rule(verb, tag, setting.material)]
        has_object = verb.transitivity in ("transitive", "ditransitive")
        if regular and (has_object or (tag == "AP" and regular[0].attested)):
            return _question(verb, tag, [*regular, *found], setting)
    return None


def ask_verbal_noun(verb: Entry, setting: Setting) -> Question | None:
    """A longer verb is asked for its regular noun if that is in use, and one of three letters for its commonest."""
    material = setting.material
    found = _derived(verb, "VN", material)
    if _pattern(verb, material).form == "I":
        linked = material.lexicon.derived_from(verb)
        sure = {
            one.lemma for one in linked if one.relation == VERBAL_NOUN and not (one.status or one.is_guessed("base"))
        }
        best = [noun for noun in found[:1] if noun.lemma in sure]
    else:
        best = [noun for noun in found if noun.attested and _cited(noun) == _by_rule(verb, "VN", material)]
    return _question(verb, "VN", [*best, *found], setting) if best else None


def _question(verb: Entry, tag: str, right: list[Derivative], setting: Setting) -> Question | None:
    material = setting.material
    own = {
        _by_rule(verb, other, material): tr("That is its {name}.", name=describe_tag(other))
        for other in setting.shuffled(_RELATIONS)
        if other != tag and (other != "PP" or verb.transitivity != "intransitive")
    }
    siblings = dict(_of_other_forms(verb, tag, material))
    # A participle is most easily taken for the other one, and a verbal noun for that of another form.
    first = _by_rule(verb, {"AP": "PP", "PP": "AP"}[tag], material) if tag != "VN" else ""
    wrong: dict[str, Bilingual] = {first: own[first]} if first in own else {}
    accepted = [*map(_cited, right), *(noun.lemma for noun in right)]
    answer = tr("The {name} of {verb} is {noun}.", name=describe_tag(tag), verb=verb.lemma, noun=accepted[0])
    reason = answer + " " + _rule(verb, tag, material)
    return setting.question(verb, describe_tag(tag), accepted, {**wrong, **siblings, **own}, reason, tag)


def _of_other_forms(verb: Entry, tag: str, material: Material) -> Iterator[tuple[str, Message]]:
    verbs = material.taxonomy.verbs
    for form in _CONFUSED[_pattern(verb, material).form]:
        with suppress(WorkbenchError):
            other = Entry(*verbs.from_root(verb.root, "3au" if form == "I" else form))
            if _pattern(other, material).assimilates:
                continue
            pattern = material.taxonomy.pattern(*other.key, verb.root)
            yield (
                _by_rule(other, tag, material),
                tr("That belongs to a verb on the pattern {pattern}.", pattern=pattern),
            )


def _line(tag: str, found: list[Derivative], rule: Bilingual) -> Line:
    theoretical = (_cited(noun) for noun in found if not noun.attested)
    return Line(describe_tag(tag), tuple(map(_cited, found)), rule, tuple(theoretical))


def _derived(verb: Entry, tag: str, material: Material) -> list[Derivative]:
    return [noun for noun in derivatives_of(material.lexicon, verb) if noun.relation == _RELATIONS[tag]]


def _cited(noun: Derivative) -> str:
    return headword(noun.lemma, noun.code)


def _by_rule(verb: Entry, tag: str, material: Material) -> str:
    """What the verb's pattern gives, as dictionaries cite it; "" if it gives nothing."""
    paradigm = material.taxonomy.inflect(*verb.key)
    word = next((form.text for form in paradigm.derived if form.tag == tag), "")
    if not bare(word).endswith(tuple("يى")):
        return word
    return headword(word, str(material.taxonomy.nouns.usual(word, "m")))


def _pattern(verb: Entry, material: Material) -> Pattern:
    verbs = material.taxonomy.verbs
    return verbs.tables.patterns[verbs.parse(verb.code).pattern]


def _rule(verb: Entry, tag: str, material: Material) -> Message:
    pattern, verbs = _pattern(verb, material), material.taxonomy.verbs
    if pattern.form == "I" and tag == "VN":
        return material.rule("verbal-noun of three letters")
    rule = material.rule(f"{_RELATIONS[tag]} of {'three' if pattern.form == 'I' else 'more'} letters")
    if tag == "VN":
        model = Entry(*verbs.from_root("فعلل"[: len(pattern.slots)], pattern.assimilates or pattern.name))
        noun = _by_rule(model, tag, material)
        rule += " " + tr("That of {verb} is {noun}.", verb=model.lemma, noun=noun)
    if _by_rule(verb, tag, material) != as_if_sound(verb, tag, verbs):
        rule += " " + material.rule("changing letters")
    return rule
