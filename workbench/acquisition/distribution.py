"""How a lemma's occurrences are spread over forms and clitics.

Every lemma is given every form that its shape allows, whatever its entry says. Counting through the analyser instead
would show a classifier the answer: a verb marked intransitive would never be seen with an object.
"""

from collections.abc import Sequence
from contextlib import suppress

import numpy as np
from numpy.typing import NDArray

from workbench.corpus.profile import Profile
from workbench.corpus.readings import noun_prefixes
from workbench.dictionary.clitics import read_clitics
from workbench.errors import WorkbenchError
from workbench.files.progress import progress
from workbench.inflection.form import Form
from workbench.inflection.tags import parse_tag
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.script.normalize import bare
from workbench.script.translit import to_arabic

#: Cells that differ in their letters, at least for some lemmas. The construct state also stands before pronouns.
_NOUN_CELLS = ("msaN", "msiA", "mdiN", "mdiG", "mpiN", "fsaN", "fdiN", "fdiG", "fpaN")
_VERB_CELLS = (
    *("aP3ms", "aP3fs", "aP3mp", "aP1p", "aP2mp", "aI3msN", "aI3fsN", "aI3mpN", "aI3mpS", "aI3mdN", "aI2fsN"),
    *("aI1sN", "aI1pN", "aI3msJ", "bP3ms", "bP3fs", "bI3msN", "bI3fsN", "Y2msJ", "Y2fsJ", "Y2mpJ"),
)
_CELLS = frozenset(_NOUN_CELLS + _VERB_CELLS)
#: Shares below this are all alike.
_FLOOR = 1e-3


class Distributions:
    """Reads the distributions of lemmas off one profile."""

    def __init__(self, taxonomy: Taxonomy, profile: Profile) -> None:
        self._taxonomy, self._counts = taxonomy, profile.letters
        nominal: dict[tuple[str, ...], set[str]] = {}
        for prefix in noun_prefixes(taxonomy):
            nominal.setdefault(tuple(kind for kind in prefix.kinds if kind != "CONJC"), set()).add(prefix.letters)
        verbal: dict[str, set[str]] = {"": {""}}
        for clitic in read_clitics(taxonomy):
            if clitic.share > 0.005 and clitic.hosts[0][0] in "V*":
                verbal.setdefault(clitic.pos, set()).add(bare(clitic.text))
        self._before = {False: list(nominal.values()), True: list(verbal.values())}
        self._after: dict[bool, list[set[str]]] = {}
        for verb in False, True:
            kinds: dict[tuple[bool, bool], set[str]] = {}
            for pronoun in taxonomy.pronouns.all:
                spelling = bare(to_arabic(pronoun.suffix(verb=verb)))
                if pronoun.share > 0.001 and spelling != "ي":  # which also makes an adjective
                    kinds.setdefault((pronoun.nonhuman, pronoun.tag.person == "3"), set()).add(spelling)
            self._after[verb] = list(kinds.values())

    def matrix(self, entries: Sequence[Entry]) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """For verbs, or for nouns and adjectives: a row of numbers for each entry, and its occurrences."""
        if not entries:
            return np.zeros((0, 0)), np.zeros(0)
        rows = np.array([self._count(entry) for entry in progress(entries, tr("Counting forms"))], float)
        totals = rows.sum(axis=(1, 2))
        shares = rows / np.maximum(totals, 1)[:, None, None]
        margins = shares.reshape(len(rows), -1), shares.sum(axis=1), shares.sum(axis=2)
        return np.column_stack([np.log(_FLOOR + np.hstack(margins)), np.log1p(totals)]), totals

    def _count(self, entry: Entry) -> list[list[int]]:
        verb, count = entry.pos == "V", self._counts.get
        alone: dict[str, str] = {}
        joined: dict[str, str] = {}
        for text, tag, variant in reversed(self._forms(entry)):
            if variant != "pro":
                alone[tag] = bare(text)
            if variant != "nopro" and (parse_tag(tag).voice == "a" or parse_tag(tag).is_construct):
                joined[tag] = bare(text)
        return [
            [
                sum([count(start + alone[tag], 0) for start in kind]) if tag in alone else 0
                for kind in self._before[verb]
            ]
            + [sum([count(joined[tag] + end, 0) for end in kind]) if tag in joined else 0 for kind in self._after[verb]]
            for tag in (_VERB_CELLS if verb else _NOUN_CELLS)
        ]

    def _forms(self, entry: Entry) -> tuple[Form, ...]:
        code = entry.code if entry.pos == "V" else "N0ap-f-aAt" if entry.lemma.endswith("ة") else "N000-g-uwn-aAt"
        with suppress(WorkbenchError):
            return self._taxonomy.inflect(entry.lemma, code).where(_is_counted).forms
        return ()


def _is_counted(form: Form) -> bool:
    return form.tag in _CELLS
