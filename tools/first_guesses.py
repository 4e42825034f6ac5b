"""What the corpora of lemmas and of diacritized words say about how common each entry is."""

from collections import defaultdict
from collections.abc import Sequence

from workbench.inflection.codes import NOMINAL
from workbench.inflection.form import Form
from workbench.inflection.paradigm import Paradigm
from workbench.inflection.tags import parse_tag
from workbench.lexicon.entry import FUNCTION_WORD_FREQUENCY, USUAL_PASSIVE_SHARE, Entry
from workbench.lexicon.sources import dictionaries_of
from workbench.lexicon.supplement.evidence import Evidence
from workbench.script.flat import identity
from workbench.script.normalize import bare
from workbench.script.translit import to_latin

#: The first guess for a lemma that the corpus lacks, by the most modern of its sources.
_UNSEEN_IN_CORE = {"model": 3000.0, "paper": 100.0}
_UNSEEN = {"buckwalter": 150.0, "wordfreq": 30.0, "alkhalil": 20.0, "arramooz": 10.0}
_UNSEEN_ELSEWHERE = 1.0
_MOST_IF_RARE = 20.0
_NEXT_TO_NONE = 0.02
#: A prior share weighs as much as so many diacritized occurrences.
_PRIOR_COUNT = 30
#: A name outside the core that is also a common word is mostly that word.
_NAME_BESIDE_A_WORD = 0.001

Key = tuple[str, str]


def key_of(entry: Entry) -> Key:
    """Entries with one key share a frequency: a noun's entries for its several plurals, but not two verbs."""
    pos = entry.pos
    return (entry.lemma, "N") if pos in ("N", "A") else (entry.lemma, entry.code)


def _unseen(entry: Entry, core: set[Key]) -> float:
    if entry.pos not in (*NOMINAL, "V"):
        return FUNCTION_WORD_FREQUENCY
    if entry.status:
        return _UNSEEN_ELSEWHERE
    sources = dictionaries_of(entry.provenance)
    if sources:
        guess = max(_UNSEEN.get(source, _UNSEEN_ELSEWHERE) for source in sources)
    elif key_of(entry) in core:
        guess = _UNSEEN_IN_CORE[entry.provenance]
    else:
        return _UNSEEN["buckwalter"]
    return guess / 3 if entry.pos == "NPr" else guess


def first_guesses(entries: Sequence[Entry], evidence: Evidence, core: set[Key]) -> dict[Key, float]:
    """Each key's share of the corpus count of its lemma, which does not tell homonyms apart, and a little more."""
    weights: dict[Key, float] = {}
    for entry in entries:
        doubtful = entry.pos == "NPr" and key_of(entry) not in core
        weight = _unseen(entry, core) * (_NAME_BESIDE_A_WORD if doubtful else 1)
        weights[key_of(entry)] = max(weights.get(key_of(entry), 0), weight)
    totals: dict[str, float] = defaultdict(float)
    for key, weight in weights.items():
        totals[key[0]] += weight
    counts = {
        key: evidence.lemmas.get(identity(to_latin(key[0])), 0) * weight / totals[key[0]]
        for key, weight in weights.items()
    }
    homographs = defaultdict(list)
    for key in counts:
        if key[1] == "N" and not bare(key[0]).endswith("ي"):  # without endings, a nisba looks like a defective noun
            homographs[bare(key[0])].append(key)
    written = {key_of(entry) for entry in entries if entry.provenance == "model"}
    for keys in homographs.values():
        if len(keys) > 1:
            _correct_vowels(keys, counts, written, evidence)
    unseen = {key_of(entry): _unseen(entry, core) for entry in sorted(entries, key=lambda entry: not entry.status)}
    # The corpus's lemmas are a program's, and it gives many a rare word the count of its homograph.
    rare = counts.keys() - {key_of(entry) for entry in entries if not entry.status}
    return {key: min(count, _MOST_IF_RARE if key in rare else count) + unseen[key] for key, count in counts.items()}


def _correct_vowels(keys: list[Key], counts: dict[Key, float], core: set[Key], evidence: Evidence) -> None:
    """Move counts to the vocalization that writers give some letters, where the corpus of lemmas has another.

    That corpus has a program's vowels. The one with diacritics is mostly classical, so it decides only plain cases.
    """
    seen = {key: _vocalized(identity(to_latin(key[0])), counts[key], evidence) for key in keys}
    usual = max(keys, key=seen.__getitem__)
    if seen[usual] < max(_PRIOR_COUNT, sum(seen.values()) / 2):
        return
    overlooked = counts[usual] < _NEXT_TO_NONE * sum(counts[key] for key in keys)
    for key in keys:
        if key != usual and key not in core:
            moved = counts[key] * (0.9 if seen[key] < _NEXT_TO_NONE * seen[usual] else 0.5 if overlooked else 0)
            counts[key] -= moved
            counts[usual] += moved


def _vocalized(noun: str, count: float, evidence: Evidence) -> float:
    """The diacritized occurrences of a noun. Without its ending it may look like a verb, which then takes its part."""
    unseen = _UNSEEN["buckwalter"]
    return evidence.stems.get(noun, 0) * (count + unseen) / (count + unseen + evidence.lemmas.get(noun + "a", 0))


def passive_share(paradigm: Paradigm, evidence: Evidence, estimate: float | None) -> float | None:
    """An estimate, corrected by the diacritized occurrences of the two voices in the 3ms if there are enough."""
    counts = {"a": 0.0, "b": 0.0}
    for text, tag in {form[:2] for form in paradigm.template.where(_tells_voice).fill(paradigm.letters)}:
        counts[parse_tag(tag).voice] += evidence.stems.get(identity(to_latin(text).rstrip("au")), 0)
    total = sum(counts.values())
    share = (counts["b"] + _PRIOR_COUNT * (estimate or USUAL_PASSIVE_SHARE)) / (total + _PRIOR_COUNT)
    return float(f"{share:.2g}") if total >= _PRIOR_COUNT / 3 else estimate


def _tells_voice(form: Form) -> bool:
    return form.tag in ("aP3ms", "bP3ms", "aI3msN", "bI3msN") and form.variant != "pro"
