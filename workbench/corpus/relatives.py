"""Entries that an unknown word may be a form of, made from known ones: a sound plural, a feminine, a nisba."""

import re
from collections.abc import Iterator
from contextlib import suppress

from workbench.dictionary.analyzer import Analyzer
from workbench.errors import WorkbenchError
from workbench.inflection.codes import NOMINAL
from workbench.inflection.nouns.engine import Nouns
from workbench.lexicon.entry import Entry
from workbench.script.normalize import bare
from workbench.script.translit import to_arabic, to_latin

#: How often per billion words each thing occurs, for a known lemma that the lexicon gives no such thing.
_PLURAL_IN_AT, _PLURAL_IN_UN, _FEMININE, _NISBA, _NISBA_OF_A_NAME = 60.0, 30.0, 10.0, 10.0, 25.0
#: A lemma out of use has them this much less often.
_RARE = 0.3
#: A lemma that has a plural already takes another this much less often.
_SERVED = 0.05
_LONGEST_SUFFIX, _SHORTEST_STEM = 5, 3
#: What a suffix can take the place of, in transliteration.
_DROPPED = ("", "p", "A", "yA")
_BEFORE_A_NISBA = re.compile("(?:iyG?a[Ap]|a[Ap]|iy)$")


def relatives(analyzer: Analyzer, host: str) -> Iterator[Entry]:
    """Entries whose lemma begins like a word without proclitics. Their frequency is how likely each is a priori."""
    nouns = analyzer.taxonomy.nouns
    stems = (host[:-cut] for cut in range(1, _LONGEST_SUFFIX + 1) if len(host) - cut >= _SHORTEST_STEM)
    bases = {
        (reading.lemma, reading.pos): reading.entry
        for letters in {stem + to_arabic(dropped) for stem in stems for dropped in _DROPPED}
        if analyzer.dictionary.has_host(letters)
        for reading in reversed(analyzer.analyze(letters, slips=False))
        if reading.pos in NOMINAL and bare(reading.lemma) == letters
    }
    for _, base in sorted(bases.items()):
        with suppress(WorkbenchError):
            for lemma, code, frequency in _made_from(base, nouns):
                if lemma != base.lemma and (lemma, "A") in bases:
                    continue
                paradigm = nouns.inflect(lemma, code)
                gloss = base.gloss if lemma == base.lemma else ""
                often = frequency * (_RARE if base.status else 1) * (1 + (base.frequency or 0)) ** 0.1 / 2
                yield Entry(paradigm.lemma, paradigm.code, gloss, frequency=often, base=base.lemma)


def _made_from(base: Entry, nouns: Nouns) -> Iterator[tuple[str, str, float]]:
    code = nouns.parse(base.code)
    if base.stems or code.has_option("pl", "du"):
        return
    if base.pos != "NPr":
        plain = nouns.usual(base.lemma, code.gender, base.pos)
        served = _SERVED if code.plural else 1
        yield base.lemma, str(nouns.with_options(plain, "aAt")), _PLURAL_IN_AT * served
        if code.gender != "f" and (base.human == "yes" or base.pos == "A"):
            yield base.lemma, str(nouns.with_options(plain, "uwn")), _PLURAL_IN_UN * served
            yield base.lemma, str(nouns.usual(base.lemma, "g", base.pos)), _FEMININE
    latin = to_latin(base.lemma)
    if not latin.endswith("iyG"):
        nisba = to_arabic(_BEFORE_A_NISBA.sub("", latin) + "iyG")
        adjective = nouns.with_options(nouns.usual(nisba, "g", "A"), "uwn", "aAt")
        yield nisba, str(adjective), _NISBA_OF_A_NAME if base.pos == "NPr" else _NISBA
