"""Gives entries their roots and patterns, and links derived words to their bases.

What a source says is believed only if the word fits it. What an entry already states is kept.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cache

from workbench.errors import SpellingError
from workbench.inflection.roots import EITHER, read_root
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon import family
from workbench.lexicon.entry import Entry
from workbench.lexicon.family import weak_alike
from workbench.lexicon.importers.evidence import identity
from workbench.lexicon.rooting import likely_root
from workbench.script.translit import to_latin

_RELATIONS = {"VN": family.VERBAL_NOUN, "AP": family.ACTIVE_PARTICIPLE, "PP": family.PASSIVE_PARTICIPLE}
#: What a base may end in that its nisba drops.
_DROPPED = ("", "ap", "aA", "iyaA", "yaA", "iyyap", "iyap")
#: Of two words that a nisba could come from, one must be so much commoner.
_CLEARLY = 3


@cache
def _root(text: str) -> str:
    with suppress(SpellingError):
        return read_root(text)
    return ""


def _key(entry: Entry) -> str:
    return identity(to_latin(entry.lemma))


def add_roots(
    entries: Sequence[Entry], taxonomy: Taxonomy, nouns: Mapping[str, list[str]], verbs: Mapping[str, list[str]]
) -> None:
    """``nouns`` has the sources' roots by identity, and ``verbs`` by lemma, the most trusted first."""
    known: dict[str, float] = defaultdict(float)
    unstated = []
    for entry in entries:
        if entry.pos == "V" and not entry.root:
            coded = taxonomy.verbs.root(entry.lemma, entry.code).replace(" ", "")
            listed = (root for root in map(_root, verbs.get(entry.lemma, ())) if weak_alike(root) == weak_alike(coded))
            entry.root = coded if entry.code.startswith("V3a") else next(listed, coded)
        if entry.root:
            known[entry.root] += 0.1 if entry.status else 1
            entry.pattern = entry.pattern or taxonomy.pattern(entry.lemma, entry.code, entry.root)
        elif entry.pos in ("N", "A") and not entry.loan:
            unstated.append(entry)
    found: dict[str, tuple[str, str]] = {}
    for entry in unstated:
        if entry.lemma not in found:
            found[entry.lemma] = _fitting(entry, nouns.get(_key(entry), ()), taxonomy, known)
        entry.root, entry.pattern = found[entry.lemma]


def _fitting(entry: Entry, listed: Iterable[str], taxonomy: Taxonomy, known: Mapping[str, float]) -> tuple[str, str]:
    """The sources file a loan under its consonants, so a long root must also be a verb's."""
    for root in map(_root, listed):
        if (len(root) == 3 or root in known) and (pattern := taxonomy.roots.pattern(entry.lemma, root)):
            return root, pattern
    root = likely_root(taxonomy, entry.lemma, entry.code, known)
    return root, taxonomy.roots.pattern(entry.lemma, root)


def add_bases(entries: Sequence[Entry], taxonomy: Taxonomy, verbal_nouns: Mapping[str, list[str]]) -> None:
    """``verbal_nouns`` has, by a noun's identity, the verbs that a source derives it from."""
    ranked = sorted(entries, key=lambda entry: (bool(entry.status), -(entry.frequency or 0)))
    nominals: dict[str, list[Entry]] = defaultdict(list)
    for entry in ranked:
        if entry.pos in ("N", "A", "NPr"):
            nominals[_key(entry)].append(entry)
    listed = defaultdict(list)
    for noun, verbs in verbal_nouns.items():
        for lemma in verbs:
            listed[identity(lemma).replace("aA", "A")].append(noun)
    for verb in (entry for entry in ranked if entry.pos == "V"):
        for key, relation in _derived(verb, taxonomy, listed):
            for entry in nominals.get(key, ()):
                if not entry.base and _derives(entry, verb, relation):
                    _link(entry, verb, relation)
    for key, senses in nominals.items():
        for entry in senses if key.endswith(("iyy", "iyyap")) else ():
            if not entry.base and entry.pos != "NPr":
                _link_nisba(entry, key, nominals)


def _derived(verb: Entry, taxonomy: Taxonomy, listed: Mapping[str, list[str]]) -> Iterator[tuple[str, str]]:
    for form in taxonomy.verbs.inflect(verb.lemma, verb.code).derived:
        yield identity(to_latin(form.text)), _RELATIONS[form.tag]
    # Form I has no regular verbal noun. Where the verb has been read, its nouns already name it.
    for noun in () if verb.checked else listed.get(_key(verb).replace("aA", "A"), ()):
        if not verb.code.startswith("V3") or not noun.startswith(("mu", "Ai", "'i")):
            yield noun, family.VERBAL_NOUN


def _derives(entry: Entry, verb: Entry, relation: str) -> bool:
    """A thing in the pattern of a passive participle is as often a place or an event: مُسْتَشْفَى, مُؤْتَمَر."""
    if not entry.pattern or entry.pos == "NPr" or weak_alike(entry.root) != weak_alike(verb.root):
        return False
    if relation == family.VERBAL_NOUN:
        return entry.pos == "N" and entry.human != "yes"
    either = EITHER in entry.pattern
    return entry.pos == "A" or entry.human == "yes" or (relation == family.ACTIVE_PARTICIPLE and not either)


def _link(entry: Entry, verb: Entry, relation: str) -> None:
    if EITHER in entry.pattern and relation != family.VERBAL_NOUN:
        relation = family.ACTIVE_PARTICIPLE if verb.transitivity == "intransitive" else family.PARTICIPLE
    entry.base, entry.relation = verb.lemma, relation


def _link_nisba(entry: Entry, key: str, nominals: Mapping[str, list[Entry]]) -> None:
    abstract = key.endswith("p")
    # قَوِيّ and قَضِيَّة only look like nisbas, and كُرْسِيّ and بُنْدُقِيَّة are plain nouns.
    if entry.pattern and "ي" not in entry.pattern[-6:].rpartition("ل")[2]:
        return
    if entry.pos == "N" and ("-Fv" in entry.code if abstract else entry.human != "yes"):
        return
    stem = key.removesuffix("ap")[:-3]
    keys = [stem + "iyy"] if abstract and stem + "iyy" in nominals else [stem + ending for ending in _DROPPED]
    if stem.endswith(("aAw", "aA'")):  # سَمَاوِيّ is from سَمَاء, وِقَائِيّ from وِقَايَة
        keys = list(dict.fromkeys([*keys, stem[:-1] + "'", stem[:-1] + "yap"]))
    bases = [next((base for base in nominals.get(key, ()) if _may_give(base, entry, abstract)), None) for key in keys]
    found = sorted((base for base in bases if base), key=lambda base: -(base.frequency or 0))
    if found and all((found[0].frequency or 0) > _CLEARLY * (other.frequency or 0) for other in found[1:]):
        entry.base, entry.relation = found[0].lemma, family.ABSTRACT_NOUN if abstract else family.NISBA


def _may_give(base: Entry, entry: Entry, abstract: bool) -> bool:
    if base.lemma == entry.lemma or (base.status and not entry.status):
        return False
    if base.pos == "NPr":
        return not abstract and base.human != "yes"
    # ثَانَوِيَّة comes from ثَانَوِيّ, not the other way round.
    backwards = not abstract and _key(base) == _key(entry) + "ap"
    return weak_alike(base.root) == weak_alike(entry.root) and (abstract or base.pos == "N") and not backwards
