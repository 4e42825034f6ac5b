"""Broken plurals. A wrong choice is what a learner would say: the plural of a like word, or a sound plural."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache

from workbench.inflection.codes import NOMINAL
from workbench.inflection.nouns.code import NounCode
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import Bilingual, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.plural_names import PluralNames
from workbench.script.normalize import bare
from workbench.script.translit import to_arabic, to_latin
from workbench.teaching.question import Question
from workbench.teaching.topics.material import Material, Setting

#: Grammar lets adjectives and words for people take the plurals of like words freely. So for them a pattern is offered
#: as wrong only if fewer than this share of like singulars take it.
_SELDOM = 0.05
#: A pattern that fewer entries take is too strange to tempt anyone.
_FAMILIAR = 20
#: Grammar allows أَفْعُل for a few of any فَعْل, the short pattern for the long one (مَفَاتِح), and ـَات nearly anywhere.
_ALWAYS_ALLOWED = re.compile("OaFoEuL|FaEaaLiB|FaEaaLiBap|.*(aat|uun)")
#: The letters that a root code may write in.
_WEAK = {"w": "و", "y": "ي", "h": "ء"}
_FOUR_LETTERS = re.compile("^([^OIAC])a([^cOWIe])aA([^cOWIewy])i(y?[^cOWIewyG](?:ap)?)$")


def suits(entry: Entry, material: Material) -> bool:
    """Whether a noun or an adjective has a broken plural on a pattern. That of an elative is seldom used."""
    if not entry.has_broken_plural or entry.has_option("elat"):
        return False
    pattern = material.taxonomy.nouns.tables.plurals.get(entry.noun_code.plural)
    return bool(pattern and pattern.number == "q")


def plural_in_words(entry: Entry, taxonomy: Taxonomy) -> Bilingual:
    """A noun and its broken plural, by their root and their patterns."""
    said = tr("The plural of {singular} is {plural}.", singular=entry.headword, plural=entry.plurals(taxonomy)[0])
    if not entry.root or entry.is_guessed("root"):
        return said
    root, pattern = " ".join(entry.root), plural_pattern(entry, taxonomy)
    if not (entry.pattern and pattern):
        return said + " " + tr("Their root is {root}.", root=root)
    both = tr(
        "Their root is {root}; the singular is on the pattern {singular}, the plural on {plural}.",
        root=root,
        singular=entry.pattern,
        plural=pattern,
    )
    return said + " " + both


def plural_pattern(entry: Entry, taxonomy: Taxonomy) -> str:
    """The traditional pattern of an entry's first plural, or ""."""
    return _plural_names(taxonomy).of(entry, taxonomy.nouns.plural_of(*entry.key, entry.stems))


@lru_cache(maxsize=2)
def _plural_names(taxonomy: Taxonomy) -> PluralNames:
    return PluralNames(taxonomy)


def like_words(entry: Entry, material: Material) -> list[Entry]:
    """The everyday words whose singular and plural are on the same two patterns as an entry's."""
    taxonomy, pattern = material.taxonomy, plural_pattern(entry, material.taxonomy)
    if not (entry.pattern and pattern):
        return []
    alike = [one for one in material.everyday if one.pattern == entry.pattern and one.lemma != entry.lemma]
    alike.sort(key=lambda one: one.plural_frequency or 0)
    usual = {one.lemma: one for one in alike if not one.status and suits(one, material)}
    return [one for one in reversed(usual.values()) if plural_pattern(one, taxonomy) == pattern]


