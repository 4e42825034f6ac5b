"""Gives proper names their codes."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator

from workbench.errors import WorkbenchError
from workbench.inflection.nouns.code import NounCode
from workbench.inflection.nouns.engine import Nouns
from workbench.lexicon.entry import Entry
from workbench.lexicon.sources import joined
from workbench.lexicon.supplement.evidence import Evidence
from workbench.lexicon.supplement.records import NominalRecord, Rejected
from workbench.script.flat import identity
from workbench.script.marks import is_sun_letter
from workbench.script.spelling import skeleton
from workbench.script.translit import to_arabic

_ARTICLE = re.compile("^Aa?lo?(?P<first>[^aiuG])G?(?=...)")
_SERVANT = re.compile("^Eabod[au]?Alo?(?P<first>[^aiuoG])G?")


def _assimilated(name: re.Match[str]) -> str:
    """The sources write the names in عَبْدُ الـ as one word, with no marks where the two meet."""
    first = name["first"]
    return "EaboduAl" + (first + "G" if is_sun_letter(to_arabic(first)) else "o" + first)


def name_entries(
    records: Iterable[NominalRecord],
    nouns: Nouns,
    evidence: Evidence,
    common: Collection[str],
    rejected: list[Rejected],
) -> Iterator[Entry]:
    """One entry a name. A name without a gloss is left out if it is spelled as one of the ``common`` identities.

    Another way to put the vowels on a name is left out too, unless its gloss tells of another name.
    """
    spelled: dict[str, set[str]] = defaultdict(set)
    common_letters = set(skeleton("\n".join(common)).split("\n"))
    merged: dict[str, NominalRecord] = {}
    for record in records:
        lemma, had_article = _ARTICLE.subn(r"\g<first>", _SERVANT.sub(_assimilated, record.lemma))
        try:
            stem = evidence.cite(lemma).stem
        except WorkbenchError as error:
            rejected.append(Rejected(to_arabic(record.lemma), "", record.gloss, "NPr", str(error), record.source))
            continue
        glosses = spelled[skeleton(stem)]
        repeated = record.gloss in glosses if record.gloss else bool(glosses) or identity(stem) in common
        if identity(stem) not in merged and repeated:
            continue
        glosses.add(record.gloss)
        name = merged.setdefault(identity(stem), NominalRecord(stem, record.source, "NPr", record.gloss))
        name.declension = name.declension or record.declension
        name.source = joined(name.source, record.source)
        # The article on a spelling that is also a common word's says nothing of the name.
        often = evidence.with_article(stem) > evidence.written.get(skeleton(stem), 0) / 2
        if had_article or (often and skeleton(identity(stem)) not in common_letters):
            name.traits.add("al")
    for name in merged.values():
        if name.lemma.endswith(("A", "Y", "uw", "iy", "C")):
            name.traits.add("inv")
        elif name.declension != "triptote" and not name.lemma.endswith("iyG"):
            name.traits.add("inv" if _SERVANT.match(name.lemma) else "dip")
        gender = "f" if name.lemma.endswith(("p", "aA")) and not _SERVANT.match(name.lemma) else "m"
        code = NounCode("NPr", gender=gender, options=tuple(sorted(name.traits)))
        paradigm = nouns.inflect(name.lemma, str(code))
        yield Entry(paradigm.lemma, paradigm.code, name.gloss, pronouns="A", provenance=name.source)
