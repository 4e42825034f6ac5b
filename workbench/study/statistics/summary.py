"""The one entry point to the statistics."""

from copy import copy
from typing import TYPE_CHECKING

import pandas as pd

from workbench.errors import WorkbenchError
from workbench.study.statistics import entropy, mistakes, tables
from workbench.study.statistics.census import UNKNOWN, WEIGHTS, Census, Selection

if TYPE_CHECKING:
    from workbench.lexicon.store import Lexicon

#: The plural pattern of the paper's Table 1.
FIRST_PLURAL = "FaEaaLiB"


class Statistics:
    """Tables about a lexicon as it is now. Every method counts afresh once the lexicon has changed."""

    def __init__(self, lexicon: "Lexicon") -> None:
        self._lexicon = lexicon
        #: The census of the latest version, shared with filtered copies.
        self._latest: dict[object, Census] = {}
        self.filters: dict[str, str] = {}
        self.weight = "entries"

    def filtered(
        self,
        source: str | None = None,
        pos: str | None = None,
        gender: str | None = None,
        human: bool | str | None = None,
        weight: str = "entries",
    ) -> "Statistics":
        """The statistics of some entries only, weighed by "entries", "frequency" or "plural_frequency"."""
        if isinstance(human, bool):
            human = "yes" if human else "no"
        given = {"source": source, "pos": pos, "gender": gender, "human": human, "weight": weight}
        allowed = {
            "source": self.census.sources,
            "pos": ("N", "A", "V"),
            "gender": ("m", "f", "g"),
            "human": ("yes", "no", UNKNOWN),
            "weight": WEIGHTS,
        }
        for name, value in given.items():
            if (value or name == "weight") and value not in allowed[name]:
                raise WorkbenchError(f"{name} cannot be “{value}”. Use one of {', '.join(allowed[name])}.")
        other = copy(self)
        other.filters = {name: value for name, value in given.items() if value and name != "weight"}
        other.weight = weight
        return other

    @property
    def census(self) -> Census:
        version = self._lexicon.version
        if version not in self._latest:
            self._latest.clear()
            self._latest[version] = Census(self._lexicon)
        return self._latest[version]

    @property
    def selection(self) -> Selection:
        census = self.census
        return Selection(census, census.frame, self.weight).where(**self.filters)

    def overview(self) -> pd.DataFrame:
        """The numbers of broken-plural entries, patterns, pairs, triples and classes, beside the paper's."""
        return tables.overview(self.selection)

    def table1(self, plural: str = FIRST_PLURAL) -> pd.DataFrame:
        """The singular patterns of one plural pattern, split by ending, beside the paper's counts where it has any."""
        return tables.table1(self.selection, plural)

    def plural_patterns(self) -> pd.DataFrame:
        """The broken-plural patterns, heaviest first."""
        return tables.plural_patterns(self.selection)

    def singular_by_plural(self) -> pd.DataFrame:
        """Plural patterns in rows, singular patterns in columns."""
        return tables.cross(self.selection.broken, "plural", "singular")

    def verb_classes(self) -> pd.DataFrame:
        """Root classes in rows, pattern classes in columns."""
        return tables.cross(self.selection.where(kind="verb"), "root", "verb_pattern")

    def root_alternations(self) -> pd.DataFrame:
        """The root codes of broken plurals."""
        return tables.root_alternations(self.selection)

    def class_sizes(self, level: str = "classes") -> pd.DataFrame:
        """The sizes of the "plural patterns", "pairs", "triples", "classes" or "verb classes"."""
        return tables.class_sizes(self.selection, level)

    def tree(self) -> pd.DataFrame:
        """Plural pattern, singular pattern, root code and class: a row for each node, followed by those under it."""
        return tables.tree(self.selection)

    def predictability(self) -> pd.DataFrame:
        """The entropy of the plural pattern, in bits, as more of the singular is known."""
        return entropy.predictability(self.selection)

    def entropy_by_singular(self) -> pd.DataFrame:
        """The entropy of the plural pattern for each singular pattern and ending."""
        return entropy.entropy_by_singular(self.selection)

    def lone_classes(self) -> pd.DataFrame:
        """The entries that are alone in their class."""
        return mistakes.lone_classes(self.selection)

    def unlike_codes(self) -> pd.DataFrame:
        """The entries coded otherwise than most like words."""
        return mistakes.unlike_codes(self.selection)

    def entries(self, **values: object) -> pd.DataFrame:
        """The entries behind a count, by the names of the tables' columns: ``plural="FuEuL", singular="FvEvvL"``."""
        return tables.listing(self.selection.where(**values).frame, self.census.taxonomy)
