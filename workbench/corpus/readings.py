"""What corpus work asks of the analyser, and of the clitics that it knows."""

from math import prod
from typing import NamedTuple

from workbench.dictionary.analysis import Analysis
from workbench.dictionary.analyzer import Analyzer
from workbench.dictionary.clitics import read_clitics, sequences
from workbench.dictionary.joining import spell
from workbench.files.limits import LONGEST_WORD
from workbench.inflection.taxonomy import Taxonomy
from workbench.script.normalize import bare

#: A word that no clitic changes, on which to try affixes.
PLAIN_STEM = "حَبَق"
#: A sequence of proclitics is usual if it is at least this likely.
_LEAST_SHARE = 0.002


def readings_of(analyzer: Analyzer, word: str, *, slips: bool = True, obsolete: bool = False) -> list[Analysis]:
    """The readings of a word of a text. An overlong run of letters has none."""
    return analyzer.analyze(word, slips=slips, obsolete=obsolete) if len(word) <= LONGEST_WORD else []


class Prefix(NamedTuple):
    """Proclitics as they are written before a noun, their parts of speech, and their probability."""

    letters: str
    kinds: tuple[str, ...]
    share: float

    @property
    def definite(self) -> bool:
        return "DET" in self.kinds


def noun_prefixes(taxonomy: Taxonomy) -> list[Prefix]:
    """The usual sequences of proclitics on a noun, the empty one included; the likeliest first."""
    found = []
    for sequence in sequences([c for c in read_clitics(taxonomy) if any(host[0] != "V" for host in c.hosts)]):
        share = prod([clitic.share for clitic in sequence], start=1.0)
        if share >= _LEAST_SHARE:
            letters = bare("".join(spell(sequence, PLAIN_STEM)[:-1]))
            found.append(Prefix(letters, tuple(clitic.pos for clitic in sequence), share))
    return sorted(found, key=lambda prefix: -prefix.share)