def ask(entry: Entry, setting: Setting) -> Question | None:
    """Every plural that the lexicon gives the word is right."""
    material, taxonomy = setting.material, setting.material.taxonomy
    same = [entry, *(one for one in material.lexicon.by_lemma(entry.lemma) if one.pos in NOMINAL)]
    accepted = [plural for one in same for plural in one.plurals(taxonomy)]
    accepted += [plural for one in same for plural in taxonomy.nouns.plurals_of(*one.key, one.stems)]
    accepted += [text for one in same for tag in ("qiN", "mpiN", "fpiN") for text in one.paradigm(taxonomy).cell(tag)]
    code, real = taxonomy.nouns.parse(entry.code), _real_words(entry, material)
    letters = {bare(word) for word in (*accepted, entry.lemma)}
    patterns = [word for word in _other_patterns(entry, code, material) if bare(word) not in letters]
    groups = patterns[:1], setting.shuffled(_sound_plurals(entry, code))[:1], _revowelled(accepted[0]), patterns[1:]
    wrong = (word for group in groups for word in group if word not in real)
    comments: dict[str, Bilingual] = dict.fromkeys(wrong, tr("That is not the usual plural of this word."))
    return setting.question(
        entry, tr("the usual broken plural"), accepted, comments, plural_in_words(entry, taxonomy), "qiN"
    )


def _real_words(entry: Entry, material: Material) -> set[str]:
    """The singulars and plurals of the nouns of its root."""
    kin = [one for one in material.lexicon.by_root(entry.root) if one.pos in NOMINAL] if entry.root else []
    return {word for one in kin for word in (one.lemma, *material.taxonomy.nouns.plurals_of(*one.key, one.stems))}


def _other_patterns(entry: Entry, code: NounCode, material: Material) -> list[str]:
    """The word in other patterns, first in those that like singulars take most."""
    everywhere = material.plurals_taken[""]
    alike = material.plurals_taken[entry.pattern] if entry.pattern else Counter()
    is_thing = code.pos == "N" and entry.human == "no" and code.gender != "g"
    own_letters = {*"123456", *(symbol for symbol, letter in _WEAK.items() if letter in (entry.root or entry.lemma))}
    found: dict[str, str] = {}
    for other, plural in material.taxonomy.nouns.fitting(entry.lemma):
        allowed = _ALWAYS_ALLOWED.fullmatch(other.plural) or not (
            is_thing or alike[other.plural] <= _SELDOM * alike.total()
        )
        repeats_a_letter = len(other.root) > 3 and len(set(other.root)) < len(other.root)
        looks_like_a_word = (
            set(other.root) <= own_letters and not repeats_a_letter and not plural.endswith(("اي", "او", "ِي"))
        )
        if looks_like_a_word and not allowed and everywhere[other.plural] >= _FAMILIAR:
            found.setdefault(other.plural, plural)
    # A weak letter with a shadda at its end makes a plural look odd: دُعُوّ.
    order = sorted(found, key=lambda name: (found[name].endswith(("يّ", "وّ")), -alike[name], -everywhere[name]))
    return [found[name] for name in order]


def _sound_plurals(entry: Entry, code: NounCode) -> Iterator[str]:
    """The sound plurals that grammar denies a masculine noun. It allows ـَات to many a long one: مَشْرُوعَات."""
    latin = to_latin(entry.lemma)
    if (code.pos, code.gender, code.ending) != ("N", "m", "00") or not re.search("[^AYycOWIe]$", latin):
        return
    if entry.human == "no" or code.singular == "FvEvL":
        yield to_arabic(latin + "uwn")
    if entry.human == "no" and code.length == 3 and entry.relation == "":
        yield to_arabic(latin + "aAt")


def _revowelled(plural: str) -> list[str]:
    """A plural of four letters with the vowels that learners mistake. Shorter ones have true variants, as كُتْب."""
    if not (found := _FOUR_LETTERS.fullmatch(to_latin(plural))):
        return []
    first, second, third, last = found.groups()
    vowel = "aA" + last[1:] if last.startswith("y") else "a" + last
    words = (
        f"{first}u{second}aA{third}i{last}",
        f"{first}a{second}aA{third}{vowel}",
        f"{first}i{second}aA{third}i{last}",
    )
    return list(map(to_arabic, words))
